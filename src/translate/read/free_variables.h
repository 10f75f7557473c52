#pragma once

#include "syntax/ir/tree.h"
#include "translate/idioms.h"

#include <map>

namespace polyexpr::translate {

using NameKinds = std::map<std::string, ir::Kind, std::less<>>;

/// A kind for every name in the tree but the library's, in case it is free: the declared one, else what its use
/// suggests, else integer, or any number where there is only one type. The tree has not been through a static check,
/// which needs this answer.
NameKinds guessKinds(const ir::Tree& tree, const Language& source, const NameKinds& declared);

} // namespace polyexpr::translate
