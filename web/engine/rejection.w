\chapter{rejection}{Drawing until it fits}
\after{solutionset}

@* Purpose. A speedcuber who wants to practise asks for a random cube of a certain kind, say one whose first
few pieces need exactly nine moves. We seldom have a list of such cubes to choose from. But we can draw any
cube, see whether it is of that kind, and try again if it is not. That is {\it rejection sampling}.

More generally, an {\it attempt\/} proposes a cube and accepts or rejects it. It is so arranged that every
cube of the wanted kind has the same chance of being proposed and accepted, and every other cube has none.
Attempts are independent. So the first cube accepted is {\it uniform}, as likely to be one of that kind as
another, however many were rejected before it. If one attempt in~$n$ succeeds, we expect to make $n$ of them.
@^rejection sampling@>
\begintt
Permutation cube = first_accepted(depth, random, job, stats,
    [&](Random &stream, const Job &timed, Stats &spent) { ... });
\endtt
The attempts are the business of \web{exactdepth} and \web{drills}. This chapter makes them, on all the
cores, and knows when to give up. It passes a cube along as a |Permutation| of
\web{stickers: Permutation}, which is a list of 54 stickers, and needs the |depth| that was asked for only
to say what it is doing. An attempt is given its random stream and its job, and adds up what it spends.

@<Say what an attempt is@>=
using Attempt = std::function<std::optional<Permutation>(Random &, const Job &, Stats &)>;

@* Patience. Some cases are rare beyond hope. A user may ask for a cube that is as hard as can be for all six
colours at once, and we do not know that there is one. So the attempts end at the job's
deadline, or after a minute if it has none, and they end in an error that says how hard we tried.

A {\it stream\/} of random numbers is fixed by the number from which it starts, its {\it seed\/}
(\web{random: Purpose}), so two people who share a seed can draw the same cube. For the rare cases we should
like to use every core, yet still get that cube; and threads that took their numbers from one stream would get
them in no fixed order. The attempts are therefore made in numbered {\it runs\/} of 64, each with a stream of
its own. The runs are the tasks of \web{solutionset: SolutionSet}, so the winner is the first success of the
lowest-numbered run that has one. If run~11 succeeds while run~9 is still going, we wait for run~9.

The calling thread makes the first eight runs alone, so that a common case starts no threads. After that
the runs are shared out, 1024 at a time. Those two numbers are policies: eight runs are enough, 99 times
in 100, for a case that one attempt in 110 finds, and 1024 give each of 64 threads sixteen. Neither can
change the cube. The length of a run can, since it decides which attempt gets which random numbers; and
a seed must give the same cube in every release.

@<Make attempts until one is accepted@>=
Permutation first_accepted(int depth, Random &random, const Job &job, Stats &stats,
                           const Attempt &attempt) {
  Job timed = job;
  if (!timed.deadline) timed.deadline = Clock::now() + std::chrono::minutes(1);
  const std::uint64_t key = random.next();
  std::atomic<std::uint64_t> attempts = 0;
  SolutionSet winner(1, sticker_count);
  @<Say how to make one |run|@>@;
  try {
    for (std::size_t runs = 8; !winner.is_full(); runs = 1024) {
      Job team = timed;
      if (runs == 8) team.threads = 1;
      run_tasks(team, runs, winner, Progress(), stats, run);
    }
  } catch (const Failure &failure) {
    if (failure.code != Code::timeout) throw;
    throw Failure(Code::timeout, "timed out: none of " + std::to_string(attempts) + " cubes tried has depth " +
      std::to_string(depth) + "; for these colours and slots such cases are rare, if there are any");
  }
  Permutation cube;
  std::copy_n(winner.in_order().front().begin(), sticker_count, cube.from.begin());
  return cube;
}

@ A run's stream is made from its number and a |key|, the one number that we take from the caller's
stream. So what it finds depends only on those, not on the thread that makes it. To the set, a find is
just a string of bytes, so the stickers of a cube will do as well as a sequence of moves. While the runs
are shared, each attempt has one thread, and keeps quiet.

@<Say how to make one |run|@>=
Job quiet = timed;
quiet.threads = 1;
quiet.on_progress = nullptr;
const Task run = [&](std::size_t, Serial serial, int worker) {
  timed.check();
  const bool alone = serial.task < 8;
  if (worker == 0 && !alone) timed.report(Progress{"drawing a rare case", 0, 0, depth, attempts});
  Random stream(key, serial.task);
  Stats spent;
  std::optional<Permutation> cube;
  for (int i = 0; i < 64 && !cube; i++, attempts++) cube = attempt(stream, alone ? timed : quiet, spent);
  if (cube) winner.offer(serial, Moves(cube->from.begin(), cube->from.end()));
  return spent;
};

@* Exercises. Suppose that one attempt in 20,000 succeeds. How often will a draw be over before the
threads are called in?
\answer{The first eight runs make 512 attempts, and all of them fail with probability
$(1-1/20000)^{512}=0.975$. So one draw in forty is over by then.}

@ Suppose that we did not care about repeating a draw, and took the cube of whichever thread succeeded first.
Would the draw still be fair?
\answer{Not quite. An attempt has to solve its cube, and some cubes take longer than others. When two
threads both hold a good cube, the one that is quicker to solve would win. The number of a run has nothing
to do with its cube, so choosing by number favours none.}

@* Not printed.
@(rejection.h@>=
#pragma once
#include <optional>
#include "job.h"
#include "stickers.h"
namespace cw {
@<Say what an attempt is@>@;
Permutation first_accepted(int depth, Random &random, const Job &job, Stats &stats,
                           const Attempt &attempt);
}
@
@(rejection.cpp@>=
#include "rejection.h"
#include "solutionset.h"
namespace cw {
@<Make attempts until one is accepted@>@;
}
@ One attempt in 20,000 succeeds, so the threads are called in; and they must not change the cube.
@(rejection_test.cpp@>=
#include <gtest/gtest.h>
#include "rejection.h"
using namespace cw;
TEST(rejection, threads_do_not_change_the_cube) {
  const Attempt rare = [](Random &random, const Job &, Stats &) {
    return random.below(20000) == 0 ? std::optional(permutation_of(random_cube(random))) : std::nullopt;
  };
  Job team = on_threads(4);
  Stats stats;
  for (int seed = 0; seed < 20; seed++) {
    Random one(seed), other(seed);
    const Permutation cube = first_accepted(0, one, Job(), stats, rare);
    EXPECT_NE(cube, Permutation());
    EXPECT_EQ(first_accepted(0, other, team, stats, rare), cube);
  }
  Random random(1);
  team.deadline = Clock::now() + std::chrono::milliseconds(20);
  const Attempt never = [](Random &, const Job &, Stats &) { return std::optional<Permutation>(); };
  EXPECT_THROW(first_accepted(0, random, team, stats, never), Failure);
}
