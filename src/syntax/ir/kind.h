#pragma once

#include "syntax/ir/enum_set.h"

#include <string_view>

namespace polyexpr::ir {

/// The kinds of value that operator rules tell apart.
enum class Kind : std::uint8_t {
  Null,
  Bool,
  Integer,
  Real,
  Byte,
  String,
  Array,
  Map,    // keys and values, with no behaviour of its own
  Object, // has a class or prototype, and may have hooks
  Class,
  Function,
  Symbol,
  Range,
  Iterator,
};

constexpr std::size_t kindCount = static_cast<std::size_t>(Kind::Iterator) + 1;

using KindSet = EnumSet<Kind>;

constexpr KindSet numberKinds{Kind::Integer, Kind::Real};
constexpr KindSet scalarKinds = numberKinds | KindSet{Kind::Null, Kind::Bool, Kind::String};
constexpr KindSet anyKind = scalarKinds | KindSet{Kind::Byte,     Kind::Array,  Kind::Map,   Kind::Object,  Kind::Class,
                                                  Kind::Function, Kind::Symbol, Kind::Range, Kind::Iterator};

/// The name that JSON and `--type` use in every dialect.
std::string_view kindName(Kind kind);

} // namespace polyexpr::ir
