input figures;

beginfig(1);
  depth_plot((0, 0), 440, 95)("1", "4", "50", "592", "7156", "87236", "1043817", "12070278",
    "124946368", "821605960", "1199128738", "58202444", "476");
endfig;

beginfig(2);
  tile(rectangle((0, 0), 220, 110), white);
  for y = 8, 27, 84, 98: tile(rectangle((0, y), 220, 5), pale); endfor
  tile(rectangle((0, 54), 220, 5), warm);
  for y = 8, 27, 84, 98:
    drawarrow (220, 56.5){right} .. {left}(221, y + 2.5) withcolor ink;
  endfor
  for i = 0 upto 7:
    draw (20 + 25i, 59) -- (20 + 25((3i + 2) mod 8), 84) withpen pencircle scaled 0.3 withcolor accent;
  endfor
  label.top("2048 flips", (110, 110)); label.lft("83,160 rows", (-4, 55));
  label.rt("one for each move", (248, 56));
endfig;
end
