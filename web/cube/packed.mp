input figures;

beginfig(1);
  string a, b; a = "30124567"; b = "41207563";
  for i = 0 upto 7:
    numeric k; k = scantokens substring (i, i + 1) of b;
    box(substring (i, i + 1) of a, (26i, 70), 26, 18, pale);
    box(substring (k, k + 1) of a, (26i, 10), 26, 18, warm);
    box(substring (i, i + 1) of b, (26i, -16), 26, 18, white);
    label.top(decimal i infont "cmr6", (26i, 79));
    drawarrow (26k, 61) -- (26i, 20) withcolor ink;
  endfor
  label.lft(btex $a$ etex, (-18, 70)); label.lft(btex $ab$ etex, (-18, 10));
  label.lft(btex $b$ etex, (-18, -16));
endfig;

beginfig(2);
  field("", (0, 0), 0, 2, 18, white); field("twist", (0, 0), 2, 2, 18, warm);
  field("piece, 0 to 7", (0, 0), 4, 4, 18, pale); label.lft("corner", (-3, 9));
  field("", (210, 0), 0, 3, 18, white); field("flip", (210, 0), 3, 1, 18, warm);
  field("piece, 0 to 11", (210, 0), 4, 4, 18, pale); label.lft("edge", (207, 9));
  for x = 0, 210: for i = 0 upto 7:
    label.top(decimal (7 - i) infont "cmr6", (x + 9 + 18i, 18));
  endfor endfor
endfig;
end
