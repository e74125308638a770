The search keeps to Reid's three bounds, without de Bondt's remark, unless it is told otherwise.

@x
  return all & spare;
@y
  return use_remark ? all & spare : all;
@z

@x
#include "phase2prune.h"
@y
#include "phase2prune.h"
inline bool use_remark = false;
@z

@x
@<Count the solutions of the checkerboard@>@;
@y
TEST(Exercise, the_remark_matters_with_the_small_table) {
  const Phase1Near table;
  const Phase2Prune phase2 = Phase2Prune::small();
  const auto nodes = [&] {
    SolutionSet kept(1, 20);
    Stats stats;
    exhaust(Phase1Table(table), phase2, cube_of(plain_moves(example_scramble)), 10, kept, Job(), stats);
    return stats.nodes;
  };
  EXPECT_EQ(nodes(), 3502U);
  use_remark = true;
  EXPECT_EQ(nodes(), 337U);
}
@<Count the solutions of the checkerboard@>@;
@z
