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

end
