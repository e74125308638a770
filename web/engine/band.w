@i prelude.w
\chapter{band}{Moving 256 rows of bits at once}

@* Purpose. The builders of our tables keep a set of states as a matrix of bits, so arranged that a
move permutes the rows and the columns. Their whole work is to make such permutations, and to unite
the results. This chapter does that at a fraction of an instruction for each bit.
\begintt
Band band(words);                   // 256 rows, all zero
for (... each move ...) {
  band.from[i] = the row that row i is to be fetched from;
  band.pull(where_each_column_goes);
}
band.finish();                      // now read band.at(i, word)
\endtt
Permuting rows is cheap, for a row is whole words. Permuting columns is dear, for it takes every word
apart. But a column is a row of the {\it transposed\/} matrix. So we take a {\it band\/} of rows,
fetch the rows that the move leads to, and transpose them. Now each word holds one column of the band,
and to send it where the move says is one instruction. We do that for every move, gathering the results
with {\it or}, and transpose back once at the end.
@^band@>@^transposition@>
\figure{1}{One move of one band, with four rows for 256. The columns are never taken apart bit by bit.}

@ The words of a row that is fetched lie a |stride| apart, so that two matrices may be kept in each
other's gaps. A band can be used again once it has been cleared.

@(band.h@>=
#pragma once
#include <algorithm>
#include <array>
#include "pages.h"
namespace cw {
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
}

@ Between the first pull and the finish, the image lies transposed.

@(band.cpp@>=
#include "band.h"
namespace cw {
namespace {
@<Transpose four squares of bits@>@;
@<Pull a band through one move@>@;
@<Use the widest registers that there are@>@;
}
void Band::pull(const std::uint32_t *to) { pull_band(*this, to, memory.as<Lanes>()); }
void Band::finish() {
  for (std::size_t word = 0; word < words; word++) exchange<32>(memory.as<Lanes>() + 64 * word);
}
}

@* Transposing. A square of $64\times64$ bits is transposed in six passes. The first exchanges the
upper right quarter of the square with the lower left. The second does the same within each of the
four quarters, all at once; and so on down to single bits. (Knuth explains the method in {\sl The
Art of Computer Programming}, section 7.1.3.) That is 18 operations for a word, or less than a third
of an operation for a state.

We gain a further factor by treating four squares side by side, in the four {\it lanes\/} of a wide
register. A band therefore has 256 rows, and row~$i$ is word $\lfloor i/4\rfloor$ of lane $i\bmod4$.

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

@ Here is where the time goes. We are given the 256 rows to pull from, and for each of their columns
the column of ours that it is pulled |to|. A square that holds no state, as most do in the early
layers of a search, is passed over.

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

@<Use the widest registers that there are@>=
#ifdef __x86_64__
[[gnu::target("avx2")]] void pull_widely(const Band &band, const std::uint32_t *to, Lanes *image) {
  pull_inline(band, to, image);
}
#endif
void pull_band(const Band &band, const std::uint32_t *to, Lanes *image) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) return pull_widely(band, to, image);
#endif
  pull_inline(band, to, image);
}

@* Testing. We pull a random matrix of 128 columns through a random permutation, from the odd words of
its rows, and follow every bit.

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

@* Index.
