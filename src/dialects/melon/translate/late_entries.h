#pragma once

// Functions that are stored in an object after its declaration are read as if they stood in its literal, so that they
// can become methods. A hook has to.

#include "syntax/ir/tree.h"

#include <functional>
#include <map>
#include <set>

namespace polyexpr::dialects::melon {

struct LateEntries {
  struct Entry {
    Span span;
    const ir::Node* key;   // null for a member that is assigned...
    std::string_view name; // ...under this name
    const ir::Node* value;
    bool followsCode = false; // which might have missed it
  };

  struct Setting {
    std::function<bool(const ir::Node& key)> isHook;
    bool isTopLevel;
    bool mayIntercept; // a prototype may have a hook that sees the stores
  };

  /// Of the objects that the block declares.
  void gather(const ir::Node& block, const Setting& setting);

  std::map<const ir::Node*, std::vector<Entry>> byLiteral;
  std::set<const ir::Node*> statements; // that they come from
};

} // namespace polyexpr::dialects::melon
