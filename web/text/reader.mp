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

beginfig(2);
  x := 0;
  def piece(expr content, w, name, shade) =
    box(content, (x + w / 2, 0), w, 20, shade); label(name, (x + w / 2, -20)); x := x + w + 4;
  enddef;
  piece(btex \tt 3. etex, 34, "number", pale); piece(btex \tt Scramble: etex, 58, "caption", pale);
  piece(btex \tt 11.52 etex, 38, "time", pale); piece(btex \tt R U2 F\char13 etex, 52, "cube", warm);
  piece(btex \tt 11.52 etex, 38, "or time", pale); piece(btex \tt @2026-04-02 etex, 68, "date", pale);
  piece(btex \tt // lucky etex, 54, "comment", pale);
  draw (0, 13) -- (0, 17) -- (138, 17) -- (138, 13) withcolor ink; label.top("label", (69, 17));
endfig;

end
