\chapter{openings}{Beginnings that a cube's symmetry makes alike}
\after{symmetry solutionset}

@* Purpose. A long search is cut into tasks by its first few moves, the {\it opening}. This chapter lists
the openings, and leaves out those that can teach us nothing new.
\begintt
for (const Starts::Start &start : Starts(cube).distinct)
  for (const Moves &opening : openings(start.symmetries, 3)) ...
\endtt
A symmetry~$s$ {\it fixes\/} a cube if the conjugate of the cube by~$s$ is the cube itself. Then
the conjugate of any solution is another solution of the same length. The {\it superflip}, which has every
edge flipped in its place, is fixed by all 48. If it has a solution that begins with~\alg{R}, it has one that
begins with any other quarter turn; so we need try only one of the twelve. Random cubes have no symmetry,
but the patterns that people like to ask about have a great deal, and are among the hardest.
@^superflip@>@^opening@>

@* Syllables. There is a trap. Our searches try commuting turns in one order only, \alg{U D} but not
\alg{D U}; and a symmetry that turns the cube over does not respect that order. Such a symmetry makes
\alg{U} and \alg{D} alike as first moves. But if we kept \alg{D} and left out \alg{U}, we should lose
every solution that begins with both: \alg{U~D} is left out, and \alg{D~U} is never tried.

So we take the turns of one axis together, as a {\it syllable}. (In \web{moveset: Canonical sequences} it
will be called a run.) An axis has fifteen: six single turns and nine
pairs. Every sequence that we search is a string of syllables in which neighbours are on different axes, and a
symmetry maps such strings to one another, syllable by syllable. An opening is a string of {\it whole\/}
syllables, so whoever continues it must begin on another axis.
@^syllable@>

@<List the syllables@>=
static std::vector<Moves> all_syllables() {
  std::vector<Moves> all;
  for (Move move = 0; move < move_count; move++) {
    all.push_back({move});
    for (int turns = 1; turns < 4 && face_of(move) < 3; turns++)
      all.push_back({move, make_move(face_of(move) + 3, turns)});
  }
  return all;
}

@ A solution and its images under the cube's symmetries make a {\it family}, and we need find only one of
each family. Let it be the least, in dictionary order of syllables. Its first syllable is the least of
that syllable's images, or some image of the solution would be less. Now take just those symmetries that
{\it keep\/} the first syllable. For the same reason, the second syllable is the least of its images under
them; and so on. We list just the openings that pass those tests, and so lose no family.

For the superflip, six of the 45 syllables can come first: \alg{U}, \alg{U2}, \alg{U D}, \alg{U D2},
\alg{U D'} and \alg{U2 D2}. We add syllables until an opening has |at_least| a given number of moves. The
last syllable may be a pair, so an opening may have one move more. Here is how many openings there are; the
longer the openings, the nearer the saving comes to the full factor of~48.
\table{#\hfil\quad&&\hbox to4.6em{\hss#}}{
moves, at least&1&2&3&4\cr\rule
with no symmetry&45&567&7614&101,574\cr
for the superflip&6&19&178&2200\cr}

@<List the least opening of each family@>=
static void extend(const Moves &opening, const std::vector<int> &symmetries, int at_least,
                   const Repertoire &moves, std::vector<Moves> &list) {
  if (moves.length_of(opening) >= at_least) return list.push_back(opening);
  static const std::vector<Moves> syllables = all_syllables();
  for (const Moves &syllable : syllables) {
    if (!opening.empty() && face_of(opening.back()) % 3 == face_of(syllable[0]) % 3) continue;
    std::vector<int> keeping;
    bool least = true;
    for (const int s : symmetries) {
      const Moves image = s == 0 ? syllable : tidied(conjugate(syllable, s));
      least = least && syllable <= image;
      if (image == syllable) keeping.push_back(s);
    }
    if (!least) continue;
    Moves longer = opening;
    longer.insert(longer.end(), syllable.begin(), syllable.end());
    extend(longer, keeping, at_least, moves, list);
  }
}
std::vector<Moves> openings(const std::vector<int> &symmetries, int at_least, const Repertoire &moves) {
  std::vector<Moves> list;
  extend(Moves(), symmetries, at_least, moves, list);
  return list;
}

@* A free turn of the top. Somebody who is learning the last layer does not count a turn of~\alg{U} before her solution,
nor one after it. She wants a {\it middle\/}~$M$ with $c\,U^iMU^j=1$, which is to say a solution of $U^jc\,U^i$. So
she has sixteen cubes to start from, and any will do. We may suppose that $M$ neither begins nor ends with a turn
of~\alg{U}, for that would be free.

Symmetry helps here even more. The eight symmetries that keep the top on top may take one start to another, and then
we search only the first. If only the last layer is astray, to turn the whole cube is the same as to turn the top
before and after; so sixteen starts are at most four. Without the free turns there is just one start, and
all 48 symmetries may serve.
@^adjusting the top@>

@<List the starts that differ@>=
Starts::Starts(const Cube &given, const Repertoire &repertoire, bool free_top)
  : cube(given), moves(repertoire), adjusts(free_top) {
  std::vector<Cube> all, seen;
  for (const Moves &before : free_turns())
    for (const Moves &after : free_turns()) all.push_back(cube_of(after) * cube * cube_of(before));
  const auto has = [](const std::vector<Cube> &list, const Cube &one) {
    return std::find(list.begin(), list.end(), one) != list.end();
  };
  for (int s = 0; s < symmetry_count; s++)
    if ((!adjusts || face_image(0, s) == 0) && has(all, conjugate(cube, s))) symmetries.push_back(s);
  for (const Cube &start : all) {
    if (has(seen, start)) continue;
    distinct.push_back(Start{start, {}});
    for (const int s : symmetries)
      if (seen.emplace_back(conjugate(start, s)) == start) distinct.back().symmetries.push_back(s);
  }
}

@ Whatever middle a search finds stands for all its images. We try each of them on the cube itself, with every free
turn before and after, and so need not know which start it belongs to. If the middle turns only the bottom, a turn
before it is as good as one after, and we leave it out.

@<Make whole solutions of a middle@>=
std::vector<Moves> Starts::solutions_from(const Moves &middle) const {
  std::vector<Moves> solutions;
  for (const int s : symmetries)
    for (const Moves image = trimmed(tidied(conjugate(middle, s)), adjusts); Moves whole : free_turns()) {
      if (!whole.empty() && image.size() < 2 && (image.empty() || face_of(image[0]) == 3)) continue;
      whole.insert(whole.end(), image.begin(), image.end());
      const std::optional<Moves> last = last_turn(cube * cube_of(whole));
      if (!last) continue;
      whole.insert(whole.end(), last->begin(), last->end());
      solutions.push_back(whole);
    }
  return solutions;
}

@* Testing. The images of the openings that are kept must be all the openings. For the superflip, one
in 43 is kept.

@<Check that no family is lost@>=
TEST(openings, every_family_is_kept) {
  Cube superflip;
  superflip.flip.fill(1);
  const std::vector<Moves> all = openings({0}, 3);
  EXPECT_EQ(openings({0}, 1).size(), 45U);
  EXPECT_EQ(all.size(), 7614U);
  EXPECT_EQ(openings(Starts(superflip).distinct.at(0).symmetries, 3).size(), 178U);
  for (const Cube &cube : {superflip, cube_of(plain_moves("U D'")), cube_of(plain_moves("R2 L2 U2"))}) {
    std::set<Moves> images;
    const std::vector<int> symmetries = Starts(cube).distinct.at(0).symmetries;
    EXPECT_GT(symmetries.size(), 1U);
    for (const Moves &opening : openings(symmetries, 3))
      for (const int s : symmetries) images.insert(tidied(conjugate(opening, s)));
    EXPECT_EQ(images, std::set<Moves>(all.begin(), all.end()));
  }
}

@ A last layer has at most four starts that differ. A middle that solves one start must give
solutions of the cube itself.

@<Check the starts of a last layer@>=
TEST(openings, a_free_top_makes_sixteen_starts_at_most) {
  const auto starts = [](std::string_view moves) { return Starts(cube_of(plain_moves(moves)), Repertoire::get(), true); };
  EXPECT_EQ(starts(example_scramble).distinct.size(), 16U);
  EXPECT_EQ(starts("R U R' U R U2 R'").distinct.size(), 4U);
  const Starts turned = starts("U R U R' U R U2 R' U2");
  const std::vector<Moves> solutions = turned.solutions_from(plain_moves("R U2 R' U' R U' R'"));
  EXPECT_EQ(std::set(solutions.begin(), solutions.end()).size(), 4U); // one from each side
  for (const Moves &moves : solutions) EXPECT_TRUE(turned.cube * cube_of(moves) == Cube() && turned.length_of(moves) == 7);
}

@* Exercises. Why are there 567 openings of at least two moves, when there are only 243 canonical
sequences of two?
\answer{An opening ends with a whole syllable. It is one of the 27 pairs; or one of the 18 single turns
followed by any of the 30 syllables of the other two axes. That makes $27+18\cdot30=567$, of which 324
have three moves.}

@ How many symmetries fix the cube that \alg{R} makes?
\answer{Four, the rotations about the axis of that face. Any other rotation takes \alg{R} to a turn of
another face, and a reflection makes it anticlockwise.}

@* Not printed.
@(openings.h@>=
#pragma once
#include <optional>
#include "repertoire.h"
namespace cw {
std::vector<Moves> openings(const std::vector<int> &symmetries, int at_least, const Repertoire &moves = Repertoire::get());
int paid_length(const Moves &solution, const Repertoire &moves, bool adjusts);
class Starts {
public:
  explicit Starts(const Cube &given, const Repertoire &repertoire = Repertoire::get(), bool free_top = false);
  struct Start {
    Cube cube;
    std::vector<int> symmetries; // that fix it
  };
  std::vector<Moves> solutions_from(const Moves &middle) const;
  bool wanders(const Moves &solution) const; // it reaches the goal before its end
  int length_of(const Moves &solution) const { return paid_length(solution, moves, adjusts); }
  const Cube cube;
  const Repertoire &moves;
  const bool adjusts;
  std::vector<Start> distinct;
private:
  std::span<const Moves> free_turns() const;
  std::optional<Moves> last_turn(const Cube &reached) const;
  std::vector<int> symmetries; // that take the starts to one another
};
}
@
@(openings.cpp@>=
#include "openings.h"
#include "solutionset.h"
#include "symmetry.h"
namespace cw {
@<List the syllables@>@;
static Moves trimmed(Moves turns, bool adjusts) { // without the free turns at its ends
  for (int end = 0; end < 2 && adjusts; end++) {
    const auto run = std::find_if(turns.begin(), turns.end(), [](Move move) { return face_of(move) % 3 != 0; });
    turns.erase(std::remove_if(turns.begin(), run, [](Move move) { return face_of(move) == 0; }), run);
    std::reverse(turns.begin(), turns.end());
  }
  return turns;
}
int paid_length(const Moves &solution, const Repertoire &moves, bool adjusts) {
  return moves.length_of(trimmed(solution, adjusts));
}
std::span<const Moves> Starts::free_turns() const {
  static const std::array<Moves, 4> turns = {Moves(), Moves{0}, Moves{1}, Moves{2}};
  return std::span(turns).first(adjusts ? 4 : 1);
}
std::optional<Moves> Starts::last_turn(const Cube &reached) const {
  for (const Moves &turn : free_turns())
    if (reached * cube_of(turn) == Cube()) return turn;
  return std::nullopt;
}
bool Starts::wanders(const Moves &solution) const {
  Cube replayed = cube;
  const std::size_t paid = solution.size() - (adjusts && !solution.empty() && face_of(solution.back()) == 0 ? 1 : 0);
  for (const Move move : std::span(solution).first(paid))
    if (last_turn(std::exchange(replayed, replayed * cube_of(move)))) return true;
  return false;
}
@<List the starts that differ@>@;
@<Make whole solutions of a middle@>@;
@<List the least opening of each family@>@;
}
@
@(openings_test.cpp@>=
#include <gtest/gtest.h>
#include <set>
#include "openings.h"
#include "solutionset.h"
#include "symmetry.h"
using namespace cw;
@<Check that no family is lost@>@;
@<Check the starts of a last layer@>@;
