\chapter{band}{Moving 256 rows of bits at once}
\after{plaintwophase packed}

@* Purpose. The breadth-first loop of \web{plaintwophase: pair_distances} takes the entries of a pruning
table from a queue, one at a time. For each it makes every move, and looks at the entry to which the
move leads. That is quick enough for a million entries. But a larger table prunes better, and we are
going to want tables of billions.

The loop does the same work over and over. Its table is indexed by two coordinates, such as the slice and
the twist. So think of it as a matrix, with a row for each value of one and a column for each value of the
other. A move changes each coordinate without regard to the other. So it takes a whole row to a whole row,
and it shuffles the columns in the same way whichever row that is.

Now keep the {\it set\/} of states that have been reached as such a matrix, with one bit for each state.
To make a move on all of those states at once is to permute the rows and the columns of a matrix of bits.
This chapter does just that, at a fraction of an instruction for each bit. In \web{sweep} we shall make a
breadth-first search of it.

@ Permuting rows is cheap, for a row is a run of whole 64-bit words. Permuting columns is dear. Done
plainly, it takes every word apart:
\begintt
for each row r, and each column c:
  if bit c of from[r] is set, set bit to[c] of image[r]
\endtt
But a column is a row of the {\it transposed\/} matrix, the one that is reflected in its diagonal. So we
take a {\it band\/} of 256 rows, fetch the rows that the move leads to, and transpose them. Now each column
of the band is 256 bits side by side, and one instruction sends it where the move says. We do that for every
move, gathering the results with {\it or}, and transpose back once at the end.
@^band@>@^transposition@>
\figure{1}{One move of one band, with four rows for 256.}

@ We say that a band {\it pulls\/} from other rows, because it reads them and writes only to itself. It is
used like this.
\begintt
Band band(words);                   // 256 rows, all zero
for (... each move ...) {
  band.from[i] = the row that row i is to be fetched from;
  band.pull(where_each_column_goes);
}
band.finish();                      // now read band.at(i, word)
\endtt
The words of a row that is fetched lie a |stride| apart. As a rule that is~1. A stride of~2 serves a table
that holds two matrices, with a word of each in turn. A band can be used again once it has been cleared. Its
|memory| is a |Block| of \web{pages: Block}, which is just a stretch of bytes that begin as zeros.

@<Declare a band@>=
class Band {
public:
  static constexpr std::size_t rows = 256;
  explicit Band(std::size_t row_words, std::size_t apart = 1)
    : words(row_words), stride(apart), memory(8 * rows * (words + 1)) {}
  void pull(const std::uint32_t *to);
  void finish();
  std::uint64_t at(std::size_t row, std::size_t word) const {
    return memory.as<std::uint64_t>()[rows * word + row];
  }
  void clear() { std::fill_n(memory.as<std::uint64_t>(), rows * words, 0); }
  std::array<const std::uint64_t *, rows> from = {};
  const std::size_t words, stride;
private:
  Block memory; // the image of the band, and then one square of scratch
};

@* Transposing. A square of $64\times64$ bits is 64 words, one for each row, and is transposed in six passes.
The first exchanges the upper right quarter of the square with the lower left. That puts each quarter in its
right place, but leaves it to be transposed within itself. So the second pass does the same within each of the
four quarters, all at once; and so on down to single bits. (The method is an old one, and not ours.)
\figure{2}{A square of $4\times4$ takes two passes. Each exchanges the yellow blocks with the blue.}

A pass whose blocks are |half| bits wide pairs row~$i$ with row $i+|half|$. The word |low| picks out every
other block of a row. We shift the first row so that its blocks line up with their partners in the second,
and find the bits in which they |differ|. Changing those bits in both rows exchanges the blocks. That is six
operations for two words. So the six passes cost 18 operations for a word, which is less than a third of an
operation for a bit.

We gain a further factor by treating four squares side by side, in the four {\it lanes\/} of a 256-bit
register. The type |Lanes| is a vector like the |Bytes| of \web{packed: Bytes}, but of four whole words.
That is why a band has 256 rows. The first vector holds a word from each of rows 0 to~3, the second from
rows 4 to~7, and so on.

@<Transpose four squares of bits@>=
using Lanes = std::uint64_t __attribute__((vector_size(32)));
template <int half> [[gnu::always_inline]] inline void exchange(Lanes *square) {
  constexpr std::uint64_t low = UINT64_MAX / ((1ULL << half) + 1); /* |half| ones, |half| zeros, \dots */
  for (int corner = 0; corner < 64; corner += 2 * half)
#pragma GCC unroll 4
    for (int i = corner; i < corner + half; i++) {
      const Lanes differ = ((square[i] >> half) ^ square[i + half]) & low;
      square[i] ^= differ << half;
      square[i + half] ^= differ;
    }
  if constexpr (half > 1) exchange<half / 2>(square);
}

@ Here is where the time goes. We are given the 256 rows to pull from, and for each of their columns the
column of ours that it is pulled |to|. We take 64 columns at a time: copy them into the |square|,
transpose it, and add each of its 64 vectors to its place in the |image|. A square that holds no state, as
most do in the early layers of a search, is passed over.

@<Pull a band through one move@>=
[[gnu::always_inline]] inline void pull_inline(const Band &band, const std::uint32_t *to, Lanes *image) {
  const std::size_t words = band.words, stride = band.stride;
  Lanes *square = image + 64 * words;
  for (std::size_t at = 0; at < words * stride; at += stride, to += 64) {
    Lanes any = {};
    for (std::size_t i = 0; i < 64; i++) {
      const std::uint64_t *const *four = &band.from[4 * i];
      any |= square[i] = Lanes{four[0][at], four[1][at], four[2][at], four[3][at]};
    }
    if ((any[0] | any[1] | any[2] | any[3]) == 0) continue;
    exchange<32>(square);
#pragma GCC unroll 4
    for (std::size_t i = 0; i < 64; i++) image[to[i]] |= square[i];
  }
}

@ The compiler makes |Lanes| out of whatever registers every processor of its kind has. Most x86-64
processors have wider ones, so for them we compile the routine a second time, and choose when we run.
Between the first pull and the finish, the image lies transposed. To transpose it again puts it right.

@<Pull with the widest registers that there are, and finish@>=
#ifdef __x86_64__
[[gnu::target("avx2")]] static void pull_widely(const Band &band, const std::uint32_t *to, Lanes *image) {
  pull_inline(band, to, image);
}
#endif
void Band::pull(const std::uint32_t *to) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) return pull_widely(*this, to, memory.as<Lanes>());
#endif
  pull_inline(*this, to, memory.as<Lanes>());
}
void Band::finish() {
  for (std::size_t word = 0; word < words; word++) exchange<32>(memory.as<Lanes>() + 64 * word);
}

@* Exercises. Would the square still be transposed if the six passes were made in another order?
\answer{Yes. Write a bit's row and its column as numbers of six binary digits. The pass with $|half|=2^k$
exchanges digit~$k$ of the row with digit~$k$ of the column, and touches no other digit. After all six, in
any order, the row and the column have been exchanged.}

@ A band of 2048 columns is pulled through eighteen moves, and no square is empty. How often is
|exchange<32>| called? How often would it be if we transposed back after every move?
\answer{A row has 32 words, so each pull makes 32 calls, and so does the finish: $19\cdot32=608$.
Transposing back every time would make it $36\cdot32=1152$. We can put that off because {\it or\/} treats
every bit alike, wherever it lies.}

@* Not printed.
@(band.h@>=
#pragma once
#include <algorithm>
#include <array>
#include "pages.h"
namespace cw {
@<Declare a band@>@;
}
@
@(band.cpp@>=
#include "band.h"
namespace cw {
namespace {
@<Transpose four squares of bits@>@;
@<Pull a band through one move@>@;
}
@<Pull with the widest registers that there are, and finish@>@;
}
@ We pull the odd words of a random matrix through a random permutation, and follow every bit.
@(band_test.cpp@>=
#include <gtest/gtest.h>
#include <numeric>
#include "band.h"
#include "random.h"
using namespace cw;
TEST(band, every_bit_goes_to_its_column) {
  Random random(1);
  std::vector<std::uint64_t> matrix(4 * Band::rows);
  for (std::uint64_t &word : matrix) word = random.below(UINT64_MAX);
  std::vector<std::uint32_t> to(128);
  std::iota(to.begin(), to.end(), 0);
  random.shuffle(to);
  Band band(2, 2);
  for (std::size_t i = 0; i < Band::rows; i++) band.from[i] = &matrix[4 * (255 - i) + 1];
  band.pull(to.data());
  band.finish();
  for (std::size_t i = 0; i < Band::rows; i++)
    for (std::size_t c = 0; c < 128; c++)
      ASSERT_EQ(band.at(i, to[c] / 64) >> to[c] % 64 & 1, band.from[i][c / 64 * 2] >> c % 64 & 1);
}
