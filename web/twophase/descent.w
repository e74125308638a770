@i prelude.w
\chapter{descent}{Every way down to the domino group}

@* Listing the solutions of phase one. The two-phase algorithm does not want {\it a\/} way into~$H$.
It wants all of them, of a given length, as fast as they can be had, because any one might happen to
land near the solved cube. This chapter lists them. You give a |Descent| some starting cosets, each
with a number of moves and a {\it tag\/} to know it by, and it calls back with every canonical sequence
of exactly that many moves that ends in~$H$, except for some that only repeat shorter ones.
\begintt
Descent descent(phase1);
descent.start(coset, 10, no_run, tag);
descent.run(poller, [&](int tag, const Path &path) { ...; return true; });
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
#include "phase1prune.h"
#include "solutionset.h"
namespace cw {
@<Consult whichever table we have@>@;
@<Remember a path@>@;
@<Declare the descent@>@;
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
  explicit Phase1Table(const Phase1Prune &table) : moves(table.moves), adviser(table.adviser), large(&table) {}
  explicit Phase1Table(const Phase1Near &table) : moves(table.moves), adviser(table.adviser), small(&table) {}
  bool is_large() const { return large != nullptr; }
  int horizon() const { return is_large() ? moves.size.horizon : small->exact_depth + 1; }
  void announce(std::uint32_t index) const {
    announce_read(is_large() ? large->address(index) : small->address(index));
  }
  Advice entry(std::uint32_t index) const { return is_large() ? large->entry(index) : small->entry(index); }
  int distance(Coset coset) const { return adviser.distance(entry(moves.maps.reduce(coset).index)); }
  const Repertoire &moves;
  const Adviser &adviser;
private:
  const Phase1Prune *large = nullptr;
  const Phase1Near *small = nullptr;
};

@ A |Path| is a short list of moves that needs no memory of its own. It fills sixteen bytes, which a processor copies
at one go.

@<Remember a path@>=
struct Path {
  static constexpr int longest = 15;
  std::array<Move, longest> moves = {};
  std::uint8_t size = 0;
  void push_back(Move move) { moves[size++] = move; }
  Move &back() { return moves[size - 1]; }
  const Move *begin() const { return moves.data(); }
  const Move *end() const { return moves.data() + size; }
};

@* The descent. A node is a coset whose entry is waiting on the \web{agenda} to be
read. It takes 32 bytes, and carries no cube. The caller may |start| any number of nodes, and
then |run| them all together. Each is told the |run| of turns on one axis that led to it, by which the
\web{repertoire} says what may come next.

@<Declare the descent@>=
class Descent {
public:
  explicit Descent(const Phase1Table &table) : phase1(table) {}
  void start(Coset coset, int to_go, Move run, int tag) {
    Node &node = agenda.add();
    node.path = Path();
    fill(node, coset, to_go, run, tag);
  }
  std::size_t pending() const { return agenda.size(); }
  template <class Arrive> bool run(Poller &poller, Arrive arrive);
  std::uint64_t lookups = 0;
private:
  @<Describe a node@>@;
  const Phase1Table phase1;
  const Repertoire &moves = phase1.moves;
  Agenda<Node> agenda;
};

@ A node's sym-coordinate is computed when the node is made, so that announcing its entry, later, takes hardly
any work.

@<Describe a node@>=
struct Node {
  Path path;
  std::uint32_t index;
  Coset coset;
  std::uint16_t tag;
  std::uint8_t symmetry, to_go;
  Move run;
};
void fill(Node &node, Coset coset, int to_go, Move run, int tag) const {
  const SymCoord coord = moves.maps.reduce(coset);
  node.index = coord.index;
  node.symmetry = coord.symmetry;
  node.coset = coset;
  node.tag = tag;
  node.to_go = to_go;
  node.run = run;
}

@ Here is the loop.

@<Run the descent@>=
template <class Arrive> bool Descent::run(Poller &poller, Arrive arrive) {
  bool wanted = true;
  while (wanted && !agenda.empty()) {
    const std::span<const Node> handful = agenda.take([&](const Node &node) { phase1.announce(node.index); });
    lookups += handful.size();
    for (const Node &node : handful) {
      const Advice entry = phase1.entry(node.index);
      if (node.index == 0 && node.to_go < moves.shortest_excursion) continue;
      StepMask steps = (node.to_go == 1 ? moves.ending : moves.next)[node.run] &
                       phase1.adviser.moves(entry, node.symmetry, node.to_go);
      for (; steps != 0; steps &= steps - 1) {
        const Move step = std::countr_zero(steps);
        const Coset coset = moves.after(node.coset, step);
        if (node.to_go == 1) {
          Path path = node.path;
          path.push_back(step);
          wanted = wanted && (coset != Coset() || arrive(node.tag, path));
          continue;
        }
        Node &child = agenda.add();
        child.path = node.path;
        child.path.push_back(step);
        fill(child, coset, node.to_go - 1, moves.joined[node.run][step], node.tag);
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
  const Move last = path.empty() ? no_run : path.back();
  if (length <= 8) @<Descend the rest of the way, and visit the ways in order@>
  const SymCoord coord = Kocsymm::get().reduce(coset);
  StepMask moves = phase1.moves.next[last] &
                   phase1.adviser.moves(phase1.entry(coord.index), coord.symmetry, length);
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
  descent.start(coset, length, last, 0);
  descent.run(poller, [&](int, const Path &rest) {
    ways.push_back(path);
    ways.back().insert(ways.back().end(), rest.begin(), rest.end());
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
  const int shortest_excursion = Repertoire::get().shortest_excursion;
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
