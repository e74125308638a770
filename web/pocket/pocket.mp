input figures;

beginfig(1);
  solid("UUFDFBLBURBBDDLUFRDRLLRF", (0, 44), 19);
  net("UUFDFBLBURBBDDLUFRDRLLRF", (90, 0), 15);
  for i = 14, 18, 23: fill fullcircle scaled 4 shifted net_place(i, 2, (90, 0), 15); endfor
endfig;

beginfig(2);
  tile(rectangle((0, 0), 200, 96), white);
  tile(rectangle((0, 70), 200, 9), pale); tile(rectangle((0, 18), 200, 9), pale);
  def hop(expr a, b, shade) =
    tile(rectangle((a, 70), 9, 9), shade); tile(rectangle((b, 18), 9, 9), shade);
    drawarrow (a + 4.5, 70) -- (b + 4.5, 28) withcolor ink;
  enddef;
  hop(24, 96, warm); hop(70, 42, white); hop(170, 140, white);
  label.lft(btex row $r$ etex, (-2, 74.5));
  label.lft(btex \it row\_moves.after$(r,m)$ etex, (-2, 22.5));
  label.top(btex column $c$ etex, (28.5, 96));
  label.bot(btex \it column\_moves.after$(c,m)$ etex, (100.5, 0));
  draw (28.5, 79) -- (28.5, 96) dashed evenly; draw (100.5, 0) -- (100.5, 18) dashed evenly;
  label.rt("5040 arrangements", (204, 48)); label.top("729 twists", (172, 96));
endfig;

beginfig(3);
  depth_plot((0, 0), 370, 85)("1", "9", "54", "321", "1847", "9992", "50136", "227536", "870072",
    "1887748", "623800", "2644");
endfig;

end
