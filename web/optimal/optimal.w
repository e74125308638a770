\chapter{optimal}{Proving that nothing is shorter}
\after{bundles search}

@* Finding and proving. To call a solution {\it optimal\/} we must have it, and we must have tried
everything shorter. Plain IDA* does both by one search: it makes a round for each length in turn, and
stops at its first find. But each round costs thirteen times the one before. So nearly all the work is
in the last round, and all that we want from that round is a single lucky find. At lucky finds the
two-phase search of \web{twophase} is far better. It looks only at solutions that have a long stretch of
domino moves somewhere, and those are both common and cheap to recognise.

So we close in from both sides. The two-phase search lowers the |best| length that we know of, and the
exhaustive search raises the length that is |unsearched|. When they meet, the best is optimal, and the
last round is never made.
\begintt
const Optimal solver = {two_phase, tables};
solver.solve(Starts(cube), Listing(), job, stats, [&](const Solution &shortest) { ... });
\endtt

@ Figure~1 follows the example, with the large two-phase tables and the medium table of
\web{bundles}. The two-phase search gives twenty moves after 326 lookups. The rounds begin at ten
moves, which is the bound of phase one, and take turns with further levels of the two-phase search.
Level~10 finds nineteen moves, and level~11 finds these seventeen:
$$\hbox{\alg{R' D2 L2 D F2 D' L2 F' U2 F L2 U D' L' B' L D}.}$$
When the round of sixteen ends with nothing, after 7.4 million lookups in all, we know that they are
optimal. The round of seventeen would have needed 27 million more to come upon a solution.
\figure{1}{The two bounds for the example, against the work done.}

If time runs out before the bounds meet, we have no optimal solution and do not pretend to. But the two
bounds are worth telling, and an |Unproved| failure carries them. (Two other optimal solvers
are \cite{Skalski 2024}, with which \.{doc/performance.md} compares ours, and \cite{Tronto 2026}.)

@ The solver is given a function that fetches its |ProofTable|, because that may take seconds and many cubes
never need it. The function may have none to give. A |Listing|, as in \web{idastar: Listing}, says how many
solutions are wanted, and how long they may be; the |Starts| of \web{openings} say how the moves are counted, and whether the top turns for free. Each solution is handed to a function, the |sink|. There is
a second service, |within|, which finds any solution that keeps to a limit on the length.

@<Declare the solver, and its failure@>=
class Unproved : public Failure {
public:
  Unproved(Moves found, int length, int least);
  Moves best;
  int best_length, lower_bound; // no solution is shorter
};
struct Optimal {
  using Fetch = std::function<const ProofTable *(const Job &)>;
  void solve(const Starts &starts, const Listing &listing, const Job &job, Stats &stats,
             const std::function<void(const Solution &)> &sink) const;
  std::vector<Solution> within(const Cube &cube, SearchOptions options, const Job &job, Stats &stats) const;
  TwoPhase two_phase;
  Fetch fetch;
};

@* The lower side. We have two ways to make a round. That of \web{exhaust} needs only the tables that the
two-phase solver has already. That of \web{bothends} is far quicker, but its table must first be fetched.
The |Rounds| of a cube choose between them.

@<Declare the rounds of one cube@>=
class Rounds {
public:
  Rounds(const Optimal &owner, const Cube &start, bool free_top = false)
    : solver(owner), cube(start), adjusts(free_top) {}
  void exhaust(int length, SolutionSet &kept, const Job &job, Stats &stats);
  Stats spent; // in the rounds so far
private:
  const Optimal &solver;
  const Cube cube;
  const bool adjusts;
};

@ We change over once the rounds have cost 80,000 nodes, when the next would cost a million. That is a
policy: such a round takes about as long as loading the medium table from a file that is already in memory.
The example changes over at fifteen moves, or at fourteen if the two-phase tables are small. The length~0
always comes before the change, and a length over~30 is left for \web{exhaust} to refuse. That search knows only |plain| face
turns, so for any other question we need the table from the start.

The rule goes by this cube's own work, and not by what happens to be loaded, so that a solver always gives
one answer to one question.

@<Search one length in the best way that we have@>=
void Rounds::exhaust(int length, SolutionSet &kept, const Job &job, Stats &stats) {
  const Stats before = stats;
  const bool plain = solver.two_phase.phase2().moves.is_face_turns() && !adjusts;
  const ProofTable *better = !plain || (spent.nodes >= 80000 && length <= 30) ? solver.fetch(job) : nullptr;
  if (better != nullptr) exhaust_from_both_ends(*better, Starts(cube, better->moves, adjusts), length, kept, job, stats);
  else if (!plain) throw Failure(Code::internal, "a proof needs a table");
  else cw::exhaust(solver.two_phase.phase1(), solver.two_phase.phase2(), cube, length, kept, job, stats);
  spent += Stats{stats.nodes - before.nodes, stats.lookups - before.lookups};
}

@ The two-phase solver makes rounds too, when it must keep |within| a limit and has had no luck. We lend it
ours, as its |prover|. But we lend nothing if it has been given a time to keep, for then it must not stop to
fetch a table; nor if it counts a robot's moves, of which our table knows nothing.

@<Search one length in the best way that we have@>=
std::vector<Solution> Optimal::within(const Cube &cube, SearchOptions options, const Job &job,
                                      Stats &stats) const {
  Rounds rounds(*this, cube);
  if (options.time.count() == 0 && two_phase.phase2().moves.is_face_turns())
    options.prover = [&](int length, SolutionSet &kept, const Job &clocked) {
      rounds.exhaust(length, kept, clocked, stats);
    };
  return two_phase.solve(cube, options, job, stats);
}

@* The two bounds. Here is the invariant: {\it |best| solves the cube, and every solution shorter
than |unsearched| has been passed to the sink.} (There are no such solutions until a round has found the
shortest.) Every report of progress, from either search, is |told| both bounds.

@<Keep the two bounds@>=
struct Closing {
  const Optimal &solver;
  const Starts &starts;
  const Listing &listing;
  Job job;
  Stats &stats;
  const std::function<void(const Solution &)> &sink;
  Moves best = {};
  int best_length = INT_MAX, unsearched = INT_MAX;
  Rounds rounds = Rounds(solver, starts.cube, starts.adjusts);
  int level = 0; // the two-phase search has nothing better to offer below this
  std::uint64_t staked = 0; // the lookups of those levels
  std::size_t passed = 0; // how many solutions
  bool have_met() const { return best_length <= unsearched; }
  void consider(const Moves &middle) {
    for (const Moves &moves : starts.solutions_from(middle))
      if (starts.length_of(moves) < best_length) best_length = starts.length_of(best = moves);
  }
  void shorten();
  void search_next_length();
  Progress told(Progress progress) const;
  void pass_on(const Moves &moves) {
    if (starts.cube * cube_of(moves) != Cube()) throw Failure(Code::internal, "a solution failed its replay");
    if (passed++ == 0) best_length = starts.length_of(moves);
    sink(Solution{moves, starts.length_of(moves) == best_length});
  }
};

@* The upper side. How long should we go on looking for luck before a round? Both searches grow about
thirteenfold with each move. So a level of one and a round of the other cost about the same if they are a
fixed number of moves apart. Here are the lookups for the example, as \.{make bench-optimal} counts them.
\table{#\hfil\quad&&\hfil#\quad}{
length $n$&14&15&16&17\cr\rule
the round of $n$ moves, from both ends&43,205&507,926&6,368,000&80,554,000\cr
level $n-4$, finding nothing&996&14,783&207,713&2,911,000\cr}
A level is a bet. If the cube has a solution of $n$~moves, and the level finds it, we save the part of the round that would
have come before its first find. Otherwise the level is wasted. Level $n-4$ is a small stake, and level $n-3$ would cost half
as much as the round itself.

@ But that distance depends on the tables, on the metric, and on the cube's symmetry. So we let the two searches tell us their own
prices. Each level costs about as much as all those before it, thirteen times over, and so does each round. We go on to another level as
long as the lookups that we have |staked| on levels, multiplied by the |odds|, are within what the rounds have spent. We tried several
odds on twenty random cubes, by \.{make vary-optimal SET='odds=1,12,150,100000000'}. The last makes hardly a level after the first solution.
\table{#\hfil\quad&&\hbox to3.6em{\hss#}}{
odds&1&\bf12&150&$10^8$\cr\rule
millions of lookups, on average&154&\bf117&120&193\cr}
So closing in saves two fifths of the work. We measure the effort in lookups, not in seconds, and we count only levels that find nothing, and rounds that are made in
full. Thus neither the machine nor the threads can change the answer.

@<Lower the upper bound@>=
constexpr int odds = 12;
void Closing::shorten() {
  const TwoPhase &finder = solver.two_phase;
  for (; !have_met() && level < best_length && staked * odds <= rounds.spent.lookups; level++)
    for (const Starts::Start &start : starts.distinct) {
      LevelSearch search(finder.phase1(), finder.phase2(), start.cube);
      while (!have_met()) {
        const std::uint64_t before = stats.lookups;
        SolutionSet better(1, best_length - 1);
        search.run_level(level, better, job, stats);
        if (!better.is_full()) {
          staked += stats.lookups - before;
          break;
        }
        consider(better.finds().front());
      }
    }
}

@* Closing in. The lower bound is raised by making one round. Whatever it finds is passed on, even if the
clock cuts it short, for all shorter lengths have been searched in full.

@<Raise the lower bound@>=
void Closing::search_next_length() {
  SolutionSet kept(listing.whole_lengths ? SIZE_MAX : listing.count - passed, unsearched);
  const auto pass_all = [&] {
    for (const Moves &moves : kept.in_order()) pass_on(moves);
  };
  try {
    rounds.exhaust(unsearched, kept, job, stats);
  } catch (const Failure &failure) {
    if (failure.code == Code::timeout) pass_all();
    throw;
  }
  pass_all();
  unsearched++;
}

@ If one solution is wanted, we are done when the bounds meet. If several are, they come from the rounds,
shortest first; so we must make the last round after all, and perhaps more. Unless told otherwise we list
nothing longer than 22 moves, which is the length that \web{search: SearchOptions} promises; and no round can
be longer than~30. If time is up when the bounds have met but a list has not yet begun, the best is optimal,
and better than nothing.

@<Close in from both sides@>=
void Optimal::solve(const Starts &starts, const Listing &listing, const Job &job, Stats &stats,
                    const std::function<void(const Solution &)> &sink) const {
  Closing bounds = {*this, starts, listing, job, stats, sink};
  for (const Starts::Start &start : starts.distinct)
    bounds.unsearched = std::min(bounds.unsearched, lower_bound(two_phase.phase1(), start.cube));
  bounds.consider(two_phase.solve(starts.cube, SearchOptions(), job, stats).front().moves);
  if (job.on_progress)
    bounds.job.on_progress = [&](const Progress &progress) { job.on_progress(bounds.told(progress)); };
  const int limit = bounds.best_length == 0 ? 0 : std::min(listing.max_length.value_or(starts.moves.size.most), 30);
  try {
    while (bounds.passed < listing.count && bounds.unsearched <= limit) {
      if (bounds.passed == 0 && !bounds.have_met()) bounds.shorten();
      if (bounds.have_met() && listing.count == 1 && !listing.whole_lengths) return bounds.pass_on(bounds.best);
      bounds.search_next_length();
    }
  } catch (const Failure &failure) {
    if (failure.code != Code::timeout) throw;
    if (bounds.passed == 0 && !bounds.have_met()) throw Unproved(bounds.best, bounds.best_length, bounds.unsearched);
    if (bounds.passed == 0) bounds.pass_on(bounds.best);
    if (bounds.passed < listing.count) throw;
  }
  if (bounds.passed == 0) throw none_within(limit);
}

@* Testing. The referee of our tests is a solver that has no |ProofTable|, and makes every round in turn. But
there is also a published result to repeat. Michael Reid proved that the superflip needs twenty moves
\cite{Reid 1995c}. \.{make test-full} shows it again, with the medium table, and then compares that table's
answers with those of the small one.
@^Reid, Michael@>

@<Prove that the superflip needs twenty moves@>=
TEST(DISABLED_full, the_superflip_needs_twenty_moves) {
  const Job job = on_threads(usable_cores());
  const BundleTable table(optimal_tables[0], BundleTable::build(optimal_tables[0], job));
  const Optimal medium = {solver().two_phase, [&](const Job &) { return &table; }};
  const auto length_of = [&](const Cube &cube) {
    Stats stats;
    Solution found;
    medium.solve(Starts(cube), Listing(), job, stats, [&](const Solution &one) { found = one; });
    EXPECT_TRUE(found.optimal);
    return found.moves.size();
  };
  Cube superflip;
  superflip.flip.fill(1);
  EXPECT_EQ(length_of(superflip), 20U);
  compare_on_walks(length_of, job);
}

@* Timing. The benchmark needs the large two-phase tables and the medium table of \web{bundles}. It
counts the lookups of a round, of the level that is four moves behind it, and of whole solves.

@<Count the lookups of levels, rounds and solves@>=
static void stakes(benchmark::State &state) {
  if (solver() == nullptr) return state.SkipWithError("the tables are not built");
  const Cube cube = cube_of(plain_moves(example_scramble));
  const int n = int(state.range(0));
  LevelSearch search(solver()->two_phase.phase1(), solver()->two_phase.phase2(), cube);
  SolutionSet all(SIZE_MAX, n), shorter(1, 16);
  Stats round, level;
  while (state.KeepRunning()) {
    exhaust_from_both_ends(*solver()->fetch(Job()), Starts(cube), n, all, Job(), round);
    search.run_level(n - 4, shorter, Job(), level);
  }
  state.counters = {{"round", round.lookups}, {"level", level.lookups}};
}
static void random_cubes(benchmark::State &state) {
  if (solver() == nullptr) return state.SkipWithError("the tables are not built");
  Random random(1);
  Stats stats;
  while (state.KeepRunning())
    solver()->solve(Starts(random_cube(random)), Listing(), Job(), stats, [](const Solution &) {});
  state.counters["lookups"] = double(stats.lookups) / double(state.iterations());
}

@* Exercises. The two-phase search is not exhaustive, and may miss the shortest solution altogether. Why
is the answer optimal all the same?
\answer{Optimality rests only on the rounds, which have searched every shorter length in full. If the
two-phase search has found nothing of the shortest length, the bounds do not meet, and the round of that
length is made and finds it. Luck decides only the time.}

@ The rounds of the example grow by a factor of about 12.6. Estimate the lookups needed to prove that some
cube like it needs twenty moves. By how much does the superflip's symmetry reduce that?
\answer{The round of nineteen would take about $81\cdot12.6^2\approx13{,}000$ million lookups, and the
earlier rounds a twelfth as much again. The superflip keeps 2200 of the 101,574 openings of four moves, so
it needs about a forty-sixth of the work that it otherwise would.}

@* Not printed.
@(optimal.h@>=
#pragma once
#include "bothends.h"
#include "search.h"
namespace cw {
@<Declare the solver, and its failure@>@;
@<Declare the rounds of one cube@>@;
}
@
@(optimal.cpp@>=
#include "optimal.h"
#include "exhaust.h"
#include "openings.h"
#include "twophase.h"
namespace cw {
@<Search one length in the best way that we have@>@;
namespace {
@<Keep the two bounds@>@;
@<Lower the upper bound@>@;
@<Raise the lower bound@>@;
Progress Closing::told(Progress progress) const {
  if (progress.depth < 0) return progress; // it comes from the loading of a table
  if (progress.depth != unsearched) progress.done = progress.total = 0; // only a round knows those
  progress.task = "searching";
  progress.depth = unsearched;
  if (!have_met() && passed == 0) progress.best = best_length;
  return progress;
}
}
@<Close in from both sides@>@;
Unproved::Unproved(Moves found, int length, int least)
  : Failure(Code::timeout, "timed out"), best(std::move(found)), best_length(length), lower_bound(least) {}
}
@ A list must begin with all the shortest solutions, and call only those optimal.
@(optimal_test.cpp@>=
#include <gtest/gtest.h>
#include "bundles.h"
#include "optimal.h"
using namespace cw;
static const Optimal &solver() {
  static const PlaneTable table(small_shape, Repertoire::get(), on_threads(usable_cores()));
  static const Optimal shared = {TwoPhase::small(), [](const Job &) { return &table; }};
  return shared;
}
static std::vector<Solution> solved(const Cube &cube, const Listing &listing, const Job &job = Job()) {
  std::vector<Solution> all;
  Stats stats;
  solver().solve(Starts(cube), listing, job, stats, [&](const Solution &one) { all.push_back(one); });
  return all;
}
TEST(optimal, slow_agrees_with_plain_deepening) {
  const Optimal plain = {solver().two_phase, [](const Job &) { return nullptr; }};
  Random random(1);
  for (int i = 0; i < 150; i++) {
    Moves walk;
    while (int(walk.size()) < (i < 3 ? 14 : i % 13)) {
      walk.push_back(i % 4 == 3 ? domino_moves[random.below(10)] : random.below(move_count));
      walk = tidied(walk);
    }
    const Cube cube = cube_of(walk);
    SolutionSet truth(SIZE_MAX, 30);
    Stats stats;
    Rounds rounds(plain, cube);
    for (int length = 0; truth.finds().empty(); length++) rounds.exhaust(length, truth, on_threads(2), stats);
    const std::vector<Moves> shortest = truth.finds();
    const Solution one = solved(cube, {}).at(0);
    EXPECT_TRUE(one.optimal);
    EXPECT_EQ(std::count(shortest.begin(), shortest.end(), one.moves), 1);
    EXPECT_EQ(solved(cube, {}, on_threads(3)).at(0).moves, one.moves);
    const std::vector<Solution> list = solved(cube, {shortest.size() + 3, int(one.moves.size()) + 1});
    ASSERT_GE(list.size(), shortest.size());
    for (std::size_t k = 0; k < list.size(); k++) EXPECT_EQ(list[k].optimal, k < shortest.size());
    if (one.moves.empty()) continue;
    EXPECT_THROW(solved(cube, {1, int(one.moves.size()) - 1}), Failure);
  }
}
TEST(optimal, slow_a_timeout_tells_both_bounds) {
  Cube superflip;
  superflip.flip.fill(1);
  Job job;
  job.on_progress = [&](const Progress &progress) {
    if (progress.best >= 20 && progress.depth == 16) throw Failure(Code::timeout, "timed out");
  };
  try {
    solved(superflip, {}, job);
    ADD_FAILURE();
  } catch (const Unproved &failure) {
    EXPECT_EQ(failure.lower_bound, 16);
    EXPECT_EQ(superflip * cube_of(failure.best), Cube());
  }
  Stats stats;
  EXPECT_THROW(solver().within(superflip, {15}, Job(), stats), Failure);
  EXPECT_LT(stats.lookups, 10000000U);
}
static void compare_on_walks(const std::function<std::size_t(const Cube &)> &length_of, const Job &job) {
  Random random(2);
  for (int i = 0; i < 100; i++) {
    Moves walk(18);
    for (Move &move : walk) move = random.below(move_count);
    walk = tidied(walk);
    walk.resize(std::min<std::size_t>(walk.size(), 15));
    EXPECT_EQ(length_of(cube_of(walk)), solved(cube_of(walk), {}, job).at(0).moves.size());
  }
}
@<Prove that the superflip needs twenty moves@>@;
@
@(optimal_bench.cpp@>=
#include <benchmark/benchmark.h>
#include "bundles.h"
#include "optimal.h"
#include "twophase.h"
using namespace cw;
static const Optimal *solver() {
  static const Store store(Store::default_folder());
  const TableSpec spec = BundleTable::spec(optimal_tables[0]);
  if (!store.inspect(spec).problem.empty()) return nullptr;
  static const BundleTable table(optimal_tables[0], store.load(spec, Job()).value());
  static const Optimal shared = {TwoPhase::large(Repertoire::get(), store, Job()),
                                 [](const Job &) { return &table; }};
  return &shared;
}
@<Count the lookups of levels, rounds and solves@>@;
BENCHMARK(stakes)->DenseRange(14, 17)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK(random_cubes)->Iterations(20)->Unit(benchmark::kMillisecond);
