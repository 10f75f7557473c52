#pragma once

#include "polyexpr/parameter_type.h"

#include <functional>
#include <optional>
#include <set>

namespace polyexpr::translate {

/// The names that the user has chosen.
class Renames {
public:
  Renames() = default;
  /// Throws a usage error if one name gets two.
  explicit Renames(std::span<const Renaming> all);

  /// The new name, if there is one and it `fits` the thing that is being named.
  std::optional<std::string> take(std::string_view name, const std::function<bool(const std::string&)>& fits);
  /// Throws a usage error for one that nothing has taken.
  void requireAllTaken(std::string_view targetTitle) const;

private:
  std::span<const Renaming> all_;
  std::set<const Renaming*> found_, taken_;
};

} // namespace polyexpr::translate
