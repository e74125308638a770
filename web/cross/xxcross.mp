input figures;

beginfig(1);
  depth_plot((0, 0), 300, 80)("1", "15", "182", "2286", "28611", "349811", "4169855", "47547352");
endfig;

beginfig(2);
  field("cross", (0, 0), 0, 32, 5.5, pale);
  for k = 0, 1:
    field("edge", (0, 0), 32 + 16k, 8, 5.5, warm); field("corner", (0, 0), 40 + 16k, 8, 5.5, warm);
    label.top(if k = 0: "first pair" else: "second pair" fi, (220 + 88k, 19));
  endfor
  for b = 0, 16, 32, 63: label.bot(decimal b infont "cmr7", (349 - 5.5b, 0)); endfor
endfig;

beginfig(3);
  for d = 0 upto 5:
    box(decimal d, (56d, 7 + 4.5d), 34, 14 + 9d, if d < 3: 0.88white elseif d < 5: pale else: warm fi);
  endfor
  draw rectangle((140, -18), 168, 86) withpen pencircle scaled 1.2 withcolor ink;
  label("previous", (168, -9)); label("current", (224, -9)); label("next", (280, -9));
  label("sorted lists only", (56, -9)); label.top("hash sets", (224, 69)) withcolor ink;
  drawarrow (207, 30) -- (186, 30); drawarrow (241, 30) -- (262, 30) withcolor accent;
  drawarrow (216, 50){up} .. {down}(232, 50.5);
endfig;
end
