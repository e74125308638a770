\chapter{xcross}{The depth of every xcross}
\after{sweep crosscoord}

@* Purpose. The cross has 190,080 states. A pair's edge has 16 spots left and
its corner 24, so an xcross has $190{,}080\times384=72{,}990{,}720$. None is more
than ten moves from home, so four bits will hold the depth of each, and 36
megabytes the depth of all. This chapter builds that table:
\begintt
DepthTable table = DepthTable::xcross(store, job);
int depth = table.depth_of(tracker.xcross_of(pieces, face, slot));
\endtt
A |Store| is a folder in which tables are kept (\web{tables: Store}). A |Job| says how many threads we
may use, what the {\it ceiling\/} on our memory is, and when to give up (\web{job: Job}).

Since an |XCross| is always turned to the front right (\web{crosscoord: XCross}), the table answers for
every slot and every colour. For the goals with more pairs it is the lower bound that drives the
search. Our example's four white xcrosses have depths 9, 9, 9 and~8.

The table for the bare cross is the same thing with no pair in it. It is small
enough to be built whenever it is wanted.
\figure{1}{How many states lie at each depth, on a logarithmic scale. Each layer
is some ten times the last, until the space runs out.}

@ The states of one depth make a {\it layer}, and a {\it census\/} is the list
of the layers' sizes. It makes a good check. Others have published theirs, and a wrong move
table or a lost state is most unlikely to leave every count unchanged. But it is evidence and not proof:
a table with the right depths in the wrong places has the same census.

A builder that is given a |log| records
the census as it goes, with what each layer cost. We note here the last layer of the cross, of the xcross,
and of the xxcross, which \web{complete} will reach.
@^layer@>@^census@>

@<Note the greatest depths@>=
constexpr std::array<int, 3> greatest_depth = {8, 10, 12}; /* by number of pairs */

@ A depth takes four bits, a {\it nibble}, so the sixteen ways to flip the cross just fill a 64-bit word.
The words of one placement make a {\it row}, with a column for each state of the pair: 24 times the rank of
its edge, plus the spot of its corner. In our example's front right xcross those are 8 and~21, the
placement is 10,435 and the flips are binary 1101. So its depth is in row 10,435, column 213, nibble~13. A
table knows its number of |pairs| and the |width| of its rows: 1 and 384, or for the bare cross 0 and~1,
where multiplying by |pairs| leaves only column~0.

A lookup is cut in three, |index|, |prefetch| and |at|, because the table is
larger than the caches. To {\it prefetch\/} an entry is to have memory start sending it, without waiting for it
to come. A search that prefetches many entries before it reads any
waits once, and not once for each (\web{agenda: The cost of a lookup}).
\figure{2}{The table: a row for each placement, a word for each state of the
pair, a nibble for each way to flip the cross. The example's entry is marked.}

@<Declare the table of depths@>=
class DepthTable {
public:
  static DepthTable cross(const Job &job);
  static DepthTable xcross(const Store &store, const Job &job);
  static Block build(int pairs, const Job &job, CensusLog *log = nullptr);
  static TableSpec spec();
  std::uint32_t index(XCross state) const {
    const int rank = tracker->edge_rank(occupied(state.cross), state.pair.edge);
    const int column = 24 * rank + state.pair.corner;
    return 16 * (placement_of(state.cross) * width + pairs * column) + flips_of(state.cross);
  }
  void prefetch(std::uint32_t index) const { announce_read(words + index / 16); }
  int at(std::uint32_t index) const {
    return static_cast<int>(words[index / 16] >> 4 * (index % 16) & 15);
  }
  int depth_of(XCross state) const { return at(index(state)); }
  CensusLog census() const;
  std::vector<XCross> layer(int depth) const;
private:
  DepthTable(int pair_count, Block filled);
  int pairs, width;
  Block block;
  const std::uint64_t *words;
  const Tracker *tracker = &Tracker::get();
};

@ The words lie in a |Block|, a stretch of zeroed memory (\web{pages: Block}). We ask the store for it
by a |TableSpec|, which gives the file's name, version and size. The store loads the table if it has an
undamaged copy, and otherwise has us build it and keeps the result.

@<Load the table, or have it built@>=
static int width_of(int pairs) { return pairs == 0 ? 1 : 384; }
static std::size_t words_of(int pairs) { return std::size_t{placement_count} * width_of(pairs); }
DepthTable::DepthTable(int pair_count, Block filled)
  : pairs(pair_count), width(width_of(pair_count)), block(std::move(filled)),
    words(block.as<std::uint64_t>()) {}
TableSpec DepthTable::spec() { return TableSpec{"xcross", 1, 8 * words_of(1)}; }
DepthTable DepthTable::cross(const Job &job) { return DepthTable(0, build(0, job)); }
DepthTable DepthTable::xcross(const Store &store, const Job &job) {
  return DepthTable(1, store.obtain(spec(), job, [&] { return build(1, job); }));
}

@* Sixteen states at a time. A breadth-first search that visits states one by
one would make $73\times18$ million reads at random addresses, and a new user
would have to wait for them all. We can do far better by thinking of sets, as in \web{sweep: Purpose}.

Let $S_d$ be the set of states within $d$ moves of home, kept as one bit a
state, sixteen bits for each word of the table. A state is in $S_{d+1}$ if it or
one of its 18 neighbours is in~$S_d$. Now the neighbours by one move of all the
states in a row lie in one other row; the move only shuffles the columns, and
within a column it flips the same edges in all sixteen states. So a row of
$S_{d+1}$ is the {\it or\/} of its old self and of 18 shuffled rows of~$S_d$.

Each row {\it pulls\/} from the old set and writes only its own part of the new.
So threads can take a row each, and need no locks. A |Flood| holds what they share while
one layer is made: the two sets, and the table.
\figure{3}{One row of $S_{d+1}$ is the union of nineteen rows of~$S_d$; five are
shown.}

@<Define the flood@>=
struct Flood {
  int pairs, width;
  const std::uint16_t *old_set;
  std::uint16_t *new_set;
  std::uint64_t *table;
  int *old_counts, *new_counts; /* of the states in each row */
  const Tracker &tracker = Tracker::get();
  void pull(Cross cross, const std::vector<Spot> &edges, Move move, std::uint16_t *row) const;
  int grow(int placement, int depth) const;
};
@<Pull a row through one move@>@;
@<Spread sixteen bits over sixteen nibbles@>@;
@<Grow one row by one layer@>@;

@ To pull through one move, we make that move on the row's unflipped |cross|.
The result, |there|, names the row to read, and its flips tell which edges the
move turns over.

Column $24r+c$ is for the edge of rank~$r$ and the corner at
spot~$c$. The edge and the corner move independently, so the edge chooses one of 16 blocks of columns,
and the corner a column within the block. Then a delta swap of
\web{crosscoord: DeltaSwap} for each edge turned over brings every neighbour's bit into
line with our own.

Take the example's row, 10,435, and the move \alg{B}. It leads to row 7,410 and turns over edges 0
and~2. It takes column 213 to column 155, for the edge's rank becomes~6 and the corner's spot~11. So we
fetch the sixteen bits of that column, and two swaps bring the bit for flips 1000 to that for our own,
1101. That neighbour has depth~8, and this is how the example comes to be in~$S_9$. Only the four
quarter turns of \alg{F} and \alg{B} flip anything, so the swaps are seldom needed.

@<Pull a row through one move@>=
void Flood::pull(Cross cross, const std::vector<Spot> &edges, Move move,
                 std::uint16_t *row) const {
  const Cross there = tracker.after(cross, move);
  if (old_counts[placement_of(there)] == 0) return;
  const std::uint16_t *from = old_set + std::ptrdiff_t{placement_of(there)} * width;
  std::array<std::uint16_t, 384> pulled;
  pulled[0] = from[0];
  for (int r = 0; r < 16 * pairs; r++) {
    const Spot edge = tracker.after(Pair{edges[r], 0}, move).edge;
    const int block = 24 * tracker.edge_rank(occupied(there), edge);
    for (Spot c = 0; c < 24; c++)
      pulled[24 * r + c] = from[block + tracker.after(Pair{0, c}, move).corner];
  }
  for (int edge = 0; edge < 4; edge++)
    if ((flips_of(there) >> edge & 1) != 0)
      for (int i = 0; i < width; i++) pulled[i] = flipping(edge).of(pulled[i]);
  for (int i = 0; i < width; i++) row[i] |= pulled[i];
}

@ The states that are in the new set and not in the old have the present depth.
To write it into their nibbles we spread their bits four apart, and multiply:
binary 1011 becomes hexadecimal 1011, and seven times that is 7077. The
spreading is done by halves, first the two bytes, then their nibbles, and so on
down.

@<Spread sixteen bits over sixteen nibbles@>=
std::uint64_t spread(std::uint64_t bits) {
  bits = (bits | bits << 24) & 0x000000ff000000ff;
  bits = (bits | bits << 12) & 0x000f000f000f000f;
  bits = (bits | bits << 6) & 0x0303030303030303;
  return (bits | bits << 3) & 0x1111111111111111;
}

@ A row grows by copying its old self, pulling through all 18 moves, and writing
the depth of whatever is |fresh|. We count the states in each row as we go. The
counts let us pass over the rows that are still empty, in the early layers, and
those that are already full, in the late ones.

@<Grow one row by one layer@>=
int Flood::grow(int placement, int depth) const {
  const std::ptrdiff_t start = std::ptrdiff_t{placement} * width;
  std::copy_n(old_set + start, width, new_set + start);
  int gained = 0;
  if (old_counts[placement] < 16 * width) {
    const Cross cross = tracker.unflipped(placement);
    const std::vector<Spot> edges = Tracker::free_spots(occupied(cross));
    for (Move move = 0; move < move_count; move++) pull(cross, edges, move, new_set + start);
    for (std::ptrdiff_t i = start; i < start + width; i++) {
      const unsigned fresh = new_set[i] ^ old_set[i];
      if (fresh == 0) continue;
      table[i] |= spread(fresh) * depth;
      gained += std::popcount(fresh);
    }
  }
  new_counts[placement] = old_counts[placement] + gained;
  return gained;
}

@ The two sets take turns at being old and new. Together they are half the size
of the table, and they go back to the system when we return. We ask for 3 megabytes besides, for
the threads. The bare cross is done too soon for its progress to be worth telling.

The loop over the layers is that of \web{sweep: grow_layers}, which deals the rows to the threads in
shares. A share should be small, or some threads stand idle at the end of each layer while others finish;
but it should be worth the trouble of handing it out, even when a row is one word. Our policy is 30 rows.
That divides 11,880, and makes six shares for each of 64 threads.

@<Build the table, layer by layer@>=
constexpr int share_rows = 30;
Block DepthTable::build(int pairs, const Job &job, CensusLog *log) {
  const std::string task = "the " + std::string(name_of_goal(pairs)) + " table";
  const std::size_t size = words_of(pairs);
  require_memory(job, 12 * size + 3000000, "building " + task);
  Block table(8 * size), sets(4 * size);
  const std::array<std::uint16_t *, 2> set = {sets.as<std::uint16_t>(), sets.as<std::uint16_t>() + size};
  std::array<std::vector<int>, 2> counts;
  counts.fill(std::vector<int>(placement_count));
  @<Put the home state in the first set@>@;
  const Growth growth = {pairs == 0 ? std::string_view() : task, 1, 16 * size,
                         placement_count / share_rows};
  const CensusLog layers = grow_layers(growth, job, [&](int depth, std::size_t share, int) {
    const int now = depth % 2;
    const Flood flood = {pairs, width_of(pairs), set[1 - now], set[now], table.as<std::uint64_t>(),
                         counts[1 - now].data(), counts[now].data()};
    std::uint64_t count = 0;
    for (int i = 0; i < share_rows; i++) count += flood.grow(share_rows * static_cast<int>(share) + i, depth);
    return count;
  });
  @<Make sure that no state is deeper@>@;
  if (log != nullptr) *log = layers;
  return table;
}

@ The set $S_0$ has one member, the solved state. Nothing is flipped, so it is
bit~0 of its column. Its depth need not be written, for the table is zero to
begin with.

@<Put the home state in the first set@>=
const Cross home = Tracker::home_cross();
const int rank = Tracker::get().edge_rank(occupied(home), home_pair(0).edge);
set[0][placement_of(home) * width_of(pairs) + pairs * (24 * rank + home_pair(0).corner)] = 1;
counts[0][placement_of(home)] = 1;

@ Other chapters refuse a depth beyond |greatest_depth| without looking. Every build checks
that they are right to: the last layer must be at that depth, and must leave every row full.

@<Make sure that no state is deeper@>=
for (int count : counts[greatest_depth[pairs] % 2])
  if (count != 16 * width_of(pairs) || static_cast<int>(layers.size()) != greatest_depth[pairs] + 1)
    throw Failure(Code::internal, task + " has gaps");

@* Reading the table whole. To take a census from a table that was loaded, we
count its bytes by value and then credit each to its two nibbles.

@<Count the states at each depth@>=
CensusLog DepthTable::census() const {
  std::array<std::uint64_t, 256> seen{};
  const auto *bytes = block.as<std::uint8_t>();
  for (std::size_t i = 0; i < 8 * words_of(pairs); i++) seen[bytes[i]]++;
  CensusLog log(16);
  for (int byte = 0; byte < 256; byte++) {
    log[byte % 16].count += seen[byte];
    log[byte / 16].count += seen[byte];
  }
  while (log.back().count == 0) log.pop_back();
  return log;
}

@ The {\it sampler\/} of \web{exactdepth}, which draws cubes for practice, will want a list of each
layer that has few states. We test the sixteen nibbles of a word at once. To find depth~7 in hexadecimal
8797, take the exclusive or with 7777, which is \.{F0E0}: the nibbles that we seek are now zero. Two
shifts gather the {\it or\/} of each nibble in its lowest bit, and the complement of those bits, 0101,
marks the |hits|.

@<List the states at one depth@>=
std::vector<XCross> DepthTable::layer(int depth) const {
  const std::uint64_t lowest = 0x1111111111111111;
  std::vector<XCross> states;
  for (int placement = 0; placement < placement_count; placement++) {
    const Cross cross = tracker->unflipped(placement);
    const std::vector<Spot> edges = Tracker::free_spots(occupied(cross));
    for (int column = 0; column < width; column++) {
      std::uint64_t differ = words[placement * width + column] ^ (lowest * depth);
      differ |= differ >> 2;
      differ |= differ >> 1;
      for (std::uint64_t hits = lowest & ~differ; hits != 0; hits &= hits - 1) {
        const Pair pair{edges[column / 24], static_cast<Spot>(column % 24)};
        states.push_back(XCross{cross + std::countr_zero(hits) / 4, pair});
      }
    }
  }
  return states;
}

@* Testing. The counts to be matched were published by the cuberoot.me project \cite{cuberoot}.
They would not notice a |table()| that was right but wrongly indexed, so we also
compare single entries with the plain search, for every colour and slot.

@<Check the counts and single entries@>=
TEST(xcross, the_counts_are_the_published_ones) {
  const Counts cross = {1, 15, 158, 1394, 9809, 46381, 97254, 34966, 102};
  CensusLog log;
  DepthTable::build(0, Job(), &log);
  EXPECT_EQ(counts_of(log), cross);
  EXPECT_EQ(counts_of(DepthTable::cross(Job()).census()), cross);
  const Counts xcross = {1, 15, 172, 1950, 21535, 220368, 1989591, 13431990,
                         40963892, 16325184, 36022};
  EXPECT_EQ(counts_of(table().census()), xcross);
}
TEST(xcross, one_table_serves_every_slot_and_colour) {
  Random random(1);
  for (int slot = 0; slot < 4; slot++) {
    const PlainCross plain(1 << slot);
    for (int trial = 0; trial < 30; trial++) {
      const Cube cube = random_cube(random);
      const XCross state = Tracker::get().xcross_of(pieces_of(cube), trial % 6, slot);
      ASSERT_EQ(table().depth_of(state), plain.depth_of(held(cube, trial % 6)));
    }
  }
}

@* Exercises. There are 18 moves. Why has layer~1 only 15 states?
\answer{The three turns of \alg{U} move neither the cross nor the pair, so they lead from home to home.}

@ We could save memory by keeping one set in place of two, and letting each row pull from the set that
is being written. What would the table hold then? Could a search still use it?
\answer{A row could pull a state that an earlier row had gained in the same pass, so some depths would be too
small. None would be too large, so the table would still be an admissible bound, though a weaker one. But
it would not tell the depth of an xcross, and on several threads it would differ from build to build.}

@* Not printed.

@(xcross.h@>=
#pragma once
#include "crosscoord.h"
#include "sweep.h"
#include "tables.h"
namespace cw {
@<Note the greatest depths@>@;
@<Declare the table of depths@>@;
}

@
@(xcross.cpp@>=
#include "xcross.h"
#include <algorithm>
namespace cw {
@<Load the table, or have it built@>@;
namespace {
@<Define the flood@>@;
}
@<Build the table, layer by layer@>@;
@<Count the states at each depth@>@;
@<List the states at one depth@>@;
}

@ The tests share one table.

@(xcross_test.cpp@>=
#include "xcross.h"
#include <gtest/gtest.h>
#include "plaincross.h"
#include "random.h"
using namespace cw;
using Counts = std::vector<std::uint64_t>;
static const DepthTable &table() {
  static const DepthTable built = DepthTable::xcross(Store(), Job());
  return built;
}
@<Check the counts and single entries@>@;

// The list of a layer agrees with the table, and the example has the depths quoted at the start.
TEST(xcross, a_layer_lists_its_own_states) {
  const std::vector<XCross> deepest = table().layer(10);
  EXPECT_EQ(deepest.size(), 36022U);
  for (const XCross &state : deepest) ASSERT_EQ(table().depth_of(state), 10);
}
TEST(xcross, too_little_memory_is_refused) {
  Job job;
  job.memory = 30000000;
  EXPECT_THROW(DepthTable::build(1, job), Failure);
}
TEST(xcross, measures_the_example) {
  const Pieces pieces = pieces_of(cube_of(plain_moves(example_scramble)));
  const std::array<int, 4> depths = {9, 9, 9, 8};
  for (int slot = 0; slot < 4; slot++)
    EXPECT_EQ(table().depth_of(Tracker::get().xcross_of(pieces, 0, slot)), depths[slot]);
}
