input figures;
def at(expr power, moves) = (42 * (power - 2), 11 * (moves - 11)) enddef;
beginfig(1);
  drawarrow at(2, 11) -- at(9.8, 11); drawarrow at(2, 11) -- at(2, 21.5);
  for m = 12 step 2 until 20: label.lft(decimal m, at(2, m)); endfor
  label.top("moves", at(2, 21.5)); label.rt("lookups", at(9.8, 11));
  for p = 3 step 2 until 9:
    label.bot("10", at(p, 10.9)); draw decimal p infont "cmr6" shifted (at(p, 11) + (5, -6));
  endfor
  pickup pencircle scaled 1.2;
  draw at(3.3, 20) -- at(4.9, 20) -- at(4.9, 19) -- at(6, 19) -- at(6, 18) -- at(7.9, 18) withcolor accent;
  draw at(2, 12) for m = 13 upto 18: -- at(7.9 - 1.125 * (18 - m), m - 1) -- at(7.9 - 1.125 * (18 - m), m) endfor
    withcolor ink;
  draw at(7.9, 18) -- at(8.5, 18) dashed evenly withcolor 0.5white;
  fill fullcircle scaled 5 shifted at(7.9, 18);
  label.top("the best found", at(4.1, 20)) withcolor accent;
  label.lrt("nothing is shorter", at(5.7, 15.6)) withcolor ink;
  label.rt("the round that is saved", at(8.5, 18)) withcolor 0.4white;
endfig;
end
