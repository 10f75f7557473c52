#include "runtime/compile/constant_pool.h"

#include <algorithm>
#include <cmath>

namespace polyexpr::compile {

using eval::Recipe;
using eval::Value;
using ir::NodeKind;

void requireAddressable(std::size_t count) {
  if (count >= eval::mostValues) {
    limitReached(Limit::Memory, INT32_MAX);
  }
}

std::int32_t ConstantPool::plain(Value value) {
  requireAddressable(chunk_.constants.size());
  chunk_.constants.push_back(value);
  return static_cast<std::int32_t>(chunk_.constants.size()) - 1;
}

std::int32_t ConstantPool::add(Recipe recipe) {
  chunk_.hasState = chunk_.hasState || (recipe.form != Recipe::Form::Integer && recipe.form != Recipe::Form::Real);
  recipe.constant = plain({});
  return chunk_.recipes.emplace_back(std::move(recipe)).constant;
}

std::int32_t ConstantPool::cache(std::string_view member) {
  const eval::MemberRules& rules = request_.semantics.members;
  const bool libraryComesFirst = rules.lateHolders.empty() || !request_.library.named(member).empty();
  chunk_.caches.push_back({name(member), libraryComesFirst ? rules.holders : rules.holders | rules.lateHolders});
  return static_cast<std::int32_t>(chunk_.caches.size()) - 1;
}

std::int32_t ConstantPool::name(std::string_view text) {
  const auto known = names_.find(text);
  return known != names_.end() ? known->second
                               : names_[text] = add({.form = Recipe::Form::Name, .text = std::string(text)});
}

std::int32_t ConstantPool::number(const ir::Node& node) {
  const number::Number& value = request_.tree.numberOf(node);
  const eval::Semantics& semantics = request_.semantics;
  const bool isReal = node.is(NodeKind::Real);
  if (semantics.numbers.hasLongReals && (isReal || semantics.operands.oneNumberType)) {
    return add({.form = Recipe::Form::Real, .number = value});
  }
  if (semantics.numbers.machineNumbers && (isReal || semantics.operands.oneNumberType)) {
    const double nearest = number::toDouble(value);
    return plain(Value::ofFloat(node.has(ir::Flag::Negative) ? std::copysign(nearest, -1) : nearest));
  }
  if (!isReal && value.isSmall()) {
    return plain(Value::ofInt(value.small()));
  }
  if (isReal && value.isDecimal()) {
    return plain(semantics.exactReal(value.decimal()));
  }
  return add({.form = isReal ? Recipe::Form::Real : Recipe::Form::Integer, .number = value});
}

std::int32_t ConstantPool::literal(const ir::Node& node) {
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
      return add({.form = Recipe::Form::String, .text = std::string(node.text)});
    default: return none;
    }
  default: return none;
  }
}

std::int32_t ConstantPool::cell(int variable) {
  if (const auto known = cells_.find(variable); known != cells_.end()) {
    return known->second;
  }
  const lower::Variable& described = request_.resolution.variables[static_cast<std::size_t>(variable)];
  Recipe constant{.form =
                      described.storage == lower::Storage::Global ? Recipe::Form::Global : Recipe::Form::SharedVariable,
                  .text = std::string(described.name)};
  if (!described.declared) {
    constexpr std::size_t mostHints = 16; // each one reads through all the names
    constant.isUnsupported =
        std::ranges::count(request_.scopes.unsupportedBuiltins, described.name) != 0 && !described.assigned;
    if (++hints_ <= mostHints && !(described.assigned && request_.semantics.assignmentMakesGlobal)) {
      constant.likely = lower::suggestName(described.name, request_.resolution, request_.scopes, request_.surroundings);
    }
  }
  return cells_[variable] = add(std::move(constant));
}

} // namespace polyexpr::compile
