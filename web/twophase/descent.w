@i prelude.w
\chapter{descent}{Every way down to the domino group}
\after{phase1near agenda}

@* Listing the solutions of phase one. The two-phase algorithm does not want {\it a\/} way into~$H$.
It wants all of them, of a given length, as fast as they can be had, because any one might happen to
land near the solved cube. We call each a {\it way down}, and the search that lists them a {\it descent}.
@^descent@>

With a table that gives advice, the search of \web{plaintwophase: Searching} becomes very short. Here it
is in outline.
\begintt
void descend(Coset coset, int to_go, Moves path) {
  entry = the table's entry for coset;                 // the only lookup
  moves = those that entry advises, with to_go to go;
  if (to_go == 1) arrive(path, those of moves that may end phase one);
  else for (each move of moves that may follow path)
    descend(after(coset, move), to_go - 1, path + move);
}
\endtt
The plain search looked up every child, only to prune most of them. This one never makes a child that it
would prune. For the example's 56 ways of ten moves the plain search visited 156,652 nodes. The descent
of this chapter, with the large table and a shortcut for the last four moves, makes 111 lookups. It
finds the 704 ways of eleven moves with 1603, and the 9764 of twelve with 21,980. So {\it a way down
costs about two lookups}, whatever its length.
\figure{1}{With no moves to spare, the search follows only those that lead nearer, and every branch reaches
$H$. The branches that the advice rules out are never looked at.}

@ The plain search found 1200 ways of eleven moves, and kept the 732 that do not end in a domino move.
We keep only 704. The difference is that we are a little stricter about how phase one may end. As
before, the last move must not be a domino move. But an ending such as \alg{R2 L} is no better. It is
the same as \alg{L R2}, so the cube would have been in~$H$ after \alg{L} alone. We leave it out, and in
return phase two may begin with any of its moves, whatever came before. It costs nothing, because the
moves that may be the |ending| are a mask, which is worked out beforehand.

There is one more way to waste time, which is to reach $H$ too early. The shortest canonical sequence
that leaves~$H$ and comes back has five moves, as the test will confirm. So a cube that is in~$H$ with
fewer than five to go can only stay there, and must end with a domino move. We drop it at once. The two
rules are small change: together they save one or two lookups in a hundred.

@ The masks are kept in the |Repertoire|, which we met in \web{advice: Distances are not enough}, and
which calls a move a stroke. We need a little more of it here. With face turns, a {\it run\/} is the last
move made, or |no_run| at the start, and |joined[run][stroke]| is simply |stroke|. The masks |next[run]| and
|ending[run]| hold the moves that may follow it, and those that may follow it and end phase one. The
|shortest_excursion| is our five moves.

We also want one search to serve both pruning tables, so a |Phase1Table| points to either. They speak the same
language. The small one knows less, so the same search visits more nodes with it, some fifty times as many for a
random cube, and finds the same ways.

A table's {\it horizon\/} is the number of moves to go at which it starts to rule out most positions.
Ten moves are enough for 97 cosets in a hundred, nine for 43, and eight for only~6; so the large table's
horizon is~9. The small table sees no further than~7.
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

@* Many nodes at once. The recursion makes few lookups, but it waits for each of them. It cannot know
where to look next until the last entry has arrived from memory. The cure is that of
\web{agenda: A handful at a time}. We keep the nodes that are still to be visited on a stack, take a
{\it handful\/} of 64 from the top, and announce all their reads before we use any.
\begintt
while (!agenda.empty())
  for (each node of a handful, its entry announced)
    if (node.to_go == 1) arrive(...);
    else for (each move that is advised, and may follow) agenda.add(the child);
\endtt
This visits the same nodes in another order. On 200 random cubes, listing the ways of twelve moves, it
took a third of the time of the recursion.

A recursion keeps the path on its own stack, but now each node must carry its own. A |Path| holds up to
sixteen strokes, a byte to each, in two words. We store each stroke plus one, so that zero is the empty path
and the length need not be kept.
\figure{2}{The path \alg{U B2 R}, which is moves 0, 16 and 3. The latest move is the lowest.}

@<Remember a path@>=
struct Path {
  static constexpr int longest = 16;
  std::uint64_t later = 0, earlier = 0;
  Path then(Move stroke) const { return Path{later << 8 | (stroke + 1U), earlier << 8 | later >> 56}; }
  int size() const { return (earlier != 0 ? 135 - std::countl_zero(earlier) : 71 - std::countl_zero(later)) / 8; }
  Move from_end(int i) const { return ((i < 8 ? later : earlier) >> (i % 8 * 8) & 255) - 1; }
  void append_to(Moves &strokes) const {
    for (int i = size() - 1; i >= 0; i--) strokes.push_back(from_end(i));
  }
};

@ A node is then a path, the coset to which it has led, and the number of moves to go. It takes 32
bytes, and carries no cube. Its sym-coordinate is computed by |locate| as soon as the node is made, so
that announcing its entry, later, takes hardly any work.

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

@ One short search cannot fill a handful, so a |Descent| does many together. You |start| any number of
{\it roots}, each with a {\it tag\/} to know it by, and then |run| them all. For each way down it calls
your function with the root's tag, the path, and a mask of last moves. The last moves come together
because they come in pairs: if \alg{R} leads into~$H$, so does~\alg{R'}.
\begintt
Descent descent(phase1);
descent.start(coset, 10, no_run, tag);
descent.run(poller, [&](int tag, const Path &path, StrokeSet last) { ... });
\endtt
Your function answers whether it wants more. So does the |Poller| of \web{solutionset: Poller}, which is
asked after each handful, and lets another thread or a deadline interrupt us.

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

@* Short loops. Here is the loop in which the solver spends most of its life. It does what the outline
above does, but inside out. Instead of doing everything to one node and then going on to the next, it
does one thing to every node of the handful, and then the next thing.
\table{\hfil#\quad&#\hfil\quad&#\hfil}{
loop&for each&it does this\cr\rule
1&node of the handful&reads its entry, and keeps the node if it has moves enough\cr
2&node that was kept&decodes the entry into a mask of advised moves\cr
3&node that was kept&makes a note of each child that is due, or of an arrival\cr
4&note of a child&makes the child, by the move tables\cr
5&child&finds its sym-coordinate\cr
6&arrival&tells the caller\cr}
The reason is that a processor runs ahead of itself, and begins on later nodes while earlier ones wait
for their reads. To do so it must guess the outcome of each branch, and a wrong guess throws away all
that it had begun. But a node has no child, or one, or two, as chance will have it, so the end of a loop
over one node's children cannot be guessed. Each of the six loops is nearly free of such branches.

What this is worth depends on the processor, and it is much less than the agenda is worth. When we timed
whole solves with these loops and with the outline's, the difference was within the noise of the timing,
a tenth or so. If you are writing your own solver, stop at the outline.

@ The result is |false| if the descent was cut short. The |closers| are children that need no further
search, and we shall come to them in a moment.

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

@ Each loop leaves its results where the next will find them. A child that is |due| is noted as 64 times
its parent's place among those that were kept, plus its stroke.

@<Keep notes from loop to loop@>=
struct Arrival {
  const Node *node;
  StrokeSet last;
};
std::array<const Node *, Agenda<Node>::handful> alive;
std::array<Advice, Agenda<Node>::handful> entries;
std::array<StrokeSet, Agenda<Node>::handful> advised;
std::array<Arrival, Agenda<Node>::handful> arriving;
std::array<std::uint16_t, Agenda<Node>::handful * run_count + 1> due;
std::vector<std::span<const Tail>> found;

@ A node is {\it alive\/} if it has moves enough left. Advice leads only to living nodes, but most roots
are dead, and so are most of the nodes that the small table cannot advise on.

Here is how to make a note without a branch. Write it at the end of the list in any case, and
lengthen the list only if the note is true. A false one is overwritten by the next.

@<Read the entry of |node|, and |count| it if it is alive@>= {
  const Advice entry = phase1.entry(node.index);
  alive[count] = &node;
  entries[count] = entry;
  count += phase1.adviser.distance(entry) <= node.to_go;
}

@ A living node with one move to go may be an arrival, and one with more may have children. We choose
between the two without a branch by means of a mask: |-StrokeSet{condition}| is all ones if the condition
holds, and otherwise zero. Sym-coordinate~0 is $H$ itself.

The function |note| notes the lowest stroke that is |left|, if there is one, and returns the rest. We call
it twice without asking, and loop only if that was not enough. In descents of ten moves from random
cubes, 22 nodes in a hundred had no child, 57 had one, 10 had two, and 10 had more. (One call or three
made no difference that we could time.)

@<Note the children of node |i|, or its arrival@>= {
  const Node &node = *alive[i];
  StrokeSet strokes = advised[i];
  if (node.index == 0 && node.to_go < moves.shortest_excursion) continue;
  const StrokeSet last = strokes & moves.ending[node.run] & -StrokeSet{node.to_go == 1};
  arriving[arrivals] = Arrival{&node, last};
  arrivals += last != 0;
  strokes &= moves.next[node.run] & -StrokeSet{node.to_go > 1};
  const auto note = [&](StrokeSet left) {
    due[births] = std::uint16_t(64 * i + std::countr_zero(left | only(63)));
    births += left != 0;
    return left & (left - 1);
  };
  for (strokes = note(note(strokes)); strokes != 0;) strokes = note(strokes);
}

@ A child is its parent, one stroke on. The last four moves of a way down can be had from a list that is
made beforehand, which is the subject of \web{tails}. So a child with just that many to go is one of the
|closers|, and does not go on the agenda.

@<Make the $k$th child@>= {
  const Node &parent = *alive[due[k] / 64];
  const Move stroke = due[k] % 64;
  const bool closes = parent.to_go - 1 == tail_length;
  Node &child = *(closes ? closers + closed : children + born);
  closed += closes;
  born += !closes;
  fill(child, parent.path.then(stroke), moves.after(parent.coset, stroke), parent.to_go - 1,
       moves.joined[parent.run][stroke], parent.tag);
}

@ A |Tail| is three moves and a mask of last moves. If its first move may follow the closer's path, we
have a way down. Tails are used with the large table of face turns; with any other the |tail_length| is
zero, and no child closes.

@<Finish the |closers| with ready-made tails@>=
if (found.size() < closed) found.resize(2 * closed);
for (std::size_t k = 0; k < closed; k++) found[k] = Tails::get().from(closers[k].coset);
for (std::size_t k = 0; k < closed; k++)
  for (const Tail &tail : found[k])
    if (wanted && (moves.next[closers[k].run] & only(tail.first)) != 0)
      wanted = arrive(closers[k].tag, closers[k].path.then(tail.first).then(tail.second).then(tail.third), tail.last);

@ An arrival can be reported as it stands, except for some robots, whose entries have too few bits to
give each stroke its own (\web{advice: Cliques}). There a stroke may have been advised in vain. Elsewhere
its next lookup exposes it; here there is none, so we try it.

@<Report the $k$th arrival@>= {
  auto [node, last] = arriving[k];
  for (StrokeSet strokes = phase1.adviser.is_exact ? 0 : last; strokes != 0; strokes &= strokes - 1)
    if (moves.after(node->coset, std::countr_zero(strokes)) != Coset()) last -= only(std::countr_zero(strokes));
  wanted = arrive(node->tag, node->path, last);
}

@* Phase one as a goal in itself. Some people solve by way of~$H$ by hand, and want to see the
shortest ways there. We show them to |visit| in dictionary order, so that the answer is the same
with either table, until it says that it has seen enough. A descent keeps no such order, so its
finds must be sorted, and there may be millions. We therefore choose the first moves ourselves, by
the plain recursion, and descend only for the last eight; |path| holds the moves chosen so far.

@<List the ways down in dictionary order@>=
bool ways_down(const Phase1Table &phase1, Coset coset, int length, Moves &path, const Job &job,
               Stats &stats, const std::function<bool(const Moves &)> &visit) {
  if (length == 0) return coset != Coset() || visit(path);
  const Move last = path.empty() ? no_run : path.back();
  if (length <= 8) @<Descend the rest of the way, and visit the ways in order@>
  const SymCoord coord = Kocsymm::get().reduce(coset);
  StrokeSet moves = phase1.moves.next[last] &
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

@ The number eight is a limit on memory, not a tuning. A random coset has less than one way of eight
moves on average. The most that we found, in trying cosets at and near~$H$, was 113,312.

@<Descend the rest of the way, and visit the ways in order@>=
{
  std::vector<Moves> ways;
  Descent descent(phase1);
  Poller poller([&] { job.check(); return true; });
  descent.start(coset, length, last, 0);
  descent.run(poller, [&](int, const Path &rest, StrokeSet last) {
    for (; last != 0; last &= last - 1) rest.then(std::countr_zero(last)).append_to(ways.emplace_back(path));
    return true;
  });
  stats += Stats{descent.lookups, descent.lookups};
  std::sort(ways.begin(), ways.end());
  return std::all_of(ways.begin(), ways.end(), visit);
}

@* The files. The loop is a template, so that the caller's function can be compiled into it, and nearly
everything is in the header.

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

@ Only the listing in order is left.

@(descent.cpp@>=
#include "descent.h"
namespace cw {
@<List the ways down in dictionary order@>@;
}

@* Testing. The referee is the phase one of \web{plaintwophase: PlainPhase}, which has coordinates and
tables of its own. From its ways we strike out those that end as we have said they may not. The descent
must list exactly the rest, and in the same order. We try cubes that are up to eight moves from solved,
at every length up to a little more than they need; and then the example.

@(descent_test.cpp@>=
#include <gtest/gtest.h>
#include "descent.h"
#include "plaintwophase.h"
using namespace cw;
static bool ends_well(const Moves &way) {
  const std::size_t n = way.size();
  if (n >= 2 && face_of(way[n - 2]) == opposite(face_of(way[n - 1])) && is_domino_move(way[n - 2])) return false;
  return n == 0 || !is_domino_move(way[n - 1]);
}
static std::vector<Moves> plain_ways(const Cube &cube, int length) {
  static PlainPhase referee = plain_phase_one();
  std::vector<Moves> ways;
  Moves path;
  referee.search(referee.triple_of(cube), length, path, [&] {
    ways.push_back(path);
    return false;
  });
  return ways;
}
static std::vector<Moves> all_ways(const Cube &cube, int length) {
  static const Phase1Near table;
  std::vector<Moves> ways;
  Moves path;
  Stats stats;
  const Coset coset = Kocsymm::get().coset_of(pack(cube));
  ways_down(Phase1Table(table), coset, length, path, Job(), stats, [&](const Moves &way) {
    ways.push_back(way);
    return true;
  });
  return ways;
}
static void compare_ways(const Cube &cube, int length) {
  std::vector<Moves> expected = plain_ways(cube, length);
  std::erase_if(expected, [](const Moves &way) { return !ends_well(way); });
  ASSERT_EQ(all_ways(cube, length), expected);
}
TEST(descent, lists_what_the_plain_search_does) {
  Random random(1);
  for (int i = 0; i < 36; i++) {
    Moves walk(i % 9);
    for (Move &move : walk) move = random.below(move_count);
    for (int length = 0; length <= std::min(i % 9 + 2, 8); length++) compare_ways(cube_of(walk), length);
  }
  for (const int length : {9, 10, 11}) compare_ways(cube_of(plain_moves(example_scramble)), length);
}
@<Test the shortest excursion, and the example@>@;

@ Both this chapter and \web{exhaust} rely on the five moves that it takes to leave $H$ and return.
We list all the short sequences from~$H$ to~$H$, and see which moves they use. Then we count the
example's ways down.

@<Test the shortest excursion, and the example@>=
TEST(descent, an_excursion_takes_five_moves) {
  const int shortest_excursion = Repertoire::get().shortest_excursion;
  for (int length = 1; length <= shortest_excursion; length++) {
    MoveMask used = 0;
    for (const Moves &way : plain_ways(Cube(), length))
      for (Move move : way) used |= 1U << move;
    EXPECT_EQ(used == domino_mask, length < shortest_excursion);
  }
}
TEST(descent, counts_the_ways_for_the_example) {
  std::vector<std::size_t> counts;
  for (int length = 8; length <= 12; length++)
    counts.push_back(all_ways(cube_of(plain_moves(example_scramble)), length).size());
  EXPECT_EQ(counts, (std::vector<std::size_t>{0, 0, 56, 704, 9764}));
}

@* Exercises. The example has 56, 704 and 9764 ways down. Why must all such counts be even?
\answer{The last move is a quarter turn of a side, say~\alg{R}. To make \alg{R'} instead is to follow it with
\alg{R2}, which keeps the cube in~$H$; and the rules allow both endings or neither. So the ways come in pairs.}

@ The sequence \alg{R L' F2 R' L} leaves $H$ and comes back. We drop a node that is in~$H$ with fewer
than five moves to go. Why not drop {\it every\/} node that is in~$H$, since a shorter phase one has
been there already?
\answer{Phase two goes on from there with domino moves only, so it never finds a solution that leaves
$H$ again. We should lose those solutions, and a search that found nothing would no longer prove
anything.}

@ What is the |size| of a |Path| whose word |later| is |0x011104|, and how does the code find it?
\answer{It is the path of figure~2, and has three strokes. The word has 47 leading zeros, and
$(71-47)/8=3$. In effect we count the bytes up to the highest that is not zero, which works because no
stroke is stored as zero.}

@* Index.
