input figures;
beginfig(1);
  depth_plot((0, 0), 446, 85)("1", "15", "186", "2317", "28337", "335934", "3837763", "40923897",
    "371417146", "2016467967", "2190899897", "47492614", "6");
  def span(expr a, b, caption) =
    draw ((32a + 3, 4) -- (32a + 3, 0) -- (32b + 29, 0) -- (32b + 29, 4)) shifted (30, -32) withcolor ink;
    label.bot(caption, (30 + 16(a + b + 1), -32));
  enddef;
  span(0, 8, "by a walk"); span(9, 11, "blindly"); span(12, 12, "too rare");
endfig;
end
