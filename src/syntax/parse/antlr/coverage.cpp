#include "syntax/parse/antlr/coverage.h"

namespace polyexpr::parse::antlr {
namespace {

using antlr4::atn::ATNState;
using antlr4::atn::Transition;

std::string tokenName(const antlr4::Parser& parser, std::size_t type) {
  const std::string name = symbolicName(parser, type);
  return name.empty() ? literalName(parser, type) : name;
}

/// Where a transition leads within its own rule.
const ATNState* successor(const Transition& transition) {
  return isRuleCall(transition) ? static_cast<const antlr4::atn::RuleTransition&>(transition).followState
                                : transition.target;
}

/// The rule or tokens that a transition stands for; empty if it reads nothing.
std::string describe(const antlr4::Parser& parser, const Transition& transition) {
  if (isRuleCall(transition)) {
    return parser.getRuleNames()[transition.target->ruleIndex];
  }
  if (dynamic_cast<const antlr4::atn::WildcardTransition*>(&transition) != nullptr) {
    return ".";
  }
  std::string text;
  for (const ssize_t type : transition.label().toList()) {
    text += (text.empty() ? "" : "|") + tokenName(parser, static_cast<std::size_t>(type));
  }
  return dynamic_cast<const antlr4::atn::NotSetTransition*>(&transition) != nullptr ? "~" + text : text;
}

struct Alternative {
  std::string text;
  bool reached = false;
};

Alternative readAlternative(const antlr4::Parser& parser, const ATNState* first, const ATNState* end,
                            const Audit& audit) {
  Alternative alternative;
  std::set<const ATNState*> seen{end};
  for (std::vector<const ATNState*> pending{first}; !pending.empty();) {
    const ATNState* state = pending.back();
    pending.pop_back();
    if (!seen.insert(state).second) {
      continue;
    }
    for (auto transition = state->transitions.rbegin(); transition != state->transitions.rend(); ++transition) {
      if (const std::string symbol = describe(parser, **transition); !symbol.empty()) {
        alternative.text += " " + symbol;
        alternative.reached = alternative.reached || audit.states.contains(state->stateNumber);
      }
      pending.push_back(successor(**transition));
    }
  }
  return alternative;
}

void tally(Coverage::Part& part, bool reached, const std::string& name) {
  ++part.total;
  if (!reached) {
    part.missed.push_back(name);
  }
}

} // namespace

Coverage measureCoverage(const antlr4::Parser& parser, const Audit& audit, std::string_view ignoredRule) {
  Coverage coverage;
  const std::vector<std::string>& rules = parser.getRuleNames();
  for (std::size_t rule = 0; rule < rules.size(); ++rule) {
    if (rules[rule] != ignoredRule) {
      tally(coverage.rules, audit.rules.contains(rule), rules[rule]);
    }
  }
  for (std::size_t type = 1; type <= parser.getATN().maxTokenType; ++type) {
    tally(coverage.tokens, audit.tokens.contains(type), tokenName(parser, type));
  }
  // Every block counts, so an optional or repeated part is an alternative too.
  for (const ATNState* state : parser.getATN().states) {
    const auto* block = dynamic_cast<const antlr4::atn::BlockStartState*>(state);
    for (std::size_t index = 0; block != nullptr && index < block->transitions.size(); ++index) {
      const Alternative alternative =
          readAlternative(parser, block->transitions[index]->target, block->endState, audit);
      if (!alternative.text.empty()) {
        tally(coverage.alternatives, alternative.reached, rules[block->ruleIndex] + ":" + alternative.text);
      }
    }
  }
  return coverage;
}

} // namespace polyexpr::parse::antlr
