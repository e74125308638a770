@i prelude.w
\chapter{phase2prune}{Finishing inside the domino group}

@* Mostly saying no. Phase two solves a cube that lies in~$H$, using only the ten moves that stay
there. That takes 13 or 14 moves as a rule, and 18 at worst. But the two-phase search does not ask
how to solve a position. Having spent, say, ten of its twenty moves, it asks whether this position
can be solved {\it in the other ten}. More than 99 times in a hundred the answer is no, and it goes
on to the next. So this chapter is built to say no quickly, to many such {\it candidates\/} at once.
\begintt
Phase2Prune table = Phase2Prune::small();
int at_least = table.bound(cube);
std::optional<Moves> shortest = table.solve(cube, 12);       // if 12 are enough
sieve.sift(candidates, 10, [&](std::size_t i) { ... });      // those within 10
\endtt
The example, after the ten moves of \web{phase1prune}, needs thirteen more:
$$\hbox{\alg{U' F2 L2 U' R2 U' R2 U B2 U' R2 B2 U2}.}$$
\figure{1}{A candidate meets a small table that stays in the cache, then a large one that does not,
and only then a search.}

@ A table of all of~$H$ would be too large, so we make do with two that give lower bounds. The second
of them knows only the positions within a certain {\it radius\/} of solved. It comes in two sizes:
radius~8 in $2^{23}$ buckets, and radius~10 in $2^{27}$. (Another \web{repertoire} has other radii, and other
moves than the ten, some of which may cost two.)
@^radius@>

@(phase2prune.h@>=
#pragma once
#include <functional>
#include <optional>
#include "agenda.h"
#include "repertoire.h"
#include "tables.h"
namespace cw {
class Phase2Prune {
public:
  static TableSpec spec(const Repertoire &moves) {
    return TableSpec{std::string(moves.size.name) + "-2", 1, bytes_for(large_bits)};
  }
  static Phase2Prune large(const Repertoire &moves, const Store &store, const Job &job);
  static Phase2Prune small(const Repertoire &moves = Repertoire::get(), bool allow_vector = true);
  int bound(const Packed &cube) const;
  std::optional<Moves> solve(const Packed &cube, int most) const;
  const Repertoire &moves;
  const int radius;
  const Shuffler shuffler;
private:
  friend class Sieve;
  static constexpr int large_bits = 27, small_bits = 23;
  Phase2Prune(const Repertoire &repertoire, int known, int index_bits, Block table, bool allow_vector);
  static Block build(const Repertoire &moves, int radius, int bits, const Job &job);
  Packed after(const Packed &cube, Move move) const { return shuffler.product(cube, moves.packed[move]); }
  bool search(const Packed &cube, int to_go, Move last, Moves &path) const;
  @<Lay out the two tables@>@;
};
@<Declare the sieve@>@;
}

@ The small size is built whenever it is wanted, except in a browser, where even a store with no folder keeps things. The large one is some thirty times the work, and is
kept in the store. A robot with five faces borrows the bounds of six, which are lower bounds for it too.

@(phase2prune.cpp@>=
#include "phase2prune.h"
namespace cw {
@<Visit the neighbours of a position@>@;
@<Build the tables@>@;
@<Search for a shortest solution@>@;
@<Sift many candidates together@>@;
Phase2Prune::Phase2Prune(const Repertoire &repertoire, int known, int index_bits, Block table,
                         bool allow_vector)
  : moves(repertoire), radius(known), shuffler(allow_vector), bits(index_bits), block(std::move(table)) {}
Phase2Prune Phase2Prune::large(const Repertoire &moves, const Store &store, const Job &job) {
  const int radius = moves.size.radius[1];
  const auto make = [&] {
    require_memory(job, 3 * spec(moves).bytes / 2, "building the table of phase two");
    return build(Repertoire::get(moves.size.metric), radius, large_bits, job);
  };
  return {moves, radius, large_bits, store.obtain(spec(moves), job, make), true};
}
Phase2Prune Phase2Prune::small(const Repertoire &moves, bool allow_vector) {
  const int radius = moves.size.radius[0];
  const auto make = [&] { return build(Repertoire::get(moves.size.metric), radius, small_bits, Job()); };
  const TableSpec shelved = {std::string(moves.size.name) + "-small-2", 1, bytes_for(small_bits)};
  return {moves, radius, small_bits, Store().obtain(shelved, Job(), make), allow_vector};
}
}

@* Two lower bounds. The first table ignores the eight outer edges, and gives the exact number of
moves needed for the corners and the four slice edges. Any solution of the whole cube solves those
too, so this is a lower bound. With symmetry it has $2768\cdot24$ bytes, and stays in the cache.

@<Lay out the two tables@>=
static constexpr std::size_t corner_bytes = corner_class_count * 24;
static std::uint32_t corner_index(Ranks ranks) { return ranks.corner_class * 24 + ranks.slice; }
int corner_bound(std::uint32_t index) const { return block.as<std::uint8_t>()[index]; }

@ The second table looks at everything, but is {\it hashed}. The 1.3 billion possible combinations of
ranks are scattered over a much smaller number of four-bit buckets, and a bucket holds the least distance
of any position that falls into it, or $\\{radius}+1$ if none is within the radius. A minimum cannot
overstate, so this is a lower bound too. It works because nearly all positions lie outside the
radius: about ten million are within ten moves, and we give them 134 million buckets.
\figure{2}{Hashing, with radius 10. Most buckets hear only of distant positions, and say 11. One position
at distance 14 is unlucky in its company, and passes for~9.}
The usual table would instead leave out the order of the slice edges, which also makes a dozen
positions share a bucket. But those positions are alike, and when one impersonates another, so do their
neighbours, all the way down. Ours share by accident, and the impostor is exposed one move later.
@^hashed table@>

@ The accident is arranged as in \web{phase1near}: multiply by a large odd constant, and keep the top
|bits| of the product. The buckets lie two to a byte, after the first table and in the same block.

@<Lay out the two tables@>=
static constexpr std::size_t bytes_for(int bits) { return corner_bytes + (1U << bits) / 2; }
static std::uint32_t bucket_of(Ranks ranks, int bits) {
  return ranks.number() * 0x9e3779b97f4a7c15U >> (64 - bits);
}
const std::uint8_t *address(std::uint32_t bucket) const {
  return block.as<std::uint8_t>() + corner_bytes + bucket / 2;
}
int hashed_bound(std::uint32_t bucket) const { return *address(bucket) >> (bucket % 2 * 4) & 15; }
int bits;
Block block;

@* Building. Both tables come from a breadth-first search over ranks, which visits the neighbours that lie at
one |cost| from a position. If a neighbour's corners are
symmetric in themselves, its conjugates have other ranks in the same class, and we must |mark| them
all. But only one need be explored, and we |keep| the one with the least number.

@<Visit the neighbours of a position@>=
template <class Mark, class Keep>
static void each_neighbour(std::uint32_t from, int cost, const Repertoire &moves, const Shuffler &shuffler,
                           Mark mark, Keep keep) {
  const Kocsymm &maps = moves.maps;
  const Packed cube = maps.cube_with(Ranks::of(from));
  for (StepMask left = moves.in_domino[no_run]; left != 0; left &= left - 1) {
    const Move move = std::countr_zero(left);
    if (moves.cost[move] != cost) continue;
    const Packed moved = shuffler.product(cube, moves.packed[move]);
    const Ranks to = maps.ranks_of(moved, shuffler);
    std::uint32_t least = to.number();
    mark(to);
    for (unsigned own = maps.self_symmetries(to.corner_class) & ~1U; own != 0; own &= own - 1) {
      const Ranks twin = maps.ranks_of(moved, shuffler, std::countr_zero(own));
      least = std::min(least, twin.number());
      mark(twin);
    }
    keep(least);
  }
}

@ Everything starts out as ``far,'' which is 255 in the first table, and one more than the radius in
both halves of each byte of the second. Each search keeps its |levels|, the lists of the positions at
each depth. A new level comes from the last by moves that cost one, and from the last but one by any that cost two.

@<Build the tables@>=
Block Phase2Prune::build(const Repertoire &moves, int radius, int bits, const Job &job) {
  const Shuffler shuffler;
  Block block(bytes_for(bits));
  std::uint8_t *corners = block.as<std::uint8_t>(), *buckets = corners + corner_bytes;
  std::fill(corners, buckets, 255);
  const int far = radius + 1;
  std::fill(buckets, corners + bytes_for(bits), far << 4 | far);
  std::vector<std::vector<std::uint32_t>> levels;
  const auto advance = [&](int depth, const auto &mark, const auto &keep) {
    for (int cost = 1; cost <= std::min(depth, moves.size.dearest()); cost++)
      for (std::size_t i = 0, count = levels[depth - cost].size(); i < count; i++) {
        if (i % 65536 == 65535) job.check();
        if (i % 65536 == 65535) job.report(Progress{"measuring phase two", i, count, depth});
        each_neighbour(levels[depth - cost][i], cost, moves, shuffler, mark, keep);
      }
  };
  @<Measure the corners and the slice@>@;
  @<Hash in every position within the radius@>@;
  return block;
}

@ The first search is the one in every textbook: the table itself says what has been seen.

@<Measure the corners and the slice@>=
levels = {{0}};
corners[0] = 0;
for (int depth = 1; depth == 1 || !levels[depth - 1].empty() || !levels[depth - 2].empty(); depth++) {
  levels.emplace_back();
  const auto mark = [&](Ranks to) {
    std::uint8_t &entry = corners[corner_index(to)];
    if (entry == 255) levels[depth].push_back(to.number());
    entry = std::min<int>(entry, depth);
  };
  advance(depth, mark, [](std::uint32_t) {});
}

@ The hashed table cannot say that. A position that we skipped because its bucket was taken would hide
its neighbours, and their bounds would be too high. So each level is listed in full and sorted to
remove repeats. It may also contain positions from earlier levels, which does no harm. The last level
is by far the largest, and need not be listed at all. The solved cube has number~0, and so falls
into bucket~0; to |mark| any other is to lower its bucket to |depth|, unless it is lower already.

@<Hash in every position within the radius@>=
levels = {{0}};
buckets[0] &= 0xf0;
for (int depth = 1; depth <= radius; depth++) {
  std::vector<std::uint32_t> next;
  const auto mark = [&](Ranks to) {
    const std::uint32_t bucket = bucket_of(to, bits), shift = bucket % 2 * 4;
    buckets[bucket / 2] -= std::max(0, (buckets[bucket / 2] >> shift & 15) - depth) << shift;
  };
  const auto keep = [&](std::uint32_t to) {
    if (depth < radius) next.push_back(to);
  };
  advance(depth, mark, keep);
  std::sort(next.begin(), next.end());
  levels.emplace_back(next.begin(), std::unique(next.begin(), next.end()));
}

@* Solving one position. This is Richard Korf's {\it iterative-deepening~A*}, or IDA*: search to the
depth that the bound suggests, then one deeper, and so on. The first solution found is a shortest
one, and the shallower searches cost little beside the last. The greater of two lower bounds is a
lower bound; for the example it is 10 with the small size, so the searches are of 10, 11, 12 and 13
moves.
@^Korf, Richard Earl@>@^IDA*@>

@<Search for a shortest solution@>=
int Phase2Prune::bound(const Packed &cube) const {
  const Ranks ranks = moves.maps.ranks_of(cube, shuffler);
  return std::max(corner_bound(corner_index(ranks)), hashed_bound(bucket_of(ranks, bits)));
}
std::optional<Moves> Phase2Prune::solve(const Packed &cube, int most) const {
  Moves path;
  for (int length = bound(cube); length <= most; length++)
    if (search(cube, length, no_run, path)) return turns_in(Moves(path.rbegin(), path.rend()));
  return std::nullopt;
}

@ A child is worth a visit only if neither of its bounds exceeds what will be left to go. A read of the hashed table
is slow, so the first loop merely {\it announces\/} the reads with a prefetch instruction, and the
waits overlap; \web{agenda} tells that story. The search succeeds if |to_go|
moves or fewer are enough, and as the recursion unwinds it writes the moves down, last first.

@<Search for a shortest solution@>=
bool Phase2Prune::search(const Packed &cube, int to_go, Move last, Moves &path) const {
  if (is_solved(cube)) return true;
  std::array<std::uint32_t, run_count> bucket;
  StepMask hopeful = 0;
  for (StepMask allowed = moves.in_domino[last]; allowed != 0; allowed &= allowed - 1) {
    const Move move = std::countr_zero(allowed);
    const Ranks ranks = moves.maps.ranks_of(after(cube, move), shuffler);
    bucket[move] = bucket_of(ranks, bits);
    if (corner_bound(corner_index(ranks)) > to_go - moves.cost[move]) continue;
    announce_read(address(bucket[move]));
    hopeful |= only(move);
  }
  for (; hopeful != 0; hopeful &= hopeful - 1) {
    const Move move = std::countr_zero(hopeful);
    const int left = to_go - moves.cost[move];
    if (hashed_bound(bucket[move]) > left || !search(after(cube, move), left, move, path)) continue;
    path.push_back(move);
    return true;
  }
  return false;
}

@* Sifting many. A |Sieve| takes a few dozen candidates and a number of moves, and names those that
can be solved in so many, until it is told to stop. It puts all their searches on one \web{agenda},
so that the reads of one overlap with those of the others. Each thread has its own. A node is a
position in one of those searches, with the move that led to it and the number still to go.

@<Declare the sieve@>=
class Sieve {
public:
  using Found = std::function<bool(std::size_t)>; // returns whether to go on
  explicit Sieve(const Phase2Prune &tables) : table(tables) {}
  void sift(std::span<const Packed> candidates, int most, const Found &found);
  Stats stats;
private:
  struct Node {
    Packed cube;
    std::uint32_t bucket, corner_index;
    std::uint16_t candidate, last;
    int to_go;
  };
  void consider(const Packed &cube, std::size_t candidate, Move last, int to_go);
  void admit();
  const Phase2Prune &table;
  const Kocsymm &maps = table.moves.maps;
  Agenda<Node> agenda;
  std::size_t considered = 0; // nodes on top of the agenda that are not yet admitted
  std::vector<bool> named;
};

@ A position earns a read of the large table only if the small one has no objection. With seven moves
left, as in a search for a very short solution, that spares nine reads in ten. We first |consider| all the
positions that a handful leads to, and then |admit| them together, in short loops that have no branch;
\web{descent} says why that is quicker. The class of the corners waits for a moment where the bucket will go.

@<Sift many candidates together@>=
inline void Sieve::consider(const Packed &cube, std::size_t candidate, Move last, int to_go) {
  Node &node = agenda.add();
  node.cube = cube;
  node.candidate = candidate;
  node.last = last;
  node.to_go = to_go;
  considered++;
}
void Sieve::admit() {
  const std::span<Node> nodes(agenda.add(0) - considered, considered);
  for (Node &node : nodes) node.bucket = maps.class_of(node.cube);
  for (Node &node : nodes) {
    const Ranks ranks = maps.ranks_given(node.bucket, node.cube, table.shuffler);
    node.bucket = Phase2Prune::bucket_of(ranks, table.bits);
    node.corner_index = Phase2Prune::corner_index(ranks);
  }
  std::size_t admitted = 0;
  for (const Node &node : nodes) {
    const bool hopeful = table.corner_bound(node.corner_index) <= node.to_go;
    nodes[admitted] = node;
    admitted += hopeful;
  }
  stats += Stats{considered, admitted};
  agenda.retract(std::exchange(considered, 0) - admitted);
}

@ A node whose bound is too high is dropped. What of one that passes?
Near the radius a low bound is often an accident, and beyond it the table says nothing; so there we go
on to the children. Two moves inside the radius, accidents are rare. A position that passes there is
almost surely the real thing, and the ordinary search settles the matter.

@<Sift many candidates together@>=
void Sieve::sift(std::span<const Packed> candidates, int most, const Found &found) {
  agenda.clear();
  considered = 0;
  named.assign(candidates.size(), false);
  for (std::uint32_t i = 0; i < candidates.size(); i++) consider(candidates[i], i, no_run, most);
  const auto announce = [&](const Node &node) { announce_read(table.address(node.bucket)); };
  for (admit(); !agenda.empty(); admit())
    for (const Node &node : agenda.take(announce)) {
      if (table.hashed_bound(node.bucket) > node.to_go || named[node.candidate]) continue;
      if (node.to_go > table.radius - 2 && !is_solved(node.cube)) {
        for (StepMask moves = table.moves.in_domino[node.last]; moves != 0; moves &= moves - 1) {
          const Move move = std::countr_zero(moves);
          consider(table.after(node.cube, move), node.candidate, move, node.to_go - table.moves.cost[move]);
        }
      } else if (Moves path; table.search(node.cube, node.to_go, node.last, path)) {
        named[node.candidate] = true;
        if (!found(node.candidate)) return;
      }
    }
}

@* Testing. A breadth-first search over whole cubes, with no ranks and no symmetry, gives the truth up
to five moves. For longer walks, the bound must not exceed the walk's length, and the two sizes must
find solutions of one length, one of them without vector instructions.

@(phase2prune_test.cpp@>=
#include <map>
#include <gtest/gtest.h>
#include "phase2prune.h"
using namespace cw;
TEST(phase2prune, solutions_are_shortest) {
  const Phase2Prune table = Phase2Prune::small();
  std::map<std::string, int> depth = {{stickers_of(Cube()), 0}};
  std::vector<Cube> queue = {Cube()};
  for (std::size_t i = 0; i < queue.size(); i++) {
    const int d = depth[stickers_of(queue[i])];
    const Moves moves = table.solve(pack(queue[i]), d).value();
    ASSERT_EQ(int(moves.size()), d);
    ASSERT_EQ(queue[i] * cube_of(moves), Cube());
    for (Move move : domino_moves)
      if (Cube next = queue[i] * cube_of(move); d < 5 && depth.emplace(stickers_of(next), d + 1).second)
        queue.push_back(next);
  }
}
@<Test the sizes and the sieve against each other@>@;
@<Test the example@>@;

@ The sieve must name exactly the candidates that a search can solve.

@<Test the sizes and the sieve against each other@>=
TEST(phase2prune, sizes_and_sieve_agree) {
  const Phase2Prune small = Phase2Prune::small(Repertoire::get(), false);
  const Phase2Prune large = Phase2Prune::large(Repertoire::get(), Store(), Job());
  Random random(1);
  std::vector<Packed> cubes(2000);
  std::vector<int> length;
  for (Packed &cube : cubes) {
    const int steps = 4 + int(random.below(10));
    for (int i = 0, last = -1; i < steps;) {
      const Move move = domino_moves[random.below(10)];
      if (face_of(move) == last) continue;
      cube = large.shuffler.after(cube, move);
      last = face_of(move);
      i++;
    }
    length.push_back(int(large.solve(cube, steps).value().size()));
    ASSERT_EQ(int(small.solve(cube, steps).value().size()), length.back());
    ASSERT_LE(std::max(small.bound(cube), large.bound(cube)), length.back());
  }
  for (int most : {5, 9, 11}) {
    std::vector<int> named(cubes.size());
    Sieve(large).sift(cubes, most, [&](std::size_t i) { return ++named[i] > 0; });
    for (std::size_t i = 0; i < cubes.size(); i++) ASSERT_EQ(named[i], length[i] <= most ? 1 : 0);
  }
}

@ The example must be finished as the opening section says.

@<Test the example@>=
TEST(phase2prune, the_example_needs_thirteen_more) {
  const Phase2Prune table = Phase2Prune::small();
  const Cube example = cube_of(plain_moves(example_scramble));
  const Packed halfway = pack(example * cube_of(plain_moves("U B2 U' R B' R' B2 R' D B")));
  EXPECT_EQ(table.bound(halfway), 10);
  EXPECT_EQ(text_of(table.solve(halfway, 18).value()), "U' F2 L2 U' R2 U' R2 U B2 U' R2 B2 U2");
}

@* Timing. We time the sifting of one random member of~$H$, for several numbers of moves. Up to
the radius it costs about one read or less; each move beyond multiplies that by seven or so.

@(phase2prune_bench.cpp@>=
#include <benchmark/benchmark.h>
#include "phase2prune.h"
using namespace cw;
static void sift(benchmark::State &state) {
  static const Phase2Prune table = Phase2Prune::large(Repertoire::get(), Store(), Job());
  Sieve sieve(table);
  Random random(1);
  std::vector<Packed> cubes(1 << 20);
  for (std::size_t i = 1; i < cubes.size(); i++)
    cubes[i] = table.shuffler.after(cubes[i - 1], domino_moves[random.below(10)]);
  random.shuffle(cubes);
  for (std::size_t at = 0; state.KeepRunningBatch(64); at = (at + 64) % cubes.size())
    sieve.sift(std::span(cubes).subspan(at, 64), int(state.range(0)), [](std::size_t) { return true; });
}
BENCHMARK(sift)->ArgName("most")->DenseRange(7, 11)->Iterations(1 << 20);

@* Index.
