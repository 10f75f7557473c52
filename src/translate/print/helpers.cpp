#include "translate/passes.h"

#include "translate/walk.h"

#include <fmt/format.h>

namespace polyexpr::translate {
namespace {

/// Equal for helpers that would be written alike.
class Shape {
public:
  explicit Shape(const Function& helper)
      : helper_(helper), text(helper.name + helper.annotation + (helper.isStatic ? "!" : "")) {
    std::ranges::for_each(helper.parameters, [&](const Variable* one) { declare(*one); });
    add(*helper.body);
  }

private:
  void declare(const Variable& variable) {
    text += fmt::format("<{}>", variable.annotation);
    own_.emplace(&variable, own_.size());
  }

  void add(const Node& node) {
    if (node.isStatement() && node.variable != nullptr) {
      declare(*node.variable);
    }
    if (node.is(Tag::Assume) || node.is(Tag::Require)) {
      return add(node.operand());
    }
    const auto own = own_.find(node.variable);
    const bool isNumber = node.is(Tag::Number) || node.is(Tag::Bool);
    text += fmt::format("({} {} {} {}:{} {} {} {} {} {} {} {}", static_cast<int>(node.tag), static_cast<int>(node.op),
                        static_cast<int>(node.intrinsic), node.name.size(), node.name,
                        isNumber ? number::fractionText(node.number) + types::kindsText(node.kinds) : "",
                        own != own_.end() ? std::to_string(own->second) : fmt::format("{}", fmt::ptr(node.variable)),
                        fmt::ptr(node.function == &helper_ ? nullptr : node.function), fmt::ptr(node.owner),
                        fmt::ptr(node.targetTemplate), node.has(Flag::Swapped) || node.has(Flag::Implicit),
                        node.is(Tag::Field) && node.type.has(Kind::Function));
    std::ranges::for_each(node.parts, [&](const Node* part) { add(*part); });
    text += ")";
  }

  const Function& helper_;
  std::map<const Variable*, std::size_t> own_;

public:
  std::string text;
};

} // namespace

void mergeHelpers(Program& program) {
  visit(program, [](Node& node, const Where&) {
    if (node.is(Tag::Block)) {
      flatten(node.parts);
    }
  });
  std::map<std::string, Function*> byShape;
  std::map<const Function*, Function*> chosen;
  visit(program, [&](Node& node, const Where& where) { // a helper's body is walked before its first call
    if (where.parent == nullptr && where.function != nullptr && where.function->isHelper &&
        where.function->owner == nullptr) {
      chosen[where.function] = byShape.try_emplace(Shape(*where.function).text, where.function).first->second;
    } else if (node.is(Tag::Helper) && chosen.contains(node.function)) {
      node.function = chosen.at(node.function);
    }
  });
  program.helpers = functionsOf(program);
  std::erase_if(program.helpers, [](const Function* one) { return !one->isHelper || one->owner != nullptr; });
}

} // namespace polyexpr::translate
