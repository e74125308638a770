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
beginfig(2);
  % Column c has its own shade; order lists the columns as they lie.
  def matrix(expr at, turned, order, caption) =
    for k = 0 upto 5:
      c := scantokens substring (k, k + 1) of order;
      for r = 0 upto 3:
        p := at + 11 if turned: (r + 1, 5 - k) else: (k, r + 1) fi;
        fill rectangle(p, 11, 11) withcolor (c / 5)[pale, warm];
        label(substring (c, c + 1) of "abcdef" infont "cmr7", p + (5.5, 5.5));
      endfor
    endfor
    if turned: for k = 0 upto 5: draw rectangle(at + (11, 11k), 44, 11); endfor
    else: for r = 1 upto 4: draw rectangle(at + (0, 11r), 66, 11); endfor fi
    label.bot(caption, at + (33, -4));
  enddef;
  pair p;
  matrix((0, 0), false, "012345", "the rows, fetched");
  matrix((108, 0), true, "012345", "transposed");
  matrix((216, 0), true, "305124", "words permuted");
  matrix((324, 0), false, "305124", "transposed back");
  for k = 0 upto 2: drawarrow (74 + 108k, 33) -- (102 + 108k, 33) withcolor ink; endfor
endfig;
end
