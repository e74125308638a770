\chapter{timers}{The text files of two timers}
\after{records}

@* Purpose. Speedcubers practise with a timer, a program that deals scrambles and remembers
them. Two popular ones, csTimer and Twisty Timer, write files that look like ordinary tables
and lists, but have rules of their own. The trouble is always the solver's {\it comment}, which
may hold anything:
\begintt
1;12.00;"new cube;R U2 F' D L;2026-04-02 10:00:00;12.00
"333";"Normal";"12000";"1775000000000";"R U2 F' D L";"0";"a 5" cube"
1. 12.00[pop :[]   R U2 F' D L   @@2026-04-02 10:00:00
\endtt
To a reader of standard tables the first of these opens a quoted cell, which will swallow
the solves below it. No guess can mend that as well as knowing who wrote the line. So here are
three small readers, one for each format, made from what the timers' own programs do.

Each takes a |Record| (\web{records: Record}), which is a line of text together with the place of
the cube in it and its session. At first the record holds one line. If the line has the structure of
its format, it joins any further lines that belong to it, marks the scramble, and returns true.
Otherwise it leaves everything as it was, and the line is read like any other; that is what becomes
of a file that has been through a spreadsheet.

@ A header announces the |Dialect| of the rows below it, that is, whose rules they follow. Where there is
none, as when somebody has picked rows out with \.{grep}, we try the two formats whose rows cannot be
mistaken.

@<Declare the reader of timers@>=
enum class Dialect : std::uint8_t { no_header, cstimer, twisty, other };
Dialect dialect_of(std::string_view header);
bool read_timer_row(LineReader &lines, Dialect dialect, Record &record);

@ Both headers are in English, whatever the language of the timer.

@<Choose the dialect@>=
Dialect dialect_of(std::string_view header) {
  const std::string names = keyword_of(header);
  if (names.starts_with("NOTIMECOMMENTSCRAMBLEDATE")) return Dialect::cstimer;
  if (names.starts_with("PUZZLECATEGORYTIMEMILLISDATEMILLISSCRAMBLE")) return Dialect::twisty;
  return Dialect::other;
}

bool read_timer_row(LineReader &lines, Dialect dialect, Record &record) {
  if (dialect == Dialect::other) return false;
  if (dialect == Dialect::cstimer) return cstimer_row(lines, record);
  return twisty_row(lines, dialect == Dialect::twisty, record) ||
         (dialect == Dialect::no_header && cstimer_item(lines, record));
}

@ The three readers share a name for ``not found,'' and a count of the digits that begin a text.

@<Define what the three readers share@>=
constexpr std::size_t nowhere = std::string_view::npos;
std::size_t leading_digits(std::string_view text) {
  return std::min(text.find_first_not_of("0123456789"), text.size());
}

@* The table of csTimer. Its columns are the number, the time, the comment, the scramble, the
date, and the times of the phases \cite{csTimer}. A cell is put in quotation marks, and has its own doubled,
only if it contains a semicolon or a line end. So a cell that begins with a quotation mark may
be of either kind, and the caller says which to try. The result is the place of the semicolon
that ends the cell. If a quoted cell is still |open| at the end of the text, more lines may help.

@<Find the end of a cell of csTimer@>=
std::size_t end_of_cstimer_cell(std::string_view row, std::size_t at, bool quoted, bool &open) {
  if (quoted && !row.substr(at).starts_with('"')) return nowhere;
  const std::size_t close = quoted ? closing_quote(row, at) : at;
  open |= close == nowhere;
  if (close == nowhere) return nowhere;
  const std::size_t end = quoted ? close + 1 : row.find_first_of(";\n", at);
  return end < row.size() && row[end] == ';' ? end : nowhere;
}

bool is_date_and_phases(std::string_view rest) {
  const std::string_view date = rest.substr(0, rest.find(';'));
  return rest.find_first_of("\"\n") == nowhere &&
         (date == "N/A" || (date.size() >= 8 && is_digit(date[0])));
}

@ The date decides. We take the comment as bare if that puts a date in the fifth cell, and
otherwise as quoted. A scramble never begins with a quotation mark of its own.

@<Read a row of csTimer's table@>=
Fit find_cstimer_scramble(std::string_view row, Place &scramble) {
  const std::size_t time = leading_digits(row) + 1, comment = row.find(';', time) + 1;
  if (time == 1 || comment == 0 || row[time - 1] != ';') return Fit::no;
  bool open = false;
  for (bool quoted : {false, true}) {
    const std::size_t begin = end_of_cstimer_cell(row, comment, quoted, open) + 1;
    if (begin == 0) continue;
    const std::size_t marks = row.substr(begin).starts_with('"');
    const std::size_t end = end_of_cstimer_cell(row, begin, marks == 1, open);
    if (end == nowhere || !is_date_and_phases(row.substr(end + 1))) continue;
    scramble = Place{begin + marks, end - begin - 2 * marks};
    return Fit::wholly;
  }
  return open ? Fit::partly : Fit::no;
}

bool cstimer_row(LineReader &lines, Record &record) {
  const auto judge = [&](std::string_view joined, std::string_view last) {
    return last.find('"') == nowhere ? Fit::partly : find_cstimer_scramble(joined, record.cube);
  };
  const Fit fit = find_cstimer_scramble(record.line.text, record.cube);
  return fit == Fit::wholly ||
         (fit == Fit::partly && lines.join(record.line, usual_patience, judge));
}

@* The backup of Twisty Timer. Its columns \cite{Neto 2016} are the puzzle, the category, the time and the date
in milliseconds, the scramble, the penalty and the comment. Every cell is put in quotation marks
and nothing is ever doubled, so the true separator is the three characters \.{";"}. The comment
comes last and cannot displace the scramble. But it may run over several lines, any of which may
end in a quotation mark; it goes on to the last such line before the next row.

@<Read a row of Twisty Timer's backup@>=
bool twisty_row(LineReader &lines, bool announced, Record &record) {
  constexpr std::string_view between = "\";\"";
  const std::string &text = record.line.text;
  if (!text.starts_with('"')) return false;
  std::array<std::string, 4> cells;
  std::size_t at = 1;
  for (std::string &cell : cells) {
    const std::size_t end = text.find(between, at);
    if (end == nowhere) return false;
    cell = text.substr(at, end - at);
    at = end + between.size();
  }
  if (!announced && (leading_digits(cells[3]) < 12 || puzzle_named(cells[0]).name.empty()))
    return false;
  const auto judge = [&](std::string_view, std::string_view last) {
    if (last.starts_with('"') && last.find(between) != nowhere && last.find(between) > 0)
      return Fit::no;
    return last.ends_with('"') ? Fit::enough : Fit::partly;
  };
  lines.join(record.line, text.ends_with('"') ? 0 : usual_patience, judge);
  if (text.find('"', at) == nowhere) return false;
  record.cube = Place{at, text.find('"', at) - at};
  record.session.describe(Field::puzzle, cells[0]);
  record.session.name = cells[1];
  return true;
}

@* The list of csTimer. This is what people paste into a forum. An item has a number, a time with
the comment in square brackets, the scramble and the date, and three blanks before each of the last
two. All but the scramble is for \web{labels: Numbers and times} to recognize. What we add is that
the comment may run over several lines, and so may the scramble, if it is that of several cubes.
Each of those then begins with a tag like \.{2)}, which |tag_of| finds.

@<Read an item of csTimer's list@>=
bool cstimer_item(LineReader &lines, Record &record) {
  const std::string &text = record.line.text;
  const auto is_item = [](std::string_view line) {
    return leading_digits(line) > 0 && line.substr(leading_digits(line)).starts_with(". ");
  };
  if (!is_item(text)) return false;
  if (text.find('[') != nowhere && text.find(']') == nowhere)
    lines.join(record.line, usual_patience, [&](std::string_view joined, std::string_view last) {
      if (last.find("]   ") == nowhere && last.find("])   ") == nowhere) return Fit::partly;
      return !is_item(last) && label_of(fold(joined)).timed ? Fit::wholly : Fit::no;
    });
  if (text.find("   ") == nowhere) return false;
  const Folded in = fold(text);
  const Label label = label_of(in);
  const std::size_t begin = in.place(label.end, label.end).offset;
  if (!label.timed || text.find('\t', begin) != nowhere) return false;
  if (!tag_of(text.substr(begin)).empty() && text.find("   @@", begin) == nowhere)
    lines.join(record.line, usual_patience, [&](std::string_view, std::string_view last) {
      return is_item(last) || tag_of(last).empty() ? Fit::no : Fit::enough;
    });
  record.cube = Place{begin, text.size() - begin};
  return true;
}

@* Not printed.

@(timers.h@>=
#pragma once
#include "records.h"

namespace cw {
@<Declare the reader of timers@>@;
}

@
@(timers.cpp@>=
#include "timers.h"
#include <algorithm>

namespace cw {
namespace {
@<Define what the three readers share@>@;
@<Find the end of a cell of csTimer@>@;
@<Read a row of csTimer's table@>@;
@<Read a row of Twisty Timer's backup@>@;
@<Read an item of csTimer's list@>@;
}

@<Choose the dialect@>@;
}

@ We list the scrambles that are found, with a question mark for a line that is not taken.

@(timers_test.cpp@>=
#include "timers.h"
#include <gtest/gtest.h>
using namespace cw;

namespace {
std::string scrambles(Dialect dialect, const std::string &text) {
  LineReader lines(text_source(text));
  std::string all;
  while (const std::optional<Line> line = lines.next()) {
    Record record{*line};
    if (!read_timer_row(lines, dialect, record)) all += '?';
    else all += record.session.puzzle.name + '<' +
                std::string(text_at(record.line.text, record.cube)) + '>';
  }
  return all;
}
}

TEST(timers, cstimer_quotes_only_when_it_must) {
  EXPECT_EQ(scrambles(dialect_of("No.;Time;Comment;Scramble;Date;P.1"),
                      "1;9.10;\"new;R;2026-04-02 10:00:00;9.10\n"
                      "2;9.10;old\";U;N/A;9.10\n"
                      "3;9.10;\"a;F\nD;\"\"b\"\"\";L;2026-04-02 10:00:00;9.10\n"
                      "4;9.10;\"2/2;\"1) R\n2) U\";2026-04-02 10:00:00;9.10\nTotal;4"),
            "<R><U><L><1) R\n2) U>?");
}

TEST(timers, twisty_timer_never_doubles) {
  const std::string start = "\";\"Normal\";\"9100\";\"1775156411000\";\"";
  EXPECT_EQ(scrambles(Dialect::no_header,
                      "\"333" + start + "R\";\"0\";\"5\" wide\"\nF U\nD\"\n"
                      "\"mega" + start + "R++ U\nD-- U\";\"0\";\"\"\n"
                      "\"222" + start + "U\";\"0\";\"a\";\"b\"\n\"cat" + start + "U\""),
            "3x3x3<R>megaminx<R++ U\nD-- U>2x2x2<U>?");
}

TEST(timers, an_item_of_a_list_may_take_several_lines) {
  EXPECT_EQ(scrambles(Dialect::no_header, "1. 9.10[a\tb\nF U\nc]   R\n2. 9.10   1) U\n2) F\n"
                                         "3. 9.10[oops   D\n4. 9.10[]   L\n5. R U"),
            "<R><1) U\n2) F>?<L>?");
}
