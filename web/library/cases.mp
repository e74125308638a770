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

end
