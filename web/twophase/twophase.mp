input figures;

beginfig(1);
  for k = 0 upto 2:
    field("phase one: " & decimal (11 - k), (0, -28k), 0, 11 - k, 17, pale);
    field("phase two: 9", (0, -28k), 11 - k, 9, 17, warm);
    if k > 0: field(decimal k, (0, -28k), 20 - k, k, 17, pale); fi
  endfor
  label.top(btex $A$ etex, (85, 19)); label.top(btex $P$ etex, (255, 19));
  label.rt(btex premoves $B$ etex, (344, -33));
endfig;

def stage(expr i, name, makes, shade) =
  box(name, (88i, 0), 54, 22, shade); label(makes, (88i, -20));
  if i > 0: drawarrow (88i - 61, 0) -- (88i - 28, 0) withcolor ink; fi
enddef;

beginfig(2);
  stage(0, "plant", "roots", warm); stage(1, "descend", "ways down", pale);
  stage(2, "arrive", "candidates", warm); stage(3, "sift", "winners", warm);
  stage(4, "write out", "solutions", white);
endfig;
end
