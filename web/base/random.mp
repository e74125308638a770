input figures;
% One draw: rejected ones are crossed out, and the one that is kept is shaded.
def die(expr c, kept) =
  tile(rectangle(c - (8, 8), 16, 16), if kept: warm else: white fi);
  if kept: drawdot c withpen pencircle scaled 4 withcolor accent;
  else: draw c - (3, 3) -- c + (3, 3); draw c + (-3, 3) -- c + (3, -3); fi
enddef;
beginfig(1);
  numeric used[]; used0 = 3; used1 = 6; used2 = 2; used3 = 4;
  label.lft(btex \font\t=cmtt9 \t Random(S) etex, (-12, 100));
  n := 0;
  for k = 0 upto 3:
    label.top("case " & decimal k, (16n + 8used[k] - 8, 109));
    for i = 1 upto used[k]: die((16n, 100), i = used[k]); n := n + 1; endfor
    label.lft(("Random(S," & decimal k & ")") infont "cmtt9", (-12, 66 - 21k));
    for i = 1 upto used[k]: die((16i - 16, 66 - 21k), i = used[k]); endfor
    label.rt("case " & decimal k, (16used[k] - 6, 66 - 21k));
  endfor
  die((170, 45), false); label.rt("a rejected draw", (180, 45));
  die((170, 24), true); label.rt("the draw that is kept", (180, 24));
endfig;
end
