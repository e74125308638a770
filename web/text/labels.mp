input figures;

beginfig(1);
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
