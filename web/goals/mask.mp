input figures;
beginfig(1);
  net(".............R..R.....F..F..D.DDD.D.....L..L.....B..B.", (0, 0), 10);
  string eo; eo = ".X.X.X.X.....R..R....XFX.F..D.DDD.D.....L..L....XBX.B.";
  net(eo, (140, 0), 10);
  net(".....................F..F..D..D..D.....LLLLLL.....B..B", (280, 0), 10);
  label.bot("a cross", (45, -3)); label.bot("an oriented cross", (185, -3));
  label.bot("Roux's first block", (325, -3));
endfig;
end
