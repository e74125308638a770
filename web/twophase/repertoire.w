\chapter{repertoire}{The moves, as the search sees them}
\after{kocsymm}

@* Asking about moves. The plain solver has the rules about moves written into its loops: which there are,
which may follow which, which stay in~$H$. The tuned solver looks all that up in a |Repertoire|, where
each rule has been worked out beforehand as a set of moves. A search then applies a rule to all its moves
at once, with one ``and.''
@^repertoire@>
\begintt
const Repertoire &moves = Repertoire::get();            // the eighteen face turns
for (StrokeSet left = moves.next[run] & advised; left != 0; left &= left - 1)
  ... moves.after(coset, std::countr_zero(left)) ...
\endtt
There is a second gain. Some cube-solving robots can turn two opposite faces at once, and some have no
motor for the back. With another repertoire the same search serves them, as \web{robots} will show. Until
then we need only the face turns. But the robots have left three words in the code, and here is what they mean.
\point A {\it stroke\/} is what the search makes at one go. For us it is just a move, numbered 0 to~17. For a
robot it may be \alg{R} and~\alg{L} together.
\point A |StrokeSet| is a set of strokes, a bit for each, like the |MoveBits| of
\web{cubepos: Canonical sequences} but wider.
\point A {\it run\/} is what the search must remember of the moves behind it. For us it is just the last
move, or |no_run| at the start. (A robot that makes only quarter turns must remember that it has
made \alg{R} twice.) An array with a place for every stroke or run has |run_count| places.
@^stroke@>@^run@>

@<Name a set of strokes@>=
using StrokeSet = std::uint64_t;
constexpr StrokeSet only(Move stroke) { return StrokeSet{1} << stroke; }

@* The rules. Three of the rules depend on the run. The set |next[run]| holds the moves that keep a sequence
canonical, and |in_domino[run]| holds those of them that phase two may make.

The set |ending[run]| holds those with which phase one may end. As in \web{plaintwophase: Going on}, its
last move must not be a domino move, or the cube would have been in~$H$ a move sooner. But an ending such
as \alg{R2 L} is no better. It is the same as \alg{L R2}, so the cube would have been in~$H$ after \alg{L}
alone. We leave that out too, and in return phase two may begin with any of its moves, whatever came
before. Here are the sets for four runs; a face's letter stands for all three of its turns.
\table{#\hfil\quad&&#\hfil\quad}{
run&|next|&|in_domino|&|ending|\cr\rule
|no_run|&U R F D L B&U D \alg{R2 F2 L2 B2}&\alg{R R' F F' L L' B B'}\cr
\alg{R}&U F D L B&U D \alg{F2 L2 B2}&\alg{F F' L L' B B'}\cr
\alg{R2}&U F D L B&U D \alg{F2 L2 B2}&\alg{F F' B B'}\cr
\alg{L}&U F D B&U D \alg{F2 B2}&\alg{F F' B B'}\cr}
The endings come in pairs that differ by a half turn, as \alg{R} and~\alg{R'} do. The set |first_twins[run]|
has the first of each pair, and |to_twins| gives the half turn that makes the other. We shall want those in
\web{twophase: Premoves}.

@<Say what a search may ask@>=
StrokeSet strokes = 0; // all of them, as a set
Moves stroke_list; // and as a list
std::array<StrokeSet, run_count + 1> next = {}, in_domino = {}, ending = {}, first_twins = {}; // by run
std::array<std::array<StrokeSet, run_count>, run_count + 1> to_twins = {}; // by run and stroke
std::array<std::array<Move, run_count>, run_count + 1> joined = {}; // the run after a stroke
std::array<std::uint8_t, run_count + 1> cost = {}; // one, for a face turn
int shortest_excursion = 5; // the fewest strokes that leave $H$ and come back

@ A repertoire also makes the moves: on a whole cube, by multiplying it by one of the |packed| cubes, and on
a coset, by the tables of \web{kocsymm: CosetMoves}. And it keeps, as its |size|, the numbers by which the
search is tuned, such as the depths of the tables. Each of those is explained where it is first used. Where
there are two of a kind, the first is for the small tables and the second for the large.

Two functions, |turns_in| and |runs_in|, translate between a robot's strokes and plain moves. With face
turns you may read past them.

@<Declare a repertoire@>=
class Repertoire {
public:
  static const Repertoire &get(Metric metric = Metric::htm, int faces = 6);
  explicit Repertoire(const Proportions &row);
  const Proportions &size;
  const Kocsymm &maps;
  @<Say what a search may ask@>@;
  std::array<Packed, run_count + 1> packed;
  Coset after(Coset coset, Move stroke) const { return coset_moves.after(coset, stroke); }
  bool is_face_turns() const { return strokes == all_moves; }
  std::size_t number() const { return &size - all_proportions.data(); } // among the nine
  int length_of(const Moves &turns) const; // as this repertoire counts
  std::string text_of(const Moves &turns) const;
private:
  CosetMoves coset_moves;
};

@ The constructor must serve every robot, so it waits for \web{robots: Strokes}. For face turns, this test says
all that it does, and a solver of your own could fill its three arrays by these formulas.

@<Test the rules for face turns@>=
TEST(repertoire, face_turns_keep_their_rules) {
  const Repertoire &moves = Repertoire::get();
  EXPECT_EQ(moves.in_domino[no_run], domino_set);
  for (Move move = 0; move < move_count; move++) {
    EXPECT_EQ(moves.next[move], moves_after(move));
    EXPECT_EQ(moves.in_domino[move], moves_after(move) & domino_set);
    const MoveBits far_side = turns_of(move) == 2 ? moves_of_face(opposite(face_of(move))) : 0;
    EXPECT_EQ(moves.ending[move], moves_after(move) & ~domino_set & ~far_side);
  }
}

@* Exercises. How many canonical sequences of two moves may end phase one?
\answer{Add up the sizes of |ending| over the eighteen first moves. Each of the six turns of U and~D allows
all eight endings. A quarter turn of R or~F allows six, and its half turn four; any turn of L or~B allows
four. That makes $48+24+8+24=104$.}

@ We refuse the ending \alg{R2 L}. Why is no solution lost that has those two moves last in phase one?
\answer{The search finds it with a phase one that ends in~\alg{L}, and a phase two that begins
with~\alg{R2}. That order is not canonical, which is why phase two must start from |no_run|, and not from
the last move of phase one.}

@* Not printed.
@(repertoire.h@>=
#pragma once
#include "kocsymm.h"
#include "robots.h"
namespace cw {
@<Name a set of strokes@>@;
@<Declare a repertoire@>@;
}

@
@(repertoire_test.cpp@>=
#include <gtest/gtest.h>
#include "repertoire.h"
using namespace cw;
@<Test the rules for face turns@>@;
