input figures;

beginfig(1);
  for n = 3, 2:
    string plain; plain = "";
    for f = 0 upto 5: for k = 1 upto n * n: plain := plain & substring (9f, 9f + 1) of solved; endfor endfor
    pair at; at = if n = 3: (0, 0) else: (215, 22.5) fi;
    net(plain, at, 15);
    for i = 0 upto 6n * n - 1: label(decimal i infont "cmr7", net_place(i, n, at, 15)); endfor
  endfor
endfig;

end
