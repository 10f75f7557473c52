#pragma once

// What an expression can give: a set of kinds, and for those that are not scalars the sites where the values are
// made. What a site holds (elements, fields, a function's parameters) is kept with the site, so a type is finite even
// where the data is recursive.

#include "syntax/ir/kind.h"

#include <string>
#include <vector>

namespace polyexpr::types {

struct Type {
  struct Origin {
    int site;
    ir::Kind kind;

    auto operator<=>(const Origin&) const = default;
  };

  Type() = default;
  // NOLINTBEGIN(google-explicit-constructor): a scalar's kind is its type
  Type(ir::KindSet scalars) : kinds(scalars) {}
  Type(ir::Kind scalar) : kinds(scalar) {}
  // NOLINTEND(google-explicit-constructor)
  Type(ir::Kind kind, int site) : kinds(kind), origins{{site, kind}} {}

  /// No value comes: the code is never reached, or never ends well.
  bool empty() const { return kinds.empty(); }
  bool has(ir::Kind kind) const { return kinds.has(kind); }
  bool meets(ir::KindSet some) const { return !(kinds & some).empty(); }
  /// Not empty, and of no other kinds.
  bool is(ir::KindSet allowed) const { return !empty() && (kinds - allowed).empty(); }
  Type only(ir::KindSet kept) const;
  Type without(ir::KindSet dropped) const { return only(kinds - dropped); }
  bool sharesOrigin(const Type& other) const;
  /// Returns whether it has grown.
  bool join(const Type& other);
  bool operator==(const Type&) const = default;

  ir::KindSet kinds;
  std::vector<Origin> origins; // in order
};

/// "integer", or "null or string".
std::string kindsText(ir::KindSet kinds);

} // namespace polyexpr::types
