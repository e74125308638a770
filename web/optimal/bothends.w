\chapter{bothends}{Searching from both ends}
\after{prooftable openings exhaust}

@* Purpose. This chapter does what \web{exhaust} does: it offers to a |SolutionSet| every solution of
exactly a given length, from 1 to~30. But it has the better bounds of \web{prooftable}, and it fills in the
solution from whichever end leaves fewer choices. To search fifteen moves from the example, it makes an
eighth as many lookups.
\begintt
exhaust_from_both_ends(table, cube, 17, kept, job, stats);
\endtt
If it finds nothing, we shall tell the user that nothing exists, and nobody can check that by turning a
cube. So each rule that lets us skip some sequences gets its proof. The rules are those of Tomas Rokicki's
optimal solver \cite{Rokicki 2018}; the first is Michael Reid's \cite{Reid 1997a}, and the third grew from
the remark of Michiel de Bondt's that we used in \web{exhaust: The search} (see \cite{Kociemba}).
@^Rokicki, Tomas@>@^Reid, Michael@>@^de Bondt, Michiel@>

@* Four rules. Suppose that we have chosen the front~$A$ of a solution of the cube~$c$, and its back~$B$,
and that the $t$~moves~$M$ in the middle are still to be found (figure~1). The whole is a solution if
$cAMB=1$, that is, if $B$ is the inverse of~$cAM$. But something times its inverse is~1 in either order, so
that is the same as $BcAM=1$. (The premoves of \web{twophase: Premoves} rest on the same fact.) So {\it the
middle is a solution of the cube $x=BcA$}, and that cube is all that we need remember. A further move~$m$
at the front changes $x$ into~$xm$, and one at the back changes it into~$mx$.
\figure{1}{A solution is filled in from both ends. By Rule~3, the cube~$x$ tells us something about
the last move that is missing, and its inverse about the first.}

\point {\it Rule 1: three axes.} The solved cube is in the group~$K$ of \web{placement}, and in the
two like it that have other axes for their vertical. So if $x$ is more than $t$ moves from any of
them, there is no~$M$.

\point {\it Rule 2: the inverse.} If $M$ solves~$x$, then $M$ undone solves~$x^{-1}$, in as many moves. So the
three distances of $x^{-1}$ are bounds too, and they have little to do with those of~$x$. That makes six {\it
views\/} of~$x$. (They are what the two-phase search calls variants. It needs luck with only one, but here
every one must agree.)
@^view@>

\point {\it Rule 3: a bound that is just met.} Let $M$ end with the move~$m$. That move solves the cube, so
just before it the cube is~$m^{-1}$. If $m$ is in~$K$, as \alg{U} and \alg{D} are, then so is~$m^{-1}$; so
the first $t-1$ moves brought $x$ into~$K$. That cannot be if $x$ is $t$~moves from~$K$. We then say that
the view is {\it tight}, and conclude that {\it the last move is not in~$K$}. The last move of a solution
of~$x^{-1}$ undoes the first of~$M$. So a tight view of $x^{-1}$ says the same of the {\it first\/} move.
@^tight view@>

\point {\it Rule 4: a view that stands still.} A move~$m$ at the front changes $x^{-1}$ into
$m^{-1}x^{-1}$. If $m$ is in~$K$, that is the same coset, so its bound need not be looked up again.
Likewise at the back, for~$x$.

@ Let us see Rule 3 at work. We are searching fifteen moves from the example, and have chosen four at the
front, so that $t=11$. The medium table gives these bounds for two such fronts; the tight ones are bold.
\table{#\hfil\qquad&&\hbox to3.6em{\hss#\hss}}{
&\multispan3\hfil views of $x$\hfil&\multispan3\hfil views of $x^{-1}$\hfil\cr
vertical axis&U--D&F--B&R--L&U--D&F--B&R--L\cr\rule
\alg{U R F L}&\bf11&\bf11&10&\bf11&\bf11&\bf11\cr
\alg{R U R F}&10&\bf11&\bf11&\bf11&10&10\cr}
No bound exceeds~11, so Rules 1 and~2 let both nodes live. But in the first, all three views of the
inverse are tight. The next move can be on none of the three axes, and the node is dead.

In the second, the next move cannot be \alg{U} or~\alg{D}. Nor can it be \alg{F}, which has just been
turned. That leaves the nine turns of \alg{R}, \alg{L} and~\alg{B}. The last move cannot be on the F--B or
the R--L axis, which leaves the six turns of \alg{U} and~\alg{D}. So we go on at the back, and make six
children where a plain search would make fifteen. What is forbidden at the front stays forbidden in all of
them, for their first missing move is still the same one. With ten moves to go, each of the six children has
some bound of~11, and that is the end of this node too.

@* A program to play with. Here is the plain method, as a recursion. What is each rule worth? The program
searches twelve moves from the example, and adds the rules one at a time. Its table has the small shape and
a base of only~7, so as to be built in a moment.
\begintt
$ make play-bothends
one view                    830713 nodes  830713 lookups
Rule 1: three axes           14077 nodes   19618 lookups
Rule 2: the inverse           7234 nodes   14131 lookups
Rule 3, at the front only     2032 nodes    5137 lookups
Rule 3, at the better end     1765 nodes    5129 lookups
this chapter                  1947 nodes    4831 lookups
\endtt
The last line is the search of this chapter, which adds Rule~4 and looks at the views in a better order. (It
has more nodes because it makes its first few moves at the front, to cut the work into tasks.) For a cube
like the example, that is all the pruning there is. Most of the rest of the chapter is about making each
lookup cheap.

When $t$ has come down to the table's base, its floors take over. They are only lower bounds, but that is
all that the rules have assumed.

@<Search plainly, by some of the rules@>=
struct Plain {
  const ProofTable &table;
  int views; // 1, 3 or 6
  bool rule_3 = false, either_end = false;
  Stats stats = {};
  bool solves(const Cube &x, int t, std::array<MoveMask, 2> allowed) { // at the front, and at the back
    if (t == 0) return x == Cube();
    stats.nodes++;
    for (int view = 0; view < views; view++) {
      const int tilt = 16 * (view % 3);
      const std::uint64_t index = table.places.index_of(pack(conjugate(view < 3 ? x : inverse(x), tilt)));
      const int bound = std::max(table.bound(index), table.floor(index));
      stats.lookups++;
      for (Move move = 0; move < move_count && rule_3 && bound == t; move++)
        if ((table.places.inside >> conjugate(move, tilt) & 1) != 0) allowed[1 - view / 3] &= ~(1U << move);
      if (bound > t || allowed[0] == 0 || allowed[1] == 0) return false;
    }
    const int end = either_end && std::popcount(allowed[1]) < std::popcount(allowed[0]) ? 1 : 0;
    for (MoveMask moves = allowed[end]; moves != 0; moves &= moves - 1) {
      const Move move = std::countr_zero(moves);
      allowed[end] = moves_after(move);
      if (solves(end == 0 ? x * cube_of(move) : cube_of(inverse(move)) * x, t - 1, allowed)) return true;
    }
    return false;
  }
};

@ Some things to try. Give the program a scramble of your own, as \.{ARGS="..."}: one of half turns shows
how blind the table can be. Raise the |base| to~8, and the |length| with it. Or take the |medium_shape|, if you
have three gigabytes and a few minutes. Do the rules keep their order of merit?

@(bothends_play.cpp@>=
#include <fmt/format.h>
#include "bothends.h"
#include "symmetry.h"
using namespace cw;
@<Search plainly, by some of the rules@>@;
int main(int argc, char **argv) {
  const Cube cube = cube_of(plain_moves(argc > 1 ? argv[1] : example_scramble));
  const int length = 12;
  Shape shape = small_shape;
  shape.base = 7;
  const ProofTable table(shape, ProofTable::build(shape, Job()));
  const auto show = [](std::string_view name, Stats stats, bool found) {
    fmt::print("{:26}{:8} nodes{:8} lookups{}\n", name, stats.nodes, stats.lookups, found ? ", solved" : "");
  };
  const auto run = [&](std::string_view name, Plain plain) {
    const bool found = plain.solves(cube, length, {all_moves, all_moves});
    show(name, plain.stats, found);
  };
  run("one view", Plain{table, 1});
  run("Rule 1: three axes", Plain{table, 3});
  run("Rule 2: the inverse", Plain{table, 6});
  run("Rule 3, at the front only", Plain{table, 6, true});
  run("Rule 3, at the better end", Plain{table, 6, true, true});
  SolutionSet kept(1, length);
  Stats stats;
  exhaust_from_both_ends(table, cube, length, kept, Job(), stats);
  show("this chapter", stats, kept.is_full());
}

@* Nodes. We should like one piece of code to serve both ends, and Rule~2 shows how. To put $m$ at the
back changes $x^{-1}$ into~$x^{-1}m^{-1}$, which is an ordinary move made on the inverse. So we let the
back grow as the {\it front of a solution of the inverse}. It obeys the usual rule about which move may
follow which, and we invert its moves when we write them down.

End~0 is the front and end~1 the back. View $3e+a$ is the cube~$x$ if $e=0$, and its inverse if $e=1$,
tilted by symmetry~$16a$; for $a=0$, 1 and~2 that makes the U--D, the F--B and the R--L axis vertical. Then
a move at either end multiplies the three views of that end on the right, and its inverse multiplies the
other three on the left. A tight view forbids moves at the end that is not its own.

The moves that are |allowed| at the two ends are the two halves of a word, and the six |bounds| are
four bits each. Most children die at the first view that we look at, so a |Child| has no cubes. It
says which of its parent's moves made it, and which of its views are still |pending|.

@<Declare a node and a child@>=
struct Node {
  std::array<Packed, 6> views;
  std::array<Move, 30> path; // the solution, with a gap in the middle
  std::uint8_t front, to_go; // the gap begins at |front|
  std::uint64_t allowed;
  std::uint32_t bounds;
};
struct Child {
  std::uint64_t allowed;
  std::uint32_t bounds, pending;
  std::uint8_t parent, end, to_go;
  Move move;
};
constexpr std::uint64_t at_end(int end, MoveMask moves) { return std::uint64_t{moves} << 32 * end; }
constexpr MoveMask of_end(int end, std::uint64_t both) { return MoveMask(both >> 32 * end); }

@ For each view we keep the moves that it |forbids| when it is tight: those of its~$K$, at the other end.
And for each move at each end we work out beforehand an |Action|, with all that it does. An action has the six
|factors| that multiply the views. It says which views stand still, by one word that picks out their bounds and
another that strikes them from the |pending|. And it has the moves that may follow it.

@<Declare what the tasks share@>=
struct Proof {
  struct Action {
    std::array<Packed, 6> factors; // by view
    std::uint32_t still_bounds, still_views; // the bits of the views that stand still
    std::array<std::uint64_t, 8> allowed; // next at this end, by which axes are tight at the other
  };
  const ProofTable &table;
  const Cube &cube;
  const int length;
  SolutionSet &kept;
  const std::vector<int> symmetries = symmetries_of(cube);
  std::array<std::uint64_t, 6> forbids = {};
  std::array<std::array<Action, move_count>, 2> actions = {};
  @<Tabulate the actions@>@;
};

@ A view stands still under the moves of its~$K$ at the other end, and those are just the moves that it
would forbid. Its bound stays as it was, while the moves to go become one fewer. So a view that had one
move to spare is now tight, and forbids its~$K$ for the next move, without any lookup. Which of the three
views at the other end had one move to spare is a number of three bits, and we tabulate the moves that are
|allowed| next for all eight cases.

@<Tabulate the actions@>=
void tabulate() {
  for (int view = 0; view < 6; view++)
    for (Move move = 0; move < move_count; move++)
      if ((table.places.inside >> conjugate(move, 16 * (view % 3)) & 1) != 0)
        forbids[view] |= at_end(1 - view / 3, 1U << move);
  for (int end = 0; end < 2; end++)
    for (Move move = 0; move < move_count; move++) {
      Action &action = actions[end][move];
      action.allowed.fill(at_end(end, moves_after(move)));
      for (int view = 0; view < 6; view++) {
        const Move tilted = conjugate(move, 16 * (view % 3));
        action.factors[view] = pack(cube_of(view / 3 == end ? tilted : inverse(tilted)));
        if ((of_end(end, forbids[view]) >> move & 1) == 0) continue;
        action.still_bounds |= 15U << 4 * view;
        action.still_views |= 0x01010101U << view;
        for (unsigned tight = 0; tight < 8; tight++)
          if ((tight >> view % 3 & 1) != 0) action.allowed[tight] &= ~forbids[view];
      }
    }
}

@ Each thread has a |Searcher|. It takes a handful of nodes from its agenda, as in
\web{agenda: A handful at a time}, proposes all their children, and then sifts those by one view at a
time until none is in doubt.

The handful is a policy: large enough to keep the memory busy to the last view, when few children are left,
and small enough for its arrays to stay in the caches. It changes only the time, and
\.{make vary-bothends SET='handful=1,16,128'} shows by how much.

@<Declare a searcher@>=
class Searcher {
public:
  Searcher(const Proof &shared, const Job &terms) : proof(shared), job(terms) {}
  Stats run(const Moves &opening, Serial first);
private:
  static constexpr std::size_t handful = 128, most = handful * move_count;
  Packed view_of(const Node &parent, int end, Move move, int view) const;
  Child *propose(const Node &node, std::uint8_t number, Child *child) const;
  std::size_t sift(std::span<const Node> parents, std::size_t count);
  void add(const Node &parent, const Child &child);
  void expand(std::span<const Node> parents);
  bool may_end(const Node &node) const;
  void finish(const Node &node);
  const Proof &proof;
  const Job &job;
  const Shuffler shuffler = Shuffler();
  Agenda<Node> agenda;
  std::array<Child, most> children = {}, survivors = {};
  std::array<Placements::Digits, most> digits = {};
  std::array<std::uint64_t, most> indices = {};
  Serial serial;
  Stats stats;
};

@* Children. We go on at the |end| that has fewer moves allowed, and make a child for each. The child keeps
what its parent allowed at the |other| end. It also keeps the bounds of the views that stand still, by
Rule~4. Its other views are |pending|, and have yet to be looked up.

@<Propose the children of a node@>=
inline Child *Searcher::propose(const Node &node, std::uint8_t number, Child *child) const {
  const int end = std::popcount(of_end(1, node.allowed)) < std::popcount(of_end(0, node.allowed)) ? 1 : 0;
  const int other = 1 - end;
  const std::uint64_t beyond = at_end(other, of_end(other, node.allowed));
  @<Put the views in the |order| in which they are likeliest to prune@>@;
  unsigned tight = 0; // the axes whose views at the other end would be, if they stood still
  for (int axis = 0; axis < 3; axis++)
    tight |= unsigned((node.bounds >> 4 * (3 * other + axis) & 15) + 1 == node.to_go) << axis;
  for (MoveMask moves = of_end(end, node.allowed); moves != 0; moves &= moves - 1) {
    const Move move = std::countr_zero(moves);
    const Proof::Action &action = proof.actions[end][move];
    *child++ = Child{beyond | action.allowed[tight], node.bounds & action.still_bounds,
                     order & ~action.still_views, number, std::uint8_t(end), std::uint8_t(node.to_go - 1), move};
  }
  return child;
}

@ The order of the views cannot change a child's fate, but it decides how many lookups we pay to learn it.
We want first the view that is likeliest to kill. A move changes the distances of the three views of its
own end by at most one, so the parent's bounds tell us something about them. That gives four ranks.

\point First comes a view whose $K$ holds every move that is still allowed at the other end. We call such
a view |sole|. The child dies if that view is so much as tight.

\point Next come the views that were tight in the parent. They must get nearer, and most moves do not
bring them nearer.

\point Then come the three views of the other end. The move was on their left, so they are as good as new cubes.

\point Last come the views that had a move to spare, and will probably pass.

\smallskip\noindent
The order is a word with a byte for each rank, and in each byte bit~$v$ stands for view~$v$. So the lowest
bit of the word, modulo~8, is the view to look at next, and no sorting is needed. For instance, if we go
on at the front, and view~1 is tight, and no view is sole, the bytes from the lowest up hold the views
$\{\}$, $\{1\}$, $\{3,4,5\}$ and $\{0,2\}$.

@<Put the views in the |order| in which they are likeliest to prune@>=
std::uint32_t order = 0x070000U << 3 * other;
for (int view = 3 * end; view < 3 * end + 3; view++) {
  const bool sole = (beyond & ~proof.forbids[view]) == 0, tight = (node.bounds >> 4 * view & 15) == node.to_go;
  order |= (sole ? 0x1U : tight ? 0x100U : 0x1000000U) << view;
}

@ A child's view is one product away from its parent's. At the move's own end the move goes on the
right; at the other, its inverse goes on the left.

@<Look at one more view of each child@>=
inline Packed Searcher::view_of(const Node &parent, int end, Move move, int view) const {
  const Packed *seen = &parent.views[view], *factor = &proof.actions[end][move].factors[view];
  const bool own = int(view >= 3) == end;
  return shuffler.product(*(own ? seen : factor), *(own ? factor : seen));
}

@ Here is where the time goes. We work out an index for every child, announce them all, and only then read
any. Each loop is kept short, so that the processor can have many of its iterations in hand at once. The
reading does not branch on a child's fate, which nobody could predict. The child is always copied, to the
list of those still in doubt or to the |survivors|, and the count advances only if it is alive. It is alive
if its bound is within the moves to go, and it still has a move at each end.

@<Look at one more view of each child@>=
std::size_t Searcher::sift(std::span<const Node> parents, std::size_t count) {
  const ProofTable &table = proof.table;
  for (std::size_t i = 0; i < count; i++) {
    const Child &child = children[i];
    const int view = std::countr_zero(child.pending) % 8;
    digits[i] = table.places.digits_of(view_of(parents[child.parent], child.end, child.move, view));
  }
  for (std::size_t i = 0; i < count; i++) indices[i] = table.places.index_of(digits[i]);
  for (std::size_t i = 0; i < count; i++) announce_read(table.address(indices[i]));
  const int base = table.shape.base;
  std::size_t doubtful = 0, sure = 0;
  for (std::size_t i = 0; i < count; i++) {
    const Child child = children[i];
    const int view = std::countr_zero(child.pending) % 8;
    int bound = table.bound(indices[i]);
    if (child.to_go <= base && bound == 0) bound = table.floor(indices[i]);
    const std::uint32_t pending = child.pending & (child.pending - 1);
    const std::uint32_t bounds = child.bounds | bound << 4 * view;
    const std::uint64_t allowed = child.allowed & ~(proof.forbids[view] & -std::uint64_t{bound == child.to_go});
    const int alive = int(bound <= child.to_go) & int(of_end(0, allowed) != 0) & int(of_end(1, allowed) != 0);
    Child &place = pending != 0 ? children[doubtful] : survivors[sure];
    place = Child{allowed, bounds, pending, child.parent, child.end, child.to_go, child.move};
    doubtful += alive & int(pending != 0);
    sure += alive & int(pending == 0);
  }
  stats.lookups += count;
  for (const Child &child : std::span(survivors).first(sure)) add(parents[child.parent], child);
  return doubtful;
}

@ A move at the back was made on the inverse, so it goes into the solution inverted.

@<Make a child into a node@>=
inline void Searcher::add(const Node &parent, const Child &child) {
  Node &node = agenda.add();
  for (int view = 0; view < 6; view++) node.views[view] = view_of(parent, child.end, child.move, view);
  node.path = parent.path;
  node.path[parent.front + child.end * child.to_go] = child.end == 0 ? child.move : inverse(child.move);
  node.front = parent.front + 1 - child.end;
  node.to_go = child.to_go;
  node.allowed = child.allowed;
  node.bounds = child.bounds;
}

@* Finishing. No view knows which piece is which. To a cube that is scrambled by half turns alone,
every sequence of half turns looks promising to its very end. So we add one more rule, which needs
no proof: with five moves to go, the cube must be one that five moves can make.

There are 577,368 such sequences, and each sets one bit of sixteen million, chosen by a hash of its
cube. A cube whose bit is clear is certainly not among them. One stranger in thirty finds its bit set by
chance, and that costs only time.

Why five? A longer ending stops the search sooner, but sets more bits, and so lets more strangers through.
The benchmark searches eleven moves from \alg{U2 R2 F2 D2 L2 B2 R2 U2 F2 L2 D2} with the medium table, and
\.{make vary-bothends SET='ending=0,3,4,5,6'} makes this table; \.{hash\_bits} is varied in the same way.
\table{#\hfil\quad&&\hbox to3.2em{\hss#}}{
moves in an ending&none&3&4&5&6&5&5\cr
bits of the hash&&24&24&24&24&22&26\cr\rule
millions of lookups&15.9&4.1&1.5&1.2&6.5&2.6&0.8\cr}
So five is best for 24 bits. More bits would help a little; we stop at two megabytes, since only such
special cubes gain, and every search that comes within five moves of its end must fill them.

@<Remember every cube that five moves can make@>=
struct Endings {
  static constexpr int ending = 5, hash_bits = 24;
  std::vector<bool> marks = std::vector<bool>(std::size_t{1} << hash_bits);
  explicit Endings(const Shuffler &shuffler) { mark(shuffler, Packed(), all_moves, ending); }
  static std::size_t hash(const Packed &cube) {
    std::uint64_t sum = 0;
    for (const std::uint64_t word : {word_of(cube.corners, 0), word_of(cube.edges, 0), word_of(cube.edges, 1)})
      sum = (sum ^ sum >> 32 ^ word) * 0x9e3779b97f4a7c15U;
    return (sum ^ sum >> 32) * 0x9e3779b97f4a7c15U >> (64 - hash_bits);
  }
  void mark(const Shuffler &shuffler, const Packed &cube, MoveMask moves, int left) {
    if (left == 0) marks[hash(cube)] = true;
    for (; left > 0 && moves != 0; moves &= moves - 1) {
      const Move move = std::countr_zero(moves);
      mark(shuffler, shuffler.after(cube, move), moves_after(move), left - 1);
    }
  }
};
inline bool Searcher::may_end(const Node &node) const {
  if (node.to_go != Endings::ending) return true;
  static const Endings endings(shuffler);
  return endings.marks[Endings::hash(node.views[0])];
}

@ A move that solves what is left goes into the gap. We tidy the whole, because the back has its
commuting turns in the opposite order. If that shortens it, two turns have merged at the seam, and
it is not a solution of our length. Nor do we want one that solves the cube and then wanders off and
returns. A solution that is found twice does no harm, since the set keeps it once.

We search only one opening of each family that the cube's symmetries make alike, so each find stands for
all its images, and we offer them too.

@<Try the last move@>=
void Searcher::finish(const Node &node) {
  for (MoveMask rest = of_end(0, node.allowed); rest != 0; rest &= rest - 1) {
    const Move last = std::countr_zero(rest);
    if (!is_solved(shuffler.after(node.views[0], last))) continue;
    Moves whole(node.path.begin(), node.path.begin() + proof.length);
    whole[node.front] = last;
    for (const int s : proof.symmetries) {
      const Moves moves = tidied(conjugate(whole, s));
      Cube replayed = proof.cube;
      bool fresh = int(moves.size()) == proof.length;
      for (const Move move : moves)
        fresh = fresh && std::exchange(replayed, replayed * cube_of(move)) != Cube();
      if (!fresh) continue;
      proof.kept.offer(serial, moves);
      serial.find++;
    }
  }
}

@* Tasks. A node with one move to go is finished at once. The others of a handful propose their children,
and we sift until every child is dead or has become a node.

@<Expand a handful of nodes@>=
inline void Searcher::expand(std::span<const Node> parents) {
  Child *child = children.data();
  for (std::size_t p = 0; p < parents.size(); p++)
    if (parents[p].to_go == 1) finish(parents[p]);
    else if (may_end(parents[p])) child = propose(parents[p], p, child);
  std::size_t count = child - children.data();
  stats.nodes += count;
  while (count > 0) count = sift(parents, count);
}

@ A task is the search that follows one opening from the list of \web{openings}.

@<Search one task@>=
Stats Searcher::run(const Moves &opening, Serial first) {
  serial = first;
  agenda.clear();
  @<Put the node of the |opening| on the agenda, unless it is pruned@>@;
  Poller poller([&] { job.check(); return proof.kept.wants(serial); });
  while (!agenda.empty() && poller.go_on())
    expand(agenda.take_top(std::min(agenda.size(), handful)));
  return std::exchange(stats, Stats());
}

@ This is how the plain method begins, word for word. An opening ends with a whole syllable,
so the next move must be on another axis.

@<Put the node of the |opening| on the agenda, unless it is pruned@>=
Node root = {};
std::copy(opening.begin(), opening.end(), root.path.begin());
root.front = opening.size();
root.to_go = proof.length - root.front;
root.allowed = at_end(0, all_moves) | at_end(1, all_moves);
for (int face = 0; face < 6 && !opening.empty(); face++)
  if (face % 3 == face_of(opening.back()) % 3) root.allowed &= ~at_end(0, moves_of_face(face));
const Cube x = proof.cube * cube_of(opening);
for (int view = 0; view < 6; view++) {
  root.views[view] = pack(conjugate(view < 3 ? x : inverse(x), 16 * (view % 3)));
  const int bound = proof.table.bound(proof.table.places.index_of(root.views[view]));
  if (bound > root.to_go) return Stats{1, view + 1ULL};
  if (bound == root.to_go) root.allowed &= ~proof.forbids[view];
  root.bounds |= bound << 4 * view;
}
stats = Stats{1, 6};
agenda.add() = root;

@ How long should an opening be? A longer one makes more tasks and smaller ones, and very small tasks spend
their time in starting. Our policy is to leave a task about six moves more than the base. That makes up to some
hundred thousand lookups, and keeps its agenda full for nearly all of its life.

But a search of any size has an opening of two moves at least, for the sake of the symmetries. And none
has more than four, which already make a hundred thousand tasks.

@<Share out the openings@>=
void exhaust_from_both_ends(const ProofTable &table, const Cube &cube, int length,
                            SolutionSet &kept, const Job &job, Stats &stats) {
  const int beyond = length - table.shape.base;
  Proof proof = {table, cube, length, kept};
  proof.tabulate();
  const std::vector<Moves> list = openings(proof.symmetries, length < 4 ? 0 : std::clamp(beyond - 6, 2, 4));
  std::vector<std::unique_ptr<Searcher>> searchers(std::max(job.threads, 1));
  run_tasks(job, list.size(), kept, Progress{"searching", 0, 0, length}, stats,
            [&](std::size_t task, Serial first, int thread) {
    job.check();
    if (!searchers[thread]) searchers[thread] = std::make_unique<Searcher>(proof, job);
    return searchers[thread]->run(list[task], first);
  });
}

@* Testing. Our referee is \web{exhaust}, which has another table and works from one end. For
thousands of cubes, the two must list the very same solutions. To make that quick we mostly lower the base,
so that the rules come into play for short solutions, and the table is built in a moment.

Wrong rules would show first on special cubes, so |walk_of| makes five kinds of walk: any moves; domino
moves; half turns; syllables that some symmetry fixes; and short sequences that move just three edges or three
corners. We compare at the length of the walk, where there must be a solution, and at the lengths on either
side. Walks that stay in~$H$ are shorter, for the referee is slow on them.

@<Compare the two searches@>=
static void compare(const ProofTable &table, int cubes, int longest) {
  static const TwoPhase plain = TwoPhase::small();
  Random random(table.shape.base);
  int symmetric = 0;
  for (int i = 0; i < cubes; i++) {
    const Moves walk = walk_of(i % 5, longest - i % 3 - (i % 5 == 1 || i % 5 == 2 ? 2 : 0), random);
    const Cube cube = inverse(cube_of(walk));
    symmetric += symmetries_of(cube).size() > 1 ? 1 : 0;
    const int length = std::clamp(int(walk.size()) + i / 5 % 3 - 1, 1, longest);
    if (cube == Cube()) continue;
    SolutionSet ours(SIZE_MAX, 30), theirs(SIZE_MAX, 30);
    Stats stats;
    exhaust_from_both_ends(table, cube, length, ours, Job(), stats);
    exhaust(plain.phase1(), plain.phase2(), cube, length, theirs, Job(), stats);
    const std::vector<Moves> found = ours.finds(), truth = theirs.finds();
    ASSERT_EQ(std::set(found.begin(), found.end()), std::set(truth.begin(), truth.end())) << text_of(walk);
  }
  EXPECT_GT(symmetric, cubes / 10);
}

@* Timing. \.{make bench-bothends} times a complete search of sixteen moves from the example, with each
table that has been built. It also makes the searches by which we judged the base, the floors and the endings.
All are counted in the same way.

@<Count the lookups of a search@>=
static void search(benchmark::State &state, const ProofTable &table, std::string_view scramble, int length) {
  const Cube cube = cube_of(plain_moves(scramble));
  SolutionSet kept(SIZE_MAX, 20);
  Stats stats;
  while (state.KeepRunning()) exhaust_from_both_ends(table, cube, length, kept, Job(), stats);
  state.SetItemsProcessed(std::int64_t(stats.lookups));
  state.counters["lookups"] = double(stats.lookups) / double(state.iterations());
}

@* Exercises. All three views of a cube have the same distance $d>0$. Show that the cube needs more than
$d$ moves.
\answer{With $t=d$ all three views are tight, so by Rule~3 the last move is on none of the three axes.
That is de Bondt's remark.}

@ With the small shape, $K$ is the domino group. Which last moves are left if the U--D and the F--B views
of~$x$ are both tight?
\answer{Each of the two groups holds all six half turns, and the quarter turns of its own axis. Only
\alg{R}, \alg{R'}, \alg{L} and \alg{L'} are left.}

@ The medium table answers 12 for every distance from 12 up. If $t=12$, we treat such a view as tight,
although its distance may not be~12. Can that lose a solution?
\answer{No. The proof of Rule~3 needs only that $x$ cannot reach~$K$ in $t-1$ moves, and any lower bound
of~$t$ says so. If the distance is really greater there is no solution to lose.}

@* Not printed.
@(bothends.h@>=
#pragma once
#include "prooftable.h"
#include "solutionset.h"
namespace cw {
void exhaust_from_both_ends(const ProofTable &table, const Cube &cube, int length,
                            SolutionSet &kept, const Job &job, Stats &stats);
}
@
@(bothends.cpp@>=
#include "bothends.h"
#include <memory>
#include "agenda.h"
#include "openings.h"
#include "symmetry.h"
namespace cw {
namespace {
@<Declare a node and a child@>@;
@<Declare what the tasks share@>@;
@<Declare a searcher@>@;
@<Propose the children of a node@>@;
@<Look at one more view of each child@>@;
@<Make a child into a node@>@;
@<Remember every cube that five moves can make@>@;
@<Try the last move@>@;
@<Expand a handful of nodes@>@;
@<Search one task@>@;
}
@<Share out the openings@>@;
}
@ The shape with pairs has only \alg{U} and~\alg{D} in its~$K$, like the two that users build.
@(bothends_test.cpp@>=
#include <gtest/gtest.h>
#include <set>
#include "bothends.h"
#include "exhaust.h"
#include "openings.h"
#include "search.h"
#include "symmetry.h"
using namespace cw;
static ProofTable table_of(Shape shape, int base) {
  Job job = on_threads(usable_cores());
  shape.classes = Placements(shape).classes.size();
  shape.base = base;
  return {shape, ProofTable::build(shape, job)};
}
static Moves walk_of(int kind, std::size_t length, Random &random) {
  Moves walk;
  const int s = 1 + int(random.below(15));
  while (walk.size() < length) {
    const Move move = kind == 1 ? domino_moves[random.below(10)] : random.below(move_count);
    if (kind == 2 && turns_of(move) != 2) continue;
    Moves more = {move};
    if (kind == 3 && conjugate(move, s) != move) more.push_back(conjugate(move, s));
    if (kind == 3 && cube_of(conjugate(more, s)) != cube_of(more)) continue;
    walk.insert(walk.end(), more.begin(), more.end());
  }
  if (kind < 4) return tidied(walk);
  const std::array<const char *, 4> cycles = {"R U R' D R U' R' D'", "R U2 R' D' R U2 R' D",
                                              "U2 R L' F2 R' L", "R2 U F B' R2 F' B U R2"};
  Moves moves(walk.begin(), walk.begin() + random.below(2));
  const Moves back = inverse(moves);
  for (const Moves &part : {conjugate(plain_moves(cycles[random.below(4)]), int(random.below(48))), back})
    moves.insert(moves.end(), part.begin(), part.end());
  return tidied(moves);
}
@<Compare the two searches@>@;
TEST(bothends, agrees_on_the_small_shape) { compare(table_of(small_shape, 4), 2000, 9); }
TEST(bothends, slow_agrees_on_a_shape_with_pairs) { compare(table_of(Shape{"", false, true, 0, 0}, 5), 2000, 9); }
TEST(bothends, agrees_with_the_usual_base) { compare(table_of(small_shape, 8), 40, 12); }
@ A longer stretch is imitated by giving neighbouring stretches the lowest of their floors.
@(bothends_bench.cpp@>=
#include <benchmark/benchmark.h>
#include "bothends.h"
#include "tables.h"
using namespace cw;
static Block built(const Shape &shape) {
  Job builder = on_threads(usable_cores());
  return ProofTable::build(shape, builder);
}
@<Count the lookups of a search@>@;
static void stored(benchmark::State &state, const Shape &shape, std::string_view scramble, int length) {
  std::optional<Block> block =
      shape.tops ? Store(Store::default_folder()).load(ProofTable::spec(shape), Job()) : built(shape);
  if (!block) return state.SkipWithError("the table is not built");
  search(state, ProofTable(shape, std::move(*block)), scramble, length);
}
BENCHMARK_CAPTURE(stored, small, small_shape, example_scramble, 16)->Iterations(2);
BENCHMARK_CAPTURE(stored, medium, medium_shape, example_scramble, 16)->Iterations(10);
BENCHMARK_CAPTURE(stored, large, large_shape, example_scramble, 16)->Iterations(20);
BENCHMARK_CAPTURE(stored, endings, medium_shape, "U2 R2 F2 D2 L2 B2 R2 U2 F2 L2 D2", 11)->Iterations(1);
static void base(benchmark::State &state) {
  Shape shape = small_shape;
  shape.base = int(state.range(0));
  search(state, ProofTable(shape, built(shape)), example_scramble, 15);
}
BENCHMARK(base)->DenseRange(6, 9)->Iterations(1);
static void floors(benchmark::State &state, std::string_view scramble, int length) {
  Block block = built(small_shape);
  const std::size_t all = small_shape.entries() / ProofTable::stretch;
  const std::size_t merged = state.range(0) == 0 ? all : state.range(0) / ProofTable::stretch;
  std::uint8_t *below = block.as<std::uint8_t>() + small_shape.entries() / 4;
  for (std::size_t i = 0; i < all; i += merged)
    std::fill_n(below + i, merged, +*std::max_element(below + i, below + i + merged));
  search(state, ProofTable(small_shape, std::move(block)), scramble, length);
}
const std::vector<std::int64_t> stretches = {0, 2048, 512, 128}; // 0 for no floors
BENCHMARK_CAPTURE(floors, example, example_scramble, 14)->ArgsProduct({stretches})->Iterations(1);
BENCHMARK_CAPTURE(floors, corners, "R U R' D R U' R' D'", 8)->ArgsProduct({stretches})->Iterations(1);
