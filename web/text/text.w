\chapter{text}{Text as it arrives}
\after{failure}

@* Purpose. A scramble seldom reaches a solver as it was typed. A word
processor curls its apostrophes, a web page hardens its spaces, a Japanese
keyboard doubles the width of its letters, and an old editor saves the lot in
a code page from the nineties. On the screen nothing has changed, so the person
who is told ``invalid character'' has every right to be cross.

This chapter undoes the damage, so that no later one has to know of it. Its
main function, |fold|, reduces any text to the ASCII that it {\it looks
like}, and remembers where each character came from:
\begintt
Folded in = fold("R\u2019\u00a0\uff35");   // curly prime, hard space, wide U
in.chars            is "R' U"
in.place(3, 4)      is the three bytes of the wide U
\endtt
A parser works on |chars|, where a character is a byte, and reports its errors
through |place|, in terms of what the user wrote.

\figure{1}{Nine bytes fold to four characters, and each character knows the
byte at which it starts.}

The second half of the chapter serves the way out. Whatever we quote back, to
a terminal or a drawing, must arrive there as text and not as
a command.
@^folding@>

@ A |Folded| does not own its source. Every kind of space in it has become a
blank, every kind of line end a newline, and everything that resembles nothing
in ASCII the one character |foreign|. Later stages may blank out parts of
|chars| that they have dealt with, but never change its length.

@<Declare a folded text@>=
constexpr std::size_t max_text_bytes = 1 << 20;
constexpr char foreign = '\x7f';

struct Folded {
  std::string_view source;
  std::string chars;
  std::vector<std::uint32_t> starts; // empty if each character is its own byte
  char at(std::size_t i) const { return i < chars.size() ? chars[i] : '\0'; }
  Place place(std::size_t from, std::size_t to) const;
  void blank(std::size_t from, std::size_t to);
};
Folded fold(std::string_view text);
Failure text_too_long(std::size_t limit);

@* From bytes to characters. Files do not say whether they are in UTF-8 or in
Windows-1252, but they hardly need to. In UTF-8 a character beyond ASCII is a
lead byte followed by one to three bytes of the form $10xxxxxx$ \cite{Yergeau 2003}, a pattern that
Western text in the older code almost never makes by accident. So we read a
well-formed sequence as UTF-8, and any other byte as Windows-1252. Every string
of bytes thus has a reading, and one stray byte cannot spoil the curly primes
around it.

The lead byte says how many more follow, and each of those brings six bits. A
sequence is not well formed if a shorter one would have done, or if it spells one
of the 2048 numbers that UTF-16 keeps for its own use.

@<Decode one character@>=
char32_t next_character(std::string_view bytes, std::size_t &at) {
  const unsigned lead = static_cast<unsigned char>(bytes[at++]);
  if (lead < 0x80) return lead;
  const std::size_t more = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
  constexpr char32_t least[] = {0, 0x80, 0x800, 0x10000};
  bool sound = lead >= 0xc2 && lead <= 0xf4 && at + more <= bytes.size();
  char32_t c = lead & (0x3fu >> more);
  for (std::size_t i = 0; sound && i < more; ++i) {
    sound = (bytes[at + i] & 0xc0) == 0x80;
    c = (c << 6) | (bytes[at + i] & 0x3f);
  }
  if (sound && c >= least[more] && c <= 0x10ffff && (c >> 11) != 0x1b) {
    at += more;
    return c;
  }
  return lead < 0xa0 ? windows_1252[lead - 0x80] : lead;
}

@ Windows-1252 agrees with the first 256 characters of Unicode except in two
rows, and those are just where the curly quotes live \cite{WHATWG}.

@<Tabulate Windows-1252@>=
constexpr char32_t windows_1252[32] = {
    0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
    0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
    0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
    0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178};

@ Decoding and encoding again turns any bytes into valid UTF-8, and leaves
valid UTF-8 alone.

@<Encode characters@>=
void append_utf8(std::string &text, char32_t c) {
  constexpr unsigned lead[] = {0, 0xc0, 0xe0, 0xf0};
  int more = c < 0x80 ? 0 : c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
  text += char(lead[more] | (c >> (6 * more)));
  while (more-- > 0) text += char(0x80 | ((c >> (6 * more)) & 0x3f));
}

std::string utf8_of(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size());
  for (std::size_t at = 0; at < bytes.size();)
    append_utf8(text, next_character(bytes, at));
  return text;
}

@* Small tools. Every reader needs these. The C library's tests for letters and digits depend on the
locale, and are undefined for a negative |char|. Ours are neither.

@<Declare the tools for single characters@>=
constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_letter(char c) { return is_upper(c) || is_lower(c); }
constexpr bool is_alnum(char c) { return is_letter(c) || is_digit(c); }
constexpr bool is_blank(char c) { return c == ' ' || c == '\n'; }
constexpr char to_upper(char c) { return is_lower(c) ? char(c - 32) : c; }
constexpr bool is_one_of(char c, std::string_view set) {
  for (char member : set)
    if (member == c) return true;
  return false;
}
std::string in_capitals(std::string_view text);
std::string keyword_of(std::string_view text);
std::vector<std::string> keywords_of(std::string_view text);
std::string_view trimmed(std::string_view text);
inline std::string_view text_at(std::string_view text, Place place) {
  return text.substr(place.offset, place.length);
}
char32_t next_character(std::string_view bytes, std::size_t &at);
void append_utf8(std::string &text, char32_t c);
std::string utf8_of(std::string_view bytes);

@ Programs disagree on how to write a name. As a {\it keyword\/} it keeps only its
letters and digits, in capitals, so that \.{eventId} and \.{event\_id} are the same.
A phrase has a keyword for each run of those. Only ASCII counts, which is all that our
keywords need.

@<Reduce a name to what matters@>=
std::string in_capitals(std::string_view text) {
  std::string capitals(text);
  for (char &c : capitals) c = to_upper(c);
  return capitals;
}

std::string keyword_of(std::string_view text) {
  std::string keyword;
  for (char c : text)
    if (is_alnum(c)) keyword += to_upper(c);
  return keyword;
}

std::vector<std::string> keywords_of(std::string_view text) {
  std::vector<std::string> words;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (!is_alnum(text[i])) continue;
    if (i == 0 || !is_alnum(text[i - 1])) words.emplace_back();
    words.back() += to_upper(text[i]);
  }
  return words;
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
}

@* Folding. Unicode has a normal form for compatibility, NFKC, but it answers
a different question. It leaves the curly apostrophe as it is, turns the acute
accent into a space and a combining mark, and holds that a Cyrillic {\it Ve\/}
has nothing to do with a Latin~B. We ask only what the writer saw, so we keep a
list of our own. The characters that fold to zero are invisible, and vanish.

@<Tabulate the variants of each character@>=
struct Variants {
  char plain;
  std::u32string_view others;
};
constexpr Variants variants[] = {@/
    {'\'', U"\u2019\u2018\u201b\u275b\u275c"}, // curly quotes
    {'\'', U"\u2032\u2035\u02b9\u0374\u05f3\ua78c"}, // primes
    {'\'', U"\u02bc\u02bb\u02bd\u02c8\u1fbd\u1fbf"}, // apostrophes that are letters
    {'\'', U"`\u00b4\u02ca\u02cb\u0301\u0384\u1ffd"}, // accents
    {'"', U"\u201c\u201d\u201e\u2033\u02ba\u00ab\u00bb\u300c\u300d"},@/
    {' ', U"\t\u00a0\u1680\u202f\u205f\u2800\u3000\u3164"}, // hard and wide spaces
    {'\n', U"\n\r\v\f\u0085\u2028\u2029"},@/
    {'\0', U"\ufeff\u00ad\u2060\ufe0e\ufe0f\u180e\u061c\x1a"},@/
    {',', U"\u3001\uff64\ufe50\ufe51\u060c"}, // Asian commas
    {'.', U"\u3002\uff61\u2026\u00b7\u2022\u30fb\u22c5\u2192"}, // dots, an arrow
    {'-', U"\u2212\u207b\u30fc\ufe63"}, {'*', U"\u00d7\u2715\u2217"},@/
    {'[', U"\u3010\u3014\u3016"}, {']', U"\u3011\u3015\u3017"}, // Asian brackets
    {'(', U"\u3008\u300a\u27e8\ufe59"}, {')', U"\u3009\u300b\u27e9\ufe5a"},@/
    {'"', U"\u300e\u300f\u301d\u301e\uff62\uff63"},@/
    {'1', U"\u00b9"}, {'2', U"\u00b2"}, {'3', U"\u00b3"}, // raised digits
    {'B', U"\u0412\u0392"}, {'E', U"\u0415\u0395"}, // Cyrillic and Greek
    {'M', U"\u041c\u039c"}, {'S', U"\u0405"}, {'Z', U"\u0396"},@/
    {'x', U"\u0445"}, {'X', U"\u0425\u03a7"},@/
    {'y', U"\u0443"}, {'Y', U"\u0423\u03a5"}};

@ Other variants come in whole runs: the full-width copy of ASCII on East
Asian keyboards, raised and lowered digits, the printer's spaces and dashes, and
the thirteen bold and italic alphabets that are meant for mathematics and used
for emphasis in chat.

@<Fold one character@>=
constexpr bool within(char32_t c, char32_t low, char32_t high) {
  return c >= low && c <= high;
}

constexpr bool is_invisible(char32_t c) {
  return within(c, 0x200b, 0x200f) || within(c, 0x202a, 0x202e) ||
         within(c, 0x2066, 0x2069);
}

char folded(char32_t c) {
  if (within(c, 0xff01, 0xff5e)) c -= 0xfee0;
  if (within(c, ' ', '~') && c != '`') return char(c);
  if (is_invisible(c)) return '\0';
  if (within(c, 0x2000, 0x200a)) return ' ';
  if (within(c, 0x2010, 0x2015)) return '-';
  if (c == 0x2070 || within(c, 0x2074, 0x2079) || within(c, 0x2080, 0x2089))
    return char('0' + c % 16);
  if (within(c, 0x1d7ce, 0x1d7ff)) return char('0' + (c - 0x1d7ce) % 10);
  if (within(c, 0x1d400, 0x1d6a3)) {
    const char32_t letter = (c - 0x1d400) % 52;
    return char(letter < 26 ? 'A' + letter : 'a' + letter - 26);
  }
  for (const Variants &row : variants)
    if (row.others.find(c) != row.others.npos) return row.plain;
  return foreign;
}

@ Some characters arrive in several pieces: as an entity from the source of a
web page, as an escape from a link or a program, or as the three-letter wreck
that is left when UTF-8 has been taken for Windows-1252 and saved again.

@<Recognize a character that is spelled out@>=
struct Spelling {
  std::string_view text;
  char plain;
};
constexpr Spelling spellings[] = {@/
    {"&apos;", '\''}, {"&rsquo;", '\''}, {"&lsquo;", '\''}, {"&prime;", '\''},@/
    {"&acute;", '\''}, {"&amp;#39;", '\''}, {"&quot;", '"'}, {"&times;", '*'},@/
    {"&nbsp;", ' '}, {"&ensp;", ' '}, {"&emsp;", ' '}, {"&thinsp;", ' '},@/
    {"&sup2;", '2'}, {"\\'", '\''}, {"%27", '\''}, {"%20", ' '}, {"%2C", ','},@/
    {"%28", '('}, {"%29", ')'}, {"%5B", '['}, {"%5D", ']'}, {"%3A", ':'},@/
    {"\u00e2\u20ac\u2122", '\''}, {"\u00e2\u20ac\u00b2", '\''},@/
    {"\u00c2\u00a0", ' '}, {"\u00ef\u00bb\u00bf", '\0'}};

@ Any character at all may be given by its number. A curly apostrophe is
\.{\&\#8217;} or \.{\&\#x2019;} in a web page, and \.{\\u2019} in a program. This
function and the next return the length of what they find at the start of
|text|, or zero.

@<Recognize a character that is given by number@>=
std::size_t numbered_character(std::string_view text, std::uint32_t &c) {
  const bool entity = text.starts_with("&#");
  if (!entity && !text.starts_with("\\u")) return 0;
  text = text.substr(0, entity ? 10 : 6);
  const bool marked_hex = entity && text.find_first_of("xX") == 2;
  const char *digits = text.data() + 2 + marked_hex;
  const auto read = std::from_chars(digits, text.data() + text.size(), c,
                                    entity && !marked_hex ? 10 : 16);
  const std::size_t end = std::size_t(read.ptr - text.data());
  if (read.ec != std::errc()) return 0;
  if (!entity) return end == 6 ? end : 0;
  return text.substr(end).starts_with(';') ? end + 1 : 0;
}

@ Other pieces only say how the text should look: a terminal's colour codes, and
the tags that make type bold or raise it. We know these few tags by name. One
that divides a list or a table may stand between two cubes, so it stays, to be
refused.

@<Recognize a tag@>=
std::size_t decoration(std::string_view text, bool html) {
  text = text.substr(0, 200);
  if (text.starts_with("\x1b[")) {
    const std::size_t end = text.find_first_not_of("0123456789;", 2);
    return end != text.npos && text[end] == 'm' ? end + 1 : 0;
  }
  if (!html || !text.starts_with('<') || text.find('>') == text.npos) return 0;
  const std::string_view rest = text.substr(text.starts_with("</") ? 2 : 1);
  const std::string name = in_capitals(rest.substr(0, rest.find_first_of(" />")));
  for (const char *tag : {"B", "I", "U", "EM", "STRONG", "SPAN", "CODE", "FONT",
                          "SUP", "SUB", "P", "BR"})
    if (name == tag) return text.find('>') + 1;
  return 0;
}

@ Decorations vanish, except that a break or a paragraph begins a line. Whatever
is not written in one of these roundabout ways is an ordinary character.

@<Fold the next character, however it is written@>=
char next_folded(std::string_view text, std::size_t &at, bool html) {
  const std::string_view rest = text.substr(at);
  if (!is_one_of(rest[0], "&%\\\xc3<\x1b")) return folded(next_character(text, at));
  if (const std::size_t length = decoration(rest, html)) {
    at += length;
    const bool breaks = to_upper(rest[1]) == 'P' || to_upper(rest[2]) == 'R';
    return breaks ? '\n' : '\0';
  }
  std::uint32_t c = 0;
  if (const std::size_t length = numbered_character(rest, c)) {
    at += length;
    return folded(c);
  }
  for (const Spelling &spelling : spellings)
    if (rest.starts_with(spelling.text)) {
      at += spelling.text.size();
      return spelling.plain;
    }
  return folded(next_character(text, at));
}

@ Most text is plain already, and is merely copied. Since every reader begins
by folding, this is also the one place that enforces the limit on length. The limit is
a policy: a mebibyte is some twenty thousand scrambles laid end to end.

We look for tags only in a text that has a closing tag or a \.{<br>}. Some people write a
rotation in angle brackets, so a lone \.{<b>} might be a move.

@<Fold a text@>=
Failure text_too_long(std::size_t limit) {
  return Failure(Code::too_large,
                 "the text is longer than the limit of " +
                     std::to_string(limit) + " bytes");
}

Folded fold(std::string_view text) {
  if (text.size() > max_text_bytes) throw text_too_long(max_text_bytes);
  Folded in{text, {}, {}};
  bool plain = true;
  for (char c : text)
    plain &= within(c, ' ', '~') && !is_one_of(c, "`&%\\<");
  if (plain) {
    in.chars = text;
    return in;
  }
  const bool html = text.find("</") != text.npos || text.find("<br") != text.npos;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t start = at;
    const char c = next_folded(text, at, html);
    if (c == '\0') continue;
    in.chars += c;
    in.starts.push_back(std::uint32_t(start));
  }
  in.starts.push_back(std::uint32_t(text.size()));
  return in;
}

@ A range of folded characters, |from| included and |to| not, came from the bytes between their
starts. Blanking a range spares its line ends, because the shape of a text can matter: it is how
\web{facelets: The order of the faces} knows a cube that is drawn unfolded.

@<Trace folded characters to their source@>=
Place Folded::place(std::size_t from, std::size_t to) const {
  to = std::min(to, chars.size());
  from = std::min(from, to);
  if (starts.empty()) return Place{from, to - from};
  return Place{starts[from], starts[to] - starts[from]};
}

void Folded::blank(std::size_t from, std::size_t to) {
  for (std::size_t i = from; i < to && i < chars.size(); ++i)
    if (chars[i] != '\n') chars[i] = ' ';
}

@* The way out. An error message quotes its input, and the input may be
anything. There is one function for each place that it can end up in;
|excerpt| is for the middle of a sentence.

@<Declare the ways out@>=
std::string printable(std::string_view text);
std::string excerpt(std::string_view text);
std::string marked(std::string_view text, Place place);
std::string xml_text(std::string_view text);

@ A control character could move a terminal's cursor or change its title, and a
direction mark could print the rest of the line backwards. They become the
replacement character, which is seen and does nothing.

@<Make text safe for a terminal@>=
std::string printable(std::string_view text) {
  std::string safe;
  for (std::size_t at = 0; at < text.size();) {
    char32_t c = next_character(text, at);
    if (within(c, '\t', '\r') || within(c, 0x2028, 0x2029)) c = ' ';
    if (c < ' ' || within(c, 0x7f, 0x9f) || is_invisible(c) ||
        within(c, 0xfffe, 0xffff))
      c = 0xfffd;
    append_utf8(safe, c);
  }
  return safe;
}

std::string excerpt(std::string_view text) {
  std::size_t end = 0;
  for (int i = 0; i < 48 && end < text.size(); ++i) next_character(text, end);
  return '"' + printable(text.substr(0, end)) +
         (end < text.size() ? "...\"" : "\"");
}

@ To put a mark under a character we must know how wide its predecessors are.
On a terminal, East Asian characters and emoji take two columns and accents
take none.

@<Measure a character on a terminal@>=
std::size_t columns_of(std::string_view text) {
  std::size_t columns = 0;
  for (std::size_t at = 0; at < text.size();) {
    const char32_t c = next_character(text, at);
    if (within(c, 0x300, 0x36f) || within(c, 0xfe00, 0xfe0f) ||
        c == 0xfeff || c == 0x2060)
      continue;
    const bool wide = within(c, 0x2e80, 0xd7a3) || within(c, 0xff01, 0xff60) ||
                      within(c, 0x1f300, 0x1faff) || within(c, 0x2b1b, 0x2b1c);
    columns += wide ? 2 : 1;
  }
  return columns;
}

@ The mark is a row of carets under the offending line. Of a long line we show
the neighbourhood of the place, taking care to cut between characters. The widths are
chosen so that the line fits a terminal of eighty columns.

@<Mark a place@>=
std::string marked(std::string_view text, Place place) {
  const std::size_t from = std::min(place.offset, text.size());
  std::size_t begin = from, end = from;
  while (begin > 0 && text[begin - 1] != '\n' && from - begin < 60) --begin;
  while (begin < from && (text[begin] & 0xc0) == 0x80) ++begin;
  while (end < text.size() && text[end] != '\n' && end - begin < 72)
    next_character(text, end);
  const bool cut_before = begin > 0 && text[begin - 1] != '\n';
  const bool cut_after = end < text.size() && text[end] != '\n';
  const std::string before =
      (cut_before ? "..." : "") + printable(text.substr(begin, from - begin));
  const std::string_view rest = text.substr(from, end - from);
  const std::size_t width = columns_of(printable(rest.substr(0, place.length)));
  return before + printable(rest) + (cut_after ? "...\n" : "\n") +
         std::string(columns_of(before), ' ') +
         std::string(std::max<std::size_t>(width, 1), '^');
}

@ In XML five characters have a meaning, and are written by number.

@<Make text safe for a drawing@>=
std::string xml_text(std::string_view text) {
  std::string safe;
  for (char c : printable(text))
    if (is_one_of(c, "<>&\"'")) safe += "&#" + std::to_string(int(c)) + ';';
    else safe += c;
  return safe;
}

@* Not printed.

@(text.h@>=
#pragma once
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>
#include "failure.h"

namespace cw {
@<Declare a folded text@>@;

@<Declare the tools for single characters@>@;
@<Declare the ways out@>@;
}

@
@(text.cpp@>=
#include "text.h"
#include <algorithm>
#include <charconv>

namespace cw {
namespace {
@<Tabulate Windows-1252@>@;
@<Tabulate the variants of each character@>@;
@<Fold one character@>@;
@<Recognize a character that is spelled out@>@;
@<Recognize a character that is given by number@>@;
@<Recognize a tag@>@;
@<Fold the next character, however it is written@>@;
@<Measure a character on a terminal@>@;
}
@<Decode one character@>@;
@<Encode characters@>@;
@<Reduce a name to what matters@>@;
@<Fold a text@>@;
@<Trace folded characters to their source@>@;
@<Make text safe for a terminal@>@;
@<Mark a place@>@;
@<Make text safe for a drawing@>@;
}

@
@(text_test.cpp@>=
#include "text.h"
#include <gtest/gtest.h>
using namespace cw;

TEST(text, folded_characters_know_their_source) {
  const Folded in = fold("R\u2019\u00a0\uff35");
  EXPECT_EQ(in.chars, "R' U");
  EXPECT_EQ(in.place(3, 4).offset, 6u);
  EXPECT_EQ(in.place(3, 4).length, 3u);
}

TEST(text, every_character_survives_utf8) {
  for (char32_t c = 0; c <= 0x10ffff; ++c) {
    if (c >= 0xd800 && c <= 0xdfff) continue;
    std::string bytes;
    append_utf8(bytes, c);
    std::size_t at = 0;
    ASSERT_TRUE(next_character(bytes, at) == c && at == bytes.size());
  }
}

TEST(text, other_bytes_are_windows_1252) {
  EXPECT_EQ(utf8_of("R\x92 \xe9 \u2019"), "R\u2019 \u00e9 \u2019");
  EXPECT_EQ(utf8_of("\xc0\xa0"), "\u00c0\u00a0");
  EXPECT_EQ(utf8_of("\xed\xa0\x80"), "\u00ed\u00a0\u20ac");
  EXPECT_EQ(utf8_of("\xe2\x80"), "\u00e2\u20ac");
}

// Each line stands for one source of damage.
TEST(text, variants_fold) {
  EXPECT_EQ(fold("R\u2032 U` F\u02bc D\u00b4").chars, "R' U' F' D'");
  EXPECT_EQ(fold("\uff32\uff12\u3000\uff55\uff40\u3001").chars, "R2 u',");
  EXPECT_EQ(fold("R\u00b2\u2009U\u207b\u00b9").chars, "R2 U-1");
  EXPECT_EQ(fold("\ufeffR\u200b'\u00ad").chars, "R'");
  EXPECT_EQ(fold("\U0001d411\U0001d7d0 \u0412").chars, "R2 B");
  EXPECT_EQ(fold("R&#39;&nbsp;U%27%20F\\'").chars, "R' U' F'");
  EXPECT_EQ(fold("R&#8217;&#x20;U\\u2032 &#9").chars, "R' U' &#9");
  EXPECT_EQ(fold("<b>R</b><sup>2</sup><br/>U<li>").chars, "R2\nU<li>");
  EXPECT_EQ(fold("<b> \u300aR\u300b").chars, "<b> (R)");
  EXPECT_EQ(fold("R\u00e2\u20ac\u2122").chars, "R'");
  EXPECT_EQ(fold("\x1b[1;32mR\x1b[0m").chars, "R");
  EXPECT_EQ(fold("\u767d\x01").chars, std::string(2, foreign));
}

TEST(text, the_mark_stands_under_the_place) {
  EXPECT_EQ(marked("R U Q F", Place{4, 1}), "R U Q F\n    ^");
  EXPECT_EQ(marked("R\n\uff35 Qq\nF", Place{6, 2}), "\uff35 Qq\n   ^^");
  const std::string shown =
      marked(std::string(500, 'R') + 'Q' + std::string(500, 'R'), Place{500, 1});
  EXPECT_LT(shown.find('\n'), 80u);
  EXPECT_EQ(shown.find('Q'), shown.find('^') - shown.find('\n') - 1);
}

TEST(text, what_is_quoted_stays_text) {
  EXPECT_EQ(printable("\x1b[2J"), "\ufffd[2J");
  EXPECT_EQ(xml_text("<a&\"\x01"), "&#60;a&#38;&#34;\ufffd");
  EXPECT_THROW(fold(std::string(max_text_bytes + 1, 'R')), Failure);
}
