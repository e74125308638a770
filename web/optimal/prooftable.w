@i prelude.w
\chapter{prooftable}{Ten billion distances, in two bits each}

@* Purpose. This chapter keeps the distance from~$K$ of every index of \web{placement}.
\begintt
const ProofTable table(medium_shape, ProofTable::build(medium_shape, job));
int bound = table.bound(table.places.index_of(pack(cube)));   // 0, 10, 11 or 12
\endtt
Four bits would hold any distance, but two are nearly as good, and halve the size. For the number of cosets
grows some twelvefold with each move until they run out, so nearly all have one of three or four distances.
As in Rokicki's solver, we record only whether the distance is at most some |base|, or one more, or two
more, or more still. The last is a lower bound, the middle two are exact, and the first tells us nothing:
for it we answer~0.
@^Rokicki, Tomas@>
\figure{1}{The share of the cosets that have each of the four values, for the three shapes.}

@(prooftable.h@>=
#pragma once
#include "placement.h"
#include "sweep.h"
#include "tablefile.h"
namespace cw {
class ProofTable {
public:
  static constexpr std::uint64_t stretch = 128; // entries that share a floor
  static std::uint64_t bytes(const Shape &shape) { return shape.entries() / 4 + shape.entries() / stretch; }
  static TableSpec spec(const Shape &shape) { return {std::string(shape.name), 1, bytes(shape)}; }
  static std::uint64_t memory(const Shape &shape) { return bytes(shape) + shape.entries() / 1000 + 4000000; }
  static Block build(const Shape &shape, const Job &job, CensusLog *log = nullptr);
  ProofTable(const Shape &of, Block entries) : shape(of), places(of), block(std::move(entries)) {}
  @<Read an entry@>@;
  const Shape shape;
  const Placements places;
private:
  Block block;
};
}

@ The two bits of an entry are kept in two {\it planes}, so that the builder can treat each as a set of
states. The words of the planes alternate, and so one read from memory brings both bits. Their value is
how far the distance falls short of $|base|+3$.

@<Read an entry@>=
const std::uint64_t *address(std::uint64_t index) const { return block.as<std::uint64_t>() + index / 64 * 2; }
int bound(std::uint64_t index) const {
  const std::uint64_t *words = address(index);
  const int short_by = int((words[0] >> index % 64 & 1) + 2 * (words[1] >> index % 64 & 1));
  return (shape.base + 3 - short_by) & -int(short_by < 3);
}

@ A search that comes within the base would be blind. Random cubes hardly ever do, but a cube with
only a few pieces astray begins there. So for each |stretch| of entries we also keep a {\it floor},
the least distance among them, or the base if that is less. Near entries are so sparse that few
stretches have two, and the floor is usually the very distance. The floors add a thirty-second to
the size. They follow the planes, and are kept as depths below the base.
@^floor@>

@<Read an entry@>=
int floor(std::uint64_t index) const {
  return shape.base - block.as<std::uint8_t>()[shape.entries() / 4 + index / stretch];
}

@* Building in place. Let $S_d$ be the set of indices within $d$ moves of~$K$. Then $S_{d+1}$ is just the set
of those that have a neighbour in~$S_d$. (That includes $S_d$ itself: each of its members has a neighbour
on its way home, and $K$ is its own neighbour by~\alg{U}.) So we need only two sets at a time, and the two
planes can take turns to hold them.

We begin in whichever plane will leave $S_b$ in the low one, where $b$ is the base; then $S_{b+1}$ goes into
the high one. The last pass reads only the high plane, and adds what is {\it new\/} in~$S_{b+2}$ to the low.
That leaves exactly the four values that we want, and we have used no memory but the table's own.
\table{\hfil#\quad&&\hbox to5em{\hss#\hss}}{
distance&$\le b$&$b+1$&$b+2$&more\cr\rule
high plane&1&1&0&0\cr
low plane&1&0&1&0\cr}

@(prooftable.cpp@>=
#include "prooftable.h"
#include "band.h"
namespace cw {
namespace {
using Digits = Placements::Digits;
constexpr std::size_t row_words = 2 * flip_count / 64; // in both planes
@<Keep the state of a build@>@;
@<Grow one class by one layer@>@;
}
@<Build the table@>@;
}

@ A {\it row\/} is the 2048 flips that go with one class and one twist. In the early layers nearly all rows
are empty, and we note which are |occupied| in each plane, so as not to fetch the others.

@<Keep the state of a build@>=
struct Builder {
  const Shape &shape;
  const Placements places = Placements(shape);
  const std::size_t rows = shape.entries() / flip_count;
  Block table = Block(ProofTable::bytes(shape)), flags = Block(2 * rows);
  const std::array<std::uint64_t, row_words> zeros = {};
  std::size_t plane(int depth) const { return (depth + shape.base) % 2; }
  std::uint64_t *row_of(int depth, std::uint64_t row) {
    return table.as<std::uint64_t>() + row * row_words + plane(depth);
  }
  std::uint8_t &occupied(int depth, std::uint64_t row) {
    return flags.as<std::uint8_t>()[plane(depth) * rows + row];
  }
  void lower_floor(std::uint64_t index, int depth) {
    std::uint8_t &below = table.as<std::uint8_t>()[shape.entries() / 4 + index / ProofTable::stretch];
    below = std::max<int>(below, shape.base - depth);
  }
  std::uint64_t grow(int depth, std::size_t number, Band &band);
};

@ Where a move takes a placement, and which symmetry follows, depend on the placement alone. So {\it a move
takes a whole class to a whole class, permuting its rows in one way and its columns in another}, which is
what a \web{band} needs. Each class pulls from its eighteen neighbours and writes only to itself, so the
threads need no locks. As in \web{phase1sweep}, a class that is symmetric in itself needs no special care,
since each of its entries asks its own neighbours.

@<Grow one class by one layer@>=
std::uint64_t Builder::grow(int depth, std::size_t number, Band &band) {
  const Kocsymm &maps = Kocsymm::get();
  std::array<std::uint32_t, move_count> neighbour;
  std::vector<std::array<std::uint32_t, flip_count>> columns_back(move_count);
  for (Move move = 0; move < move_count; move++) {
    neighbour[move] = places.digits_of(pack(places.classes[number].cube * cube_of(move))).placement;
    for (std::uint16_t flip = 0; flip < flip_count; flip++) {
      const std::uint16_t moved = maps.after(Coset{0, flip, 0}, move).flip;
      columns_back[move][places.index_of(Digits{neighbour[move], 0, moved}) % flip_count] = flip;
    }
  }
  std::uint64_t count = 0;
  for (std::size_t first = 0; first < twist_count; first += Band::rows) {
    const std::size_t height = std::min(Band::rows, twist_count - first);
    bool pulled = false;
    for (Move move = 0; move < move_count; move++) @<Pull the band through |move|@>
    if (pulled) @<Write the band into its plane, and |count| what is new@>
  }
  return count * places.classes[number].size;
}

@ We ask for the start of each row before we read any. The processor will fetch the rest unasked.

@<Pull the band through |move|@>= {
  bool any = false;
  band.from.fill(zeros.data());
  for (std::size_t i = 0; i < height; i++) {
    const std::uint16_t moved = maps.after(Coset{std::uint16_t(first + i), 0, 0}, move).twist;
    const std::uint64_t row = places.index_of(Digits{neighbour[move], moved, 0}) / flip_count;
    if (occupied(depth - 1, row) == 0) continue;
    band.from[i] = row_of(depth - 1, row);
    announce_read(band.from[i]);
    any = pulled = true;
  }
  if (any) band.pull(columns_back[move].data());
}

@ Before the last pass the plane holds $S_{d-2}$, which is part of what we add to it, so it need not
be cleared.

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

@ We make sure of the memory before we start, so as to refuse at once if we must refuse.

@<Build the table@>=
Block ProofTable::build(const Shape &shape, const Job &job, CensusLog *log) {
  const std::string task = "building the table " + std::string(shape.name);
  require_memory(job, memory(shape), task);
  Builder builder = {shape};
  const std::uint64_t home = builder.places.index_of(Packed()) / flip_count;
  *builder.row_of(0, home) = builder.occupied(0, home) = 1;
  builder.lower_floor(home * flip_count, 0);
  std::vector<std::optional<Band>> bands(std::max(job.threads, 1));
  const Growth growth = {"", 1, UINT64_MAX, shape.classes, shape.base + 2};
  const CensusLog layers = grow_layers(growth, job, [&](int depth, std::size_t number, int worker) {
    if (worker == 0) @<Report how far we are@>
    if (!bands[worker]) bands[worker].emplace(flip_count / 64, 2);
    return builder.grow(depth, number, *bands[worker]);
  });
  if (log != nullptr) *log = layers;
  return std::move(builder.table);
}

@ The last four passes cost about the same, and each before them half of the next. That is what we
go by in telling the user how much is done.

@<Report how far we are@>= {
  const auto weight = [&](int pass) { return std::uint64_t{1} << std::clamp(pass - shape.base + 4, 0, 3); };
  Progress progress = {task, number * weight(depth), 0};
  for (int pass = 1; pass <= shape.base + 2; pass++) {
    progress.total += shape.classes * weight(pass);
    if (pass < depth) progress.done += shape.classes * weight(pass);
  }
  job.report(progress);
}

@* Testing. A bound that is too great would make us call a solution optimal when it is not, and no replay
could tell. So we test twice. The small shape is phase one, and must have Dik Winter's counts.
@^Winter, Dik@>

And each entry must agree with its neighbours, found with whole cubes and none of the builder's tricks. If the
least of them is~$d$, it must say $d+1$, so far as two bits can. Near the goal, where the table says
only ``at most the base,'' neighbours could not tell a missing entry; so we also walk away from~$K$,
and require that no bound or floor exceeds the length of the walk.

@(prooftable_test.cpp@>=
#include <gtest/gtest.h>
#include <xxhash.h>
#include "parallel.h"
#include "prooftable.h"
using namespace cw;
@<Count the entries that disagree with their neighbours@>@;
TEST(prooftable, the_small_table_is_phase_one) {
  Job job;
  job.threads = usable_cores();
  CensusLog log;
  Block block = ProofTable::build(small_shape, job, &log);
  auto *words = block.as<std::uint64_t>();
  const ProofTable table(small_shape, std::move(block));
  EXPECT_EQ(counts_of(log), (std::vector<std::uint64_t>{1, 4, 50, 592, 7156, 87236, 1043817, 12070278,
                                                        124946368, 821605960, 1199128738}));
  EXPECT_EQ(faults_in(table, 100, job), 0U);
  std::fill_n(words + 2000000, 20000, 0);
  EXPECT_GT(faults_in(table, 100, job), 0U);
}
@<Check the tables that users build@>@;

@ Each round follows a hundred walks of 25 moves, which pass through every distance, and looks at all the
neighbours of every cube on the way.

@<Count the entries that disagree with their neighbours@>=
static std::uint64_t faults_in(const ProofTable &table, std::size_t rounds, const Job &job) {
  const Shuffler shuffler;
  const int base = table.shape.base;
  const auto bound = [&](const Packed &cube) { return table.bound(table.places.index_of(cube)); };
  std::atomic<std::uint64_t> faults = 0;
  parallel_for(job, rounds, [&](std::size_t round, int) {
    Random random(round);
    Packed cube;
    for (int step = 0; step < 2500; step++) {
      cube = step % 25 == 0 ? Packed() : shuffler.after(cube, random.below(move_count));
      int least = 99;
      for (Move move = 0; move < move_count; move++) least = std::min(least, bound(shuffler.after(cube, move)));
      const int own = bound(cube);
      const int floor = table.floor(table.places.index_of(cube));
      const bool agrees = least == 0 ? own <= base + 1 : own == std::min(least + 1, base + 3);
      if (!agrees || std::max(own, floor) > step % 25) faults++;
    }
  });
  return faults;
}

@ \.{make test-full} does the same for the real tables, with 25 million entries of each. Their hashes are
pinned too, since every later release must be able to use the files that this one writes.

@<Check the tables that users build@>=
TEST(DISABLED_full, the_large_tables_agree_with_their_neighbours) {
  Job job;
  job.threads = usable_cores();
  for (const auto &[shape, hash] : {std::pair(medium_shape, 8131904119499745788U),
                                    std::pair(large_shape, 3973798408165904675U)}) {
    const ProofTable table(shape, ProofTable::build(shape, job));
    EXPECT_EQ(faults_in(table, 10000, job), 0U);
    EXPECT_EQ(XXH3_64bits(table.address(0), ProofTable::bytes(shape)), hash) << shape.name;
  }
}

@* Index.
