input figures;

def wait(expr x, y, h) =
  tile(rectangle((x, y), 74, h), pale); fill rectangle((x + 74, y), 5, h) withcolor ink;
enddef;

beginfig(1);
  for i = 0 upto 3: wait(79i, 80, 8); endfor
  for i = 0 upto 15: wait(5i, 60 - 3.6i, 3.6); endfor
  label.lft("in turn", (-4, 84)); label.lft("together", (-4, 40));
  label.rt("pale: waiting;  dark: working", (175, 35));
  drawarrow (0, -4) -- (320, -4); label.rt("time", (320, -4));
endfig;

beginfig(2);
  for i = 0 upto 10: tile(rectangle((14i, 50), 14, 14), if i < 7: white else: warm fi); endfor
  for i = 0 upto 13: tile(rectangle((14i, 0), 14, 14), if i < 7: white else: pale fi); endfor
  for i = 0 upto 6:
    drawarrow (105 + 14 * scantokens substring (i, i + 1) of "0002333", 50) -- (105 + 14i, 15)
      withcolor ink;
  endfor
  label.lft("before", (-4, 57)); label.lft("after", (-4, 7));
  label.rt("the handful", (158, 57)); label.rt("its children", (200, 7));
endfig;
end
