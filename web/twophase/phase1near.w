\chapter{phase1near}{The small table of phase one}
\after{phase1prune}

@* Knowing only the neighbourhood. The table of \web{phase1prune} takes billions of moves to build and
most of a gigabyte to keep. Somebody who wants to solve one cube, or a web page, cannot afford that. This
chapter builds a stand-in of a few megabytes, in a few million moves, that gives the same
kind of advice.
\begintt
Phase1Near near;
Advice entry = near.entry(coord.index);    // its distance is at most the true one
\endtt
The idea is that the number of cosets grows twelvefold with each move from~$H$, so the part of the large
table that lies near~$H$ is tiny. Only 88,043 sym-coordinates are within six moves, and 1,005,765 within
seven. We keep exact entries for the first kind, in a hash table. The second kind are the
{\it members\/} of a {\it filter}, a compact kind of set that sometimes errs. It admits every member,
but also a few of the other sym-coordinates, which we call {\it strangers}. Of all that it turns away we
say ``at least eight.''
\figure{1}{What the small table knows. A search for ten moves must try all 3240 beginnings of three
moves, but only some forty of them pass the filter.}

@ A search stays right as long as the table never overstates a distance and never rules out a useful
move. Recall that advice of all zeros rules nothing out. So a |bare| entry, with a distance and no
advice, is safe if the distance is not too great. A stranger that the filter admits is called seven when
it is more, which does no harm. Thus a question goes first to the filter, which turns nearly all away;
the few that pass go on to the hash table, and are called seven if they are not there.

@<Look a sym-coordinate up@>=
Advice entry(std::uint32_t index) const {
  if ((bits(index) & ~filter.as<std::uint64_t>()[word(index)]) != 0) return far;
  return entry_nearby(index);
}

@ Here is the slow half of that.

@<Look in the hash table@>=
Advice Phase1Near::entry_nearby(std::uint32_t index) const {
  const auto found = exact.find(index);
  return found == exact.end() ? adviser.bare(exact_depth + 1) : found->second;
}

@ The hash table is a library's, and is called |exact|. The filter lives in a |Block|, which starts out as
zeros. The entry |far| says eight.

@<Declare the small table@>=
class Phase1Near {
public:
  explicit Phase1Near(const Repertoire &repertoire = Repertoire::get());
  const Repertoire &moves;
  const Adviser adviser;
  const int exact_depth = moves.size.near; // six, for face turns
  const void *address(std::uint32_t index) const { return &filter.as<std::uint64_t>()[word(index)]; }
  @<Look a sym-coordinate up@>@;
private:
  @<Give each sym-coordinate three bits of one word@>@;
  Advice entry_nearby(std::uint32_t index) const;
  struct Found {
    Coset coset;
    int depth;
  };
  void build();
  void let_pass(std::uint32_t index) { filter.as<std::uint64_t>()[word(index)] |= bits(index); }
  void admit(Coset coset, int depth, std::vector<Found> &found);
  void advise(std::span<const std::uint32_t> some, const std::vector<bool> &may_be_exact);
  const Advice far = adviser.bare(exact_depth + 2);
  Block filter;
  tsl::robin_map<std::uint32_t, Advice, Stirrer> exact;
};

@* The filter. The idea is Burton Bloom's \cite{Bloom 1970}. Each sym-coordinate is given three bits at
random, and a member sets its three. A stranger is admitted only if others happen to have set all of its
bits, which is the lot of fewer than one in a hundred. All three lie in one word, so that a question
costs one read. The ``random'' bits come from hashing (\web{kocsymm: stirred}). The top eighteen
bits of the product choose the word, and the next three sixes choose the bits.
@^Bloom, Burton Howard@>@^Bloom filter@>

@<Give each sym-coordinate three bits of one word@>=
const int filter_bits = moves.size.filter_bits; // $2^{18}$ words are two megabytes
std::size_t word(std::uint32_t index) const { return stirred(index) >> (64 - filter_bits); }
std::uint64_t bits(std::uint32_t index) const {
  const std::uint64_t h = stirred(index) << filter_bits, one = 1;
  return one << (h >> 58) | one << (h >> 52 & 63) | one << (h >> 46 & 63);
}

@ Two numbers were tuned here, the exact depth and the size of the filter. We vary them one at a time, and
solve the same 300 random cubes in twenty moves. The table shows the thousands of lookups for a cube, in both
phases together, with our choice in bold type. (The benchmarks are \.{near} and \.{filter\_bits}, in
\.{make bench-search}.)
\table{\hfil#\quad&&\hbox to2.6em{\hss#}}{
exact to depth&5&\bf6&7&&6&6&6&6\cr
|filter_bits|&18&\bf18&22&&16&17&19&20\cr\rule
lookups&281&\bf41&11&&95&52&39&39\cr}
Our filter admits about as many strangers as it has members, so a larger one, or a fourth bit for each member,
has little left to gain. Depth seven would save nearly three quarters of the lookups, but the table would be
eleven times as large and as much work to build, and this is the table for those who cannot wait. Most
robots have more members, and all are given a filter of twice the size.

@* Building. This is breadth-first search in its plain form, with a list for the frontier; there is too
little here for rows to help. When all the exact distances are known, a second pass visits the neighbours of every exact
sym-coordinate. That gives the advice, and the members at distance seven. Most of those neighbours are not exact, and to spare
the hash table we first ask a little filter of our own, which stays in the cache.

@<Search outwards from $H$@>=
constexpr std::size_t lanes = 32;
static std::size_t spot_of(std::uint32_t index) { return stirred(index) >> 43; }
void Phase1Near::build() {
  filter = Block(sizeof(std::uint64_t) << filter_bits);
  std::vector<Found> found;
  exact.reserve(100000);
  admit(Coset(), 0, found);
  for (std::size_t i = 0; found[i].depth < exact_depth; i++)
    for (const Move move : moves.stroke_list) admit(moves.after(found[i].coset, move), found[i].depth + 1, found);
  std::vector<std::uint32_t> indices;
  std::vector<bool> may_be_exact(std::size_t{1} << 21);
  for (const auto &entry : exact) may_be_exact[spot_of(indices.emplace_back(entry.first))] = true;
  for (std::size_t i = 0; i < indices.size(); i += lanes)
    advise(std::span(indices).subspan(i, std::min(lanes, indices.size() - i)), may_be_exact);
}

@ When a twist is symmetric, it has several ways to its representative (\web{kocsymm: ways_to_class}),
and they may lead to different sym-coordinates. The search may reach only one of those, so we admit them
all together. Only one of them need be explored, since the neighbours of the others are conjugates of
its neighbours.

@<Admit a coset, in all its sym-coordinates@>=
void Phase1Near::admit(Coset coset, int depth, std::vector<Found> &found) {
  const Kocsymm &maps = moves.maps;
  const std::uint32_t first = maps.reduce(coset).index;
  if (exact.contains(first)) return;
  found.push_back(Found{coset, depth});
  for (unsigned ways = maps.ways_to_class(coset.twist); ways != 0; ways &= ways - 1) {
    const std::uint32_t index = maps.reduce(coset, std::countr_zero(ways)).index;
    let_pass(index);
    exact.try_emplace(index, adviser.bare(depth));
  }
}

@ A neighbour of an exact sym-coordinate is either exact itself or at distance seven. So we know all that the
large table knows, and the entry comes out the same. We make 32 entries at a time, in the lanes of \web{advice: Writing}, and
announce what we shall touch before we touch it. (On a telephone even this build is too long to wait for at every visit, so a
browser keeps the finished table.)

@<Work out the advice for some sym-coordinates@>=
void Phase1Near::advise(std::span<const std::uint32_t> some, const std::vector<bool> &may_be_exact) {
  const Kocsymm &maps = moves.maps;
  @<List the neighbours that are |hopeful| of being exact, and let all the |members| pass@>@;
  Adviser::Lanes<lanes> here = {};
  std::array<Adviser::Lanes<lanes>, run_count> there;
  for (const Move move : moves.stroke_list) there[move].fill(exact_depth + 1);
  for (const Neighbour &one : std::span(hopeful).first(hopes))
    there[one.move][one.lane] = adviser.distance(entry_nearby(one.index));
  for (std::size_t lane = 0; lane < some.size(); lane++) here[lane] = adviser.distance(exact[some[lane]]);
  std::array<Advice, lanes> made;
  adviser.encode(here, [&](Move move) { return there[move]; }, made.data());
  for (std::size_t lane = 0; lane < some.size(); lane++) exact[some[lane]] = made[lane];
}

@ As in |admit|, a neighbour whose twist is symmetric is a member in all its sym-coordinates.

@<List the neighbours that are |hopeful| of being exact, and let all the |members| pass@>=
struct Neighbour {
  std::uint32_t index;
  std::uint8_t move, lane;
};
std::array<Neighbour, lanes * run_count> hopeful;
std::array<Coset, lanes * run_count> symmetric;
std::array<std::uint32_t, 16 * lanes * run_count> members;
std::size_t hopes = 0, count = 0, special = 0;
for (std::size_t lane = 0; lane < some.size(); lane++)
  for (const Coset coset = maps.coset_at(some[lane]); const Move move : moves.stroke_list) {
    const Coset next = symmetric[special] = moves.after(coset, move);
    const std::uint32_t index = members[count++] = maps.reduce(next).index, ways = maps.ways_to_class(next.twist);
    hopeful[hopes] = Neighbour{index, move, std::uint8_t(lane)};
    hopes += may_be_exact[spot_of(index)] ? 1 : 0;
    special += (ways & (ways - 1)) != 0 ? 1 : 0;
    announce_read(address(index));
  }
for (const Coset next : std::span(symmetric).first(special))
  for (unsigned ways = maps.ways_to_class(next.twist); (ways &= ways - 1) != 0;)
    announce_read(address(members[count++] = maps.reduce(next, std::countr_zero(ways)).index));
for (const std::uint32_t index : std::span(members).first(count)) let_pass(index);

@* Testing. The sweep of \web{phase1sweep} gives the truth by another method. Every sym-coordinate
within seven moves must have its true distance here. Few of the others may pass the filter, and the
advice must match the neighbours.

@<Compare the table with the sweep@>=
static void compare_with_the_sweep(const Repertoire &moves) {
  const Phase1Near near(moves);
  const Kocsymm &maps = moves.maps;
  std::vector<std::uint8_t> truth(maps.sym_coord_count());
  sweep_phase_one(moves, Job(), near.exact_depth + 1, truth.data());
  std::size_t strangers = 0;
  for (std::uint32_t index = 1; index < truth.size(); index++) {
    const int d = truth[index];
    if (d == 0 && index % 100 == 0)
      strangers += near.adviser.distance(near.entry(index)) != near.exact_depth + 2;
    if (d == 0) continue;
    ASSERT_EQ(near.adviser.distance(near.entry(index)), d);
    if (d > near.exact_depth) continue;
    const StrokeSet nearer = near.adviser.moves(near.entry(index), 0, d);
    for (const Move move : moves.stroke_list) {
      const std::uint32_t other = maps.reduce(moves.after(maps.coset_at(index), move)).index;
      ASSERT_EQ((nearer & only(move)) != 0, truth[other] == d - 1 && (d > 1 || other == 0));
    }
  }
  EXPECT_LT(strangers, truth.size() / 100 / 50);
}

@* Exercises. The filter has $2^{24}$ bits, and 1,005,765 members set three each. Predict the share of
strangers that it admits. The measured share is 0.66 per cent; why is that more?
\answer{A bit stays clear with probability $e^{-3\cdot1005765/2^{24}}=0.835$, so three bits are all set
with probability $0.165^3$, or 0.45 per cent. But our three bits lie in one word. A word has 3.8 members
on average, and some have many more; the crowded words admit more strangers than the empty ones keep
out. That is the price of one read instead of three.}

@ Nine cosets in ten are at distance nine or more. Would it do much harm to let |far| say nine, and
prune a move sooner?
\answer{It would be fatal. A shortest way from distance nine or more passes through a coset at distance
eight, with exactly eight moves to go. The table would call that coset nine, unless it slipped through
the filter, and the search would turn back. A bound must be right for every position on the way, not for
most positions.}

@* Not printed.
@(phase1near.h@>=
#pragma once
#include <tsl/robin_map.h>
#include "advice.h"
#include "tables.h"
namespace cw {
@<Declare the small table@>@;
}

@ A browser keeps the table as one block: the filter, then each exact entry after its index.
@(phase1near.cpp@>=
#include "phase1near.h"
namespace cw {
@<Look in the hash table@>@;
@<Admit a coset, in all its sym-coordinates@>@;
Phase1Near::Phase1Near(const Repertoire &repertoire) : moves(repertoire), adviser(moves), exact(1 << 17) {
  exact.max_load_factor(0.8F);
  if (!in_browser) {
    build();
    return;
  }
  const std::size_t words = std::size_t{1} << filter_bits;
  filter = Store().obtain(TableSpec{std::string(moves.size.name) + "-small-1", 1}, Job(), [&] {
    build();
    Block whole(8 * (words + 2 * exact.size()));
    std::uint64_t *next = std::copy_n(filter.as<std::uint64_t>(), words, whole.as<std::uint64_t>());
    for (const auto &[index, advised] : exact) *next++ = index, *next++ = advised;
    return whole;
  });
  const std::uint64_t *stored = filter.as<std::uint64_t>();
  for (std::size_t i = words; i < filter.size() / 8; i += 2) exact.try_emplace(stored[i], stored[i + 1]);
}
@<Search outwards from $H$@>@;
@<Work out the advice for some sym-coordinates@>@;
}

@ We try face turns, and a repertoire that is quite unlike them.
@(phase1near_test.cpp@>=
#include <gtest/gtest.h>
#include "phase1near.h"
#include "phase1sweep.h"
using namespace cw;
@<Compare the table with the sweep@>@;
TEST(phase1near, slow_agrees_with_the_sweep) {
  compare_with_the_sweep(Repertoire::get());
  compare_with_the_sweep(Repertoire::get(Metric::aqtm, 5));
}
