input figures;
beginfig(1);
  tile(rectangle((0, 0), 200, 96), white);
  tile(rectangle((0, 70), 200, 9), pale); tile(rectangle((0, 18), 200, 9), pale);
  def hop(expr a, b, shade) =
    tile(rectangle((a, 70), 9, 9), shade); tile(rectangle((b, 18), 9, 9), shade);
    drawarrow (a + 4.5, 70) -- (b + 4.5, 28) withcolor ink;
  enddef;
  hop(24, 96, warm); hop(70, 42, white); hop(170, 140, white);
  label.lft("a row", (-2, 74.5)); label.lft("the row after the move", (-2, 22.5));
  label.top("a column", (28.5, 96)); label.bot("the column after the move", (100.5, 0));
  draw (28.5, 79) -- (28.5, 96) dashed evenly; draw (100.5, 0) -- (100.5, 18) dashed evenly;
endfig;
end
