// A node of theirs says something about grouping only if it covers a stretch that could be an expression: from the
// start of an operand to the end of one. So a rule for an operator, for the arguments or for the tail of a sum counts
// for nothing. An operator that more such stretches cover binds tighter, and those with as many group from left to
// right.

#include "tools/conform/grammar/comparison.h"

#include "base/text/unicode.h"
#include "syntax/layout/formatter.h"
#include "tools/conform/grammar/chain.h"

#include <numeric>
#include <unordered_map>

namespace polyexpr::conform {
namespace {

using ir::Node;
using ir::NodeKind;
using Role = Chain::Role;

class Comparer {
public:
  Comparer(const ir::Tree& tree, const ir::OperatorTable& table, std::vector<parse::Token> tokens)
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

  Comparison compare(const parse::InterpretedParse& theirs) {
    for (const auto& [token, type] : theirs.tokens) {
      tokenAt_[snapped(token).begin] = token;
      note(snapped(token)); // a number may have taken its sign
    }
    for (const auto& [node, rule] : theirs.nodes) {
      note(snapped(node));
    }
    nodes_ = theirs.nodes;
    for (std::size_t chain = 0; chain < chains_.size(); ++chain) {
      if (std::optional<Disagreement> found = compare(chains_[chain], views_[chain])) {
        return {std::move(found), contest_};
      }
    }
    return {compareBranches(), contest_};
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

  /// A node that starts within an operator of several words, as in `a is (not b)`. Only an operand can be of the same
  /// rule as its operation; another rule may just hold the rest of the operator.
  std::optional<Span> operandInside(const Chain::Link& link) const {
    const ir::Operator* entry = link.role == Role::Infix ? layout::operatorOf(*link.node, table_) : nullptr;
    if (entry == nullptr || entry->spelling.find(' ') == std::string_view::npos) {
      return std::nullopt;
    }
    const Span mark = link.node->mark;
    const auto later = tokenAt_.upper_bound(mark.begin);
    if (std::none_of(later, tokenAt_.lower_bound(mark.end), [&](const auto& token) {
          return reach_.contains(token.first) && reach_.at(token.first) > mark.end;
        })) {
      return std::nullopt; // as nearly always, and without a search
    }
    for (const parse::InterpretedParse::Piece& inner : nodes_) {
      const auto isItsOperation = [&](const parse::InterpretedParse::Piece& outer) {
        return outer.kind == inner.kind && outer.span.begin < mark.begin && outer.span.contains(inner.span);
      };
      if (inner.span.begin > mark.begin && inner.span.begin < mark.end && inner.span.end > mark.end &&
          std::ranges::any_of(nodes_, isItsOperation)) {
        return inner.span;
      }
    }
    return std::nullopt;
  }

  std::optional<Disagreement> compare(const Chain& chain, const View& view) {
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
    for (const Chain::Link& link : chain.links) {
      if (const std::optional<Span> operand = operandInside(link)) {
        Disagreement found = shown(chain.span(), chain.groups, std::array{*operand});
        found.reason = fmt::format("{} is read as two operators", quote(tree_.source->text(snapped(link.span))));
        return found;
      }
    }
    std::vector<int> depths(view.steps.size());
    std::partial_sum(view.steps.begin(), view.steps.end(), depths.begin());
    std::vector<Span> theirs =
        regroup(chain, [&](std::size_t left, std::size_t right) { return depths[left] >= depths[right]; });
    const std::vector<const ir::Operator*> operators = operatorsOf(chain);
    if (operators.size() == 2 && chain.groups.size() == 2) {
      const auto endsEarly = [&](const Span group) { return group.end < chain.span().end; };
      contest_ = {std::ranges::any_of(chain.groups, endsEarly), std::ranges::any_of(theirs, endsEarly)};
    }
    if (theirs == chain.groups) {
      return std::nullopt;
    }
    std::vector<Span> ours = chain.groups;
    for (const Chain::Link& link : chain.links) { // brackets round a call that both agree on are only in the way
      if (link.role == Role::Postfix && layout::operatorOf(*link.node, table_) == nullptr &&
          std::erase(theirs, link.node->span) > 0) {
        std::erase(ours, link.node->span);
      } else if (link.role == Role::Infix && link.node->has(ir::Flag::Chained)) {
        std::erase(ours, (*link.node)[0].span);
      }
    }
    Disagreement found = shown(chain.span(), ours, theirs);
    found.operators = operators;
    return found;
  }

  std::vector<const ir::Operator*> operatorsOf(const Chain& chain) const {
    std::vector<const ir::Operator*> operators;
    for (const Chain::Link& link : chain.links) {
      if (const ir::Operator* entry = link.role != Role::Operand ? layout::operatorOf(*link.node, table_) : nullptr) {
        operators.push_back(entry);
      }
    }
    return operators;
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
  std::span<const parse::InterpretedParse::Piece> nodes_;  // theirs
  std::optional<Comparison::Contest> contest_;
};

} // namespace

Comparison compareGroupings(const ir::Tree& tree, const lower::SyntaxRules& rules, bool native,
                            const parse::InterpretedParse& theirs) {
  parse::Deviations deviations(native, nullptr);
  return Comparer(
             tree, rules.operators,
             rules.grammar().filteredTokens({tree.source->text(), rules, deviations, parse::Goal::Snippet, SIZE_MAX}))
      .compare(theirs);
}

} // namespace polyexpr::conform
