\chapter{crosscoord}{Numbering the crosses}
\after{plaincross}

@* Purpose. The plain search of \web{plaincross} is slow because its bounds are
weak, and they are weak because each knows only four pieces. A table for six,
the cross and a pair, would be far stronger. Indexed as before it would have
$24^6=191$ million entries, most of them for states with two pieces in one
place, and we should need one for each of four slots. This chapter numbers the
states without gaps, and makes a move table for them. It also turns the cube so that any slot of any
colour becomes the front right one, and one table will do:
\begintt
const Tracker &tracker = Tracker::get();
XCross xcross = tracker.xcross_of(pieces_of(cube), face, slot);
xcross = tracker.after(xcross, slot, move);
\endtt

@ As before, a piece is at one of 24 {\it spots\/}: twice its place plus its
flip for an edge, three times its place plus its twist for a corner. Where a
move takes a piece depends on its spot alone, not on which piece it is nor on
where the others are. That is why we may follow a few and forget the rest. So
where a |Cube| lists the piece in each place, |Pieces| lists the spot of each
piece.

@<Say where the pieces are@>=
using Spot = std::uint8_t;
struct Pieces {
  std::array<Spot, 12> edge;
  std::array<Spot, 8> corner;
};
struct Pair {
  Spot edge, corner;
};
Pieces pieces_of(const Cube &cube);
constexpr Pair home_pair(int slot) {
  return Pair{static_cast<Spot>(2 * (first_slot_edge + slot)),
              static_cast<Spot>(3 * (first_slot_corner + slot))};
}

@ One list is the inverse of the other.

@<Find the spot of each piece@>=
Pieces pieces_of(const Cube &cube) {
  Pieces pieces{};
  for (int place = 0; place < 12; place++)
    pieces.edge[cube.edge[place]] = static_cast<Spot>(2 * place + cube.flip[place]);
  for (int place = 0; place < 8; place++)
    pieces.corner[cube.corner[place]] = static_cast<Spot>(3 * place + cube.twist[place]);
  return pieces;
}

@* The cross. The four edges of a cross have $12\cdot11\cdot10\cdot9=11{,}880$
{\it placements}, and each placement has 16 ways to be flipped: 190,080 states.
A placement says where each of the four is, but not which way round. Beside its number we keep four bits
of flip: bit~$k$ is for edge~$k$ of the cross, {\it wherever that edge may be}. All our tables of crosses
rest on the following fact. Whether a move flips an edge depends only on the edge's place,
not on how it is flipped already. So the placement alone decides which of the
four bits change, and

{\narrower\smallskip\noindent\it a move takes all 16 states of one placement to
the 16 states of another, and changes their flips by an exclusive or with one
constant.\smallskip}

\noindent Hold our example with white on the bottom, as we always shall for its white cross. Edge~1 of
that cross is the only one in the front face. So \alg{F}, which flips the edges that it moves, has the
constant 0010 for that placement: it changes the flips 1101 to 1111, and would change 0000 to 0010. The
move table therefore needs a row for each placement, not for each state. It takes 855 kilobytes in place
of 14 megabytes, and stays in the processor's cache.

A |Cross| holds the placement and the flips in one 32-bit word. That leaves room for twelve more bits,
which say what places are |occupied|.
@^placement@>
\figure{1}{A cross in 30 bits. The values are those of the white cross of our
example.}

@<Pack a cross into a word@>=
using Cross = std::uint32_t;
constexpr int placement_count = 11880;
constexpr int flips_of(Cross cross) { return static_cast<int>(cross & 15); }
constexpr int placement_of(Cross cross) { return static_cast<int>(cross >> 4 & 16383); }
constexpr unsigned occupied(Cross cross) { return cross >> 18; }
Cross cross_at(const std::array<Spot, 4> &spots);
std::array<Spot, 4> spots_of(Cross cross);

@ A placement is numbered like a word in a dictionary. The first edge has 12 places to choose from. The
second has 11, and its {\it rank\/} is the number of free places below its own; and so on. The ranks are
the digits of a number in which each digit has its own base, 12, 11, 10 or~9, as hours, minutes and
seconds have theirs. The edges of our example's white cross are in places 10, 5, 11 and~4. The third has
only nine free places below it, so the ranks are 10, 5, 9 and~4, and the placement is
$$((10\cdot11+5)\cdot10+9)\cdot9+4=10{,}435.$$
\figure{2}{Ranking the example's cross. Each edge counts the places to its left
that no earlier edge has taken.}

@<Number the placements@>=
Cross cross_at(const std::array<Spot, 4> &spots) {
  unsigned taken = 0, placement = 0, flips = 0;
  for (int k = 0; k < 4; k++) {
    const unsigned place = spots[k] / 2, below = (1U << place) - 1;
    placement = placement * (12 - k) + place - std::popcount(taken & below);
    taken |= 1U << place;
    flips |= (spots[k] & 1U) << k;
  }
  return taken << 18 | placement << 4 | flips;
}

@ Going back, we peel off the digits and count along the free places. (The statement
|rest &= rest - 1| clears the lowest bit of a set, and |countr_zero| finds the
lowest that remains.) Only the low 18 bits are read,
so any number below 190,080 will do as an argument.

@<Number the placements@>=
std::array<Spot, 4> spots_of(Cross cross) {
  const int number = placement_of(cross);
  const std::array<int, 4> ranks = {number / 990, number / 90 % 11, number / 9 % 10, number % 9};
  std::array<Spot, 4> spots{};
  unsigned vacant = 4095;
  for (int k = 0; k < 4; k++) {
    unsigned rest = vacant;
    for (int i = 0; i < ranks[k]; i++) rest &= rest - 1;
    const int place = std::countr_zero(rest);
    vacant -= 1U << place;
    spots[k] = static_cast<Spot>(2 * place + (flips_of(cross) >> k & 1));
  }
  return spots;
}

@* One table for every slot. Turn the cube until a given colour is on the bottom and a given slot is
at the front right. In that view of the cube, note where the cross and the front right pair are. Those six
pieces are the {\it xcross\/} of that colour and slot, and an |XCross| holds their spots. A symmetry takes
solutions to solutions of the same length, so the turning has not changed how far they are from home: one
table serves six colours and four slots.
@^xcross@>

A search for several pairs keeps an xcross for each. They watch the same moves from different sides, so
that what is \alg{F} to the cuber is \alg{R} to the xcross of her front left slot. The |Tracker| holds the
tables that all this takes. Its |xcross_of| finds an xcross in a cube, and its |after| translates a move
for an xcross and makes it.
\figure{3}{One cube and one move, \alg{F}, as the xcrosses of the four slots see them from above.}

@<Declare the tracker@>=
struct XCross {
  Cross cross;
  Pair pair;
};
class Tracker {
public:
  static const Tracker &get();
  XCross xcross_of(const Pieces &pieces, int face, int slot) const;
  Cross cross_seen(const Pieces &pieces, int symmetry) const;
  Pair pair_seen(Pair pair, int slot, int symmetry) const;
  int edge_name(int edge, int symmetry) const;
  XCross after(XCross xcross, int slot, Move move) const {
    const Move seen = slot_moves[slot][move];
    return XCross{after(xcross.cross, seen), after(xcross.pair, seen)};
  }
  @<Move and rank by table@>@;
private:
  Tracker();
  @<Hold the tracker's tables@>@;
};

@ These routines are the heart of every search. A row of |cross_moves| tells
what becomes of the unflipped state of a placement, and so its flips are the constant of the move.
An exclusive or with the flips that we really have gives the answer for any of the sixteen.

An edge that is not part of the cross has eight places left, or 16 spots; |edge_rank| numbers them
without gaps, by subtracting two for each |taken| place below the edge's own. The example's front right
edge is at spot~12, in place~6. The cross has places 4 and~5, so its rank is~8. (We count the places
with a table, |ones|, because not every processor that we serve has an instruction for that.)

@<Move and rank by table@>=
Cross after(Cross cross, Move move) const {
  return cross_moves[placement_of(cross) * move_count + move] ^ (cross & 15);
}
Pair after(Pair pair, Move move) const {
  return Pair{edge_moves[move][pair.edge], corner_moves[move][pair.corner]};
}
int edge_rank(unsigned taken, Spot edge) const {
  return edge - 2 * ones[taken & ((1U << edge / 2) - 1)];
}
Cross unflipped(int placement) const { return placements[placement]; }
static Cross home_cross() { return cross_at({8, 10, 12, 14}); }
static std::vector<Spot> free_spots(unsigned taken);

@* Filling the tracker's tables. A symmetry does two things to a piece: it moves it, and it renames it. If we
spin the cube so that the front comes to the right, the edge that belongs at the
bottom front is henceforth the one that belongs at the bottom right. An |Image|
records both, for the edges or for the corners. The tracker has two for each symmetry; the rest of its tables
are for moves.

@<Hold the tracker's tables@>=
using SpotMap = std::array<Spot, 24>;
struct Image {
  std::array<std::uint8_t, 12> name, source; /* a piece's new name, and the inverse */
  std::array<SpotMap, 12> spot; /* by the piece's old name and old spot */
};
std::array<Image, 48> edge_images{}, corner_images{};
std::array<SpotMap, move_count> edge_moves{}, corner_moves{};
std::array<std::array<Move, move_count>, 4> slot_moves{};
std::array<std::uint8_t, 2048> ones{};
std::vector<Cross> placements, cross_moves;

@ There is one tracker, made on first use and never changed. Its constructor
fills the tables from the simplest up: moves of one piece, moves of a cross, and
then the symmetries.

@<Make the tracker@>=
Tracker::Tracker() {
  @<Learn what the moves do to spots@>@;
  @<Learn what the moves do to crosses@>@;
  for (int s = 0; s < 48; s++) @<Learn what symmetry |s| does to pieces@>@;
}
const Tracker &Tracker::get() {
  static const Tracker tracker;
  return tracker;
}

@ We write no geometry here; \web{cubepos: Products} and \web{symmetry: Conjugates} have done that, and
we learn from them by experiment, on 24 cubes made for the purpose. Specimen~$n$ has every edge moved
along by $\lfloor n/2\rfloor$ places, with flip $n\bmod2$, and every corner by $\lfloor n/3\rfloor$,
with twist $n\bmod3$. Most specimens cannot be solved, but among the 24 of them every piece visits every
spot.

@<Make cubes that show every piece at every spot@>=
static Cube specimen(int n) {
  Cube cube;
  for (std::uint8_t piece = 0; piece < 12; piece++) {
    cube.edge[(piece + n / 2) % 12] = piece;
    cube.corner[(piece + n / 3) % 8] = piece % 8;
  }
  cube.flip.fill(n % 2);
  cube.twist.fill(n % 3);
  return cube;
}

@ Piece~0 of specimen~$n$ is at spot~$n$, so we need only watch where it goes.
While we are here we note how each slot's xcross sees each move, and fill the
table for counting bits.

@<Learn what the moves do to spots@>=
for (Move move = 0; move < move_count; move++) {
  for (int n = 0; n < 24; n++) {
    const Pieces moved = pieces_of(specimen(n) * cube_of(move));
    edge_moves[move][n] = moved.edge[0];
    corner_moves[move][n] = moved.corner[0];
  }
  for (int slot = 0; slot < 4; slot++) slot_moves[slot][move] = conjugate(move, turning(slot));
}
for (unsigned bits = 0; bits < ones.size(); bits++) ones[bits] = std::popcount(bits);

@ A cross moves as its four edges do. We unpack the unflipped state of each
placement, move its edges, and pack them again. Any flips in the result were
made by the move, so they are the constant for the exclusive or.

@<Learn what the moves do to crosses@>=
cross_moves.reserve(std::size_t{placement_count} * move_count);
for (int placement = 0; placement < placement_count; placement++) {
  const std::array<Spot, 4> at = spots_of(placement << 4);
  placements.push_back(cross_at(at));
  for (const SpotMap &to : edge_moves)
    cross_moves.push_back(cross_at({to[at[0]], to[at[1]], to[at[2]], to[at[3]]}));
}

@ To learn a piece's new name we mark it, by flipping or twisting it in a
solved cube, and look for the mark after the symmetry. Then the specimens tell
the rest.

@<Learn what symmetry |s| does to pieces@>= {
  Image &edges = edge_images[s], &corners = corner_images[s];
  for (std::uint8_t piece = 0; piece < 12; piece++) {
    Cube marked;
    marked.flip[piece] = marked.twist[piece % 8] = 1;
    marked = conjugate(marked, s);
    for (std::uint8_t name = 0; name < 12; name++) {
      if (marked.flip[name] != 0) edges.name[piece] = name;
      if (marked.twist[name % 8] != 0) corners.name[piece] = name % 8;
    }
    edges.source[edges.name[piece]] = piece;
    corners.source[corners.name[piece]] = piece % 8;
  }
  for (int n = 0; n < 24; n++) {
    const Pieces from = pieces_of(specimen(n)), to = pieces_of(conjugate(specimen(n), s));
    for (int piece = 0; piece < 12; piece++) {
      edges.spot[piece][from.edge[piece]] = to.edge[edges.name[piece]];
      corners.spot[piece][from.corner[piece % 8]] = to.corner[corners.name[piece]];
    }
  }
}

@ To find an xcross we ask which six pieces will bear the names of the cross and of the front
right pair, and then where the symmetry puts them. There is no need to turn
the other fourteen.

@<Look through a symmetry@>=
Cross Tracker::cross_seen(const Pieces &pieces, int symmetry) const {
  const Image &edges = edge_images[symmetry];
  std::array<Spot, 4> spots{};
  for (int k = 0; k < 4; k++) {
    const int piece = edges.source[first_cross_edge + k];
    spots[k] = edges.spot[piece][pieces.edge[piece]];
  }
  return cross_at(spots);
}
XCross Tracker::xcross_of(const Pieces &pieces, int face, int slot) const {
  const int s = compose_symmetries(holding(face), turning(slot));
  const Image &edges = edge_images[s], &corners = corner_images[s];
  const int e = edges.source[first_slot_edge], c = corners.source[first_slot_corner];
  const Pair pair{edges.spot[e][pieces.edge[e]], corners.spot[c][pieces.corner[c]]};
  return XCross{cross_seen(pieces, s), pair};
}

@ Two smaller questions will be asked by \web{complete: Reducing by symmetry}, about symmetries that
keep the bottom where it is. Where does a symmetry put the pair that belongs in
a given |slot|, whichever slot it belongs in afterwards? And what does it call a
given edge?

@<Look through a symmetry@>=
Pair Tracker::pair_seen(Pair pair, int slot, int symmetry) const {
  return Pair{edge_images[symmetry].spot[first_slot_edge + slot][pair.edge],
              corner_images[symmetry].spot[first_slot_corner + slot][pair.corner]};
}
int Tracker::edge_name(int edge, int symmetry) const { return edge_images[symmetry].name[edge]; }

@ The builders of tables need the inverse of |edge_rank|: the spots whose places
are not |taken|, in rising order.

@<List the spots that are free@>=
std::vector<Spot> Tracker::free_spots(unsigned taken) {
  std::vector<Spot> spots;
  spots.reserve(16);
  for (Spot spot = 0; spot < 24; spot++)
    if ((taken >> spot / 2 & 1) == 0) spots.push_back(spot);
  return spots;
}

@* Many states at once. The builders of our tables will move whole {\it sets\/} of states. Take the
states of one placement, which differ only in their flips~$f$. A set of them fits in a word, whose
bit~$f$ says whether state~$f$ is a member. A move changes every~$f$ by the same exclusive or, so it
permutes the bits of the word, and in a very regular way: to flip edge~0 in all the states is to
exchange neighbouring bits, to flip edge~1 is to exchange neighbouring pairs of bits, and so on
(figure~4). A symmetry also renames the edges, which exchanges two binary digits of~$f$.

Each is a {\it delta swap\/}, as it is usually called: certain |lower| bits change places with those
a fixed |shift| above them. We find the bits that |differ| from their partners, and invert both them and
the partners. That costs six instructions, for as many states as the word has bits. To say which bits are
the lower ones we use |where_unflipped[k]|, the set of all~$f$ whose digit~$k$ is zero. Flipping edge~$k$
adds $2^k$ to those~$f$, so that is the shift. Exchanging the names of edges 0 and~2 takes 001 to 100 and
011 to 110, a shift of $4-1$. We provide for six edges, which fill 64 bits.
@^delta swap@>
\figure{4}{The eight bits of a set, each labelled with the flips of three edges. Left, edge~1 is flipped
in all of them; right, edges 0 and~2 exchange names.}

@<Move many states at once@>=
constexpr std::array<std::uint64_t, 6> where_unflipped = {
  0x5555555555555555, 0x3333333333333333, 0x0f0f0f0f0f0f0f0f,
  0x00ff00ff00ff00ff, 0x0000ffff0000ffff, 0x00000000ffffffff};
struct DeltaSwap {
  int shift;
  std::uint64_t lower;
  template <class Word> Word of(Word word) const {
    const Word differ = ((word >> shift) ^ word) & static_cast<Word>(lower);
    return static_cast<Word>(word ^ differ ^ (differ << shift));
  }
};
constexpr DeltaSwap flipping(int edge) { return DeltaSwap{1 << edge, where_unflipped[edge]}; }
constexpr DeltaSwap renaming(int low, int high) {
  return DeltaSwap{(1 << high) - (1 << low), where_unflipped[high] & ~where_unflipped[low]};
}

@* Exercises. The solved cross has its edges in places 4, 5, 6 and~7. What is its placement?
\answer{Each edge has four free places below it, so all four ranks are~4, and the placement is
$((4\cdot11+4)\cdot10+4)\cdot9+4=4{,}360$.}

@ Suppose that the four bits of flip were kept in the order of the edges' places, as a |Cube| keeps them.
Could the move table still have one row for each placement?
\answer{Yes, but an exclusive or would no longer be enough. A move can carry one edge past another
in the order of places, so it would also permute the four bits, and each entry would have to say
how.}

@ A word holds the set of flips $\{1,2\}$, so it is binary 0110. What does |flipping(1)| make of it?
\answer{Flipping edge~1 changes each $f$ to $f\oplus2$, so the set becomes $\{3,0\}$ and the word
1001. The two halves of the word have changed places.}

@* Not printed.

@(crosscoord.h@>=
#pragma once
#include <bit>
#include "slots.h"
namespace cw {
@<Say where the pieces are@>@;
@<Pack a cross into a word@>@;
@<Declare the tracker@>@;
@<Move many states at once@>@;
}

@
@(crosscoord.cpp@>=
#include "crosscoord.h"
#include "symmetry.h"
namespace cw {
@<Find the spot of each piece@>@;
@<Number the placements@>@;
@<Make cubes that show every piece at every spot@>@;
@<Make the tracker@>@;
@<Look through a symmetry@>@;
@<List the spots that are free@>@;
}

@ The numbering is one to one, and an xcross is what we would see on really turning the cube.

@(crosscoord_test.cpp@>=
#include "crosscoord.h"
#include <gtest/gtest.h>
#include "random.h"
#include "symmetry.h"
using namespace cw;
TEST(crosscoord, every_number_is_a_cross) {
  for (Cross number = 0; number < 190080; number++)
    ASSERT_EQ(cross_at(spots_of(number)) % (1 << 18), number);
}
TEST(crosscoord, an_xcross_follows_the_turned_cube) {
  const Tracker &tracker = Tracker::get();
  Random random(1);
  for (int trial = 0; trial < 2400; trial++) {
    const int face = trial % 6, slot = trial / 6 % 4;
    const Cube cube = random_cube(random);
    const auto move = static_cast<Move>(random.below(move_count));
    const XCross seen = tracker.after(tracker.xcross_of(pieces_of(cube), face, slot), slot, move);
    const Pieces real = pieces_of(conjugate(held(cube, face) * cube_of(move), turning(slot)));
    ASSERT_EQ(seen.cross, cross_at({real.edge[4], real.edge[5], real.edge[6], real.edge[7]}));
    ASSERT_EQ(seen.pair.edge, real.edge[8]);
    ASSERT_EQ(seen.pair.corner, real.corner[4]);
    const int rank = tracker.edge_rank(occupied(seen.cross), seen.pair.edge);
    ASSERT_EQ(Tracker::free_spots(occupied(seen.cross)).at(rank), seen.pair.edge);
  }
}

// The swaps are checked a bit at a time, and the figure of the packed cross against the example.
TEST(crosscoord, swaps_flip_and_rename_edges) {
  const std::uint64_t one = 1;
  for (int f = 0; f < 64; f++)
    for (int j = 0; j < 6; j++) {
      EXPECT_EQ(flipping(j).of(one << f), one << (f ^ (1 << j)));
      for (int i = 0; i < j; i++) {
        const int change = ((f >> i ^ f >> j) & 1) * ((1 << i) + (1 << j));
        EXPECT_EQ(renaming(i, j).of(one << f), one << (f ^ change));
      }
    }
}
TEST(crosscoord, packs_the_example) {
  const Pieces pieces = pieces_of(cube_of(plain_moves(example_scramble)));
  const Cross cross = Tracker::get().xcross_of(pieces, 0, 0).cross;
  EXPECT_EQ(occupied(cross), 3120U);
  EXPECT_EQ(placement_of(cross), 10435);
  EXPECT_EQ(flips_of(cross), 13);
}
