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
descent.run(poller, [&](int tag, const Path &path, StepMask last) { ... });
\endtt
For the example there are 56 ways of ten moves, 704 of eleven, and 9764 of twelve. With the large table, a
way costs two or three lookups on average, whatever its length.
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
#include "tails.h"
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

@ A |Path| holds up to sixteen steps, a byte to each, in two words. We store each step plus one, so that zero is
the empty path and the length need not be kept.
\figure{2}{The path \alg{U B2 R}, which is moves 0, 16 and 3. The latest move is the lowest.}

@<Remember a path@>=
struct Path {
  static constexpr int longest = 16;
  std::uint64_t later = 0, earlier = 0;
  Path then(Move step) const { return Path{later << 8 | (step + 1U), earlier << 8 | later >> 56}; }
  int size() const { return (earlier != 0 ? 135 - std::countl_zero(earlier) : 71 - std::countl_zero(later)) / 8; }
  Move from_end(int i) const { return ((i < 8 ? later : earlier) >> (i % 8 * 8) & 255) - 1; }
  void append_to(Moves &steps) const {
    for (int i = size() - 1; i >= 0; i--) steps.push_back(from_end(i));
  }
};

@* The descent. A node is a coset whose entry is waiting on the \web{agenda} to be
read. It takes 32 bytes, and carries no cube. The caller may |start| any number of nodes, and
then |run| them all together. Each is told the {\it run\/} of turns on one axis that led to it, by which the
\web{repertoire} says what may come next.

@<Declare the descent@>=
class Descent {
public:
  explicit Descent(const Phase1Table &table) : phase1(table) {}
  void start(Coset coset, int to_go, Move run, int tag) {
    Node &node = agenda.add();
    fill(node, Path(), coset, to_go, run, tag);
    locate(node);
  }
  std::size_t pending() const { return agenda.size(); }
  template <class Arrive> bool run(Poller &poller, Arrive arrive);
  std::uint64_t lookups = 0;
private:
  @<Describe a node@>@;
  const Phase1Table phase1;
  const Repertoire &moves = phase1.moves;
  const Kocsymm &maps = moves.maps;
  const int tail_length = phase1.is_large() && moves.is_face_turns() ? Tails::length : 0;
  Agenda<Node> agenda, closing;
  @<Keep notes from loop to loop@>@;
};

@ A node's sym-coordinate is computed by |locate| as soon as the node is made, so that announcing its entry, later, takes hardly
any work.

@<Describe a node@>=
struct Node {
  Path path;
  std::uint32_t index;
  Coset coset;
  std::uint16_t symmetry;
  std::uint32_t run : 8, to_go : 8, tag : 16;
};
static void fill(Node &node, Path path, Coset coset, int to_go, Move run, int tag) {
  node.path = path;
  node.coset = coset;
  node.run = run;
  node.to_go = to_go;
  node.tag = tag;
}
void locate(Node &node) const {
  const SymCoord coord = maps.reduce(node.coset);
  node.index = coord.index;
  node.symmetry = coord.symmetry;
}

@ Here is the loop in which the solver spends most of its life. For each node it reads one entry and
decodes the advice; for each step that is advised it computes a sym-coordinate and adds a node. With one move
to go there is nothing left to look up, and we tell |arrive| the path so far and the steps that finish it. It
answers whether it wants more. The result is |false| if the descent was cut short.

The plain way to write this is a loop over the steps inside a loop over the nodes. But a processor is quick only when it
can begin on later nodes while earlier ones wait for their reads, and two things prevent that. It looks no more than a
hundred or two instructions ahead. And a node has no child, or one, or two, as chance will have it, so it guesses
wrongly where the inner loop ends, and throws away all that it had begun. We therefore take the handful
through several short loops, each of which does one thing to every node.

@<Run the descent@>=
template <class Arrive> bool Descent::run(Poller &poller, Arrive arrive) {
  bool wanted = true;
  while (wanted && !agenda.empty()) {
    const std::span<const Node> handful = agenda.take([&](const Node &node) { phase1.announce(node.index); });
    std::size_t count = 0, births = 0, arrivals = 0;
    for (const Node &node : handful) @<Read the entry of |node|, and |count| it if it is alive@>
    for (std::size_t i = 0; i < count; i++)
      advised[i] = phase1.adviser.moves(entries[i], alive[i]->symmetry, alive[i]->to_go);
    for (std::size_t i = 0; i < count; i++) @<Note the children of node |i|, or its arrival@>
    Node *children = agenda.add(births), *closers = closing.add(births);
    std::size_t born = 0, closed = 0;
    for (std::size_t k = 0; k < births; k++) @<Make the $k$th child@>
    agenda.retract(births - born);
    closing.clear();
    for (std::size_t k = 0; k < born; k++) locate(children[k]);
    @<Finish the |closers| with ready-made tails@>@;
    for (std::size_t k = 0; wanted && k < arrivals; k++) @<Report the $k$th arrival@>
    lookups += handful.size();
    wanted = wanted && poller.go_on();
  }
  agenda.clear();
  return wanted;
}

@ Each loop leaves its results where the next will find them. A child that is |due| is noted as 64 times its parent's
place among the living, plus its step.

@<Keep notes from loop to loop@>=
struct Arrival {
  const Node *node;
  StepMask last;
};
std::array<const Node *, Agenda<Node>::handful> alive;
std::array<Advice, Agenda<Node>::handful> entries;
std::array<StepMask, Agenda<Node>::handful> advised;
std::array<Arrival, Agenda<Node>::handful> arriving;
std::array<std::uint16_t, Agenda<Node>::handful * run_count + 1> due;
std::vector<std::span<const Tail>> found;

@ A node is {\it alive\/} if it has moves enough left. Advice leads only to living nodes, but most roots are dead, and
so are most of the nodes that the small table cannot advise on. To make a note without a branch, we write it in any case, and
count it only if it is true.

@<Read the entry of |node|, and |count| it if it is alive@>= {
  const Advice entry = phase1.entry(node.index);
  alive[count] = &node;
  entries[count] = entry;
  count += phase1.adviser.distance(entry) <= node.to_go;
}

@ We leave out sequences that only repeat shorter ones. If the last move is one of the ten, the cube
was in~$H$ a move earlier, and that move belongs to phase two. The same goes for an ending such as
\alg{R2 L}, which is \alg{L R2}. So phase one always ends with a quarter turn of a side face; the repertoire has a
mask of the moves that may be the |ending|.

Again, the shortest canonical sequence that leaves~$H$ and comes back has five moves, as the test will
confirm. A cube that is in~$H$, at sym-coordinate~0, with fewer to go can only stay there, so we stop. Nothing is lost by
any of this: what we omit is a shorter solution of phase one, followed by a beginning of phase two.

Two notes of children, written whether they are true or not, are enough for nearly all nodes.

@<Note the children of node |i|, or its arrival@>= {
  const Node &node = *alive[i];
  StepMask steps = advised[i];
  if (node.index == 0 && node.to_go < moves.shortest_excursion) continue;
  const StepMask last = steps & moves.ending[node.run] & -StepMask{node.to_go == 1};
  arriving[arrivals] = Arrival{&node, last};
  arrivals += last != 0;
  steps &= moves.next[node.run] & -StepMask{node.to_go > 1};
  const auto note = [&](StepMask left) {
    due[births] = std::uint16_t(64 * i + std::countr_zero(left | only(63)));
    births += left != 0;
    return left & (left - 1);
  };
  for (steps = note(note(steps)); steps != 0;) steps = note(steps);
}

@ A child is its parent, one step on. If it has only a tail's length to go, it is one of the |closers|, and does not go on the
agenda.

@<Make the $k$th child@>= {
  const Node &parent = *alive[due[k] / 64];
  const Move step = due[k] % 64;
  const bool closes = parent.to_go - 1 == tail_length;
  Node &child = *(closes ? closers + closed : children + born);
  closed += closes;
  born += !closes;
  fill(child, parent.path.then(step), moves.after(parent.coset, step), parent.to_go - 1,
       moves.joined[parent.run][step], parent.tag);
}

@ The last moves of a way down are listed beforehand by \web{tails}. We use them with the large table of face turns; with any
other the |tail_length| is zero, and no child closes.

@<Finish the |closers| with ready-made tails@>=
if (found.size() < closed) found.resize(2 * closed);
for (std::size_t k = 0; k < closed; k++) found[k] = Tails::get().from(closers[k].coset);
for (std::size_t k = 0; k < closed; k++)
  for (const Tail &tail : found[k])
    if (wanted && (moves.next[closers[k].run] & only(tail.first)) != 0)
      wanted = arrive(closers[k].tag, closers[k].path.then(tail.first).then(tail.second).then(tail.third), tail.last);

@ A step that shares its bit of advice with another may have been advised in vain. Elsewhere its next
lookup exposes it; here there is none, so we try it.

@<Report the $k$th arrival@>= {
  auto [node, last] = arriving[k];
  for (StepMask steps = phase1.adviser.is_exact ? 0 : last; steps != 0; steps &= steps - 1)
    if (moves.after(node->coset, std::countr_zero(steps)) != Coset()) last -= only(std::countr_zero(steps));
  wanted = arrive(node->tag, node->path, last);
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
  descent.run(poller, [&](int, const Path &rest, StepMask last) {
    for (; last != 0; last &= last - 1) rest.then(std::countr_zero(last)).append_to(ways.emplace_back(path));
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
