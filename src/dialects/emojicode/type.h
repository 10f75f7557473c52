#pragma once

#include "runtime/library/catalog.h"
#include "syntax/ir/kind.h"
#include "syntax/ir/tree.h"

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
    Anything,   // ⚪
    SomeObject, // 🔵
    Optional,   // these three have one part
    List,
    Dictionary,
    Closure,   // the parts are the parameters, then the result
    Defined,   // by the program or the library; a generic one has its argument as the one part
    Protocols, // all of its parts: what the elements of a literal share
    Parameter, // in a row of the library, until a call gives it a type
    Meta,      // a type as a value: a definition, or a built-in type as the one part
  };

  Type(Form shape = Form::Nothing, std::vector<Type> innerTypes = {}); // NOLINT(google-explicit-constructor)
  static Type of(Form shape, const Definition* defined, std::vector<Type> innerTypes = {});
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
  /// One protocol or several.
  bool isProtocol() const;
  /// Without an optional around it.
  const Type& content() const { return is(Form::Optional) ? inner() : *this; }
  /// Whether `🧲` takes it.
  bool isPrintable() const;
  /// Whether a value of it may be one that assignment copies.
  bool hasValueSemantics() const;
  /// Whether a value of this type may stand where `wanted` is expected.
  bool fits(const Type& wanted) const;
  std::string text() const;

  Form form;
  char letter = 0;      // Parameter
  bool isExact = false; // Meta: known to be this very type, not a subclass
  std::uint32_t depth = 0;
  std::shared_ptr<const std::vector<Type>> storedParts;
  const Definition* raises = nullptr;     // Closure: the class of its errors
  const Definition* definition = nullptr; // the checker owns it
};

/// What has the type's methods. Null if it has none.
const Definition* definitionOf(const Type& type);

/// Those that it adopts or inherits, with its own argument filled in.
std::vector<Type> protocolsOf(const Type& type);

/// The type that upstream infers for the elements of a literal: that of an element which all the others fit, or else
/// the protocols that they share. No common ancestor is looked for.
Type commonType(std::span<const Type> elements);

struct Signature {
  std::string name; // with its mood
  std::vector<Type> parameters;
  Type result;
  const Definition* raises = nullptr; // the class of its errors
  ir::EnumSet<ir::Flag> flags;
  const library::Function* row = nullptr; // of a built-in type

  /// What the function is stored under in its class. Overloads differ in it, and an override does not.
  std::string key() const;
};

struct Field {
  std::string name;
  Type type;
};

struct Definition {
  enum class Kind : std::uint8_t { Class, ValueType, Enumeration, Protocol };

  std::string name;
  Kind kind = Kind::Class;
  bool isBuiltIn = false;
  bool isGeneric = false; // only a built-in type is; its parameter is T
  bool isFinal = false;
  const Definition* parent = nullptr;
  std::vector<Field> fields;
  std::vector<Signature> functions;
  std::vector<Type> protocols;     // without the inherited ones
  std::vector<std::string> values; // of an enumeration, named as initializers are

  bool is(Kind wanted) const { return kind == wanted; }
  bool descendsFrom(const Definition& ancestor) const;
  /// Of this type or an ancestor.
  const Field* field(std::string_view fieldName) const;
  /// Those that can be called by that name: its own, and the inherited ones that it does not override.
  std::vector<const Signature*> overloads(std::string_view functionName, bool isStatic) const;
  /// The variable that holds the class at run time. No program can write this name.
  std::string variable() const { return "type " + name; }
};

} // namespace polyexpr::dialects::emojicode
