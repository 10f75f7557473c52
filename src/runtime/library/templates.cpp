#include "runtime/library/templates.h"

#include <algorithm>

namespace polyexpr::library {

const Template* findTemplate(std::span<const Template> templates, Intrinsic intrinsic, ir::KindSet operand, bool native,
                             bool isAscii) {
  using enum Template::Trait;
  const auto found = std::ranges::find_if(templates, [&](const Template& one) {
    return one.intrinsic == intrinsic && (operand - one.operand).empty() && (isAscii || !one.traits.has(OnlyAscii)) &&
           !one.traits.has(native ? NotUpstream : OnlyUpstream);
  });
  return found != templates.end() ? &*found : nullptr;
}

} // namespace polyexpr::library
