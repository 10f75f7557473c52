#include "tools/pipeline/kind_check.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "syntax/types/type.h"

namespace polyexpr::pipeline {
namespace {

using ir::Kind;
using ir::KindSet;
using ir::Node;
using ir::NodeKind;
using ir::NodeKinds;
using ir::Op;
using types::Domain;

class KindCheck {
public:
  KindCheck(const ir::Tree& tree, const lower::Resolution& resolution, const FrontEnd& frontEnd)
      : resolution_(resolution), frontEnd_(frontEnd), semantics_(frontEnd.semantics()),
        variables_(resolution.variables.size()), writes_(resolution.variables.size()) {
    ir::walk(*tree.root, [&](const Node& node, const Node* /*parent*/) { survey(node); });
  }

  void run(const Node& root, std::span<const Parameter> inputs) {
    for (std::size_t position = 0; position < inputs.size(); ++position) {
      const auto number = static_cast<std::size_t>(resolution_.inputs[position]);
      variables_[number] = writes_[number]++ == 0 ? promised(inputs[position].type) : Known{};
    }
    visit(root);
  }

private:
  struct Known {
    KindSet kinds = ir::anyKind;
    bool isFromHost = false;        // a mistake between literals is not the business of this check
    const Schema* schema = nullptr; // of a list or record that is the host's
  };

  void survey(const Node& node) {
    const bool assigns = node.is(NodeKind::Assign) || node.is(NodeKind::Step);
    if (assigns && node[0].is(NodeKind::Name)) {
      writes_[static_cast<std::size_t>(node[0].index)] += node.op == Op::Assign ? 1 : 2;
    } else if (NodeKinds{NodeKind::Declare, NodeKind::Class, NodeKind::ForEach}.has(node.kind)) {
      ++writes_[static_cast<std::size_t>(node.index)];
    }
    mayHaveHooks_ = mayHaveHooks_ || (node.is(NodeKind::Function) && !semantics_.hooks.hooks.empty());
    setsParts_ = setsParts_ || (assigns && !node[0].is(NodeKind::Name)) || node.op == Op::SetPrototype;
    mayChangeData_ =
        mayChangeData_ || setsParts_ ||
        std::ranges::any_of(frontEnd_.dialect.library().named(node.text), &library::Function::changesReceiver);
  }

  /// Where a dialect has one type of number, a whole real is an integer.
  KindSet asRun(KindSet kinds) const {
    return semantics_.operands.oneNumberType && !(kinds & ir::numberKinds).empty() ? kinds | ir::numberKinds : kinds;
  }

  Known promised(const Schema& schema) const {
    const KindSet kinds = schema == Type::Any      ? ir::anyKind
                          : schema == Type::Record ? KindSet{semantics_.recordKind}
                                                   : asRun(types::kindOf(schema));
    return {schema.mayBeNull() ? kinds | Kind::Null : kinds, true, mayChangeData_ ? nullptr : &schema};
  }

  Known visit(const Node& node) {
    requireStack(node.span);
    switch (node.kind) {
    case NodeKind::Null: return {Kind::Null};
    case NodeKind::Bool: return {Kind::Bool};
    case NodeKind::Integer: return {asRun(Kind::Integer)};
    case NodeKind::Real: return {asRun(Kind::Real)};
    case NodeKind::String: return {Kind::String};
    case NodeKind::Name: return variables_[static_cast<std::size_t>(node.index)];
    case NodeKind::Unary: return operation(node, visit(node[0]), std::nullopt);
    case NodeKind::Binary: return chain(node);
    case NodeKind::Conditional: return conditional(node);
    case NodeKind::Member: return field(visit(node[0]), node.text, node.mark);
    case NodeKind::Index: return element(node);
    case NodeKind::Call: return call(node);
    case NodeKind::Declare: return node.child(0) != nullptr ? stored(node.index, visit(node[0])) : Known{};
    case NodeKind::ForEach: return loop(node);
    case NodeKind::Try: return {}; // the input may be counting on the error
    default: return other(node);
    }
  }

  Known other(const Node& node) {
    const bool tests = node.is(NodeKind::If) || node.is(NodeKind::While);
    Known last;
    for (std::size_t position = 0; position < node.children.size(); ++position) {
      last = node.child(position) != nullptr ? visit(node[position]) : Known{};
      if (tests && position % 2 == 0 && position + 1 < node.children.size()) {
        requireCondition(last, node[position]);
      }
    }
    if (node.is(NodeKind::Assign) && node.op == Op::Assign && node[0].is(NodeKind::Name) &&
        !resolution_.variables[static_cast<std::size_t>(node[0].index)].declared) {
      return stored(node[0].index, last);
    }
    return node.is(NodeKind::Interpolation) ? Known{Kind::String} : Known{};
  }

  /// Only a variable with one value is followed.
  Known stored(int variable, Known value) {
    const lower::Variable& described = resolution_.variables[static_cast<std::size_t>(variable)];
    if (writes_[static_cast<std::size_t>(variable)] == 1) {
      const bool mayBeUnset = described.mayStayUnset || (!described.declared && semantics_.unsetGlobalIsNull);
      variables_[static_cast<std::size_t>(variable)] = {mayBeUnset ? value.kinds | Kind::Null : value.kinds,
                                                        value.isFromHost, value.schema};
    }
    return {};
  }

  Known loop(const Node& node) {
    const Known sequence = visit(node[0]);
    if (sequence.schema != nullptr && *sequence.schema == Type::List) {
      stored(node.index, promised(sequence.schema->element()));
    }
    visit(node[1]);
    return {};
  }

  Known chain(const Node& top) {
    const std::vector<const Node*> spine = ir::leftSpine(top);
    Known left = visit((*spine.front())[0]);
    Known last;
    for (const Node* link : spine) {
      const Known before = link->has(ir::Flag::Chained) ? last : left;
      left = operation(*link, before, last = visit((*link)[1]));
    }
    return left;
  }

  /// A hook may be a member of the receiver's kind, or one that an assignment has given to all values.
  bool mayBeHooked(const Known& receiver) const {
    return mayHaveHooks_ && (setsParts_ || !(receiver.kinds & semantics_.hooks.receivers).empty());
  }

  Known operation(const Node& node, const Known& left, const std::optional<Known>& right) const {
    const Op op = node.op == Op::NotIn ? Op::In : node.op;
    const bool isFromHost = left.isFromHost || (right && right->isFromHost);
    if (mayBeHooked(op == Op::In ? *right : left) || ir::conversionOps.has(op)) {
      return {};
    }
    if (op == Op::Coalesce) {
      return {(left.kinds - Kind::Null) | right->kinds, isFromHost};
    }
    if (ir::logicalOps.has(op)) { // the right side may never run
      requireCondition(left, node[0]);
      return {semantics_.operands.truthiness == types::Truthiness::BoolOnly ? Kind::Bool : ir::anyKind, isFromHost};
    }
    KindSet results;
    bool isUnsupported = false;
    for (const Kind first : left.kinds) {
      for (const Kind second : right ? right->kinds : Kind::Null) {
        const Domain domain = semantics_.operands.find(op, first, second);
        if (domain == Domain::Text && !semantics_.operands.textIsNumber) {
          isUnsupported = true;
        } else if (domain != Domain::None) {
          const std::optional<Kind> result = types::resultOf(op, domain);
          results |= result ? asRun(*result) : ir::anyKind;
        }
      }
    }
    if (results.empty() && isFromHost) {
      if (isUnsupported) {
        unsupported(ErrorKind::Type, node.mark, quote(semantics_.operators.spelling(node.op)) + " on a string");
      }
      std::vector<MarkedOperand> operands{marked(left)};
      if (right) {
        operands.push_back(marked(*right));
      }
      throw operandError(ErrorKind::Type, semantics_.operators.spelling(node.op), std::move(operands), node.mark);
    }
    return {results.empty() ? ir::anyKind : results, isFromHost};
  }

  void requireCondition(const Known& value, const Node& node) const {
    if (semantics_.operands.truthiness == types::Truthiness::BoolOnly && value.isFromHost &&
        !value.kinds.has(Kind::Bool)) {
      fail(ErrorKind::Type, node.span, "a condition must be bool, not {}", typeText(value));
    }
  }

  Known conditional(const Node& node) {
    requireCondition(visit(node[0]), node[0]);
    const Known first = visit(node[1]);
    const Known second = visit(node[2]);
    return {first.kinds | second.kinds, first.isFromHost || second.isFromHost};
  }

  Known field(const Known& holder, std::string_view name, Span span) const {
    const bool isTheLibrarys = !frontEnd_.dialect.library().named(name).empty();
    if (holder.isFromHost && !isTheLibrarys && !setsParts_ && (holder.kinds - ir::scalarKinds).empty()) {
      fail(ErrorKind::Type, span, "{} has no member {}", typeText(holder), quote(name));
    }
    if (holder.schema == nullptr || holder.schema->fields().empty()) {
      return {};
    }
    std::vector<std::string_view> names;
    for (const Parameter& one : holder.schema->fields()) {
      if (one.name == name) {
        return promised(one.type);
      }
      names.push_back(one.name);
    }
    if (!isTheLibrarys || semantics_.members.binding == eval::MemberRules::Binding::None) { // so it is no method
      throw suggesting(closest(name, names), {ErrorKind::Type, "the record has no field " + quote(name), span});
    }
    return {};
  }

  Known element(const Node& node) {
    const Known container = visit(node[0]);
    const Known key = node.child(1) != nullptr ? visit(node[1]) : Known{};
    if (container.isFromHost && !mayBeHooked(container) &&
        (container.kinds - (ir::scalarKinds - Kind::String)).empty()) {
      fail(ErrorKind::Type, node.mark, "cannot index {} with {}", typeText(container), typeText(key));
    }
    if (container.schema != nullptr && *container.schema == Type::List) {
      return promised(container.schema->element());
    }
    const bool namesField = container.schema != nullptr && *container.schema == Type::Record &&
                            node.child(1) != nullptr && node[1].is(NodeKind::String);
    return namesField ? field(container, node[1].text, node[1].span) : Known{};
  }

  /// Whether the name surely has the value that it had before the input started.
  bool isUntouchedGlobal(const Node& name) const {
    const auto number = static_cast<std::size_t>(name.index);
    return name.is(NodeKind::Name) && resolution_.variables[number].storage == lower::Storage::Global &&
           writes_[number] == 0;
  }

  const HostFunction* hostFunction(const Node& callee) const {
    const std::vector<HostFunction>& functions = frontEnd_.options.functions;
    const auto found = std::ranges::find(functions, callee.text, &HostFunction::name);
    return found != functions.end() && isUntouchedGlobal(callee) ? &*found : nullptr;
  }

  const library::Function* libraryFunction(const Node& callee) const {
    const bool hasOwner = callee.is(NodeKind::Member);
    for (const library::Function* row : frontEnd_.dialect.library().named(callee.text)) {
      if (row->owner == (hasOwner ? callee[0].text : "") && !row->hasReceiver && !setsParts_ &&
          isUntouchedGlobal(hasOwner ? callee[0] : callee)) {
        return row;
      }
    }
    return nullptr;
  }

  Known call(const Node& node) {
    const Known callee = visit(node[0]);
    std::vector<Known> arguments;
    for (const Node* argument : node.children.subspan(1)) {
      arguments.push_back(visit(*argument));
    }
    if (callee.isFromHost && !mayBeHooked(callee) && (callee.kinds & KindSet{Kind::Function, Kind::Class}).empty()) {
      fail(ErrorKind::Type, node[0].span, "cannot call {}", typeText(callee));
    }
    const auto require = [&](std::size_t position, KindSet wanted, std::string_view type) {
      if ((arguments[position].kinds & wanted).empty()) {
        fail(ErrorKind::Type, node[position + 1].span, "argument {} of {} must be of type {}, not {}", position + 1,
             quote(node[0].text), type, typeText(arguments[position]));
      }
    };
    if (const HostFunction* function = hostFunction(node[0])) {
      if (arguments.size() != function->parameters.size()) {
        fail(ErrorKind::Type, node.span, "{} takes {}, not {}", quote(function->name),
             counted(function->parameters.size(), "argument"), arguments.size());
      }
      for (std::size_t position = 0; const Schema& parameter : function->parameters) {
        require(position++, acceptedFor(parameter), parameter.text());
      }
      return promised(function->result);
    }
    const library::Function* row = semantics_.calls.convertsArguments ? nullptr : libraryFunction(node[0]);
    for (std::size_t position = 0; row != nullptr && position < std::min(row->parameters.size(), arguments.size());
         ++position) {
      const KindSet wanted = row->parameters[position];
      if (arguments[position].isFromHost && !(frontEnd_.dialect.file && wanted == ir::numberKinds)) { // see asNumber
        require(position, asRun(wanted), types::kindsText(wanted));
      }
    }
    return {};
  }

  KindSet acceptedFor(const Schema& parameter) const {
    const KindSet kinds = promised(parameter).kinds;
    return parameter == Type::Record            ? kinds | KindSet{Kind::Map, Kind::Object}
           : !(kinds & ir::numberKinds).empty() ? kinds | ir::numberKinds
                                                : kinds;
  }

  std::string typeText(const Known& value) const {
    const KindSet kinds = value.kinds == Kind::Null ? value.kinds : value.kinds - Kind::Null;
    return value.kinds == ir::anyKind ? "any value" : kinds == ir::numberKinds ? "number" : types::kindsText(kinds);
  }

  MarkedOperand marked(const Known& value) const {
    using enum MarkedOperand::Shape;
    return {typeText(value), value.kinds == Kind::String ? String : value.kinds == Kind::Array ? List : Other};
  }

  const lower::Resolution& resolution_;
  const FrontEnd& frontEnd_;
  const eval::Semantics& semantics_;
  std::vector<Known> variables_;
  std::vector<int> writes_; // of each variable
  bool mayHaveHooks_ = false;
  bool setsParts_ = false;     // a member, an element or a prototype
  bool mayChangeData_ = false; // so a list or record may come to hold what its schema does not say
};

} // namespace

void checkKinds(const ir::Tree& tree, const lower::Resolution& resolution, std::span<const Parameter> inputs,
                const FrontEnd& frontEnd) {
  KindCheck(tree, resolution, frontEnd).run(*tree.root, inputs);
}

} // namespace polyexpr::pipeline
