\chapter{prooftable}{Ten billion distances, in two bits each}
\after{placement sweep}

@* Purpose. This chapter is the plain pruning table of the optimal solver. For every index of \web{placement}, it
says how far the cubes with that index are from the group~$K$. The program builds the small shape in this way whenever it
has nothing better, and reads the larger ones from files of version~1; but to make those it uses \web{bundles}.
\begintt
const PlaneTable table(medium_shape, moves, PlaneTable::build(medium_shape, moves, job));
int bound = table.bound(table.places.index_of(pack(cube)));   // 0, 10, 11 or 12
\endtt
The medium shape has 10,431,535,104 indices. A byte for each, as in a plain table, would make ten
gigabytes. Four bits would hold any distance, and make five. But two bits are nearly as good. For the
number of cosets grows some twelvefold with each move until they run out, so nearly all have one of three
or four distances, as figure~1 shows.

As in Rokicki's solver \cite{Rokicki 2018}, we choose a distance~$b$, the |base|, and record only
whether the distance is at most~$b$, or $b+1$, or $b+2$, or more still. The middle two are exact. For
the last we answer $b+3$, which is a lower bound. The first tells us nothing, and for it we answer~0.
@^Rokicki, Tomas@>@^base of a table@>
\figure{1}{The share of the cosets that have each of the four values, for the three shapes. The labels are
distances. White is the base or less, and grey is three or more beyond it.}

@ The base should put the two exact values where the cosets are. If it is too low, many cosets are further
away than the table can say. If it is too high, many get the answer~0. The benchmark of \web{bothends: Timing}
builds the small shape with four bases, and counts the lookups in a search of fifteen moves from the example.
\table{#\hfil\quad&&\hbox to3.4em{\hss#}}{
base&6&7&8&9\cr\rule
millions of lookups&25.0&10.3&8.7&57.7\cr}
So the small shape has~8. The distances of the larger shapes are
about a move greater, so they have~9; we did not try others. With that, all three leave only a few cosets
in a hundred without a bound.

@ The two bits of an entry are kept in two {\it planes}, a low one and a high one, so that the builder can
treat each as a set of states. The words of the planes alternate, and so one read from memory brings both
bits. Read as a number from 0 to~3, they say how far the distance falls short of $b+3$; and 3 stands for
three or more. Figure~2 shows where they lie.
@^plane@>
\figure{2}{The two bits of an entry lie at the same place in neighbouring words.}

The example has the index 399,164,182, which is $64\cdot6{,}236{,}940+22$. So we read bit~22 of the words
12,473,880 and 12,473,881. The low bit is~1 and the high bit~0; the distance is one short of~12; and the
example is eleven moves from~$K$.

The last line of |bound| gives 0 when the value is~3, without a branch. It relies on $-1$ being a word of
all ones.

@<Read an entry@>=
const std::uint64_t *address(std::uint64_t index) const { return block.as<std::uint64_t>() + index / 64 * 2; }
int bound(std::uint64_t index) const {
  const std::uint64_t *words = address(index);
  const int short_by = int((words[0] >> index % 64 & 1) + 2 * (words[1] >> index % 64 & 1));
  return (shape.base + 3 - short_by) & -int(short_by < 3);
}

@* Floors. An answer of~0 costs nothing while a search has more than $b$ moves to go, for the true distance
would not have stopped it either. But after that the search is blind, and must try every sequence that
stays within $b$ moves of~$K$. That happens now and then in any search, and a cube with only a few pieces
astray is so near to~$K$ from the start.

So we cut the table into stretches of 128 entries, and for each |stretch| we keep a {\it floor}: the
least distance in it, or the base if that is less. (This too is Rokicki's.) A floor is a lower bound for
every entry of its stretch. And it is a good one, because near entries are sparse, so that a near entry
seldom shares its stretch with a nearer.

The same benchmark counts the thousands of lookups in two searches with the small table. One is of fourteen
moves from the example. The other is of eight moves from \alg{R U R' D R U' R' D'}, which disturbs only three
corners.
\table{#\hfil\quad&&\hfil#\quad}{
&no floors&stretches of 2048&of 512&of 128\cr\rule
the example&18,916&719&698&683\cr
three corners&24,612&4.4&4.0&3.7\cr}
So floors matter a great deal, and the length of a stretch hardly at all. At a byte for 128 entries they
add a thirty-second to the size; longer stretches would save that, but the files have been released as they are.
The floors are stored after the planes. The byte says how far the floor is below the base, so memory that is
full of zeros starts with every floor at the base.
@^floor@>

@<Read an entry@>=
int floor(std::uint64_t index) const {
  return shape.base - block.as<std::uint8_t>()[shape.entries() / 4 + index / stretch];
}

@ There is a second kind of table, in \web{bundles}, so we say here just what the search may ask of either. A
|ProofTable| measures in the |moves| of some repertoire. It knows which of those are |inside|~$K$: for face turns,
the ten domino moves if the shape is small, but otherwise only the turns of \alg{U} and~\alg{D}. It knows the |furthest|
that it can ever answer. And it can |look_up| many cubes at once.

@<Say what a search may ask of a table@>=
class ProofTable {
public:
  static constexpr std::size_t most_at_once = 256;
  virtual ~ProofTable() = default;
  virtual void look_up(std::span<const Packed> cubes, std::uint8_t *bounds) const = 0;
  int bound_of(const Cube &cube) const; // just one
  const Repertoire &moves;
  const StrokeSet inside;
  const int furthest;
protected:
  ProofTable(const Shape &shape, const Repertoire &repertoire, int most);
};

@ The kind that this chapter makes is a |PlaneTable|. It works out an index for every cube, announces them all, and
only then reads any. Each loop is kept short, so that the processor can have many of its iterations in hand at once.

@<Look up many cubes in the planes@>=
void PlaneTable::look_up(std::span<const Packed> cubes, std::uint8_t *bounds) const {
  std::array<Placements::Digits, most_at_once> digits;
  std::array<std::uint64_t, most_at_once> indices;
  for (std::size_t i = 0; i < cubes.size(); i++) digits[i] = places.digits_of(cubes[i]);
  for (std::size_t i = 0; i < cubes.size(); i++) indices[i] = places.index_of(digits[i]);
  for (std::size_t i = 0; i < cubes.size(); i++) announce_read(address(indices[i]));
  std::size_t near = 0;
  for (std::size_t i = 0; i < cubes.size(); i++) {
    bounds[i] = bound(indices[i]);
    indices[near] = indices[i] * most_at_once + i;
    near += bounds[i] == 0 ? 1 : 0;
  }
  for (const std::uint64_t both : std::span(indices).first(near))
    bounds[both % most_at_once] = floor(both / most_at_once);
}

@* Building in place. The method of \web{sweep: The sweep} needs two bits for a state, besides the table
that it fills. Here that would double the memory. But our table has just two bits for a state, and we can
make the sweep in the table itself.

Let $S_d$ be the set of indices within $d$ moves of~$K$. Then $S_{d+1}$ is just the set of those that have
a neighbour in~$S_d$. (That includes $S_d$ itself: each of its members has a neighbour on its way home,
and $K$ is its own neighbour by~\alg{U}.) So each pass reads one set and writes the next, and the two
planes can take turns to hold them.

We begin in whichever plane will leave $S_b$ in the low one; then $S_{b+1}$ goes into the high one. The
last pass reads only the high plane, and adds to the low just what is {\it new\/} in~$S_{b+2}$. Figure~3
shows the last three passes. They leave the values 3, 2, 1 and~0 that we want.
\figure{3}{What the planes hold after the last three passes, when the base is~9. The plane that a pass has
written is yellow.}

@ A {\it row\/} is the 2048 flips that go with one class and one twist. In the early layers nearly all rows
are empty, and we note which are |occupied| in each plane, so as not to fetch the others.

@<Keep the state of a build@>=
struct Builder {
  const Shape &shape;
  const Repertoire &moves;
  const Placements places = Placements(shape);
  const std::size_t rows = shape.entries() / flip_count;
  Block table = Block(PlaneTable::bytes(shape)), flags = Block(2 * rows);
  const std::array<std::uint64_t, row_words> zeros = {};
  std::size_t plane(int depth) const { return (depth + shape.base) % 2; }
  std::uint64_t *row_of(int depth, std::uint64_t row) {
    return table.as<std::uint64_t>() + row * row_words + plane(depth);
  }
  std::uint8_t &occupied(int depth, std::uint64_t row) {
    return flags.as<std::uint8_t>()[plane(depth) * rows + row];
  }
  void lower_floor(std::uint64_t index, int depth) {
    std::uint8_t &below = table.as<std::uint8_t>()[shape.entries() / 4 + index / PlaneTable::stretch];
    below = std::max<int>(below, shape.base - depth);
  }
  std::uint64_t grow(int depth, std::size_t number, Band &band);
};

@ A sweep moves 256 rows at a time, as a |Band|. For that a move must take whole rows to whole rows, with
one permutation of the columns for all of them. Does that survive the reduction by symmetry?

Fix a class and a move. All the entries of the class have the same placement, so the move takes them all
to the same |neighbour|, and the same symmetry then brings that to the least of its class. The move and
the symmetry change the twist in a way that does not depend on the flip, and the flip in a way that does
not depend on the twist. So {\it a move takes a whole class to a whole class, permuting its rows in one
way and its columns in another}. Each class is a grid of 2187 rows, or nine bands; only the permutations
differ from class to class, and we work them out as we come to them.

Each class pulls from its eighteen neighbours and writes only to itself, so the threads need no locks. A
class that is symmetric in itself has several entries for some of its cosets. They need no special care,
since each asks its own neighbours, and they all come out the same. For the census, an entry counts once
for each placement of its class.

@<Grow one class by one layer@>=
std::uint64_t Builder::grow(int depth, std::size_t number, Band &band) {
  const Shuffler shuffler;
  std::array<Digits, run_count> neighbour;
  std::vector<std::array<std::uint32_t, flip_count>> columns_back(moves.stroke_list.back() + 1);
  for (const Move move : moves.stroke_list) {
    Digits &digits = neighbour[move] =
      places.digits_of(shuffler.product(pack(places.classes[number].cube), moves.packed[move]));
    for (std::uint16_t flip = 0; flip < flip_count; flip++) {
      digits.flip = moves.after(Coset{0, flip, 0}, move).flip;
      columns_back[move][places.index_of(digits) % flip_count] = flip;
    }
  }
  std::uint64_t count = 0;
  for (std::size_t first = 0; first < twist_count; first += Band::rows) {
    const std::size_t height = std::min(Band::rows, twist_count - first);
    bool pulled = false;
    for (const Move move : moves.stroke_list) @<Pull the band through |move|@>
    if (pulled) @<Write the band into its plane, and |count| what is new@>
  }
  return count * places.classes[number].size;
}

@ We ask for the start of each row before we read any. The processor will fetch the rest unasked.

@<Pull the band through |move|@>= {
  bool any = false;
  band.from.fill(zeros.data());
  for (std::size_t i = 0; i < height; i++) {
    neighbour[move].twist = moves.after(Coset{std::uint16_t(first + i), 0, 0}, move).twist;
    const std::uint64_t row = places.index_of(neighbour[move]) / flip_count;
    if (occupied(depth - 1, row) == 0) continue;
    band.from[i] = row_of(depth - 1, row);
    announce_read(band.from[i]);
    any = pulled = true;
  }
  if (any) band.pull(columns_back[move].data());
}

@ The plane into which we write $S_d$ still holds $S_{d-2}$. That is a part of~$S_d$, so the plane need
not be cleared. The |fresh| bits are those that are not in $S_{d-1}$, and the last pass adds only them.
A floor is lowered in the first pass that puts anything in its stretch.

@<Write the band into its plane, and |count| what is new@>= {
  band.finish();
  for (std::size_t i = 0; i < height; i++) {
    const std::uint64_t row = number * twist_count + first + i, *old = row_of(depth - 1, row);
    std::uint64_t *ours = row_of(depth, row);
    for (std::size_t word = 0; word < band.words; word++) {
      const std::uint64_t image = band.at(i, word);
      if (image == 0) continue;
      const std::uint64_t fresh = image & ~old[2 * word];
      ours[2 * word] |= depth == shape.base + 2 ? fresh : image;
      occupied(depth, row) = 1;
      if (depth < shape.base) lower_floor(row * flip_count + 64 * word, depth);
      count += std::popcount(fresh);
    }
  }
  band.clear();
}

@ We make sure of the memory before we start, so as to refuse at once if we must refuse. As we go,
|progress_of_passes| estimates for the user how much is done.

@<Build the table@>=
Block PlaneTable::build(const Shape &shape, const Repertoire &moves, const Job &job, CensusLog *log) {
  const std::string task = "building the table " + std::string(shape.name);
  require_memory(job, memory(shape), task);
  Builder builder = {shape, moves};
  const std::uint64_t home = builder.places.index_of(Packed()) / flip_count;
  *builder.row_of(0, home) = builder.occupied(0, home) = 1;
  builder.lower_floor(home * flip_count, 0);
  std::vector<std::optional<Band>> bands(std::max(job.threads, 1));
  const Growth growth = {"", 1, UINT64_MAX, shape.classes, shape.base + 2};
  const CensusLog layers = grow_layers(growth, job, [&](int depth, std::size_t number, int worker) {
    if (worker == 0) job.report(progress_of_passes(task, depth, growth.last_depth, number, shape.classes));
    if (!bands[worker]) bands[worker].emplace(flip_count / 64, 2);
    return builder.grow(depth, number, *bands[worker]);
  });
  if (log != nullptr) *log = layers;
  return std::move(builder.table);
}

@* Testing. A bound that is too great would make us call a solution optimal when it is not, and no
replay could tell. So we test twice. The small shape is phase one, and must have Dik Winter's counts
\cite{Winter 1992b}. That is strong evidence, but not a proof, for a table could have the right number
of entries at each distance and still have them in the wrong places.
@^Winter, Dik@>

So each entry of a large sample must also agree with its neighbours, found with whole cubes and none of the
builder's tricks. If the least of their distances is~$d$, the entry must say $d+1$, so far as two bits can.
Near the goal, where the table says only ``at most the base,'' neighbours could not tell a missing entry; so
we also walk away from~$K$, and require that no bound or floor exceeds the length of the walk.

@<Check the small table@>=
TEST(prooftable, the_small_table_is_phase_one) {
  Job job = on_threads(usable_cores());
  CensusLog log;
  Block block = PlaneTable::build(small_shape, Repertoire::get(), job, &log);
  auto *words = block.as<std::uint64_t>();
  const PlaneTable table(small_shape, Repertoire::get(), std::move(block));
  EXPECT_EQ(counts_of(log), (std::vector<std::uint64_t>{1, 4, 50, 592, 7156, 87236, 1043817, 12070278,
                                                        124946368, 821605960, 1199128738}));
  EXPECT_EQ(faults_in(table, 100, job), 0U);
  std::fill_n(words + 2000000, 20000, 0);
  EXPECT_GT(faults_in(table, 100, job), 0U);
}

@ Each round follows a hundred walks of 25 moves, which pass through every distance, and looks at all the
neighbours of every cube on the way. \.{make test-full} does the same for the real tables, with 25 million
entries of each.

@<Count the entries that disagree with their neighbours@>=
static std::uint64_t faults_in(const PlaneTable &table, std::size_t rounds, const Job &job) {
  const Shuffler shuffler;
  const int base = table.shape.base;
  const auto bound = [&](const Packed &cube) { return table.bound(table.places.index_of(cube)); };
  std::atomic<std::uint64_t> faults = 0;
  parallel_for(job, rounds, [&](std::size_t round, int) {
    Random random(round);
    Packed cube;
    for (int i = 0; i < 2500; i++) {
      cube = i % 25 == 0 ? Packed() : shuffler.after(cube, random.below(move_count));
      int least = 99;
      for (Move move = 0; move < move_count; move++) least = std::min(least, bound(shuffler.after(cube, move)));
      const int own = bound(cube);
      const int floor = table.floor(table.places.index_of(cube));
      const bool agrees = least == 0 ? own <= base + 1 : own == std::min(least + 1, base + 3);
      if (!agrees || std::max(own, floor) > i % 25) faults++;
    }
  });
  return faults;
}

@* Exercises. Suppose that the last pass, like the others, added the whole of its image to the low plane.
What would the table say? Would the solver's answers be wrong?
\answer{The low plane would hold all of~$S_{b+2}$, so entries at distance $b+1$ would have both bits set,
and would give the bound~0. The floors would still be right. No bound would be too great, so the answers
would be the same; but in the medium table 29\% of the cosets would have lost their bound of~10, and the
search would be slower.}

@ Two bits can also hold a distance modulo~3. A move changes the distance by at most one, so a search that
knows a node's distance can work out each child's exactly. Why will that not do for a search that also
looks up the {\it inverse\/} of each cube?
\answer{When $c$ becomes~$cm$, its inverse becomes $m^{-1}c^{-1}$. That move is on the left, so the coset
is not in general a neighbour of the old one, and its distance may differ by any amount. The remainder no
longer determines it.}

@* Not printed.
@(prooftable.h@>=
#pragma once
#include "placement.h"
#include "repertoire.h"
#include "sweep.h"
#include "tablefile.h"
namespace cw {
@<Say what a search may ask of a table@>@;
class PlaneTable : public ProofTable {
public:
  static constexpr std::uint64_t stretch = 128; // entries that share a floor
  static std::uint64_t bytes(const Shape &shape) { return shape.entries() / 4 + shape.entries() / stretch; }
  static TableSpec spec(const Shape &shape) { return {std::string(shape.name), 1, bytes(shape)}; }
  static std::uint64_t memory(const Shape &shape) { return bytes(shape) + shape.entries() / 1000 + 4000000; }
  static Block build(const Shape &shape, const Repertoire &moves, const Job &job, CensusLog *log = nullptr);
  static Shape small(const Repertoire &moves); // the small shape, with the base that suits those moves
  PlaneTable(const Shape &of, const Repertoire &repertoire, Block entries)
    : ProofTable(of, repertoire, of.base + 3), shape(of), places(of), block(std::move(entries)) {}
  PlaneTable(const Shape &of, const Repertoire &repertoire, const Job &job)
    : PlaneTable(of, repertoire, build(of, repertoire, job)) {}
  void look_up(std::span<const Packed> cubes, std::uint8_t *bounds) const override;
  @<Read an entry@>@;
  const Shape shape;
  const Placements places;
private:
  Block block;
};
Progress progress_of_passes(std::string_view task, int depth, int last, std::size_t share, std::size_t shares);
}
@
@(prooftable.cpp@>=
#include "prooftable.h"
#include "band.h"
namespace cw {
namespace {
using Digits = Placements::Digits;
constexpr std::size_t row_words = 2 * flip_count / 64; // in both planes
@<Keep the state of a build@>@;
@<Grow one class by one layer@>@;
StrokeSet strokes_inside(const Shape &shape, const Repertoire &moves) {
  StrokeSet inside = 0;
  for (const Move stroke : moves.stroke_list)
    if (shape.tops || shape.pairs ? parts_of(stroke).axis == 0 : moves.after(Coset(), stroke) == Coset())
      inside |= only(stroke);
  return inside;
}
}
ProofTable::ProofTable(const Shape &shape, const Repertoire &repertoire, int most)
  : moves(repertoire), inside(strokes_inside(shape, repertoire)), furthest(most) {}
int ProofTable::bound_of(const Cube &cube) const {
  const std::array<Packed, 1> one = {pack(cube)};
  std::uint8_t bound = 0;
  look_up(one, &bound);
  return bound;
}
Shape PlaneTable::small(const Repertoire &moves) {
  Shape shape = small_shape;
  shape.base = moves.size.horizon - 1;
  return shape;
}
Progress progress_of_passes(std::string_view task, int depth, int last, std::size_t share, std::size_t shares) {
  // By a rough rule, each of the last four passes takes twice as long as the one before.
  const auto weight = [&](int pass) { return std::uint64_t{1} << std::max(pass - last + 4, 0); };
  Progress progress = {task, share * weight(depth), 0};
  for (int pass = 1; pass <= last; pass++) {
    progress.total += shares * weight(pass);
    if (pass < depth) progress.done += shares * weight(pass);
  }
  return progress;
}
@<Look up many cubes in the planes@>@;
@<Build the table@>@;
}
@ The hashes are pinned, since every later release must be able to use the files that this one writes.
@(prooftable_test.cpp@>=
#include <gtest/gtest.h>
#include <xxhash.h>
#include "parallel.h"
#include "prooftable.h"
using namespace cw;
@<Count the entries that disagree with their neighbours@>@;
@<Check the small table@>@;
TEST(DISABLED_full, the_large_tables_agree_with_their_neighbours) {
  Job job = on_threads(usable_cores());
  for (const auto &[shape, hash] : {std::pair(medium_shape, 8131904119499745788U),
                                    std::pair(large_shape, 3973798408165904675U)}) {
    const PlaneTable table(shape, Repertoire::get(), PlaneTable::build(shape, Repertoire::get(), job));
    EXPECT_EQ(faults_in(table, 10000, job), 0U);
    EXPECT_EQ(XXH3_64bits(table.address(0), PlaneTable::bytes(shape)), hash) << shape.name;
  }
}
