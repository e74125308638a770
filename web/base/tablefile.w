\chapter{tablefile}{A table that can be trusted}
\after{parallel pages}

@* Purpose. Our large tables take many seconds to build, so we keep them in
files. That puts them within reach of full disks, interrupted copies, failing
drives and other versions of this program. And a damaged table is a treacherous
thing. It holds lower bounds on distances; make one too large, and the search
passes over the shortest solution, finds a longer one that is perfectly valid,
and calls it optimal. No replaying of the answer will reveal the lie.

So we hold to one rule: {\it no byte of a file is used until its checksum has
been seen to match.} This chapter defines a format that makes the rule cheap,
and the three ways of reading it.
\begintt
TableReader reader(path, TableSpec{"xcross", 1, bytes});
reader.verify(job);               // check it all, keep nothing
Block table = reader.load(job);   // check it all, and keep it
MappedTable lazy = reader.map();  // check each part on first use
\endtt
Where the files live, and what to do about a bad one, is the business of
\web{tables}.

@ To us a table is only bytes. Its owner gives it a name, and a version that
starts at~1 and goes up whenever the meaning of the bytes changes. A file that
is not exactly what was asked for, whether by accident or by age, raises
|DamagedTable|, which names the |table| that was wanted, and whose |problem|
completes the sentence ``The file\dots''.

@<Say which table is wanted, and what is wrong with it@>=
struct TableSpec {
  std::string name;
  std::uint32_t version = 0; /* a reader may give 0, to accept any */
  std::uint64_t bytes = 0; /* likewise */
};
class DamagedTable : public Failure {
public:
  DamagedTable(std::string name, const std::string &path, const std::string &fault)
      : Failure(Code::machine, "the table file " + path + " " + fault),
        table(std::move(name)), problem(fault) {}
  std::string table, problem;
};

@* The format. One checksum for the whole file would be simplest. But one of our
tables (\web{complete: CompleteTable}) has 2.7 gigabytes, and a command that solves one cube looks at a
few hundred of its entries at most; it should not have to read the rest to trust those.
So the table is cut into {\it blocks\/} of 4,096 bytes, the last perhaps
shorter, and each has an eight-byte checksum of its own. That adds a fifth of
one per cent to the file. A block is the size of a page of memory, the least
that the kernel would fetch in any case. (It is not the |Block| of \web{pages: Block}, which
holds a whole table in memory.)
@^checksum@>
\figure{1}{A table file. Each block is vouched for by its own checksum, which
is seeded by the header's.}

The header fills one block, so that the table begins on a page. Then comes the
table, unchanged and in one piece, and then the checksums.

@<Lay out the file@>=
constexpr std::uint64_t table_block = 4096;
constexpr std::uint64_t table_blocks(std::uint64_t bytes) {
  return (bytes + table_block - 1) / table_block;
}
constexpr std::uint64_t table_file_bytes(std::uint64_t bytes) {
  return table_block + bytes + 8 * table_blocks(bytes);
}

@ The first twelve bytes of the header will mean the same in every future format, so that any
version of the program can tell a stranger's file from one that is merely too
new. Numbers are stored as the processor stores them, low byte first on every
common machine. A machine of the other persuasion reads the format as
16,777,216 and declines the file, which is right, since the table's own entries
would be backwards too.

A change to this layout raises the format, and a change to the meaning of one table's bytes raises that
table's version. A release that makes either change must still open the files of every earlier one, as they
are or by a tested migration; only a format or a version that it does not know is built again. (The tables of
the general solver are a cache, and may simply age out.)

@<Define the header@>=
constexpr std::string_view signature = "cubeweb\n";
constexpr std::uint32_t current_format = 1;
struct Header {
  char magic[8]; /* the |signature| */
  std::uint32_t format, version; /* of this layout, and of the table */
  std::uint64_t bytes; /* of the table alone */
  char name[64]; /* padded with zeros */
  char unused[4000]; /* zeros */
  std::uint64_t sum; /* of all the above */
};
static_assert(sizeof(Header) == table_block);

@ The checksum is XXH3, from Yann Collet's xxHash library \cite{Collet 2023}, which keeps pace with
memory. (Its variants for several widths of vector all compute the same function, and it picks the widest at
run time.) Besides the bytes it takes a number, its {\it seed}, and another seed gives an unrelated checksum.

The checksum of block~$k$ is seeded with the header's checksum plus~$k$. It
therefore says more than that these bytes were once written: it says that they
are block~$k$ of this version of this table. A block that turns up in the wrong
place fails, even if its checksum has come with it.

Every byte of the file is now covered. Damage in the header or in a block
changes what is computed; damage in a checksum changes what it is compared
with; and the header fixes the length. An accident goes unnoticed about once in
$2^{64}$ times. (Somebody who means harm can of course compute checksums as well
as we can. The folder of tables must be trusted as the program is.)

@<Compute the checksums@>=
std::uint64_t header_sum(const Header &header) {
  return XXH3_64bits(&header, offsetof(Header, sum));
}
std::uint64_t block_sum(const void *data, std::uint64_t block, std::uint64_t table_bytes,
                        std::uint64_t seed) {
  const std::uint64_t bytes = std::min(table_block, table_bytes - block * table_block);
  return XXH3_64bits_withSeed(data, static_cast<std::size_t>(bytes), seed + block);
}
std::string damage_in(std::uint64_t block) {
  return "is damaged (block " + std::to_string(block) + " fails its checksum)";
}

@* Writing. We use the system's own calls for files, because several threads can then read
different parts of one file at once. A |Descriptor| closes its file however its
scope is left.

@<Own an open file@>=
class Descriptor {
public:
  explicit Descriptor(int opened = -1) : number(opened) {}
  Descriptor(const Descriptor &) = delete;
  Descriptor &operator=(const Descriptor &) = delete;
  ~Descriptor() { reset(); }
  int get() const { return number; } /* negative if there is no file */
  bool reset(int opened = -1); /* false if closing reported an error */
private:
  int number;
};
std::string system_reason(); /* why the last system call failed */

@ Closing can fail: a file system across a network may report a full disk only
then.

@<Close a file, and explain an error@>=
bool Descriptor::reset(int opened) {
  const int old = std::exchange(number, opened);
  return old < 0 || close(old) == 0;
}
std::string system_reason() { return std::generic_category().message(errno); }

@ The system may accept fewer bytes than we offer, or be interrupted before it takes any; we go on
until it has them all or says why not. (The first line is for a browser, which we come to at the end
of the chapter.)

@<Write all of a buffer@>=
void write_all(int file, const void *data, std::size_t bytes) {
  if constexpr (in_browser) return shelf::append(data, bytes);
  const char *next = static_cast<const char *>(data);
  while (bytes > 0) {
    const ssize_t taken = write(file, next, bytes);
    if (taken < 0 && errno == EINTR) continue;
    if (taken <= 0) throw Failure(Code::machine, system_reason());
    next += taken;
    bytes -= taken;
  }
}

@ The table goes out in pieces that end where the file's huge pages end. A kernel
that can keep files on huge pages does so when it is handed one whole, and the
next command, which finds the table still in the cache, then profits from it.

@<Write a table@>=
void write_table(int file, const TableSpec &spec, const Block &table, const Job &job) {
  Header header = {};
  signature.copy(header.magic, sizeof(header.magic));
  header.format = current_format;
  header.version = spec.version;
  header.bytes = table.size();
  spec.name.copy(header.name, sizeof(header.name) - 1);
  header.sum = header_sum(header);
  write_all(file, &header, sizeof(header));
  const std::string task = "saving " + spec.name;
  std::vector<std::uint64_t> sums;
  for (std::size_t done = 0; done < table.size();) {
    job.check();
    job.report(Progress{task, done, table.size()});
    const std::size_t piece = huge_page - (sizeof(header) + done) % huge_page;
    const std::size_t end = std::min(done + piece, table.size());
    for (std::size_t at = done; at < end; at += table_block)
      sums.push_back(block_sum(table.as<char>() + at, sums.size(), table.size(), header.sum));
    write_all(file, table.as<char>() + done, end - done);
    done = end;
  }
  write_all(file, sums.data(), 8 * sums.size());
  job.report(Progress{task, table.size(), table.size()});
}

@* Reading. One function writes a table, and a |TableReader| has the ways of reading one.
A reader exists only if the file's header and length are in order; its
constructor sees to that. It keeps the open file, what its header said, and the seed of its checksums.

@<Declare the reader and the writer@>=
void write_table(int file, const TableSpec &spec, const Block &table, const Job &job);
class TableReader {
public:
  TableReader(std::string file_path, const TableSpec &wanted);
  const TableSpec &spec() const { return found; }
  void verify(const Job &job) const;
  Block load(const Job &job) const;
  Block copy(const Job &job) const; /* |load|, never by mapping */
  MappedTable map() const;
private:
  void read_at(void *to, std::uint64_t bytes, std::uint64_t offset) const;
  void check_stretch(std::uint64_t index, char *place, bool read) const;
  std::uint64_t open_file(); /* returns its size */
  std::size_t stretches() const;
  DamagedTable damaged(const std::string &fault) const { return {name, path, fault}; }
  std::string name, path;
  Descriptor file;
  TableSpec found;
  std::uint64_t seed = 0;
};

@ Whatever bears a table's name may be anything at all, even a pipe on
which an ordinary |open| would wait for ever. We make sure that it is a file,
and read as much of a header as it has.

@<Open a table@>=
std::uint64_t TableReader::open_file() {
  if constexpr (in_browser) return shelf::size(name);
  file.reset(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  struct stat status;
  if (file.get() < 0 && errno == ENOENT) throw damaged("is missing");
  if (file.get() < 0 || fstat(file.get(), &status) != 0)
    throw damaged("cannot be read: " + system_reason());
  if (!S_ISREG(status.st_mode)) throw damaged("is not a regular file");
  return status.st_size;
}
TableReader::TableReader(std::string file_path, const TableSpec &wanted)
    : name(wanted.name), path(std::move(file_path)) {
  const std::uint64_t size = open_file();
  Header header = {};
  read_at(&header, std::min(size, table_block), 0);
  @<Make sure that the header is sound@>@;
  found.name.assign(header.name, strnlen(header.name, sizeof(header.name)));
  found.version = header.version;
  found.bytes = header.bytes;
  seed = header.sum;
  @<Make sure that this is the table wanted, and all of it@>@;
}

@ The order of the questions is chosen so that the first to fail gives the most
useful message. In particular we ask about the format before the checksum,
since another format may keep its checksum elsewhere.

@<Make sure that the header is sound@>=
const std::size_t present = std::min<std::uint64_t>(size, signature.size());
if (!signature.starts_with(std::string_view(header.magic, present)))
  throw damaged("is not a cubeweb table");
if (size < table_block) throw damaged("is cut short");
if (header.format != current_format)
  throw damaged("is in an unknown format, " + std::to_string(header.format));
if (header.sum != header_sum(header)) throw damaged("is damaged in its header");

@ The name is in the header as well as on the file, because two tables of equal
size are otherwise hard to tell apart once somebody has renamed one. The length
is compared with the file's before any memory is taken on its word.

@<Make sure that this is the table wanted, and all of it@>=
if (found.name != wanted.name) throw damaged("holds another table, " + found.name);
if (wanted.version != 0 && found.version != wanted.version)
  throw damaged("holds version " + std::to_string(found.version) +
                               " of the table, not " + std::to_string(wanted.version));
if (wanted.bytes != 0 && found.bytes != wanted.bytes)
  throw damaged("holds a table of the wrong size");
if (found.bytes > size || size < table_file_bytes(found.bytes))
  throw damaged("is cut short");
if (size > table_file_bytes(found.bytes)) throw damaged("has extra bytes at its end");

@ Like writing, reading may deliver less than we asked for, and we go on until we
have it all. Each call names its own offset, so threads can share the file.

@<Read and check a stretch@>=
void TableReader::read_at(void *to, std::uint64_t bytes, std::uint64_t offset) const {
  if constexpr (in_browser) {
    if (!shelf::read(name, to, bytes, offset)) throw damaged("cannot be read");
    return;
  }
  for (std::uint64_t done = 0; done < bytes;) {
    const ssize_t got = pread(file.get(), static_cast<char *>(to) + done, bytes - done,
                              static_cast<off_t>(offset + done));
    if (got > 0) done += got;
    else if (got == 0) throw damaged("is cut short");
    else if (errno != EINTR) throw damaged("cannot be read: " + system_reason());
  }
}

@ Threads share the checking in {\it stretches\/} of one huge page, so that no two
of them touch the same fresh page at once. The routine is told the |place| in
memory where a stretch belongs, and whether it has yet to be |read| into that
place.

@<Read and check a stretch@>=
std::size_t TableReader::stretches() const { return (found.bytes + huge_page - 1) / huge_page; }
void TableReader::check_stretch(std::uint64_t index, char *place, bool read) const {
  const std::uint64_t start = index * huge_page, first = start / table_block;
  const std::uint64_t bytes = std::min<std::uint64_t>(huge_page, found.bytes - start);
  std::vector<std::uint64_t> sums(table_blocks(bytes));
  read_at(sums.data(), 8 * sums.size(), table_block + found.bytes + 8 * first);
  if (read) read_at(place, bytes, table_block + start);
  for (std::size_t k = 0; k < sums.size(); k++)
    if (block_sum(place + k * table_block, first + k, found.bytes, seed) != sums[k])
      throw damaged(damage_in(first + k));
}

@ To verify a file, each worker reads its stretches into the same two megabytes
over and over. So a machine can check a table that it could never hold.

@<Verify a table@>=
void TableReader::verify(const Job &job) const {
  std::vector<Block> buffers(std::max(job.threads, 1));
  const LoopBody check = [&](std::size_t index, int worker) {
    if (buffers[worker].size() == 0) buffers[worker] = Block(huge_page);
    check_stretch(index, buffers[worker].as<char>(), true);
  };
  parallel_for(job, "checking " + found.name, stretches(), check);
}

@ Loading is on the path of every command that uses the large tables, and can
take as long as solving thousands of cubes. A copy goes over the memory three
times: the kernel clears our pages, reads its own, and writes ours. A mapping of
the file, as \web{pages: A file as a block} explains, needs only the one pass that computes the
checksums. We take the mapping if it lies on huge pages, and copy otherwise.

A mapping has one weakness that a copy lacks: it shows the file as it is, and not
as it was when we checked it. We rely here on a promise of \web{tables: Saving}, that a
table's file may be replaced or removed but is never written to.

@<Load a table@>=
Block TableReader::load(const Job &job) const {
  require_memory(job, found.bytes, "the table " + found.name);
  Block table;
  try {
    table = Block::map(file.get(), table_block, found.bytes);
  } catch (const Failure &) {
    return copy(job); /* this file system cannot map files */
  }
  table.expect(Block::Use::dense);
  if (!table.lies_on_huge_pages()) {
    table = Block();
    return copy(job);
  }
  const LoopBody check = [&](std::size_t index, int) {
    const std::size_t start = index * huge_page;
    if (!table.fetch(start, std::min(huge_page, table.size() - start)))
      throw damaged("cannot be read: " + system_reason());
    check_stretch(index, table.as<char>() + start, false);
  };
  parallel_for(job, "loading " + found.name, stretches(), check);
  return table;
}

@ A copy works on any file system. Each stretch is read straight into its place in
a fresh block, and checked there.

@<Load a table@>=
Block TableReader::copy(const Job &job) const {
  Block table(found.bytes);
  const LoopBody check = [&](std::size_t index, int) {
    check_stretch(index, table.as<char>() + index * huge_page, true);
  };
  parallel_for(job, "loading " + found.name, stretches(), check);
  return table;
}

@* Checking on first use. A |MappedTable| is a mapping of a file that nobody has
read yet, with one bit for each block to say whether it has been checked. Every
way of getting at the bytes tests the bit first. For 2.7 gigabytes the bits
take 82 kilobytes and stay in the processor's cache, so the test is lost in the
wait for the entry itself.
\figure{2}{A walk down a mapped table checks only the blocks that it touches.}

Copies share the mapping and the bits, and any number of threads may read at once.
The size of~|T| must divide that of a block, so that no entry lies in two.

@<Declare a table that is checked as it is used@>=
class MappedTable {
public:
  std::uint64_t size() const { return bytes; }
  template <class T> T read(std::uint64_t index) const {
    static_assert(table_block % sizeof(T) == 0);
    touch(index * sizeof(T) / table_block);
    T entry;
    std::memcpy(&entry, data + index * sizeof(T), sizeof(T));
    return entry;
  }
  const std::uint8_t *range(std::uint64_t offset, std::uint64_t count) const;
  void prefetch(std::uint64_t offset) const { announce_read(data + offset); }
  std::uint64_t blocks_checked() const;
private:
  @<Private members of a |MappedTable|@>@;
};

@ To |touch| a block is to test its bit, and to |check| the block if the bit is not set.

@<Private members of a |MappedTable|@>=
friend class TableReader;
struct Shared;
void touch(std::uint64_t block) const {
  const std::uint64_t word = checked[block / 64].load(std::memory_order_relaxed);
  if ((word >> block % 64 & 1) == 0) check(block);
}
void check(std::uint64_t block) const;
std::shared_ptr<Shared> shared;
const std::uint8_t *data = nullptr; /* these two point into |shared| */
std::atomic<std::uint64_t> *checked = nullptr;
std::uint64_t bytes = 0;

@ This mapping takes in the checksums too. Left to itself the kernel would answer
each touch by reading the neighbourhood, megabytes of it on some systems, and a
few hundred scattered lookups would read the whole file after all. So we warn
it that our use will be sparse.

@<Map a table@>=
struct MappedTable::Shared {
  std::string name, path;
  Block mapping;
  std::uint64_t seed = 0;
  std::vector<std::atomic<std::uint64_t>> bits;
  std::atomic<std::uint64_t> count = 0; /* of the bits that are set */
};
MappedTable TableReader::map() const {
  const std::shared_ptr<MappedTable::Shared> shared = std::make_shared<MappedTable::Shared>();
  shared->name = name;
  shared->path = path;
  shared->mapping = Block::map(file.get(), table_block, table_file_bytes(found.bytes) - table_block);
  shared->mapping.expect(Block::Use::sparse);
  shared->seed = seed;
  shared->bits = std::vector<std::atomic<std::uint64_t>>(table_blocks(found.bytes) / 64 + 1);
  MappedTable table;
  table.shared = shared;
  table.data = shared->mapping.as<std::uint8_t>();
  table.checked = shared->bits.data();
  table.bytes = found.bytes;
  return table;
}

@ No lock is needed. If two threads reach a new block together, both check it
and both set the same bit; and since nobody ever writes to the table, the bit
has no other news to carry between them. A damaged block never gets its bit, so
it fails every time that it is touched.

Sparse reading is the wrong policy for a long job, which will want most of the
table in the end and would fetch it in 650,000 separate trips to the disk. When
4,096 blocks have been checked we conclude that this is such a job. The number is a
policy, and need only lie far from both extremes. One xxcross of the running example takes under 200
lookups, and 4,096 blocks are less than a hundredth of the table.

@<Check a block on first use@>=
void MappedTable::check(std::uint64_t block) const {
  std::uint64_t sum = 0;
  std::memcpy(&sum, data + bytes + 8 * block, 8);
  if (block_sum(data + block * table_block, block, bytes, shared->seed) != sum)
    throw DamagedTable(shared->name, shared->path, damage_in(block));
  const std::uint64_t bit = 1ULL << block % 64;
  const bool first = (checked[block / 64].fetch_or(bit) & bit) == 0;
  if (first && ++shared->count == 4096) shared->mapping.expect(Block::Use::dense);
}

@ A caller who wants a run of bytes gets a plain pointer, but only after every block
that the run touches has been checked.

@<Check a block on first use@>=
const std::uint8_t *MappedTable::range(std::uint64_t offset, std::uint64_t count) const {
  if (offset > bytes || count > bytes - offset)
    throw Failure(Code::internal, "a read beyond the end of " + shared->path);
  for (std::uint64_t block = offset / table_block; block < table_blocks(offset + count); block++)
    touch(block);
  return data + offset;
}
std::uint64_t MappedTable::blocks_checked() const { return shared->count; }

@* In a browser. The routines for writing and reading each have a branch for the browser. A browser
has no files, but it may have a {\it shelf}, on which it keeps strings of bytes by name. We put
there just what we would put in a file, and trust it no further. These functions exist only in a
browser, where \web{binding: Keeping tables} supplies them. Nothing is on the shelf until it is
complete, and failing to keep it is no error.
@^shelf@>

@<Declare what a browser has instead of files@>=
namespace shelf {
std::uint64_t size(const std::string &name); // 0 if it is not there
bool read(const std::string &name, void *to, std::uint64_t bytes, std::uint64_t offset);
bool begin(); // whether there is a shelf
void append(const void *data, std::size_t bytes);
void keep(const std::string &name);
}

@* Pinning the format. A |Sample| is a temporary file that holds a table of the given size,
whose byte~$i$ is $i\bmod251$.

@<Write a sample table@>=
struct Sample {
  TableSpec spec;
  Block table;
  std::string path = std::filesystem::temp_directory_path() / "cubeweb-XXXXXX";
  Descriptor file;
  explicit Sample(std::size_t bytes) : table(bytes), file(mkstemp(path.data())) {
    spec = TableSpec{"sample", 3, bytes};
    for (std::size_t i = 0; i < bytes; i++) table.as<std::uint8_t>()[i] = i % 251;
    write_table(file.get(), spec, table, Job());
  }
  ~Sample() { unlink(path.c_str()); }
};

@ Files that users have built must stay readable. So here we assemble one by
hand from the description above, and demand the same bytes from the writer. This test has xxHash in its plain
form, with no vector code, as a witness against the form that the library chose. The last line pins the whole
file, checksum function and all.

@<Test that the format is the published one@>=
static std::string low_byte_first(std::uint64_t number, int bytes) {
  std::string text;
  for (int i = 0; i < bytes; i++) text += static_cast<char>(number >> 8 * i);
  return text;
}
TEST(tablefile, the_format_never_changes) {
  const Sample sample(5000);
  std::string file = "cubeweb\n" + low_byte_first(1, 4) + low_byte_first(3, 4) +
                     low_byte_first(5000, 8) + "sample";
  file.resize(4088);
  const std::uint64_t seed = XXH3_64bits(file.data(), 4088);
  const char *table = sample.table.as<char>();
  file += low_byte_first(seed, 8) + std::string(table, 5000);
  file += low_byte_first(XXH3_64bits_withSeed(table, 4096, seed), 8);
  file += low_byte_first(XXH3_64bits_withSeed(table + 4096, 904, seed + 1), 8);
  std::ostringstream written;
  written << std::ifstream(sample.path).rdbuf();
  EXPECT_TRUE(written.str() == file);
  EXPECT_EQ(XXH3_64bits(file.data(), file.size()), 1652843014418429588U);
}

@* Not printed.

@(tablefile.h@>=
#pragma once
#include <atomic>
#include <cstring>
#include <memory>
#include <string>
#include "pages.h"
namespace cw {
@<Say which table is wanted, and what is wrong with it@>@;
@<Lay out the file@>@;
@<Own an open file@>@;
@<Declare what a browser has instead of files@>@;
@<Declare a table that is checked as it is used@>@;
@<Declare the reader and the writer@>@;
}

@
@(tablefile.cpp@>=
#include "tablefile.h"
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#include <algorithm>
#include <cerrno>
#include <system_error>
#include <vector>
#include "parallel.h"
#ifdef __EMSCRIPTEN__
#define XXH_INLINE_ALL
#endif
#include <xxhash.h>
#if defined(__x86_64__) && __has_include(<xxh_x86dispatch.h>)
#include <xxh_x86dispatch.h>
#endif
namespace cw {
namespace {
@<Define the header@>@;
@<Compute the checksums@>@;
@<Write all of a buffer@>@;
}
@<Close a file, and explain an error@>@;
@<Write a table@>@;
@<Open a table@>@;
@<Read and check a stretch@>@;
@<Verify a table@>@;
@<Load a table@>@;
@<Map a table@>@;
@<Check a block on first use@>@;
}

@
@(tablefile_test.cpp@>=
#include "tablefile.h"
#include <gtest/gtest.h>
#include <filesystem>
#include <fstream>
#define XXH_INLINE_ALL
#define XXH_VECTOR 0
#include <xxhash.h>
using namespace cw;
@<Write a sample table@>@;
static void flip(const Sample &sample, off_t offset) {
  char byte = 0;
  ASSERT_EQ(pread(sample.file.get(), &byte, 1, offset), 1);
  byte ^= 16;
  ASSERT_EQ(pwrite(sample.file.get(), &byte, 1, offset), 1);
}
static std::string problem(const std::string &path, const TableSpec &spec) {
  try {
    TableReader(path, spec).load(Job());
  } catch (const DamagedTable &damage) {
    return damage.problem;
  }
  return "";
}
@<Test that the format is the published one@>@;

// The sizes straddle a block and a stretch, and the last may be loaded as a mapping.
TEST(tablefile, every_way_of_reading_gives_the_table) {
  Job job = on_threads(3);
  for (const std::size_t bytes : {0, 1, 4096, 4097, 2097152, 2097153, 20000001}) {
    const Sample sample(bytes);
    const std::string_view truth(sample.table.as<char>(), bytes);
    const TableReader reader(sample.path, TableSpec{"sample"});
    reader.verify(job);
    const Block loaded = reader.load(job), copied = reader.copy(job);
    EXPECT_TRUE(std::string_view(loaded.as<char>(), loaded.size()) == truth);
    EXPECT_TRUE(std::string_view(copied.as<char>(), copied.size()) == truth);
    const MappedTable mapped = reader.map();
    EXPECT_TRUE(std::string_view(reinterpret_cast<const char *>(mapped.range(0, bytes)),
                                 mapped.size()) == truth);
    if (bytes == 0) continue;
    flip(sample, static_cast<off_t>(4096 + bytes - 1));
    EXPECT_THROW(reader.verify(job), DamagedTable);
    EXPECT_THROW(reader.load(job), DamagedTable);
  }
}

TEST(tablefile, no_byte_can_change_unnoticed) {
  const Sample sample(4100);
  const off_t size = table_file_bytes(4100);
  for (off_t offset = 0; offset < size; offset++) {
    flip(sample, offset);
    EXPECT_THROW(TableReader(sample.path, sample.spec).copy(Job()), DamagedTable) << offset;
    flip(sample, offset);
  }
  EXPECT_EQ(problem(sample.path, sample.spec), "");
  for (off_t length = size + 1; length >= 0; length--) {
    ASSERT_EQ(ftruncate(sample.file.get(), length), 0);
    const std::string fault = length > size ? "has extra bytes at its end" : "is cut short";
    EXPECT_EQ(problem(sample.path, sample.spec), length == size ? "" : fault);
  }
}
TEST(tablefile, says_what_a_foreign_file_is) {
  const Sample sample(100);
  EXPECT_EQ(problem(sample.path, TableSpec{"other"}), "holds another table, sample");
  EXPECT_EQ(problem(sample.path, TableSpec{"sample", 4}), "holds version 3 of the table, not 4");
  EXPECT_EQ(problem(sample.path, TableSpec{"sample", 3, 99}), "holds a table of the wrong size");
  EXPECT_EQ(problem(testing::TempDir(), sample.spec), "is not a regular file");
  flip(sample, 8);
  EXPECT_EQ(problem(sample.path, sample.spec), "is in an unknown format, 17");
  flip(sample, 0);
  EXPECT_EQ(problem(sample.path, sample.spec), "is not a cubeweb table");
}

TEST(tablefile, a_mapped_table_checks_just_what_is_used) {
  const Sample sample(100 * table_block);
  flip(sample, 6 * table_block + 77);
  const MappedTable table = TableReader(sample.path, sample.spec).map();
  EXPECT_EQ(table.blocks_checked(), 0U);
  EXPECT_EQ(table.read<std::uint8_t>(5 * table_block - 1), (5 * table_block - 1) % 251);
  EXPECT_EQ(table.read<std::uint32_t>(70000), sample.table.as<std::uint32_t>()[70000]);
  EXPECT_EQ(*table.range(4 * table_block, table_block), 4 * table_block % 251);
  EXPECT_EQ(table.blocks_checked(), 2U);
  EXPECT_THROW(table.read<std::uint8_t>(5 * table_block), DamagedTable);
  EXPECT_THROW(table.range(5 * table_block - 1, 2), DamagedTable);
  EXPECT_THROW(table.range(table.size(), 1), Failure);
}
