#pragma once

// What a host promises of the data that it passes in. An input is checked against that when it is compiled, and the
// data when it arrives.

#include "polyexpr/data.h"

#include <functional>
#include <span>

namespace polyexpr {

/// Any number may stand for a Real, and a whole `Number` for an Integer. Under Any, a `Number` is a real.
enum class Type : std::uint8_t { Integer, Real, Bool, String, List, Record, Any };

struct Parameter;

/// A Type, with what lies inside it. `Type::List` and `Type::Record` alone may hold anything.
class Schema {
public:
  Schema(Type type = Type::Integer) : type_(type) {} // NOLINT(google-explicit-constructor): a Type is a schema
  operator Type() const { return type_; }            // NOLINT(google-explicit-constructor)

  static Schema listOf(Schema element);
  /// A record has just these fields. One that may be null may be left out.
  static Schema recordOf(std::vector<Parameter> fields);
  static Schema orNull(Schema schema);
  /// The narrowest that `data` fits.
  static Schema of(const Data& data);

  bool mayBeNull() const { return mayBeNull_ || type_ == Type::Any; }
  /// Of a list.
  const Schema& element() const;
  /// Of a record; empty if they are not stated.
  std::span<const Parameter> fields() const;
  /// The narrowest that both fit.
  Schema joinedWith(const Schema& other) const;
  /// "real", "list<integer>", "string?"
  std::string text() const;

private:
  Type type_;
  bool mayBeNull_ = false;
  bool isUnseen_ = false; // `of` has met only null here, or an empty list
  std::shared_ptr<const std::vector<Parameter>> parts_;
};

/// A variable that an input uses without declaring it, or a field of a record.
struct Parameter {
  std::string name;
  Schema type = Type::Integer;
};

/// How a host's function fails. The run gets a runtime error with this message, at the place of the call.
struct Refusal {
  std::string message;
};

/// A function of the host's. An input calls it by its name; in Emojicode it is a closure, called with ⁉️.
struct HostFunction {
  using Reply = std::variant<Data, Refusal>;

  std::string name;
  std::vector<Schema> parameters;
  Schema result;
  /// Gets one argument for each parameter: an `int64_t` for an Integer, and a `Number` for a Real. It runs on the
  /// thread that evaluates, and so on several at once if they share an expression. Its time counts toward the time
  /// limit, which is checked when it returns, and its result toward the other limits.
  std::function<Reply(std::span<const Data>)> call;
};

} // namespace polyexpr
