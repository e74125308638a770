\chapter{pruning}{A pruning table for any mask}
\after{space}

@* Purpose. Put \web{space} and \web{sweep} together, and we have the exact distance of every look of a painted
cube. For our goal that table would take 2.3 gigabytes, which is more than one cube deserves. So \web{planner}
will pick coarser goals, whose distances are lower bounds. One of them is the cross with our corner, which has
4,561,920 looks, and by which the example needs six moves at least. Whether a goal is ours or a coarser one,
{\it a pruning table is the whole table of some goal}. This chapter builds such tables, shares them among the
solvers that want them, and keeps the costly ones on disk.
@^pruning table@>
\begintt
const TableDesign design(goal, puzzle);      // its name and size; nothing is built
auto table = pool.table(design, puzzle, "eoxcross", job);
int depth = table->at(table->space.index_of(cube));
\endtt
A {\it design\/} is a goal with all that can be said of its table before it is built. A table of four million
entries or more is {\it costly}, and will be kept on disk. That is a policy: a smaller one is built in a few
hundredths of a second, and is not worth a file.

@<Declare the design of a table@>=
struct TableDesign {
  TableDesign(MaskGoal coarse, const Puzzle &puzzle, bool terse = false);
  MaskGoal goal;
  Layout layout;
  int bits; // for each entry
  double bytes, scratch; // to keep it; and besides, to build it
  std::string name;
  bool is_costly() const { return layout.entries >= 4e6; }
};

@* Designs. Four bits hold a distance up to~15, and we write 15 for anything more. With all eighteen moves that
loses nothing, for no look of our goal is deeper than~12. But with few moves most of a space may lie beyond~15,
and then we take eight bits. We foresee it by counting. There are $3.5\times10^{12}$ sequences of ten or eleven
face turns, far more than any table has entries. In \alg{R} and~\alg{U} there are only 472,392, for 73 million
cubes; so nearly all of those are deeper than eleven, and we expect many to be much deeper. Indeed a random one
takes 51 lookups with eight bits and 128 with four. (That is \.{two\_faces} in \web{masksolver: Measuring}, with
\.{pruning:deep\_bits=4,8}.)

Besides the entries, the |bytes| count the move tables, and allow 64 for each value's key and its place in the
hash table. The sweep's |scratch| space has a bit for each entry in each of its sets, and we divide by 7 instead
of~8 to leave a margin. (We shall come to the |terse| tables, which have two bits.)

The name must say exactly which table this is, since it is all that we shall have to go by when we find the file
again. So it is a hash of the strokes, their costs, the mask and the ends.

@<Design a table@>=
static std::string description_of(const MoveSet &moves) {
  std::string text;
  for (const Stroke &stroke : moves.strokes) text += fmt::format("{}:{},", text_of(stroke.turns), stroke.cost);
  return text;
}
static std::string file_named_for(const std::string &text) {
  return fmt::format("{}{:016x}", TablePool::prefix, XXH3_64bits(text.data(), text.size()));
}
constexpr int deep_bits = 8;
TableDesign::TableDesign(MaskGoal coarse, const Puzzle &puzzle, bool terse)
  : goal(std::move(coarse)), layout(goal.mask, puzzle) {
  const MoveSet &moves = puzzle.moves;
  bits = double(moves.sequences(10)) + double(moves.sequences(11)) < layout.entries ? deep_bits : 4;
  int dearest = 1;
  for (const Stroke &stroke : moves.strokes) dearest = std::max(dearest, stroke.reducible ? 1 : stroke.cost);
  if (terse && std::all_of(moves.strokes.begin(), moves.strokes.end(), [](const Stroke &stroke) { return stroke.cost == 1; })) bits = 2;
  bytes = layout.entries * bits / 8 + layout.values * (4 * double(moves.strokes.size()) + 64);
  scratch = layout.entries * (bits == 2 ? 0.25 : dearest + 1) / 7;
  std::string text = description_of(moves) + (bits == 2 ? "terse" : "");
  text.append(goal.mask.begin(), goal.mask.end());
  for (const Painting &look : goal.looks) text.append(look.begin(), look.end());
  name = file_named_for(text);
}

@* Tables. The sweep hands us 64 looks at a time, as the bits of a word, with a~1 for each that it has just
reached. We should like to write their depth without taking that word apart. So with four bits to an entry, 64
entries share four words, and word~$j$ holds entries $j$, $j+4$, $j+8$,~\dots. Every fourth bit of the sweep's
word is then already where its entry begins, and one multiplication writes sixteen depths. For word~1, say, we
shift the sweep's word right by one, keep every fourth bit, and multiply by the depth. With eight bits to an
entry, read eight for four.
\figure{1}{Every fourth bit of the sweep's word, times the depth, is one word of the table. Only the lowest 16
of the 64 bits are drawn.} The entries are preceded by a |heading|, which says in words what the table is for,
so that a user who finds the file may know.

@<Declare a table@>=
class PruningTable {
public:
  static constexpr std::size_t heading = Coordinate::heading;
  PruningTable(Space numbered, int entry_bits, Block filled)
    : space(std::move(numbered)), block(std::move(filled)),
      entries{block.as<std::uint64_t>() + heading / 8, std::uint32_t(entry_bits)} {}
  struct Entries {
    const std::uint64_t *words;
    std::uint32_t bits;
    const std::uint64_t *address(std::uint32_t index) const { return words + (index / 64 * bits + (index & (bits - 1))); }
    std::uint8_t shift(std::uint32_t index) const { return index & (64 - bits); }
    int at(std::uint32_t index) const { return int(*address(index) >> shift(index) & ((1U << bits) - 1)); }
  };
  int at(std::uint32_t index) const { return entries.bits == 2 ? walk_home(index) : entries.at(index); }
  const Space space;
  const Block block;
  const Entries entries;
private:
  int walk_home(std::uint32_t index) const;
};

@ The constant |lowest| has the lowest bit of each entry; with four bits it is hexadecimal \.{1111}\dots\.{1}.
An entry that the sweep never reaches stays zero. It is never read either, since \web{reach} has turned away the
cubes that would lead there.

@<Fill a table@>=
static Block filled(const Space &space, int bits, const Job &job) {
  Block block(PruningTable::heading + space.grid.size() * bits / 8);
  std::uint64_t *words = block.as<std::uint64_t>() + PruningTable::heading / 8;
  if (bits == 2) @<Let the sweep leave its remainders in the |block|, and return it@>
  const std::uint64_t deepest = (1U << bits) - 1, lowest = UINT64_MAX / deepest;
  sweep(space.grid, space.plan, job, [&](int depth, std::uint64_t row, std::span<const std::uint64_t> fresh) {
    const std::uint64_t value = std::min<std::uint64_t>(depth, deepest);
    std::uint64_t *to = words + row * fresh.size() * bits;
    for (const std::uint64_t states : fresh) {
      for (int j = 0; j < bits && states != 0; j++) to[j] |= (states >> j & lowest) * value;
      to += bits;
    }
  });
  return block;
}

@* Terse tables. With four bits for an entry, and the sweep's two besides, we can build 370 million entries within the 280 megabytes that
we take unasked. But the sweep can leave each distance modulo~3 in its own two bits (\web{sweep: Remainders for nothing}), and
then we can build three times as many. We call such a table {\it terse}. It serves only if every stroke costs one, and it is made only
when the planner asks.
@^terse table@>

The last layers cost as much to sweep as any, and hold few looks. So we stop when we have reached four fifths, and let the rest count as
one further. The last byte of the heading says how far that is.

@<Let the sweep leave its remainders in the |block|, and return it@>= {
  SweepPlan plan = space.plan;
  plan.remainders = words;
  plan.states -= plan.states / 5;
  const CensusLog layers = sweep(space.grid, plan, job, [](int, std::uint64_t, auto) {});
  block.as<std::uint8_t>()[PruningTable::heading - 1] = layers.size();
  return block;
}

@ A search works out each child's distance from its parent's. But it must be told the first, and that we find by walking home:
there is always a neighbour one nearer, and we know it by its remainder. Only two kinds of look have no such neighbour, those at the
goal and some that the sweep did not reach.

@<Find a distance from the remainders@>=
int PruningTable::walk_home(std::uint32_t index) const {
  for (int steps = 0;; steps++) {
    const std::vector<std::uint64_t> around = space.neighbours_of(index);
    for (const std::uint64_t next : around) announce_read(entries.address(next));
    const auto nearer = std::find_if(around.begin(), around.end(),
                                     [&](std::uint64_t next) { return entries.at(next) == (entries.at(index) + 2) % 3; });
    if (nearer != around.end()) index = *nearer;
    else if (std::count(space.plan.goals.begin(), space.plan.goals.end(), index) > 0) return steps;
    else return block.as<std::uint8_t>()[heading - 1];
  }
}

@* The pool. Two questions often want the same table: the cross with a corner is as useful for an ordinary
xcross as for ours. So tables come from a {\it pool}. A table lives as long as some solver holds it. The pool
holds them only weakly; it remembers which are |alive|, so that a second solver can share them, and so that we
know how much memory they take together. Its users hold its |mutex|, so tables are built one at a time.

There is no end to the masks that people may try, and each may leave some files. So we keep them under four
gigabytes in all, which is our idea of good manners and not a measurement. Before one is built, |make_room|
removes those that have gone longest unused.

@<Declare the pool@>=
class TablePool {
public:
  static constexpr std::string_view prefix = "goal-";
  static constexpr std::uint64_t folder_limit = 4000000000;
  explicit TablePool(Store where) : store(std::move(where)) {}
  std::shared_ptr<const PruningTable> table(const TableDesign &design, const Puzzle &puzzle,
                                            std::string_view asker, const Job &job);
  bool is_alive(const TableDesign &design) const;
  bool is_saved(const TableDesign &design) const { return design.is_costly() && store.has({design.name}); }
  double bytes() const;
  struct File {
    TableSpec spec;
    std::uint64_t bytes;
    std::string purpose;
  };
  static std::vector<File> files(const Store &store);
  static void make_room(const Store &store, std::uint64_t bytes, std::uint64_t limit = folder_limit);
  std::mutex mutex;
private:
  Block kept(const TableSpec &spec, const Job &job, const Store::Builder &build) const;
  Store store;
  std::map<std::string, std::pair<std::weak_ptr<const PruningTable>, double>> alive; // with their bytes
  std::map<std::string, CoordinateCache> coordinates; // by move set
};

@ A cheap table is built whenever it is wanted. A costly one goes through the store of \web{tables: Store},
which loads it from its file, or has it built and saves it. So do its larger coordinates, which would take longer to number than
the table does to load. Using a file freshens its date, and failing to do
so, in a folder that we may only read, does no harm.

@<Fetch a table from the pool@>=
std::shared_ptr<const PruningTable> TablePool::table(const TableDesign &design, const Puzzle &puzzle,
                                                     std::string_view asker, const Job &job) {
  if (auto shared = alive[design.name].first.lock()) return shared;
  std::erase_if(alive, [](const auto &entry) { return entry.second.first.expired(); });
  CoordinateCache &made = coordinates[description_of(puzzle.moves)];
  made.obtain = [&](const Layout::Part &part, const Store::Builder &number) {
    if (in_browser || !design.is_costly() || part.size < 10000) return number();
    const std::string about = description_of(puzzle.moves) + "keys and moves" + std::string(part.mask.begin(), part.mask.end());
    return kept({file_named_for(about), 1}, job, [&] {
      return headed(number(), "the moves of " + purpose_of(part.mask, puzzle, asker));
    });
  };
  Space space(design.goal, puzzle, made, job);
  const TableSpec spec = {design.name, 1, PruningTable::heading + space.grid.size() * design.bits / 8};
  if (design.is_costly()) space.plan.task = "a table for " + std::string(asker);
  const auto build = [&] {
    require_memory(job, spec.bytes + std::uint64_t(design.scratch), "a table for " + std::string(asker));
    return headed(filled(space, design.bits, job), purpose_of(design.goal.mask, puzzle, asker));
  };
  Block block = design.is_costly() ? kept(spec, job, build) : build();
  auto table = std::make_shared<const PruningTable>(std::move(space), design.bits, std::move(block));
  alive[design.name] = {table, design.bytes};
  return table;
}
Block TablePool::kept(const TableSpec &spec, const Job &job, const Store::Builder &build) const {
  Block block = store.obtain(spec, job, [&] {
    make_room(store, table_file_bytes(std::max<std::uint64_t>(spec.bytes, 40000000))); // no numbering is larger
    return build();
  });
  std::error_code ignored;
  if (!in_browser && store.has(spec))
    std::filesystem::last_write_time(store.path_of(spec.name), std::filesystem::file_time_type::clock::now(), ignored);
  return block;
}

@* Testing. Without its pair our goal is the {\it oriented cross}, whose 24,330,240 looks the cuberoot.me
project has counted at each depth \cite{cuberoot}. A table of it must agree, but for the padding at depth~0.

@<Compare the |loaded| table with the published counts@>=
std::vector<std::uint64_t> counts(11);
for (std::uint32_t index = 0; index < loaded->space.grid.size(); index++) counts.at(loaded->at(index))++;
counts[0] -= loaded->space.grid.size() - 24330240;
EXPECT_EQ(counts, (std::vector<std::uint64_t>{1, 15, 178, 1982, 21041, 204732, 1645039, 8477633,
                                              12917628, 1061851, 140}));

@* Exercises. With four bits to an entry, in which word of the table is entry 77, and in which bits?
\answer{It is entry 13 of the second group of 64, whose words are 4 to~7. Since $13=4\cdot3+1$, it is in the
group's word~1, which is word~5; and it is the fourth entry there, in bits 12 to~15.}

@ A distance of 17 is stored as~15. Why are the solutions still shortest? What if we stored it modulo~16?
\answer{A bound may be too small, so long as it is never too large. Both 15 and~1 are admissible, so both give
right answers. But 1 prunes next to nothing, just where the table could prune most.}

@* Not printed.
@(pruning.h@>=
#pragma once
#include <mutex>
#include "space.h"
#include "tables.h"
namespace cw {
@<Declare the design of a table@>@;
@<Declare a table@>@;
@<Declare the pool@>@;
}

@
@(pruning.cpp@>=
#include "pruning.h"
#define XXH_INLINE_ALL
#include <xxhash.h>
#include <fmt/format.h>
#include <cstring>
#include <filesystem>
namespace cw {
@<Design a table@>@;
@<Fill a table@>@;
@<Find a distance from the remainders@>@;
@<Keep the books of the pool@>@;
@<Fetch a table from the pool@>@;
}

@ A heading says what the table knows, which moves it was made for, and which goal first asked for it.
@<Keep the books of the pool@>=
static Block headed(Block block, const std::string &purpose) {
  purpose.copy(block.as<char>(), PruningTable::heading - 2);
  return block;
}
static std::string purpose_of(const Painting &mask, const Puzzle &puzzle, std::string_view asker) {
  std::string known;
  for (const Kind kind : {edges, corners, centres}) {
    std::map<int, int> members;
    int most = 0, oriented = 0;
    for (const Cubie &cubie : cubies().of(kind)) {
      most = std::max(most, ++members[class_of(mask, cubie.first)]);
      oriented += is_oriented(mask, cubie) ? 1 : 0;
    }
    const int all = int(cubies().of(kind).size()), placed = most == 1 ? all : all - most;
    const std::array<const char *, 3> noun = {"centre", "corner", "edge"};
    if (placed > 0) known += fmt::format("{} {}{}, ", placed, noun[kind], placed == 1 ? "" : "s");
    if (oriented > placed) known += kind == edges ? "flips, " : "twists, ";
  }
  std::string letters;
  for (const Stroke &stroke : puzzle.moves.strokes)
    if (stroke.turns.size() == 1 &&
        (stroke.turns[0].quarters == 1 || letters.find(text_of(stroke.turns)[0]) == letters.npos))
      letters += (letters.empty() ? "" : ",") + text_of(stroke.turns);
  return fmt::format("{}in {} ({}); first used for {}", known, letters, name_of(puzzle.moves.metric), asker);
}

@
@<Keep the books of the pool@>=
bool TablePool::is_alive(const TableDesign &design) const {
  const auto found = alive.find(design.name);
  return found != alive.end() && !found->second.first.expired();
}
double TablePool::bytes() const {
  double total = 0;
  for (const auto &entry : alive) total += entry.second.first.expired() ? 0 : entry.second.second;
  return total;
}
std::vector<TablePool::File> TablePool::files(const Store &store) {
  std::vector<File> all;
  for (const TableFile &file : store.list()) {
    if (!file.name.starts_with(prefix)) continue;
    File &ours = all.emplace_back(File{{file.name, 1}, file.file_bytes, "for some goal"});
    try {
      const MappedTable table = TableReader(file.path, ours.spec).map();
      const char *words = reinterpret_cast<const char *>(table.range(0, PruningTable::heading));
      ours.purpose.assign(words, strnlen(words, PruningTable::heading));
    } catch (const Failure &) {} // the damage is reported by whoever examines the file
  }
  return all;
}
void TablePool::make_room(const Store &store, std::uint64_t bytes, std::uint64_t limit) {
  std::vector<std::pair<std::filesystem::file_time_type, TableFile>> dated;
  std::error_code ignored;
  for (const TableFile &file : store.list())
    if (file.name.starts_with(prefix))
      dated.emplace_back(std::filesystem::last_write_time(file.path, ignored), file);
  std::sort(dated.begin(), dated.end(), [](const auto &a, const auto &b) { return a.first > b.first; });
  for (const auto &entry : dated)
    if ((bytes += entry.second.file_bytes) > limit) try {
      store.remove(entry.second.name);
    } catch (const Failure &) {} // a folder that we may only read will not grow either
}

@ A table must be shared while it lives, and come back from its file; and our oldest file must go first.
@(pruning_test.cpp@>=
#include <gtest/gtest.h>
#include <filesystem>
#include <set>
#include "pruning.h"
using namespace cw;
TEST(pruning, a_costly_table_is_right_and_is_kept) {
  const Store store(testing::TempDir() + "cubeweb-" + std::to_string(fresh_seed()));
  const Puzzle puzzle(MoveSet(face_turns(), Metric::htm));
  const MaskGoal eocross(painting_of(".X.X.X.X........R....X.X.F..D.D.D.D........L....X.X.B."));
  const TableDesign design(eocross, puzzle);
  TablePool pool(store);
  const auto built = pool.table(design, puzzle, "eocross", Job());
  EXPECT_EQ(pool.table(design, puzzle, "eocross", Job()), built);
  Job watched;
  watched.on_progress = [](const Progress &progress) { EXPECT_TRUE(progress.task.starts_with("loading")); };
  const auto loaded = TablePool(store).table(design, puzzle, "another", watched);
  @<Compare the |loaded| table with the published counts@>@;
  std::set<std::string> purposes;
  for (const TablePool::File &file : TablePool::files(store)) purposes.insert(file.purpose);
  EXPECT_EQ(purposes, (std::set<std::string>{"4 edges, flips, in U,R,F,D,L,B (htm); first used for eocross",
                                             "the moves of 4 edges, in U,R,F,D,L,B (htm); first used for eocross"}));
  const auto terse = TablePool(Store()).table(TableDesign(eocross, puzzle, true), puzzle, "eocross", Job());
  Random random(1);
  for (int i = 0; i < 20000; i++) { // the sweep stops after eight layers, which hold 96 per cent
    const auto index = std::uint32_t(loaded->space.index_of(puzzle.moves.effect_of(puzzle.moves.random_sequence(i % 20, random))));
    ASSERT_EQ(terse->at(index), std::min(loaded->at(index), 9));
  }
  for (const char *name : {"goal-old", "xcross"}) {
    store.save({name, 1}, Block(5000000), Job());
    std::filesystem::last_write_time(store.path_of(name),
                                     std::filesystem::file_time_type::clock::now() - std::chrono::hours(1));
  }
  TablePool::make_room(store, 1000000, 16000000);
  EXPECT_TRUE(pool.is_saved(design) && store.has({"xcross"}));
  EXPECT_FALSE(store.has({"goal-old"}));
  std::filesystem::remove_all(store.folder());
}
