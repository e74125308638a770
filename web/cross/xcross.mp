input figures;

beginfig(1);
  depth_plot((0, 0), 380, 95)("1", "15", "172", "1950", "21535", "220368", "1989591", "13431990",
    "40963892", "16325184", "36022");
endfig;

beginfig(2);
  for r = 0 upto 3: tile(rectangle((0, 50 + 10r), 320, 10), if r = 1: pale else: white fi); endfor
  for k = 1 upto 15: draw (20k, 60) -- (20k, 70) withpen pencircle scaled 0.3; endfor
  fill rectangle((176, 60), 3, 10) withcolor accent;
  label.lft("11,880 rows", (-3, 70));
  label.top("16 spots of the edge, each with 24 of the corner: 384 words", (160, 91));
  draw (176, 60) -- (32, 18) dashed evenly; draw (179, 60) -- (288, 18) dashed evenly;
  label.rt("row 10,435", (322, 65));
  for f = 0 upto 15: field(substring (f, f + 1) of "9899877678778888", (32, 0), 4f, 4, 4, warm); endfor
  draw rectangle((64, 0), 16, 18) withpen pencircle scaled 1.2 withcolor accent;
  for f = 0, 13, 15: label.bot(decimal f infont "cmr7", (280 - 16f, 0)); endfor
  label.rt("column 213", (290, 9));
  label.lft("one word", (29, 9)); label.bot("16 flips of the cross, 4 bits each", (160, -9));
endfig;

beginfig(3);
  for r = 0 upto 9:
    tile(rectangle((0, 8r), 100, 8), if (r = 0) or (r = 2) or (r = 4) or (r = 7) or (r = 9): pale else: white fi);
    tile(rectangle((230, 8r), 100, 8), if r = 4: warm else: white fi);
  endfor
  for r = 0, 2, 7, 9: drawarrow (102, 8r + 4){right} .. (228, 36 + 1.2(r - 4)) withcolor ink; endfor
  drawarrow (102, 36) -- (228, 36) dashed evenly;
  label.lft("the same row", (-3, 36)); label.lft("a neighbour", (-3, 76)); label.lft("another", (-3, 60));
  label.top("shuffled and flipped", (180, 78)) withcolor ink;
  label.bot("the old set: only read", (50, -2)); label.bot("the new set: one writer a row", (280, -2));
endfig;
end
