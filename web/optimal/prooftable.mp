input figures;
def part(expr caption, row, a, b, shade) =
  tile(rectangle((3.6a, -26row), 3.6(b - a), 18), shade);
  if b - a > 4: label(caption, (1.8(a + b), 9 - 26row)); fi
enddef;
beginfig(1);
  label.lft("small", (-4, 9));
  part(btex $\le8$ etex, 0, 0.0, 6.2, white);
  part("9", 0, 6.2, 43.3, pale);
  part("10", 0, 43.3, 97.4, warm);
  part(btex $\ge11$ etex, 0, 97.4, 100.0, 0.8white);
  label.lft("medium", (-4, -17));
  part(btex $\le9$ etex, 1, 0.0, 3.8, white);
  part("10", 1, 3.8, 32.4, pale);
  part("11", 1, 32.4, 94.7, warm);
  part(btex $\ge12$ etex, 1, 94.7, 100.0, 0.8white);
  label.lft("large", (-4, -43));
  part(btex $\le9$ etex, 2, 0.0, 1.5, white);
  part("10", 2, 1.5, 15.3, pale);
  part("11", 2, 15.3, 76.6, warm);
  part(btex $\ge12$ etex, 2, 76.6, 100.0, 0.8white);
  for p = 0 step 25 until 100: label.bot(decimal p & char 37, (3.6p, -54)); endfor
endfig;
end
