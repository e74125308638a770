input figures;
def dark(expr s, at) =
  net(s, at, 9);
  for i = 0 upto 53: if substring (i, i + 1) of s = "X":
    tile(rectangle(net_place(i, 3, at, 9) - (4.5, 4.5), 9, 9), 0.35white);
  fi endfor
enddef;
beginfig(1);
  dark(".X.X.X.X........R....X.X.F..D.D.D.D........L....X.X.B.", (0, 0));
  dark("................R........F..F.L.R.B........L........B.", (145, 0));
  dark(".X.X.X.X.............X.X....X.X.X.X.............X.X...", (290, 0));
  label(btex $=$ etex, (126, 40)); label(btex $\times$ etex, (271, 40));
  label.bot("24,330,240 looks", (54, -3)); label.bot("11,880", (199, -3)); label.bot("2048", (344, -3));
endfig;
end
