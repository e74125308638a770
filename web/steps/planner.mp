input figures;
beginfig(1);
  net(".....................F..F..DD.DD.DD....LLLLLL.....B.BB", (0, 0), 9);
  label.bot("the goal", (54, -3));
  net("........................F..D..DD.D.....LLLLLL.....B..B", (145, 0), 9);
  label.bot("a coarser one", (199, -3));
endfig;
end
