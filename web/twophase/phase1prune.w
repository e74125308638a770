@i prelude.w
\chapter{phase1prune}{The large table of phase one}

@* A table that gives advice. A search for all the ways into~$H$ in exactly $n$ moves would be
hopeless if it had to try them all. It becomes easy with a table of distances: with $t$ moves still
to go, abandon any position that is more than $t$ from~$H$. That is called {\it pruning}, and
the table a {\it pruning table}.

Even so, the search would look up about fifteen neighbours of each position, to find the one or two
worth following, and each lookup in a large table is slow. Tomas Rokicki saw that the table can
answer that question too. Each entry here holds its sym-coordinate's distance and also says, for each of the
eighteen moves, whether it leads nearer, stays level, or leads further away. The search then never
looks at a position that it will not use.
@^Rokicki, Tomas@>@^pruning table@>
\begintt
Phase1Prune table = Phase1Prune::obtain(store, job);   // 681 MB
int d = table.distance(coset);                         // 0 to 12
MoveMask worth_trying = table.moves(coset, 11);        // with 11 moves to go
Moves shortest = table.solve(coset);
\endtt
The example is ten moves from~$H$, and |solve| finds
\alg{U B2 U' R B' R' B2 R' D B}.

@ The table has four bytes for each sym-coordinate of \web{kocsymm}. It is built, or loaded from a
|Store|, the folder of files that \web{tables} looks after; its |spec| gives the file's name,
version and size. After that it never changes, so any number of threads may read it.

@(phase1prune.h@>=
#pragma once
#include "kocsymm.h"
#include "tables.h"
namespace cw {
@<Lay out an entry@>@;
@<Turn an entry into advice@>@;
class Phase1Prune {
public:
  static TableSpec spec() { return TableSpec{"twophase-1", 1, std::uint64_t(sym_coord_count) * 4}; }
  static Block build(const Job &job);
  static Phase1Prune obtain(const Store &store, const Job &job);
  explicit Phase1Prune(Block entries) : block(std::move(entries)) {}
  const Advice *entries() const { return block.as<Advice>(); }
  int distance(Coset coset) const;
  MoveMask moves(Coset coset, int to_go) const;
  Moves solve(Coset coset) const;
private:
  Block block;
};
}

@ The store does the loading, saving and checksums; it calls our builder only if it has no good
copy. A store without a folder builds every time, and saves nothing.

@(phase1prune.cpp@>=
#include "phase1prune.h"
#include <algorithm>
#include "parallel.h"
#include "phase1sweep.h"
#include "symmetry.h"
namespace cw {
@<Tabulate the advice@>@;
@<Answer questions about one coset@>@;
@<Compute the entries of one row@>@;
@<Build the table@>@;
Phase1Prune Phase1Prune::obtain(const Store &store, const Job &job) {
  return Phase1Prune(store.obtain(spec(), job, [&] { return build(job); }));
}
}

@* Eighteen answers in twenty-four bits. A move changes the distance by $-1$, 0 or~$+1$. The three
turns of one face are also one move from {\it each other}, so no face has both a turn that leads
nearer and a turn that leads further. Either all three changes are in $\{-1,0\}$ or all are in
$\{0,+1\}$; that is $8+8-1=15$ cases, and four bits hold them. The top bit of the four is set if no
turn leads nearer. Each of the other three is set if its turn has the greater of the two values
that remain possible.
\figure{1}{An entry, and the four bits of a face whose quarter turn leads nearer while its other
turns stay level.}
Four zeros thus claim that all three turns lead nearer. That is also the right thing to say when we
know nothing, for it rules nothing out; \web{phase1near} will make use of this. In |face_code|, the
distance is |here|, and |a|, |b| and~|c| are the distances after the face's three turns.

@<Lay out an entry@>=
using Advice = std::uint32_t;
constexpr int distance_in(Advice entry) { return int(entry >> 24); }
constexpr std::uint8_t face_code(std::uint8_t here, std::uint8_t a, std::uint8_t b, std::uint8_t c) {
  const std::uint8_t none_nearer = (a >= here) & (b >= here) & (c >= here);
  const std::uint8_t lesser = here - 1 + none_nearer;
  return 8 * none_nearer + (a != lesser) + 2 * (b != lesser) + 4 * (c != lesser);
}

@ With $t$ moves to go at distance~$d$, the {\it slack\/} is $t-d$. A move is worth trying if it
leaves us within $t-1$ of~$H$. So with no slack we must go nearer; with a slack of one we may also
stay level; with more, anything goes; and with less than none we are lost.

Here is what the table says of the example, at distance~10. With ten moves to go, eleven first moves
are worth trying; with eleven to go, all eighteen are, since none leads further.
\table{\hfil#\quad&#\hfil}{
nearer:&\alg{U, R2, R', F, F2, F', L, L2, L', B2, B'}\cr
level:&\alg{U2, U', R, D, D2, D', B}\cr}
@^slack@>

@ The entry speaks of the moves of the sym-coordinate's own coset, which is a conjugate of ours. So the bits
must be both decoded and translated, and an |Adviser| does the two at once. For each of the sixteen
symmetries and the two slacks that matter, it has three small tables, one for each byte of codes.
A negative slack, read as unsigned, is huge, so one comparison disposes of all the other cases.

@<Turn an entry into advice@>=
class Adviser {
public:
  static const Adviser &get();
  MoveMask moves(Advice entry, int symmetry, int to_go) const {
    const int slack = to_go - distance_in(entry);
    if (unsigned(slack) > 1) return slack < 0 ? 0 : all_moves;
    const Decoder &decoder = decoders[symmetry][slack];
    return decoder[0][entry & 255] | decoder[1][entry >> 8 & 255] | decoder[2][entry >> 16 & 255];
  }
private:
  Adviser();
  using Decoder = std::array<std::array<MoveMask, 256>, 3>;
  std::array<std::array<Decoder, 2>, 16> decoders = {};
};

@ Our move~$m$ is the sym-coordinate's move $s^{-1}ms$. The change that it makes to the distance is
the face's top bit plus the turn's own bit, less one. The move also uses up one of those to go, so
it is worth trying just when the change is less than the slack.

@<Tabulate the advice@>=
Adviser::Adviser() {
  for (int s = 0; s < 16; s++)
    for (Move move = 0; move < move_count; move++) {
      const Move theirs = conjugate(move, s);
      const int face = face_of(theirs);
      for (int byte = 0; byte < 256; byte++) {
        const int code = byte >> (4 * (face % 2)) & 15;
        const int change = (code >> 3) + (code >> (turns_of(theirs) - 1) & 1) - 1;
        for (int slack = change + 1; slack < 2; slack++)
          decoders[s][slack][face / 2][byte] |= 1U << move;
      }
    }
}
const Adviser &Adviser::get() {
  static const Adviser adviser;
  return adviser;
}

@ With such a table, phase one needs no search at all. Follow any move that leads nearer, and repeat.

@<Answer questions about one coset@>=
int Phase1Prune::distance(Coset coset) const {
  return distance_in(entries()[Kocsymm::get().reduce(coset).index()]);
}
MoveMask Phase1Prune::moves(Coset coset, int to_go) const {
  const SymCoord coord = Kocsymm::get().reduce(coset);
  return Adviser::get().moves(entries()[coord.index()], coord.symmetry(), to_go);
}
Moves Phase1Prune::solve(Coset coset) const {
  Moves path(distance(coset));
  for (std::size_t i = 0; i < path.size(); i++) {
    path[i] = std::countr_zero(moves(coset, int(path.size() - i)));
    coset = Kocsymm::get().after(coset, path[i]);
  }
  return path;
}

@* Building. The sweep of \web{phase1sweep} gives us every distance, one byte to a sym-coordinate. One more
pass over the rows turns them into entries. The first step is to copy the row that a move leads to into
the order of our own columns, so that |ours[f]| is the distance of column~|f| after that move. We ask
for the whole of their row in advance, 64 bytes at a time, since we are about to jump around in it.

@<Compute the entries of one row@>=
using RowBytes = std::array<std::uint8_t, flip_count>;
using RowAdvice = std::array<Advice, flip_count>;
static RowBytes neighbours(const RowBytes *distance, const RowMove &move_to) {
  const RowBytes &theirs = distance[move_to.row];
  RowBytes ours;
  for (int i = 0; i < flip_count; i += 64) announce_read(&theirs[i]);
  for (int f = 0; f < flip_count; f++) ours[f] = theirs[move_to.forward[f] ^ move_to.correction];
  return ours;
}

@ With a face's three rows lined up, the codes are computed for all columns alike, in a loop that the
compiler turns into vector instructions. An entry starts as the distance, and six shifts push that to
the top.

@<Compute the entries of one row@>=
static RowAdvice entries_of(const RowMoves &row_moves, const RowBytes *distance, std::uint32_t row) {
  const RowBytes here = distance[row];
  RowAdvice entry;
  for (int f = 0; f < flip_count; f++) entry[f] = here[f];
  for (int face = 5; face >= 0; face--) {
    const RowBytes a = neighbours(distance, row_moves.after(row, make_move(face, 1)));
    const RowBytes b = neighbours(distance, row_moves.after(row, make_move(face, 2)));
    const RowBytes c = neighbours(distance, row_moves.after(row, make_move(face, 3)));
    for (int f = 0; f < flip_count; f++)
      entry[f] = entry[f] << 4 | face_code(here[f], a[f], b[f], c[f]);
  }
  return entry;
}

@ At its peak the build holds five bytes for each sym-coordinate, the distance and the entry, and a
few megabytes for moving rows. We make sure of all that before starting, so as to refuse at once if
we must refuse.

@<Build the table@>=
Block Phase1Prune::build(const Job &job) {
  require_memory(job, std::uint64_t(sym_coord_count) * 5 + 8000000, "building the table of phase one");
  Block distance(sym_coord_count);
  sweep_phase_one(job, 255, distance.as<std::uint8_t>());
  Block entries(spec().bytes);
  const RowMoves row_moves;
  parallel_for(job, "describing phase one", twist_class_count, [&](std::size_t c, int) {
    for (std::uint32_t row = c * slice_count; row < (c + 1) * slice_count; row++)
      entries.as<RowAdvice>()[row] = entries_of(row_moves, distance.as<RowBytes>(), row);
  });
  return entries;
}

@* Checking. A checksum shows that a file is what was written. Our test also shows that what was written
is true, without trusting the sweep. Suppose that $H$ alone has the number~0, and that every other
sym-coordinate's number is one more than the least among its neighbours. Then walking downhill reaches~$H$ in
exactly that many moves, and no move gains more than one; so the numbers are the distances. It remains
to see that the advice is what the distances imply.

@<Prove the table right@>=
static bool is_sound(const Phase1Prune &table, const Job &job) {
  const RowMoves row_moves;
  std::atomic<bool> sound = true;
  parallel_for(job, row_count, [&](std::size_t row, int) {
    if (!sound) return;
    const Advice *ours = table.entries() + row * flip_count;
    std::array<std::array<std::uint8_t, flip_count>, move_count> after;
    for (Move move = 0; move < move_count; move++) {
      const RowMove move_to = row_moves.after(row, move);
      const Advice *theirs = table.entries() + std::size_t(move_to.row) * flip_count;
      for (int f = 0; f < flip_count; f += 16) announce_read(theirs + f);
      for (int f = 0; f < flip_count; f++)
        after[move][f] = distance_in(theirs[move_to.forward[f] ^ move_to.correction]);
    }
    @<See whether |ours| are the entries that |after| implies@>@;
  });
  return sound;
}

@ We work the entries out afresh, from the neighbours' distances alone.

@<See whether |ours| are the entries that |after| implies@>=
std::array<std::uint8_t, flip_count> least = after[0];
for (const auto &other : after)
  for (int f = 0; f < flip_count; f++) least[f] = std::min(least[f], other[f]);
for (std::uint8_t &d : least) d++;
if (row == 0) least[0] = 0;
std::array<Advice, flip_count> implied;
for (int f = 0; f < flip_count; f++) implied[f] = least[f];
for (int m = 15; m >= 0; m -= 3)
  for (int f = 0; f < flip_count; f++)
    implied[f] = implied[f] << 4 | face_code(least[f], after[m][f], after[m + 1][f], after[m + 2][f]);
if (!std::equal(implied.begin(), implied.end(), ours)) sound = false;

@* Testing. We build the real table, once. For ten thousand random cosets, and every number of moves
to go that matters, the advice must be just what we would learn by looking up all eighteen neighbours.
Then the check must pass, and must fail when one bit is wrong.

@(phase1prune_test.cpp@>=
#include <gtest/gtest.h>
#include <atomic>
#include "parallel.h"
#include "phase1prune.h"
#include "phase1sweep.h"
using namespace cw;
@<Prove the table right@>@;
static void check_advice(const Phase1Prune &table, Coset coset) {
  const Kocsymm &maps = Kocsymm::get();
  const int d = table.distance(coset);
  for (int to_go = d - 1; to_go <= d + 2; to_go++) {
    MoveMask expected = 0;
    for (Move move = 0; move < move_count; move++)
      if (table.distance(maps.after(coset, move)) < to_go) expected |= 1U << move;
    ASSERT_EQ(table.moves(coset, to_go), expected);
  }
  for (Move move : table.solve(coset)) coset = maps.after(coset, move);
  ASSERT_EQ(coset, Coset());
}
TEST(phase1prune, advice_agrees_with_the_neighbours) {
  Job job;
  job.threads = usable_cores();
  Block block = Phase1Prune::build(job);
  Advice *entries = block.as<Advice>();
  const Phase1Prune table(std::move(block));
  Random random(1);
  for (int i = 0; i < 10000; i++)
    check_advice(table, Kocsymm::get().coset_of(pack(random_cube(random))));
  @<Check what the chapter says about the example@>@;
  EXPECT_TRUE(is_sound(table, job));
  for (Advice bit : {1U << 5, 1U << 24}) {
    entries[123456] ^= bit;
    EXPECT_FALSE(is_sound(table, job));
    entries[123456] ^= bit;
  }
}

@ The chapter has told the example's distance, a way down, and the moves that lead nearer.

@<Check what the chapter says about the example@>=
const Coset example = Kocsymm::get().coset_of(pack(cube_of(plain_moves(example_scramble))));
EXPECT_EQ(table.distance(example), 10);
EXPECT_EQ(text_of(table.solve(example)), "U B2 U' R B' R' B2 R' D B");
MoveMask nearer = 0;
for (Move move : plain_moves("U R2 R' F F2 F' L L2 L' B2 B'")) nearer |= 1U << move;
EXPECT_EQ(table.moves(example, 10), nearer);
EXPECT_EQ(table.moves(example, 11), all_moves);

@* Timing. The cosets are drawn at random, by a generator cheap enough to vanish beside the
table. The benchmark makes a hundred million plain lookups, as many with advice, one by one and in
batches, and ten million solves. A solve cannot know its next sym-coordinate until it has read the last, and
\web{agenda} explains what that costs.

@(phase1prune_bench.cpp@>=
#include <benchmark/benchmark.h>
#include "phase1prune.h"
using namespace cw;
static const Phase1Prune &table() {
  Job job;
  job.threads = usable_cores();
  static const Phase1Prune built = Phase1Prune::obtain(Store(), job);
  return built;
}
static Coset any_coset(std::uint64_t &seed) {
  seed = seed * 6364136223846793005U + 1442695040888963407U;
  return Coset{std::uint16_t((seed >> 44) * twist_count >> 20), std::uint16_t(seed >> 33 & 2047),
               std::uint16_t((seed >> 16 & 65535) * slice_count >> 16)};
}
@<Time one question after another@>@;
@<Time advice in batches@>@;
BENCHMARK(plain_lookup)->Iterations(100000000);
BENCHMARK(mask_lookup)->Iterations(100000000);
BENCHMARK(mask_lookup_in_batches)->Iterations(100000000);
BENCHMARK(solve_phase_one)->Iterations(10000000);

@ Even one by one, a processor runs ahead and overlaps a few of these lookups by itself.

@<Time one question after another@>=
static void plain_lookup(benchmark::State &state) {
  const Phase1Prune &large = table();
  std::uint64_t seed = 1;
  while (state.KeepRunning()) benchmark::DoNotOptimize(large.distance(any_coset(seed)));
}
static void mask_lookup(benchmark::State &state) {
  const Phase1Prune &large = table();
  std::uint64_t seed = 1;
  while (state.KeepRunning()) benchmark::DoNotOptimize(large.moves(any_coset(seed), 10));
}
static void solve_phase_one(benchmark::State &state) {
  const Phase1Prune &large = table();
  std::uint64_t seed = 1;
  while (state.KeepRunning()) benchmark::DoNotOptimize(large.solve(any_coset(seed)));
}

@ In a batch we tell the processor of every read before using any, as the search does.

@<Time advice in batches@>=
static void mask_lookup_in_batches(benchmark::State &state) {
  const Advice *entries = table().entries();
  const Kocsymm &maps = Kocsymm::get();
  const Adviser &adviser = Adviser::get();
  std::array<SymCoord, 64> coords;
  std::uint64_t seed = 1;
  while (state.KeepRunningBatch(coords.size())) {
    for (SymCoord &coord : coords) {
      coord = maps.reduce(any_coset(seed));
      announce_read(entries + coord.index());
    }
    for (SymCoord coord : coords)
      benchmark::DoNotOptimize(adviser.moves(entries[coord.index()], coord.symmetry(), 10));
  }
}

@* Index.
