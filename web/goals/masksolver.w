@i prelude.w
\chapter{masksolver}{Tables that grow with the work}
\after{masksearch}

@* Purpose. A |MaskSolver| answers one question for any number of cubes, on any number of threads,
and always optimally. (For a solver that takes any twisty puzzle, see \cite{Rokicki 2025}.)
\begintt
const MaskSolver solver(question, pool, sizing);
solver.solve(cube, grips, Listing{.count = 5}, job, stats,
             [&](const MaskAnswer &answer) { ... });
\endtt
Nobody tells it how large its tables should be, and it cannot know. It may be asked about one easy
cube, when a table that takes a second to build would be absurd; or about a million, when a smaller
one would be.

This is the predicament of a skier, who may rent skis by the day or buy them, and does not know how
long the snow will last. The known remedy is to rent until the rent adds up to about the price, and
then buy. However the season turns out, that costs only a small multiple of the least that hindsight
could have managed. So we start with tables that cost next to nothing, count the lookups that we
make, and {\it move up to larger tables when the work that we have done, or are about to do, is half
of what they cost}. The answers cannot change, since \web{idastar: Listing} gives them in an order in which
the tables have no say.
@^ski rental@>
\figure{1}{A sketch of time spent against cubes solved, on linear scales. Each stroke up is the
building of larger tables, after which the line is flatter.}

@<Declare the solver@>=
class MaskSolver {
public:
  MaskSolver(Question asked, TablePool &shared, Sizing terms)
    : question(std::move(asked)), pool(shared), sizing(std::move(terms)) {}
  using Answers = std::function<void(const MaskAnswer &)>;
  void prepare(const Job &job) const { tables_for(0, job); }
  void solve(const Permutation &cube, std::span<const Grip> grips, const Listing &listing, const Job &job,
             Stats &stats, const Answers &answers) const;
  std::size_t search(std::span<const MaskTarget> targets, std::span<const Grip> grips, const Listing &listing,
                     const Job &job, Stats &stats, const Sink &sink) const;
  const Question question;
private:
  @<Keep the tables and the accounts@>@;
};

@ An answer says which grip and which goal it is for. Its turns include any adjustments of the top,
which its length does not count.

The |Sizing| limits the tables. It says with how many threads to build them, since the thread that
happens to need a table may be one of many in a batch, whose own job allows it no helpers. If the tables
do not fit beside those of other questions, the solver calls |release_others| to ask that those be let
go.

@<Declare an answer, and the terms on which tables grow@>=
struct MaskAnswer {
  std::size_t grip, goal;
  std::string text;
  Turns turns;
  int length;
};
struct Sizing {
  int threads = 1;
  double most_entries = 2e9; // in one table
  bool eager = false; // take the largest tables at once
  std::function<void()> release_others = {};
};

@* Sizes and prices. The budgets that we offer to \web{planner} are the {\it rungs\/} of a ladder.
Here is what each rung buys for an oriented xcross in one slot, on 100 random cubes:
\table{#\hfil\quad&&\hfil#\quad}{entries in a table&$3\cdot10^4$&$3\cdot10^6$&$2.5\cdot10^7$&$1.6\cdot10^8$&$6.4\cdot10^8$&$2\cdot10^9$\cr\rule
lookups for a cube&9,200,000&51,000&6,500&2,100&1,300&1,300\cr}
The exact heights matter little, since a table grows by a whole cubie at a time. The third just holds an
oriented cross, and the fourth an xcross; a table that fills either of the last two needs more memory
than we take unasked.

@<Set up the ladder@>=
static constexpr std::array<double, 6> ladder = {3e4, 3e6, 2.5e7, 1.6e8, 6.4e8, 2e9};

@ To compare building with searching we need one currency, and we reckon in lookups. A sweep costs the
entries times the strokes, divided by~70. We charge for 15 strokes at least, because fewer strokes make more
layers: the cube in \alg{R} and~\alg{U} has a third of the strokes of an xcross, but is 20 moves deep
instead of~10. Numbering a coordinate costs its values times the strokes. A table that is on disk costs
only its checksum, one lookup for 60 bytes; and one that is alive in the pool costs nothing.

For an oriented xxcross we timed the fetching of the tables, and divided by the time of a lookup in the search
that followed. The figures are millions of lookups.
\table{#\hfil\quad&&\hfil#\quad}{rung&$3\cdot10^6$&$2.5\cdot10^7$&$1.6\cdot10^8$&the same, from disk\cr\rule
price by the formula&1.2&3.3&45&5.3\cr
measured&3.3&5.4&46&5.1\cr}
The formula is too low for small tables, where that hardly matters, and good for large ones.

@<Put a price on a plan@>=
double MaskSolver::price_of(const Plan &plan) const {
  const double strokes = double(question.puzzle->moves.strokes.size());
  double price = 0;
  for (const TableDesign &design : plan.designs) {
    if (pool.is_alive(design)) continue;
    price += strokes * design.layout.values;
    price += pool.is_saved(design) ? design.bytes / 60 : design.layout.entries * std::max(strokes, 15.0) / 70;
  }
  return price;
}

@ At the peak we hold the tables that are alive, which other threads may still be reading, and the
new ones, and the scratch space of one sweep. Unless the user has set a ceiling we keep all that
within 300 megabytes, less a margin for the rest of the program; in a browser, within half as much.
Those limits are policy.

@<See whether a plan fits in memory@>=
bool MaskSolver::fits(const Plan &plan, const Job &job) const {
  double bytes = 0, scratch = 0;
  for (const TableDesign &design : plan.designs) {
    if (pool.is_alive(design)) continue;
    bytes += design.bytes;
    scratch = std::max(scratch, design.scratch);
  }
  const double need = bytes + scratch + 4e6, allowed = in_browser ? 1.5e8 : 2.8e8;
  return (job.memory != 0 || pool.bytes() + need <= allowed) && memory_allows(job, std::uint64_t(need));
}

@* Climbing. We look down from the top of the ladder for the first rung that is worth its price and
fits. The |effort| is the number of lookups that have been made, which we call |work|, together
with those that the next length is expected to take. A rung is worth its price when the effort is half of it.
Three million lookups, about a twentieth of a second, are taken off every price, since nobody would
notice them.

The rungs above the chosen one set the |threshold|, the effort at which it is worth looking again. If none
fits and we have no tables at all, we try the lowest all the same, and let it say how much memory it needs.

Why a half? Here is the whole cost of some oriented xxcrosses, lookups and prices together, in millions, with
other shares in its place. The ladder ended at its fifth rung.
\table{#\hfil\quad&&\hfil#\quad}{share of the price&1/8&1/4&1/2&1&2\cr\rule
10 cubes&6.5&6.5&6.5&6.6&6.6\cr
100 cubes&57&60&71&34&34\cr
1000 cubes&229&245&106&124&158\cr}
No share is best for every batch, for any rule looks foolish on a batch that ends just after it has bought.
A half and a whole are both within a factor of about two of the best in each row.

@<Climb as high as the effort warrants@>=
void MaskSolver::climb(double effort, const Job &job) const {
  const double granted = sizing.eager ? 1e18 : 3e6;
  for (std::size_t rung = plans.size(); rung < ladder.size() && ladder[rung] <= sizing.most_entries; rung++)
    plans.emplace_back(question, ladder[rung]);
  std::optional<std::size_t> chosen;
  double next = 1e18;
  for (std::size_t rung = plans.size(); rung-- > next_rung && !chosen;) {
    const double warrant = (price_of(plans[rung]) - granted) / 2;
    if (warrant <= effort && sizing.release_others && !fits(plans[rung], job)) sizing.release_others();
    if (warrant > effort) next = std::min(next, warrant);
    else if (fits(plans[rung], job)) chosen = rung;
  }
  if (!chosen && next_rung == 0) chosen = 0;
  if (chosen) @<Fetch the tables of the |chosen| rung@>
  threshold = std::uint64_t(next);
}

@ If the memory or the disk fails us after all, the tables that we have will still do.

@<Fetch the tables of the |chosen| rung@>= {
  const Plan &plan = plans[*chosen];
  auto fetched = std::make_shared<Tables>(plan.lookups.size());
  try {
    for (std::size_t branch = 0; branch < plan.lookups.size(); branch++) {
      (*fetched)[branch].exact = plan.exact[branch];
      for (const Plan::Lookup &lookup : plan.lookups[branch])
        (*fetched)[branch].add(pool.table(plan.designs[lookup.design], *question.puzzle, question.name, job),
                               lookup.symmetry, *question.puzzle);
    }
    const std::lock_guard<std::mutex> hold(swap);
    tables = std::move(fetched);
  } catch (const Failure &failure) {
    if (failure.code != Code::machine || next_rung == 0) throw;
    job.notice(std::string(failure.what()) + "; going on with smaller tables");
  }
  next_rung = *chosen + 1;
}

@ A search asks for the tables before each length, and says how many lookups it expects that length
to take. Nearly always the answer is the tables that we have. Otherwise one thread climbs, with all
the cores, and any others that have passed the threshold wait for it. That time is not charged to
their cubes.

@<Hand out the present tables@>=
std::shared_ptr<const MaskSolver::Tables> MaskSolver::tables_for(std::uint64_t expected,
                                                                 const Job &job) const {
  if (work + expected >= threshold) {
    const Clock::time_point began = Clock::now();
    const std::unique_lock<std::mutex> hold = lock_when_free(pool.mutex, job);
    Job builder = job.untimed();
    builder.threads = sizing.threads;
    if (work + expected >= threshold) climb(double(work + expected), builder);
    job.excuse(began);
  }
  const std::lock_guard<std::mutex> hold(swap);
  return tables;
}

@* Searching. A |Search| is the problem that we give to \web{idastar: Problem}. It has a root for each
target, and makes them afresh whenever the tables change.
The first solution is always new, so we do not trouble to ask when only one is wanted.

@<Pose the search as a problem@>=
struct MaskSolver::Search : Problem {
  const MaskSolver &solver;
  std::span<const MaskTarget> targets;
  std::span<const Grip> grips;
  const Job &job;
  Stats &stats;
  const bool only_one;
  std::uint64_t counted = stats.lookups;
  std::shared_ptr<const Tables> tables;
  std::vector<MaskSearch> roots;
  Search(const MaskSolver &owner, std::span<const MaskTarget> aims, std::span<const Grip> held,
         const Job &terms, Stats &spent, bool one)
    : solver(owner), targets(aims), grips(held), job(terms), stats(spent), only_one(one) {}
  ~Search() override { solver.work += stats.lookups - counted; }
  void search(std::size_t t, Round &round) const override { roots[t].run(round); }
  bool is_new(std::size_t t, const Moves &moves) const override {
    return only_one || solver.question.is_new(targets[t], grips, moves);
  }
  @<Get ready for a length@>@;
};

@ Some searches will not end in a lifetime, and we cannot tell beforehand. But when a length is
expected to take minutes,
which we take to mean five billion lookups, and no limit has been set, we say so once.

@<Get ready for a length@>=
void prepare(std::uint64_t expected) override {
  solver.work += stats.lookups - std::exchange(counted, stats.lookups);
  std::shared_ptr<const Tables> present = solver.tables_for(expected, job);
  if (present != tables) {
    tables = std::move(present);
    roots.clear();
    roots.reserve(targets.size());
    for (const MaskTarget &target : targets)
      roots.emplace_back(solver.question, (*tables)[target.branch], target);
    stats.lookups += targets.size();
  } else if (expected > 5000000000 && !job.deadline && !solver.warned.exchange(true))
    job.notice("this search will take minutes, and each further move many times as long; "
               "--timeout or --max-length sets a limit, and --memory allows larger tables");
}

@ Each target is given its range of lengths, from its bound upwards. But if the cube is at the goal
already with some face down, that face is |finished|. Its only answer is the empty one, for any other
would pass the goal on its way.

This function is public because \web{drills} wants to know which target and which strokes come first.

@<Solve a cube@>=
std::size_t MaskSolver::search(std::span<const MaskTarget> targets, std::span<const Grip> grips,
                               const Listing &listing, const Job &job, Stats &stats,
                               const Sink &sink) const {
  Search problem(*this, targets, grips, job, stats, listing.count == 1 && !listing.whole_lengths);
  problem.name = question.name;
  problem.choices = question.puzzle->moves.strokes.size();
  problem.prepare(0);
  std::array<bool, 6> finished = {};
  for (std::size_t t = 0; t < targets.size(); t++)
    if (problem.roots[t].bound() == 0 && question.last_adjustment(targets[t], {}))
      finished[grips[targets[t].grip].face] = true;
  problem.ranges.reserve(targets.size());
  for (std::size_t t = 0; t < targets.size(); t++)
    problem.ranges.push_back({problem.roots[t].bound(),
                              finished[grips[targets[t].grip].face] ? 0 : MoveSet::longest});
  return deepen(problem, listing, job, stats, sink);
}

@ A cube with no targets is out of reach, and we have built no table to learn it. Every answer is
replayed before it is passed on.

@<Solve a cube@>=
void MaskSolver::solve(const Permutation &cube, std::span<const Grip> grips, const Listing &listing,
                       const Job &job, Stats &stats, const Answers &answers) const {
  const std::vector<MaskTarget> targets = question.targets(cube, grips);
  if (targets.empty())
    throw Failure(Code::no_solution, "none exists: these moves cannot bring this cube to the goal");
  const MoveSet &set = question.puzzle->moves;
  const Sink write = [&](std::size_t t, const Moves &moves, int length) {
    const std::optional<int> last = question.last_adjustment(targets[t], moves);
    if (!last) throw Failure(Code::internal, "a solution failed when it was replayed");
    MaskAnswer answer = {targets[t].grip, question.branches[targets[t].branch].owner, set.text_of(moves),
                         set.turns_of(moves), length};
    @<Put the adjustments of the top round the |answer|@>@;
    answers(answer);
  };
  if (search(targets, grips, listing, job, stats, write) > 0) return;
  if (listing.max_length.value_or(999) <= MoveSet::longest) throw none_within(*listing.max_length);
  throw Failure(Code::too_large, "the goal is more than 60 moves away, and no longer solution is looked for");
}

@ The adjustments are printed like any other turns.

@<Put the adjustments of the top round the |answer|@>=
if (targets[t].adjustment != 0) {
  answer.turns.insert(answer.turns.begin(), make_turn(0, Layers::face, targets[t].adjustment));
  answer.text = text_of(answer.turns.front()) + (answer.text.empty() ? "" : " ") + answer.text;
}
if (*last != 0) {
  answer.turns.push_back(make_turn(0, Layers::face, *last));
  answer.text += (answer.text.empty() ? "" : " ") + text_of(answer.turns.back());
}

@* The files. The header declares the solver.

@(masksolver.h@>=
#pragma once
#include "masksearch.h"
namespace cw {
@<Declare an answer, and the terms on which tables grow@>@;
@<Declare the solver@>@;
}

@ The solver keeps its present tables, a plan for each rung, and its accounts.

@<Keep the tables and the accounts@>=
@<Set up the ladder@>@;
using Tables = std::vector<Lookups>; // by branch
struct Search;
std::shared_ptr<const Tables> tables_for(std::uint64_t expected, const Job &job) const;
void climb(double effort, const Job &job) const;
double price_of(const Plan &plan) const;
bool fits(const Plan &plan, const Job &job) const;
TablePool &pool;
const Sizing sizing;
mutable std::atomic<std::uint64_t> work = 0, threshold = 0;
mutable std::atomic<bool> warned = false;
mutable std::mutex swap; // guards |tables|
mutable std::shared_ptr<const Tables> tables;
mutable std::vector<Plan> plans; // these two are guarded by the pool's lock
mutable std::size_t next_rung = 0;

@ The first half of the implementation decides about tables, and the second uses them.

@(masksolver.cpp@>=
#include "masksolver.h"
#include "parallel.h"
namespace cw {
@<Put a price on a plan@>@;
@<See whether a plan fits in memory@>@;
@<Climb as high as the effort warrants@>@;
@<Hand out the present tables@>@;
@<Pose the search as a problem@>@;
@<Solve a cube@>@;
}

@* Testing. We invent questions: a random mask in a few colours, some moves, a metric, and sometimes
further ends. The referee is \web{plainsearch}. The tables are kept small, so that the planner has
to forget things.

@(masksolver_test.cpp@>=
#include <gtest/gtest.h>
#include "masksolver.h"
#include "plainsearch.h"
using namespace cw;
static Permutation after(std::string_view turns) { return permutation_of(plain_turns(turns)); }
@<Invent a question@>@;
static std::vector<MaskAnswer> answers_to(const MaskSolver &solver, const Permutation &cube,
                                          const Listing &listing, const Job &job = Job()) {
  const Grip grip;
  Stats stats;
  std::vector<MaskAnswer> all;
  solver.solve(cube, std::span(&grip, 1), listing, job, stats, [&](const MaskAnswer &one) {
    all.push_back(one);
  });
  return all;
}
@<Test lengths against the plain search@>@;
@<Test lists against the plain search@>@;
@<Test that tables and threads change nothing@>@;

@ A letter stands for its three turns, unless it is followed by a~2.

@<Invent a question@>=
static std::shared_ptr<const Puzzle> puzzle_of(std::string_view letters, Metric metric) {
  Turns turns;
  for (const Turn turn : plain_turns(letters))
    for (int q = 1; q < 4; q++)
      if (turn.quarters == 1 || q == 2) turns.push_back(make_turn(turn.face, turn.layers, q));
  return std::make_shared<Puzzle>(MoveSet(turns, metric));
}
static Question invented(int trial, Random &random) {
  const std::array<const char *, 7> sets = {"URFDLB", "RUF", "RULD", "RrUM", "UDR2L2F2B2", "RUF2S", "MEu"};
  Painting mask = {};
  for (int i = 0; i < 12 && random.below(40) != 0 && trial % 4 == 0; i++) mask[edge_stickers[i][0]] = 99;
  for (std::uint64_t i = random.below(40); i > 0; i--)
    mask[random.below(54)] = 1 + random.below(2 + trial % 9);
  std::vector<Permutation> ends = {Permutation()};
  for (const char *end : {"U", "D2", "R U R'", "x"})
    if (random.below(4) == 0) ends.push_back(after(end));
  return Question("a test", {MaskGoal(mask, ends)}, puzzle_of(sets[trial % 7], Metric(trial % 5)), false);
}

@ Each cube is one of the ends, scrambled by four or five moves of the set.

@<Test lengths against the plain search@>=
TEST(masksolver, finds_the_lengths_that_the_plain_search_does) {
  Random random(1);
  TablePool pool{Store()};
  for (int trial = 0; trial < 70; trial++) {
    const MaskSolver solver(invented(trial, random), pool, Sizing{1, trial % 3 == 0 ? 3e6 : 3e4, true});
    const MoveSet &moves = solver.question.puzzle->moves;
    const MaskGoal &goal = solver.question.goals[0];
    const PlainSearch plain(goal, moves, moves.strokes.size() > 20 ? 2 : 3);
    for (int i = 0; i < 3; i++) {
      const int length = moves.sequences(5) > 0 && moves.strokes.size() <= 20 ? 5 : 4;
      const Permutation cube =
          goal.ends[random.below(goal.ends.size())] * moves.effect_of(moves.random_sequence(length, random));
      const MaskAnswer answer = answers_to(solver, cube, Listing()).at(0);
      ASSERT_EQ(answer.length, plain.depth_of(cube, length)) << trial;
      ASSERT_TRUE(goal.is_reached(cube * permutation_of(answer.turns)));
    }
  }
}

@ The plain search lists sequences that differ only in the order of commuting turns, and those that
pass the goal on their way. At the shortest length there are none of the second kind. If we sort
each run of turns on one axis, its list must be ours.

@<Test lists against the plain search@>=
TEST(masksolver, lists_every_shortest_solution_once) {
  Random random(2);
  TablePool pool{Store()};
  for (int trial = 0; trial < 100; trial += 5) {
    if (trial % 7 == 3 || trial % 7 == 6) continue; // these sets can spell a run in two ways
    const MaskSolver solver(invented(trial, random), pool, Sizing{1, 3e4});
    const MoveSet &moves = solver.question.puzzle->moves;
    const PlainSearch plain(solver.question.goals[0], moves, 3);
    const Permutation cube = moves.effect_of(moves.random_sequence(5, random));
    std::set<std::string> expected, listed;
    for (Moves path : plain.solutions(cube, plain.depth_of(cube, 5).value())) {
      for (std::size_t i = 1; i < path.size(); i++)
        for (std::size_t k = i; k > 0 && moves.strokes[path[k]].axis == moves.strokes[path[k - 1]].axis &&
             path[k] < path[k - 1]; k--)
          std::swap(path[k], path[k - 1]);
      expected.insert(moves.text_of(path));
    }
    for (const MaskAnswer &answer : answers_to(solver, cube, Listing{1, {}, true}))
      ASSERT_TRUE(listed.insert(answer.text).second);
    EXPECT_EQ(listed, expected) << trial;
  }
}

@ An algorithm of fourteen moves is deep enough for the tables to grow and the threads to be called
in. We also try the free adjustment of the top, and a cube that is out of reach.

@<Test that tables and threads change nothing@>=
TEST(masksolver, tables_and_threads_change_nothing) {
  TablePool pool{Store()};
  const Question question("cube", {MaskGoal(unmoved)}, puzzle_of("RUF", Metric::htm), true);
  const MaskSolver small(question, pool, Sizing{1, 3e6}), growing(question, pool, Sizing{2, 2.5e7});
  const Permutation cube = after("U R U R' U' R' F R2 U' R' U' R U R' F' U2");
  Job team;
  team.threads = 3;
  const std::vector<MaskAnswer> alone = answers_to(growing, cube, {12}),
      shared = answers_to(small, cube, {12}, team);
  ASSERT_EQ(shared.size(), 12U);
  EXPECT_LE(alone.at(0).length, 14);
  for (std::size_t i = 0; i < 12; i++) {
    EXPECT_EQ(alone.at(i).text, shared[i].text);
    EXPECT_EQ(cube * permutation_of(shared[i].turns), Permutation());
  }
  EXPECT_EQ(answers_to(small, after("U"), {9}).size(), 1U);
  EXPECT_THROW(answers_to(small, after("D"), {}), Failure);
  EXPECT_THROW(answers_to(small, cube, {1, 5}), Failure);
}

@* Exercises. Suppose that there is one large table, with price~$P$, and that searching with it
costs nothing. We buy when our work reaches $sP$. How many times the least possible cost can we be
made to pay? Which~$s$ is safest?
\answer{The worst batch ends just after we buy. We have paid $(1+s)P$, and hindsight would have paid
the lesser of $sP$ and~$P$. The ratio is 3 for $s=1/2$, and is least, 2, for $s=1$. Buying sooner is
better on long batches, which cost $(1+s)P$.}

@ The exact table of the oriented cross has 24,379,392 entries, and its two coordinates have 13,928 values in
all. With 18 strokes, what is its price, and after how much work is it built?
\answer{The price is $18\cdot13{,}928+24{,}379{,}392\cdot18/70$, or 6.5 million lookups. Less the
three million that are granted, and halved, that is an effort of 1.8 million.}

@* Index.
