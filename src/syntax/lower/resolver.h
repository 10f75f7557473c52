#pragma once

// Decides which variable each name means, and where each variable has to live.

#include "syntax/lower/syntax_rules.h"

#include <string>

namespace polyexpr::lower {

enum class Storage : std::uint8_t {
  Register, // only its own function sees it
  Cell,     // closures see it too
  Shared,   // of the top level, and functions see it
  Global,   // found by name, so it can outlive this input
};

struct Variable {
  std::string_view name;
  Span span; // of its declaration or first use
  int function = 0;
  Storage storage = Storage::Register;
  bool topLevel = false;
  bool declared = true;      // false for a name that this input uses without declaring
  bool assigned = false;     // somewhere other than in its declaration
  bool mayStayUnset = false; // its declaration is a branch of an `if`
  bool readsItself = false;  // its own initializer uses it
  bool initializing = false; // while its initializer is being resolved
};

struct Capture {
  int variable;
  int outerCapture; // which capture of the enclosing function it comes from, or -1 for the variable itself
  bool copied;
};

struct FunctionScope {
  int parent = -1;
  int scope = 0;
  int ownName = -1; // the variable that holds the function itself
  bool copies = false;
  std::vector<Capture> captures;
  std::string_view storedAs = {}; // the variable or key that it is given to at once
};

/// Indexed by the numbers that the resolver leaves in the tree. Function 0 is the top level.
struct Resolution {
  std::vector<Variable> variables;
  std::vector<std::vector<int>> scopes;
  std::vector<FunctionScope> functions;
  std::vector<int> inputs;
};

Resolution resolve(ir::Tree& tree, const ScopeRules& rules, const Surroundings& surroundings);

/// What a name that is not bound may misspell, or "".
std::string suggestName(std::string_view name, const Resolution& resolution, const ScopeRules& rules,
                        const Surroundings& surroundings);

} // namespace polyexpr::lower
