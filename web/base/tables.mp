input figures;
beginfig(1);
  x := 45;
  def stage(expr doing, name, left_behind, shade) =
    box(name, (x, 40), 84, 22, shade);
    label.top(doing, (x, 52)); label(left_behind, (x, 14)) withcolor accent;
    if x > 45: drawarrow (x - 60, 40) -- (x - 44, 40); fi
    x := x + 104;
  enddef;
  label.lft("if killed:", (0, 14)) withcolor accent;
  stage("building", "in memory", "no file", white);
  stage("writing", "a nameless file", "no file", white);
  stage("linked, for an instant", "x.table.N.partial" infont "cmtt9", "a stray whole file", warm);
  stage("renamed", "x.table" infont "cmtt9", "a sound table", pale);
endfig;
beginfig(2);
  def span(expr caption, a, b, y, shade) = box(caption, ((a + b) / 2, y), b - a, 18, shade); enddef;
  label.lft("first", (-2, 40)); label.lft("second", (-2, 5));
  span("look", 0, 30, 40, white); span("look", 30, 60, 40, warm);
  span("build", 60, 190, 40, warm); span("save", 190, 230, 40, warm);
  span("solve", 230, 350, 40, pale);
  span("look", 45, 75, 5, white); draw (75, 5) -- (230, 5) dashed evenly;
  label.top("wait", (150, 5)); span("look, and load", 230, 300, 5, warm);
  span("solve", 300, 350, 5, pale);
  drawarrow (230, 31) -- (230, 15) withcolor accent;
  draw (30, 52) -- (30, 55) -- (230, 55) -- (230, 52) withcolor accent;
  label.top("holds the lock", (130, 55)) withcolor accent;
endfig;
end
