input figures;

% The cube is drawn from above and then turned over.
def from_below(expr stickers, x, caption) =
  draw image(solid(stickers & "...........................", (0, 0), 10.5);) yscaled -1 shifted (x, 0);
  label(caption, (x, -42));
enddef;

beginfig(1);
  from_below(".U.UUU.U..L..L.....F..F....", 0, "cross");
  from_below(".U.UUU.UULL.LL.....FF.FF...", 80, "xcross");
  from_below(".U.UUUUUULL.LL....FFFFFF...", 160, "xxcross");
  from_below(".UUUUUUUULLLLLL...FFFFFF...", 240, "xxxcross");
  from_below("UUUUUUUUULLLLLL...FFFFFF...", 320, "f2l");
endfig;

def plan(expr x, caption)(text filled) =
  for c = (0, 0), (1, 0), (0, 1), (-1, 0), (0, -1): box("", (x, 0) + 30c, 30, 30, white); endfor
  for k = 0 upto 3:
    box(substring (2k, 2k + 2) of "FRFLBLBR" & " " & decimal k, (x, 0) + 30((1, -1) rotated -90k), 30, 30,
      if false for f = filled: or (f = k) endfor: warm else: 0.88white fi);
  endfor
  label(caption, (x, -55));
enddef;

beginfig(2);
  plan(0, "one slot")(0); plan(120, "adjacent")(2, 3); plan(240, "opposite")(0, 2);
endfig;
end
