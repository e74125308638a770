@i prelude.w
\chapter{shelf}{Tables, when they are needed}

@* Purpose. Behind the front door stand three solvers, and their tables range
from a few megabytes, made in a blink, to gigabytes that take a while even to
read. A program that asks for one cross should not wait for the tables of the
whole cube. So a |Solver| starts with nothing,
\begintt
Solver solver({.tables = Tables::automatic, .memory = 300000000});
\endtt
and its |Shelf| fetches each table the first time that a question needs it.
From then on the table never changes, and any number of threads may use it
without a lock.

This chapter also decides {\it which\/} tables to use, carries the caller's
limits and callbacks inward, and lets the caller list, build, check and remove
the table files.

@(shelf.h@>=
#pragma once
#include <atomic>
#include <mutex>
#include <thread>
#include "crosses.h"
#include "library.h"
#include "pocket.h"
#include "search.h"
#include "tables.h"

namespace cubeweb {
@<Make a value once, on demand@>@;
@<Declare the shelf@>@;
@<Declare one call's jobs@>@;
struct Solver::State : Shelf {
  using Shelf::Shelf;
};
}

@ The implementation goes from the things that last longest, the shelf and its
tables, to those that last for one call; the care of the files comes at the end.

@(shelf.cpp@>=
#include "shelf.h"
#include <algorithm>
#include "machine.h"

namespace cubeweb {
@<Set up the shelf@>@;
@<Choose and fetch the tables@>@;
@<Turn a control into jobs@>@;
@<Look after the table files@>@;
}

@* Once, on demand. Suppose that two threads ask for the same table at the
same moment. One must make it while the other waits. The standard library's
|call_once| does that, but its waiting cannot be interrupted, and a caller who
has been cancelled should not sit through the rest of another's long build. So
the waiter tries the lock, and between tries asks whether to go on.

If the maker throws, for lack of memory or because it was cancelled, nothing
has been stored and the next comer starts afresh. Once |ready| is set, the
cost of asking is a single load; its ordering guarantees that whoever sees the
flag sees the finished value too.

@<Make a value once, on demand@>=
template <class Value> class Lazy {
 public:
  template <class Make>
  const Value &get(const cw::Job &job, const Make &make) const {
    if (ready.load(std::memory_order_acquire)) return *value;
    std::unique_lock<std::mutex> hold(mutex, std::defer_lock);
    while (!hold.try_lock()) {
      job.check();
      std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    if (!value) value.emplace(make());
    ready.store(true, std::memory_order_release);
    return *value;
  }

 private:
  mutable std::mutex mutex;
  mutable std::optional<Value> value;
  mutable std::atomic<bool> ready = false;
};

@ The solver for crosses fetches its own tables as it needs them, so it can
stand on the shelf from the start. The small two-phase tables have a place of
their own even when the large ones are in use, because \web{cases} writes every
scramble with them, so that a seed gives everybody the same text.

@<Declare the shelf@>=
class Shelf {
 public:
  explicit Shelf(const Settings &wishes);
  const cw::TwoPhase &two_phase(const cw::Job &job) const;
  const cw::TwoPhase &small_two_phase(const cw::Job &job) const;
  const cw::Pocket &pocket(Metric metric, const cw::Job &job) const;

  const Settings settings;
  const int threads;
  const cw::Store store;
  const cw::Crosses crosses;

 private:
  std::optional<cw::TwoPhase> large_if_wanted(const cw::Job &job) const;
  Lazy<std::optional<cw::TwoPhase>> large;
  Lazy<cw::TwoPhase> small;
  std::array<Lazy<cw::Pocket>, 2> pockets;  /* one for each metric */
};

@ Setting up the shelf touches no table. It only settles where the files are,
how many threads we have, and whether the tables of \web{complete} may be used.
A browser has no files; there the store is given no folder, and builds its
tables without keeping them.

@<Set up the shelf@>=
static cw::Store store_for(const Settings &settings) {
#ifdef __EMSCRIPTEN__
  if (settings.table_dir.empty()) return cw::Store();
#endif
  if (!settings.table_dir.empty()) return cw::Store(settings.table_dir);
  return cw::Store(cw::Store::default_folder());
}

static cw::CompleteTables complete_tables(Tables tables) {
  if (tables == Tables::small) return cw::CompleteTables::never;
  if (tables == Tables::large) return cw::CompleteTables::build;
  return cw::CompleteTables::if_built;
}

Shelf::Shelf(const Settings &wishes)
    : settings(wishes),
      threads(wishes.threads > 0 ? wishes.threads : cw::usable_cores()),
      store(store_for(wishes)),
      crosses(store, complete_tables(wishes.tables)) {}

Solver::Solver(const Settings &settings)
    : state_(std::make_shared<State>(settings)) {}
int Solver::threads() const { return state_->threads; }
std::string Solver::table_dir() const { return state_->store.folder(); }

@* Large or small. The two-phase solver of \web{search} can run on small tables,
which it makes in a moment, or much faster on large ones, which are kept on
disk. A caller who asks for the large tables gets them or an error. A caller who
leaves the choice to us has asked only for answers, so we take the large tables
when they are on disk and fit in memory, and if even then they fail us, we say
so and carry on with the small ones. Nothing large is ever written unasked: the
only file that |automatic| builds is one that it found damaged.

@<Choose and fetch the tables@>=
std::optional<cw::TwoPhase> Shelf::large_if_wanted(const cw::Job &job) const {
  if (settings.tables == Tables::small) return std::nullopt;
  if (settings.tables == Tables::large)
    return cw::TwoPhase::large(store, job);
  for (const cw::TableSpec &spec : cw::TwoPhase::large_specs())
    if (!store.has(spec)) return std::nullopt;
  if (!cw::memory_allows(job, cw::TwoPhase::large_memory))
    return std::nullopt;
  try {
    return cw::TwoPhase::large(store, job);
  } catch (const cw::Failure &failure) {
    if (failure.code != cw::Code::machine) throw;
    job.notice(std::string(failure.what()) + "; using the small tables");
    return std::nullopt;
  }
}

@ The choice is made once and remembered, ``no'' as well as ``yes,'' so that
one solver gives one answer to one question throughout its life. Even the
smallest tables are held to the ceiling on memory.

@<Choose and fetch the tables@>=
const cw::TwoPhase &Shelf::two_phase(const cw::Job &job) const {
  const auto &chosen = large.get(job, [&] { return large_if_wanted(job); });
  return chosen ? *chosen : small_two_phase(job);
}

const cw::TwoPhase &Shelf::small_two_phase(const cw::Job &job) const {
  return small.get(job, [&] {
    cw::require_memory(job, cw::TwoPhase::small_memory, "solving the 3x3x3");
    return cw::TwoPhase::small();
  });
}

const cw::Pocket &Shelf::pocket(Metric metric, const cw::Job &job) const {
  return pockets.at(std::size_t(metric)).get(job, [&] {
    cw::require_memory(job, 5000000, "solving the 2x2x2");
    return cw::Pocket(cw::Metric(metric), job);
  });
}

@* One call. A call has two parts with different rules. Fetching tables
benefits every later call, so it uses all the solver's threads and has no
deadline. The search proper uses the threads that the caller allowed it, and
its clock starts only when the tables are at hand. A |Call| makes a job for
each part, and counts the work, which the caller is told even if the call ends
in an exception.

@<Declare one call's jobs@>=
class Call {
 public:
  Call(const Shelf &shelf, const Control &control);
  Call(const Call &) = delete;
  ~Call();
  cw::Job start_search();

  const Shelf &shelf;
  cw::Job fetching;
  cw::Stats stats;

 private:
  const Control &control;
  std::optional<cw::Clock::time_point> deadline;
};

@ What the caller knows as a |Control|, the solvers know as a \web{job}. The
jobs refer to the caller's functions instead of copying them, since a copy may
allocate memory and a whole call may last only microseconds.

@<Turn a control into jobs@>=
Call::Call(const Shelf &shelf, const Control &control)
    : shelf(shelf), control(control) {
  fetching.threads = shelf.threads;
  fetching.memory = shelf.settings.memory;
  if (control.cancelled) fetching.cancelled = std::cref(control.cancelled);
  if (shelf.settings.on_notice)
    fetching.on_notice = std::cref(shelf.settings.on_notice);
  if (control.on_progress)
    fetching.on_progress = [&control](const cw::Progress &p) {
      control.on_progress({p.task, p.done, p.total, p.depth, p.nodes});
    };
}

Call::~Call() {
  if (control.stats == nullptr) return;
  control.stats->nodes += stats.nodes;
  control.stats->lookups += stats.lookups;
}

@ A scramble takes several searches, and they share the deadline that the first
one sets. The clock counts nanoseconds in 64 bits, and a caller may well say ``never''
with the largest duration there is. A century will do for that, and cannot
overflow.

@<Turn a control into jobs@>=
cw::Job Call::start_search() {
  const std::chrono::microseconds century = std::chrono::hours(876600);
  cw::Job job = fetching;
  if (control.threads > 0) job.threads = control.threads;
  if (control.timeout && !deadline)
    deadline = cw::Clock::now() + std::min(*control.timeout, century);
  job.deadline = deadline;
  return job;
}

@* The files. What the user knows as one table may be several files. The
catalogue lists the tables by the names that users call them, with the files
of each.

@<Look after the table files@>=
using Entry = cw::CrossTable;

static std::vector<Entry> catalogue(const cw::Job &job) {
  Entry two_phase = {"twophase", "solves the 3x3x3 many times faster",
                     cw::TwoPhase::large_specs(), 0, 0};
  for (const cw::TableSpec &spec : two_phase.files)
    two_phase.disk_bytes += spec.bytes;
  std::vector<Entry> entries = cw::Crosses::tables(job);
  entries.insert(entries.begin(), two_phase);
  return entries;
}

static Entry entry_named(std::string_view name, const cw::Job &job) {
  std::string names;
  for (const Entry &entry : catalogue(job)) {
    if (entry.name == name) return entry;
    names += (names.empty() ? "" : ", ") + std::string(entry.name);
  }
  misuse("'" + std::string(name) + "' is not a table; the tables are " +
         names);
}

@ A quick look at a table and a thorough one differ only in how its files are
examined: by their headers and lengths, or byte by byte.

@<Look after the table files@>=
static TableInfo examine(const Entry &entry, const Call &call, bool thorough) {
  const cw::Store &store = call.shelf.store;
  TableInfo info = {std::string(entry.name), std::string(entry.purpose),
                    true, entry.disk_bytes, 0, ""};
  for (const cw::TableSpec &spec : entry.files) {
    if (!store.has(spec)) {
      info.built = false;
      continue;
    }
    const cw::TableFile file =
        thorough ? store.verify(spec, call.fetching) : store.inspect(spec);
    info.bytes_on_disk += file.file_bytes;
    if (!file.problem.empty()) info.problem = file.path + " " + file.problem;
  }
  return info;
}

std::vector<TableInfo> Solver::tables() const {
  const Control control;
  const Call call(*state_, control);
  return guarded([&] {
    std::vector<TableInfo> infos;
    for (const Entry &entry : catalogue(call.fetching))
      infos.push_back(examine(entry, call, false));
    return infos;
  });
}

TableInfo Solver::verify_table(std::string_view name,
                               const Control &control) const {
  const Call call(*state_, control);
  return guarded([&] {
    return examine(entry_named(name, call.fetching), call, true);
  });
}

@ When a table is built on the way to an answer, failing to save it is worth
only a notice. When saving it is the whole purpose, the store is made strict:
it then refuses before the work begins if the file could not be written.

@<Look after the table files@>=
void Solver::build_table(std::string_view name,
                         const Control &control) const {
  guarded([&] {
    const Call call(*state_, control);
    if (entry_named(name, call.fetching).name == "twophase")
      cw::TwoPhase::large(state_->store.strict(), call.fetching);
    else state_->crosses.build(name, call.fetching);
  });
}

void Solver::remove_table(std::string_view name) const {
  guarded([&] {
    const Entry entry = entry_named(name, cw::Job());
    for (const cw::TableSpec &spec : entry.files)
      state_->store.remove(spec.name);
  });
}

@* Testing. Eight threads race for one value, which must be made once; and a
failed attempt must leave the way open for another.

@(shelf_test.cpp@>=
#include <gtest/gtest.h>
#include <filesystem>
#include <fstream>
#include "parallel.h"
#include "shelf.h"

using namespace cubeweb;

TEST(shelf, a_value_is_made_once) {
  const Lazy<int> lazy;
  std::atomic<int> made = 0, sum = 0;
  const auto make = [&] {
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
    return ++made;
  };
  const auto fail = []() -> int { throw std::bad_alloc(); };
  cw::Job job;
  job.threads = 8;
  EXPECT_THROW(lazy.get(job, fail), std::bad_alloc);
  cw::parallel_for(job, 8, [&](std::size_t, int) {
    sum += lazy.get(job, make);
  });
  EXPECT_EQ(made, 1);
  EXPECT_EQ(sum, 8);
}
@<Test waiting and choosing@>@;

@ Here the maker does not finish until the waiter has given up, so a waiter
that could not be cancelled would wait for ever.

@<Test waiting and choosing@>=
TEST(shelf, a_waiter_can_be_cancelled) {
  const Lazy<int> lazy;
  cw::Job impatient;
  impatient.cancelled = [] { return true; };
  const auto wait = [&] {
    EXPECT_THROW(lazy.get(impatient, [] { return 2; }), cw::Failure);
  };
  const auto make = [&] {
    std::thread(wait).join();
    return 1;
  };
  EXPECT_EQ(lazy.get(cw::Job(), make), 1);
}

@ With an empty folder the choice falls on the small tables, and the folder
stays empty. A stranger's file under one of our names is reported.

@<Test waiting and choosing@>=
TEST(shelf, nothing_large_is_written_unasked) {
  std::string folder = testing::TempDir() + "shelf-XXXXXX";
  ASSERT_NE(mkdtemp(folder.data()), nullptr);
  const Shelf shelf({.table_dir = folder});
  EXPECT_FALSE(shelf.two_phase(cw::Job()).is_large());
  EXPECT_TRUE(std::filesystem::is_empty(folder));
  const Solver solver({.table_dir = folder});
  EXPECT_FALSE(solver.tables().front().built);
  const std::string name = cw::TwoPhase::large_specs().front().name;
  std::ofstream(shelf.store.path_of(name)) << "a shopping list";
  EXPECT_NE(solver.tables().front().problem, "");
  EXPECT_NE(solver.verify_table("twophase").problem, "");
  solver.remove_table("twophase");
  EXPECT_TRUE(std::filesystem::is_empty(folder));
  EXPECT_THROW(solver.remove_table("../twophase"), Error);
  std::filesystem::remove_all(folder);
}

@* Index.
