#pragma once

#include "translate/program.h"

#include <unordered_map>

namespace polyexpr::translate {

/// The least value of each integer in the whole program, whatever way a run takes. Needs types.
class Bounds {
public:
  explicit Bounds(Program& program);

  /// Nothing if it is not known.
  std::optional<std::int64_t> least(const Node& value) const;

private:
  /// A variable, a function's result, or all fields of one name.
  using Place = const void*;

  std::int64_t of(const Node& value) const;
  std::int64_t ofPrimitive(const Node& value) const;
  std::int64_t ofCount(const Type& collection) const;
  std::int64_t in(Place place) const;
  void findStores(const Node& node, const Function* within);

  Program& program_;
  std::vector<std::pair<Place, const Node*>> stores_; // no node stands for any value
  std::unordered_map<Place, std::int64_t> least_;
  std::set<std::string, std::less<>> fields_;
};

} // namespace polyexpr::translate
