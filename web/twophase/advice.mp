input figures;

beginfig(1);
  field("distance", (0, 60), 0, 8, 11, warm);
  for f = 0 upto 5: field(substring (5 - f, 6 - f) of "URFDLB", (0, 60), 8 + 4f, 4, 11, pale); endfor
  label.top("31" infont "cmr6", (5, 78)); label.top("24" infont "cmr6", (83, 78));
  label.top("0" infont "cmr6", (347, 78));
  draw (264, 60) -- (120, 24) dashed evenly; draw (308, 60) -- (352, 24) dashed evenly;
  for i = 0 upto 3: box(substring (i, i + 1) of "0110", (149 + 58i, 15), 58, 18, pale); endfor
  label.bot("one is nearer", (149, 5)); label.bot("R' level", (207, 5));
  label.bot("R2 level", (265, 5)); label.bot("R nearer", (323, 5));
endfig;
end
