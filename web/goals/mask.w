@i prelude.w
\chapter{mask}{Any goal is a painted cube}
\after{stickers slots}

@* Purpose. A cuber who uses the ZZ method \cite{Tronto 2025} begins by orienting all the edges; one who
uses Roux's builds a block on the left; one who collects algorithms wants the shortest way to turn the
last layer's stickers upward. We could write a solver for each. Instead we shall find one description
that fits them all, and this part of the book solves that.

Take a solved cube and paint its stickers as you please. Call that the {\it mask}. Now make on the
painted cube whatever moves made the scramble. The goal is {\it to make it look like the mask
again}. Stickers of one colour cannot be told apart, so painting many of them grey says that we do
not care about them. We call any colouring of the 54 stickers a {\it painting}, and the painting
that a cube shows after such moves its {\it look}. Many cubes have the same look, and that is the
point. The mask of a cross shows only four edges, each in one of twelve places and either way round, so it has
just $24\cdot22\cdot20\cdot18=190{,}080$ looks.
@^mask@>@^look@>
\figure{1}{Three masks. An {\it oriented cross\/} is a cross with no edge flipped: the other eight edges may be
anywhere, so long as their dark stickers lie on dark places.}

This chapter only says what such a goal is, and \web{plainsearch} then solves it in the simplest way.
The rest of the part makes that fast. \web{recipes} paints the goals that have names, \web{reach} turns
away hopeless cubes, and \web{question} lists the choices that a user leaves open. \web{space} numbers
the looks, \web{pruning} tabulates their distances, and \web{planner} decides what a table should
forget. \web{masksearch} and \web{masksolver} search with those tables, and \web{drills} and
\web{spelling} make scrambles for practice.

@ Some goals can be met in several ways. A {\it pseudo-cross\/} may be a turn of \alg{D} away from
home. So a goal is a mask together with its {\it ends}, the positions that count as done: here those
that \alg{D}, \alg{D2} and \alg{D'} make, besides the solved one. A cube has reached the goal if it
has the same look as one of the ends.

A mask is written as 54 |symbols|, one for each sticker, and equal symbols are equal colours. A
permutation moves colours just as it moves stickers, so the look that it gives a mask is a product,
which we call |painted|.
@^end of a goal@>
\begintt
MaskGoal goal(painting_of(symbols), ends);
goal.is_reached(permutation_of(cube))
\endtt

@<Declare paintings and goals@>=
using Painting = StickerArray; // a colour for each sticker
inline Painting painted(const Painting &mask, const Permutation &p) { return (Permutation{mask} * p).from; }
Painting painting_of(std::string_view symbols);
Painting normalized(const Painting &mask);
int class_of(const Painting &mask, int sticker);
bool is_coarser(const Painting &coarse, const Painting &fine);
struct MaskGoal {
  explicit MaskGoal(const Painting &painting, const std::vector<Permutation> &given = {Permutation()});
  Painting mask;
  std::vector<Permutation> ends; // no two look alike
  std::vector<Painting> looks; // of the ends, sorted
  bool is_reached(const Permutation &p) const;
  bool operator==(const MaskGoal &other) const { return mask == other.mask && looks == other.looks; }
};
MaskGoal conjugate(const MaskGoal &goal, int symmetry);

@* A normal form. Many masks ask for the same thing. In the usual colours, all four edges of a cross
have a yellow sticker; but nobody could mistake one for another, because their other stickers
differ. So we repaint. A sticker's new colour stands for {\it all\/} the old colours of its cubie,
read round from that sticker. Thus the yellow sticker of the front edge reads ``yellow, green,'' that of
the right edge ``yellow, red,'' and they get different colours. Both stickers of every grey edge read
``grey, grey,'' and get the same one. The new colours are numbered as they first occur, from 0 for
centres, 32 for corners and 64 for edges. The result is the mask's {\it normal form}.

The goal is the same as before, and three things have become easy. Masks that ask for the same thing are
equal. One sticker of a cubie tells all that can be known about it. And the cubies fall into
{\it classes\/} of those that look alike, each named by its least colour. A class is {\it oriented\/} if
its cubies have different colours on their sides, and then it matters which way round they sit. The
cross has five classes of edges. The eight grey edges have the colour 64 on both sides, and are
class~64. The edge DF has 67 below and 66 in front, so it is an oriented class by itself, number~66; and
the other three are like it.
@^class of cubies@>@^normal form@>

@<Put a mask in normal form@>=
Painting normalized(const Painting &mask) {
  const Cubies &list = cubies();
  std::array<std::array<int, 24>, kind_count> seen = {};
  std::array<int, kind_count> count = {};
  Painting normal;
  for (int i = 0; i < sticker_count; i++) {
    const Kind kind = list.all[list.owner[i]].kind;
    const int reading = mask[i] << 16 | mask[list.next[i]] << 8 | mask[list.next[list.next[i]]];
    int colour = 0;
    while (colour < count[kind] && seen[kind][colour] != reading) colour++;
    if (colour == count[kind]) seen[kind][count[kind]++] = reading;
    normal[i] = std::uint8_t(32 * kind + colour);
  }
  return normal;
}
int class_of(const Painting &mask, int sticker) {
  const StickerArray &next = cubies().next;
  return std::min({mask[sticker], mask[next[sticker]], mask[next[next[sticker]]]});
}
Painting painting_of(std::string_view symbols) {
  Painting mask = {};
  std::copy_n(symbols.begin(), std::min<std::size_t>(symbols.size(), sticker_count), mask.begin());
  return mask;
}

@ Of several ends that look alike we keep the first. To conjugate a goal is to carry its mask
through a symmetry, and its ends too.

@<Make a goal, and see whether it is reached@>=
MaskGoal::MaskGoal(const Painting &painting, const std::vector<Permutation> &given)
  : mask(normalized(painting)) {
  for (const Permutation &end : given) {
    const Painting look = painted(mask, end);
    const auto at = std::lower_bound(looks.begin(), looks.end(), look);
    if (at != looks.end() && *at == look) continue;
    looks.insert(at, look);
    ends.push_back(end);
  }
}
bool MaskGoal::is_reached(const Permutation &p) const {
  return std::binary_search(looks.begin(), looks.end(), painted(mask, p));
}
MaskGoal conjugate(const MaskGoal &goal, int symmetry) {
  std::vector<Permutation> ends = goal.ends;
  for (Permutation &end : ends) end = conjugate(end, symmetry);
  return MaskGoal(painted(goal.mask, motion_of(symmetry)), ends);
}

@* Forgetting. One mask is {\it coarser\/} than another if it can be had from it by making some
colours alike. Whatever restores the finer mask restores the coarser. So {\it the distance to a
coarser goal is a lower bound on the distance to the finer one}, and that is where all our pruning
tables will come from. The cross, for instance, is an xcross with its pair painted grey.

To test for it, we see whether each fine colour always |becomes| the same coarse one.
@^coarser mask@>

@<Compare two masks@>=
bool is_coarser(const Painting &coarse, const Painting &fine) {
  std::array<int, 256> becomes = {};
  for (int i = 0; i < sticker_count; i++) {
    int &colour = becomes[fine[i]];
    if (colour != 0 && colour != coarse[i] + 1) return false;
    colour = coarse[i] + 1;
  }
  return true;
}

@* The files. The header needs nothing but permutations of stickers.

@(mask.h@>=
#pragma once
#include "stickers.h"
namespace cw {
@<Declare paintings and goals@>@;
}

@ The implementation has three parts.

@(mask.cpp@>=
#include "mask.h"
#include <algorithm>
namespace cw {
@<Put a mask in normal form@>@;
@<Make a goal, and see whether it is reached@>@;
@<Compare two masks@>@;
}

@* Testing. We paint a cross in two ways, and ask what may be done without spoiling it.

@(mask_test.cpp@>=
#include <gtest/gtest.h>
#include "mask.h"
using namespace cw;
static Permutation after(std::string_view turns) { return permutation_of(plain_turns(turns)); }
TEST(mask, a_cross_is_a_cross_in_any_colours) {
  const MaskGoal cross(painting_of("................R........F..D.D.D.D........L........B."));
  const MaskGoal other(painting_of("----------------2--------1--a-b-c-d--------3--------4-"));
  EXPECT_EQ(cross, other);
  EXPECT_EQ(conjugate(cross, 2), cross);
  EXPECT_NE(conjugate(cross, 16), cross);
  EXPECT_TRUE(cross.is_reached(after("R U R'")));
  EXPECT_FALSE(cross.is_reached(after("D")));
  const MaskGoal pseudo(cross.mask, {after(""), after("U"), after("D"), after("D2"), after("D'")});
  EXPECT_EQ(pseudo.ends.size(), 4U);
  EXPECT_TRUE(pseudo.is_reached(after("R U R' D")));
  EXPECT_TRUE(is_coarser(cross.mask, unmoved));
  EXPECT_FALSE(is_coarser(unmoved, cross.mask));
}

@* Exercises. Paint the bottom stickers of the four bottom edges yellow, and all the other stickers
grey. What does this mask ask for, and how many looks has it under face turns?
\answer{A yellow cross on the bottom, whose sides need not match the centres. The four edges make one oriented
class. They can take any four of the twelve places, each either way round: ${12\choose4}\cdot16=7{,}920$
looks, which is the 190,080 of the cross divided by~$4!$.}

@ A pseudo-cross and a cross have the same mask, so each mask is coarser than the other. Is the distance to
either goal a lower bound on the distance to the other?
\answer{The distance to the pseudo-cross is a bound for the cross, but not the reverse. The cube
made by \alg{D} is one move from a cross, and is a pseudo-cross already. A coarser goal may forget
colours, but it must keep all the ends.}

@* Index.
