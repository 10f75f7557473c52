#pragma once

#include "dialects/dialect.h"

namespace polyexpr::dialects::emojicode {

const ir::OperatorTable& operators();
const lower::SyntaxRules& syntax();
const eval::Semantics& semantics(bool native);
const translate::Idioms& idioms();
std::unique_ptr<translate::Reader> makeReader(translate::Program& program, const translate::Original& original);
std::vector<translate::Pass> passes();
const library::Catalog& catalog();
const TestTemplates& testTemplates();
std::unique_ptr<types::StaticCheck> makeStaticCheck();
} // namespace polyexpr::dialects::emojicode
