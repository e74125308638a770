@i prelude.w
\chapter{exports}{Scrambles inside JSON}

@* Purpose. Speedcubers practise with a timer, a program that deals scrambles and
remembers them. When the popular csTimer is asked to ``export to file,'' it writes all its
sessions as one JSON object. Each solve is an array of the penalty and time, the scramble,
a remark and a date:
\begintt
{"session1": [[[0, 11520], "R U2 F' ...", "", 1775156711], ...],
 "session2": [], "properties": {...}}
\endtt
And many programs, this one included, write a JSON object on each line, with the
cube under a key such as \.{"scramble"}. The function |cubes_in_json| returns
the texts of the cubes in either kind of document, in order.

@(exports.h@>=
#pragma once
#include <string>
#include <string_view>
#include <vector>

namespace cw {
std::vector<std::string> cubes_in_json(std::string_view document);
}

@ Niels Lohmann's library does the parsing. We do not let it build the document
in memory, which would take many times the size of the text; it calls a
|Listener| for each thing that it meets, and we keep only the scrambles.

A document with no cube in it is an error, for the caller must not pass over a
line in silence.

@(exports.cpp@>=
#include "exports.h"
#include <nlohmann/json.hpp>
#include "failure.h"

namespace cw {
namespace {
using Json = nlohmann::json;
constexpr std::size_t max_json_depth = 200;
@<Listen to the parser@>@;
@<Keep a string if it is a cube@>@;
@<Keep track of the way down@>@;
}

std::vector<std::string> cubes_in_json(std::string_view document) {
  Listener listener;
  if (!Json::sax_parse(document.begin(), document.end(), &listener))
    throw Failure(Code::syntax, "this JSON is damaged or cut short",
                  Place{std::min(listener.fault, document.size()), 0});
  if (listener.cubes.empty())
    throw Failure(Code::syntax, "this JSON has no csTimer solves, and no "
                                "key \"scramble\" or \"facelets\"");
  return std::move(listener.cubes);
}
}

@* Listening. All that we need to know about a value is the way down to it: for
each enclosing object or array, the latest key and how many items have begun.
Values other than strings are only counted. The library dictates the names of the
functions, each of which returns true to let the parser go on.

@<Listen to the parser@>=
struct Level {
  std::string key;
  std::size_t items = 0;
  int rank = 0;         // of the best key seen in this object
  std::size_t slot = 0; // where that key's cube is kept
};

struct Listener {
  std::vector<Level> path = std::vector<Level>(1);
  std::vector<std::string> cubes;
  std::size_t fault = 0;

  bool item() { return ++path.back().items > 0; }
  bool null() { return item(); }
  bool boolean(bool) { return item(); }
  bool number_integer(std::int64_t) { return item(); }
  bool number_unsigned(std::uint64_t) { return item(); }
  bool number_float(double, const std::string &) { return item(); }
  bool binary(Json::binary_t &) { return item(); }
  bool string(std::string &text);
  bool key(std::string &text);
  bool start_object(std::size_t);
  bool start_array(std::size_t size) { return start_object(size); }
  bool end_object();
  bool end_array() { return end_object(); }
  bool parse_error(std::size_t at, const std::string &, const Json::exception &);
};

@ A csTimer scramble is the second item of a solve, so the way down to it has four
levels: the document, the object in it, a session, and the solve. Anywhere else
we go by the key. An object may describe its cube twice, as ours do, and then
the scramble is preferred, since it also tells how the cube is held.

@<Keep a string if it is a cube@>=
bool Listener::string(std::string &text) {
  Level &here = path.back();
  const bool solve = path.size() == 4 && path[1].key.starts_with("session") &&
                     here.key.empty() && here.items == 1;
  const int rank = here.key == "scramble" ? 2 : here.key == "facelets" ? 1 : 0;
  if (solve) {
    cubes.push_back(text);
  } else if (rank > here.rank) {
    if (here.rank == 0) here.slot = cubes.size();
    if (here.rank == 0) cubes.emplace_back();
    cubes[here.slot] = text;
    here.rank = rank;
  }
  return item();
}

@ The library's parser does not recurse, but our path would grow with the
nesting, so that has a limit. Arrays are treated as objects that never have a key.

@<Keep track of the way down@>=
bool Listener::key(std::string &text) {
  path.back().key = text;
  return true;
}

bool Listener::start_object(std::size_t) {
  if (path.size() > max_json_depth)
    throw Failure(Code::too_large, "this JSON is nested too deep; the limit is " +
                                       std::to_string(max_json_depth));
  item();
  path.emplace_back();
  return true;
}

bool Listener::end_object() {
  path.pop_back();
  return true;
}

bool Listener::parse_error(std::size_t at, const std::string &, const Json::exception &) {
  fault = at > 0 ? at - 1 : 0;
  return false;
}

@* Tests. Remarks and settings may look like moves, and must be left where they
are.

@(exports_test.cpp@>=
#include "exports.h"
#include <gtest/gtest.h>
#include "failure.h"
using namespace cw;
using Texts = std::vector<std::string>;

TEST(exports, every_session_is_read) {
  EXPECT_EQ(cubes_in_json("{\"session1\":[[[0,11520],\"R U\",\"F\",1775156711],"
                          "[[-1,9000],\"D'\",\"\",1,[\"R@@0\",\"333\"]]],"
                          "\"session2\":[[[2000,1],\"L2\",\"\",1]],"
                          "\"properties\":{\"sessionData\":\"B\"}}"),
            (Texts{"R U", "D'", "L2"}));
}

TEST(exports, an_object_gives_one_cube) {
  EXPECT_EQ(cubes_in_json("[{\"facelets\":\"a\",\"scramble\":\"b\"},"
                          "{\"facelets\":\"c\",\"solution\":\"d\"}]"),
            (Texts{"b", "c"}));
}

TEST(exports, anything_else_is_refused) {
  EXPECT_THROW(cubes_in_json("{\"scramble\":\"R\""), Failure);
  EXPECT_THROW(cubes_in_json("{\"solution\":\"R\"}"), Failure);
  EXPECT_THROW(cubes_in_json(std::string(100000, '[')), Failure);
}

@* Index.
