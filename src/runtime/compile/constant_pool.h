#pragma once

#include "runtime/compile/compiler.h"

#include <map>

namespace polyexpr::compile {

/// Throws a limit error if instructions could not name so many registers or constants.
void requireAddressable(std::size_t count);

/// Gives the constants of a chunk their numbers.
class ConstantPool {
public:
  static constexpr std::int32_t none = -1;

  ConstantPool(const Request& request, eval::Chunk& chunk) : request_(request), chunk_(chunk) {}

  std::int32_t plain(eval::Value value);
  /// Equal texts share one string.
  std::int32_t name(std::string_view text);
  /// A new one, for one place that names a member.
  std::int32_t cache(std::string_view member);
  /// `none` if the node is not a literal, or is one that must be made anew each time.
  std::int32_t literal(const ir::Node& node);
  /// The cell of a global or shared variable.
  std::int32_t cell(int variable);
  /// A cell that no variable has.
  std::int32_t newCell() { return add({.form = eval::Recipe::Form::SharedVariable}); }

private:
  std::int32_t add(eval::Recipe recipe);
  std::int32_t number(const ir::Node& node);

  const Request& request_;
  eval::Chunk& chunk_;
  std::map<std::string_view, std::int32_t> names_;
  std::map<int, std::int32_t> cells_;
  std::size_t hints_ = 0;
};

} // namespace polyexpr::compile
