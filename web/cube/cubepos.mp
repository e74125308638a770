input figures;

beginfig(1);
  solid(solved, (0, 58), 14);
  label("U", (0, 78)); label("F", (-20, 43)); label("R", (17, 45));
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
end
