input figures;
def digit(expr caption, stickers, i) = net(stickers, (145i, 0), 9); label.bot(caption, (145i + 54, -3)); enddef;
beginfig(1);
  digit("the corner: 24 looks", "...............R..........F..D........................", 0);
  digit("the flips: 2048", ".X.X.X.X.............X.X....X.X.X.X.............X.X...", 1);
  digit("the places: 95,040", "............D...R......D.F..F.L.R.B........L........B.", 2);
endfig;
end
