input figures;

beginfig(1);
  solid(example, (0, 0), 13);
  solid("UDDDUUUUULBFRRRBBBBFBBFFRRRDDDUDDUUDFFRLLLFLFLLLBBFLRR", (160, 0), 13);
  solid(solved, (320, 0), 13);
  drawarrow (45, 0) -- (113, 0) withcolor ink; drawarrow (205, 0) -- (273, 0) withcolor ink;
  label.top("phase one", (79, 0)); label.bot("18 moves to", (79, 0)); label.bot("choose from", (79, -10));
  label.top("phase two", (239, 0)); label.bot("10 moves to", (239, 0)); label.bot("choose from", (239, -10));
  label("any cube", (0, -55)); label(btex in $H$ etex, (160, -55)); label("solved", (320, -55));
endfig;

beginfig(2);
  box("twist, of 2187", (0, 70), 90, 18, pale);
  box("slice, of 495", (130, 70), 90, 18, pale);
  box("flip, of 2048", (220, 70), 90, 18, pale);
  box("class, of 168", (0, 0), 90, 18, warm);
  box("conjugate slice", (130, 0), 90, 18, warm);
  box("conjugate flip", (220, 0), 90, 18, warm);
  for x = 0, 130, 220: drawarrow (x, 61) -- (x, 10) withcolor ink; endfor
  draw (0, 36) -- (220, 36) dashed evenly withcolor accent;
  label.top("one of 16 symmetries", (65, 36));
  label.lft("coset", (-50, 70)); label.lft("sym-coordinate", (-50, 0));
endfig;
end
