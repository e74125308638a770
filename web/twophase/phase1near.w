@i prelude.w
\chapter{phase1near}{The small table of phase one}

@* Knowing only the neighbourhood. The table of \web{phase1prune} takes billions of steps to build and
most of a gigabyte to keep. Somebody who wants to solve one cube, or a web page, cannot afford that. This
chapter builds a stand-in of a few megabytes, in a few million steps, that gives the same
kind of advice.
\begintt
Phase1Near near;
Advice entry = near.entry(coord.index());    // its distance is at most the true one
\endtt
The idea is that the counts grow twelvefold with each move, so the part of the large table that lies
near~$H$ is tiny. Fewer than 90,000 sym-coordinates are within six moves, and about a million within seven.
We keep exact entries for the first kind, in a hash table. For the second we keep a mere {\it filter},
which tells us whether a sym-coordinate may be among them. Of everything else we say
``at least eight.''
\figure{1}{What the small table knows. A search for ten moves must try all 3240 beginnings of three
moves, but only some forty of them pass the filter.}

@ A search stays right as long as the table never overstates a distance and never rules out a useful
move. Such a table is called {\it admissible}. An entry of seven or eight with no advice, all its
codes zero, is both. The filter errs only by admitting strangers, which are then called seven
when they are more. So a question goes first to the filter, which turns nearly all away; the few that
pass go on to the hash table, and are called seven if they are not there.
@^admissible@>

@(phase1near.h@>=
#pragma once
#include <tsl/robin_map.h>
#include "phase1prune.h"
namespace cw {
class Phase1Near {
public:
  static constexpr int exact_depth = 6;
  Phase1Near();
  const void *address(std::uint32_t index) const { return &filter.as<std::uint64_t>()[word(index)]; }
  Advice entry(std::uint32_t index) const {
    if ((bits(index) & ~filter.as<std::uint64_t>()[word(index)]) != 0) return (exact_depth + 2) << 24;
    return entry_nearby(index);
  }
private:
  @<Give each sym-coordinate three bits of one word@>@;
  Advice entry_nearby(std::uint32_t index) const;
  struct Found {
    Coset coset;
    int depth;
  };
  void admit(Coset coset, int depth, std::vector<Found> &found);
  Advice advice(std::uint32_t index, int depth) const;
  Block filter;
  tsl::robin_map<std::uint32_t, Advice, Hash> exact;
};
}

@ The filter is Burton Bloom's. Each sym-coordinate is given three bits at random, and a member sets
its three. A stranger is admitted only if others happen to have set all of its bits, which is the
lot of fewer than one in a hundred. All three lie in one word, so that a question costs one read.
The ``random'' bits come from multiplying by a large odd constant, which stirs the low bits of a
number into the high bits of the product. (This one is $2^{64}$ divided by the golden ratio.) The
top eighteen bits choose the word, and the next three sixes choose the bits. The hash table scatters
its keys by the same product.
@^Bloom, Burton Howard@>

@<Give each sym-coordinate three bits of one word@>=
static constexpr int filter_bits = 18; // $2^{18}$ words are two megabytes
static std::uint64_t hash(std::uint32_t index) { return index * 0x9e3779b97f4a7c15U; }
static std::size_t word(std::uint32_t index) { return hash(index) >> (64 - filter_bits); }
static std::uint64_t bits(std::uint32_t index) {
  const std::uint64_t h = hash(index), one = 1;
  return one << (h >> 40 & 63) | one << (h >> 34 & 63) | one << (h >> 28 & 63);
}
struct Hash {
  std::size_t operator()(std::uint32_t index) const { return hash(index) >> 40; }
};

@* Building. This is breadth-first search in its plain form, with a list for the frontier; there is
too little here for rows to help. The last round reaches distance seven, and only sets bits. When
all the distances are known, a second pass adds the advice.

@(phase1near.cpp@>=
#include "phase1near.h"
namespace cw {
Advice Phase1Near::entry_nearby(std::uint32_t index) const {
  const auto found = exact.find(index);
  return found == exact.end() ? (exact_depth + 1) << 24 : found->second;
}
@<Admit a coset, in all its sym-coordinates@>@;
@<Work out the advice for one sym-coordinate@>@;
Phase1Near::Phase1Near() : filter(sizeof(std::uint64_t) << filter_bits), exact(1 << 18) {
  const Kocsymm &maps = Kocsymm::get();
  std::vector<Found> found;
  admit(Coset(), 0, found);
  for (std::size_t i = 0; i < found.size(); i++) {
    const Found from = found[i];
    for (Move move = 0; move < move_count; move++)
      admit(maps.after(from.coset, move), from.depth + 1, found);
  }
  for (auto at = exact.begin(); at != exact.end(); ++at)
    at.value() |= advice(at.key(), distance_in(at.value()));
}
}

@ When a twist is symmetric, conjugates of one coset lie in different sym-coordinates, and we may have reached
only one of them. So we admit every conjugate that has the same twist. Only one of them need be
explored, since the neighbours of the others are conjugates of its neighbours.

@<Admit a coset, in all its sym-coordinates@>=
void Phase1Near::admit(Coset coset, int depth, std::vector<Found> &found) {
  const Kocsymm &maps = Kocsymm::get();
  const std::uint32_t first = maps.reduce(coset).index();
  if (depth <= exact_depth && exact.contains(first)) return;
  if (depth <= exact_depth) found.push_back(Found{coset, depth});
  for (unsigned ways = maps.ways_to_class(coset.twist); ways != 0; ways &= ways - 1) {
    const std::uint32_t index = maps.reduce(coset, std::countr_zero(ways)).index();
    filter.as<std::uint64_t>()[word(index)] |= bits(index);
    if (depth <= exact_depth) exact.try_emplace(index, depth << 24);
  }
}

@ A neighbour of an exact sym-coordinate is either exact itself or at distance seven. So we know all that the
large table knows, and the entry comes out the same.

@<Work out the advice for one sym-coordinate@>=
Advice Phase1Near::advice(std::uint32_t index, int depth) const {
  const Kocsymm &maps = Kocsymm::get();
  const Coset coset = maps.coset_at(index);
  std::array<std::uint8_t, move_count> d = {};
  for (Move move = 0; move < move_count; move++)
    d[move] = distance_in(entry_nearby(maps.reduce(maps.after(coset, move)).index()));
  Advice codes = 0;
  for (int face = 0; face < 6; face++)
    codes |= face_code(depth, d[3 * face], d[3 * face + 1], d[3 * face + 2]) << (4 * face);
  return codes;
}

@* Testing. The sweep gives the truth by another method. Every sym-coordinate within seven moves must have its
true distance here. Few of the others may pass the filter, and the advice must match the neighbours.

@(phase1near_test.cpp@>=
#include <gtest/gtest.h>
#include "phase1near.h"
#include "phase1sweep.h"
using namespace cw;
TEST(phase1near, agrees_with_the_sweep) {
  const Phase1Near near;
  const Kocsymm &maps = Kocsymm::get();
  std::vector<std::uint8_t> truth(sym_coord_count);
  sweep_phase_one(Job(), 7, truth.data());
  int strangers = 0;
  for (std::uint32_t index = 1; index < sym_coord_count; index++) {
    const int d = truth[index];
    if (d == 0 && index % 100 == 0) strangers += distance_in(near.entry(index)) != 8;
    if (d == 0) continue;
    ASSERT_EQ(distance_in(near.entry(index)), d);
    const MoveMask nearer = Adviser::get().moves(near.entry(index), 0, d);
    for (Move move = 0; d <= 6 && move < move_count; move++) {
      const std::uint32_t other = maps.reduce(maps.after(maps.coset_at(index), move)).index();
      ASSERT_EQ((nearer >> move & 1) == 1, truth[other] == d - 1 && (d > 1 || other == 0));
    }
  }
  EXPECT_LT(strangers, int(sym_coord_count / 100 / 50));
}

@* Timing. What matters is how soon the table is ready.

@(phase1near_bench.cpp@>=
#include <benchmark/benchmark.h>
#include "phase1near.h"
using namespace cw;
static void build_small_table(benchmark::State &state) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(Phase1Near().entry(1));
}
BENCHMARK(build_small_table)->Unit(benchmark::kMillisecond);

@* Index.
