// The interfaces of the solvers that are not in the tree yet. Each call is refused.
#pragma once
#include "cubepos.h"
#include "tables.h"
namespace cw { inline namespace pending {
[[noreturn]] inline void absent() { throw Failure(Code::usage, "this solver is not written yet"); }
using SlotSet = std::uint8_t;
constexpr std::array<std::string_view, 4> slot_names = {"FR", "FL", "BL", "BR"};
constexpr SlotSet any_slots = 15, adjacent_slots = 12, opposite_slots = 5;
struct CrossGoal { int pairs = 0; std::vector<int> faces = {0}; SlotSet slots = any_slots; };
struct CrossSolution { int face; SlotSet slots; Moves moves; bool optimal; };
inline std::string_view rotation_to_bottom(int) { absent(); }
struct CrossWish { int count = 1; bool each = false; std::optional<int> max_length; };
struct CensusLayer { std::uint64_t count = 0, bytes = 0; double load_factor = 0, seconds = 0; std::uint64_t resident = 0; };
struct CrossCensus { std::vector<CensusLayer> layers; bool whole; };
enum class CompleteTables { never, if_built, build };
struct CrossTable { std::string_view name, purpose; std::vector<TableSpec> files; std::uint64_t disk_bytes, build_memory; };
struct Crosses {
  Crosses(const Store &, CompleteTables) {}
  void prepare(const CrossGoal &, const Job &) const { absent(); }
  void prepare(const CrossGoal &, int, const Job &) const { absent(); }
  std::vector<CrossSolution> solve(const Cube &, const CrossGoal &, const CrossWish &, const Job &, Stats &) const { absent(); }
  Cube draw(const CrossGoal &, int, Random &, const Job &, Stats &) const { absent(); }
  CrossCensus census(int, SlotSet, std::optional<int>, bool, const Job &) const { absent(); }
  static std::vector<CrossTable> tables(const Job &) { return {}; }
  void build(std::string_view, const Job &) const { absent(); }
};
}}
