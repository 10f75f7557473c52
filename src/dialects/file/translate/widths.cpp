// In a typed target a small literal and a truth have the narrow type, and so has what is computed from those alone.
// Variables are taken to have the widest.

#include "dialects/file/translate/passes.h"

#include <cmath>

namespace polyexpr::dialects::file {
namespace {

using namespace translate;

class Widener {
public:
  Widener(Program& program, const Description& description)
      : program_(program), description_(description), limit_(std::ldexp(1.0, description.narrowWidth() - 1)) {}

  void operator()(Node& node, const Where& /*where*/) {
    if (node.is(Tag::Number) && node.kinds == Kind::Integer && std::abs(toDouble(node.number)) >= limit_) {
      node.name.clear(); // in another base it may be unsigned
    }
    std::optional<double> size = sizeOf(node);
    if (size >= limit_ && !node.is(Tag::Number)) {
      widen(node.parts[0]);
    }
    if (size && *size < limit_) {
      sizes_[&node] = *size;
    }
  }

private:
  std::optional<double> known(const Node& node) const {
    const auto found = sizes_.find(&node);
    return found != sizes_.end() ? std::optional(found->second) : std::nullopt;
  }

  /// A bound on the magnitude, if its operands make it narrow.
  std::optional<double> sizeOf(const Node& node) const {
    if (node.type.is(Kind::Bool) || node.isPrimitive(ir::comparisonOps | ir::logicalOps | Op::Not) ||
        (node.is(Tag::Read) && node.variable->type.is(Kind::Bool))) {
      return 1;
    }
    if (node.is(Tag::Number)) {
      return node.kinds == Kind::Integer ? std::optional(std::abs(toDouble(node.number))) : std::nullopt;
    }
    const bool isCall = node.targetTemplate != nullptr && !node.targetTemplate->pattern.empty();
    if (isCall || !ir::EnumSet<Tag>{Tag::Primitive, Tag::Conditional, Tag::Assume, Tag::Require}.has(node.tag)) {
      return std::nullopt;
    }
    const std::optional<double> left = known(node[node.is(Tag::Conditional) ? 1 : 0]);
    const std::optional<double> right = known(node.value());
    if (left && node.isPrimitive(ir::shiftOps)) {
      const bool isShort = right && *right < description_.narrowWidth();
      return !isShort ? HUGE_VAL : node.op == Op::ShiftLeft ? std::ldexp(*left, static_cast<int>(*right)) : *left;
    }
    if (!left || !right) {
      return std::nullopt;
    }
    return node.isPrimitive({Op::Add, Op::Subtract}) || node.isPrimitive(ir::bitOps) ? *left + *right
           : node.isPrimitive(Op::Multiply)                                          ? *left * *right
           : node.isPrimitive(Op::Power)                                             ? HUGE_VAL
           : node.isPrimitive(Op::BitNot)                                            ? *left + 1
                                                                                     : std::max(*left, *right);
  }

  void widen(Node*& node) {
    const std::vector<std::string>& suffixes = description_.numbers.suffixes;
    if (node->is(Tag::Assume) || node->isPrimitive(Op::Negate)) {
      widen(node->parts[0]);
    } else if (node->is(Tag::Number) && !suffixes.empty()) {
      node = program_.make(Tag::Written, {}, number::integerText(node->number) + suffixes.front());
    } else if (hasOperator(program_, Op::ToInteger)) {
      node = program_.primitive(Op::ToInteger, {node});
    } else {
      refuse(node->span, "{} has no way to make a wide integer of a narrow one", program_.target.title);
    }
  }

  Program& program_;
  const Description& description_;
  double limit_;
  std::map<const Node*, double> sizes_; // of the narrow nodes
};

} // namespace

void widenLiterals(Program& program, const Description& description) {
  if (description.narrowWidth() != description.rules.width) {
    visit(program, Widener(program, description));
  }
}

} // namespace polyexpr::dialects::file
