input figures;
beginfig(1);
  numeric k; k := 0;
  for moves = "U2 D2 R2 L2", "R2 L2 U2 D2", "U R F D":
    box(moves infont "cmss9", (0, -22k), 80, 16, if k = 1: 0.88white else: pale fi);
    drawarrow (41, -22k) -- (139, if k = 2: -44 else: -8 - 6k fi) withcolor if k = 1: 0.6white else: black fi;
    label.lft(if k = 1: "rejected" else: "kept" fi, (-44, -22k));
    k := k + 1;
  endfor
  box("one cube", (175, -11), 70, 18, warm); box("another", (175, -44), 70, 18, warm);
endfig;
end.
