input figures;

beginfig(1);
  solid("UUFUUFUUFRRRRRRRRRFFDFFDFFDDDBDDBDDBLLLLLLLLLUBBUBBUBB", (0, 0), 12);
  label("R", (0, -52));
  solid("UUUUUULLLURRURRURRFFFFFFFFFRRRDDDDDDLLDLLDLLDBBBBBBBBB", (100, 0), 12);
  label("turned: F", (100, -52));
  solid("FUUFUUFUURRRRRRRRRDFFDFFDFFBDDBDDBDDLLLLLLLLLBBUBBUBBU", (200, 0), 12);
  label("reflected: L'", (200, -52));
  solid("UUUUUUUUUBBBRRRRRRRRRFFFFFFDDDDDDDDDFFFLLLLLLLLLBBBBBB", (300, 0), 12);
  label("tilted: U", (300, -52));
endfig;

vardef axis(expr at, a, b, caption) =
  solid(solved, at, 11);
  draw at + a -- at + b withpen pencircle scaled 2 withcolor ink;
  label(caption, at + (0, -50));
enddef;

beginfig(2);
  solid(solved, (0, 0), 11);
  pair a, d, v; a = -16.5dir -20; d = 33 * 0.9dir 30; v = (0, -34.65);
  draw a + d -- a -- a + v withpen pencircle scaled 2 withcolor ink;
  label("reflection", (0, -50));
  axis((105, 0), a + d / 2, a + d / 2 + (0, 30), "quarter turn");
  axis((210, 0), a + v / 2, a + v / 2 - d, "half turn");
  axis((315, 0), (0, 0), (14, -6), "diagonal turn");
endfig;
end
