#include "translate/renames.h"

#include "base/text/error.h"
#include "base/text/unicode.h"

namespace polyexpr::translate {

Renames::Renames(std::span<const Renaming> all) : all_(all) {
  std::set<std::string> names;
  for (const Renaming& one : all) {
    if (one.targetName.empty()) {
      fail(ErrorKind::Usage, {}, "{} is given an empty name", quote(one.name));
    }
    if (!names.insert(withoutSelectors(one.name)).second) {
      fail(ErrorKind::Usage, {}, "{} is renamed twice", quote(one.name));
    }
  }
}

std::optional<std::string> Renames::take(std::string_view name, const std::function<bool(const std::string&)>& fits) {
  const auto found = std::ranges::find(all_, name, [](const Renaming& one) { return withoutSelectors(one.name); });
  if (found == all_.end()) {
    return std::nullopt;
  }
  found_.insert(&*found);
  if (!fits(found->targetName)) {
    return std::nullopt;
  }
  taken_.insert(&*found);
  return found->targetName;
}

void Renames::requireAllTaken(std::string_view targetTitle) const {
  for (const Renaming& one : all_) {
    if (!found_.contains(&one)) {
      fail(ErrorKind::Usage, {}, "the translation has nothing called {} to rename", quote(one.name));
    }
    if (!taken_.contains(&one)) {
      fail(ErrorKind::Usage, {}, "{} cannot be the name of {} in {}", quote(one.targetName), quote(one.name),
           targetTitle);
    }
  }
}

} // namespace polyexpr::translate
