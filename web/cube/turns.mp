input figures;

beginfig(1);
  solid("UUFUUFUUFRRRRRRRRRFFDFFDFFDDDBDDBDDBLLLLLLLLLUBBUBBUBB", (0, 0), 11);
  label(btex face: R etex, (0, -48));
  solid("UFFUFFUFFRRRRRRRRRFDDFDDFDDDBBDBBDBBLLLLLLLLLUUBUUBUUB", (95, 0), 11);
  label(btex wide: r etex, (95, -48));
  solid("UFUUFUUFURRRRRRRRRFDFFDFFDFDBDDBDDBDLLLLLLLLLBUBBUBBUB", (190, 0), 11);
  label(btex slice: M$'$ etex, (190, -48));
  solid("FFFFFFFFFRRRRRRRRRDDDDDDDDDBBBBBBBBBLLLLLLLLLUUUUUUUUU", (285, 0), 11);
  label(btex whole: x etex, (285, -48));
endfig;

beginfig(2);
  def ring(expr c, name)(text faces) =
    k := 0; label(name, c);
    for f = faces:
      label(substring (f, f + 1) of "URFDLB" & " " & decimal f, c + 30dir (90 - 90k));
      drawarrow c + 30dir (68 - 90k) .. c + 30dir (45 - 90k) .. c + 30dir (17 - 90k) withcolor ink;
      k := k + 1;
    endfor
  enddef;
  ring((0, 0), "y" infont "cmss10")(5, 1, 2, 4);
  ring((115, 0), "x" infont "cmss10")(0, 5, 3, 2);
  ring((230, 0), "z" infont "cmss10")(0, 1, 3, 4);
endfig;

end
