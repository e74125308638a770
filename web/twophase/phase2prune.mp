input figures;

beginfig(1);
  label.lft("candidate", (0, 40));
  box("corners and slice", (70, 40), 88, 24, warm); label.top("66 KB", (70, 52));
  box("folded table", (185, 40), 88, 24, pale); label.top("4 or 67 MB", (185, 52));
  box("search", (300, 40), 88, 24, white);
  for x = -1, 114, 229, 344: drawarrow (x, 40) -- (x + 26, 40) withcolor ink; endfor
  label.rt("yes", (370, 40));
  for x = 70, 185, 300: drawarrow (x, 28) -- (x, 8) withcolor accent; label.bot("no", (x, 8)); endfor
endfig;
end
