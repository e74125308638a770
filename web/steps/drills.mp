input figures;
beginfig(1);
  depth_plot((0, 0), 385, 85)("1", "15", "178", "1982", "21041", "204732", "1645039", "8477633",
    "12917628", "1061851", "140");
  def span(expr a, b, caption) =
    draw (35a + 3, -14) -- (35a + 3, -18) -- (35b + 32, -18) -- (35b + 32, -14) withcolor ink;
    label.bot(caption, (17.5(a + b + 1), -18));
  enddef;
  span(0, 6, "by a walk"); span(7, 9, "blindly"); span(10, 10, "listed");
endfig;
end
