@i prelude.w
\chapter{masksearch}{One search for every goal}
\after{idastar planner}

@* Purpose. This chapter is the inner loop of the general solver. It is given the lookups that
\web{planner} chose for one branch of a question, with their tables, and it makes a round of
\web{idastar: Round}: the search for all the solutions of one length.
\begintt
const MaskSearch search(question, lookups, target);
search.bound()            // no solution is shorter
search.run(round);
\endtt
It knows no goal in particular. To it a position is a row of numbers, the values of the coordinates
of each lookup; a stroke is a read from a move table for each number; and the bound is the greatest of
a few entries.

Take the $2\times2\times3$ block of \web{planner: Purpose}, with its four lookups in one table. Each has
a coordinate for two corners and one for four edges, so a position is eight numbers. For our example
scramble the four entries are 8, 8, 9 and~8, and so the block needs at least nine moves.

@<Declare the search of one target@>=
class MaskSearch {
public:
  MaskSearch(const Question &asked, const Lookups &ready, const MaskTarget &aim);
  int bound() const { return least; }
  void run(Round &round) const;
private:
  @<Keep the root and what it belongs to@>@;
};

@ A lookup sees the cube through a symmetry, so it must see each stroke as that stroke's |image|. Through
the mirror that exchanges front and back, for example, \alg{F} is seen as~\alg{B'}. We keep the
coordinates of all the lookups in one list of |digits|, and each lookup owns those from its |first| to
just before its |last|.

@<Make a lookup ready for use@>=
struct Lookups {
  void add(std::shared_ptr<const PruningTable> table, int symmetry, const Puzzle &puzzle);
  struct Digit {
    const Coordinate *coordinate;
    const std::uint32_t *next;
    std::uint32_t weight;
  };
  struct One {
    std::shared_ptr<const PruningTable> table;
    Permutation motion, back;
    const Move *image;
    std::size_t first, last;
  };
  std::vector<Digit> digits;
  std::vector<One> all;
  bool exact = false; // the bound is the distance
};

@ A node has the value of every digit. It remembers which lookup gave the greatest bound, the {\it
tightest}; and its |state| in the sense of \web{moveset: Canonical sequences}, which says what strokes may follow.

@<Declare a node@>=
struct Node {
  std::array<std::uint32_t, Plan::most_values> values;
  std::array<Move, MoveSet::longest> path;
  std::uint8_t made, left, state, tightest; // strokes made, and moves left
  bool arrived() const { return left == 0; }
  Moves moves() const { return Moves(path.begin(), path.begin() + made); }
};

@ The root, the node of the cube that we were given, is the only one that needs the hash tables of
its coordinates.

@<Gather the lookups, and make the root@>=
void Lookups::add(std::shared_ptr<const PruningTable> table, int symmetry, const Puzzle &puzzle) {
  const Space &space = table->space;
  const std::size_t first = digits.size();
  for (std::size_t i = 0; i < space.coordinates.size(); i++)
    digits.push_back({space.coordinates[i].get(), space.coordinates[i]->table.next.data(),
                      std::uint32_t(space.weights[i])});
  all.push_back({std::move(table), motion_of(symmetry), inverse(motion_of(symmetry)),
                 puzzle.images[symmetry]->data(),
                 first, digits.size()});
}
MaskSearch::MaskSearch(const Question &asked, const Lookups &ready, const MaskTarget &aim)
  : question(&asked), lookups(&ready), target(&aim) {
  const Permutation cube = asked.branches[aim.branch].repaint * aim.cube;
  for (const Lookups::One &lookup : ready.all) {
    std::uint32_t index = 0;
    for (std::size_t d = lookup.first; d < lookup.last; d++) {
      const Coordinate &coordinate = *ready.digits[d].coordinate;
      root.values[d] = coordinate.values.at(coordinate.key_of(cube, lookup.motion, lookup.back));
      index += root.values[d] * ready.digits[d].weight;
    }
    if (lookup.table->at(index) > least) root.tightest = std::uint8_t(&lookup - ready.all.data());
    least = std::max(least, lookup.table->at(index));
  }
}

@* A handful of nodes. Most children of a node are hopeless, and the art is to learn that from one read.
As a rule a node has survived only just: its tightest lookup equals the moves that it has left. A child
must then make that lookup smaller, and few strokes do. So each child is tried first on its parent's
tightest lookup, and only the survivors on the next, and so on round. In our example's round of nine
moves, the third lookup rejects eight of the root's eighteen children, and the other three together
reject only one more. (Beginning always with the first lookup would cost from 5 to 30 per cent more
reads, on the five goals of \web{planner: Designing a table}, with a budget of three million.)

We are given a handful of nodes at a time by \web{idastar: search_round}. At each stage we work out and
prefetch the entries of all their children, and only then read any. A |Child| is no more than a note of how
it was made; few become nodes.

@<Declare the stages of a handful@>=
struct MaskSearch::Tree {
  struct Child {
    std::uint32_t index; // of its entry in the lookup at hand
    std::uint8_t parent, lookup, left, state;
    Move stroke;
    std::uint8_t bound, tightest;
  };
  Tree(const MaskSearch &owner, Round &present) : search(owner), round(present) {}
  std::size_t try_strokes(std::span<const Node> parents);
  void announce_next(std::span<const Node> parents, std::size_t count);
  std::size_t sift(std::size_t count);
  void add(const Node &parent, const Child &child, Agenda<Node> &agenda) const;
  void expand(std::span<const Node> parents, Agenda<Node> &agenda) {
    std::size_t count = sift(try_strokes(parents));
    for (std::size_t turn = 1; turn < lookups.all.size() && count > 0; turn++) {
      announce_next(parents, count);
      count = sift(count);
    }
    for (std::size_t i = 0; i < count; i++) add(parents[children[i].parent], children[i], agenda);
  }
  const MaskSearch &search;
  Round &round;
  const Lookups &lookups = *search.lookups;
  const MoveSet &moves = search.question->puzzle->moves;
  const std::size_t width = moves.strokes.size();
  std::array<Child, round_handful * 72> children; // no move set has more strokes than 72
};

@ The strokes are tried from the last to the first, as the agenda wants them. All the successors of a
value lie in one row of its move table, so we first add up the indices of all the children together,
in a loop for which the compiler can use vector instructions.

@<Try every stroke on the tightest lookup@>=
std::size_t MaskSearch::Tree::try_strokes(std::span<const Node> parents) {
  Child *child = children.data();
  for (std::size_t p = 0; p < parents.size(); p++) {
    const Node &parent = parents[p];
    const Lookups::One &lookup = lookups.all[parent.tightest];
    std::array<std::uint32_t, 72> indices;
    std::fill_n(indices.begin(), width, 0);
    for (std::size_t d = lookup.first; d < lookup.last; d++) {
      const std::uint32_t *row = lookups.digits[d].next + parent.values[d] * width,
          weight = lookups.digits[d].weight;
      for (std::size_t m = 0; m < width; m++) indices[m] += row[m] * weight;
    }
    const std::vector<Follower> &followers = moves.followers[parent.state];
    const bool restricted = parent.made == 0 || parent.made < round.opening.size();
    const int left = parent.left;
    for (auto next = followers.rbegin(); next != followers.rend(); ++next) {
      if (next->cost > left) continue;
      if (restricted) @<Skip a stroke that the opening or the adjustment forbids@>
      const std::uint32_t index = indices[lookup.image[next->stroke]];
      announce_read(lookup.table->address(index));
      *child++ = Child{index, std::uint8_t(p), parent.tightest, std::uint8_t(left - next->cost),
                       next->state, next->stroke, 0, 0};
    }
  }
  round.stats.nodes += child - children.data();
  return child - children.data();
}

@ If the top may be adjusted for free, no solution begins by turning it.
When threads share a round, each takes the solutions that begin with one |opening| of two strokes. A
solution of a single stroke has no second to match. It belongs to the first of the openings that begin with it.

@<Skip a stroke that the opening or the adjustment forbids@>= {
  const Turn turn = moves.strokes[next->stroke].turns[0];
  if (parent.made == 0 && search.question->adjusts && turn.face == 0 && turn.layers == Layers::face) continue;
  if (parent.made < round.opening.size() && next->stroke != round.opening[parent.made]) continue;
  if (parent.made == 0 && next->cost == left && !round.opening.empty() && round.opening[1] != 0) continue;
}

@ To |sift| the children is to read their entries and drop the hopeless ones. We do it without a
conditional jump, since no processor could predict which will stay. Every child is copied down, and the
count advances only past those that stay.

@<Sift the children by another lookup@>=
std::size_t MaskSearch::Tree::sift(std::size_t count) {
  std::size_t alive = 0;
  for (std::size_t i = 0; i < count; i++) {
    Child child = children[i];
    const auto depth = std::uint8_t(lookups.all[child.lookup].table->at(child.index));
    child.tightest = depth >= child.bound ? child.lookup : child.tightest;
    child.bound = std::max(child.bound, depth);
    children[alive] = child;
    alive += depth <= child.left ? 1 : 0;
  }
  round.stats.lookups += count;
  return alive;
}
void MaskSearch::Tree::announce_next(std::span<const Node> parents, std::size_t count) {
  for (Child &child : std::span(children).first(count)) {
    child.lookup = child.lookup + 1U == lookups.all.size() ? 0 : child.lookup + 1;
    const Lookups::One &lookup = lookups.all[child.lookup];
    const std::uint32_t *values = parents[child.parent].values.data(), stroke = lookup.image[child.stroke];
    std::uint32_t index = 0;
    for (std::size_t d = lookup.first; d < lookup.last; d++)
      index += lookups.digits[d].next[values[d] * width + stroke] * lookups.digits[d].weight;
    announce_read(lookup.table->address(child.index = index));
  }
}

@ A bound of zero says only that every coarser goal is reached. That is rare enough for us to replay
the moves and see about the real one. We want it reached when no moves are left, and not before. A
new node will soon want its rows of the move tables, the larger of which do not fit the nearest
caches, so we announce those too.

@<Make the survivors into nodes@>=
void MaskSearch::Tree::add(const Node &parent, const Child &child, Agenda<Node> &agenda) const {
  if (child.bound == 0) {
    const Question::Branch &branch = search.question->branches[search.target->branch];
    Permutation cube = branch.repaint * search.target->cube;
    for (int i = 0; i < parent.made; i++) cube = cube * moves.strokes[parent.path[i]].effect;
    if (branch.goal.is_reached(cube * moves.strokes[child.stroke].effect) != (child.left == 0)) return;
  }
  Node &node = agenda.add();
  for (const Lookups::One &lookup : lookups.all)
    for (std::size_t d = lookup.first; d < lookup.last; d++) {
      node.values[d] = lookups.digits[d].next[parent.values[d] * width + lookup.image[child.stroke]];
      const std::uint32_t *row = lookups.digits[d].next + node.values[d] * width;
      announce_read(row);
      announce_read(row + width - 1);
    }
  node.path = parent.path;
  node.path[parent.made] = child.stroke;
  node.made = parent.made + 1;
  node.left = child.left;
  node.state = child.state;
  node.tightest = child.tightest;
}

@ A round of no moves has no children to judge, so it judges the root. In the first round with an exact
table, every node that survives leads to a solution, so we follow one at a time.

@<Run a round@>=
void MaskSearch::run(Round &round) const {
  if (least > round.length || (round.length == 0 && !question->last_adjustment(*target, {}))) return;
  Node start = root;
  start.left = std::uint8_t(round.length);
  Tree tree(*this, round);
  const bool exact = lookups->exact && round.length == least;
  search_round(tree, start, round, exact ? 1 : round_handful);
}

@* The files. The header declares the lookups and the search.

@(masksearch.h@>=
#pragma once
#include "idastar.h"
#include "planner.h"
namespace cw {
@<Make a lookup ready for use@>@;
@<Declare the search of one target@>@;
}

@ A search owns only its root.

@<Keep the root and what it belongs to@>=
@<Declare a node@>@;
struct Tree;
const Question *question;
const Lookups *lookups;
const MaskTarget *target;
Node root = {};
int least = 0;

@ The implementation makes the root, and then the stages of a handful.

@(masksearch.cpp@>=
#include "masksearch.h"
namespace cw {
@<Gather the lookups, and make the root@>@;
@<Declare the stages of a handful@>@;
@<Try every stroke on the tightest lookup@>@;
@<Sift the children by another lookup@>@;
@<Make the survivors into nodes@>@;
@<Run a round@>@;
}

@* Testing. The search is tested through \web{masksolver: Testing}, which finds it its tables.

@* Exercises. Every feature of a goal is covered, and all the lookups of some cube are zero. How can
the goal fail to be reached? Think of a pseudo goal.
\answer{With several ends, each lookup may be content with a different one. If one knows the front
and back edges of a pseudo-cross and another the left and right, then the first two may be placed as
\alg{D} leaves them, and the others as \alg{D'} does. Hence the replay in |add|.}

@ If the lookups were tried in another order, which of these would change: the solutions, the nodes,
the reads?
\answer{Only the reads. A child becomes a node if every lookup allows it, whatever the order. The
order decides only how soon a hopeless child is found out.}

@* Index.
