\chapter{plaincross}{A plain search for a cross}
\after{plaintwophase slots}

@* Purpose. Before we make a search fast we should make one that is obviously
right. This chapter finds the depth of a cube for any target of \web{slots: Target}, in
a hundred lines and with nothing clever in them:
\begintt
PlainCross plain(adjacent_slots);
int depth = plain.depth_of(held(cube, face));
\endtt
It shows the method, which the later chapters only refine. It is also their {\it referee}, the program
with which their tests compare them. It uses none of their coordinates, symmetries or tables, so when a
test finds that it agrees with them, the agreement means something. It is only a header, and the program
that users run does not contain it.

Our running example, \example, has a white cross of 6 moves. With the front
right pair it takes 9, and with the two back pairs 10.

@ The method is Richard Korf's IDA*, which we met in \web{plaintwophase: Searching}. Try all
sequences of no moves, then of one, then of two, and so on; the first that
reaches the target is a shortest. Each of those searches is a {\it round}. A round turns back
wherever a lower bound says that the moves left are too few. The bound must be {\it admissible}, which
means that it never overestimates; then it prunes no solution.
@^IDA*@>@^admissible bound@>@^Korf, Richard Earl@>

What is new here is where the bounds come from. The exact distance of any {\it part\/} of the target's
pieces is admissible, since whatever brings them all home brings that part home. Suppose that four
particular pieces need six moves, and only five are left in this round. Then no continuation can
succeed. If the part is small we can tabulate its distances beforehand, in a pruning table. Joseph
Culberson and Jonathan Schaeffer called such a table a {\it pattern database}, and Korf solved the
first random cubes optimally with them \cite{Korf 1997}.
@^pattern database@>@^Culberson, Joseph@>@^Schaeffer, Jonathan@>
\figure{1}{A round with four moves to spend. Each circle is a position, one move from the circle above it, and
shows its bound. It is cut off if that exceeds the moves left.}

@ We follow only the twelve pieces of the first two layers, and number them afresh: the cross is 0 to~3,
the edges of the slots 4 to~7, and their corners 8 to~11. An edge can be in 12 places in 2 ways and a
corner in 8 places in 3 ways, so either has 24 {\it spots}. An edge's spot is twice its place plus its
flip, and a corner's is three times its place plus its twist.

A part is four pieces, and their spots are its {\it state}. We read them as the digits of a number in
base~24, the state's |entry| in a table of $24^4=331{,}776$ distances. The solved cross is in places 4 to~7,
unflipped, so its spots are 8, 10, 12 and~14, and its entry is $((8\cdot24+10)\cdot24+12)\cdot24+14=116{,}654$.
@^spot@>

@<Describe a part@>=
using Spots = std::array<int, 12>;
struct Part {
  std::array<int, 4> pieces;
  std::vector<std::int8_t> distance;
  int entry(const Spots &spots) const;
};

@ A |PlainCross| keeps the parts for one target, and one move table.

@<Declare the plain search@>=
class PlainCross {
public:
  explicit PlainCross(SlotSet slots);
  int depth_of(const Cube &cube) const;
  std::vector<Moves> solutions(const Cube &cube, int length) const;
private:
  @<Describe a part@>@;
  std::array<std::array<int, 48>, move_count> moved{};

@* Following the pieces. A |Cube| says which piece is in each place; we want to
know in which place each piece is. Where a move takes a piece depends only on its
spot, so one small move table, |moved|, is all that we need to know about the cube. To let it serve both
kinds of piece we add 24 to a corner's spot, which |entry| takes off again.

@<Define the plain search@>=
inline std::array<int, 12> spots_of(const Cube &cube) {
  std::array<int, 12> spots{};
  for (int place = 0; place < 12; place++)
    if (cube.edge[place] >= 4) spots[cube.edge[place] - 4] = 2 * place + cube.flip[place];
  for (int place = 0; place < 8; place++)
    if (cube.corner[place] >= 4)
      spots[cube.corner[place] + 4] = 24 + 3 * place + cube.twist[place];
  return spots;
}
inline PlainCross::Spots PlainCross::after(Spots spots, Move move) const {
  for (int &spot : spots) spot = moved[move][spot];
  return spots;
}
inline PlainCross::PlainCross(SlotSet slots) {
  @<Learn where each move takes each spot@>@;
  @<Choose the parts@>@;
}
@<Tabulate the distances of a part@>@;
@<Search one round@>@;
@<Deepen until a round succeeds@>@;

@ The cube of a move tells us, for each place, where its next occupant comes
from and how much it is turned on the way. The edge that arrives at place~|e|
has come from place |turn.edge[e]|, and has added |turn.flip[e]| to its flip;
corners do likewise, modulo~3.

@<Learn where each move takes each spot@>=
for (Move move = 0; move < move_count; move++) {
  const Cube &turn = cube_of(move);
  for (int spot = 0; spot < 24; spot++) {
    const int e = spot / 2, c = spot / 3;
    moved[move][2 * turn.edge[e] + spot % 2] = 2 * e + (spot + turn.flip[e]) % 2;
    moved[move][24 + 3 * turn.corner[c] + spot % 3] =
      24 + 3 * c + (spot + turn.twist[c]) % 3;
  }
}

@ Our parts are the cross; each pair with the two cross edges beside it; and every two pairs together.
An xxcross thus has $1+2+1$ parts. Every piece of the target is in some part, so the target is reached
just when all the distances are zero. Each part gives an admissible bound, and we may use the greatest.

@<Choose the parts@>=
add_part({0, 1, 2, 3});
for (int k = 0; k < 4; k++) {
  if ((slots >> k & 1) == 0) continue;
  add_part({k, (k + 1) % 4, 4 + k, 8 + k});
  for (int j = 0; j < k; j++)
    if ((slots >> j & 1) != 0) add_part({4 + j, 8 + j, 4 + k, 8 + k});
}

@ A table is filled by breadth-first search from home: the states at distance
$d+1$ are those neighbours of the states at distance~$d$ that have not been
seen before. This measures distances {\it from\/} home, but every move can be
undone by a move, so they are distances {\it to\/} home as well.

@<Tabulate the distances of a part@>=
inline int PlainCross::Part::entry(const Spots &spots) const {
  int index = 0;
  for (int piece : pieces) index = 24 * index + spots[piece] % 24;
  return index;
}
inline void PlainCross::add_part(const std::array<int, 4> &pieces) {
  Part part{pieces, std::vector<std::int8_t>(331776, -1)};
  std::vector<Spots> layer = {spots_of(Cube())};
  part.distance[part.entry(layer[0])] = 0;
  for (std::int8_t depth = 1; !layer.empty(); depth++) {
    std::vector<Spots> next;
    for (const Spots &spots : layer)
      for (Move move = 0; move < move_count; move++) {
        const Spots neighbour = after(spots, move);
        std::int8_t &distance = part.distance[part.entry(neighbour)];
        if (distance >= 0) continue;
        distance = depth;
        next.push_back(neighbour);
      }
    layer.swap(next);
  }
  parts.push_back(std::move(part));
}

@* Searching. A round extends |path| by exactly |left| more moves in every way
that the bounds allow, until it has |wanted| solutions. We never turn a face
twice running, and of two opposite faces, which commute, we turn them in one
order only; |moves_after| sees to both.

@<Search one round@>=
inline void PlainCross::search(const Spots &spots, int left, Moves &path,
                        std::vector<Moves> &found, std::size_t wanted) const {
  for (const Part &part : parts)
    if (part.distance[part.entry(spots)] > left) return;
  if (left == 0) {
    found.push_back(path);
    return;
  }
  const MoveMask allowed = path.empty() ? all_moves : moves_after(path.back());
  for (Move move = 0; move < move_count && found.size() < wanted; move++) {
    if ((allowed >> move & 1) == 0) continue;
    path.push_back(move);
    search(after(spots, move), left - 1, path, found, wanted);
    path.pop_back();
  }
}

@ The depth is the first length at which a round finds anything. For the tests
we can also list every sequence of a given length that ends on the target,
sensible or not.

@<Deepen until a round succeeds@>=
inline int PlainCross::depth_of(const Cube &cube) const {
  Moves path;
  std::vector<Moves> found;
  for (int length = 0; found.empty(); length++)
    search(spots_of(cube), length, path, found, 1);
  return static_cast<int>(found[0].size());
}
inline std::vector<Moves> PlainCross::solutions(const Cube &cube, int length) const {
  Moves path;
  std::vector<Moves> found;
  search(spots_of(cube), length, path, found, SIZE_MAX);
  return found;
}

@* Testing. Who referees the referee? Brute force does, as far as it can see: it
tries every sequence on the whole cube, with no bound and no rule about order.

@<Check the referee by brute force@>=
static bool within(const Cube &cube, int moves) {
  if (reaches(cube, opposite_slots, 2)) return true;
  for (Move move = 0; moves > 0 && move < move_count; move++)
    if (within(cube * cube_of(move), moves - 1)) return true;
  return false;
}
TEST(plaincross, agrees_with_brute_force) {
  const PlainCross plain(opposite_slots);
  Random random(1);
  for (int trial = 0; trial < 100; trial++) {
    Cube cube;
    for (int i = 0; i < 4; i++) cube = cube * cube_of(static_cast<Move>(random.below(18)));
    const int depth = plain.depth_of(cube);
    EXPECT_TRUE(within(cube, depth));
    EXPECT_TRUE(depth == 0 || !within(cube, depth - 1));
  }
}

@* Exercises. Of the 331,776 entries in the table of a part, how many are ever filled? Count for
each of the three kinds of part.
\answer{Two pieces cannot share a place. The cross has $24\cdot22\cdot20\cdot18=190{,}080$ states; a
pair with two cross edges has $24\cdot22\cdot20\cdot24=253{,}440$; and two pairs have
$24\cdot22\cdot24\cdot21=266{,}112$.}

@ The sum of the parts' distances is a larger number than their greatest, and would prune more. Use it as
the bound. What depth does the search then give for the example's front right xcross, which takes 9 moves?
\answer{It gives 12. The sum is not admissible, because one move can bring two parts nearer at once.
The search still ends on a solution, but it has turned back from all the shorter ones.
\changefile{plaincross-sum}}

@* Not printed. The header is all there is.

@(plaincross.h@>=
#pragma once
#include "slots.h"
namespace cw {
@<Declare the plain search@>@;
  std::vector<Part> parts;
  Spots after(Spots spots, Move move) const;
  void add_part(const std::array<int, 4> &pieces);
  void search(const Spots &spots, int left, Moves &path,
              std::vector<Moves> &found, std::size_t wanted) const;
};
@<Define the plain search@>@;
}

@
@(plaincross_test.cpp@>=
#include "plaincross.h"
#include <gtest/gtest.h>
#include "random.h"
using namespace cw;
@<Check the referee by brute force@>@;
TEST(plaincross, measures_the_example) {
  const Cube cube = held(cube_of(plain_moves(example_scramble)), 0);
  EXPECT_EQ(PlainCross(0).depth_of(cube), 6);
  EXPECT_EQ(PlainCross(front_right_slot).depth_of(cube), 9);
  EXPECT_EQ(PlainCross(adjacent_slots).depth_of(cube), 10);
}
