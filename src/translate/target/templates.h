#pragma once

#include "translate/idioms.h"

namespace polyexpr::translate {

/// The target's template for an intrinsic on a first operand of these kinds; null if it has none.
const Template* templateOf(const Language& target, library::Intrinsic intrinsic, ir::KindSet operand, bool isAscii);

/// `own`, and then one for each row of the library that names an intrinsic.
std::vector<Template> withLibrary(std::vector<Template> own, const library::Catalog& library,
                                  std::string (*pattern)(const library::Function& row));

/// The pattern of a call in a dialect that writes `owner.name(a, b)` and `receiver.name(a)`.
std::string dottedCall(const library::Function& row);

} // namespace polyexpr::translate
