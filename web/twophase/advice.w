\chapter{advice}{A table that says which way to go}
\after{repertoire}

@* Distances are not enough. Suppose that we have a pruning table for all of phase one, which gives the
distance from~$H$ of every sym-coordinate. A search for the ways into~$H$ then abandons any position
that is further from~$H$ than it has moves still to go. But to learn that, it must look the position up.
So it looks up a dozen or more neighbours of each position, to find the one or two worth following; and
each lookup in a large table is slow.

Tomas Rokicki saw that the table can answer that question too \cite{Rokicki 2012}. An {\it entry\/}
holds its sym-coordinate's distance and also says, for each of the eighteen moves, whether it leads
nearer, stays level, or leads further away. We call that {\it advice}. The search then never looks at a
position that the table would reject. In solving an average cube within 21 moves, phase one makes 14,731
lookups without advice, and 1292 with it (\web{plaintwophase: What the later ideas save}).
@^Rokicki, Tomas@>@^advice@>

This chapter says what is in an entry, and how an |Adviser| reads it; \web{phase1prune} and
\web{phase1near} fill tables with entries.
\begintt
const Adviser adviser(Repertoire::get());
int d = adviser.distance(entry);
StrokeSet worth_trying = adviser.moves(entry, coord.symmetry, 11);   // with 11 to go
\endtt

@ A move changes the distance by $-1$, 0 or~$+1$, so two bits for each would do. But the three
turns of one face are also one move from {\it each other}, so no face has both a turn that leads
nearer and a turn that leads further. Either all three changes are in $\{-1,0\}$ or all are in
$\{0,+1\}$; that is $8+8-1=15$ cases, and four bits hold them.

The top bit of the four, the {\it flag}, is set if no turn leads nearer. The other three belong, from
the lowest, to the quarter turn, the half turn and the inverse. Each is set if its turn has the greater
of the two values that remain possible: 0 rather than~$-1$ if the flag is clear, and $+1$ rather than~0
if it is set. So {\it a move's change is its flag plus its own bit, less one}. Six faces take 24 bits,
and the distance goes above them, as in figure~1.
\figure{1}{An entry, and the four bits of a face whose quarter turn leads nearer while its other
turns stay level.}
Four zeros thus claim that all three turns lead nearer. That is also the right thing to say when we
know nothing, for it rules nothing out; \web{phase1near: Knowing only the neighbourhood} will make use of this.

All that we used about a face was that its turns are one move from each other. We call any such set of
strokes a {\it clique}, and give it one flag. The code speaks of cliques so as to serve robots too; for
face turns the cliques are the six faces, and the advice has 24 |bits|.
@^clique@>

@<Take the distance out of an entry@>=
int distance(Advice entry) const { return int(entry >> bits); }
Advice bare(int distance) const { return Advice(distance) << bits; } // with no advice

@ An adviser is made for one repertoire, and never changes. It reads entries, and it writes them.

@<Declare the adviser@>=
using Advice = std::uint64_t;
using Clique = std::vector<StrokeSet>; // for each bit below the flag, the stroke that it speaks of
class Adviser {
public:
  explicit Adviser(const Repertoire &repertoire);
  static std::vector<Clique> cliques_of(const Repertoire &repertoire);
  static int code_bits(const std::vector<Clique> &cliques);
  @<Take the distance out of an entry@>@;
  @<Turn an entry into advice@>@;
  @<Make entries from distances@>@;
  const std::vector<Clique> cliques;
  const int bits; // below the distance
  const bool is_exact; // no strokes share a bit
private:
  using Decoder = std::array<StrokeSet, 16>;
  std::size_t digits;
  std::vector<Decoder> decoders; // by symmetry, and by hexadecimal digit of the entry
};

@* Reading. With $t$ moves to go at distance~$d$, the {\it slack\/} is $t-d$. A move is worth trying if it
leaves us within $t-1$ of~$H$. So with no slack we must go nearer; with a slack of one we may also
stay level; with more, anything goes; and with less than none we are lost.

There is one more thing to allow for. The entry speaks of the sym-coordinate's own coset, which is a
conjugate of ours by some symmetry~$s$. So for our move~$m$ we must read what it says about the
conjugate move $s^{-1}ms$.
@^slack@>

Let us read the example's entry, which is |0x0a043408|. The distance is |0x0a|, or ten. The symmetry is
number~13, which exchanges each face with its opposite, and is a mirror; so our \alg{U} is the entry's
\alg{D'}, our \alg{R2} is its \alg{L2}, and so on.
\table{#\hfil\quad&&\quad\hfil#\hfil}{
the entry's face&B&L&D&F&R&U\cr
its four bits&0000&0100&0011&0100&0000&1000\cr
its turns that lead nearer&\alg{B B2 B'}&\alg{L L2}&\alg{D'}&\alg{F F2}&\alg{R R2 R'}&none\cr\rule
our turns that lead nearer&\alg{F' F2 F}&\alg{R' R2}&\alg{U}&\alg{B' B2}&\alg{L' L2 L}&none\cr}
The other seven moves stay level. So with ten moves to go, eleven first moves are worth trying; and with
eleven to go, all eighteen are.

@ The plain way to read an entry is a loop over the moves, which conjugates each, works out its change,
and keeps it if the change is less than the slack. That will do for a solver of your own. But our search
reads an entry at every position, so we want all eighteen answers at once.

Each move has two bits to its name, its own and its flag. With no slack it is {\it ruled out\/} if
either is~1. With a slack of one it is {\it allowed\/} if either is~0. So one operation serves both:
gather the moves that are {\it named\/} by the 1s of a word, where a move's own bit names that move and
a flag names its whole face. In the first case we complement the answer, and in the second we complement
the word beforehand.

Take the digit 0100 of face~L in the example's entry. Its one 1 names \alg{L'}, so with no slack \alg{L}
and \alg{L2} remain. With a slack of one we look at its complement, 1011. There the flag names all three
turns, and all three are allowed.

The gathering goes four bits at a time. Each hexadecimal digit of the entry has a |Decoder|, a table of
the moves that are named by each of its sixteen values. Face turns have six digits, which we take three
and three.

A processor guesses the outcome of each \&{if} before it is known, and a wrong guess is dear. The slack
is as good as random, so we choose among the cases by arithmetic instead: |all_if| gives a word of all ones
if its condition holds, and otherwise zero. The answer may have stray bits above the eighteenth, which
the caller must clear.

@<Turn an entry into advice@>=
StrokeSet moves(Advice entry, int symmetry, int to_go) const {
  const int slack = to_go - distance(entry);
  const auto all_if = [](bool condition) { return -StrokeSet{condition}; };
  const Decoder *decoder = &decoders[digits * symmetry];
  const Advice word = entry ^ all_if(slack != 0);
  const auto three = [&](std::size_t i) {
    const Advice part = word >> (4 * i);
    return decoder[i][part & 15] | decoder[i + 1][part >> 4 & 15] | decoder[i + 2][part >> 8 & 15];
  };
  StrokeSet named = three(0) | three(3);
  for (std::size_t i = 6; i < digits; i += 3) named |= three(i);
  return ((named ^ all_if(slack == 0)) | all_if(slack > 1)) & all_if(slack >= 0);
}

@ Each symmetry has its own decoders, which name {\it our\/} moves; so the translation costs nothing
when an entry is read. To make them, we first list the moves that each bit speaks of: one move for an
ordinary bit, and the whole clique for a flag. Then each of our strokes is conjugated into |theirs|, and
entered under every digit that has a 1 in a bit that speaks of it. (For face turns, |runs_in| and
|turns_in| change nothing.)

@<Tabulate the strokes that each bit speaks of@>=
Adviser::Adviser(const Repertoire &repertoire)
  : cliques(cliques_of(repertoire)), bits(code_bits(cliques)),
    is_exact(bits - cliques.size() == repertoire.stroke_list.size()),
    digits(std::size_t{3} * ((bits + 11) / 12)), decoders(16 * digits) {
  std::vector<StrokeSet> spoken_of; // by bit
  for (const Clique &clique : cliques) {
    StrokeSet all = 0;
    for (const StrokeSet strokes : clique) all |= spoken_of.emplace_back(strokes);
    spoken_of.push_back(all);
  }
  for (const int s : repertoire.maps.symmetries)
    for (const Move stroke : repertoire.stroke_list) {
      const StrokeSet theirs = only(runs_in(conjugate(turns_in({stroke}), s)).front());
      for (int bit = 0; bit < bits; bit++)
        for (int digit = 0; digit < 16 && (spoken_of[bit] & theirs) != 0; digit++)
          if ((digit >> bit % 4 & 1) != 0) decoders[digits * s + bit / 4][digit] |= only(stroke);
    }
}

@* Writing. To make an entry we need the distance |here|, and the distance |after| each stroke. In each
clique we find the lesser of the two distances that are possible. A stroke's bit is set if its distance is
not the lesser, and the flag is set if our own distance is the lesser.

The large table makes a whole row of entries at once, so we write this for $n$ of them, side by side in
an array of bytes called |Lanes|. The compiler turns loops over such arrays into {\it vector
instructions}, which treat sixteen bytes or more at a time. For the same reason the entries are put
together from their bytes only at the end.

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

@ The lesser is one less than |here| if any stroke of the clique leads nearer, and otherwise is |here|
itself; which is to say that it is the least of them all.

@<Find the distances |there|, and the |lesser| of the two that are possible@>=
Lanes<n> lesser = here;
const auto lower = [](Lanes<n> &least, const Lanes<n> other) {
  for (std::size_t f = 0; f < n; f++) least[f] = std::min(least[f], other[f]);
};
for (std::size_t i = 0; i < clique.size(); i++) {
  there[i].fill(255);
  for (StrokeSet strokes = clique[i]; strokes != 0; strokes &= strokes - 1)
    lower(there[i], after(Move(std::countr_zero(strokes))));
  lower(lesser, there[i]);
}

@* Cliques. For face turns the following code merely finds the six faces, and you may pass over it until
you have read \web{robots}.

Each stroke joins the first clique whose members are all one stroke from it. On six faces an entry then
takes four bytes or eight. Five faces have 600 million sym-coordinates, and we allow only four bytes for
each: four bits for the distance, and 28 for the advice. That is enough except when opposite faces may
turn together by any amounts. Then there are 33 strokes, in cliques of 15, 15 and~3, and they would need
36 bits. So eight pairs of strokes, four in each large clique, must {\it share\/} a bit. It speaks for
whichever of the two leads nearer. The other is tried in vain, but no way into~$H$ is lost.

@<Gather the strokes into cliques@>=
int Adviser::code_bits(const std::vector<Clique> &cliques) {
  std::size_t count = 0;
  for (const Clique &clique : cliques) count += clique.size() + 1;
  return int(count);
}
std::vector<Clique> Adviser::cliques_of(const Repertoire &repertoire) {
  std::vector<Clique> cliques;
  for (const Move stroke : repertoire.stroke_list) {
    const auto is_adjacent = [&](StrokeSet member) {
      const Move other = std::countr_zero(member);
      return parts_of(other).axis == parts_of(stroke).axis && repertoire.cost[difference(other, stroke)] == 1;
    };
    auto home = cliques.begin();
    while (home != cliques.end() && !std::all_of(home->begin(), home->end(), is_adjacent)) ++home;
    (home == cliques.end() ? cliques.emplace_back() : *home).push_back(only(stroke));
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

@<Test the advice against invented distances@>=
TEST(advice, is_what_the_neighbours_imply) {
  Random random(1);
  for (const Proportions &row : all_proportions) {
    const Repertoire &moves = Repertoire::get(row.metric, row.faces);
    const Adviser adviser(moves);
    for (int i = 0; i < 500; i++) {
      std::array<std::uint8_t, run_count> after = {};
      @<Invent the distances |after| each stroke, from a position at distance 10@>@;
      Advice entry = 0;
      const auto there = [&](Move stroke) { return Adviser::Lanes<1>{after[stroke]}; };
      adviser.encode(Adviser::Lanes<1>{10}, there, &entry);
      ASSERT_EQ(adviser.distance(entry), 10);
      for (int to_go = 9; to_go <= 12; to_go++) {
        StrokeSet expected = 0;
        for (const Move stroke : moves.stroke_list) expected |= after[stroke] < to_go ? only(stroke) : 0;
        const StrokeSet advised = adviser.moves(entry, 0, to_go) & moves.strokes;
        ASSERT_EQ(adviser.is_exact ? advised : advised & expected, expected) << row.name;
      }
    }
  }
}

@ A clique's distances are 9 and 10, or 10 and~11.

@<Invent the distances |after| each stroke, from a position at distance 10@>=
for (const Clique &clique : adviser.cliques) {
  const std::uint64_t lesser = 9 + random.below(2);
  for (const StrokeSet strokes : clique)
    for (const Move stroke : moves.stroke_list)
      if ((strokes & only(stroke)) != 0) after[stroke] = lesser + random.below(2);
}

@* Exercises. An entry is |0x09e88858|, and the symmetry is the identity. Which moves are worth trying
with nine to go, and which with ten?
\answer{The distance is nine. From the right, the digits belong to U, R, F, D, L and~B. The 5, or 0101,
says that \alg{R2} leads nearer and \alg{R} and \alg{R'} stay level. Each 8 says that a whole face stays
level. The |0xe|, or 1110, says that \alg{B} stays level and \alg{B2} and \alg{B'} lead further. So with
nine to go only \alg{R2} is worth trying, and with ten to go all but \alg{B2} and~\alg{B'}.}

@ Four bits have sixteen values, and a face has fifteen cases. Which value is never written? Would a
cleverer code fit the six faces into fewer than 24 bits?
\answer{0111 would say that some turn leads nearer, and yet that all three have the greater value. It
reads as ``all level,'' which is written 1000. And no: $15^6$ is 11,390,625, which is more than
$2^{23}$. To do better we should need some fact that ties different faces together.}

@* Not printed.
@(advice.h@>=
#pragma once
#include "repertoire.h"
namespace cw {
@<Declare the adviser@>@;
}

@
@(advice.cpp@>=
#include "advice.h"
#include <algorithm>
#include "symmetry.h"
namespace cw {
@<Gather the strokes into cliques@>@;
@<Tabulate the strokes that each bit speaks of@>@;
}

@ Entries are stored in files, so their layout must not change.
@(advice_test.cpp@>=
#include <gtest/gtest.h>
#include "advice.h"
using namespace cw;
@<Test the advice against invented distances@>@;
TEST(advice, keeps_its_layout) {
  Advice entry = 0;
  const auto after = [](Move stroke) { return Adviser::Lanes<1>{std::uint8_t(stroke == 3 ? 9 : 10)}; };
  Adviser(Repertoire::get()).encode(Adviser::Lanes<1>{10}, after, &entry);
  EXPECT_EQ(entry, 0x0a888868U);
  std::vector<int> bits;
  bits.reserve(all_proportions.size());
  for (const Proportions &row : all_proportions) bits.push_back(Adviser(Repertoire::get(row.metric, row.faces)).bits);
  EXPECT_EQ(bits, (std::vector<int>{24, 24, 36, 48, 36, 20, 20, 28, 28}));
}
