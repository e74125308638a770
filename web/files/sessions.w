\chapter{sessions}{Which scrambles are wanted?}
\after{puzzles}

@* Purpose. A timer keeps all its owner's solves in one file, whatever the puzzle, and
\web{puzzles: Purpose} has shown that their moves do not tell them apart. The file usually can, in a
column called \.{Puzzle} or in the settings of a {\it session}, which is a timer's word for a named series
of solves.

This chapter knows which fields of a record say so. Its |SessionFilter| then admits the scrambles that are
wanted. The invariant is that {\it whatever is not admitted is counted}, and the counts are reported once,
at the end:
\begintt
passed over the scrambles of other puzzles: 4x4x4 (212), skewb (40); ...
\endtt

@ A |Session| is all that is known about where a scramble belongs. The user may choose it by its name or by
its |alias|, which is its number in a timer or its event in a competition.

@<Declare a session@>=
enum class Field : std::uint8_t { other, puzzle, kind, category, session };
Field field_named(std::string_view name);
NamedPuzzle cstimer_puzzle(std::string_view type);
struct Session {
  std::string name = {}, alias = {};
  NamedPuzzle puzzle = {};
  bool doubtful = false; // its older solves may be of another puzzle
  void describe(Field field, std::string_view value);
  bool operator==(const Session &) const = default;
};

@* Scramble types. The timer csTimer has some two hundred {\it scramble types}, and here the burden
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
  if (type.empty() || is_among(type, drills)) return NamedPuzzle{"3x3x3"};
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
  const std::string word = keyword_of(name);
  for (const auto &row : fields)
    if (is_among(word, row.second)) return row.first;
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
commas between them. It keeps three tallies.

@<Declare the filter@>=
class SessionFilter {
public:
  SessionFilter(int size, std::string_view sessions);
  bool admits(const Session &session);
  std::vector<std::string> notices() const;

private:
  using Tally = std::map<std::string, std::uint64_t>;
  std::string puzzle;
  bool all;
  Tally choices; // how often each was met
  Tally other_puzzles, other_sessions;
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

@* Not printed.

@(sessions.h@>=
#pragma once
#include <map>
#include "puzzles.h"

namespace cw {
@<Declare a session@>@;
@<Declare the filter@>@;
}

@
@(sessions.cpp@>=
#include "sessions.h"
#include <algorithm>

namespace cw {
@<Translate a scramble type of csTimer@>@;
@<Describe a session by the fields of a record@>@;
@<Admit a scramble, or count it@>@;
@<Report what was passed over@>@;
}

@
@(sessions_test.cpp@>=
#include "sessions.h"
#include <gtest/gtest.h>
using namespace cw;
using Texts = std::vector<std::string>;

TEST(sessions, an_unknown_scramble_type_is_another_puzzle) {
  EXPECT_EQ(cstimer_puzzle("zbll").name, "3x3x3");
  EXPECT_EQ(cstimer_puzzle("222eg1").name, "2x2x2");
  EXPECT_EQ(cstimer_puzzle("RrUu").name, "type \"RrUu\"");
  EXPECT_EQ(cstimer_puzzle("input").name, "");
}

TEST(sessions, the_puzzle_overrules_the_category) {
  Session session;
  session.describe(field_named("Category"), "4x4");
  EXPECT_EQ(session.puzzle.name, "4x4x4");
  session.describe(field_named("cube_type"), "333");
  session.describe(field_named("Type"), "skewb");
  EXPECT_EQ(session.puzzle.name, "3x3x3");
  EXPECT_EQ(session.name, "4x4");
}

TEST(sessions, what_is_not_admitted_is_counted) {
  const Session firm{"Main", "", NamedPuzzle{"skewb"}};
  const Session doubtful{"Main", "2", NamedPuzzle{"skewb"}, true};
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
