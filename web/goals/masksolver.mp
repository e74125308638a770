input figures;
beginfig(1);
  drawarrow (0, 0) -- (300, 0); drawarrow (0, 0) -- (0, 105);
  label.bot("cubes solved", (150, -2)); label.lft("total time", (-2, 95));
  draw (0, 0) -- (66, 100) dashed evenly withcolor 0.5white; label.rt("small tables only", (68, 97));
  draw (0, 0) -- (4, 6) -- (4, 18) -- (70, 32) -- (70, 72) -- (290, 82) withpen pencircle scaled 1.2 withcolor ink;
  label.bot("tables that grow", (200, 74));
endfig;
end
