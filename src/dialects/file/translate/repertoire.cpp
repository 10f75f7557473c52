#include "dialects/file/translate/repertoire.h"

#include "dialects/file/parts.h"

namespace polyexpr::dialects::file {

Repertoire::Repertoire(const Description& dialect, const ir::OperatorTable& table)
    : description(dialect), rules(dialect.rules) {
  for (const ir::Operator& entry : table.all()) {
    if (entry.form != ir::Form::Assignment && entry.form != ir::Form::Statement) {
      forms_.try_emplace(entry.op, library::Template{.op = entry.op});
    }
  }
  constexpr int mostArguments = 9; // a pattern has one digit for each
  for (const Function& function : dialect.functions) {
    const ir::Op op = function.meaning->op;
    for (int count = 1; count <= mostArguments &&
                        (function.type.empty() || dialect.declaration(function.type)->kind == ir::Kind::Real);
         ++count) {
      if (!function.takes(static_cast<std::size_t>(count))) {
        continue;
      }
      const library::Template made{.pattern = callPattern(function, count, dialect)};
      calls_.try_emplace({function.meaning->word, count}, made);
      // A function evaluates both sides of `and` and `or`.
      if (op != ir::Op::None && !ir::logicalOps.has(op) &&
          count == (op == ir::Op::Conditional ? 3
                    : ir::unaryOps.has(op)    ? 1
                                              : 2)) {
        forms_.try_emplace(op, made);
      }
    }
  }
}

const library::Template* Repertoire::call(std::string_view meaning, int count) const {
  const auto found = calls_.find({meaning, count});
  return found != calls_.end() ? &found->second : nullptr;
}

const library::Template* Repertoire::withCount(const library::Template& known, int count) const {
  const auto found = std::ranges::find_if(calls_, [&](const auto& one) { return one.second.pattern == known.pattern; });
  return found != calls_.end() ? call(found->first.first, count) : nullptr;
}

const library::Template* Repertoire::form(ir::Op op) const {
  const auto found = forms_.find(op);
  return found != forms_.end() ? &found->second : nullptr;
}

bool Repertoire::canChoose() const {
  using enum ir::Op;
  const bool hasIdiom = rules.logicGivesOperand && rules.truthiness == types::Truthiness::NullIsFalse &&
                        form(And) != nullptr && form(Or) != nullptr && form(Not) != nullptr;
  return hasIdiom || form(Conditional) != nullptr;
}

} // namespace polyexpr::dialects::file
