input figures;
beginfig(1);
  for k = 0 upto 9:
    n := 8 div (10 - k); if n < 1: n := 1; fi
    for t = 1 upto n: tile(rectangle((30k, 8t), 22, 8), if k = 9: warm else: pale fi); endfor
    label.bot(decimal (9 - k), (30k + 11, 6));
  endfor
  label.lft("cases behind it", (-6, -0.5)); label.lft("threads", (-6, 13));
endfig;
end.
