\chapter{pipeline}{A stream of cubes, answered in order}
\after{parallel random}

@* Purpose. Cubes arrive one to a line, and their answers must leave in the
same order. Two very different customers use that one door. A researcher pours
in a hundred million lines, and wants every core busy and the memory flat. A
robot sends one line through a pipe and waits, its motors still, for the
answer; it will send nothing more until it has it. A design that gathers lines
into batches would suit the first and hang the second.

This chapter serves both. It knows nothing of lines or cubes; the caller
describes an item and the stages that it passes through.
\begintt
Stages<std::string> stages;
stages.read = [](std::string &s) { return !!getline(std::cin, s); };
stages.work = [](std::string &s, const Shift &) { s = solve(s); };
stages.write = [](std::string &s) { std::cout << s << '\n'; };
stages.flush = [] { std::cout.flush(); };
run_pipeline(usable_cores(), stages);
\endtt
Items are worked on concurrently. Reading happens on one thread at a time, and
so do writing and flushing, so those stages need no locks of their own.

@ One more stage is what tells the robot from the researcher: |ready| says
whether |read| would find an item without waiting. It is only advice, and may
be left out; a wrong answer can cost time but never an item.

The |work| stage is given a |Shift|, which says which worker it runs on and which item it has. It can
also ask whether it is |alone|: whether every other worker is idle, with
nothing that it could take. A lone cube may as well use all the cores.

@<Declare the stages@>=
class Pipeline;
struct Shift {
  int worker;
  std::uint64_t index; /* of the item in the stream, from 0 */
  const Pipeline *pipeline;
  bool alone() const;
};
template <class Item> struct Stages {
  std::function<bool(Item &)> read; /* false at the end */
  std::function<bool()> ready; /* if empty, always */
  std::function<void(Item &, const Shift &)> work;
  std::function<void(Item &)> write;
  std::function<void()> flush; /* may be empty */
};

@* The ring. An answer that is finished early has to wait for those before it.
It waits in a ring of places, item~$n$ in place $n$ modulo the size of the ring.
Two counters go round: the items |taken| from the input and the items |written|
to the output. Those between them are {\it in hand}, and the whole design rests
on one invariant: {\it no more items are in hand than there are places.} So no
place is used twice at once, and memory does not depend on the length of the
stream.
\figure{1}{A ring of twelve places. Item 14 is a hard cube; 15 to 17 are solved,
and wait for it. The other worker may go on as far as item 25.}

@ When the ring is full, everybody waits for the oldest item. So the ring must be large enough for
the other workers to stay busy while one of them has a hard cube. Suppose that it takes a hundred times as long as
the others. While it is being solved every other worker finishes a hundred, and each of those needs a
place to wait in. So a thread needs about as many places as the hardest cube is worth in average ones.
Places are cheap, and our policy is to allow 512 for each thread. Beyond 64 threads the ring stops growing,
to bound its memory, and a lone thread needs only one place.

Only the ring itself depends on the type of the items. The template owns it,
and hands the real work to |run_places|, whose items are the numbers of places.

@<Keep the items in a ring@>=
void run_places(int threads, std::size_t places, const Stages<std::size_t> &stages);
template <class Item> void run_pipeline(int threads, const Stages<Item> &stages) {
  std::vector<Item> ring(threads > 1 ? 512 * std::min(threads, 64) : 1);
  Stages<std::size_t> places;
  places.read = [&](std::size_t place) { return stages.read(ring[place]); };
  places.ready = stages.ready;
  places.work = [&](std::size_t place, const Shift &shift) { stages.work(ring[place], shift); };
  places.write = [&](std::size_t place) {
    stages.write(ring[place]);
    ring[place] = Item();
  };
  places.flush = stages.flush;
  run_places(threads, ring.size(), places);
}

@* Workers. The textbook pipeline has a thread that reads, threads that work and
a thread that writes, with queues between them. Every item then changes threads
twice, and each change may have to wake a sleeping thread. That takes tens of
microseconds: as long as solving a cube, and several times as long as solving a
$2\times2\times2$.

So here nothing changes hands. Each worker reads an item for itself, works on
it, and writes it, together with any later ones that were waiting for it. For a
robot, the thread that the kernel wakes with the question is the one that gives
the answer, and no other worker is even started.

@ What do the workers share? There are two locks, |intake| for reading and |outlet| for writing, so that a
worker who waits for input never holds up an answer. No thread holds both. The
few things that are looked at from both sides are atomic. Between the counters
|taken| and |written| of the ring lies a third, |given_back|, which counts the
items whose work is done, whether or not their turn to be written has come.

@<Declare the state of a pipeline@>=
using Lock = std::unique_lock<std::mutex>;
class Pipeline {
public:
  Pipeline(int most, std::size_t size, const Stages<std::size_t> &given)
      : stages(given), threads(most), places(size), finished(size) {}
  void run();
  bool alone() const;
private:
  void serve(int worker);
  bool take(std::uint64_t &index);
  void recruit();
  void give(std::uint64_t index);
  void flush();
  void flush_when_due();
  void fail();
  const Stages<std::size_t> &stages;
  int threads;
  const std::size_t places;
  std::atomic<std::uint64_t> taken = 0, given_back = 0, written = 0;
  std::atomic<bool> more = false; /* input is known to be ready */
  std::atomic<bool> ended = false; /* nothing more will be read */
  std::mutex intake; /* guards the next three */
  std::condition_variable wanted;
  std::vector<std::thread> others;
  std::exception_ptr failure;
  std::mutex outlet; /* guards the rest */
  std::vector<bool> finished; /* by place: worked on, and not yet written */
  bool unflushed = false, closing = false;
  Clock::time_point flush_due;
  std::condition_variable untidy;
  std::thread flusher;
};

@ A worker's life is simple. If any stage throws, we stop reading and keep the
exception for the caller. The item that failed is never marked as finished, so
the output stops exactly there: all the items before it are still written, and
none after it.

@<Be a worker@>=
void Pipeline::serve(int worker) {
  try {
    std::uint64_t index = 0;
    while (take(index)) {
      std::size_t place = index % places;
      stages.work(place, Shift{worker, index, this});
      give(index);
    }
  } catch (...) {
    fail();
  }
}
void Pipeline::fail() {
  ended = true;
  const Lock lock(intake);
  if (!failure) failure = std::current_exception();
  wanted.notify_all();
}

@ An item is alone if it is the only one being worked on, and no other worker can
take another: the input has ended, or none is ready, or the ring is full.

@<Be a worker@>=
bool Pipeline::alone() const {
  return taken - given_back == 1 && (ended || !more || taken - written == places);
}
bool Shift::alone() const { return pipeline->alone(); }

@* Reading. A worker may read if nothing is in hand, or if input is ready and
the ring has room. Otherwise it sleeps. In particular we do not begin a read
that would block while an item is in hand. That item has been told that it is
alone, and may be using every core; and if it should fail, we can stop at once,
with no thread stuck in a read that might never return.

Can everybody fall asleep? A worker sleeps only when something is in hand, and
then the oldest such item belongs to a worker who is awake. That worker will
come back here when it has written the item, and whoever takes an item and
sees more behind it wakes one sleeper, who does the same.

@<Take the next item@>=
bool Pipeline::take(std::uint64_t &index) {
  Lock lock(intake);
  while (!ended && taken != written) {
    if (!more) more = !stages.ready || stages.ready();
    if (more && taken - written < places) break;
    wanted.wait(lock);
  }
  std::size_t place = taken % places;
  if (ended || !stages.read(place)) {
    ended = true;
    wanted.notify_all();
    return false;
  }
  index = taken++;
  more = !stages.ready || stages.ready();
  if (more) recruit();
  return true;
}

@ Workers are started only when there is something for them to do. If the system
will not give us another, we manage with those that we have.

@<Call for another worker@>=
void Pipeline::recruit() {
  wanted.notify_one();
  const int present = static_cast<int>(others.size()) + 1;
  if (in_browser || present >= threads) return;
  try {
    others.emplace_back(&Pipeline::serve, this, present);
  } catch (const std::exception &) {
    threads = present;
  }
}

@* Writing. Writing an answer puts it in a buffer, which is cheap. Flushing the
buffer is a call to the kernel, which may have to wake the reader at the other
end of a pipe, and that costs as much as a small cube. When no input is ready
we must flush at once, for the sender may be waiting for this very answer. But
while input is plentiful we flush at most once a millisecond. That figure is a policy. It is too
short for a person to notice, and long enough for a flush to be shared among a dozen cubes.

@<Write what can be written@>=
void Pipeline::give(std::uint64_t index) {
  const Lock lock(outlet);
  const bool was_tidy = !unflushed;
  given_back++;
  finished[index % places] = true;
  for (std::size_t place = written % places; finished[place]; place = ++written % places) {
    finished[place] = false;
    stages.write(place);
    unflushed = static_cast<bool>(stages.flush);
  }
  if (!unflushed) return;
  if (in_browser || !more || Clock::now() >= flush_due) flush();
  else if (was_tidy) @<Leave the flush to the flusher@>@;
}
void Pipeline::flush() {
  unflushed = false;
  flush_due = Clock::now() + std::chrono::milliseconds(1);
  stages.flush();
}

@ That leaves a danger. An answer is put in the buffer, the next cube turns out
to need an hour, and nobody comes by to flush. So one more thread, the {\it
flusher}, sleeps until a flush is due and does it if no worker has. It too is
started only when needed, and if it cannot be we flush for ourselves.

@<Leave the flush to the flusher@>=
{
  try {
    if (!flusher.joinable()) flusher = std::thread(&Pipeline::flush_when_due, this);
    untidy.notify_one();
  } catch (const std::exception &) {
    flush();
  }
}

@ The flusher wakes at most twice a millisecond, however fast the items flow.
Thanks to it, no answer lies in the buffer for much longer than that millisecond.

@<Flush what the workers have left@>=
void Pipeline::flush_when_due() {
  try {
    Lock lock(outlet);
    while (!closing) {
      const Clock::time_point due = flush_due;
      if (!unflushed) untidy.wait(lock);
      else if (Clock::now() < due) untidy.wait_until(lock, due);
      else flush();
    }
  } catch (...) {
    fail();
  }
}

@ The caller is worker~0. It leaves |serve| only after it has held the lock
with |ended| set, and from then on nobody is recruited, so the list of the
others is complete.

@<Run the pipeline to its end@>=
void Pipeline::run() {
  serve(0);
  for (std::thread &other : others) other.join();
  Lock lock(outlet);
  closing = true;
  lock.unlock();
  untidy.notify_one();
  if (flusher.joinable()) flusher.join();
  if (unflushed) flush();
  if (failure) std::rethrow_exception(failure);
}
void run_places(int threads, std::size_t places, const Stages<std::size_t> &stages) {
  Pipeline(threads, places, stages).run();
}

@* A program to play with. Here are four of these chapters at work together, on a problem with no
cube in it. How many times must a pack of eight cards be shuffled before it falls into order by chance?
There are $8!=40{,}320$ orders, so that many on average; but one try may take ten times as long as the
next, just as one cube may.

Each try draws from a stream of its own (\web{random: Purpose}), and has a |Job| that calls it off when
our |patience| is at an end. The |Failure| that results is that item's answer, and the others go on. Four
threads share the tries and finish them in no fixed order, yet the output is the same on every machine.
\begintt
$ make play-pipeline
try 0: in order after 58162 shuffles
try 1: in order after 11821 shuffles
try 2: in order after 13426 shuffles
try 3: in order after 21572 shuffles
try 4: in order after 32939 shuffles
try 5: in order after 9475 shuffles
try 6: cancelled after 60000 shuffles
try 7: in order after 11528 shuffles
\endtt

@<Shuffle one pack until it is in order@>=
static std::string answer(std::uint64_t index) {
  Random random(seed, index);
  int shuffles = 0;
  Job job;
  job.cancelled = [&] { return shuffles >= patience; };
  std::string pack = "abcdefgh";
  try {
    do {
      job.check();
      random.shuffle(pack);
      shuffles++;
    } while (!std::is_sorted(pack.begin(), pack.end()));
  } catch (const Failure &failure) {
    return fmt::format("{} after {} shuffles", name_of(failure.code), shuffles);
  }
  return fmt::format("in order after {} shuffles", shuffles);
}

@ The main program only describes the stages. Here are three things to try.
\point Change the number of |threads|, or of |tries|. No line that you have seen will change.
\point Print each answer in the |work| stage, as soon as it is known. The lucky tries overtake the others.
\point Take the |try| and the |catch| out of |answer|. The first failure then ends the program, but only
after every earlier answer has been written.

@(pipeline_play.cpp@>=
#include <fmt/format.h>
#include "job.h"
#include "pipeline.h"
#include "random.h"
using namespace cw;
constexpr int seed = 1, tries = 8, patience = 60000, threads = 4;
@<Shuffle one pack until it is in order@>@;
int main() {
  int sent = 0;
  Stages<std::string> stages;
  stages.read = [&](std::string &) { return sent++ < tries; };
  stages.work = [](std::string &line, const Shift &shift) {
    line = fmt::format("try {}: {}", shift.index, answer(shift.index));
  };
  stages.write = [](const std::string &line) { fmt::print("{}\n", line); };
  stages.flush = [] { std::fflush(stdout); };
  run_pipeline(threads, stages);
}

@* Not printed.

@(pipeline.h@>=
#pragma once
#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>
namespace cw {
@<Declare the stages@>@;
@<Keep the items in a ring@>@;
}

@
@(pipeline.cpp@>=
#include "pipeline.h"
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>
#include "job.h"
#include "machine.h"
namespace cw {
@<Declare the state of a pipeline@>@;
@<Be a worker@>@;
@<Take the next item@>@;
@<Call for another worker@>@;
@<Write what can be written@>@;
@<Flush what the workers have left@>@;
@<Run the pipeline to its end@>@;
}

@ The items are numbers to be squared. A test that waits gives up |soon|, so that a fault does not hang it.

@(pipeline_test.cpp@>=
#include "pipeline.h"
#include <gtest/gtest.h>
#include <atomic>
#include <thread>
#include "job.h"
using namespace cw;
struct Squares : Stages<long> {
  std::atomic<long> sent = 0, received = 0, flushed = 0;
  explicit Squares(long count) {
    read = [this, count](long &n) { return sent < count && (n = sent++) >= 0; };
    work = [](long &n, const Shift &) { n *= n; };
    write = [this](long n) {
      EXPECT_EQ(n, received * received);
      received++;
    };
    flush = [this]() { flushed = received.load(); };
  }
};
static bool soon(const std::function<bool()> &holds) {
  const Clock::time_point patience = Clock::now() + std::chrono::seconds(20);
  while (!holds() && Clock::now() < patience) std::this_thread::yield();
  return holds();
}

// Order survives any number of threads and wrong advice. Behind a hard item the ring fills, and no more.
TEST(pipeline, keeps_the_order) {
  for (const int threads : {1, 2, 7}) {
    for (const long count : {0, 1, 20000}) {
      Squares squares(count);
      long asked = 0;
      squares.ready = [&]() { return asked++ % 97 < 90; };
      run_pipeline(threads, squares);
      EXPECT_EQ(squares.flushed, count);
    }
  }
}
TEST(pipeline, runs_ahead_of_a_hard_item_but_not_far) {
  Squares squares(5000);
  squares.work = [&](long &n, const Shift &shift) {
    EXPECT_EQ(shift.index, static_cast<std::uint64_t>(n));
    if (n == 0) {
      EXPECT_TRUE(soon([&]() { return squares.sent >= 1024 && shift.alone(); }));
      EXPECT_EQ(squares.sent, 1024);
    }
    if (n == 5) {
      EXPECT_FALSE(shift.alone());
    }
    n *= n;
  };
  run_pipeline(2, squares);
  EXPECT_EQ(squares.flushed, 5000);
}

// A robot has every answer before it is asked again, and the flusher serves a worker who is busy.
TEST(pipeline, answers_a_robot_before_listening_again) {
  Squares squares(100);
  squares.ready = []() { return false; };
  squares.work = [&](long &n, const Shift &shift) {
    EXPECT_EQ(squares.flushed, n);
    EXPECT_TRUE(shift.alone());
    EXPECT_EQ(shift.worker, 0);
    n *= n;
  };
  run_pipeline(4, squares);
  EXPECT_EQ(squares.flushed, 100);
}
TEST(pipeline, a_slow_item_does_not_hold_up_earlier_answers) {
  Squares squares(10);
  squares.work = [&](long &n, const Shift &) {
    EXPECT_TRUE(soon([&]() { return squares.flushed == n; }));
    n *= n;
  };
  run_pipeline(1, squares);
}

// Whichever stage fails at item 3000, the 3000 answers before it come out.
static void trip(bool now) {
  if (now) throw Failure(Code::machine, "tripped");
}
TEST(pipeline, a_failure_loses_nothing_before_it) {
  for (int stage = 0; stage < 3; stage++) {
    Squares squares(1000000);
    Stages<long> faulty = squares;
    faulty.read = [&](long &n) {
      trip(stage == 0 && squares.sent == 3000);
      return squares.read(n);
    };
    faulty.work = [&](long &n, const Shift &shift) {
      trip(stage == 1 && n == 3000);
      squares.work(n, shift);
    };
    faulty.write = [&](long &n) {
      trip(stage == 2 && squares.received == 3000);
      squares.write(n);
    };
    EXPECT_THROW(run_pipeline(3, faulty), Failure);
    EXPECT_EQ(squares.flushed, 3000);
  }
}

@ An item takes no time, or five microseconds like a $2\times2\times2$, or fifty like a cube.

@(pipeline_bench.cpp@>=
#include "pipeline.h"
#include <benchmark/benchmark.h>
#include "job.h"
using namespace cw;
static void spin(std::chrono::microseconds time) {
  const Clock::time_point end = Clock::now() + time;
  while (Clock::now() < end) benchmark::ClobberMemory();
}
static void stream(benchmark::State &state) {
  const int count = 10000;
  int sent = 0;
  Stages<int> stages;
  stages.read = [&](int) { return sent++ < count; };
  stages.work = [&](int, const Shift &) { spin(std::chrono::microseconds(state.range(1))); };
  stages.write = [](int) {};
  stages.flush = []() {};
  while (state.KeepRunningBatch(count)) {
    sent = 0;
    run_pipeline(static_cast<int>(state.range(0)), stages);
  }
}
BENCHMARK(stream)->ArgsProduct({{1, 2}, {0, 5, 50}})->UseRealTime();
