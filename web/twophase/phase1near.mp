input figures;

beginfig(1);
  box("exact distance and advice", (98, 20), 196, 26, warm);
  box("filter", (210, 20), 28, 26, pale);
  box("at least eight", (294, 20), 140, 26, white);
  for d = 0 upto 12: label.bot(decimal d, (14 + 28d, 6)); endfor
  label.lft("distance", (-2, 0));
  drawarrow (294, 40) -- (212, 40) withcolor accent; label.top("no help", (253, 40));
  drawarrow (208, 40) -- (14, 40) withcolor ink; label.top("guided all the way", (111, 40));
endfig;
end
