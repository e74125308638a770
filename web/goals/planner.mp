input figures;
def block(expr caption, stickers, i) =
  net(stickers, (92i, 0), 7); label.bot(caption, (92i + 42, -3));
enddef;
beginfig(1);
  block("the goal",   ".....................FF.FF.DD.DD.DD....LLLLLL....BB.BB", 0);
  block("without FL", "......................F.FF.DD.DD.DD....LL.LLL....BB.BB", 1);
  block("without BL", ".....................FF.FF.DD.DD.DD.....LLLLL....B..BB", 2);
  block("without DB", ".....................FF.FF.DD.DD.D.....LLLLLL....BB..B", 3);
  block("without DF", ".....................FF.F..D..DD.DD....LLLLLL....BB.BB", 4);
endfig;
end
