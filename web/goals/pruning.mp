input figures;
beginfig(1);
  string bits; bits = "1001000110001101";
  for i = 0 upto 15:
    box(substring (i, i + 1) of bits, (14i + 7, 48), 14, 14, if i mod 4 = 3: warm else: white fi);
  endfor
  for k = 0 upto 3:
    box(if substring (4k + 3, 4k + 4) of bits = "1": "7" else: "0" fi, (56k + 28, 8), 56, 14, warm);
    drawarrow (56k + 49, 40) -- (56k + 49, 17) withcolor ink;
  endfor
  label.lft("fresh at depth 7", (-4, 48)); label.lft("word 0 of the table", (-4, 8));
  label.top("bit 15", (7, 55)); label.top("bit 0", (217, 55));
endfig;
end
