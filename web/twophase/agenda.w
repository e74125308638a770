@i prelude.w
\chapter{agenda}{Never wait for memory}

@* The cost of a lookup. A processor adds two numbers in a fraction of a nanosecond. To read one from
a random place in a large table it needs some hundreds of nanoseconds, most of them spent in finding
out where the page is and waiting for the chips to answer. A recursive search pays that at every
step, because it cannot know where to look next until the last read has arrived. It is idle more
than nine tenths of the time.

But memory can have dozens of reads under way at once. If we {\it announce\/} a read with a prefetch
instruction, do something else, and come back later, the wait costs nothing. What limits us then is
how many reads the machine can finish in a second, and that is ten or twenty times better. The
benchmark at the end of this chapter measures both figures.
\figure{1}{Four reads one after another, and sixteen that overlap.}
So the model of cost behind all our searches is simple: {\it count the reads from large tables, and
see that there are always dozens announced and not yet needed.} An |Agenda| arranges the second part.
@^prefetch@>
\begintt
Agenda<Node> agenda;
agenda.add(&table[root.index]) = root;         // announces the read
while (!agenda.empty())
  for (const Node &node : agenda.take())       // up to 64 at a time
    for (... each child that table[node.index] allows ...)
      agenda.add(&table[child.index]) = child;
\endtt

@ Depth-first search keeps a stack of positions and takes one at a time from the top. Breadth-first
search has plenty to do at any moment, but needs memory for a whole level and finds no answer until
the end. We go between them: keep the stack, but take a {\it handful\/} from the top, and work through
it from the oldest to the newest.
\figure{2}{The handful is taken from the top, and its children take its place.}
Between the announcement of a node and its use, about a handful of other nodes are either added or
used, unless the stack is nearly empty. The stack stays small, since each level of the tree leaves at
most the children of one handful behind. And the order depends on nothing but the tree, so a search
gives the same answers every time.

@(agenda.h@>=
#pragma once
#include <algorithm>
#include <array>
#include <span>
#include <vector>
namespace cw {
template <class Node> class Agenda {
public:
  static constexpr std::size_t handful = 64;
  bool empty() const { return top == 0; }
  std::size_t size() const { return top; }
  void clear() { top = 0; }
  @<Add a node, announcing its read@>@;
  @<Take a handful@>@;
private:
  std::vector<Node> stack, hand;
  std::size_t top = 0, room = 0;
};
}

@ We return the new node's place, for the caller to fill in field by field. That is worth a surprising
amount. If a node were assembled elsewhere from small pieces and then copied in large ones, the copy
would have to wait until those stores were complete, and they queue behind the prefetch. The very wait
that we set out to avoid would be back.

@<Add a node, announcing its read@>=
static void announce(const void *address) { __builtin_prefetch(address); }
Node &add() {
  if (top == room) stack.resize(room = 2 * room + handful);
  return stack[top++];
}
Node &add(const void *address) {
  announce(address);
  return add();
}

@ The handful is copied out, because its children will be written where it lay. It remains valid
until the next is taken.

@<Take a handful@>=
std::span<const Node> take() {
  const std::size_t count = std::min(top, handful);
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
  agenda.add(&visits[1]) = 1;
  while (!agenda.empty()) {
    ASSERT_LE(agenda.size(), depth * Agenda<int>::handful);
    for (int n : agenda.take()) {
      visits[n]++;
      for (int child : {2 * n, 2 * n + 1})
        if (child < 1 << depth) agenda.add(&visits[child]) = child;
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
#include "pages.h"
using namespace cw;
static void random_reads(benchmark::State &state) {
  const std::uint64_t size = 680000000;
  Block block(size);
  std::memset(block.as<char>(), 1, size);
  const std::uint8_t *table = block.as<std::uint8_t>();
  Agenda<std::uint32_t> agenda;
  for (std::uint32_t chain = 0; chain < state.range(0); chain++) agenda.add(table) = chain << 24;
  while (state.KeepRunningBatch(state.range(0)))
    for (std::uint32_t x : agenda.take()) {
      const std::uint32_t next = x * 747796405U + 2 * table[x * size >> 32] + 1;
      agenda.add(table + (next * size >> 32)) = next;
    }
}
BENCHMARK(random_reads)->ArgName("chains")->Arg(1)->Iterations(4000000);
BENCHMARK(random_reads)->ArgName("chains")->Arg(64)->Iterations(64000000);

@* Index.
