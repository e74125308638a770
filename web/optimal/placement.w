\chapter{placement}{A smaller group to aim at}
\after{kocsymm}

@* Purpose. To be sure that a solution is the shortest, we must search all that is shorter, and IDA* must
do that in one phase, with a lower bound on the distance to solved. We have such a bound already. The
solved cube is in the domino group~$H$, so a cube is at least as far from solved as it is from~$H$. That
is how \web{exhaust} prunes.

But the distance from~$H$ is typically 9 or~10, and a typical cube needs 18 moves. Each move that we could add
to the bound would make the search thirteen times quicker. To get a greater distance we must aim at a smaller
group, which has more cosets. This chapter numbers the cosets of three groups, each inside the one before.
\begintt
const Placements places(medium_shape);
std::uint64_t index = places.index_of(pack(cube));   // one of ten billion
\endtt
Figure~1 shows them. The first is $H$ itself. The second, which Tomas Rokicki chose for his optimal
solver \cite{Rokicki 2018}, also keeps the four top corners on top. The third also keeps each slice edge
diagonally opposite its proper partner, as FR is to~BL. The two pairs may change places.
@^Rokicki, Tomas@>
\figure{1}{What each group keeps in place. Stickers of one shade are interchangeable. The two shades of
the slice in the last may also be exchanged as wholes.}
Whichever of them is in use, we shall call it~$K$. All that the search needs of it is true of all three:
{\it $K$ is a group, and each of the sixteen symmetries that keep the vertical axis maps it to itself.}
Because it is a group, all the cubes of a coset~$Kc$ are equally far from it, and one entry of a table
serves them all. Because of the symmetries, one entry serves up to sixteen cosets.

@ Let us count the cosets. A coset of~$H$ is one of 2187 twists, one of 2048 flips, and one of the 495 ways
to choose the four places that hold the slice edges. The second group also asks which four of the eight
places hold the top corners, and there are 70 answers. The third also asks how the slice edges' four places
are divided into two pairs, and there are three ways to do that.

We call the three cases the small, the medium and the large {\it shape}. A |Shape| also has what
\web{prooftable} must know before it builds anything: a name for the file, the number of symmetry classes
that we shall presently find, and a distance called the |base|, which that chapter will explain.
\table{#\hfil\quad&&\hfil#\quad}{
shape&ways for corners&ways for edges&cosets&classes\cr\rule
small&1&495&2,217,093,120&45\cr
medium&70&495&155,196,518,400&2329\cr
large&70&1485&465,589,555,200&6861\cr}

@<Describe the three shapes@>=
struct Shape {
  std::string_view name;
  bool tops, pairs; // whether it heeds the top corners; and the pairs in the slice
  std::uint32_t classes;
  int base;
  std::uint64_t entries() const { return std::uint64_t{classes} * twist_count * flip_count; }
};
inline constexpr Shape small_shape = {"optimal-small", false, false, 45, 8};
inline constexpr Shape medium_shape = {"optimal", true, false, 2329, 9};
inline constexpr Shape large_shape = {"optimal-large", true, true, 6861, 9};

@ So a coset of~$K$ is a twist, a flip, and a {\it placement\/}: where the slice edges are, and perhaps
the top corners and the pairs. We reduce by symmetry as in
\web{kocsymm: Sixteen cosets for the price of one}, but let the placement choose the symmetry, where
there the twist did. The placements fall into {\it symmetry classes\/} of up to sixteen, and for each
placement we choose a symmetry that takes it to the least of its class. The {\it index\/} of a cube is
then the class of its placement, followed by its twist and its flip as that symmetry leaves them.

A class with fewer than sixteen members wastes room, since it gets as many entries as a full one. The more
values a coordinate has, the smaller is the share of such classes. That is why we prefer the placement:
the medium shape has 34,650 of them, against 2187 twists.

The example has twist 1461 and flip 1308. In the medium shape its corners are placed in way~38 and its slice
in way~309, so its placement is $38\cdot495+309=19{,}119$. That belongs to class~89, and the symmetry makes
the twist 261 and the flip~790. So the index is $(89\cdot2187+261)\cdot2048+790=399{,}164{,}182$.
@^placement@>

@<Declare the placements of a shape@>=
class Placements {
public:
  explicit Placements(const Shape &shape);
  struct Digits {
    std::uint16_t corners, edges, twist, flip; // the first two make the placement
  };
  unsigned twist_of(const Packed &cube) const;
  Digits digits_of(const Packed &cube) const;
  std::uint64_t index_of(Digits digits) const;
  std::uint64_t index_of(const Packed &cube) const { return index_of(digits_of(cube)); }
  struct Class {
    Cube cube; // with its least placement, and no twist or flip
    int size;
  };
  std::vector<Class> classes;
  struct Image {
    std::uint16_t way, correction;
  };
  std::vector<Cube> corner_ways, edge_ways; // a cube for each
  std::vector<std::array<std::uint8_t, 16>> corner_images; // by way and symmetry
  std::vector<std::array<Image, 16>> edge_images;
private:
  @<Keep the numberings@>@;
};

@* From a cube to its index. The search of \web{bothends} will multiply cubes by moves on the left as well
as on the right. A move table knows only about the right, so that search cannot follow a coset through
move tables. It must read each index afresh from a \web{packed} cube, and this is its inner loop.

A packed cube has a byte for each place, and every question that we ask is about one bit of every byte.
The bottom corners are pieces 4 to~7, so bit~2 of a corner says that it belongs on the bottom. The slice
edges are pieces 8 to~11, so bit~3 of an edge says that it belongs in the slice. Then bit~0 says which pair
it is in, the even one or the |odd|. Bits 4 and~5 are the orientation.

Most processors can collect the top bits of sixteen bytes in one instruction,
and on the others the multiplication of \web{kocsymm: low_bits} gathers eight at a time.

@<Take one bit from every byte@>=
inline unsigned bits_of(Bytes bytes, int bit) {
#ifdef __SSE2__
  using Words = std::uint64_t __attribute__((vector_size(16)));
  using Chars = char __attribute__((vector_size(16)));
  return __builtin_ia32_pmovmskb128(Chars(Words(bytes) << (7 - bit)));
#else
  return low_bits(word_of(bytes, 0) >> bit) | low_bits(word_of(bytes, 1) >> bit) << 8;
#endif
}

@ Such words of bits become numbers through small tables. The word that marks the bottom corners gives the
|corner_number|. The slice edges make two words, one for each pair. Two places of the twelve can be chosen
in 66 ways, so each word has a |pair_number| below~66, and the two of those give the |edge_number|. A
shape that does not heed the corners, or the pairs, simply has the same number in many entries. Last, each
placement has a |Reduction|, which says how to bring it to the least of its class.

@<Keep the numberings@>=
struct Reduction {
  std::uint32_t number : 17, correction : 11, symmetry : 4; // its class, and how to get there
};
const Kocsymm &maps = Kocsymm::get();
std::array<std::uint8_t, 256> corner_number = {};
std::array<std::uint8_t, 4096> pair_number = {};
std::array<std::array<std::uint16_t, 66>, 66> edge_number = {};
std::array<std::uint16_t, 128> ternary = {}; // binary digits, read in base 3
std::uint32_t edge_count = 0;
std::vector<Reduction> reductions;

@ A twist is 0, 1 or~2, which is its bit~4 plus twice its bit~5. So we read each of those two words of
bits in base three, and add them with the same weights.

The symmetry moves the twist and the flip just as it did in \web{kocsymm: The flip correction}. That correction
depends on where the slice edges are, so we keep it with the placement.

@<Find the index of a cube@>=
inline unsigned Placements::twist_of(const Packed &cube) const {
  return ternary[bits_of(cube.corners, 4) & 127] + 2 * ternary[bits_of(cube.corners, 5) & 127];
}
inline Placements::Digits Placements::digits_of(const Packed &cube) const {
  const unsigned slice = bits_of(cube.edges, 3) & 4095, odd = bits_of(cube.edges, 0);
  return Digits{corner_number[bits_of(cube.corners, 2) & 255],
                edge_number[pair_number[slice & ~odd]][pair_number[slice & odd]],
                std::uint16_t(twist_of(cube)), std::uint16_t(bits_of(cube.edges, 4) & 2047)};
}
inline std::uint64_t Placements::index_of(Digits digits) const {
  const Reduction way = reductions[digits.corners * edge_count + digits.edges];
  const int s = int(way.symmetry);
  const std::uint64_t row = way.number * twist_count + maps.twist_under(digits.twist, s);
  return row * flip_count + (maps.flip_under(digits.flip, s) ^ way.correction);
}

@* Numbering. The constructor lists the ways to place the corners and the edges, and sorts their
combinations into classes.

@<Make the numberings@>=
Placements::Placements(const Shape &shape) {
  @<Number the ways to place the top corners@>@;
  @<Number the ways to place the slice edges@>@;
  @<Sort the placements into classes@>@;
  for (std::size_t bits = 1; bits < ternary.size(); bits++) ternary[bits] = bits % 2 + 3 * ternary[bits / 2];
}

@ A way to place the corners is a byte with four ones, which mark the places of the |bottom| corners. We
count down from 240, which is 11110000 in binary, so that the solved cube has way~0. For each way we keep a
cube that has its corners so.

@<Number the ways to place the top corners@>=
for (unsigned bottom = 240; bottom > 0; bottom--) {
  if (std::popcount(bottom) != 4 || (!shape.tops && bottom != 240)) continue;
  corner_number[bottom] = corner_ways.size();
  Cube &cube = corner_ways.emplace_back();
  for (int i = 0, upper = 0, lower = 4; i < 8; i++) cube.corner[i] = (bottom >> i & 1) != 0 ? lower++ : upper++;
}

@ The edges are treated likewise. We try all the places for the |even| pair and for the |odd| one. Two such
choices are the same way if they fill the same four places and, should the shape care, divide them into the
same two pairs. The cube that we keep has edges 8 and~10 in the even places, 9 and~11 in the odd ones, and
the others in order.

@<Number the ways to place the slice edges@>=
std::vector<unsigned> pairs;
for (unsigned bits = 4095; bits > 0; bits--)
  if (std::popcount(bits) == 2) {
    pair_number[bits] = pairs.size();
    pairs.push_back(bits);
  }
std::map<std::pair<unsigned, unsigned>, std::size_t> known;
for (const unsigned even : pairs)
  for (const unsigned odd : pairs) {
    if ((even & odd) != 0) continue;
    const unsigned division = shape.pairs ? std::min(even, odd) : 0;
    const auto [way, fresh] = known.try_emplace({even | odd, division}, known.size());
    edge_number[pair_number[even]][pair_number[odd]] = way->second;
    if (!fresh) continue;
    Cube &cube = edge_ways.emplace_back();
    std::array<int, 3> next = {-1, 6, 7};
    for (int i = 0; i < 12; i++)
      cube.edge[i] = (even >> i & 1) != 0 ? next[1] += 2 : (odd >> i & 1) != 0 ? next[2] += 2 : ++next[0];
  }
edge_count = edge_ways.size();

@ A symmetry acts on the corners and on the edges separately, so we conjugate each of our cubes only once
for each symmetry. Our cubes have no edge flipped, so whatever flip a conjugate has is the correction.

@<Sort the placements into classes@>=
corner_images.resize(corner_ways.size());
edge_images.resize(edge_count);
for (int s = 0; s < 16; s++) {
  for (std::size_t c = 0; c < corner_ways.size(); c++)
    corner_images[c][s] = digits_of(pack(conjugate(corner_ways[c], s))).corners;
  for (std::size_t e = 0; e < edge_count; e++) {
    const Digits image = digits_of(pack(conjugate(edge_ways[e], s)));
    edge_images[e][s] = Image{image.edges, image.flip};
  }
}

@ The |best| symmetry for a placement is the one that gives the least image. If that is the identity, the
placement is the least of a new class. Otherwise we have met its class already, since we go in order.

@<Sort the placements into classes@>=
for (std::size_t c = 0; c < corner_ways.size(); c++)
  for (std::size_t e = 0; e < edge_count; e++) {
    const auto image = [&](std::uint32_t s) { return corner_images[c][s] * edge_count + edge_images[e][s].way; };
    std::uint32_t best = 0;
    for (std::uint32_t s = 1; s < 16; s++)
      if (image(s) < image(best)) best = s;
    const std::uint32_t number = best == 0 ? classes.size() : reductions[image(best)].number;
    if (best == 0) {
      classes.push_back(Class{edge_ways[e], 0});
      classes.back().cube.corner = corner_ways[c].corner;
    }
    classes[number].size++;
    reductions.push_back(Reduction{number, edge_images[e][best].correction, best});
  }

@* Exercises. The domino group has 19,508,428,800 members. How many have the other two groups?
\answer{A group's size times its number of cosets is the number of positions. So the medium group is 70 times
smaller, with 278,691,840 members, and the large shape's is three times smaller again, with 92,897,280.}

@ If every class had sixteen members, how many classes would the small and the medium shape have? How much
room do the short classes cost?
\answer{The small shape would have $495/16\approx31$ and has~45, which is 45\% more. The medium would have
$34{,}650/16\approx2166$ and has 2329, which is 7.5\% more.}

@* Not printed.
@(placement.h@>=
#pragma once
#include <vector>
#include "kocsymm.h"
namespace cw {
@<Describe the three shapes@>@;
@<Declare the placements of a shape@>@;
@<Take one bit from every byte@>@;
@<Find the index of a cube@>@;
}
@
@(placement.cpp@>=
#include "placement.h"
#include <algorithm>
#include <map>
#include "symmetry.h"
namespace cw {
@<Make the numberings@>@;
}
@ An index must name a conjugate of the cube, and a member of~$K$ on the left must never change it.
@(placement_test.cpp@>=
#include <gtest/gtest.h>
#include "placement.h"
#include "symmetry.h"
using namespace cw;
static bool is_inside(const Cube &cube, const Shape &shape) {
  bool inside = Kocsymm::get().coset_of(pack(cube)) == Coset();
  for (int i = 0; i < 4 && shape.tops; i++) inside = inside && cube.corner[i] < 4;
  return inside && (!shape.pairs || (cube.edge[8] ^ cube.edge[10]) == 2);
}
TEST(placement, an_index_names_the_coset_of_a_conjugate) {
  Random random(1);
  for (const Shape &shape : {small_shape, medium_shape, large_shape}) {
    const Placements places(shape);
    ASSERT_EQ(places.classes.size(), shape.classes);
    Cube member;
    for (int i = 0; i < 3000; i++) {
      const Cube cube = random_cube(random);
      const std::uint64_t index = places.index_of(pack(cube));
      Cube named = Kocsymm::get().cube_in(
          Coset{std::uint16_t(index / flip_count % twist_count), std::uint16_t(index % flip_count), 0});
      named.corner = places.classes.at(index / flip_count / twist_count).cube.corner;
      named.edge = places.classes.at(index / flip_count / twist_count).cube.edge;
      bool found = false;
      for (int s = 0; s < 16; s++) found = found || is_inside(conjugate(cube, s) * inverse(named), shape);
      ASSERT_TRUE(found);
      do member = member * cube_of(domino_moves[random.below(10)]);
      while (!is_inside(member, shape));
      ASSERT_EQ(places.index_of(pack(member * cube)), index);
    }
  }
}
TEST(placement, the_example_has_its_index) {
  const Placements places(medium_shape);
  const Packed example = pack(cube_of(plain_moves(example_scramble)));
  EXPECT_EQ(places.digits_of(example).corners * 495 + places.digits_of(example).edges, 19119);
  EXPECT_EQ(places.index_of(example), 399164182U);
}
