\chapter{labels}{What stands round a cube}
\after{notation}

@* Purpose. A cube copied from a list comes with its number, one copied from a timer
with its time as well, and one from a sheet of algorithms with the name of its case:
\begintt
3. 11.52[lucky]   R U2 F' D L   @@2026-04-02 19:05:11
Ub: M2 U' M U2 M' U' M2         // from memory
\endtt
All that stands before the cube we call its {\it label}: a number, a caption and a time,
in that order and each optional. The function |strip_labels| blanks it out, together
with whatever follows the cube.

To keep a label by mistake usually costs only a refusal. To drop a move by mistake
gives the answer to another cube. So each rule below asks for some evidence that moves
would not give. The numbers in the rules, such as forty characters for a caption, are policies. They
say how much evidence is enough, and have nothing to do with speed.

\figure{1}{Everything that may stand round a cube. The cube alone is read.}

@<Declare a label@>=
struct Label {
  std::size_t start = 0, end = 0;
  bool numbered = false, timed = false;
};
Label label_of(const Folded &in);
void strip_labels(Folded &in);
bool is_case_name(const Folded &in);

@ A label is found by a chain of {\it recognizers}, whose names begin with ``after.'' Each looks at
the text from index~|i|, and returns the index after what it has recognized, or |i| itself if there was
nothing. The function |skip| likewise passes over any characters of a given set. Before the label
there may be a star, which is how Markdown marks an item of a list.

@<Find the end of the label@>=
Label label_of(const Folded &in) {
  Label label;
  std::size_t i = label.start = skip(in, 0, " \n");
  if (in.at(i) == '*' && in.at(i + 1) == ' ') i = skip(in, i + 1, " ");
  const std::size_t number = after_number(in, i);
  label.numbered = number > i;
  i = skip(in, number, " ");
  i = skip(in, in.at(i) == '(' ? after_bracketed_name(in, i) : after_caption(in, i), " ");
  const std::size_t time = after_time(in, i);
  label.timed = time > i;
  label.end = skip(in, time, " ");
  return label;
}

@* Numbers and times. A serial number needs some punctuation: \.{7.}, \.{7)}, \.{(7)}, \.{\#7},
\.{7:}, \.{7,} or \.{7 -}. A bare number might be a count that has lost its
move. And no digits may follow the punctuation, or we would bite the head off a
time, unless they are enough for a cube. Competitions number their extra
scrambles \.{E1.} and \.{E2.}, which must not be taken for turns of a slice; but \.{E2:[R,U]} is a conjugate.

@<Recognize a serial number@>=
constexpr std::string_view digits = "0123456789";

std::size_t skip(const Folded &in, std::size_t i, std::string_view set) {
  while (is_one_of(in.at(i), set)) ++i;
  return i;
}

std::size_t after_number(const Folded &in, std::size_t i) {
  if (in.at(i) == 'E' && is_digit(in.at(i + 1)) && is_one_of(in.at(i + 2), ".):") &&
      !is_one_of(in.at(skip(in, i + 3, " ")), "(["))
    return i + 3;
  const std::size_t first = i + is_one_of(in.at(i), "#([");
  const std::size_t end = skip(in, first, digits);
  if (end == first) return i;
  if (in.at(i) == '(') return in.at(end) == ')' ? end + 1 : i;
  if (in.at(i) == '[') return in.at(end) == ']' ? end + 1 : i;
  if (in.at(end) == '.' && in.at(end + 1) == ')') return end + 2;
  const std::size_t run = skip(in, end + 1, digits) - (end + 1);
  if (is_one_of(in.at(end), ".):") && (run == 0 || run > 20)) return end + 1;
  if (is_one_of(in.at(end), ",;") && !is_digit(in.at(skip(in, end + 1, " "))))
    return end + 1;
  if (in.chars.compare(end, 3, " - ") == 0) return end + 3;
  return in.at(i) == '#' && in.at(end) == ' ' ? end : i;
}

@ Timers write \.{11.52} and \.{1:08.45}, add \.{+} for a penalty, wrap a failed solve as
\.{DNF(11.52)}, and put the best and worst of an average in parentheses. (DNF is ``did not
finish.'') The popular csTimer may append the phases, as in \.{11.52=2.50+9.02}, and the
solver's own remark in square brackets. A remark touches its time, and a commutator does not. A
penalty may also stand apart, as in \.{11.52 (+2)}.

@<Recognize a time@>=
std::size_t after_time(const Folded &in, std::size_t i) {
  std::size_t j = skip(in, i, "(");
  const std::string_view word = std::string_view(in.chars).substr(j, 3);
  const std::size_t point = skip(in, j, digits);
  const std::size_t decimals = skip(in, point + 1, digits) - (point + 1);
  if (word == "DNF" || word == "DNS") j += 3;
  else if (point == j || !is_one_of(in.at(point), ".,:") || decimals == 0 || decimals > 6)
    return i;
  j = skip(in, j, "0123456789.,:+=()s");
  if (j - i > 100 || in.at(j - 1) == ',') return i;
  if (in.at(j) == '[') {
    j = end_of_remark(in, j);
    if (j == std::string::npos) return i;
    j = skip(in, j + 1, ")");
  }
  if (in.at(j) != '\0' && !is_blank(in.at(j))) return i;
  const std::size_t next = skip(in, j, " ");
  const std::size_t extra = skip(in, next, "0123456789.:+()");
  const bool penalty = in.at(next + (in.at(next) == '(')) == '+' ||
                       (word == "DNF" && in.at(next) == '(');
  return penalty && in.at(extra) == ' ' && extra > next + 1 ? extra : j;
}

@ A remark is copied out as it was typed, so its own brackets need not match. But csTimer
puts three blanks before the scramble, and the first bracket that has them after it ends
the remark. If the text has been through something that squeezes blanks, we count brackets
instead; a surplus one at the very end still belongs to the remark.

@<Find the end of a remark@>=
std::size_t end_of_remark(const Folded &in, std::size_t open) {
  std::size_t matching = std::string::npos;
  int depth = 0;
  for (std::size_t j = open; j < in.chars.size(); ++j) {
    depth += (in.at(j) == '[') - (in.at(j) == ']');
    if (in.at(j) != ']') continue;
    const std::size_t gap = skip(in, j + 1, ")"), next = skip(in, gap, " ");
    if (next == gap + 3 && next < in.chars.size() && !is_one_of(in.at(next), "@@/#")) return j;
    if (depth <= 0 && in.at(j + 1) != ']') matching = std::min(matching, j);
  }
  return matching;
}

@* Captions. A speedcuber finishes the last layer with memorized sequences, one for each {\it case\/}
that can come up. The cases are named for the letters that their diagrams
resemble, with a small letter to tell variants apart, and perhaps a word like ``case,'' or ``perm'' for
permutation. Unluckily \.F, \.Z and \.{Ub} are moves as well, and so is \.{F2L}, the
``first two layers.'' This function only finds such a name; its callers weigh it.

@<Recognize the name of a case@>=
std::size_t after_case(const Folded &in, std::size_t i) {
  const char c = in.at(i);
  if (!is_one_of(c, "ACEFGHIJKLNOPRSTUVWYZ")) return i;
  std::size_t j = i + 1;
  if (is_one_of(in.at(j), c == 'G' ? "abcd" : is_one_of(c, "AJNRU") ? "ab" : "")) ++j;
  if (in.chars.compare(i, 3, "F2L") == 0) j = i + 3;
  if (!is_turn_letter(c)) j = skip(in, j, digits);
  const std::size_t word = j + is_one_of(in.at(j), " -");
  if (is_one_of(to_upper(in.at(word)), "PCS") && is_among(in_capitals(in.chars.substr(word, 4)), " PERM CASE SHAP "))
    for (j = word; is_letter(in.at(j));) ++j;
  return is_alnum(in.at(j)) || in.at(j) == '\'' ? i : j;
}

@ A cell of a table may hold such a name and nothing else, but for a number. We take that for a
name, unless it is a lone \.U, \.R, \.L or~\.S, which before an algorithm is more likely the turn
that prepares it. A lone \.F is allowed, because a well-known case is called so.

@<Tell whether a whole text names a case@>=
bool is_case_name(const Folded &in) {
  const std::size_t end = after_case(in, 0);
  return end > 0 && skip(in, end, "0123456789 #") == in.chars.size() &&
         (end > 1 || !is_one_of(in.at(0), "URLS"));
}

@ Other captions are words, with numbers among them. To be sure that we throw away no
moves, we ask that each word have a letter that is in no move, and not be so short as
to be a mistyped one. A case's name may come last, as in \.{PLL T}.

@<Recognize words that are not moves@>=
std::size_t after_words(const Folded &in, std::size_t i, std::string_view between) {
  std::size_t j = i;
  while (j - i < 40) {
    std::size_t end = j;
    bool wordy = false;
    for (; is_letter(in.at(end)) || in.at(end) == foreign; ++end)
      wordy |= !is_turn_letter(in.at(end)) && !is_one_of(in.at(end), "wi");
    if (!wordy || end - j < 2) return j == i ? i : skip(in, after_case(in, j), between);
    j = skip(in, end + (in.at(end) == '-' && is_alnum(in.at(end + 1))), between);
  }
  return i;
}

bool is_algorithm(const Folded &in, std::size_t i) {
  const std::string_view rest = std::string_view(in.chars).substr(i);
  const std::string_view moves = rest.substr(0, std::min(rest.find("//"), std::size_t(200)));
  return keywords_of(moves).size() >= 5 && moves.find_first_of(",;|") == moves.npos &&
         !rest.starts_with(":(") && !rest.starts_with(":[");
}

@ A caption ends in a sign, as \.{Scramble 3:} and \.{state=} do. A dash will serve if it
is the only one. A name like \.{Ub} or \.{T perm} needs no sign, for someone who puts
blanks between moves does not run the first two together.

A name that might be moves needs one thing more: what follows must be an {\it algorithm},
five words or more with no comma, and no bracket may touch the colon. For \.{F: R U R' U'} and \.{U:[R, D]} are
how people write conjugates, and those must not be shortened.

@<Recognize a caption@>=
std::size_t after_caption(const Folded &in, std::size_t i) {
  constexpr std::string_view between = "0123456789 #.()";
  const std::size_t name = after_case(in, i);
  const bool doubtful = name > i && name <= i + 3 && is_turn_letter(in.at(i));
  std::size_t j = skip(in, name, name == i ? "" : doubtful ? "0123456789 #" : between);
  if (name == i || name > i + 3) j = after_words(in, j, between);
  if (j == i || j - i >= 40) return i;
  const bool after_move = is_turn_letter(in.at(j - 2)) && !is_alnum(in.at(j - 3));
  const bool dash = in.chars.compare(j - 1, 3, " - ") == 0 &&
                    in.chars.find(" - ", j) == std::string::npos &&
                    (!after_move || (name > i && !is_one_of(in.at(i), "URLS")));
  if (is_one_of(in.at(j), ":=") || dash) return !doubtful || is_algorithm(in, j) ? j + 1 : i;
  const bool bare = name > i + 1 && in.at(name) == ' ' && (name > i + 3 || is_lower(in.at(i + 1)));
  return bare && is_algorithm(in, name) ? name : i;
}

@ Parentheses usually hold moves, so the name in them must be beyond doubt: a case that is
not a single move, or capitalized words with a small letter that no move has, or the name of
a set of cases, which ends in \.{LL} for ``last layer.'' Thus \.{(RUQ)} stays, to be refused.

@<Recognize a name in parentheses@>=
std::size_t after_bracketed_name(const Folded &in, std::size_t i) {
  const std::size_t name = after_case(in, i + 1);
  const std::size_t close =
      name > i + 1 ? skip(in, name, "0123456789 #") : after_words(in, i + 1, "0123456789 #.");
  if (!is_upper(in.at(i + 1)) || in.at(close) != ')' || !is_one_of(in.at(close + 1), " :"))
    return i;
  const std::string_view inside = std::string_view(in.chars).substr(i + 1, close - i - 1);
  const bool sure = name > i + 1
      ? !is_turn_letter(inside[0]) || name > i + 5 || (name > i + 2 && is_algorithm(in, close))
      : inside.find_first_of("aceghkmnopstv") != inside.npos || inside.find("LL") != inside.npos;
  return sure ? close + 2 : i;
}

@* After the cube. A person who keeps a list by hand writes the time {\it after\/} the scramble.
It begins at one of the last few words, and reaches the end. Some letter must
come before it, or we might cut the tail off a list of digits.

@<Remove a time from the end@>=
void blank_final_time(Folded &in) {
  const std::size_t end = in.chars.find_last_not_of(" \n") + 1;
  const auto letter = std::find_if(in.chars.begin(), in.chars.end(), is_letter);
  const std::size_t first = std::size_t(letter - in.chars.begin()) + 2;
  for (std::size_t i = std::max(first, end > 24 ? end - 24 : 0); i < end; ++i)
    if (in.chars[i - 1] == ' ' && is_one_of(in.chars[i], "(D0123456789") &&
        after_time(in, i) >= end)
      return in.blank(i, end);
}

@ Besides the label, the comments and such a time, we remove the date that csTimer puts after an
at sign (\.{N/A} for an old solve), and any quotation marks or Markdown stars round the whole. A
text with nothing in it is the solved cube, but a label with nothing after it is a cube that got
lost.

@<Strip a text to its cube@>=
void strip_labels(Folded &in) {
  const Label label = label_of(in);
  in.blank(0, label.end);
  blank_comments(in);
  const std::size_t date = in.chars.rfind(" @@");
  if (date != std::string::npos &&
      (trimmed(std::string_view(in.chars).substr(date)) == "@@N/A" ||
       (is_digit(in.at(date + 2)) &&
        skip(in, date + 2, "0123456789-/:.+ TZ\n") == in.chars.size())))
    in.blank(date, in.chars.size());
  blank_final_time(in);
  std::size_t first = in.chars.find_first_not_of(" \n");
  std::size_t last = in.chars.find_last_not_of(" \n");
  if (first == std::string::npos && label.end > label.start)
    throw Failure(Code::syntax, "there is no cube after this",
                  in.place(label.start, label.end));
  while (first < last && is_one_of(in.at(first), "\"'*") && in.at(last) == in.at(first))
    in.chars[first++] = in.chars[last--] = ' ';
}

@* Not printed.

@(labels.h@>=
#pragma once
#include "text.h"

namespace cw {
@<Declare a label@>@;
}

@
@(labels.cpp@>=
#include "labels.h"
#include <algorithm>
#include "notation.h"
#include "puzzles.h"

namespace cw {
namespace {
@<Recognize a serial number@>@;
@<Find the end of a remark@>@;
@<Recognize a time@>@;
@<Recognize the name of a case@>@;
@<Recognize words that are not moves@>@;
@<Recognize a caption@>@;
@<Recognize a name in parentheses@>@;
@<Remove a time from the end@>@;
}
@<Find the end of the label@>@;
@<Tell whether a whole text names a case@>@;
@<Strip a text to its cube@>@;
}

@ The second list must be left as it is, for the parser of moves to accept or to refuse.

@(labels_test.cpp@>=
#include "labels.h"
#include <gtest/gtest.h>
using namespace cw;

namespace {
std::string rest_of(const std::string &text) {
  Folded in = fold(text);
  strip_labels(in);
  return std::string(trimmed(in.chars));
}
const std::string sune = "R U R' U R U2 R'";
}

TEST(labels, names_and_remarks_are_dropped) {
  for (const char *label :
       {"T: ", "F: ", "Z = ", "U: ", "Ub: ", "Rb ", "Ja ", "F - ", "F perm ", "Y-Perm: ", "T1: ",
        "F2L 7: ", "OLL 27: ", "PLL T: ", "Anti-Sune: ", "Sune - ", "7. (Sune) ", "(Ub) ", "(T) ",
        "(OLL 27) ", "(T perm) ", "(H case) ", "(L shape) ", "U case: ",
        "1. 9.10[a] R [U]   ", "1. (9.10[:[])   ", "1. 9.10[:]] "})
    EXPECT_EQ(rest_of(label + sune), sune) << label;
  EXPECT_EQ(rest_of("(Z perm) M2 U"), "M2 U");
  EXPECT_EQ(rest_of("1. 9.10[a] [R, U]   @@N/A"), "[R, U]");
}

TEST(labels, what_may_be_a_move_is_kept) {
  for (const char *start : {"F ", "(U) ", "(F) ", "R - ", "U2: ", "R': ", "T ", "T2 ", "F2L ",
                            "(R U Q) ", "(RUQ) ", "(Sune)2 ", "R U cross: ", "F - U - ",
                            "Setup F - "})
    EXPECT_EQ(rest_of(start + sune), start + sune);
  for (const char *text : {"F: R U R' U'", "U: [R U R' U' R, D]", "Rb U", "Q: R", "E2:[R,U]",
                           "U:(M U M U M)2", "(U twice) R U F D L"})
    EXPECT_EQ(rest_of(text), text);
}
