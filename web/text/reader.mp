input figures;

beginfig(1);
  box("fold", (0, 0), 44, 20, pale); box("strip", (76, 0), 44, 20, pale);
  box("survey", (152, 0), 44, 20, pale);
  box(btex \tt facelets etex, (242, 22), 60, 20, warm); box(btex \tt notation etex, (242, -22), 60, 20, warm);
  label.lft("text", (-46, 0)); label.rt("position", (304, 0));
  drawoptions(withcolor ink);
  drawarrow (-46, 0) -- (-23, 0); drawarrow (22, 0) -- (53, 0); drawarrow (98, 0) -- (129, 0);
  drawarrow (174, 4) -- (211, 18); drawarrow (174, -4) -- (211, -20);
  drawarrow (272, 22) -- (303, 3); drawarrow (272, -22) -- (303, -3);
  drawarrow (0, 10) -- (0, 27) -- (211, 27) dashed evenly;
  drawoptions();
  label.top(btex \sevenrm a perfect tally etex, (100, 27));
  label.lrt(btex \sevenrm stickers etex, (187, 12)); label.llft(btex \sevenrm moves etex, (197, -13));
endfig;

end
