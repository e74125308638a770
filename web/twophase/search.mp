input figures;

def stage(expr x, name, what, shade) =
  tile(rectangle((x, 0), 92, 36), shade); label(name, (x + 46, 24)); label(what, (x + 46, 11));
enddef;

beginfig(1);
  stage(0, "exhaustive search", "to 8 or 10 moves", warm);
  stage(112, "two phases for 20,", "then for 21", pale);
  stage(224, "two phases within", "the limit", pale);
  stage(336, "exhaustive search", "to the limit", warm);
  for x = 92, 204, 316: drawarrow (x, 18) -- (x + 19, 18) withcolor ink; endfor
  drawarrow (60, 36){dir 35} .. (260, 37) withcolor ink;
  label.top("given a limit or a time", (160, 67));
endfig;
end
