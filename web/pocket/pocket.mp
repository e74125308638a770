input figures;

beginfig(1);
  solid("UUFDFBLBURBBDDLUFRDRLLRF", (0, 44), 19);
  net("UUFDFBLBURBBDDLUFRDRLLRF", (90, 0), 15);
  for i = 14, 18, 23: fill fullcircle scaled 4 shifted net_place(i, 2, (90, 0), 15); endfor
endfig;

beginfig(2);
  depth_plot((0, 0), 370, 85)("1", "9", "54", "321", "1847", "9992", "50136", "227536", "870072",
    "1887748", "623800", "2644");
endfig;

end
