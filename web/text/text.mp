input figures;

beginfig(1);
  i := 0;
  for b = "52", "E2", "80", "99", "C2", "A0", "EF", "BC", "B5":
    box(b infont "cmtt9", (26i + 13, 50), 26, 18, if (i = 0) or (i = 4) or (i = 5): pale else: warm fi);
    label.top(decimal i infont "cmr7", (26i + 13, 59)); i := i + 1;
  endfor
  i := 0;
  for c = "R", char 13, char 32, "U":
    box(c infont "cmtt9", (26i + 78, 0), 26, 18, if odd i: warm else: pale fi); i := i + 1;
  endfor
  i := 0;
  for start = 0, 1, 4, 6:
    drawarrow (26i + 78, 9) -- (26start + 13, 40) withcolor ink; i := i + 1;
  endfor
  label.lft(btex \it source etex, (-6, 50)); label.lft(btex \it chars etex, (-6, 0));
endfig;

end
