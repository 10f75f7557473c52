#pragma once

#include "dialects/dialect.h"

namespace polyexpr::dialects::emojicode {

const ir::OperatorTable& operators();
const lower::SyntaxRules& syntax();
const eval::Semantics& semantics(bool native);
const translate::Idioms& idioms();
const library::Catalog& catalog();
std::unique_ptr<types::StaticCheck> makeStaticCheck();
} // namespace polyexpr::dialects::emojicode
