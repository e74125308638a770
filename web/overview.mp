input figures;
beginfig(1);
  def node(expr at, bound, cut) =
    if cut:
      fill at -- at + (-13, -30) -- at + (13, -30) -- cycle withcolor 0.92white;
    fi
    tile(fullcircle scaled 15 shifted at, if cut: 0.8white else: warm fi);
    label(decimal bound, at);
  enddef;
  z0 = (170, 126);
  z1 = (40, 88); z2 = (110, 88); z3 = (225, 88); z4 = (320, 88);
  z5 = (78, 50); z6 = (110, 50); z7 = (142, 50);
  z8 = (190, 50); z9 = (225, 50); z10 = (260, 50); z11 = (225, 12);
  for i = 1 upto 4: draw z0 -- z[i]; endfor
  for i = 5 upto 7: draw z2 -- z[i]; draw z3 -- z[i + 3]; endfor
  draw z0 -- z3 -- z11 withpen pencircle scaled 1.6 withcolor accent;
  node(z0, 2, false); node(z1, 3, true); node(z2, 2, false); node(z3, 2, false); node(z4, 3, true);
  node(z5, 2, true); node(z6, 3, true); node(z7, 2, true);
  node(z8, 3, true); node(z9, 1, false); node(z10, 2, true); node(z11, 0, false);
  label.rt("solved", z11 + (8, -4)) withcolor accent;
  label.lft("3 moves left", (10, y0)); label.lft("2 left", (10, y1));
  label.lft("1 left", (10, y5)); label.lft("none", (10, y11));
endfig;
beginfig(2);
  net(example, (0, 0), 9);
  net("UDDDUUUUULBFRRRBBBBFBBFFRRRDDDUDDUUDFFRLLLFLFLLLBBFLRR", (160, 0), 9);
  net(solved, (320, 0), 9);
  for i = 0, 1:
    drawarrow (114 + 160i, 40) -- (154 + 160i, 40);
    label.top(if i = 0: "10 moves" else: "13 moves" fi, (134 + 160i, 41));
  endfor
endfig;
beginfig(3);
  def layer(expr name, job, x, y, w, shade) =
    tile(rectangle((x, y), w, 30), shade);
    draw name infont "cmbx9" shifted (x + 7, y + 18); draw job infont "cmr9" shifted (x + 7, y + 6);
  enddef;
  layer("cli", "the command line", 0, 204, 184, white);
  layer("browser, python", "the library in other languages", 188, 204, 184, white);
  layer("library", "the public header; picks a solver and its tables", 0, 170, 372, white);
  layer("optimal", "its shortest solution", 0, 136, 90, warm);
  layer("twophase", "the whole 3x3x3", 0, 102, 90, warm);
  layer("cross", "cross to F2L", 94, 102, 66, warm);
  layer("goals", "any mask", 164, 102, 56, warm);
  layer("pocket", "the 2x2x2", 224, 102, 56, warm);
  layer("files", "lists and exports", 284, 102, 88, pale);
  layer("engine", "what all searches share", 0, 68, 184, pale);
  layer("text", "cubes as people write and draw them", 188, 68, 184, pale);
  layer("cube", "the puzzle, its moves and their costs; knows no search", 0, 34, 372, pale);
  layer("base", "files, memory, threads and chance; knows no cube", 0, 0, 372, pale);
endfig;
beginfig(4);
  def file(expr name, at, shade) = box(name infont "cmtt9", at, 104, 16, shade); enddef;
  file("kocsymm.w", (0, 40), warm); file("kocsymm.pdf", (-165, 40), pale);
  drawarrow (-54, 40) -- (-111, 40); label.top("weave", (-82, 40));
  i := 0;
  for name = "kocsymm.h", "kocsymm.cpp", "kocsymm_test.cpp":
    file(name, (175, 60 - 20i), white);
    drawarrow (54, 40) -- (95, 40){right} .. {right}(121, 60 - 20i); i := i + 1;
  endfor
  label.top("tangle", (76, 40));
endfig;
% The book's title page.
beginfig(0);
  solid(example, (0, 0), 19);
  solid("UDDDUUUUULBFRRRBBBBFBBFFRRRDDDUDDUUDFFRLLLFLFLLLBBFLRR", (160, 0), 19);
  solid(solved, (320, 0), 19);
  for x = 58, 218: drawarrow (x, -5) -- (x + 36, -5) withpen pencircle scaled 1 withcolor ink; endfor
endfig;
end
