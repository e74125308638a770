\chapter{masksearch}{One search for every goal}
\after{idastar planner}

@* Purpose. This chapter is the inner loop of the general solver. It is given the gauges that \web{planner}
chose for one branch of a question, with their tables. For one target it tells the |bound|, and can |run| a
round of \web{idastar: Round}, the search for all the solutions of one length.

It knows no goal in particular. To it a position is a row of numbers, the values of the coordinates of each
gauge; a stroke is a read from a move table for each number; and the bound is the greatest of a few entries. Our
first gauge has two coordinates, for the corner and the cross. The other two have three each, for the corner,
the flips and the places of two edges. So a position is eight numbers. The example's three entries are 6, 7
and~8, so the first round is that of eight moves. It finds nothing, in 376 lookups; and the round of nine moves
finds a solution after 2400 more.

@<Declare the search of one target@>=
class MaskSearch {
public:
  MaskSearch(const Question &asked, const Gauges &ready, const MaskTarget &aim);
  int bound() const { return least; }
  void run(Round &round) const;
private:
  @<Declare a node@>@;
  struct Tree;
  const Question *question;
  const Gauges *gauges;
  const MaskTarget *target;
  Node root = {};
  int least = 0;
};

@ A gauge sees the cube through a symmetry. We need not reflect each position anew, for the reflection of a cube
after a move is the reflection of the cube, after the reflected move. So a gauge keeps the coordinates of its
own view, and makes each stroke's |image| on them. Through the mirror of our third gauge, \alg{D} is seen
as~\alg{R'}. We keep the coordinates of all the gauges in one list of |digits|, and each gauge owns those from
its |first| to just before its |last|.

@<Make a gauge ready for use@>=
struct Gauges {
  void add(std::shared_ptr<const PruningTable> table, int symmetry, const Puzzle &puzzle);
  struct Digit {
    const Coordinate *coordinate;
    const std::uint32_t *next;
    std::uint32_t weight;
  };
  struct Gauge {
    std::shared_ptr<const PruningTable> table;
    Permutation motion, back;
    const Move *image;
    std::size_t first, last;
  };
  std::vector<Digit> digits;
  std::vector<Gauge> all;
  bool exact = false; // the bound is the distance
};

@ A node has the value of every digit. It remembers which gauge gave the greatest bound, the {\it tightest}; and
its |state| in the sense of \web{moveset: Canonical sequences}, which says what strokes may follow.

@<Declare a node@>=
struct Node {
  std::array<std::uint32_t, Plan::most_values> values;
  std::array<Move, MoveSet::longest> path;
  std::uint8_t made, left, state, tightest; // strokes made, and moves left
  bool arrived() const { return left == 0; }
  Moves moves() const { return Moves(path.begin(), path.begin() + made); }
};

@ The root is the node of the cube that we were given. It is the only one that is made from stickers, by way of
keys and hash tables; all the others come from their parents by move tables.

@<Gather the gauges, and make the root@>=
void Gauges::add(std::shared_ptr<const PruningTable> table, int symmetry, const Puzzle &puzzle) {
  const Space &space = table->space;
  const std::size_t first = digits.size();
  for (std::size_t i = 0; i < space.coordinates.size(); i++)
    digits.push_back({space.coordinates[i].get(), space.coordinates[i]->table.next.data(),
                      std::uint32_t(space.weights[i])});
  all.push_back({std::move(table), motion_of(symmetry), inverse(motion_of(symmetry)),
                 puzzle.images[symmetry]->data(), first, digits.size()});
}
MaskSearch::MaskSearch(const Question &asked, const Gauges &ready, const MaskTarget &aim)
  : question(&asked), gauges(&ready), target(&aim) {
  const Permutation cube = asked.branches[aim.branch].repaint * aim.cube;
  for (const Gauges::Gauge &gauge : ready.all) {
    std::uint32_t index = 0;
    for (std::size_t d = gauge.first; d < gauge.last; d++) {
      const Coordinate &coordinate = *ready.digits[d].coordinate;
      root.values[d] = coordinate.values.at(coordinate.key_of(cube, gauge.motion, gauge.back));
      index += root.values[d] * ready.digits[d].weight;
    }
    if (gauge.table->at(index) > least) root.tightest = std::uint8_t(&gauge - ready.all.data());
    least = std::max(least, gauge.table->at(index));
  }
}

@* A handful of nodes. Most children of a node are hopeless, and the art is to learn that from one lookup. Here
is what the three gauges would say of the example's eighteen children. In the round of eight moves a child has
seven left, so an~8 condemns it.
\table{#\hfil\enspace&\hfil#\quad&&\hbox to1.95em{\hss#}}{
gauge&root&\alg{U}&\alg{U2}&\alg{U'}&\alg{R}&\alg{R2}&\alg{R'}&\alg{F}&\alg{F2}&\alg{F'}&\alg{D}&\alg{D2}&
\alg{D'}&\alg{L}&\alg{L2}&\alg{L'}&\alg{B}&\alg{B2}&\alg{B'}\cr\rule
first&6&7&7&7&5&6&6&7&7&7&6&6&6&7&7&7&7&7&6\cr
second&7&7&7&6&\bf8&7&7&7&7&7&6&7&7&\bf8&7&\bf8&7&6&6\cr
third&8&7&7&\bf8&\bf8&7&7&7&\bf8&\bf8&7&7&7&\bf8&7&\bf8&7&7&7\cr}
A move changes an entry by one at most. So the first gauge, with its~6, could not have condemned anybody. But
the third let the root pass only just, and condemns every child that does not improve it. That is the usual
state of affairs. So each child is tried first on its parent's tightest gauge, only the survivors on the next,
and so on round. Here that takes $18+12+12=42$ lookups, where starting with the first gauge would take
$18+18+15=51$. Over whole searches, starting with the first costs from 6 to 21 per cent more
(\web{masksolver: Measuring}, with \.{masksearch:tightest\_first=true,false}).

Each lookup may wait for memory. So \web{idastar: search_round} gives us a handful of nodes at a time, and we go
in stages, one for each gauge. In a stage we work out and prefetch the entries of all the surviving children,
and only then read any. A |Child| is no more than a note of how it was made; few become nodes.

@<Declare the stages of a handful@>=
struct MaskSearch::Tree {
  struct Child {
    std::uint32_t index; // of its entry in the gauge at hand
    std::uint8_t parent, gauge, left, state;
    Move stroke;
    std::uint8_t bound, tightest;
  };
  Tree(const MaskSearch &owner, Round &present) : search(owner), round(present) {}
  std::size_t try_strokes(std::span<const Node> parents);
  void announce_next(std::span<const Node> parents, std::size_t count);
  std::size_t winnow(std::size_t count);
  void add(const Node &parent, const Child &child, Agenda<Node> &agenda) const;
  void expand(std::span<const Node> parents, Agenda<Node> &agenda) {
    std::size_t count = winnow(try_strokes(parents));
    for (std::size_t turn = 1; turn < gauges.all.size() && count > 0; turn++) {
      announce_next(parents, count);
      count = winnow(count);
    }
    for (std::size_t i = 0; i < count; i++) add(parents[children[i].parent], children[i], agenda);
  }
  const MaskSearch &search;
  Round &round;
  const Gauges &gauges = *search.gauges;
  const MoveSet &moves = search.question->puzzle->moves;
  const std::size_t width = moves.strokes.size();
  std::array<Child, round_handful * 72> children; // no move set has more strokes than 72
};

@ The first stage makes the children. All the successors of a value lie in one row of its move table, so we add
up the indices of all eighteen together, in a loop for which the compiler can use vector instructions. Then we
take the strokes that may follow, from the last to the first, as the agenda wants them.

@<Try every stroke on the tightest gauge@>=
constexpr bool tightest_first = true;
std::size_t MaskSearch::Tree::try_strokes(std::span<const Node> parents) {
  Child *child = children.data();
  for (std::size_t p = 0; p < parents.size(); p++) {
    const Node &parent = parents[p];
    const std::uint8_t first = tightest_first ? parent.tightest : 0;
    const Gauges::Gauge &gauge = gauges.all[first];
    std::array<std::uint32_t, 72> indices;
    std::fill_n(indices.begin(), width, 0);
    for (std::size_t d = gauge.first; d < gauge.last; d++) {
      const std::uint32_t *row = gauges.digits[d].next + parent.values[d] * width;
      const std::uint32_t weight = gauges.digits[d].weight;
      for (std::size_t m = 0; m < width; m++) indices[m] += row[m] * weight;
    }
    const std::vector<Follower> &followers = moves.followers[parent.state];
    const bool restricted = parent.made == 0 || parent.made < round.opening.size();
    const int left = parent.left;
    for (auto next = followers.rbegin(); next != followers.rend(); ++next) {
      if (next->cost > left) continue;
      if (restricted) @<Skip a stroke that the opening or the adjustment forbids@>
      const std::uint32_t index = indices[gauge.image[next->stroke]];
      announce_read(gauge.table->address(index));
      *child++ = Child{index, std::uint8_t(p), first, std::uint8_t(left - next->cost), next->state,
                       next->stroke, 0, 0};
    }
  }
  round.stats.nodes += child - children.data();
  return child - children.data();
}

@ If the top may be adjusted for free, no solution begins by turning it. When threads share a round, each takes
the solutions that begin with one |opening| of two strokes. A solution of a single stroke has no second to
match. It belongs to the first of the openings that begin with it.

@<Skip a stroke that the opening or the adjustment forbids@>= {
  const Turn turn = moves.strokes[next->stroke].turns[0];
  if (parent.made == 0 && search.question->adjusts && turn.face == 0 && turn.layers == Layers::face) continue;
  if (parent.made < round.opening.size() && next->stroke != round.opening[parent.made]) continue;
  if (parent.made == 0 && next->cost == left && !round.opening.empty() && round.opening[1] != 0) continue;
}

@ To |winnow| the children is to read their entries and drop the hopeless ones. We do it without a conditional
jump, since no processor could predict which will stay. Every child is copied down, and the count advances only
past those that stay. The survivors then move on to their next gauge, for which we compute just the one index
that each of them needs.

@<Winnow the children by another gauge@>=
std::size_t MaskSearch::Tree::winnow(std::size_t count) {
  std::size_t alive = 0;
  for (std::size_t i = 0; i < count; i++) {
    Child child = children[i];
    const auto depth = std::uint8_t(gauges.all[child.gauge].table->at(child.index));
    child.tightest = depth >= child.bound ? child.gauge : child.tightest;
    child.bound = std::max(child.bound, depth);
    children[alive] = child;
    alive += depth <= child.left ? 1 : 0;
  }
  round.stats.lookups += count;
  return alive;
}
void MaskSearch::Tree::announce_next(std::span<const Node> parents, std::size_t count) {
  for (Child &child : std::span(children).first(count)) {
    child.gauge = child.gauge + 1U == gauges.all.size() ? 0 : child.gauge + 1;
    const Gauges::Gauge &gauge = gauges.all[child.gauge];
    const std::uint32_t *values = parents[child.parent].values.data(), stroke = gauge.image[child.stroke];
    std::uint32_t index = 0;
    for (std::size_t d = gauge.first; d < gauge.last; d++)
      index += gauges.digits[d].next[values[d] * width + stroke] * gauges.digits[d].weight;
    announce_read(gauge.table->address(child.index = index));
  }
}

@ A child that every gauge has passed becomes a node, and only then do we move all its eight numbers. It will
soon want their rows of the move tables, which may not be in the nearest caches, so we announce those too.

A bound of zero says only that every coarser goal is reached. That is rare enough for us to replay the moves on
the stickers, and see about the real goal. We want it reached when no moves are left, and not before.

@<Make the survivors into nodes@>=
void MaskSearch::Tree::add(const Node &parent, const Child &child, Agenda<Node> &agenda) const {
  if (child.bound == 0) {
    const Question::Branch &branch = search.question->branches[search.target->branch];
    Permutation cube = branch.repaint * search.target->cube;
    for (int i = 0; i < parent.made; i++) cube = cube * moves.strokes[parent.path[i]].effect;
    if (branch.goal.is_reached(cube * moves.strokes[child.stroke].effect) != (child.left == 0)) return;
  }
  Node &node = agenda.add();
  for (const Gauges::Gauge &gauge : gauges.all)
    for (std::size_t d = gauge.first; d < gauge.last; d++) {
      node.values[d] = gauges.digits[d].next[parent.values[d] * width + gauge.image[child.stroke]];
      const std::uint32_t *row = gauges.digits[d].next + node.values[d] * width;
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

@ A round of no moves has no children to judge, so it judges the root. In the first round with an exact table,
every node that survives leads to a solution, so we follow one at a time.

@<Run a round@>=
void MaskSearch::run(Round &round) const {
  if (least > round.length || (round.length == 0 && !question->last_adjustment(*target, {}))) return;
  Node start = root;
  start.left = std::uint8_t(round.length);
  Tree tree(*this, round);
  const bool exact = gauges->exact && round.length == least;
  search_round(tree, start, round, exact ? 1 : round_handful);
}

@* Exercises. Every feature of a goal is covered, and all the gauges of some cube are zero. How can the goal
fail to be reached? Think of a pseudo goal.
\answer{With several ends, each gauge may be content with a different one. If one knows the front and back edges
of a pseudo-cross and another the left and right, then the first two may be placed as \alg{D} leaves them, and
the others as \alg{D'} does. Hence the replay in |add|.}

@ If the gauges were tried in another order, which would change: the solutions, the nodes, or the lookups?
\answer{Only the lookups. A child becomes a node if every gauge allows it, whatever the order. The order decides
only how soon a hopeless child is found out.}

@* Not printed. The search is tested with the solver, which finds it its tables.
@(masksearch.h@>=
#pragma once
#include "idastar.h"
#include "planner.h"
namespace cw {
@<Make a gauge ready for use@>@;
@<Declare the search of one target@>@;
}

@
@(masksearch.cpp@>=
#include "masksearch.h"
namespace cw {
@<Gather the gauges, and make the root@>@;
@<Declare the stages of a handful@>@;
@<Try every stroke on the tightest gauge@>@;
@<Winnow the children by another gauge@>@;
@<Make the survivors into nodes@>@;
@<Run a round@>@;
}
