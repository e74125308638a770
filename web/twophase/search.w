@i prelude.w
\chapter{search}{Solving the cube}

@* The solver. Everything is now in place, and this chapter puts it together. A |TwoPhase| holds the
tables. It is given a cube and some |SearchOptions|, which say how short the answer must be and how
much trouble to take, and it returns solutions.
\begintt
const TwoPhase solver = TwoPhase::small();
Stats stats;
Moves moves = solver.solve(cube, SearchOptions(), Job(), stats).front().moves;
\endtt
For the example, that gives the twenty moves whose story \web{twophase} told:
$$\hbox{\alg{D2 F B U2 L2 B' R2 F2 R2 U2 F' U' D2 B' D2 F' B2 L' B2 U}.}$$
We have two engines. The search of \web{twophase} finds twenty moves for a random cube after about a
thousand lookups in the large tables, or forty times as many in the small, but it proves
nothing. The exhaustive search of \web{exhaust} proves everything, but needs billions of lookups for
the same cube. The policy is to use the second where it is cheap, then the first, and to go back to
the second only when the limit on length leaves no other way. To ask for a shortest solution outright,
see \web{optimal}.
\figure{1}{The stages of a solve. It ends at the first stage that satisfies the options.}

@ With no |max_length| we aim at twenty moves and promise 22. With one, the promise is kept or the
solve fails, saying either that no solution exists or that time ran out. A solution is called
|optimal| only when every shorter length has been searched in full. \web{optimal} has a quicker
way to search a length in full than ours, and may lend it to us as a |prover|.

@<Say what is asked, and what is returned@>=
struct SearchOptions {
  std::optional<int> max_length;
  std::chrono::microseconds time{0}; // keep shortening for this long
  int count = 1; // this many different solutions, if so many can be had
  std::function<void(int length, SolutionSet &, const Job &)> prover = {};
};
struct Solution {
  Moves moves;
  bool optimal = false;
};

@ A solver is a handle on tables that never change. It is cheap to copy, and any number of threads may
use it at once. It says how many bytes each size needs, so that a caller can choose.
Besides solving, it can stop after phase one, and can write a scramble for a given cube.

@(search.h@>=
#pragma once
#include <memory>
#include "descent.h"
#include "idastar.h"
#include "phase2prune.h"
#include "tables.h"
namespace cw {
@<Say what is asked, and what is returned@>@;
class TwoPhase {
public:
  static std::uint64_t small_memory(const Repertoire &moves = Repertoire::get());
  static std::uint64_t large_memory(const Repertoire &moves = Repertoire::get());
  static TwoPhase small(const Repertoire &moves = Repertoire::get(), bool allow_vector = true);
  static TwoPhase large(const Repertoire &moves, const Store &store, const Job &job);
  static std::vector<TableSpec> large_specs(const Repertoire &moves);
  bool is_large() const;
  Phase1Table phase1() const;
  const Phase2Prune &phase2() const;
  std::vector<Solution> solve(const Cube &cube, const SearchOptions &options, const Job &job,
                              Stats &stats) const;
  void solve_domino(const Cube &cube, const Listing &listing, const Job &job, Stats &stats,
                    const Sink &sink) const;
  Moves scramble_for(const Cube &cube, const Job &job) const;
private:
  struct Tables;
  explicit TwoPhase(std::shared_ptr<const Tables> shared) : tables(std::move(shared)) {}
  std::shared_ptr<const Tables> tables;
};
}

@ The work of one solve is a |Strategy|, which decides what to search and when. Around it, |solve| keeps
the time and checks the answers.

@(search.cpp@>=
#include "search.h"
#include <fmt/format.h>
#include "twophase.h"
#include "exhaust.h"
#include "meeting.h"
namespace cw {
@<Hold the tables@>@;
namespace {
@<Declare the strategy@>@;
@<Search every length in turn@>@;
@<Search in two phases, level by level@>@;
@<Go through the stages@>@;
@<Pose phase one as a problem@>@;
}
@<Solve a cube@>@;
@<Solve phase one alone@>@;
@<Find a scramble for a cube@>@;
}

@* Tables. The small ones are built on the spot and never touch the disk. For the large ones we ask
for all the memory before we touch either. Phase one comes first: its builder needs the most memory,
and has given some back by the time phase two's begins.

@<Hold the tables@>=
struct TwoPhase::Tables {
  std::optional<Phase1Prune> large;
  std::optional<Phase1Near> small;
  Phase2Prune phase2;
  Phase1Table phase1() const { return large ? Phase1Table(*large) : Phase1Table(*small); }
};
TwoPhase TwoPhase::small(const Repertoire &moves, bool allow_vector) {
  return TwoPhase(std::make_shared<Tables>(
    Tables{std::nullopt, Phase1Near(moves), Phase2Prune::small(moves, allow_vector)}));
}
TwoPhase TwoPhase::large(const Repertoire &moves, const Store &store, const Job &job) {
  require_memory(job, large_memory(moves), "the table " + std::string(moves.size.name));
  return TwoPhase(std::make_shared<Tables>(
    Tables{Phase1Prune::obtain(moves, store, job), std::nullopt, Phase2Prune::large(moves, store, job)}));
}
std::vector<TableSpec> TwoPhase::large_specs(const Repertoire &moves) {
  return {Phase1Prune::spec(moves), Phase2Prune::spec(moves)};
}
std::uint64_t TwoPhase::small_memory(const Repertoire &moves) {
  return moves.is_face_turns() ? 17000000 : 35000000;
}
std::uint64_t TwoPhase::large_memory(const Repertoire &moves) {
  return Phase1Prune::spec(moves).bytes + Phase2Prune::spec(moves).bytes + 9000000;
}
bool TwoPhase::is_large() const { return tables->large.has_value(); }
Phase1Table TwoPhase::phase1() const { return tables->phase1(); }
const Phase2Prune &TwoPhase::phase2() const { return tables->phase2; }

@* The policy. A strategy keeps one fact up to date: {\it every solution shorter than |unsearched| has
been offered to the solution set}, unless the solution set had no use for it. All claims of optimality and of
impossibility rest on that. It is true at the start, because no solution is shorter than the table's
bound. The search is over when the solution set would not want even the first find of another task.

@<Declare the strategy@>=
struct Strategy {
  const Phase1Table phase1;
  const Phase2Prune &phase2;
  const Cube &cube;
  const Job &job;
  Stats &stats;
  SolutionSet &kept;
  const SearchOptions &options;
  const Proportions &size = phase1.moves.size;
  LevelSearch search = LevelSearch(phase1, phase2, cube);
  int unsearched = search.lower_bound();
  bool is_over() const { return !kept.wants(Serial{kept.next_task, 0}); }
  void exhaust_through(int length);
  void two_phase_through(int first_level, int last_level);
  void pursue();
};

@ Only the exhaustive search may advance |unsearched|, one length at a time. If a length is cut
short because the solution set is full, it does not count as searched.

@<Search every length in turn@>=
void Strategy::exhaust_through(int length) {
  while (unsearched <= std::min<int>(length, kept.limit) && !is_over()) {
    if (options.prover) options.prover(unsearched, kept, job);
    else if (phase1.moves.is_face_turns()) exhaust(phase1, phase2, cube, unsearched, kept, job, stats);
    else search.exhaust(unsearched, kept, job, stats);
    if (!is_over()) unsearched++;
  }
}

@ When a level leaves fewer than three moves for phase two, that phase has almost nothing to do, and
the two-phase search has become a slow exhaustive one. We leave those levels to the fast one. With a
|prover| that point comes a level sooner, or two if our tables are small.

@<Search in two phases, level by level@>=
void Strategy::two_phase_through(int first_level, int last_level) {
  const int spare = !options.prover ? 3 : phase1.is_large() ? 4 : 5;
  for (int level = first_level; level <= last_level && !is_over(); level++)
    if (level + spare <= kept.limit && unsearched <= kept.limit) search.run_level(level, kept, job, stats);
}

@ An exhaustive search to eight moves costs a random cube next to nothing. So we always make it, and
a cube within eight moves of solved gets a shortest answer. (A robot is promised the depth to which its small table is
exact.) We go on to just beyond the table's
horizon, unless this cube is one of the few for which it has already cost 2000 nodes, about the
price of a two-phase search.

@<Search exhaustively while that is cheap@>=
const std::uint64_t before = stats.nodes;
const int sure = phase1.moves.is_face_turns() ? 8 : size.near;
if (phase1.moves.is_face_turns() && unsearched <= 4) @<Meet in the middle, since the tables can see little@>
for (int length = unsearched; length <= phase1.horizon() + 1; length++)
  if (length <= sure || stats.nodes - before < 2000) exhaust_through(length);

@ The search of \web{meeting} gives one shortest solution, or shows that eight moves are too few. Either way no
shorter length need be searched.

@<Meet in the middle, since the tables can see little@>= {
  const std::optional<Moves> shortest = within_eight(cube, stats);
  unsearched = shortest ? int(shortest->size()) : 9;
  if (shortest && options.count == 1) kept.offer(Serial{kept.next_task++, 0}, *shortest);
}

@ Now we can follow Figure~1. Each stage does nothing if the search is already over. Left to ourselves,
we give twenty moves a bounded effort and then allow one more, and one more. The bound is a level, not
a time, so that the answer is the same on every machine. The last stage leaves no length untried, so if
the solution set is still empty no solution exists.

@<Go through the stages@>=
void Strategy::pursue() {
  @<Search exhaustively while that is cheap@>@;
  if (!options.max_length && options.time.count() == 0) {
    for (int limit : {size.aim, size.aim + 1}) {
      kept.limit = limit;
      two_phase_through(0, phase1.horizon() + (phase1.is_large() ? 4 : 5));
    }
    kept.limit = size.most;
  }
  two_phase_through(0, kept.limit);
  exhaust_through(kept.limit);
}

@ A search that is stopped throws a |Failure|, and the solution set keeps what was found until then. So
running out of time is a failure only if we have nothing.

@<Solve a cube@>=
std::vector<Solution> TwoPhase::solve(const Cube &cube, const SearchOptions &options, const Job &job,
                                      Stats &stats) const {
  require_solvable(cube);
  if (cube == Cube()) return {Solution{Moves(), true}};
  const bool timed = options.time.count() > 0;
  const Repertoire &moves = tables->phase2.moves;
  const int limit = std::min(options.max_length.value_or(moves.size.most), moves.size.most + 8);
  SolutionSet kept(std::max(options.count, 1), limit, timed);
  @<Make a job, |clocked|, that also stops when we are |satisfied|@>@;
  Strategy strategy = {tables->phase1(), tables->phase2, cube, clocked, stats, kept, options};
  try {
    strategy.pursue();
  } catch (const Failure &failure) {
    const bool late = failure.code == Code::timeout && !kept.is_empty();
    if (!late && !(satisfied && failure.code == Code::cancelled)) throw;
  }
  @<Replay the finds, and return them@>@;
}

@ There are two clocks. The job's deadline is the most that we may take. The options' |time| is how long
we should go on improving, and does not stop us while we have nothing to show. Every search consults the
job's |cancelled| function, so we give the strategy a job whose function also watches the second clock.

@<Make a job, |clocked|, that also stops when we are |satisfied|@>=
const Clock::time_point enough = timed ? Clock::now() + options.time : Clock::time_point::max();
std::atomic<bool> satisfied = false;
Job clocked = job;
if (timed) clocked.cancelled = [&] {
  if (job.cancelled && job.cancelled()) return true;
  if (Clock::now() >= enough && !kept.is_empty()) satisfied = true;
  return satisfied.load();
};

@ Whatever the tables and the searches have done, no answer leaves without being tried on the cube. If
the shortest find is no longer than |unsearched|, nothing is shorter. No find and no exception mean that the
last stage ran to its end: every length up to the limit has been searched, and we can say so without hedging.

@<Replay the finds, and return them@>=
std::vector<Solution> solutions;
for (Moves &found : kept.finds()) {
  if (cube * cube_of(found) != Cube()) throw Failure(Code::internal, "a solution failed its replay");
  const int length = moves.length_of(found);
  const bool shortest = solutions.empty() || length == moves.length_of(solutions.front().moves);
  solutions.push_back(Solution{std::move(found), shortest && length <= strategy.unsearched});
}
if (solutions.empty()) throw none_within(kept.limit);
return solutions;

@* Two other uses. To reach~$H$ in the fewest moves is a problem for \web{idastar}, with one target, whose
rounds are made by \web{descent}. Twelve moves always suffice, but a long list of solutions goes on to
more. A cube that is in~$H$ already has one solution, which is to do nothing.

@<Pose phase one as a problem@>=
struct PhaseOne : Problem {
  Phase1Table phase1;
  Coset coset;
  PhaseOne(const Phase1Table &table, Coset start) : phase1(table), coset(start) {
    name = "domino";
    ranges = {{phase1.distance(coset), coset == Coset() ? 0 : 30}};
  }
  void search(std::size_t, Round &round) const override {
    Moves path;
    ways_down(phase1, coset, round.length, path, round.job, round.stats, round.visit);
  }
};

@ These answers are replayed too.

@<Solve phase one alone@>=
void TwoPhase::solve_domino(const Cube &cube, const Listing &listing, const Job &job, Stats &stats,
                            const Sink &sink) const {
  const Kocsymm &maps = Kocsymm::get();
  PhaseOne problem(tables->phase1(), maps.coset_of(pack(cube)));
  const Sink checked = [&](std::size_t target, const Moves &moves, int length) {
    if (maps.coset_of(pack(cube * cube_of(moves))) != Coset())
      throw Failure(Code::internal, "a solution failed its replay");
    sink(target, moves, length);
  };
  if (deepen(problem, listing, job, stats, checked) == 0) throw none_within(listing.max_length.value_or(0));
}

@ A scramble for a cube is a solution of its inverse. But a scramble should look the same whether the
cube is easy or hard, or it would give the game away. So we skip the exhaustive search and the low
levels, and refuse anything under eighteen moves. We allow 21, which is found much sooner than 20.

@<Find a scramble for a cube@>=
Moves TwoPhase::scramble_for(const Cube &cube, const Job &job) const {
  require_solvable(cube);
  const Cube undone = inverse(cube);
  SolutionSet kept(1, 21);
  kept.least = 18;
  Stats stats;
  const SearchOptions options;
  Strategy strategy = {tables->phase1(), tables->phase2, undone, job, stats, kept, options};
  strategy.two_phase_through(9, kept.limit);
  const std::vector<Moves> finds = kept.finds();
  if (finds.empty() || cube_of(finds.front()) != cube)
    throw Failure(Code::internal, "no scramble was found for the cube");
  return finds.front();
}

@* Testing. The tests share three solvers: with the small tables, with the small tables and no vector
instructions, and with the large ones. Every answer that they get is replayed.

@(search_test.cpp@>=
#include <set>
#include <gtest/gtest.h>
#include "search.h"
using namespace cw;
static Job on_threads(int threads) {
  Job job;
  job.threads = threads;
  return job;
}
static const std::vector<TwoPhase> &solvers() {
  static const std::vector<TwoPhase> all = {
    TwoPhase::small(), TwoPhase::small(Repertoire::get(), false),
    TwoPhase::large(Repertoire::get(), Store(), on_threads(usable_cores()))};
  return all;
}
static std::vector<Solution> solved(const TwoPhase &solver, const Cube &cube, const SearchOptions &options,
                                    const Job &job = Job()) {
  Stats stats;
  std::vector<Solution> solutions = solver.solve(cube, options, job, stats);
  for (const Solution &solution : solutions) EXPECT_EQ(cube * cube_of(solution.moves), Cube());
  return solutions;
}
static Cube after(std::string_view text) { return cube_of(plain_moves(text)); }
@<Test random cubes@>@;
@<Test short solutions and proofs@>@;
@<Test the ways of giving up@>@;
@<Test phase one alone, and scrambles@>@;
@<Test the other repertoires@>@;

@ Neither the threads nor the vector instructions may change an answer. Nineteen moves are hard enough
for the threads to be started.

@<Test random cubes@>=
TEST(search, random_cubes_take_twenty_moves) {
  Random random(1);
  for (int i = 0; i < 200; i++) {
    const Cube cube = random_cube(random);
    const Moves moves = solved(solvers()[0], cube, SearchOptions{20})[0].moves;
    EXPECT_LE(moves.size(), 20U);
    EXPECT_EQ(solved(solvers()[1], cube, SearchOptions{20}, on_threads(3))[0].moves, moves);
    EXPECT_LE(solved(solvers()[2], cube, SearchOptions())[0].moves.size(), 20U);
  }
  EXPECT_EQ(text_of(solved(solvers()[0], after(example_scramble), SearchOptions())[0].moves),
            "D2 F B U2 L2 B' R2 F2 R2 U2 F' U' D2 B' D2 F' B2 L' B2 U");
}
TEST(search, threads_do_not_change_the_answers) {
  Random random(2);
  for (int i = 0; i < 12; i++) {
    const Cube cube = random_cube(random);
    const SearchOptions options = {19, {}, 1 + i % 3};
    const std::vector<Solution> one = solved(solvers()[2], cube, options);
    const std::vector<Solution> many = solved(solvers()[2], cube, options, on_threads(4));
    std::set<Moves> distinct;
    for (int k = 0; k < options.count; k++) {
      EXPECT_EQ(one.at(k).moves, many.at(k).moves);
      EXPECT_LE(one[k].moves.size(), 19U);
      distinct.insert(one[k].moves);
    }
    EXPECT_EQ(int(distinct.size()), options.count);
  }
}

@ A walk of at most eight moves must get an optimal answer unasked. For longer walks, up to twelve, we
allow all the time that the proof may take. Then we confirm that one move fewer is impossible.

@<Test short solutions and proofs@>=
TEST(search, near_cubes_get_shortest_answers) {
  Random random(3);
  for (int i = 0; i < 130; i++) {
    Moves walk(i % 13);
    for (Move &move : walk) move = random.below(move_count);
    const SearchOptions options = {std::nullopt, std::chrono::hours(walk.size() > 8 ? 1 : 0)};
    const Solution small = solved(solvers()[0], cube_of(walk), options)[0];
    const Solution large = solved(solvers()[2], cube_of(walk), options)[0];
    EXPECT_TRUE(small.optimal && large.optimal);
    EXPECT_LE(small.moves.size(), walk.size());
    EXPECT_EQ(small.moves.size(), large.moves.size());
    if (small.moves.empty()) continue;
    EXPECT_THROW(solved(solvers()[2], cube_of(walk), SearchOptions{int(small.moves.size()) - 1}), Failure);
  }
}

@ The superflip needs all twenty moves, and is as hard as any cube. It must be solved within 22 when
nothing is asked, and must time out, not be declared impossible, when we ask for nineteen in no time.

@<Test the ways of giving up@>=
static Code failure_of(const Cube &cube, const SearchOptions &options, const Job &job) {
  try {
    solved(solvers()[0], cube, options, job);
  } catch (const Failure &failure) {
    return failure.code;
  }
  return Code::internal;
}
TEST(search, limits_are_kept_or_explained) {
  Cube superflip;
  superflip.flip.fill(1);
  for (const TwoPhase &solver : solvers()) {
    EXPECT_LE(solved(solver, superflip, SearchOptions())[0].moves.size(), 22U);
    const Solution timed = solved(solver, superflip, SearchOptions{22, std::chrono::milliseconds(5)})[0];
    EXPECT_FALSE(timed.optimal);
  }
  Job late, stopped;
  late.deadline = Clock::now();
  stopped.cancelled = [] { return true; };
  EXPECT_EQ(failure_of(superflip, SearchOptions{19}, late), Code::timeout);
  EXPECT_EQ(failure_of(superflip, SearchOptions{19}, stopped), Code::cancelled);
  EXPECT_EQ(failure_of(after("R U F D"), SearchOptions{3}, Job()), Code::no_solution);
  const SearchOptions patient = {std::nullopt, std::chrono::hours(1)};
  EXPECT_TRUE(solved(solvers()[2], after("R U F D L B R U2 F' D L2 B"), patient)[0].optimal);
}

@ The two sizes must give the same ways into~$H$. Scrambles must be of full length, even for the
solved cube.

@<Test phase one alone, and scrambles@>=
TEST(search, domino_solutions_and_scrambles) {
  Random random(4);
  Stats stats;
  for (int i = 0; i < 30; i++) {
    const Cube cube = i < 18 ? cube_of(Moves(i % 4, Move(i))) : random_cube(random);
    std::array<std::vector<Moves>, 3> ways;
    for (const int size : {0, 2})
      solvers()[size].solve_domino(cube, Listing{300}, Job(), stats,
          [&](std::size_t, const Moves &moves, int) { ways[size].push_back(moves); });
    EXPECT_FALSE(ways[0].empty());
    EXPECT_EQ(ways[0], ways[2]);
    const Moves scramble = solvers()[0].scramble_for(cube, Job());
    EXPECT_EQ(cube_of(scramble), cube);
    EXPECT_TRUE(scramble.size() >= 18 && scramble.size() <= 21);
  }
}

@ For the robots we check the one claim that a replay cannot. A walk of a few steps has a solution of its own length, so
the search must find one as short, and prove it. Half the walks stay near~$H$, where phase two does the work.

@<Test the other repertoires@>=
TEST(search, robots_miss_no_short_solution) {
  Random random(5);
  for (const Proportions &row : all_proportions) {
    const Repertoire &moves = Repertoire::get(row.metric, row.faces);
    const TwoPhase solver = TwoPhase::small(moves);
    for (int i = 0; i < 60; i++) {
      Moves walk;
      while (int(walk.size()) < 1 + i % (row.near + 2)) {
        const Move step = moves.step_list[random.below(moves.step_list.size())];
        if (i % 2 == 0 || walk.size() == 2 || (moves.in_domino[no_run] & only(step)) != 0) walk.push_back(step);
      }
      const Cube cube = cube_of(turns_in(walk));
      const Solution best = solved(solver, cube, SearchOptions{std::nullopt, std::chrono::hours(1)})[0];
      ASSERT_TRUE(best.optimal);
      ASSERT_LE(moves.length_of(best.moves), int(walk.size())) << row.name << ": " << text_of(turns_in(walk));
    }
  }
}

@* Timing. The time for a cube varies a thousandfold, so the benchmark always solves the same
thousands of cubes. It also counts the lookups, which do not depend on the machine.

@(search_bench.cpp@>=
#include <benchmark/benchmark.h>
#include "search.h"
using namespace cw;
static void solve_cubes(benchmark::State &state, const TwoPhase &solver) {
  Random random(1);
  Stats stats;
  const SearchOptions options = {int(state.range(0))};
  while (state.KeepRunning()) solver.solve(random_cube(random), options, Job(), stats);
  state.counters["lookups"] = double(stats.lookups) / double(state.iterations());
}
static void large_tables(benchmark::State &state) {
  Job job;
  job.threads = usable_cores();
  static const TwoPhase solver = TwoPhase::large(Repertoire::get(), Store(), job);
  solve_cubes(state, solver);
}
static void small_tables(benchmark::State &state) { solve_cubes(state, TwoPhase::small()); }
static void start_small(benchmark::State &state) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(TwoPhase::small());
}
BENCHMARK(large_tables)->Arg(20)->Arg(21)->Iterations(10000)->Unit(benchmark::kMicrosecond);
BENCHMARK(large_tables)->Arg(19)->Iterations(500)->Unit(benchmark::kMicrosecond);
BENCHMARK(small_tables)->Arg(20)->Arg(21)->Iterations(2000)->Unit(benchmark::kMicrosecond);
BENCHMARK(start_small)->Unit(benchmark::kMillisecond);

@* Index.
