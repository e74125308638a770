input figures;
beginfig(1);
  box("", (170, 105), 190, 56, pale);
  label.top("Failure" infont "cmbx9", (170, 133));
  label.rt("code" infont "cmti9", (80, 121)); label.rt("syntax" infont "cmtt9", (130, 121));
  label.rt("message" infont "cmti9", (80, 105)); label.rt(btex \font\t=cmtt9 \t Q is not a move etex, (130, 105));
  label.rt("place" infont "cmti9", (80, 89)); label.rt(btex \font\t=cmr9 \t offset 2, length 1 etex, (130, 89));
  tile(rectangle((0, 0), 150, 46), warm); tile(rectangle((190, 0), 150, 46), warm);
  label.bot(btex \font\t=cmr9 \t on a terminal etex, (75, 0));
  label.bot(btex \font\t=cmr9 \t for a script etex, (265, 0));
  draw btex \font\t=cmtt9 \t Q is not a move etex shifted (8, 32);
  draw btex \font\t=cmtt9 \t R Q etex shifted (8, 19);
  draw btex \font\t=cmtt9 \t\ \ \char94 etex shifted (8, 7) withcolor accent;
  draw btex \font\t=cmtt9 \t\char123"code": "syntax", etex shifted (198, 32);
  draw btex \font\t=cmtt9 \t\ "message": "Q is not...", etex shifted (198, 19);
  draw btex \font\t=cmtt9 \t\ "offset": 2, "length": 1\char125 etex shifted (198, 6);
  drawarrow (130, 75) -- (85, 49); drawarrow (210, 75) -- (255, 49);
endfig;
end
