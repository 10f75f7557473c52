// A node of theirs says something about grouping only if it covers a stretch that could be an expression: from the
// start of an operand to the end of one. So a rule for an operator, for the arguments or for the tail of a sum counts
// for nothing. An operator that more such stretches cover binds tighter, and those with as many group from left to
// right.

#include "tools/conform/grammar/comparison.h"

#include "base/text/unicode.h"
#include "tools/conform/grammar/chain.h"

#include <numeric>
#include <unordered_map>

namespace polyexpr::conform {
namespace {

using ir::Node;
using ir::NodeKind;
using Role = Chain::Role;

class Comparison {
public:
  Comparison(const ir::Tree& tree, const ir::OperatorTable& table, std::vector<parse::Token> tokens)
      : tree_(tree), table_(table), tokens_(std::move(tokens)), chains_(chainsOf(tree, table)), views_(chains_.size()) {
    for (std::size_t chain = 0; chain < chains_.size(); ++chain) {
      const std::vector<Chain::Link>& links = chains_[chain].links;
      views_[chain].steps.resize(links.size() + 1);
      for (std::size_t link = 0; link < links.size(); ++link) {
        if (links[link].role == Role::Operand || links[link].role == Role::Prefix) {
          starts_.try_emplace(links[link].span.begin, chain, link);
        }
        if (links[link].role == Role::Operand || links[link].role == Role::Postfix) {
          ends_.try_emplace(links[link].span.end, chain, link);
        }
      }
    }
  }

  std::optional<Disagreement> compare(const parse::InterpretedParse& theirs) {
    for (const Span token : theirs.tokens) {
      tokenAt_[snapped(token).begin] = token;
      note(snapped(token)); // a number may have taken its sign
    }
    for (const Span node : theirs.nodes) {
      note(snapped(node));
    }
    for (std::size_t chain = 0; chain < chains_.size(); ++chain) {
      if (std::optional<Disagreement> found = compare(chains_[chain], views_[chain])) {
        return found;
      }
    }
    return compareBranches();
  }

private:
  using Place = std::pair<std::size_t, std::size_t>; // a chain and a link

  /// What their nodes make of a chain.
  struct View {
    std::vector<int> steps;       // by how much the number of stretches changes before each link
    std::optional<Span> intruder; // a node that starts before the chain, and takes only part of it
  };

  /// Our tokens that start in the span. The grammars may differ on what a token takes of the space after it.
  Span snapped(Span span) const {
    const auto from = [&](std::uint32_t offset) {
      return std::ranges::lower_bound(tokens_, offset, {}, [](const parse::Token& token) { return token.span.begin; });
    };
    const auto first = from(span.begin);
    const auto end = from(span.end);
    return first < end ? Span{first->span.begin, (end - 1)->span.end} : Span{span.begin, span.begin};
  }

  void note(Span node) {
    if (node.size() == 0) {
      return;
    }
    reach_[node.begin] = std::max(reach_[node.begin], node.end);
    const auto start = starts_.find(node.begin);
    const auto end = ends_.find(node.end);
    if (start != starts_.end()) {
      const auto [chain, first] = start->second;
      const bool endsInIt = end != ends_.end() && end->second.first == chain;
      if (endsInIt || node.end > chains_[chain].span().end) { // as in `rest : expression ';'`
        ++views_[chain].steps[first];
        --views_[chain].steps[endsInIt ? end->second.second + 1 : chains_[chain].links.size()];
      }
    }
    if (end != ends_.end()) {
      if (const Span whole = chains_[end->second.first].span(); node.begin < whole.begin && node.end < whole.end) {
        views_[end->second.first].intruder = node;
      }
    }
  }

  Disagreement shown(Span whole, std::span<const Span> ours, std::span<const Span> theirs) const {
    return {bracketed(tree_.source->text(), whole, ours, table_),
            bracketed(tree_.source->text(), whole, theirs, table_)};
  }

  std::optional<Disagreement> compare(const Chain& chain, const View& view) const {
    if (view.intruder) {
      return shown({view.intruder->begin, chain.span().end}, chain.groups, std::array{*view.intruder});
    }
    for (const Chain::Link& link : chain.links) {
      if (const std::uint32_t begin = snapped(link.span).begin; link.role == Role::Infix && !tokenAt_.contains(begin)) {
        const auto after = tokenAt_.upper_bound(begin);
        const Span token = after == tokenAt_.begin() ? Span{} : std::prev(after)->second;
        Disagreement found = shown(chain.span(), chain.groups, {});
        found.reason = token.end > begin
                           ? fmt::format("{} is read as one token", quote(tree_.source->text(token)))
                           : fmt::format("the lexer drops {}", quote(tree_.source->text(snapped(link.span))));
        return found;
      }
    }
    std::vector<int> depths(view.steps.size());
    std::partial_sum(view.steps.begin(), view.steps.end(), depths.begin());
    std::vector<Span> theirs =
        regroup(chain, [&](std::size_t left, std::size_t right) { return depths[left] >= depths[right]; });
    if (theirs == chain.groups) {
      return std::nullopt;
    }
    std::vector<Span> ours = chain.groups;
    for (const Chain::Link& link : chain.links) { // brackets round a call that both agree on are only in the way
      if (link.role == Role::Postfix && std::erase(theirs, link.node->span) > 0) {
        std::erase(ours, link.node->span);
      }
    }
    return shown(chain.span(), ours, theirs);
  }

  /// An `else` goes with the nearest `if`.
  std::optional<Disagreement> compareBranches() const {
    std::optional<Disagreement> found;
    ir::walk(*tree_.root, [&](const Node& node, const Node* parent) {
      const auto reach =
          node.is(NodeKind::If) && !parent->is(NodeKind::Block) ? reach_.find(node.span.begin) : reach_.end();
      if (!found && reach != reach_.end() && node.children.size() > 2 && reach->second >= node[1].outer.end &&
          reach->second < node.children.back()->outer.begin) {
        found = shown(parent->span, std::array{node.span}, std::array{Span{node.span.begin, reach->second}});
      }
    });
    return found;
  }

  const ir::Tree& tree_;
  const ir::OperatorTable& table_;
  std::vector<parse::Token> tokens_;
  std::vector<Chain> chains_;
  std::vector<View> views_;
  std::unordered_map<std::uint32_t, Place> starts_, ends_; // where an expression could start and end
  std::unordered_map<std::uint32_t, std::uint32_t> reach_; // the end of their longest node from each start
  std::map<std::uint32_t, Span> tokenAt_;                  // theirs
};

} // namespace

std::optional<Disagreement> compareGroupings(const ir::Tree& tree, const lower::SyntaxRules& rules, bool native,
                                             const parse::InterpretedParse& theirs) {
  parse::Deviations deviations(native, nullptr);
  return Comparison(
             tree, rules.operators,
             rules.grammar().filteredTokens({tree.source->text(), rules, deviations, parse::Goal::Snippet, SIZE_MAX}))
      .compare(theirs);
}

} // namespace polyexpr::conform
