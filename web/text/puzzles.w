\chapter{puzzles}{What puzzles are called}
\after{text}

@* Purpose. The notations of puzzles overlap, and that sets a trap:
\begintt
R B' L U' R' L B U' L             scrambles a skewb
L B' U R' B L' U' R l' b u        scrambles a pyraminx
F2 U' R D2 L B' Uw2 R Fw2 D Rw'   scrambles a 4x4x4
\endtt
Each of these is also a perfectly good sequence of moves on the 3x3x3, and has a
solution that nobody wants. The moves cannot tell us. But what comes with them usually can: a link
has a parameter for its puzzle (\web{hyperlinks}), and a file has a column or a title
(\web{sessions}). This chapter knows the names that are used there.

A |NamedPuzzle| has one name, however it was spelled; an empty name means that the text names none.
Our vocabularies are strings with a blank on each side of every word, for |is_among| to search.

@<Declare the names of puzzles@>=
struct NamedPuzzle {
  std::string name = {};
  bool several = false; // one attempt takes several cubes
  bool operator==(const NamedPuzzle &) const = default;
};
NamedPuzzle puzzle_named(std::string_view text);
NamedPuzzle puzzle_hinted(std::string_view text);
inline bool is_among(std::string_view word, std::string_view words) {
  return words.find(' ' + std::string(word) + ' ') != words.npos;
}

@* Names. We compare names as keywords (see \web{text: keyword_of}), so that case and punctuation do
not matter. A cube is called by its dimensions, as \.{4x4} or \.{4x4x4}, or by the
code \.{444} of the World Cube Association. Letters after the code say how it is
solved: blindfolded, with one hand, in the fewest moves. We know those endings by
heart, since three digits and a letter or two might be anybody's serial number.

@<Recognize a puzzle by its dimensions@>=
std::string by_dimensions(std::string_view word, bool cuboids) {
  if (word.size() < 3 || !is_digit(word[0])) return "";
  const std::string_view figure = word.substr(0, word.find_first_not_of("0123456789X"));
  const std::string side(figure.substr(0, is_digit(word[1]) && word[2] == 'X' ? 2 : 1));
  const std::string_view endings = "  BF BL BLD NI OH FM FMC FT MBF MBO MBLD WCA SO MIRROR ";
  const bool code = figure == side + side + side && is_among(word.substr(figure.size()), endings);
  if ((code && side > "1") || figure == side + 'X' + side ||
      figure == side + 'X' + side + 'X' + side)
    return side + 'x' + side + 'x' + side;
  if (!cuboids || figure.size() != 5 || figure[1] != 'X' || figure[3] != 'X') return "";
  return std::string{figure[0], 'x', figure[2], 'x', figure[4]};
}

@ The other puzzles have names, and every program has its own abbreviations.

@<Recognize a puzzle by a word@>=
std::string by_word(const std::string &word, bool cuboids = true) {
  constexpr std::pair<const char *, std::string_view> spellings[] = {@/
      {"3x3x3", " OH 3OH BLD 3BLD FMC MBLD MULTIBLD MULTIBLIND "},@/
      {"2x2x2", " POCKET "}, {"4x4x4", " 4BLD REVENGE "}, {"5x5x5", " 5BLD "},@/
      {"pyraminx", " PYRAMINX PYRAM PYRA PYR PYRSO "},@/
      {"megaminx", " MEGAMINX MEGA MINX MGM MGMP "},@/
      {"skewb", " SKEWB SKB SKBSO "}, {"clock", " CLOCK RUBIKSCLOCK CLK CLKWCA "},@/
      {"square-1", " SQUARE1 SQUAREONE SQ1 SQRS SQUAN "},@/
      {"kilominx", " KILOMINX "}, {"gigaminx", " GIGAMINX "}, {"FTO", " FTO FTOSO "},@/
      {"gear cube", " GEARCUBE "}, {"ivy cube", " IVYCUBE "}, {"dino cube", " DINOCUBE "},@/
      {"redi cube", " REDI REDICUBE "}, {"magic", " MMAGIC "}};
  for (const auto &row : spellings)
    if (is_among(word, row.second)) return row.first;
  return by_dimensions(word, cuboids);
}

@ How much we believe depends on where the text stands. In a field that exists to
name the puzzle, any one word will do, as in \.{Master Pyraminx}. A title or a
column called \.{Type} gives only a {\it hint}. It must be the name and nothing
else, or begin with dimensions, as \.{4x4x4 Round 1} does; ``clock stopped'' is a
remark, and a bare \.{444} is the row after 443. In neither case is a ``2x2x2
block'' a puzzle. It is a step in solving the 3x3x3, and so, most likely, is a hint of unequal
sides like \.{2x2x3}.

@<Find the puzzle that a text names@>=
namespace {
NamedPuzzle puzzle_in(std::string_view text, bool any_word) {
  if (text.size() > 60) return NamedPuzzle();
  std::string chars = fold(text).chars;
  for (std::size_t i = 1; i < chars.size(); ++i)
    if (chars[i] == '*' && is_digit(chars[i - 1]) && is_digit(chars[i + 1])) chars[i] = 'x';
  const std::string whole = keyword_of(chars);
  if (whole.find("BLOCK") != whole.npos) return NamedPuzzle();
  NamedPuzzle puzzle{by_word(whole, any_word)};
  if (puzzle.name.empty() && any_word) puzzle.name = by_word(whole + "CUBE");
  const std::vector<std::string> words = keywords_of(chars);
  for (std::size_t i = 0; i < words.size() && puzzle.name.empty(); ++i)
    if (any_word) puzzle.name = by_word(words[i]);
    else if (i == 0 && words[0].find('X') < 3) puzzle.name = by_dimensions(words[0], false);
  for (const char *sign : {"MULTI", "MBF", "MBO", "MBLD"})
    puzzle.several |= !puzzle.name.empty() && whole.find(sign) != whole.npos;
  return puzzle;
}
}

NamedPuzzle puzzle_named(std::string_view text) { return puzzle_in(text, true); }

NamedPuzzle puzzle_hinted(std::string_view text) {
  const bool lettered = text.find_first_not_of("0123456789 .:-#()") != text.npos;
  return lettered ? puzzle_in(text, false) : NamedPuzzle();
}

@* Not printed.

@(puzzles.h@>=
#pragma once
#include "text.h"

namespace cw {
@<Declare the names of puzzles@>@;
}

@
@(puzzles.cpp@>=
#include "puzzles.h"

namespace cw {
namespace {
@<Recognize a puzzle by its dimensions@>@;
@<Recognize a puzzle by a word@>@;
}
@<Find the puzzle that a text names@>@;
}

@ The spellings are those of real programs.

@(puzzles_test.cpp@>=
#include "puzzles.h"
#include <gtest/gtest.h>
using namespace cw;

TEST(puzzles, every_spelling_has_one_name) {
  const std::pair<const char *, const char *> cases[] = {@/
      {"333oh", "3x3x3"}, {"444bf", "4x4x4"}, {"222", "2x2x2"}, {"4\u00d74", "4x4x4"},@/
      {"5x5x5 Blindfolded", "5x5x5"}, {"11x11", "11x11x11"}, {"3x3x4", "3x3x4"},@/
      {"Rubik's Clock", "clock"}, {"Square-1", "square-1"}, {"pyram", "pyraminx"},@/
      {"Gear", "gear cube"}, {"Normal", ""}, {"445", ""}, {"444a", ""}};
  for (const auto &one : cases) EXPECT_EQ(puzzle_named(one.first).name, one.second);
  for (const char *text : {"444", "clock stopped", "Megan", "2x2x2 block", "2x2x3", "F2L", ""})
    EXPECT_EQ(puzzle_hinted(text).name, "") << text;
  EXPECT_EQ(puzzle_hinted("4x4x4 Round 1").name, "4x4x4");
  EXPECT_TRUE(puzzle_named("3x3x3 Multi-Blind").several);
  EXPECT_FALSE(puzzle_named("333bf").several);
}
