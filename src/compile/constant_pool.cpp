#include "compile/constant_pool.h"

#include <algorithm>
#include <cmath>

namespace polyexpr::compile {

using eval::Constant;
using eval::Value;
using ir::NodeKind;

std::int32_t ConstantPool::add(Constant constant) {
  chunk_.hasState = chunk_.hasState || constant.form >= Constant::Form::String;
  chunk_.constants.push_back(std::move(constant));
  return static_cast<std::int32_t>(chunk_.constants.size()) - 1;
}

std::int32_t ConstantPool::name(std::string_view text) {
  const auto known = names_.find(text);
  return known != names_.end() ? known->second
                               : names_[text] = add({.form = Constant::Form::String, .text = std::string(text)});
}

std::int32_t ConstantPool::number(const ir::Node& node) {
  const number::Number& value = request_.tree.numberOf(node);
  const eval::Semantics& semantics = request_.semantics;
  const bool isReal = node.is(NodeKind::Real);
  if (semantics.numbers.machineNumbers && (isReal || semantics.operands.oneNumberType)) {
    const double nearest = number::toDouble(value);
    return plain(Value::ofFloat(node.has(ir::Flag::Negative) ? std::copysign(nearest, -1) : nearest));
  }
  if (!isReal && value.isSmall()) {
    return plain(Value::ofInt(value.small()));
  }
  return add({.form = isReal ? Constant::Form::Real : Constant::Form::Integer, .number = value});
}

std::optional<std::int32_t> ConstantPool::literal(const ir::Node& node) {
  switch (node.kind) {
  case NodeKind::Null: return plain({});
  case NodeKind::Bool: return plain(Value::ofBool(node.index != 0));
  case NodeKind::Byte: return plain(Value::ofByte(number::wrap(request_.tree.numberOf(node))));
  case NodeKind::Integer:
  case NodeKind::Real: return number(node);
  case NodeKind::String:
    switch (request_.semantics.stringLiterals) {
    case eval::StringLiterals::OnePerText: return name(node.text);
    case eval::StringLiterals::OnePerLiteral:
      return add({.form = Constant::Form::String, .text = std::string(node.text)});
    default: return std::nullopt;
    }
  default: return std::nullopt;
  }
}

std::int32_t ConstantPool::cell(int variable) {
  if (const auto known = cells_.find(variable); known != cells_.end()) {
    return known->second;
  }
  const lower::Variable& described = request_.resolution.variables[static_cast<std::size_t>(variable)];
  Constant constant{.form = described.storage == lower::Storage::Global ? Constant::Form::Global
                                                                        : Constant::Form::SharedVariable,
                    .text = std::string(described.name)};
  if (!described.declared) {
    constexpr std::size_t mostHints = 16; // each one reads through all the names
    constant.isUnsupported =
        std::ranges::count(request_.scopes.unsupportedBuiltins, described.name) != 0 && !described.assigned;
    if (++hints_ <= mostHints && !(described.assigned && request_.semantics.unsetGlobalIsNull)) {
      constant.hint = lower::suggestName(described.name, request_.resolution, request_.scopes, request_.surroundings);
    }
  }
  return cells_[variable] = add(std::move(constant));
}

} // namespace polyexpr::compile
