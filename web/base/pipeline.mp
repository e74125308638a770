input figures;
vardef spot(expr n, r) = r * dir(90 - 30n) enddef;
def sector(expr n, shade) =
  tile(spot(n - 0.5, 38) .. spot(n, 38) .. spot(n + 0.5, 38) -- spot(n + 0.5, 62)
    .. spot(n, 62) .. spot(n - 0.5, 62) -- cycle, shade);
enddef;
beginfig(1);
  for n = 14 upto 25:
    sector(n, if (n = 14) or (n = 18): warm elseif n < 18: (0.7, 0.8, 0.95) else: white fi);
    label(decimal n, spot(n, 50)) if n > 18: withcolor 0.6white fi;
  endfor
  drawarrow spot(13.5, 84) -- spot(13.5, 64) withcolor accent;
  label.urt(btex {\it written\/} $=14$ etex, spot(13.5, 82));
  drawarrow spot(18.5, 84) -- spot(18.5, 64) withcolor accent;
  label.lft(btex {\it taken\/} $=19$ etex, spot(18.5, 84));
  box("", (130, 15), 14, 14, warm); label.rt("being worked on", (139, 15));
  box("", (130, -5), 14, 14, (0.7, 0.8, 0.95)); label.rt("finished, and waiting its turn", (139, -5));
  box("", (130, -25), 14, 14, white); label.rt("free, for the item shown", (139, -25));
endfig;
end
