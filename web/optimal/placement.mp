input figures;
beginfig(1);
  net("UUUU.UUUU............F.F...UUUU.UUUU............F.F...", (0, 0), 9);
  label.bot("small", (54, -3));
  net("UUUU.UUUU............F.F...DUDU.UDUD............F.F...", (145, 0), 9);
  label.bot("medium", (199, -3));
  net("UUUU.UUUU............B.F...DUDU.UDUD............B.F...", (290, 0), 9);
  label.bot("large", (344, -3));
endfig;
end
