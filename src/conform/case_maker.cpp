#include "conform/case_maker.h"

#include "conform/suite.h"
#include "limits/host_call.h"
#include "translate/passes.h"

#include <charconv>
#include <cmath>

namespace polyexpr::conform {
namespace {

using ir::Kind;
using translate::fill;

Options optionsFor(const std::string& dialect, bool native) {
  return {.dialect = dialect, .native = native, .limits = {.numberDigits = 200}};
}

bool isNumber(const Outcome& outcome) { return outcome.type == "integer" || outcome.type == "real"; }

double valueOf(const Outcome& outcome) {
  double value = 0;
  std::from_chars(outcome.text.data(), outcome.text.data() + outcome.text.size(), value);
  return value;
}

} // namespace

CaseMaker::CaseMaker(const GenerateOptions& options, std::function<void(std::string_view)> onLine)
    : dialect(dialects::named(options.dialect)), language(dialect.language(options.native)), random(options.seed),
      native_(options.native), documented_(optionsFor(options.dialect, false)),
      upstream_(optionsFor(options.dialect, true)), onLine_(std::move(onLine)) {}

std::string CaseMaker::literal(Kind kind) {
  switch (kind) {
  case Kind::Integer: return std::to_string(random.pick(std::array{0, 1, 1, 2, 2, 3, 3, 4, 5, 6, 7, 9, 12}));
  case Kind::Real:
    return random.pick(std::array{"0.5", "1.5", "2.0", "2.5", "4.0", "7.25"}); // doubles hold them exactly
  case Kind::Bool: return std::string(random.oneIn(2) ? language.syntax.trueWord : language.syntax.falseWord);
  case Kind::String: return language.idioms.quote(random.pick(std::array{"a", "b", "ab", ""})).value_or("");
  default: return std::string(language.idioms.isTyped() ? language.semantics.printing.null : language.syntax.nullWord);
  }
}

std::string CaseMaker::grouped(std::string_view text) const {
  return fmt::format("{}{}{}", dialect.operators().openGroup(), text, dialect.operators().closeGroup());
}

std::string CaseMaker::snippet(const Probe& probe) const {
  std::string text;
  for (const auto& [name, value] : probe.variables) {
    text += fill(language.idioms.declare, {name, value}) + "\n";
  }
  // A snippet does not show the value of an assignment.
  return text + fill(language.idioms.declare, {"result", probe.expression}) + "\nresult";
}

std::optional<std::string> CaseMaker::evaluate(const Probe& probe) {
  Reference& reference = native_ ? upstream_ : documented_;
  std::string text = snippet(probe);
  for (const auto& [name, value] : probe.variables) {
    text.insert(text.rfind('\n') + 1, fill(language.idioms.print, {name}) + "\n");
  }
  const Reference::Verdict verdict = reference.run(text, true);
  return verdict.outcome.error ? std::nullopt : std::optional(verdict.result.text);
}

/// Prints something that depends on the value, and never on how a real is written.
translate::Term* CaseMaker::show(const std::string& expression, const Probe& probe, translate::Program& program) {
  using translate::Tag;
  const std::string text = snippet(probe);
  const std::string asked = expression == probe.expression ? text : text.substr(0, text.rfind('\n') + 1) + expression;
  const Outcome documented = documented_.run(asked, true).outcome;
  const Outcome upstream = upstream_.run(asked, true).outcome;
  const Outcome& known = documented.error || (native_ && !upstream.error) ? upstream : documented;
  const auto say = [&](std::string_view word) { return program.make(Tag::Print, {program.string(word)}); };

  const bool hasPoint = (documented.text + upstream.text).find('.') != std::string::npos;
  const bool isNumeric =
      isNumber(known) && (hasPoint || upstream.text.find_first_of("in") != std::string::npos || upstream.text == "-0");
  const bool isTyped = language.idioms.isTyped();
  translate::Term* value = program.make(Tag::Written, {}, expression);
  if (!isNumeric && !hasPoint &&
      (!isTyped || known.type == "integer" || known.type == "string" || known.type == "byte")) {
    return program.make(Tag::Print,
                        {isTyped ? program.primitive(ir::Op::Concatenate, {program.string(""), value}) : value});
  }
  if (known.type == "bool") {
    return program.make(Tag::If, {value, program.block({say("true")}), program.block({say("false")})});
  }
  translate::Terms statements;
  translate::Variable* result = program.hold(value, statements, "result");
  if (isNumeric && known.type == "real" && std::abs(valueOf(known)) < 1e6) {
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

std::string CaseMaker::program(const Probe& probe) {
  translate::Program program(language, language);
  program.root = program.block({});
  translate::Terms& statements = program.root->parts;
  for (const auto& [name, value] : probe.variables) {
    statements.push_back(program.declare(program.variable(name), program.make(translate::Tag::Written, {}, value)));
    statements.back()->variable->isAssigned = true; // the probe may do that
  }
  statements.push_back(show(probe.expression, probe, program));
  for (const auto& [name, value] : probe.variables) {
    statements.push_back(show(name, probe, program));
  }
  translate::chooseNames(program);
  return translate::print(program);
}

bool CaseMaker::emit(const std::string& name, const std::string& source, bool onlyIfRejected) {
  const Reference::Verdict documented = documented_.run(source, false);
  const Reference::Verdict upstream = upstream_.audit(source);
  const bool hangs = language.idioms.upstream.hangsOnSyntaxErrors && upstream.outcome.error &&
                     upstream.outcome.error->kind == ErrorKind::Syntax;
  const bool hasNative = upstream.isResult() && !upstream.isUndefinedUpstream && !hangs;
  if (!documented.isResult() || (native_ && !hasNative) ||
      (onlyIfRejected && !(documented.outcome.error && upstream.outcome.error))) {
    return false;
  }
  Case made{fmt::format("{}/{}", dialect.name, name), std::string(dialect.name), source};
  made.native = hasNative ? std::optional(upstream.result) : std::nullopt;
  made.standard = documented.result;
  const std::string line = formatCase(made);
  const HostCall call;
  onLine_(line);
  ++count_;
  return true;
}

bool CaseMaker::add(const std::string& name, const Probe& probe) { return emit(name, program(probe), false); }

bool CaseMaker::addRejected(const std::string& name, const Probe& probe) { return emit(name, program(probe), true); }

} // namespace polyexpr::conform

namespace polyexpr {

std::optional<Diagnostic> generateSuite(const GenerateOptions& options,
                                        const std::function<void(std::string_view)>& onLine) {
  constexpr std::size_t fewestRandomCases = 200;
  return pipeline::guarded(nullptr, [&] {
    conform::CaseMaker maker(options, onLine);
    conform::addOperatorPairs(maker);
    conform::addOperandTypes(maker);
    conform::addRandomCases(maker, std::max(options.count, maker.count() + fewestRandomCases));
  });
}

} // namespace polyexpr
