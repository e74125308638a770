input figures;

beginfig(1);
  field("1100 0011 0000", (0, 0), 0, 12, 11, pale); label.top("occupied places", (66, 19));
  field("10,435", (0, 0), 12, 14, 11, warm); label.top("placement", (209, 19));
  field("1101", (0, 0), 26, 4, 11, pale); label.top("flips", (308, 19));
  for b = 0, 4, 18, 29: label.bot(decimal b infont "cmr7", (324.5 - 11b, 0)); endfor
endfig;

% Each line shows one edge choosing its place; the places taken before are grey.
beginfig(2);
  numeric place[]; place0 = 10; place1 = 5; place2 = 11; place3 = 4;
  for p = 0 upto 11: label(decimal p, (20p, 15)); endfor
  label.lft("place", (-14, 15));
  for k = 0 upto 3:
    numeric rank; rank := 0;
    for p = 0 upto 11:
      if false for j = 0 upto k - 1: or (place[j] = p) endfor: box("", (20p, -17k), 20, 14, 0.7white);
      else:
        box(if p <= place[k]: decimal rank else: "" fi, (20p, -17k), 20, 14,
          if p = place[k]: warm elseif p < place[k]: pale else: white fi);
        if p = place[k]: label.rt("rank " & decimal rank & " of " & decimal (12 - k), (234, -17k)); fi
        rank := rank + 1;
      fi
    endfor
    label.lft("edge " & decimal k, (-14, -17k));
  endfor
endfig;

% The xcross of slot k has been turned k quarters; the cuber's front face turns with it.
beginfig(3);
  for k = 0 upto 3:
    pair at; at := (95k, 0);
    for i = -1 upto 1: for j = -1 upto 1: box("", at + 17(i, j), 17, 17, white); endfor endfor
    for j = 0 upto 3:
      box(decimal j, at + 17((1, -1) rotated (90k - 90j)), 17, 17, if j = k: warm else: 0.88white fi);
    endfor
    drawarrow ((-22, -32) -- (22, -32)) rotated 90k shifted at withpen pencircle scaled 1.2 withcolor accent;
    label("slot " & decimal k & " sees " & substring (k, k + 1) of "FRBL", at + (0, -46));
  endfor
endfig;

def wiring(expr x)(text images) =
  numeric f; f := 0;
  for g = images:
    for y = 0, 48:
      box((decimal (f div 4) & decimal (f div 2 mod 2) & decimal (f mod 2)) infont "cmr7", (x - 21f, y), 21, 14, pale);
    endfor
    drawarrow (x - 21f, 41) -- (x - 21g, 7.5) withcolor if f = g: 0.6white else: ink fi;
    f := f + 1;
  endfor
enddef;

beginfig(4);
  wiring(150)(2, 3, 0, 1, 6, 7, 4, 5); wiring(355)(0, 4, 2, 6, 1, 5, 3, 7);
endfig;
end
