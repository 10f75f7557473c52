#pragma once

#include "dialects/dialect.h"

namespace polyexpr::dialects::bleach {

const ir::OperatorTable& operators();
const lower::SyntaxRules& syntax();
const eval::Semantics& semantics(bool native);
const translate::Idioms& idioms();
const library::Catalog& catalog();
const TestTemplates& testTemplates();

} // namespace polyexpr::dialects::bleach
