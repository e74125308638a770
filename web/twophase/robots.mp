input figures;

def costs(expr name, column, digits) =
  for i = 0 upto 15:
    box(substring (i, i + 1) of digits, (84column + 16(i mod 4), -16floor(i / 4)), 16, 16,
        if substring (i, i + 1) of digits = "1": warm else: white fi);
  endfor
  label.bot(name, (84column + 24, -58));
  label.top(btex $\scriptstyle\rm R$ etex, (84column + 16, 8));
  label.top(btex $\scriptstyle\rm R2$ etex, (84column + 32, 8));
  label.top(btex $\scriptstyle\rm R'$ etex, (84column + 48, 8));
enddef;

beginfig(1);
  label.lft(btex $\scriptstyle\rm L$ etex, (-8, -16));
  label.lft(btex $\scriptstyle\rm L2$ etex, (-8, -32));
  label.lft(btex $\scriptstyle\rm L'$ etex, (-8, -48));
  costs("htm", 0, "0111122212221222");
  costs("qtm", 1, "0121123223431232");
  costs("stm", 2, "0111122112121122");
  costs("atm", 3, "0111111111111111");
  costs("aqtm", 4, "0121112122221121");
endfig;
end
