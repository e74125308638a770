\chapter{phase1sweep}{Measuring all of phase one, row by row}
\after{repertoire sweep}

@* Breadth first, without wandering. How far is each of the 170 million sym-coordinates of
\web{kocsymm: Sixteen cosets for the price of one} from~$H$? Breadth-first search will tell us: $H$ is
at distance~0, and whatever is next to a sym-coordinate at distance~$d$, and has not been seen before,
is at distance $d+1$. This chapter does that search. It can write each sym-coordinate's distance into an
array, for \web{phase1prune} to build on, and it returns a census, the number of cosets at each
distance.
\begintt
CensusLog census = sweep_phase_one(Repertoire::get(), job);   // 1, 4, 50, 592, ...
\endtt
The |Job| says how many threads and how much memory we may use.

Figure~1 shows the result. Twelve moves always suffice, and nine cosets in ten need nine or ten.
\figure{1}{The cosets at each distance from $H$, on a logarithmic scale. Dik Winter first counted
them in 1992 \cite{Winter 1992b}, and Michael Reid confirmed the counts \cite{Reid 1995a}.}
@^Winter, Dik@>@^Reid, Michael@>

@ Done in the obvious way, the search follows eighteen moves from every sym-coordinate: three billion
jumps to unrelated places in memory, each of which keeps the processor waiting. But the jumps are not
unrelated. Think of the sym-coordinates as a grid, like those of \web{sweep: Grids}, with a {\it row\/}
for each class of twist and each slice, and a column for each flip. Where a move takes the twist and the
slice does not depend on the flip, and neither does the symmetry that follows. So {\it a move takes a
whole row to a whole row}, and merely permutes the columns on the way, as in figure~2.
\figure{2}{A row has eighteen neighbours, of which four are shown. The thin lines are the permutation of
columns for one of them. All nineteen rows fit in the processor's fastest cache.}
We therefore fetch memory a row at a time, and the three billion jumps all land in the cache.

@* Moving a row. Let us see what a move does to a sym-coordinate. It changes the twist, the slice and
the flip. The new twist is seldom a representative, so a symmetry follows, which changes all three
again. The twist and the slice end up naming some other row. The flip goes through three stages: the
move, the symmetry's rearrangement of its bits, and the exclusive-or of
\web{kocsymm: The flip correction}. The first two stages together are a permutation of the 2048 columns,
which we call |forward|. It depends only on the move and the symmetry, so there are just $18\cdot16$
such permutations, and we keep each with its inverse. The correction depends on the slice, and so is the
same for the whole row. Thus column~$f$ goes to column
$$\\{forward}[f]\oplus\\{correction}.$$
The example's sym-coordinate is column 1844 of row~519. The move \alg{R} and symmetry~3 take that row to
row~9774, with the correction 1760. Their permutation takes 1844 to 1866, so we arrive in column
$1866\oplus1760=426$. A |RowMove| holds all this for one row and one move.

@<Declare the moves of whole rows@>=
struct RowMove {
  std::uint32_t row, correction;
  const std::uint16_t *forward, *backward;
};
class RowMoves {
public:
  explicit RowMoves(const Repertoire &repertoire);
  RowMove after(std::uint32_t row, Move move) const;
  const Repertoire &moves;
private:
  using Columns = std::array<std::uint16_t, flip_count>;
  std::vector<Columns> forward, backward; // by $16\cdot{}$move + symmetry
};

@ To tabulate a permutation we do to each flip what a search would do: make the move, and then apply
the symmetry. For the symmetry we put the slice at home, where there is no correction.

@<Tabulate how the columns are permuted@>=
RowMoves::RowMoves(const Repertoire &repertoire)
  : moves(repertoire), forward(std::size_t{16} * (moves.stroke_list.back() + 1)), backward(forward) {
  const Kocsymm &maps = moves.maps;
  for (const Move move : moves.stroke_list)
    for (const int s : maps.symmetries)
      for (std::uint16_t from = 0; from < flip_count; from++) {
        const Coset moved = {0, moves.after(Coset{0, from, 0}, move).flip, 0};
        const std::uint16_t to = maps.conjugate_of(moved, s).flip;
        forward[16 * move + s][from] = to;
        backward[16 * move + s][to] = from;
      }
}

@ To find the row and the correction, we ask for the sym-coordinate of the moved coset with its flips erased.
The row is right, since it does not depend on the flips; and the column is the image of no flips at
all, which is the correction and nothing else.

@<Find the row that a move leads to@>=
RowMove RowMoves::after(std::uint32_t row, Move move) const {
  Coset moved = moves.after(moves.maps.coset_at(row * flip_count), move);
  moved.flip = 0;
  const SymCoord coord = moves.maps.reduce(moved);
  const int which = 16 * move + coord.symmetry;
  return RowMove{coord.index / flip_count, coord.index % flip_count, forward[which].data(),
                 backward[which].data()};
}

@* The sweep. We keep three matrices of bits: the sym-coordinates |seen| so far, the latest layer or
|frontier|, at distance~$d$, and the |next| frontier. Each row works out its own part of the next
frontier, by looking at the frontier in its eighteen neighbours and tracing each bit there back to a
column of its own. Two good things follow. Threads need no locks, because a row is written only by its
owner. And sym-coordinates that stand for conjugates of one coset need no special care, because every
sym-coordinate asks for itself whether it has a neighbour in the frontier.

A sym-coordinate is in the frontier once, and is then traced back by eighteen rows on average. So all twelve
rounds together make each move from each sym-coordinate just once.

@ So here are the columns of a row that touch the frontier. We mark them in bytes, and at the end gather
the marks into bits, eight at a time, with |low_bits|. (A byte can be written without first being read, as
a bit cannot.)

@<Advance one row by one move@>=
using RowBits = std::array<std::uint64_t, flip_count / 64>;
static RowBits touched(const RowMoves &row_moves, const RowBits *frontier, std::uint32_t row) {
  std::array<Bytes, flip_count / 16> marks = {};
  auto *mark = reinterpret_cast<std::uint8_t *>(marks.data());
  for (const Move move : row_moves.moves.stroke_list) {
    const RowMove move_to = row_moves.after(row, move);
    for (unsigned word = 0; word < flip_count / 64; word++)
      for (std::uint64_t bits = frontier[move_to.row][word]; bits != 0; bits &= bits - 1)
        mark[move_to.backward[(64 * word + std::countr_zero(bits)) ^ move_to.correction]] = 1;
  }
  RowBits bits = {};
  for (int i = 0; i < flip_count / 8; i++)
    bits[i / 8] |= std::uint64_t(low_bits(word_of(marks[i / 2], i % 2))) << (8 * (i % 8));
  return bits;
}

@ Each round of the sweep finds one more distance, and shares its rows among the threads with the loop
of \web{sweep: grow_layers}. (The rest of that chapter cannot serve us, because our permutation of the
columns depends on the row.) A share is the 495 rows of one class. Each of their sym-coordinates stands
for as many cosets as the class has twists. The two frontiers change roles with each depth. The array of
distances, if there is one, must start out as zeros, as a new |Block| of memory does. Besides the three
matrices we need 131,072 bytes of permutations for each move, which we round up.

@<Sweep until nothing is left@>=
CensusLog sweep_phase_one(const Repertoire &moves, const Job &job, int max_depth, std::uint8_t *distance) {
  const std::size_t row_count = moves.maps.row_count();
  require_memory(job, 3 * row_count * sizeof(RowBits) + 140000 * moves.stroke_list.size(),
                 "the census of phase one");
  const RowMoves row_moves(moves);
  Block memory(3 * row_count * sizeof(RowBits));
  RowBits *seen = memory.as<RowBits>(), *frontiers = seen + row_count;
  seen[0][0] = frontiers[0][0] = 1;
  const std::uint64_t cosets = std::uint64_t{twist_count} * flip_count * slice_count;
  const Growth growth = {"measuring phase one", 1, cosets, moves.maps.class_count(), max_depth};
  return grow_layers(growth, job, [&](int depth, std::size_t twist_class, int) {
    const RowBits *frontier = frontiers + (depth - 1) % 2 * row_count;
    RowBits *next = frontiers + depth % 2 * row_count;
    std::uint64_t found = 0;
    @<Advance the rows of |twist_class|, counting the sym-coordinates |found|@>@;
    return found * moves.maps.class_size(int(twist_class));
  });
}

@ A sym-coordinate that touches the frontier is |fresh| unless it has been seen. The fresh ones are the next
frontier, and their distance is this round's |depth|.

@<Advance the rows of |twist_class|, counting the sym-coordinates |found|@>=
for (std::uint32_t slice = 0; slice < slice_count; slice++) {
  const std::uint32_t row = twist_class * slice_count + slice;
  next[row] = touched(row_moves, frontier, row);
  for (unsigned word = 0; word < flip_count / 64; word++) {
    std::uint64_t fresh = next[row][word] &= ~seen[row][word];
    seen[row][word] |= fresh;
    found += std::popcount(fresh);
    for (; distance != nullptr && fresh != 0; fresh &= fresh - 1)
      distance[row * flip_count + 64 * word + std::countr_zero(fresh)] = depth;
  }
}

@* Testing. The counts must be Winter's, and in quarter turns Reid's. That is strong evidence, since a
mistake in the coordinates, the symmetries or the moves of the rows would hardly leave thirteen counts
as they were. It is not a proof: distances that were right in number but written in the wrong places
would pass. The test of \web{phase1prune: Checking} looks at every one of them.

@<Test the census@>=
TEST(phase1sweep, slow_counts_are_the_published_ones) {
  Job job = on_threads(usable_cores());
  const std::vector<std::uint64_t> published = {1, 4, 50, 592, 7156, 87236, 1043817, 12070278,
                                                124946368, 821605960, 1199128738, 58202444, 476};
  EXPECT_EQ(counts_of(sweep_phase_one(Repertoire::get(), job)), published);
  EXPECT_EQ(counts_of(sweep_phase_one(Repertoire::get(Metric::qtm), job, 4)),
            (std::vector<std::uint64_t>{1, 4, 34, 312, 2772}));
}

@* Exercises. Eight of the eighteen moves lead out of~$H$. Why does the census have only four cosets at
distance~1? How many sym-coordinates are they?
\answer{\alg{R'} is \alg{R2} followed by \alg{R}, and \alg{R2} is in~$H$; so \alg{R} and \alg{R'} lie in
one coset. The same goes for F, L and~B. The four cosets are conjugates, and make a single
sym-coordinate.}

@ Our rows {\it pull\/}: each asks whether it has a neighbour in the frontier. The textbook's search
{\it pushes\/}: it takes each member of the frontier and marks its neighbours. What would go wrong if we
did that with sym-coordinates, even on one thread?
\answer{When a twist is symmetric, its coset has conjugates in several sym-coordinates, and a push marks
only the one that |reduce| chooses. The others are reached late or never. Within three moves of~$H$
there are 75 sym-coordinates, and pushing finds 70; within five, 6758 of 7646. A builder that pushes
must mark them all, as \web{phase1near: Building} does.}

@* Not printed. A sweep stops at |max_depth|, and writes the distances only if it is given an array.
@(phase1sweep.h@>=
#pragma once
#include "repertoire.h"
#include "sweep.h"
namespace cw {
@<Declare the moves of whole rows@>@;
CensusLog sweep_phase_one(const Repertoire &moves, const Job &job, int max_depth = 255,
                          std::uint8_t *distance = nullptr);
}

@
@(phase1sweep.cpp@>=
#include "phase1sweep.h"
namespace cw {
@<Tabulate how the columns are permuted@>@;
@<Find the row that a move leads to@>@;
@<Advance one row by one move@>@;
@<Sweep until nothing is left@>@;
}

@
@(phase1sweep_test.cpp@>=
#include <gtest/gtest.h>
#include "machine.h"
#include "phase1sweep.h"
using namespace cw;
@<Test the census@>@;
TEST(phase1sweep, moves_the_example_as_shown) {
  const RowMoves row_moves(Repertoire::get());
  const RowMove move_to = row_moves.after(519, make_move(1, 1));
  EXPECT_EQ(move_to.row, 9774U);
  EXPECT_EQ(move_to.correction, 1760U);
  EXPECT_EQ(move_to.forward[1844], 1866);
}
