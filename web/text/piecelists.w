\chapter{piecelists}{Reading pieces}
\after{facelets}

@* Purpose. Programs that think in pieces, as \web{cubepos: Cube} does, also write them.
Two such notations are in wide use. Here is the cube after the move \alg{R} in
Michael Reid's, which names the piece at each place, and then as the library cubejs \cite{Lehtinen 2017}
saves it:
\begintt
UF FR UB UL DF BR DB DL DR FL UR BL FDR FRU UBL ULF BRD DFL DLB BUR

{"cp": [4,1,2,0,7,5,6,3], "co": [2,0,0,1,1,0,0,2],
 "ep": [8,1,2,3,11,5,6,7,4,9,10,0], "eo": [0,0,0,0,0,0,0,0,0,0,0,0]}
\endtt
We translate both into stickers. That may seem a detour, as the second is a |Cube|
already; but it lets \web{diagnosis} check them, and explain a fault in the same
words as for any other cube.

Each function returns 54 face letters, or 24 if only corners are given. It returns
nothing if the text is not in its notation, and throws if the text is, but is
incomplete.

@<Declare the readers of pieces@>=
std::optional<std::string> stickers_from_names(const Folded &in);
std::optional<std::string> stickers_from_arrays(const Folded &in);

@ A 2x2x2 is the corners of a 3x3x3, so we always paint the larger cube, and then
keep what was asked for.

@<Keep only the corners@>=
std::string corners_of(const std::string &stickers) {
  std::string corners;
  for (int i = 0; i < 24; ++i) corners += stickers[enlarged(i)];
  return corners;
}

@* By name. Reid's notation \cite{rubiks-optimal} lists twelve edges and eight corners, in an order that
is given by the solved cube itself. The $k$th letter of a word is the sticker on
the face that is the $k$th letter of its place. So \.{FR} in second position says
that the place \.{UR} shows the front colour on top, and the right colour on the
right. Some programs add the six centres.

A word is a piece if it has the letters of one, in any order. The pieces are numbered
corners first.

@<Find a piece by its name@>=
constexpr std::string_view reid_places[] = {
    "UF", "UR", "UB", "UL", "DF", "DR", "DB", "DL", "FR", "FL", "BR", "BL",
    "UFR", "URB", "UBL", "ULF", "DRF", "DFL", "DLB", "DBR", "U", "L", "F", "R", "B", "D"};

int piece_named(std::string_view word) {
  for (int piece = 0; piece < 20; ++piece) {
    const std::string_view name = piece < 8 ? corner_names[piece] : edge_names[piece - 8];
    if (std::is_permutation(word.begin(), word.end(), name.begin(), name.end())) return piece;
  }
  return -1;
}

int sticker_of(std::string_view place, char face) {
  const int piece = piece_named(place);
  if (piece < 0) return 9 * int(face_letters.find(face)) + 4;
  return piece < 8 ? corner_stickers[piece][corner_names[piece].find(face)]
                   : edge_stickers[piece - 8][edge_names[piece - 8].find(face)];
}

@ The danger is that such a list is also forty-eight clockwise moves, and stays so
when a word is lost from it. So we recognize it generously. Fifteen different
pieces, or a full set of corners and nothing else, do not turn up in a scramble by chance.
Only then do we insist on the shape. (Fifteen is a policy: it lets a list lose a quarter of its words
and still be known. The first test only saves time, by turning away what is too long or has half turns.)

@<Read pieces by name@>=
std::optional<std::string> stickers_from_names(const Folded &in) {
  if (in.chars.size() > 400 || std::count(in.chars.begin(), in.chars.end(), '2') > 2)
    return std::nullopt;
  const std::vector<std::string> words = keywords_of(in.chars);
  std::array<bool, 21> met = {};
  for (const std::string &word : words)
    if (word.size() > 1) met[piece_named(word) + 1] = true;
  const bool corners = words.size() == 8 && std::count(&met[1], &met[9], true) == 8;
  if (!corners && std::count(met.begin() + 1, met.end(), true) < 15) return std::nullopt;
  const std::string_view *place = reid_places + (corners ? 12 : 0);
  bool sound = corners || words.size() == 20 || words.size() == 26;
  for (std::size_t i = 0; sound && i < words.size(); ++i)
    sound = words[i].size() == place[i].size();
  if (!sound)
    throw Failure(Code::syntax, "these are names of pieces, but Reid's notation has twelve "
                                "edges and then eight corners, as in UF UR ... DLB DBR");
  std::string stickers = stickers_of(Cube());
  for (std::size_t i = 0; i < words.size(); ++i)
    for (std::size_t k = 0; k < words[i].size(); ++k)
      stickers[sticker_of(place[i], place[i][k])] = words[i][k];
  return corners ? corners_of(stickers) : stickers;
}

@* By number. The keys stand for corner and edge, permutation and orientation. The
numbering is Herbert Kociemba's \cite{Kociemba 2026}, and so is ours. The text may be JSON, or what the
console of JavaScript or Python prints, so we look only for a key and a bracket, with
whatever punctuation between them. This function returns the place of the bracket's
contents, or zero.

@<Find the array after a key@>=
std::size_t array_after(const Folded &in, std::string_view key) {
  for (std::size_t i = in.chars.find(key); i != key.npos; i = in.chars.find(key, i + 1)) {
    const std::size_t open = in.chars.find_first_not_of("\"':= \n", i + key.size());
    if (!is_alnum(in.at(i - 1)) && in.at(open) == '[') return open + 1;
  }
  return 0;
}

void fill_array(const Folded &in, const std::string &key, std::span<std::uint8_t> array,
                int bound) {
  const std::size_t start = array_after(in, key);
  std::size_t i = start;
  bool sound = start > 0;
  for (std::uint8_t &entry : array) {
    i = in.chars.find_first_not_of(", \n", i);
    sound &= is_digit(in.at(i));
    int number = 0;
    for (; is_digit(in.at(i)) && number < bound; ++i) number = 10 * number + (in.at(i) - '0');
    sound &= number < bound;
    entry = std::uint8_t(number);
  }
  if (!sound || in.at(in.chars.find_first_not_of(", \n", i)) != ']')
    throw Failure(Code::syntax, '"' + key + "\" needs " + std::to_string(array.size()) +
                                    " numbers from 0 to " + std::to_string(bound - 1));
}

@ In cubejs a slice turn or a rotation moves the centres, and the key \.{center} says
where they have gone. The arrays of pieces make no sense without it, but the stickers
do, because a reader of stickers goes by the centres anyway.

@<Read pieces by number@>=
std::optional<std::string> stickers_from_arrays(const Folded &in) {
  if (array_after(in, "cp") == 0) return std::nullopt;
  const bool edges = array_after(in, "ep") > 0 || array_after(in, "eo") > 0;
  if (!edges && array_after(in, "co") == 0) return std::nullopt;
  Cube cube;
  std::array<std::uint8_t, 6> centres = {0, 1, 2, 3, 4, 5};
  fill_array(in, "cp", cube.corner, 8);
  fill_array(in, "co", cube.twist, 3);
  if (!edges) return corners_of(stickers_of(cube));
  fill_array(in, "ep", cube.edge, 12);
  fill_array(in, "eo", cube.flip, 2);
  if (array_after(in, "center") > 0) fill_array(in, "center", centres, 6);
  std::string stickers = stickers_of(cube);
  for (int face = 0; face < 6; ++face) stickers[9 * face + 4] = face_letters[centres[face]];
  return stickers;
}

@* Not printed.

@(piecelists.h@>=
#pragma once
#include <optional>
#include "text.h"

namespace cw {
@<Declare the readers of pieces@>@;
}

@
@(piecelists.cpp@>=
#include "piecelists.h"
#include <algorithm>
#include "position.h"

namespace cw {
namespace {
@<Keep only the corners@>@;
@<Find a piece by its name@>@;
@<Find the array after a key@>@;
}
@<Read pieces by name@>@;
@<Read pieces by number@>@;
}

@ The opening examples are both the move \alg{R}, and the slice \alg{M} tries the centres.

@(piecelists_test.cpp@>=
#include "piecelists.h"
#include <gtest/gtest.h>
#include "position.h"
using namespace cw;

TEST(piecelists, names_are_read_in_reids_order) {
  const std::string edges = "UF FR UB UL DF BR DB DL DR FL UR BL ";
  const std::string corners = "FDR FRU UBL ULF BRD DFL DLB BUR ";
  const Cube r = cube_of(plain_moves("R"));
  EXPECT_EQ(stickers_from_names(fold(edges + corners)), stickers_of(r));
  EXPECT_EQ(stickers_from_names(fold(edges + corners + "u,l,f,r,b,d")), stickers_of(r));
  EXPECT_EQ(stickers_from_names(fold(corners)), facelets_of(position_of(r, 2)));
  EXPECT_THROW(stickers_from_names(fold(corners + edges)), Failure);
  EXPECT_THROW(stickers_from_names(fold(edges.substr(3) + corners)), Failure);
  EXPECT_FALSE(stickers_from_names(fold("RU FD RU LB UF RU FD RU LB UF RU FD RU LB UF RU")));
}

TEST(piecelists, arrays_are_read_as_cubejs_writes_them) {
  const std::string corners = "{\"cp\": [4,1,2,0,7,5,6,3], \"co\": [2,0,0,1,1,0,0,2], ";
  const std::string edges = corners + "ep: [8,1,2,3,11,5,6,7,4,9,10,0], 'eo': [0,0,0,0,0,0,";
  EXPECT_EQ(stickers_from_arrays(fold(edges + "0,0,0,0,0,0]}")),
            stickers_of(cube_of(plain_moves("R"))));
  for (const char *end : {"0,0,0,0,0]", "0,0,0,0,0,0,0]", "0,0,0,0,0,2]", "0,0,0,0,0,-1]", ""})
    EXPECT_THROW(stickers_from_arrays(fold(edges + end)), Failure) << end;
  EXPECT_EQ(stickers_from_arrays(fold("center=[5,1,0,2,4,3] cp=[0,1,2,3,4,5,6,7] "
                                      "co=[0,0,0,0,0,0,0,0] ep=[0,3,2,7,4,1,6,5,8,9,10,11] "
                                      "eo=[0,1,0,1,0,1,0,1,0,0,0,0]")),
            "UBUUBUUBURRRRRRRRRFUFFUFFUFDFDDFDDFDLLLLLLLLLBDBBDBBDB");
  EXPECT_FALSE(stickers_from_arrays(fold("R U // cp [R, U]")));
}
