\chapter{phase1prune}{The large table of phase one}
\after{advice}

@* An entry for everything. The large table holds an entry, as \web{advice: Distances are not enough}
describes it, for every one of the 170,311,680 sym-coordinates, at four bytes each. So it knows how far
any cube is from~$H$, and which moves lead nearer. For phase one it is a perfect pruning table: its
bound is the truth.
\begintt
Phase1Prune table = Phase1Prune::obtain(Repertoire::get(), store, job);   // 681 MB
int d = table.distance(coset);                         // 0 to 12
StrokeSet worth_trying = table.advice(coset, 11);       // with 11 moves to go
Moves shortest = table.solve(coset);
\endtt
The |store| is a folder in which tables are kept between runs (\web{tables: Store}), and the |job| says how
many threads and how much memory we may use.

@ The table is a |Block|, a large array of bytes. An entry takes four of them, or eight if a robot has so many
strokes that it must be |wide|. Once built or loaded the table never changes, so any number of threads may read
it. Its |spec| gives the name, version and size of its file.

@<Declare the large table@>=
class Phase1Prune {
public:
  static TableSpec spec(const Repertoire &moves);
  static Block build(const Repertoire &moves, const Job &job);
  static Phase1Prune obtain(const Repertoire &moves, const Store &store, const Job &job);
  Phase1Prune(const Repertoire &repertoire, Block entries);
  const void *address(std::uint32_t index) const { return block.as<std::uint32_t>() + (index << int{wide}); }
  Advice entry(std::uint32_t index) const {
    return wide ? block.as<std::uint64_t>()[index] : block.as<std::uint32_t>()[index];
  }
  int distance(Coset coset) const;
  StrokeSet advice(Coset coset, int to_go) const;
  Moves solve(Coset coset) const;
  const Repertoire &moves;
  const Adviser adviser;
private:
  bool wide;
  Block block;
};

@ With such a table, phase one needs no search at all. Follow any move that leads nearer, and repeat.
The example is ten moves from~$H$, and here is its way down. Each time, |solve| takes the first of the
moves that the entry recommends.
\table{\hfil#\quad&&\hbox to2.8em{\hss#\hss}}{
distance&10&9&8&7&6&5&4&3&2&1\cr\rule
twist&1461&1467&54&18&209&929&738&36&144&1521\cr
flip&1308&1305&1425&1432&1433&401&400&1304&1048&1160\cr
slice&309&312&312&309&77&59&291&309&303&288\cr
moves that lead nearer&11&1&1&1&1&2&1&1&1&2\cr
the first of them&\alg{U}&\alg{B2}&\alg{U'}&\alg{R}&\alg{B'}&\alg{R'}&\alg{B2}&\alg{R'}&\alg{D}&\alg{B}\cr}
Far from~$H$ there is a wide choice, since most cosets are at nine or ten. Nearer in, the way is narrow.
(The inner loop of |solve| is for the one robot whose strokes share bits. With face turns it never goes
round.)

@<Answer questions about one coset@>=
int Phase1Prune::distance(Coset coset) const { return adviser.distance(entry(moves.maps.reduce(coset).index)); }
StrokeSet Phase1Prune::advice(Coset coset, int to_go) const {
  const SymCoord coord = moves.maps.reduce(coset);
  return adviser.moves(entry(coord.index), coord.symmetry, to_go) & moves.strokes;
}
Moves Phase1Prune::solve(Coset coset) const {
  Moves path(distance(coset));
  for (std::size_t i = 0; i < path.size(); i++) {
    const int to_go = int(path.size() - i);
    StrokeSet strokes = advice(coset, to_go);
    while (distance(moves.after(coset, std::countr_zero(strokes))) == to_go) strokes &= strokes - 1; // a shared bit
    coset = moves.after(coset, path[i] = std::countr_zero(strokes));
  }
  return path;
}

@ A two-phase solver wants more than one way into~$H$, so it must still search. To give this table to
the solver of \web{plaintwophase: Searching}, let its phase one carry a |Coset|, and put the advice in
place of the bound.
\begintt
search(coset, to_go):
  if to_go = 0, arrive if coset is (0, 0, 0), and return
  for each move in table.advice(coset, to_go) that may follow the last:
    search(the coset after that move, to_go - 1)
\endtt
The plain solver's phase one makes 2,412,372 lookups in solving an average cube within 21 moves. With
this table's distances it makes 14,731, and with its advice 1292. Nearly all the work that remains is in
phase two, and \web{phase2prune} takes that up.

@* Building. We first need every distance, one byte to a sym-coordinate. They come from a breadth-first
search outwards from~$H$, which could be as plain as this.
\begintt
distance[0] = 0, and all the others are unknown
for d = 1, 2, ..., 12:
  for each index whose distance is unknown, and each move:
    if distance[reduce(after(coset_at(index), move)).index] = d - 1:
      distance[index] = d
\endtt
There is no queue; every sym-coordinate asks for itself whether it has a neighbour at distance $d-1$. So
a coset that has conjugates in several sym-coordinates gets its distance in all of them.

The function |sweep_phase_one| of \web{phase1sweep} finds the same distances much sooner, and you need
know only this much of how. Think of the sym-coordinates as a matrix, in which the class and the slice
choose the row, and the flip chooses the column. A move takes each row to one other row, and only
permutes the columns. A |RowMove| names that other |row|, and says that our column~$f$ becomes its
column $\\{forward}[f]\oplus\\{correction}$.

@ One more pass over the rows turns the distances into entries. We first copy the row that a
move leads to into the order of our own columns, so that |ours[f]| is the distance of column~|f| after
that move. We are about to jump around in their row, so we ask for all of it in advance: |announce_read|
starts to bring 64 bytes into the cache, and does not wait for them.

@<Line up the neighbours of a row@>=
using RowBytes = Adviser::Lanes<flip_count>;
static RowBytes neighbours(const RowBytes *distance, const RowMove &move_to) {
  const RowBytes &theirs = distance[move_to.row];
  RowBytes ours;
  for (int i = 0; i < flip_count; i += 64) announce_read(&theirs[i]);
  for (int f = 0; f < flip_count; f++) ours[f] = theirs[move_to.forward[f] ^ move_to.correction];
  return ours;
}

@ With the rows lined up, the adviser encodes all the columns alike. At its peak the build holds the
distance and the entry of each sym-coordinate, and a few megabytes for moving rows. We make sure of all
that before starting, so as to refuse at once if we must refuse. The loop |parallel_for| shares the classes
among the threads.

@<Build the table@>=
Block Phase1Prune::build(const Repertoire &moves, const Job &job) {
  const std::uint64_t count = moves.maps.sym_coord_count();
  require_memory(job, spec(moves).bytes + count + 8000000, "building the table of phase one");
  Block distance(count);
  sweep_phase_one(moves, job, 255, distance.as<std::uint8_t>());
  Block entries(spec(moves).bytes);
  const RowMoves row_moves(moves);
  const Adviser adviser(moves);
  const RowBytes *rows = distance.as<RowBytes>();
  const bool wide = is_wide(moves);
  parallel_for(job, "describing phase one", moves.maps.class_count(), [&](std::size_t c, int) {
    for (std::size_t row = c * slice_count; row < (c + 1) * slice_count; row++) {
      const auto after = [&](Move stroke) { return neighbours(rows, row_moves.after(row, stroke)); };
      if (wide) adviser.encode(rows[row], after, entries.as<std::uint64_t>() + row * flip_count);
      else adviser.encode(rows[row], after, entries.as<std::uint32_t>() + row * flip_count);
    }
  });
  return entries;
}

@* Checking. How can we tell that 170 million entries are right? The number of cosets at each distance
agrees with the published counts, as \web{phase1sweep: Testing} checks. That is good evidence; but it
counts the distances without looking at where they are. So our test also checks every entry against its
neighbours.

Suppose that $H$ alone has the number~0, and that every other
sym-coordinate's number is one more than the least among its neighbours. Then walking downhill reaches~$H$ in
exactly that many moves, and no move gains more than one; so the numbers are the distances. It remains
to see that the advice is what the distances imply.

This check does not trust the sweep. It does trust |RowMoves| to name the neighbours, and |encode| to
write the advice, just as the builder did. Those two are tested apart from it, below.

@<Check every entry against its neighbours@>=
static bool is_sound(const Phase1Prune &table, const Job &job) {
  const RowMoves row_moves(table.moves);
  std::atomic<bool> sound = true;
  parallel_for(job, table.moves.maps.row_count(), [&](std::size_t row, int) {
    if (!sound) return;
    std::array<Adviser::Lanes<flip_count>, run_count> after = {};
    for (const Move move : table.moves.stroke_list) {
      const RowMove move_to = row_moves.after(row, move);
      const std::uint32_t theirs = move_to.row * flip_count;
      for (int f = 0; f < flip_count; f += 16) announce_read(table.address(theirs + f));
      for (int f = 0; f < flip_count; f++)
        after[move][f] = table.adviser.distance(table.entry(theirs + (move_to.forward[f] ^ move_to.correction)));
    }
    @<See whether the entries of this |row| are those that |after| implies@>@;
  });
  return sound;
}

@ We work the entries out afresh, from the neighbours' distances alone.

@<See whether the entries of this |row| are those that |after| implies@>=
Adviser::Lanes<flip_count> least = after[0];
for (const Move move : table.moves.stroke_list)
  for (int f = 0; f < flip_count; f++) least[f] = std::min(least[f], after[move][f]);
for (std::uint8_t &d : least) d++;
if (row == 0) least[0] = 0;
std::array<Advice, flip_count> implied;
table.adviser.encode(least, [&](Move move) { return after[move]; }, implied.data());
for (int f = 0; f < flip_count; f++)
  if (implied[f] != table.entry(row * flip_count + f)) sound = false;

@ For each of ten thousand random cosets, and every number of moves to go that matters, the advice must be
just what we would learn by looking up all eighteen neighbours; and following it must lead into~$H$.

@<Check the advice for one coset@>=
static void check_advice(const Phase1Prune &table, Coset coset) {
  const Kocsymm &maps = Kocsymm::get();
  const int d = table.distance(coset);
  for (int to_go = d - 1; to_go <= d + 2; to_go++) {
    MoveBits expected = 0;
    for (Move move = 0; move < move_count; move++)
      if (table.distance(maps.after(coset, move)) < to_go) expected |= 1U << move;
    ASSERT_EQ(table.advice(coset, to_go), expected);
  }
  for (Move move : table.solve(coset)) coset = maps.after(coset, move);
  ASSERT_EQ(coset, Coset());
}

@* Timing. What does a lookup cost? We make a hundred million, at cosets that are drawn by a generator cheap
enough to vanish beside the table. The command is \.{make bench-phase1prune}.

@<Draw a coset cheaply@>=
static Coset any_coset(std::uint64_t &seed) {
  seed = seed * 6364136223846793005U + 1442695040888963407U;
  return Coset{std::uint16_t((seed >> 44) * twist_count >> 20), std::uint16_t(seed >> 33 & 2047),
               std::uint16_t((seed >> 16 & 65535) * slice_count >> 16)};
}

@ Even one by one, a processor runs ahead and overlaps a few of these lookups by itself. But a solve
cannot know its next sym-coordinate until it has read the last, and \web{agenda: The cost of a lookup} explains
what that costs.

@<Time one question after another@>=
static void plain_lookup(benchmark::State &state) {
  const Phase1Prune &large = table();
  std::uint64_t seed = 1;
  while (state.KeepRunning()) benchmark::DoNotOptimize(large.distance(any_coset(seed)));
}
static void advised_lookup(benchmark::State &state) {
  const Phase1Prune &large = table();
  std::uint64_t seed = 1;
  while (state.KeepRunning()) benchmark::DoNotOptimize(large.advice(any_coset(seed), 10));
}
static void solve_phase_one(benchmark::State &state) {
  const Phase1Prune &large = table();
  std::uint64_t seed = 1;
  while (state.KeepRunning()) benchmark::DoNotOptimize(large.solve(any_coset(seed)));
}

@ In a batch we tell the processor of every read before using any, as the search does.

@<Time advice in batches@>=
static void advised_lookup_in_batches(benchmark::State &state) {
  const Phase1Prune &large = table();
  std::array<SymCoord, 64> coords;
  std::uint64_t seed = 1;
  while (state.KeepRunningBatch(coords.size())) {
    for (SymCoord &coord : coords) {
      coord = large.moves.maps.reduce(any_coset(seed));
      announce_read(large.address(coord.index));
    }
    for (SymCoord coord : coords)
      benchmark::DoNotOptimize(large.adviser.moves(large.entry(coord.index), coord.symmetry, 10));
  }
}

@* Exercises. Suppose that we kept only each distance modulo~3, in two bits. How large would the table
be? Could we still find a cube's distance, and search with it?
\answer{It would take 42.6 megabytes, a sixteenth of ours. Neighbours differ by at most one, so the
remainder tells a nearer neighbour from a level or a further one. Walk downhill to~$H$ and count the
moves, and you have the distance of the first position; from then on each position's distance follows
from its parent's. The price is the advice, without which a search makes eleven times as many
lookups.}

@ At distance~1 the example has two moves that lead nearer. Show that no coset at distance~1 has just one.
\answer{A move that enters~$H$ is not one of the ten, so it is a quarter turn of R, F, L or~B. If
\alg{B} leads into~$H$, then so does \alg{B'}, which is \alg{B} followed by \alg{B2}. So the last lookup
of a way into~$H$ always gives two candidates for phase two.}

@* Not printed.
@(phase1prune.h@>=
#pragma once
#include "advice.h"
#include "tables.h"
namespace cw {
@<Declare the large table@>@;
}

@ The store calls our builder only if it has no good copy.
@(phase1prune.cpp@>=
#include "phase1prune.h"
#include "parallel.h"
#include "phase1sweep.h"
namespace cw {
static bool is_wide(const Repertoire &moves) { return Adviser::code_bits(Adviser::cliques_of(moves)) > 28; }
Phase1Prune::Phase1Prune(const Repertoire &repertoire, Block entries)
  : moves(repertoire), adviser(moves), wide(is_wide(moves)), block(std::move(entries)) {}
TableSpec Phase1Prune::spec(const Repertoire &moves) {
  return TableSpec{std::string(moves.size.name) + "-1", 1,
                   std::uint64_t{moves.maps.sym_coord_count()} * (is_wide(moves) ? 8 : 4)};
}
Phase1Prune Phase1Prune::obtain(const Repertoire &moves, const Store &store, const Job &job) {
  return {moves, store.obtain(spec(moves), job, [&] { return build(moves, job); })};
}
@<Answer questions about one coset@>@;
@<Line up the neighbours of a row@>@;
@<Build the table@>@;
}

@ We build the real table, once. The check must pass, and must fail when one bit is wrong.
@(phase1prune_test.cpp@>=
#include <gtest/gtest.h>
#include <atomic>
#include "parallel.h"
#include "phase1prune.h"
#include "phase1sweep.h"
using namespace cw;
@<Check every entry against its neighbours@>@;
@<Check the advice for one coset@>@;
TEST(phase1prune, slow_advice_agrees_with_the_neighbours) {
  Job job = on_threads(usable_cores());
  Block block = Phase1Prune::build(Repertoire::get(), job);
  std::uint32_t *entries = block.as<std::uint32_t>();
  const Phase1Prune table(Repertoire::get(), std::move(block));
  Random random(1);
  for (int i = 0; i < 10000; i++)
    check_advice(table, Kocsymm::get().coset_of(pack(random_cube(random))));
  const Coset example = Kocsymm::get().coset_of(pack(cube_of(plain_moves(example_scramble))));
  EXPECT_EQ(table.distance(example), 10);
  EXPECT_EQ(table.entry(Kocsymm::get().reduce(example).index), 0x0a043408U);
  EXPECT_EQ(text_of(table.solve(example)), "U B2 U' R B' R' B2 R' D B");
  MoveBits nearer = 0;
  for (Move move : plain_moves("U R2 R' F F2 F' L L2 L' B2 B'")) nearer |= 1U << move;
  EXPECT_EQ(table.advice(example, 10), nearer);
  EXPECT_EQ(table.advice(example, 11), all_moves);
  EXPECT_TRUE(is_sound(table, job));
  for (std::uint32_t bit : {1U << 5, 1U << 24}) {
    entries[123456] ^= bit;
    EXPECT_FALSE(is_sound(table, job));
    entries[123456] ^= bit;
  }
}

@
@(phase1prune_bench.cpp@>=
#include <benchmark/benchmark.h>
#include "phase1prune.h"
using namespace cw;
static const Phase1Prune &table() {
  Job job = on_threads(usable_cores());
  static const Phase1Prune built = Phase1Prune::obtain(Repertoire::get(), Store(), job);
  return built;
}
@<Draw a coset cheaply@>@;
@<Time one question after another@>@;
@<Time advice in batches@>@;
BENCHMARK(plain_lookup)->Iterations(100000000);
BENCHMARK(advised_lookup)->Iterations(100000000);
BENCHMARK(advised_lookup_in_batches)->Iterations(100000000);
BENCHMARK(solve_phase_one)->Iterations(10000000);
