\chapter{symmetry}{The forty-eight symmetries}
\after{cubepos}

@* The same problem, seen from another side. If \alg{R U} solves one cube, then \alg{F U}
solves the cube that has the same disorder a quarter turn further round, and \alg{L' U'} solves
its reflection in a mirror. These are three different positions, but they are one problem. A
solver can profit from that twice: a table need hold only one of each family of equivalent
positions, and a search that is stuck can try the same cube from another side.
\begintt
int s = symmetry_taking(0, 4);         // U stays, F goes to L
Cube other = conjugate(cube, s);       // the same disorder, turned round
Move same = conjugate(move, s);        // does to `other' what `move' does to `cube'
\endtt
\figure{1}{A cube after \alg{R}, and three of its conjugates. The centres stay where they are;
it is the disorder that is turned or reflected.}

@ A {\it symmetry\/} is a motion of space that leaves the cube's outline where it was. It can
take the top face to any of six faces, then the front to any of that face's four neighbours, and
then reflect or not: $6\cdot4\cdot2=48$ in all.

A symmetry carries pieces from place to place, as a move does, so we may write it in a product. The
{\it conjugate\/} of a position $c$ by a symmetry~$s$ is $s^{-1}cs$: undo the motion, rearrange the
pieces, and do the motion again. Say that $s$ turns the whole cube so that the right face comes to the
front. Then $s^{-1}$ takes the front face round to the right, \alg{R} turns it there, and $s$ brings it
back; so the conjugate of \alg{R} is~\alg{F}. All that matters about conjugates follows from
$$s^{-1}(ab)s=(s^{-1}as)(s^{-1}bs)$$
and from the fact that the conjugate of a move is a move. Conjugate a solution move by move and
you have a solution of the conjugate position; so {\it conjugates are equally far from solved}.

A position and its conjugates make a {\it symmetry class}. Nearly every class has 48 members. It has
fewer if the position is symmetric in itself, as the solved cube is.
@^conjugate@>@^symmetry@>@^symmetry class@>

@<Declare the symmetries@>=
inline constexpr int symmetry_count = 48;
int face_image(int face, int s); // where symmetry |s| takes a face
int symmetry_taking(int up_to, int front_to, bool mirror = false);
int compose_symmetries(int first, int then);
int inverse_symmetry(int s);
Move conjugate(Move move, int s);
Moves conjugate(const Moves &moves, int s);
Cube conjugate(const Cube &cube, int s);

@ A symmetry is determined by what it does to the faces, and everything else is derived from that.
Here is how the example begins, as it stands and under three of the symmetries that we are about to
number. Each line makes a different cube, and all four are equally hard.
\table{\hfil#\quad&#\hfil\quad&\alg{#} \dots\hfil}{
0&as it stands&F2 D' R U2 B'\cr
1&left and right exchanged&F2 D L' U2 B\cr
2&turned about the vertical&L2 D' F U2 R'\cr
16&tilted, the front on top&U2 L' F R2 D'\cr}

@* Numbering the symmetries. Four motions generate them all: the reflection that exchanges left and
right, a quarter turn about the vertical axis in the direction of~\alg{U}, a half turn about the axis
through the front, and a third of a turn about the diagonal through the corner URF, which takes U to~R,
R to~F and F to~U. Symmetry number $16d+8h+2q+m$ reflects $m$ times, then makes $q$ quarter turns, $h$
half turns and $d$ diagonal turns.
\figure{2}{The four generators.}
An |Image| lists where a motion takes the faces U, R, F, D, L and~B. The reflection, for instance,
exchanges faces 1 and~4.

@<List where each symmetry takes the faces@>=
using Image = std::array<int, 6>;
static constexpr Image image_of(int s) {
  const Image reflection = {0, 4, 2, 3, 1, 5}, quarter_turn = {0, 2, 4, 3, 5, 1};
  const Image half_turn = {3, 4, 2, 0, 1, 5}, diagonal_turn = {1, 2, 0, 4, 5, 3};
  const std::array<Image, 4> generator = {reflection, quarter_turn, half_turn, diagonal_turn};
  const std::array<int, 4> times = {s % 2, s / 2 % 4, s / 8 % 2, s / 16};
  Image image = {0, 1, 2, 3, 4, 5};
  for (int g = 0; g < 4; g++)
    for (int i = 0; i < times[g]; i++)
      for (int &face : image) face = generator[g][face];
  return image;
}

@ The compiler works out all 48. Other chapters rely on three features of this numbering. The odd
symmetries are those that reflect. Numbers 0 to~15 keep the U--D axis vertical, though they may turn
it upside down. And numbers 0, 16 and~32 bring the U--D, the F--B and the R--L axis into the vertical.

@<List where each symmetry takes the faces@>=
static constexpr std::array<Image, symmetry_count> all_images() {
  std::array<Image, symmetry_count> images = {};
  for (int s = 0; s < symmetry_count; s++) images[s] = image_of(s);
  return images;
}
static constexpr std::array<Image, symmetry_count> images = all_images();
int face_image(int face, int s) { return images[s][face]; }

@ To identify a symmetry it is enough to follow the faces U and~F, numbers 0 and~2, and to count
reflections. None of this happens in an inner loop, so we simply look through the list.

@<Find, compose and invert symmetries@>=
int symmetry_taking(int up_to, int front_to, bool mirror) {
  for (int s = mirror ? 1 : 0; s < symmetry_count; s += 2)
    if (images[s][0] == up_to && images[s][2] == front_to) return s;
  throw Failure(Code::internal, "the top and the front must be neighbours");
}
int compose_symmetries(int first, int then) {
  return symmetry_taking(images[then][images[first][0]], images[then][images[first][2]],
                         (first + then) % 2 == 1);
}
int inverse_symmetry(int s) {
  Image source = {};
  for (int face = 0; face < 6; face++) source[images[s][face]] = face;
  return symmetry_taking(source[0], source[2], s % 2 == 1);
}

@* Conjugates. The conjugate of a move turns the image of its face. In a mirror, clockwise
becomes anticlockwise.

@<Conjugate moves@>=
Move conjugate(Move move, int s) {
  Move image = make_move(images[s][face_of(move)], turns_of(move));
  return s % 2 == 1 ? inverse(image) : image;
}
Moves conjugate(const Moves &moves, int s) {
  Moves image = moves;
  for (Move &move : image) move = conjugate(move, s);
  return image;
}

@ A position could be conjugated by two multiplications, were it not for mirrors: a reflected corner
has its stickers in the wrong order, and no |Cube| can say so. We go about it directly instead. If
piece~$j$ sits at place~$p$, then in the conjugate the image of~$j$ sits at the image of~$p$.

The function |carried| tells us what a motion does to the places, by applying it to the letters of their
names; see \web{cubepos: Where the moves come from}. Like any |Cube|, its result says where each piece
comes {\it from}; we want to know where it goes {\it to}, and so keep the inverse.

@<Conjugate positions@>=
static std::array<Cube, symmetry_count> all_motions() {
  std::array<Cube, symmetry_count> motions;
  for (int s = 0; s < symmetry_count; s++) motions[s] = inverse(carried(images[s]));
  return motions;
}

@ The twists take more thought. Recall that a twist is counted from side~0 of its place, the {\it first
side}. A motion need not take first sides to first sides. Write $o_p$ for the side on which the first
side of place~$p$ lands. Side~$t$ of that place then lands on side $o_p+t$, or on $o_p-t$ in a mirror.
So if piece~$j$ has twist~$t$, its first sticker lands on side $o_p\pm t$.

That is not yet the new twist, because the piece is renamed too. A piece's stickers are numbered like
the sides of its home, so the sticker that we have followed is number~$o_j$ of the piece that $j$ has
become. The first sticker of that piece is $o_j$ sides further back, and its twist is therefore
$$o_p\pm t-o_j\pmod3.$$
For instance, the example has the piece URF at the place UFL, with twist~1. Symmetry~16 takes U to~R, R
to~F, F to~U and L to~B. It makes the place UFL into RUB, which we call UBR; there R is side~2, so
$o_p=2$. It makes the piece URF into RFU, which is URF again, with R as side~1; so $o_j=1$. The
conjugate thus has URF at the place UBR, with twist $2+1-1=2$.

In the code we negate by doubling, which is the same modulo~3. For edges the signs make no difference,
and the new flip is the exclusive-or of $o_p$, the old flip and~$o_j$.

@<Conjugate positions@>=
Cube conjugate(const Cube &cube, int s) {
  static const std::array<Cube, symmetry_count> motions = all_motions();
  const Cube &to = motions[s]; // inverted: where each place goes, and $-o_p$
  const int sign = s % 2 == 1 ? 2 : 1;
  Cube image;
  for (int p = 0; p < 8; p++) {
    int j = cube.corner[p];
    image.corner[to.corner[p]] = to.corner[j];
    image.twist[to.corner[p]] = (3 - to.twist[p] + sign * cube.twist[p] + to.twist[j]) % 3;
  }
  for (int p = 0; p < 12; p++) {
    int j = cube.edge[p];
    image.edge[to.edge[p]] = to.edge[j];
    image.flip[to.edge[p]] = to.flip[p] ^ cube.flip[p] ^ to.flip[j];
  }
  return image;
}

@* Testing. Moves and positions are conjugated by unrelated code, so their agreement is evidence
for both. The example scramble has no symmetry of its own, and so has 48 different conjugates.

@<Conjugate the example in both ways@>=
TEST(symmetry, moves_and_positions_agree) {
  const Moves example = plain_moves(example_scramble);
  std::set<std::string> distinct;
  for (int s = 0; s < symmetry_count; s++) {
    EXPECT_EQ(conjugate(cube_of(example), s), cube_of(conjugate(example, s)));
    EXPECT_EQ(face_image(0, s) % 3 == 0, s < 16);
    distinct.insert(stickers_of(conjugate(cube_of(example), s)));
  }
  EXPECT_EQ(distinct.size(), 48U);
}

@* Exercises. Into how many symmetry classes do the 18 positions at one move from solved fall? And the
243 at two moves?
\answer{Two: the twelve quarter turns, and the six half turns. At two moves there are nine. Five turn
neighbouring faces, like \alg{R U}, \alg{R U'}, \alg{R U2}, \alg{R2 U} and \alg{R2 U2}; and four turn
opposite faces, like \alg{R L}, \alg{R L'}, \alg{R L2} and \alg{R2 L2}. So the saving is 27-fold here,
and nears 48 only further out.}

@ The {\it superflip\/} has every piece at home, no twists, and all twelve edges flipped. Use the
formulas to find its conjugates. What does that save a search for its shortest solution?
\answer{With every piece at home $j=p$, so $o_p$ and $o_j$ cancel, and all 48 conjugates are the
superflip itself. Every conjugate of a solution is then a solution too. So there is a shortest one that
begins with \alg{U} or with \alg{U2}, and sixteen of the eighteen first moves need not be tried.}

@* Not printed.
@(symmetry.h@>=
#pragma once
#include "cubepos.h"
namespace cw {
@<Declare the symmetries@>@;
}
@
@(symmetry.cpp@>=
#include "symmetry.h"
#include "failure.h"
namespace cw {
@<List where each symmetry takes the faces@>@;
@<Find, compose and invert symmetries@>@;
@<Conjugate moves@>@;
@<Conjugate positions@>@;
}
@
@(symmetry_test.cpp@>=
#include <set>
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>
#include "symmetry.h"
using namespace cw;
@<Conjugate the example in both ways@>@;
TEST(symmetry, the_examples_hold) {
  const Moves example = plain_moves(example_scramble);
  EXPECT_EQ(text_of(conjugate(plain_moves("R U"), symmetry_taking(0, 4))), "F U");
  EXPECT_EQ(text_of(conjugate(plain_moves("R U"), 1)), "L' U'");
  const Moves start(example.begin(), example.begin() + 5);
  EXPECT_EQ(text_of(conjugate(start, 1)), "F2 D L' U2 B");
  EXPECT_EQ(text_of(conjugate(start, 2)), "L2 D' F U2 R'");
  EXPECT_EQ(text_of(conjugate(start, 16)), "U2 L' F R2 D'");
  EXPECT_EQ(conjugate(cube_of(example), 16).corner[3], 0);
  EXPECT_EQ(conjugate(cube_of(example), 16).twist[3], 2);
}
RC_GTEST_PROP(symmetry, conjugation_respects_the_group, (std::uint64_t seed)) {
  Random random(seed);
  Cube a = random_cube(random), b = random_cube(random);
  int s = int(random.below(48)), t = int(random.below(48));
  RC_ASSERT(conjugate(a * b, s) == conjugate(a, s) * conjugate(b, s));
  RC_ASSERT(conjugate(conjugate(a, s), t) == conjugate(a, compose_symmetries(s, t)));
  RC_ASSERT(conjugate(conjugate(a, s), inverse_symmetry(s)) == a);
}
