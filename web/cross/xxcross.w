\chapter{xxcross}{The first layers of the xxcross}
\after{xcross}

@* Purpose. A second pair multiplies the space by 294. The two edges have
$16\cdot14=224$ ways to sit among the places that the cross leaves them, and the
two corners have $24\cdot21=504$, which makes
$$190{,}080\times224\times504=21{,}459{,}271{,}680$$
states. That is too many to tabulate in passing. But the states {\it near
home\/} are few, and they are the very ones that chance cannot find: a random
cube is within four moves of a given xxcross once in 700,000 times. So this
chapter keeps a {\it database\/} of the first layers, each a sorted list of all
the states at one depth:
\begintt
Database database(store, gap);
std::vector<XXCross> states = database.layer(4, job);
CensusLog log = database.census(6, fresh, job);
\endtt
The sampler of \web{exactdepth: Drawing from a list} picks its shallow cases from these lists, and a
census counts them. How many layers we can make depends on the memory allowed.

We owe the idea of a trainer built on such a database to or18's XXCross trainer, in
the RubiksSolverDemo project \cite{or18 2026}.
\figure{1}{The layers for adjacent slots, as far as two gigabytes reach. The
default of 300 megabytes stops one short.}

@ As in \web{crosscoord: One table for every slot}, we turn the cube until one of the two slots is at the
front right. The other can then be made slot~1, if they are adjacent, or is slot~2, if they are opposite;
we call that number the {\it gap}. So the six choices of two slots make only two puzzles. A |Stance| says
which slot to turn to the front right, and what the gap is then: for the two back slots, 2 and~3, it is
slot~2 and gap~1. A single slot, or none, has gap~0.
@^gap@>

A state is a cross and two pairs, which is exactly 64 bits. Taken as one number,
it is a {\it key\/} that can be hashed and sorted.
\figure{2}{A state as a key. Of its 64 bits, 35 would be enough; but these can
be taken apart without dividing.}

@<Describe a state and a stance@>=
struct XXCross {
  Cross cross;
  Pair first, second; /* of slot 0 and of slot |gap| */
};
using Layer = std::vector<XXCross>;
struct Stance {
  int slot, gap;
};
Stance stance_of(SlotSet slots);
std::string name_of_gap(int gap);
inline XXCross after(const Tracker &tracker, XXCross state, Move move) {
  return XXCross{tracker.after(state.cross, move), tracker.after(state.first, move),
                 tracker.after(state.second, move)};
}

@ To find the stance we stand at the lower of the two slots, and the gap is
their difference. The exception is slots 0 and~3, which are neighbours where the
numbering wraps round; for them we stand at slot~3.

@<Find the stance of two slots@>=
Stance stance_of(SlotSet slots) {
  if (slots == 0) return Stance{0, 0};
  const int low = std::countr_zero(slots), high = 7 - std::countl_zero(slots);
  return high - low == 3 ? Stance{high, 1} : Stance{low, high - low};
}
std::string name_of_gap(int gap) {
  return gap == 0 ? "single" : gap == 1 ? "adjacent" : "opposite";
}

@ A |Database| is a handle on one file of the store. It holds no layers itself:
each request reads what it needs from the file, or builds it if it is not there.
The sampler asks for a |layer|; a user asks for a |census|, or has us |make| the
file ahead of time. The static functions reckon beforehand what a build will
cost.

The three constants follow from those costs. A build through depth~5 needs 17 megabytes, so little that
we insist on it whatever the ceiling, and the sampler can count on those layers. The default of 300
megabytes is what we think a program may take without asking, and it admits depth~6. Depth~8 would need
25 gigabytes, so we stop at~7.

@<Declare the database@>=
class Database {
public:
  static constexpr int least_depth = 5, most_depth = 7;
  static constexpr std::uint64_t default_memory = 300000000;
  Database(Store where, int slot_gap) : store(std::move(where)), gap(slot_gap) {}
  static TableSpec spec(int gap);
  static std::uint64_t bytes_for(int depth);
  static std::uint64_t memory_for(int depth);
  static int reach(const Job &job);
  Layer layer(int depth, const Job &job) const;
  CensusLog census(int depth, bool fresh, const Job &job) const;
  CensusLog stored(const Job &job) const;
  void make(const Job &job) const;
private:
  Block build(int depth, const Job &job, CensusLog &log) const;
  std::optional<MappedTable> open(const Job &job) const;
  void keep(const Block &block, const Job &job) const;
  Store store;
  int gap;
};

@ The key is put together by shifts, so that the order of the keys, and with it
the state that a random number picks from a layer, is the same on every machine.

While a layer is being made, its keys are kept in a hash set. The set chooses a key's {\it bucket}, its
place in an array, by the low bits of its hash, and the low bits of a key are far from random. So we
multiply by $2^{64}$ over the golden ratio, which stirs the whole key into the high half of the product,
and use that half.

@<Turn states into keys and back@>=
using Key = std::uint64_t;
Key key_of(XXCross state) {
  const Key first = state.first.edge << 8 | state.first.corner;
  const Key second = state.second.edge << 8 | state.second.corner;
  return Key{state.cross} << 32 | first << 16 | second;
}
XXCross state_of(Key key) {
  const Pair first{static_cast<Spot>(key >> 24), static_cast<Spot>(key >> 16)};
  const Pair second{static_cast<Spot>(key >> 8), static_cast<Spot>(key)};
  return XXCross{static_cast<Cross>(key >> 32), first, second};
}
struct KeyHash {
  std::size_t operator()(Key key) const { return (key ^ key >> 29) * 0x9e3779b97f4a7c15 >> 32; }
};

@* Three layers are enough. Breadth-first search must know whether it has seen a
state before, but it need not remember all that it has seen. Every move can be
undone, so neighbours differ in depth by at most one. A neighbour of layer~$d$
therefore lies in layer $d-1$, $d$ or $d+1$, and if it is in neither of the
first two it belongs to the third. So we keep only a {\it window\/} of three
layers in hash sets. Older layers can leave those sets, where a key costs two to
four times its own size, for a plain array.
\figure{3}{The window, making layer~5. The arrows show where a move from layer~4 can lead. The window then
slides one layer to the right.}

@<Define the window@>=
class Window {
public:
  explicit Window(XXCross home) {
    sets[0] = std::make_unique<Reserved>(1);
    sets[0]->keys.insert(key_of(home));
  }
  const KeySet &newest() const { return sets[0]->keys; }
  std::uint64_t newest_bytes() const { return sets[0]->block.size(); }
  void slide(int depth, std::string_view task, const Job &job);
private:
  std::array<std::unique_ptr<Reserved>, 3> sets; /* the newest first */
};

@ To slide the window we try every move on every state of the current layer, and
keep the neighbours that are in neither it nor the previous one. The oldest set
is freed {\it before\/} the next is made, so there are never four. (A |Reserved|
is a set with its memory set aside, as the next sections explain.)

@<Find the next layer@>=
void Window::slide(int depth, std::string_view task, const Job &job) {
  sets[2] = std::move(sets[1]);
  sets[1] = std::move(sets[0]);
  sets[0] = std::make_unique<Reserved>(room_for(depth));
  const KeySet &current = sets[1]->keys, &previous = sets[depth == 1 ? 1 : 2]->keys;
  const Tracker &tracker = Tracker::get();
  std::uint64_t done = 0;
  for (Key key : current) {
    for (Move move = 0; move < move_count; move++) {
      const Key neighbour = key_of(after(tracker, state_of(key), move));
      if (previous.count(neighbour) + current.count(neighbour) == 0) sets[0]->keys.insert(neighbour);
    }
    if (++done % 4096 != 0) continue;
    job.check();
    job.report(Progress{task, done, current.size()});
  }
  if (sets[0]->keys.size() > room_for(depth))
    throw Failure(Code::internal, "a layer outgrew the room kept for it");
}

@* Memory without surprises. The sets are Thibaut Goetghebuer-Planchon's \.{tsl::robin\_set}
\cite{Goetghebuer-Planchon 2017}, which keeps its keys in one array of buckets, a power of two in
number. Left to itself it would double the array whenever it filled up, holding old and new together for
a moment; and |malloc| might keep the old one afterwards. Either could take us over the job's ceiling,
which limits the {\it resident\/} memory, all that the program really occupies at one time.

So each set is made at its final size, and we give it an allocator that takes one
|Block| straight from the system and gives it straight back. A second request
could only mean that the set is rehashing, and is refused.

@<Give each set a block of its own@>=
template <class T> struct OneBlock {
  using value_type = T;
  Block *block;
  explicit OneBlock(Block *owner) : block(owner) {}
  template <class U> OneBlock(const OneBlock<U> &other) : block(other.block) {}
  T *allocate(std::size_t count) {
    if (block->size() != 0) throw Failure(Code::internal, "a layer had to be rehashed");
    *block = Block(count * sizeof(T));
    return block->as<T>();
  }
  void deallocate(T *, std::size_t) { *block = Block(); }
  bool operator==(const OneBlock &other) const { return block == other.block; }
};
using KeySet = tsl::robin_set<Key, KeyHash, std::equal_to<Key>, OneBlock<Key>>;

@ We must know the size of a layer before we have counted it. Layer~1 has 15
states and not 18, because \alg{U} moves none of our pieces, and from there on
each is between 11 and 13 times the last. These are the ratios:
\table{#\hfil\quad&&\hfil#\quad}{layer&2&3&4&5&6&7\cr\rule
adjacent&12.13&12.56&12.52&12.23&11.92&11.40\cr
opposite&12.27&12.53&12.58&12.29&11.96&11.42\cr}
So we allow 12.6, which covers them all with little to spare. In case a mistake should ever make a
layer larger, |slide| checks.

@<Estimate the size of a layer@>=
std::uint64_t room_for(int depth) {
  std::uint64_t room = depth < 1 ? 1 : 15;
  for (int d = 1; d < depth; d++) room = room * 126 / 10;
  return room;
}

@ A set gets the least power of two that keeps its {\it load factor}, the share
of its buckets in use, under 95 in a hundred. Robin Hood hashing bears such
crowding well: a key that is far from its own bucket may evict one that is
nearer, so none ends up very far. With the library's usual limit of one half, the peak
of memory for depth~6 would be 332 megabytes in place of 189, too much for the default. Since the
buckets come in powers of two, the sets are never as full as they may be: for adjacent slots, the loads
of layers 5 and~6 are 0.67 and 0.50. (The benchmark reports the loads and the peak, and
\.{make vary-xxcross SET=most\_load=50,95} compares the two limits.)
@^load factor@>

@<Estimate the size of a layer@>=
constexpr int most_load = 95; /* per cent */
std::uint64_t buckets_for(std::uint64_t keys) {
  std::uint64_t buckets = 2;
  while (buckets * most_load <= keys * 100) buckets *= 2;
  return buckets;
}
struct Reserved {
  Block block;
  KeySet keys;
  explicit Reserved(std::uint64_t room) : keys(buckets_for(room), OneBlock<Key>(&block)) {
    keys.max_load_factor(most_load / 100.0F);
  }
};

@ The peak comes at the end, when the last three sets and the array of all the
keys are there together. A bucket takes 16 bytes. To this we add 4 megabytes for the
tracker, and because the system hands memory out in large pieces. An end-to-end test holds the real
peak of the whole program to the ceiling.
\table{\hfil#\quad&&\hfil#\quad}{through depth&5&6&7\cr\rule
buckets of the last set&$2^{19}$&$2^{23}$&$2^{26}$\cr
megabytes at the peak&17&189&1742\cr}
The {\it reach\/} of a job is the deepest layer that fits under its ceiling, or
under 300 megabytes if it has none.

@<Plan for the memory@>=
constexpr std::size_t header_words = 2 + Database::most_depth;
std::uint64_t Database::bytes_for(int depth) {
  std::uint64_t words = header_words;
  for (int d = 0; d <= depth; d++) words += room_for(d);
  return 8 * words;
}
std::uint64_t Database::memory_for(int depth) {
  std::uint64_t bytes = bytes_for(depth) + 4000000;
  for (int d = std::max(0, depth - 2); d <= depth; d++) bytes += 16 * buckets_for(room_for(d));
  return bytes;
}
int Database::reach(const Job &job) {
  const std::uint64_t ceiling = job.memory == 0 ? default_memory : job.memory;
  int depth = most_depth;
  for (; depth > least_depth; depth--)
    if (memory_for(depth) <= ceiling && memory_allows(job, memory_for(depth))) break;
  return depth;
}

@* The stored layers. The database is stored as an array of 64-bit words. The first is
the number of layers, and word $d+1$ tells where layer~$d$ ends. The keys follow
the header, layer by layer. Each layer is sorted, for the order within a hash
set is an accident.

@<Build the layers@>=
Block Database::build(int depth, const Job &job, CensusLog &log) const {
  require_memory(job, memory_for(depth),
                 "the xxcross database through depth " + std::to_string(depth));
  Block block(bytes_for(depth));
  Key *words = block.as<Key>();
  Window window(XXCross{Tracker::home_cross(), home_pair(0), home_pair(gap)});
  std::size_t end = header_words;
  for (int d = 0; d <= depth; d++) {
    const Clock::time_point began = Clock::now();
    if (d > 0) window.slide(d, "xxcross layer " + std::to_string(d), job);
    const KeySet &keys = window.newest();
    std::sort(words + end, std::copy(keys.begin(), keys.end(), words + end));
    words[0] = d + 1;
    words[d + 1] = end += keys.size();
    log.push_back(finished_layer(keys.size(), window.newest_bytes(), began));
    log.back().load_factor = keys.load_factor();
  }
  block.shrink(8 * end);
  return block;
}

@ The file is {\it mapped\/} and not loaded: it appears in memory, but the system fetches a piece only
when we touch it. Each block of four kilobytes has a checksum, which is tested when the block is first
read (\web{tablefile: MappedTable}); so we pay only for the blocks that we use. Nor need its size count
against the ceiling: the sampler takes three megabytes at most from a file that may have four hundred.

@<Read the file@>=
TableSpec Database::spec(int gap) { return TableSpec{"xxcross-layers-" + name_of_gap(gap), 1, 0}; }
std::optional<MappedTable> Database::open(const Job &job) const {
  Job unlimited = job;
  unlimited.memory = 0;
  return store.map(spec(gap), unlimited);
}

@ The header alone tells the census of what is stored, since each layer begins
where the last one ends. A damaged file counts as an empty one.

@<Read the file@>=
static CensusLog layers_in(const MappedTable &file) {
  CensusLog log(std::min<Key>(file.read<Key>(0), Database::most_depth + 1));
  for (std::size_t d = 0; d < log.size(); d++) {
    log[d].count = file.read<Key>(d + 1) - (d == 0 ? header_words : file.read<Key>(d));
    log[d].bytes = 8 * log[d].count;
  }
  return log;
}
CensusLog Database::stored(const Job &job) const {
  try {
    const std::optional<MappedTable> file = open(job);
    if (file) return layers_in(*file);
  } catch (const DamagedTable &damage) {
    job.notice(std::string(damage.what()) + "; it must be built again");
  }
  return CensusLog();
}

@ A layer is copied out of the file if it is there. If it is missing or damaged
we build the database again, through |least_depth| at least, and take the layer
from that.

@<Answer from the file, or build@>=
Layer Database::layer(int depth, const Job &job) const {
  Layer states;
  try {
    const std::optional<MappedTable> file = open(job);
    if (file && depth < static_cast<int>(layers_in(*file).size())) {
      const Key end = file->read<Key>(depth + 1);
      for (Key i = end - layers_in(*file)[depth].count; i < end; i++)
        states.push_back(state_of(file->read<Key>(i)));
      return states;
    }
  } catch (const DamagedTable &damage) {
    job.notice(std::string(damage.what()) + "; it must be built again");
  }
  CensusLog log;
  const Block block = build(std::max(depth, least_depth), job, log);
  keep(block, job);
  const Key *end = block.as<Key>() + block.as<Key>()[depth + 1];
  states.resize(log[depth].count);
  std::transform(end - states.size(), end, states.begin(), state_of);
  return states;
}

@ The caller has its answer even if the result cannot be saved. A full disk is
worth a notice, and no more.

@<Answer from the file, or build@>=
void Database::keep(const Block &block, const Job &job) const {
  try {
    if (!store.folder().empty()) store.save(spec(gap), block, job);
  } catch (const Failure &failure) {
    if (failure.code != Code::machine) throw;
    job.notice(std::string(failure.what()) + "; going on without saving");
  }
}

@ A census that is to report times and load factors must be |fresh|, that is, built and not read. Its
layers replace those on disk only if they go deeper. Finally, |make| is for the user who
asks for the database by name: it goes as deep as it can reach, and here a
failure to save is a failure.

@<Build on request@>=
CensusLog Database::census(int depth, bool fresh, const Job &job) const {
  CensusLog log = stored(job);
  const bool held = depth < static_cast<int>(log.size());
  if (fresh || !held) {
    log.clear();
    const Block block = build(depth, job, log);
    if (!held) keep(block, job);
  }
  log.resize(depth + 1);
  return log;
}
void Database::make(const Job &job) const {
  const int depth = reach(job);
  const bool held = depth < static_cast<int>(stored(job).size());
  if (held && store.verify(spec(gap), job).problem.empty()) return;
  store.require_disk(table_file_bytes(bytes_for(depth)), "the table " + spec(gap).name);
  CensusLog log;
  store.save(spec(gap), build(depth, job, log), job);
}

@* Testing. The counts to be matched are those of the cuberoot.me project \cite{cuberoot}. The
end-to-end tests go a layer deeper.

@<Check the counts@>=
TEST(xxcross, the_counts_are_the_published_ones) {
  const std::array<std::uint64_t, 6> adjacent = {1, 15, 182, 2286, 28611, 349811};
  const std::array<std::uint64_t, 6> opposite = {1, 15, 184, 2306, 29005, 356588};
  for (int gap = 1; gap <= 2; gap++) {
    const CensusLog log = Database(Store(), gap).census(5, true, Job());
    for (int d = 0; d <= 5; d++) EXPECT_EQ(log.at(d).count, (gap == 1 ? adjacent : opposite)[d]);
    EXPECT_EQ(log[5].bytes, 16U << 19);
    EXPECT_NEAR(log[5].load_factor, 0.67, 0.02);
  }
}

@* Exercises. The window has three layers. If a neighbour were tested only against the previous
layer, and not against the current one, what would first go wrong?
\answer{Layer~2 would take in all 15 states of layer~1, since \alg{R2} is a neighbour of \alg{R},
and so on for every face. Level neighbours are common, because a half turn counts as one move.}

@ Layer~7 for adjacent slots has 47,547,352 states. How many bytes is that as a sorted list? Compare it
with a table that has two bits for every state of the space. At which layer does the list become the larger?
\answer{At eight bytes a key, 380 megabytes; the table takes 5.4 gigabytes. A list is the smaller while it has
fewer than one state in 32. Layer~8, with one in 44, is still just smaller, but layer~9 has more than one
in six. And to make layer~8 the hash sets would need far more than the table. Hence \web{complete}.}

@* Not printed.

@(xxcross.h@>=
#pragma once
#include "xcross.h"
namespace cw {
@<Describe a state and a stance@>@;
@<Declare the database@>@;
}

@
@(xxcross.cpp@>=
#include "xxcross.h"
#include <tsl/robin_set.h>
#include <algorithm>
namespace cw {
@<Find the stance of two slots@>@;
namespace {
@<Turn states into keys and back@>@;
@<Give each set a block of its own@>@;
@<Estimate the size of a layer@>@;
@<Define the window@>@;
@<Find the next layer@>@;
}
@<Plan for the memory@>@;
@<Build the layers@>@;
@<Read the file@>@;
@<Answer from the file, or build@>@;
@<Build on request@>@;
}

@
@(xxcross_test.cpp@>=
#include "xxcross.h"
#include <gtest/gtest.h>
#include <filesystem>
#include <fstream>
#include "random.h"
using namespace cw;
@<Check the counts@>@;
TEST(xxcross, every_two_slots_have_a_stance) {
  for (const Target &target : targets_of(CrossGoal{2, {0}, any_slots})) {
    const Stance stance = stance_of(target.slots);
    EXPECT_EQ(1 << stance.slot | 1 << (stance.slot + stance.gap) % 4, target.slots);
    EXPECT_LE(stance.gap, 2);
  }
}

// The plan must give the depths that the manual promises, and the memory must really come back.
TEST(xxcross, memory_decides_the_depth) {
  Job job;
  EXPECT_EQ(Database::reach(job), 6);
  job.memory = 100000000;
  EXPECT_EQ(Database::reach(job), 5);
  EXPECT_EQ(size_text(Database::memory_for(5)), "17 MB");
  EXPECT_EQ(size_text(Database::memory_for(6)), "189 MB");
  EXPECT_EQ(Database::memory_for(7) / 1000000 + 1, 1742U);
  job.memory = 10000000;
  EXPECT_THROW(Database(Store(), 1).layer(3, job), Failure);
}
TEST(xxcross, freed_memory_goes_back_to_the_system) {
  Tracker::get();
  const std::uint64_t before = resident_memory();
  const CensusLog log = Database(Store(), 1).census(5, true, Job());
  EXPECT_GT(log[5].resident, before + 8000000);
  EXPECT_LT(resident_memory(), before + 2000000);
}

// One request makes the file and a second reads it; a third must notice that we spoiled a byte.
TEST(xxcross, a_saved_layer_is_read_back_or_mended) {
  const Store store(testing::TempDir() + "cubeweb-" + std::to_string(fresh_seed()));
  const Database database(store, 2);
  Job job;
  int notices = 0;
  job.on_notice = [&](std::string_view) { notices++; };
  const Layer built = database.layer(5, job), read = database.layer(5, job);
  EXPECT_EQ(database.stored(job).size(), 6U);
  EXPECT_EQ(notices, 0);
  std::fstream(store.path_of(Database::spec(2).name)).seekp(2000000).put('\377');
  for (const Layer &other : {read, database.layer(5, job)}) {
    ASSERT_EQ(other.size(), built.size());
    EXPECT_EQ(std::memcmp(other.data(), built.data(), 8 * built.size()), 0);
  }
  EXPECT_EQ(notices, 1);
  EXPECT_EQ(store.verify(Database::spec(2), job).problem, "");
  std::filesystem::remove_all(store.folder());
}

@ Depth~5 is what a first scramble may wait for, and depth~6 what a census does by default.

@(xxcross_bench.cpp@>=
#include "xxcross.h"
#include <benchmark/benchmark.h>
using namespace cw;
static void build_layers(benchmark::State &state) {
  const int depth = static_cast<int>(state.range(0));
  CensusLog log;
  while (state.KeepRunning()) log = Database(Store(), 1).census(depth, true, Job());
  state.counters["load"] = log.back().load_factor;
  state.counters["planned"] = static_cast<double>(Database::memory_for(depth));
}
BENCHMARK(build_layers)->Arg(5)->Arg(6)->Unit(benchmark::kMillisecond);
