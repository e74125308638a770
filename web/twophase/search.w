\chapter{search}{Solving the cube}
\after{twophase meeting}

@* The solver. Everything is now in place, and this chapter puts it together. A |TwoPhase| holds the
tables. It is given a cube and some |SearchOptions|, which say how short the answer must be and how
much trouble to take, and it returns solutions.
\begintt
const TwoPhase solver = TwoPhase::small();
Stats stats;
Moves moves = solver.solve(cube, SearchOptions(), Job(), stats).front().moves;
\endtt
A |Job| says how many threads a search may use and when it must give up, and |Stats| counts the nodes
and lookups that it spends. For the example we get the twenty moves whose story
\web{twophase: Six variants} told:
$$\hbox{\alg{D2 F B U2 L2 B' R2 F2 R2 U2 F' U' D2 B' D2 F' B2 L' B2 U}.}$$
We have two engines. The search of \web{twophase} finds twenty moves for a random cube after some eight
hundred lookups in the large tables, or fifty times as many in the small, but it proves
nothing. The exhaustive search of \web{exhaust} proves everything, but needs billions of lookups for
the same cube. The policy is to use the second where it is cheap, then the first, and to go back to
the second only when the limit on length leaves no other way. To ask for a shortest solution outright,
see \web{optimal}.
\figure{1}{The stages of a solve. It ends at the first stage that satisfies the options.}

@ If no |max_length| is given, we |aim| at twenty moves and promise 22 at |most|. (Those numbers come
from the repertoire's |Proportions|, since a robot needs others.) If one is given, we keep to it or the
solve fails, saying either that no solution exists or that time ran out. A solution is called |optimal|
only when every shorter length has been searched in full. The solver of \web{optimal: Optimal} has a
quicker way to do that than ours, and may lend it to us as a |prover|.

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

@ A solver is a handle on tables that never change. It is cheap to copy, and any number of threads may use
it at once. The small tables are built on the spot and never touch the disk; the large ones come from a
|Store|, the folder of files that \web{tables: Store} looks after. It says how many bytes each size needs, so
that a caller can choose. Besides solving, it can stop after phase one, and can write a scramble for a given
cube.

@<Declare the solver@>=
class TwoPhase {
public:
  static std::uint64_t small_memory(const Repertoire &moves = Repertoire::get());
  static std::uint64_t large_memory(const Repertoire &moves = Repertoire::get());
  static TwoPhase small(const Repertoire &moves = Repertoire::get(), bool allow_vector = true, int threads = 1);
  static TwoPhase large(const Repertoire &moves, const Store &store, const Job &job);
  static std::vector<TableSpec> large_specs(const Repertoire &moves);
  bool is_large() const;
  Phase1Table phase1() const;
  const Phase2Prune &phase2() const;
  std::vector<Solution> solve(const Cube &cube, const SearchOptions &options, const Job &job,
                              Stats &stats) const;
  void solve_domino(const Cube &cube, const Listing &listing, const Job &job, Stats &stats,
                    const Sink &sink) const;
  Moves scramble_for(const Cube &cube, const Job &job, const std::function<bool(const Moves &)> &suits = {}) const;
private:
  struct Tables;
  explicit TwoPhase(std::shared_ptr<const Tables> shared) : tables(std::move(shared)) {}
  std::shared_ptr<const Tables> tables;
};

@* The policy. The work of one solve is a |Strategy|, which decides what to search and when. It keeps
one fact up to date: {\it every solution shorter than |unsearched| has been offered to the solution
set}, unless the solution set had no use for it. All claims of optimality and of impossibility rest on
that. It is true at the start, because no solution is shorter than the table's bound. The search is over
when the solution set is full, and is not greedy for shorter answers; we ask whether it would want even
the first find of another task.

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

@ When a level leaves only a move or two for phase two, that phase has almost nothing to do, and the
two-phase search has become a slow exhaustive one. So we search a level only if it has three moves to
|spare|, and leave the rest to the fast one.

The three is a compromise. Here are the lookups, in thousands, when we ask the large tables for fourteen
moves. We ask it of 100 cubes that were scrambled with fourteen, and of 20 random cubes, for which the
answer is no.
\table{\hfil#\quad&&\hbox to3.6em{\hss#}}{
moves to spare&1&2&\bf3&4\cr\rule
when there is a solution&8&8&29&121\cr
when there is none&2700&423&265&254\cr}
A |prover| makes the exhaustive search cheaper, so with one we change over a level sooner, or two if our
tables are small. The policy is that a ``no'' should cost little more than the proof itself.

@<Search in two phases, level by level@>=
void Strategy::two_phase_through(int first_level, int last_level) {
  const int spare = size.spare + (!options.prover ? 0 : phase1.is_large() ? 1 : 2);
  for (int level = first_level; level <= last_level && !is_over(); level++)
    if (level + spare <= kept.limit && unsearched <= kept.limit) search.run_level(level, kept, job, stats);
}

@ An exhaustive search to eight moves costs a random cube next to nothing. So we always make it, and a
cube within eight moves of solved gets a shortest answer. (A robot is promised the depth to which its
small table is exact.)

With the large table we go on to ten moves, one beyond its horizon, unless this cube is one of the few
for which the search has already cost 2000 nodes. That is about the price of a two-phase search. Going
on costs a random cube only a few lookups, and it lets us call most short answers optimal. The cutoff is for
cubes like those scrambled with half turns, of which the table sees nothing, and which would take millions.

@<Search exhaustively while that is cheap@>=
const std::uint64_t before = stats.nodes;
const int sure = phase1.moves.is_face_turns() ? 8 : size.near;
if (phase1.moves.is_face_turns() && unsearched <= 4) @<Meet in the middle, since the tables can see little@>
for (int length = unsearched; length <= phase1.horizon() + 1; length++)
  if (length <= sure || stats.nodes - before < 2000) exhaust_through(length);

@ The search of \web{meeting} gives one shortest solution, or shows that eight moves are too few. Either
way no shorter length need be searched. It takes up to 46,756 nodes, each much cheaper than a lookup, so
it pays only if the tables see little. We use it when they put the cube within four moves of all three
groups.

@<Meet in the middle, since the tables can see little@>= {
  const std::optional<Moves> shortest = within_eight(cube, stats);
  unsearched = shortest ? int(shortest->size()) : 9;
  if (shortest && options.count == 1) kept.offer(Serial{kept.next_task++, 0}, *shortest);
}

@ Now we can follow figure~1. Each stage does nothing if the search is already over. Left to ourselves,
we give twenty moves a bounded effort and then allow one more, and one more. The bound is a level, not a
time, so that the answer is the same on every machine. It is level~13 with the large tables and 12 with
the small. That is a policy, which is meant to trouble only freaks.

The last stage leaves no length untried, so if the solution set is still empty no solution exists.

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

@* Keeping time, and checking. Around the strategy, |solve| keeps the time and checks the answers. A
search that is stopped throws a |Failure|, and the solution set keeps what was found until then. So
running out of time is a failure only if we have nothing. A limit above thirty moves is treated as
thirty, which is all that a node of \web{exhaust: The search} has room for.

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

@* Two other uses. Some people want only the shortest ways into~$H$. The function |deepen| of
\web{idastar: deepen} lists the solutions of any |Problem|, shortest first, if it is told how to search
one length; and that is what |ways_down| does. Twelve moves always suffice, but a long list of solutions
goes on to more. A cube that is in~$H$ already has one solution, which is to do nothing.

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
cube is easy or hard, or it would give the game away. So, as a matter of policy, we skip the exhaustive
search and the levels below nine, and refuse anything under eighteen moves. We allow 21, which the small
tables find with less than a third of the lookups that they need for~20. The caller may have further wishes, and say what |suits|.

@<Find a scramble for a cube@>=
Moves TwoPhase::scramble_for(const Cube &cube, const Job &job, const std::function<bool(const Moves &)> &suits) const {
  require_solvable(cube);
  const Cube undone = inverse(cube);
  SolutionSet kept(1, 21);
  kept.suits = [&](const Moves &moves) { return moves.size() >= 18 && (!suits || suits(moves)); };
  Stats stats;
  const SearchOptions options;
  Strategy strategy = {tables->phase1(), tables->phase2, undone, job, stats, kept, options};
  strategy.two_phase_through(9, kept.limit);
  const std::vector<Moves> finds = kept.finds();
  if (finds.empty() || cube_of(finds.front()) != cube)
    throw Failure(Code::internal, "no scramble was found for the cube");
  return finds.front();
}

@* A program to play with. A solver stops at its first win. This program does not: it searches whole levels of
one cube, with the small tables, and counts all the solutions that each holds. It does so twice, without
premoves and with them. To turn them off, it demands that they leave phase one more moves than any level has.

@(search_play.cpp@>=
#include <fmt/format.h>
#include "search.h"
#include "twophase.h"
using namespace cw;
static void show_levels(const Proportions &row, const Cube &cube) {
  const Repertoire moves(row);
  const TwoPhase solver = TwoPhase::small(moves);
  LevelSearch search(solver.phase1(), solver.phase2(), cube);
  for (int level = 8; level <= 11; level++) {
    SolutionSet kept(1000, row.aim);
    Stats stats;
    search.run_level(level, kept, Job(), stats);
    const std::vector<Moves> finds = kept.finds(); // shortest first
    fmt::print("{:5} {:8} {:4}  {}\n", level, stats.lookups, finds.size(),
               finds.empty() ? "none" : moves.text_of(finds.front()));
  }
}
int main(int argc, char **argv) try {
  const Cube cube = cube_of(plain_moves(argc > 1 ? argv[1] : example_scramble));
  const Proportions usual = Repertoire::get(Metric::htm).size;
  Proportions plainer = usual;
  plainer.descent[0] = 99;
  fmt::print("level  lookups wins  the shortest, without premoves\n");
  show_levels(plainer, cube);
  fmt::print("level  lookups wins  the shortest, with premoves\n");
  show_levels(usual, cube);
} catch (const std::exception &failure) {
  fmt::print(stderr, "{}\n", failure.what());
  return 1;
}

@ Here are the example's solutions of at most twenty moves.
\begintt
$ make play-search
level  lookups wins  the shortest, without premoves
    8     5829    1  D2 F B U2 L2 B' R2 F2 R2 U2 F' U' D2 B' D2 F' B2 L' B2 U
    9     7552    1  F2 U2 F L2 B2 D2 F' L2 B D2 F2 U' F U2 F' L2 F' L B2 U
   10    45089   14  L2 D2 B2 D' L2 D R2 F2 R2 B D F U2 R2 B' D' L B2 U
   11   385327   12  U' R B R U F' R2 L B2 R U' F2 L2 D2 F' B' D2 L2 U2
level  lookups wins  the shortest, with premoves
    8     5853    1  D2 F B U2 L2 B' R2 F2 R2 U2 F' U' D2 B' D2 F' B2 L' B2 U
    9    17040    2  F2 U2 F L2 B2 D2 F' L2 B D2 F2 U' F U2 F' L2 F' L B2 U
   10   104859   20  L2 D2 B2 D' L2 D R2 F2 R2 B D F U2 R2 B' D' L B2 U
   11   852798   46  R' D2 L2 D F2 D' L2 F' U2 F L2 U D' L' B' L D
\endtt
A win costs some thousands of lookups up to level~10, and some tens of thousands at level~11. Premoves add
wins to the levels above~8, and among those of level~11 is a solution of only seventeen moves. Some things
to try:
\point Give it a scramble of your own, with \.{ARGS="'...'"}. At which level is it first won?
\point Make |plainer| differ in another way: give it a |near| of~5, or a |radius[0]| of~7 with a |reach[0]|
of~5. Which table's weakness costs more lookups?
\point Put |Metric::atm| for |Metric::htm|, and levels 6 to~8, to solve for a robot that turns opposite faces
together.

@* Testing. A replay shows that an answer is a solution, but not that it is as short as we say. For that we ask
\web{plaintwophase}, which shares none of our tables. It must agree on the distance to~$H$ of a random
cube, on the length of the phase two that follows, and on the best total for a cube that is near enough
for it to search to the end. (There are three |solvers|: with the small tables, with those and no vector
instructions, and with the large ones.)

@<Ask the plain solver to referee@>=
static int plain_distance(PlainPhase &phase, const Cube &cube, Moves &way) {
  Moves path;
  const auto arrive = [&] {
    way = path;
    return true;
  };
  int length = 0;
  while (!phase.search(phase.triple_of(cube), length, path, arrive)) length++;
  return length;
}
TEST(search, slow_agrees_with_the_plain_solver) {
  PlainTwoPhase referee;
  Random random(6);
  for (int i = 0; i < 12; i++) {
    const Cube cube = random_cube(random);
    Moves first, second, walk(8 + i % 3);
    const int distance = plain_distance(referee.one, cube, first);
    EXPECT_EQ(solvers()[2].phase1().distance(Kocsymm::get().coset_of(pack(cube))), distance);
    const Cube halfway = cube * cube_of(first);
    const int rest = plain_distance(referee.two, halfway, second);
    for (Move &move : walk) move = random.below(move_count);
    const Moves best = referee.solve(cube_of(walk), 0, int(walk.size())).back();
    const SearchOptions patient = {std::nullopt, std::chrono::hours(1)};
    for (const TwoPhase &solver : solvers()) {
      EXPECT_EQ(int(solver.phase2().solve(pack(halfway), 18).value().size()), rest);
      EXPECT_EQ(solved(solver, cube_of(walk), patient)[0].moves.size(), best.size());
    }
  }
}

@* Measuring the constants. The time for a cube varies a thousandfold, so \.{make bench-search} always solves
the same cubes. It also counts the lookups, which do not depend on the machine. The cubes are random, unless we
ask for those that a |walk| of so many moves makes.

@<Solve the same cubes, and count the lookups@>=
static void solve_cubes(benchmark::State &state, const TwoPhase &solver, int limit, std::size_t walk = 0) {
  Random random(1);
  Stats stats;
  while (state.KeepRunning()) try {
    Moves moves;
    while (moves.size() < walk) {
      moves.push_back(random.below(move_count));
      moves = tidied(moves);
    }
    solver.solve(walk > 0 ? cube_of(moves) : random_cube(random), SearchOptions{limit}, Job(), stats);
  } catch (const Failure &failure) {
    if (failure.code != Code::no_solution) throw;
  }
  state.SetLabel(fmt::format("{:.0f} lookups", double(stats.lookups) / double(state.iterations())));
}

@ The numbers by which this part is tuned are the fields of a repertoire's |Proportions|. So one function can
try any of them: it copies the |row| for face turns, lets |set| change it, and solves with the result. Its
arguments are the value to try, the limit, and the walk. The large tables are built only once, and
|large_with| gives them the changed row.

@<Try another value of a constant@>=
static void vary(benchmark::State &state, bool large, void (*set)(Proportions &, int)) {
  Proportions row = all_proportions[0];
  set(row, int(state.range(0)));
  const Repertoire moves(row);
  solve_cubes(state, large ? large_with(row) : TwoPhase::small(moves), int(state.range(1)), state.range(2));
}
static void descent(Proportions &row, int value) { row.descent = {value, value}; }
BENCHMARK_CAPTURE(vary, large_descent, true, descent)
  ->ArgsProduct({{7, 8, 9, 99}, {20}, {0}})->Iterations(10000);

@* One idea at a time. The table at the end of \web{plaintwophase: What the later ideas save} says what
each idea of this part saves. The tuned solver cannot tell us that, for it has no switches to turn its
ideas off. So the benchmark has a solver of its own, a |Ladder|, that uses the ideas up to a given one.
It reads the real tables, but it is a plain recursion, with no agenda and no threads. That also makes it
the shortest account of the tuned algorithm, and you may like to read it as a summary.

@<Declare a solver whose ideas can be turned off@>=
enum class Idea { none, exact, advice, hashed, variants, premoves, twins, order, tails, all };
struct Ladder {
  const TwoPhase &solver;
  PlainTwoPhase &plain;
  const Idea highest;
  const int limit;
  const Phase1Table table = solver.phase1();
  const Repertoire &moves = table.moves;
  Sieve sieve = Sieve(solver.phase2());
  std::uint64_t lookups = 0; // in phase one
  int level = 0;
  std::vector<Cube> roots = {}; // a root, and perhaps its twin
  Moves path = {};
  bool has(Idea idea) const { return idea <= highest; }
  @<Go through the levels, the premoves and the variants@>@;
  @<Descend by recursion@>@;
  @<See whether a candidate wins@>@;
};

@ We begin at the first level that can have a candidate, and stop at the first win. Only the count
matters, so we don't write the solution out.

@<Go through the levels, the premoves and the variants@>=
void solve(const Cube &cube) {
  std::vector<Cube> variants;
  level = has(Idea::premoves) ? 9 : limit;
  for (int v = 0; v < (has(Idea::variants) ? 6 : 1); v++) {
    variants.push_back(conjugate(v % 2 == 0 ? cube : inverse(cube), v / 2 * 16));
    level = std::min(level, table.distance(moves.maps.coset_of(pack(variants[v]))));
  }
  for (;; level++) {
    const int most = has(Idea::premoves) ? std::clamp(level - 8, 0, 5) : 0;
    for (int i = 0; i <= most; i++) {
      const int premoves = has(Idea::order) && i < most ? (i + 1) % most : i;
      for (const Cube &variant : variants)
        if (plant(variant, premoves, level - premoves, no_run)) return;
    }
  }
}
bool plant(const Cube &cube, int premoves, int to_go, Move last) {
  if (premoves == 0) {
    roots = {cube};
    if (has(Idea::twins) && last != no_run) roots.push_back(cube_of(make_move(face_of(last), 2)) * cube);
    path.clear();
    return descend(moves.maps.coset_of(pack(cube)), to_go);
  }
  const StrokeSet innermost = has(Idea::twins) ? moves.first_twins[last] : moves.ending[last];
  for (StrokeSet strokes = premoves > 1 ? moves.next[last] : innermost; strokes != 0; strokes &= strokes - 1) {
    const Move move = std::countr_zero(strokes);
    if (plant(cube_of(move) * cube, premoves - 1, to_go, move)) return true;
  }
  return false;
}

@ Without advice we visit every child, and each looks itself up. The stricter rules for ending phase one
come in with the hashed table, since they need a phase two that may begin with any move.

@<Descend by recursion@>=
bool descend(Coset coset, int to_go) {
  if (to_go == 0) return coset == Coset() && wins();
  const Move last = path.empty() ? no_run : path.back();
  if (has(Idea::tails) && to_go == Tails::length) @<Try each tail of |coset|@>
  const SymCoord coord = moves.maps.reduce(coset);
  const Advice entry = table.entry(coord.index);
  lookups++;
  if (table.adviser.distance(entry) > to_go) return false;
  if (has(Idea::hashed) && coset == Coset() && to_go < moves.shortest_excursion) return false;
  StrokeSet strokes = moves.next[last];
  if (to_go == 1) strokes &= has(Idea::hashed) ? moves.ending[last] : ~StrokeSet{domino_set};
  if (has(Idea::advice)) strokes &= table.adviser.moves(entry, coord.symmetry, to_go);
  for (; strokes != 0; strokes &= strokes - 1) {
    path.push_back(std::countr_zero(strokes));
    if (descend(moves.after(coset, path.back()), to_go - 1)) return true;
    path.pop_back();
  }
  return false;
}

@ A tail completes the path at once.

@<Try each tail of |coset|@>= {
  const Moves before = path;
  return !Tails::get().each(moves.maps.reduce(coset), moves.next[last], Path(), [&](const Path &tail, StrokeSet ends) {
    for (; ends != 0; ends &= ends - 1) {
      tail.then(std::countr_zero(ends)).append_to(path);
      if (wins()) return false;
      path = before;
    }
    return true;
  });
}

@ Phase two is either the plain solver's, or the sieve with one candidate at a time. The command
\.{make bench-savings} runs a ladder for each row of the table, with the plain solver itself before them and
the tuned one after. It takes a minute or two.

@<See whether a candidate wins@>=
bool wins() {
  bool won = false;
  for (std::size_t i = 0; i < roots.size() && !won; i++) {
    const Cube cube = roots[i] * cube_of(path);
    const std::array<Packed, 1> candidate = {pack(cube)};
    if (has(Idea::hashed)) sieve.sift(candidate, limit - level, [&](std::size_t) { return won = true; });
    for (int length = 0; !has(Idea::hashed) && !won && length <= limit - level; length++)
      won = plain.two.search(plain.two.triple_of(cube), length, path, [] { return true; });
  }
  return won;
}

@* Exercises. You ask for a solution within 19 moves, and the cube is the superflip, which needs~20.
What does the solver do?
\answer{With no prover, it searches two phases through level~16, and finds nothing. Then it searches
every length up to~19 exhaustively, and fails, saying that no solution exists. In practice the job's
deadline comes first, and it says that time ran out, which claims nothing about the cube.}

@ The two-phase search finds a solution of eleven moves while |unsearched| is~11. May we call it
optimal, although no exhaustive search has found it?
\answer{Yes. Every length below 11 has been searched in full, so nothing is shorter, and it does not
matter who found this one. That is why the test is |length <= unsearched|.}

@* Not printed.
@(search.h@>=
#pragma once
#include <memory>
#include "descent.h"
#include "idastar.h"
#include "phase2prune.h"
#include "tables.h"
namespace cw {
@<Say what is asked, and what is returned@>@;
@<Declare the solver@>@;
}

@ The large table of phase one is built first: its builder needs the most memory.
@(search.cpp@>=
#include "search.h"
#include <fmt/format.h>
#include "twophase.h"
#include "exhaust.h"
#include "meeting.h"
#include "parallel.h"
namespace cw {
struct TwoPhase::Tables {
  std::optional<Phase1Prune> large;
  std::optional<Phase1Near> small;
  Phase2Prune phase2;
  Phase1Table phase1() const { return large ? Phase1Table(*large) : Phase1Table(*small); }
};
TwoPhase TwoPhase::small(const Repertoire &moves, bool allow_vector, int threads) {
  std::optional<Phase1Near> first;
  std::optional<Phase2Prune> second;
  parallel_for(on_threads(std::min(threads, 2)), 2, [&](std::size_t phase, int) {
    if (phase == 0) first.emplace(moves);
    else second.emplace(Phase2Prune::small(moves, allow_vector));
  });
  return TwoPhase(std::make_shared<Tables>(Tables{std::nullopt, std::move(first), std::move(*second)}));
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

@ The tests share three solvers, and replay every answer.
@(search_test.cpp@>=
#include <set>
#include <gtest/gtest.h>
#include "plaintwophase.h"
#include "search.h"
using namespace cw;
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
TEST(search, slow_random_cubes_take_twenty_moves) {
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
TEST(search, slow_threads_do_not_change_the_answers) {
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
@<Ask the plain solver to referee@>@;
TEST(search, slow_near_cubes_get_shortest_answers) {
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
static Code failure_of(const Cube &cube, const SearchOptions &options, const Job &job) {
  try {
    solved(solvers()[0], cube, options, job);
  } catch (const Failure &failure) {
    return failure.code;
  }
  return Code::internal;
}
TEST(search, slow_limits_are_kept_or_explained) {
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
TEST(search, slow_domino_solutions_and_scrambles) {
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
TEST(search, robots_miss_no_short_solution) {
  Random random(5);
  for (const Proportions &row : all_proportions) {
    const Repertoire &moves = Repertoire::get(row.metric, row.faces);
    const TwoPhase solver = TwoPhase::small(moves);
    for (int i = 0; i < 60; i++) {
      Moves walk;
      while (int(walk.size()) < 1 + i % (row.near + 2)) {
        const Move stroke = moves.stroke_list[random.below(moves.stroke_list.size())];
        if (i % 2 == 0 || walk.size() == 2 || (moves.in_domino[no_run] & only(stroke)) != 0) walk.push_back(stroke);
      }
      const Cube cube = cube_of(turns_in(walk));
      const Solution best = solved(solver, cube, SearchOptions{std::nullopt, std::chrono::hours(1)})[0];
      ASSERT_TRUE(best.optimal);
      ASSERT_LE(moves.length_of(best.moves), int(walk.size())) << row.name << ": " << text_of(turns_in(walk));
    }
  }
}

@
@(search_bench.cpp@>=
#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include "search.h"
using namespace cw;
static const TwoPhase &large_with(const Proportions &wanted = all_proportions[0]) {
  Job job = on_threads(usable_cores());
  static Proportions row = wanted;
  static const Repertoire moves(row);
  static const TwoPhase solver = TwoPhase::large(moves, Store(), job);
  row = wanted;
  return solver;
}
@<Solve the same cubes, and count the lookups@>@;
static void large_tables(benchmark::State &state) { solve_cubes(state, large_with(), int(state.range(0))); }
static void small_tables(benchmark::State &state) { solve_cubes(state, TwoPhase::small(), int(state.range(0))); }
static void start_small(benchmark::State &state) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(TwoPhase::small());
}
BENCHMARK(large_tables)->Arg(20)->Arg(21)->Iterations(10000)->Unit(benchmark::kMicrosecond);
BENCHMARK(large_tables)->Arg(19)->Iterations(500)->Unit(benchmark::kMicrosecond);
BENCHMARK(small_tables)->Arg(20)->Arg(21)->Iterations(2000)->Unit(benchmark::kMicrosecond);
BENCHMARK(start_small)->Unit(benchmark::kMillisecond);
@<Try another value of a constant@>@;
static void large_reach(Proportions &row, int value) { row.reach[1] = value; }
static void small_reach(Proportions &row, int value) { row.reach[0] = value; }
static void spare(Proportions &row, int value) { row.spare = value; }
static void filter_bits(Proportions &row, int value) { row.filter_bits = value; }
static void near(Proportions &row, int value) {
  row.near = value;
  row.descent[0] = value + 1;
  if (value > 6) row.filter_bits = 22;
}
BENCHMARK_CAPTURE(vary, large_descent, true, descent)->ArgsProduct({{7, 8, 9, 99}, {19}, {0}})->Iterations(500);
BENCHMARK_CAPTURE(vary, small_descent, false, descent)->ArgsProduct({{6, 7, 8}, {20}, {0}})->Iterations(2000);
BENCHMARK_CAPTURE(vary, large_reach, true, large_reach)
  ->ArgsProduct({{1, 2, 3, 4, 5}, {21, 22}, {0}})->Iterations(2000);
BENCHMARK_CAPTURE(vary, small_reach, false, small_reach)
  ->ArgsProduct({{1, 2, 3, 4, 5}, {20}, {0}})->Iterations(500);
BENCHMARK_CAPTURE(vary, spare, true, spare)->ArgsProduct({{1, 2, 3, 4}, {14}, {14}})->Iterations(100);
BENCHMARK_CAPTURE(vary, spare, true, spare)->ArgsProduct({{1, 2, 3, 4}, {14}, {0}})->Iterations(20);
BENCHMARK_CAPTURE(vary, near, false, near)->ArgsProduct({{5, 6, 7}, {20}, {0}})->Iterations(300);
BENCHMARK_CAPTURE(vary, filter_bits, false, filter_bits)
  ->ArgsProduct({{16, 17, 19, 20}, {20}, {0}})->Iterations(300);
static void robot_reach(benchmark::State &state) {
  Proportions row = all_proportions[state.range(0)];
  row.reach[0] += int(state.range(1));
  const Repertoire moves(row);
  solve_cubes(state, TwoPhase::small(moves), row.aim);
}
BENCHMARK(robot_reach)->ArgsProduct({benchmark::CreateDenseRange(1, 8, 1), {-1, 0, 1}})->Iterations(200);
static void example_ways(benchmark::State &state) {
  Descent down(large_with().phase1());
  Poller poller([] { return true; });
  down.start(Kocsymm::get().coset_of(pack(cube_of(plain_moves(example_scramble)))), int(state.range(0)), no_run, 0);
  while (state.KeepRunning()) down.run(poller, [](int, const Path &, StrokeSet) { return true; });
  state.SetLabel(fmt::format("{} lookups", down.lookups));
}
BENCHMARK(example_ways)->DenseRange(10, 12)->Iterations(1);

@ Every row solves the same thousand cubes, so the counts repeat exactly.
@(savings_bench.cpp@>=
#include <numeric>
#include <benchmark/benchmark.h>
#include <fmt/format.h>
#include "plaintwophase.h"
#include "search.h"
#include "symmetry.h"
using namespace cw;
@<Declare a solver whose ideas can be turned off@>@;
static void savings(benchmark::State &state) {
  Job builder = on_threads(usable_cores());
  static const TwoPhase tuned = TwoPhase::large(Repertoire::get(), Store(), builder);
  PlainTwoPhase plain;
  Ladder ladder = {tuned, plain, Idea(state.range(0)), int(state.range(1))};
  Random random(1);
  Stats stats;
  std::vector<std::uint64_t> costs; // the running totals, and then each cube's own
  while (state.KeepRunning()) {
    const Cube cube = random_cube(random);
    if (ladder.highest == Idea::none) plain.solve(cube, ladder.limit, ladder.limit);
    else if (ladder.highest == Idea::all) tuned.solve(cube, SearchOptions{ladder.limit}, Job(), stats);
    else ladder.solve(cube);
    costs.push_back(plain.one.lookups + plain.two.lookups + ladder.lookups + ladder.sieve.stats.lookups +
                    stats.lookups);
  }
  const std::uint64_t all = costs.back(), two = plain.two.lookups + ladder.sieve.stats.lookups;
  const auto each = [&](std::uint64_t lookups) { return double(lookups) / double(costs.size()); };
  std::adjacent_difference(costs.begin(), costs.end(), costs.begin());
  std::ranges::sort(costs);
  state.SetLabel(fmt::format("{:.0f} + {:.0f} lookups, median {}, worst {}", each(all - two), each(two),
                             costs[costs.size() / 2], costs.back()));
}
static void each_row(benchmark::internal::Benchmark *rows) {
  for (int idea = 0; idea <= int(Idea::all); idea++) rows->Args({idea, 21});
  for (int idea = int(Idea::hashed); idea <= int(Idea::all); idea++) rows->Args({idea, 20});
}
BENCHMARK(savings)->Apply(each_row)->ArgNames({"idea", "moves"})->Iterations(1000);
