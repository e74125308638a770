input figures;

def state(expr at, caption, shade) = tile(fullcircle scaled 16 shifted at, shade); label(caption, at); enddef;
def turn(expr a, b, caption, side) =
  drawarrow a -- b - 8.5unitvector(b - a) withcolor ink;
  label(caption infont "cmss9", 0.5[a, b] + 7side * unitvector(b - a) rotated 90);
enddef;

beginfig(1);
  z0 = (0, 0); z1 = (80, 22); z2 = (80, -22); z3 = (160, 0); z4 = (160, 44); z5 = (160, -44);
  turn(z0, z1, "R", 1); turn(z0, z2, "L", -1); turn(z1, z3, "L", 1); turn(z2, z3, "R", -1);
  turn(z1, z4, "F", 1); turn(z2, z5, "F", -1);
  state(z0, "", warm); state(z1, "", pale); state(z2, "", pale); label.lft("home", (-9, 0));
  state(z3, "a" infont "cmmi9", pale); state(z4, "b" infont "cmmi9", pale); state(z5, "c" infont "cmmi9", pale);
endfig;

beginfig(2);
  path one, two; one = fullcircle xscaled 170 yscaled 64; two = one shifted (110, 0);
  fill two withcolor warm; fill one withcolor pale; draw one; draw two dashed evenly;
  label("the first list", (-28, 0)); label("in both", (55, 0)); label("the second list", (138, 0));
endfig;
end
