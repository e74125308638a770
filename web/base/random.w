\chapter{random}{Chance that repeats}
\after{}

@* Purpose. A scramble must be unpredictable to the cuber and perfectly
predictable to everybody else. Two friends who share a seed should get the
same cubes, though one uses a phone's browser and the other a server with
sixty-four threads; and a job cut into shards for ten machines should join up
into exactly the output of one.

So we ask more of our random numbers than that they be random. Case~$K$ of
seed~$S$ draws from a generator of its own,
\begintt
Random random(seed, k);
int face = random.below(6);
\endtt
whose numbers depend on $S$ and $K$ and on nothing else: not on the compiler,
not on the thread, and above all not on how many numbers the earlier cases
used up. That last count is unknowable without doing their work, since a
case is often found by drawing cubes and rejecting them until one fits.
We call such a generator a {\it stream}.
@^seed@>
\figure{1}{One stream for all cases (top row) and a stream for each (the other rows).
Only in the second can case~2 begin before case~1 has ended.}

@ The standard library comes close, but fails us twice. Its engines are
specified to the bit, yet |uniform_int_distribution| and |shuffle| are not, and
they do differ between the library of our native build and that of the
browser's. And its good engine, the Mersenne Twister, fills 2,500 bytes of
state whenever it is seeded, which we do once a case. What we need instead
takes a page.

@<Declare the generator@>=
class Random {
public:
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0);
  std::uint64_t next(); /* 64 random bits */
  std::uint64_t below(std::uint64_t n); /* one of $0,\ldots,n-1$, for $n>0$ */
  @<Shuffle a sequence@>@;
private:
  std::array<std::uint64_t, 4> state;
};
std::uint64_t fresh_seed();

@* The generator. It is \.{xoshiro256**}, by David Blackman and Sebastiano
Vigna \cite{Blackman 2018}. The state is four words. Each draw mixes them by shifts and exclusive ors,
a linear map chosen so that it visits all $2^{256}-1$ nonzero states before it repeats; two
multiplications and a rotation then hide the linearity from whoever looks at the output. The state has to
be large. There are more than $2^{65}$ cubes, so a generator with one word of state could never produce
most of them.

@<Draw the next word@>=
std::uint64_t Random::next() {
  const std::uint64_t result = std::rotl(state[1] * 5, 7) * 9;
  const std::uint64_t shifted = state[1] << 17;
  state[2] ^= state[0];
  state[3] ^= state[1];
  state[1] ^= state[2];
  state[0] ^= state[3];
  state[2] ^= shifted;
  state[3] = std::rotl(state[3], 45);
  return result;
}

@ People choose seeds like 1 and 2, and streams are consecutive by design, so
neighbouring inputs must lead to unrelated states. The function |stir| is the
heart of SplitMix64, by Guy Steele, Doug Lea and Christine Flood \cite{Steele 2014}: a change to
any bit of its argument flips each bit of its result about half the time.

Each of its operations can be undone, so it is a permutation of the 64-bit
words. Hence the first word of the state determines the seed, the second then
determines the stream, and {\it no two pairs share a state}. Nor can the state
be zero, the one value that the generator never leaves, for |stir(0)| is not
zero.

@<Spread a seed and a stream over the state@>=
static std::uint64_t stir(std::uint64_t x) {
  x += 0x9e3779b97f4a7c15;
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
  x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
  return x ^ (x >> 31);
}
Random::Random(std::uint64_t seed, std::uint64_t stream) {
  state[0] = stir(seed);
  state[1] = stir(state[0] + stream);
  state[2] = stir(state[1]);
  state[3] = stir(state[2]);
}

@* Fair choices. The remainder of a random word on division by~$n$ is not
quite uniform. Unless $n$ divides $2^{64}$, there are $2^{64}\bmod n$ words too
many, and as many remainders get an extra chance. We throw away that many
words, the smallest. Those that stay are consecutive and their number is a
multiple of~$n$, so every remainder comes from equally many. (In unsigned
arithmetic $0-n$ is $2^{64}-n$, which has the same remainder as $2^{64}$.)

@<Draw below a bound@>=
std::uint64_t Random::below(std::uint64_t n) {
  const std::uint64_t surplus = (0 - n) % n;
  std::uint64_t word = next();
  while (word < surplus) word = next();
  return word % n;
}

@ To shuffle $n$ things, choose any of them for the last place, any of the
rest for the place before, and so on; the method is Fisher and Yates's. There
are $n!$ equally likely runs of choices and each leaves a different order, so
every order has the same chance.

@<Shuffle a sequence@>=
template <class T> void shuffle(T &items) {
  for (std::size_t n = items.size(); n > 1; n--)
    std::swap(items[n - 1], items[static_cast<std::size_t>(below(n))]);
}

@ A user who names no seed gets one from the operating system. It may be shown
to them, so that they can repeat the run, and on the way it may pass through
JSON or JavaScript, where whole numbers are exact only up to $2^{53}$. So we
stay below that.

@<Ask the system for a seed@>=
std::uint64_t fresh_seed() {
  std::random_device device;
  const std::uint64_t high = device(), low = device();
  return ((high << 32) | low) >> 11;
}

@* Testing. The bias of a plain remainder is largest for a huge bound. With
$n=3\cdot2^{62}$ it would put half of all draws in the lowest third of the
range.

Shuffles are tested as scrambles use them, one from each stream. With 24
orders the statistic $\chi^2$ has 23 degrees of freedom, and a fair shuffle
exceeds 49.7 once in a thousand seeds.

@<Test the fairness of the choices@>=
TEST(random, a_huge_bound_shows_no_bias) {
  const std::uint64_t third = 1ULL << 62;
  Random random(1);
  int low = 0;
  for (int i = 0; i < 30000; i++) low += random.below(3 * third) < third;
  EXPECT_NEAR(low, 10000, 400);
}
TEST(random, every_order_is_equally_likely) {
  std::map<std::string, int> seen;
  for (std::uint64_t k = 0; k < 24000; k++) {
    std::string order = "abcd";
    Random(1, k).shuffle(order);
    seen[order]++;
  }
  double chi_square = 0;
  for (const auto &entry : seen)
    chi_square += (entry.second - 1000.0) * (entry.second - 1000.0) / 1000.0;
  EXPECT_EQ(seen.size(), 24U);
  EXPECT_LT(chi_square, 49.7);
}

@* Not printed.

@(random.h@>=
#pragma once
#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
namespace cw {
@<Declare the generator@>@;
}

@
@(random.cpp@>=
#include "random.h"
#include <bit>
#include <random>
namespace cw {
@<Draw the next word@>@;
@<Spread a seed and a stream over the state@>@;
@<Draw below a bound@>@;
@<Ask the system for a seed@>@;
}

@ Links hold seeds, so these numbers are fixed for good. They were computed apart, in Python.

@(random_test.cpp@>=
#include "random.h"
#include <gtest/gtest.h>
#include <map>
#include <set>
using namespace cw;
TEST(random, numbers_never_change) {
  Random random(1, 2);
  EXPECT_EQ(random.next(), 2724500998471051928U);
  EXPECT_EQ(random.next(), 13402673150926538076U);
  EXPECT_EQ(random.below(21459271680), 7350447943U);
}
TEST(random, neighbouring_streams_differ) {
  std::set<std::uint64_t> firsts;
  for (std::uint64_t seed = 0; seed < 100; seed++)
    for (std::uint64_t k = 0; k < 100; k++) firsts.insert(Random(seed, k).next());
  EXPECT_EQ(firsts.size(), 10000U);
}
TEST(random, fresh_seeds_differ_and_fit_a_double) {
  EXPECT_NE(fresh_seed(), fresh_seed());
  EXPECT_EQ(fresh_seed() >> 53, 0U);
}
@<Test the fairness of the choices@>@;
