#include "translate/read/free_variables.h"

#include <set>
#include <unordered_map>

namespace polyexpr::translate {
namespace {

using ir::Kind;
using ir::NodeKind;
using ir::Op;
using types::Domain;

class Guesser {
public:
  Guesser(const Language& source, NameKinds& kinds) : source_(source), kinds_(kinds) {}

  /// `nodes` has children before their parents.
  void round(std::span<const ir::Node* const> nodes, bool isLast) {
    isLastRound_ = isLast;
    guesses_.reserve(nodes.size());
    for (const ir::Node* node : nodes) {
      guesses_[node] = visit(*node);
    }
  }

private:
  using Guess = std::optional<Kind>;

  Guess guess(const ir::Node& node) { return guesses_[&node]; }
  Domain domain(Op op, Kind left, Kind right) const {
    const Domain found = source_.semantics.operands.find(op, left, right);
    return found == Domain::Text ? Domain::None : found;
  }

  /// Passes down through the operators that keep their operands' kind.
  void expect(const ir::Node& start, Kind kind) {
    for (std::vector<const ir::Node*> pending{&start}; !pending.empty();) {
      const ir::Node& node = *pending.back();
      pending.pop_back();
      if (guess(node) ||
          (kind == Kind::Bool && source_.syntax.isPartial && source_.semantics.operands.boolsAreIntegers)) {
        continue;
      }
      guesses_[&node] = kind;
      if (node.is(NodeKind::Name)) {
        kinds_.emplace(node.text, kind);
      } else if (node.is(NodeKind::Conditional)) {
        pending.insert(pending.end(), {&node[1], &node[2]});
      } else if (node.is(NodeKind::Unary) ||
                 (node.is(NodeKind::Binary) && domain(node.op, kind, kind) != Domain::None)) {
        pending.insert(pending.end(), node.children.begin(), node.children.end());
      }
    }
  }

  /// For `and` and `or` that give an operand. Where zero is false, only a bool beside an unknown one says that it is
  /// one.
  Guess operandOf(const ir::Node& node) {
    const bool onlyBoolsAreFalse = source_.semantics.operands.truthiness != types::Truthiness::NonZero;
    for (const std::size_t side : {0U, 1U}) {
      const Guess other = guess(node[1 - side]);
      if (onlyBoolsAreFalse ? side == 0 : other == Kind::Bool && (side == 0 || node.op == Op::Or)) {
        expect(node[side], Kind::Bool);
      } else if (other == Kind::String) {
        expect(node[side], Kind::String);
      }
    }
    return guess(node[1]);
  }

  /// An unknown operand takes its sibling's kind, unless that is no real and an integer fits there.
  Guess binary(const ir::Node& node) {
    const Op op = node.op;
    const bool isRange =
        op == source_.semantics.rangeOperator && (guess(node[0]) == Kind::Integer || guess(node[1]) == Kind::Integer);
    if (isRange) {
      expect(node[0], Kind::Integer);
      expect(node[1], Kind::Integer);
      return Kind::Range;
    }
    if (ir::logicalOps.has(op) && domain(op, Kind::Bool, Kind::Bool) == Domain::Own &&
        source_.notation.openFunction.empty()) {
      return operandOf(node);
    }
    if (ir::logicalOps.has(op) || op == Op::Concatenate || op == Op::In || op == Op::NotIn) {
      expect(node[0], ir::logicalOps.has(op) ? Kind::Bool : Kind::String);
      expect(node[1], ir::logicalOps.has(op) ? Kind::Bool : Kind::String);
    }
    const Guess left = guess(node[0]);
    const Guess right = guess(node[1]);
    if (const Guess known = left ? left : right; known && *known != Kind::Null) {
      const Kind first = left.value_or(Kind::Integer);
      const Kind second = right.value_or(Kind::Integer);
      const Domain alike = domain(op, *known, *known);
      const Domain withInteger = domain(op, first, second);
      const bool integerFits = *known == Kind::Integer
                                   ? withInteger != Domain::None
                                   : *known != Kind::Real && withInteger == alike && alike != Domain::Any;
      const bool needsSibling =
          alike != Domain::None && !integerFits && *known != Kind::Range && !(op == Op::Power && left);
      if (!(left && right) && needsSibling) {
        expect(left ? node[1] : node[0], *known);
        return types::resultOf(op, alike).value_or(*known);
      }
      return types::resultOf(op, withInteger);
    }
    return types::resultOf(op, Domain::None);
  }

  Guess unary(const ir::Node& node) {
    if (node.op == Op::Size) {
      expect(node[0], Kind::String);
      return Kind::Integer;
    }
    return guess(node[0]);
  }

  /// For a built-in that stands round its operand.
  Guess message(const ir::Node& node) {
    ir::KindSet receivers;
    Op op = Op::None;
    for (const library::Function* method : source_.library.named(node.text)) {
      if (method->hasReceiver && method->effect == library::Effect::Outside &&
          method->parameters.front() == Kind::String) {
        expect(node[0], Kind::String); // it prints
      } else if (method->op != Op::None && method->hasReceiver) {
        receivers |= method->parameters.front() & ir::scalarKinds;
        op = method->op;
      }
    }
    if (receivers.size() == 1) {
      expect(node[0], receivers.first());
    }
    const Guess result = types::resultOf(op, Domain::None);
    return result || receivers.empty() ? result : guess(node[0]);
  }

  /// A function of the library that takes only strings somewhere says that one stands there.
  void call(const ir::Node& node) {
    const ir::Node& callee = node[0];
    const bool isMember = callee.is(NodeKind::Member);
    std::vector<const library::Function*> rows;
    for (const library::Function* row : source_.library.named(callee.text)) {
      if (row->hasReceiver ? isMember : isMember ? row->owner == callee[0].text : row->owner.empty()) {
        rows.push_back(row);
      }
    }
    const std::size_t skipped = !rows.empty() && rows.front()->hasReceiver ? 0 : 1;
    for (std::size_t position = 0; !rows.empty() && position + skipped < node.children.size(); ++position) {
      const auto takesString = [&](const library::Function* row) {
        return position < row->parameters.size() && row->parameters[position] == Kind::String;
      };
      if (std::ranges::all_of(rows, takesString)) {
        expect(position + skipped == 0 ? callee[0] : node[position + skipped], Kind::String);
      }
    }
  }

  Guess store(std::string_view name, const ir::Node* value) {
    const auto known = kinds_.find(name);
    if (known != kinds_.end() && value != nullptr && source_.notation.hasStaticTypes) {
      expect(*value, known->second);
    }
    const Guess stored = value != nullptr ? guess(*value) : std::nullopt;
    if (stored && *stored != Kind::Null) {
      kinds_.emplace(name, *stored);
    }
    return stored;
  }

  Guess visit(const ir::Node& node) {
    switch (node.kind) {
    case NodeKind::Null: return Kind::Null;
    case NodeKind::Bool: return Kind::Bool;
    case NodeKind::Integer: return Kind::Integer;
    case NodeKind::Real: return Kind::Real;
    case NodeKind::String:
    case NodeKind::Interpolation: return Kind::String;
    case NodeKind::Name: {
      const auto known = kinds_.find(node.text);
      return known == kinds_.end() ? std::nullopt : Guess(known->second);
    }
    case NodeKind::Binary: return binary(node);
    case NodeKind::Send: return message(node);
    case NodeKind::Call: call(node); return std::nullopt;
    case NodeKind::Unary:
      // One spelling may serve both negations, and then the neighbours have the first word.
      if (const ir::OperatorTable& table = source_.syntax.operators;
          node.op == Op::Not && (isLastRound_ || table.spelling(Op::Not) != table.spelling(Op::BitNot))) {
        expect(node[0], Kind::Bool);
      }
      return unary(node);
    case NodeKind::Declare: return store(node.text, node.child(0));
    case NodeKind::Assign: return node.op == Op::Assign ? store(node[0].text, &node[1]) : binary(node);
    case NodeKind::Conditional:
      expect(node[0], Kind::Bool);
      for (const std::size_t side : {1U, 2U}) {
        if (const Guess other = guess(node[3 - side]); other && *other != Kind::Null) {
          expect(node[side], *other);
        }
      }
      return guess(node[1]);
    case NodeKind::DoWhile: expect(node[1], Kind::Bool); return std::nullopt;
    case NodeKind::If:
    case NodeKind::While:
      for (std::size_t position = 0; position + 1 < node.children.size(); position += 2) {
        expect(node[position], Kind::Bool);
      }
      return std::nullopt;
    default: return std::nullopt;
    }
  }

  const Language& source_;
  NameKinds& kinds_;
  std::unordered_map<const ir::Node*, Guess> guesses_;

  bool isLastRound_ = false;
};

std::vector<const ir::Node*> childrenFirst(const ir::Node& root) {
  std::vector<const ir::Node*> order;
  for (std::vector<const ir::Node*> pending{&root}; !pending.empty();) {
    order.push_back(pending.back());
    pending.pop_back();
    std::ranges::copy_if(order.back()->children, std::back_inserter(pending),
                         [](const ir::Node* child) { return child != nullptr; });
  }
  std::ranges::reverse(order);
  return order;
}

/// A formula may have a variable called `number` or `e`. So a library's name is taken for one if it is given a type, if
/// it is a module's and an operand, or if it is a constant's in a source that has free variables anyway.
std::set<std::string_view> namesFromLibrary(std::span<const ir::Node* const> nodes, const Language& source,
                                            const NameKinds& declared) {
  const std::vector<std::string_view>& builtins = source.syntax.scopes.builtins;
  std::set<std::string_view> names(builtins.begin(), builtins.end());
  std::set<std::string_view> bound = names;
  std::set<std::string_view> operands;
  for (const ir::Node* node : nodes) {
    bound.insert(node->is(NodeKind::Name) || node->is(NodeKind::String) ? "" : node->text);
    if (node->op != Op::None) {
      for (const ir::Node* child : node->children) {
        operands.insert(child != nullptr && child->is(NodeKind::Name) ? child->text : "");
      }
    }
  }
  const bool isFormula = std::ranges::any_of(
      nodes, [&](const ir::Node* node) { return node->is(NodeKind::Name) && !bound.contains(node->text); });
  std::erase_if(names, [&](std::string_view name) {
    const std::string_view signature = source.library.find("", name)->signature;
    return declared.contains(name) || (signature == "object" && operands.contains(name)) ||
           (signature == "real" && isFormula);
  });
  return names;
}

} // namespace

NameKinds guessKinds(const ir::Tree& tree, const Language& source, const NameKinds& declared) {
  const std::vector<const ir::Node*> nodes = childrenFirst(*tree.root);
  const std::set<std::string_view> libraryNames = namesFromLibrary(nodes, source, declared);
  // Arithmetic says more than a test does: `n` is no bool in `n ? 1 / n : 0`.
  NameKinds kinds = declared;
  std::set<std::string_view> counted;
  for (const ir::Node* node : nodes) {
    const bool isNumeric = (ir::arithmeticOps | ir::fileOps | ir::shiftOps | ir::orderingOps | ir::stepOps |
                            ir::OpSet{Op::Power, Op::Negate, Op::Plus})
                               .has(node->op);
    if (isNumeric) {
      for (const ir::Node* child : node->children) {
        if (child->is(NodeKind::Name) && !kinds.contains(child->text)) {
          counted.insert(child->text);
        }
      }
    }
  }
  for (const ir::Node* node : nodes) { // nobody loops over two strings that are joined there
    if (node->is(NodeKind::ForEach) && (*node)[0].is(NodeKind::Binary) &&
        (*node)[0].op == source.semantics.rangeOperator) {
      for (const ir::Node* bound : (*node)[0].children) {
        kinds.emplace(bound->is(NodeKind::Name) ? bound->text : "", Kind::Integer);
      }
    }
  }
  Guesser guesser(source, kinds);
  for (int round = 3; round > 0; --round) {
    guesser.round(nodes, round == 1);
    std::erase_if(kinds,
                  [&](const auto& entry) { return entry.second == Kind::Bool && counted.contains(entry.first); });
  }
  for (const ir::Node* node : nodes) {
    if (node->is(NodeKind::Name)) {
      kinds.emplace(node->text, Kind::Integer);
    }
  }
  for (auto& [name, kind] : kinds) {
    if (source.semantics.operands.oneNumberType && kind == Kind::Integer && !declared.contains(name)) {
      kind = Kind::Real;
    }
  }
  std::erase_if(kinds, [&](const auto& entry) { return libraryNames.contains(entry.first); });
  return kinds;
}

} // namespace polyexpr::translate
