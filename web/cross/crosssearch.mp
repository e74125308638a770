input figures;

def stage(expr k, height, shade, count, caption) =
  tile(rectangle((100k, -height / 2), 30, height), shade);
  label.top(count, (100k + 15, height / 2)); label(caption, (100k + 15, -60));
enddef;
def sieve(expr k, above, below) =
  drawarrow (100k + 33, 0) -- (100k + 97, 0) withcolor ink;
  label.top(above, (100k + 65, 1)); label.bot(below, (100k + 65, -1));
enddef;

beginfig(1);
  stage(0, 7, pale, "16", "nodes"); sieve(0, "every", "move");
  stage(1, 96, warm, "216", "children"); sieve(1, "the tightest", "view");
  stage(2, 24, warm, "53", "survivors"); sieve(2, "all the", "views");
  stage(3, 7, pale, "16", "next level");
endfig;
end
