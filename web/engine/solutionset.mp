input figures;

def task(expr name, from, till, y, shade) = box(name, ((from + till) / 2, y), till - from, 18, shade); enddef;

beginfig(1);
  task("0", 0, 60, 26, pale); task("2", 60, 115, 26, pale); task("4", 115, 280, 26, warm);
  task("1", 0, 85, 0, pale); task("3", 85, 140, 0, pale); task("5", 140, 200, 0, pale);
  label.lft("one thread", (-4, 26)); label.lft("another", (-4, 0));
  drawdot (200, 0) withpen pencircle scaled 6 withcolor ink; label.rt("a find, kept for now", (204, 0));
  drawdot (280, 26) withpen pencircle scaled 6 withcolor accent; label.rt("the answer", (284, 26));
endfig;
end
