\chapter{parallel}{One loop on many cores}
\after{job}

@* Purpose. Nearly all our heavy work is a loop whose rounds do not depend on
one another: the rows of a table, the blocks of a file, the branches of a
search. So we need just one way to use many cores, and it looks like the loop
that it replaces:
\begintt
parallel_for(job, "building rows", row_count,
             [&](std::size_t row, int worker) { fill(row); });
\endtt
The body is called once for each index below the count. Its second argument
says which of the job's threads is calling, from 0 to |job.threads-1|, so that
each thread can keep a tally or a buffer of its own and need no lock. The form
that names its task also reports progress, and stops if the job is cancelled or
out of time. Without the name, the loop does nothing but loop.

@<Declare the loops@>=
using LoopBody = std::function<void(std::size_t, int)>;
void parallel_for(const Job &job, std::size_t count, const LoopBody &body);
void parallel_for(const Job &job, std::string_view task, std::size_t count,
                  const LoopBody &body);
std::unique_lock<std::mutex> lock_when_free(std::mutex &mutex, const Job &job);

@* Sharing out the rounds. We could give each thread an equal share in advance,
but rounds differ in cost, the branches of a search by a factor of thousands,
and the threads with light shares would finish early and stand idle. So the
indices are handed out on demand, from one counter: whoever is free takes
the next. No thread then waits at the end for longer than one round takes.
\figure{1}{Eight rounds on two threads, in fixed halves and on demand.}

Callers may rely on three things.
\point Indices are taken in rising order. When round~$i$ begins, every earlier
round has been taken, and will be run. A search uses this to return the same
answer on any number of threads: it keeps the find with the lowest index.
\point Worker 0 is the calling thread. With one thread or one round no other is
started, which is how the same code runs in a browser.
\point When the loop returns, or throws, every thread has finished, and all that
they wrote is visible.

@ The counter is atomic. Taking an index moves a line of
cache from one core to another, at some tens of nanoseconds, so a round should
be worth a few microseconds at least; callers group smaller things.

An exception must not escape from a thread, or the program dies. The first
worker to fail keeps its exception for the caller, and the others stop when
they next come for an index.

@<Take indices until none is left@>=
struct Counter {
  std::atomic<std::size_t> next = 0;
  std::atomic<bool> failed = false;
  std::exception_ptr failure; /* written only by the worker that set |failed| */
  void fail() {
    if (!failed.exchange(true)) failure = std::current_exception();
  }
};
void serve(Counter &counter, std::size_t count, const LoopBody &body, int worker) {
  try {
    while (!counter.failed) {
      const std::size_t index = counter.next++;
      if (index >= count) return;
      body(index, worker);
    }
  } catch (...) {
    counter.fail();
  }
}

@ Threads are started for each loop and joined at its end. A standing pool would save some tens of
microseconds a loop (\.{make bench-parallel} times this, and the counter), at the price of global state and
of threads that outlive the call in somebody else's program. A caller to whom that much matters, such as
the search of an easy cube, begins alone and calls for help only when the work has proved to be long.

If the system refuses us a thread, nothing is lost but speed: the rounds that
it would have run go to the others.

@<Run a loop on the job's threads@>=
void parallel_for(const Job &job, std::size_t count, const LoopBody &body) {
  const std::size_t threads = in_browser ? 1 : std::max(job.threads, 1);
  Counter counter;
  std::vector<std::future<void>> others;
  others.reserve(threads - 1);
  for (std::size_t worker = 1; worker < std::min(threads, count); worker++) {
    try {
      others.push_back(std::async(std::launch::async, serve, std::ref(counter), count, std::cref(body), int(worker)));
    } catch (const std::exception &) {
      break;
    }
  }
  serve(counter, count, body, 0);
  for (const std::future<void> &other : others) @<Wait for the |other|, and keep asking whether to stop@>@;
  if (counter.failure) std::rethrow_exception(counter.failure);
}

@ The last round may take an hour, and need not be the calling thread's. But some callers can answer
|cancelled| only on their own thread: that is the one on which Python hears of Ctrl-C. So while it waits, the calling
thread goes on asking, a hundred times a second. Once it has been told yes, the other workers will be too.

@<Wait for the |other|, and keep asking whether to stop@>=
while (other.wait_for(std::chrono::milliseconds(10)) != std::future_status::ready) try {
  if (!counter.failed) job.untimed().check();
} catch (...) {
  counter.fail();
}

@ Every worker counts its finished rounds, but only worker~0 speaks, as
\web{job: Job} promises. The watcher hears that the task is complete exactly once,
and last.

@<Run a loop that can be watched@>=
void parallel_for(const Job &job, std::string_view task, std::size_t count,
                  const LoopBody &body) {
  std::atomic<std::size_t> done = 0;
  const LoopBody watched = [&](std::size_t index, int worker) {
    job.check();
    if (worker == 0) job.report(Progress{task, done, count});
    body(index, worker);
    done++;
  };
  parallel_for(job, count, watched);
  job.report(Progress{task, count, count});
}

@ One thread may hold a lock for seconds, while it builds a table that the others want too. A thread
that has been cancelled should not sit through the rest of that, but waiting for a lock cannot be
interrupted. So we try the lock, and between tries ask whether to go on. The millisecond
between tries is no tuning: anything too short for a person to notice would do. Most waits are for an instant,
though, and so the first hundred tries are not slept on.

@<Wait for a lock, unless cancelled@>=
std::unique_lock<std::mutex> lock_when_free(std::mutex &mutex, const Job &job) {
  std::unique_lock<std::mutex> hold(mutex, std::defer_lock);
  for (int tries = 0; !hold.try_lock(); tries = std::min(tries + 1, 100)) {
    std::this_thread::yield();
    if (tries < 100) continue;
    job.untimed().check();
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  return hold;
}

@* Not printed.

@(parallel.h@>=
#pragma once
#include <cstddef>
#include <mutex>
#include "job.h"
#include "machine.h"
namespace cw {
@<Declare the loops@>@;
}

@
@(parallel.cpp@>=
#include "parallel.h"
#include <algorithm>
#include <atomic>
#include <exception>
#include <future>
#include <thread>
#include <vector>
namespace cw {
namespace {
@<Take indices until none is left@>@;
}
@<Run a loop on the job's threads@>@;
@<Run a loop that can be watched@>@;
@<Wait for a lock, unless cancelled@>@;
}

@ Each index is served once, in rising order, by workers that really run at the same time.

@(parallel_test.cpp@>=
#include "parallel.h"
#include <gtest/gtest.h>
#include <algorithm>
#include <atomic>
#include <numeric>
#include <thread>
using namespace cw;
TEST(parallel, serves_each_index_once_in_rising_order) {
  for (const std::size_t count : {0, 1, 3, 10000}) {
    std::vector<std::vector<std::size_t>> seen(4);
    parallel_for(on_threads(4), count, [&](std::size_t i, int w) { seen.at(w).push_back(i); });
    std::vector<std::size_t> all, expected(count);
    for (const auto &some : seen) {
      EXPECT_TRUE(std::is_sorted(some.begin(), some.end()));
      all.insert(all.end(), some.begin(), some.end());
    }
    std::sort(all.begin(), all.end());
    std::iota(expected.begin(), expected.end(), 0);
    EXPECT_EQ(all, expected);
  }
}
TEST(parallel, workers_run_together) {
  std::atomic<int> begun = 0, met = 0;
  const Clock::time_point patience = Clock::now() + std::chrono::seconds(20);
  const LoopBody meet = [&](std::size_t, int) {
    begun++;
    while (begun < 4 && Clock::now() < patience) std::this_thread::yield();
    if (begun == 4) met++;
  };
  parallel_for(on_threads(4), 4, meet);
  EXPECT_EQ(met, 4);
}

// The first two loops here would run for centuries if nothing stopped them.
TEST(parallel, a_failure_or_a_cancellation_stops_every_worker) {
  Job job = on_threads(3);
  const LoopBody fail = [](std::size_t i, int) {
    if (i == 100) throw std::out_of_range("round 100");
  };
  EXPECT_THROW(parallel_for(job, SIZE_MAX, fail), std::out_of_range);
  std::atomic<int> rounds = 0;
  job.cancelled = [&]() { return rounds > 100; };
  const LoopBody count = [&](std::size_t, int) { rounds++; };
  EXPECT_THROW(parallel_for(job, "counting", SIZE_MAX, count), Failure);
}
TEST(parallel, the_calling_thread_asks_while_it_waits) {
  Job job = on_threads(2);
  const std::thread::id caller = std::this_thread::get_id();
  std::atomic<bool> begun = false, stop = false;
  job.cancelled = [&] { return stop = stop || std::this_thread::get_id() == caller; };
  const Clock::time_point patience = Clock::now() + std::chrono::seconds(20);
  EXPECT_THROW(parallel_for(job, 2, [&](std::size_t, int worker) {
    if (worker != 0) begun = true;
    while (!(worker == 0 ? begun : stop) && Clock::now() < patience) std::this_thread::yield();
  }), Failure);
}
TEST(parallel, reports_from_the_calling_thread) {
  Job job = on_threads(3);
  const std::thread::id caller = std::this_thread::get_id();
  std::vector<std::uint64_t> heard;
  job.on_progress = [&](const Progress &progress) {
    EXPECT_EQ(std::this_thread::get_id(), caller);
    heard.push_back(progress.done);
  };
  parallel_for(job, "resting", 1000, [](std::size_t, int) { std::this_thread::yield(); });
  EXPECT_TRUE(std::is_sorted(heard.begin(), heard.end()));
  EXPECT_EQ(std::count(heard.begin(), heard.end(), 1000), 1);
}

@ With two empty rounds we time the starting of a thread, and with a million the counter.

@(parallel_bench.cpp@>=
#include "parallel.h"
#include <benchmark/benchmark.h>
static void empty_loop(benchmark::State &state) {
  cw::Job job = cw::on_threads(2);
  while (state.KeepRunning()) cw::parallel_for(job, state.range(0), [](std::size_t, int) {});
  state.SetItemsProcessed(state.iterations() * state.range(0));
}
BENCHMARK(empty_loop)->Arg(2)->Arg(1000000)->UseRealTime();
