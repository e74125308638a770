@i prelude.w
\chapter{ease}{Which solution is easier to turn}

@* Purpose. Of two equally long solutions a cuber would rather be shown \alg{R U R' U'} than
\alg{B D2 B' L}. This chapter gives a sequence a cost in points, by which such solutions can be
sorted.
\begintt
turning_cost(plain_turns("R U R' U'"))       // 8
turning_cost(plain_turns("B D2 B' L"))       // 20
\endtt
It is a heuristic. The figures are our own guesses, and were not measured on anybody's hands.
\table{#\hfil\quad&&\hfil#\quad}{
&\alg{U}&\alg{R}&\alg{F}&\alg{D}&\alg{L}&\alg{B}&\alg{M}&\alg{E}&\alg{S}\cr\rule
points&2&2&3&4&3&6&3&5&5\cr}
A wide turn costs one more than its face, and a half turn one more than a quarter. A {\it regrip\/}
costs four. A rotation is taken to be made before the clock starts, and is free.

@(ease.h@>=
#pragma once
#include "turns.h"
namespace cw {
int turning_cost(const Turns &turns);
}

@* Regrips. The right hand turns the right face, and goes round with it. We suppose that a wrist has
three comfortable positions, a quarter turn apart. So \alg{R U R U R} is too much for it, and the
hand must let go and take hold again.
@^regrip@>

We may begin with any grip, and do not know which will turn out best. So we keep the set of all the
positions that the wrist could be in by now, as three bits. A quarter turn shifts the set, and a
half turn, which may go either way, exchanges its ends. When it runs empty we charge a regrip, and
begin again with every position from which the turn can be made. Putting off each regrip as long as
possible makes their number least. The left hand is treated likewise.

@(ease.cpp@>=
#include "ease.h"
namespace cw {
static unsigned wrist_after(unsigned positions, int quarters) {
  if (quarters == 2) return (positions << 2 | positions >> 2) & 7;
  return (quarters == 1 ? positions << 1 : positions >> 1) & 7;
}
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
}

@* Testing. Each line adds one rule.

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

@* Index.
