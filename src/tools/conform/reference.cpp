#include "tools/conform/reference.h"

#include "dialects/test_templates.h"
#include "syntax/layout/formatter.h"

namespace polyexpr::conform {
namespace {

/// What polyexpr does not cover says nothing about the language, so no suite can expect it.
Expectation errorOf(const Diagnostic& error) {
  return {Expectation::Kind::Error, error.unsupported ? "unsupported" : std::string(kindName(error.kind))};
}

Options capturing(Options options) {
  options.output = {};
  options.givesData = false;
  return options;
}

} // namespace

Reference::Reference(Options options, Messages messages) : workspace_(capturing(std::move(options))) {
  workspace_.frontEnd.givesAdvice = messages == Messages::WithAdvice;
}

/// The dialect's frame is not ours to read. Spaces take its place, so that the rest stays where it is.
pipeline::SourcePointer Reference::sourceOf(std::string_view text, bool isSnippet) const {
  const dialects::Dialect& dialect = frontEnd().dialect;
  const dialects::Frame frame = dialect.file && !isSnippet ? dialect.testTemplates().frame : dialects::Frame{};
  const std::optional<std::string_view> inside = frame.inside(text);
  return pipeline::sourceOf({inside ? std::string(frame.before.size(), ' ').append(*inside) : text, "<case>"});
}

Reference::Verdict Reference::run(std::string_view source, bool isSnippet) {
  workspace_.frontEnd.options.program = !isSnippet;
  Verdict verdict{.outcome = workspace_.evaluate(sourceOf(source, isSnippet), false)};
  const Outcome& outcome = verdict.outcome;
  verdict.result = outcome.error ? errorOf(*outcome.error)
                                 : Expectation{Expectation::Kind::Output,
                                               outcome.output + (outcome.hasValue ? outcome.text + "\n" : "")};
  return verdict;
}

const Outcome& Reference::recall(const std::string& snippet) {
  if (const auto known = recent_.find(snippet); known != recent_.end()) {
    return known->second;
  }
  if (constexpr std::size_t mostKept = 1024; recent_.size() == mostKept) {
    recent_.clear();
  }
  return recent_.emplace(snippet, run(snippet, true).outcome).first->second;
}

Reference::Verdict Reference::audit(std::string_view source) {
  eval::Machine& machine = workspace_.machine();
  std::vector<parse::Finding> findings;
  machine.settings.auditsUpstream = true;
  workspace_.findings = &findings;
  Verdict verdict = run(source, false);
  workspace_.findings = nullptr;
  machine.settings.auditsUpstream = false;
  verdict.isUndefinedUpstream = machine.observations.undefinedUpstream ||
                                std::ranges::any_of(findings, [](const auto& one) { return one.deviation->undefined; });
  return verdict;
}

Reference::Verdict Reference::parenthesize(std::string_view source, bool isSnippet) {
  const pipeline::SourcePointer text = sourceOf(source, isSnippet);
  Verdict verdict{{Expectation::Kind::Parens}};
  verdict.outcome.error = pipeline::guarded(text.get(), [&] {
    const Budget budget = frontEnd().budget();
    frontEnd().withStack(*text, [&] {
      const ir::Tree tree = frontEnd().read(text, isSnippet ? parse::Goal::Snippet : parse::Goal::Program);
      verdict.result.text = layout::format(tree, frontEnd().surface(), layout::Brackets::Everywhere);
      verdict.result.text.pop_back();
    });
  });
  verdict.result = verdict.outcome.error ? errorOf(*verdict.outcome.error) : verdict.result;
  return verdict;
}

bool Reference::compiles(std::string_view source, bool isSnippet) {
  workspace_.frontEnd.options.program = !isSnippet;
  return !pipeline::guarded(nullptr, [&] { workspace_.check(sourceOf(source, isSnippet), nullptr); });
}

std::optional<ir::Tree> Reference::parse(std::string_view source, bool isSnippet, parse::Audit* audit) {
  const pipeline::SourcePointer text = sourceOf(source, isSnippet);
  std::optional<ir::Tree> tree;
  pipeline::guarded(nullptr, [&] {
    const Budget budget = frontEnd().budget();
    frontEnd().withStack(*text, [&] {
      tree = frontEnd().read(text, isSnippet ? parse::Goal::Snippet : parse::Goal::Program, nullptr, audit);
    });
  });
  return tree;
}

bool isTimeout(const Diagnostic& error) {
  return error.kind == ErrorKind::Limit && error.message.find("--timeout") != std::string::npos;
}

} // namespace polyexpr::conform
