input figures;

beginfig(1);
  x := 0;
  def cell(expr content, w, verdict, shade) =
    box(content, (x + w / 2, 0), w, 20, shade); label.bot(verdict, (x + w / 2, -12)); x := x + w + 8;
  enddef;
  cell(btex \tt 2 etex, 30, "none", pale); cell(btex \tt DNF(11.52) etex, 66, "none", pale);
  cell(btex \tt F2L etex, 38, "slight", pale); cell(btex \tt R U2 F\char13\ D L etex, 80, "strong", warm);
  cell(btex \tt 2026-04-03 etex, 66, "none", pale);
endfig;

end
