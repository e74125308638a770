\chapter{mask}{Any goal is a painted cube}
\after{stickers slots}

@* Purpose. A cuber who uses the ZZ method \cite{Tronto 2025} begins by unflipping all the edges; one who uses
Roux's builds a block on the left; one who collects algorithms wants the shortest way to turn the last layer's
stickers upward. We could write a solver for each, as we did for the crosses. Instead we shall find one
description that fits them all, and a solver that designs its own coordinates and tables.

One goal will go with us all the way. It is an {\it oriented xcross}, which cubers call an EOXCross: the yellow
cross and the front right pair must be home, and no edge anywhere may be flipped. We call it {\it our goal}. Our
example, \example, is nine moves from it. The plain solver of \web{plainsearch} will need a million lookups to
learn that, and the finished one fewer than three thousand.
@^oriented xcross@>

To describe the goal, take a solved cube and repaint it. The cross, the pair and the centres keep their colours.
The other seven corners do not matter, so we paint them grey all over. Of the other seven edges it matters only
which way round they sit; so each gets a dark sticker on the side from which flips are measured, and a grey one
on the other. A solved cube that is painted in any such way is a {\it mask}.

Now scramble the painted cube. What it then shows is its {\it look}, and the goal is {\it to make it look like
the mask again}. Nobody can tell one grey corner from another, so many cubes have the same look, and that is the
point. Five edges can be placed in $12\cdot11\cdot10\cdot9\cdot8=95{,}040$ ways, there are 2048 sets of flips,
and the corner can sit in 24 ways. So our mask has just 4,671,406,080 looks.
@^mask@>@^look@>
\figure{1}{Our goal, and how the example looks in its colours. Beside them are two other masks.}

@ Some goals can be met in several ways. A {\it pseudo-cross\/} may be a turn of \alg{D} away from home. So a
goal is a mask together with its {\it ends}, the positions that count as done: there, those that \alg{D},
\alg{D2} and \alg{D'} make, besides the solved one. A cube has reached the goal if it has the same look as one
of the ends. Our goal has just one end, the solved cube.
@^end of a goal@>

Masks and looks are both {\it paintings}, lists of 54 colours. We write one as a symbol for each sticker, with
equal symbols for equal colours; in |example_mask| a dot is grey and an \.{X} is dark. A permutation moves
colours just as it moves stickers, so the look that it gives a mask is a product, which we call |painted|.

@<Declare paintings and goals@>=
using Painting = StickerArray; // a colour for each sticker
inline Painting painted(const Painting &mask, const Permutation &p) { return (Permutation{mask} * p).from; }
Painting painting_of(std::string_view symbols);
inline constexpr std::string_view example_mask = ".X.XUX.X....RR.RR....XFF.FF.DDDDD.D.....L..L....XBX.B.";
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
std::vector<MaskGoal> any_way_up(const MaskGoal &goal);

@* A normal form. In our mask five cubies have a yellow sticker. Nobody could mistake one for another, because
their other stickers differ; but a program that looked at one sticker could. So we repaint once more. A
sticker's new colour stands for {\it all\/} the old colours of its cubie, read round from that sticker. The
bottom of the front edge reads ``yellow, green,'' that of the right edge ``yellow, red,'' and so they get
different colours. The new colours are numbered as they first occur, from 0 for centres, 32 for corners and 64
for edges. The result is the mask's {\it normal form}, and this is ours.
\table{#\hfil\quad&&\hfil#\hfil\quad}{
cubies&seven corners&DFR&seven edges&FR&DR&DF&DL&DB\cr\rule
colours&32 32 32&35 34 33&64 65&68 66&72 67&70 69&71 74&73 75\cr
class&32&33&64&66&67&69&71&73\cr}
The goal is the same as before, and three things have become easy. Masks that ask for the same thing are equal,
whatever symbols they were written in. One sticker of a cubie tells all that can be known about it: a 69 can
only be the front of DF. And the cubies fall into {\it classes\/} of {\it lookalikes}, each named by its least
colour. A class is {\it oriented\/} if its cubies have different colours on their sides, so that it matters
which way round they sit. All of these are, but for the grey corners.
@^class of cubies@>@^normal form@>@^lookalike@>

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

@ A goal keeps the looks of its ends in order, so that a binary search tells whether it is reached. Of several
ends that look alike we keep the first. To conjugate a goal is to carry its mask through a symmetry, and its
ends too. The mirror that exchanges left and right gives our goal the front {\it left\/} pair.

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

@ Slices move the centres, and then a cube may end solved but another way up. Somebody who wants ``the top face all one
colour'' will be content with that; she means the colour of whichever centre is on top {\it at the end}. So if a
rotation~$r$ has moved the centres, she judges the cube~$c$ by the look of $r^{-1}c$, in which they are home. That is
a goal for each~$r$, whose mask is the look of~$r^{-1}$ and whose ends are $r$ times ours. Some of the 24 masks are
equal, and we merge them. For the top face six are left, one for each colour; for the whole cube just one, with 24 ends.

But a block of Roux's, painted with no centre or only one, is a block of {\it those\/} colours wherever the centres go.
So we leave a goal as it is unless its centres tell how it is to be held: unless each rotation that makes no
difference to them makes none at all.

@<Let a goal be reached any way up@>=
std::vector<MaskGoal> any_way_up(const MaskGoal &goal) {
  std::vector<MaskGoal> goals;
  for (int s = 0; s < symmetry_count; s += 2) {
    const Painting turned = painted(goal.mask, inverse(motion_of(s)));
    const auto agrees = [&](const Cubie &centre) { return turned[centre.first] == goal.mask[centre.first]; };
    if (turned != goal.mask && std::all_of(cubies().all.begin(), cubies().all.begin() + 6, agrees)) return {goal};
    auto same = std::find_if(goals.begin(), goals.end(), [&](auto &one) { return one.mask == normalized(turned); });
    if (same == goals.end()) same = goals.emplace(same, turned, std::vector<Permutation>());
    std::vector<Permutation> ends = same->ends;
    for (const Permutation &end : goal.ends) ends.push_back(motion_of(s) * end);
    *same = MaskGoal(turned, ends);
  }
  return goals;
}

@* Forgetting. Paint our pair and the dark stickers grey, and what is left is the mask of a cross. We say that
one mask is {\it coarser\/} than another if it can be had from it by making some colours alike. Any moves that
restore the finer mask restore the coarser. So {\it the distance to a coarser goal is a lower bound on the
distance to the finer one}. The example's cross takes four moves, and therefore our goal takes four at least.
All the pruning tables of this part come from that remark, and the art will be to forget as little as we can.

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

@ Here is the way ahead. \web{plainsearch} solves any goal in the simplest manner, and \web{recipes} paints the
goals that have names. \web{reach} turns away hopeless cubes, and \web{question} lists the choices that a user
leaves open. Then comes the speed: \web{space} numbers the looks, \web{pruning} tabulates their distances,
\web{planner} decides what each table should forget, \web{masksearch} searches with those tables, and
\web{masksolver} decides how large they should be. \web{counting} takes a census, and \web{drills} and \web{spelling}
make scrambles.

@* Exercises. Paint the bottom stickers of the four bottom edges yellow, and all the other stickers grey. What
does this mask ask for, and how many looks has it under face turns?
\answer{A yellow cross on the bottom, whose sides need not match the centres. The four edges make one oriented
class. They can take any four of the twelve places, each either way round: ${12\choose4}\cdot16=7{,}920$ looks,
which is the 190,080 of the cross divided by~$4!$.}

@ A pseudo-cross and a cross have the same mask, so each mask is coarser than the other. Is the distance to
either goal a lower bound on the distance to the other?
\answer{The pseudo-cross gives a bound for the cross, but not the reverse. The cube made by \alg{D} is one move
from a cross, and is a pseudo-cross already. A coarser goal may forget colours, but it must keep all the ends.}

@* Not printed.
@(mask.h@>=
#pragma once
#include "stickers.h"
namespace cw {
@<Declare paintings and goals@>@;
}

@
@(mask.cpp@>=
#include "mask.h"
#include <algorithm>
#include "symmetry.h"
namespace cw {
@<Put a mask in normal form@>@;
@<Make a goal, and see whether it is reached@>@;
@<Let a goal be reached any way up@>@;
@<Compare two masks@>@;
}

@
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
TEST(mask, centres_say_which_way_up_a_goal_is) {
  EXPECT_EQ(any_way_up(MaskGoal(painting_of("UUUUUUUUU"))).size(), 6U);
  EXPECT_EQ(any_way_up(MaskGoal(unmoved)).at(0).ends.size(), 24U);
  const MaskGoal edge(painting_of(".U"));
  EXPECT_EQ(any_way_up(edge), std::vector{edge});
}
TEST(mask, our_goal_has_the_classes_in_the_table) {
  const MaskGoal goal(painting_of(example_mask));
  std::vector<int> classes;
  for (const Cubie &edge : cubies().of(edges)) classes.push_back(class_of(goal.mask, edge.first));
  EXPECT_EQ(classes, (std::vector{64, 64, 64, 64, 67, 69, 71, 73, 66, 64, 64, 64}));
}
