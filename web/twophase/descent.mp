input figures;

def branch(expr a, b) =
  for angle = -62, -42, 42, 62: draw a -- a + 13dir angle withcolor 0.7white; endfor
  draw a -- b withcolor ink; drawdot a withpen pencircle scaled 4 withcolor ink;
enddef;

beginfig(1);
  tile(rectangle((300, -45), 36, 95), warm); label(btex $H$ etex, (320, 2));
  branch((0, 0), (60, 18)); branch((0, 0), (60, -22));
  branch((60, 18), (120, 32)); branch((60, 18), (120, 4)); branch((60, -22), (120, -28));
  for y = 32, 4, -28:
    branch((120, y), (180, y + 4)); branch((180, y + 4), (240, y));
    branch((240, y), (300, y + 6)); branch((240, y), (300, y - 6));
  endfor
  for d = 1 upto 5: label(decimal d, (300 - 60d, -52)); endfor
  label.lft("moves to go", (-12, -52));
endfig;

beginfig(2);
  field("", (0, 0), 0, 16, 8, white); label("zeros", (64, 10));
  field("1", (0, 0), 16, 8, 8, pale); field("17", (0, 0), 24, 8, 8, pale);
  field("4", (0, 0), 32, 8, 8, warm);
  label.bot("U", (160, 0)); label.bot("B2", (224, 0)); label.bot("R", (288, 0));
endfig;
end
