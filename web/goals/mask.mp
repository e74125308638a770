input figures;
def shown(expr caption, stickers, i) = net(stickers, (115i, 0), 8.5); label.bot(caption, (115i + 51, -3)); enddef;
beginfig(1);
  shown("our goal",           ".X.XUX.X....RR.RR....XFF.FF.DDDDD.D.....L..L....XBX.B.", 0);
  shown("the example's look", ".R..UX.XDF..XRX.D...RXF..B..D.DDL.D..X.XL..R..F..B..F.", 1);
  shown("a cross",            "....U........R..R.....F..F..D.DDD.D.....L..L.....B..B.", 2);
  shown("Roux's first block", ".....................F..F..D..D..D.....LLLLLL.....B..B", 3);
endfig;
end
