input figures;
beginfig(1);
  for t = 0 upto 2: for f = 0, 1: for p = 0, 1:
    box(if t + f + p = 0: btex $G$ etex else: "" fi, (150f + 40t, 22 - 22p), 36, 18, if f = 0: warm else: white fi);
  endfor endfor endfor
  for f = 0, 1: for t = 0 upto 2: label.top("twist " & decimal t, (150f + 40t, 32)); endfor endfor
  label.lft("even", (-22, 22)); label.lft("odd", (-22, 0));
  label.bot("no edge flipped", (40, -12)); label.bot("one edge flipped", (190, -12));
endfig;
end
