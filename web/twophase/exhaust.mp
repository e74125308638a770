input figures;

beginfig(1);
  path oval[];
  for a = 0 upto 2:
    oval[a] = fullcircle xscaled 96 yscaled 30 shifted (34, 0) rotated (90 + 120a);
    fill oval[a] withcolor pale;
  endfor
  for a = 0 upto 2: draw oval[a]; endfor
  label("U-D", 52dir 90); label("F-B", 52dir 210); label("R-L", 52dir 330);
  drawdot origin withpen pencircle scaled 5 withcolor accent;
  z0 = (190, 62); drawdot z0 withpen pencircle scaled 5; label.rt("a cube", z0 + (3, 0));
  for p = (15, 56), (58, -18), (-10, 11): drawarrow z0 -- p dashed evenly withcolor ink; endfor
  label.lft("solved", (-48, 22)); draw (-48, 22) -- (-3, 1) withpen pencircle scaled 0.3;
endfig;

beginfig(2);
  for f = 0 upto 5:
    numeric goes; goes = 3 * (f div 3) + (f + 2) mod 3;
    field(substring (f, f + 1) of "URFDLB", (0, 50), 15 - 3f, 3, 14, if f mod 3 = 0: warm else: pale fi);
    field(substring (f, f + 1) of "URFDLB", (0, 0), 15 - 3f, 3, 14, if f mod 3 = 2: warm else: pale fi);
    drawarrow (231 - 42f, 50) -- (231 - 42goes, 19) withcolor if f mod 3 = 0: accent else: ink fi;
  endfor
  label.lft("the tilted cube's moves", (-4, 59)); label.lft("our moves", (-4, 9));
endfig;
end
