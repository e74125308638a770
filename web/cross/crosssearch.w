@i prelude.w
\chapter{crosssearch}{One search for five goals}
\after{idastar complete}

@* Purpose. This chapter finds the shortest ways to any goal of \web{slots: CrossGoal}:
\begintt
Bounds bounds{&xcross_table};
solve_cross(bounds, cube, goal, Listing{.count = 5}, job, stats,
            [&](const CrossSolution &found) { ... });
\endtt
For our example, \example, the first answers with a white cross are these, each
after the rotation \alg{z2}:
\table{#\hfil\quad&#\hfil\quad&\hfil#\quad&#\hfil}{goal&slots&moves&\cr\rule
cross&&6&\alg{D B D2 R B2 D}\cr
xcross&\.{BR}&8&\alg{F' B U2 F2 R' D' F' B'}\cr
xxcross&\.{FR FL}&10&\alg{R F B' U R D2 F' U R L2}\cr
xxxcross&\.{FR FL BR}&11&\alg{D R2 D F2 B R2 F' D2 R' D B'}\cr
f2l&all&13&\alg{D R2 D F2 B R2 F' D2 R' D B2 U' B}\cr}

The method is the IDA* of \web{idastar}; we have only to supply the bounds. A target with $k$
pairs is reached just when $k$ xcrosses are, so we keep a view for each slot, and
the bound is the greatest of their depths in the table of \web{xcross}. It is
admissible because a sequence that reaches the target solves each of those
xcrosses. The bare cross is one view, looked up in its own table.

Where the tables of \web{complete} are at hand, every two of the slots give a further bound, the depth
of their xxcross, admissible for the same reason. We call two such views a {\it link}. For the example's
first two layers the four views have depths 9, 9, 9 and~8, so the search would begin at nine moves. But
the link of \.{FL} and \.{BR} has depth~11, and spares it two rounds. The five goals differ only in the
length of two short lists, of views and of links.
@^link@>
\figure{1}{The bounds for two, three and four pairs. Each circle is a view and
each line a link, solid for adjacent slots and dashed for opposite ones.}

@ The |Bounds| are the tables that a search may use. They change how long it
takes but never what it finds, for solutions always come in the same order: by
length, then by target, then as in a dictionary.

@<Declare the bounds and the solver@>=
struct Bounds {
  const DepthTable *depths = nullptr;
  std::array<const CompleteTable *, 3> complete = {}; /* by gap; any may be missing */
};
using CrossSink = std::function<void(const CrossSolution &)>;
void solve_cross(const Bounds &bounds, const Cube &cube, const CrossGoal &goal, const Listing &listing,
                 const Job &job, Stats &stats, const CrossSink &sink);

@ A |CrossSearch| belongs to one cube and one target. It is cheap to make, a
lookup for each slot, because the sampler of \web{exactdepth} will make millions, and asks of each only
whether it is |within| so many moves. At first it knows only the depths of its
views, and |least| is the greatest of them; |sharpen| takes the trouble to learn
those of its links too. A target that is just one link needs no search, for it
|walks| home as in \web{complete: Walking home}.

@<Declare the search for one target@>=
class CrossSearch {
public:
  CrossSearch(const Bounds &bounds, const Pieces &pieces, Target target);
  bool within(int length, const Job &job, Stats &stats) const;
  bool walks() const { return view_count == 2 && link_count == 1; }
  std::optional<Moves> walk(int most, Stats &stats) const { return walk(links[0], most, stats); }
  void sharpen(Stats &stats);
  int least() const { return root.bound; }
  void search(Round &round) const;
private:
  @<Keep the root, its views and its links@>@;
};

@* The root. The search explores a tree, whose root is the given cube and whose
branches are moves. A {\it node\/} of the tree holds the views of the cube after
some moves. It remembers its |bound|, and which view and which link are the {\it
tightest}, that is, the deepest. A bound of zero means that every view is home.

@<Declare a node@>=
static constexpr int longest = 30;
struct Node {
  std::array<View, 4> views;
  MoveMask onward; /* the moves that may follow */
  std::uint8_t made, bound, tightest_view, tightest_link;
  std::array<std::uint8_t, 6> link_depths;
  std::array<Move, longest> path;
  bool arrived() const { return bound == 0; }
  Moves moves() const { return Moves(path.begin(), path.begin() + made); }
};

@ The root has a view for each slot of the target, and |slots[v]| is the slot of view~|v|. The bare
cross has no slot, and borrows the view of slot~0, whose pair its table ignores. A |Link| is the numbers
of two views, and the table for their gap. Its first view is that of the slot at which we stand
(\web{xxcross: Stance}).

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
and decides. Here the table is larger than the nearer caches, and the waits add up. But memory can
serve many requests at once, if only we make them before we need the answers.

So \web{idastar: search_round} gives us nodes sixteen at a time, and we pass their 214 or so
children through a series of {\it sieves}, each of which drops the children whose bound, by some
table, exceeds their moves left. A sieve first computes and prefetches the entry of every
child, and only then reads them. The survivors go on the agenda, the stack of nodes that wait their
turn. A larger handful wastes a few lookups at the end of a search, and hides more of the waiting.
On 30 random cubes, for three pairs, the costs relative to a handful of sixteen were these:
\table{#\hfil\quad&&\hfil#\quad}{nodes in a handful&1&2&4&8&16\cr\rule
lookups&0.991&0.992&0.993&0.995&1\cr
time&2.0&1.4&1.3&1.0&1\cr}
\figure{2}{One handful in a search for four pairs, with the average numbers for five random cubes.}

@<Declare the stages of a handful@>=
struct CrossSearch::Tree {
  static constexpr int most_children = round_handful * move_count;
  struct Child {
    std::uint32_t index; /* in the table of depths */
    std::uint8_t parent, left; /* moves that may still be made */
    Move move;
  };
  Tree(const CrossSearch &owner, Round &present) : search(owner), round(present) {}
  int try_moves(std::span<const Node> parents);
  int make_nodes(std::span<const Node> parents, int count);
  int consult_links(std::span<const Node> parents, int count);
  void expand(std::span<const Node> parents, Agenda<Node> &agenda) {
    int alive = make_nodes(parents, try_moves(parents));
    if (search.sharp) alive = consult_links(parents, alive);
    for (int i = 0; i < alive; i++) agenda.add() = nodes[i];
  }
  const CrossSearch &search;
  Round &round;
  const Tracker &tracker = Tracker::get();
  std::array<Child, most_children> children;
  std::array<Node, most_children> nodes;
};

@ Most nodes that survive do so narrowly, with a view whose depth equals the
moves left. A child of such a node survives only if it brings that view nearer,
and few moves do. So the first sieve moves only the tightest view, and three
children in four cost one lookup and never become nodes at all. If it moved the first view instead, the
second sieve would have 78 survivors to deal with in place of 50, and a search for four pairs would
make 23 per cent more lookups. For three pairs the figure is 10 per cent, and for two it is~4.

A node's children are stored from the last to the first, so that the first ends on top of the agenda. While the
round's opening lasts, a node has just one child, the one that the opening prescribes.

The second loop has no |if|. A processor guesses which way each will go, and loses time when it is
wrong, as here it often would be. So every child is copied down, and the count advances only past those
that stay.

@<Try each move on the tightest view@>=
int CrossSearch::Tree::try_moves(std::span<const Node> parents) {
  const DepthTable &table = *search.depths;
  int made = 0, alive = 0;
  for (std::size_t i = 0; i < parents.size(); i++) {
    const Node &parent = parents[i];
    const View view = parent.views[parent.tightest_view];
    const int slot = search.slots[parent.tightest_view], left = round.length - parent.made - 1;
    MoveMask rest = parent.onward;
    if (parent.made < round.opening.size()) rest &= 1U << round.opening[parent.made];
    int at = made += std::popcount(rest);
    for (; rest != 0; rest &= rest - 1) {
      const auto move = static_cast<Move>(std::countr_zero(rest));
      const std::uint32_t index = table.index(tracker.after(view, slot, move));
      table.prefetch(index);
      children[--at] = Child{index, static_cast<std::uint8_t>(i), static_cast<std::uint8_t>(left), move};
    }
  }
  for (int i = 0; i < made; i++) {
    const Child child = children[i];
    children[alive] = child;
    alive += table.at(child.index) <= child.left;
  }
  round.stats += Stats{static_cast<std::uint64_t>(made), static_cast<std::uint64_t>(made)};
  return alive;
}

@ The second sieve moves all the views. To find the greatest depth and whose it
is in one step, we append the view's number to its depth as two low bits. Depth~8 in view~2 becomes
$4\cdot8+2=34$; the greatest such number has the greatest depth, and a division takes it apart.

@<Make the survivors into nodes@>=
int CrossSearch::Tree::make_nodes(std::span<const Node> parents, int count) {
  const DepthTable &table = *search.depths;
  const int view_count = search.view_count;
  std::array<std::array<std::uint32_t, 4>, most_children> index;
  std::array<std::array<View, 4>, most_children> views;
  for (int i = 0; i < count; i++)
    for (int v = 0; v < view_count; v++) {
      views[i][v] = tracker.after(parents[children[i].parent].views[v], search.slots[v], children[i].move);
      index[i][v] = table.index(views[i][v]);
      table.prefetch(index[i][v]);
    }
  int alive = 0;
  for (int i = 0; i < count; i++) {
    int worst = 0;
    for (int v = 0; v < view_count; v++) worst = std::max(worst, 4 * table.at(index[i][v]) + v);
    if (worst / 4 > children[i].left) continue;
    const Child child = children[alive] = children[i];
    Node &node = nodes[alive++] = parents[child.parent];
    node.views = views[i];
    node.path[node.made++] = child.move;
    node.bound = worst / 4;
    node.tightest_view = worst % 4;
    node.onward = moves_after(child.move);
  }
  round.stats.lookups += std::uint64_t{1} * count * (view_count - 1);
  return alive;
}

@ The complete tables are dearer, so they come last. There is a sieve for each link, and every
node takes them in its own order, beginning with its parent's tightest, which is the likeliest to reject
it. The node still holds its parent's depth in each link, and so the two bits in the
table are enough to tell its own, by \web{complete: depth_beside}.

Links are strong. On five random cubes they cut a search for four pairs from 22 million lookups to
330,000, of which 99,000 are in the complete tables. To begin with the tightest link saves a tenth of those.

@<Consult the complete tables@>=
int CrossSearch::Tree::consult_links(std::span<const Node> parents, int count) {
  std::array<std::uint64_t, most_children> state;
  for (int turn = 0; turn < search.link_count; turn++) {
    const auto link_for = [&](int i) {
      return (parents[children[i].parent].tightest_link + turn) % search.link_count;
    };
    for (int i = 0; i < count; i++) {
      const Link &link = search.links[link_for(i)];
      state[i] = link.table->locate(nodes[i].views[link.first], nodes[i].views[link.second]);
      link.table->prefetch(state[i]);
    }
    int alive = 0;
    for (int i = 0; i < count; i++) {
      const int k = link_for(i);
      const int depth = search.links[k].table->depth_beside(state[i], nodes[i].link_depths[k]);
      if (depth > children[i].left) continue;
      children[alive] = children[i];
      Node &node = nodes[alive++] = nodes[i];
      node.link_depths[k] = depth;
      if (turn == 0 || depth > node.link_depths[node.tightest_link]) node.tightest_link = k;
    }
    round.stats.lookups += count;
    count = alive;
  }
  return count;
}

@ A |Round| says how long the solutions may be, and has a visitor to be shown them. Ours shows every
sequence of {\it at most\/} that length that reaches the target, and does not go on from there.

@<Search a round@>=
void CrossSearch::search(Round &round) const {
  Node start = root;
  start.onward = all_moves;
  Tree tree(*this, round);
  if (start.bound <= round.length) search_round(tree, start, round);
}

@ So to know whether a target is within a given length we need not deepen. Often we need not search
at all. With one view the bound is exact. With two, and their complete table, we can walk.

@<Ask whether a target is within reach@>=
bool CrossSearch::within(int length, const Job &job, Stats &stats) const {
  stats.lookups += view_count;
  if (root.bound > length || view_count == 1) return root.bound <= length;
  if (walks()) return walk(length, stats).has_value();
  bool found = false;
  Round round = {length, {}, job, Poller([&] { job.check(); return true; }),
                 [&](const Moves &) { found = true; return false; }};
  search(round);
  stats += round.stats;
  return found;
}

@* Many targets, many answers. A goal may have 36 targets, and we keep a search for each. The shorter
solutions that a round meets have been seen by earlier rounds, and are ignored.

@<Pose the goal as a problem@>=
struct CrossProblem : Problem {
  const Cube &cube;
  const CrossGoal &goal;
  std::vector<Target> targets = targets_of(goal);
  std::vector<CrossSearch> searches;
  CrossProblem(const Bounds &bounds, const Cube &start, const CrossGoal &asked) : cube(start), goal(asked) {
    const Pieces pieces = pieces_of(cube);
    searches.reserve(targets.size());
    for (const Target &target : targets) searches.emplace_back(bounds, pieces, target);
    name = name_of_goal(goal.pairs);
    choices = move_count;
  }
  void search(std::size_t t, Round &round) const override {
    const std::function<bool(const Moves &)> visit = std::move(round.visit);
    round.visit = [&](const Moves &moves) { return int(moves.size()) < round.length || visit(moves); };
    searches[t].search(round);
  }
  @<Say whether a solution is new@>@;
};

@ No two sequences of a round differ only in the order of commuting turns, since
|moves_after| allows one order. But a sequence may overshoot (\web{slots: overshoots}), by passing another
target on its way; and it may fill more slots than were asked for, and so turn up
under two targets. We keep it under the first.

@<Say whether a solution is new@>=
bool is_new(std::size_t t, const Moves &moves) const override {
  const Cube start = held(cube, targets[t].face), end = start * cube_of(moves);
  for (std::size_t u = 0; u < t; u++)
    if (targets[u].face == targets[t].face && reaches(end, targets[u].slots, goal.pairs)) return false;
  return !overshoots(start, moves, goal.slots, goal.pairs);
}

@ Every answer is replayed on the whole cube before it is passed on. No cube is more than 20 moves from
solved, and no one has the patience to list all the solutions that long; so 30 serves as ``no limit.''

@<Solve a cross@>=
void solve_cross(const Bounds &bounds, const Cube &cube, const CrossGoal &goal, const Listing &listing,
                 const Job &job, Stats &stats, const CrossSink &sink) {
  CrossProblem problem(bounds, cube, goal);
  const int most = std::min(listing.max_length.value_or(30), 30);
  const Sink checked = [&](std::size_t t, const Moves &moves, int) {
    const Target &target = problem.targets[t];
    if (!reaches(held(cube, target.face) * cube_of(moves), target.slots, goal.pairs))
      throw Failure(Code::internal, "a solution failed when it was replayed");
    sink(CrossSolution{target.face, target.slots, moves});
  };
  if (listing.count == 1 && !listing.whole_lengths &&
      std::all_of(problem.searches.begin(), problem.searches.end(), std::mem_fn(&CrossSearch::walks)))
    @<Walk every target, and return if any gets home@>
  else @<Deepen, and return if anything is found@>
  throw Failure(Code::no_solution, "no " + std::string(problem.name) + " of at most " +
                std::to_string(most) + " moves: none exists");
}

@ When one answer is wanted and every target is an xxcross with its complete
table, there is no search. Each walk need only beat the best so far, and most
give up at once.

@<Walk every target, and return if any gets home@>= {
  std::optional<Moves> best;
  std::size_t winner = 0;
  for (std::size_t t = 0; t < problem.targets.size(); t++) {
    const int limit = best ? static_cast<int>(best->size()) - 1 : most;
    if (problem.searches[t].least() > limit) continue;
    const std::optional<Moves> moves = problem.searches[t].walk(limit, stats);
    if (!moves) continue;
    best = moves;
    winner = t;
  }
  if (best) return checked(winner, *best, 0);
}

@ A colour whose goal is already reached is |finished| with one answer, the
empty one, for any other would overshoot.

@<Deepen, and return if anything is found@>= {
  std::array<bool, 6> finished{};
  for (std::size_t t = 0; t < problem.targets.size(); t++) {
    problem.searches[t].sharpen(stats);
    if (problem.searches[t].least() == 0) finished[problem.targets[t].face] = true;
  }
  problem.ranges.reserve(problem.targets.size());
  for (std::size_t t = 0; t < problem.targets.size(); t++)
    problem.ranges.push_back({problem.searches[t].least(), finished[problem.targets[t].face] ? 0 : most});
  if (deepen(problem, listing, job, stats, checked) > 0) return;
}

@* The files. The header offers whole goals, and single targets for the sampler.

@(crosssearch.h@>=
#pragma once
#include "complete.h"
#include "idastar.h"
namespace cw {
@<Declare the bounds and the solver@>@;
@<Declare the search for one target@>@;
}

@ A search keeps its root, the slot of each view, and the two views and the table of each link.

@<Keep the root, its views and its links@>=
@<Declare a node@>@;
struct Tree;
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

@ The implementation has two halves: the search for one target, and the
gathering of answers over many.

@(crosssearch.cpp@>=
#include "crosssearch.h"
#include <algorithm>
namespace cw {
@<Set up the root@>@;
@<Learn the exact depths at the root@>@;
@<Declare the stages of a handful@>@;
@<Try each move on the tightest view@>@;
@<Make the survivors into nodes@>@;
@<Consult the complete tables@>@;
@<Search a round@>@;
@<Ask whether a target is within reach@>@;
namespace {
@<Pose the goal as a problem@>@;
}
@<Solve a cross@>@;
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
                                        const Listing &listing = {}, const Job &job = Job()) {
  static const DepthTable cross = DepthTable::cross(Job()), xcross = DepthTable::xcross(Store(), Job());
  Stats stats;
  std::vector<CrossSolution> all;
  solve_cross(Bounds{goal.pairs == 0 ? &cross : &xcross}, cube, goal, listing, job, stats,
              [&](const CrossSolution &found) { all.push_back(found); });
  return all;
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
    for (int face = 0; face < 6; face++) each.push_back(solve(cube, {2, {face}, any_slots})[0].moves.size());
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
    for (const CrossSolution &found : solve(cube, {1, {3}, opposite_slots}, {99999, depth + 2})) {
      EXPECT_EQ(expected.erase(found.moves), 1U);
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
  EXPECT_EQ(solve(cube, CrossGoal(), {1, 6}).size(), 1U);
  EXPECT_THROW(solve(cube, CrossGoal(), {1, 5}), Failure);
  Job late;
  late.deadline = Clock::now();
  EXPECT_THROW(solve(cube, {4, {0}, any_slots}, {}, late), Failure);
}

@ The walk of \web{complete: Walking home} was worked on a table too large for a quick test. But its
depths, and so its codes, can be found by searching. Here are the 18 neighbours of its first state.

@<Test the example@>=
TEST(crosssearch, confirms_the_walk_of_the_example) {
  const Cube cube = held(cube_of(plain_moves(example_scramble)), 0);
  const CrossGoal goal{2, {3}, adjacent_slots};
  EXPECT_EQ(text_of(solve(cube, goal).at(0).moves), "F U2 B' R U D R2 F' U' B'");
  std::array<Moves, 4> by_code;
  for (Move move = 0; move < move_count; move++)
    by_code[code_of(static_cast<int>(solve(cube * cube_of(move), goal).at(0).moves.size()))].push_back(move);
  EXPECT_EQ(text_of(by_code[1]), "F");
  EXPECT_EQ(by_code[2].size(), 13U);
  EXPECT_EQ(text_of(by_code[3]), "U' R L L'");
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
the slots allowed and the number of colours. \web{crosses: Timing} times the same work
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
  while (state.KeepRunning())
    solve_cross(Bounds{&table}, random_cube(random), goal, Listing(), Job(), stats,
                [](const CrossSolution &) {});
  state.counters["nodes"] = benchmark::Counter(stats.nodes, benchmark::Counter::kAvgIterations);
}
BENCHMARK(search)->Args({1, any_slots, 1})->Iterations(100000)->Unit(benchmark::kMicrosecond);
BENCHMARK(search)->Args({2, adjacent_slots, 1})->Iterations(10000)->Unit(benchmark::kMicrosecond);
BENCHMARK(search)->Args({2, any_slots, 6})->Iterations(3000)->Unit(benchmark::kMicrosecond);
BENCHMARK(search)->Args({3, any_slots, 1})->Iterations(200)->Unit(benchmark::kMillisecond);
BENCHMARK(search)->Args({4, any_slots, 1})->Iterations(20)->Unit(benchmark::kMillisecond);

@* Exercises. The example's four white xcrosses have depths 9, 9, 9 and~8, and its first two layers
take 13 moves. Without the complete tables, which rounds are made? Could we start at $9+9+9+8$?
\answer{The bound at the root is~9, so the rounds are those of 9, 10, 11, 12 and 13 moves. The sum
is no bound, as 13 shows: all four xcrosses contain the same cross, and one move can serve them
all.}

@ In figure~2 sixteen nodes go in and sixteen come out, although the search grows thirteenfold with each
round. Is that a coincidence?
\answer{No. In a round that fails, every node that is made is later expanded, and every node but the root was
made. So the average node has almost exactly one surviving child, however good the bounds are. Nodes near
the root have many, and those at which a branch dies have none.}

@* Index.
