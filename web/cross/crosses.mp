input figures;

def part(expr caption, at, shade) = box(caption infont "cmtt9", at, 66, 17, shade); enddef;
def uses(expr a, b) = drawarrow a - (0, 8.5) -- b + (0, 9) withcolor ink; enddef;

beginfig(1);
  z0 = (110, 108); z1 = (110, 72); z2 = (110, 36); z3 = (0, 0); z4 = (110, 0); z5 = (220, 0);
  part("crosses", z0, warm); part("exactdepth", z1, white); part("crosssearch", z2, white);
  part("xxcross", z3, pale); part("xcross", z4, pale); part("complete", z5, pale);
  uses(z0, z1); uses(z1, z2); uses(z2, z4); uses(z1 - (25, 0), z3); uses(z2 + (25, 0), z5);
  drawarrow z0 + (33, 0){right} .. {left}z2 + (34, 0) withcolor ink;
  label.lft("draw", (108, 90)); label.rt("solve", (181, 72));
  label.bot("thin layers", z3 - (0, 9)); label.bot("bounds", z4 - (0, 9)); label.bot("walks, better bounds", z5 - (0, 9));
endfig;
end
