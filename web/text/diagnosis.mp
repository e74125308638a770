input figures;

beginfig(1);
  solid("UUUUUUUFURRRRRRRRRFUFFFFFFFDDDDDDDDDLLLLLLLLLBBBBBBBBB", (0, 0), 12);
  label(btex flipped etex, (0, -52));
  solid("UUUUUUUUFURRRRRRRRFFRFFFFFFDDDDDDDDDLLLLLLLLLBBBBBBBBB", (115, 0), 12);
  label(btex twisted etex, (115, -52));
  solid("UUUUUUUUURFRRRRRRRFRFFFFFFFDDDDDDDDDLLLLLLLLLBBBBBBBBB", (230, 0), 12);
  label(btex swapped etex, (230, -52));
endfig;

beginfig(2);
  net(example, (0, 0), 10);
  net(substring (0, 45) of example & substring (54, 45) of example, (160, 0), 10);
  draw rectangle((250, 30), 30, 30) withpen pencircle scaled 2 withcolor accent;
  drawarrow (251, 66) .. (265, 73) .. (279, 66) withcolor accent;
endfig;

end
