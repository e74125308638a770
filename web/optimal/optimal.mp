input figures;
% A point of the plot: the logarithm of the lookups so far, and a number of moves.
def at(expr power, moves) = (54 * (power - 2), 10 * (moves - 9)) enddef;
beginfig(1);
  drawarrow at(2, 9) -- at(8.3, 9); drawarrow at(2, 9) -- at(2, 21.5);
  for m = 10 step 2 until 20: label.lft(decimal m, at(2, m)); draw at(2, m) -- at(2.04, m); endfor
  label.top("moves", at(2, 21.5)); label.bot("lookups so far, on a logarithmic scale", at(5, 7.6));
  for p = 3 upto 8:
    draw at(p, 9) -- at(p, 9.25);
    label.bot("10", at(p, 8.8)); draw decimal p infont "cmr6" shifted (at(p, 9) + (5, -7));
  endfor
  pickup pencircle scaled 1.2;
  draw at(2.51, 20)
    -- at(3.46, 20) -- at(3.46, 19)
    -- at(4.48, 19) -- at(4.48, 17) -- at(6.87, 17) withcolor accent;
  draw at(2.58, 11)
    -- at(2.71, 11) -- at(2.71, 12)
    -- at(3.34, 12) -- at(3.34, 13)
    -- at(4.44, 13) -- at(4.44, 14)
    -- at(5.54, 14) -- at(5.54, 15)
    -- at(6.03, 15) -- at(6.03, 16)
    -- at(6.87, 16) -- at(6.87, 17) withcolor ink;
  draw at(6.87, 17) -- at(7.54, 17) dashed evenly withcolor 0.5white;
  fill fullcircle scaled 5 shifted at(6.87, 17);
  label.urt("the best found", at(3.5, 19)) withcolor accent;
  label.lrt("nothing is shorter", at(4.5, 13.8)) withcolor ink;
  label.urt("the work that is saved", at(6.89, 17.2)) withcolor 0.4white;
endfig;
end
