input figures;
beginfig(1);
  depth_plot((0, 0), 382, 85)("1", "15", "178", "1982", "21041", "204732", "1645039", "8477633",
    "12917628", "1061851", "140");
  def span(expr a, b, caption) =
    draw ((32a + 3, 4) -- (32a + 3, 0) -- (32b + 29, 0) -- (32b + 29, 4)) shifted (30, -32) withcolor ink;
    label.bot(caption, (30 + 16(a + b + 1), -32));
  enddef;
  span(0, 6, "by a walk"); span(7, 9, "blindly"); span(10, 10, "listed");
endfig;
end
