#pragma once

#include "syntax/ir/kind.h"
#include "syntax/ir/tree.h"

#include <memory>

namespace polyexpr {
class Schema;
struct HostFunction;
} // namespace polyexpr

namespace polyexpr::types {

/// A statically typed dialect's check. It remembers the top-level declarations of the inputs that it is told to keep.
class StaticCheck {
public:
  virtual ~StaticCheck() = default;
  virtual std::unique_ptr<StaticCheck> clone() const = 0;

  /// A variable that exists before the input starts.
  virtual void declare(std::string_view name, const Schema& schema) = 0;
  virtual void declare(const HostFunction& function) = 0;

  /// Throws the first type error. Otherwise rewrites the tree to say what the types decided (which overload, which
  /// conversion), so that later stages need no types and see only the nodes that every dialect has.
  virtual void elaborate(ir::Tree& tree, std::size_t nestingLimit) = 0;

  /// From now on a snippet's value is stored, as an assigned one is.
  virtual void storeResults() = 0;
  /// After `keep`: declares a constant with the type of the last input's value.
  virtual void declareResult(std::string_view name) = 0;

  /// One of these must come between two inputs. They take time in step with the last one, not with all so far.
  virtual void keep() = 0;
  virtual void forget() = 0;
};

} // namespace polyexpr::types
