#pragma once

#include "ir/kind.h"
#include "ir/tree.h"

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace polyexpr::dialects::emojicode {

struct Definition;

/// A static type.
struct Type {
  enum class Form : std::uint8_t {
    Nothing, // of a call that gives no value
    NoValue, // of 🤷‍♀️ itself
    Bool,
    Integer,
    Real,
    Byte,
    String,
    Range,
    Error,
    Anything,   // ⚪
    SomeObject, // 🔵
    Printable,  // ↘️🔸🔡
    Optional,   // these three have one part
    List,
    Dictionary,
    Closure, // the parts are the parameters, then the result
    Defined,
    Meta, // a type as a value: a definition, or a built-in type as the one part
  };

  Type(Form shape = Form::Nothing, std::vector<Type> innerTypes = {}); // NOLINT(google-explicit-constructor)
  static Type of(Form shape, const Definition* defined);
  /// Nothing for a kind that has no one type.
  static Type ofKind(ir::Kind kind);

  bool is(Form wanted) const { return form == wanted; }
  const Type& inner() const { return parts().front(); }
  const std::vector<Type>& parts() const;
  bool operator==(const Type& other) const;

  /// The kind that the operand rules know it by, for the types that have operators of their own.
  std::optional<ir::Kind> kind() const;
  bool isObject() const;
  bool isValueType() const;
  /// Whether `🧲` takes it.
  bool isPrintable() const;
  /// Whether a value of it may be one that assignment copies.
  bool hasValueSemantics() const;
  /// Whether a value of this type may stand where `wanted` is expected.
  bool fits(const Type& wanted) const;
  std::string text() const;

  Form form;
  bool raises = false;  // Closure
  bool isExact = false; // Meta: known to be this very type, not a subclass
  std::uint32_t depth = 0;
  std::shared_ptr<const std::vector<Type>> content;
  const Definition* definition = nullptr; // the checker owns it
};

/// The type that upstream infers for the elements of a literal; nothing where that is a protocol outside our scope.
/// It is the type of an element that all the others fit. No common ancestor is looked for.
std::optional<Type> commonType(std::span<const Type> elements);

struct Signature {
  std::string name; // with its mood
  std::vector<Type> parameters;
  Type result;
  bool raises = false;
  ir::EnumSet<ir::Flag> flags;

  /// What the function is stored under in its class. Overloads differ in it, and an override does not.
  std::string key() const;
};

struct Field {
  std::string name;
  Type type;
};

/// A class or value type.
struct Definition {
  std::string name;
  bool isValueType = false;
  bool isPrintable = false;
  const Definition* parent = nullptr;
  std::vector<Field> fields;
  std::vector<Signature> functions;

  bool descendsFrom(const Definition& ancestor) const;
  /// Of this type or an ancestor.
  const Field* field(std::string_view fieldName) const;
  /// Those that can be called by that name: its own, and the inherited ones that it does not override.
  std::vector<const Signature*> overloads(std::string_view functionName, bool isStatic) const;
  /// The variable that holds the class at run time. No program can write this name.
  std::string variable() const { return "type " + name; }
};

} // namespace polyexpr::dialects::emojicode
