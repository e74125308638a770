\chapter{crosses}{Crosses behind one door}
\after{exactdepth}

@* Purpose. The chapters of this part have made a search, a sampler and four kinds of
table. Someone who wants an xcross should not have to know which of them it takes,
whether they are on disk, or what to do when one is damaged. This chapter knows:
\begintt
Crosses crosses(store);
CrossGoal goal{.pairs = 2, .faces = {0}, .slots = adjacent_slots};
Cube cube = crosses.draw(goal, 9, random, job, stats);
crosses.solve(cube, goal, Listing(), job, stats, print_the_solution);
\endtt
Its rule is that {\it nothing is loaded or built until something needs it}.
\table{#\hfil\quad&#\hfil\quad&#\hfil}{table&needed for&comes from\cr\rule
cross&the bare cross&a few milliseconds' work\cr
xcross&every goal with a pair&its file, or else is built and saved\cr
database&xxcross cases to depth 5; a census&its file, or else is built and saved\cr
complete&nothing; it makes things quicker&its file, if the user has had it built\cr}
\figure{1}{The search and the sampler, and the tables on which they draw.}

@ A |Crosses| can |solve| a cube, |draw| a case and take a |census|, and it can
build a complete table. Any number of threads may use the same one. A
caller who is about to give each of them a cube should first call |prepare|, so
that a missing table is built by all the cores and not by one while the rest
wait.

@<Declare the door@>=
class Crosses {
public:
  explicit Crosses(Store store = Store(), CompleteTables use = CompleteTables::if_built);
  void prepare(const CrossGoal &goal, const Job &job) const;
  void prepare(const CrossGoal &goal, int depth, const Job &job) const;
  void solve(const Cube &cube, const CrossGoal &goal, const Listing &listing, const Job &job,
             Stats &stats, const CrossSink &sink) const;
  Cube draw(const CrossGoal &goal, int depth, Random &random, const Job &job, Stats &stats) const;
  CensusLog census(int pairs, SlotSet slots, std::optional<int> max_depth,
                   bool measure, const Job &job) const;
  void build_complete(int gap, const Job &job) const;
private:
  struct Cache;
  std::shared_ptr<Cache> cache;
};

@ The complete tables take four gigabytes of somebody's disk, so they are built only
when the user asks for one by its name, or for a caller who has said beforehand that they may be.

@<Say when to use the complete tables@>=
enum class CompleteTables { never, if_built, build };

@* The cache. The tables that have been fetched are kept in a cache, under a lock. Once
there, a table never changes or moves, so the lock is held only to fetch it and
not to use it. A complete table is |sought| once we have looked for its file,
and |usable| if we found it and have met no damage since.

@<Define the cache@>=
struct Crosses::Cache {
  Store store;
  CompleteTables use = CompleteTables::if_built;
  std::mutex lock;
  std::array<std::optional<DepthTable>, 2> depth_tables;
  std::array<std::optional<CompleteTable>, 3> complete_tables; /* by gap */
  std::array<bool, 3> sought{}, usable{};
  std::uint64_t promised = 0; /* bytes mapped, which may yet become resident */
  std::map<std::array<int, 3>, Layer> lists; /* by pairs, gap and depth */
  const DepthTable &depths(int pairs, const Job &job);
  const CompleteTable *complete(int gap, const Job &job);
  Bounds bounds(const CrossGoal &goal, const Job &job);
  LayerLists layers(const CrossGoal &goal, int depth, const Job &job);
  void set_aside(const DamagedTable &damage, const Job &job);
};
Crosses::Crosses(Store store, CompleteTables use) : cache(std::make_shared<Cache>()) {
  cache->store = std::move(store);
  cache->use = use;
}

@ The depths of the cross or of the xcross are fetched by the first question
that needs them. A deadline is meant for one cube, so tables are built without
it.

@<Fetch a table@>=
const DepthTable &Crosses::Cache::depths(int pairs, const Job &job) {
  std::optional<DepthTable> &table = depth_tables[pairs == 0 ? 0 : 1];
  if (!table) table = pairs == 0 ? DepthTable::cross(job.untimed()) : DepthTable::xcross(store, job.untimed());
  return *table;
}

@ A complete table is mapped, and a mapped table costs no memory until it is
read; but a long job will read all of it. If the job has a ceiling on memory we therefore map one
only if the whole would fit, along with any that is mapped already. A null result means that we do without.

We leave a margin of 100 megabytes for the small tables that may be fetched later. It is a policy: the
xcross table takes 37, and the lists and the threads take much less.

@<Fetch a table@>=
static void ensure_complete(const Store &store, int gap, const Job &job) {
  store.ensure(CompleteTable::spec(gap), job, [&] { return CompleteTable::build(gap, job.untimed()); });
}
const CompleteTable *Crosses::Cache::complete(int gap, const Job &job) {
  if (use == CompleteTables::build && !store.inspect(CompleteTable::spec(gap)).problem.empty())
    ensure_complete(store, gap, job);
  sought[gap] = true;
  if (use == CompleteTables::never || !store.has(TableSpec{CompleteTable::name(gap)})) return nullptr;
  const TableSpec spec = CompleteTable::spec(gap);
  const std::uint64_t need = resident_memory() + promised + table_file_bytes(spec.bytes) + 100000000;
  if (job.memory != 0 && need > job.memory) return nullptr;
  std::optional<MappedTable> file = store.map(spec, job);
  if (!file) return nullptr;
  promised += spec.bytes;
  usable[gap] = true;
  return &complete_tables[gap].emplace(gap, std::move(*file));
}

@ A goal can use a complete table if it has two pairs or more, and two of its slots
lie at that table's gap. (Multiplying by 17 writes the four bits of the slots twice,
so that a shift rotates them.) We look for each file once. The bare calls of
|targets_of| and |require_depth| refuse a senseless request before any table is
built for it.

@<Fetch what a goal needs@>=
static bool has_gap(const CrossGoal &goal, int gap) {
  const int twice_round = goal.slots * 17;
  return goal.pairs >= 2 && (goal.slots & twice_round >> gap) != 0;
}
Bounds Crosses::Cache::bounds(const CrossGoal &goal, const Job &job) {
  targets_of(goal);
  const std::unique_lock<std::mutex> hold = lock_when_free(lock, job);
  Bounds found{&depths(goal.pairs, job)};
  for (int gap = 1; gap <= 2; gap++) {
    if (!has_gap(goal, gap)) continue;
    if (!sought[gap]) complete(gap, job);
    if (usable[gap]) found.complete[gap] = &*complete_tables[gap];
  }
  return found;
}

@ A draw from a thin layer needs a list for each gap among the goal's targets.
With one pair or none, the list is read off the table of depths; with two, it
comes from the database. Either way we keep it for the next draw.

@<Fetch what a goal needs@>=
LayerLists Crosses::Cache::layers(const CrossGoal &goal, int depth, const Job &job) {
  require_depth(goal, depth);
  const std::unique_lock<std::mutex> hold = lock_when_free(lock, job);
  LayerLists found{};
  for (int gap = 0; gap <= 2 && is_listed(goal.pairs, depth); gap++) {
    if (gap == 0 ? goal.pairs == 2 : !has_gap(goal, gap)) continue;
    Layer &list = lists[{goal.pairs, gap, depth}];
    if (list.empty())
      list = gap == 0 ? layer_of(depths(goal.pairs, job), depth)
                      : Database(store, gap).layer(depth, job.untimed());
    found[gap] = &list;
  }
  return found;
}

@ Damage in a complete table comes to light in the middle of a search, when the bad
block is first read. We do not rebuild gigabytes unasked. We say what happened, stop
using the table, and begin that piece of work again without it.

@<Set a damaged table aside@>=
void Crosses::Cache::set_aside(const DamagedTable &damage, const Job &job) {
  const std::unique_lock<std::mutex> hold = lock_when_free(lock, job);
  for (int gap = 1; gap <= 2; gap++)
    if (damage.table == CompleteTable::name(gap) && std::exchange(usable[gap], false))
      job.notice(std::string(damage.what()) + "; going on without it ('cubeweb tables build " +
                 damage.table + "' mends it)");
}

@ Since no answer depends on the tables, beginning again gives the answers that we would have had;
we skip those that have been passed on already. A draw must only take care to begin with the same
random numbers.

@<Solve and draw@>=
void Crosses::prepare(const CrossGoal &goal, const Job &job) const { cache->bounds(goal, job); }
void Crosses::prepare(const CrossGoal &goal, int depth, const Job &job) const {
  cache->layers(goal, depth, job);
  cache->bounds(goal, job);
}
void Crosses::solve(const Cube &cube, const CrossGoal &goal, const Listing &listing, const Job &job,
                    Stats &stats, const CrossSink &sink) const {
  for (std::size_t passed_on = 0;;) {
    std::size_t met = 0;
    try {
      return solve_cross(cache->bounds(goal, job), cube, goal, listing, job, stats,
                         [&](const CrossSolution &found) {
        if (++met > passed_on) sink(found);
      });
    } catch (const DamagedTable &damage) {
      cache->set_aside(damage, job);
      passed_on = std::max(passed_on, met);
    }
  }
}
Cube Crosses::draw(const CrossGoal &goal, int depth, Random &random, const Job &job, Stats &stats) const {
  const Random before = random;
  const LayerLists layers = cache->layers(goal, depth, job);
  try {
    return draw_at_depth(cache->bounds(goal, job), layers, goal, depth, random, job, stats);
  } catch (const DamagedTable &damage) {
    cache->set_aside(damage, job);
  }
  random = before;
  return draw(goal, depth, random, job, stats);
}

@* The census. A census counts the states at each depth. The cross and the xcross are counted in
their tables, or, if the caller wants to |measure| what each layer costs, as those are built afresh.

@<Take a census of any space@>=
CensusLog Crosses::census(int pairs, SlotSet slots, std::optional<int> max_depth,
                            bool measure, const Job &job) const {
  if (pairs < 0 || pairs > 2) throw Failure(Code::usage, "only cross, xcross and xxcross can be counted");
  if (pairs > 0 && std::popcount(slots) != pairs)
    throw Failure(Code::usage, pairs == 1 ? "a census of xcross needs one slot, such as FR"
                                          : "a census of xxcross needs two slots, such as adjacent");
  if (max_depth.value_or(0) < 0) throw Failure(Code::usage, "a depth cannot be negative");
  const int depth = std::min(max_depth.value_or(greatest_depth[pairs]), greatest_depth[pairs]);
  CensusLog log;
  if (pairs == 2) @<Count the layers of an xxcross@>@;
  else if (measure) DepthTable::build(pairs, job, &log);
  else log = cache->bounds(CrossGoal{pairs, {0}, any_slots}, job).depths->census();
  log.resize(std::min<std::size_t>(log.size(), depth + 1));
  return log;
}

@ For two pairs the database serves as far as it can reach, or has reached before;
beyond that it takes a complete table. A user who named a depth gets that depth or
a refusal. One who did not gets what can be had, and is told that there is more.

@<Count the layers of an xxcross@>= {
  const int gap = stance_of(slots).gap;
  const Database database(cache->store, gap);
  int reach = Database::reach(job);
  if (!measure && depth > reach) reach = std::max(reach, static_cast<int>(database.stored(job).size()) - 1);
  if (depth > reach) @<Count from the complete table, if there is one@>@;
  if (log.empty()) {
    if (max_depth && depth > reach) throw Failure(Code::machine, what_it_takes(gap, depth, job));
    log = database.census(std::min(depth, reach), measure, job);
    if (depth > reach)
      job.notice("stopping at depth " + std::to_string(reach) + "; " + what_it_takes(gap, reach + 1, job));
  }
}

@ We fetch the complete table directly and not through |bounds|, since a census
needs no xcross table beside it. The lock is released before the counting, which
reads the whole file.

@<Count from the complete table, if there is one@>= {
  std::unique_lock<std::mutex> hold = lock_when_free(cache->lock, job);
  if (!cache->sought[gap]) cache->complete(gap, job);
  const bool usable = cache->usable[gap];
  hold.unlock();
  try {
    if (usable) log = cache->complete_tables[gap]->census(job);
  } catch (const DamagedTable &damage) {
    cache->set_aside(damage, job);
  }
}

@* The full test. The real complete tables are tested only by \.{make test-full}, which builds both in
a temporary folder, with three gigabytes of memory and four of disk. Their counts must be those of the
cuberoot.me project \cite{cuberoot}. Counts say nothing of which state has which depth, so we test that
too. For 100,000 random cubes in each space, through every colour and pair of slots, the walk must give the
very |answers| that the search does.

@<Test the real tables against the counts and the search@>=
TEST(DISABLED_full, the_counts_are_the_published_ones) {
  const std::vector<std::uint64_t> adjacent = {1, 15, 182, 2286, 28611, 349811, 4169855, 47547352,
    491359384, 3873872622, 12836210229, 4203640870, 2090462};
  const std::vector<std::uint64_t> opposite = {1, 15, 184, 2306, 29005, 356588, 4265037, 48724487,
    504091325, 3969368327, 12938576623, 3992420950, 1436832};
  for (SlotSet slots : {adjacent_slots, opposite_slots}) {
    const CensusLog census = Crosses(full_store()).census(2, slots, 12, false, Job());
    EXPECT_EQ(counts_of(census), slots == adjacent_slots ? adjacent : opposite);
  }
}
TEST(DISABLED_full, a_walk_finds_what_the_search_finds) {
  const Crosses with(full_store()), without(full_store(), CompleteTables::never);
  const std::array<SlotSet, 8> slots = {3, 5, 6, 10, 12, 5, 9, 10};
  Job job = on_threads(usable_cores());
  parallel_for(job, 200000, [&](std::size_t k, int) {
    Random random(1, k);
    const Cube cube = random_cube(random);
    const CrossGoal goal{2, {static_cast<int>(k / 8 % 6)}, slots[k % 8]};
    ASSERT_EQ(answers(with, cube, goal), answers(without, cube, goal));
  });
}

@* A program to play with. The idea of this part is that what is known about a few pieces is a bound for
more. Here we watch it at work. The program solves the four white xcrosses of our example, each by itself.
Then it solves every two of them together, and prints the bound from which that search began, the greater
of the two depths. Last it draws a case for practice, and shows that its shortest start is as long as was
asked. It uses no files, and builds the xcross table as it begins.
\begintt
$ make play-crosses
slots       bound depth lookups
FR                    9     126  z2 R' U2 B' L' U2 D' F2 B D
FL                    9     129  z2 R U D B D F U' R D2
BL                    9     123  z2 U B2 D B' L' U' F' D' L2
BR                    8     117  z2 F' B U2 F2 R' D' F' B'
FR FL           9    10    1373  z2 R F B' U R D2 F' U R L2
FR BL           9    10    1845  z2 F2 U L U B' R' L D B' R2
FL BL           9    10    1492  z2 U2 B' R2 F2 R' U L2 D R2 B'
FR BR           9    10    1818  z2 R L U R2 B2 R B U' R L2
FL BR           9    11   23521  z2 R U B' U L' D B' D' R2 L' B'
BL BR           9    10    2506  z2 F U2 B' R U D R2 F' U' B'
a case, drawn in 12069 lookups:
RRDRUBFUUFULURLDRLRLLFFRUDFBBLFDBBDUFDDFLDRLRBFUBBUBLD
FL BR                 7      99  z2 L B2 L B L2 D B2
\endtt
One xcross costs only the lookups of a straight path home, for its table is exact. An xxcross whose depth
is one above its bound costs ten or twenty times as much. For \.{FL} and \.{BR} it is two above, and that
one more round multiplies the cost by ten again.

@<Solve a goal, and print a line about it@>=
static int show(const Crosses &crosses, const Cube &cube, const CrossGoal &goal, int bound) {
  Stats stats;
  CrossSolution best;
  crosses.solve(cube, goal, Listing(), Job(), stats, [&](const CrossSolution &found) { best = found; });
  std::string slots;
  for (int k = 0; k < 4; k++)
    if ((best.slots >> k & 1) != 0) slots += std::string(slot_names[k]) + " ";
  fmt::print("{:12}{:>5}{:6}{:8}  {} {}\n", slots, bound > 0 ? std::to_string(bound) : "", best.moves.size(),
             stats.lookups, rotation_to_bottom(best.face), text_of(best.moves));
  return static_cast<int>(best.moves.size());
}

@ Here are three things to try.
\point Ask |targets_of| for three pairs, and then for four. The bound stays where it is while the depth
grows. What happens to the lookups?
\point Let the |practice| goal have all six faces. Is a case of depth~7 then quicker or slower to draw than
one of depth~10?
\point Put a scramble of your own in place of the example, and try to find its best xcross before you
look.

@(crosses_play.cpp@>=
#include <fmt/format.h>
#include "crosses.h"
using namespace cw;
@<Solve a goal, and print a line about it@>@;
int main() {
  const Crosses crosses;
  const Cube cube = cube_of(plain_moves(example_scramble));
  fmt::print("slots       bound depth lookups\n");
  std::array<int, 4> depths{};
  for (int k = 0; k < 4; k++) depths[k] = show(crosses, cube, {1, {0}, SlotSet(1 << k)}, 0);
  for (const Target &target : targets_of({2, {0}, any_slots})) {
    int bound = 0;
    for (int k = 0; k < 4; k++)
      if ((target.slots >> k & 1) != 0) bound = std::max(bound, depths[k]);
    show(crosses, cube, {std::popcount(target.slots), {0}, target.slots}, bound);
  }
  const CrossGoal practice = {2, {0}, any_slots};
  Random random(1);
  Stats stats;
  const Cube drawn = crosses.draw(practice, 7, random, Job(), stats);
  fmt::print("a case, drawn in {} lookups:\n{}\n", stats.lookups, stickers_of(drawn));
  show(crosses, drawn, practice, 0);
}

@* Exercises. The slots \.{FR} and \.{BR} are the set 1001, in binary. Follow |has_gap| for both
gaps. Which table will be looked for?
\answer{Times 17 the set is 10011001. Shifted by one, its low four bits are 1100, which meets 1001;
shifted by two they are 0110, which does not. So only the table for adjacent slots is sought,
although the slots' numbers differ by three.}

@ When a draw meets a damaged block, it restores |random| before it begins again. Suppose that it did not.
Would the cube still be fairly drawn? What would be lost?
\answer{The second draw would be as fair as any. But the first has consumed a random number, so the
second would give another cube, and a seed would no longer name the same case on every machine.}

@* Not printed.

@(crosses.h@>=
#pragma once
#include <memory>
#include "exactdepth.h"
namespace cw {
@<Say when to use the complete tables@>@;
@<Declare the door@>@;
}

@
@(crosses.cpp@>=
#include "crosses.h"
#include "parallel.h"
#include <map>
#include <mutex>
namespace cw {
@<Define the cache@>@;
@<Fetch a table@>@;
@<Fetch what a goal needs@>@;
@<Set a damaged table aside@>@;
@<Solve and draw@>@;
@<Explain how to count deeper@>@;
@<Take a census of any space@>@;
@<Build a complete table on request@>@;
}

@ The amounts in the advice have margins, so that they will be enough when they are typed in.

@<Explain how to count deeper@>=
static std::string what_it_takes(int gap, int depth, const Job &job) {
  std::string need = "counting to depth " + std::to_string(depth) + " needs ";
  if (depth <= Database::most_depth)
    need += size_text(resident_memory() + Database::memory_for(depth) + 5000000) +
            " of memory (--memory), or ";
  return need + "the complete table ('cubeweb tables build " + CompleteTable::name(gap) +
         "') and " + size_text(CompleteTable::build_memory(gap, job) + 100000000) + " of memory";
}

@ A table that we had mapped stays as it is, even if damaged, since other threads may be reading it.

@<Build a complete table on request@>=
void Crosses::build_complete(int gap, const Job &job) const {
  ensure_complete(cache->store, gap, job);
  const std::unique_lock<std::mutex> hold = lock_when_free(cache->lock, job);
  cache->sought[gap] = cache->complete_tables[gap].has_value();
}

@ Each test has an empty folder of its own, and watches what appears in it.

@(crosses_test.cpp@>=
#include "crosses.h"
#include <gtest/gtest.h>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include "parallel.h"
#include "plaincross.h"
using namespace cw;
using Names = std::vector<std::string>;
struct Folder {
  Store store = Store(testing::TempDir() + "cubeweb-" + std::to_string(fresh_seed()));
  ~Folder() {
    std::error_code ignored;
    std::filesystem::remove_all(store.folder(), ignored);
  }
  Names names() const {
    Names all;
    for (const TableFile &file : store.list()) all.push_back(file.name);
    return all;
  }
};
static std::vector<Moves> answers(const Crosses &crosses, const Cube &cube, const CrossGoal &goal,
                                  std::size_t count = 1, const Job &job = Job()) {
  Stats stats;
  std::vector<Moves> all;
  crosses.solve(cube, goal, Listing{count}, job, stats,
                [&](const CrossSolution &found) { all.push_back(found.moves); });
  return all;
}

// The last draws here are made by several threads at once, all wanting a layer that nobody has fetched.
TEST(crosses, tables_are_built_only_when_needed) {
  const Folder folder;
  const Crosses crosses(folder.store);
  const CrossGoal goal{2, {0}, adjacent_slots};
  Job job = on_threads(2);
  Stats stats;
  Random random(1);
  crosses.draw(CrossGoal(), 8, random, job, stats);
  EXPECT_EQ(folder.names(), Names());
  const Cube cube = crosses.draw(goal, 10, random, job, stats);
  EXPECT_EQ(answers(crosses, cube, goal, 1, job).at(0).size(), 10U);
  EXPECT_EQ(folder.names(), Names{"xcross"});
  parallel_for(job, 8, [&](std::size_t k, int) {
    Random own(1, k);
    Stats spent;
    const Cube easy = crosses.draw(goal, 3, own, Job(), spent);
    EXPECT_EQ(answers(crosses, easy, goal).at(0).size(), 3U);
  });
  EXPECT_EQ(folder.names(), (Names{"xcross", "xxcross-layers-adjacent"}));
}

// A refusal must come before the work, and leave nothing behind.
TEST(crosses, what_cannot_be_done_is_refused) {
  const Folder folder;
  const Crosses crosses(folder.store);
  Job job;
  job.memory = resident_memory() + 100000000;
  EXPECT_THROW(crosses.build_complete(2, job), Failure);
  EXPECT_THROW(crosses.census(2, adjacent_slots, 6, false, job), Failure);
  EXPECT_THROW(crosses.census(2, any_slots, 3, false, job), Failure);
  EXPECT_EQ(folder.names(), Names());
  EXPECT_EQ(crosses.census(2, adjacent_slots, std::nullopt, false, job).size(), 6U);
  EXPECT_EQ(crosses.census(0, 0, 99, true, job).size(), 9U);
}

// The full tests build both tables in a temporary folder.
static const Store &full_store() {
  static const Folder folder;
  Job job = on_threads(usable_cores());
  if (folder.names().empty())
    for (int gap = 1; gap <= 2; gap++) Crosses(folder.store).build_complete(gap, job);
  return folder.store;
}
@<Test the real tables against the counts and the search@>@;

// Users have these files, so their bytes must never change. The digests are those of the first release.
TEST(DISABLED_full, the_released_tables_keep_their_bytes) {
  const std::string command = "cd " + full_store().folder() + " && sha256sum xxcross-[ao]* | cut -c1-16";
  std::FILE *digests = popen(command.c_str(), "r");
  ASSERT_NE(digests, nullptr);
  std::string text(34, ' ');
  text.resize(std::fread(text.data(), 1, text.size(), digests));
  pclose(digests);
  EXPECT_EQ(text, "d4952ef52cd588b9\n01dfc13d982ae2cf\n");
}

// Nor may the tables change a list of solutions, a goal with more pairs, or the cube that a seed draws.
TEST(DISABLED_full, the_tables_change_no_answer) {
  const Crosses with(full_store()), without(full_store(), CompleteTables::never);
  Stats stats;
  for (int k = 0; k < 26; k++) {
    const CrossGoal goal{2, {0}, k % 2 == 0 ? adjacent_slots : opposite_slots};
    Random one(1, k), other(1, k);
    const Cube cube = with.draw(goal, k / 2, one, Job(), stats);
    EXPECT_EQ(cube, without.draw(goal, k / 2, other, Job(), stats));
    EXPECT_EQ(PlainCross(goal.slots).depth_of(held(cube, 0)), k / 2);
    EXPECT_EQ(answers(with, cube, goal, 30), answers(without, cube, goal, 30));
    for (int pairs = 2; pairs <= (k % 5 == 0 ? 4 : 3); pairs++) {
      const CrossGoal wider{pairs, {k % 6, 2}, any_slots};
      EXPECT_EQ(answers(with, cube, wider), answers(without, cube, wider));
    }
  }
}

// Last, because it spoils a table: we change a byte in every sixteenth block of the first 64 megabytes.
TEST(DISABLED_full, a_damaged_block_is_never_trusted) {
  std::fstream file(full_store().path_of("xxcross-opposite"));
  for (std::streamoff at = 65536; at < 64000000; at += 65536) {
    const int byte = file.seekg(at).get();
    file.seekp(at).put(static_cast<char>(byte ^ 1));
  }
  file.close();
  const Crosses with(full_store()), without(full_store(), CompleteTables::never);
  const CrossGoal goal{2, {0}, opposite_slots};
  Job job;
  int notices = 0;
  job.on_notice = [&](std::string_view) { notices++; };
  Random random(1);
  for (int k = 0; k < 3000; k++) {
    const Cube cube = random_cube(random);
    ASSERT_EQ(answers(with, cube, goal, 1, job), answers(without, cube, goal));
  }
  EXPECT_EQ(notices, 1);
}

@ Each benchmark maps the user's complete tables anew, so first touches are part of the time.

@(crosses_bench.cpp@>=
#include "crosses.h"
#include <benchmark/benchmark.h>
using namespace cw;
static void with_complete_tables(benchmark::State &state, int pairs, SlotSet slots, int depth) {
  const Store store(Store::default_folder());
  if (!store.has(CompleteTable::spec(1)) || !store.has(CompleteTable::spec(2)))
    return state.SkipWithError("the complete tables have not been built");
  const Crosses crosses(store);
  const CrossGoal goal{pairs, {0}, slots};
  crosses.prepare(goal, Job());
  Random random(1);
  Stats stats;
  while (state.KeepRunning()) {
    if (depth > 0) crosses.draw(goal, depth, random, Job(), stats);
    else crosses.solve(random_cube(random), goal, Listing(), Job(), stats, [](const CrossSolution &) {});
  }
  state.counters["lookups"] = benchmark::Counter(stats.lookups, benchmark::Counter::kAvgIterations);
}
BENCHMARK_CAPTURE(with_complete_tables, xxcross, 2, adjacent_slots, 0)->Iterations(10000);
BENCHMARK_CAPTURE(with_complete_tables, xxcross, 2, adjacent_slots, 0)->Iterations(200000);
BENCHMARK_CAPTURE(with_complete_tables, xxxcross, 3, any_slots, 0)->Iterations(1000);
BENCHMARK_CAPTURE(with_complete_tables, f2l, 4, any_slots, 0)->Iterations(20);
BENCHMARK_CAPTURE(with_complete_tables, draw_twelve, 2, adjacent_slots, 12)->Iterations(100);
