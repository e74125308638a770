input figures;
beginfig(1);
  box("header", (30, 60), 60, 22, warm);
  for k = 0 upto 2: box("block " & decimal k, (90 + 60k, 60), 60, 22, pale); endfor
  box(btex $\cdots$ etex, (260, 60), 40, 22, pale); box("last", (297, 60), 34, 22, pale);
  for k = 0 upto 4: box("", (320 + 12k, 60), 12, 22, (1, 0.8, 0.75)); endfor
  label.rt("checksums", (375, 60));
  for k = 0 upto 2:
    drawarrow (90 + 60k, 71){dir 25} .. {dir -60}(320 + 12k, 72) withcolor accent;
  endfor
  draw (0, 49) -- (0, 22) dashed evenly; draw (60, 49) -- (374, 22) dashed evenly;
  x := 0;
  def part(expr caption, w, shade) =
    box(caption, (x + w / 2, 11), w, 22, shade);
  enddef;
  def offset(expr words, w) = label.bot(words infont "cmr7", (x, 0)); x := x + w; enddef;
  part(btex \font\t=cmtt9 \t cubeweb\char92 n etex, 58, warm); offset("0", 58);
  part("format", 42, warm); offset("8", 42);
  part("version", 42, warm); offset("12", 42);
  part("bytes", 46, warm); offset("16", 46);
  part("name", 66, warm); offset("24", 66);
  part("zeros", 66, white); offset("88", 66);
  part("checksum", 54, (1, 0.8, 0.75)); offset("4088", 54); offset("4096", 0);
endfig;
beginfig(2);
  numeric visit[]; visit0 = 4; visit1 = 21; visit2 = 11; visit3 = 27; visit4 = 16;
  for k = 0 upto 29:
    boolean hit; hit = false for s = 0 upto 4: or (visit[s] = k) endfor;
    tile(rectangle((12k, 16), 12, 18), if hit: (0.7, 0.8, 0.95) else: white fi);
    label(if hit: "1" else: "0" fi, (12k + 6, 6)) withcolor if hit: black else: 0.6white fi;
  endfor
  for s = 0 upto 3:
    drawarrow (12visit[s] + 6, 35){dir if visit[s + 1] > visit[s]: 30 else: 150 fi}
      .. (12visit[s + 1] + 6, 35) withcolor accent;
  endfor
  label.lft("blocks", (-2, 25)); label.lft(btex \font\t=cmti9 \t checked etex, (-2, 6));
endfig;
end
