\chapter{exactdepth}{Practice at an exact depth}
\after{crosssearch rejection}

@* Purpose. A cuber who can plan seven moves wants scrambles whose best start is
seven moves, no more and no fewer. And she wants them to be the sevens that she
will meet in competition, where one scrambled cube is as likely as another. This
chapter draws a cube {\it uniformly from all those whose depth for a goal is
exactly~$D$\/}:
\begintt
Random random(seed, k);
Cube cube = draw_at_depth(bounds, layers, goal, 7, random, job, stats);
\endtt
It returns a cube and not moves. The two-phase solver later finds a scramble that
makes the cube, and since all the other pieces are random too, that scramble is
as long as any other and tells nothing.

The obvious way is to make $D$ random moves from home, and keep the result if its
depth is~$D$. It is wrong. A state is then drawn as often as there are short paths
to it, and a state with many solutions is one for which a cuber easily finds one. She would practise
on the easy sevens. Our test will catch
that sampler in the act.
\figure{1}{\alg{R L} and \alg{L R} make the same state, so two random moves end at $a$ twice as often as
at $b$ or~$c$.}

@ We make one more promise. A seed names the same cube for everybody: with or
without the complete tables, in much memory or little, on one thread or many. So
the random numbers that we consume, and what we do with them, may depend on the
goal and the depth alone. A table may tell us sooner how deep a cube is, but it
must never choose the cube.

There are two methods, and |is_listed| chooses between them. Where cases are
rare we pick one from a {\it list\/} of the whole layer at depth~$D$; the caller
supplies a list for each gap among the goal's targets. Where they are common we
draw cubes {\it blindly\/} until one fits.

@<Declare the draw@>=
using LayerLists = std::array<const Layer *, 3>; /* by gap */
void require_depth(const CrossGoal &goal, int depth);
bool is_listed(int pairs, int depth);
Layer layer_of(const DepthTable &table, int depth);
Cube draw_at_depth(const Bounds &bounds, const LayerLists &layers, const CrossGoal &goal,
                   int depth, Random &random, const Job &job, Stats &stats);

@ The layers that we list are the thin ones: those through depth~5, which \web{xxcross: Database} can
supply in the least memory that we allow, and the last layer of the cross and of the xcross. Why five?
For adjacent slots, a blind draw at depth~5 would take 61,000 attempts, and the list takes 2.8
megabytes. At depth~6 it takes 5,100 attempts, and the list would take 33 megabytes, and 189 to build.
The line can never be moved, for that would change the cubes that seeds name.

@<Say which layers are listed, and list one@>=
bool is_listed(int pairs, int depth) {
  return depth <= Database::least_depth || (pairs < 2 && depth == greatest_depth[pairs]);
}
Layer layer_of(const DepthTable &table, int depth) {
  Layer states;
  for (const XCross &one : table.layer(depth)) states.push_back(XXCross{one.cross, one.pair, one.pair});
  return states;
}

@ We never offer a near miss in place of what was asked for. A depth beyond the
last layer is refused at once, and so is a goal of three or four pairs, whose
layers we have not measured. The call of |targets_of| is there to refuse a goal
that makes no sense.

@<Refuse a depth that does not exist@>=
void require_depth(const CrossGoal &goal, int depth) {
  targets_of(goal);
  const std::string name(name_of_goal(goal.pairs));
  if (goal.pairs > 2)
    throw Failure(Code::usage, "a depth can be chosen for cross, xcross and xxcross, not " + name);
  if (depth < 0 || depth > greatest_depth[goal.pairs])
    throw Failure(Code::usage, "no " + name + " has depth " + std::to_string(depth) +
                  ": the depths are 0 to " + std::to_string(greatest_depth[goal.pairs]));
}

@* Drawing and rejecting. Both methods are rejection sampling. They make {\it attempts},
in which every cube of depth~$D$ has the same chance of being proposed and accepted, and every other
cube has none. Both propose a cube in two parts: first a {\it state}, the spots of one target's
pieces, and then all the other pieces, at random around it. Every state belongs to equally many
cubes, since the other pieces have equally many places left, wherever these few may be. So a uniform
state, uniformly surrounded, is a uniform cube.

@<Define the sampler@>=
struct Sampler {
  const Bounds &bounds;
  const LayerLists &layers;
  const std::vector<Target> &targets;
  int pairs, depth;
  const Job &job;
  bool within(const Pieces &pieces, Target target, int length, Stats &stats) const {
    return CrossSearch(bounds, pieces, target).within(length, job, stats);
  }
  Pieces pieces_in(XXCross state, int gap) const;
  Cube surround(XXCross state, Target target, Random &random) const;
  std::optional<Cube> attempt_blind(Random &random, Stats &stats) const;
  std::optional<Cube> attempt_listed(Random &random, Stats &stats) const;
};
@<Scatter the pieces that have no spot@>@;
@<Build a random cube around a state@>@;
@<Choose any state at all@>@;
@<Propose blindly@>@;
@<Propose a cube from the lists@>@;

@ The blind method could not be simpler: propose a random cube, and see. It works
far better than one might fear, because a thin layer near home is easy to test for
(nearly every cube has an xcross that is too deep already), and the layers that are hard to
test for are thick. For two adjacent slots, the attempts follow from the census, and the
lookups are the average of 300 draws (of 10, at depth~12) without a complete table,
from \.{make bench-exactdepth}:
\table{#\hfil\quad&&\hfil#\quad}{depth&6&7&8&9&10&11&12\cr\rule
attempts for one cube&5,146&451&44&5.5&1.7&5.1&10,265\cr
thousands of lookups&23&3.2&2.9&4.3&7.8&26&37,000\cr}
Only depth~12 is both rare and hard. Each of its ten thousand attempts needs a
search for a solution of eleven moves, unless a complete table can answer; then a draw
takes a few hundred lookups, besides one |is_deepest| for each attempt.

@ A cube has depth~$D$ when no target is within $D-1$ moves and some target is within~$D$. Most attempts
can be rejected on the first target's state alone, before we have troubled to make a cube of it. That
state is drawn as if the cube were already turned for the target, with the cross on face~3, the bottom,
and the first slot at the front right; |surround| will turn it back.

At depth~12 we first ask \web{complete: is_deepest}, if there is a table to ask. That short cut keeps
our promise about seeds. It rejects just the states that the next test would reject, and no random
number is drawn between the two.

@<Propose blindly@>=
std::optional<Cube> Sampler::attempt_blind(Random &random, Stats &stats) const {
  const XXCross state = random_state(random);
  const int gap = stance_of(targets[0].slots).gap;
  const CompleteTable *table = bounds.complete[gap];
  if (depth == greatest_depth[2] && table != nullptr && !table->is_deepest(state)) return std::nullopt;
  const Target as_seen{3, static_cast<SlotSet>(pairs == 0 ? 0 : 1 | 1 << gap)};
  const CrossSearch first(bounds, pieces_in(state, gap), as_seen);
  if (first.within(depth - 1, job, stats)) return std::nullopt;
  if (targets.size() == 1 && !first.within(depth, job, stats)) return std::nullopt;
  const Cube cube = surround(state, targets[0], random);
  const Pieces pieces = pieces_of(cube);
  for (std::size_t t = 1; t < targets.size(); t++)
    if (within(pieces, targets[t], depth - 1, stats)) return std::nullopt;
  for (const Target &target : targets)
    if (within(pieces, target, depth, stats)) return cube;
  return std::nullopt;
}

@ A random state is a random cross and four random spots, the digits of a number
below $24^4$. The spots are drawn again until no two pieces share a place, and
since every cross leaves equal room, all states are equally likely. A goal with
fewer pairs ignores the rest, which is fair because each of its states can be
extended in equally many ways.

@<Choose any state at all@>=
XXCross random_state(Random &random) {
  const auto number = static_cast<int>(random.below(std::uint64_t{16} * placement_count));
  const Cross cross = Tracker::get().unflipped(number / 16) + number % 16;
  while (true) {
    const auto n = static_cast<unsigned>(random.below(331776));
    const Pair first{static_cast<Spot>(n % 24), static_cast<Spot>(n / 24 % 24)};
    const Pair second{static_cast<Spot>(n / 576 % 24), static_cast<Spot>(n / 13824)};
    const unsigned one = 1U << first.edge / 2, two = 1U << second.edge / 2;
    if (((one | two) & occupied(cross)) == 0 && one != two && first.corner / 3 != second.corner / 3)
      return XXCross{cross, first, second};
  }
}

@* Drawing from a list. For an xxcross of depth~1 the blind method would need more than a billion
attempts, so there we pick the state from a list of the layer. For one target that
is all.

With several targets we pick from all their lists laid end to end, so that every
entry of every list has the same chance. Two things can go wrong. The cube may be nearer than~$D$ to
some other target, and then we reject it. Or it may be at depth~$D$ for two targets. Such a cube is on
two lists, and would be proposed twice as often as a cube that is on one.

We take the extra chance away by accepting a cube only when it came from the {\it first\/} list that it
is on. That is, the targets before the chosen one must be further than~$D$, and those after it no
nearer. Say that we want a cross of depth~5, white or green, in that order. A cube with both at~5 is
accepted from the white list, and rejected from the green. A cube with green at~5 and white at~6 is
accepted from the green list, the only one that it is on. Each has one chance. The device is Richard
Karp and Michael Luby's.
@^Karp, Richard@>@^Luby, Michael@>

At the greatest depth there is, an acceptable cube is that far from every target,
so only the first list can succeed, and we spare ourselves the others.
\figure{2}{The cubes at depth $D$ from each of two targets. Those in the overlap
are accepted from the first list only.}

@<Propose a cube from the lists@>=
std::optional<Cube> Sampler::attempt_listed(Random &random, Stats &stats) const {
  const auto list = [&](std::size_t t) { return layers[stance_of(targets[t].slots).gap]; };
  const std::size_t lists = depth == greatest_depth[pairs] ? 1 : targets.size();
  std::uint64_t total = 0;
  for (std::size_t t = 0; t < lists; t++) total += list(t)->size();
  std::size_t chosen = 0, n = random.below(total);
  while (n >= list(chosen)->size()) n -= list(chosen++)->size();
  const Cube cube = surround((*list(chosen))[n], targets[chosen], random);
  const Pieces pieces = pieces_of(cube);
  for (std::size_t t = 0; t < targets.size(); t++)
    if (t != chosen && within(pieces, targets[t], t < chosen ? depth : depth - 1, stats))
      return std::nullopt;
  return cube;
}

@* The other pieces. A state tells the spots of four, six or eight pieces. We
write those down, and mark the other pieces as being |nowhere| yet.

@<Build a random cube around a state@>=
Pieces Sampler::pieces_in(XXCross state, int gap) const {
  Pieces pieces{};
  pieces.edge.fill(nowhere);
  pieces.corner.fill(nowhere);
  std::copy_n(spots_of(state.cross).begin(), 4, pieces.edge.begin() + first_cross_edge);
  for (int k = 0; k < pairs; k++) {
    const Pair pair = k == 0 ? state.first : state.second;
    pieces.edge[first_slot_edge + k * gap] = pair.edge;
    pieces.corner[first_slot_corner + k * gap] = pair.corner;
  }
  return pieces;
}

@ A cube put together at random can be solved only one time in twelve. As
\web{cubepos: require_solvable} shows, its flips must add up to a multiple of two, its twists to a
multiple of three, and its edges and corners must have the same parity. We mend
it with pieces that belong in the top layer, which are never among ours: edge~0
and corner~0 take whatever flip and twist are owing, and if the parities
disagree, edges 0 and~1 change places. Exactly $2\cdot3\cdot2$ assemblies are
mended into each solvable cube, so these stay equally likely. All this is done with the
cube turned for the target, so last of all we turn it back to the way that the user holds it.

@<Build a random cube around a state@>=
Cube Sampler::surround(XXCross state, Target target, Random &random) const {
  const Stance stance = stance_of(target.slots);
  Pieces pieces = pieces_in(state, stance.gap);
  Cube cube;
  scatter(pieces.edge, 2, cube.edge, cube.flip, random);
  scatter(pieces.corner, 3, cube.corner, cube.twist, random);
  if (parity(cube.edge) != parity(cube.corner))
    std::swap(cube.edge[pieces.edge[0] / 2], cube.edge[pieces.edge[1] / 2]);
  return conjugate(cube, inverse_symmetry(compose_symmetries(holding(target.face), turning(stance.slot))));
}

@ Edges and corners are scattered alike, save for the number of |ways| in which they can sit. Each piece
without a spot takes one of the |vacant| places and one of the ways, all equally likely, and that place
is struck off. Piece~0 comes last, when we know what is |owing|: if the other corners' twists add up
to~7, it gets~2. (We count down from~24, a multiple of both 2 and~3 that is large enough to leave no
negative number.)

@<Scatter the pieces that have no spot@>=
constexpr Spot nowhere = 255;
using Bytes = std::span<std::uint8_t>;
void scatter(Bytes spots, int ways, Bytes pieces, Bytes turns, Random &random) {
  unsigned taken = 0;
  for (Spot spot : spots)
    if (spot != nowhere) taken |= 1U << spot / ways;
  std::array<int, 12> vacant{};
  int count = 0, owing = 24;
  for (int place = 0; place < 24 / ways; place++)
    if ((taken >> place & 1) == 0) vacant[count++] = place;
  for (int piece = 24 / ways - 1; piece >= 0; piece--) {
    if (spots[piece] == nowhere) {
      const int choice = piece == 0 ? owing % ways : static_cast<int>(random.below(count * ways));
      spots[piece] = static_cast<Spot>(vacant[choice / ways] * ways + choice % ways);
      vacant[choice / ways] = vacant[--count];
    }
    pieces[spots[piece] / ways] = piece;
    turns[spots[piece] / ways] = spots[piece] % ways;
    owing -= spots[piece] % ways;
  }
}

@ The attempts are made by \web{rejection: first_accepted}, which gives up on a case that is too rare.

@<Try until a cube is accepted@>=
Cube draw_at_depth(const Bounds &bounds, const LayerLists &layers, const CrossGoal &goal,
                   int depth, Random &random, const Job &job, Stats &stats) {
  require_depth(goal, depth);
  const std::vector<Target> targets = targets_of(goal);
  const bool listed = is_listed(goal.pairs, depth);
  return cube_of(first_accepted(depth, random, job, stats,
                                [&](Random &stream, const Job &timed, Stats &spent) {
    const Sampler sampler{bounds, layers, targets, goal.pairs, depth, timed};
    const auto cube = listed ? sampler.attempt_listed(stream, spent) : sampler.attempt_blind(stream, spent);
    return cube ? std::optional(permutation_of(*cube)) : std::nullopt;
  }));
}

@* Testing. Is the sampler fair? Pearson's $\chi^2$ compares how often each of $n$ outcomes came up with
how often it should have: it is the sum over the outcomes of $({\it seen}-{\it expected})^2/{\it expected}$.
For a fair sampler it has mean $n-1$ and variance $2(n-1)$; we return its distance from the mean in standard
deviations.

@<Measure uniformity@>=
using Tally = std::map<std::array<int, 5>, int>;
static double surprise(const Tally &tally, int outcomes, int draws) {
  const double expected = 1.0 * draws / outcomes;
  double chi_square = expected * (outcomes - static_cast<int>(tally.size()));
  for (const auto &entry : tally) chi_square += std::pow(entry.second - expected, 2) / expected;
  return (chi_square - (outcomes - 1)) / std::sqrt(2.0 * (outcomes - 1));
}

@ We try each method on a layer whose size we know, the 2,286 adjacent xxcrosses of depth~3 and the 34,966
crosses of depth~7. We |draw| many cubes, and |surprise_of_states| tallies them by the state of the goal's
pieces. Then we put the obvious sampler, which makes random moves, to the same test. It fails by a mile.

@<Catch the obvious sampler in the act@>=
TEST(exactdepth, is_fair_unlike_a_random_walk) {
  const CrossGoal goal{2, {3}, 3};
  const std::vector<Cube> cubes = draw(goal, 3, 40000);
  EXPECT_LT(std::abs(surprise_of_states(cubes, 2, 2286)), 4);
  EXPECT_LT(std::abs(surprise_of_states(draw({0, {3}, 0}, 7, 175000), 0, 34966)), 4);
  std::vector<Cube> walked;
  Random random(1);
  while (walked.size() < cubes.size()) {
    Cube cube;
    for (int i = 0; i < 3; i++) cube = cube * cube_of(static_cast<Move>(random.below(18)));
    if (depth_of(cube, goal) == 3) walked.push_back(cube);
  }
  EXPECT_GT(surprise_of_states(walked, 2, 2286), 40);
}

@* Exercises. How many blind attempts would it take, on average, to draw an xcross of depth~10 for
one slot? The census is in figure~1 of \web{xcross: Purpose}.
\answer{Of 72,990,720 states, 36,022 have that depth: one in 2,026. Listing them takes one pass over
the table, after which no attempt is wasted.}

@ Among the cubes whose better cross, of white and green, has depth~5, a share~$p$ have both at~5. Drop the
rule of the first target, and accept any proposal that has no nearer target. Predict the share among the
cubes drawn, and then measure it.
\answer{Those cubes get two chances and the others one, so the share becomes $2p/(1+p)$. In 20,000
cubes of each kind, $p$ is 0.17 and the share drawn is 0.29, as predicted.
\changefile{exactdepth-overlap}}

@* Not printed.

@(exactdepth.h@>=
#pragma once
#include "crosssearch.h"
namespace cw {
@<Declare the draw@>@;
}

@
@(exactdepth.cpp@>=
#include "exactdepth.h"
#include <algorithm>
#include "rejection.h"
#include "symmetry.h"
namespace cw {
@<Say which layers are listed, and list one@>@;
@<Refuse a depth that does not exist@>@;
namespace {
@<Define the sampler@>@;
}
@<Try until a cube is accepted@>@;
}

@ We draw at every depth, and the plain search says what we have drawn. A twelve would take it seconds.

@(exactdepth_test.cpp@>=
#include "exactdepth.h"
#include <gtest/gtest.h>
#include <cmath>
#include <map>
#include <set>
#include "plaincross.h"
using namespace cw;
@<Draw for the tests@>@;
TEST(exactdepth, the_plain_search_confirms_every_depth) {
  for (SlotSet slots : {0, 2, 9, 10}) {
    const PlainCross plain(slots);
    const int pairs = std::popcount(slots);
    for (int depth = 0; depth <= std::min(11, greatest_depth[pairs]); depth++) {
      const Cube cube = draw({pairs, {depth % 6}, slots}, depth, 1).at(0);
      EXPECT_NO_THROW(require_solvable(cube));
      EXPECT_EQ(plain.depth_of(held(cube, depth % 6)), depth);
    }
  }
}
@<Measure uniformity@>@;
static double surprise_of_states(const std::vector<Cube> &cubes, int pairs, int outcomes) {
  Tally tally;
  for (const Cube &cube : cubes) {
    const Pieces p = pieces_of(cube);
    const int cross = static_cast<int>(Tracker::get().xcross_of(p, 3, 0).cross), on = pairs / 2;
    tally[{cross, on * p.edge[8], on * p.corner[4], on * p.edge[9], on * p.corner[5]}]++;
  }
  return surprise(tally, outcomes, static_cast<int>(cubes.size()));
}
@<Catch the obvious sampler in the act@>@;

@ The tests need the tables and the lists fetched for them.

@<Draw for the tests@>=
static Bounds bounds_for(int pairs) {
  static const DepthTable cross = DepthTable::cross(Job()), xcross = DepthTable::xcross(Store(), Job());
  return Bounds{pairs == 0 ? &cross : &xcross};
}
static std::vector<Cube> draw(const CrossGoal &goal, int depth, int count, const Job &job = Job()) {
  const Bounds bounds = bounds_for(goal.pairs);
  std::array<Layer, 3> lists;
  for (const Target &target : targets_of(goal)) {
    const int gap = stance_of(target.slots).gap;
    if (!is_listed(goal.pairs, depth) || !lists[gap].empty()) continue;
    lists[gap] = gap == 0 ? layer_of(*bounds.depths, depth) : Database(Store(), gap).layer(depth, Job());
  }
  std::vector<Cube> cubes;
  Stats stats;
  for (int k = 0; k < count; k++) {
    Random random(1, k);
    cubes.push_back(draw_at_depth(bounds, {&lists[0], &lists[1], &lists[2]}, goal, depth, random, job, stats));
  }
  return cubes;
}
static int depth_of(const Cube &cube, const CrossGoal &goal) {
  Stats stats;
  int depth = -1;
  solve_cross(bounds_for(goal.pairs), cube, goal, Listing(), Job(), stats,
              [&](const CrossSolution &found) { depth = static_cast<int>(found.moves.size()); });
  return depth;
}

@ With many targets, no other may be nearer. In a last layer only the first list is used.

@(exactdepth_test.cpp@>=
TEST(exactdepth, the_depth_is_the_least_over_all_targets) {
  for (int pairs = 0; pairs <= 2; pairs++)
    for (int depth : {1, 5, 6, 7 + pairs}) {
      const CrossGoal goal{pairs, {0, 3, 2}, any_slots};
      for (const Cube &cube : draw(goal, depth, 5)) EXPECT_EQ(depth_of(cube, goal), depth);
    }
  const CrossGoal two_colours{0, {0, 3}, 0};
  EXPECT_EQ(depth_of(draw(two_colours, 8, 1)[0], two_colours), 8);
}

// The pieces outside the goal are uniform too.
TEST(exactdepth, the_other_pieces_are_random) {
  Tally edges, corners;
  for (const Cube &cube : draw({2, {3}, 3}, 0, 20000)) {
    const Pieces pieces = pieces_of(cube);
    edges[{pieces.edge[0], pieces.edge[1], pieces.edge[11]}]++;
    corners[{pieces.corner[0], pieces.corner[7]}]++;
  }
  EXPECT_LT(std::abs(surprise(edges, 12 * 10 * 8, 20000)), 4);
  EXPECT_LT(std::abs(surprise(corners, 18 * 15, 20000)), 4);
}

// Without the rule of the first target, nearly twice as many cubes would have both crosses at~5.
TEST(exactdepth, a_cube_with_two_targets_has_one_chance) {
  const auto cross = [](const Cube &cube, int face) {
    return bounds_for(0).depths->depth_of(Tracker::get().xcross_of(pieces_of(cube), face, 0));
  };
  int drawn = 0, natural = 0;
  for (const Cube &cube : draw({0, {0, 2}, 0}, 5, 20000)) drawn += cross(cube, 0) == cross(cube, 2);
  Random random(2);
  for (int seen = 0; seen < 20000;) {
    const Cube cube = random_cube(random);
    if (std::min(cross(cube, 0), cross(cube, 2)) != 5) continue;
    seen++;
    natural += cross(cube, 0) == cross(cube, 2);
  }
  EXPECT_GT(natural, 2000);
  EXPECT_NEAR(drawn, natural, 300);
}

// A practice case's address holds only its seed, so one cube of each method is pinned for good.
TEST(exactdepth, a_seed_names_one_cube) {
  const CrossGoal goal{2, {0}, adjacent_slots};
  Job job = on_threads(4);
  EXPECT_EQ(draw(goal, 6, 20, job), draw(goal, 6, 20));
  EXPECT_EQ(stickers_of(draw(goal, 4, 1)[0]),
            "FFRBUBBRFLRFDRFBBRUUUUFLRDDURLFDDUUDDLLRLLFUBDDLLBFBBR");
  EXPECT_EQ(stickers_of(draw(goal, 9, 1)[0]),
            "RDLDUFFBLBUFFRULLFDRUDFLUUBBRDRDBBRDFFLLLLRDRUBUBBURFD");
}
TEST(exactdepth, a_thousand_draws_are_distinct) {
  for (int depth : {1, 9}) {
    std::set<std::string> seen;
    for (const Cube &cube : draw({2, {0}, adjacent_slots}, depth, 1000)) seen.insert(stickers_of(cube));
    EXPECT_EQ(seen.size(), 1000U);
  }
}
TEST(exactdepth, there_is_never_a_substitute) {
  EXPECT_THROW(require_depth({1, {0}, 1}, 11), Failure);
  EXPECT_THROW(require_depth({3, {0}, any_slots}, 5), Failure);
  Job job;
  job.deadline = Clock::now() + std::chrono::milliseconds(50);
  EXPECT_THROW(draw({2, {0, 1, 2, 3, 4, 5}, any_slots}, 12, 1, job), Failure);
}

@ One draw of an xxcross in the back slots, at each depth, without the complete tables.

@(exactdepth_bench.cpp@>=
#include "exactdepth.h"
#include <benchmark/benchmark.h>
using namespace cw;
static void draw(benchmark::State &state) {
  static const DepthTable table = DepthTable::xcross(Store(), Job());
  const int depth = static_cast<int>(state.range(0));
  const Layer layer = is_listed(2, depth) ? Database(Store(), 1).layer(depth, Job()) : Layer();
  const CrossGoal goal{2, {0}, adjacent_slots};
  Random random(1);
  Stats stats;
  while (state.KeepRunning())
    draw_at_depth(Bounds{&table}, {nullptr, &layer, nullptr}, goal, depth, random, Job(), stats);
  state.counters["lookups"] = benchmark::Counter(stats.lookups, benchmark::Counter::kAvgIterations);
}
BENCHMARK(draw)->DenseRange(1, 11)->Iterations(300)->Unit(benchmark::kMillisecond);
BENCHMARK(draw)->Arg(12)->Iterations(10)->Unit(benchmark::kMillisecond);
