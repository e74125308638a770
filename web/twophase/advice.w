@i prelude.w
\chapter{advice}{A table that says which way to go}

@* Distances are not enough. A search for all the ways into~$H$ in exactly $n$ moves would be
hopeless if it had to try them all. It becomes easy with a table of distances: with $t$ moves still
to go, abandon any position that is more than $t$ from~$H$. That is called {\it pruning}, and
the table a {\it pruning table}.

Even so, the search would look up about fifteen neighbours of each position, to find the one or two
worth following, and each lookup in a large table is slow. Tomas Rokicki saw that the table can
answer that question too. An entry holds its sym-coordinate's distance and also says, for each of the
eighteen moves, whether it leads nearer, stays level, or leads further away. The search then never
looks at a position that it will not use.
@^Rokicki, Tomas@>@^pruning table@>

This chapter says what is in an entry, and how an |Adviser| reads it. The next two fill tables with entries.
\begintt
const Adviser adviser(Repertoire::get());
int d = adviser.distance(entry);
StepMask worth_trying = adviser.moves(entry, coord.symmetry, 11);   // with 11 to go
\endtt

@ A move changes the distance by $-1$, 0 or~$+1$, so two bits for each would do. But the three
turns of one face are also one move from {\it each other}, so no face has both a turn that leads
nearer and a turn that leads further. Either all three changes are in $\{-1,0\}$ or all are in
$\{0,+1\}$; that is $8+8-1=15$ cases, and four bits hold them. The top bit of the four, the {\it flag}, is set if no
turn leads nearer. Each of the other three is set if its turn has the greater of the two values
that remain possible. So {\it a move's change is its flag plus its own bit, less one}.
\figure{1}{An entry, and the four bits of a face whose quarter turn leads nearer while its other
turns stay level.}
Four zeros thus claim that all three turns lead nearer. That is also the right thing to say when we
know nothing, for it rules nothing out; \web{phase1near} will make use of this.

The same holds for any steps of a \web{repertoire} that are one step from each other. We call them a {\it clique},
and give them one flag. For face turns the cliques are the six faces.
@^clique@>

@(advice.h@>=
#pragma once
#include "repertoire.h"
namespace cw {
using Advice = std::uint64_t;
using Clique = std::vector<StepMask>; // for each bit below the flag, the step that it speaks of
class Adviser {
public:
  explicit Adviser(const Repertoire &repertoire);
  static std::vector<Clique> cliques_of(const Repertoire &repertoire);
  static int code_bits(const std::vector<Clique> &cliques);
  int distance(Advice entry) const { return int(entry >> bits); }
  Advice bare(int distance) const { return Advice(distance) << bits; } // with no advice
  @<Turn an entry into advice@>@;
  @<Make entries from distances@>@;
  const std::vector<Clique> cliques;
  const int bits; // below the distance
  const bool is_exact; // no steps share a bit
private:
  using Decoder = std::array<StepMask, 16>;
  std::size_t digits;
  std::vector<Decoder> decoders; // by symmetry, and by hexadecimal digit of the entry
};
}

@ The implementation lays the entry out, and then prepares to read it.

@(advice.cpp@>=
#include "advice.h"
#include <algorithm>
#include "symmetry.h"
namespace cw {
@<Gather the steps into cliques@>@;
@<Tabulate the steps that each bit speaks of@>@;
}

@* Reading. With $t$ moves to go at distance~$d$, the {\it slack\/} is $t-d$. A move is worth trying if it
leaves us within $t-1$ of~$H$. So with no slack we must go nearer; with a slack of one we may also
stay level; with more, anything goes; and with less than none we are lost.

Here is what the table says of the example, at distance~10. With ten moves to go, eleven first moves
are worth trying; with eleven to go, all eighteen are, since none leads further.
\table{\hfil#\quad&#\hfil}{
nearer:&\alg{U, R2, R', F, F2, F', L, L2, L', B2, B'}\cr
level:&\alg{U2, U', R, D, D2, D', B}\cr}
@^slack@>

@ Each move has two bits to its name, its own and its flag. With no slack it is {\it ruled out\/} if
either is~1. With a slack of one it is {\it allowed\/} if either is~0. So one operation serves both: gather
the moves that are named by the 1s of a word. In the second case we complement the word beforehand, and in the first
we complement the answer. The gathering goes four bits at a time, by tables that fit the fastest cache.

Which case holds is as good as random, and a processor that guesses a branch wrongly loses as much time as all
this takes. So we compute with masks of all ones, and do not branch. The answer may have stray bits that
are no steps at all.

@<Turn an entry into advice@>=
StepMask moves(Advice entry, int symmetry, int to_go) const {
  const int slack = to_go - distance(entry);
  const auto all_if = [](bool condition) { return -StepMask{condition}; };
  const Decoder *decoder = &decoders[digits * symmetry];
  const Advice word = entry ^ all_if(slack != 0);
  const auto three = [&](std::size_t i) {
    const Advice part = word >> (4 * i);
    return decoder[i][part & 15] | decoder[i + 1][part >> 4 & 15] | decoder[i + 2][part >> 8 & 15];
  };
  StepMask named = three(0) | three(3);
  for (std::size_t i = 6; i < digits; i += 3) named |= three(i);
  return ((named ^ all_if(slack == 0)) | all_if(slack > 1)) & all_if(slack >= 0);
}

@ The entry speaks of the moves of the sym-coordinate's own coset, which is a conjugate of ours: our move~$m$ is its
move $s^{-1}ms$. With a set of small tables for each symmetry, the translation costs nothing.

@<Tabulate the steps that each bit speaks of@>=
Adviser::Adviser(const Repertoire &repertoire)
  : cliques(cliques_of(repertoire)), bits(code_bits(cliques)),
    is_exact(bits - cliques.size() == repertoire.step_list.size()), digits(std::size_t{3} * ((bits + 11) / 12)),
    decoders(16 * digits) {
  std::vector<StepMask> spoken_of; // by bit
  for (const Clique &clique : cliques) {
    StepMask all = 0;
    for (const StepMask steps : clique) all |= spoken_of.emplace_back(steps);
    spoken_of.push_back(all);
  }
  for (const int s : repertoire.maps.symmetries)
    for (const Move step : repertoire.step_list) {
      const StepMask theirs = only(runs_in(conjugate(turns_in({step}), s)).front());
      for (int bit = 0; bit < bits; bit++)
        for (int digit = 0; digit < 16 && (spoken_of[bit] & theirs) != 0; digit++)
          if ((digit >> bit % 4 & 1) != 0) decoders[digits * s + bit / 4][digit] |= only(step);
    }
}

@* Writing. To make an entry we need the distance |here|, and the distance |after| each step. The large table
makes a whole row of entries at once, so we write this for $n$ of them, in loops that the compiler turns into
vector instructions. For the same reason the entries are put together from their bytes only at the end.

@<Make entries from distances@>=
template <std::size_t n> using Lanes = std::array<std::uint8_t, n>;
template <class Entry, std::size_t n, class After>
void encode(const Lanes<n> &here, const After &after, Entry *entries) const {
  std::array<Lanes<n>, sizeof(Entry)> byte = {};
  std::array<Lanes<n>, 15> there;
  int bit = 0;
  for (const Clique &clique : cliques) {
    @<Find the distances |there|, and the |lesser| of the two that are possible@>@;
    for (std::size_t i = 0; i <= clique.size(); i++, bit++) {
      const Lanes<n> greater = i < clique.size() ? there[i] : here;
      const std::uint8_t one = 1 << bit % 8, flag = i < clique.size() ? 0 : one;
      for (std::size_t f = 0; f < n; f++) byte[bit / 8][f] |= (greater[f] != lesser[f] ? one : 0) ^ flag;
    }
  }
  std::array<Entry, n> whole;
  for (std::size_t f = 0; f < n; f++) whole[f] = Entry{here[f]} << bits;
  for (int i = 0; 8 * i < bits; i++)
    for (std::size_t f = 0; f < n; f++) whole[f] |= Entry{byte[i][f]} << (8 * i);
  std::copy(whole.begin(), whole.end(), entries);
}

@ The lesser is one less than |here| if any step of the clique leads nearer, and otherwise is |here|
itself; which is to say that it is the least of them all.

@<Find the distances |there|, and the |lesser| of the two that are possible@>=
Lanes<n> lesser = here;
const auto lower = [](Lanes<n> &least, const Lanes<n> other) {
  for (std::size_t f = 0; f < n; f++) least[f] = std::min(least[f], other[f]);
};
for (std::size_t i = 0; i < clique.size(); i++) {
  there[i].fill(255);
  for (StepMask steps = clique[i]; steps != 0; steps &= steps - 1)
    lower(there[i], after(Move(std::countr_zero(steps))));
  lower(lesser, there[i]);
}

@* Cliques. Each step joins the first clique whose members are all one step from it. On six faces an entry
then takes four bytes or eight.

Five faces have 600 million sym-coordinates, and we can afford only four bytes for each. That is enough except
for the 33 steps of the axial metric. There some steps must {\it share\/} a bit, which speaks for
whichever of the two leads nearer. The other is tried in vain, but no way into~$H$ is lost.

@<Gather the steps into cliques@>=
int Adviser::code_bits(const std::vector<Clique> &cliques) {
  std::size_t count = 0;
  for (const Clique &clique : cliques) count += clique.size() + 1;
  return int(count);
}
std::vector<Clique> Adviser::cliques_of(const Repertoire &repertoire) {
  std::vector<Clique> cliques;
  for (const Move step : repertoire.step_list) {
    const auto is_adjacent = [&](StepMask member) {
      const Move other = std::countr_zero(member);
      return parts_of(other).axis == parts_of(step).axis && repertoire.cost[difference(other, step)] == 1;
    };
    auto home = cliques.begin();
    while (home != cliques.end() && !std::all_of(home->begin(), home->end(), is_adjacent)) ++home;
    (home == cliques.end() ? cliques.emplace_back() : *home).push_back(only(step));
  }
  for (std::size_t i = 0; repertoire.size.faces == 5 && code_bits(cliques) > 28; i++) {
    Clique &clique = cliques[i % 2];
    clique[clique.size() - 2 - i / 2] |= clique[clique.size() - 1 - i / 2];
    clique.erase(clique.end() - 1 - std::ptrdiff_t(i / 2));
  }
  return cliques;
}

@* Testing. We invent the distances of a position's neighbours, in any way that the cliques allow. The advice
must be just what they imply; or, where bits are shared, no less.

@(advice_test.cpp@>=
#include <gtest/gtest.h>
#include "advice.h"
using namespace cw;
TEST(advice, is_what_the_neighbours_imply) {
  Random random(1);
  for (const Proportions &row : all_proportions) {
    const Repertoire &moves = Repertoire::get(row.metric, row.faces);
    const Adviser adviser(moves);
    for (int i = 0; i < 500; i++) {
      std::array<std::uint8_t, run_count> after = {};
      @<Invent the distances |after| each step, from a position at distance 10@>@;
      Advice entry = 0;
      adviser.encode(Adviser::Lanes<1>{10}, [&](Move step) { return Adviser::Lanes<1>{after[step]}; }, &entry);
      ASSERT_EQ(adviser.distance(entry), 10);
      for (int to_go = 9; to_go <= 12; to_go++) {
        StepMask expected = 0;
        for (const Move step : moves.step_list) expected |= after[step] < to_go ? only(step) : 0;
        const StepMask advised = adviser.moves(entry, 0, to_go) & moves.steps;
        ASSERT_EQ(adviser.is_exact ? advised : advised & expected, expected) << row.name;
      }
    }
  }
}
@<Test the layout of released entries@>@;

@ A clique's distances are 9 and 10, or 10 and~11.

@<Invent the distances |after| each step, from a position at distance 10@>=
for (const Clique &clique : adviser.cliques) {
  const std::uint64_t lesser = 9 + random.below(2);
  for (const StepMask steps : clique)
    for (const Move step : moves.step_list)
      if ((steps & only(step)) != 0) after[step] = lesser + random.below(2);
}

@ Entries are stored in files, so their layout must not change. The first is that of Figure~1.

@<Test the layout of released entries@>=
TEST(advice, keeps_its_layout) {
  Advice entry = 0;
  const auto after = [](Move step) { return Adviser::Lanes<1>{std::uint8_t(step == 3 ? 9 : 10)}; };
  Adviser(Repertoire::get()).encode(Adviser::Lanes<1>{10}, after, &entry);
  EXPECT_EQ(entry, 0x0a888868U);
  std::vector<int> bits;
  bits.reserve(all_proportions.size());
  for (const Proportions &row : all_proportions) bits.push_back(Adviser(Repertoire::get(row.metric, row.faces)).bits);
  EXPECT_EQ(bits, (std::vector<int>{24, 24, 36, 48, 36, 20, 20, 28, 28}));
}

@* Index.
