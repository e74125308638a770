\chapter{console}{Answers, complaints and progress}
\after{library}

@* Purpose. The program speaks to two listeners. Standard output is for
answers and nothing else, because a script may be reading it. Standard error
is for a person: it carries complaints and, on a terminal, one line that shows
how the work is going and is redrawn in place.
\begintt
building the phase-one table [########............] 41%, 7 s left
searching: depth 16, 1.2 G nodes, 12 s [###.......] 34%, 21 s left
\endtt
Several threads have things to say, and both streams often end on one screen.
So everything passes through a single |Console|, which wipes the progress line
before it writes anything else.

The console also notices when an answer cannot be written. A solver that
exits with status~0 after filling the disk has told a lie, and a costly one.

@* The meter. The library reports bare figures: the name of a task, and how
much of it is done. A |Meter| remembers when it first heard of the task, which
is all that it takes to tell how long the rest will be. It never looks at a
clock itself, so a test can tell it any time it likes.

@<Declare the meter@>=
class Meter {
 public:
  void update(const Progress &progress, Clock::time_point now);
  void clear() { task.clear(); }
  bool worth_showing(Clock::time_point now) const;
  std::string text(Clock::time_point now) const;

 private:
  @<Private members of a |Meter|@>@;
};

@ A report belongs to another task if it has another name. A task may go
through several stages, as a search does through its depths, and then its count
starts again for each. Most tasks are over before anybody could read about
them, and a bar that flashes up and vanishes is only a distraction; so a task
must last a third of a second to be shown. Like the other times in this chapter, that is a policy about
what a person likes to see.

@<Measure a task@>=
void Meter::update(const Progress &progress, Clock::time_point now) {
  const bool another = progress.task != task;
  if (another) {
    task = progress.task;
    began = now;
  }
  if (another || progress.done < latest.done || progress.depth != latest.depth) {
    stage_began = now;
    done_at_first = progress.done;
  }
  latest = progress;
  latest.task = std::string_view();
}

bool Meter::worth_showing(Clock::time_point now) const {
  return !task.empty() && now - began > std::chrono::milliseconds(333);
}

@ When the total is known we draw a bar, and suppose that the rest of the stage
will go at its average pace so far. The very beginning is a poor guide: a table
that takes seconds has, after its first few thousand entries, the pace of one
that takes days. So we make no forecast until we have seen a hundredth of the
work, or five seconds of it.

@<Measure a task@>=
std::string Meter::bar(std::size_t width, Clock::time_point now) const {
  const std::uint64_t done = std::min(latest.done, latest.total);
  const double share = double(done) / double(latest.total);
  std::string cells(std::size_t(share * double(width)), '#');
  cells.resize(width, '.');
  std::string words = fmt::format(" [{}] {}%", cells, int(share * 100));
  const double age = Seconds(now - stage_began).count();
  if (done <= done_at_first || (share < 0.01 && age < 5)) return words;
  const double pace = age / double(done - done_at_first);
  const double left = std::ceil(pace * double(latest.total - done));
  return words + ", " + time_text(left) + " left";
}

@ A search cannot know at which depth it will end, so its bar speaks only for
the present one. It also shows that depth, its nodes and its age, from which a
reader soon learns to guess the rest: each depth takes about thirteen times as
long as the one before. A proof of optimality also shows the length that it has to beat.

@<Measure a task@>=
std::string Meter::text(Clock::time_point now) const {
  const bool has_bar = latest.total > 0;
  if (has_bar && latest.depth < 0) return task + bar(20, now);
  std::string words = task + ": ";
  if (latest.best >= 0) words = fmt::format("best {}, ruling out {}: ", latest.best, latest.depth);
  else if (latest.depth >= 0) words += fmt::format("depth {}, ", latest.depth);
  if (latest.nodes > 0) words += count_text(latest.nodes) + " nodes, ";
  else if (!has_bar) words += count_text(latest.done) + " done, ";
  words += time_text(Seconds(now - began).count());
  return has_bar ? words + bar(10, now) : words;
}

@ A figure that changes ten times a second should have few digits.

@<Put times and counts into words@>=
using Seconds = std::chrono::duration<double>;

std::string time_text(double seconds) {
  const auto whole = std::uint64_t(std::min(seconds, 1e15));
  if (whole < 60) return fmt::format("{} s", whole);
  if (whole < 3600)
    return fmt::format("{} min {} s", whole / 60, whole % 60);
  return fmt::format("{} h {} min", whole / 3600, whole / 60 % 60);
}

std::string count_text(std::uint64_t count) {
  if (count < 1000000) return std::to_string(count);
  if (count < 1000000000)
    return fmt::format("{:.1f} M", double(count) / 1e6);
  return fmt::format("{:.1f} G", double(count) / 1e9);
}

@* The console. Answers are gathered by |answer| and sent by |flush|, so that
a fast batch can send many in one system call; the caller decides when.

There are two meters, because a batch of hard cubes has two stories: how far
down the file we are, and how the search for the current cube is going. The
second is told when it has lasted long enough to be worth telling, and the
first otherwise.

@<Declare the console@>=
enum class Showing { never, on_terminal, always };

class Console {
 public:
  Console(int answers, int messages, Showing showing);
  ~Console();
  void answer(std::string_view lines);
  void flush();
  void say(std::string_view message);
  bool shows_progress() const { return in_place || in_lines; }
  void task_progress(const Progress &progress);
  void batch_progress(const Progress &progress);
  void end_task();

 private:
  @<Private members of a |Console|@>@;
};

bool is_capable_terminal(int descriptor);

@ Redrawing in place needs a terminal that understands ``erase to the end of
the line.'' Where there is none, progress is left out, so that logs stay
clean; those who want it there ask with \.{--progress}, and get a plain line
every second.

@<Speak to both listeners@>=
bool is_capable_terminal(int descriptor) {
  const char *kind = std::getenv("TERM");
  if (kind != nullptr && std::string_view(kind) == "dumb") return false;
  return isatty(descriptor) == 1;
}

Console::Console(int answers, int messages, Showing showing)
    : out(answers), err(messages),
      in_place(showing != Showing::never && is_capable_terminal(err)),
      in_lines(showing == Showing::always && !in_place),
      one_screen(isatty(out) == 1) {}

Console::~Console() { wipe(); }

@ An answer means that the search for its cube is over, so it clears that meter.
A message first sends the answers that came before it, so that a reader of both
streams sees them in their true order. If the message itself cannot be written,
there is nobody left to tell.

Answers are also sent unasked, once 32 kibibytes have gathered. Sending bytes down a pipe took 40
times as long in pieces of 64 bytes as in pieces of that size, and 3 times as long in pieces of one
kibibyte. Pieces of a mebibyte gained nothing more.

@<Speak to both listeners@>=
void Console::answer(std::string_view lines) {
  const std::lock_guard<std::mutex> hold(mutex);
  task.clear();
  unsent += lines;
  if (unsent.size() >= 32768) send();
}

void Console::flush() {
  const std::lock_guard<std::mutex> hold(mutex);
  send();
}

void Console::say(std::string_view message) {
  const std::lock_guard<std::mutex> hold(mutex);
  send();
  wipe();
  write_all(err, "cubeweb: " + std::string(message) + "\n");
}

@ Answers that cannot be written are dropped before we throw, so that
reporting the failure does not run into it again.

One failure never gets this far. When the reader of a pipe goes away, as
\.{head} does once it has its ten lines, the system ends the program with a
signal, silently and at once. That is just what the user wants.

@<Speak to both listeners@>=
void Console::send() {
  if (unsent.empty()) return;
  if (one_screen) wipe();
  const int fault = write_all(out, unsent);
  unsent.clear();
  if (fault != 0)
    throw Error(Code::machine, "cannot write the output: " +
                std::generic_category().message(fault));
}

@ A call of |write| may take only some of the bytes, or be interrupted. And a
parent process may have handed us a pipe that refuses instead of waiting when
it is full, in which case we do the waiting. The result is zero, or the number
of a real error.

@<Write every byte, or say why not@>=
int write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t taken = write(descriptor, bytes.data(), bytes.size());
    if (taken >= 0) bytes.remove_prefix(std::size_t(taken));
    else if (errno == EAGAIN) {
      pollfd room = {descriptor, POLLOUT, 0};
      poll(&room, 1, -1);
    } else if (errno != EINTR) return errno;
  }
  return 0;
}

@ Reports may come thousands of times a second. Each updates its meter, which
is cheap. A task does not always say when it is over, so the program does,
before it settles down to wait for input.

@<Show progress@>=
void Console::task_progress(const Progress &progress) {
  if (!shows_progress()) return;
  const std::lock_guard<std::mutex> hold(mutex);
  const auto now = Clock::now();
  task.update(progress, now);
  draw(now);
}

void Console::end_task() {
  const std::lock_guard<std::mutex> hold(mutex);
  task.clear();
  wipe();
}

void Console::batch_progress(const Progress &progress) {
  if (!shows_progress()) return;
  const std::lock_guard<std::mutex> hold(mutex);
  const auto now = Clock::now();
  batch.update(progress, now);
  draw(now);
}

@ Drawing is rationed. The line is cut to the width of the terminal, because
a carriage return goes back to the start of the last row only, and a line that
wrapped would leave its first part behind each time.

@<Show progress@>=
void Console::draw(Clock::time_point now) {
  const Meter &meter = task.worth_showing(now) ? task : batch;
  const std::chrono::milliseconds pause(in_place ? 100 : 1000);
  if (!meter.worth_showing(now) || now - drawn_at < pause) return;
  drawn_at = now;
  std::string line = meter.text(now);
  if (in_lines) {
    write_all(err, "cubeweb: " + line + "\n");
    return;
  }
  winsize window = {};
  if (ioctl(err, TIOCGWINSZ, &window) == 0 && window.ws_col > 0)
    line = line.substr(0, window.ws_col - 1U);
  write_all(err, "\r" + line + "\033[K");
  on_screen = true;
}

void Console::wipe() {
  if (on_screen) write_all(err, "\r\033[K");
  on_screen = false;
}

@ A meter remembers the latest report, and when the task and its present stage began.

@<Private members of a |Meter|@>=
std::string bar(std::size_t width, Clock::time_point now) const;
std::string task;  /* empty when there is none */
Progress latest;  /* but for its |task|, which does not outlive a report */
Clock::time_point began, stage_began;
std::uint64_t done_at_first = 0;  /* when the stage was first heard of */

@ A console has its two streams, the answers that are not yet sent, and the two meters.

@<Private members of a |Console|@>=
void send();
void wipe();
void draw(Clock::time_point now);
const int out, err;  /* file descriptors */
const bool in_place, in_lines, one_screen;
std::mutex mutex;  /* guards all that follows */
std::string unsent;
Meter task, batch;
Clock::time_point drawn_at;
bool on_screen = false;

@* Not printed. The header has the meter and the console.

@(console_cli.h@>=
#pragma once
#include <chrono>
#include <mutex>
#include <string>
#include <string_view>
#include "cubeweb.h"

namespace cubeweb::cli {
using Clock = std::chrono::steady_clock;
@<Declare the meter@>@;
@<Declare the console@>@;
}

@ The implementation has three parts: turning figures into words, writing
bytes, and deciding when to draw.

@(console_cli.cpp@>=
#include "console_cli.h"
#include <fmt/format.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <algorithm>
#include <cerrno>
#include <cmath>
#include <cstdlib>
#include <system_error>

namespace cubeweb::cli {
namespace {
@<Put times and counts into words@>@;
@<Write every byte, or say why not@>@;
}
@<Measure a task@>@;
@<Speak to both listeners@>@;
@<Show progress@>@;
}

@ The meter is tested with an invented clock. A task first seen at 10
of~100 that has reached 40 after six seconds is doing five a second, and has
twelve seconds to go. What a real terminal receives is tested from outside, by
\.{tests/test\_streams.py}.

@(console_test.cpp@>=
#include <fcntl.h>
#include <gtest/gtest.h>
#include <unistd.h>
#include "console_cli.h"

using namespace cubeweb;
using namespace cubeweb::cli;

static Clock::time_point second(int n) {
  return Clock::time_point() + std::chrono::seconds(n);
}

TEST(console, the_bar_tells_the_time_left) {
  Meter meter;
  meter.update({"building", 10, 100}, second(1));
  EXPECT_FALSE(meter.worth_showing(second(1)));
  meter.update({"building", 40, 100}, second(7));
  EXPECT_TRUE(meter.worth_showing(second(7)));
  EXPECT_EQ(meter.text(second(7)),
            "building [########............] 40%, 12 s left");
}

TEST(console, a_slow_start_is_no_ground_for_a_forecast) {
  Meter meter;
  meter.update({"building", 0, 1000000}, second(1));
  meter.update({"building", 10, 1000000}, second(2));
  EXPECT_EQ(meter.text(second(2)), "building [....................] 0%");
}

TEST(console, another_task_starts_another_clock) {
  Meter meter;
  meter.update({"building", 10, 100}, second(1));
  meter.update({"searching", 0, 0, 15, 9000}, second(50));
  EXPECT_EQ(meter.text(second(52)), "searching: depth 15, 9000 nodes, 2 s");
  meter.update({"searching", 0, 8, 16, 9000}, second(115));
  meter.update({"searching", 4, 8, 16, 1234567890}, second(125));
  EXPECT_EQ(meter.text(second(125)),
            "searching: depth 16, 1.2 G nodes, 1 min 15 s "
            "[#####.....] 50%, 10 s left");
}
@<Test the two streams@>@;

@ With both streams sent down one pipe, we can see their order. The device
\.{/dev/full} plays the part of a full disk.

@<Test the two streams@>=
TEST(console, a_message_follows_the_answers_before_it) {
  int ends[2];
  ASSERT_EQ(pipe(ends), 0);
  Console console(ends[1], ends[1], Showing::on_terminal);
  EXPECT_FALSE(console.shows_progress());
  console.answer("R U\n");
  console.say("line 2: no");
  char got[64] = "";
  EXPECT_GT(read(ends[0], got, sizeof(got) - 1), 0);
  EXPECT_STREQ(got, "R U\ncubeweb: line 2: no\n");
  close(ends[0]);
  close(ends[1]);
}

TEST(console, a_full_disk_is_an_error) {
  const int full = open("/dev/full", O_WRONLY);
  ASSERT_GE(full, 0);
  Console console(full, full, Showing::never);
  console.answer("R U\n");
  EXPECT_THROW(console.flush(), Error);
  EXPECT_NO_THROW(console.say("it is reported only once"));
  close(full);
}
