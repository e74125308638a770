\chapter{ease}{Which solution is easier to turn}
\after{turns}

@* Purpose. Of two equally long solutions a cuber would rather be shown \alg{R U R' U'} than
\alg{B D2 B' L}. This chapter gives a sequence a cost in points, by which such solutions can be sorted.
\begintt
turning_cost(plain_turns("R U R' U'"))       // 8
turning_cost(plain_turns("B D2 B' L"))       // 20
\endtt
It is a heuristic. The points are our own guesses, and were not measured on anybody's hands.
\table{#\hfil\quad&&\hfil#\quad}{
&\alg{U}&\alg{R}&\alg{F}&\alg{D}&\alg{L}&\alg{B}&\alg{M}&\alg{E}&\alg{S}\cr\rule
points&2&2&3&4&3&6&3&5&5\cr}
A wide turn costs one more than its face, and a half turn one more than a quarter. A {\it regrip\/}
costs four. A rotation is taken to be made before the clock starts, and is free.

@* Regrips. The right hand turns the right face, and goes round with it. We suppose that a wrist has
three comfortable positions, a quarter turn apart. So \alg{R U R U R} is too much for it, and the
hand must let go and take hold again.
@^regrip@>

We may begin with any grip, and do not know which will turn out best. So we keep the set of all the
positions that the wrist could be in by now, as three bits. A quarter turn shifts the set. A half turn,
which may go either way, exchanges its ends, and cannot be made from the middle. When it runs empty we
charge a regrip, and begin again with every position from which the turn can be made. Putting off each
regrip as long as possible makes their number least. The left hand is treated likewise.

In \alg{R U R U R} the set begins as 111 in binary. The first \alg{R} makes it 110 and the second 100. The
third would make it empty, so there we regrip, and go on with~110.

@<Follow a wrist through a turn@>=
static unsigned wrist_after(unsigned positions, int quarters) {
  if (quarters == 2) return (positions << 2 | positions >> 2) & 7;
  return (quarters == 1 ? positions << 1 : positions >> 1) & 7;
}

@ The cost of a sequence is the points of its turns, and of the regrips of both hands.

@<Add up the points@>=
int turning_cost(const Turns &turns) {
  constexpr std::array<int, 6> face_cost = {2, 2, 3, 4, 3, 6};
  std::array<unsigned, 2> wrists = {7, 7};
  int cost = 0;
  for (const Turn turn : turns) {
    if (turn.layers == Layers::whole) continue;
    if (turn.layers == Layers::slice) cost += turn.face == 4 ? 3 : 5;
    else cost += face_cost[turn.face] + (turn.layers == Layers::wide ? 1 : 0);
    if (turn.quarters == 2) cost++;
    if (turn.layers == Layers::slice || turn.face % 3 != 1) continue;
    unsigned &wrist = wrists[turn.face / 3];
    if (wrist_after(wrist, turn.quarters) == 0) {
      cost += 4;
      wrist = 7;
    }
    wrist = wrist_after(wrist, turn.quarters);
  }
  return cost;
}

@* Exercises. What does \alg{R U R' U R U2 R'} cost? And its mirror image, \alg{L' U' L U' L' U2 L}?
\answer{Seven turns at two points, and one more for the half turn, make~15; the wrist only goes to and
fro. The mirror image costs~19, since each of its four turns of~\alg{L} costs a point more.}

@ Does \alg{R U R2 U R} need a regrip? It turns the right face through four quarters.
\answer{No. The set goes from 111 to 110, then to~001, and then to~010. The wrist starts in the middle,
goes up, makes the half turn downwards, and comes up again. The cost is~11.}

@* Not printed.
@(ease.h@>=
#pragma once
#include "turns.h"
namespace cw {
int turning_cost(const Turns &turns);
}
@
@(ease.cpp@>=
#include "ease.h"
namespace cw {
@<Follow a wrist through a turn@>@;
@<Add up the points@>@;
}
@ Each line adds one rule.
@(ease_test.cpp@>=
#include <gtest/gtest.h>
#include "ease.h"
using namespace cw;
TEST(ease, charges_for_faces_half_turns_and_regrips) {
  EXPECT_EQ(turning_cost(plain_turns("R U R' U'")), 8);
  EXPECT_EQ(turning_cost(plain_turns("B D2 B' L")), 20);
  EXPECT_EQ(turning_cost(plain_turns("z2 r M E2")), 12);
  EXPECT_EQ(turning_cost(plain_turns("R U R U R'")), 10);
  EXPECT_EQ(turning_cost(plain_turns("R U R U R")), 14);
  EXPECT_EQ(turning_cost(plain_turns("R2 U R' U R2")), 16);
  EXPECT_EQ(turning_cost(plain_turns("R U R U L")), 11);
}
