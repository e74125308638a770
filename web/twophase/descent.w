@i prelude.w
\chapter{descent}{Every way down to the domino group}

@* Listing the solutions of phase one. The two-phase algorithm does not want {\it a\/} way into~$H$.
It wants all of them, of a given length, as fast as they can be had, because any one might happen to
land near the solved cube. This chapter lists them. You give a |Descent| some starting cosets, each
with a number of moves and a {\it tag\/} to know it by, and it calls back with every canonical sequence
of exactly that many moves that ends in~$H$, except for some that only repeat shorter ones.
\begintt
Descent descent(phase1);
descent.start(coset, 10, all_moves, tag);
descent.run(poller, [&](std::uint32_t tag, Path path) { ...; return true; });
\endtt
For the example there are 56 ways of ten moves, 704 of eleven, and 9764 of twelve. With the large table, a
way costs four or five lookups on average, whatever its length.
\figure{1}{With no slack, the search follows only moves that lead nearer, and every branch reaches
$H$. The branches that the advice rules out are never looked at.}

@ Two small things come first: a way to consult either pruning table, and a way to remember moves.
The |Poller| of \web{solutionset} lets the descent be interrupted.

@(descent.h@>=
#pragma once
#include "agenda.h"
#include "phase1near.h"
#include "solutionset.h"
namespace cw {
@<Consult whichever table we have@>@;
@<Remember a path in one word@>@;
@<Declare the descent@>@;
@<Say which moves may end phase one@>@;
@<Run the descent@>@;
bool ways_down(const Phase1Table &phase1, Coset coset, int length, Moves &path, const Job &job,
               Stats &stats, const std::function<bool(const Moves &)> &visit);
}

@ A |Phase1Table| points to the large pruning table of \web{phase1prune} or to the small one of
\web{phase1near}. They speak the same language. The small one knows less, so the same search visits
more nodes with it, and finds the same solutions. Its {\it horizon\/} is the number of moves to go
at which it starts to rule out most positions: more than half of all cosets are beyond nine moves,
and the small table sees no further than seven.
@^horizon@>

@<Consult whichever table we have@>=
class Phase1Table {
public:
  explicit Phase1Table(const Phase1Prune &table) : large(table.entries()) {}
  explicit Phase1Table(const Phase1Near &table) : small(&table) {}
  bool is_large() const { return large != nullptr; }
  int horizon() const { return is_large() ? 9 : Phase1Near::exact_depth + 1; }
  void announce(SymCoord coord) const {
    announce_read(is_large() ? large + coord.index() : small->address(coord.index()));
  }
  Advice entry(SymCoord coord) const { return is_large() ? large[coord.index()] :
                                      small->entry(coord.index()); }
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

@* The descent. A node is a coset whose entry is waiting on the \web{agenda} to be
read. It takes 32 bytes, and carries no cube. The caller may |start| any number of nodes, and
then |run| them all together; |allowed| is the mask of the moves that may come next.

@<Declare the descent@>=
class Descent {
public:
  explicit Descent(const Phase1Table &table) : phase1(table) {}
  void start(Coset coset, int to_go, MoveMask allowed, std::uint32_t tag) {
    add(coset, to_go, allowed, tag, Path());
  }
  std::size_t pending() const { return agenda.size(); }
  template <class Arrive> bool run(Poller &poller, Arrive arrive);
  std::uint64_t lookups = 0;
private:
  @<Describe a node, and add one to the agenda@>@;
  const Phase1Table phase1;
  const Kocsymm &maps = Kocsymm::get();
  const Adviser &adviser = Adviser::get();
  Agenda<Node> agenda;
};

@ A node's sym-coordinate is computed when the node is made, so that announcing its entry, later, takes hardly
any work.

@<Describe a node, and add one to the agenda@>=
struct Node {
  Path path;
  SymCoord coord;
  std::uint32_t tag;
  MoveMask allowed;
  Coset coset;
  std::int16_t to_go;
};
void add(Coset coset, int to_go, MoveMask allowed, std::uint32_t tag, Path path) {
  Node &node = agenda.add();
  node.path = path;
  node.coord = maps.reduce(coset);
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
decodes the advice; for each move that is advised it computes a sym-coordinate and adds a node. With one move
to go there is nothing left to look up: every advised move ends in~$H$, and we tell |arrive|, which
answers whether it wants more. The result is |false| if the descent was cut short.

@<Run the descent@>=
template <class Arrive> bool Descent::run(Poller &poller, Arrive arrive) {
  bool wanted = true;
  while (wanted && !agenda.empty()) {
    const std::span<const Node> handful = agenda.take([&](const Node &node) { phase1.announce(node.coord); });
    lookups += handful.size();
    for (const Node &node : handful) {
      const Advice entry = phase1.entry(node.coord);
      if (distance_in(entry) == 0 && node.to_go < shortest_excursion) continue;
      MoveMask moves = node.allowed & adviser.moves(entry, node.coord.symmetry(), node.to_go);
      for (; moves != 0; moves &= moves - 1) {
        const Move move = std::countr_zero(moves);
        if (node.to_go == 1) wanted = wanted && arrive(node.tag, node.path.then(move));
        else add(maps.after(node.coset, move), node.to_go - 1,
                 node.to_go == 2 ? last_moves_after(move) : moves_after(move), node.tag,
                 node.path.then(move));
      }
    }
    wanted = wanted && poller.go_on();
  }
  agenda.clear();
  return wanted;
}

@* Phase one as a goal in itself. Some people solve by way of~$H$ by hand, and want to see the
shortest ways there. We show them to |visit| in dictionary order, so that the answer is the same
with either table, until it says that it has seen enough. A descent keeps no such order, so its
finds must be sorted, and there may be millions. We therefore choose the first moves ourselves, by
plain recursion, and descend only for the last eight; |path| holds the moves chosen so far.

@(descent.cpp@>=
#include "descent.h"
namespace cw {
bool ways_down(const Phase1Table &phase1, Coset coset, int length, Moves &path, const Job &job,
               Stats &stats, const std::function<bool(const Moves &)> &visit) {
  if (length == 0) return coset != Coset() || visit(path);
  const MoveMask allowed = path.empty() ? all_moves : moves_after(path.back());
  if (length <= 8) @<Descend the rest of the way, and visit the ways in order@>
  const SymCoord coord = Kocsymm::get().reduce(coset);
  MoveMask moves = allowed & Adviser::get().moves(phase1.entry(coord), coord.symmetry(), length);
  job.check();
  for (; moves != 0; moves &= moves - 1) {
    path.push_back(std::countr_zero(moves));
    const Coset next = Kocsymm::get().after(coset, path.back());
    const bool go_on = ways_down(phase1, next, length - 1, path, job, stats, visit);
    path.pop_back();
    if (!go_on) return false;
  }
  return true;
}
}

@ Eight moves have some thousands of ways down at the very most.

@<Descend the rest of the way, and visit the ways in order@>=
{
  std::vector<Moves> ways;
  Descent descent(phase1);
  Poller poller([&] { job.check(); return true; });
  descent.start(coset, length, allowed, 0);
  descent.run(poller, [&](std::uint32_t, Path rest) {
    rest.append_to(ways.emplace_back(path));
    return true;
  });
  stats += Stats{descent.lookups, descent.lookups};
  std::sort(ways.begin(), ways.end());
  return std::all_of(ways.begin(), ways.end(), visit);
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
static std::vector<Moves> all_ways(const Phase1Near &table, Coset coset, int length) {
  std::vector<Moves> ways;
  Moves path;
  Stats stats;
  ways_down(Phase1Table(table), coset, length, path, Job(), stats, [&](const Moves &way) {
    ways.push_back(way);
    return true;
  });
  return ways;
}
TEST(descent, lists_the_shortest_ways_down) {
  const Phase1Near table;
  Random random(1);
  for (int i = 0; i < 40; i++) {
    Coset coset;
    for (int k = 0; k < 5; k++) coset = Kocsymm::get().after(coset, random.below(move_count));
    std::vector<Moves> ways;
    for (int length = 0; ways.empty(); length++) {
      Moves path;
      plain(coset, length, path, ways);
      ASSERT_EQ(all_ways(table, coset, length), ways);
    }
  }
}
@<Test the shortest excursion, and the example@>@;

@ Both this chapter and \web{exhaust} rely on the five moves that it takes to leave $H$ and return.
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
  const Coset example = Kocsymm::get().coset_of(pack(cube_of(plain_moves(example_scramble))));
  std::vector<std::size_t> counts;
  for (int length = 8; length <= 12; length++)
    counts.push_back(all_ways(table, example, length).size());
  EXPECT_EQ(counts, (std::vector<std::size_t>{0, 0, 56, 704, 9764}));
}

@* Index.
