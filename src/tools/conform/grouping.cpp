// A wrong level fails many cases, each with that operator and some innocent other. So the operator that is picked
// next is the one with the most failures, weighted by the share of its cases that fail.

#include "tools/conform/tester.h"

#include "syntax/layout/formatter.h"

namespace polyexpr::conform {
namespace {

using Suspect = std::tuple<std::string, std::string, bool>; // as in FailureGroup

const std::string& smallestSource(const CaseResult& result) {
  return result.shrunk.empty() ? result.tested.source : result.shrunk;
}

/// For a source that has no tree. After an operand stands no prefix operator, and elsewhere no other.
std::set<std::string> operatorsAmongTokens(const std::string& source, const lower::SyntaxRules& syntax) {
  std::set<std::string> spellings;
  bool followsOperand = false;
  for (const parse::Token& token : syntax.grammar().tokenize(source)) {
    const std::span<const ir::Operator> table = syntax.operators.all();
    const auto entry = std::ranges::find_if(table, [&](const ir::Operator& one) {
      return token.is(one.spelling) && (one.form == ir::Form::Prefix) != followsOperand;
    });
    if (entry != table.end()) {
      spellings.insert(groupSpelling(*entry));
    }
    followsOperand = entry != table.end() ? entry->form == ir::Form::Postfix
                                          : !token.is(parse::TokenClass::Fixed) || syntax.bracketStep(token) < 0;
  }
  return spellings;
}

std::set<std::string> operatorsIn(const CaseResult& result, Tester& tester) {
  std::set<std::string> spellings;
  Reference* reference = tester.reference(result.tested.dialect);
  if (reference == nullptr) {
    return spellings;
  }
  if (const std::optional<ir::Tree> tree = reference->parse(smallestSource(result), result.tested.isSnippet)) {
    ir::walk(*tree->root, [&](const ir::Node& node, const ir::Node*) {
      const ir::Operator* entry = layout::operatorOf(node, reference->frontEnd().dialect.operators());
      if (entry != nullptr && entry->form != ir::Form::Statement) {
        spellings.insert(groupSpelling(*entry));
      }
    });
  } else if (const lower::SyntaxRules& syntax = reference->frontEnd().dialect.syntax();
             syntax.isPartial && result.tested.isSnippet) {
    return operatorsAmongTokens(result.tested.source, syntax);
  }
  return spellings;
}

} // namespace

std::string groupSpelling(const ir::Operator& entry) {
  return (entry.form == ir::Form::Prefix ? "prefix " : "") + entry.written();
}

std::vector<FailureGroup> groupFailures(std::span<const CaseResult> results, Tester& tester) {
  std::map<Suspect, FailureGroup> suspects;
  for (std::size_t index = 0; index < results.size(); ++index) {
    const CaseResult& result = results[index];
    std::set<std::string> spellings = operatorsIn(result, tester);
    for (const std::string& spelling : spellings.empty() ? std::set<std::string>{""} : spellings) {
      const FailureGroup empty{result.tested.dialect, spelling, result.expected.kind == Expectation::Kind::Error};
      FailureGroup& group = suspects.try_emplace({empty.dialect, spelling, empty.expectsErrors}, empty).first->second;
      group.casesWithIt += result.status == CaseResult::Status::Skipped ? 0 : 1;
      if (result.failed() && result.status != CaseResult::Status::Fixed) {
        group.failures.push_back(index);
      }
    }
  }
  const auto score = [](const auto& entry) {
    const auto failures = static_cast<double>(entry.second.failures.size());
    return failures * failures / static_cast<double>(entry.second.casesWithIt + 1);
  };
  std::vector<FailureGroup> groups;
  while (!suspects.empty()) {
    FailureGroup group = std::move(suspects.extract(std::ranges::max_element(suspects, {}, score)).mapped());
    if (group.failures.empty()) {
      break;
    }
    for (auto& [suspect, other] : suspects) {
      std::erase_if(other.failures,
                    [&](std::size_t index) { return std::ranges::binary_search(group.failures, index); });
    }
    std::ranges::stable_sort(group.failures, {},
                             [&](std::size_t index) { return smallestSource(results[index]).size(); });
    groups.push_back(std::move(group));
  }
  std::ranges::stable_sort(groups, std::greater{}, [](const FailureGroup& group) {
    return std::pair(!group.expectsErrors, group.failures.size());
  });
  return groups;
}

} // namespace polyexpr::conform
