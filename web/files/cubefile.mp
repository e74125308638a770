input figures;

beginfig(1);
  box("line", (0, 0), 44, 20, pale); box("held", (110, -42), 44, 20, warm);
  box(btex an entry etex, (290, 0), 60, 20, pale); box(btex a notice etex, (290, -62), 60, 20, pale);
  drawoptions(withcolor ink);
  drawarrow (22, 0) -- (259, 0); drawarrow (0, -10) -- (0, -42) -- (87, -42);
  drawarrow (132, -38) -- (290, -38) -- (290, -11); drawarrow (110, -52) -- (110, -62) -- (259, -62);
  drawoptions();
  label.top(btex \sevenrm clearly a cube, or further down the file etex, (140, 0));
  label.top(btex \sevenrm perhaps a title etex, (44, -42));
  label.top(btex \sevenrm nothing shows it to be one etex, (211, -38));
  label.top(btex \sevenrm it proves to be one etex, (185, -62));
endfig;

end
