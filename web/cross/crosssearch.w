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
pairs is reached just when $k$ xcrosses are, so we follow the xcross of each slot, and the bound is the
greatest of their depths in the table of \web{xcross}. It is admissible because a sequence that reaches the
target solves each of them. The bare cross is treated as one xcross, in a table that ignores its pair.

Where the tables of \web{complete} are at hand, every two of the slots give a further bound, the depth
of their xxcross, admissible for the same reason. We call two such xcrosses a {\it link}. For the example's
first two layers the four xcrosses have depths 9, 9, 9 and~8, so the search would begin at nine moves. But
the link of \.{FL} and \.{BR} has depth~11, and spares it two rounds. The five goals differ only in the
length of two short lists, of xcrosses and of links.
@^link@>
\figure{1}{The bounds for two, three and four pairs. Each circle is an xcross and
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
xcrosses, and |least| is the greatest of them; |sharpen| takes the trouble to learn
those of its links too. A target that is just one link needs no search, for it
|walks| home as in \web{complete: Walking home}.

@<Declare the search for one target@>=
class CrossSearch {
public:
  CrossSearch(const Bounds &bounds, const Pieces &pieces, Target target);
  bool within(int length, const Job &job, Stats &stats) const;
  bool walks() const { return xcross_count == 2 && link_count == 1; }
  std::optional<Moves> walk(int most, Stats &stats) const { return walk(links[0], most, stats); }
  void sharpen(Stats &stats);
  int least() const { return root.bound; }
  void search(Round &round) const;
private:
  @<Keep the root, its xcrosses and its links@>@;
};

@* The root. The search explores a tree, whose root is the given cube and whose
branches are moves. A {\it node\/} of the tree holds the xcrosses of the cube after
some moves. It remembers its |bound|, and which xcross and which link are the {\it
tightest}, that is, the deepest. A bound of zero means that every xcross is home.

@<Declare a node@>=
static constexpr int longest = 30;
struct Node {
  std::array<XCross, 4> xcrosses;
  MoveMask onward; /* the moves that may follow */
  std::uint8_t made, bound, tightest_xcross, tightest_link;
  std::array<std::uint8_t, 6> link_depths;
  std::array<Move, longest> path;
  void learn(const std::array<std::uint8_t, 6> &known) {
    link_depths = known;
    tightest_link = std::max_element(known.begin(), known.end()) - known.begin();
  }
  bool arrived() const { return bound == 0; }
  Moves moves() const { return Moves(path.begin(), path.begin() + made); }
};

@ A search keeps its root, and what all its nodes have in common. A |Link| is the numbers of two
xcrosses, and the table for their gap.

@<Keep the root, its xcrosses and its links@>=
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
int xcross_count = 0, link_count = 0;
bool sharp = false; /* has |root| links, and does it know their depths? */
Node root{};

@ The root has an xcross for each slot of the target, and |slots[v]| is the slot of xcross~|v|. The bare
cross has no slot, and borrows the xcross of slot~0. The first xcross of a link is that of the slot at
which we stand (\web{xxcross: Stance}).

@<Set up the root@>=
CrossSearch::CrossSearch(const Bounds &bounds, const Pieces &pieces, Target target)
  : depths(bounds.depths) {
  for (int slot = 0; slot < 4; slot++)
    if ((target.slots >> slot & 1) != 0) slots[xcross_count++] = slot;
  xcross_count = std::max(xcross_count, 1);
  for (int v = 0; v < xcross_count; v++) {
    root.xcrosses[v] = Tracker::get().xcross_of(pieces, target.face, slots[v]);
    const int depth = depths->depth_of(root.xcrosses[v]);
    if (depth > root.bound) root.tightest_xcross = v;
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
  const std::array<XCross, 2> xcrosses = {root.xcrosses[link.first], root.xcrosses[link.second]};
  return link.table->walk(xcrosses, slots[link.first], most, *depths, stats);
}
void CrossSearch::sharpen(Stats &stats) {
  std::array<std::uint8_t, 6> known{};
  for (int k = 0; k < link_count; k++) known[k] = walk(links[k], greatest_depth[2], stats).value().size();
  root.learn(known);
  root.bound = std::max(root.bound, known[root.tightest_link]);
  sharp = link_count > 0;
}

@* Waiting for memory. The plain search looks at a node, waits for its bound,
and decides. Here the table is larger than the nearer caches, and the waits add up. But memory can
serve many requests at once, if only we make them before we need the answers.

So \web{idastar: search_round} gives us a |handful| of nodes at a time, and we pass their children
through a series of {\it sieves}, each of which drops the children whose bound, by some table, exceeds
their moves left. A sieve first computes and prefetches the entry of every child, and only then reads them.
The survivors go on the agenda, the stack of nodes that wait their turn.

A larger handful hides more of the waiting. But if its first node leads to the solution, the work on the
others was wasted, and that matters in a short search. These are the thousands of lookups for an average
cube, from \.{make vary-crosssearch SET=handful=1,2,4,8,16}:
\table{#\hfil\quad&&\hfil#\quad}{nodes in a handful&1&2&4&8&16\cr\rule
two pairs, in the back slots&3.46&3.56&3.77&4.18&4.95\cr
any three pairs&331&332&332&333&334\cr}
We take eight. They have a hundred children, which is enough to keep the memory busy
(\web{agenda: A handful at a time}), so a larger handful would only add to the waste.
\figure{2}{An average handful in a search for four pairs, without the complete tables.}

@ Every child meets two sieves. The first is meant to reject most of them cheaply, and it is |try_moves|
unless we have links to consult. The second, |make_nodes|, asks about every xcross.

While the round's opening lasts, a node has just one child, the one that the opening prescribes. The
children of a node are stored from the last to the first, so that the first ends on top of the agenda.

@<Declare the stages of a handful@>=
constexpr int handful = 8;
constexpr bool tightest_first = true;
struct CrossSearch::Tree {
  static constexpr int most_children = handful * move_count;
  struct Child {
    std::uint32_t index; /* in the table of depths */
    std::uint8_t parent, left; /* moves that may still be made */
    Move move;
  };
  Tree(const CrossSearch &owner, Round &present) : search(owner), round(present) {}
  int try_moves(std::span<const Node> parents);
  int consult_links(std::span<const Node> parents);
  void make_nodes(std::span<const Node> parents, int count, Agenda<Node> &agenda);
  void expand(std::span<const Node> parents, Agenda<Node> &agenda) {
    make_nodes(parents, search.sharp ? consult_links(parents) : try_moves(parents), agenda);
  }
  MoveMask moves_from(const Node &node) const {
    return node.made < round.opening.size() ? node.onward & 1U << round.opening[node.made] : node.onward;
  }
  XCross moved(const Node &node, int v, Move move) const {
    return tracker.after(node.xcrosses[v], search.slots[v], move);
  }
  const CrossSearch &search;
  Round &round;
  const Tracker &tracker = Tracker::get();
  std::array<Child, most_children> children;
  std::array<std::array<std::uint8_t, 6>, most_children> link_depths; /* of each child */
};

@ Most nodes that survive do so narrowly, with an xcross whose depth equals the moves left. A child of
such a node survives only if it brings that xcross nearer, and few moves do. So the first sieve moves only
the tightest xcross, and three children in four cost one lookup and never become nodes at all. If it always
moved the first xcross instead, a search for four pairs would make 23 per cent more lookups, and one for
three pairs 11 (\.{make vary-crosssearch SET=tightest\_first=true,false}).

The second loop has no |if|. A processor guesses which way each will go, and loses time when it is
wrong, as here it often would be. So every child is copied down, and the count advances only past those
that stay.

@<Try each move on the tightest xcross@>=
int CrossSearch::Tree::try_moves(std::span<const Node> parents) {
  const DepthTable &table = *search.depths;
  int made = 0, alive = 0;
  for (std::size_t i = 0; i < parents.size(); i++) {
    const Node &parent = parents[i];
    const int v = tightest_first ? parent.tightest_xcross : 0;
    const XCross xcross = parent.xcrosses[v];
    const int slot = search.slots[v], left = round.length - parent.made - 1;
    MoveMask rest = moves_from(parent);
    int at = made += std::popcount(rest);
    for (; rest != 0; rest &= rest - 1) {
      const auto move = static_cast<Move>(std::countr_zero(rest));
      const std::uint32_t index = table.index(tracker.after(xcross, slot, move));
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

@ The second sieve moves all the xcrosses. To find the greatest depth and whose it
is at once, we append the xcross's number to its depth as two low bits. Depth~8 in xcross~2 becomes
$4\cdot8+2=34$; the greatest such number has the greatest depth, and a division takes it apart.
(An entry that the first sieve has just read is not counted as a second lookup.)

@<Make the survivors into nodes@>=
void CrossSearch::Tree::make_nodes(std::span<const Node> parents, int count, Agenda<Node> &agenda) {
  const DepthTable &table = *search.depths;
  const int xcross_count = search.xcross_count;
  std::array<std::array<std::uint32_t, 4>, most_children> index;
  std::array<std::array<XCross, 4>, most_children> xcrosses;
  for (int i = 0; i < count; i++)
    for (int v = 0; v < xcross_count; v++) {
      xcrosses[i][v] = moved(parents[children[i].parent], v, children[i].move);
      index[i][v] = table.index(xcrosses[i][v]);
      table.prefetch(index[i][v]);
    }
  for (int i = 0; i < count; i++) {
    int worst = 0;
    for (int v = 0; v < xcross_count; v++) worst = std::max(worst, 4 * table.at(index[i][v]) + v);
    const Child child = children[i];
    if (worst / 4 > child.left) continue;
    Node &node = agenda.add() = parents[child.parent];
    node.xcrosses = xcrosses[i];
    node.path[node.made++] = child.move;
    node.bound = worst / 4;
    node.tightest_xcross = worst % 4;
    node.onward = moves_after(child.move);
    if (search.sharp) node.learn(link_depths[i]);
  }
  round.stats.lookups += std::uint64_t{1} * count * (search.sharp ? xcross_count : xcross_count - 1);
}

@ A link is never nearer to home than its two xcrosses, so it rejects every child that they would.
When we have links we therefore go to them at once. They leave the second sieve little to do but to make
the nodes, and to notice when one is home.

Links are strong. They cut the average search for four pairs from 20 million lookups
(\.{make bench-crosssearch}) to 106,000 (\.{make bench-crosses}, on the same cubes).

@<Consult the complete tables@>=
int CrossSearch::Tree::consult_links(std::span<const Node> parents) {
  int count = 0;
  for (std::size_t i = 0; i < parents.size(); i++) {
    const auto left = static_cast<std::uint8_t>(round.length - parents[i].made - 1);
    for (Move move = move_count; move-- > 0;) {
      if ((moves_from(parents[i]) >> move & 1) == 0) continue;
      link_depths[count] = parents[i].link_depths;
      children[count++] = Child{0, static_cast<std::uint8_t>(i), left, move};
    }
  }
  round.stats.nodes += count;
  for (int turn = 0; turn < search.link_count; turn++) @<Keep the children that pass one more link@>@;
  return count;
}

@ Every child takes the links in its own order, beginning with its parent's tightest, which is the
likeliest to reject it. It starts with its parent's depth in each link, and so the two bits in the table
are enough to tell its own, by \web{complete: depth_beside}.

@<Keep the children that pass one more link@>= {
  const auto link_for = [&](int i) {
    return ((tightest_first ? parents[children[i].parent].tightest_link : 0) + turn) % search.link_count;
  };
  std::array<std::uint64_t, most_children> state;
  for (int i = 0; i < count; i++) {
    const Node &parent = parents[children[i].parent];
    const Link &link = search.links[link_for(i)];
    state[i] = link.table->locate(moved(parent, link.first, children[i].move),
                                  moved(parent, link.second, children[i].move));
    link.table->prefetch(state[i]);
  }
  int alive = 0;
  for (int i = 0; i < count; i++) {
    const int k = link_for(i);
    link_depths[i][k] = search.links[k].table->depth_beside(state[i], link_depths[i][k]);
    if (link_depths[i][k] > children[i].left) continue;
    link_depths[alive] = link_depths[i];
    children[alive++] = children[i];
  }
  round.stats.lookups += count;
  count = alive;
}

@ A |Round| says how long the solutions may be, and has a visitor to be shown them. Ours shows every
sequence of {\it at most\/} that length that reaches the target, and does not go on from there.

With one xcross the bound is |exact|. In the round of that very length every node that survives leads to a
solution, so the first will do, and we take them one at a time.

@<Search a round@>=
void CrossSearch::search(Round &round) const {
  Node start = root;
  start.onward = all_moves;
  Tree tree(*this, round);
  const bool exact = xcross_count == 1 && start.bound == round.length;
  if (start.bound <= round.length) search_round(tree, start, round, exact ? 1 : handful);
}

@ So to know whether a target is within a given length we need not deepen. Often we need not search
at all. With one xcross the bound is exact. With two, and their complete table, we can walk.

@<Ask whether a target is within reach@>=
bool CrossSearch::within(int length, const Job &job, Stats &stats) const {
  stats.lookups += xcross_count;
  if (root.bound > length || xcross_count == 1) return root.bound <= length;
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

@* Testing. The plain search is the referee, and not only of the depth. Up to two moves beyond the
optimum, the list that we get from |solve| must hold exactly those sequences of the plain search that do
not overshoot, once each, shortest first. (To |wander| is to make so many random moves from home.)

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

@ The figures of this chapter come from one benchmark, which solves the same random cubes for each
goal, on one thread and with the xcross table alone. Its arguments are the number of pairs, the slots
allowed and the number of colours.

@<Count the lookups for each goal@>=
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
  state.counters["lookups"] = benchmark::Counter(stats.lookups, benchmark::Counter::kAvgIterations);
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

@ In figure~2 eight nodes go in and eight come out, although the search grows thirteenfold with each
round. Is that a coincidence?
\answer{No. In a round that fails, every node that is made is later expanded, and every node but the root was
made. So the average node has almost exactly one surviving child, however good the bounds are. Nodes near
the root have many, and those at which a branch dies have none.}

@* Not printed.

@(crosssearch.h@>=
#pragma once
#include "complete.h"
#include "idastar.h"
namespace cw {
@<Declare the bounds and the solver@>@;
@<Declare the search for one target@>@;
}

@
@(crosssearch.cpp@>=
#include "crosssearch.h"
#include <algorithm>
namespace cw {
@<Set up the root@>@;
@<Learn the exact depths at the root@>@;
@<Declare the stages of a handful@>@;
@<Try each move on the tightest xcross@>@;
@<Make the survivors into nodes@>@;
@<Consult the complete tables@>@;
@<Search a round@>@;
@<Ask whether a target is within reach@>@;
namespace {
@<Pose the goal as a problem@>@;
}
@<Solve a cross@>@;
}

@ The plain search is too slow for three pairs of a random cube, so those cubes are made by nine moves.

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
@<Test the lists of solutions@>@;

// The best over a goal must be the best of its targets, taken singly.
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

// Asking for a second solution drives this search to 13 moves, where the threads share it.
TEST(crosssearch, threads_change_nothing) {
  const Cube cube = cube_of(plain_moves("R U F' D2 L B' U2 R' F L2 D B"));
  Job job = on_threads(3);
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

@ Searching confirms the walk of \web{complete}, and the answers shown at the start.

@(crosssearch_test.cpp@>=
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

@
@(crosssearch_bench.cpp@>=
#include "crosssearch.h"
#include <benchmark/benchmark.h>
using namespace cw;
@<Count the lookups for each goal@>@;
