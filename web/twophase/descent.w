@i prelude.w
\chapter{descent}{Every way down to the domino group}

@* Listing the solutions of phase one. The two-phase algorithm does not want {\it a\/} way into~$H$.
It wants all of them, of a given length, as fast as they can be had, because any one might happen to
land near the solved cube. This chapter lists them. You give a |Descent| some starting cosets, each
with a number of moves and a {\it tag\/} to know it by, and it calls back with every canonical sequence
of exactly that many moves that ends in~$H$, except for some that only repeat shorter ones.
\begintt
Descent descent(guide);
descent.start(coset, 10, all_moves, tag);
descent.run(watch, [&](std::uint32_t tag, Path path) { ...; return true; });
\endtt
For the example there are 56 ways of ten moves, 704 of eleven, and 9764 of twelve. With the large table, a
way costs four or five lookups on average, whatever its length.
\figure{1}{With no slack, the search follows only moves that lead nearer, and every branch reaches
$H$. The branches that the advice rules out are never looked at.}

@ Three small things come first: a way to consult either table, a way to remember moves, and a way to
be interrupted.

@(descent.h@>=
#pragma once
#include "agenda.h"
#include "phase1near.h"
namespace cw {
@<Consult whichever table we have@>@;
@<Remember a path in one word@>@;
@<Look up from the work now and then@>@;
@<Declare the descent@>@;
@<Say which moves may end phase one@>@;
@<Run the descent@>@;
std::vector<Moves> ways_down(const Guide &guide, Coset coset, int length, std::size_t most,
                             const Job &job, Stats &stats);
}

@ A |Guide| points to the large table of \web{phase1prune} or to the small one of \web{phase1near}.
They speak the same language. The small one knows less, so the same search visits more nodes with it,
and finds the same solutions. Its {\it horizon\/} is the number of moves to go at which it starts to
rule out most positions: more than half of all cosets are beyond nine moves, and the small table
sees no further than seven.
@^horizon@>

@<Consult whichever table we have@>=
class Guide {
public:
  explicit Guide(const Phase1Prune &table) : large(table.entries()) {}
  explicit Guide(const Phase1Near &table) : small(&table) {}
  bool is_large() const { return large != nullptr; }
  int horizon() const { return is_large() ? 9 : Phase1Near::exact_depth + 1; }
  void announce(Slot slot) const {
    announce_read(is_large() ? large + slot.index() : small->address(slot.index()));
  }
  Advice entry(Slot slot) const { return is_large() ? large[slot.index()] : small->entry(slot.index()); }
private:
  const Advice *large = nullptr;
  const Phase1Near *small = nullptr;
};

@ A |Path| holds up to twelve moves at five bits each. We store each move plus one, so that zero is
the empty path and the length need not be kept: it is the number of bits in use, divided by five and
rounded up.
\figure{2}{The path \alg{U B2 R}, which is moves 0, 16 and 3. The latest move is the lowest.}

@<Remember a path in one word@>=
struct Path {
  static constexpr int longest = 12;
  std::uint64_t bits = 0;
  Path then(Move move) const { return Path{bits << 5 | (move + 1U)}; }
  int size() const { return (68 - std::countl_zero(bits)) / 5; }
  Move last() const { return (bits & 31) - 1; }
  Move from_end(int i) const { return (bits >> (5 * i) & 31) - 1; }
  void append_to(Moves &moves) const {
    for (int i = size() - 1; i >= 0; i--) moves.push_back(from_end(i));
  }
};

@ A search may be told to stop by the clock, by the user, or by another thread that has found the
answer. Asking all of them costs as much as a few nodes, so a |Watch| asks once in sixteen handfuls,
which is still many times in a millisecond.

@<Look up from the work now and then@>=
class Watch {
public:
  explicit Watch(std::function<bool()> wanted) : still_wanted(std::move(wanted)) {}
  bool go_on() { return ++calls % 16 != 0 || still_wanted(); }
private:
  std::function<bool()> still_wanted;
  unsigned calls = 0;
};

@* The descent. A node is a coset whose entry is waiting on the \web{agenda} to be
read. It takes 32 bytes, and carries no cube. The caller may |start| any number of nodes, and
then |run| them all together; |allowed| is the mask of the moves that may come next.

@<Declare the descent@>=
class Descent {
public:
  explicit Descent(const Guide &table) : guide(table) {}
  void start(Coset coset, int to_go, MoveMask allowed, std::uint32_t tag) {
    add(coset, to_go, allowed, tag, Path());
  }
  std::size_t pending() const { return agenda.size(); }
  template <class Arrive> bool run(Watch &watch, Arrive arrive);
  std::uint64_t lookups = 0;
private:
  @<Describe a node, and add one to the agenda@>@;
  const Guide guide;
  const Kocsymm &maps = Kocsymm::get();
  const Adviser &adviser = Adviser::get();
  Agenda<Node> agenda;
};

@ A node's slot is computed when the node is made, so that announcing its entry, later, takes hardly
any work.

@<Describe a node, and add one to the agenda@>=
struct Node {
  Path path;
  Slot slot;
  std::uint32_t tag;
  MoveMask allowed;
  Coset coset;
  std::int16_t to_go;
};
void add(Coset coset, int to_go, MoveMask allowed, std::uint32_t tag, Path path) {
  Node &node = agenda.add();
  node.path = path;
  node.slot = maps.slot_of(coset);
  node.tag = tag;
  node.allowed = allowed;
  node.coset = coset;
  node.to_go = std::int16_t(to_go);
}

@ We leave out sequences that only repeat shorter ones. If the last move is one of the ten, the cube
was in~$H$ a move earlier, and that move belongs to phase two. The same goes for an ending such as
\alg{R2 L}, which is \alg{L R2}. So phase one always
ends with a quarter turn of a side face.

Again, the shortest canonical sequence that leaves~$H$ and comes back has five moves, as the test will
confirm. A cube that is in~$H$ with fewer to go can only stay there, so we stop. Nothing is lost by
any of this: what we omit is a shorter solution of phase one, followed by a beginning of phase two.

@<Say which moves may end phase one@>=
inline constexpr int shortest_excursion = 5;
constexpr MoveMask last_moves_after(Move move) {
  const MoveMask others = moves_after(move) & ~domino_mask;
  return turns_of(move) == 2 ? others & ~moves_of_face(opposite(face_of(move))) : others;
}

@ Here is the loop in which the solver spends most of its life. For each node it reads one entry and
decodes the advice; for each move that is advised it computes a slot and adds a node. With one move
to go there is nothing left to look up: every advised move ends in~$H$, and we tell |arrive|, which
answers whether it wants more. The result is |false| if the descent was cut short.

@<Run the descent@>=
template <class Arrive> bool Descent::run(Watch &watch, Arrive arrive) {
  bool wanted = true;
  while (wanted && !agenda.empty()) {
    const std::span<const Node> handful = agenda.take([&](const Node &node) { guide.announce(node.slot); });
    lookups += handful.size();
    for (const Node &node : handful) {
      const Advice entry = guide.entry(node.slot);
      if (distance_in(entry) == 0 && node.to_go < shortest_excursion) continue;
      MoveMask moves = node.allowed & adviser.moves(entry, node.slot.symmetry(), node.to_go);
      for (; moves != 0; moves &= moves - 1) {
        const Move move = std::countr_zero(moves);
        if (node.to_go == 1) wanted = wanted && arrive(node.tag, node.path.then(move));
        else add(maps.after(node.coset, move), node.to_go - 1,
                 node.to_go == 2 ? last_moves_after(move) : moves_after(move), node.tag,
                 node.path.then(move));
      }
    }
    wanted = wanted && watch.go_on();
  }
  agenda.clear();
  return wanted;
}

@* Phase one as a goal in itself. Some people solve by way of~$H$ by hand, and want to see the
shortest ways there. We return the first |most| in dictionary order, so that the answer is the same
with either table. To keep that cheap when there are very many, we descend from one first move at a
time, and stop when we have enough.

@(descent.cpp@>=
#include "descent.h"
namespace cw {
std::vector<Moves> ways_down(const Guide &guide, Coset coset, int length, std::size_t most,
                             const Job &job, Stats &stats) {
  std::vector<Moves> ways(length == 0 && coset == Coset() ? 1 : 0);
  Descent descent(guide);
  Watch watch([&] { job.check(); return true; });
  const MoveMask nearer = Adviser::get().moves(guide.entry(Kocsymm::get().slot_of(coset)),
                                               Kocsymm::get().slot_of(coset).symmetry(), length);
  for (Move first = 0; length > 0 && first < move_count && ways.size() < most; first++) {
    if ((nearer >> first & 1) == 0) continue;
    descent.start(coset, length, 1U << first, 0);
    descent.run(watch, [&](std::uint32_t, Path path) {
      path.append_to(ways.emplace_back());
      return true;
    });
  }
  std::sort(ways.begin(), ways.end());
  ways.resize(std::min(most, ways.size()));
  stats.nodes += descent.lookups;
  stats.lookups += descent.lookups;
  return ways;
}
}

@* Testing. A plain search with no table and no cleverness finds the shortest ways down from cubes near
$H$, and the descent must find exactly the same.

@(descent_test.cpp@>=
#include <gtest/gtest.h>
#include "descent.h"
using namespace cw;
static void plain(Coset coset, int to_go, Moves &path, std::vector<Moves> &ways) {
  if (to_go == 0 && coset == Coset()) ways.push_back(path);
  for (Move move = 0; to_go > 0 && move < move_count; move++)
    if (path.empty() || (moves_after(path.back()) >> move & 1) != 0) {
      path.push_back(move);
      plain(Kocsymm::get().after(coset, move), to_go - 1, path, ways);
      path.pop_back();
    }
}
TEST(descent, lists_the_shortest_ways_down) {
  const Phase1Near table;
  Random random(1);
  Stats stats;
  for (int i = 0; i < 40; i++) {
    Coset coset;
    for (int k = 0; k < 5; k++) coset = Kocsymm::get().after(coset, random.below(move_count));
    std::vector<Moves> ways;
    for (int length = 0; ways.empty(); length++) {
      Moves path;
      plain(coset, length, path, ways);
      ASSERT_EQ(ways_down(Guide(table), coset, length, 1000, Job(), stats), ways);
    }
  }
}
@<Test the shortest excursion, and the example@>@;

@ Both this chapter and \web{optimal} rely on the five moves that it takes to leave $H$ and return.
We list all the short sequences from~$H$ to~$H$, and see which moves they use. Then we count the
example's ways down.

@<Test the shortest excursion, and the example@>=
TEST(descent, an_excursion_takes_five_moves) {
  for (int length = 1; length <= shortest_excursion; length++) {
    Moves path;
    std::vector<Moves> ways;
    plain(Coset(), length, path, ways);
    MoveMask used = 0;
    for (const Moves &way : ways)
      for (Move move : way) used |= 1U << move;
    EXPECT_EQ(used == domino_mask, length < shortest_excursion);
  }
}
TEST(descent, counts_the_ways_for_the_example) {
  const Phase1Near table;
  Stats stats;
  const Coset example = Kocsymm::get().coset_of(pack(cube_of(plain_moves(example_scramble))));
  std::vector<std::size_t> counts;
  for (int length = 8; length <= 12; length++)
    counts.push_back(ways_down(Guide(table), example, length, 100000, Job(), stats).size());
  EXPECT_EQ(counts, (std::vector<std::size_t>{0, 0, 56, 704, 9764}));
}

@* Index.
