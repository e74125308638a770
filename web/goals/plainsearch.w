@i prelude.w
\chapter{plainsearch}{A plain search for any goal}
\after{plaintwophase moveset mask}

@* Purpose. Here is a whole solver for any goal of \web{mask} with any move set of \web{moveset}, in
forty lines. It is slow, and gives out at eight moves or so; but it shows the two strokes, a pruning table
and the IDA* of \web{plaintwophase: Searching}, that the following chapters only make fast. It is also
their {\it referee}, with which the tests compare them. It uses none of their coordinates, groups or
symmetries, and the program that users run does not contain it.
\begintt
const PlainSearch plain(goal, moves, 3);
std::optional<int> depth = plain.depth_of(cube, 7);
\endtt

@* First, a pruning table. We spread out from the ends of the goal, {\it breadth first}, and note the
|distance| of every look that is within a few moves; that limit is the table's |radius|. Every stroke can
be undone at the same cost, so a distance from the goal is a distance to it. A stroke may cost more than
one; so we keep a list for each distance, and a look gets the distance of the first list in which it
turns up.
@^breadth-first search@>@^pruning table@>

@<Measure the distances near the goal@>=
PlainSearch(const MaskGoal &goal, const MoveSet &allowed, int known)
  : mask(goal.mask), moves(allowed), radius(known) {
  std::vector<std::vector<Painting>> lists(radius + 1);
  lists[0] = goal.looks;
  for (int d = 0; d <= radius; d++)
    for (const Painting &look : lists[d]) {
      if (!distance.emplace(look, d).second) continue;
      for (const Stroke &stroke : moves.strokes)
        if (d + stroke.cost <= radius) lists[d + stroke.cost].push_back(painted(look, stroke.effect));
    }
}

@* Then, a search. We extend the |path| in every way that costs exactly |left| more, and turn back as
soon as the table says that the goal is further than that. A look that is not in the table needs at
least one move more than the radius. We do not trouble to avoid sequences that differ only in the order
of commuting turns. Our one economy is never to turn the same layers twice running.

@<Try every sequence of one length@>=
void search(const Painting &look, int left, Moves &path, std::vector<Moves> &found) const {
  const auto known = distance.find(look);
  if ((known == distance.end() ? radius + 1 : known->second) > left) return;
  if (left == 0) found.push_back(path);
  for (std::size_t m = 0; m < moves.strokes.size(); m++) {
    const Stroke &stroke = moves.strokes[m];
    if (stroke.cost > left || (!path.empty() && same_layers(stroke, moves.strokes[path.back()]))) continue;
    path.push_back(Move(m));
    search(painted(look, stroke.effect), left - stroke.cost, path, found);
    path.pop_back();
  }
}
static bool same_layers(const Stroke &a, const Stroke &b) {
  return a.turns.size() + b.turns.size() == 2 && a.turns[0].face == b.turns[0].face &&
         a.turns[0].layers == b.turns[0].layers;
}

@ The first length that has a solution is the cube's {\it depth}. That is IDA*.
@^IDA*@>@^depth@>

@<Try longer and longer sequences@>=
std::vector<Moves> solutions(const Permutation &cube, int length) const {
  Moves path;
  std::vector<Moves> found;
  search(painted(mask, cube), length, path, found);
  return found;
}
std::optional<int> depth_of(const Permutation &cube, int most) const {
  for (int length = 0; length <= most; length++)
    if (!solutions(cube, length).empty()) return length;
  return std::nullopt;
}

@ Three things are wrong with this solver. Its table knows only the last few moves, so the search goes
blind until then. A table of a {\it coarser\/} goal, but of all its states, would see further, and
\web{planner} chooses such goals. Every lookup compares strings of 54 bytes, where \web{space}
will make do with a few small numbers. And this search cannot tell a deep cube from one that cannot be
solved at all; that is for \web{reach}.

@* The files. The header is all there is. Besides the mask and the moves, its class keeps the table:
the |distance| of each look within the |radius|.

@(plainsearch.h@>=
#pragma once
#include <map>
#include "mask.h"
#include "moveset.h"
namespace cw {
class PlainSearch {
public:
  @<Measure the distances near the goal@>@;
  @<Try every sequence of one length@>@;
  @<Try longer and longer sequences@>@;
private:
  Painting mask;
  const MoveSet &moves;
  int radius;
  std::map<Painting, int> distance;
};
}

@* Testing. Our example's yellow cross takes as many moves here as the solver of crosses finds. And
a well-known algorithm of seven turns is as short as it can be.

@(plainsearch_test.cpp@>=
#include <gtest/gtest.h>
#include "plainsearch.h"
using namespace cw;
TEST(plainsearch, agrees_with_what_is_known) {
  const MoveSet faces(face_turns(), Metric::htm);
  const MaskGoal cross(painting_of("................R........F..D.D.D.D........L........B."));
  const Cube example = cube_of(plain_moves(example_scramble));
  EXPECT_EQ(PlainSearch(cross, faces, 4).depth_of(permutation_of(example), 8), 4);
  const MoveSet slice(plain_turns("M M2 M' U U2 U'"), Metric::stm);
  const PlainSearch plain(MaskGoal(unmoved), slice, 3);
  const Permutation swapped = permutation_of(plain_turns("M2 U M2 U2 M2 U M2"));
  EXPECT_EQ(plain.depth_of(swapped, 7), 7);
  EXPECT_EQ(plain.depth_of(swapped, 6), std::nullopt);
}

@* Exercises. For the cross in face turns, there are 1, 15, 158, 1394 and 9809 looks at distances 0 to~4.
How many entries has the table if the radius is~3? In the search for six moves, how many moves are made
before it can prune anything?
\answer{It has $1+15+158+1394=1{,}568$. A look that is not in it gets the bound~4, which prunes only
when three moves or fewer are left. So all sequences of three moves are tried blindly.}

@ Is the solver still right if the radius is~0?
\answer{Yes. The table then holds just the ends, and every other look gets the bound~1, which is
admissible. What remains is iterative deepening with a test for the goal.}

@* Index.
