input figures;

def node(expr at, bound, left) =
  tile(fullcircle scaled 15 shifted at, if bound > left: 0.88white elseif bound = 0: warm else: pale fi);
  label(decimal bound, at);
  if bound > left: draw at + (-7, -11) -- at + (7, -11) withpen pencircle scaled 1.2 withcolor accent; fi
enddef;

beginfig(1);
  z0 = (150, 0); z1 = (60, -30); z2 = (130, -30); z3 = (210, -30); z4 = (30, -60); z5 = (85, -60);
  z6 = (175, -60); z7 = (245, -60); z8 = (150, -90); z9 = (200, -90); z10 = (175, -120); z11 = (225, -120);
  draw z4 -- z1 -- z5; draw z1 -- z0 -- z2; draw z3 -- z7; draw z6 -- z8; draw z9 -- z10;
  draw z0 -- z3 -- z6 -- z9 -- z11 withpen pencircle scaled 1.5 withcolor ink;
  node(z0, 3, 4); node(z1, 3, 3); node(z2, 4, 3); node(z3, 2, 3); node(z4, 3, 2); node(z5, 4, 2);
  node(z6, 2, 2); node(z7, 3, 2); node(z8, 2, 1); node(z9, 1, 1); node(z10, 1, 0); node(z11, 0, 0);
  for k = 0 upto 4: label.rt(decimal (4 - k) & " left", (280, -30k)); endfor
endfig;
end
