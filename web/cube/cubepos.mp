input figures;

beginfig(1);
  solid(solved, (0, 58), 14);
  for f = 0 upto 2:
    label(substring (f, f + 1) of "URF", center solid_sticker(9f + 4, 3, (0, 58), 14));
  endfor
  solid(example, (115, 58), 14);
  net(example, (190, 0), 12);
endfig;

beginfig(2);
  solid("..........................." & "...........................", (0, 0), 14);
  for i = 0, 1, 2, 3, 5, 6, 7, 8, 21, 23:
    fill fullcircle scaled 4.5 shifted center solid_sticker(i, 3, (0, 0), 14) withcolor ink;
  endfor
  for t = 0 upto 2:
    string s; s = "........" & substring (t, t + 1) of "UFR" & substring (t, t + 1) of "RUF"
      & ".........." & substring (t, t + 1) of "FRU" & "......";
    solid(s, (125 + 92t, 0), 12);
    label("twist " & decimal t, (125 + 92t, -52));
  endfor
endfig;

beginfig(3);
  net(solved, (0, 0), 17);
  for i = 0 upto 53:
    label(if i mod 9 = 4: substring (i, i + 1) of solved infont "cmbx10"
      else: decimal i infont "cmr8" fi, net_place(i, 3, (0, 0), 17));
  endfor
endfig;

% One place of a layer whose centre is at x.
def place(expr x, cell, number, name) =
  tile(rectangle((x, 0) + 30cell - (15, 15), 30, 30), if length name = 3: warm else: pale fi);
  label(decimal number infont "cmbx10", (x, 5) + 30cell); label(name infont "cmr7", (x, -7) + 30cell);
enddef;

beginfig(4);
  pair corner[], side[];
  corner0 = (1, -1); corner1 = (-1, -1); corner2 = (-1, 1); corner3 = (1, 1);
  side0 = (1, 0); side1 = (0, -1); side2 = (-1, 0); side3 = (0, 1);
  for i = 0 upto 3:
    place(0, corner[i], i, substring (3i, 3i + 3) of "URFUFLULBUBR");
    place(0, side[i], i, substring (2i, 2i + 2) of "URUFULUB");
    place(130, corner[i], 8 + i, substring (2i, 2i + 2) of "FRFLBLBR");
    place(260, corner[i], 4 + i, substring (3i, 3i + 3) of "DFRDLFDBLDRB");
    place(260, side[i], 4 + i, substring (2i, 2i + 2) of "DRDFDLDB");
  endfor
  for x = 0, 130, 260: draw rectangle((x - 45, -45), 90, 90); endfor
  label.bot("top", (0, -47)); label.bot("slice", (130, -47)); label.bot("bottom", (260, -47));
endfig;
end
