#include "conform/generate/probe.h"

namespace polyexpr::conform {

using ir::Form;
using ir::Kind;
using ir::Operator;
using translate::fill;

std::string Probe::snippet(const translate::Idioms& idioms) const {
  std::string text = definitions;
  for (const auto& [name, value] : variables) {
    text += fill(idioms.declare, {name, value}) + "\n";
  }
  text += statement.empty() ? "" : fill(idioms.evaluate, {statement}) + "\n";
  // A snippet does not show the value of an assignment.
  return text + fill(idioms.declare, {"result", expression}) + "\nresult";
}

std::string grouped(std::string_view text, const ir::OperatorTable& table) {
  return fmt::format("{}{}{}", table.openGroup(), text, table.closeGroup());
}

std::string numberLiteral(std::string_view digits, const ir::OperatorTable& table) {
  return digits.starts_with('-') ? grouped(digits, table) : std::string(digits);
}

std::vector<Operands> operandsOf(const dialects::Dialect& dialect) {
  const translate::Language language = dialect.language(false);
  std::vector<Operands> types;
  const auto add = [&](std::string_view type, Kind kind, const std::vector<std::string_view>& values) {
    Operands& added = types.emplace_back(Operands{type, kind});
    for (const std::string_view value : values) {
      added.literals.push_back(kind == Kind::String        ? language.idioms.quote(value).value_or("")
                               : ir::numberKinds.has(kind) ? numberLiteral(value, dialect.operators())
                                                           : std::string(value));
    }
  };
  add("integer", Kind::Integer, {"7", "0", "1", "2", "3", "10", "-1", "-2", "-7"});
  add("bool", Kind::Bool, {language.syntax.trueWord, language.syntax.falseWord});
  // They tell an order by bytes from one by length, by number and by letter, and text from what it spells.
  add("string", Kind::String, {"b", "", "1", "0", "10", "9", "a", "ab", "aa", "B", "b ", "true", "false"});
  add("real", Kind::Real, {"2.5", "0.0", "1.0", "0.5", "2.25", "-2.5"}); // doubles hold them exactly
  add("null", Kind::Null, {language.syntax.nullWord});
  for (const dialects::Specimens::Type& type : dialect.specimens().otherTypes) {
    add(type.name, type.kind, type.literals);
  }
  return types;
}

std::vector<const Operator*> plainOperators(const ir::OperatorTable& table) {
  std::vector<const Operator*> plain;
  for (const Operator& entry : table.all()) {
    if (entry.form != Form::Suffix && entry.form != Form::Special && entry.form != Form::Statement) {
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
  case Form::Postfix: return fmt::format("{}{}", left, entry.spelling);
  case Form::Prefix:
    return fmt::format(
        "{}{}{}", entry.spelling,
        std::ispunct(left.front()) != 0 && std::string_view("$(\"[").find(left.front()) == std::string_view::npos ? " "
                                                                                                                  : "",
        left);
  case Form::Enclosing: return fmt::format("{} {}{}", entry.spelling, left, entry.closing);
  case Form::Ternary: return fmt::format("{} {} {} {} {}", left, entry.spelling, middle, entry.closing, right);
  default: return fmt::format("{} {} {}", left, entry.spelling, right);
  }
}

Probe applied(const Operator& entry, const std::string& left, std::string_view right) {
  return changesPlace(entry) ? Probe{spell(entry, "a", right), {{"a", left}}} : Probe{spell(entry, left, right)};
}

} // namespace polyexpr::conform
