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
of this chapter, with the large table and a shortcut for the last six moves, makes 61 lookups. It
finds the 704 ways of eleven moves with 825, and the 9764 of twelve with 10,942. So {\it a way down
costs about one lookup}, whatever its length. (The benchmark is \.{example\_ways}, in \.{make bench-search}.)
\figure{1}{With no moves to spare, the search follows only those that lead nearer, and every branch reaches
$H$. The branches that the advice rules out are never looked at.}

@ The plain search found 1200 ways of eleven moves, and kept the 732 that do not end in a domino move.
We keep only 704, because the |ending| of \web{repertoire: The rules} is a little stricter.

There is one more way to waste time, which is to reach $H$ too early. The shortest canonical sequence
that leaves~$H$ and comes back has five moves, as the test will confirm. So a cube that is in~$H$ with
fewer than five to go can only stay there, and must end with a domino move. We drop it at once. A random
cube seldom gets there so soon, but one that starts in or near~$H$ does so all the time.

@ We want one search to serve both pruning tables, so a |Phase1Table| points to either. They speak the same
language. The small one knows less, so the same search visits more nodes with it, and finds the same ways.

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
This visits the same nodes in another order. To time what it is worth on your machine, compare
handfuls of one and of 64, with \.{make vary-search SET=agenda:handful=1,64}.

A recursion keeps the path on its own stack, but now each node must carry its own. A |Path| holds up to
sixteen moves, a byte to each, in two words. We store each move plus one, so that zero is the empty path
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
bytes, and carries no cube. Its sym-coordinate is computed as soon as the node is made, so
that announcing its entry, later, takes hardly any work.

@<Describe a node@>=
struct Node {
  Path path;
  std::uint32_t index;
  Coset coset;
  std::uint16_t symmetry;
  std::uint8_t run, to_go;
  std::uint16_t tag;
};
void add(Agenda<Node> &list, Path path, Coset coset, int to_go, Move run, int tag) {
  const SymCoord coord = maps.reduce(coset);
  list.add() = Node{path, coord.index, coset, coord.symmetry, run, std::uint8_t(to_go), std::uint16_t(tag)};
}

@ One short search cannot fill a handful, so a |Descent| does many together. You |start| any number of
{\it roots}, each with a {\it tag\/} to know it by, and then |run| them all. For each way down it calls
your function with the root's tag, the path, and a set of last moves. The last moves come together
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
  void start(Coset coset, int to_go, Move run, int tag) { add(agenda, Path(), coset, to_go, run, tag); }
  std::size_t pending() const { return agenda.size(); }
  template <class Arrive> bool run(Poller &poller, Arrive arrive);
  std::uint64_t lookups = 0;
private:
  @<Describe a node@>@;
  const Phase1Table phase1;
  const Repertoire &moves = phase1.moves;
  const Kocsymm &maps = moves.maps;
  const Tails *tails = phase1.is_large() && moves.is_face_turns() ? &Tails::get() : nullptr; // see below
  const int tail_length = tails != nullptr ? Tails::length : -1;
  Agenda<Node> agenda, ending;
};

@* Not finding the same thing twice. The descent finds its way down to~$H$ a move at a
time, with a lookup for each. But all ways down end alike. Only 88,043 sym-coordinates are within six moves
of~$H$, and a search that lists a million ways passes through each of them again and again, and works
out the same last moves every time. That is most of the lookups of phase one.

So we work them out once. A {\it tail\/} is the last six moves of a way down, and |Tails| lists those
that start from each sym-coordinate.
@^tail@>
\begintt
Tails::get().each(coord, allowed, path, [&](const Path &longer, StrokeSet last) { ... });
\endtt
The last move is a quarter turn of a side, and its inverse would do as well, so the two tails are kept as one. After
\alg{U B2 U' R} the example has just one such record: \alg{B' R' B2 R' D}, and then \alg{B}
or~\alg{B'}. One question to a small table has replaced six lookups in the large one. This is done
for face turns alone.

Why six moves? Each further move saves a lookup for every way down, but makes the list thirteen times as long. With six it
takes a megabyte and a half, and is made in a moment when it is first wanted. It saves half of all the lookups in solving
a random cube within twenty moves (\web{plaintwophase: What the later ideas save}).

@<Describe a tail@>=
struct Tail {
  std::uint32_t index; // of the sym-coordinate from which it starts
  std::uint32_t moves; // five bits for each, the first lowest
};

@ The tails lie in the order of their hashed sym-coordinates, so those of one sym-coordinate are side by side. The top |bits| of
the hash choose a |bucket|, and we note where each bucket |begins|.

A tail speaks of its sym-coordinate's own coset, so we must turn its moves |back| through the symmetry. That may put two
commuting turns out of order, as \alg{D~U}. It does no harm, except that we must look at both to tell whether the tail is
|allowed| to follow our path.

@<Keep the tails by sym-coordinate@>=
class Tails {
public:
  static constexpr int length = 6, bits = 17;
  static const Tails &get();
  const std::uint32_t *bucket(std::uint32_t index) const { return &begins[stirred(index) >> (64 - bits)]; }
  const Tail *first_in(const std::uint32_t *bucket) const { return all.data() + *bucket; }
  template <class Visit> bool each(SymCoord coord, StrokeSet allowed, const Path &path, Visit visit) const {
    const std::array<Move, move_count> &ours = back[coord.symmetry];
    for (const Tail &tail : std::span(first_in(bucket(coord.index)), first_in(bucket(coord.index) + 1))) {
      const auto move = [&](int i) { return ours[tail.moves >> 5 * i & 31]; };
      if (tail.index != coord.index || (allowed >> move(0) & 1) == 0) continue;
      if (face_of(move(1)) == opposite(face_of(move(0))) && (allowed >> move(1) & 1) == 0) continue;
      const Path longer = path.then(move(0)).then(move(1)).then(move(2)).then(move(3)).then(move(4));
      if (!visit(longer, only(move(5)) | only(inverse(move(5))))) return false;
    }
    return true;
  }
private:
  Tails();
  void list(Coset coset, std::uint32_t moves, int made, std::vector<Tail> &found) const;
  std::vector<Tail> all;
  std::vector<std::uint32_t> begins = std::vector<std::uint32_t>((1 << bits) + 1);
  std::array<std::array<Move, move_count>, 16> back = {};
  std::array<Move, move_count> undone = {};
  std::array<MoveBits, move_count> before = {}, before_last = {}; // the moves that may come before each
};

@ To make the list there is no need to search. Every canonical sequence that ends as phase one may end is
a tail of just one coset, the one that we reach from~$H$ by undoing it. We build the sequences from the end backwards, and keep
those whose coset is its own sym-coordinate.

@<List all the tails@>=
void Tails::list(Coset coset, std::uint32_t moves, int made, std::vector<Tail> &found) const {
  const Kocsymm &maps = Kocsymm::get();
  for (MoveBits rest = (made == 1 ? before_last : before)[moves & 31]; rest != 0; rest &= rest - 1) {
    const Move move = std::countr_zero(rest);
    if (made + 1 < length) list(maps.after(coset, undone[move]), moves << 5 | move, made + 1, found);
    else if ((maps.ways_to_class(maps.after(Coset{coset.twist, 0, 0}, undone[move]).twist) & 1) != 0)
      found.push_back(Tail{maps.reduce(maps.after(coset, undone[move]), 0).index, moves << 5 | move});
  }
}

@ Then we count the tails of each bucket, which tells where it ends, and fill each bucket from its end.

@<List all the tails@>=
Tails::Tails() {
  const Repertoire &moves = Repertoire::get();
  std::vector<Tail> found;
  found.reserve(140000);
  for (Move move = 0; move < move_count; move++) {
    undone[move] = inverse(move);
    for (int s = 0; s < 16; s++) back[s][conjugate(move, s)] = move;
    for (Move next = 0; next < move_count; next++) {
      before[next] |= (moves.next[move] >> next & 1) << move;
      before_last[next] |= (moves.ending[move] >> next & 1) << move;
    }
  }
  for (const Move last : moves.stroke_list)
    if ((moves.first_twins[no_run] & only(last)) != 0) list(moves.after(Coset(), inverse(last)), last, 1, found);
  for (const Tail &tail : found) begins[bucket(tail.index) - begins.data()]++;
  std::partial_sum(begins.begin(), begins.end(), begins.begin());
  all.resize(found.size());
  for (const Tail &tail : found) all[--begins[bucket(tail.index) - begins.data()]] = tail;
}

@* The loop. Here is the loop in which the solver spends most of its life. Advice leads only to nodes that
have moves enough left. But most roots have too few, and so do most of the nodes that the small table cannot
advise on, so we see to that before we decode the entry. Sym-coordinate~0 is $H$ itself. The result is
|false| if the descent was cut short.

@<Run the descent@>=
template <class Arrive> bool Descent::run(Poller &poller, Arrive arrive) {
  bool wanted = true;
  while (wanted && !agenda.empty()) {
    const std::span<const Node> handful = agenda.take([&](const Node &node) { phase1.announce(node.index); });
    for (const Node &node : handful) {
      const Advice entry = phase1.entry(node.index);
      if (phase1.adviser.distance(entry) > node.to_go) continue;
      if (node.index == 0 && node.to_go < moves.shortest_excursion) continue;
      const StrokeSet advised = phase1.adviser.moves(entry, node.symmetry, node.to_go);
      if (node.to_go == 1) @<Arrive by the |advised| moves that may end phase one@>
      else @<Follow the |advised| moves that may come next@>
    }
    lookups += handful.size();
    @<Arrive by the tails of the nodes that are |ending|@>@;
    wanted = wanted && poller.go_on();
  }
  agenda.clear();
  return wanted;
}

@ A child is its parent, one move on. But a child with six to go is not put on the agenda; it is |ending|. Tails are used with
the large table of face turns, and with any other no child has the |tail_length|.

@<Follow the |advised| moves that may come next@>= {
  Agenda<Node> &list = node.to_go - 1 == tail_length ? ending : agenda;
  for (StrokeSet left = advised & moves.next[node.run]; left != 0; left &= left - 1) {
    const Move stroke = std::countr_zero(left);
    add(list, node.path.then(stroke), moves.after(node.coset, stroke), node.to_go - 1, moves.joined[node.run][stroke], node.tag);
  }
}

@ The list of tails is too large for the nearest caches, so we announce its reads too.

@<Arrive by the tails of the nodes that are |ending|@>=
const std::span<const Node> ends = ending.newest(ending.size());
for (const Node &node : ends) announce_read(tails->bucket(node.index));
for (const Node &node : ends) announce_read(tails->first_in(tails->bucket(node.index)));
for (const Node &node : ends)
  wanted = wanted && tails->each(SymCoord{node.index, std::uint8_t(node.symmetry)}, moves.next[node.run], node.path,
                                 [&](const Path &path, StrokeSet last) { return arrive(node.tag, path, last); });
ending.clear();

@ With one move to go, an advised move leads into~$H$. The exception is a robot whose entries have too few
bits to give each stroke its own (\web{advice: Cliques}), so that a stroke may be advised in vain. Elsewhere
its next lookup exposes it; here there is none, so we try it.

@<Arrive by the |advised| moves that may end phase one@>= {
  StrokeSet last = advised & moves.ending[node.run];
  for (StrokeSet doubtful = phase1.adviser.is_exact ? 0 : last; doubtful != 0; doubtful &= doubtful - 1) {
    const Move stroke = std::countr_zero(doubtful);
    if (moves.after(node.coset, stroke) != Coset()) last -= only(stroke);
  }
  if (wanted && last != 0) wanted = arrive(node.tag, node.path, last);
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
    const Coset next = phase1.moves.after(coset, path.back());
    const bool go_on = ways_down(phase1, next, length - 1, path, job, stats, visit);
    path.pop_back();
    if (!go_on) return false;
  }
  return true;
}

@ The number eight is a limit on memory, not a tuning. A random coset has less than one way of eight
moves on average, and even one near~$H$ has few enough to sort in memory.

@<Descend the rest of the way, and visit the ways in order@>=
{
  std::vector<Moves> ways;
  Descent descent(phase1);
  Poller poller([&] { job.check(); return true; });
  descent.start(coset, length, last, 0);
  descent.run(poller, [&](int, const Path &rest, StrokeSet last) {
    for (; last != 0; last &= last - 1) {
      rest.then(std::countr_zero(last)).append_to(ways.emplace_back(path));
      ways.back() = tidied(ways.back());
    }
    return true;
  });
  stats += Stats{descent.lookups, descent.lookups};
  std::sort(ways.begin(), ways.end());
  return std::all_of(ways.begin(), ways.end(), visit);
}

@* Testing. The referee is the phase one of \web{plaintwophase: PlainPhase}, which has coordinates and
tables of its own. From its ways we strike out those that end as we have said they may not. The descent
must list exactly the rest, and in the same order. We try cubes that are up to eight moves from solved,
at every length up to a little more than they need; and then the example. (The functions |plain_ways| and
|all_ways| collect what the two searches find.)

@<Let the plain solver referee@>=
static bool ends_well(const Moves &way) {
  const std::size_t n = way.size();
  if (n >= 2 && face_of(way[n - 2]) == opposite(face_of(way[n - 1])) && is_domino_move(way[n - 2])) return false;
  return n == 0 || !is_domino_move(way[n - 1]);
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

@ Both this chapter and \web{exhaust} rely on the five moves that it takes to leave $H$ and return.
We list all the short sequences from~$H$ to~$H$, and see which moves they use. Then we count the
example's ways down.

@<Test the shortest excursion, and the example@>=
TEST(descent, an_excursion_takes_five_moves) {
  const int shortest_excursion = Repertoire::get().shortest_excursion;
  for (int length = 1; length <= shortest_excursion; length++) {
    MoveBits used = 0;
    for (const Moves &way : plain_ways(Cube(), length))
      for (Move move : way) used |= 1U << move;
    EXPECT_EQ(used == domino_set, length < shortest_excursion);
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
\answer{It is the path of figure~2, and has three moves. The word has 47 leading zeros, and
$(71-47)/8=3$. In effect we count the bytes up to the highest that is not zero, which works because no
move is stored as zero.}

@ Two tails that differ in the direction of their last move share a record. Could a third differ from them in its last move alone?
\answer{No. Before the last move two slice edges lie on the turning face, one on top and one at the bottom, and no other
face holds both.}

@ There are 3,309,984 canonical sequences of six moves that end as phase one may. About how many records does the list need?
\answer{Half of them, for the last move; and of those a sixteenth start from a coset that is its own sym-coordinate. That makes
about 103,000. There are a few more, since a symmetric twist has several sym-coordinates for one class of cosets.}

@* Not printed. The loop is a template, so that the caller's function can be compiled into it.
@(descent.h@>=
#pragma once
#include "agenda.h"
#include "phase1near.h"
#include "phase1prune.h"
#include "solutionset.h"
namespace cw {
@<Describe a tail@>@;
@<Consult whichever table we have@>@;
@<Remember a path@>@;
@<Keep the tails by sym-coordinate@>@;
@<Declare the descent@>@;
@<Run the descent@>@;
bool ways_down(const Phase1Table &phase1, Coset coset, int length, Moves &path, const Job &job,
               Stats &stats, const std::function<bool(const Moves &)> &visit);
}

@
@(descent.cpp@>=
#include "descent.h"
#include <numeric>
#include "symmetry.h"
namespace cw {
const Tails &Tails::get() {
  static const Tails tails;
  return tails;
}
@<List all the tails@>@;
@<List the ways down in dictionary order@>@;
}

@
@(descent_test.cpp@>=
#include <gtest/gtest.h>
#include "descent.h"
#include "plaintwophase.h"
using namespace cw;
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
@<Let the plain solver referee@>@;
@<Test the shortest excursion, and the example@>@;
TEST(descent, the_tails_are_the_ways_down_of_their_length) {
  const Kocsymm &maps = Kocsymm::get();
  const Phase1Near table;
  Random random(1);
  std::size_t total = 0;
  for (int i = 0; i < 3000; i++) {
    Moves walk(i % 8), path(i % 3 == 0 ? 0 : 1, random.below(move_count));
    for (Move &move : walk) move = random.below(move_count);
    const Coset coset = maps.coset_of(pack(cube_of(walk)));
    std::vector<Moves> ways, tails;
    Stats stats;
    ways_down(Phase1Table(table), coset, Tails::length, path, Job(), stats, [&](const Moves &way) {
      ways.push_back(way);
      return true;
    });
    Tails::get().each(maps.reduce(coset), table.moves.next[path.empty() ? no_run : path[0]], Path(), [&](const Path &rest, StrokeSet last) {
      for (; last != 0; last &= last - 1) {
        rest.then(std::countr_zero(last)).append_to(tails.emplace_back(path));
        tails.back() = tidied(tails.back());
      }
      return true;
    });
    std::sort(tails.begin(), tails.end());
    ASSERT_EQ(tails, ways) << text_of(walk);
    total += ways.size();
  }
  EXPECT_GT(total, 3000U);
}
