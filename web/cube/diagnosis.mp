input figures;

beginfig(1);
  solid("UUUUUUUFURRRRRRRRRFUFFFFFFFDDDDDDDDDLLLLLLLLLBBBBBBBBB", (0, 0), 12);
  label(btex flipped etex, (0, -52));
  solid("UUUUUUUUFURRRRRRRRFFRFFFFFFDDDDDDDDDLLLLLLLLLBBBBBBBBB", (115, 0), 12);
  label(btex twisted etex, (115, -52));
  solid("UUUUUUUUURFRRRRRRRFRFFFFFFFDDDDDDDDDLLLLLLLLLBBBBBBBBB", (230, 0), 12);
  label(btex swapped etex, (230, -52));
endfig;

end
