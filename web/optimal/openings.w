@i prelude.w
\chapter{openings}{Beginnings that a cube's symmetry makes alike}

@* Purpose. A long search is cut into tasks by its first few moves, the {\it opening}. This chapter lists
the openings, and leaves out those that can teach us nothing new.
\begintt
std::vector<int> symmetries = symmetries_of(cube);
for (const Moves &opening : openings(symmetries, 3)) ...
\endtt
A symmetry~$s$ {\it fixes\/} a cube if the conjugate of the cube by~$s$ is the cube itself. Then
the conjugate of any solution is another solution of the same length. The {\it superflip}, which has every
edge flipped in its place, is fixed by all 48. If it has a solution that begins with~\alg{R}, it has one that
begins with any other quarter turn; so we need try only one of the twelve. Random cubes have no symmetry,
but the patterns that people like to ask about have a great deal, and are among the hardest.
@^superflip@>@^opening@>

@(openings.h@>=
#pragma once
#include "cubepos.h"
namespace cw {
std::vector<int> symmetries_of(const Cube &cube);
std::vector<Moves> openings(const std::vector<int> &symmetries, int at_least);
}

@* Syllables. There is a trap. Our searches try commuting turns in one order only, \alg{U D} but not
\alg{D U}; and a symmetry that turns the cube over does not respect that order. If we kept \alg{D} as a
first move and left out \alg{U}, we should lose \alg{U D} altogether.

So we take the turns of one axis together, as a {\it syllable}. An axis has fifteen: six single turns and nine
pairs. Every sequence that we search is a string of syllables in which neighbours are on different axes, and a
symmetry maps such strings to one another, syllable by syllable. An opening is a string of {\it whole\/}
syllables, so whoever continues it must begin on another axis.
@^syllable@>

@(openings.cpp@>=
#include "openings.h"
#include "solutionset.h"
#include "symmetry.h"
namespace cw {
static std::vector<Moves> all_syllables() {
  std::vector<Moves> all;
  for (Move move = 0; move < move_count; move++) {
    all.push_back({move});
    for (int turns = 1; turns < 4 && face_of(move) < 3; turns++)
      all.push_back({move, make_move(face_of(move) + 3, turns)});
  }
  return all;
}
std::vector<int> symmetries_of(const Cube &cube) {
  std::vector<int> symmetries;
  for (int s = 0; s < symmetry_count; s++)
    if (conjugate(cube, s) == cube) symmetries.push_back(s);
  return symmetries;
}
@<List the least opening of each family@>@;
}

@ Of all the images of a solution we shall find the least, in dictionary order of syllables. Its
first syllable is the least of that syllable's images, or some image of the solution would be less.
For the same reason, its second is the least of its images under those symmetries that {\it keep\/}
the first; and so on. We list just the openings that pass those tests, and so lose no family of
solutions.

@<List the least opening of each family@>=
static void extend(const Moves &opening, const std::vector<int> &symmetries, int at_least,
                   std::vector<Moves> &list) {
  if (int(opening.size()) >= at_least) return list.push_back(opening);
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
    extend(longer, keeping, at_least, list);
  }
}
std::vector<Moves> openings(const std::vector<int> &symmetries, int at_least) {
  std::vector<Moves> list;
  extend(Moves(), symmetries, at_least, list);
  return list;
}

@* Testing. The images of the openings that are kept must be all the openings. For the superflip, hardly
more than one in 48 is kept.

@(openings_test.cpp@>=
#include <gtest/gtest.h>
#include <set>
#include "openings.h"
#include "solutionset.h"
#include "symmetry.h"
using namespace cw;
TEST(openings, every_family_is_kept) {
  Cube superflip;
  superflip.flip.fill(1);
  const std::vector<Moves> all = openings({0}, 3);
  EXPECT_EQ(openings({0}, 1).size(), 45U);
  EXPECT_LT(openings(symmetries_of(superflip), 3).size(), all.size() / 40);
  for (const Cube &cube : {superflip, cube_of(plain_moves("U D'")), cube_of(plain_moves("R2 L2 U2"))}) {
    std::set<Moves> images;
    const std::vector<int> symmetries = symmetries_of(cube);
    EXPECT_GT(symmetries.size(), 1U);
    for (const Moves &opening : openings(symmetries, 3))
      for (const int s : symmetries) images.insert(tidied(conjugate(opening, s)));
    EXPECT_EQ(images, std::set<Moves>(all.begin(), all.end()));
  }
}

@* Index.
