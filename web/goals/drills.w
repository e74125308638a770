\chapter{drills}{Dealing the cases of any goal}
\after{exactdepth masksolver counting}

@* Purpose. A cuber who can plan seven moves wants scrambles whose best oriented xcross takes just seven. The
sampler of \web{exactdepth} deals crosses of an exact depth, and this chapter does the same for any question.

The promises are the same too. Every member of the puzzle's group whose shortest solution has just that length
is equally likely. If none is found in time, there is an error and never a substitute. And a seed names the same
cube for everybody, so nothing below may depend on which tables the solver happens to have.

@<Declare the drills@>=
class Drills {
public:
  explicit Drills(const MaskSolver &owner) : solver(owner) {}
  Permutation draw(int depth, std::span<const Grip> grips, bool centres_home, Random &random,
                   const Job &job, Stats &stats) const;
private:
  struct Sampler;
  using Looks = std::vector<Painting>;
  const std::vector<Looks> &layers_at(int depth, const Job &job) const;
  const MaskSolver &solver;
  mutable std::mutex mutex;
  mutable std::map<int, std::vector<Looks>> layers; // by depth, then branch
};

@* Three ways to propose a cube. As in \web{rejection}, we propose cubes at random until one is accepted. There
are three ways to make such an attempt.
\point {\it Blindly.} Take any member of the group, solve it, and keep it if its depth is right. For our goal at
depth~7 that succeeds once in 114 attempts. It is best for the thick layers in the middle.
\point {\it By a walk.} Take any cube that is at the goal, and any canonical sequence of seven moves (one that
the search would try), and undo the sequence. The result is at most seven moves deep, and often just seven. But
a cube with many solutions would come up too often. One that we dealt has the two solutions
\alg{L' F2 L2 U2 B U' B2} and \alg{L' F2 L2 U2 B' U' B2}, so two walks lead to it. Therefore we keep a cube only
if our target and our sequence are the very first that the solver gives for it. The second of those walks is
refused, and each cube has just one way to be accepted. That succeeds once in 2.5 attempts.
\point {\it From a list.} The last layers are thin, and neither way finds them. If the space is small we sweep
it, and list the layer. We take any look on the list and any cube that has it, and keep that if our target is
the first that the solver gives.
\smallskip\noindent
Each way gives every case the same chance, so we may mix them as we please.

@<Declare the sampler@>=
struct Drills::Sampler {
  struct Source {
    MaskTarget target;
    const Looks *looks;
    double weight; // the number of cubes that have those looks
    Permutation unpaint; // on the left of such a cube
  };
  const MaskSolver &solver;
  std::span<const Grip> grips;
  int depth;
  bool centres_home;
  std::vector<Source> sources = {}; // none, to draw blindly
  int walk = 0;
  double heaviest = 0, total = 0;
  void start_from(const std::function<const Looks &(std::size_t)> &looks_of_branch);
  std::optional<Permutation> attempt(Random &random, const Job &job, Stats &stats) const;
};

@ The last two ways share their code. Both start from a |Source|, a list of looks for some target, and then
|walk| some moves. For a walk the list is that of the goal's ends, and the moves are as many as the depth; for a
listed layer there are no moves. There is a source for each target that the group's members can reach. The moves
lead from any member to any other, so all have the same targets, and we ask for those of the solved cube.
A branch's looks are those of repainted cubes (\web{question: Branches}). To undo that without leaving the group, we
find a member that looks as the repainted solved cube does, and take its inverse.

@<Choose where the proposals start@>=
void Drills::Sampler::start_from(const std::function<const Looks &(std::size_t)> &looks_of_branch) {
  sources.clear();
  heaviest = total = 0;
  for (const MaskTarget &target : solver.question.targets(Permutation(), grips)) {
    const Looks &looks = looks_of_branch(target.branch);
    const Question::Branch &branch = solver.question.branches[target.branch];
    const double weight = double(looks.size()) * branch.reach.cubes_per_look();
    const Painting solved = painted(branch.goal.mask, branch.repaint);
    Random any(0);
    const Permutation alike = solved == branch.goal.mask ? Permutation() : branch.reach.some_cube(solved, any);
    if (weight > 0) sources.push_back(Source{target, &looks, weight, inverse(alike)});
    heaviest = std::max(heaviest, weight);
    total += weight;
  }
}

@ An attempt proposes a cube and asks the solver about it. Slice moves may have carried its centres away from
home. A reader who names the faces by their centres would then see another case, perhaps of another depth; so
the caller may ask for |centres_home|.

@<Make one attempt@>=
std::optional<Permutation> Drills::Sampler::attempt(Random &random, const Job &job, Stats &stats) const {
  job.check();
  const Question &question = solver.question;
  const Source *source = sources.empty() ? nullptr : &sources[random.below(sources.size())];
  Permutation cube;
  Moves moves;
  if (source == nullptr) cube = question.puzzle->group.random_member(random);
  else @<Propose a |cube| from the |source|@>
  if (centres_home && !centres_are_home(cube)) return std::nullopt;
  const std::vector<MaskTarget> targets = question.targets(cube, grips);
  bool accepted = false;
  const auto name = [](const MaskTarget &one) { return std::tie(one.grip, one.branch, one.adjustment); };
  solver.search(targets, grips, {1, depth}, job, stats, [&](std::size_t t, const Moves &first, int length) {
    accepted = length == depth &&
        (source == nullptr || (name(targets[t]) == name(source->target) && (walk == 0 || first == moves)));
  });
  return accepted ? std::optional(cube) : std::nullopt;
}

@ Our goal has one source, the 9,258,883,200 cubes that look solved. But a question may have several, of unequal
weights, and to choose each equally often would favour the cubes of the lighter ones. So we go on with a source
only by chance, in proportion to its weight: always with the heaviest, and one time in three with a source that
has a third as many cubes. Then we undo the walk, the adjustment of the top, and the grip.

@<Propose a |cube| from the |source|@>= {
  const MaskTarget &target = source->target;
  const double scale = 1099511627776.0; // $2^{40}$
  if (double(random.below(std::uint64_t(scale))) >= scale * (source->weight / heaviest)) return std::nullopt;
  const Painting &look = (*source->looks)[random.below(source->looks->size())];
  moves = question.puzzle->moves.random_sequence(walk, random);
  cube = source->unpaint * question.branches[target.branch].reach.some_cube(look, random, job) *
         inverse(question.puzzle->moves.effect_of(moves));
  cube = conjugate(cube * top_turned(-target.adjustment), inverse_symmetry(grips[target.grip].symmetry()));
}

@* Choosing the way. A walk has as many outcomes, all equally likely, as there are cubes at the goal times
sequences. A blind attempt has as many as the group has members. Either has exactly one good outcome for each
case. So the way with fewer outcomes is the better, and we can tell which that is without a census. For our goal
it comes to comparing the sequences with the 4.7 billion looks: there are 1.4 billion of eight moves and 18
billion of nine, so we walk up to depth~8. The census confirms it: a case takes these attempts on average.
\table{#\hfil\quad&&\hfil#\quad}{depth&4&7&8&9&10&11&12\cr\rule
by a walk&1.5&2.5&3.7&9.1&112&68,773&$7\cdot10^{12}$\cr
blindly&164,852&114&13&2.3&2.1&98&$8\cdot10^8$\cr}
If the better way has had no luck after 300 attempts we turn to the lists, which also tell us for certain when
there is no such case. The table shows why the 300 is not critical: at every depth but the last, fewer are
usually enough, and at the last far more are needed. But we make lists only for spaces of up to 200 million
looks, whose sweep takes some 60 megabytes. So the 140 deepest oriented crosses are dealt from a list, while a
request for our goal at depth~12 runs out of time. The cubes that seeds name depend on both numbers.

@<Draw a case@>=
Permutation Drills::draw(int depth, std::span<const Grip> grips, bool centres_home, Random &random,
                         const Job &job, Stats &stats) const {
  const Question &question = solver.question;
  const MoveSet &moves = question.puzzle->moves;
  const Failure none(Code::usage, fmt::format("no case of {} has depth {}", question.name, depth));
  if (depth > MoveSet::longest || moves.sequences(depth) == 0) throw Failure(none);
  Sampler sampler = {solver, grips, depth, centres_home, {}, depth};
  sampler.start_from([&](std::size_t branch) -> const Looks & { return question.branches[branch].goal.looks; });
  if (moves.sequences(depth) == MoveSet::countless ||
      sampler.total * double(moves.sequences(depth)) >= question.puzzle->group.order()) sampler.sources.clear();
  const auto is_small = [](const Question::Branch &branch) { return branch.reach.looks() <= 2e8; };
  if (std::all_of(question.branches.begin(), question.branches.end(), is_small)) {
    for (int i = 0; i < 300; i++)
      if (const auto cube = sampler.attempt(random, job, stats)) return *cube;
    @<Turn to the lists, if the layer is thin@>@;
  }
  return first_accepted(depth, random, job, stats, [&](Random &stream, const Job &timed, Stats &spent) {
    return sampler.attempt(stream, timed, spent);
  });
}

@ A layer that is too thick to list is thick enough to be met by chance, so then we go on as before. We list
250,000 looks at most, which take 14 megabytes. A thicker layer is at least one part in 800 of its space.

@<Turn to the lists, if the layer is thin@>=
const std::vector<Looks> &lists = layers_at(depth, job);
if (!lists.empty()) {
  sampler.walk = 0;
  sampler.start_from([&](std::size_t branch) -> const Looks & { return lists[branch]; });
  if (sampler.sources.empty()) throw Failure(none);
}

@ A list is made once, by \web{counting: count_looks}, which sorts it so that it does not depend on how the
looks were numbered. Like the building of a table, this is not charged to the case.

@<List a thin layer@>=
const std::vector<Drills::Looks> &Drills::layers_at(int depth, const Job &job) const {
  const Clock::time_point began = Clock::now();
  const std::unique_lock<std::mutex> hold = lock_when_free(mutex, job);
  if (layers.count(depth) == 0) {
    std::vector<Looks> lists;
    std::size_t room = 250000;
    for (const Question::Branch &branch : solver.question.branches) {
      Tally tally = count_looks(solver.question, branch, depth, room, job.untimed());
      if (int(tally.layers.size()) > depth && tally.looks.empty()) {
        lists.clear();
        break;
      }
      room -= tally.looks.size();
      lists.push_back(std::move(tally.looks));
    }
    layers[depth] = std::move(lists);
  }
  job.excuse(began);
  return layers[depth];
}

@* Testing. Is the dealing fair? Pearson's $\chi^2$ compares how often each of $n$ outcomes came up with how
often it should have. For a fair sampler it has mean $n-1$ and variance $2(n-1)$; the |surprise| is its distance
from the mean in standard deviations.

@<Test each way of drawing@>=
static double surprise(const std::map<Painting, int> &seen, std::size_t outcomes, int draws) {
  const double expected = 1.0 * draws / double(outcomes);
  double chi_square = expected * (double(outcomes) - double(seen.size()));
  for (const auto &entry : seen) chi_square += std::pow(entry.second - expected, 2) / expected;
  return std::abs(chi_square - double(outcomes - 1)) / std::sqrt(2.0 * double(outcomes - 1));
}

@ We need a goal so small that every look will come up many times. The $1\times2\times2$ block has 78 looks at
depth~2, which are drawn by a walk; 2525 at depth~6, drawn blindly; and 24 at depth~7, which are often drawn
from the list. There is no depth~8.

@<Test each way of drawing@>=
TEST(drills, every_look_of_a_layer_is_equally_likely) {
  const MaskGoal block = choices_of({.home = "DL BL DBL"}, any_slots).at(0).goal;
  TablePool pool{Store()};
  const auto puzzle = std::make_shared<Puzzle>(MoveSet(face_turns(), Metric::htm));
  const MaskSolver solver(Question("block", {block}, puzzle, false), pool, Sizing());
  const auto counts = counts_of(count_looks(solver.question, solver.question.branches[0], 99, 0, Job()).layers);
  EXPECT_EQ(counts, (std::vector<std::uint64_t>{1, 9, 78, 590, 2922, 6523, 2525, 24}));
  const Drills drills(solver);
  const std::vector<Grip> grips(1);
  Random random(1);
  Stats stats;
  for (const auto &[depth, draws] : {std::pair(2, 4000), std::pair(6, 15000), std::pair(7, 500)}) {
    std::map<Painting, int> seen;
    for (int i = 0; i < draws; i++)
      seen[painted(block.mask, drills.draw(depth, grips, true, random, Job(), stats))]++;
    EXPECT_LE(seen.size(), counts[depth]);
    EXPECT_LT(surprise(seen, counts[depth], draws), 4) << depth;
  }
  EXPECT_THROW(drills.draw(8, grips, true, random, Job(), stats), Failure);
}

@* Exercises. The $1\times2\times2$ block has 12,672 looks, of which 78 are at depth~2 and 24 at depth~7. There
are 243 canonical sequences of two moves. How many attempts does a case of depth~2 take in each way? How often
does a draw at depth~7 turn to the list?
\answer{A walk takes $243/78$, about three, and blind attempts $12{,}672/78$, about 162. At depth~7 a blind
attempt succeeds once in 528, so 300 of them all fail with probability $(527/528)^{300}$, which is 0.57.}

@ Why do we turn to the lists after 300 attempts, and not after a tenth of a second?
\answer{The draw would still be fair. But how many attempts fit in that time depends on the machine and on the
solver's tables, and so would the cube that a seed names.}

@* Not printed.
@(drills.h@>=
#pragma once
#include "masksolver.h"
namespace cw {
@<Declare the drills@>@;
}

@
@(drills.cpp@>=
#include "drills.h"
#include <fmt/format.h>
#include "counting.h"
#include "parallel.h"
#include "rejection.h"
#include "symmetry.h"
namespace cw {
@<List a thin layer@>@;
@<Declare the sampler@>@;
@<Choose where the proposals start@>@;
@<Make one attempt@>@;
@<Draw a case@>@;
}

@ In a group small enough to list, with a fine goal and a coarse one, every whole cube must be equally likely.
@(drills_test.cpp@>=
#include <gtest/gtest.h>
#include <cmath>
#include "counting.h"
#include "drills.h"
#include "recipes.h"
using namespace cw;
@<Test each way of drawing@>@;
TEST(drills, every_cube_is_equally_likely) {
  const auto puzzle = std::make_shared<Puzzle>(MoveSet(plain_turns("U2 R2 F2"), Metric::htm));
  TablePool pool{Store()};
  const std::vector<MaskGoal> goals = {choices_of({.home = "UF UR URF UFL"}, 0).at(0).goal,
                                       choices_of({.home = "FR DR DFR"}, 0).at(0).goal};
  const MaskSolver solver(Question("either", goals, puzzle, false), pool, Sizing());
  const std::vector<Grip> grips(1);
  Random random(2);
  Stats stats;
  std::map<int, std::set<Painting>> cubes;
  for (int i = 0; i < 40000; i++) {
    const Permutation cube = puzzle->group.random_member(random);
    solver.solve(cube, grips, {}, Job(), stats, [&](auto &a) { cubes[a.length].insert(cube.from); });
  }
  for (const auto &[depth, all] : cubes) {
    std::map<Painting, int> seen;
    const int draws = 8 * int(all.size()) + 200;
    const Drills drills(solver);
    for (int i = 0; i < draws; i++) seen[drills.draw(depth, grips, true, random, Job(), stats).from]++;
    for (const auto &entry : seen) ASSERT_EQ(all.count(entry.first), 1U);
    EXPECT_LT(surprise(seen, all.size(), draws), 4) << depth;
  }
  EXPECT_GT(cubes.size(), 4U);
}
