@i prelude.w
\chapter{cases}{Scrambles and censuses}

@* Purpose. A speedcuber who practises the start of a solve wants a cube whose
best xxcross takes exactly nine moves, and a way to get the real cube into that
state.
\begintt
Scramble s = solver.scramble({.goal = Goal::xxcross, .depth = 9, .seed = 1});
\endtt
No one solver can provide both. The solver for crosses can choose the cube,
but knows only a few of its pieces; the two-phase solver can reach any cube,
but knows nothing of crosses. They meet here.
\figure{1}{The cube is chosen first. The moves that make it, and the moves
that answer it, are both worked out from the cube.}
The order matters. A scramble made by turning faces at random favours some
cubes over others, and one made by undoing an answer shows that answer,
backwards, to anybody who looks at its end. Ours is merely some full-length
way to make a cube that was chosen fairly beforehand.

@ We call a cube drawn for practice a {\it case}. Case number~$k$ of seed~$s$
draws its random numbers from a stream of its own, |Random(s, k)|. It does not
depend on the cases before it, so threads and machines can share out a batch in
any way and get the same cubes. For the {\it text\/} of the scramble to be the
same too, it always comes from the small two-phase tables, which everybody has.

@(cases.cpp@>=
#include <algorithm>
#include "phase1sweep.h"
#include "random.h"
#include "solver.h"

namespace cubeweb {
@<State the question that a case poses@>@;
@<Draw a cube at an exact distance@>@;
@<Make a scramble@>@;
@<Take a census@>@;
}

@* The question. A case is something to be solved, so its options are turned
into those for solving it, and checked by the same rules. Only the default
slots differ. Someone who wants the best start will take any slots; someone
who practises usually drills the same ones.

@<State the question that a case poses@>=
static SolveOptions question_of(const ScrambleOptions &options) {
  SolveOptions question = {options.goal, options.colors, options.slots,
                           options.metric};
  if (options.slots.empty() && options.goal == Goal::xcross)
    question.slots = "FR";
  if (options.slots.empty() && options.goal == Goal::xxcross)
    question.slots = "adjacent";
  check_goal(question);
  if (options.depth.value_or(0) < 0) misuse("a depth cannot be negative");
  return question;
}

static void check_depth(const ScrambleOptions &options, int deepest) {
  if (options.depth.value_or(0) <= deepest) return;
  misuse("no case has depth " + std::to_string(*options.depth) +
         ": the deepest for the goal " + std::string(name_of(options.goal)) +
         " is " + std::to_string(deepest));
}

@ A depth that does not exist is refused before any drawing starts. No cube
needs more than 20 moves, as Rokicki, Kociemba, Davidson and Dethridge proved
in 2010, and none needs more than 12 to reach the domino group of \web{kocsymm},
where phase one ends. The small two-phase tables are fetched first so that the
tables for crosses, which adapt to the memory that is left, leave room for them.

@<State the question that a case poses@>=
static void fetch_for(const ScrambleOptions &options,
                      const SolveOptions &question, const Call &call) {
  const Shelf &shelf = call.shelf;
  const cw::Job &job = call.fetching;
  if (options.goal == Goal::pocket) {
    const cw::Pocket &pocket = shelf.pocket(options.metric, job);
    return check_depth(options, int(pocket.census().size()) - 1);
  }
  shelf.small_two_phase(job);
  if (is_cross(options.goal)) {
    const cw::CrossGoal goal = cross_goal(question, cw::Position());
    if (options.depth) shelf.crosses.prepare(goal, *options.depth, job);
    else shelf.crosses.prepare(goal, job);
  } else if (options.depth || options.goal == Goal::domino) {
    check_depth(options, options.goal == Goal::domino ? 12 : 20);
    shelf.two_phase(job);
  }
}

void Solver::prepare(const ScrambleOptions &options,
                     const Control &control) const {
  const Call call(*state_, control);
  guarded([&] { fetch_for(options, question_of(options), call); });
}

@* An exact distance. The solvers for crosses and for the $2\times2\times2$
can draw a case of a given depth themselves. The two-phase solver cannot, but
anything that finds all the optimal solutions can be made to.

Choose a sequence of $d$ moves, every sequence being equally likely, and take
the cube that it solves. This is not yet fair. The cube may have a shorter
solution; and a cube with six solutions of length~$d$ is six times as likely
to come up as a cube with one. So we list the cube's optimal solutions, and
{\it keep it only if our sequence is the first of them in dictionary order}.
Now every cube at distance~$d$ is kept for exactly one sequence, and no other
cube for any. The draw is uniform.

\figure{2}{Two sequences that solve one cube, and one that solves another.
Keeping only the first for each gives the two cubes equal chances.}

@ The sequences are those that a search would try, with no face turned twice
running and commuting turns in one order only. It would not do to pick each move
from those allowed, since some moves allow 15 successors and others only 12. We
pick from all 18, and start afresh at every violation; then each sequence has
the same chance, $18^{-d}$, at every try.

@<Draw a cube at an exact distance@>=
static cw::Moves random_sequence(int length, cw::Random &random) {
  cw::Moves moves;
  while (int(moves.size()) < length) {
    const auto move = cw::Move(random.below(cw::move_count));
    if (moves.empty() || (cw::moves_after(moves.back()) >> move & 1) != 0)
      moves.push_back(move);
    else moves.clear();
  }
  return moves;
}

@ For the goal |domino| the sequence need not end at the solved cube but at
any member of the domino group, and to be fair to the other pieces that member
must be random. It has nothing twisted or flipped, its four middle edges stay in
the middle layer, and its two permutations have the same parity.

@<Draw a cube at an exact distance@>=
static cw::Cube random_domino(cw::Random &random) {
  cw::Cube cube;
  std::span<std::uint8_t> outer(cube.edge.data(), 8);
  std::span<std::uint8_t> middle(cube.edge.data() + 8, 4);
  random.shuffle(cube.corner);
  random.shuffle(outer);
  random.shuffle(middle);
  if (cw::parity(cube.corner) != cw::parity(cube.edge))
    std::swap(cube.edge[0], cube.edge[1]);
  return cube;
}

@ The method is quick while most sequences are optimal, and for the whole cube
that holds as far as anyone has the patience to search. The domino's space is
much smaller, and from depth~8 on its sequences far outnumber its cases. But
by then the cases are common enough to be met by drawing cubes at random.

@<Draw a cube at an exact distance@>=
static cw::Cube cube_at_depth(Goal goal, int depth, cw::Random &random,
                              const cw::Job &job, Call &call) {
  const cw::TwoPhase &solver = call.shelf.two_phase(call.fetching);
  const bool domino = goal == Goal::domino;
  while (domino && depth >= 8) {
    job.check();
    const cw::Cube cube = cw::random_cube(random);
    const auto best = solver.solve_domino(cube, cw::Wish(), job, call.stats);
    if (int(best[0].moves.size()) == depth) return cube;
  }
  const cw::Wish all = {depth, {}, true, 1000000};
  while (true) {
    job.check();
    const cw::Moves moves = random_sequence(depth, random);
    const cw::Cube end = domino ? random_domino(random) : cw::Cube();
    const cw::Cube cube = end * cw::cube_of(cw::inverse(moves));
    @<If |moves| is the first optimal solution of |cube|, return the cube@>;
  }
}

@ The list comes shortest first. It is never empty, since |moves| is a
solution.

@<If |moves| is the first optimal solution of |cube|, return the cube@>=
const auto found = domino ? solver.solve_domino(cube, all, job, call.stats)
                          : solver.solve(cube, all, job, call.stats);
cw::Moves first = found[0].moves;
for (const cw::Solution &other : found)
  if (other.moves.size() == first.size())
    first = std::min(first, other.moves);
if (first == moves) return cube;

@* The scramble. Some depths exist but are too rare, or too dear to prove, to
be found in a lifetime. Unless the caller has set a limit, we allow a minute;
then the call fails. It never settles for a case of another depth.

@<Make a scramble@>=
static cw::Cube draw(const ScrambleOptions &options,
    const SolveOptions &question, cw::Random &random, Call &call) {
  if (options.goal == Goal::pocket)
    return call.shelf.pocket(options.metric, call.fetching)
        .draw(random, options.depth);
  if (!options.depth) return cw::random_cube(random);
  cw::Job job = call.start_search();
  if (!job.deadline) job.deadline = cw::Clock::now() + std::chrono::minutes(1);
  if (!is_cross(options.goal))
    return cube_at_depth(options.goal, *options.depth, random, job, call);
  return call.shelf.crosses.draw(cross_goal(question, cw::Position()),
                                 *options.depth, random, job, call.stats);
}

@ Here are the three steps of Figure~1: draw the cube, find moves that make it,
and answer it. The answer is found from the cube that the printed moves really
make, so comparing its length with the depth checks the whole chain. A cube
drawn with no goal but to be solved is the exception: its optimal solution would
take far too long, so its answer is just the scramble undone, and is not called
optimal.

@<Make a scramble@>=
static Scramble scramble_for(const ScrambleOptions &options, Call &call) {
  SolveOptions question = question_of(options);
  fetch_for(options, question, call);
  cw::Random random(options.seed ? *options.seed : cw::fresh_seed(),
                    options.index);
  const cw::Cube cube = draw(options, question, random, call);
  const bool pocket = options.goal == Goal::pocket;
  const cw::Job &job = call.fetching;
  const cw::Moves moves =
      pocket ? call.shelf.pocket(options.metric, job).scramble_for(cube, random)
             : call.shelf.small_two_phase(job).scramble_for(
                   cube, call.start_search());
  const cw::Position made = cw::position_of(cw::cube_of(moves), pocket ? 2 : 3);
  Solution answer = {cw::text_of(cw::inverse(moves)), int(moves.size()),
                     false, {}, {}};
  question.optimal = true;
  if (options.goal != Goal::cube || options.depth)
    answer = solutions_for(made, question, call).front();
  if (answer.length != options.depth.value_or(answer.length))
    throw Error(Code::internal, "a scramble missed its depth");
  return {cw::text_of(moves), Insider::cube_at(made), answer};
}

Scramble Solver::scramble(const ScrambleOptions &options,
                          const Control &control) const {
  Call call(*state_, control);
  return guarded([&] { return scramble_for(options, call); });
}

@* The census. How many cases are there of each depth? Each solver can count
its own. The one for crosses also says what each layer cost it, since there
the cost decides how deep one can count.

@<Take a census@>=
static std::vector<Layer> cross_census(const CensusOptions &options,
    const SolveOptions &question, Call &call) {
  const cw::CrossGoal goal = cross_goal(question, cw::Position());
  const cw::CrossCensus census = call.shelf.crosses.census(
      goal.pairs, goal.pairs == 0 ? 0 : goal.slots, options.depth,
      options.measure, call.start_search());
  std::vector<Layer> layers;
  for (const cw::CensusLayer &found : census.layers) {
    Layer &layer = layers.emplace_back();
    layer.count = found.count;
    if (!options.measure) continue;
    layer.bytes = found.bytes;
    layer.resident = found.resident;
    layer.seconds = found.seconds;
    if (found.load_factor > 0) layer.load_factor = found.load_factor;
  }
  return layers;
}

@ The larger spaces are refused: the whole cube has $4.3\times10^{19}$
positions, and nobody knows how many lie at depth~16.

@<Take a census@>=
static std::vector<Layer> census_of(const CensusOptions &options, Call &call) {
  const Goal goal = options.goal;
  const SolveOptions question =
      question_of({goal, {}, options.slots, options.metric, options.depth});
  if (goal == Goal::cube || goal == Goal::xxxcross || goal == Goal::f2l)
    misuse("the goal " + std::string(name_of(goal)) + " has too many cases "
           "to count; try domino, cross, xcross, xxcross or 2x2");
  if (is_cross(goal)) return cross_census(options, question, call);
  const int last = options.depth.value_or(20);
  const std::vector<std::uint64_t> counts = goal == Goal::domino
      ? cw::domino_census(call.start_search(), std::min(last, 12))
      : call.shelf.pocket(options.metric, call.fetching).census();
  std::vector<Layer> layers;
  for (const std::uint64_t count : counts)
    if (int(layers.size()) <= last) layers.emplace_back().count = count;
  return layers;
}

std::vector<Layer> Solver::census(const CensusOptions &options,
                                  const Control &control) const {
  Call call(*state_, control);
  return guarded([&] { return census_of(options, call); });
}

@* Testing. For every kind of goal, the scramble makes the cube, the cube has the
depth that was asked for, and the same seed and index give it again.

@(cases_test.cpp@>=
#include <gtest/gtest.h>
#include <map>
#include "cubeweb.h"

using namespace cubeweb;

static const Solver &solver() {
  static const Solver shared({.tables = Tables::small,
                              .table_dir = testing::TempDir() + "unused"});
  return shared;
}

TEST(cases, a_case_is_what_was_asked_for) {
  for (const Goal goal : {Goal::cube, Goal::domino, Goal::cross, Goal::pocket})
    for (const int depth : {0, 1, 5, 8}) {
      ScrambleOptions options = {.goal = goal, .depth = depth, .seed = 7};
      const Scramble drawn = solver().scramble(options);
      const Cube cube = Cube::read(drawn.moves, {.size = drawn.cube.size()});
      EXPECT_EQ(cube.facelets(), drawn.cube.facelets());
      EXPECT_EQ(solver().solve(cube, {.goal = goal})[0].length, depth);
      EXPECT_EQ(solver().scramble(options).moves, drawn.moves);
      options.index = 1;
      if (depth < 5) continue;
      EXPECT_NE(solver().scramble(options).moves, drawn.moves);
    }
}

TEST(cases, a_depth_that_does_not_exist_is_refused) {
  for (const Goal goal : {Goal::cube, Goal::domino, Goal::cross, Goal::pocket})
    EXPECT_THROW(solver().scramble({.goal = goal, .depth = 21}), Error);
}
@<Test that seeds keep their cubes@>@;
@<Test that the draw is uniform@>@;

@ People write seeds down, and send one another links that hold them. So the
cube that a seed gives is part of what we promise, and these are on record. A
change that fails this test may be perfectly fair, and is still a broken
promise.

@<Test that seeds keep their cubes@>=
TEST(cases, a_seed_keeps_its_cube) {
  const auto first = [](Goal goal, std::optional<int> depth) {
    const ScrambleOptions options = {.goal = goal, .depth = depth, .seed = 1};
    return solver().scramble(options).cube.facelets().substr(0, 24);
  };
  EXPECT_EQ(first(Goal::cube, {}), "FUBFULRBLUFLBRBFUUBRFUFU");
  EXPECT_EQ(first(Goal::pocket, {}), "RDULUBBRRFDLLUDFUFLFRBDB");
  EXPECT_EQ(first(Goal::cube, 9), "LRFDUFBULUUDBRDBLDDRFLFD");
  EXPECT_EQ(first(Goal::domino, 5), "LDDDURUDBDBRURLLFDRLRRFL");
}

@ The census says that 50 cases lie two moves from the domino group. We tell
them apart by listing all their optimal solutions, and draw 1000. Some cases
have more solutions than others, so without the rule of dictionary order the
counts would be far from equal. With it, $\chi^2$ on 49 degrees of freedom
should exceed 85 only once in a thousand seeds.

@<Test that the draw is uniform@>=
TEST(cases, domino_cases_are_equally_likely) {
  EXPECT_EQ(solver().census({.goal = Goal::domino, .depth = 2})[2].count, 50U);
  std::map<std::string, int> seen;
  ScrambleOptions options = {.goal = Goal::domino, .depth = 2, .seed = 1};
  const SolveOptions all = {.goal = Goal::domino, .max_length = 2, .count = 99};
  for (; options.index < 1000; options.index++) {
    std::string name;
    for (const Solution &s : solver().solve(solver().scramble(options).cube, all))
      name += s.moves + ",";
    seen[name]++;
  }
  double chi_square = 0;
  for (const auto &[name, count] : seen)
    chi_square += (count - 20.0) * (count - 20.0) / 20;
  EXPECT_EQ(seen.size(), 50U);
  EXPECT_LT(chi_square, 85);
}

@* Index.
