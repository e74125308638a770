input figures;

beginfig(1);
  net("UUUUUUFFFUBBRRRRRRRRRFFDFFDDDBDDBDDBFFDLLLLLLLLLUBBUBB", (0, 0), 9);
  net("UUFUUFUUFRRRRRRRRRFFDFFDFFDDDBDDBDDBLLLLLLLLLUBBUBBUBB", (130, 0), 9);
  net(solved, (260, 0), 9);
  label.rt("start", (60, 68)); label.rt(btex 1. U$'$ etex, (190, 68));
  label.rt(btex 2. R$'$ etex, (320, 68));
endfig;

end
