@i prelude.w
\chapter{idastar}{Shortest solutions first}

@* Purpose. Four of our solvers list the solutions of a cube from the shortest on: those for the
$2\times2\times2$, for the domino group, for crosses, and for any goal at all. They differ in how
they describe a position and in what tables they consult. What they share is the method, and this
chapter holds it. A solver describes its |Problem|, and says
\begintt
deepen(problem, Listing{.count = 5}, job, stats,
       [&](std::size_t target, const Moves &moves, int length) { ... });
\endtt
The method is Richard Korf's {\it iterative-deepening~A*}, or IDA*. A {\it round\/} is a depth-first
search for the solutions of one length, which turns back wherever a {\it pruning table\/} says that
more moves are needed than are left. We make a round of no moves, then of one, then of two. Each
costs about thirteen times the one before, so the early rounds waste little; and the first solution
that we meet is a shortest.
@^Korf, Richard Earl@>@^IDA*@>@^round@>@^pruning table@>

A question often leaves choices open: any colour, any slot. Each way to make those choices is a {\it
target}. We do not solve the targets one after another, since the hardest may cost a thousand times
the easiest. We give every target its round of one length before any has a longer.
@^target@>
\figure{1}{The rounds for three targets, numbered in the order in which they are made. A target sits
out the lengths that its pruning table rules out from the start.}

@ So solutions come in one fixed order: {\it by length, then by target, then as in a dictionary}.
Neither the tables nor the threads have any say in it. And each is handed to the |Sink| as soon as it
is known to be the next, so a list of a million takes no memory, and its beginning can be read
while its end is being sought.

A |Listing| says when to stop. With |whole_lengths| we go past the |count| to the end of the length
in which it is reached, for a caller who has its own way to choose among equals.

@(idastar.h@>=
#pragma once
#include <optional>
#include "agenda.h"
#include "solutionset.h"
namespace cw {
struct Listing {
  std::size_t count = 1;
  std::optional<int> max_length = {};
  bool whole_lengths = false;
};
using Sink = std::function<void(std::size_t target, const Moves &moves, int length)>;
@<Describe a round@>@;
@<Describe a problem@>@;
std::size_t deepen(Problem &problem, const Listing &listing, const Job &job, Stats &stats,
                   const Sink &sink);
Failure none_within(int limit);
@<Search a round, a handful at a time@>@;
}

@ A round must |visit|, in dictionary order, the solutions that have its |length| and begin with
its |opening|. It stops when the visitor or the poller says so.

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
Before each length it may |prepare|, knowing how many lookups that length is expected to take.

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

@* One round. The plain way to search a round is a recursion, which \web{plainsearch} shows. It waits
for memory at every node. We use an \web{agenda} instead, and take sixteen nodes at a time, whose two
hundred children keep the memory busy. Can we do that and still meet the solutions in dictionary
order?

We keep this invariant: {\it from the top of the agenda down, the nodes are in dictionary order, and
none is an ancestor of another.} Taking some nodes from the top and putting back their children, last
first, preserves it. So when a node that has |arrived| at the goal is on the very top, no solution
that is still to be found can precede it, and we may show it. Until then it waits, and a handful
stops short of it.
\figure{2}{The agenda before and after a handful of two. The solution \alg{R F} waits until
everything above it is gone.}
The only waste is the rest of a handful whose first member leads to the last solution wanted. That is
why the handful is a quarter of the agenda's usual one. A search whose table is exact never meets a
dead end, and does best with a handful of one.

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

@(idastar.cpp@>=
#include "idastar.h"
#include <climits>
namespace cw {
namespace {
struct Deepening {
  Problem &problem;
  const Job &job;
  Stats &stats;
  const Sink &sink;
  std::size_t wanted, found = 0;
  void alone(std::size_t target, int length, std::size_t skip);
  void together(std::size_t target, int length);
};
@<Make a round on one thread@>@;
@<Make a round on all the threads@>@;
}
@<Deepen until there are enough@>@;
@<Explain that nothing is short enough@>@;
}

@ Here is the iterative deepening itself. The cost of a length is forecast by supposing that it will
grow by the same factor as it did last time, within reason. A length that is forecast to be long is
shared among the threads.

@<Deepen until there are enough@>=
std::size_t deepen(Problem &problem, const Listing &listing, const Job &job, Stats &stats,
                   const Sink &sink) {
  Deepening state = {problem, job, stats, sink, listing.whole_lengths ? SIZE_MAX : listing.count};
  @<Find the |first| and the |last| length that any target wants@>@;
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

@ A target that is out of reach has an empty range, and so has no say here.

@<Find the |first| and the |last| length that any target wants@>=
int first = INT_MAX, last = -1;
for (const Problem::Range &range : problem.ranges)
  if (range.least <= range.most) {
    first = std::min(first, range.least);
    last = std::max(last, range.most);
  }
last = std::min(last, listing.max_length.value_or(last));

@ If |deepen| returns no solution, every length up to the limit has been searched in full.

@<Explain that nothing is short enough@>=
Failure none_within(int limit) {
  return {Code::no_solution, "none exists: the goal is more than " + std::to_string(limit) +
                               (limit == 1 ? " move away" : " moves away")};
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

@ To share a round we cut it into a task for each opening of two moves, in dictionary order, and let a
\web{solutionset} put their finds in order again. That takes memory for each find, so the set is
kept small. If it fills up and still more are wanted, solutions are evidently plentiful; one
thread then makes the round again, and goes on from where the set ended.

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

@* Testing. Our test has no cube. Its solutions are the strings of the digits 0 to~3 whose sum is
a multiple of five, plus the target's number. It overstates its lookups, so that the threads are called in.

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
    @<Add every digit to every node@>@;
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
@<Test the order and the limits@>@;

@ The children go on the agenda from the last to the first.

@<Add every digit to every node@>=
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

@ Counting in base four gives the true list. Its last length has 13,107 solutions for each target, which
is more than the threads may hold.

@<Test the order and the limits@>=
using List = std::vector<std::pair<std::size_t, Moves>>;
static List listed(const Listing &listing, int threads) {
  Digits problem;
  Job job;
  job.threads = threads;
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

@* Index.
