@i prelude.w
\chapter{puzzles}{Which puzzle is it for?}
\after{text}

@* Purpose. A timer keeps all its owner's solves in one file, whatever the puzzle.
That sets a trap, because the notations overlap:
\begintt
R B' L U' R' L B U' L             scrambles a skewb
L B' U R' B L' U' R l' b u        scrambles a pyraminx
F2 U' R D2 L B' Uw2 R Fw2 D Rw'   scrambles a 4x4x4
\endtt
Each of these is also a perfectly good sequence of moves on the 3x3x3, and has a
solution that nobody wants. The moves cannot tell us. But the file usually can, in a
column called \.{NamedPuzzle} or in the settings of a {\it session}, which is a timer's
word for a named series of solves.

This chapter knows what puzzles are called, and which fields of a record call them
so. Its |SessionFilter| then admits the scrambles that are wanted. The invariant is that
{\it whatever is not admitted is counted}, and the counts are reported once, at the
end:
\begintt
passed over the scrambles of other puzzles: 4x4x4 (212), skewb (40); ...
\endtt

@ A |NamedPuzzle| has one name, however the file spelled it; an empty name means that
the file has not said. A |Session| is all that is known about where a scramble
belongs. The user may choose it by its name or by its |alias|, which is its number
in a timer or its event in a competition.

@<Declare puzzles and sessions@>=
struct NamedPuzzle {
  std::string name = {};
  bool several = false; // one attempt takes several cubes
  bool operator==(const NamedPuzzle &) const = default;
};
NamedPuzzle puzzle_named(std::string_view text);
NamedPuzzle puzzle_hinted(std::string_view text);
NamedPuzzle cstimer_puzzle(std::string_view type);

enum class Field : std::uint8_t { other, puzzle, kind, category, session };
Field field_named(std::string_view name);
struct Session {
  std::string name = {}, alias = {};
  NamedPuzzle puzzle = {};
  bool doubtful = false; // its older solves may be of another puzzle
  void describe(Field field, std::string_view value);
  bool operator==(const Session &) const = default;
};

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
  const std::string ending = ' ' + std::string(word.substr(figure.size())) + ' ';
  const std::string_view endings = "  BF BL BLD NI OH FM FMC FT MBF MBO MBLD WCA SO MIRROR ";
  const bool code = figure == side + side + side && endings.find(ending) != endings.npos;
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
  const std::string wanted = ' ' + word + ' ';
  for (const auto &row : spellings)
    if (row.second.find(wanted) != row.second.npos) return row.first;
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

@ The timer csTimer has some two hundred {\it scramble types}, and here the burden
of proof is reversed. We list those of the 3x3x3, most of which drill one step of a
method, and take any type that we do not know for another puzzle. Scrambles that
were typed in or fetched may be for anything, and those of a {\it relay}, in which several puzzles are
solved in a row, carry their own
names (see \web{records: Attempts of several cubes}).

@<Translate a scramble type of csTimer@>=
NamedPuzzle cstimer_puzzle(std::string_view type) {
  constexpr std::string_view drills =
      " ll oll pll cll ell coll cmll zbll zzll 2gll ttll lsll lsll2 zbls eols vls wvls"
      " f2l easyc easyxc eoline eocross edges corners sbrx lse lsemu roux half RrU"
      " 2gen 2genl 3gen_F 3gen_L mt3qb mteole mttdr mt6cp mtcdrll mtl5ep ";
  constexpr std::pair<const char *, const char *> beginnings[] = {@/
      {"333", "3x3x3"}, {"nocache_333", "3x3x3"}, {"222", "2x2x2"}, {"444", "4x4x4"},@/
      {"555", "5x5x5"}, {"666", "6x6x6"}, {"777", "7x7x7"}, {"pyr", "pyraminx"},@/
      {"skb", "skewb"}, {"mgm", "megaminx"}, {"clk", "clock"}, {"sqr", "square-1"},@/
      {"sq1", "square-1"}, {"fto", "FTO"},@/
      {"input", ""}, {"remote", ""}, {"r234", ""}, {"rmngf", ""}};
  if (type == "r3" || type == "r3ni") return NamedPuzzle{"3x3x3", true};
  if (type.empty() || drills.find(' ' + std::string(type) + ' ') != drills.npos)
    return NamedPuzzle{"3x3x3"};
  for (const auto &row : beginnings)
    if (type.starts_with(row.first)) return NamedPuzzle{row.second};
  return NamedPuzzle{"type " + excerpt(type)};
}

@* Fields. The columns of a table and the keys of a JSON object go by the same
names. An ``event'' is usually a puzzle, but it may be the club's summer meeting, so it
ranks with the fields that give some |kind| of thing. A ``category'' is a session
in one timer and a puzzle in another. A field that names the puzzle outright
overrules all these, wherever it stands.

@<Describe a session by the fields of a record@>=
Field field_named(std::string_view name) {
  constexpr std::pair<Field, std::string_view> fields[] = {@/
      {Field::puzzle, " PUZZLE PUZZLEID PUZZLENAME PUZZLETYPE CUBETYPE EVENTID "},@/
      {Field::kind, " EVENT EVENTNAME TYPE SCRTYPE SCRAMBLETYPE SCRAMBLER CUBE SIZE "},@/
      {Field::category, " CATEGORY "},@/
      {Field::session, " SESSION SESSIONID SESSIONNAME SECTION "}};
  const std::string wanted = ' ' + keyword_of(name) + ' ';
  for (const auto &row : fields)
    if (row.second.find(wanted) != row.second.npos) return row.first;
  return Field::other;
}

void Session::describe(Field field, std::string_view value) {
  if (field == Field::other || value.empty() || value.size() > 200) return;
  if (field == Field::session || (field == Field::category && name.empty())) name = value;
  const bool code = field != Field::session && value.size() == 3;
  const NamedPuzzle said =
      field == Field::puzzle || code ? puzzle_named(value) : puzzle_hinted(value);
  puzzle.several |= said.several;
  if (said.name.empty() || (field != Field::puzzle && !puzzle.name.empty())) return;
  puzzle.name = said.name;
  alias = value;
}

@* Choosing. A |SessionFilter| is made from the size of the cube that is to be solved,
and from what the user wrote after \.{--sessions}: nothing, \.{all}, or names with
commas between them.

@<Declare the selection@>=
class SessionFilter {
public:
  SessionFilter(int size, std::string_view sessions);
  bool admits(const Session &session);
  std::vector<std::string> notices() const;

private:
  @<Private members of a |SessionFilter|@>@;
};

@ A session of csTimer records only the scramble type that was set last, so one
marked as skewb may hold a year of 3x3x3 solves. Such a |doubtful| mark gives way
when the user asks for the session by name. A mark on the solve itself does not:
Twisty Timer has a session called \.{Normal} for every puzzle.

A tally has at most thirty rows and one for the rest, as memory must not grow with the file.

@<Admit a scramble, or count it@>=
SessionFilter::SessionFilter(int size, std::string_view sessions)
    : puzzle(size == 2 ? "2x2x2" : "3x3x3"), all(sessions == "all") {
  for (std::size_t at = 0; !all && at < sessions.size();) {
    const std::size_t end = std::min(sessions.find(',', at), sessions.size());
    const std::string_view choice = trimmed(sessions.substr(at, end - at));
    if (!choice.empty()) choices.emplace(choice, 0);
    at = end + 1;
  }
}

bool SessionFilter::admits(const Session &session) {
  const auto pass_over = [](Tally &tally, const std::string &row) {
    ++tally[tally.size() < 30 || tally.count(row) > 0 ? row : "yet others"];
    return false;
  };
  bool chosen = false;
  for (auto &choice : choices)
    for (std::string_view name : {session.name, session.alias})
      if (in_capitals(trimmed(name)) == in_capitals(choice.first)) {
        chosen = true;
        ++choice.second;
      }
  const std::string &name = session.name.empty() ? session.alias : session.name;
  if (!choices.empty() && !chosen && !name.empty())
    return pass_over(other_sessions, excerpt(name));
  return all || session.puzzle.name.empty() || session.puzzle.name == puzzle ||
         (chosen && session.doubtful) || pass_over(other_puzzles, session.puzzle.name);
}

@ Each notice says how to get what was left out. A choice that matched nothing is
probably misspelt, and the list of the other sessions shows the right spelling.

@<Report what was passed over@>=
std::vector<std::string> SessionFilter::notices() const {
  const auto listed = [](const Tally &tally) {
    std::string text;
    for (const auto &row : tally)
      text += (text.empty() ? "" : ", ") + row.first + " (" + std::to_string(row.second) + ")";
    return text;
  };
  std::vector<std::string> said;
  for (const auto &choice : choices)
    if (choice.second == 0) said.push_back("there is no session " + excerpt(choice.first));
  if (!other_sessions.empty())
    said.push_back("passed over the scrambles of other sessions: " + listed(other_sessions));
  if (!other_puzzles.empty())
    said.push_back("passed over the scrambles of other puzzles: " + listed(other_puzzles) +
                   (other_puzzles.count("2x2x2") ? "; --goal 2x2 reads the 2x2x2's" : "") +
                   "; --sessions all reads them all the same");
  return said;
}

@* The files. The header has the names, the sessions and the selection.

@(puzzles.h@>=
#pragma once
#include <map>
#include "text.h"

namespace cw {
@<Declare puzzles and sessions@>@;
@<Declare the selection@>@;
}

@ A selection keeps three tallies.

@<Private members of a |SessionFilter|@>=
using Tally = std::map<std::string, std::uint64_t>;
std::string puzzle;
bool all;
Tally choices; // how often each was met
Tally other_puzzles, other_sessions;

@ The implementation goes from names to sessions, and then to the choice among them.

@(puzzles.cpp@>=
#include "puzzles.h"
#include <algorithm>

namespace cw {
namespace {
@<Recognize a puzzle by its dimensions@>@;
@<Recognize a puzzle by a word@>@;
}
@<Find the puzzle that a text names@>@;
@<Translate a scramble type of csTimer@>@;
@<Describe a session by the fields of a record@>@;
@<Admit a scramble, or count it@>@;
@<Report what was passed over@>@;
}

@* Tests. The spellings are those of real programs. The second list must name no
puzzle, or good scrambles would be lost.

@(puzzles_test.cpp@>=
#include "puzzles.h"
#include <gtest/gtest.h>
using namespace cw;
using Texts = std::vector<std::string>;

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

TEST(puzzles, an_unknown_scramble_type_is_another_puzzle) {
  EXPECT_EQ(cstimer_puzzle("zbll").name, "3x3x3");
  EXPECT_EQ(cstimer_puzzle("222eg1").name, "2x2x2");
  EXPECT_EQ(cstimer_puzzle("RrUu").name, "type \"RrUu\"");
  EXPECT_EQ(cstimer_puzzle("input").name, "");
}
@<Test the fields and the selection@>@;

@ Two sessions of one name show when a choice overrules a mark, and when it does not.

@<Test the fields and the selection@>=
TEST(puzzles, the_puzzle_overrules_the_category) {
  Session session;
  session.describe(field_named("Category"), "4x4");
  EXPECT_EQ(session.puzzle.name, "4x4x4");
  session.describe(field_named("cube_type"), "333");
  session.describe(field_named("Type"), "skewb");
  EXPECT_EQ(session.puzzle.name, "3x3x3");
  EXPECT_EQ(session.name, "4x4");
}

TEST(puzzles, what_is_not_admitted_is_counted) {
  const Session firm{"Main", "", NamedPuzzle{"skewb"}}, doubtful{"Main", "2", NamedPuzzle{"skewb"}, true};
  SessionFilter usual(3, ""), chosen(3, "main, Mian");
  EXPECT_FALSE(usual.admits(firm) || usual.admits(doubtful));
  EXPECT_EQ(usual.notices(), Texts{"passed over the scrambles of other puzzles: skewb (2); "
                                   "--sessions all reads them all the same"});
  EXPECT_TRUE(chosen.admits(doubtful));
  EXPECT_FALSE(chosen.admits(Session{"OH"}));
  EXPECT_EQ(chosen.notices(), (Texts{"there is no session \"Mian\"",
      "passed over the scrambles of other sessions: \"OH\" (1)"}));
  EXPECT_FALSE(chosen.admits(firm));
  EXPECT_TRUE(SessionFilter(3, "all").admits(firm));
}

@* Index.
