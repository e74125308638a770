input figures;

beginfig(1);
  net(example, (0, 0), 12);
endfig;

end
