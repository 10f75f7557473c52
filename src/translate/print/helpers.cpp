#include "translate/passes.h"

#include "translate/walk.h"

#include <fmt/format.h>

namespace polyexpr::translate {
namespace {

/// Its text is equal for helpers that would be written alike, if their callees are.
class Shape {
public:
  explicit Shape(const Function& helper) : text(helper.name + helper.annotation + (helper.isStatic ? "!" : "")) {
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
    if (node.is(Tag::Helper)) {
      callees.push_back(node.function);
    }
    const auto own = own_.find(node.variable);
    const bool isNumber = node.is(Tag::Number) || node.is(Tag::Bool);
    text += fmt::format("({} {} {} {}:{} {} {} {} {} {} {} {}", static_cast<int>(node.tag), static_cast<int>(node.op),
                        static_cast<int>(node.intrinsic), node.name.size(), node.name,
                        isNumber ? number::fractionText(node.number) + types::kindsText(node.kinds) : "",
                        own != own_.end() ? std::to_string(own->second) : fmt::format("{}", fmt::ptr(node.variable)),
                        fmt::ptr(node.is(Tag::Helper) ? nullptr : node.function), fmt::ptr(node.owner),
                        fmt::ptr(node.targetTemplate), node.has(Flag::Swapped) || node.has(Flag::Implicit),
                        node.is(Tag::Field) && node.type.has(Kind::Function));
    std::ranges::for_each(node.parts, [&](const Node* part) { add(*part); });
    text += ")";
  }

  std::map<const Variable*, std::size_t> own_;

public:
  std::string text;
  std::vector<const Function*> callees;
};

} // namespace

void mergeHelpers(Program& program) {
  if (!program.tags.has(Tag::Helper)) {
    return;
  }
  visit(program, [](Node& node, const Where&) {
    if (node.is(Tag::Block)) {
      flatten(node.parts);
    }
  });
  const auto findHelpers = [&] {
    program.helpers = functionsOf(program);
    std::erase_if(program.helpers, [](const Function* one) { return !one->isHelper || one->owner != nullptr; });
  };
  findHelpers();
  // Helpers may call themselves and each other, so all of one shape count as alike until their callees differ.
  std::unordered_map<const Function*, Function*> chosen;
  std::unordered_map<std::string, Function*> byShape;
  std::vector<std::vector<const Function*>> callees;
  for (Function* helper : program.helpers) {
    Shape shape(*helper);
    chosen[helper] = byShape.try_emplace(std::move(shape.text), helper).first->second;
    callees.push_back(std::move(shape.callees));
  }
  for (std::size_t before = 0, kinds = byShape.size(); std::exchange(before, kinds) != kinds;) {
    std::map<std::vector<const Function*>, Function*> byCallees;
    std::unordered_map<const Function*, Function*> finer;
    for (std::size_t position = 0; Function * helper : program.helpers) {
      std::vector<const Function*> key{chosen[helper]};
      std::ranges::transform(callees[position++], std::back_inserter(key),
                             [&](const Function* one) { return chosen[one]; });
      finer[helper] = byCallees.try_emplace(std::move(key), helper).first->second;
    }
    chosen = std::move(finer);
    kinds = byCallees.size();
  }
  if (!program.helpers.empty()) {
    visit(program, [&](Node& node, const Where&) {
      node.function = node.is(Tag::Helper) && chosen.contains(node.function) ? chosen.at(node.function) : node.function;
    });
    findHelpers();
  }
}

} // namespace polyexpr::translate
