input figures;

def stage(expr k, height, shade, count, caption) =
  tile(rectangle((100k, -height / 2), 30, height), shade);
  label.top(count, (100k + 15, height / 2)); label(caption, (100k + 15, -60));
enddef;
def sieve(expr k, above, below) =
  drawarrow (100k + 33, 0) -- (100k + 97, 0) withcolor ink;
  label.top(above, (100k + 65, 1)); label.bot(below, (100k + 65, -1));
enddef;

beginfig(2);
  stage(0, 7, pale, "8", "nodes"); sieve(0, "every", "move");
  stage(1, 96, warm, "107", "children"); sieve(1, "the tightest", "xcross");
  stage(2, 24, warm, "25", "survivors"); sieve(2, "all the", "xcrosses");
  stage(3, 7, pale, "8", "next level");
endfig;

def bounds(expr middle, pairs, caption) =
  pair at[];
  for k = 0 upto 3: at[k] = (middle, 0) + 24((1, -1) rotated -90k); endfor
  for k = 1 upto pairs - 1: for j = 0 upto k - 1:
    draw at[j] -- at[k] if k - j = 2: dashed evenly fi withpen pencircle scaled 1 withcolor ink;
  endfor endfor
  for k = 0 upto 3:
    if k < pairs: tile(fullcircle scaled 20 shifted at[k], warm); fi
    label(substring (2k, 2k + 2) of "FRFLBLBR", at[k]) withcolor if k < pairs: black else: 0.6white fi;
  endfor
  label(caption, (middle, -46));
enddef;

beginfig(1);
  bounds(0, 2, "2 xcrosses, 1 link"); bounds(125, 3, "3 xcrosses, 3 links"); bounds(250, 4, "4 xcrosses, 6 links");
endfig;
end
