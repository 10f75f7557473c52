// What has to be settled before a formula runs: which variable a name in another letter case means, which calls are
// lazy, and in a typed dialect the type of every expression.

#include "dialects/file/parts.h"

#include "base/limits/stack.h"
#include "base/text/collation.h"
#include "base/text/unicode.h"
#include "syntax/types/schema_kind.h"

#include <map>
#include <numeric>

namespace polyexpr::dialects::file {
namespace {

using ir::Kind;
using ir::Node;
using ir::NodeKind;
using ir::Op;
using types::Domain;

class TableCheck final : public types::StaticCheck {
public:
  TableCheck(const Description& description, const eval::Semantics& semantics)
      : description_(description), semantics_(semantics), isTyped_(description.isTyped()) {}

  std::unique_ptr<StaticCheck> clone() const override { return std::make_unique<TableCheck>(*this); }

  void declare(std::string_view name, const Schema& schema) override {
    kept_.try_emplace(keyOf(name), Variable{std::string(name), {types::kindOf(schema)}});
  }
  void declare(const HostFunction& function) override {
    kept_[keyOf(function.name)] = {function.name, {Kind::Function}, true, {types::kindOf(function.result)}};
  }

  void elaborate(ir::Tree& tree, std::size_t /*nestingLimit*/) override {
    tree_ = &tree;
    for (Node* statement : tree.root->children) {
      last_ = statement->children.empty() ? last_ : visit(statement->children[0]);
      if (statement->is(NodeKind::Declare)) {
        fresh_[keyOf(statement->text)] = {std::string(statement->text), storable(statement->children[0], last_)};
      }
    }
    if (description_.rules.leavesOrderOpen) {
      requireSequenced(tree);
    }
  }

  void storeResults() override {}
  void declareResult(std::string_view name) override { kept_[keyOf(name)] = {std::string(name), last_}; }

  void keep() override {
    for (auto& [key, variable] : std::exchange(fresh_, {})) {
      kept_[key] = std::move(variable);
    }
  }
  void forget() override { fresh_.clear(); }

private:
  /// Means nothing unless the dialect is typed.
  struct Type {
    Kind kind = Kind::Integer;
    bool isNarrow = false;
  };

  struct Variable {
    std::string name;
    Type type;
    bool isConstant = false;
    Type result = {}; // of a host's function
  };

  std::string keyOf(std::string_view name) const {
    return description_.ignoresCaseOfNames ? caseFolded(name) : std::string(name);
  }

  const Variable* find(std::string_view name) const {
    for (const auto* variables : {&fresh_, &kept_}) {
      if (const auto found = variables->find(keyOf(name)); found != variables->end()) {
        return &found->second;
      }
    }
    return nullptr;
  }

  Type typeOf(const Declaration& declaration) const {
    return {declaration.kind.value_or(Kind::Integer),
            declaration.width != 0 && declaration.width != description_.rules.width};
  }

  static bool isNarrow(Type type) { return type.isNarrow || type.kind == Kind::Bool; }

  static Type common(Type one, Type other) {
    return one.kind == other.kind || (one.kind != Kind::Real && other.kind != Kind::Real)
               ? Type{one.kind == other.kind ? one.kind : Kind::Integer, isNarrow(one) && isNarrow(other)}
               : Type{Kind::Real};
  }

  static void markNarrow(Node& node, Type type) {
    if (type.kind == Kind::Integer && type.isNarrow) {
      node.flags |= ir::Flag::Narrow;
    }
  }

  Type convert(Node*& node, Type from, Type to) {
    if (isTyped_ && to.kind != Kind::Bool && (from.kind != to.kind || (to.isNarrow && !from.isNarrow))) {
      node = tree_->make(NodeKind::Unary, node->span, {node});
      node->op = to.kind == Kind::Real ? Op::ToReal : Op::ToInteger;
      markNarrow(*node, to);
    }
    return to;
  }

  /// A variable holds a truth as an integer.
  Type storable(Node*& value, Type type) {
    return type.kind == Kind::Bool ? convert(value, type, {Kind::Integer, true}) : type;
  }

  Type visit(Node*& node) {
    requireStack(node->span);
    switch (node->kind) {
    case NodeKind::Bool: return {Kind::Bool};
    case NodeKind::Integer: return {Kind::Integer, node->has(ir::Flag::Narrow)};
    case NodeKind::Real: return {Kind::Real};
    case NodeKind::Name: return name(*node);
    case NodeKind::Unary:
    case NodeKind::Step: return unary(*node);
    case NodeKind::Binary: return chain(*node);
    case NodeKind::Conditional: return conditional(*node);
    case NodeKind::Assign: return assignment(*node);
    case NodeKind::Call: return call(*node);
    default: return number(*node, {node->is(NodeKind::String) ? Kind::String : Kind::Null});
    }
  }

  Type number(const Node& node, Type type) const {
    if (isTyped_ && !(ir::numberKinds | Kind::Bool).has(type.kind)) {
      unsupported(ErrorKind::Type, node.span,
                  type.kind == Kind::Null     ? "null"
                  : type.kind == Kind::String ? "a string"
                                              : "a value that may be no number");
    }
    return type;
  }

  Type name(Node& node) {
    if (const Function* constant = description_.function(node.text); constant != nullptr && !constant->isCalled) {
      return {constant->meaning->gives == FunctionMeaning::Gives::Real ? Kind::Real : Kind::Integer};
    }
    const Variable* variable = find(node.text);
    if (variable != nullptr && variable->name != node.text) {
      node.text = tree_->keep(variable->name);
    }
    return variable != nullptr ? number(node, variable->type) : Type{}; // reading an unknown one fails when it runs
  }

  Type operation(Node& node, Type left, std::optional<Type> right) const {
    const Op op = node.op == Op::NotIn ? Op::In : node.op;
    const Domain domain = semantics_.operands.find(op, left.kind, right ? right->kind : Kind::Null);
    if (!isTyped_) {
      return {};
    }
    if (domain == Domain::None) {
      std::vector<MarkedOperand> operands{{std::string(ir::kindName(left.kind))}};
      if (right) {
        operands.push_back({std::string(ir::kindName(right->kind))});
      }
      throw operandError(ErrorKind::Type, semantics_.operators.spelling(op), std::move(operands), node.mark);
    }
    const bool isOnBits = (ir::bitOps | ir::shiftOps | ir::OpSet{Op::LogicalShift, Op::BitNot}).has(op);
    const std::optional<Kind> kind = domain == Domain::Own && isOnBits ? Kind::Integer : types::resultOf(op, domain);
    if (!kind) {
      unsupported(ErrorKind::Type, node.mark, "an operator whose type depends on a value");
    }
    const bool isShift = (ir::shiftOps | Op::LogicalShift).has(op);
    const Type result{*kind, isNarrow(left) && (isShift || !right || isNarrow(*right))};
    markNarrow(node, result);
    return result;
  }

  Type unary(Node& node) {
    const Type operand = visit(node.children[0]);
    if (node.is(NodeKind::Step)) {
      requireChangeable(node[0]);
    }
    if (!ir::conversionOps.has(node.op)) {
      return operation(node, operand, std::nullopt);
    }
    const std::string_view cast = semantics_.operators.inRow(node.row).spelling;
    const Type type = typeOf(*std::ranges::find(description_.declarations, cast, &Declaration::cast));
    markNarrow(node, type);
    return type;
  }

  Type chain(Node& top) {
    const std::vector<Node*> spine = ir::leftSpine(top);
    Type left = visit(spine.front()->children[0]);
    Type last;
    for (Node* link : spine) {
      const Type before = link->has(ir::Flag::Chained) ? last : left;
      left = operation(*link, before, last = visit(link->children[1]));
    }
    return left;
  }

  Type conditional(Node& node) {
    visit(node.children[0]);
    const Type first = visit(node.children[1]);
    const Type second = visit(node.children[2]);
    const Type both = common(first, second);
    convert(node.children[1], first, both);
    return convert(node.children[2], second, both);
  }

  void requireChangeable(const Node& place) const {
    if (const Variable* variable = find(place.text); variable != nullptr && variable->isConstant) {
      fail(ErrorKind::Type, place.span, "{} is a constant, and cannot be changed", quote(place.text));
    }
  }

  Type assignment(Node& node) {
    const Declaration* declaration = description_.declaration(node.text);
    if (isTyped_ && node.op != Op::Assign) { // the result is converted back
      Node* combined = tree_->make(NodeKind::Binary, node.span,
                                   {tree_->make(NodeKind::Name, node[0].span, {}, node[0].text), &node[1]});
      combined->op = std::exchange(node.op, Op::Assign);
      combined->mark = node.mark;
      node.children[1] = combined;
    }
    const Type value = visit(node.children[1]);
    if (declaration == nullptr && find(node[0].text) != nullptr) {
      requireChangeable(node[0]);
      return convert(node.children[1], value, name(node[0]));
    }
    const bool isStated = declaration != nullptr && declaration->kind;
    const Type type =
        isStated ? convert(node.children[1], value, typeOf(*declaration)) : storable(node.children[1], value);
    name(node[0]);
    fresh_[keyOf(node[0].text)] = {std::string(node[0].text), type, declaration != nullptr && declaration->isConstant};
    return type;
  }

  Type call(Node& node) {
    const Function* function = description_.function(node[0].text);
    if (const Variable* host = find(node[0].text); host != nullptr && host->type.kind == Kind::Function) {
      node[0].text = tree_->keep(host->name);
      for (Node*& argument : node.children.subspan(1)) {
        if (const Variable* given = argument->is(NodeKind::Name) ? find(argument->text) : nullptr) {
          argument->text = tree_->keep(given->name); // it is only passed on, so it need not be a number
        } else if (!argument->is(NodeKind::String)) {
          visit(argument);
        }
      }
      return number(node, host->result);
    }
    if (function == nullptr || !function->takes(node.children.size() - 1)) {
      return {}; // which is refused elsewhere
    }
    const Op op = function->meaning->op;
    if (op == Op::Conditional) {
      Node* otherwise =
          node.child(3) != nullptr ? node.child(3) : tree_->make(NodeKind::Bool, {node.span.end, node.span.end});
      otherwise->index = node.child(3) != nullptr ? otherwise->index : 0;
      node.kind = NodeKind::Conditional;
      node.op = op;
      node.children = tree_->keep(std::array{&node[1], &node[2], otherwise});
      return conditional(node);
    }
    std::vector<Type> arguments;
    for (Node*& argument : node.children.subspan(1)) {
      arguments.push_back(visit(argument));
    }
    if (const Declaration* declared = description_.declaration(function->type)) {
      arguments[0] = convert(node.children[1], arguments[0], typeOf(*declared));
    }
    return isTyped_ ? typedCall(node, *function->meaning, arguments) : Type{};
  }

  Type typedCall(Node& node, const FunctionMeaning& meaning, std::span<const Type> arguments) {
    using enum FunctionMeaning::Gives;
    if (meaning.gives == Operand && meaning.op != Op::None) { // as an operator, it has a width
      node.kind = arguments.size() == 1 ? NodeKind::Unary : NodeKind::Binary;
      node.op = meaning.op;
      node.children = node.children.subspan(1);
      return operation(node, arguments[0], arguments.size() == 1 ? std::nullopt : std::optional(arguments[1]));
    }
    if (meaning.gives == Operand) {
      const Type all = std::accumulate(arguments.begin(), arguments.end(), Type{Kind::Integer, true}, common);
      for (std::size_t position = 0; position < arguments.size(); ++position) {
        convert(node.children[position + 1], arguments[position], all);
      }
      return all;
    }
    const bool staysReal =
        meaning.gives == Real || (meaning.gives == Integer && arguments.size() > 1 && arguments[0].kind == Kind::Real);
    return number(node, {staysReal                  ? Kind::Real
                         : meaning.gives == Integer ? Kind::Integer
                         : meaning.gives == Bool    ? Kind::Bool
                                                    : Kind::String});
  }

  const Description& description_;
  const eval::Semantics& semantics_;
  bool isTyped_;
  std::map<std::string, Variable> kept_, fresh_; // of earlier inputs, and of this one
  Type last_;
  ir::Tree* tree_ = nullptr;
};

} // namespace

bool needsStaticCheck(const Description& description) {
  const auto isLazy = [](const Function& function) { return function.meaning->op == Op::Conditional; };
  return description.ignoresCaseOfNames || !description.declarations.empty() || description.rules.leavesOrderOpen ||
         std::ranges::any_of(description.functions, isLazy);
}

std::unique_ptr<types::StaticCheck> makeStaticCheck(const Description& description, const eval::Semantics& semantics) {
  return std::make_unique<TableCheck>(description, semantics);
}

} // namespace polyexpr::dialects::file
