input figures;

beginfig(1);
  depth_plot((0, 0), 440, 105)("1", "15", "182", "2286", "28611", "349811", "4169855", "47547352",
    "491359384", "3873872622", "12836210229", "4203640870", "2090462");
endfig;

% A move's name, with a prime if it has one.
vardef move(expr name) =
  if substring (1, 2) of name = "'":
    image(draw substring (0, 1) of name infont "cmss9"; draw "0" infont "cmsy7" shifted (6.3, 3.2);)
  else: name infont "cmss9" fi
enddef;

% The moves that lead to one kind of neighbour, in rows of five.
def neighbours(expr x, shade, kind, code, depth)(text names) =
  tile(rectangle((x - 58, 0), 116, 52), shade);
  numeric n; n := 0;
  for name = names:
    draw move(name) shifted (x - 50 + 21(n mod 5), 38 - 15(n div 5)); n := n + 1;
  endfor
  label(kind & ": code " & decimal code, (x, -9));
  label("depth " & decimal depth, (x, -21)) withcolor ink;
  numeric thick; thick := if code = 1: 1.2 else: 0.5 fi;
  drawarrow (0, 88) -- (0.85x, 54) withpen pencircle scaled thick;
enddef;

beginfig(2);
  neighbours(-130, warm, "nearer", 1, 9)("F");
  neighbours(0, pale, "level", 2, 10)("U", "U2", "R2", "R'", "F2", "F'", "D", "D2", "D'", "L2", "B", "B2", "B'");
  neighbours(130, 0.88white, "further", 3, 11)("U'", "R", "L", "L'");
  box("the example: code 2", (0, 94), 100, 18, pale);
  label.rt("depth 10", (53, 94)) withcolor ink;
endfig;

beginfig(3);
  numeric n; n := 0;
  for name = "F", "U2", "B'", "R", "U", "D", "R2", "F'", "U'", "B'":
    label(move(name), (36n + 18, 7)); n := n + 1;
  endfor
  for k = 0 upto 10:
    numeric d; d := 10 - k;
    if k < 10:
      draw (36k, 0) -- (36k + 7, 24); draw (36k, 0) -- (36k + 7, -24);
      for y = -24, 24:
        tile(fullcircle scaled 11 shifted (36k + 7, y), 0.88white);
        label(decimal ((d + if y > 0: 1 else: 0 fi) mod 3 + 1) infont "cmr7", (36k + 7, y));
      endfor
      drawarrow (36k, 0) -- (36k + 28, 0) withpen pencircle scaled 1.2 withcolor ink;
    fi
    tile(fullcircle scaled 15 shifted (36k, 0), if d = 0: warm else: pale fi);
    label(decimal (d mod 3 + 1), (36k, 0)); label(decimal d, (36k, -42)) withcolor ink;
  endfor
  label.lft("further", (-12, 24)); label.lft("level", (-12, -24)); label.lft("depth", (-12, -42)) withcolor ink;
endfig;

def strip(expr y, count, marked, shade, caption) =
  for k = 0 upto count - 1:
    tile(rectangle((300k / count, y), 300 / count, 12), if k = marked: shade else: white fi);
  endfor
  label.rt(caption, (304, y + 6));
enddef;
def zoom(expr y, count, marked) =
  draw (300marked / count, y) -- (0, y - 20) dashed evenly;
  draw (300(marked + 1) / count, y) -- (300, y - 20) dashed evenly;
enddef;

beginfig(4);
  strip(96, 20, 7, pale, "placements of the cross"); zoom(96, 20, 7);
  strip(64, 14, 8, pale, "56 rows: where the two edges are"); zoom(64, 14, 8);
  strip(32, 24, 9, pale, "504 tiles: the two corners"); zoom(32, 24, 9);
  strip(0, 64, 40, accent, "64 low bits: the six flips"); strip(-12, 64, 40, accent, "64 high bits");
endfig;

% The bottom layer from above, with slots 0 and `gap' marked.
def slots(expr at, gap, caption) =
  for i = -1 upto 1: for j = -1 upto 1: box("", at + 18(i, j), 18, 18, white); endfor endfor
  for k = 0 upto 3:
    box("", at + 18((1, -1) rotated -90k), 18, 18, if (k = 0) or (k = gap): warm else: 0.88white fi);
  endfor
  label(caption, at + (0, -47));
enddef;
def mirror(expr at, reach) =
  draw at - reach -- at + reach dashed evenly withpen pencircle scaled 1 withcolor accent;
enddef;

beginfig(5);
  slots((0, 0), 1, "adjacent"); mirror((0, 0), (0, 37));
  slots((130, 0), 2, "opposite"); mirror((130, 0), (35, -35));
  slots((220, 0), 2, "opposite"); mirror((220, 0), (35, 35));
  slots((310, 0), 2, "opposite");
  drawarrow halfcircle scaled 30 rotated -45 shifted (310, 0) withpen pencircle scaled 1 withcolor accent;
endfig;

% Eight tiles of four bits stand for 504 of 64.
def tiles(expr y, shade, caption)(text marks) =
  for k = 0 upto 7: tile(rectangle((34k, y), 32, 10), shade); endfor
  for m = marks: fill rectangle((34(m div 4) + 8(m mod 4) + 1, y + 1), 6, 8) withcolor accent; endfor
  label.rt(caption, (276, y + 5));
enddef;

beginfig(6);
  tiles(74, pale, "the neighbour's frontier")(0, 9, 11, 22, 28);
  for m = 0, 9, 11, 22, 28:
    drawarrow (34(m div 4) + 8(m mod 4) + 4, 73) -- (34(m div 4) + 8((m + 2) mod 4) + 4, 55);
  endfor
  tiles(44, pale, "the edges permute every word alike")(2, 11, 9, 20, 30);
  for k = 0 upto 7: drawarrow (34k + 16, 43) -- (34((3k + 2) mod 8) + 16, 11) withcolor ink; endfor
  tiles(0, warm, "the corners shuffle the words")(10, 3, 1, 4, 30);
endfig;
end
