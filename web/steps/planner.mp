input figures;
beginfig(1);
  net(".....................FF.FF.DD.DD.DD....LLLLLL....BB.BB", (0, 0), 9);
  net(".....................FF..F..D.DD.DD....LLLLL.....BB.BB", (145, 0), 9);
  net(".....................FF.FF.DD.DD..D....LLL.LL....BB.B.", (290, 0), 9);
  label.bot("the goal", (54, -3));
  label.bot("a table's goal", (199, -3));
  label.bot("the same table, in a mirror", (344, -3));
endfig;
end
