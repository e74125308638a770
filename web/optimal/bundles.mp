input figures;
beginfig(1);
  def bundle(expr y, name) =
    tile(rectangle((0, y), 210, 12), pale);
    tile(rectangle((210, y), 26, 12), warm); label("floor", (223, y + 6));
    label.lft(name, (-4, y + 6));
  enddef;
  def entry(expr y, k, name) =
    tile(rectangle((3k, y), 3, 12), accent); label.top(name, (3k + 1.5, y + 11));
  enddef;
  bundle(60, btex the coset $Hv$ etex);
  entry(60, 9, btex $v$ etex); entry(60, 31, btex {\sevenrm R2}$\,v$ etex); entry(60, 56, btex {\sevenrm L2}$\,v$ etex);
  bundle(30, btex $H${\sevenrm R}$\,v$ etex);
  entry(30, 17, btex {\sevenrm R}$\,v$ etex); entry(30, 48, btex {\sevenrm R}$'v$ etex);
  bundle(0, btex $H${\sevenrm L}$\,v$ etex);
  entry(0, 24, btex {\sevenrm L}$\,v$ etex); entry(0, 63, btex {\sevenrm L}$'v$ etex);
  draw (1, -3) -- (1, -7) -- (209, -7) -- (209, -3); label.bot("seventy entries of two bits", (105, -7));
endfig;
end
