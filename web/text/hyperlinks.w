\chapter{hyperlinks}{Cubes in a link}
\after{notation puzzles}

@* Purpose. Cubers show each other a solve by sending a link to one of two sites that
will play it, alg.cubing.net and its successor Twizzle \cite{Garron 2014}. The moves are in the link
itself, so there is nothing to fetch. These two say the same:
\begintt
https://alg.cubing.net/?setup=R_U-&alg=U_R-
https://alpha.twizzle.net/edit/?setup-alg=R+U%27&alg=U+R%27
\endtt
A link has a {\it set-up}, which is done before the show begins, and the moves that
are played. Which cube does it stand for? Played to its end, a solve leaves nothing
to solve; so we take the set-up, and the moves only if there is no set-up.

Both sites can also run the other way, so that the show {\it ends\/} at the set-up,
as is usual for displaying an algorithm. The cube that the sender sees at the start
is then the set-up followed by the inverse of the moves, and that is the one we take.

@ The function |find_hyperlink| returns the place of the first such link in a text.
It runs to the end of its line or its quotation marks, or to a tab, for a link that
has been copied from an address bar may have blanks in it.

@<Declare a link@>=
struct Hyperlink {
  Turns turns;
  std::string puzzle; // as \web{puzzles: puzzle_named} calls it, or empty
};
std::optional<Place> find_hyperlink(std::string_view text);
Hyperlink read_hyperlink(std::string_view address);

@ We know a link by its host, and go back from there to the beginning of \.{https://}.
Markdown puts it in parentheses, after a text in square brackets.

@<Find a link in a text@>=
std::optional<Place> find_hyperlink(std::string_view text) {
  std::size_t begin = std::min(text.find("alg.cubing.net"), text.find("twizzle.net"));
  if (begin == text.npos) return std::nullopt;
  std::size_t end = std::min(text.find_first_of("\t\r\n\">", begin), text.size());
  while (begin > 0 && (is_lower(text[begin - 1]) || text[begin - 1] == '.')) --begin;
  for (std::string_view scheme : {"https://", "http://"})
    if (text.substr(0, begin).ends_with(scheme)) begin -= scheme.size();
  if (text.substr(0, begin).ends_with("](") && text[end - 1] == ')') --end;
  return Place{begin, end - begin};
}

@* Parameters. Twizzle writes a value as any form does: a plus sign is a blank, and
\.{\%27} is the byte 27 in hexadecimal. The older site has a code of its own
inside that one, in which an underscore is a blank and a dash is a prime. It spells
a true dash or underscore as an entity, which \web{text: fold} will undo later.

@<Decode a parameter@>=
std::string decoded(std::string_view value, bool older) {
  std::string text;
  for (std::size_t i = 0; i < value.size(); ++i) {
    char c = value[i] == '+' ? ' ' : value[i];
    const char *digits = value.data() + i + 1;
    unsigned byte = 0;
    if (c == '%' && i + 2 < value.size() &&
        std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2) {
      c = char(byte);
      i += 2;
    }
    text += !older ? c : c == '-' ? '\'' : is_one_of(c, "_+") ? ' ' : c;
  }
  return utf8_of(text);
}

@ The parameters lie between the question mark and the first \.{\#}. In the source of
a web page the ampersands between them are spelled \.{\&amp;}, and Twizzle once had the word
``experimental'' before some of their names.

@<Find a parameter@>=
std::string_view parameter(std::string_view address, std::string_view name) {
  address = address.substr(0, address.find('#'));
  for (std::size_t at = address.find('?'); at != address.npos;) {
    const std::size_t end = address.find('&', at + 1);
    std::string_view pair = address.substr(at + 1, end - at - 1);
    for (std::string_view prefix : {"amp;", "experimental-"})
      if (pair.starts_with(prefix)) pair.remove_prefix(prefix.size());
    if (pair.starts_with(name) && pair.substr(name.size()).starts_with('='))
      return trimmed(pair.substr(name.size() + 1));
    at = end;
  }
  return "";
}

@ Moves that play no part are not parsed, so a slip in somebody's solution does not
cost us their scramble. A link may also name its puzzle, and |puzzle_named| gives that name
a standard spelling. A name that it has never heard of is passed on as it stands, so that the caller
will not take the link for a 3x3x3.

@<Read the turns of a link@>=
Hyperlink read_hyperlink(std::string_view address) {
  const bool older = address.find("alg.cubing.net") < address.find('?');
  const std::string setup = decoded(parameter(address, older ? "setup" : "setup-alg"), older);
  const std::string moves = decoded(parameter(address, "alg"), older);
  const std::string_view type = parameter(address, older ? "type" : "setup-anchor");
  const bool backwards =
      older ? type == "alg" || type == "reconstruction-end-with-setup" : type == "end";
  std::string_view puzzle = parameter(address, "puzzle-description");
  if (puzzle.empty()) puzzle = parameter(address, "puzzle");
  Hyperlink read{{}, puzzle_named(puzzle).name};
  if (read.puzzle.empty() && !puzzle.empty()) read.puzzle = "puzzle " + excerpt(puzzle);
  if (trimmed(setup).empty() && trimmed(moves).empty())
    throw Failure(Code::syntax, "this link has no set-up and no moves");
  if (backwards) read.turns = read_turns(setup + "\n(" + moves + "\n)'");
  else read.turns = read_turns(trimmed(setup).empty() ? moves : setup);
  return read;
}

@* Not printed.

@(hyperlinks.h@>=
#pragma once
#include <optional>
#include "notation.h"
#include "puzzles.h"

namespace cw {
@<Declare a link@>@;
}

@
@(hyperlinks.cpp@>=
#include "hyperlinks.h"
#include <algorithm>
#include <charconv>

namespace cw {
namespace {
@<Decode a parameter@>@;
@<Find a parameter@>@;
}

@<Find a link in a text@>@;
@<Read the turns of a link@>@;
}

@
@(hyperlinks_test.cpp@>=
#include "hyperlinks.h"
#include <gtest/gtest.h>
using namespace cw;

TEST(hyperlinks, a_link_is_the_cube_at_its_start) {
  const std::pair<const char *, const char *> cases[] = {@/
      {"https://alg.cubing.net/?setup=R_U-&alg=U_R-", "R U'"},@/
      {"https://alg.cubing.net/?alg=Q&amp;setup=R2-_U-#top", "R2 U'"},@/
      {"alg.cubing.net/?setup=&alg=%5BR,U%5D_%2F%2F_a%26%2345%3Bb%0AF-", "R U R' U' F'"},@/
      {"https://alg.cubing.net/?alg=R_U-&type=alg&setup=F", "F U R'"},@/
      {"https://alpha.twizzle.net/edit/?setup-alg=R+U%27&alg=U+R%27", "R U'"},@/
      {"https://alpha.twizzle.net/edit/?experimental-setup-alg=R+U", "R U"},@/
      {"https://alpha.twizzle.net/edit/?alg=R+U+%2F%2F+a&setup-anchor=end", "U' R'"}};
  for (const auto &one : cases) EXPECT_EQ(text_of(read_hyperlink(one.first).turns), one.second);
  EXPECT_EQ(read_hyperlink("alg.cubing.net/?alg=R&puzzle=4x4x4").puzzle, "4x4x4");
  EXPECT_THROW(read_hyperlink("https://alg.cubing.net/?title=R"), Failure);
}

TEST(hyperlinks, a_link_is_found_among_other_text) {
  const std::string text = "7,\"https://alpha.twizzle.net/?alg=R U\",x";
  const Place place = find_hyperlink(text).value();
  EXPECT_EQ(text.substr(place.offset, place.length), "https://alpha.twizzle.net/?alg=R U");
  EXPECT_EQ(find_hyperlink("[a](alg.cubing.net/?alg=(R))").value().length, 23u);
  EXPECT_FALSE(find_hyperlink("https://example.org/?alg=R"));
}
