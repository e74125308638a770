\chapter{jsonform}{Answers for other programs}
\after{library}

@* Purpose. People read moves; programs would rather have fields with names. With
\.{--json} the command line writes one object a line,
\begintt
{"line":1,"solution":"z2 R U F","length":3,"optimal":true,
 "color":"white","slots":["FR"],"facing":"green"}
\endtt
(here folded to fit). JavaScript is handed the very same objects, and Python objects with the same
attributes. Each language also has a file that declares their types, and the manual lists them. That
makes six places in which a key could be forgotten, so we name it in only one. A structure is
described by a function such as this:
\begintt
void keys_of(const Solution &solution, Keys &keys) {
  keys.title("Solution", "Moves that reach the goal");
  keys.add("length", solution.length, "Rotations are free");
  ...
\endtt
Called on a real solution, it writes the solution out. Called on a blank one, it tells which keys a
solution has, and the compiler supplies their types. The functions themselves are in
\web{commandtable: The answers}; this chapter is the machinery.

@* Writing. Values are written to a |Sink|, which builds whatever its language likes. An object or a
list is opened, filled and closed; an item of a list has an empty key. On closing an object the sink
learns the name of its {\it form}, from which Python knows its class.

A seed has a type of its own. It may have 64 bits, and most readers of JSON would round such a number
to 53 bits, silently naming another seed.

@<Declare where answers go@>=
struct Seed {
  std::uint64_t number = 0;
};
using Scalar = std::variant<std::monostate, bool, std::int64_t, double, std::string_view, Seed>;
class Sink {
 public:
  virtual ~Sink() = default;
  virtual void put(std::string_view key, const Scalar &value) = 0;
  virtual void open(std::string_view key, bool is_list) = 0;
  virtual void close(std::string_view form) = 0;
};

@ A |Form| is what we know of a structure without having one. The |type| of a key is \.{flag},
\.{whole}, \.{real}, \.{text}, \.{seed} or the name of another form.

@<Declare what answers look like@>=
struct Key {
  std::string_view name, help, type = {};
  bool always = true; // or only where it applies
  bool may_be_null = false, is_list = false;
  bool inherited = false; // from the form's |base|
};
struct Form {
  std::string_view name, help, base;
  std::vector<Key> keys;
};

@ Now for the object that |keys_of| talks to. With a sink it writes; without one it adds to its |form|,
and collects among its |parts| the forms that are nested in it. A structure may |include| all the keys
of another, as a scramble does those of its solution.

@<Declare the keeper of keys@>=
class Keys {
 public:
  explicit Keys(Sink *given = nullptr) : sink(given) {}
  Form form;
  std::vector<Form> parts;
  void title(std::string_view name, std::string_view help) { form.name = name, form.help = help; }
  template <class T> void add(std::string_view name, const T &value, std::string_view help = "") {
    if (sink != nullptr) write(name, value);
    else describe(form.keys.emplace_back(Key{name, help}), value);
  }
  template <class T> void add_if(bool applies, std::string_view name, const T &value, std::string_view help) {
    if (sink == nullptr) describe(form.keys.emplace_back(Key{name, help, "", false}), value);
    else if (applies) write(name, value);
  }
  template <class T> void include(const T &value) {
    const Form base = part(value);
    form.base = base.name;
    for (const Key &key : base.keys) form.keys.emplace_back(key).inherited = true;
  }
 private:
  Sink *sink;
  @<Write a value of any type@>@;
  @<Describe a value of any type@>@;
};

@ The compiler chooses among these by the type of the value. Whatever is not a number, a word, an
|optional| or a list must be a structure with a |keys_of|.

@<Write a value of any type@>=
template <class T> void write(std::string_view key, const std::optional<T> &value) {
  if (value) write(key, *value);
  else sink->put(key, Scalar());
}
template <class T> void write(std::string_view key, const std::vector<T> &list) {
  sink->open(key, true);
  for (const T &item : list) write("", item);
  sink->close("");
}
template <class T> void write(std::string_view key, const T &value) {
  if constexpr (is_scalar<T>) sink->put(key, scalar_of(value));
  else {
    sink->open(key, false);
    sink->close(part(value).name);
  }
}
template <class T> Form part(const T &value) {
  Keys inner(sink);
  keys_of(value, inner);
  parts.insert(parts.end(), inner.parts.begin(), inner.parts.end());
  if (sink == nullptr) parts.push_back(inner.form);
  return inner.form;
}

@ Describing follows the same three cases. An empty list has no item to look at, so we make a blank one.

@<Describe a value of any type@>=
template <class T> void describe(Key &key, const std::optional<T> &) {
  key.may_be_null = key.always;
  describe(key, T());
}
template <class T> void describe(Key &key, const std::vector<T> &) {
  key.is_list = true;
  describe(key, T());
}
template <class T> void describe(Key &key, const T &value) {
  constexpr std::string_view types[] = {"", "flag", "whole", "real", "text", "seed"};
  if constexpr (is_scalar<T>) key.type = types[scalar_of(value).index()];
  else key.type = part(value).name;
}

@ An enumerator is written by its name, and every integer in 64 bits.

@<Declare where answers go@>=
template <class T>
constexpr bool is_scalar = std::is_scalar_v<T> || std::is_constructible_v<Scalar, T>;
template <class T> Scalar scalar_of(const T &value) {
  if constexpr (std::is_enum_v<T>) return name_of(value);
  else if constexpr (std::is_integral_v<T> && !std::is_same_v<T, bool>) return std::int64_t(value);
  else return value;
}

@ The rest of the program needs two things. An answer's |Fields| keep a copy of it, to be written when
its turn comes; Python must wait for its interpreter's lock. And |forms_of| describes a structure, after
all those that it is made of.

@<Keep an answer, or describe one@>=
using Fields = std::function<void(Sink &)>;
template <class T> Fields fields_of(T value) {
  return [kept = std::move(value)](Sink &sink) { Keys(&sink).add("", kept); };
}
template <class T> std::vector<Form> forms_of(const T &blank) {
  Keys keys;
  keys.add("", blank);
  return keys.parts;
}
std::string json_of(const Fields &fields, std::optional<std::uint64_t> line = {});

@* JSON. Niels Lohmann's library does the writing, and with it the escaping that keeps a user's text
from being taken for anything but text. We use its ordered objects, so that keys come in the order
that a person would look for them; the number of the |line| comes first.

@<Build JSON@>=
using Json = nlohmann::ordered_json;
Json roomy_object() { // one that has to grow copies all that it holds
  Json object = Json::object();
  object.get_ref<Json::object_t &>().reserve(12);
  return object;
}
struct JsonSink : Sink {
  explicit JsonSink(Json &filled) : whole(filled) {}
  Json &whole;
  std::vector<Json *> nest;
  Json &place(std::string_view key) {
    if (nest.empty()) return whole;
    return key.empty() ? nest.back()->emplace_back() : (*nest.back())[std::string(key)];
  }
  void put(std::string_view key, const Scalar &value) override {
    place(key) = std::visit([](const auto &held) { return json_for(held); }, value);
  }
  void open(std::string_view key, bool is_list) override {
    Json &opened = place(key);
    if (opened.is_null()) opened = is_list ? Json::array() : roomy_object();
    nest.push_back(&opened);
  }
  void close(std::string_view) override { nest.pop_back(); }
  template <class T> static Json json_for(const T &value) { return value; }
  static Json json_for(std::monostate) { return nullptr; }
  static Json json_for(Seed seed) { return std::to_string(seed.number); }
};

@ A message may quote bytes that are not UTF-8, from a file name for instance. They are replaced, since
an error in reporting an error helps nobody.

@<Write JSON@>=
std::string json_of(const Fields &fields, std::optional<std::uint64_t> line) {
  Json whole = line ? roomy_object() : Json();
  if (line) whole["line"] = *line;
  JsonSink sink(whole);
  fields(sink);
  return whole.dump(-1, ' ', false, Json::error_handler_t::replace);
}

@* Not printed. Only the second file includes the library for JSON. The tests are with the keys.

@(jsonform.h@>=
#pragma once
#include <variant>
#include "cubeweb.h"

namespace cubeweb {
@<Declare where answers go@>@;
@<Declare what answers look like@>@;
@<Declare the keeper of keys@>@;
@<Keep an answer, or describe one@>@;
}

@
@(jsonform.cpp@>=
#include "jsonform.h"
#include <nlohmann/json.hpp>

namespace cubeweb {
namespace {
@<Build JSON@>@;
}
@<Write JSON@>@;
}
