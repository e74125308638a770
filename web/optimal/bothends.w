\chapter{bothends}{Searching from both ends}
\after{prooftable openings exhaust}

@* Purpose. This chapter does what \web{exhaust} does: it offers to a |SolutionSet| every solution of
exactly a given length, from 1 to~30. But it has the better bounds of \web{prooftable}, and it fills in the
solution from whichever end leaves fewer choices. It counts in whatever moves the table does: face
turns, quarter turns, or slices.
\begintt
exhaust_from_both_ends(table, Starts(cube), 17, kept, job, stats);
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
this chapter                  2571 nodes    6424 lookups
\endtt
The last line is the search of this chapter. It adds Rule~4; but it also cuts the work into 567 tasks, and spends
six lookups on the start of each, which tells in so small a search. For a cube like the example, that is all the pruning there is. Most of the rest of the chapter is about making each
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
      const int bound = table.bound_of(conjugate(view < 3 ? x : inverse(x), tilt));
      stats.lookups++;
      for (Move move = 0; move < move_count && rule_3 && bound == t; move++)
        if ((table.inside >> conjugate(move, tilt) & 1) != 0) allowed[1 - view / 3] &= ~(1U << move);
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
  const PlaneTable table(shape, Repertoire::get(), Job());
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
  exhaust_from_both_ends(table, Starts(cube), length, kept, Job(), stats);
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

The moves that are |allowed| at the two ends are the two halves of a word. We number the strokes of the
\web{repertoire} from~0, and add 32 for the back; that number is a move's bit in the word, and we call it an
{\it action}. Most children die at the first view that we look at, so a |Child| has no cubes. It says only which action
made it from which parent, and what |bounds| we have found for it so far.
@^action@>

@<Declare a node and a child@>=
struct Node {
  std::array<Packed, 6> views;
  std::array<Move, 30> path; // the solution, with a gap in the middle
  std::uint8_t front, to_go; // the gap begins at |front|
  std::array<Move, 2> runs; // at each end
  std::array<std::uint8_t, 6> bounds; // by view; 0 if it was not looked at
  std::uint64_t allowed;
};
struct Child {
  std::uint8_t parent, action, to_go;
  std::array<std::uint8_t, 5> bounds; // in the order of looking
};
constexpr std::uint64_t at_end(int end, MoveMask moves) { return std::uint64_t{moves} << 32 * end; }
constexpr int count_of(MoveMask moves) {
  moves -= moves >> 1 & 0x55555555;
  moves = (moves & 0x33333333) + (moves >> 2 & 0x33333333);
  return int(((moves + (moves >> 4)) & 0x0f0f0f0f) * 0x01010101 >> 24);
}
constexpr MoveMask of_end(int end, std::uint64_t both) { return MoveMask(both >> 32 * end); }

@ For each view we keep the actions that it |forbids| when it is tight: those of its~$K$, at the other end.
And for each action we work out beforehand the six |factors| that multiply the views.

@<Declare what the tasks share@>=
struct Proof {
  struct Action {
    std::array<std::uint8_t, 6> order; // of the views; the last stands still
    std::array<Packed, 6> factors; // in that order
    std::uint8_t end;
    Move stroke;
  };
  const ProofTable &table;
  const Starts &starts;
  const int length;
  SolutionSet &kept;
  const Repertoire &moves = table.moves;
  std::array<std::uint64_t, 6> forbids = {};
  std::array<MoveMask, run_count + 1> follows = {}; // by run
  std::array<Action, 64> actions = {};
  @<Tabulate the actions@>@;
};

@ The |order| of the views cannot change a child's fate, but it decides how many lookups we pay to learn it.
A move changes the distances of the three views of its own end by one at most, and its parent passed those. But it acts
on the other three from the left, which makes them as good as new cubes. So those are likelier to kill, and come first.
One of them has the move's axis for its vertical, and stands still by Rule~4. That one comes last, and is not looked up at all.
For \alg{U} at the front, say, the order is 4, 5, then 1, 2, 0, and last~3.

An order that depends only on the action has two more merits. The code for each |turn| in the order knows on which side
to multiply. And children that are next to each other ask about nearly the same cubes, which \web{bundles} will put to use.

@<Tabulate the actions@>=
void tabulate() {
  for (std::size_t bit = 0; bit < moves.stroke_list.size(); bit++) {
    const Move stroke = moves.stroke_list[bit];
    const int axis = (3 - parts_of(stroke).axis) % 3; // of the views in which it is vertical
    for (Move run = 0; run <= run_count; run++) follows[run] |= (moves.next[run] >> stroke & 1) << bit;
    for (int end = 0; end < 2; end++) {
      Action &action = actions[32 * end + bit] = Action{{}, {}, std::uint8_t(end), stroke};
      for (int i = 0; i < 6; i++) {
        const int view = 3 * (i < 2 || i == 5 ? 1 - end : end) + (axis + i + 1) % 3;
        const Moves tilted = tidied(conjugate(turns_in({stroke}), 16 * (view % 3)));
        action.order[i] = view;
        action.factors[i] = pack(cube_of(view / 3 == end ? tilted : inverse(tilted)));
        if (view / 3 != end) forbids[view] |= (table.inside >> runs_in(tilted)[0] & 1) << (32 * end + bit);
      }
    }
  }
}

@ Each thread has a |Searcher|. It takes a handful of nodes from its agenda, as in
\web{agenda: A handful at a time}, proposes all their children, and then sifts those by one view at a
time.

The handful is a policy: large enough to keep the memory busy to the last view, when few children are left,
and small enough for its arrays to stay in the caches. It changes only the time, and
\.{make vary-bothends SET='handful=1,16,128'} shows by how much.

@<Declare a searcher@>=
class Searcher {
public:
  Searcher(const Proof &shared, const Job &terms) : proof(shared), job(terms) {}
  Stats run(const Cube &start, const Moves &beginning, Serial first);
private:
  static constexpr std::size_t handful = 64;
  template <int turn> Packed view_of(const Node &parent, const Proof::Action &action) const;
  Child *propose(const Node &node, std::uint8_t number, Child *child) const;
  template <int turn> std::size_t sift(std::span<const Node> parents, std::size_t count);
  std::uint64_t allowed_for(const Node &parent, const Child &child) const;
  void add(const Node &parent, const Child &child, std::uint64_t allowed);
  void expand(std::span<const Node> parents);
  bool may_end(const Node &node) const;
  void finish(const Node &node);
  const Proof &proof;
  const Job &job;
  const Shuffler shuffler = Shuffler();
  Agenda<Node> agenda;
  std::array<Child, 32 * handful> children = {};
  std::array<Packed, ProofTable::most_at_once> seen;
  Moves opening;
  Serial serial;
  Stats stats;
};

@* Children. We go on at the |end| that has fewer moves allowed, and make a child for each.

@<Propose the children of a node@>=
inline Child *Searcher::propose(const Node &node, std::uint8_t number, Child *child) const {
  const int end = count_of(of_end(1, node.allowed)) < count_of(of_end(0, node.allowed)) ? 1 : 0;
  const std::uint8_t to_go = node.to_go - 1;
  for (std::uint64_t rest = node.allowed & at_end(end, UINT32_MAX); rest != 0; rest &= rest - 1, child++) {
    *child = Child();
    child->parent = number, child->action = std::countr_zero(rest), child->to_go = to_go;
  }
  return child;
}

@ A child's view is one product away from its parent's. At the move's own end the move goes on the
right; at the other, its inverse goes on the left.

@<Look at one more view of each child@>=
template <int turn> inline Packed Searcher::view_of(const Node &parent, const Proof::Action &action) const {
  const Packed &old = parent.views[action.order[turn]], &factor = action.factors[turn];
  return turn < 2 || turn == 5 ? shuffler.product(factor, old) : shuffler.product(old, factor);
}

@ Here is where the time goes. We give the table many cubes at once, so that it can overlap its reads. Then we keep the
children whose bounds are within their moves to go. We do not branch on a child's fate, which nobody could predict: it is
always copied, and the pointer advances only if it is |alive|.

@<Look at one more view of each child@>=
template <int turn> std::size_t Searcher::sift(std::span<const Node> parents, std::size_t count) {
  std::array<std::uint8_t, ProofTable::most_at_once> bounds;
  const Proof::Action *actions = proof.actions.data();
  Child *alive = children.data();
  for (std::size_t first = 0; first < count; first += seen.size()) {
    const std::span<const Child> some(&children[first], std::min(seen.size(), count - first));
    for (std::size_t i = 0; i < some.size(); i++) seen[i] = view_of<turn>(parents[some[i].parent], actions[some[i].action]);
    proof.table.look_up(std::span(seen).first(some.size()), bounds.data());
    for (std::size_t i = 0; i < some.size(); i++) {
      const std::uint8_t bound = bounds[i], to_go = some[i].to_go;
      *alive = some[i];
      alive->bounds[turn] = bound;
      alive += bound <= to_go ? 1 : 0;
    }
  }
  stats.lookups += count;
  return alive - children.data();
}

@ What may a child do next? At the other end, whatever its parent might; at its own, whatever |follows| the move that it
has made. From those we take what its tight views forbid, and the child is dead if nothing is left at one end.
The view that stands still has its parent's bound, and one move fewer to go; so it may become tight without any lookup.
A view that has not been looked at has the bound~0, and forbids nothing.

@<Make a child into a node@>=
inline std::uint64_t Searcher::allowed_for(const Node &parent, const Child &child) const {
  const Proof::Action &action = proof.actions[child.action];
  const Move run = proof.moves.joined[parent.runs[action.end]][action.stroke];
  std::uint64_t allowed = (parent.allowed & at_end(1 - action.end, UINT32_MAX)) | at_end(action.end, proof.follows[run]);
#pragma GCC unroll 6
  for (int turn = 0; turn < 6; turn++) {
    const int view = action.order[turn], bound = turn < 5 ? child.bounds[turn] : parent.bounds[view];
    allowed &= ~(proof.forbids[view] & -std::uint64_t{bound == child.to_go});
  }
  return of_end(0, allowed) == 0 || of_end(1, allowed) == 0 ? 0 : allowed;
}

@ A move at the back goes into the path as it was made, on the inverse.

@<Make a child into a node@>=
inline void Searcher::add(const Node &parent, const Child &child, std::uint64_t allowed) {
  const Proof::Action &action = proof.actions[child.action];
  Node &node = agenda.add();
  const auto see = [&]<int... turn>(std::integer_sequence<int, turn...>) {
    ((node.views[action.order[turn]] = view_of<turn>(parent, action)), ...);
  };
  see(std::make_integer_sequence<int, 6>());
  for (int turn = 0; turn < 5; turn++) node.bounds[action.order[turn]] = child.bounds[turn];
  node.bounds[action.order[5]] = parent.bounds[action.order[5]];
  node.path = parent.path;
  node.path[parent.front + action.end * child.to_go] = child.action;
  node.front = parent.front + 1 - action.end;
  node.to_go = child.to_go;
  node.runs = parent.runs;
  node.runs[action.end] = proof.moves.joined[parent.runs[action.end]][action.stroke];
  node.allowed = allowed;
}

@* Finishing. No view knows which piece is which. To a cube that is scrambled by half turns alone,
every sequence of half turns looks promising to its very end. So we add one more rule, which needs
no proof: with five moves to go, the cube must be one that five moves can make.

There are 577,368 such sequences, and each sets one bit of sixteen million, chosen by a hash of its
cube. A cube whose bit is clear is certainly not among them. One stranger in thirty finds its bit set by
chance, and that costs only time.

Why five? A longer ending stops the search sooner, but sets more bits, and so lets more strangers through.
The benchmark searches eleven moves from \alg{U2 R2 F2 D2 L2 B2 R2 U2 F2 L2 D2} with the medium table, and
\.{make vary-bothends SET='ending=0,3,4,5,6'} makes this table.
\table{#\hfil\quad&&\hbox to3.2em{\hss#}}{
moves in an ending&none&3&4&5&6\cr\rule
millions of lookups&17.7&3.9&1.5&1.3&7.3\cr}
With slices there are eight million sequences of five, so we take four.

@<Remember every cube that five moves can make@>=
struct Endings {
  static constexpr int ending = 5, hash_bits = 24;
  static int length(const Repertoire &moves) { return moves.stroke_list.size() > move_count ? ending - 1 : ending; }
  static const Endings &of(const Repertoire &moves);
  const Repertoire &moves;
  const Shuffler shuffler = Shuffler();
  std::vector<bool> marks = std::vector<bool>(std::size_t{1} << hash_bits);
  static std::size_t hash(const Packed &cube) {
    std::uint64_t sum = 0;
    for (const std::uint64_t word : {word_of(cube.corners, 0), word_of(cube.edges, 0), word_of(cube.edges, 1)})
      sum = stirred(sum ^ sum >> 32 ^ word);
    return stirred(sum ^ sum >> 32) >> (64 - hash_bits);
  }
  void mark(const Packed &cube, Move run, int left) {
    if (left == 0) marks[hash(cube)] = true;
    for (StrokeSet rest = left > 0 ? moves.next[run] : 0; rest != 0; rest &= rest - 1) {
      const Move stroke = std::countr_zero(rest);
      mark(shuffler.product(cube, moves.packed[stroke]), moves.joined[run][stroke], left - 1);
    }
  }
};
inline bool Searcher::may_end(const Node &node) const {
  return node.to_go != Endings::length(proof.moves) || Endings::of(proof.moves).marks[Endings::hash(node.views[0])];
}

@ A node with no moves to go is a solution if its cube is solved. The two ends have then met, perhaps in the middle of
a syllable. Can each end's rule about what may follow what have kept them from meeting? Both ends take the two faces of an
axis in the same order. So whichever end begins a syllable, what is left of it is a proper continuation for that end; and to
the other end, whose last move was on another axis, it is just a shorter syllable. Either can finish it.

But both might also have turned the same face, so that their turns merge at the seam. Then the solution is not of our
length, and we pass it over; as we do one that reaches the goal and then |wanders| off and returns. A solution that is found twice
does no harm, since the set keeps it once. Each find stands for all its images under the cube's symmetries, and
\web{openings: A free turn of the top} gives us those.

@<Offer a solution@>=
void Searcher::finish(const Node &node) {
  if (!is_solved(node.views[0])) return;
  Moves middle = opening;
  for (int i = 0; i < proof.length - proof.moves.length_of(opening); i++) {
    const Proof::Action &action = proof.actions[node.path[i]];
    for (const Move turn : turns_in({action.stroke})) middle.push_back(action.end == 0 ? turn : inverse(turn));
  }
  for (const Moves &solution : proof.starts.solutions_from(middle))
    if (proof.starts.length_of(solution) == proof.length && !proof.starts.wanders(solution)) {
      proof.kept.offer(serial, solution, proof.length);
      serial.find++;
    }
}

@* Tasks. We sift the children first by the two new views of the other end. That kills most of them. Should the survivors
look at the three views of their own end? Not if they have more moves to go than the |furthest| that the table can answer, or as
many: with so much to |spare| a view may be tight but cannot kill, and a child that was about to die of it will lose its
own children to their first lookup. With one move fewer it is a close thing, and we look only if the child would
otherwise have more than a |few| children. To leave a view unasked can never lose a solution. Here is what it saves in a search of sixteen
moves with the medium table (\.{make vary-bothends SET='few=-1,0,6,99'}; the first never leaves a view unasked).
\table{#\hfil\quad&&\hbox to4.2em{\hss#}}{
|few|&$-1$&0&\bf6&99\cr\rule
millions of lookups&6.69&6.56&6.37&6.93\cr}
The lookups that are saved are the dear ones, as \web{bundles} will explain.

@<Expand a handful of nodes@>=
constexpr int few = 6;
inline void Searcher::expand(std::span<const Node> parents) {
  Child *next = children.data();
  for (std::size_t p = 0; p < parents.size(); p++)
    if (parents[p].to_go == 0) finish(parents[p]);
    else if (may_end(parents[p])) next = propose(parents[p], p, next);
  stats.nodes += next - children.data();
  std::size_t count = sift<1>(parents, sift<0>(parents, next - children.data()));
  next = children.data();
  for (const Child &child : std::span(children).first(count)) {
    const std::uint64_t allowed = child.to_go == 0 ? 1 : allowed_for(parents[child.parent], child);
    if (allowed == 0) continue;
    const int spare = child.to_go + 1 - proof.table.furthest;
    if (few >= 0 && spare >= 0 && (spare > 0 || count_of(of_end(child.action / 32, allowed)) <= few))
      add(parents[child.parent], child, allowed);
    else *next++ = child;
  }
  count = sift<4>(parents, sift<3>(parents, sift<2>(parents, next - children.data())));
  for (const Child &child : std::span(children).first(count))
    if (const std::uint64_t allowed = allowed_for(parents[child.parent], child); allowed != 0 || child.to_go == 0)
      add(parents[child.parent], child, allowed);
}

@ A task is the search that follows one opening from the list of \web{openings}.

@<Search one task@>=
Stats Searcher::run(const Cube &start, const Moves &beginning, Serial first) {
  serial = first;
  opening = beginning;
  agenda.clear();
  @<Put the node of the |opening| on the agenda, unless it is pruned@>@;
  Poller poller([&] { job.check(); return proof.kept.wants(serial); });
  while (!agenda.empty() && poller.go_on())
    expand(agenda.take_top(std::min(agenda.size(), handful)));
  return std::exchange(stats, Stats());
}

@ This is how the plain method begins, word for word. An opening ends with a whole syllable,
so the next move must be on another axis. If the top may be turned for free, neither end may begin by turning it.

@<Put the node of the |opening| on the agenda, unless it is pruned@>=
Node root = {};
root.to_go = proof.length - proof.moves.length_of(opening);
root.runs = {no_run, no_run};
for (std::size_t bit = 0; bit < proof.moves.stroke_list.size(); bit++) {
  const Run run = parts_of(proof.moves.stroke_list[bit]);
  const bool paid = !proof.starts.adjusts || run.axis != 0 || run.near == 0;
  if (opening.empty() ? paid : run.axis != face_of(opening.back()) % 3) root.allowed |= at_end(0, 1U << bit);
  if (paid) root.allowed |= at_end(1, 1U << bit);
}
const Cube x = start * cube_of(opening);
for (int view = 0; view < 6; view++) root.views[view] = pack(conjugate(view < 3 ? x : inverse(x), 16 * (view % 3)));
proof.table.look_up(root.views, root.bounds.data());
for (int view = 0; view < 6; view++) {
  if (root.bounds[view] > root.to_go) return Stats{1, 6};
  if (root.bounds[view] == root.to_go) root.allowed &= ~proof.forbids[view];
}
stats = Stats{1, 6};
agenda.add() = root;

@ How long should an opening be? A longer one makes more tasks and smaller ones, and very small tasks spend
their time in starting. Our policy is to leave a task three moves more than the table can ever say. That makes up to some
hundred thousand lookups, and keeps its agenda full for nearly all of its life.

But a search of any size has an opening of two moves at least, for the sake of the symmetries. And none
has more than four, which already make a hundred thousand tasks.

In quarter turns every move changes the parity of the corners, so half the lengths need no search.

@<Share out the openings@>=
void exhaust_from_both_ends(const ProofTable &table, const Starts &starts, int length,
                            SolutionSet &kept, const Job &job, Stats &stats) {
  Proof proof = {table, starts, length, kept};
  proof.tabulate();
  const int at_least = length < 6 ? 0 : std::clamp(length - table.furthest - 3, 2, 4);
  std::vector<std::pair<const Cube *, Moves>> tasks;
  for (const Starts::Start &start : starts.distinct) {
    if (table.moves.size.metric == Metric::qtm && parity(start.cube.corner) != length % 2) continue;
    for (Moves &opening : openings(start.symmetries, at_least, table.moves))
      if (!starts.adjusts || opening.empty() || face_of(opening[0]) != 0) tasks.emplace_back(&start.cube, std::move(opening));
  }
  std::vector<std::unique_ptr<Searcher>> searchers(std::max(job.threads, 1));
  run_tasks(job, tasks.size(), kept, Progress{"searching", 0, 0, length}, stats,
            [&](std::size_t task, Serial first, int thread) {
    job.check();
    if (!searchers[thread]) searchers[thread] = std::make_unique<Searcher>(proof, job);
    return searchers[thread]->run(*tasks[task].first, tasks[task].second, first);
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
  Random random(table.furthest);
  int symmetric = 0;
  for (int i = 0; i < cubes; i++) {
    const Moves walk = walk_of(i % 5, longest - i % 3 - (i % 5 == 1 || i % 5 == 2 ? 2 : 0), random);
    const Cube cube = inverse(cube_of(walk));
    symmetric += Starts(cube).distinct.at(0).symmetries.size() > 1 ? 1 : 0;
    const int length = std::clamp(int(walk.size()) + i / 5 % 3 - 1, 1, longest);
    if (cube == Cube()) continue;
    SolutionSet ours(SIZE_MAX, 30), theirs(SIZE_MAX, 30);
    Stats stats;
    exhaust_from_both_ends(table, Starts(cube), length, ours, Job(), stats);
    exhaust(plain.phase1(), plain.phase2(), cube, length, theirs, Job(), stats);
    const std::vector<Moves> found = ours.finds(), truth = theirs.finds();
    ASSERT_EQ(std::set(found.begin(), found.end()), std::set(truth.begin(), truth.end())) << text_of(walk);
  }
  EXPECT_GT(symmetric, cubes / 10);
}

@ That referee knows only face turns. In the other metrics we take a plainer one still, which makes every canonical
sequence from the front, and prunes by Rule~1 alone.

@<List the solutions by Rule 1 alone@>=
static void list_plainly(const ProofTable &table, const Cube &x, Moves &strokes, Move run, int t, std::set<Moves> &all) {
  if (t == 0 && x == Cube()) all.insert(tidied(turns_in(strokes)));
  for (int axis = 0; axis < 3; axis++)
    if (t == 0 || table.bound_of(conjugate(x, 16 * axis)) > t) return;
  for (StrokeSet rest = table.moves.next[run]; rest != 0; rest &= rest - 1) {
    const Move stroke = strokes.emplace_back(std::countr_zero(rest));
    list_plainly(table, x * cube_of(turns_in({stroke})), strokes, table.moves.joined[run][stroke], t - 1, all);
    strokes.pop_back();
  }
}

@* Timing. \.{make bench-bothends} times a complete search of sixteen moves from the example, with each
table that has been built. It also makes the searches by which we judged the base, the floors and the endings.
All are counted in the same way.

@<Count the lookups of a search@>=
static void search(benchmark::State &state, const ProofTable &table, std::string_view scramble, int length) {
  const Cube cube = cube_of(plain_moves(scramble));
  SolutionSet kept(SIZE_MAX, 20);
  Stats stats;
  while (state.KeepRunning()) exhaust_from_both_ends(table, Starts(cube), length, kept, Job(), stats);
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
#include "openings.h"
#include "prooftable.h"
#include "solutionset.h"
namespace cw {
void exhaust_from_both_ends(const ProofTable &table, const Starts &starts, int length,
                            SolutionSet &kept, const Job &job, Stats &stats);
}
@
@(bothends.cpp@>=
#include "bothends.h"
#include <memory>
#include <mutex>
#include "agenda.h"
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
const Endings &Endings::of(const Repertoire &moves) {
  static std::array<std::once_flag, all_proportions.size()> once;
  static std::array<std::optional<Endings>, all_proportions.size()> made;
  std::call_once(once.at(moves.number()), [&] { made[moves.number()].emplace(Endings{moves}).mark(Packed(), no_run, length(moves)); });
  return *made[moves.number()];
}
@<Offer a solution@>@;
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
#include "bundles.h"
#include "exhaust.h"
#include "search.h"
#include "symmetry.h"
using namespace cw;
static PlaneTable table_of(Shape shape, int base, Metric metric = Metric::htm) {
  shape.classes = Placements(shape).classes.size();
  shape.base = base;
  return {shape, Repertoire::get(metric), on_threads(usable_cores())};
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
TEST(bothends, slow_agrees_with_the_usual_base) { compare(table_of(small_shape, 8), 40, 12); }
static BundleTable bundles_without_flips(Metric metric, int last) {
  const BundleShape shape = {"", metric, medium_shape, last, 1};
  return {shape, BundleTable::build(shape, on_threads(usable_cores()))};
}
TEST(bothends, agrees_on_bundles) { compare(bundles_without_flips(Metric::htm, 7), 500, 9); }
@<List the solutions by Rule 1 alone@>@;
static void compare_plainly(const ProofTable &table, int longest) {
  Random random(table.furthest);
  std::size_t solutions = 0;
  for (int i = 0; i < 150; i++) {
    Moves walk = walk_of(i % 5, longest, random), strokes;
    while (table.moves.length_of(walk) > longest - i % 3) walk.pop_back();
    const Starts starts(inverse(cube_of(walk)), table.moves);
    const int length = std::min(table.moves.length_of(walk) + i / 5 % 3, longest);
    std::set<Moves> truth;
    list_plainly(table, starts.cube, strokes, no_run, length, truth);
    std::erase_if(truth, [&](const Moves &moves) { return starts.wanders(moves); });
    SolutionSet ours(SIZE_MAX, 30);
    Stats stats;
    exhaust_from_both_ends(table, starts, length, ours, Job(), stats);
    const std::vector<Moves> found = ours.finds();
    ASSERT_EQ(std::set(found.begin(), found.end()), truth) << text_of(walk) << " in " << length;
    solutions += truth.size();
  }
  EXPECT_GT(solutions, 50U);
}
TEST(bothends, agrees_in_quarter_turns) {
  compare_plainly(table_of(small_shape, 4, Metric::qtm), 8);
  compare_plainly(bundles_without_flips(Metric::qtm, 6), 9);
}
TEST(bothends, agrees_with_slices) {
  compare_plainly(table_of(small_shape, 2, Metric::stm), 5);
  compare_plainly(bundles_without_flips(Metric::stm, 4), 6);
}
@ A longer stretch is imitated by giving neighbouring stretches the lowest of their floors.
@(bothends_bench.cpp@>=
#include <benchmark/benchmark.h>
#include "bothends.h"
#include "bundles.h"
#include "tables.h"
using namespace cw;
static Block built(const Shape &shape) {
  Job builder = on_threads(usable_cores());
  return PlaneTable::build(shape, Repertoire::get(), builder);
}
@<Count the lookups of a search@>@;
static void stored(benchmark::State &state, const BundleShape &shape, std::string_view scramble, int length) {
  std::optional<Block> block = Store(Store::default_folder()).load(BundleTable::spec(shape), Job());
  if (!block) return state.SkipWithError("the table is not built");
  search(state, BundleTable(shape, std::move(*block)), scramble, length);
}
BENCHMARK_CAPTURE(stored, medium, optimal_tables[0], example_scramble, 16)->Iterations(10);
BENCHMARK_CAPTURE(stored, large, optimal_tables[1], example_scramble, 16)->Iterations(20);
BENCHMARK_CAPTURE(stored, endings, optimal_tables[0], "U2 R2 F2 D2 L2 B2 R2 U2 F2 L2 D2", 11)->Iterations(1);
static void planes(benchmark::State &state, const Shape &shape) {
  search(state, PlaneTable(shape, Repertoire::get(), built(shape)), example_scramble, 16);
}
BENCHMARK_CAPTURE(planes, small, small_shape)->Iterations(2);
BENCHMARK_CAPTURE(planes, medium, medium_shape)->Iterations(10);
static void base(benchmark::State &state) {
  Shape shape = small_shape;
  shape.base = int(state.range(0));
  search(state, PlaneTable(shape, Repertoire::get(), built(shape)), example_scramble, 15);
}
BENCHMARK(base)->DenseRange(6, 9)->Iterations(1);
static void floors(benchmark::State &state, std::string_view scramble, int length) {
  Block block = built(small_shape);
  const std::size_t all = small_shape.entries() / PlaneTable::stretch;
  const std::size_t merged = state.range(0) == 0 ? all : state.range(0) / PlaneTable::stretch;
  std::uint8_t *below = block.as<std::uint8_t>() + small_shape.entries() / 4;
  for (std::size_t i = 0; i < all; i += merged)
    std::fill_n(below + i, merged, +*std::max_element(below + i, below + i + merged));
  search(state, PlaneTable(small_shape, Repertoire::get(), std::move(block)), scramble, length);
}
const std::vector<std::int64_t> stretches = {0, 2048, 512, 128}; // 0 for no floors
BENCHMARK_CAPTURE(floors, example, example_scramble, 14)->ArgsProduct({stretches})->Iterations(1);
BENCHMARK_CAPTURE(floors, corners, "R U R' D R U' R' D'", 8)->ArgsProduct({stretches})->Iterations(1);
