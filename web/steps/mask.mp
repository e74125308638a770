input figures;
beginfig(1);
  net(".............R..R.....F..F..D.DDD.D.....L..L.....B..B.", (0, 0), 10);
  string eo; eo = ".X.X.X.X.....R..R....XFX.F..D.DDD.D.....L..L....XBX.B.";
  net(eo, (140, 0), 10);
  for i = 0 upto 53: if substring (i, i + 1) of eo = "X":
    tile(rectangle(net_place(i, 3, (140, 0), 10) - (5, 5), 10, 10), 0.35white);
  fi endfor
  net(".....................F..F..D..D..D.....LLLLLL.....B..B", (280, 0), 10);
endfig;
end
