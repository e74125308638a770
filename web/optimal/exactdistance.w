\chapter{exactdistance}{A cube at an exact distance}
\after{optimal}

@* Purpose. Someone who practises finding short solutions may want a cube that needs exactly nine moves, every
such cube being equally likely. Or she may want one that needs exactly five to reach the |domino| group.
\begintt
Cube cube = cube_at_distance(solver, 9, false, random, job, stats);
\endtt
There is no list of such cubes to choose from. But anything that can find all the optimal solutions of
a cube can be made to draw one fairly, and the solver of \web{optimal} can.

@* One sequence for each cube. Choose a sequence of $d$ moves, every sequence being equally likely, and take
the cube that it solves. This is not yet fair. The cube may have a shorter solution; and a cube with six
solutions of length~$d$ is six times as likely to come up as a cube with one. So we list the cube's optimal
solutions, and {\it keep it only if our sequence is the first of them in dictionary order}. Now every cube
at distance~$d$ is kept for exactly one sequence, and no other cube for any. The draw is uniform, as
figure~1 shows. If the cube is not kept, we begin again.

\figure{1}{Two sequences that solve one cube, and one that solves another.
Keeping only the first for each gives the two cubes equal chances.}

@ The sequences are the canonical ones, with no face turned twice running and commuting turns in one order
only. It would not do to pick each move from those allowed, since some moves allow 15 successors and others
only 12. We pick from all 18, and start afresh at every violation; then each sequence has the same chance,
$18^{-d}$, at every try. (The way of \web{moveset: Counting} is as fair and never starts afresh. But it uses
the random numbers differently, and a seed must give the same cube in every release.)

@<Draw a cube at an exact distance@>=
static Moves random_sequence(int length, Random &random) {
  Moves moves;
  while (int(moves.size()) < length) {
    const auto move = Move(random.below(move_count));
    if (moves.empty() || (moves_after(moves.back()) >> move & 1) != 0)
      moves.push_back(move);
    else moves.clear();
  }
  return moves;
}

@ When the goal is the domino group, a sequence decides only the coset of the cube. Any member of that
coset will do, and all should be equally likely. So we undo the sequence from a random member of the group,
instead of from the solved cube. Such a member has nothing twisted or flipped, its four slice edges
are in the slice, and its two permutations have the same parity.

@<Draw a cube at an exact distance@>=
static Cube random_domino(Random &random) {
  Cube cube;
  std::span<std::uint8_t> outer(cube.edge.data(), 8);
  std::span<std::uint8_t> middle(cube.edge.data() + 8, 4);
  random.shuffle(cube.corner);
  random.shuffle(outer);
  random.shuffle(middle);
  if (parity(cube.corner) != parity(cube.edge))
    std::swap(cube.edge[0], cube.edge[1]);
  return cube;
}

@ The chance that a sequence is kept is the number of cubes at distance~$d$, or of cosets, divided by the
number of sequences. For the whole cube that stays high as far as anyone has the patience to search. The domino
group has far fewer cosets than the cube has positions, and they begin to run out. But by then they are
common enough to be met by drawing cubes at random, and keeping one that has the right depth. The census
of phase one, in \web{prooftable: Testing}, gives the chance of success in each way.
\table{#\hfil\quad&&\hbox to3.8em{\hss#}}{
depth&6&7&8&9&10\cr\rule
a random sequence&14\%&12\%&9.1\%&4.5\%&0.49\%\cr
a random cube&0.047\%&0.54\%&5.6\%&37\%&54\%\cr}
At depth~8 the two are about equally good, and there we change over.

@<Draw a cube at an exact distance@>=
@<Find the first optimal solution@>@;
Cube cube_at_distance(const Optimal &solver, int depth, bool domino, Random &random,
                      const Job &job, Stats &stats) {
  while (domino && depth >= 8) {
    job.check();
    const Cube cube = random_cube(random);
    if (int(first_optimal(solver, cube, 12, true, job, stats).size()) == depth) return cube;
  }
  while (true) {
    job.check();
    const Moves moves = random_sequence(depth, random);
    const Cube cube = (domino ? random_domino(random) : Cube()) * cube_of(inverse(moves));
    if (first_optimal(solver, cube, depth, domino, job, stats) == moves) return cube;
  }
}

@ The ways to the domino group come in dictionary order already. Whole solutions of one length come in no
order, so we list them all.

@<Find the first optimal solution@>=
static Moves first_optimal(const Optimal &solver, const Cube &cube, int most, bool domino,
                           const Job &job, Stats &stats) {
  Moves first;
  if (domino) {
    solver.two_phase.solve_domino(cube, Listing{1, most}, job, stats,
                                  [&](std::size_t, const Moves &moves, int) { first = moves; });
    return first;
  }
  SolutionSet kept(SIZE_MAX, most);
  Rounds rounds(solver, cube);
  for (int length = 0; length <= most && kept.finds().empty(); length++)
    rounds.exhaust(length, kept, job, stats);
  const std::vector<Moves> shortest = kept.finds();
  if (shortest.empty()) throw Failure(Code::internal, "a search missed a solution that is known");
  return *std::min_element(shortest.begin(), shortest.end());
}

@* Testing. The census says that 50 cosets lie two moves from the domino group, and we draw 1000 cubes from
them. Some have more solutions than others, so without the rule of dictionary order the counts would be far
from equal. With it, $\chi^2$ on 49 degrees of freedom should exceed 85 only once in a thousand seeds.

@<Count the cosets that are drawn@>=
TEST(exactdistance, domino_cases_are_equally_likely) {
  const Optimal solver = {TwoPhase::small(), [](const Job &) { return nullptr; }};
  std::map<std::array<int, 3>, int> seen;
  Random random(1);
  Stats stats;
  for (int i = 0; i < 1000; i++) {
    const Cube cube = cube_at_distance(solver, 2, true, random, Job(), stats);
    const Coset coset = Kocsymm::get().coset_of(pack(cube));
    seen[{coset.twist, coset.flip, coset.slice}]++;
  }
  double chi_square = 0;
  for (const auto &[coset, count] : seen) chi_square += (count - 20.0) * (count - 20.0) / 20;
  EXPECT_EQ(seen.size(), 50U);
  EXPECT_LT(chi_square, 85);
  const Cube cube = cube_at_distance(solver, 7, false, random, Job(), stats);
  EXPECT_EQ(solver.two_phase.solve(cube, {}, Job(), stats).at(0).moves.size(), 7U);
}

@* Exercises. The test draws cubes two moves from the domino group. What share of its sequences is kept?
\answer{Each of the 50 cosets is kept for just one of the 243 canonical sequences, so the share is
$50/243$, about a fifth.}

@ Suppose that |random_sequence| chose each move evenly from those that may follow the last. How would the
chances of \alg{U R} and \alg{D R} compare?
\answer{Fifteen moves may follow \alg{U} and twelve may follow \alg{D}. So the chances would be $1/270$
and $1/216$, and the second cube would come up a quarter more often than the first.}

@* Not printed.
@(exactdistance.h@>=
#pragma once
#include "optimal.h"
namespace cw {
Cube cube_at_distance(const Optimal &solver, int depth, bool domino, Random &random,
                      const Job &job, Stats &stats);
}
@
@(exactdistance.cpp@>=
#include "exactdistance.h"
namespace cw {
@<Draw a cube at an exact distance@>@;
}
@
@(exactdistance_test.cpp@>=
#include <gtest/gtest.h>
#include <map>
#include "exactdistance.h"
#include "kocsymm.h"
using namespace cw;
@<Count the cosets that are drawn@>@;
