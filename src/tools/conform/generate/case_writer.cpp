#include "tools/conform/generate/case_writer.h"

#include "tools/conform/generate/page_reader.h"
#include "translate/passes.h"

#include <cmath>

namespace polyexpr::conform {
namespace {

using ir::Kind;

bool isNumber(const Outcome& outcome) { return outcome.type == "integer" || outcome.type == "real"; }

} // namespace

translate::Node* CaseWriter::show(const std::string& expression, const Probe& probe, translate::Program& program) {
  using translate::Tag;
  const std::string text = probe.snippet(language_.notation);
  const std::string asked = expression == probe.expression ? text : text.substr(0, text.rfind('\n') + 1) + expression;
  // A variable is read after the expression, so if that fails, this does too.
  const auto outcomeIn = [&](Reference& reference) -> const Outcome& {
    const Outcome& ofExpression = reference.recall(text);
    return asked == text || (ofExpression.error && !language_.notation.declare.empty()) ? ofExpression
                                                                                        : reference.recall(asked);
  };
  const Outcome& documented = outcomeIn(byDefault_);
  const Outcome& upstream = outcomeIn(natively_);
  const Outcome& known = documented.error || (language_.native && !upstream.error) ? upstream : documented;
  const auto say = [&](std::string_view word) { return program.make(Tag::Print, {program.string(word)}); };

  const bool hasPoint = (documented.text + upstream.text).find('.') != std::string::npos;
  const bool isNumeric =
      isNumber(known) && (hasPoint || upstream.text.find_first_of("in") != std::string::npos || upstream.text == "-0");
  const bool isTyped = language_.notation.hasStaticTypes;
  translate::Node* value = program.make(Tag::Written, {}, expression);
  if (!isNumeric && !hasPoint &&
      (!isTyped || known.type == "integer" || known.type == "string" || known.type == "byte")) {
    return program.make(Tag::Print,
                        {isTyped ? program.primitive(ir::Op::Concatenate, {program.string(""), value}) : value});
  }
  if (known.type == "bool") {
    return program.make(Tag::If, {value, program.block({say("true")}), program.block({say("false")})});
  }
  translate::Nodes statements;
  translate::Variable* result = program.hold(value, statements, "result");
  const bool comparesWithReals = known.type == "real" || language_.semantics.operands.oneNumberType;
  if (isNumeric && comparesWithReals && std::abs(valueOf(known)) < 1e6) {
    constexpr double steps = 64; // a power of two, so that the bounds are exact as doubles
    const auto test = [&](ir::Op op, double offset) {
      const number::Number bound = number::fromDouble((std::round(valueOf(known) * steps) + offset) / steps);
      return program.primitive(op, {program.read(result), program.number(bound, Kind::Real)});
    };
    statements.push_back(
        program.when(test(ir::Op::Greater, -1), {program.when(test(ir::Op::Less, 1), {say("in range")})}));
  }
  statements.push_back(say("done"));
  return program.block(std::move(statements));
}

bool CaseWriter::isPortable(const Expectation& exact, const Expectation& native) const {
  constexpr std::size_t mostDecimals = 6;
  const std::string& text = exact.text;
  for (std::size_t point = text.find('.'); printsOneValue() && point != std::string::npos;
       point = text.find('.', point + 1)) {
    const std::size_t end = text.find_first_not_of("0123456789", point + 1);
    const double sixtyFourths = std::ldexp(std::atof(text.substr(point, end - point).c_str()), mostDecimals);
    const bool mayBeLonger =
        natively_.frontEnd().semantics().numbers.hasLongReals && sixtyFourths != std::floor(sixtyFourths);
    if (exact != native || mayBeLonger || end - point > mostDecimals + 1 || text.substr(point, end - point) == ".0") {
      return false;
    }
  }
  return true;
}

std::string CaseWriter::formula(const Probe& probe) const {
  const layout::Notation& notation = language_.notation;
  if (probe.variables.empty()) {
    return layout::fill(lastPrint_, {probe.expression}) + "\n";
  }
  std::string text;
  for (const auto& [name, value] : probe.variables) {
    text += layout::fill(notation.declare, {name, value}) + "\n";
  }
  // Without brackets, an assignment may be a statement that prints nothing.
  const std::optional<ir::Tree> tree = byDefault_.parse(probe.expression, true);
  const auto assigns = [](const ir::Node& node) {
    return node.is(ir::NodeKind::Assign) || node.is(ir::NodeKind::Step);
  };
  if (!tree || !ir::contains(*tree->root, assigns)) {
    return text + layout::fill(lastPrint_, {probe.expression}) + "\n";
  }
  text += layout::fill(notation.print, {grouped(probe.expression, language_.syntax.operators)}) + "\n";
  for (const auto& variable : probe.variables) {
    text += layout::fill(&variable == &probe.variables.back() ? lastPrint_ : notation.print, {variable.first}) + "\n";
  }
  return text;
}

std::string CaseWriter::program(std::span<const Probe> probes) {
  if (printsOneValue()) {
    return formula(probes.front());
  }
  translate::Program program(language_, language_);
  program.root = program.block({});
  translate::Nodes& statements = program.root->parts;
  for (const Probe& probe : probes) {
    for (const auto& [name, value] : probe.variables) {
      statements.push_back(program.declare(program.variable(name), program.make(translate::Tag::Written, {}, value)));
      statements.back()->variable->isAssigned = true; // the probe may do that
    }
    if (!probe.statement.empty()) {
      statements.push_back(program.evaluate(program.make(translate::Tag::Written, {}, probe.statement)));
    }
    statements.push_back(show(probe.expression, probe, program));
    for (const auto& [name, value] : probe.variables) {
      statements.push_back(show(name, probe, program));
    }
  }
  translate::chooseNames(program);
  return probes.front().definitions + translate::print(program);
}

std::string CaseWriter::program(std::string_view statements, std::string_view definitions) const {
  const layout::Notation& notation = language_.notation;
  const std::string before =
      fmt::format("{}{}", definitions, definitions.empty() || definitions.ends_with('\n') ? "" : "\n");
  return notation.openProgram.empty() ? fmt::format("{}{}\n", before, statements)
                                      : fmt::format("{}{}\n{}{}\n{}\n", before, notation.openProgram, notation.indent,
                                                    statements, notation.closeBlock);
}

std::string CaseWriter::saying(std::string_view word) const {
  return layout::fill(language_.notation.print, {language_.notation.quote(word).value_or("")});
}

} // namespace polyexpr::conform
