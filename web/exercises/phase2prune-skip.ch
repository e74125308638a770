Explore a position only if its bucket was still unmarked, and find bounds that are too high.

@x
  std::vector<std::uint32_t> next;
@y
  std::vector<std::uint32_t> next;
  bool was_unmarked = false; // the bucket of this neighbour, or of one of its conjugates
@z

@x
    const std::uint32_t bucket = std::exchange(waiting[marked++ % 32], bucket_of(to, bits)), shift = bucket % 2 * 4;
@y
    const std::uint32_t bucket = waiting[marked++ % 32] = bucket_of(to, bits), shift = bucket % 2 * 4; // at once
    was_unmarked |= (buckets[bucket / 2] >> shift & 15) == far;
@z

@x
    if (depth < radius) next.push_back(to);
@y
    if (depth < radius && was_unmarked) next.push_back(to);
    was_unmarked = false;
@z

@x
@<Test against a search over whole cubes@>@;
@y
@<Test against a search over whole cubes@>@;
TEST(Exercise, some_bounds_exceed_a_known_solution) {
  const Phase2Prune table = Phase2Prune::small();
  Random random(1);
  int too_high = 0;
  for (int walk = 0; walk < 100000; walk++) {
    Packed cube;
    for (int i = 0; i < 8; i++) cube = table.shuffler.after(cube, domino_moves[random.below(10)]);
    too_high += table.bound(cube) > 8;
  }
  EXPECT_EQ(too_high, 26);
}
@z
