#pragma once

#include "translate/idioms.h"

#include <map>
#include <set>

namespace polyexpr::translate {

/// Hands out names that are valid in the target and clash with nothing.
class Names {
public:
  /// `taken` has every name of the source, so that a new name never hides one of them.
  Names(const Language& target, std::set<std::string, std::less<>> taken) : target_(target), taken_(std::move(taken)) {}

  /// The source's own name if the target allows it. Always the same for the same name.
  const std::string& keep(std::string_view name);
  /// A name like `wanted` that nothing else has.
  std::string fresh(std::string_view wanted);

private:
  bool isValid(std::string_view name) const;

  const Language& target_;
  std::set<std::string, std::less<>> taken_;
  std::map<std::string, std::string, std::less<>> kept_;
  std::map<std::string, int> lastSuffix_;
};

} // namespace polyexpr::translate
