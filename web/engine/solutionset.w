\chapter{solutionset}{The same answer on any number of threads}
\after{plaintwophase}

@* Who found it first. The recursion of \web{plaintwophase: Searching} tries its moves in a fixed order
and stops at the first solution. So it always gives the same answer; but it uses only one of the
machine's cores. It is easy to share the work, by giving the branch that begins with \alg{U} to one
thread, the branch of \alg{U2} to another, and so on. But if we then take whichever solution arrives
first, the answer depends on which thread happened to be quicker. That is a nuisance to anyone who
compares two runs. We want the answer that one thread would have given, only sooner.

So a search is cut into {\it tasks\/} in a way that does not depend on the threads, and the tasks are
numbered. Each task is a deterministic search of its own, and numbers its finds as it makes them. The
two numbers are a find's {\it serial number}, a |Serial|. They are compared by task first, and the answer is the
find with the lowest, whenever it arrives. A |SolutionSet| collects the finds,
keeps the earliest few, and tells each task when nothing that it could still find would be kept.
@^task@>@^serial number@>
\begintt
SolutionSet solutions(1, 20);          // one solution, of at most 20 moves
solutions.offer(Serial{task, n}, moves);
if (!solutions.wants(Serial{task, n + 1})) ...   // this task can stop
\endtt
\figure{1}{Task 5 succeeds first, and later tasks are abandoned. Task 4 runs on, and its find
replaces the other.}

@ A set is made with the number of solutions that are wanted, and a |limit| on their length. It is
{\it full\/} when it has that many. Several searches may feed it, one after another; each numbers its
tasks from |next_task| on, so that an earlier search always has the earlier serial numbers.

A user may instead ask for the best that we can find in a given time, and then the answer depends on the
clock anyway. Then the set is {\it greedy}: it keeps the shortest finds, and once it is full it lowers
its limit, so that the search looks only for improvements.

@<Declare a set of solutions@>=
struct Serial {
  std::uint64_t task = 0, find = 0;
};
class SolutionSet {
public:
  SolutionSet(std::size_t wanted, int longest, bool shortest_first = false)
    : limit(longest), count(wanted), greedy(shortest_first) {}
  void offer(Serial serial, const Moves &moves) { offer(serial, moves, int(moves.size())); }
  void offer(Serial serial, const Moves &moves, int length); // if moves are counted otherwise
  bool wants(Serial serial) const;
  bool is_full() const { return full; }
  std::vector<Moves> in_order() const; // of their serial numbers
  std::vector<Moves> finds() const; // shortest first
  bool is_empty() const;
  std::atomic<int> limit; // no solution longer than this is kept
  std::function<bool(const Moves &)> suits; // nor any that this refuses, if it is set
  std::uint64_t next_task = 0; // the first number that no search has used
private:
  @<Keep the finds in order@>@;
};

@ The invariant is that |kept| holds the earliest |count| different solutions among all that have
been offered, each under its earliest serial number. That set does not depend on the order of the offers. A
greedy set puts the length in front of the serial number, so that shorter counts as earlier. The map
|order_of| is |kept| read backwards, and tells us when a solution has been offered before.

@<Keep the finds in order@>=
using Order = std::tuple<int, std::uint64_t, std::uint64_t>; // length if greedy, task, find
const std::size_t count;
const bool greedy;
mutable std::mutex mutex;
std::map<Order, std::pair<int, Moves>> kept; // with their lengths
std::map<Moves, Order> order_of;
std::atomic<bool> full = false;

@ An offer must restore the invariant. If we have the solution already under an earlier serial
number, there is nothing to do. Otherwise it goes in under this serial number, in place of any later
one; and if that makes one too many, the last is thrown out.

@<Take an offer@>=
void SolutionSet::offer(Serial serial, const Moves &moves, int length) {
  const Order order = {greedy ? length : 0, serial.task, serial.find};
  const std::lock_guard<std::mutex> lock(mutex);
  if (length > limit || (suits && !suits(moves))) return;
  const auto [known, fresh] = order_of.emplace(moves, order);
  if (!fresh && known->second < order) return;
  kept.erase(known->second);
  kept[known->second = order] = {length, moves};
  if (kept.size() > count) {
    order_of.erase(kept.rbegin()->second.second);
    kept.erase(std::prev(kept.end()));
  }
  full = kept.size() == count;
  if (full && greedy) limit = std::get<0>(kept.rbegin()->first) - 1;
}

@ A task may stop as soon as its next serial number would come after the last one kept in a full set.
Until the set is full, the question needs no lock. A greedy set always wants more.

@<Say what is still wanted@>=
bool SolutionSet::wants(Serial serial) const {
  if (!full || greedy) return true;
  const std::lock_guard<std::mutex> lock(mutex);
  return Order{0, serial.task, serial.find} < kept.rbegin()->first;
}

@* When two solutions are the same. A tuned search stitches a solution together from parts that it has
found separately. If one ends with \alg{R} and the next begins with \alg{R2}, the whole turns one face
twice at the seam. And two solutions that differ only in the order of commuting turns should not both be
kept. So a search makes each find canonical, in the sense of \web{cubepos: moves_after}, before offering
it. Each move slides back past a turn of the opposite face if it must, and merges with a turn of its own
face if it meets one. Thus \alg{R L R} becomes \alg{R2 L}, and \alg{F D U D'} becomes \alg{F U}.

@<Put a sequence into canonical form@>=
Moves tidied(const Moves &moves) {
  Moves tidy;
  tidy.reserve(moves.size());
  for (Move move : moves) {
    const int face = face_of(move);
    auto at = tidy.end();
    while (at != tidy.begin() && face_of(at[-1]) % 3 == face % 3 && face_of(at[-1]) >= face) --at;
    int turns = turns_of(move);
    if (at != tidy.end() && face_of(*at) == face) {
      turns = (turns + turns_of(*at)) % 4;
      at = tidy.erase(at);
    }
    if (turns != 0) tidy.insert(at, make_move(face, turns));
  }
  return tidy;
}

@* Cutting a search into tasks. A task is the part of a search that begins with a given few moves,
its {\it opening}.
@^opening@>
We read those moves off the task's number, as its digits in base~18: task $111=3+6\cdot18$ opens with moves
3 and~6, which are \alg{R F}. Some numbers spell sequences that are not canonical, and their tasks are over
at once. The first move is the lowest digit, so that successive tasks lie far apart in the tree: solutions
come in clusters, and we would rather sample many neighbourhoods than exhaust one.

@<Share out the beginnings of a search@>=
constexpr std::size_t opening_count(int length, std::size_t base = move_count) {
  return length == 0 ? 1 : base * opening_count(length - 1, base);
}
constexpr Move opening_move(std::size_t task, int i, std::size_t base = move_count) {
  return task / opening_count(i, base) % base;
}

@ Every search in the book that uses threads hands its tasks to |run_tasks|, with a |Job| that says how
many threads there are. A task is told its number, the serial number of its first find, and which thread
it is on. It returns the nodes and lookups that it spent, as a |Stats|. If |progress| names the work, we
report as we go.

@<Declare the loop over the tasks@>=
using Task = std::function<Stats(std::size_t task, Serial first, int worker)>;
void run_tasks(const Job &job, std::size_t count, SolutionSet &solutions, Progress progress,
               Stats &stats, const Task &run);

@ A task is skipped only if the set is full of finds that are earlier than any it could make, so skipping
never changes the answer. The loop of \web{parallel: parallel_for} hands the tasks to the threads in rising
order. So when one task succeeds, every task that could beat it has been begun, and we wait only for those.

@<Run the tasks that are still wanted@>=
void run_tasks(const Job &job, std::size_t count, SolutionSet &solutions, Progress progress,
               Stats &stats, const Task &run) {
  std::atomic<std::uint64_t> nodes = 0, lookups = 0;
  parallel_for(job, count, [&](std::size_t task, int worker) {
    const Serial first = {solutions.next_task + task, 0};
    if (!solutions.wants(first)) return;
    if (worker == 0 && !progress.task.empty())
      job.report(Progress{progress.task, task, count, progress.depth, stats.nodes + nodes});
    const Stats spent = run(task, first, worker);
    nodes += spent.nodes;
    lookups += spent.lookups;
  });
  solutions.next_task += count;
  stats += Stats{nodes, lookups};
}

@ A task may be told to stop by the clock, by the user, or by another thread that has found the answer. To
ask all three costs more than a lookup. So a |Poller| asks only once in sixteen calls, and a search calls it
once for a whole batch of nodes. The sixteen is a policy: it makes the cost of asking negligible, and still
leaves many questions in a millisecond.

@<Ask now and then whether to stop@>=
class Poller {
public:
  explicit Poller(std::function<bool()> wanted) : still_wanted(std::move(wanted)) {}
  bool go_on() { return ++calls % 16 != 0 || still_wanted(); }
private:
  std::function<bool()> still_wanted;
  unsigned calls = 0;
};

@* Testing. Whatever the order of the offers, the same solutions must be kept.

@<Make five offers in every order@>=
TEST(solutionset, the_order_of_arrival_does_not_matter) {
  const std::vector<Moves> offers = {{0, 3, 6}, {0, 3, 6}, {1, 4, 7, 10}, {2, 5}, {6}};
  std::vector<std::uint64_t> tasks = {0, 1, 2, 3, 4};
  do {
    SolutionSet patient(2, 3), greedy(2, 3, true);
    for (std::uint64_t task : tasks) patient.offer(Serial{task, 0}, offers[task]);
    for (std::uint64_t task : tasks) greedy.offer(Serial{task, 0}, offers[task]);
    ASSERT_EQ(patient.finds(), (std::vector<Moves>{offers[3], offers[0]}));
    ASSERT_TRUE(patient.wants(Serial{2, 9}));
    ASSERT_FALSE(patient.wants(Serial{3, 1}));
    ASSERT_EQ(greedy.finds(), (std::vector<Moves>{offers[4], offers[3]}));
    ASSERT_EQ(greedy.limit, 1);
  } while (std::next_permutation(tasks.begin(), tasks.end()));
}

@* Exercises. Which task opens with \alg{F U2 R'}? Of the tasks with openings of three moves, how many are
over at once?
\answer{The moves are 6, 1 and~5, so it is task $6+1\cdot18+5\cdot18^2=1644$. There are $18^3=5832$ tasks
and 3240 canonical sequences, so 2592 tasks have nothing to do.}

@ Follow |tidied| through \alg{R L U U' L R}.
\answer{The tidy sequence is in turn \alg{R}; \alg{R L}; \alg{R L U}; \alg{R L}; \alg{R L2}; and
\alg{R2 L2}. The last \alg{R} slides back past \alg{L2} to meet the first.}

@ Would it do for every task to stop as soon as the set |is_full|?
\answer{The answer would be a solution, but not always the same one. In figure~1, task~4 would stop when task~5
succeeded, whereas a single thread would have finished task~4 first and given its find.}

@* Not printed.
@(solutionset.h@>=
#pragma once
#include <atomic>
#include <map>
#include <mutex>
#include <tuple>
#include "cubepos.h"
#include "job.h"
namespace cw {
@<Declare a set of solutions@>@;
Moves tidied(const Moves &moves);
@<Share out the beginnings of a search@>@;
@<Declare the loop over the tasks@>@;
@<Ask now and then whether to stop@>@;
}
@
@(solutionset.cpp@>=
#include "solutionset.h"
#include <algorithm>
#include "parallel.h"
namespace cw {
@<Take an offer@>@;
@<Say what is still wanted@>@;
std::vector<Moves> SolutionSet::in_order() const {
  const std::lock_guard<std::mutex> lock(mutex);
  std::vector<Moves> all;
  all.reserve(kept.size());
  for (const auto &entry : kept) all.push_back(entry.second.second);
  return all;
}
std::vector<Moves> SolutionSet::finds() const {
  const std::lock_guard<std::mutex> lock(mutex);
  std::multimap<int, const Moves *> by_length;
  for (const auto &entry : kept) by_length.emplace(entry.second.first, &entry.second.second);
  std::vector<Moves> all;
  all.reserve(kept.size());
  for (const auto &entry : by_length) all.push_back(*entry.second);
  return all;
}
bool SolutionSet::is_empty() const {
  const std::lock_guard<std::mutex> lock(mutex);
  return kept.empty();
}
@<Put a sequence into canonical form@>@;
@<Run the tasks that are still wanted@>@;
}
@
@(solutionset_test.cpp@>=
#include <gtest/gtest.h>
#include "solutionset.h"
using namespace cw;
@<Make five offers in every order@>@;
TEST(solutionset, tidy_sequences_are_canonical_and_do_the_same) {
  Random random(1);
  for (int i = 0; i < 1000; i++) {
    Moves moves(20);
    for (Move &move : moves) move = make_move(int(random.below(4)), 1 + int(random.below(3)));
    const Moves tidy = tidied(moves);
    ASSERT_EQ(cube_of(tidy), cube_of(moves));
    for (std::size_t k = 1; k < tidy.size(); k++) ASSERT_EQ(moves_after(tidy[k - 1]) >> tidy[k] & 1, 1U);
  }
}
