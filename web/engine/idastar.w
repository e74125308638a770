\chapter{idastar}{Shortest solutions first}
\after{sweep agenda solutionset}

@* Purpose. Each phase of \web{plaintwophase: Searching} is searched by Richard Korf's
{\it iterative-deepening~A*}, or IDA* \cite{Korf 1985}. Stripped of the cube, it is this.
\begintt
search(position, to_go):
  if the pruning table says that more than to_go moves are needed, return
  if to_go = 0, report the moves made, and return
  for each move m that may follow the last:
    search(position after m, to_go - 1)

for length = 0, 1, 2, ...:  search(start, length)
\endtt
We call the search for one length a {\it round}. Each round costs about thirteen times the one before, so the
early rounds waste little; and the first solution that we meet is a shortest. The recursion has another virtue
that is easy to overlook. It meets the solutions of one length in {\it dictionary order}, the alphabet being the
moves as they are numbered.
@^Korf, Richard Earl@>@^IDA*@>@^round@>

It also has three faults. It waits for memory at every node. It uses one thread. And it aims at one goal,
where a user may be content with any of several. This chapter mends all three without disturbing the order
of the solutions. It does so once for four solvers: those for the $2\times2\times2$, for phase one alone,
for a speedcuber's first pieces, and for any goal at all. They differ in how they describe a position and
in what tables they consult. Each describes its |Problem|, and says
\begintt
deepen(problem, Listing{.count = 5}, job, stats,
       [&](std::size_t target, const Moves &moves, int length) { ... });
\endtt

@ Take the third fault first. A speedcuber who begins by solving the four edges of one face may not mind
which face it is. Her question leaves a choice open, and each way to make such choices is a {\it target}.
We do not solve the targets one after another, since the hardest may cost a thousand times the easiest. We
give every target its round of one length before any has a longer.
@^target@>
\figure{1}{The rounds for three targets, numbered in the order in which they are made. A target sits
out the lengths that its pruning table rules out from the start.}

@ So solutions come in one fixed order: {\it by length, then by target, then as in a dictionary}. Neither the
tables nor the threads have any say in it. And each is handed to the |Sink| as soon as it is known to be the
next, so a list of a million takes no memory, and its beginning can be read while its end is being sought.

A |Listing| says when to stop. With |whole_lengths| we go past the |count| to the end of the length
in which it is reached, for a caller who has its own way to choose among equals.

@<Say what is to be listed, and where it goes@>=
struct Listing {
  std::size_t count = 1;
  std::optional<int> max_length = {};
  bool whole_lengths = false;
};
using Sink = std::function<void(std::size_t target, const Moves &moves, int length)>;

@ A round must |visit|, in dictionary order, the solutions that have its |length| and begin with its
|opening|. The opening is empty unless the round is one thread's share of a larger one. The round stops
when the visitor says so, or the |Poller| of \web{solutionset: Poller} that watches the clock and the
other threads.

@<Describe a round@>=
struct Round {
  int length;
  Moves opening;
  const Job &job;
  Poller poller;
  std::function<bool(const Moves &)> visit; // returns whether to go on
  Stats stats = {};
};

@ A problem gives each target a range of lengths that are worth a round. It can |search| a round,
on any thread; and it can say whether a solution |is_new|, for one solution may reach two targets.
Before each length it may |prepare|, knowing how many lookups that length is expected to take. A solver
can use that moment to build a better table.

@<Describe a problem@>=
class Problem {
public:
  struct Range {
    int least, most;
  };
  virtual ~Problem() = default;
  virtual void search(std::size_t target, Round &round) const = 0;
  virtual bool is_new(std::size_t, const Moves &) const { return true; }
  virtual void prepare(std::uint64_t) {}
  std::string_view name; // for reports of progress
  std::vector<Range> ranges; // by target
  std::size_t choices = 0; // for each move of an opening; 0 if there can be no opening
};

@* One round. To stop waiting for memory we replace the recursion by the |Agenda| of \web{agenda: Agenda},
and expand a handful of nodes at a time. Their children are looked up in the pruning table together, and
those that pass go on the agenda. Can we do that and still meet the solutions in dictionary order?

We keep this invariant: {\it from the top of the agenda down, the nodes are in dictionary order, and
none is an ancestor of another.} Take some nodes from the top. In a dictionary, their children come just where
they came themselves; so if we put the children back, last first, the invariant holds again.

Every solution that is still to be found descends from some node on the agenda. So when a node that has
|arrived| at the goal is on the very top, no such solution can precede it, and we may show it. Until then
it waits, and a handful stops short of it.
\figure{2}{The agenda before and after a handful of two, in a round of length~3 where a half turn counts as two
moves. The solution \alg{R2 F} waits until everything above it is gone.}

@ A handful has a price. If its first member leads to the last solution that is wanted, the work on the
others was wasted. We tried several sizes on random cubes, with an easy goal of \web{crosssearch}
(eight pieces, which a speedcuber calls an xxcross) and a harder one (ten pieces):
\begintt
make vary-crosssearch SET='idastar:round_handful=1,4,8,16,32,64'
\endtt
The figures are relative to a handful of one.
\table{#\hfil\quad&&\hbox to3em{\hss#}}{
handful&1&4&8&16&32&64\cr\rule
easy: nodes&1&1.09&1.20&1.42&1.75&2.24\cr
easy: time&1&0.7&0.8&0.8&1.1&1.2\cr
harder: nodes&1&1.00&1.00&1.01&1.01&1.02\cr
harder: time&1&0.6&0.6&0.5&0.6&0.6\cr}
Each node has a dozen children to look up, so a few nodes are enough to keep the memory busy. Anything
from four to sixteen does well, and we take sixteen, a quarter of the agenda's usual handful. A search
whose table is exact never meets a dead end, and asks for a handful of one.

A |Tree| supplies the nodes, and can |expand| a handful. That comes with its last node first, which is
just the order in which the children have to be added.

@<Search a round, a handful at a time@>=
inline constexpr std::size_t round_handful = 16;
template <class Tree, class Node>
void search_round(Tree &tree, const Node &root, Round &round, std::size_t handful = round_handful) {
  Agenda<Node> agenda;
  agenda.add() = root;
  while (!agenda.empty() && round.poller.go_on()) {
    const std::size_t most = std::min(handful, agenda.size());
    std::size_t count = 0;
    while (count < most && !agenda.peek(count).arrived()) count++;
    if (count > 0) tree.expand(agenda.take_top(count), agenda);
    else if (!round.visit(agenda.take_top(1).front().moves())) return;
  }
}

@* Round after round. A |Deepening| is the state of one call of |deepen|.

@<Keep the state of a deepening@>=
struct Deepening {
  Problem &problem;
  const Job &job;
  Stats &stats;
  const Sink &sink;
  std::size_t wanted, found = 0;
  void alone(std::size_t target, int length, std::size_t skip);
  void together(std::size_t target, int length);
};

@ Here is the iterative deepening itself. We forecast the cost of a length by supposing that it will grow
by the same factor as it did last time. The first rounds are too small to give a sensible factor, so we
keep it between 2 and~16, which leaves room on both sides of the usual thirteen.

A length is shared among the threads if it is forecast to take a million lookups. That is a cautious
policy rather than a tuned one. Starting the threads costs as much as many lookups, and a
question may have dozens of targets, each of which starts them again. Lengths up to four are never shared.

@<Deepen until there are enough@>=
std::size_t deepen(Problem &problem, const Listing &listing, const Job &job, Stats &stats,
                   const Sink &sink) {
  Deepening state = {problem, job, stats, sink, listing.whole_lengths ? SIZE_MAX : listing.count};
  int first = INT_MAX, last = -1;
  for (const Problem::Range &range : problem.ranges)
    if (range.least <= range.most) { // a target that is out of reach has an empty range
      first = std::min(first, range.least);
      last = std::max(last, range.most);
    }
  last = std::min(last, listing.max_length.value_or(last));
  std::uint64_t cost = 0, expected = 0;
  for (int length = first; length <= last && state.found < listing.count; length++) {
    problem.prepare(expected);
    const std::uint64_t before = stats.lookups;
    const bool shared = job.threads > 1 && problem.choices > 0 && expected > 1000000 && length > 4;
    for (std::size_t t = 0; t < problem.ranges.size() && state.found < state.wanted; t++) {
      if (length < problem.ranges[t].least || length > problem.ranges[t].most) continue;
      if (shared) state.together(t, length);
      else state.alone(t, length, 0);
    }
    const std::uint64_t earlier = std::exchange(cost, stats.lookups - before);
    expected = cost * std::clamp<std::uint64_t>(cost / (earlier + 1), 2, 16);
  }
  return state.found;
}

@ On one thread the solutions go straight to the sink, but for the first few, which we may have been
told to |skip|. A round's work is counted even if the job stops it.

@<Make a round on one thread@>=
void Deepening::alone(std::size_t target, int length, std::size_t skip) {
  Round round = {length, {}, job, Poller([this, &round] {
    job.check();
    job.report(Progress{problem.name, 0, 0, round.length, stats.nodes + round.stats.nodes});
    stats += std::exchange(round.stats, Stats());
    return true;
  }), {}};
  round.visit = [&](const Moves &moves) {
    if (!problem.is_new(target, moves)) return true;
    if (skip > 0) return skip--, true;
    sink(target, moves, length);
    return ++found < wanted;
  };
  problem.search(target, round);
  stats += round.stats;
}

@ To share a round we cut it into a task for each opening of two moves, which makes some hundreds of tasks.
Here the first move is the {\it higher\/} digit of a task's number, so the tasks are in dictionary order,
and a |SolutionSet| puts their finds in that order too. That takes memory for each find, so we let the set
hold at most 5000, a limit that affects no answer. If it fills up and still more are wanted, solutions are
evidently plentiful; one thread then makes the round again, and goes on from where the set ended.

@<Make a round on all the threads@>=
void Deepening::together(std::size_t target, int length) {
  const std::size_t room = std::min<std::size_t>(wanted - found, 5000), n = problem.choices;
  SolutionSet kept(room, length);
  const Task run = [&](std::size_t task, Serial serial, int) {
    job.check();
    const Moves opening = {Move(task / n), Move(task % n)};
    Round round = {length, opening, job, Poller([&] { job.check(); return kept.wants(serial); }), {}};
    round.visit = [&](const Moves &moves) {
      if (!problem.is_new(target, moves)) return true;
      kept.offer(serial, moves);
      serial.find++;
      return kept.wants(serial);
    };
    problem.search(target, round);
    return round.stats;
  };
  run_tasks(job, n * n, kept, Progress{problem.name, 0, 0, length}, stats, run);
  for (const Moves &moves : kept.in_order()) {
    sink(target, moves, length);
    found++;
  }
  if (kept.is_full() && found < wanted) alone(target, length, room);
}

@* A program to play with. Here is a whole optimal solver, made from the tools of this part. Its pruning
table knows how many moves it takes to untwist all the corners and unflip all the edges. That is a grid of
2187 rows and 2048 columns, which a sweep fills. Then |deepen| solves the example's first eleven moves.
\begintt
$ make play-idastar
census: 1 4 46 504 5662 61008 549711 2422226 1431344 8470
round 8: 4656 lookups so far
round 9: 64407 lookups so far
round 10: 891480 lookups so far
found B2 U' R2 F D2 L' B U2 R' D F2
round 11: 11335347 lookups so far
\endtt
The last round stopped at its find. Some things to try:

\point Give it a scramble of your own, as \.{ARGS="..."}. What does each further move cost?

\point Give |search_round| a handful of~1, or of 1000. The lookups change; can the solution?

\point Let the columns be another coordinate, such as the set of places that hold edges 8 to~11. (Number
the 495 sets so that the solved cube's is~0.) Is that a better table?

@(idastar_play.cpp@>=
#include <numeric>
#include <set>
#include <fmt/ranges.h>
#include "idastar.h"
#include "packed.h"
#include "sweep.h"
using namespace cw;
@<Tabulate the twist and the flip@>@;
@<Describe the problem of solving a cube@>@;
int main(int argc, char **argv) {
  Solving problem;
  problem.start = cube_of(plain_moves(argc > 1 ? argv[1] : "F2 D' R U2 B' L D2 F' R2 U B2"));
  problem.ranges = {{1, 20}};
  @<Fill the table of |depths| by a sweep@>@;
  Stats stats;
  deepen(problem, Listing(), Job(), stats,
         [](std::size_t, const Moves &moves, int) { fmt::print("found {}\n", text_of(moves)); });
}

@ To make a move table we find one cube for each value of the coordinate, and see what the moves do to it.

@<Tabulate the twist and the flip@>=
static std::uint32_t number_of(std::span<const std::uint8_t> digits, int base) {
  return std::accumulate(digits.begin(), digits.end() - 1, 0, [&](int n, int d) { return base * n + d; });
}
static std::uint32_t twist_of(const Cube &cube) { return number_of(cube.twist, 3); }
static std::uint32_t flip_of(const Cube &cube) { return number_of(cube.flip, 2); }
static MoveTable table_of(const std::function<std::uint32_t(const Cube &)> &number, std::size_t size) {
  MoveTable table = {size, move_count};
  std::vector<Cube> cubes(1);
  std::set<std::uint32_t> known;
  for (std::size_t i = 0; i < cubes.size(); i++)
    for (Move move = 0; move < move_count; move++) {
      const Cube next = cubes[i] * cube_of(move);
      table.next[number(cubes[i]) * move_count + move] = number(next);
      if (known.insert(number(next)).second) cubes.push_back(next);
    }
  return table;
}

@ The problem is its own |Tree|, and adds the children from the last to the first. The table cannot tell the
solved cube from others that have nothing twisted or flipped, so a node carries a packed cube for the final
test.

@<Describe the problem of solving a cube@>=
struct Node {
  Packed cube;
  std::uint32_t twist, flip;
  int to_go;
  Moves made;
  bool arrived() const { return to_go == 0; }
  Moves moves() const { return made; }
};
struct Solving : Problem {
  Cube start;
  const Shuffler shuffler = Shuffler();
  const MoveTable twists = table_of(twist_of, 2187), flips = table_of(flip_of, 2048);
  std::vector<std::uint8_t> depths = std::vector<std::uint8_t>(twists.size * flips.size);
  mutable std::uint64_t lookups = 0;
  void search(std::size_t, Round &round) const override {
    search_round(*this, Node{pack(start), twist_of(start), flip_of(start), round.length, {}}, round);
    if (round.length > 7) fmt::print("round {}: {} lookups so far\n", round.length, lookups);
  }
  void expand(std::span<const Node> nodes, Agenda<Node> &agenda) const {
    for (const Node &node : nodes)
      for (int move = move_count - 1; move >= 0; move--) {
        if (!node.made.empty() && (moves_after(node.made.back()) >> move & 1) == 0) continue;
        const std::uint32_t twist = twists.after(node.twist, move), flip = flips.after(node.flip, move);
        lookups++;
        if (depths[twist * flips.size + flip] >= node.to_go) continue;
        const Packed cube = shuffler.after(node.cube, move);
        if (node.to_go == 1 && !is_solved(cube)) continue;
        Node &child = agenda.add() = Node{cube, twist, flip, node.to_go - 1, node.made};
        child.made.push_back(move);
      }
  }
};

@ The sweep tells us which columns of a row are fresh, and we write down their depth.

@<Fill the table of |depths| by a sweep@>=
const std::size_t columns = problem.flips.size;
SweepPlan plan = {{}, {0}, problem.depths.size(), ""};
for (Move move = 0; move < move_count; move++) plan.generators.push_back({move, 1});
const Gained write = [&](int depth, std::uint64_t row, std::span<const std::uint64_t> fresh) {
  for (std::size_t column = 0; column < columns; column++)
    if ((fresh[column / 64] >> column % 64 & 1) != 0) problem.depths[row * columns + column] = depth;
};
const CensusLog census = sweep(Grid({&problem.twists}, {&problem.flips}), plan, Job(), write);
fmt::print("census: {}\n", fmt::join(counts_of(census), " "));

@* Exercises. IDA* throws away all that it learned in one round when it begins the next. If each round
costs 13.35 times the one before, what do all the earlier rounds add to the cost of the last? What if only
\alg{R} and \alg{U} may be turned?
\answer{With a factor of~$b$ they add $1/b+1/b^2+\cdots=1/(b-1)$ of it, which is 8\%. With two faces only
three moves may follow each move, so $b=3$ and they add a half.}

@ In figure~2 a solution waits under nodes that have not arrived. Can that happen if every move costs one?
\answer{No. From the top of the agenda down, the nodes then never have more moves made than those above
them. That is true at the start, and replacing the top few by their children keeps it true. A node that
has arrived has made all its moves, and so have all the nodes above it.}

@* Not printed.
@(idastar.h@>=
#pragma once
#include <optional>
#include "agenda.h"
#include "solutionset.h"
namespace cw {
@<Say what is to be listed, and where it goes@>@;
@<Describe a round@>@;
@<Describe a problem@>@;
std::size_t deepen(Problem &problem, const Listing &listing, const Job &job, Stats &stats,
                   const Sink &sink);
Failure none_within(int limit);
@<Search a round, a handful at a time@>@;
}
@
@(idastar.cpp@>=
#include "idastar.h"
#include <climits>
namespace cw {
namespace {
@<Keep the state of a deepening@>@;
@<Make a round on one thread@>@;
@<Make a round on all the threads@>@;
}
@<Deepen until there are enough@>@;
Failure none_within(int limit) {
  return {Code::no_solution, "none exists: the goal is more than " + std::to_string(limit) +
                               (limit == 1 ? " move away" : " moves away")};
}
}
@ The solutions are the strings of the digits 0 to~3 whose sum, modulo~5, is the number of the target.
@(idastar_test.cpp@>=
#include <gtest/gtest.h>
#include <numeric>
#include "idastar.h"
using namespace cw;
struct Digits : Problem {
  struct Node {
    Moves digits;
    int left = 0;
    bool arrived() const { return left == 0; }
    Moves moves() const { return digits; }
  };
  struct Tree {
    int remainder;
    Round &round;
    void expand(std::span<const Node> nodes, Agenda<Node> &agenda) const {
      for (const Node &node : nodes)
        for (int digit = 3; digit >= 0; digit--) {
          const std::size_t made = node.digits.size();
          const int sum = std::accumulate(node.digits.begin(), node.digits.end(), digit);
          if (made < round.opening.size() && round.opening[made] != digit) continue;
          if (node.left == 1 && sum % 5 != remainder) continue;
          Node &child = agenda.add() = Node{node.digits, node.left - 1};
          child.digits.push_back(digit);
          round.stats.lookups += 100000;
        }
    }
  };
  Digits() {
    ranges = {{3, 8}, {2, 8}, {1, 0}};
    choices = 4;
  }
  void search(std::size_t target, Round &round) const override {
    Tree tree = {int(target), round};
    search_round(tree, Node{{}, round.length}, round);
  }
};
using List = std::vector<std::pair<std::size_t, Moves>>;
static List listed(const Listing &listing, int threads) {
  Digits problem;
  Job job = on_threads(threads);
  Stats stats;
  List list;
  deepen(problem, listing, job, stats,
         [&](std::size_t target, const Moves &moves, int) { list.emplace_back(target, moves); });
  return list;
}
TEST(idastar, the_order_does_not_depend_on_threads) {
  List truth;
  for (int length = 2; length <= 8; length++)
    for (int target = length == 2 ? 1 : 0; target < 2; target++)
      for (int n = 0; n < 1 << 2 * length; n++) {
        Moves digits(length);
        for (int i = 0; i < length; i++) digits[i] = n >> 2 * (length - 1 - i) & 3;
        if (std::accumulate(digits.begin(), digits.end(), 0) % 5 == target)
          truth.emplace_back(target, digits);
      }
  for (const int threads : {1, 3}) {
    EXPECT_EQ(listed({1000000}, threads), truth);
    EXPECT_EQ(listed({900}, threads), List(truth.begin(), truth.begin() + 900));
    EXPECT_EQ(listed({1000000, 3}, threads), listed({4, {}, true}, threads));
  }
}
