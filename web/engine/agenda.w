@i prelude.w
\chapter{agenda}{Never wait for memory}

@* The cost of a lookup. A processor adds two numbers in a fraction of a nanosecond. To read one from
a random place in a large table it needs a hundred nanoseconds or more. The {\it caches}, the
processor's own small and quick memories, will not have it; so it must find out where that page of the
table really is, and then wait for the memory chips to answer. A recursive search pays that at every
step, because it cannot know where to look next until the last read has arrived. It is idle more
than nine tenths of the time.

But memory can have dozens of reads under way at once. If we {\it announce\/} many reads before
using any, their waits overlap. The announcement is a {\it prefetch}, an instruction that starts to
bring an address into the cache, and does not wait for it; \web{pages} calls it |announce_read|.
What limits us then is how many reads the machine can finish in a second, and that is ten or twenty
times better. The benchmark at the end of this chapter measures both figures.
\figure{1}{Four reads one after another, and sixteen that overlap.}
So the model of cost behind all our searches is simple: {\it count the reads from large tables, and
see that they are made dozens at a time.} An |Agenda| arranges the second part.
@^prefetch@>
\begintt
Agenda<Node> agenda;
agenda.add() = root;
while (!agenda.empty())
  for (const Node &node : agenda.take(announce_its_entry))
    for (... each child that the node's entry allows ...)
      agenda.add() = child;
\endtt

@ A search explores a tree, whose {\it nodes\/} are positions and whose branches are moves.
Depth-first search keeps a stack of nodes and takes one at a time from the top. Breadth-first
search has plenty to do at any moment, but needs memory for a whole level and finds no answer until
the end. We go between them: keep the stack, but take a {\it handful\/} from the top.
\figure{2}{The handful is taken from the top, and its children take its place.}
The stack stays small, since each level of the tree leaves at most the children of one handful behind.
And the order depends on nothing but the tree, so a search gives the same answers every time.

@(agenda.h@>=
#pragma once
#include <algorithm>
#include <span>
#include <utility>
#include <vector>
#include "pages.h"
namespace cw {
template <class Node> class Agenda {
public:
  static constexpr std::size_t handful = 64;
  bool empty() const { return top == 0; }
  std::size_t size() const { return top; }
  void clear() { top = 0; }
  @<Add a node@>@;
  @<Take a handful, announcing its reads@>@;
private:
  std::vector<Node> stack, hand;
  std::size_t top = 0, room = 0;
};
}

@ The stack doubles when it is full, and never shrinks. We return the place of the new node, or of the first of
several, for the caller to fill in; any that it has no use for, it may |retract|. A node that was assembled elsewhere from
small pieces and then copied in large ones would make the processor wait for its own stores.

@<Add a node@>=
Node *add(std::size_t count) {
  if (top + count > room) stack.resize(room = 2 * (top + count) + 4 * handful);
  return stack.data() + std::exchange(top, top + count);
}
Node &add() { return *add(1); }
void retract(std::size_t count) { top -= count; }

@ It would seem better to announce each read as early as possible, when its node is added. It is
not. A prefetch is not finished until its page has been found, and a processor looks only a few hundred
instructions past one that is unfinished. With the making of a node between one prefetch and the
next, it sees three or four at a time. In a loop that does nothing else, it sees them all.

The handful is copied out, because its children will be written where it lay. It remains valid until
the next is taken. A search that makes its own announcements, as \web{idastar} does, can |peek| at
the $i$th node from the top, and take as many as it likes.

@<Take a handful, announcing its reads@>=
template <class Announce> std::span<const Node> take(Announce announce) {
  const std::size_t count = std::min(top, handful);
  for (std::size_t i = top - count; i < top; i++) announce(stack[i]);
  return take_top(count);
}
const Node &peek(std::size_t i) const { return stack[top - 1 - i]; }
std::span<const Node> take_top(std::size_t count) {
  top -= count;
  hand.assign(stack.data() + top, stack.data() + top + count);
  return hand;
}

@* Testing. In a binary tree whose node~$n$ has children $2n$ and $2n+1$, every node must be visited
once, and the stack must stay within its bound.

@(agenda_test.cpp@>=
#include <gtest/gtest.h>
#include "agenda.h"
using namespace cw;
TEST(agenda, visits_a_tree_in_little_room) {
  const int depth = 16;
  std::vector<int> visits(1 << depth);
  Agenda<int> agenda;
  agenda.add() = 1;
  while (!agenda.empty()) {
    ASSERT_LE(agenda.size(), depth * Agenda<int>::handful);
    for (int n : agenda.take([&](int node) { announce_read(&visits[node]); })) {
      visits[n]++;
      for (int child : {2 * n, 2 * n + 1})
        if (child < 1 << depth) agenda.add() = child;
    }
  }
  EXPECT_EQ(std::count(visits.begin(), visits.end(), 1), (1 << depth) - 1);
}

@* Timing. We read at random from 680 megabytes, the size of the large table. With one chain of
reads, each address depends on the value before. With 64 chains the reads overlap, and the time for
each is the machine's limit: no table of this size can be consulted faster.

@(agenda_bench.cpp@>=
#include <cstring>
#include <benchmark/benchmark.h>
#include "agenda.h"
using namespace cw;
static void random_reads(benchmark::State &state) {
  const std::uint64_t size = 680000000;
  Block block(size);
  std::memset(block.as<char>(), 1, size);
  const std::uint8_t *table = block.as<std::uint8_t>();
  Agenda<std::uint32_t> agenda;
  for (std::uint32_t chain = 0; chain < state.range(0); chain++) agenda.add() = chain << 24;
  const auto announce = [&](std::uint32_t x) { announce_read(table + (x * size >> 32)); };
  while (state.KeepRunningBatch(state.range(0)))
    for (std::uint32_t x : agenda.take(announce))
      agenda.add() = x * 747796405U + 2 * table[x * size >> 32] + 1;
}
BENCHMARK(random_reads)->ArgName("chains")->Arg(1)->Iterations(4000000);
BENCHMARK(random_reads)->ArgName("chains")->Arg(64)->Iterations(64000000);

@* Index.
