input figures;
beginfig(1);
  solid("UDLLDDDDDRRDLLURUFBBBRFBRFUDUFFUBURUBDLURBBLFFFRRBLLFL", (0, 0), 11);
  solid("BDDBDDBDDLLLLLLDFFDFFDFFRRRFFFUUUUUURRRRRRBBUBBUBBULLL", (150, 0), 11);
  solid("UUUUUUFFFUBBRRRRRRRRRFFDFFDDDBDDBDDBFFDLLLLLLLLLUBBUBB", (300, 0), 11);
  drawarrow (40, -2) -- (110, -2); label.top(btex solve $p^{-1}c$ etex, (75, -2));
  drawarrow (190, -2) -- (260, -2); label.top("z2" infont "cmss10", (225, -1));
  label(btex the cube, $c$ etex, (0, -47));
  label(btex $p$, held like the cube etex, (150, -47));
  label(btex the pattern as given etex, (300, -47));
endfig;
end.
