#include "tools/conform/tester.h"

#include "syntax/layout/formatter.h"

namespace polyexpr::conform {
namespace {

using ir::Node;
using ir::NodeKind;

constexpr std::size_t mostRuns = 200;

/// Shorter texts, the shortest first: without a statement, or with an operand or a literal in place of an operation.
std::vector<std::string> cuts(const ir::Tree& tree, const layout::Surface& surface) {
  const std::string_view text = tree.source->text();
  std::vector<std::string> candidates;
  const auto replace = [&](Span span, std::string_view with) {
    if (with.size() < span.size()) {
      candidates.push_back(fmt::format("{}{}{}", text.substr(0, span.begin), with, text.substr(span.end)));
    }
  };
  ir::walk(*tree.root, [&](const Node& node, const Node* parent) {
    if (candidates.size() > 10 * mostRuns) {
      return;
    }
    if (parent != nullptr && parent->is(NodeKind::Block)) {
      const std::size_t next = std::min(text.find_first_not_of(" \n", node.span.end), text.size());
      replace({node.span.begin, static_cast<std::uint32_t>(next)}, "");
    }
    replace(node.outer, tree.textOf(node));
    if (layout::operatorOf(node, surface.syntax.operators) != nullptr) {
      for (const Node* operand : node.children) {
        replace(node.span, tree.source->text(operand->outer));
      }
      for (const std::string_view literal :
           {std::string_view("1"), surface.syntax.trueWord, surface.syntax.falseWord}) {
        replace(node.outer, literal);
      }
    }
  });
  std::ranges::stable_sort(candidates, {}, &std::string::size);
  return candidates;
}

bool showsReal(const Expectation& expectation) { return expectation.text.find('.') != std::string::npos; }

} // namespace

std::string shrink(const CaseResult& failure, Tester& tester) {
  Case current = failure.tested;
  if (tester.reference(current.dialect) == nullptr) {
    return "";
  }
  Reference& judge = *tester.reference(current.dialect);
  if (!tester.testsGrammar() && judge.run(current.source, current.isSnippet).result != failure.expected) {
    return "";
  }
  const bool wasUndefined = judge.audit(current.source).isUndefinedUpstream;
  std::size_t runs = 0;
  std::set<std::string> tried;
  const auto stillFails = [&](const std::string& source) {
    if (runs >= mostRuns || !tried.insert(source).second) {
      return false;
    }
    if (tester.testsGrammar()) { // it runs nothing, so the cut has only to parse
      if (!judge.parse(source, current.isSnippet)) {
        return false;
      }
      ++runs;
      const CaseResult trial =
          tester.run({current.name, current.dialect, source, current.isSnippet, Expectation{}}, true);
      return trial.status == failure.status && trial.actual.kind == failure.actual.kind;
    }
    // The cut must not trade this failure for a cheaper one: another kind of result, or a real's format.
    const Reference::Verdict verdict = current.isSnippet ? judge.run(source, true) : judge.audit(source);
    const Expectation& expected = verdict.result;
    if (expected.kind != failure.expected.kind || (verdict.isUndefinedUpstream && !wasUndefined) ||
        (expected.kind == Expectation::Kind::Error && expected != failure.expected) ||
        (showsReal(expected) && !showsReal(failure.expected))) {
      return false;
    }
    ++runs;
    return tester.run({current.name, current.dialect, source, current.isSnippet, expected}, true).status ==
           failure.status;
  };
  while (const std::optional<ir::Tree> tree = judge.parse(current.source, current.isSnippet)) {
    const std::vector<std::string> candidates = cuts(*tree, judge.frontEnd().surface());
    const auto smaller = std::ranges::find_if(candidates, stillFails);
    if (smaller == candidates.end()) {
      break;
    }
    current.source = *smaller;
  }
  return current.source;
}

} // namespace polyexpr::conform
