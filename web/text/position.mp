input figures;

beginfig(1);
  net(example, (0, 0), 11);
  net("UDLLDDDDDRRDLLURUFBBBRFBRFUDUFFUBURUBDLURBBLFFFRRBLLFL", (180, 0), 11);
  drawarrow (142, 49) -- (170, 49) withcolor ink; label.top("z2", (156, 50));
endfig;

end
