input figures;
beginfig(1);
  box("the caller: a command line, a robot, a web page", (170, 100), 340, 22, warm);
  box("", (170, 55), 340, 16, pale); label("Job" infont "cmbx9", (217, 55));
  box("the work: a search, or the building of a table", (170, 10), 340, 22, warm);
  x := 28;
  for name = "threads", "memory", "deadline", "cancelled":
    drawarrow (x, 89) -- (x, 21) withcolor ink;
    box(name infont "cmti9", (x, 76), 44, 12, white); x := x + 50;
  endfor
  x := 256;
  for name = "progress", "notices":
    drawarrow (x, 21) -- (x, 89) withcolor accent;
    box(name infont "cmti9", (x, 34), 44, 12, white); x := x + 50;
  endfor
endfig;
end
