#include "tools/conform/generate/probe.h"

#include "base/text/letters.h"
#include "runtime/eval/instruction.h"
#include "translate/idioms.h"

namespace polyexpr::conform {

using ir::Form;
using ir::Kind;
using ir::Operator;
using layout::fill;

std::string Probe::snippet(const layout::Notation& notation) const {
  std::string text = definitions;
  for (const auto& [name, value] : variables) {
    text += fill(notation.declare, {name, value}) + "\n";
  }
  text += statement.empty() ? "" : fill(notation.evaluate, {statement}) + "\n";
  if (notation.declare.empty()) {
    return text + expression;
  }
  // A snippet does not show the value of an assignment.
  return text + fill(notation.declare, {resultName, expression}) + "\n" + std::string(resultName);
}

std::string grouped(std::string_view text, const ir::OperatorTable& table) {
  return fmt::format("{}{}{}", table.openGroup(), text, table.closeGroup());
}

std::string numberLiteral(std::string_view digits, const lower::SyntaxRules& syntax) {
  const ir::OperatorTable& table = syntax.operators;
  if (!digits.starts_with('-')) {
    return std::string(digits);
  }
  if (const std::vector<parse::Token> tokens = syntax.grammar().tokenize(digits);
      tokens.size() == 1 && tokens[0].isNumber()) {
    return grouped(digits, table);
  }
  const Operator* negate = table.findUnary(ir::Op::Negate);
  const Operator* subtract = table.find(ir::Op::Subtract, Form::Binary);
  return negate != nullptr     ? grouped(spell(*negate, digits.substr(1)), table)
         : subtract != nullptr ? grouped(spell(*subtract, "0", digits.substr(1)), table)
                               : "";
}

std::array<std::string, 2> truthsOf(const translate::Language& language) {
  const lower::SyntaxRules& syntax = language.syntax;
  const auto written = [&](std::string_view literal, bool truth) {
    if (literal.empty()) {
      for (const Operator& entry : syntax.operators.all()) {
        for (const auto& [left, right] : {std::pair(1, 1), {1, 0}, {0, 1}}) {
          if (ir::comparisonOps.has(entry.op) && eval::holds(entry.op, left - right) == truth) {
            return grouped(spell(entry, std::to_string(left), std::to_string(right)), syntax.operators);
          }
        }
      }
    }
    return std::string(!literal.empty() ? literal : truth ? "1" : "0");
  };
  return {written(syntax.trueWord, true), written(syntax.falseWord, false)};
}

std::vector<Operands> operandsOf(const dialects::Dialect& dialect) {
  const translate::Language language = dialect.language(false);
  std::vector<Operands> types;
  const auto add = [&](std::string_view type, Kind kind, const std::vector<std::string_view>& values) {
    Operands& added = types.emplace_back(Operands{type, kind});
    for (const std::string_view value : values) {
      added.literals.push_back(kind == Kind::String        ? language.notation.quote(value).value_or("")
                               : ir::numberKinds.has(kind) ? numberLiteral(value, language.syntax)
                                                           : std::string(value));
    }
    if (std::erase(added.literals, ""); added.literals.empty()) {
      types.pop_back();
    }
  };
  const std::array<std::string, 2> truths = truthsOf(language);
  add("integer", Kind::Integer, {"7", "0", "1", "2", "3", "10", "-1", "-2", "-7"});
  if (truths[0] != "1") {
    add("bool", Kind::Bool, {truths[0], truths[1]});
  }
  // They tell an order by bytes from one by length, by number and by letter, and text from what it spells.
  add("string", Kind::String, {"b", "", "1", "0", "10", "9", "a", "ab", "aa", "B", "b ", "true", "false"});
  add("real", Kind::Real, {"2.5", "0.0", "1.0", "0.5", "2.25", "-2.5"}); // doubles hold them exactly
  add("null", Kind::Null, {language.syntax.nullWord});
  for (const dialects::TestTemplates::Type& type : dialect.testTemplates().otherTypes) {
    add(type.name, type.kind, type.literals);
  }
  return types;
}

std::vector<const Operator*> plainOperators(const ir::OperatorTable& table) {
  std::vector<const Operator*> plain;
  for (const Operator& entry : table.all()) {
    const bool isCast = entry.form == Form::Prefix && ir::conversionOps.has(entry.op);
    if (entry.form != Form::Suffix && entry.form != Form::Special && entry.form != Form::Statement && !isCast) {
      plain.push_back(&entry);
    }
  }
  return plain;
}

std::string nameOf(const Operator& entry) {
  const std::string_view form = entry.form == Form::Postfix                                    ? "post-"
                                : entry.form == Form::Assignment && entry.op != ir::Op::Assign ? "assign-"
                                                                                               : "";
  return fmt::format("{}{}", form, ir::opName(entry.op));
}

std::string spell(const Operator& entry, std::string_view left, std::string_view right, std::string_view middle) {
  switch (entry.form) {
  case Form::Postfix: return fmt::format("{}{}{}", left, entry.isApart ? " " : "", entry.spelling);
  case Form::Prefix: {
    const bool startsWithSign = std::ispunct(static_cast<unsigned char>(left.front())) != 0 &&
                                std::string_view("$(\"[").find(left.front()) == std::string_view::npos;
    return fmt::format("{}{}{}", entry.spelling, entry.isApart || startsWithSign ? " " : "", left);
  }
  case Form::Enclosing:
    return fmt::format("{} {}{}{}", entry.spelling, left, entry.isApart && !startsWithWord(entry.closing) ? "" : " ",
                       entry.closing);
  case Form::Ternary: return fmt::format("{} {} {} {} {}", left, entry.spelling, middle, entry.closing, right);
  default: return fmt::format("{0}{1}{2}{1}{3}", left, entry.gap, entry.spelling, right);
  }
}

Probe applied(const Operator& entry, const std::string& left, std::string_view right) {
  return changesPlace(entry) ? Probe{spell(entry, "a", right), {{"a", left}}} : Probe{spell(entry, left, right)};
}

} // namespace polyexpr::conform
