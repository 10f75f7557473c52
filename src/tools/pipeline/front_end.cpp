#include "tools/pipeline/front_end.h"

#include "base/text/unicode.h"
#include "runtime/compile/compiler.h"

namespace polyexpr::pipeline {
namespace {

number::Context numbersOf(const Options& options) {
  return {options.limits.numberDigits, options.fractionDigits, std::max<std::size_t>(options.precision, 2),
          options.limits.memoryBytes};
}

} // namespace

ir::Tree parseHelper(const std::string& text) {
  const FrontEnd frontEnd({.dialect = "objecttalk"}); // which has the most operators
  return frontEnd.read(sourceOf({text, "<helper>"}), parse::Goal::Program);
}

FrontEnd::FrontEnd(Options settings) : dialect(dialects::open(settings.dialect)), options(std::move(settings)) {
  if (std::max(options.digits, options.precision) > std::max(options.limits.numberDigits, Limits{}.numberDigits)) {
    limitReached(Limit::NumberDigits, static_cast<double>(options.limits.numberDigits));
  }
  if (!options.functions.empty() && dialect.withCalls) {
    dialect = dialect.withCalls();
  }
  if (dialect.file) { // this may start Java, which must not count against an input's time
    dialect.syntax().grammar();
  }
  admitFunctions();
}

void FrontEnd::admitFunctions() {
  const lower::ScopeRules& scopes = dialect.syntax().scopes;
  for (const HostFunction& function : options.functions) {
    requireName(function.name, "function");
    const auto isTaken = [&](std::string_view name) { return scopes.meansOneOf(name, {&function.name, 1}); };
    if (std::ranges::any_of(functionNames, isTaken) || std::ranges::any_of(scopes.builtins, isTaken)) {
      fail(ErrorKind::Usage, {}, "there is already a function or a module named {}", quote(function.name));
    }
    if (!function.call) {
      fail(ErrorKind::Usage, {}, "the function {} has nothing to call", quote(function.name));
    }
    functionNames.push_back(function.name);
  }
}

void FrontEnd::requireName(std::string_view name, std::string_view role) const {
  const std::vector<parse::Token> tokens = dialect.syntax().grammar().tokenize(name);
  if (tokens.size() != 1 || !tokens.front().is(parse::TokenClass::Name) || tokens.front().text != name) {
    fail(ErrorKind::Usage, {}, "{} cannot be the name of a {} in {}", quote(name), role, dialect.title);
  }
}

advice::Scene FrontEnd::sceneOf(const SourcePointer& source, parse::Goal goal) const {
  const auto analyzeAlone = [this](ir::Tree& tree) {
    if (const std::unique_ptr<types::StaticCheck> staticCheck = makeStaticCheck()) {
      staticCheck->elaborate(tree, options.limits.nesting);
    }
    lower::resolve(tree, dialect.syntax().scopes, {.allowFree = true});
  };
  const auto readerFor = [this](parse::Goal wanted) -> advice::Scene::Read {
    return [this, wanted](const SourcePointer& text) { return readPlainly(text, wanted); };
  };
  const bool isStrict = goal == parse::Goal::Snippet || goal == parse::Goal::Program;
  return {dialect,
          source,
          readerFor(goal),
          analyzeAlone,
          isStrict ? readerFor(parse::Goal::Lines) : nullptr,
          options.endsAtLineBreaks};
}

void FrontEnd::advise(Error& error, const SourcePointer& source, parse::Goal goal, advice::Stage stage) const {
  if (givesAdvice) {
    advice::advise(error, sceneOf(source, goal), stage);
  }
}

void FrontEnd::explainFailure(Error& error) const {
  if (error.source == nullptr || (!error.suspectsText && error.operands.empty())) {
    return;
  }
  try {
    withStack(*error.source, [&] { advise(error, error.source, widestGoal(), advice::Stage::Later); });
  } catch (const Error&) { // a limit that is reached only now must not hide the error
  }
}

ir::Tree FrontEnd::readPlainly(const SourcePointer& source, parse::Goal goal, std::vector<parse::Finding>* findings,
                               parse::Audit* audit) const {
  return lower::read(
      source, dialect.syntax(),
      {goal, options.native, options.limits.nesting, numbersOf(options), findings, audit, functionNames});
}

ir::Tree FrontEnd::read(const SourcePointer& source, parse::Goal goal, std::vector<parse::Finding>* findings,
                        parse::Audit* audit) const {
  source->validate(options.limits.sourceBytes);
  try {
    return readPlainly(source, goal, findings, audit);
  } catch (Error& error) {
    if (!dialect.syntax().isPartial) {
      advise(error, source, goal, advice::Stage::Reading);
    } else if (error.kind == ErrorKind::Syntax && !error.unsupported && error.cure.empty()) {
      // Advice would guess that the text is wrong.
      error.notes.push_back(fmt::format("polyexpr knows only a part of {}, which may allow this", dialect.title));
    }
    throw;
  }
}

std::unique_ptr<types::StaticCheck> FrontEnd::makeStaticCheck(std::span<const Parameter> parameters) const {
  if (!dialect.makeStaticCheck) {
    return nullptr;
  }
  std::unique_ptr<types::StaticCheck> check = dialect.makeStaticCheck();
  for (const Parameter& parameter : parameters) {
    check->declare(parameter.name, parameter.type);
  }
  for (const HostFunction& function : options.functions) {
    check->declare(function);
  }
  return check;
}

lower::Resolution FrontEnd::analyze(ir::Tree& tree, types::StaticCheck* staticCheck,
                                    const lower::Surroundings& surroundings) const {
  dialect.syntax().requireMeanings(tree, surroundings);
  try {
    if (staticCheck != nullptr) {
      staticCheck->elaborate(tree, options.limits.nesting);
    }
    return lower::resolve(tree, dialect.syntax().scopes, surroundings);
  } catch (Error& error) {
    advise(error, tree.source, widestGoal(), advice::Stage::Later);
    throw;
  }
}

// Where an undeclared name is no error, `True` would pass in silence until it runs, or be null for good.
void FrontEnd::remarkOnNames(ir::Tree& tree, const lower::Resolution& resolution) const {
  for (const lower::Variable& variable : resolution.variables) {
    if (!variable.declared && !variable.assigned) {
      if (std::optional<Error> remark = advice::remarkOnName(variable.span, sceneOf(tree.source, widestGoal()))) {
        tree.remarks.push_back(remark->message);
        tree.curableRemarks.push_back(std::move(*remark));
      }
    }
  }
}

std::shared_ptr<const eval::Chunk> FrontEnd::compile(ir::Tree& tree, types::StaticCheck* staticCheck,
                                                     const lower::Surroundings& surroundings, bool trace) const {
  const lower::Resolution resolution = analyze(tree, staticCheck, surroundings);
  remarkOnNames(tree, resolution);
  return compile(tree, resolution, surroundings, trace);
}

std::shared_ptr<const eval::Chunk> FrontEnd::compile(const ir::Tree& tree, const lower::Resolution& resolution,
                                                     const lower::Surroundings& surroundings, bool trace) const {
  return compile::compile(
      {tree, resolution, semantics(), dialect.library(), dialect.syntax().scopes, surroundings, trace});
}

eval::Settings FrontEnd::machineSettings() const {
  return {.numbers = numbersOf(options), .places = options.digits, .limits = options.limits};
}

} // namespace polyexpr::pipeline
