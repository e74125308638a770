input figures;
beginfig(1);
  net(".............R..R.....F..F..D.DDD.D.....L..L.....B..B.", (0, 0), 10);
  string eo; eo = ".X.X.X.X.....R..R....XFX.F..D.DDD.D.....L..L....XBX.B.";
  net(eo, (140, 0), 10);
  net(".....................F..F..D..D..D.....LLLLLL.....B..B", (280, 0), 10);
endfig;
end
