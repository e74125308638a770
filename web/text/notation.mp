input figures;

beginfig(1);
  i := 0;
  for turn = btex F etex, btex R etex, btex U etex, btex R$'$ etex, btex U$'$ etex, btex R etex,
      btex U etex, btex R$'$ etex, btex U$'$ etex, btex F$'$ etex:
    box(turn, (28i + 14, 0), 28, 18, if i < 3: warm else: white fi); i := i + 1;
  endfor
  def span(expr first, last, y, caption) =
    draw (28first + 2, y + 4) -- (28first + 2, y) -- (28last + 26, y) -- (28last + 26, y + 4)
      withcolor ink;
    label.bot(caption, (14(first + last + 1), y));
  enddef;
  span(1, 4, -16, btex \tt [R, U] etex); span(1, 8, -36, btex \tt [R, U]2 etex);
  span(0, 9, -56, btex \tt [F: [R, U]2] etex);
endfig;

end
