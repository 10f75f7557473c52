#pragma once

#include "dialects/dialect.h"

namespace polyexpr::dialects::melon {

const ir::OperatorTable& operators();
const lower::SyntaxRules& syntax();
const eval::Semantics& semantics(bool native);
const translate::Idioms& idioms();
std::vector<translate::Pass> passes();
std::unique_ptr<translate::Reader> makeReader(translate::Program& program, const translate::Original& original);
const library::Catalog& catalog();
const TestTemplates& testTemplates();

} // namespace polyexpr::dialects::melon
