#pragma once

#include "translate/idioms.h"

namespace polyexpr::translate {

/// The target's words for a job on a first operand of these kinds; null if it has none.
const Spelling* spellingOf(const Language& target, std::string_view job, ir::KindSet operand, bool isAscii);

/// `own`, and then one for each row of the library that names a shared meaning.
std::vector<Spelling> withLibrary(std::vector<Spelling> own, const library::Catalog& library,
                                  std::string (*pattern)(const library::Function& row));

/// The pattern of a call in a dialect that writes `owner.name(a, b)` and `receiver.name(a)`.
std::string dottedCall(const library::Function& row);

} // namespace polyexpr::translate
