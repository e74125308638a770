input figures;
def group(expr name, figures, room, k, shade, mark) =
  tile(rectangle((14k, 5k), 380 - 19k, 92 - 29k), shade);
  label.rt(name infont "cmtt9", (14k + 2, 80 - 24k));
  label.rt(figures, (92, 80 - 24k));
  label.lft(room, (366, 80 - 24k)) withcolor mark;
enddef;
beginfig(1);
  group("machine", "16 GB in all", "8.2 GB free", 0, white, black);
  group("/batch", "limit 2 GB; 1.9 used, of which 0.3 is cache", "400 MB free", 1, pale, accent);
  group("/batch/job", "limit 1 GB; 0.1 used", "900 MB free", 2, warm, black);
endfig;
end
