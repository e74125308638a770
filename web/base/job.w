\chapter{job}{Watching and stopping long work}
\after{failure}

@* Purpose. Some of our work takes microseconds and some takes hours, and the
same routine may do either, depending on the cube. Whoever starts it has things
to say that have nothing to do with cubes: use four threads, stay under 300
megabytes, give up at noon, tell me how it is going, stop when I press this
button. A |Job| carries those limits down through every layer, in one argument.
\begintt
Job job = on_threads(4);
job.deadline = Clock::now() + std::chrono::seconds(10);
job.on_progress = draw_a_bar;
\endtt
A job that nobody has filled in runs on one thread, silently, for as long as it
takes. Because the limits travel with the call and not in global variables, two
parts of one program can use the same tables at once on different terms.
\figure{1}{Limits go down with the job; news comes back up through it.}

@ Work comes in two shapes. Building a table has a known size, and reports how
much of the |total| is |done|; from that the watcher can estimate the time
left. A search cannot know when it will end, and reports the |depth| that it
has reached and the |nodes| that it has visited. The name of the |task| is
only lent: a watcher that wants it after the call must copy it.

When a search is over, its cost is added to a |Stats|. Nodes and lookups
are counted besides time because they are the same on every machine. For time itself all our work goes
by one |Clock|, a steady one, so that setting the time of day moves no deadline.

@<Describe how work is going@>=
using Clock = std::chrono::steady_clock;
struct Progress {
  std::string_view task;
  std::uint64_t done = 0, total = 0; /* a total of 0 is unknown */
  int depth = -1; /* negative unless this is a search */
  std::uint64_t nodes = 0;
  int best = -1; /* the length of a solution that a search is trying to beat */
};
struct Stats {
  std::uint64_t nodes = 0, lookups = 0;
  void operator+=(const Stats &more) {
    nodes += more.nodes;
    lookups += more.lookups;
  }
};

@ Three of the fields are functions that the caller supplies, and any may be
left empty. A {\it notice\/} is a sentence that the user should see although
nothing has failed: a table was damaged and is being built again, say.

Progress and notices are delivered on the thread that began the work, so the
functions that receive them need no lock. But any thread may ask whether the
work is |cancelled|; reading an atomic flag is the usual way to answer.

@<Declare the job@>=
struct Job {
  int threads = 1;
  std::uint64_t memory = 0; /* a ceiling on resident bytes; 0 for none */
  std::optional<Clock::time_point> deadline;
  std::function<bool()> cancelled;
  std::function<void(const Progress &)> on_progress;
  std::function<void(std::string_view)> on_notice;
  std::atomic<Clock::rep> *excused = nullptr; /* time that the deadline does not count */
  void excuse(Clock::time_point since) const;
  bool expired() const;
  void check() const;
  Job untimed() const;
  void report(const Progress &progress) const;
  void notice(std::string_view sentence) const;
};
inline Job on_threads(int threads) { return {threads, 0, {}, {}, {}, {}}; }

@* Stopping. Nothing can safely stop a thread from outside, so the work has to
ask. Every long loop calls |check| now and then, and if the time has come an
exception unwinds the loop, freeing its memory and closing its files on the
way. To read the clock at every node would slow a search down, so it
asks only once in some thousands of nodes. A cancellation outranks a deadline,
since it tells the caller not to go on to the next cube either.

A deadline is meant for one cube. If that cube happens to be the first, and a table must be built
for it, abandoning the table would only pass the same fate to the second. Such shared work runs
under the |untimed| job, which can still be cancelled. If it comes up in the middle of a search, we
|excuse| the time that it took. The time is added to a counter, |excused|, and the deadline moves
back by as much. Whoever makes the job provides the counter, and all copies of the job point to it.

@<Decide whether to stop@>=
void Job::excuse(Clock::time_point since) const {
  if (excused != nullptr) *excused += (Clock::now() - since).count();
}
bool Job::expired() const {
  return deadline && Clock::now() - Clock::duration(excused != nullptr ? excused->load() : 0) >= *deadline;
}
void Job::check() const {
  if (cancelled && cancelled()) throw Failure(Code::cancelled, "cancelled");
  if (expired()) throw Failure(Code::timeout, "timed out");
}
Job Job::untimed() const {
  Job patient = *this;
  patient.deadline.reset();
  return patient;
}

@ Work reports whenever it is convenient, without asking whether anybody
listens. It is the watcher's business to redraw no more often than an eye can
follow.

@<Pass news to the watcher@>=
void Job::report(const Progress &progress) const {
  if (on_progress) on_progress(progress);
}
void Job::notice(std::string_view sentence) const {
  if (on_notice) on_notice(sentence);
}

@* Not printed.

@(job.h@>=
#pragma once
#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include "failure.h"
namespace cw {
@<Describe how work is going@>@;
@<Declare the job@>@;
}

@
@(job.cpp@>=
#include "job.h"
namespace cw {
@<Decide whether to stop@>@;
@<Pass news to the watcher@>@;
}

@ We take one job through its life, and ask at each stage what |check| has to say.

@(job_test.cpp@>=
#include "job.h"
#include <gtest/gtest.h>
using namespace cw;
static std::string_view verdict(const Job &job) {
  try {
    job.check();
  } catch (const Failure &failure) {
    return name_of(failure.code);
  }
  return "go on";
}
TEST(job, stops_for_the_right_reason) {
  Job job;
  EXPECT_EQ(verdict(job), "go on");
  job.deadline = Clock::now() + std::chrono::hours(1);
  EXPECT_EQ(verdict(job), "go on");
  job.deadline = Clock::now();
  EXPECT_EQ(verdict(job), "timeout");
  EXPECT_EQ(verdict(job.untimed()), "go on");
  std::atomic<Clock::rep> excused = 0;
  job.excused = &excused;
  job.excuse(Clock::now() - std::chrono::hours(1));
  EXPECT_EQ(verdict(job), "go on");
  job.cancelled = []() { return true; };
  EXPECT_EQ(verdict(job), "cancelled");
  EXPECT_EQ(verdict(job.untimed()), "cancelled");
}

// News that nobody listens to is dropped; after that it arrives in order.
TEST(job, passes_news_to_whoever_listens) {
  Job job;
  std::string heard;
  job.notice("lost");
  job.report(Progress{"lost"});
  job.on_notice = [&](std::string_view sentence) { heard += sentence; };
  job.on_progress = [&](const Progress &progress) { heard += progress.task; };
  job.notice("damaged, ");
  job.report(Progress{"building"});
  EXPECT_EQ(heard, "damaged, building");
}
