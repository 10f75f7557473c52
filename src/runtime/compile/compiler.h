#pragma once

// From resolved IR to register code.

#include "runtime/eval/chunk.h"
#include "runtime/eval/semantics.h"
#include "runtime/library/catalog.h"
#include "syntax/lower/resolver.h"

namespace polyexpr::compile {

struct Request {
  const ir::Tree& tree;
  const lower::Resolution& resolution;
  const eval::Semantics& semantics;
  const library::Catalog& library;
  const lower::ScopeRules& scopes;
  const lower::Surroundings& surroundings;
  bool trace = false; // report the value of every expression
};

std::shared_ptr<const eval::Chunk> compile(const Request& request);

} // namespace polyexpr::compile
