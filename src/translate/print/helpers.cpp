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

  void add(const Term& term) {
    if (term.isStatement() && term.variable != nullptr) {
      declare(*term.variable);
    }
    if (term.is(Tag::Assume) || term.is(Tag::Require)) {
      return add(term.operand());
    }
    const auto own = own_.find(term.variable);
    const bool isNumber = term.is(Tag::Number) || term.is(Tag::Bool);
    text += fmt::format("({} {} {} {}:{} {} {} {} {} {} {} {}", static_cast<int>(term.tag), static_cast<int>(term.op),
                        static_cast<int>(term.intrinsic), term.name.size(), term.name,
                        isNumber ? number::fractionText(term.number) + types::kindsText(term.kinds) : "",
                        own != own_.end() ? std::to_string(own->second) : fmt::format("{}", fmt::ptr(term.variable)),
                        fmt::ptr(term.function == &helper_ ? nullptr : term.function), fmt::ptr(term.owner),
                        fmt::ptr(term.spelling), term.has(Flag::Swapped) || term.has(Flag::Implicit),
                        term.is(Tag::Field) && term.type.has(Kind::Function));
    std::ranges::for_each(term.parts, [&](const Term* part) { add(*part); });
    text += ")";
  }

  const Function& helper_;
  std::map<const Variable*, std::size_t> own_;

public:
  std::string text;
};

} // namespace

void mergeHelpers(Program& program) {
  visit(program, [](Term& term, const Where&) {
    if (term.is(Tag::Block)) {
      flatten(term.parts);
    }
  });
  std::map<std::string, Function*> byShape;
  std::map<const Function*, Function*> chosen;
  visit(program, [&](Term& term, const Where& where) { // a helper's body is walked before its first call
    if (where.parent == nullptr && where.function != nullptr && where.function->isHelper &&
        where.function->owner == nullptr) {
      chosen[where.function] = byShape.try_emplace(Shape(*where.function).text, where.function).first->second;
    } else if (term.is(Tag::Helper) && chosen.contains(term.function)) {
      term.function = chosen.at(term.function);
    }
  });
  program.helpers = functionsOf(program);
  std::erase_if(program.helpers, [](const Function* one) { return !one->isHelper || one->owner != nullptr; });
}

} // namespace polyexpr::translate
