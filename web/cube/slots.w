\chapter{slots}{Crosses, slots and pairs}
\after{symmetry}

@* Purpose. A speedcuber does not look for twenty perfect moves. She first
brings home the four edges of one colour, which make a {\it cross\/} on the
bottom face. Between its arms are four {\it slots}, each of which takes a {\it
pair\/}: a bottom corner and the edge above it. When all four are filled the
first two layers are done, and the rest is a matter of memorized sequences.
@^cross@>@^slot@>@^pair@>

The rules give her fifteen seconds to look before the clock starts \cite{WCA 2024}. A good
cuber plans the whole cross in that time. A very good one plans a pair with it,
an {\it xcross\/} (for ``extended''), and the best sometimes see two, an {\it
xxcross}. To learn this she wants to be shown the shortest start that she
missed, and to practise on scrambles whose shortest start is just within her
reach. This part of the book does both.
@^xcross@>@^xxcross@>
\figure{1}{The five goals, seen from below. Grey pieces may be anywhere. Each goal has one pair more than
the last; the fourth pair is at the back, and shows only its white sticker.}

@ Here we only say what the goals are, and how to tell when one is reached.
Faces are numbered from 0 to~5 in the order \alg{U R F D L B}. So to ask for the
cross of the top face's colour, with any two pairs, one writes
\begintt
CrossGoal goal{.pairs = 2, .faces = {0}, .slots = any_slots};
\endtt
and the chapters that follow turn this goal into moves. \web{plaincross} does so in the simplest way
that works. \web{crosscoord} numbers the ways in which a cross and a pair can lie, so that \web{xcross}
can tabulate how far each is from solved. \web{xxcross} and \web{complete} do the same for two pairs,
first within a few moves of solved and then everywhere. With those tables \web{crosssearch} searches at
speed and \web{exactdepth} draws practice cases; and \web{crosses} puts the parts behind one door.

@ We number the slots in the order in which \web{cubepos: Positions} numbers both the
bottom corners and the middle edges, so that slot~$k$ is the home of corner
$4+k$ and of edge $8+k$. The cross is made of edges 4 to~7. A slot is named by
the two faces that meet there, \.{FR} for front and right; and a set of slots is
four bits, with bit~$k$ for slot~$k$.

Two slots are either {\it adjacent\/} or {\it opposite}, and those are
different puzzles: we shall find that their distances are not distributed
alike. Cubers like to fill the back slots first, where pieces are hardest to
see, so the customary examples of the two kinds both include \.{BL}: with \.{BR} it
makes binary 1100, or~12, and with \.{FR} it makes 0101, or~5.
\figure{2}{The slots and their numbers, seen from above with the front at the bottom. Yellow marks
the three sets that the code names.}

@<Name the slots@>=
using SlotSet = std::uint8_t;
constexpr std::array<std::string_view, 4> slot_names = {"FR", "FL", "BL", "BR"};
constexpr SlotSet any_slots = 15, front_right_slot = 1;
constexpr SlotSet adjacent_slots = 12, opposite_slots = 5;
constexpr int first_cross_edge = 4, first_slot_edge = 8, first_slot_corner = 4;

@ A {\it goal\/} leaves choices open: the cross may be on any of its |faces|,
and the pairs in any of its |slots|. A {\it target\/} is a goal with the
choices made. The {\it depth\/} of a cube is the least number of moves that
reaches one of the goal's targets. There are six faces, and six ways to choose
two slots of four, so an xxcross of any colour in any slots has 36 targets. A
|CrossSolution| is a target together with moves that reach it.

We speak of faces and not of colours, because a |Cube| has none; whoever read
the cube knows which centre is white. In our examples it is on top, so ``the white cross'' is
that of face~0.
@^goal@>@^target@>@^depth@>

@<Declare goals, targets and answers@>=
struct CrossGoal {
  int pairs = 0; /* from 0, a cross, to 4, the first two layers */
  std::vector<int> faces = {0};
  SlotSet slots = any_slots;
};
struct Target {
  int face = 0;
  SlotSet slots = 0;
};
struct CrossSolution {
  int face = 0;
  SlotSet slots = 0;
  Moves moves; /* to be made with |face| on the bottom */
};
std::string_view name_of_goal(int pairs);
std::vector<Target> targets_of(const CrossGoal &goal);

@ The five goals go by the names that cubers gave them, with an \.x for each
pair; the last, \.{f2l}, stands for ``first two layers.''

@<Name a goal@>=
std::string_view name_of_goal(int pairs) {
  static constexpr std::array<std::string_view, 5> names = {
    "cross", "xcross", "xxcross", "xxxcross", "f2l"};
  return names.at(pairs);
}

@ To list the targets we try all sixteen sets of slots on each face, and keep
those that have the right size and use no forbidden slot. The order matters, for
it breaks ties between equally short answers: faces come as the caller gave
them, and sets of slots in numerical order.

@<List the targets of a goal@>=
std::vector<Target> targets_of(const CrossGoal &goal) {
  if (goal.pairs < 0 || goal.pairs > 4 || goal.slots > any_slots)
    throw Failure(Code::usage, "a cube has four slots");
  std::vector<Target> targets;
  for (auto face = goal.faces.begin(); face != goal.faces.end(); ++face) {
    if (*face < 0 || *face > 5) throw Failure(Code::usage, "a cube has six faces");
    if (std::find(goal.faces.begin(), face, *face) != face) continue;
    for (SlotSet slots = 0; slots <= any_slots; slots++)
      if (std::popcount(slots) == goal.pairs && (slots & ~goal.slots) == 0)
        targets.push_back(Target{*face, slots});
  }
  if (goal.faces.empty()) throw Failure(Code::usage, "a cross needs a colour");
  if (targets.empty())
    throw Failure(Code::usage, std::string(name_of_goal(goal.pairs)) +
      " needs at least " + std::to_string(goal.pairs) + " of the four slots");
  return targets;
}

@* Holding the cube. People solve with the cross on the bottom, so an answer
begins with the rotation that puts it there, and its moves and slots are named
as they stand afterwards. For us that rotation is |holding(face)|, one of the 48
symmetries, and |held| gives the {\it view\/} through it, the cube as it then appears
(\web{symmetry: conjugate}).
To bring white down, for instance, we roll the cube over, keeping its front in front. Up and down
change places, and so do left and right; our example's scramble, which begins \alg{F2 D' R U2}, now seems
to have begun \alg{F2 U' L D2}. A solver that knows only the bottom cross can thus solve all six.

The same idea makes four slots into one. The symmetry |turning(k)| spins the
cube about the vertical axis until slot~$k$ is at the front right, and thereby
takes slot $k+j$ to slot~$j$, counting modulo~4.

@<Declare the ways to hold a cube@>=
std::string_view rotation_to_bottom(int face);
int holding(int face);
int turning(int slot);
Cube held(const Cube &cube, int face);

@ Cubers write \alg{x} for turning the whole cube as \alg{R} turns its face, and \alg{z} for turning it
as \alg{F} does. The roll that we just made is \alg{z2}, and \alg{x} tips the cube away from us: up goes
to the back, the front comes up, and the back goes down.

A rotation is fixed by where it sends the up and front faces, and those are the
two arguments of |symmetry_taking|. For \alg{x} they are 5 and~0, the back and the top.

@<Hold the cube@>=
std::string_view rotation_to_bottom(int face) {
  static constexpr std::array<std::string_view, 6> names = {
    "z2", "z", "x'", "", "z'", "x"};
  return names.at(face);
}
int holding(int face) {
  static const std::array<int, 6> symmetries = {
    symmetry_taking(3, 2), symmetry_taking(1, 2), symmetry_taking(2, 3),
    symmetry_taking(0, 2), symmetry_taking(4, 2), symmetry_taking(5, 0)};
  return symmetries[face];
}
int turning(int slot) {
  static const std::array<int, 4> symmetries = {
    symmetry_taking(0, 2), symmetry_taking(0, 1),
    symmetry_taking(0, 5), symmetry_taking(0, 4)};
  return symmetries[slot];
}
Cube held(const Cube &cube, int face) { return conjugate(cube, holding(face)); }

@* Judging an answer. The searches work on numbers that stand for parts of a
cube. Before an answer leaves the library it is replayed on the whole cube and
judged by the functions here, which know nothing of those numbers. Both take a
cube that is already held with its cross on the bottom.

@<Declare the judges@>=
bool reaches(const Cube &cube, SlotSet slots, int pairs);
bool overshoots(Cube cube, const Moves &moves, SlotSet slots, int pairs);

@ A piece is {\it home\/} when it is in its own place and the right way round.
The first judge asks whether the cross is home, and with it at least so many
|pairs| among the |slots|.

@<See whether a target is reached@>=
static bool edge_is_home(const Cube &cube, int edge) {
  return cube.edge[edge] == edge && cube.flip[edge] == 0;
}
static bool corner_is_home(const Cube &cube, int corner) {
  return cube.corner[corner] == corner && cube.twist[corner] == 0;
}
bool reaches(const Cube &cube, SlotSet slots, int pairs) {
  int filled = 0;
  for (int k = 0; k < 4; k++) {
    if (!edge_is_home(cube, first_cross_edge + k)) return false;
    if ((slots >> k & 1) != 0 && edge_is_home(cube, first_slot_edge + k) &&
        corner_is_home(cube, first_slot_corner + k)) filled++;
  }
  return filled >= pairs;
}

@ The second matters when the user asks for many answers, and we go on to
longer ones. Any solution followed by \alg{U} is a solution, but nobody wants
to read it. We say that a sequence {\it overshoots\/} if the goal is reached
before its end. Turns of opposite faces commute, so \alg{R U D} overshoots if
\alg{R D} is enough, although that is not a prefix of it as written.

@<See whether a solution goes on too long@>=
bool overshoots(Cube cube, const Moves &moves, SlotSet slots, int pairs) {
  for (std::size_t i = 0; i < moves.size(); i++) {
    if (reaches(cube, slots, pairs)) return true;
    if (i + 1 < moves.size() && face_of(moves[i + 1]) == opposite(face_of(moves[i])) &&
        reaches(cube * cube_of(moves[i + 1]), slots, pairs)) return true;
    cube = cube * cube_of(moves[i]);
  }
  return false;
}

@* Exercises. How many targets has an xxxcross on white or yellow? How many if the slot \.{BL} may
not be used?
\answer{There are four ways to choose three slots, and two faces, so eight. Without \.{BL} there is
one way, and two targets.}

@ The goal is the cross, and the cube was scrambled by \alg{R'}. Both \alg{R U} and \alg{U R} reach it.
Which of them overshoots?
\answer{Only \alg{R U}. In \alg{U R} the first turn is just as useless, but the cross is not home before the
end. The judge finds needless endings, not every needless move.}

@* Not printed.

@(slots.h@>=
#pragma once
#include <array>
#include <cstdint>
#include <string_view>
#include <vector>
#include "cubepos.h"
namespace cw {
@<Name the slots@>@;
@<Declare goals, targets and answers@>@;
@<Declare the ways to hold a cube@>@;
@<Declare the judges@>@;
}

@
@(slots.cpp@>=
#include "slots.h"
#include <algorithm>
#include <bit>
#include <string>
#include "failure.h"
#include "symmetry.h"
namespace cw {
@<Name a goal@>@;
@<List the targets of a goal@>@;
@<Hold the cube@>@;
@<See whether a target is reached@>@;
@<See whether a solution goes on too long@>@;
}

@ The sequence \alg{R U R'} lifts the front right pair and nothing else of the first two layers.

@(slots_test.cpp@>=
#include "slots.h"
#include <gtest/gtest.h>
#include "failure.h"
#include "symmetry.h"
using namespace cw;
static Cube after(std::string_view moves) { return cube_of(plain_moves(moves)); }
TEST(slots, holding_puts_the_face_on_the_bottom) {
  for (int face = 0; face < 6; face++)
    EXPECT_EQ(held(cube_of(make_move(face, 1)), face), after("D"));
}
TEST(slots, turning_brings_a_slot_forward) {
  const std::array<std::string_view, 4> lifts = {"R U R'", "F U F'", "L U L'", "B U B'"};
  for (int k = 0; k < 4; k++) {
    EXPECT_TRUE(reaches(after(lifts[k]), any_slots, 3));
    EXPECT_FALSE(reaches(after(lifts[k]), 1 << k, 1));
    EXPECT_EQ(conjugate(after(lifts[k]), turning(k)), after(lifts[0]));
  }
  EXPECT_FALSE(reaches(after("D"), any_slots, 0));
}

// A face named twice counts once, and a goal that no target can meet is the caller's mistake.
TEST(slots, a_goal_has_a_target_for_each_choice) {
  EXPECT_EQ(targets_of(CrossGoal{2, {0, 1, 2, 3, 4, 5}, any_slots}).size(), 36U);
  EXPECT_EQ(targets_of(CrossGoal{1, {3, 3}, opposite_slots}).size(), 2U);
  EXPECT_EQ(targets_of(CrossGoal{0, {0}, any_slots}).size(), 1U);
  EXPECT_THROW(targets_of(CrossGoal{3, {0}, adjacent_slots}), Failure);
  EXPECT_THROW(targets_of(CrossGoal{0, {}, any_slots}), Failure);
}
TEST(slots, a_needless_turn_is_seen) {
  const Cube cube = after("D' R'");
  EXPECT_FALSE(overshoots(cube, plain_moves("R D"), 0, 0));
  EXPECT_TRUE(overshoots(cube, plain_moves("R D U"), 0, 0));
  EXPECT_TRUE(overshoots(cube, plain_moves("R U D"), 0, 0));
}
