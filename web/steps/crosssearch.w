@i prelude.w
\chapter{crosssearch}{One search for five goals}

@* Purpose. This chapter finds the shortest ways to any goal of \web{slots}:
\begintt
Bounds bounds{&xcross_table};
CrossWish wish{.count = 5};
for (auto &found : solve_cross(bounds, cube, goal, wish, job, stats)) ...
\endtt
For our example, \example, the first answers with a white cross are these, each
after the rotation \alg{z2}:
\table{#\hfil\quad&#\hfil\quad&\hfil#\quad&#\hfil}{goal&slots&moves&\cr\rule
cross&&6&\alg{D B D2 R B2 D}\cr
xcross&\.{BR}&8&\alg{F' B U2 F2 R' D' F' B'}\cr
xxcross&\.{FR FL}&10&\alg{R F B' U R D2 F' U R L2}\cr
xxxcross&\.{FR FL BR}&11&\alg{D R2 D F2 B R2 F' D2 R' D B'}\cr
f2l&all&13&\alg{D R2 D F2 B R2 F' D2 R' D B2 U' B}\cr}

The method is the iterative deepening of \web{plaincross}. A target with $k$
pairs is reached just when $k$ xcrosses are, so we keep a view for each slot, and
the bound is the greatest of their depths in the table of \web{xcross}. It is
admissible because a sequence that reaches the target solves each of those
xcrosses. The bare cross is one view, looked up in its own table. Where the
tables of \web{complete} are at hand, every two of the slots give a further bound,
admissible for the same reason. We call two such views a {\it link}. Thus the
five goals differ only in the length of two short lists, of views and of links.
\figure{1}{The bounds for two, three and four pairs. Each circle is a view and
each line a link, solid for adjacent slots and dashed for opposite ones.}

@ The |Bounds| are the tables that a search may use. They change how long it
takes but never what it finds, for solutions always come in the same order: by
length, then by target, then as in a dictionary.

@(crosssearch.h@>=
#pragma once
#include "complete.h"
namespace cw {
struct Bounds {
  const DepthTable *depths = nullptr;
  std::array<const CompleteTable *, 3> complete = {}; /* by gap; any may be missing */
};
struct CrossWish {
  int count = 1;
  bool each = false; /* |count| solutions for each face */
  std::optional<int> max_length = {};
};
std::vector<CrossSolution> solve_cross(const Bounds &bounds, const Cube &cube,
  const CrossGoal &goal, const CrossWish &wish, const Job &job, Stats &stats);
@<Declare the search for one target@>@;
}

@ A |CrossSearch| belongs to one cube and one target. It is cheap to make, a
lookup for each slot, because the sampler makes millions and asks of each only
whether it is |within| so many moves. At first it knows only the depths of its
views, and |least| is the greatest of them; |sharpen| takes the trouble to learn
those of its links too. A target that is just one link needs no search, for it
|walks| home as in \web{complete}.

@<Declare the search for one target@>=
class CrossSearch {
public:
  using Visitor = std::function<bool(const Moves &)>; /* says whether to stop */
  CrossSearch(const Bounds &bounds, const Pieces &pieces, Target target);
  bool within(int length, const Job &job, Stats &stats) const;
  bool walks() const { return view_count == 2 && link_count == 1; }
  std::optional<Moves> walk(int most, Stats &stats) const { return walk(links[0], most, stats); }
  void sharpen(Stats &stats);
  int least() const { return root.bound; }
  @<Declare a node and a round@>@;
private:
  struct Link {
    int first, second;
    const CompleteTable *table;
  };
  std::optional<Moves> walk(const Link &link, int most, Stats &stats) const;
  const DepthTable *depths;
  std::array<int, 4> slots{};
  std::array<Link, 6> links;
  int view_count = 0, link_count = 0;
  bool sharp = false; /* does |root| know the depths of its links? */
  Node root{};
};

@ The implementation has two halves: the search for one target, and the
gathering of answers over many.

@(crosssearch.cpp@>=
#include "crosssearch.h"
#include <algorithm>
#include <atomic>
#include "parallel.h"
namespace cw {
@<Set up the root@>@;
@<Learn the exact depths at the root@>@;
@<Go down the tree, a batch at a time@>@;
@<Try each move on the tightest view@>@;
@<Make the survivors into nodes@>@;
@<Consult the complete tables@>@;
@<Ask whether a target is within reach@>@;
namespace {
@<Gather the answers for one goal@>@;
}
@<Solve for all the faces, or for each@>@;
}

@* The root. The search explores a tree, whose root is the given cube and whose
branches are moves. A {\it node\/} of the tree holds the views of the cube after
some moves. It remembers its |bound|, and which view and which link are the {\it
tightest}, that is, the deepest. Following |parent| back to the root spells out
the moves.

A |Round| is one pass of the iterative deepening. It calls its visitor with each
sequence of at most |length| moves that reaches the target, and does not go on
from there. Now and then it calls |pause|, so that its owner can report progress
or call it off.

@<Declare a node and a round@>=
struct Node {
  std::array<View, 4> views;
  const Node *parent;
  MoveMask onward; /* the moves that may follow */
  Move move;
  std::uint8_t bound, tightest_view, tightest_link;
  std::array<std::uint8_t, 6> link_depths;
};
struct Round {
  const CrossSearch &search;
  int length;
  const Visitor &visit;
  const std::function<bool(std::uint64_t)> &pause; /* is told the nodes; says whether to stop */
  Stats stats = {};
  std::uint64_t batches = 0;
  bool run(MoveMask first);
  bool descend(Node *nodes, int count, int left);
  @<Declare the stages of a batch@>@;
};

@ The root has a view for each slot of the target. The bare cross has none, and
borrows that of slot~0, whose pair its table ignores. A link takes its two views
in the order that their stance prescribes.

@<Set up the root@>=
CrossSearch::CrossSearch(const Bounds &bounds, const Pieces &pieces, Target target)
  : depths(bounds.depths) {
  for (int slot = 0; slot < 4; slot++)
    if ((target.slots >> slot & 1) != 0) slots[view_count++] = slot;
  view_count = std::max(view_count, 1);
  for (int v = 0; v < view_count; v++) {
    root.views[v] = Tracker::get().view(pieces, target.face, slots[v]);
    const int depth = depths->depth_of(root.views[v]);
    if (depth > root.bound) root.tightest_view = v;
    root.bound = std::max<int>(root.bound, depth);
    for (int u = 0; u < v; u++) {
      const Stance stance = stance_of(1 << slots[u] | 1 << slots[v]);
      const CompleteTable *table = bounds.complete[stance.gap];
      if (table == nullptr) continue;
      links[link_count++] = stance.slot == slots[u] ? Link{u, v, table} : Link{v, u, table};
    }
  }
}

@ A complete table gives a depth only to someone who knows a neighbour's. So
before a search can use its links, it must walk each of them home once. From
then on every node learns from its parent.

@<Learn the exact depths at the root@>=
std::optional<Moves> CrossSearch::walk(const Link &link, int most, Stats &stats) const {
  const std::array<View, 2> views = {root.views[link.first], root.views[link.second]};
  return link.table->walk(views, slots[link.first], most, *depths, stats);
}
void CrossSearch::sharpen(Stats &stats) {
  for (int k = 0; k < link_count; k++) {
    root.link_depths[k] = walk(links[k], greatest_depth[2], stats).value().size();
    if (root.link_depths[k] > root.link_depths[root.tightest_link]) root.tightest_link = k;
    root.bound = std::max(root.bound, root.link_depths[k]);
  }
  sharp = true;
}

@* Waiting for memory. The plain search looks at a node, waits for its bound,
and decides. Here the table is larger than the caches, and the wait would be ten
times the work. But memory can serve many requests at once, if only we make them
before we need the answers.

So we take nodes sixteen at a time, and pass their 216 or so children through a
series of sieves. Each sieve first computes and prefetches the entry of every
child, and only then reads them. The survivors are the next level, and are taken
sixteen at a time in their turn. The order of the nodes within each level is the
dictionary's, just as if we had gone one by one; the only waste is the rest of a
batch when an early member leads to the last solution wanted.
\figure{2}{One batch in a search for four pairs, with typical numbers.}

@<Declare the stages of a batch@>=
static constexpr int batch_size = 16, most_children = batch_size * move_count;
struct Child {
  std::uint32_t index; /* in the table of depths */
  std::uint8_t parent;
  Move move;
};
int try_moves(const Node *nodes, int count, int left, Child *children);
int make_nodes(const Node *parents, const Child *children, int count, int left, Node *nodes);
int consult_links(Node *nodes, int count, int left);

@ All the |nodes| given to |descend| have a bound of at most |left|, the number
of moves still to be made. A bound of zero means that every view is home. So we
first report the nodes that have arrived, and then send each batch through the
sieves and descend into what comes out. The result says whether to stop.

@<Go down the tree, a batch at a time@>=
bool CrossSearch::Round::run(MoveMask first) {
  Node start = search.root;
  start.onward = first;
  return start.bound <= length && descend(&start, 1, length);
}
bool CrossSearch::Round::descend(Node *nodes, int count, int left) {
  for (int i = 0; i < count; i++)
    if (nodes[i].bound == 0) @<Show the path of |nodes[i]| to the visitor@>@;
  std::array<Child, most_children> children;
  std::array<Node, most_children> next;
  for (int first = 0; first < count && left > 0; first += batch_size) {
    if (++batches % 256 == 0 && pause(stats.nodes)) return true;
    const Node *batch = nodes + first;
    int alive = try_moves(batch, std::min(batch_size, count - first), left - 1, children.data());
    alive = make_nodes(batch, children.data(), alive, left - 1, next.data());
    if (search.sharp) alive = consult_links(next.data(), alive, left - 1);
    if (alive > 0 && descend(next.data(), alive, left - 1)) return true;
  }
  return false;
}

@ The ancestors of a node are all still there, in the arrays of the calls above
us, so we can read its moves off backwards. A node that has arrived is allowed
no children.

@<Show the path of |nodes[i]| to the visitor@>= {
  Moves moves;
  for (const Node *node = nodes + i; node->parent != nullptr; node = node->parent)
    moves.push_back(node->move);
  std::reverse(moves.begin(), moves.end());
  if (visit(moves)) return true;
  nodes[i].onward = 0;
}

@ Most nodes that survive do so narrowly, with a view whose depth equals the
moves left. A child of such a node survives only if it brings that view nearer,
and few moves do. So the first sieve moves only the tightest view, and three
children in four cost one lookup and never become nodes at all.

The second loop has no branch, since no processor could predict it: every child
is copied down, and the count advances only past those that stay.

@<Try each move on the tightest view@>=
int CrossSearch::Round::try_moves(const Node *nodes, int count, int left, Child *children) {
  const Tracker &tracker = Tracker::get();
  const DepthTable &table = *search.depths;
  int made = 0, alive = 0;
  for (int i = 0; i < count; i++) {
    const View view = nodes[i].views[nodes[i].tightest_view];
    const int slot = search.slots[nodes[i].tightest_view];
    for (MoveMask rest = nodes[i].onward; rest != 0; rest &= rest - 1) {
      const auto move = static_cast<Move>(std::countr_zero(rest));
      const std::uint32_t index = table.index(tracker.after(view, slot, move));
      table.prefetch(index);
      children[made++] = Child{index, static_cast<std::uint8_t>(i), move};
    }
  }
  for (int i = 0; i < made; i++) {
    const Child child = children[i];
    children[alive] = child;
    alive += table.at(child.index) <= left;
  }
  stats.nodes += made;
  stats.lookups += made;
  return alive;
}

@ The second sieve moves all the views. To find the greatest depth and whose it
is in one step, we append the view's number to its depth as two low bits.

@<Make the survivors into nodes@>=
int CrossSearch::Round::make_nodes(const Node *parents, const Child *children, int count,
                                   int left, Node *nodes) {
  const Tracker &tracker = Tracker::get();
  const DepthTable &table = *search.depths;
  std::array<std::array<std::uint32_t, 4>, most_children> index;
  for (int i = 0; i < count; i++) {
    Node &node = nodes[i];
    node.parent = parents + children[i].parent;
    node.move = children[i].move;
    for (int v = 0; v < search.view_count; v++) {
      node.views[v] = tracker.after(node.parent->views[v], search.slots[v], node.move);
      index[i][v] = table.index(node.views[v]);
      table.prefetch(index[i][v]);
    }
  }
  int alive = 0;
  for (int i = 0; i < count; i++) {
    int worst = 0;
    for (int v = 0; v < search.view_count; v++) worst = std::max(worst, 4 * table.at(index[i][v]) + v);
    if (worst / 4 > left) continue;
    Node &node = nodes[alive++] = nodes[i];
    node.bound = worst / 4;
    node.tightest_view = worst % 4;
    node.onward = moves_after(node.move);
  }
  stats.lookups += std::uint64_t{1} * count * (search.view_count - 1);
  return alive;
}

@ The complete tables are dearer, so they come last, and are a sieve each. Every
node begins with its parent's tightest link, which is the likeliest to reject
it. The parent knows its own depth in each link, and so the two bits in the
table are enough to tell the child's.

@<Consult the complete tables@>=
int CrossSearch::Round::consult_links(Node *nodes, int count, int left) {
  std::array<std::uint64_t, most_children> state;
  for (int turn = 0; turn < search.link_count; turn++) {
    for (int i = 0; i < count; i++) {
      const Link &link = search.links[(nodes[i].parent->tightest_link + turn) % search.link_count];
      state[i] = link.table->locate(nodes[i].views[link.first], nodes[i].views[link.second]);
      link.table->prefetch(state[i]);
    }
    int alive = 0;
    for (int i = 0; i < count; i++) {
      const int k = (nodes[i].parent->tightest_link + turn) % search.link_count;
      const int depth = search.links[k].table->depth_beside(state[i], nodes[i].parent->link_depths[k]);
      if (depth > left) continue;
      Node &node = nodes[alive++] = nodes[i];
      node.link_depths[k] = depth;
      if (turn == 0 || depth > node.link_depths[node.tightest_link]) node.tightest_link = k;
    }
    stats.lookups += count;
    count = alive;
  }
  return count;
}

@ To know whether a target is within a given length we need not deepen: a single
round finds any shorter solution too. Often we need not search at all. With one
view the bound is exact. With two, and their complete table, we can walk.

@<Ask whether a target is within reach@>=
bool CrossSearch::within(int length, const Job &job, Stats &stats) const {
  stats.lookups += view_count;
  if (root.bound > length || view_count == 1) return root.bound <= length;
  if (walks()) return walk(length, stats).has_value();
  const Visitor stop = [](const Moves &) { return true; };
  const std::function<bool(std::uint64_t)> pause = [&](std::uint64_t) {
    job.check();
    return false;
  };
  Round round{*this, length, stop, pause};
  const bool found = round.run(all_moves);
  stats.nodes += round.stats.nodes;
  stats.lookups += round.stats.lookups;
  return found;
}

@* Many targets, many answers. A goal may have 36 targets. We do not solve them
one after another, since the hardest may cost a thousand times the easiest; we
give every target its round of one length before any has a longer. The answers
then come shortest first, whatever their targets. A |Gatherer| holds a search
for each target, and the list of what has been |found|.

@<Gather the answers for one goal@>=
struct Gatherer {
  const Cube &cube;
  const CrossGoal &goal;
  const Job &job;
  Stats &stats;
  std::vector<Target> targets = targets_of(goal);
  std::vector<CrossSearch> searches = {};
  std::vector<CrossSolution> found = {};
  bool is_new(std::size_t t, const Moves &moves) const;
  void add(std::size_t t, const Moves &moves);
  void search(std::size_t t, int length, std::size_t wanted);
  void walk_all(int most);
  void gather(const Bounds &bounds, std::size_t count, int most);
};
@<Judge and record a solution@>@;
@<Run one round, on one thread or several@>@;
@<Walk every target@>@;
@<Deepen until there are enough@>@;

@ Here is the iterative deepening itself: a loop over the lengths, and within it
a loop over the targets. A target sits out the rounds that are shorter than its
bound. A colour whose goal is already reached is |finished| with one answer, the
empty one, for any other would overshoot.

@<Deepen until there are enough@>=
void Gatherer::gather(const Bounds &bounds, std::size_t count, int most) {
  const Pieces pieces = pieces_of(cube);
  searches.reserve(targets.size());
  bool all_walk = count == 1;
  for (const Target &target : targets) {
    searches.emplace_back(bounds, pieces, target);
    all_walk = all_walk && searches.back().walks();
  }
  if (all_walk) return walk_all(most);
  std::array<bool, 6> finished{};
  for (std::size_t t = 0; t < targets.size(); t++) {
    searches[t].sharpen(stats);
    if (searches[t].least() == 0) finished[targets[t].face] = true;
  }
  for (int length = 0; length <= most && found.size() < count; length++)
    for (std::size_t t = 0; t < targets.size() && found.size() < count; t++)
      if (searches[t].least() <= length && (length == 0 || !finished[targets[t].face]))
        search(t, length, count - found.size());
}

@ When one answer is wanted and every target is an xxcross with its complete
table, there is no search. Each walk need only beat the best so far, and most
give up at once.

@<Walk every target@>=
void Gatherer::walk_all(int most) {
  for (std::size_t t = 0; t < targets.size(); t++) {
    if (searches[t].least() > most) continue;
    const std::optional<Moves> moves = searches[t].walk(most, stats);
    if (!moves) continue;
    found.clear();
    add(t, *moves);
    most = static_cast<int>(moves->size()) - 1;
  }
}

@ No two sequences of a round differ only in the order of commuting turns, since
|moves_after| allows one order. But a sequence may overshoot, by passing another
target on its way; and it may fill more slots than were asked for, and so turn up
under two targets. We keep it under the first.

Every answer is replayed on the whole cube before it is recorded.

@<Judge and record a solution@>=
bool Gatherer::is_new(std::size_t t, const Moves &moves) const {
  const Cube start = held(cube, targets[t].face), end = start * cube_of(moves);
  for (std::size_t u = 0; u < t; u++)
    if (targets[u].face == targets[t].face && reaches(end, targets[u].slots, goal.pairs)) return false;
  return !overshoots(start, moves, goal.slots, goal.pairs);
}
void Gatherer::add(std::size_t t, const Moves &moves) {
  const Target &target = targets[t];
  if (!reaches(held(cube, target.face) * cube_of(moves), target.slots, goal.pairs))
    throw Failure(Code::internal, "a solution failed when it was replayed");
  const bool optimal = found.empty() || moves.size() == found[0].moves.size();
  found.push_back(CrossSolution{target.face, target.slots, moves, optimal});
}

@ A round of 13 moves or more takes long enough to be worth sharing. We cut it
into 18 shares by its first move, let each gather solutions of its own, and join
them in order; so the result is the same as on one thread. Once a share has all
that is wanted, the later ones are pointless, and stop at their next pause.

@<Run one round, on one thread or several@>=
void Gatherer::search(std::size_t t, int length, std::size_t wanted) {
  const std::size_t shares = job.threads > 1 && length >= 13 ? move_count : 1;
  std::vector<std::vector<Moves>> lists(shares);
  std::atomic<std::size_t> enough = shares; /* a share that needs no help */
  std::atomic<std::uint64_t> nodes = 0, lookups = 0;
  parallel_for(job, shares, [&](std::size_t share, int worker) {
    if (share > enough) return;
    @<Search one |share| of the round@>@;
  });
  stats.nodes += nodes;
  stats.lookups += lookups;
  for (const std::vector<Moves> &list : lists)
    for (std::size_t i = 0; i < list.size() && wanted > 0; i++, wanted--) add(t, list[i]);
}

@ The visitor ignores the shorter solutions, which earlier rounds have seen. A
pause comes every few hundred microseconds.

@<Search one |share| of the round@>=
const CrossSearch::Visitor visit = [&](const Moves &moves) {
  if (static_cast<int>(moves.size()) == length && is_new(t, moves)) lists[share].push_back(moves);
  return lists[share].size() == wanted;
};
const std::function<bool(std::uint64_t)> pause = [&](std::uint64_t so_far) {
  job.check();
  if (worker == 0) job.report(Progress{name_of_goal(goal.pairs), 0, 0, length, stats.nodes + nodes + so_far});
  return share > enough;
};
CrossSearch::Round round{searches[t], length, visit, pause};
round.run(shares == 1 ? all_moves : 1U << share);
if (lists[share].size() == wanted && share < enough) enough = share;
nodes += round.stats.nodes;
lookups += round.stats.lookups;

@ The public function uses one gatherer for the whole goal, or one for each face
if the caller wants answers for |each|. No cube is more than 20 moves from
solved, and no one has the patience to list all the solutions that long; so 30
serves as ``no limit.''

@<Solve for all the faces, or for each@>=
std::vector<CrossSolution> solve_cross(const Bounds &bounds, const Cube &cube,
    const CrossGoal &goal, const CrossWish &wish, const Job &job, Stats &stats) {
  if (wish.count < 1) throw Failure(Code::usage, "the count must be at least 1");
  const int most = std::min(wish.max_length.value_or(30), 30);
  std::vector<CrossSolution> all;
  for (auto face = goal.faces.begin(); face != goal.faces.end(); ++face) {
    if (std::find(goal.faces.begin(), face, *face) != face) continue;
    const CrossGoal part = wish.each ? CrossGoal{goal.pairs, {*face}, goal.slots} : goal;
    Gatherer gatherer{cube, part, job, stats};
    gatherer.gather(bounds, wish.count, most);
    std::move(gatherer.found.begin(), gatherer.found.end(), std::back_inserter(all));
    if (!wish.each) break;
  }
  if (all.empty())
    throw Failure(Code::no_solution, "no " + std::string(name_of_goal(goal.pairs)) + " of at most " +
                  std::to_string(most) + " moves: none exists");
  return all;
}

@* Testing. The plain search is the referee. For three and four pairs it is too slow
on random cubes, so those are made by nine moves.

@(crosssearch_test.cpp@>=
#include "crosssearch.h"
#include <gtest/gtest.h>
#include <set>
#include "plaincross.h"
using namespace cw;
static std::vector<CrossSolution> solve(const Cube &cube, const CrossGoal &goal,
                                        const CrossWish &wish = {}, const Job &job = Job()) {
  static const DepthTable cross = DepthTable::cross(Job()), xcross = DepthTable::xcross(Store(), Job());
  Stats stats;
  return solve_cross(Bounds{goal.pairs == 0 ? &cross : &xcross}, cube, goal, wish, job, stats);
}
static Cube wander(int moves, Random &random) {
  Cube cube;
  for (int i = 0; i < moves; i++) cube = cube * cube_of(static_cast<Move>(random.below(18)));
  return cube;
}
TEST(crosssearch, agrees_with_the_plain_search) {
  Random random(1);
  for (SlotSet slots : {0, 8, 9, 10, 13, 15}) {
    const PlainCross plain(slots);
    const int pairs = std::popcount(slots);
    for (int face = 0; face < 6; face++) {
      const Cube cube = wander(pairs < 3 ? 30 : 9, random);
      const int length = static_cast<int>(solve(cube, {pairs, {face}, slots}).at(0).moves.size());
      EXPECT_EQ(length, plain.depth_of(held(cube, face)));
    }
  }
}
@<Test the choice among targets@>@;
@<Test the lists of solutions@>@;
@<Test limits and threads@>@;
@<Test the example@>@;

@ The best over a goal must be the best of its targets, taken singly.

@<Test the choice among targets@>=
TEST(crosssearch, the_best_target_wins) {
  Random random(2);
  const CrossGoal goal{2, {0, 1, 2, 3, 4, 5}, any_slots};
  for (int trial = 0; trial < 10; trial++) {
    const Cube cube = random_cube(random);
    std::vector<std::size_t> best(6, 99), each;
    for (const Target &t : targets_of(goal))
      best[t.face] = std::min(best[t.face], solve(cube, {2, {t.face}, t.slots})[0].moves.size());
    for (const CrossSolution &found : solve(cube, goal, {1, true})) each.push_back(found.moves.size());
    EXPECT_EQ(each, best);
    EXPECT_EQ(solve(cube, goal)[0].moves.size(), *std::min_element(best.begin(), best.end()));
  }
}

@ Up to two moves beyond the optimum, our list must hold exactly those sequences
of the plain search that do not overshoot, once each, shortest first.

@<Test the lists of solutions@>=
TEST(crosssearch, lists_every_sensible_solution_once) {
  Random random(3);
  const std::array<PlainCross, 2> plain = {PlainCross(1), PlainCross(4)};
  for (int trial = 0; trial < 12; trial++) {
    const Cube cube = wander(trial / 2 + 1, random);
    const int depth = std::min(plain[0].depth_of(cube), plain[1].depth_of(cube));
    std::set<Moves> expected;
    for (int length = depth; length <= depth + 2; length++)
      for (const PlainCross &referee : plain)
        for (const Moves &moves : referee.solutions(cube, length))
          if (!overshoots(cube, moves, opposite_slots, 1)) expected.insert(moves);
    std::size_t last = 0;
    for (const CrossSolution &found : solve(cube, {1, {3}, opposite_slots}, {99999, false, depth + 2})) {
      EXPECT_EQ(expected.erase(found.moves), 1U);
      EXPECT_EQ(found.optimal, static_cast<int>(found.moves.size()) == depth);
      EXPECT_LE(std::exchange(last, found.moves.size()), found.moves.size());
    }
    EXPECT_TRUE(expected.empty());
  }
  EXPECT_EQ(solve(Cube(), {2, {0}, any_slots}, {5}).size(), 1U);
}

@ Asking for a second solution drives this search to 13 moves, where the threads
share it.

@<Test limits and threads@>=
TEST(crosssearch, threads_change_nothing) {
  const Cube cube = cube_of(plain_moves("R U F' D2 L B' U2 R' F L2 D B"));
  Job job;
  job.threads = 3;
  const auto alone = solve(cube, {4, {0}, any_slots}, {2}), shared = solve(cube, {4, {0}, any_slots}, {2}, job);
  EXPECT_GE(alone.at(1).moves.size(), 13U);
  EXPECT_EQ(shared.at(0).moves, alone[0].moves);
  EXPECT_EQ(shared.at(1).moves, alone[1].moves);
}
TEST(crosssearch, limits_are_errors) {
  const Cube cube = cube_of(plain_moves(example_scramble));
  EXPECT_EQ(solve(cube, CrossGoal(), {1, false, 6}).size(), 1U);
  EXPECT_THROW(solve(cube, CrossGoal(), {1, false, 5}), Failure);
  Job late;
  late.deadline = Clock::now();
  EXPECT_THROW(solve(cube, {4, {0}, any_slots}, {}, late), Failure);
}

@ These are the answers shown at the start.

@<Test the example@>=
TEST(crosssearch, solves_the_example) {
  const std::array<std::string_view, 5> answers = {"D B D2 R B2 D",
    "F' B U2 F2 R' D' F' B'", "R F B' U R D2 F' U R L2",
    "D R2 D F2 B R2 F' D2 R' D B'", "D R2 D F2 B R2 F' D2 R' D B2 U' B"};
  const std::array<SlotSet, 5> slots = {0, 8, 3, 11, 15};
  const Cube cube = cube_of(plain_moves(example_scramble));
  for (int pairs = 0; pairs <= 4; pairs++) {
    const CrossSolution found = solve(cube, {pairs, {0}, any_slots}).at(0);
    EXPECT_EQ(text_of(found.moves), answers[pairs]);
    EXPECT_EQ(found.slots, slots[pairs]);
  }
}

@* Timing. Each goal is timed on the same stream of random cubes, on one
thread and with the xcross table alone. The arguments are the number of pairs,
the slots allowed and the number of colours. \web{crosses} times the same work
with the complete tables.

@(crosssearch_bench.cpp@>=
#include "crosssearch.h"
#include <benchmark/benchmark.h>
using namespace cw;
static void search(benchmark::State &state) {
  static const DepthTable table = DepthTable::xcross(Store(), Job());
  CrossGoal goal{static_cast<int>(state.range(0)), {0, 1, 2, 3, 4, 5}, static_cast<SlotSet>(state.range(1))};
  goal.faces.resize(state.range(2));
  Random random(1);
  Stats stats;
  while (state.KeepRunning()) solve_cross(Bounds{&table}, random_cube(random), goal, CrossWish(), Job(), stats);
  state.counters["nodes"] = benchmark::Counter(stats.nodes, benchmark::Counter::kAvgIterations);
}
BENCHMARK(search)->Args({1, any_slots, 1})->Iterations(100000)->Unit(benchmark::kMicrosecond);
BENCHMARK(search)->Args({2, adjacent_slots, 1})->Iterations(10000)->Unit(benchmark::kMicrosecond);
BENCHMARK(search)->Args({2, any_slots, 6})->Iterations(3000)->Unit(benchmark::kMicrosecond);
BENCHMARK(search)->Args({3, any_slots, 1})->Iterations(200)->Unit(benchmark::kMillisecond);
BENCHMARK(search)->Args({4, any_slots, 1})->Iterations(20)->Unit(benchmark::kMillisecond);

@* Index.
