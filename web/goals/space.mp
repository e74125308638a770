input figures;
beginfig(1);
  net(".X.X.X.X........R....X.X.F..D.D.D.D........L....X.X.B.", (0, 0), 9);
  net("................R........F..F.L.R.B........L........B.", (145, 0), 9);
  net(".X.X.X.X.............X.X....X.X.X.X.............X.X...", (290, 0), 9);
  label(btex $=$ etex, (126, 40)); label(btex $\times$ etex, (271, 40));
  label.bot("24,330,240 looks", (54, -3)); label.bot("11,880 placings", (199, -3)); label.bot("2048 flips", (344, -3));
endfig;
end
