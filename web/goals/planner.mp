input figures;
def gauge(expr caption, stickers, i) = net(stickers, (145i, 0), 9); label.bot(caption, (145i + 54, -3)); enddef;
beginfig(1);
  gauge("table 1 says 6", "...............RR........FF.DDD.D.D........L........B.", 0);
  gauge("table 0 says 7", ".X.X.X.X....R..RR....X.F..F.XDX.D.X.............X.X...", 1);
  gauge("table 0, in a mirror, says 8", ".X.X.X.X.......RR....X.X.FF.DDX.D.X.............X.X...", 2);
endfig;
end
