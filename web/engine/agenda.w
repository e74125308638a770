\chapter{agenda}{Never wait for memory}
\after{plaintwophase}

@* The cost of a lookup. The search of \web{plaintwophase: Searching} is a recursion. It makes a move,
looks the new position up in a pruning table, and then either goes deeper or turns back. Its tables are
small enough to stay in the {\it caches}, the processor's own small and quick memories, so a lookup
costs little. Give it a table of some hundreds of megabytes, and it will visit far fewer positions; but
it will spend nearly all of its time waiting.
@^cache@>

A processor adds two numbers in a fraction of a nanosecond. To read one from a random place in a large
table it needs a hundred nanoseconds or more. The caches will not have it. Memory is handed out in
{\it pages}, so the processor must first find out where that page of the table really is, and then wait
for the memory chips to answer. A recursive search pays that at every node, because it cannot know where
to look next until the last read has arrived.

But memory can have many reads under way at once. If we {\it announce\/} many reads before using any,
their waits overlap, as in figure~1. The announcement is a {\it prefetch}, an instruction that starts to
bring an address into the cache, and does not wait for it. Our name for it is |announce_read|
(\web{pages: announce_read}).
@^prefetch@>
\figure{1}{Four reads one after another, and sixteen that overlap.}

So the model of cost behind all our tuned searches is simple: {\it count the reads from large tables, and
see that they are made dozens at a time.} An |Agenda| arranges the second part.

@* A handful at a time. A search explores a tree, whose {\it nodes\/} are positions and whose branches are
moves. To announce many reads we must have many nodes in hand, none of which depends on another.
@^node@>

The recursion is a {\it depth-first search}. We could write it as a loop that keeps a stack of nodes, takes one
from the top, and puts its children there instead. That needs little memory, but has only one node in hand.
Breadth-first search has a whole level of the tree in hand, but needs memory for it, and finds no answer until
the last level. We go between them: keep the stack, but take a {\it handful\/} from the top.
@^depth-first search@>@^agenda@>@^handful@>
\begintt
Agenda<Node> agenda;
agenda.add() = root;
while (!agenda.empty())
  for (const Node &node : agenda.take(announce_its_entry))
    for (... each child that the node's entry allows ...)
      agenda.add() = child;
\endtt
\figure{2}{The handful is taken from the top, and its children take its place.}
The stack stays small, since each level of the tree leaves at most the children of one handful behind.
And the order depends on nothing but the tree, so a search gives the same answers every time.

@ The nodes that wait are the first |top| of the |stack|, and the |hand| holds the handful that was taken last.

@<Declare an agenda@>=
template <class Node> class Agenda {
public:
  @<Say how large a handful is, and how much is waiting@>@;
  @<Add a node@>@;
  @<Take a handful, announcing its reads@>@;
private:
  std::vector<Node, Uncleared<Node>> stack, hand;
  std::size_t top = 0, room = 0;
};

@ How large should a handful be? We read at random from 680 megabytes, announcing so many reads at a time, and
compared the rate with that of single reads.
\table{#\hfil\quad&&\hbox to2.8em{\hss#}}{
reads at a time&1&2&4&8&16&32&64&128&256\cr\rule
times as fast&1&2&4&8&14&16&17&16&16\cr}
The rate grows in proportion until the memory is fully busy, and then it stops. We take 64, which is
safely on the level part. The benchmark at the end of this chapter makes the table for your machine.

@<Say how large a handful is, and how much is waiting@>=
static constexpr std::size_t handful = 64;
bool empty() const { return top == 0; }
std::size_t size() const { return top; }
void clear() { top = 0; }

@ The stack doubles when it is full, and never shrinks. It starts with room for a few handfuls, merely to skip
the first doublings; and that room is not cleared, since a short search would spend longer clearing it than
using it. We return the place of the new node, or of the first of several, for the caller to fill
in; any that it has no use for, it may |retract|. That is quicker than being handed a finished node to copy. A
processor that has just written some bytes one by one must wait before it can read them back as a whole word.

@<Add a node@>=
Node *add(std::size_t count) {
  if (top + count > room) stack.resize(room = 2 * (top + count) + 4 * handful);
  return stack.data() + std::exchange(top, top + count);
}
Node &add() { return *add(1); }
void retract(std::size_t count) { top -= count; }
std::span<Node> newest(std::size_t count) { return {stack.data() + top - count, count}; }

@ It would seem better to announce each read as early as possible, when its node is added. But a processor
looks only so far ahead. With the making of a node between one prefetch and the next, it sees few of them at a
time. In a loop that does nothing else, it sees them all. So our policy is to announce a handful as we take it.

The handful is copied out, because its children will be written where it lay. It remains valid until the
next is taken. A search that makes its own announcements, as that of \web{idastar: One round} does, can
|peek| at the $i$th node from the top, and take as many as it likes.

@<Take a handful, announcing its reads@>=
template <class Announce> std::span<const Node> take(Announce announce) {
  const std::size_t count = std::min(top, handful);
  for (std::size_t i = top - count; i < top; i++) announce(stack[i]);
  return take_top(count);
}
const Node &peek(std::size_t i) const { return stack[top - 1 - i]; }
std::span<const Node> take_top(std::size_t count) {
  top -= count;
  if (hand.size() < count) hand.resize(count);
  std::copy_n(stack.data() + top, count, hand.data());
  return {hand.data(), count};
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

@* Timing. \.{make bench-agenda} reads at random from 680 megabytes, the size of the large table of
\web{phase1prune}. In a {\it chain\/} of reads, each address depends on the value before. With many chains
the reads overlap, and the time for each is the machine's limit: no table of this size can be consulted faster.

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
  while (state.KeepRunningBatch(state.range(0))) {
    const std::span<const std::uint32_t> chains = agenda.take_top(agenda.size());
    for (std::uint32_t x : chains) announce_read(table + (x * size >> 32));
    for (std::uint32_t x : chains) agenda.add() = x * 747796405U + 2 * table[x * size >> 32] + 1;
  }
}
BENCHMARK(random_reads)->ArgName("chains")->RangeMultiplier(2)->Range(1, 256)->Iterations(8000000);

@* Exercises. Suppose that a read takes 180 nanoseconds from start to finish, and that the memory can
finish one every 11. How many must be under way to keep it busy?
\answer{While one read is under way, $180/11$ others could finish; so about sixteen. Those were the times on the
machine that gave the table of this chapter, and sixteen is about where its gain stops.}

@ Take each handful from the bottom of the stack instead of the top. Is every node of the test's tree still
visited once? How many of its 65,535 nodes will be waiting at the worst moment, before the change and after?
\answer{Every node is visited, but the stack has become a queue and the search breadth-first. All 32,768
leaves wait at once. Before the change no more than 640 nodes ever wait. \changefile{agenda-queue}}

@* Not printed.
@(agenda.h@>=
#pragma once
#include <algorithm>
#include <span>
#include <utility>
#include <vector>
#include "pages.h"
namespace cw {
template <class T> struct Uncleared : std::allocator<T> { // it leaves plain data as it finds it
  template <class U> struct rebind { using other = Uncleared<U>; };
  template <class U, class... From> void construct(U *place, From &&...from) {
    if constexpr (sizeof...(From) > 0 || !std::is_trivially_copyable_v<U>) ::new (place) U(std::forward<From>(from)...);
  }
};
@<Declare an agenda@>@;
}
