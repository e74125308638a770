@i prelude.w
\chapter{tails}{The last four moves, ready made}
\after{descent}

@* Not finding the same thing twice. The search of \web{descent} finds its way down to~$H$ a move at a
time, with a lookup for each. But all ways down end alike. Only 7803 cosets are within four moves
of~$H$, and a search that lists a million ways passes through each of them again and again, and works
out the same last moves every time. That is about half of the lookups of phase one.

So we work them out once. A {\it tail\/} is the last four moves of a way down, and |Tails| lists those
that start from each coset.
@^tail@>
\begintt
for (const Tail &tail : Tails::get().from(coset))
  ... tail.first, tail.second, tail.third, and any one of tail.last ...
\endtt
As in the descent, tails that differ only in their last move are kept together, with a mask of those
moves. After \alg{U B2 U' R B' R'} the example has just one such record: \alg{B2 R' D}, and then \alg{B}
or~\alg{B'}. One question to a small hash table has replaced four lookups in the large one. This is done
for face turns alone, where whether a tail may follow a path depends on nothing but its first move.

@<Describe a tail@>=
struct Tail {
  Move first, second, third;
  MoveMask last;
};

@ Why four moves? Each further move saves more lookups, but makes the list thirteen times as long, and a
list that does not fit the processor's cache is as slow to consult as the table that it replaces. Here
are the lookups of both phases together, in solving a random cube within twenty moves.
\table{\hfil#\quad&&\hbox to4.6em{\hss#}}{
moves in a tail&none&3&4&5\cr\rule
tails in the list&0&1392&18,576&247,968\cr
lookups, against four moves&1.50&1.11&1&0.89\cr}
Four moves were the quickest. The tails of one coset lie side by side, and a hash table says where they
begin and how many there are.

@<Keep the tails by coset@>=
static std::uint32_t number_of(Coset coset) {
  return (std::uint32_t{coset.twist} * slice_count + coset.slice) * flip_count + coset.flip;
}
struct Hash {
  std::size_t operator()(std::uint32_t number) const { return number * 0x9e3779b97f4a7c15U >> 40; }
};
std::vector<Tail> all;
tsl::robin_map<std::uint32_t, std::pair<std::uint16_t, std::uint16_t>, Hash> places;

@* Listing them. There is no need to search. Every canonical sequence that ends as phase one may end is
a tail of just one coset, the one that we reach from~$H$ by undoing it. We go through them in dictionary
order, so those that differ only in their last move come one after another.

@<List all the tails@>=
Tails::Tails() {
  const Repertoire &moves = Repertoire::get();
  const auto each = [](StrokeSet strokes, const auto &visit) {
    for (; strokes != 0; strokes &= strokes - 1) visit(Move(std::countr_zero(strokes)));
  };
  std::map<std::uint32_t, std::vector<Tail>> lists;
  each(moves.strokes, [&](Move a) {
    each(moves.next[a], [&](Move b) {
      each(moves.next[b], [&](Move c) {
        each(moves.ending[c], [&](Move d) { @<File the tail |a|, |b|, |c|, |d| under its coset@>@; });
      });
    });
  });
  for (const auto &[number, list] : lists) {
    places[number] = {std::uint16_t(all.size()), std::uint16_t(list.size())};
    all.insert(all.end(), list.begin(), list.end());
  }
}

@ No tail starts in~$H$, for it takes five moves to leave and return.

@<File the tail |a|, |b|, |c|, |d| under its coset@>=
Coset coset;
for (const Move move : {d, c, b, a}) coset = moves.after(coset, inverse(move));
std::vector<Tail> &list = lists[number_of(coset)];
if (list.empty() || list.back().first != a || list.back().second != b || list.back().third != c)
  list.push_back(Tail{a, b, c, 0});
list.back().last |= only(d);

@* The files. There is one list, which is made when it is first wanted.

@(tails.h@>=
#pragma once
#include <tsl/robin_map.h>
#include "repertoire.h"
namespace cw {
@<Describe a tail@>@;
class Tails {
public:
  static constexpr int length = 4;
  static const Tails &get();
  std::span<const Tail> from(Coset coset) const {
    const auto found = places.find(number_of(coset));
    if (found == places.end()) return {};
    return {&all[found->second.first], found->second.second};
  }
private:
  Tails();
  @<Keep the tails by coset@>@;
};
}

@ It never changes afterwards, so all threads share it.

@(tails.cpp@>=
#include "tails.h"
#include <map>
namespace cw {
@<List all the tails@>@;
const Tails &Tails::get() {
  static const Tails tails;
  return tails;
}
}

@* Testing. A tail must lead into~$H$. That none is missing is tested in \web{search: Testing}, where
the large table, which uses them, must list the same ways down as the small one, which does not.

@(tails_test.cpp@>=
#include <gtest/gtest.h>
#include "tails.h"
using namespace cw;
TEST(tails, lead_into_the_domino_group) {
  const Kocsymm &maps = Kocsymm::get();
  const Cube cube = inverse(cube_of(plain_moves("F U2 D R")));
  const std::span<const Tail> tails = Tails::get().from(maps.coset_of(pack(cube)));
  EXPECT_FALSE(tails.empty());
  for (const Tail &tail : tails)
    for (MoveMask last = tail.last; last != 0; last &= last - 1) {
      const Moves moves = {tail.first, tail.second, tail.third, Move(std::countr_zero(last))};
      EXPECT_EQ(maps.coset_of(pack(cube * cube_of(moves))), Coset());
    }
  EXPECT_TRUE(Tails::get().from(Coset()).empty());
  const Cube example = cube_of(plain_moves(example_scramble));
  EXPECT_TRUE(Tails::get().from(maps.coset_of(pack(example))).empty());
}

@* Exercises. The 18,576 tails are kept in 9288 records. Why exactly half?
\answer{The last move is a quarter turn of a side, and if it leads into~$H$ then so does its inverse; so
a record holds at least two. It cannot hold more. Before the last move two slice edges lie on the
turning face, one on top and one at the bottom, and no other face holds both.}

@ Only 7370 of the 7803 cosets within four moves have a tail. Which can be missing?
\answer{A coset at distance four has a shortest way down, and that is a tail. So the 433 that are
missing are among the 647 that are nearer. Each needs a way of {\it exactly\/} four moves that ends
properly, and may have none. One of them is $H$ itself.}

@* Index.
