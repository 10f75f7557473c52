#pragma once

// From resolved IR to register code.

#include "eval/chunk.h"
#include "eval/semantics.h"
#include "library/catalog.h"
#include "lower/resolver.h"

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
