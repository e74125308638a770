\chapter{plainsearch}{A plain search for any goal}
\after{plaintwophase moveset mask}

@* Purpose. Here is a whole solver for any goal of \web{mask} with any move set of \web{moveset}, in forty
lines. It is a pruning table and the IDA* of \web{plaintwophase: Searching}, and the following chapters only
make those two things fast. It is also their {\it referee}, with which the tests compare them. It uses none of
their coordinates, groups or symmetries, and the program that users run does not contain it.

@<Declare the plain search@>=
struct PlainSearch {
  Painting mask;
  const MoveSet &moves;
  int radius;
  std::map<Painting, int> distance; // the pruning table
  mutable std::uint64_t lookups = 0;
  @<Measure the distances near the goal@>@;
  @<Try every sequence of one length@>@;
  @<Try longer and longer sequences@>@;
};

@* First, a pruning table. We cannot list the billions of looks of our goal, so we list the nearest. We spread
out from the ends, breadth first, and note the |distance| of every look within a few moves; that limit is the
table's |radius|. Our goal has 1, 15, 186, 2317 and 28,337 looks at distances 0 to~4, 30,856 in all.

Every move can be undone at the same cost, so a distance from the goal is a distance to it. But in some metrics
a stroke (\web{moveset: Stroke}) costs more than one move, and a queue would then be out of order. So we keep a
list for each distance, and a look gets the distance of the first list in which it turns up.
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

@* Then, a search. We extend the |path| in every way that costs exactly |left| more, and turn back as soon as
the table says that the goal is further than that. A look that is not in the table needs at least one move more
than the radius. We do not trouble to avoid sequences that differ only in the order of commuting turns. Our one
economy is never to turn the same layers twice running.

@<Try every sequence of one length@>=
void search(const Painting &look, int left, Moves &path, std::vector<Moves> &found) const {
  const auto known = distance.find(look);
  lookups++;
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

@* Testing. The example is four moves from a cross and nine from our goal, and the first nine that we meet are
\alg{U D B' D L' U2 F' U' F}. The test also shows what they cost.

@<Solve the example plainly@>=
TEST(plainsearch, solves_the_example) {
  const MoveSet faces(face_turns(), Metric::htm);
  const Permutation example = permutation_of(plain_turns(example_scramble));
  const MaskGoal cross(painting_of("................R........F..D.D.D.D........L........B."));
  EXPECT_EQ(PlainSearch(cross, faces, 4).depth_of(example, 8), 4);
  const PlainSearch plain(MaskGoal(painting_of(example_mask)), faces, 4);
  EXPECT_EQ(plain.distance.size(), 30856U);
  EXPECT_EQ(plain.depth_of(example, 8), std::nullopt);
  EXPECT_EQ(faces.text_of(plain.solutions(example, 9).at(0)), "U D B' D L' U2 F' U' F");
  EXPECT_EQ(plain.lookups, 1046740U);
}

@ Three things are wrong with this solver. First, its table never says more than~5. In the round of nine moves
it can therefore prune nothing until five have been made, and all $18\cdot15^4=911{,}250$ such beginnings are
tried blindly. A table of a {\it coarser\/} goal, but of all its looks, has something to say from the first
move; \web{planner} chooses such goals. Second, every lookup compares strings of 54 bytes, where \web{space}
will make do with a few small numbers. Third, this search cannot tell a deep cube from one that cannot be solved
at all; that is for \web{reach}.

@* Exercises. For the cross in face turns, there are 1, 15, 158, 1394 and 9809 looks at distances 0 to~4. How
large is the table of radius~3? In the search for six moves, how many are made before it can prune?
\answer{It has $1+15+158+1394=1{,}568$. A look that is not in it gets the bound~4, which prunes only when three
moves or fewer are left. So all sequences of three moves are tried blindly.}

@ Is the solver still right if the radius is~0?
\answer{Yes. The table then holds just the ends, and every other look gets the bound~1, which is admissible.
What remains is iterative deepening with a test for the goal.}

@* Not printed.
@(plainsearch.h@>=
#pragma once
#include <map>
#include "mask.h"
#include "moveset.h"
namespace cw {
@<Declare the plain search@>@;
}

@
@(plainsearch_test.cpp@>=
#include <gtest/gtest.h>
#include "plainsearch.h"
using namespace cw;
@<Solve the example plainly@>@;
TEST(plainsearch, a_known_algorithm_is_shortest) {
  const MoveSet slice(plain_turns("M M2 M' U U2 U'"), Metric::stm);
  const PlainSearch plain(MaskGoal(unmoved), slice, 3);
  const Permutation swapped = permutation_of(plain_turns("M2 U M2 U2 M2 U M2"));
  EXPECT_EQ(plain.depth_of(swapped, 7), 7);
  EXPECT_EQ(plain.depth_of(swapped, 6), std::nullopt);
}
