input figures;
beginfig(1);
  box("seed, index", (0, 0), 62, 22, white);
  box("draw a cube", (105, 0), 84, 22, pale);
  box("two-phase, small tables", (250, 20), 116, 22, pale);
  box("the goal's own solver", (250, -20), 116, 22, pale);
  drawarrow (31, 0) -- (63, 0);
  drawarrow (147, 4) -- (192, 20); drawarrow (147, -4) -- (192, -20);
  drawarrow (308, 20) -- (330, 20); label.rt("scramble", (330, 20));
  drawarrow (308, -20) -- (330, -20); label.rt("answer", (330, -20));
  label.bot("uniform at the depth", (105, -12));
endfig;

beginfig(2);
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
