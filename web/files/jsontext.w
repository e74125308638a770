\chapter{jsontext}{Finding one's way in JSON}
\after{lines}

@* Purpose. The usual way to read JSON is to build a tree of it. But a tree takes many times
the memory of its text, and forgets which line each value came from. A timer's export may run
to megabytes, of which we want one string in each solve. So we leave the text where it is and
walk about in it:
\begintt
const JsonText document(text);
for (JsonValue solve = document.root().member("session1").first(); solve;
     solve = solve.next())
  use(solve.first().next().text());
\endtt
Whatever is hard about JSON, its grammar and its escapes \cite{Bray 2017}, is done by Niels Lohmann's library.
The invariant is that {\it a |JsonText| has been checked by that library}. In a valid text, to
pass over a value is only to find a closing mark.

The chapter also tells where a document begins and ends among the lines of a file.

@ A |JsonValue| is a place in a document. It may be no value at all, which is what lies beyond
the last item of a list; such a value is false, and has no items itself.

@<Declare values and documents@>=
class JsonText;
struct JsonValue {
  const JsonText *document = nullptr;
  Place name = {}, place = {}; // of its key, if it has one, and of itself
  explicit operator bool() const { return place.length > 0; }
  std::string_view source() const;
  bool is_object() const { return source().starts_with('{'); }
  bool is_array() const { return source().starts_with('['); }
  bool is_string() const { return source().starts_with('"'); }
  std::string key() const;
  std::string text() const; // of a string or a number; otherwise empty
  JsonValue first() const;
  JsonValue next() const;
  JsonValue member(std::string_view wanted) const;
};

class JsonText {
public:
  explicit JsonText(std::string_view text, const Job &job = Job());
  JsonValue root() const { return item_at(0); }
  JsonValue item_at(std::size_t at) const;
  const std::string_view source;

private:
  Place value_at(std::size_t at) const;
  std::vector<std::pair<std::uint32_t, std::uint32_t>> brackets; // opening, closing
};

bool begins_json(std::string_view line);
std::optional<Line> join_json(LineReader &lines, Line &line, const Job &job);

@ Everything below must know a bracket from a character in a string, so we begin with the
search for a string's closing mark.

@<Find the end of a string@>=
std::size_t end_of_string(std::string_view text, std::size_t at) {
  for (++at; at < text.size() && text[at] != '"';) at += text[at] == '\\' ? 2 : 1;
  return std::min(at, text.size());
}

@* Checking. The library's parser calls a |Listener| for each thing that it meets, by names of its
choosing, and goes on if the answer is true. We keep only the latest string and the place of a
fault. Given a document, that checks it; given one string, it undoes the escapes.

@<Listen to the library's parser@>=
using Json = nlohmann::json;
struct Listener {
  std::string latest;
  std::size_t fault = 0;
  bool null() { return true; }
  bool boolean(bool) { return true; }
  bool number_integer(std::int64_t) { return true; }
  bool number_unsigned(std::uint64_t) { return true; }
  bool number_float(double, const std::string &) { return true; }
  bool binary(Json::binary_t &) { return true; }
  bool key(std::string &) { return true; }
  bool start_object(std::size_t) { return true; }
  bool start_array(std::size_t) { return true; }
  bool end_object() { return true; }
  bool end_array() { return true; }
  bool string(std::string &text) {
    latest.swap(text);
    return true;
  }
  bool parse_error(std::size_t at, const std::string &, const Json::exception &) {
    fault = at > 0 ? at - 1 : 0;
    return false;
  }
};

std::string unquoted(std::string_view text) {
  if (text.find('\\') == text.npos) return std::string(text.substr(1, text.size() - 2));
  Listener listener;
  Json::sax_parse(text.begin(), text.end(), &listener);
  return std::move(listener.latest);
}

@ One pass notes where each bracket closes, so that a value can be passed over without being
read again at every depth. Our callers recurse, and so the depth has a limit, of 200.
That is a policy, far beyond the formats that we read.

@<Check a text, and pair its brackets@>=
constexpr std::size_t max_json_depth = 200;
JsonText::JsonText(std::string_view text, const Job &job) : source(text) {
  const std::size_t most = std::count(text.begin(), text.end(), '[') + std::count(text.begin(), text.end(), '{');
  if (most > part_bytes) require_memory(job, most * sizeof(brackets[0]), "this JSON");
  brackets.reserve(most);
  Listener listener;
  if (!Json::sax_parse(text.begin(), text.end(), &listener))
    throw Failure(Code::syntax, "this JSON is damaged or cut short",
                  Place{std::min(listener.fault, text.size()), 0});
  std::vector<std::size_t> open;
  for (std::size_t at = 0; at < text.size() && text[at] != '\0'; ++at) {
    if (text[at] == '"') {
      at = end_of_string(text, at);
    } else if (is_one_of(text[at], "[{")) {
      open.push_back(brackets.size());
      brackets.emplace_back(std::uint32_t(at), 0);
    } else if (is_one_of(text[at], "]}")) {
      brackets[open.back()].second = std::uint32_t(at);
      open.pop_back();
    }
    if (open.size() > max_json_depth)
      throw Failure(Code::too_large, "this JSON is nested too deep; the limit is " +
                                         std::to_string(max_json_depth));
  }
}

@* Walking. An item of a list is a value, and an item of an object is two values with a colon
between them. Items are separated by commas; a closing bracket is a value of no length.

@<Go from value to value@>=
Place JsonText::value_at(std::size_t at) const {
  at = std::min(source.find_first_not_of(" \t\r\n,:", at), source.size());
  if (at == source.size()) return Place{at, 0};
  if (source[at] == '"') return Place{at, end_of_string(source, at) + 1 - at};
  if (!is_one_of(source[at], "[{"))
    return Place{at, std::min(source.find_first_of(" \t\r\n,]}", at), source.size()) - at};
  const std::pair<std::uint32_t, std::uint32_t> opening(std::uint32_t(at), 0);
  return Place{at, std::lower_bound(brackets.begin(), brackets.end(), opening)->second + 1 - at};
}

JsonValue JsonText::item_at(std::size_t at) const {
  const Place one = value_at(at);
  const std::size_t after = source.find_first_not_of(" \t\r\n", one.offset + one.length);
  if (after == source.npos || source[after] != ':') return JsonValue{this, Place(), one};
  return JsonValue{this, one, value_at(after)};
}

std::string_view JsonValue::source() const {
  return place.length > 0 ? text_at(document->source, place) : "";
}

std::string JsonValue::key() const {
  return name.length > 0 ? unquoted(text_at(document->source, name)) : "";
}

std::string JsonValue::text() const {
  if (is_string()) return unquoted(source());
  return std::string(place.length > 0 && is_digit(source()[0]) ? source() : "");
}

JsonValue JsonValue::first() const {
  return is_object() || is_array() ? document->item_at(place.offset + 1) : JsonValue();
}

JsonValue JsonValue::next() const {
  return place.length > 0 ? document->item_at(place.offset + place.length) : JsonValue();
}

JsonValue JsonValue::member(std::string_view wanted) const {
  JsonValue item = is_object() ? first() : JsonValue();
  while (item && item.key() != wanted) item = item.next();
  return item;
}

@* Documents among lines. Moves may begin with braces and brackets too. But in JSON the first
thing that is not a bracket is a quotation mark, or a \.{null}, or the end of the line.

@<Recognize the beginning of JSON@>=
bool begins_json(std::string_view line) {
  line = trimmed(line);
  if (line.empty() || !is_one_of(line[0], "{[")) return false;
  const std::size_t next = line.find_first_not_of("{}[], \t");
  return next == line.npos || line[next] == '"' || line.substr(next).starts_with("null");
}

@ A document ends where its brackets balance, however it is laid out. A |Nesting| follows that a character
at a time. A string cannot cross a line end, so a lost quotation mark confuses only its own line.

@<Follow the nesting@>=
struct Nesting {
  int depth = 0;
  bool quoted = false, escaped = false;
  char last = ' '; // that was not blank
  void take(char c) {
    if (!quoted) depth += is_one_of(c, "[{") - is_one_of(c, "]}");
    if (!is_one_of(c, " \t\n")) last = c;
    quoted = c != '\n' && quoted != (c == '"' && !escaped);
    escaped = quoted && c == '\\' && !escaped;
  }
};

bool may_continue(std::string_view line, char last) {
  if (line.empty() || is_one_of(line[0], " \t")) return true;
  if (line[0] == '{' && !is_one_of(last, "[,:")) return false;
  const std::size_t next = line.find_first_not_of("{}[],: \t0123456789.+-Etruefalsn");
  return next == line.npos || line[next] == '"';
}

@ A document that has been cut short never balances, and must not take the rest of the file with
it. So we stop at a line that could not be more of it: one that is neither indented nor made of
JSON's characters, or a new object where a comma was due. In a file with an object on every
line, a damaged one may still be followed by a whole one where a value was due. Such a
whole object might be part of the document or the next record. So we look one line further, and take it
only if that line goes on with the document.

We wait up to a second for each line, longer than
for other records, since an open bracket is good evidence that more will come.

@<See whether a document goes on@>=
bool goes_on(LineReader &lines, const Nesting &so_far) {
  constexpr int patience = 1000;
  const Line *next = so_far.depth > 0 ? lines.peek(0, patience) : nullptr;
  if (next == nullptr || next->fault || !may_continue(next->text, so_far.last)) return false;
  if (next->more || !next->text.starts_with('{') || !next->text.ends_with('}')) return true;
  Nesting own;
  for (const char c : next->text) own.take(c);
  if (own.depth != 0) return true;
  const Line *after = lines.peek(1, patience);
  return after != nullptr && may_continue(after->text, '}');
}

@ An object has to be held whole, since its last key may tell how to read its first. Our policy is to allow it
sixteen mebibytes, if the ceiling on memory does; past that we only look for the end. But the items of a list are
independent. So we cut a long list in two at a comma, close the one half and open the other, and return the second
for next time. Then a list of any length takes little memory. We do not cut after an item so short that it might be
a single move.

@<Join the lines of a document@>=
constexpr std::size_t max_json_bytes = 16 << 20;
std::optional<Line> join_json(LineReader &lines, Line &line, const Job &job) {
  std::string &text = line.text;
  const bool is_list = trimmed(text).starts_with('[');
  const std::size_t kept = std::min<std::size_t>(text.find_last_of("{[\",", 60) + 1, text.size()); // for a complaint
  Nesting nesting;
  for (std::size_t at = 0, item = 0;;) {
    for (; at < text.size(); ++at) {
      nesting.take(text[at]);
      if (!is_list || text[at] != ',' || nesting.quoted || nesting.depth != 1 || line.fault) continue;
      if (at - std::exchange(item, at) > 10 && at > part_bytes) @<Cut the list |at| this comma, and return the rest@>@;
    }
    if (!line.more && !goes_on(lines, nesting)) return std::nullopt;
    const Line next = lines.next().value();
    @<Make room for the |next| line, or give up@>@;
    if (line.fault) text.resize(at = kept);
    if (!std::exchange(line.more, next.more)) text += '\n';
    text += next.text;
  }
}

@ The rest begins on the line where the cut is.

@<Cut the list |at| this comma, and return the rest@>= {
  const std::uint64_t number = line.number + std::count(text.data(), text.data() + at, '\n');
  Line rest{number, '[' + text.substr(at + 1), false, std::nullopt, line.more};
  text.replace(at, text.npos, "]");
  return rest;
}

@ When a text outgrows its place it is copied to one twice as large, and the old one may not be given back.

@<Make room for the |next| line, or give up@>=
const std::size_t size = at + next.text.size() + 1;
if (next.fault || size > max_json_bytes) line.fault = text_too_long(max_json_bytes);
if (!line.fault && size > text.capacity() && size > 4 * part_bytes) try {
  require_memory(job, 2 * size + 1000000, "this JSON");
} catch (const Failure &failure) {
  line.fault = failure;
}

@* Not printed.

@(jsontext.h@>=
#pragma once
#include "lines.h"
#include "pages.h"

namespace cw {
@<Declare values and documents@>@;
}

@
@(jsontext.cpp@>=
#include "jsontext.h"
#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

namespace cw {
namespace {
@<Find the end of a string@>@;
@<Listen to the library's parser@>@;
@<Follow the nesting@>@;
@<See whether a document goes on@>@;
}
@<Check a text, and pair its brackets@>@;
@<Go from value to value@>@;
@<Recognize the beginning of JSON@>@;
@<Join the lines of a document@>@;
}

@
@(jsontext_test.cpp@>=
#include "jsontext.h"
#include <gtest/gtest.h>
using namespace cw;

TEST(jsontext, values_are_found_in_place) {
  const JsonText document(" {\"a\" : [[\"]\\\"\"], {}, 12,\"\\u0052\"] ,\"\\u0062\":null}");
  const JsonValue list = document.root().member("a");
  EXPECT_EQ(list.first().first().text(), "]\"");
  EXPECT_FALSE(list.first().next().first());
  EXPECT_EQ(list.first().next().next().text(), "12");
  EXPECT_EQ(list.first().next().next().next().text(), "R");
  EXPECT_EQ(document.root().member("b").source(), "null");
  EXPECT_FALSE(document.root().member("c").first().next());
  EXPECT_THROW(JsonText("{\"a\":1"), Failure);
  EXPECT_THROW(JsonText(std::string(201, '[') + std::string(201, ']')), Failure);
}

TEST(jsontext, a_document_takes_its_own_lines_only) {
  for (const std::string document :
       {"[{\n\"a\": \"}]\"\n}, {\n\"b\": [\n1,\ntrue\n]\n}]", "{\"a\":[\n{\"b\":1}\n]}",
        "[", "{\"a\":", "{\"a\":1,", "{\"a\":\"R"})
    for (const char *rest : {"\nR U\n", "\n{\"a\":1}\n{\"a\":2}"}) {
      LineReader lines(text_source(document + rest));
      Line line = lines.next().value();
      ASSERT_TRUE(begins_json(line.text));
      EXPECT_FALSE(join_json(lines, line, Job()));
      EXPECT_EQ(line.text, document);
    }
  EXPECT_FALSE(begins_json("[{R U}, F]"));
}
