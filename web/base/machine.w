\chapter{machine}{What the machine allows}
\after{}

@* Purpose. How many threads should we start, and is there room for a table of
750 megabytes? The obvious answers, the number of processors and the size of
the memory, are often wrong. A program in a container may see sixty-four cores
and be allowed the time of two. It may see 256 gigabytes, be granted any amount
that it asks for, and then be killed without a word when it touches the second
gigabyte, half a minute into its work. We would rather find out first:
\begintt
job.threads = usable_cores();
if (available_memory() < needed) refuse("needs " + size_text(needed));
\endtt
Linux publishes all that we need as small text files under \.{/proc} and
\.{/sys}. The functions that read several of them take the |root| under which
to look, so that the test can invent a machine. Where the files are absent, as
they are on other systems, we make do with coarser answers from system calls.

@<Declare the questions@>=
int usable_cores(const std::string &root = "");
std::uint64_t available_memory(const std::string &root = "");
std::uint64_t resident_memory(); /* in bytes, as all sizes are */
std::uint64_t peak_memory();
std::uint64_t huge_file_bytes(const void *mapping);
std::string size_text(std::uint64_t bytes);

@ A browser has neither. Every chapter can ask whether it is being compiled for one.

@<Say whether we are in a browser@>=
#ifdef __EMSCRIPTEN__
constexpr bool in_browser = true; /* one thread, and no files */
#else
constexpr bool in_browser = false;
#endif

@* The kernel's files. Each holds a number, or lines of a label and a number,
such as \.{MemAvailable:\ 812340\ kB}. ``No limit'' is written \.{max} in one
file and \.{-1} in another. Neither begins with
a digit, so both come back as no number at all, just as a missing file does. We
put a line break before the text so that every label, the first too, can be
sought at the start of a line.

@<Read numbers from the kernel's files@>=
using Number = std::optional<std::uint64_t>;
std::string kernel_text(const std::string &path) {
  std::string text = "\n";
  std::FILE *file = in_browser ? nullptr : std::fopen(path.c_str(), "re");
  if (file == nullptr) return text;
  std::string piece(4096, ' ');
  while (!std::feof(file) && !std::ferror(file))
    text.append(piece, 0, std::fread(piece.data(), 1, piece.size(), file));
  std::fclose(file);
  return text;
}
Number number_after(const std::string &text, const std::string &label) {
  std::size_t at = text.find(label);
  if (at != std::string::npos) at = text.find_first_not_of(" \t", at + label.size());
  if (at == std::string::npos || text[at] < '0' || text[at] > '9') return std::nullopt;
  return std::strtoull(text.c_str() + at, nullptr, 10);
}
Number number_in(const std::string &path, const std::string &label = "") {
  return number_after(kernel_text(path), "\n" + label);
}
Number kilobytes_in(const std::string &path, const std::string &label) {
  const Number kilobytes = number_in(path, label);
  return kilobytes ? Number(1024 * *kilobytes) : std::nullopt;
}

@* Control groups. Containers and batch systems ration a process by putting it
in a {\it control group}. Groups nest like folders, and are shown as folders;
each may have limits, which bind everything inside it. So the limit that
matters may be on our own group or on any above it, and we must look at them
all.
@^control group@>
\figure{1}{The tightest limit need not be the nearest. This process can take
another 400 megabytes, whatever its own group and the machine may say.}

@ Two designs are in use. The older has a tree for each resource, and
\.{/proc/self/cgroup} names our place in it with a line like
\.{4:memory:/batch/job}. The newer has one tree, and a line like
\.{0::/batch/job}. Inside a container the deeper folders may be hidden, with the
container's own group shown at the top. Walking all the way up copes with that
too. If nothing names our place, we still look at the top of either tree.

@<Find the control groups that enclose us@>=
std::vector<std::string> groups(const std::string &root, const std::string &resource) {
  std::string text = kernel_text(root + "/proc/self/cgroup");
  if (text == "\n") text = "\n0::/\n1:" + resource + ":/\n";
  std::vector<std::string> folders;
  for (std::size_t at = text.find(":/"); at != std::string::npos; at = text.find(":/", at + 1)) {
    const std::size_t start = text.rfind(':', at - 1) + 1;
    const std::string resources = "," + text.substr(start, at - start) + ",";
    std::string tree = root + "/sys/fs/cgroup";
    if (resources.find("," + resource + ",") != std::string::npos) tree += "/" + resource;
    else if (resources != ",,") continue;
    const std::string path = text.substr(at + 1, text.find('\n', at) - at - 1) + "/";
    for (std::size_t end = 0; end < path.size(); end++)
      if (path[end] == '/') folders.push_back(tree + path.substr(0, end + 1));
  }
  return folders;
}

@* Cores. A process may be confined to certain cores (its {\it affinity}), and
a group may have a quota: so many microseconds of work in each period of so
many. A quota of one and a half cores takes two threads to spend, so we round
up.

@<Count the cores@>=
int usable_cores(const std::string &root) {
  if (in_browser) return 1;
  std::uint64_t cores = std::thread::hardware_concurrency();
#ifdef __linux__
  cpu_set_t allowed;
  if (sched_getaffinity(0, sizeof(allowed), &allowed) == 0) cores = CPU_COUNT(&allowed);
#endif
  for (const std::string &group : groups(root, "cpu")) {
    const std::string both = kernel_text(group + "cpu.max");
    Number quota = number_after(both, "\n"), period = number_after(both, " ");
    if (!quota) quota = number_in(group + "cpu.cfs_quota_us");
    if (!period) period = number_in(group + "cpu.cfs_period_us");
    if (quota && period && *period > 0) cores = std::min(cores, (*quota + *period - 1) / *period);
  }
  return std::max(1, static_cast<int>(cores));
}

@* Memory. The room in a group is its limit less what it uses. But ``uses''
includes the kernel's cache of files, which grows until it fills the group and
is given up the moment that anybody wants the space. If we counted the cache,
we would refuse to work on any machine that had been busy for an hour.

The newer design has two limits. At \.{memory.max} a process is killed. Above
\.{memory.high} it lives, but the kernel throttles it and presses it to give
pages back. A table has none to give, so its builder would crawl instead of
dying, which is no better. We stay under both.

@<Find the room left in one control group@>=
std::uint64_t excess(std::uint64_t a, std::uint64_t b) { return a > b ? a - b : 0; }
std::uint64_t room_in(const std::string &group) {
  Number newer = number_in(group + "memory.max");
  const Number high = number_in(group + "memory.high");
  if (high) newer = std::min(*high, newer.value_or(UINT64_MAX));
  const Number limit = newer ? newer : number_in(group + "memory.limit_in_bytes");
  if (!limit) return UINT64_MAX;
  const Number used = number_in(group + (newer ? "memory.current" : "memory.usage_in_bytes"));
  const std::string figures = kernel_text(group + "memory.stat");
  const std::string prefix = newer ? "\n" : "\ntotal_";
  const std::uint64_t cache = number_after(figures, prefix + "active_file").value_or(0) +
                              number_after(figures, prefix + "inactive_file").value_or(0);
  return excess(*limit, excess(used.value_or(0), cache));
}

@ Without \.{/proc} we know less, but it would be reckless to conclude that memory
is endless. The system will still say how much the machine has, and the most
that we have held. (Many will also say how much is free, but they count the cache
as taken.) The peak comes in kilobytes, except from Apple.

@<Ask the system when its files are absent@>=
std::uint64_t physical_memory() {
  const long pages = sysconf(_SC_PHYS_PAGES);
  return pages > 0 ? static_cast<std::uint64_t>(pages) * sysconf(_SC_PAGESIZE) : UINT64_MAX;
}
std::uint64_t held_memory(const std::string &root, const std::string &label) {
  const Number exact = kilobytes_in(root + "/proc/self/status", label);
  if (exact) return *exact;
  rusage usage = {};
  getrusage(RUSAGE_SELF, &usage);
  const std::uint64_t peak = usage.ru_maxrss;
#ifdef __APPLE__
  return peak;
#else
  return 1024 * peak;
#endif
}

@ What we may still take is the least of four things: the kernel's own estimate
for the whole machine, the room in each group, and what remains under the
shell's two limits, \.{ulimit -v} and \.{ulimit -d}. Swap space is left out on
purpose. A table that is read at random from swap is slower than no table.
A browser tells us nothing; there an allocation that does not fit simply fails.

@<Find the memory that we may still take@>=
std::uint64_t available_memory(const std::string &root) {
  if (in_browser) return UINT64_MAX;
  const Number estimate = kilobytes_in(root + "/proc/meminfo", "MemAvailable:");
  std::uint64_t room = estimate ? *estimate : excess(physical_memory(), held_memory(root, "VmRSS:"));
  for (const std::string &group : groups(root, "memory")) room = std::min(room, room_in(group));
  rlimit limit;
  if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
    room = std::min(room, excess(limit.rlim_cur, held_memory(root, "VmSize:")));
  if (getrlimit(RLIMIT_DATA, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
    room = std::min(room, excess(limit.rlim_cur, held_memory(root, "VmData:")));
  return room;
}

@ A user's ceiling on memory is a ceiling on what is {\it resident}: pages that
have really been touched, not addresses that have only been promised. In a
browser there is no such difference. There we count what the allocator has
handed out, and since the heap never shrinks, its end marks the peak.
@^resident memory@>

@<Find the memory that we have taken@>=
#ifdef __EMSCRIPTEN__
std::uint64_t resident_memory() { return static_cast<unsigned>(mallinfo().uordblks); }
std::uint64_t peak_memory() { return reinterpret_cast<std::uintptr_t>(sbrk(0)); }
#else
std::uint64_t resident_memory() { return held_memory("", "VmRSS:"); }
std::uint64_t peak_memory() { return held_memory("", "VmHWM:"); }
#endif

@ One question remains. A file can be {\it mapped}, so that it appears to be part of
memory. The kernel may put such a mapping on {\it huge pages}, which are quicker to read
at random, and \web{pages: A file as a block} wants to know how far it has done so. The
kernel describes each mapping in a paragraph that begins with its address.

@<Find the memory that we have taken@>=
std::uint64_t huge_file_bytes(const void *mapping) {
  char heading[24];
  const unsigned long long address = reinterpret_cast<std::uintptr_t>(mapping);
  std::snprintf(heading, sizeof(heading), "\n%08llx-", address);
  const std::string text = kernel_text("/proc/self/smaps");
  const std::size_t at = text.find(heading);
  if (at == std::string::npos) return 0;
  return 1024 * number_after(text.substr(at), "\nFilePmdMapped:").value_or(0);
}

@ Sizes are shown to people in powers of a thousand, with a decimal when there
would otherwise be a single digit. We round up, because the usual sentence is
``this needs 2.7~GB,'' and whoever then finds 2.7 gigabytes should have enough.

@<Put a size into words@>=
std::string size_text(std::uint64_t bytes) {
  if (bytes < 1000) return std::to_string(bytes) + (bytes == 1 ? " byte" : " bytes");
  std::uint64_t unit = 1000;
  const char *prefix = "kMGTPE";
  for (; (bytes - 1) / unit >= 999; prefix++) unit *= 1000;
  const std::uint64_t tenths = (bytes - 1) / (unit / 10) + 1;
  std::string figure = std::to_string((tenths + 9) / 10);
  if (tenths < 100) figure = std::to_string(tenths / 10) + "." + std::to_string(tenths % 10);
  return figure + " " + *prefix + "B";
}

@* Testing. An |Invented| machine is a temporary folder, into which we |put| the kernel's files
ourselves. Here is the machine of figure~1, built up one limit at a time.

@<Test the machine of the figure@>=
TEST(machine, the_tightest_limit_counts) {
  const Invented m;
  m.put("/proc/meminfo", "MemTotal: 16000000 kB\nMemAvailable:   8000000 kB");
  EXPECT_EQ(available_memory(m.root), 8192000000U);
  m.put("/proc/self/cgroup", "0::/batch/job");
  m.put("/sys/fs/cgroup/memory.max", "max");
  m.put("/sys/fs/cgroup/batch/job/memory.max", "1000000000");
  m.put("/sys/fs/cgroup/batch/job/memory.current", "100000000");
  EXPECT_EQ(available_memory(m.root), 900000000U);
  m.put("/sys/fs/cgroup/batch/memory.max", "2000000000");
  m.put("/sys/fs/cgroup/batch/memory.current", "1900000000");
  m.put("/sys/fs/cgroup/batch/memory.stat", "inactive_file 200000000\nactive_file 100000000");
  EXPECT_EQ(available_memory(m.root), 400000000U);
  m.put("/sys/fs/cgroup/batch/cpu.max", "50000 100000");
  EXPECT_EQ(usable_cores(m.root), 1);
}

@* Not printed.

@(machine.h@>=
#pragma once
#include <cstdint>
#include <string>
namespace cw {
@<Say whether we are in a browser@>@;
@<Declare the questions@>@;
}

@
@(machine.cpp@>=
#include "machine.h"
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <thread>
#include <vector>
#ifdef __EMSCRIPTEN__
#include <malloc.h>
#endif
namespace cw {
namespace {
@<Read numbers from the kernel's files@>@;
@<Find the control groups that enclose us@>@;
@<Find the room left in one control group@>@;
@<Ask the system when its files are absent@>@;
}
@<Count the cores@>@;
@<Find the memory that we may still take@>@;
@<Find the memory that we have taken@>@;
@<Put a size into words@>@;
}

@ The tests invent machines.

@(machine_test.cpp@>=
#include "machine.h"
#include <gtest/gtest.h>
#include <sys/resource.h>
#include <sys/sysinfo.h>
#include <filesystem>
#include <fstream>
using namespace cw;
struct Invented {
  std::string root = testing::TempDir() + "machine" + std::to_string(getpid());
  ~Invented() { std::filesystem::remove_all(root); }
  void put(const std::string &path, const std::string &text) const {
    const std::filesystem::path whole = root + path;
    std::filesystem::create_directories(whole.parent_path());
    std::ofstream(whole) << text << "\n";
  }
};
@<Test the machine of the figure@>@;

// Either of a group's two limits may be the lower, or the only one.
TEST(machine, stays_under_the_limit_that_throttles) {
  const Invented m;
  m.put("/proc/self/cgroup", "0::/batch/job");
  m.put("/sys/fs/cgroup/batch/memory.current", "300");
  m.put("/sys/fs/cgroup/batch/memory.stat", "inactive_file 100");
  const auto room = [&](const char *high, const char *most) {
    m.put("/sys/fs/cgroup/batch/memory.high", high);
    m.put("/sys/fs/cgroup/batch/memory.max", most);
    return available_memory(m.root);
  };
  EXPECT_EQ(room("700", "max"), 500U);
  EXPECT_EQ(room("700", "900"), 500U);
  EXPECT_EQ(room("700", "600"), 400U);
  EXPECT_EQ(room("max", "600"), 400U);
  EXPECT_EQ(room("100", "max"), 0U);
}

// In this container our own folder is hidden, and the limits are found at the top.
TEST(machine, reads_the_older_control_groups) {
  const Invented m;
  const int cores = usable_cores(m.root);
  m.put("/proc/self/cgroup", "5:cpuset:/\n4:memory:/box/7\n2:cpu,cpuacct:/box/7");
  m.put("/sys/fs/cgroup/memory/memory.limit_in_bytes", "500");
  m.put("/sys/fs/cgroup/memory/memory.usage_in_bytes", "300");
  m.put("/sys/fs/cgroup/memory/memory.stat", "active_file 9\ntotal_active_file 50");
  EXPECT_EQ(available_memory(m.root), 250U);
  m.put("/sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000");
  m.put("/sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1");
  EXPECT_EQ(usable_cores(m.root), cores);
  m.put("/sys/fs/cgroup/cpu/cpu.cfs_quota_us", "150000");
  EXPECT_EQ(usable_cores(m.root), std::min(cores, 2));
  m.put("/sys/fs/cgroup/cpu/cpu.cfs_quota_us", "100000");
  EXPECT_EQ(usable_cores(m.root), 1);
}

@ With no \.{/proc}, the machine's size is a limit, and so are the shell's and a container's.

@(machine_test.cpp@>=
static std::uint64_t room_under(int resource, const Invented &m) {
  rlimit before = {};
  getrlimit(resource, &before);
  const rlimit tight = {400000000, before.rlim_max};
  setrlimit(resource, &tight);
  const std::uint64_t room = available_memory(m.root);
  setrlimit(resource, &before);
  return room;
}
TEST(machine, has_limits_without_proc) {
  const Invented m;
  struct sysinfo whole;
  ASSERT_EQ(sysinfo(&whole), 0);
  EXPECT_LT(available_memory(m.root), whole.totalram * whole.mem_unit);
  EXPECT_GT(available_memory(m.root), whole.totalram * whole.mem_unit / 2);
  EXPECT_LT(room_under(RLIMIT_AS, m), 400000000U);
  m.put("/proc/self/status", "VmSize:\t 2 kB\nVmData:\t 1 kB");
  EXPECT_EQ(room_under(RLIMIT_AS, m), 400000000U - 2048);
  EXPECT_EQ(room_under(RLIMIT_DATA, m), 400000000U - 1024);
  m.put("/sys/fs/cgroup/memory.max", "5000");
  EXPECT_EQ(available_memory(m.root), 5000U);
}

@ Affinity can be tried for real. Resident memory is tested in \web{pages}, which can move it.

@(machine_test.cpp@>=
TEST(machine, respects_affinity) {
  cpu_set_t before, one;
  ASSERT_EQ(sched_getaffinity(0, sizeof(before), &before), 0);
  CPU_ZERO(&one);
  CPU_SET(sched_getcpu(), &one);
  ASSERT_EQ(sched_setaffinity(0, sizeof(one), &one), 0);
  EXPECT_EQ(usable_cores(), 1);
  sched_setaffinity(0, sizeof(before), &before);
}
TEST(machine, sizes_round_up) {
  EXPECT_EQ(size_text(999), "999 bytes");
  EXPECT_EQ(size_text(1000), "1.0 kB");
  EXPECT_EQ(size_text(9950000), "10 MB");
  EXPECT_EQ(size_text(750000000), "750 MB");
  EXPECT_EQ(size_text(999000001), "1.0 GB");
  EXPECT_EQ(size_text(2682408960), "2.7 GB");
  EXPECT_EQ(size_text(UINT64_MAX), "19 EB");
}
