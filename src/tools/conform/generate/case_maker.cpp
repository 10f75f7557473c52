#include "tools/conform/generate/case_maker.h"

namespace polyexpr::conform {
namespace {

using ir::Kind;
using layout::fill;

Options optionsFor(const std::string& dialect, bool native) {
  return {.dialect = dialect, .native = native, .limits = {.numberDigits = 200}};
}

std::vector<const ir::Operator*> operatorsWithMeanings(const ir::OperatorTable& table) {
  std::vector<const ir::Operator*> operators = plainOperators(table);
  std::erase_if(operators, [](const ir::Operator* entry) { return entry->op == ir::Op::None; });
  return operators;
}

} // namespace

CaseMaker::CaseMaker(const GenerateOptions& options, std::function<void(Case)> onCase)
    : dialect(dialects::open(options.dialect)), language(dialect.language(options.native)),
      operators(operatorsWithMeanings(dialect.operators())), types(operandsOf(dialect)), truths(truthsOf(language)),
      page(dialect), writer(language, dialect.testTemplates().lastPrint, byDefault_, natively_), random(options.seed),
      options_(options), byDefault_(optionsFor(options.dialect, false), Reference::Messages::Plain),
      natively_(optionsFor(options.dialect, true), Reference::Messages::Plain), onCase_(std::move(onCase)) {
  for (const Operands& type : types) {
    kinds_ |= type.kind;
  }
}

std::string CaseMaker::literal(Kind kind) {
  switch (kinds().has(kind) ? kind : Kind::Integer) {
  case Kind::Integer: return std::to_string(random.pick(std::array{0, 1, 1, 2, 2, 3, 3, 4, 5, 6, 7, 9, 12}));
  case Kind::Real:
    return random.pick(std::array{"0.5", "1.5", "2.0", "2.5", "4.0", "7.25"}); // doubles hold them exactly
  case Kind::Bool: return truths.at(random.oneIn(2) ? 0 : 1);
  case Kind::String: return language.notation.quote(random.pick(std::array{"a", "b", "ab", ""})).value_or("");
  default: return std::string(language.syntax.nullWord);
  }
}

std::string CaseMaker::grouped(std::string_view text) const { return conform::grouped(text, dialect.operators()); }

std::optional<std::string> CaseMaker::evaluate(const Probe& probe) {
  if (!writer.canWrite(probe)) {
    return std::nullopt;
  }
  Reference& reference = options_.native ? natively_ : byDefault_;
  std::string text = probe.snippet(language.notation);
  for (const auto& [name, value] : probe.variables) {
    text.insert(text.rfind('\n') + 1, fill(language.notation.print, {name}) + "\n");
  }
  const Reference::Verdict verdict = reference.run(text, true);
  return verdict.outcome.error ? std::nullopt : std::optional(verdict.result.text);
}

bool CaseMaker::parses(const Probe& probe) {
  return (options_.native ? natively_ : byDefault_).parse(probe.snippet(language.notation), true).has_value();
}

bool CaseMaker::isDocumented(const Probe& probe) {
  return page.covers(probe, byDefault_) && byDefault_.recall(probe.snippet(language.notation));
}

const CaseMaker::Results& CaseMaker::resultsOf(const std::string& source) {
  if (source == last_.first && !source.empty()) {
    return last_.second;
  }
  const Reference::Verdict standard = byDefault_.run(source, false);
  const Reference::Verdict native = natively_.audit(source);
  const bool hangs = language.idioms.upstream.hangsOnSyntaxErrors && native.outcome.error &&
                     native.outcome.error->kind == ErrorKind::Syntax;
  const std::string_view garbled = dialect.testTemplates().garbledUpstream;
  const bool isGarbled = !garbled.empty() && native.result.text.find(garbled) != std::string::npos;
  const bool isDefined = native.isResult() && !native.isUndefinedUpstream && !hangs && !isGarbled;
  const std::optional<Diagnostic>& error = standard.outcome.error ? standard.outcome.error : native.outcome.error;
  last_ = {source,
           {.standard = standard.isResult() && writer.isPortable(standard.result, native.result)
                            ? std::optional(standard.result)
                            : std::nullopt,
            .native = isDefined ? std::optional(native.result) : std::nullopt,
            .isRejected = standard.outcome.error && native.outcome.error,
            .error = error ? error->message : ""}};
  return last_.second;
}

bool CaseMaker::suits(const Results& results, Wanted wanted) const {
  if (!results.standard || (options_.native && !results.native)) {
    return false;
  }
  if (language.syntax.isPartial && *results.standard == Expectation{Expectation::Kind::Error, "syntax"}) {
    return false; // the language may allow it
  }
  const bool isError = results.standard->kind == Expectation::Kind::Error || !results.error.empty();
  if (isError && !dialect.testTemplates().failsInDefinedWays) {
    return false;
  }
  if (dialect.testTemplates().programFrame && !options_.native && results.native != results.standard) {
    return false; // the suite is meant for the real implementation
  }
  switch (wanted) {
  case Wanted::Rejected: return results.isRejected;
  case Wanted::SyntaxError: return results.isRejected && results.standard->text == "syntax";
  case Wanted::Undisputed: return options_.native || results.native == results.standard;
  default: return true;
  }
}

bool CaseMaker::emit(const std::string& name, const std::string& source, Wanted wanted,
                     const std::function<bool()>& followsFromPage) {
  if (wanted == Wanted::SyntaxError && byDefault_.compiles(source, false)) { // and may never end
    return false;
  }
  const Results results = resultsOf(source);
  if (!suits(results, wanted)) {
    return false;
  }
  const bool expectsUpstreamsOwn = options_.native && results.native != results.standard;
  if (!options_.documented || (!expectsUpstreamsOwn && followsFromPage())) {
    const dialects::Frame frame = dialect.testTemplates().programFrame.value_or(dialect.testTemplates().frame);
    onCase_({fmt::format("{}/{}", dialect.name, name), dialect.name, frame.around(source), false, results.native,
             results.standard});
  }
  return true;
}

bool CaseMaker::add(const std::string& name, const Probe& probe, Wanted wanted) {
  return writer.canWrite(probe) && emit(name, writer.program({&probe, 1}), wanted, [&] { return isDocumented(probe); });
}

bool CaseMaker::addProgram(const std::string& name, const std::string& source, Topic topic, Wanted wanted) {
  return emit(name, source, wanted, [&] { return page.covers(topic); });
}

void CaseMaker::addTable(const std::string& name, const std::vector<Probe>& probes, Wanted wanted) {
  // Probes share a case only if the same suites have them, so that one's absence takes no other with it.
  enum Sort : std::uint8_t { Documented, Agreed, Disputed, NotUpstream };
  constexpr std::array suffixes{"", "/unstated", "/disputed", "/not-upstream"};
  std::array<std::vector<Probe>, suffixes.size()> sorts;
  const auto sortOf = [&](const Probe& probe, const Results& results) {
    if (results.native != results.standard) {
      return results.native ? Disputed : NotUpstream;
    }
    return isDocumented(probe) ? Documented : Agreed;
  };
  std::set<std::string_view> seen;
  std::set<std::string> errors;
  for (std::size_t index = 0; index < probes.size(); ++index) {
    const Probe& probe = probes[index];
    if (!seen.insert(probe.expression).second || !writer.canWrite(probe)) {
      continue;
    }
    const Results results = resultsOf(writer.program({&probe, 1}));
    if (!suits(results, wanted)) {
      continue;
    }
    if (results.error.empty() && !writer.printsOneValue()) {
      sorts.at(sortOf(probe, results)).push_back(probe);
    } else if (results.error.empty() || errors.insert(results.error).second) {
      add(fmt::format("{}/{}", name, index + 1), probe, wanted);
    }
  }
  for (std::size_t sort = 0; sort < sorts.size(); ++sort) {
    const std::vector<Probe>& alike = sorts.at(sort);
    if (!alike.empty()) {
      emit(name + suffixes.at(sort), writer.program(alike), wanted, [&] {
        return sort == Documented ||
               std::ranges::all_of(alike, [&](const Probe& probe) { return isDocumented(probe); });
      });
    }
  }
}

} // namespace polyexpr::conform
