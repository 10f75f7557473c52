#pragma once

#include "translate/program.h"

namespace polyexpr::dialects::objecttalk {

std::vector<translate::Pass> passes();
std::unique_ptr<translate::Reader> makeReader(translate::Program& program, const translate::Original& original);

} // namespace polyexpr::dialects::objecttalk
