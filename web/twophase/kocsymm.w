@i prelude.w
\chapter{kocsymm}{Kociemba's coordinates, and their symmetries}

@* Two small problems for one large one. No table could hold all $4.3\times10^{19}$ positions of
the cube, and no search could visit them. In 1992 Herbert Kociemba showed how to cut the problem in
two. Let $H$ be the set of positions that can be reached with only the ten moves
$$\hbox{\alg{U}, \alg{U2}, \alg{U'}, \alg{D}, \alg{D2}, \alg{D'}, \alg{R2}, \alg{L2}, \alg{F2},
\alg{B2}.}$$
It is known as the {\it domino\/} group, after a flat puzzle that has just these moves. {\it Phase
one\/} brings the cube into~$H$, using any moves; {\it phase two\/} solves it from there, using the
ten. This chapter gives each phase a numbering of its positions, so that later chapters can keep
tables about them.
@^Kociemba, Herbert@>@^domino group@>
\begintt
const Kocsymm &maps = Kocsymm::get();
Coset coset = maps.coset_of(pack(cube));     // all that phase one needs to know
coset = maps.after(coset, move);             // three array reads
std::uint32_t index = maps.reduce(coset).index;
\endtt
\figure{1}{The two phases, for the example. In the middle the top and bottom show only white and
yellow, and the slice between them holds its own four edges.}

@ None of the ten moves twists a corner, flips an edge, or takes an edge into or out of the middle
slice. So in~$H$ all twists and flips are zero and the four slice edges are somewhere in the slice;
and it turns out that every possible position of that kind is in~$H$. Phase one can therefore forget
which piece is which. It needs only three things:
\table{#\hfil\quad&#\hfil\quad&\hfil#}{
coordinate&what it records&values\cr\rule
{\it twist}&the twist at each place; the eighth follows from the others&$3^7=2187$\cr
{\it flip}&the flip at each place; the twelfth follows from the others&$2^{11}=2048$\cr
{\it slice}&which four of the twelve places hold slice edges&${12\choose4}=495$\cr}
Together they name one of 2,217,093,120 {\it cosets}, each a set of positions that phase one
cannot tell apart. (The word is the algebraist's. The coset of a position~$c$ is the set~$Hc$ of all
products $hc$ with $h$ in~$H$; and a sequence that brings $c$ into~$H$ plainly does the same for~$hc$.)
Coset $(0,0,0)$ is $H$ itself, and the example lies in coset (1461, 1308, 309).
@^coset@>

@<Name a coset and a sym-coordinate@>=
inline constexpr int twist_count = 2187, flip_count = 2048, slice_count = 495;
struct Coset {
  std::uint16_t twist = 0, flip = 0, slice = 0;
  bool operator==(const Coset &) const = default;
};

@ All the tables of this chapter together take less than half a megabyte. They are made on first use
and never change. A |Kocsymm| holds them, and we shall fill in its members as we go. (The number of |faces| is
six, except for the robots of \web{repertoire}.)

@(kocsymm.h@>=
#pragma once
#include "packed.h"
namespace cw {
@<Name a coset and a sym-coordinate@>@;
@<Name a position of phase two@>@;
class Kocsymm {
public:
  static const Kocsymm &get(int faces = 6);
  @<Offer the coordinates of phase one@>@;
  @<Offer the coordinates of phase two@>@;
private:
  explicit Kocsymm(int faces);
  @<Keep the tables of phase one@>@;
  @<Keep the tables of phase two@>@;
};
@<Read a coset off a packed cube@>@;
@<Move a coset, and find its sym-coordinate@>@;
@<Rank the permutations of a packed cube@>@;
}

@ The constructor fills them in six steps, which we shall meet in this order. The method is always the
same: make a cube that has a given number, do something to the cube, and read off the number again.

@(kocsymm.cpp@>=
#include "kocsymm.h"
#include <algorithm>
#include "symmetry.h"
namespace cw {
@<Make a cube that lies in a given coset@>@;
@<Make a cube with given ranks@>@;
Kocsymm::Kocsymm(int faces) {
  const Shuffler shuffler;
  @<Number the ways to place the slice@>@;
  @<Tabulate the moves@>@;
  @<Tabulate the symmetries of phase one@>@;
  @<Tabulate the ranks of four pieces@>@;
  @<Pack the sixteen motions@>@;
  @<Sort the corners' permutations into classes@>@;
}
const Kocsymm &Kocsymm::get(int faces) {
  static const Kocsymm maps(6);
  if (faces == 6) return maps;
  static const Kocsymm without_back(5);
  return without_back;
}
}

@* From a cube to its coset and back. Phase one asks for three things: the coset of a cube,
some cube that lies in a given coset, and the coset to which a move leads.

@<Offer the coordinates of phase one@>=
Coset coset_of(const Packed &cube) const;
Cube cube_in(Coset coset) const;
Coset after(Coset coset, Move move) const;

@ The slice is first a word with one bit for each place, set where a slice edge sits. We number such
words in descending order, so that the home position, bits 8 to~11, is number~0.

@<Number the ways to place the slice@>=
for (int bits = 4095, slice = 0; bits > 0; bits--)
  if (std::popcount(unsigned(bits)) == 4) {
    slice_bits[slice] = bits;
    slice_of_bits[bits] = slice++;
  }

@ The flip is a binary number and the twist a ternary one, with place~0 as the lowest digit. The
example's corners have twists 0, 1, 0, 0, 0, 0, 2 and~0, so its twist is $3+2\cdot3^6=1461$.

A loop would do, but the search reads so many cosets that we work on eight bytes of a \web{packed}
cube at a time. One multiplication gathers the lowest bits of eight bytes into one byte. It adds up
copies of the word shifted by 7, 14, \dots,~56 places; the copy shifted by $56-7i$ brings bit~$8i$ to
bit $56+i$, and no two bits collide to cause a carry.

@<Read a coset off a packed cube@>=
inline unsigned low_bits(std::uint64_t bytes) {
  return (bytes & 0x0101010101010101) * 0x0102040810204080 >> 56;
}

@ An edge's flip is bit~4 of its byte, and bit~3 says that it is a slice edge. The first seven twists
are combined in pairs as $a+3b$, the pairs in fours as $a+9b$, and the two fours as $a+81b$; each
mask clears away the sums that we do not want.

@<Read a coset off a packed cube@>=
inline Coset Kocsymm::coset_of(const Packed &cube) const {
  const std::uint64_t low = word_of(cube.edges, 0), high = word_of(cube.edges, 1);
  const unsigned flips = low_bits(low >> 4) | low_bits(high >> 4) << 8;
  const unsigned in_slice = low_bits(low >> 3) | low_bits(high >> 3) << 8;
  std::uint64_t t = word_of(cube.corners, 0) >> 4 & 0x03030303030303;
  t = (t + 3 * (t >> 8)) & 0x00ff00ff00ff00ff;
  t = (t + 9 * (t >> 16)) & 0x0000ffff0000ffff;
  return Coset{std::uint16_t(t + 81 * (t >> 32)), std::uint16_t(flips & 2047),
               slice_of_bits[in_slice & 4095]};
}

@ Going back, any cube of the coset will do. We write out the digits, let the last corner and the
last edge make up the sums, and deal out the slice edges and the others in order. The cube need not
even have the right parity, since phase one never looks at it.

@<Make a cube that lies in a given coset@>=
Cube Kocsymm::cube_in(Coset coset) const {
  Cube cube;
  for (int i = 0, twist = coset.twist; i < 7; i++, twist /= 3) {
    cube.twist[i] = twist % 3;
    cube.twist[7] = (cube.twist[7] + 3 - twist % 3) % 3;
  }
  for (int i = 0; i < 11; i++) cube.flip[i] = coset.flip >> i & 1;
  cube.flip[11] = std::popcount(coset.flip) % 2;
  for (int i = 0, inner = 8, outer = 0; i < 12; i++)
    cube.edge[i] = (slice_bits[coset.slice] >> i & 1) != 0 ? inner++ : outer++;
  return cube;
}

@* Moving a coset. Look again at the product in \web{cubepos}. The twists after a move are the
twists before it, fetched from other places, plus those of the move; which piece is which does not
come into it. So the new twist depends on the old twist alone, and likewise for the other two. That
is what makes them {\it coordinates}: three small tables describe how eighteen moves act on two
billion cosets.

@<Keep the tables of phase one@>=
using MoveRow = std::array<std::uint16_t, move_count>;
std::array<std::uint16_t, slice_count> slice_bits = {};
std::array<std::uint16_t, 4096> slice_of_bits = {};
std::array<MoveRow, twist_count> twist_after = {};
std::array<MoveRow, flip_count> flip_after = {};
std::array<MoveRow, slice_count> slice_after = {};

@ Since the coordinates do not interfere, one cube can serve a row of each table. The twists are the
most numerous, so while $i$ runs through them it also runs through every flip and every slice.

@<Tabulate the moves@>=
for (std::uint16_t i = 0; i < twist_count; i++) {
  const Coset from = {i, std::uint16_t(i % flip_count), std::uint16_t(i % slice_count)};
  const Packed cube = pack(cube_in(from));
  for (Move move = 0; move < move_count; move++) {
    const Coset to = coset_of(shuffler.after(cube, move));
    twist_after[from.twist][move] = to.twist;
    flip_after[from.flip][move] = to.flip;
    slice_after[from.slice][move] = to.slice;
  }
}

@* Sixteen cosets for the price of one. The sixteen symmetries that keep the U--D axis vertical map
the ten moves to one another. So they map $H$ to itself, and a coset and its conjugates are equally
far from~$H$. A table need hold only one of them, if we can find that one quickly.

We follow Tomas Rokicki in letting the twist decide. The 2187 twists fall into 168 classes of
conjugates, and the least twist of each class is its {\it representative}. To look up a coset, take
a symmetry that carries its twist to the representative, and apply the same symmetry to its flip and
slice. The result is one of $168\cdot495\cdot2048=170{,}311{,}680$ values, a thirteenth of the
number of cosets. Kociemba calls a number that is reduced by symmetry in this way a {\it
sym-coordinate}. Symmetry~13 takes the example's twist to~1, which represents class~1, and its slice
and flip to 24 and~1844; so its sym-coordinate is number
$(1\cdot495+24)\cdot2048+1844=1{,}064{,}756$.
@^Rokicki, Tomas@>@^sym-coordinate@>
\figure{2}{From a coset to its sym-coordinate.} The 2048 sym-coordinates that differ only in their
flip lie side by side, and make a {\it row}. A |SymCoord| also remembers the symmetry that led to
it: a table will tell us which moves are good for the conjugate, and we shall have to translate them
back.

@<Name a coset and a sym-coordinate@>=
struct SymCoord {
  std::uint32_t index = 0;
  std::uint8_t symmetry = 0;
};

@ Why a thirteenth, and not a sixteenth? Some twists are symmetric in themselves; twist~0 is fixed by
all sixteen symmetries. Such a twist has a smaller class, and several {\it ways\/} to reach its
representative, which may do different things to the flip and the slice. So one coset has conjugates
in several sym-coordinates. A reader of a table may go to any of them, and takes the first way. Whoever builds
a table must fill them all.

@<Offer the coordinates of phase one@>=
SymCoord reduce(Coset coset) const { return reduce(coset, twist_reduced[coset.twist] % 16); }
SymCoord reduce(Coset coset, int s) const; // for any |s| among the |ways_to_class|
unsigned ways_to_class(int twist) const { return twist_ways[twist]; }
Coset coset_at(std::uint32_t index) const;
Coset conjugate_of(Coset coset, int s) const;
unsigned twist_under(int twist, int s) const { return twist_image[twist][s]; }
unsigned flip_under(unsigned flip, int s) const { // with the slice at home
  return flip_image[flip % 64][s] ^ flip_image[64 + flip / 64][s];
}
int class_size(int twist_class) const { return twist_class_size[twist_class]; }
std::uint32_t class_count() const { return twist_of_class.size(); }
std::uint32_t row_count() const { return class_count() * slice_count; }
std::uint32_t sym_coord_count() const { return row_count() * flip_count; }
std::vector<int> symmetries; // all sixteen, or the four that keep a missing back face in its place

@ There is one complication. Flips are measured from the F and~B faces, and a quarter turn about the
vertical axis does not respect that: it changes the flip of an edge that is a slice edge in an outer
place, or an outer edge in the slice. So the conjugate's flip is the flips moved to their new
places, plus a correction that depends on the slice alone. We store the correction beside the
conjugate slice, in the bits where the flip will go, and one exclusive-or applies it. Each table of images
is indexed by a coordinate and then by a symmetry.

Moving bits about commutes with exclusive-or, so the image of a flip is that of its low bits combined with that
of its high bits. Two tables of a few lines then replace one of 2048, and stay in the fastest cache.

@<Keep the tables of phase one@>=
std::array<std::array<std::uint16_t, 16>, twist_count> twist_image = {};
std::array<std::array<std::uint16_t, 16>, 64 + 32> flip_image = {}; // of the low six bits, then the high five
std::array<std::array<std::uint32_t, 16>, slice_count> slice_image = {}; // $2048\,$slice + correction
std::array<std::uint16_t, twist_count> twist_reduced = {}; // $16\,$class + symmetry
std::array<std::uint16_t, twist_count> twist_ways = {}; // a bit for each symmetry that would do
std::vector<std::uint16_t> twist_of_class, twist_class_size;

@ This is the arithmetic of the solver's inner loop: seven reads from tables that stay in the processor's
cache. (The search makes its moves with a more compact copy of the first three, in \web{repertoire}.)

@<Move a coset, and find its sym-coordinate@>=
inline Coset Kocsymm::after(Coset coset, Move move) const {
  return Coset{twist_after[coset.twist][move], flip_after[coset.flip][move],
               slice_after[coset.slice][move]};
}
inline SymCoord Kocsymm::reduce(Coset coset, int s) const {
  const std::uint32_t rest = slice_image[coset.slice][s] ^ flip_under(coset.flip, s);
  return SymCoord{twist_reduced[coset.twist] / 16U * (slice_count * flip_count) + rest, std::uint8_t(s)};
}

@ Builders of tables also need the coset that a sym-coordinate stands for, and its conjugates.

@<Move a coset, and find its sym-coordinate@>=
inline Coset Kocsymm::coset_at(std::uint32_t index) const {
  const std::uint32_t row = index / flip_count;
  return Coset{twist_of_class[row / slice_count], std::uint16_t(index % flip_count),
               std::uint16_t(row % slice_count)};
}
inline Coset Kocsymm::conjugate_of(Coset coset, int s) const {
  const std::uint32_t rest = slice_image[coset.slice][s] ^ flip_under(coset.flip, s);
  return Coset{twist_image[coset.twist][s], std::uint16_t(rest % flip_count),
               std::uint16_t(rest / flip_count)};
}

@ The images come from conjugating real cubes. With the slice at home the correction is zero, so such
a cube gives the pure image of a flip; and with no flips there is nothing but the correction.

@<Tabulate the symmetries of phase one@>=
for (int s = 0; s < 16; s++)
  if (faces == 6 || face_image(5, s) == 5) symmetries.push_back(s);
for (std::uint16_t i = 0; i < twist_count; i++) {
  const Cube turned = cube_in(Coset{i, std::uint16_t(i < 64 ? i : i % 32 * 64), 0});
  for (int s = 0; s < 16; s++) {
    const Coset image = coset_of(pack(conjugate(turned, s)));
    twist_image[i][s] = image.twist;
    if (i < flip_image.size()) flip_image[i][s] = image.flip;
    if (i >= slice_count) continue;
    const Coset moved = coset_of(pack(conjugate(cube_in(Coset{0, 0, i}), s)));
    slice_image[i][s] = moved.slice * flip_count + moved.flip;
  }
  @<Put twist |i| into its class@>@;
}

@ The |best| symmetry is the first that makes the twist least. Going through the twists in order, we meet
each class first at its representative, for which the identity is best. Any other twist copies the class of
its representative, and adds the symmetry.

@<Put twist |i| into its class@>=
int best = 0;
for (const int s : symmetries)
  if (twist_image[i][s] < twist_image[i][best]) best = s;
for (const int s : symmetries) twist_ways[i] |= (twist_image[i][s] == twist_image[i][best]) << s;
twist_reduced[i] = best == 0 ? 16 * class_count() : twist_reduced[twist_image[i][best]] + best;
if (best == 0) twist_of_class.push_back(i);
twist_class_size.resize(class_count());
twist_class_size[twist_reduced[i] / 16]++;

@* The coordinates of phase two. Inside $H$ only the order of the pieces is left: that of the eight
corners, of the eight edges on top and bottom, and of the four in the slice. Half of the combinations
have the wrong parity, so $H$ has $8!\cdot8!\cdot4!/2=19{,}508{,}428{,}800$ members. Here are
the ten moves that shuffle them, as a list and as a mask.

@<Name a position of phase two@>=
inline constexpr std::array<Move, 10> domino_moves = {0, 1, 2, 4, 7, 9, 10, 11, 13, 16};
inline constexpr MoveMask half_turns = 0222222; // one octal digit for each face
inline constexpr MoveMask domino_mask = moves_of_face(0) | moves_of_face(3) | half_turns;

@ We number a permutation by its {\it rank\/} in dictionary order, from 0 for the pieces in order to
$8!-1$ for the pieces reversed.

The sixteen symmetries help here too, and this time the corners decide: their 40,320 permutations
fall into 2768 classes. A position's |Ranks| are the class of its corners, and the ranks of its eight
outer edges and its four slice edges after the symmetry that carries the corners to their
representative. The three fit into one |number| of 32 bits. The example, where Figure~1 shows it
in~$H$, has the ranks (1889, 21921, 21).
@^rank@>

@<Name a position of phase two@>=
inline constexpr int order_count = 40320, corner_class_count = 2768;
struct Ranks {
  std::uint32_t corner_class = 0, edges = 0, slice = 0;
  std::uint32_t number() const { return (corner_class * order_count + edges) * 24 + slice; }
  static Ranks of(std::uint32_t number) {
    return Ranks{number / 24 / order_count, number / 24 % order_count, number % 24};
  }
  bool operator==(const Ranks &) const = default;
};

@ Phase two has no move tables. They would take megabytes, and be slower to read than a packed cube
is to turn and to rank afresh. All these functions are for cubes in~$H$ only. Ranking has two halves:
to find the |class_of| the corners, and then, given what was |found|, to rank the edges.

As with the twists, a representative may be symmetric in itself. Its |self_symmetries| are a mask of
those that fix it. Any of them may be applied afterwards, as |then|, and gives other ranks for what is
the same problem.

@<Offer the coordinates of phase two@>=
Ranks ranks_of(const Packed &cube, const Shuffler &shuffler, int then = 0) const {
  return ranks_given(class_of(cube), cube, shuffler, then);
}
std::uint32_t class_of(const Packed &cube) const { return corner_classes[rank_of(word_of(cube.corners, 0))]; }
Ranks ranks_given(std::uint32_t found, const Packed &cube, const Shuffler &shuffler, int then = 0) const;
Packed cube_with(Ranks ranks) const;
unsigned self_symmetries(std::uint32_t corner_class) const { return stabiliser[corner_class]; }

@ To find a rank, write under each piece how many smaller ones come after it. With $k$ places to its
right, each of those smaller pieces could have stood here and begun $k!$ earlier permutations. So the
counts are the digits of the rank in the {\it factorial system}. For the corners of the example in~$H$:
\table{\hfil#\quad&&\hbox to2.4em{\hss#}}{
piece&2&3&1&5&7&4&0&6\cr
digit&2&2&1&2&3&1&0&0\cr
worth&7!&6!&5!&4!&3!&2!&1!&0!\cr}
The last four digits depend only on the last four pieces, the {\it tail}. The first four depend only
on the first four, the {\it head}, since the smaller pieces that come later are those that have not
come yet. Four pieces make twelve bits, so two tables of 4096 entries do the work.
@^factorial system@>

@<Keep the tables of phase two@>=
std::uint32_t rank_of(std::uint64_t pieces) const;
std::array<std::uint16_t, 4096> rank_of_head = {};
std::array<std::uint8_t, 4096> rank_of_tail = {};

@ Each group of twelve bits is ranked both ways, as a head and as a tail, by Horner's rule. Groups in
which a piece is repeated get nonsense, but are never looked up.

@<Tabulate the ranks of four pieces@>=
for (int four = 0; four < 4096; four++) {
  int head = 0, tail = 0;
  for (int i = 0; i < 4; i++) {
    const int piece = four >> (3 * i) & 7;
    int earlier = 0, later = 0;
    for (int j = 0; j < 4; j++)
      if ((four >> (3 * j) & 7) < piece) (j < i ? earlier : later)++;
    head = head * (8 - i) + piece - earlier;
    tail = tail * (4 - i) + later;
  }
  rank_of_head[four] = 24 * head;
  rank_of_tail[four] = tail;
}

@ In a packed cube the eight pieces lie in eight bytes. Two shifts close the gaps, first within pairs
and then within fours, and leave the head in the low half of the word and the tail in the high half.

@<Rank the permutations of a packed cube@>=
inline std::uint64_t squeezed(std::uint64_t pieces) {
  pieces &= 0x0707070707070707;
  pieces = (pieces | pieces >> 5) & 0x003f003f003f003f;
  return (pieces | pieces >> 10) & 0x00000fff00000fff;
}
inline std::uint32_t Kocsymm::rank_of(std::uint64_t pieces) const {
  const std::uint64_t halves = squeezed(pieces);
  return rank_of_head[halves & 4095] + rank_of_tail[halves >> 32];
}

@ To undo a rank, we work from the last place to the first. Each digit is taken as a piece, and
those already placed that are as large or larger move up by one to make room for it.

@<Make a cube with given ranks@>=
static void arrange(Bytes &pieces, int first, int count, std::uint32_t rank) {
  for (int i = first + count - 1, base = 1; i >= first; i--, rank /= base++) {
    pieces[i] = std::int8_t(first + rank % base);
    for (int j = i + 1; j < first + count; j++) pieces[j] += pieces[j] >= pieces[i];
  }
}
Packed Kocsymm::cube_with(Ranks ranks) const {
  Packed cube;
  arrange(cube.corners, 0, 8, corners_of_class[ranks.corner_class]);
  arrange(cube.edges, 0, 8, ranks.edges);
  arrange(cube.edges, 8, 4, ranks.slice);
  return cube;
}

@* Classes of corners. One lookup by the corners' rank gives their class, and the symmetry that
carries them to its representative. To apply that symmetry quickly we keep each of the sixteen as a
packed cube, together with its inverse.

@<Keep the tables of phase two@>=
std::array<std::uint16_t, order_count> corner_classes = {}; // $16\,$class + symmetry
std::array<std::uint16_t, corner_class_count> corners_of_class = {};
std::array<std::uint16_t, corner_class_count> stabiliser = {}; // the symmetries that fix these
std::array<Packed, 16> motion, motion_undone;
Bytes conjugate_pieces(Bytes pieces, bool corners, int s, const Shuffler &shuffler) const;

@ A conjugate is $s^{-1}cs$, and with no orientations to add it is two bare shuffles. Only the edges
need them, since we know what will become of the corners. The four slice edges are ranked as a tail.

@<Rank the permutations of a packed cube@>=
inline Bytes Kocsymm::conjugate_pieces(Bytes pieces, bool corners, int s,
                                       const Shuffler &shuffler) const {
  const Packed &a = motion_undone[s], &b = motion[s];
  return shuffler.shuffle(shuffler.shuffle(corners ? a.corners : a.edges, pieces),
                          corners ? b.corners : b.edges);
}
inline Ranks Kocsymm::ranks_given(std::uint32_t found, const Packed &cube, const Shuffler &shuffler,
                                  int then) const {
  Bytes edges = conjugate_pieces(cube.edges, false, int(found & 15), shuffler);
  if (then != 0) edges = conjugate_pieces(edges, false, then, shuffler);
  return Ranks{found >> 4, rank_of(word_of(edges, 0)),
               rank_of_tail[squeezed(word_of(edges, 1)) & 4095]};
}

@ Inside $H$ all orientations are zero, before a symmetry and after it. So we may erase those of the
motions, and then even a mirror is an ordinary rearrangement.

@<Pack the sixteen motions@>=
for (int s = 0; s < 16; s++) {
  std::array<int, 6> image = {};
  for (int face = 0; face < 6; face++) image[face] = face_image(face, s);
  Cube moved = carried(image);
  moved.twist = {};
  moved.flip = {};
  motion[s] = pack(moved);
  motion_undone[s] = pack(inverse(moved));
}

@ A permutation that no earlier class has claimed is the representative of a new one, and claims
its conjugates, telling each the way back. We count the symmetries down, so that a representative
keeps the identity for itself.

@<Sort the corners' permutations into classes@>=
for (int rank = 0, classes = 0; rank < order_count; rank++) {
  if (corner_classes[rank] != 0) continue;
  corners_of_class[classes] = rank;
  const Bytes corners = cube_with(Ranks{std::uint32_t(classes), 0, 0}).corners;
  for (int s = 15; s >= 0; s--) {
    const int image = int(rank_of(word_of(conjugate_pieces(corners, true, s, shuffler), 0)));
    corner_classes[image] = 16 * classes + inverse_symmetry(s);
    if (image == rank) stabiliser[classes] |= 1 << s;
  }
  classes++;
}

@* Testing. The tables must agree with whole cubes, which know nothing of coordinates.

@(kocsymm_test.cpp@>=
#include <gtest/gtest.h>
#include "kocsymm.h"
#include "symmetry.h"
using namespace cw;
TEST(kocsymm, cosets_follow_whole_cubes) {
  const Kocsymm &maps = Kocsymm::get();
  Random random(1);
  for (int i = 0; i < 10000; i++) {
    const Cube cube = random_cube(random);
    const Coset coset = maps.coset_of(pack(cube));
    const SymCoord coord = maps.reduce(coset);
    ASSERT_EQ(maps.coset_of(pack(maps.cube_in(coset))), coset);
    ASSERT_EQ(maps.after(coset, i % 18), maps.coset_of(pack(cube * cube_of(Move(i % 18)))));
    ASSERT_EQ(maps.conjugate_of(coset, i % 16), maps.coset_of(pack(conjugate(cube, i % 16))));
    ASSERT_LT(coord.index, maps.sym_coord_count());
    ASSERT_EQ(maps.coset_at(coord.index), maps.conjugate_of(coset, coord.symmetry));
  }
}
@<Test what the chapter says about the example@>@;
@<Test the classes and the ranks@>@;

@ The ten moves that bring the example into~$H$ are those that \web{phase1prune} will find.

@<Test what the chapter says about the example@>=
TEST(kocsymm, the_example_has_the_numbers_shown) {
  const Kocsymm &maps = Kocsymm::get();
  const Cube example = cube_of(plain_moves(example_scramble));
  const Coset coset = maps.coset_of(pack(example));
  EXPECT_EQ(coset, (Coset{1461, 1308, 309}));
  EXPECT_EQ(maps.reduce(coset).symmetry, 13);
  EXPECT_EQ(maps.reduce(coset).index, 1064756U);
  const Cube halfway = example * cube_of(plain_moves("U B2 U' R B' R' B2 R' D B"));
  EXPECT_EQ(maps.coset_of(pack(halfway)), Coset());
  EXPECT_EQ(halfway.corner, (std::array<std::uint8_t, 8>{2, 3, 1, 5, 7, 4, 0, 6}));
  EXPECT_EQ(maps.ranks_of(pack(halfway), Shuffler()), (Ranks{1889, 21921, 21}));
}

@ The classes must account for every twist and every permutation. The ten moves must be just those
that stay in~$H$; and a position's ranks must describe one of its conjugates.

@<Test the classes and the ranks@>=
TEST(kocsymm, classes_cover_everything) {
  const Kocsymm &maps = Kocsymm::get();
  int twists = 0, orders = 0;
  for (int c = 0; c < 168; c++) twists += maps.class_size(c);
  EXPECT_EQ(maps.class_count(), 168U);
  EXPECT_EQ(Kocsymm::get(5).class_count(), 594U);
  for (int c = 0; c < corner_class_count; c++) orders += 16 / std::popcount(maps.self_symmetries(c));
  EXPECT_EQ(twists, twist_count);
  EXPECT_EQ(orders, order_count);
  for (Move move = 0; move < move_count; move++)
    EXPECT_EQ(maps.after(Coset(), move) == Coset(), (domino_mask >> move & 1) == 1);
}
TEST(kocsymm, ranks_describe_a_conjugate) {
  const Kocsymm &maps = Kocsymm::get();
  const Shuffler fast, slow(false);
  Random random(2);
  Cube cube;
  for (int i = 0; i < 5000; i++) {
    cube = cube * cube_of(domino_moves[random.below(10)]);
    const Ranks ranks = maps.ranks_of(pack(cube), fast);
    ASSERT_EQ(ranks, maps.ranks_of(pack(cube), slow));
    bool found = false;
    for (int s = 0; s < 16; s++)
      found |= is_solved(fast.product(maps.cube_with(ranks), pack(inverse(conjugate(cube, s)))));
    ASSERT_TRUE(found);
  }
}

@* Timing. This is the arithmetic that a search pays for each position, before it reads any large table.

@(kocsymm_bench.cpp@>=
#include <benchmark/benchmark.h>
#include "kocsymm.h"
using namespace cw;
static void reduce_all_neighbours(benchmark::State &state) {
  const Kocsymm &maps = Kocsymm::get();
  Random random(1);
  Coset coset;
  while (state.KeepRunningBatch(move_count)) {
    for (Move move = 0; move < move_count; move++)
      benchmark::DoNotOptimize(maps.reduce(maps.after(coset, move)));
    coset = maps.after(coset, random.below(move_count));
  }
}
BENCHMARK(reduce_all_neighbours);

@* Index.
