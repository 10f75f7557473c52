#include "syntax/types/type.h"

#include <algorithm>
#include <utility>

namespace polyexpr::types {

Type Type::only(ir::KindSet kept) const {
  Type part(kinds & kept);
  std::ranges::copy_if(origins, std::back_inserter(part.origins), [&](Origin one) { return kept.has(one.kind); });
  return part;
}

bool Type::sharesOrigin(const Type& other) const {
  return std::ranges::any_of(origins, [&](Origin one) { return std::ranges::binary_search(other.origins, one); });
}

bool Type::join(const Type& other) {
  if (other.origins.size() <= 1) {
    const ir::KindSet before = std::exchange(kinds, kinds | other.kinds);
    const auto place = other.origins.empty() ? origins.end() : std::ranges::lower_bound(origins, other.origins.front());
    const bool isNew = !other.origins.empty() && (place == origins.end() || *place != other.origins.front());
    if (isNew) {
      origins.insert(place, other.origins.front());
    }
    return isNew || kinds != before;
  }
  if ((other.kinds - kinds).empty() && std::ranges::includes(origins, other.origins)) {
    return false;
  }
  std::vector<Origin> both;
  std::ranges::set_union(origins, other.origins, std::back_inserter(both));
  origins = std::move(both);
  kinds |= other.kinds;
  return true;
}

std::string kindsText(ir::KindSet kinds) {
  std::string text;
  for (const ir::Kind kind : kinds) {
    text.append(text.empty() ? "" : " or ").append(ir::kindName(kind));
  }
  return text;
}

} // namespace polyexpr::types
