#pragma once

// Only the library is generic. In its rows T is the type's own parameter, A is a method's, and E is a method's that
// must adopt 😛🐚T🍆.

#include "dialects/emojicode/type.h"

namespace polyexpr::dialects::emojicode {

class TypeArguments {
public:
  TypeArguments() = default;
  /// With the T of that receiver, if it has one.
  explicit TypeArguments(const Type& receiver);

  /// The method's own parameter, as it is written in a call.
  void give(const Type& written) { written_ = written; }
  /// Gives each open parameter in `pattern` the type that stands in its place in `given`.
  void infer(const Type& pattern, const Type& given);
  bool keepsConstraints() const;

  /// A parameter that is still open becomes ⚪.
  Type fillIn(const Type& pattern) const;
  Signature fillIn(Signature signature) const;

private:
  std::map<char, Type> bound_;
  std::optional<Type> written_;
};

} // namespace polyexpr::dialects::emojicode
