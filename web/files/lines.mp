input figures;

beginfig(1);
  def row(expr name, y, mark)(text bytes) =
    label.lft(name, (-6, y)); i := 0;
    for b = bytes:
      box(b infont "cmtt9", (22i + 11, y), 22, 16, if i < mark: warm else: pale fi); i := i + 1;
    endfor
  enddef;
  row("UTF-8", 0, 0)("52", "E2", "80", "99", "0A", "55");
  row("Windows-1252", -22, 0)("52", "92", "0D", "0A", "55");
  row("UTF-16", -44, 2)("FF", "FE", "52", "00", "19", "20", "0D", "00", "0A", "00", "55", "00");
endfig;

end
