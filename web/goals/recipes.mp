input figures;
def goal(expr name, stickers, i) =
  net(stickers, (115 * (i mod 4), -100 * (i div 4)), 8.5);
  label.bot(name infont "cmtt9", (115 * (i mod 4) + 51, -100 * (i div 4) - 2));
enddef;
beginfig(1);
  goal("cross", "....U........R..R.....F..F..D.DDD.D.....L..L.....B..B.", 0);
  goal("xcross", "....U.......RR.RR.....FF.FF.DDDDD.D.....L..L.....B..B.", 1);
  goal("f2l", "....U.......RRRRRR...FFFFFFDDDDDDDDD...LLLLLL...BBBBBB", 2);
  goal("oll", "UUUUUUUUU...RRRRRR...FFFFFFDDDDDDDDD...LLLLLL...BBBBBB", 3);
  goal("eo", ".X.XUX.X.....R.......XFX....X.XDX.X.....L.......XBX...", 4);
  goal("eoline", ".X.XUX.X.....R.......XFX.F..D.XDX.D.....L.......XBX.B.", 5);
  goal("eocross", ".X.XUX.X.....R..R....XFX.F..D.DDD.D.....L..L....XBX.B.", 6);
  goal("eof2l", ".X.XUX.X....RRRRRR...FFFFFFDDDDDDDDD...LLLLLL...BBBBBB", 7);
  goal("block-122", "..............................D..D.....LL.LL......B..B", 8);
  goal("block-123", ".....................F..F..D..D..D.....LLLLLL.....B..B", 9);
  goal("block-222", "..............................DD.DD....LL.LL.....BB.BB", 10);
  goal("block-223", ".....................FF.FF.DD.DD.DD....LLLLLL....BB.BB", 11);
endfig;
end
