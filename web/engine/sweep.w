\chapter{sweep}{Breadth-first search, a row at a time}
\after{band}

@* Purpose. A pruning table holds the distance from the goal of every state of some puzzle, and
\web{plaintwophase: pair_distances} filled its tables by {\it breadth-first search}. The goal is at
distance~0. A state that has not been reached yet, and has a neighbour at distance $d-1$, is at distance~$d$.
The states at one distance make a {\it layer}, and the list of the layers' sizes is a {\it census}.
@^breadth-first search@>@^layer@>@^census@>

The plain loop has three faults. Its queue takes four bytes for each state, where the table takes one. It
makes eighteen reads at random for each state, each to learn a single bit: has this neighbour been
reached? And it writes wherever a move happens to lead, so two threads that shared the work would write
over one another.

We mend all three by working on sets instead of states. Let $S_d$ be the set of states within $d$ moves of the
goal. A state is in~$S_d$ if it is in~$S_{d-1}$ already, or if some move takes it there. So the whole search is
this.
\begintt
S[0] = the goal
for d = 1, 2, 3, ... until nothing is new:
  S[d] = S[d-1]
  for each move m:
    add to S[d] all the states that m takes into S[d-1]
  the states in S[d] but not in S[d-1] are layer d
\endtt
The line that does the work permutes a matrix of bits, which \web{band} does for 256 rows at a time. We
call the method a {\it sweep}. \.{make bench-sweep} races it against the plain loop, on one thread, in
a puzzle of eighteen random moves. With as many states as the twists and the slice have (1,082,565) it was
sixteen times as fast. With ten times as many, which overflow the processor's caches (its own small and
quick memories), it was about a hundred times as fast.
@^sweep@>

@* Grids. The sweep serves any puzzle whose state is a few coordinates. Recall that a coordinate is a number
that describes one aspect of a cube, and whose value after a move depends only on its value before. A
|MoveTable| says what each move does to each value.

We let some of the coordinates choose a {\it row\/} and the others a {\it column}, as digits choose a number.
Such a layout is a {\it grid}. In it {\it a move takes a whole row to a whole row, and permutes the
columns in one way, whichever row it is}. We keep a set of states as one bit for each, and pad each row
to whole |words| of 64 bits.
@^grid@>
\figure{1}{A move permutes the rows of a grid, and its columns.}

For example, let the slice choose the row and the twist the column. There are 495 rows, which make two
bands. Each has 2187 columns, padded to 35 words. The layers of that grid have 1, 4, 50, 586, 6184, 54,066,
296,322, 582,492, 142,520 and 340 states.

@<Declare move tables and grids@>=
struct MoveTable {
  std::size_t size = 0, moves = 0;
  Block memory = Block(4 * size * moves);
  std::uint32_t *next = memory.as<std::uint32_t>();
  std::uint32_t after(std::size_t value, std::size_t move) const { return next[value * moves + move]; }
};
struct Grid {
  using Digits = std::vector<const MoveTable *>; /* the lowest first */
  Grid(Digits of_rows, Digits of_columns);
  Digits row_digits, column_digits;
  std::uint64_t rows = 1, columns = 1, words;
  std::uint64_t size() const { return 64 * rows * words; }
};

@ To move a row, or a column, we move each of its digits.

@<Number the rows and the columns@>=
Grid::Grid(Digits of_rows, Digits of_columns)
  : row_digits(std::move(of_rows)), column_digits(std::move(of_columns)) {
  for (const MoveTable *digit : row_digits) rows *= digit->size;
  for (const MoveTable *digit : column_digits) columns *= digit->size;
  words = (columns + 63) / 64;
}
static std::uint64_t moved(const Grid::Digits &digits, std::uint64_t number, int move) {
  if (digits.size() == 1) return digits[0]->after(number, move);
  std::uint64_t result = 0, weight = 1;
  for (const MoveTable *digit : digits) {
    result += weight * digit->after(number % digit->size, move);
    number /= digit->size;
    weight *= digit->size;
  }
  return result;
}

@ A sweep is told which moves to make, its {\it generators}, and what each costs. So far every move has cost
one, but some people count a half turn as two. The inverse of each generator must be among them, at the
same cost. A state's number is that of its bit, counting through the whole grid.

The sweep keeps no distances. Instead the caller hears of every row that gains states, on any thread, and
gets their bits to record as it likes. The |Job| of \web{job: Job} says how many threads we may use, and
when to give up.
\begintt
const Grid grid({&slices}, {&twists});             // rows, and columns
CensusLog census = sweep(grid, SweepPlan{...}, job,
    [&](int depth, std::uint64_t row, std::span<const std::uint64_t> fresh) { ... });
\endtt

@<Declare the sweep of a grid@>=
struct SweepPlan {
  struct Generator {
    int move, cost;
  };
  std::vector<Generator> generators;
  std::vector<std::uint64_t> goals; /* the states at depth 0, all different */
  std::uint64_t states; /* no more than this many can be reached */
  std::string task;
  int last_depth = 255;
  std::uint64_t *remainders = nullptr; /* see below */
  int dearest() const;
};
using Gained = std::function<void(int depth, std::uint64_t row, std::span<const std::uint64_t> fresh)>;
CensusLog sweep(const Grid &grid, const SweepPlan &plan, const Job &job, const Gained &gained);

@* The sweep. To make $S_d$ we need only $S_{d-1}$; or, for a move that costs~$c$, the set $S_{d-c}$. So we keep
the last few sets in a |ring|, one more of them than the dearest move costs, and each new set takes the place
of the oldest.

For each set we also note which rows |grew| in it. A row that did not grow has nothing new to offer its
neighbours, for they took all that it had when they last pulled from it. They pull a row of |zeros| in its
place, without troubling the memory. In the early layers that is true of nearly every row.

@<Keep the state of a sweep@>=
struct Sweeper {
  const Grid &grid;
  const SweepPlan &plan;
  const Gained &gained;
  const std::size_t ring = plan.dearest() + 1;
  Block own = Block(plan.remainders != nullptr ? 0 : ring * grid.size() / 8), grew = Block(ring * grid.rows);
  std::uint64_t *sets = plan.remainders != nullptr ? plan.remainders : own.as<std::uint64_t>();
  const std::vector<std::uint64_t> zeros = std::vector<std::uint64_t>(grid.words);
  std::vector<std::vector<std::uint32_t>> columns_back = {}; /* by generator */
  std::uint64_t *row_of(int depth, std::uint64_t row) const { return sets + (row * ring + depth % ring) * grid.words; }
  std::uint8_t &has_grown(int depth, std::uint64_t row) {
    return grew.as<std::uint8_t>()[depth % ring * grid.rows + row];
  }
  std::uint64_t grow(int depth, std::uint64_t first, Band &band);
  void leave_remainders(int last) const;
};

@ To grow the band that starts at row |first|, we copy its old self, pull through every move, and see
what is fresh. The |band| is the thread's own, and is zero whenever we enter or leave. (Until we come to the remainders, nothing is |kept|.)

@<Grow one band by one layer@>=
std::uint64_t Sweeper::grow(int depth, std::uint64_t first, Band &band) {
  const std::size_t rows = std::min<std::uint64_t>(Band::rows, grid.rows - first), words = grid.words;
  const std::uint64_t kept = plan.remainders != nullptr ? UINT64_MAX : 0; // of the set that is overwritten
  for (std::size_t i = 0; i < rows; i++) {
    std::uint64_t *row = row_of(depth, first + i);
    const std::uint64_t *old = row_of(depth - 1, first + i);
    for (std::size_t word = 0; word < words; word++) row[word] = old[word] ^ (row[word] & kept);
  }
  std::fill_n(&has_grown(depth, first), rows, 0);
  bool pulled = false;
  for (std::size_t g = 0; g < plan.generators.size(); g++) @<Pull through generator |g|@>@;
  if (!pulled) return 0;
  band.finish();
  std::uint64_t count = 0;
  @<Add the image to the rows, counting what is fresh@>@;
  band.clear();
  return count;
}

@ Row~$r$ pulls from the row to which the move takes~$r$. The rows lie anywhere in memory, so we ask for
the beginnings of all of them before we read any. That is what |announce_read| does, and
\web{agenda: The cost of a lookup} explains why it helps.

@<Pull through generator |g|@>= {
  const SweepPlan::Generator generator = plan.generators[g];
  const int then = depth - generator.cost;
  if (then < 0) continue;
  const std::uint8_t *grown = &has_grown(then, 0);
  const std::uint64_t *set = row_of(then, 0);
  bool any = false;
  band.from.fill(zeros.data());
  for (std::size_t i = 0; i < rows; i++) {
    const std::uint64_t row = moved(grid.row_digits, first + i, generator.move);
    if (grown[row] == 0) continue;
    band.from[i] = set + row * ring * words;
    announce_read(band.from[i]);
    announce_read(band.from[i] + std::min<std::size_t>(8, words - 1));
    any = pulled = true;
  }
  if (any) band.pull(columns_back[g].data());
}

@ A bit of the image is |fresh| if the row did not have it. Only a row that has gained something is reported.

@<Add the image to the rows, counting what is fresh@>=
std::vector<std::uint64_t> fresh(words);
for (std::size_t i = 0; i < rows; i++) {
  std::uint64_t *row = row_of(depth, first + i);
  const std::uint64_t *old = row_of(depth - 1, first + i), before = count;
  for (std::size_t word = 0; word < words; word++) {
    fresh[word] = band.at(i, word) & ~(row[word] | old[word]);
    row[word] |= fresh[word];
    if (fresh[word] != 0) count += std::popcount(fresh[word]);
  }
  if (count == before) continue;
  has_grown(depth, first + i) = 1;
  gained(depth, first + i, fresh);
}

@ Columns are pulled too. If a move takes column~$c$ to~$c'$, then what we fetch from column~$c'$ belongs in our
column~$c$; so the band is given the move's permutation backwards. The loop over the depths and the bands is
|grow_layers|, to which we come next.

The whole sweep needs two bits for a state when all moves cost the same. It is the caller who should
make sure of that memory, together with whatever it means to keep.

@<Sweep a grid@>=
int SweepPlan::dearest() const {
  int most = 1;
  for (const Generator &generator : generators) most = std::max(most, generator.cost);
  return most;
}
CensusLog sweep(const Grid &grid, const SweepPlan &plan, const Job &job, const Gained &gained) {
  Sweeper sweeper = {grid, plan, gained};
  for (const SweepPlan::Generator &generator : plan.generators) {
    std::vector<std::uint32_t> &back = sweeper.columns_back.emplace_back(64 * grid.words);
    for (std::uint32_t c = 0; c < grid.columns; c++) back[moved(grid.column_digits, c, generator.move)] = c;
  }
  @<Put the goals into the first set@>@;
  std::vector<std::optional<Band>> bands(std::max(job.threads, 1));
  const Growth growth = {plan.task, plan.goals.size(), plan.states,
                         std::size_t((grid.rows + Band::rows - 1) / Band::rows),
                         plan.last_depth, plan.dearest()};
  int last = 0;
  CensusLog log = grow_layers(growth, job, [&](int depth, std::size_t share, int worker) {
    if (share == 0) last = depth;
    if (!bands[worker]) bands[worker].emplace(grid.words);
    return sweeper.grow(depth, Band::rows * share, *bands[worker]);
  });
  if (plan.remainders != nullptr) sweeper.leave_remainders(last);
  return log;
}

@ The caller hears of the goals as it does of any other layer, once for each row.

@<Put the goals into the first set@>=
for (const std::uint64_t goal : plan.goals)
  sweeper.row_of(0, goal / 64 / grid.words)[goal / 64 % grid.words] |= std::uint64_t{1} << goal % 64;
for (const std::uint64_t goal : plan.goals) {
  const std::uint64_t row = goal / 64 / grid.words;
  if (std::exchange(sweeper.has_grown(0, row), 1) == 0)
    gained(0, row, std::span(sweeper.row_of(0, row), grid.words));
}

@* Remainders for nothing. The two sets take two bits for a state, and at the end they say only that every state has been reached.
If all moves cost one, those bits could as well tell us each distance modulo~3. A search that knows where it is can make do with that,
since a move changes the distance by one at most; so we should have a pruning table, and need no memory besides.

Let the set that pass~$d$ makes be not~$S_d$ but~$T_d$: the states of~$S_d$ whose distance is $d$ or $d-1$, modulo~3. That does
as well to pull from, for it has all of layer~$d$ and nothing beyond. A state has been reached if it is in either of the last
two sets. And to get the old part of~$T_d$, we take the exclusive-or of those two where we took a copy of the last:
\table{#\hfil\quad&&\hbox to4.8em{\hss#\hss}}{
distance, modulo 3&$d-3$&$d-2$&$d-1$&unreached\cr\rule
$T_{d-2}$&1&1&0&0\cr
$T_{d-1}$&0&1&1&0\cr
their exclusive-or&1&0&1&0\cr}
So a caller who wants the |remainders| lends us the memory for the sets, and that is the whole change. At the end we spell each
remainder in two neighbouring bits. Of 64 states, the even ones share one word and the odd ones the next. If the
sweep was stopped early, the states that it did not reach count as one further than the |last|.
@^remainder modulo 3@>

@<Leave the distances modulo 3@>=
void Sweeper::leave_remainders(int last) const {
  std::vector<std::uint64_t> spelled(2 * grid.words);
  for (std::uint64_t row = 0; row < grid.rows; row++) {
    for (std::size_t word = 0; word < grid.words; word++) {
      const std::uint64_t now = row_of(last, row)[word], before = row_of(last + 1, row)[word], even = UINT64_MAX / 3;
      const std::array<std::uint64_t, 3> beyond = {now & ~before, ~now, now & before}; // at |last| plus 0, 1 and 2
      const std::uint64_t ones = beyond[(4 - last % 3) % 3], twos = beyond[(5 - last % 3) % 3];
      spelled[2 * word] = (ones & even) | (twos & even) << 1;
      spelled[2 * word + 1] = (ones >> 1 & even) | (twos & ~even);
    }
    std::copy(spelled.begin(), spelled.end(), row_of(0, row));
  }
}

@* Layer by layer. A band reads the old set anywhere, but writes only its own rows of the new one. So threads
can share out the bands and need no locks, provided that all of them finish one layer before any begins the
next.

The builders in \web{phase1sweep}, \web{xcross} and \web{prooftable} have rows of their own kinds, but they
pull in the same way, and so they use the same loop. It calls |grow| for each depth from~1 and each {\it
share\/} of the rows, and is told how many states that share has gained. The shares are dealt to the threads by
the loop of \web{parallel: parallel_for}.

@<Declare the loop over the layers@>=
struct CensusLayer {
  std::uint64_t count = 0, bytes = 0;
  double load_factor = 0; /* of a hash table; 0 if there is none */
  double seconds = 0;
  std::uint64_t resident = 0;
};
using CensusLog = std::vector<CensusLayer>;
CensusLayer finished_layer(std::uint64_t count, std::uint64_t bytes, Clock::time_point began);
std::vector<std::uint64_t> counts_of(const CensusLog &log);
struct Growth {
  std::string_view task; /* for reports of progress; none if it is empty */
  std::uint64_t goals, states; /* at depth 0; and in all, at most */
  std::size_t shares;
  int last_depth = 255, dearest = 1; /* the most that one move may cost */
};
using Grow = std::function<std::uint64_t(int depth, std::size_t share, int worker)>;
CensusLog grow_layers(const Growth &growth, const Job &job, const Grow &grow);

@ The search ends when every state has been reached, or when it has come to a standstill. If a move can cost
two, one empty layer is not yet a standstill. Besides its count, we note what each layer cost, for a user
who asks. That is its time, and the bytes that its states would fill in a table of four bits to an entry.

@<Grow layer after layer@>=
CensusLog grow_layers(const Growth &growth, const Job &job, const Grow &grow) {
  CensusLog log = {finished_layer(growth.goals, (growth.goals + 1) / 2, Clock::now())};
  std::atomic<std::uint64_t> reached = growth.goals;
  for (int depth = 1, idle = 0;
       depth <= growth.last_depth && reached < growth.states && idle < growth.dearest; depth++) {
    const Clock::time_point began = Clock::now();
    const std::uint64_t before = reached;
    parallel_for(job, growth.shares, [&](std::size_t share, int worker) {
      job.check();
      if (worker == 0 && !growth.task.empty()) job.report(Progress{growth.task, reached, growth.states});
      reached += grow(depth, share, worker);
    });
    log.push_back(finished_layer(reached - before, (reached - before + 1) / 2, began));
    idle = reached == before ? idle + 1 : 0;
  }
  if (!growth.task.empty()) job.report(Progress{growth.task, growth.states, growth.states});
  while (log.back().count == 0) log.pop_back();
  return log;
}

@* Exercises. The corners have 40,320 arrangements and 2187 twists. If the arrangement chooses the row,
how much memory do the sets of a sweep take? What changes if the twist chooses the row?
\answer{A row has 35 words, and there are two sets, so they take
$2\cdot40{,}320\cdot35\cdot8=22{,}579{,}200$ bytes, about a quarter of a table of bytes. The other way
round they are nearly the same size. But there are only nine bands to share among the threads, instead of
158, and each thread's band takes 1.3 megabytes instead of 74 kilobytes.}

@ We could halve that memory by keeping one set, and adding to it in place. What would go wrong?
\answer{A band would pull from rows that had already gained layer~$d$, and so would take states of layer
$d+1$ for members of layer~$d$. The distances would come out too small. They would still be lower bounds,
but weaker ones, and they would depend on which thread had been quicker.}

@* Not printed.
@(sweep.h@>=
#pragma once
#include <span>
#include <vector>
#include "pages.h"
namespace cw {
@<Declare the loop over the layers@>@;
@<Declare move tables and grids@>@;
@<Declare the sweep of a grid@>@;
}
@
@(sweep.cpp@>=
#include "sweep.h"
#include "band.h"
#include <algorithm>
#include <atomic>
#include <bit>
#include "parallel.h"
namespace cw {
CensusLayer finished_layer(std::uint64_t count, std::uint64_t bytes, Clock::time_point began) {
  const std::chrono::duration<double> time = Clock::now() - began;
  return CensusLayer{count, bytes, 0, time.count(), resident_memory()};
}
std::vector<std::uint64_t> counts_of(const CensusLog &log) {
  std::vector<std::uint64_t> counts(log.size());
  for (std::size_t depth = 0; depth < log.size(); depth++) counts[depth] = log[depth].count;
  return counts;
}
@<Grow layer after layer@>@;
@<Number the rows and the columns@>@;
namespace {
@<Keep the state of a sweep@>@;
@<Grow one band by one layer@>@;
@<Leave the distances modulo 3@>@;
}
@<Sweep a grid@>@;
}
@ The truth is found by lowering each distance to a neighbour's plus a move's cost, until nothing changes.
@(sweep_test.cpp@>=
#include <gtest/gtest.h>
@<Invent a coordinate@>@;
TEST(sweep, finds_the_true_distances) {
  Random random(1);
  const MoveTable a = invented(37, 4, random), b = invented(9, 4, random), c = invented(150, 4, random);
  const Grid grid({&a, &b}, {&c});
  const SweepPlan plan = {{{0, 1}, {1, 1}, {2, 3}, {3, 3}}, {0, 70, 192 * 300 + 149}, grid.size(), ""};
  std::vector<int> truth(grid.size(), 999);
  for (const std::uint64_t goal : plan.goals) truth[goal] = 0;
  for (std::vector<int> before; before != truth;) {
    before = truth;
    for (std::size_t state = 0; state < truth.size(); state++)
      for (const auto &[m, cost] : plan.generators) {
        if (state % 192 >= 150) continue;
        const std::size_t row = a.after(state / 192 % 37, m) + 37 * b.after(state / 192 / 37, m);
        truth[state] = std::min(truth[state], truth[192 * row + c.after(state % 192, m)] + cost);
      }
  }
  Job job = on_threads(2);
  std::vector<int> found(grid.size(), 999);
  const CensusLog log = sweep(grid, plan, job, [&](int depth, std::uint64_t row, auto fresh) {
    for (int column = 0; column < 192; column++)
      if ((fresh[column / 64] >> column % 64 & 1) != 0) found[192 * row + column] = depth;
  });
  EXPECT_EQ(found, truth);
  EXPECT_GT(log.size(), 15U);
  for (std::size_t d = 0; d < log.size(); d++)
    EXPECT_EQ(log[d].count, std::uint64_t(std::count(truth.begin(), truth.end(), d)));
}
@ Its moves are random permutations and their inverses.
@<Invent a coordinate@>=
#include <numeric>
#include "random.h"
#include "sweep.h"
using namespace cw;
static MoveTable invented(std::size_t size, std::size_t moves, Random &random) {
  MoveTable table = {size, moves};
  std::vector<std::uint32_t> image(size);
  std::iota(image.begin(), image.end(), 0);
  for (std::size_t move = 0; move < moves; move += 2) {
    random.shuffle(image);
    for (std::uint32_t value = 0; value < size; value++) {
      table.next[moves * value + move] = image[value];
      table.next[moves * image[value] + move + 1] = value;
    }
  }
  return table;
}
@ The plain loop, and the sweep.
@(sweep_bench.cpp@>=
#include <queue>
#include <benchmark/benchmark.h>
@<Invent a coordinate@>@;
static void fill(benchmark::State &state) {
  Random random(1);
  const MoveTable rows = invented(state.range(0), 18, random), columns = invented(2187, 18, random);
  SweepPlan plan = {{}, {0}, rows.size * 2187, ""};
  for (int move = 0; move < 18; move++) plan.generators.push_back({move, 1});
  while (state.KeepRunning()) {
    std::vector<std::uint8_t> depths(plan.states, 255);
    depths[0] = 0;
    if (state.range(1) == 1)
      sweep(Grid({&rows}, {&columns}), plan, Job(), [&](int depth, std::uint64_t row, auto fresh) {
        for (std::size_t word = 0; word < fresh.size(); word++)
          for (std::uint64_t bits = fresh[word]; bits != 0; bits &= bits - 1)
            depths[2187 * row + 64 * word + std::countr_zero(bits)] = depth;
      });
    else
      for (std::queue<std::uint32_t> queue({0}); !queue.empty(); queue.pop())
        for (std::uint32_t move = 0, from = queue.front(); move < 18; move++) {
          const std::uint32_t to = 2187 * rows.after(from / 2187, move) + columns.after(from % 2187, move);
          if (depths[to] == 255) depths[queue.emplace(to)] = depths[from] + 1;
        }
    benchmark::DoNotOptimize(depths.back());
  }
}
BENCHMARK(fill)->ArgNames({"rows", "sweep"})->ArgsProduct({{495, 4950}, {0, 1}});
