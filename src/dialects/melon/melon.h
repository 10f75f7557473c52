#pragma once

#include "dialects/dialect.h"

namespace polyexpr::dialects::melon {

const ir::OperatorTable& operators();
const lower::SyntaxRules& syntax();
const eval::Semantics& semantics(bool native);
const layout::Notation& notation();
const translate::Idioms& idioms();
std::span<const library::Template> templates();
const library::Catalog& catalog();
const TestTemplates& testTemplates();

} // namespace polyexpr::dialects::melon
