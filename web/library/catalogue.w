\chapter{catalogue}{Every table is a row}
\after{tables library}

@* Purpose. Users want to see what is taking up their disk, to build a table ahead of time, to test
it, and to be rid of it.
\begintt
for (const TableInfo &table : solver.tables()) ...
solver.build_table("twophase");
\endtt
What a user knows as one table may be several files. The {\it catalogue\/} has a row for each table,
with its name, its purpose, its files, its size and the way to build it; and everything else in this
chapter works for any row. To add a table is to add a row.

A row is built with the help of the |TableCache| (\web{tablecache: TableCache}), which holds the solvers
and the store of files. A |Call| (\web{tablecache: Call}) turns the caller's limits into a job for that
work, named |fetching|.

@<Declare a row of the catalogue@>=
struct TableRow {
  std::string name, purpose;
  std::vector<cw::TableSpec> files;
  std::uint64_t bytes_each; // on disk, for a file whose spec does not say
  std::function<void(const TableCache &, const cw::Job &)> build;
  std::uint64_t bytes_of(const cw::TableSpec &file) const {
    return file.bytes == 0 ? bytes_each : cw::table_file_bytes(file.bytes);
  }
};

@* The rows. Some tables come in families, and a function makes the row of each member. The
two-phase search has a table for each set of moves (\web{repertoire: Repertoire}). The xxcross
has one for each |gap| between its two slots (\web{complete: CompleteTable}). And the table
for proofs comes in several shapes (\web{bundles: BundleShape}). A file of planes under such a name is sound, but to build
the table is to replace it.

@<List the tables@>=
TableRow two_phase_row(const cw::Proportions &size) {
  const cw::Repertoire &moves = cw::Repertoire::get(size.metric, size.faces);
  const std::string purpose = moves.is_face_turns() ? "solves the 3x3x3 many times faster" :
    "shortens solutions in " + std::string(cw::name_of(size.metric)) + (size.faces == 5 ? " on five faces" : "");
  return {std::string(size.name), purpose, cw::TwoPhase::large_specs(moves), 0,
          [&moves](const TableCache &cache, const cw::Job &job) {
    cw::TwoPhase::large(moves, cache.store.strict(), job);
  }};
}
TableRow complete_row(int gap) {
  return {cw::CompleteTable::name(gap), "the depth of every xxcross in " + cw::name_of_gap(gap) + " slots",
          {cw::CompleteTable::spec(gap)}, 0,
          [gap](const TableCache &cache, const cw::Job &job) { cache.crosses.build_complete(gap, job); }};
}
TableRow optimal_row(const cw::Store &store, const cw::BundleShape &shape) {
  const cw::TableSpec spec = cw::BundleTable::spec(shape), file = proof_file(store, shape);
  std::string purpose = shape.group.pairs ? "does that faster still" : shape.metric == cw::Metric::htm ?
    "proves a 3x3x3's shortest solution in seconds" : "does that in " + std::string(cw::name_of(shape.metric));
  if (file.version != spec.version) purpose += "; building it again makes it faster";
  return {spec.name, purpose, {file}, 0, [shape, spec, file](const TableCache &cache, const cw::Job &job) {
    cw::Job quiet = job;
    if (file.version != spec.version) quiet.on_notice = nullptr; // it is not damaged
    cache.store.ensure(spec, quiet, [&] { return cw::BundleTable::build(shape, job); });
  }};
}

@ Here are the tables that have names of their own. Each has a fixed size, except the layers of
\web{xxcross: Database}, which go as deep as the memory allows. Even to describe a two-phase
table we must work out its moves, which takes a moment, and some others are as slow. So if just one row is |wanted|, we
make only those that might be it.

@<List the tables@>=
std::vector<TableRow> named_rows(const cw::Store &store, const cw::Job &terms, std::string_view wanted = {}) {
  const auto wants = [&](std::string_view name) { return wanted.empty() || wanted == name; };
  std::vector<TableRow> rows;
  if (wants(cw::all_proportions[0].name)) rows.push_back(two_phase_row(cw::all_proportions[0]));
  if (wanted.empty() || wanted.starts_with('x')) rows.insert(rows.end(), {@/
    {"xcross", "the depth of every xcross", {cw::DepthTable::spec()}, 0,
     [](const TableCache &cache, const cw::Job &job) {
       cache.store.ensure(cw::DepthTable::spec(), job, [&] { return cw::DepthTable::build(1, job); });
     }},@/
    {"xxcross", "the xxcrosses nearest to solved, in layers", {cw::Database::spec(1), cw::Database::spec(2)},
     cw::table_file_bytes(cw::Database::bytes_for(cw::Database::reach(terms))),
     [](const TableCache &cache, const cw::Job &job) {
       for (int gap = 1; gap <= 2; gap++) cw::Database(cache.store, gap).make(job);
     }},@/
    complete_row(1), complete_row(2)});
  for (const cw::BundleShape &shape : cw::optimal_tables)
    if (wants(shape.name)) rows.push_back(optimal_row(store, shape));
  for (const cw::Proportions &size : std::span(cw::all_proportions).subspan(1))
    if (wants(size.name)) rows.push_back(two_phase_row(size));
  return rows;
}

@ Last come the tables that the general solver has designed and saved (\web{pruning: TablePool}). We
cannot build one of those from its name. But we can remove it if it is damaged, and the next
question that wants it will build it again.

@<List the tables@>=
std::vector<TableRow> catalogue(const cw::Store &store, const cw::Job &terms) {
  std::vector<TableRow> rows = named_rows(store, terms);
  for (const cw::TablePool::File &file : cw::TablePool::files(store))
    rows.push_back({file.spec.name, file.purpose, {file.spec}, file.bytes,
                    [spec = file.spec](const TableCache &cache, const cw::Job &job) {
      if (!cache.store.verify(spec, job).problem.empty()) cache.store.remove(spec.name);
    }});
  return rows;
}

@ A quick look at a table and a thorough one differ only in how its files are examined: by their
headers and lengths, or byte by byte. Every file that is damaged is named.

@<Examine the files of a table@>=
TableRow row_named(std::string_view name, const Call &call) {
  for (const TableRow &row : named_rows(call.cache.store, call.fetching, name))
    if (row.name == name) return row; // without opening the others
  std::string names;
  for (const TableRow &row : catalogue(call.cache.store, call.fetching)) {
    if (row.name == name) return row;
    names += (names.empty() ? "" : ", ") + row.name;
  }
  misuse("'" + std::string(name) + "' is not a table; the tables are " + names);
}
TableInfo examine(const TableRow &row, const Call &call, bool thorough) {
  const cw::Store &store = call.cache.store;
  TableInfo info = {row.name, row.purpose, true, 0, 0, ""};
  for (const cw::TableSpec &spec : row.files) {
    info.bytes += row.bytes_of(spec);
    info.built = info.built && store.has(spec);
    if (!store.has(spec)) continue;
    const cw::TableFile file = thorough ? store.verify(spec, call.fetching) : store.inspect(spec);
    info.bytes_on_disk += file.file_bytes;
    if (!file.problem.empty())
      info.problem += (info.problem.empty() ? "" : "; ") + file.path + " " + file.problem;
  }
  return info;
}

@* The public calls. Listing, verifying and removing are now a line or two each.

@<Look after the table files@>=
std::vector<TableInfo> Solver::tables() const {
  const Control control;
  const Call call(*state_, control);
  return guarded([&] {
    std::vector<TableInfo> infos;
    for (const TableRow &row : catalogue(state_->store, call.fetching))
      infos.push_back(examine(row, call, false));
    return infos;
  });
}
TableInfo table_named(const TableCache &cache, std::string_view name) {
  const Control control;
  const Call call(cache, control);
  return guarded([&] { return examine(row_named(name, call), call, false); });
}
TableInfo Solver::verify_table(std::string_view name, const Control &control) const {
  const Call call(*state_, control);
  return guarded([&] { return examine(row_named(name, call), call, true); });
}
void Solver::remove_table(std::string_view name) const {
  const Control control;
  const Call call(*state_, control);
  guarded([&] {
    for (const cw::TableSpec &spec : row_named(name, call).files) state_->store.remove(spec.name);
  });
}

@ When a table is built on the way to an answer, failing to save it is worth only a notice. When
saving it is the whole purpose, we refuse before the work begins if it could not be saved. Each file
sees to that for itself; but half a table is of no use, so we first ask for room for all the files
together. Those that are there already will be kept or replaced, and need no more.

@<Look after the table files@>=
void Solver::build_table(std::string_view name, const Control &control) const {
  guarded([&] {
    const Call call(*state_, control);
    const TableRow row = row_named(name, call);
    const TableInfo info = examine(row, call, false);
    if (row.files.size() > 1 && (!info.built || !info.problem.empty()) && info.bytes > info.bytes_on_disk)
      state_->store.require_disk(info.bytes - info.bytes_on_disk, "the table " + row.name);
    row.build(*state_, call.fetching);
  });
}

@* Not printed. There is no header, since the functions are members of the public |Solver|.

@(catalogue.cpp@>=
#include <algorithm>
#include "tablecache.h"

namespace cubeweb {
namespace {
@<Declare a row of the catalogue@>@;
@<List the tables@>@;
@<Examine the files of a table@>@;
}
@<Look after the table files@>@;
}

@ Strangers' files under both the names of one table are both reported. A disk that is too
small is tried by \.{tests/test\_tables.py}.

@(catalogue_test.cpp@>=
#include <gtest/gtest.h>
#include <filesystem>
#include <fstream>
#include "cubeweb.h"

using namespace cubeweb;

TEST(catalogue, every_damaged_file_is_named) {
  std::string folder = testing::TempDir() + "catalogue-XXXXXX";
  ASSERT_NE(mkdtemp(folder.data()), nullptr);
  const Solver solver({.table_dir = folder});
  EXPECT_FALSE(solver.tables().front().built);
  for (const char *name : {"twophase-1", "twophase-2", "goal-0"})
    std::ofstream(folder + "/" + name + ".table") << "eggs";
  for (const TableInfo &info : {solver.tables().front(), solver.verify_table("twophase")})
    for (const char *file : {"twophase-1.table is not", "twophase-2.table is not"})
      EXPECT_NE(info.problem.find(file), std::string::npos) << info.problem;
  EXPECT_EQ(solver.tables().back().name, "goal-0");
  EXPECT_NE(solver.tables().back().problem, "");
  solver.build_table("goal-0");
  solver.remove_table("twophase");
  EXPECT_TRUE(std::filesystem::is_empty(folder));
  EXPECT_THROW(solver.remove_table("../twophase"), Error);
  std::filesystem::remove_all(folder);
}
