\chapter{tables}{Building once and keeping}
\after{tablefile}

@* Purpose. A chapter that owns a table knows how to build it, and should not
have to know anything else. It says
\begintt
Block table = store.obtain(TableSpec{"xcross", 1, bytes}, job, build);
\endtt
and gets its table: from a file if there is a sound one, and otherwise by
calling |build|, after which there is. A |Store| is the folder in which such
files are kept, in the format of \web{tablefile: The format}.

Behind that one line lies everything that can go wrong on a real machine. The
program is killed while it builds. Ten copies of it start at once, and all find
the table missing. The disk fills, or the folder is read-only, or the file has
been damaged. We want each of these to end in a right answer or a clear
message, and none of them to leave half a table behind.

@ A table can always be built again, and somebody who asked for a solution would rather have it
than hear that the disk is full. So |obtain| treats a failure to save as worth
only a notice. But somebody who asked for the table itself has been failed, and
should be told before the work, not after. For them there is the |strict| store,
the same folder with less tolerance, and |ensure|, which is always strict and
never loads a table that is already there.

The rest are the parts of |obtain|, for an owner who wants to decide for itself:
|load| and |map| never build, and |save| keeps what was built elsewhere.

A store with no folder keeps nothing, and builds whatever it is asked for. That
is the only kind that a browser has; but there |obtain| uses the shelf of \web{tablefile: In a browser}.

@<Declare the store@>=
class Store {
public:
  using Builder = std::function<Block()>;
  Store() = default;
  explicit Store(std::string folder) : home(std::move(folder)) {}
  static std::string default_folder();
  Store strict() const;
  const std::string &folder() const { return home; }
  std::string path_of(std::string_view name) const;
  Block obtain(const TableSpec &spec, const Job &job, const Builder &build) const;
  void ensure(const TableSpec &spec, const Job &job, const Builder &build) const;
  bool has(const TableSpec &spec) const; /* a file, sound or not */
  std::optional<Block> load(const TableSpec &spec, const Job &job) const;
  std::optional<MappedTable> map(const TableSpec &spec, const Job &job) const;
  void save(const TableSpec &spec, const Block &table, const Job &job) const;
  void require_disk(std::uint64_t bytes, std::string_view what) const;
  @<Declare the housekeeping@>@;
private:
  bool keeps() const { return !in_browser && !home.empty(); }
  void make_folder() const;
  void require_room(const TableSpec &spec, std::uint64_t bytes) const;
  void write(const TableSpec &spec, const Block &table, const Job &job) const;
  std::string home;
  bool must_save = false;
};

@* The folder. Unless told otherwise we follow the desktop convention for data
that can be made again, under which a relative \.{XDG\_CACHE\_HOME} is to be
ignored. The table |name| lives in the file \.{name.table}. Names are kept to
plain characters, so that none can lead out of the folder.

@<Find the folder and name its files@>=
namespace fs = std::filesystem;
static std::string variable(const char *name) {
  const char *value = in_browser ? nullptr : std::getenv(name);
  return value == nullptr ? "" : value;
}
std::string Store::default_folder() {
  if (!variable("CUBEWEB_TABLES").empty()) return variable("CUBEWEB_TABLES");
  if (variable("XDG_CACHE_HOME").starts_with('/')) return variable("XDG_CACHE_HOME") + "/cubeweb";
  return variable("HOME").empty() ? "" : variable("HOME") + "/.cache/cubeweb";
}
static bool is_table_name(std::string_view name) {
  const std::string_view plain = "abcdefghijklmnopqrstuvwxyz0123456789-_"
                                 "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
  return !name.empty() && name.size() < 64 &&
         name.find_first_not_of(plain) == std::string_view::npos;
}
std::string Store::path_of(std::string_view name) const {
  if (!is_table_name(name))
    throw Failure(Code::usage, "no table can be named '" + std::string(name) + "'");
  return home + (home.ends_with('/') ? "" : "/") + std::string(name) + ".table";
}
Store Store::strict() const {
  Store store = *this;
  store.must_save = true;
  return store;
}

@ A file that is absent is no news. One that is present and bad is reported,
and then treated as absent. The deadline of a job is for its cube, so none of
the work in this chapter is timed.

@<Load or map a table if it is sound@>=
static void report(const DamagedTable &damage, const Job &job) {
  job.notice(std::string(damage.what()) + "; it must be built again");
}
bool Store::has(const TableSpec &spec) const {
  if constexpr (in_browser) return shelf::size(spec.name) != 0;
  return keeps() && access(path_of(spec.name).c_str(), F_OK) == 0;
}
std::optional<Block> Store::load(const TableSpec &spec, const Job &job) const {
  if (!keeps() || !has(spec)) return std::nullopt;
  try {
    return TableReader(path_of(spec.name), spec).load(job.untimed());
  } catch (const DamagedTable &damage) {
    report(damage, job);
    return std::nullopt;
  }
}

@ Mapping is for the optional tables, which we can do without. The pages of a mapping
count as resident once they are touched, and we cannot know how many will be,
so under a ceiling we map only what would fit whole.

@<Load or map a table if it is sound@>=
std::optional<MappedTable> Store::map(const TableSpec &spec, const Job &job) const {
  if (!keeps() || !has(spec)) return std::nullopt;
  try {
    const TableReader reader(path_of(spec.name), spec);
    if (job.memory == 0 || resident_memory() + reader.spec().bytes <= job.memory)
      return reader.map();
  } catch (const DamagedTable &damage) {
    report(damage, job);
  } catch (const Failure &failure) {
    job.notice("the table " + spec.name + " is not used: " + failure.what());
  }
  return std::nullopt;
}

@* Saving. Before the work we make sure that its result can be kept. First, the
folder must exist, or be made, and we must be allowed to write in it. A folder that we make is for its owner
alone, as the XDG specification asks; one that is there already is left as it is.

@<Make sure that there is room@>=
void Store::make_folder() const {
  if (!keeps())
    throw Failure(Code::machine, "there is no folder for tables; set CUBEWEB_TABLES");
  std::error_code error;
  fs::path above;
  for (const fs::path &name : fs::path(home))
    if (!error && !fs::exists(above /= name, error) && mkdir(above.c_str(), 0700) != 0 && errno != EEXIST)
      error.assign(errno, std::generic_category());
  if (!error && !fs::is_directory(home, error)) error = std::make_error_code(std::errc::not_a_directory);
  if (error || faccessat(AT_FDCWD, home.c_str(), W_OK | X_OK, AT_EACCESS) != 0)
    throw Failure(Code::machine, "cannot write in the table folder " + home + ": " +
                                     (error ? error.message() : system_reason()));
}

@ Next, the disk must have room. A file system that will not say how much it has
is given the benefit of the doubt.

@<Make sure that there is room@>=
static std::uint64_t free_space(const std::string &folder) {
  std::error_code error;
  const fs::space_info space = fs::space(folder, error);
  return error || space.capacity == 0 ? UINT64_MAX : space.available;
}
static std::uint64_t size_of(const std::string &path) {
  std::error_code error;
  const std::uint64_t size = fs::file_size(path, error);
  return error ? 0 : size;
}
void Store::require_disk(std::uint64_t bytes, std::string_view what) const {
  make_folder();
  const std::uint64_t room = free_space(home);
  if (bytes > room)
    throw Failure(Code::machine, std::string(what) + " needs " + size_text(bytes) +
                     " of disk, but only " + size_text(room) + " is free in " + home);
}

@ Last, there is the shell's limit on the size of a file, \.{ulimit -f}, which the
kernel enforces by killing whoever passes it.

A file that we are about to replace counts as room, if we need it. Removing it
early loses nothing that we are not about to write again.

@<Make sure that there is room@>=
void Store::require_room(const TableSpec &spec, std::uint64_t bytes) const {
  const std::string path = path_of(spec.name), what = "the table " + spec.name;
  const std::uint64_t needed = table_file_bytes(bytes), room = free_space(home);
  rlimit limit;
  if (getrlimit(RLIMIT_FSIZE, &limit) == 0 && needed > limit.rlim_cur)
    throw Failure(Code::machine, what + " needs " + size_text(needed) +
                     " of disk, but files are limited to " + size_text(limit.rlim_cur));
  if (needed > room && needed - room <= size_of(path)) unlink(path.c_str());
  require_disk(needed, what);
}

@ Here is the invariant that readers rely on: {\it a file gets a table's name
only when it is complete, and is never changed afterwards.} We write under a
temporary name and then rename, which the system does indivisibly. A
process that has the old file open goes on seeing the old file. The temporary
name has a random part (from |fresh_seed|), so that it is ours alone: if two builders shared one,
the first to finish might rename the other's half-written file.

That alone would let a killed process leave gigabytes under the temporary name,
since no destructor runs. Linux offers something better, a file with no name at
all, which vanishes with the process unless it has been linked into the folder.
Where that is not to be had we use the temporary name from the start, and the
next builder clears away what is left.
\figure{1}{The life of a table file. Wherever the builder is killed, the
table's name refers to a whole file or to none.}

@<Draft a file where nobody can see it@>=
class Draft {
public:
  Draft(const std::string &folder, const std::string &final_path)
      : path(final_path), partial(final_path + "." + std::to_string(fresh_seed()) + ".partial") {
#ifdef O_TMPFILE
    if (access("/proc/self/fd", X_OK) == 0)
      file.reset(open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666));
#endif
    nameless = file.get() >= 0;
    if (!nameless) file.reset(open(partial.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, 0666));
    if (file.get() < 0) throw Failure(Code::machine, system_reason());
  }
  ~Draft() { unlink(partial.c_str()); }
  int get() const { return file.get(); }
  void publish() {
    const std::string self = "/proc/self/fd/" + std::to_string(file.get());
    const bool named =
        !nameless || linkat(AT_FDCWD, self.c_str(), AT_FDCWD, partial.c_str(), AT_SYMLINK_FOLLOW) == 0;
    if (!named || !file.reset() || rename(partial.c_str(), path.c_str()) != 0)
      throw Failure(Code::machine, system_reason());
  }
private:
  std::string path, partial;
  Descriptor file;
  bool nameless = false;
};

@ A draft that has a name may be a dead builder's or a living one's. The caller
says for how long it must have been left untouched to count as dead. A wrong
guess cannot spoil a table; the draft's owner only finds nothing to rename, and
reports that it could not save.

@<Clear away the drafts of dead builders@>=
void clear_drafts(const fs::path &table, std::chrono::minutes idle) {
  const std::string start = table.filename().string() + ".";
  std::error_code error;
  for (const auto &entry : fs::directory_iterator(table.parent_path(), error)) {
    const std::string name = entry.path().filename().string();
    if (!name.starts_with(start) || !name.ends_with(".partial")) continue;
    const fs::file_time_type written = entry.last_write_time(error);
    if (idle.count() == 0 || (!error && written + idle < fs::file_time_type::clock::now()))
      unlink(entry.path().c_str());
  }
}

@ A database would now wait for the disk to confirm every byte, in case the power
fails. We don't, and save seconds: the worst that a power cut can leave is a
file whose checksums are wrong, and we know what to do with those.

@<Save a table@>=
void Store::write(const TableSpec &spec, const Block &table, const Job &job) const {
  if (spec.bytes != 0 && table.size() != spec.bytes)
    throw Failure(Code::internal, "the table " + spec.name + " was built at the wrong size");
  require_room(spec, table.size());
  try {
    Draft draft(home, path_of(spec.name));
    write_table(draft.get(), spec, table, job.untimed());
    draft.publish();
  } catch (const Failure &failure) {
    if (failure.code != Code::machine) throw;
    throw Failure(Code::machine, "cannot write " + path_of(spec.name) + ": " + failure.what());
  }
}
void Store::save(const TableSpec &spec, const Block &table, const Job &job) const {
  make_folder();
  BuildLock lock(path_of(spec.name));
  lock.wait(job);
  write(spec, table, job);
}

@* Taking turns. Two builders of one table would do each other no harm, but ten
shards of a job, started together on a new machine, would take ten times the
memory and ten times as long. So a builder first locks an empty file beside the
table. The lock belongs to the kernel, which releases it when its holder dies;
a lock file that is left lying about means nothing, and stops nobody.

The holder removes the file before letting go, to keep the folder tidy. That
opens a trap. Suppose that A holds the lock, and that B has opened the same file and is about to try
it. Now A removes the file and lets go, and B wins the lock on a file that no longer has a name. Then C
arrives, finds no file, makes one and locks that. Both B and~C believe that it is their turn. So a lock
counts only if its file still bears the name; B will see that it does not, and try again.

An attempt can end in four ways. The lock is ours; or it is another's; or the
file system has no locks; or the file is shut to us, and we cannot tell.

@<Let one builder in at a time@>=
enum class Turn { ours, theirs, lockless, shut };
class BuildLock {
public:
  explicit BuildLock(const std::string &table_path) : table(table_path), path(table + ".lock") {}
  ~BuildLock() {
    if (turn == Turn::ours || turn == Turn::lockless) unlink(path.c_str());
  }
  Turn attempt() {
    @<Open the lock's file, whoever made it, or return@>@;
    if (flock(file.get(), LOCK_EX | LOCK_NB) == 0) turn = still_named() ? Turn::ours : Turn::theirs;
    else turn = errno == EWOULDBLOCK ? Turn::theirs : Turn::lockless;
    return turn;
  }
  @<Wait for our turn@>@;
private:
  bool still_named() const {
    struct stat ours;
    struct stat named;
    return fstat(file.get(), &ours) == 0 && stat(path.c_str(), &named) == 0 &&
           ours.st_ino == named.st_ino;
  }
  std::string table, path;
  Descriptor file;
  Turn turn = Turn::shut;
};

@ Several users may share a folder. So whoever makes the file overrides their
own \.{umask}: all may read it, and those who may write in the folder may write
it. Whoever finds the file opens it for writing if possible, because a lock
across a network may need that, and otherwise for reading, which is enough on a
local disk. If it has vanished meanwhile, its holder has just finished, and we
should try again.

@<Open the lock's file, whoever made it, or return@>=
const int flags = O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK;
file.reset(open(path.c_str(), flags | O_CREAT | O_EXCL | O_RDWR, 0666));
if (file.get() >= 0) {
  struct stat folder;
  if (stat(fs::path(path).parent_path().c_str(), &folder) == 0)
    fchmod(file.get(), 0644 | (folder.st_mode & 0022));
} else if (errno == EEXIST) {
  file.reset(open(path.c_str(), flags | O_RDWR));
  if (file.get() < 0) file.reset(open(path.c_str(), flags | O_RDONLY));
  if (file.get() < 0 && errno == ENOENT) return turn = Turn::theirs;
}
if (file.get() < 0) return turn = Turn::shut;

@ We wait by trying again and again, so that the wait can be cancelled. A file
that is shut may have been made this instant, so it too gets a few tries. But if
it stays shut it may be a dead builder's, and must not stop us for ever; we say
so and go ahead. On a file system without locks, everybody goes ahead.

With the lock in hand, any draft that we find is dead. Without it we give a
draft an hour, which is far longer than a living builder pauses between writes. That hour is a
policy, and so are the five tries at twenty milliseconds, which keep a wait quiet for a tenth of a second.

@<Wait for our turn@>=
void wait(const Job &job) {
  const int patience = 5;
  for (int tries = 0; attempt() == Turn::theirs || (turn == Turn::shut && tries < patience); tries++) {
    if (tries == patience) job.notice("waiting for another process to build " + table);
    job.untimed().check();
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
  if (turn == Turn::shut) job.notice("cannot open " + path + "; going on without taking turns");
  clear_drafts(table, std::chrono::minutes(turn == Turn::ours ? 0 : 60));
}

@* Obtaining. Now the pieces fit together. Readers take no lock. A process that
finds no sound file takes the lock and then {\it looks again}, because whoever
held the lock before has probably just built the table. The second look is
silent, since any damage has been reported once already.
\figure{2}{Two processes want the same table. It is built once.}

The function |saved| does one |part| of the saving, and turns the machine's
refusal into a notice unless the store is strict. Failures of the builder itself
always pass through, releasing the lock as they go.

@<Obtain a table@>=
static Job without_notices(Job job) {
  job.on_notice = nullptr;
  return job;
}
static bool saved(bool must_save, const Job &job, const std::function<void()> &part) {
  try {
    part();
    return true;
  } catch (const Failure &failure) {
    if (must_save || failure.code != Code::machine) throw;
    job.notice(std::string(failure.what()) + "; going on without saving");
    return false;
  }
}
Block Store::obtain(const TableSpec &spec, const Job &job, const Builder &build) const {
  if constexpr (in_browser) @<Obtain it from the shelf, or build it and put it there@>
  if (!keeps() && !must_save) return build();
  std::optional<Block> found = load(spec, job);
  if (found) return std::move(*found);
  if (!saved(must_save, job, [&]() { make_folder(); })) return build();
  BuildLock lock(path_of(spec.name));
  lock.wait(job);
  found = load(spec, without_notices(job));
  if (found) return std::move(*found);
  const bool room = saved(must_save, job, [&]() { require_room(spec, spec.bytes); });
  Block table = build();
  if (room) saved(must_save, job, [&]() { write(spec, table, job); });
  return table;
}

@ A browser's shelf needs no locks, and whoever keeps it sees to its room.

@<Obtain it from the shelf, or build it and put it there@>= {
  try {
    if (has(spec)) return TableReader(spec.name, spec).copy(job.untimed());
  } catch (const DamagedTable &damage) {
    report(damage, job);
  }
  Block table = build();
  if (!shelf::begin()) return table;
  write_table(-1, spec, table, Job());
  shelf::keep(spec.name);
  return table;
}

@ To |ensure| a table is the same dance with verifying in place of loading: look,
lock, look again, and only then build. Here no failure is softened to a notice.

@<Ensure that a table is on disk@>=
void Store::ensure(const TableSpec &spec, const Job &job, const Builder &build) const {
  if (has(spec)) {
    const TableFile file = verify(spec, job);
    if (file.problem.empty()) return;
    report(DamagedTable(spec.name, file.path, file.problem), job);
  }
  make_folder();
  BuildLock lock(path_of(spec.name));
  lock.wait(job);
  if (verify(spec, job).problem.empty()) return;
  require_room(spec, spec.bytes);
  write(spec, build(), job);
}

@* Housekeeping. Users want to see what is taking up their disk, to test it, and
to be rid of it. Here damage is an answer, not a failure.

@<Describe a file in the store@>=
struct TableFile {
  std::string name, path;
  std::uint64_t file_bytes = 0;
  std::string problem; /* such as ``is cut short''; empty if none was found */
};

@ To |inspect| a file is to check its header and its length, which is instant.
To |verify| it is to read every byte.

@<Declare the housekeeping@>=
TableFile inspect(const TableSpec &spec) const;
TableFile verify(const TableSpec &spec, const Job &job) const;
TableFile verify(std::string_view name, const Job &job) const; /* of any version */
std::vector<TableFile> list() const; /* inspected, in order of name */
bool remove(std::string_view name) const; /* false if it was not there */

@ Inspecting and verifying are one routine, which reads the body of the file only
if it is given a job. Whatever the reader objects to becomes the |problem|.

@<Inspect, verify and list the files@>=
static TableFile examine(const Store &store, const TableSpec &spec, const Job *job) {
  TableFile file;
  file.name = spec.name;
  file.path = store.path_of(spec.name);
  try {
    if (!store.has(spec)) throw DamagedTable(spec.name, file.path, "is missing");
    file.file_bytes = size_of(file.path);
    const TableReader reader(file.path, spec);
    if (job != nullptr) reader.verify(job->untimed());
  } catch (const DamagedTable &damage) {
    file.problem = damage.problem;
  }
  return file;
}
TableFile Store::inspect(const TableSpec &spec) const { return examine(*this, spec, nullptr); }
TableFile Store::verify(const TableSpec &spec, const Job &job) const {
  return examine(*this, spec, &job);
}
TableFile Store::verify(std::string_view name, const Job &job) const {
  return verify(TableSpec{std::string(name)}, job);
}

@ The folder may be one that the user keeps other things in. We look only at
files that are named as tables are.

@<Inspect, verify and list the files@>=
std::vector<TableFile> Store::list() const {
  std::vector<TableFile> files;
  if (!keeps()) return files;
  std::vector<std::string> names;
  std::error_code error;
  for (const auto &entry : fs::directory_iterator(home, error)) {
    const std::string name = entry.path().stem().string();
    if (entry.path().extension() == ".table" && is_table_name(name)) names.push_back(name);
  }
  std::sort(names.begin(), names.end());
  for (const std::string &name : names) files.push_back(inspect(TableSpec{name}));
  return files;
}

@ Removing a table also clears away whatever a killed builder left, unless a
living one holds the lock. A process that is using the table is not disturbed; the
system keeps the bytes until it lets go.

@<Remove a table@>=
bool Store::remove(std::string_view name) const {
  const std::string path = path_of(name);
  if (!keeps()) return false;
  BuildLock lock(path);
  if (lock.attempt() != Turn::theirs) clear_drafts(path, std::chrono::minutes(0));
  std::error_code error;
  const bool was_there = fs::remove(path, error);
  if (error) throw Failure(Code::machine, "cannot remove " + path + ": " + error.message());
  return was_there;
}

@* Not printed.

@(tables.h@>=
#pragma once
#include <optional>
#include <vector>
#include "tablefile.h"
namespace cw {
@<Describe a file in the store@>@;
@<Declare the store@>@;
}

@
@(tables.cpp@>=
#include "tables.h"
#include <fcntl.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <thread>
#include "random.h"
namespace cw {
@<Find the folder and name its files@>@;
namespace {
@<Draft a file where nobody can see it@>@;
@<Clear away the drafts of dead builders@>@;
@<Let one builder in at a time@>@;
}
@<Load or map a table if it is sound@>@;
@<Make sure that there is room@>@;
@<Save a table@>@;
@<Obtain a table@>@;
@<Ensure that a table is on disk@>@;
@<Inspect, verify and list the files@>@;
@<Remove a table@>@;
}

@ The same misfortunes are visited on the finished program by \.{tests/test\_tables.py}.

@(tables_test.cpp@>=
#include "tables.h"
#include <fcntl.h>
#include <gtest/gtest.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <csignal>
#include <filesystem>
#include <fstream>
#include <thread>
using namespace cw;
namespace fs = std::filesystem;
@<Imitate a plain file system@>@;
struct Tables : testing::Test {
  std::string folder = testing::TempDir() + "tables" + std::to_string(getpid());
  Store store = Store(folder + "/new");
  TableSpec spec = TableSpec{"sevens", 1, 5000000};
  std::atomic<int> builds = 0;
  std::string notices;
  Job job;
  Store::Builder build;
  Tables() {
    job.on_notice = [this](std::string_view sentence) { notices += sentence; };
    build = [this]() { return sevens(); };
  }
  ~Tables() override {
    plain_disk = false;
    fs::remove_all(folder);
  }
  Block sevens() {
    builds++;
    Block table(spec.bytes);
    std::memset(table.as<char>(), 7, table.size());
    return table;
  }
  bool obtains() { return store.obtain(spec, job, build).as<char>()[spec.bytes - 1] == 7; }
  bool heard(const std::string &words) const { return notices.find(words) != std::string::npos; }
  long files() const {
    return std::distance(fs::directory_iterator(store.folder()), fs::directory_iterator());
  }
};

TEST_F(Tables, are_built_once) {
  EXPECT_FALSE(store.has(spec));
  EXPECT_TRUE(obtains() && obtains());
  store.ensure(spec, job, build);
  EXPECT_EQ(builds, 1);
  EXPECT_EQ(notices, "");
  EXPECT_EQ(files(), 1);
  for (const std::string &made : {folder, store.folder()}) EXPECT_EQ(fs::status(made).permissions(), fs::perms::owner_all);
  ASSERT_EQ(store.list().size(), 1U);
  EXPECT_EQ(store.list()[0].file_bytes, table_file_bytes(spec.bytes));
  EXPECT_TRUE(store.map(spec, job).has_value());
  EXPECT_THROW(store.remove("../sevens"), Failure);
  EXPECT_TRUE(store.remove("sevens"));
  EXPECT_FALSE(store.remove("sevens"));
  EXPECT_EQ(files(), 0);
}
TEST_F(Tables, need_no_folder) {
  store = Store();
  EXPECT_TRUE(obtains() && obtains());
  EXPECT_EQ(builds, 2);
  EXPECT_THROW(store.ensure(spec, job, build), Failure);
}

TEST_F(Tables, are_rebuilt_when_damaged) {
  store.save(spec, sevens(), job);
  std::fstream(store.path_of("sevens")).seekp(3000000).put(8);
  EXPECT_EQ(store.inspect(spec).problem, "");
  EXPECT_EQ(store.verify(spec, job).problem, "is damaged (block 731 fails its checksum)");
  EXPECT_TRUE(obtains());
  EXPECT_TRUE(heard("sevens.table is damaged"));
  EXPECT_EQ(store.verify("sevens", job).problem, "");
  const MappedTable old = TableReader(store.path_of("sevens"), spec).map();
  spec.version = 2;
  EXPECT_FALSE(store.map(spec, job).has_value());
  store.ensure(spec, job, build);
  EXPECT_TRUE(heard("holds version 1"));
  EXPECT_EQ(store.inspect(spec).problem, "");
  EXPECT_EQ(old.read<char>(3000000), 7);
  EXPECT_EQ(builds, 3);
}

// The progress reports let us strike at the worst moment, when half the file is written.
TEST_F(Tables, survive_a_builder_that_is_stopped_while_saving) {
  bool midway = false;
  job.on_progress = [&](const Progress &progress) { midway = progress.done > 0; };
  job.cancelled = [&]() { return midway; };
  EXPECT_THROW(obtains(), Failure);
  EXPECT_EQ(files(), 0);
  midway = false;
  job.cancelled = [&]() { return midway && raise(SIGKILL) == 0; };
  EXPECT_EXIT(obtains(), testing::KilledBySignal(SIGKILL), "");
  EXPECT_FALSE(store.has(spec));
  job = Job();
  EXPECT_TRUE(obtains());
  EXPECT_EQ(files(), 1);
}

// A lock belongs to an open file, so threads can stand in for processes.
TEST_F(Tables, are_built_by_one_of_many) {
  std::atomic<bool> waiting = false;
  job.on_notice = [&](std::string_view sentence) { waiting = sentence.starts_with("waiting"); };
  build = [&]() {
    for (int i = 0; i < 2000 && !waiting; i++) usleep(10000);
    return sevens();
  };
  std::vector<std::thread> rivals(4);
  for (std::thread &rival : rivals) rival = std::thread([&]() { EXPECT_TRUE(obtains()); });
  for (std::thread &rival : rivals) rival.join();
  EXPECT_TRUE(waiting);
  EXPECT_EQ(builds, 1);
  EXPECT_EQ(files(), 1);
}

@ A file system with neither locks nor nameless files replaces two of the C library's functions.

@<Imitate a plain file system@>=
static std::atomic<bool> plain_disk = false;
@=extern "C" @>int flock(int file, int operation) noexcept {
  if (!plain_disk) return static_cast<int>(syscall(SYS_flock, file, operation));
  errno = ENOLCK;
  return -1;
}
@=extern "C" @>int access(const char *path, int mode) noexcept {
  return plain_disk && std::string_view(path) == "/proc/self/fd" ? -1 : faccessat(AT_FDCWD, path, mode, 0);
}

@ There a second builder starts when the first is halfway, and is halfway when the first ends.

@(tables_test.cpp@>=
TEST_F(Tables, are_whole_when_builders_overlap) {
  plain_disk = true;
  std::atomic<bool> halfway = false, finished = false;
  Job second;
  second.on_progress = [&](const Progress &progress) {
    if (progress.done > 0) halfway = true;
    while (halfway && !finished) usleep(1000);
  };
  std::thread rival;
  job.on_progress = [&](const Progress &progress) {
    if (progress.done == 0 || rival.joinable()) return;
    rival = std::thread([&]() { EXPECT_NO_THROW(store.save(spec, sevens(), second)); });
    for (int i = 0; i < 20000 && !halfway; i++) usleep(1000);
    EXPECT_TRUE(halfway);
  };
  EXPECT_NO_THROW(store.save(spec, sevens(), job));
  EXPECT_EQ(store.verify(spec, Job()).problem, "");
  finished = true;
  rival.join();
  EXPECT_EQ(store.verify(spec, Job()).problem, "");
  EXPECT_EQ(files(), 1);
}
TEST_F(Tables, lose_only_dead_drafts) {
  fs::create_directories(store.folder());
  const std::string old = store.path_of("sevens") + ".1.partial";
  const std::string fresh = store.path_of("sevens") + ".2.partial";
  const std::string other = store.path_of("sevens-more") + ".3.partial";
  for (const std::string &path : {old, fresh, other}) std::ofstream(path).put(7);
  fs::last_write_time(old, fs::last_write_time(old) - std::chrono::hours(2));
  plain_disk = true;
  store.save(spec, sevens(), job);
  EXPECT_TRUE(!fs::exists(old) && fs::exists(fresh));
  plain_disk = false;
  store.save(spec, sevens(), job);
  EXPECT_TRUE(!fs::exists(fresh) && fs::exists(other));
  store.remove("sevens-more");
  EXPECT_EQ(files(), 1);
}

// Permissions do not bind the superuser, who therefore becomes nobody for a while.
TEST_F(Tables, wait_for_another_user) {
  fs::create_directories(store.folder());
  fs::permissions(folder, fs::perms::all);
  fs::permissions(store.folder(), fs::perms::all);
  const std::string path = store.path_of("sevens") + ".lock";
  const Descriptor lock(open(path.c_str(), O_CREAT | O_RDWR, 0600));
  ASSERT_EQ(flock(lock.get(), LOCK_EX), 0);
  const uid_t self = geteuid();
  const auto obtains_with_lock = [&](mode_t mode) {
    fchmod(lock.get(), mode);
    EXPECT_EQ(seteuid(self == 0 ? 65534 : self), 0);
    bool obtained = false;
    try {
      obtained = obtains();
    } catch (const Failure &) {
      EXPECT_EQ(builds, 0);
    }
    EXPECT_EQ(seteuid(self), 0);
    return obtained;
  };
  job.cancelled = [&]() { return heard("waiting for another process"); };
  EXPECT_FALSE(obtains_with_lock(0444));
  EXPECT_TRUE(heard("waiting for another process"));
  notices.clear();
  EXPECT_TRUE(obtains_with_lock(0));
  EXPECT_TRUE(heard("going on without taking turns"));
}
TEST_F(Tables, have_locks_that_others_can_open) {
  fs::create_directories(store.folder());
  chmod(store.folder().c_str(), 0775);
  struct stat lock = {};
  build = [&]() {
    stat((store.path_of("sevens") + ".lock").c_str(), &lock);
    return sevens();
  };
  const mode_t before = umask(077);
  EXPECT_TRUE(obtains());
  umask(before);
  EXPECT_EQ(lock.st_mode & 0777, 0664U);
}

// To fill the disk in the middle of a save, we lower the limit on the size of files.
TEST_F(Tables, are_refused_before_the_work) {
  EXPECT_THROW(store.ensure(TableSpec{"vast", 1, 1ULL << 60}, job, build), Failure);
  store.save(spec, Block(spec.bytes), job);
  job.memory = spec.bytes;
  EXPECT_THROW(store.load(spec, job), Failure);
  EXPECT_FALSE(store.map(spec, job).has_value());
  store = Store(store.path_of("sevens") + "/inside");
  EXPECT_THROW(store.strict().obtain(spec, job, build), Failure);
  EXPECT_EQ(builds, 0);
  EXPECT_TRUE(obtains());
  EXPECT_TRUE(heard("cannot write in the table folder"));
}
TEST_F(Tables, outlive_a_disk_that_fills) {
  rlimit before;
  ASSERT_EQ(getrlimit(RLIMIT_FSIZE, &before), 0);
  const rlimit tight = {3000000, before.rlim_max};
  std::signal(SIGXFSZ, SIG_IGN);
  job.on_progress = [&](const Progress &) { setrlimit(RLIMIT_FSIZE, &tight); };
  const bool obtained = obtains() && obtains();
  setrlimit(RLIMIT_FSIZE, &before);
  EXPECT_TRUE(obtained);
  EXPECT_TRUE(heard("File too large; going on without saving"));
  EXPECT_TRUE(heard("needs 5.1 MB of disk, but files are limited to 3.0 MB"));
  EXPECT_EQ(files(), 0);
}
