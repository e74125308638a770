@i prelude.w
\chapter{machine}{What the machine allows}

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
to look, so that the test can invent a machine. Where a file is absent, as it
is on other systems and in a browser, it imposes no limit.

@(machine.h@>=
#pragma once
#include <cstdint>
#include <string>
namespace cw {
#ifdef __EMSCRIPTEN__
constexpr bool in_browser = true; /* one thread, and no files */
#else
constexpr bool in_browser = false;
#endif
int usable_cores(const std::string &root = "");
std::uint64_t available_memory(const std::string &root = "");
std::uint64_t resident_memory(); /* in bytes, as all sizes are */
std::uint64_t peak_memory();
std::uint64_t huge_file_bytes(const void *mapping);
std::string size_text(std::uint64_t bytes);
}

@ We begin with the reading of those files, and then put our questions to them.

@(machine.cpp@>=
#include "machine.h"
#include <sched.h>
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
}
@<Count the cores@>@;
@<Find the memory that we may still take@>@;
@<Find the memory that we have taken@>@;
@<Put a size into words@>@;
}

@* The kernel's files. Each holds a number, or lines of a label and a number,
such as \.{MemAvailable:\ 812340\ kB}. ``No limit'' is written \.{max} in one
file, \.{unlimited} in another and \.{-1} in a third. None of them begins with
a digit, so all come back as no number at all, just as a missing file does. We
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
std::uint64_t kilobytes_in(const std::string &path, const std::string &label) {
  return 1024 * number_in(path, label).value_or(0);
}

@* Control groups. Containers and batch systems ration a process by putting it
in a {\it control group}. Groups nest like folders, and are shown as folders;
each may have limits, which bind everything inside it. So the limit that
matters may be on our own group or on any above it, and we must look at them
all.
\figure{1}{The tightest limit need not be the nearest. This process can take
another 400 megabytes, whatever its own group and the machine may say.}

@ Two designs are in use. The older has a tree for each resource, and
\.{/proc/self/cgroup} names our place in it with a line like
\.{4:memory:/batch/job}. The newer has one tree, and a line like
\.{0::/batch/job}. Inside a container the deeper folders may be hidden, with the
container's own group shown at the top. Walking all the way up copes with that
too.

@<Find the control groups that enclose us@>=
std::vector<std::string> groups(const std::string &root, const std::string &resource) {
  const std::string text = kernel_text(root + "/proc/self/cgroup");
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

@<Find the room left in one control group@>=
std::uint64_t excess(std::uint64_t a, std::uint64_t b) { return a > b ? a - b : 0; }
std::uint64_t room_in(const std::string &group) {
  const Number newer = number_in(group + "memory.max");
  const Number limit = newer ? newer : number_in(group + "memory.limit_in_bytes");
  if (!limit) return UINT64_MAX;
  const Number used = number_in(group + (newer ? "memory.current" : "memory.usage_in_bytes"));
  const std::string figures = kernel_text(group + "memory.stat");
  const std::string prefix = newer ? "\n" : "\ntotal_";
  const std::uint64_t cache = number_after(figures, prefix + "active_file").value_or(0) +
                              number_after(figures, prefix + "inactive_file").value_or(0);
  return excess(*limit, excess(used.value_or(0), cache));
}

@ What we may still take is the least of four things: the kernel's own estimate
for the whole machine, the room in each group, and what remains under the
shell's two limits, \.{ulimit -v} and \.{ulimit -d}. Swap space is left out on
purpose. A table that is read at random from swap is slower than no table.

@<Find the memory that we may still take@>=
std::uint64_t available_memory(const std::string &root) {
  std::uint64_t room = UINT64_MAX;
  const Number machine = number_in(root + "/proc/meminfo", "MemAvailable:");
  if (machine) room = 1024 * *machine;
  for (const std::string &group : groups(root, "memory")) room = std::min(room, room_in(group));
  const std::string limits = root + "/proc/self/limits", status = root + "/proc/self/status";
  const Number space = number_in(limits, "Max address space");
  if (space) room = std::min(room, excess(*space, kilobytes_in(status, "VmSize:")));
  const Number data = number_in(limits, "Max data size");
  if (data) room = std::min(room, excess(*data, kilobytes_in(status, "VmData:")));
  return room;
}

@ A user's ceiling on memory is a ceiling on what is {\it resident}: pages that
have really been touched, not addresses that have only been promised. In a
browser there is no such difference. There we count what the allocator has
handed out, and since the heap never shrinks, its end marks the peak.

@<Find the memory that we have taken@>=
#ifdef __EMSCRIPTEN__
std::uint64_t resident_memory() { return static_cast<unsigned>(mallinfo().uordblks); }
std::uint64_t peak_memory() { return reinterpret_cast<std::uintptr_t>(sbrk(0)); }
#else
std::uint64_t resident_memory() { return kilobytes_in("/proc/self/status", "VmRSS:"); }
std::uint64_t peak_memory() { return kilobytes_in("/proc/self/status", "VmHWM:"); }
#endif

@ One question remains, which will make more sense after \web{pages}. That chapter
maps files into memory, and wants to know how much of such a mapping the kernel
has put on {\it huge pages}, the kind that are quick to read at random. The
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

@* Testing. An invented machine is a temporary folder into which we write the
kernel's files ourselves.

@(machine_test.cpp@>=
#include "machine.h"
#include <gtest/gtest.h>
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
@<Test a container of the older design@>@;
@<Test the real machine, and the words@>@;

@ Here is the machine of the figure, built up one limit at a time.

@<Test the machine of the figure@>=
TEST(machine, the_tightest_limit_counts) {
  const Invented m;
  EXPECT_EQ(available_memory(m.root), UINT64_MAX);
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
  m.put("/proc/self/limits", "Max data size  unlimited\nMax address space  5024");
  m.put("/proc/self/status", "VmSize:\t 1 kB");
  EXPECT_EQ(available_memory(m.root), 4000U);
  m.put("/sys/fs/cgroup/batch/cpu.max", "50000 100000");
  EXPECT_EQ(usable_cores(m.root), 1);
}

@ In this one our own folder is hidden, and the limits are found at the top.

@<Test a container of the older design@>=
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

@ Affinity can be tried for real, by confining ourselves to the core that we
happen to be on. (Resident memory is tested in \web{pages}, which has the means
to move it.)

@<Test the real machine, and the words@>=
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

@* Index.
