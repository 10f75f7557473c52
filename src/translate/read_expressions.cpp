#include "translate/reader.h"

#include "eval/primitives.h"
#include "limits/stack.h"
#include "text/unicode.h"

namespace polyexpr::translate {

using ir::Kind;
using ir::KindSet;
using ir::Node;
using ir::NodeKind;
using ir::Op;
using types::Domain;

namespace {

/// These give the same number whether they take two integers as integers or as reals.
constexpr ir::OpSet sameOnBothNumbers = (ir::arithmeticOps - Op::Divide) | ir::comparisonOps;

} // namespace

void Reader::refuseConstruct(const Node& node) {
  static constexpr std::array<std::pair<ir::EnumSet<NodeKind>, std::string_view>, 8> reasons{{
      {{NodeKind::Array, NodeKind::Map}, "arrays and dictionaries are"},
      {{NodeKind::Index, NodeKind::Slice}, "indexes and slices are"},
      {{NodeKind::Function, NodeKind::Call, NodeKind::Return, NodeKind::Builtin}, "functions and their calls are"},
      {{NodeKind::Class, NodeKind::Member, NodeKind::Send, NodeKind::Super, NodeKind::Symbol}, "objects are"},
      {{NodeKind::Break, NodeKind::Continue}, "'break' and 'continue' are"},
      {{NodeKind::ForEach, NodeKind::For}, "'for' loops are"},
      {{NodeKind::Try, NodeKind::Raise}, "'try' and 'throw' are"},
      {NodeKind::Byte, "8-bit numbers, which only one dialect has, are"},
  }};
  const auto* reason = std::ranges::find_if(reasons, [&](const auto& one) { return one.first.has(node.kind); });
  fail(ErrorKind::Untranslatable, node.span, "{} not translated", reason != reasons.end() ? reason->second : "this is");
}

Reader::Value Reader::expression(const Node& node) {
  requireStack(node.span);
  return at(node.mark, [&] { return evaluate(node); });
}

Reader::Value Reader::evaluate(const Node& node) {
  switch (node.kind) {
  case NodeKind::Null: return {out_.null(), Kind::Null};
  case NodeKind::Bool: return {out_.boolean(node.index != 0), Kind::Bool};
  case NodeKind::Integer: return {out_.number(tree_.numberOf(node), Kind::Integer), Kind::Integer};
  case NodeKind::Real: return {out_.number(tree_.numberOf(node), Kind::Real), Kind::Real};
  case NodeKind::String: return {out_.string(node.text), Kind::String};
  case NodeKind::Name: return load(node);
  case NodeKind::Unary: return unary(node.op, expression(node[0]), node[0]);
  case NodeKind::Binary: return chain(node);
  case NodeKind::Conditional: return conditional(node);
  case NodeKind::Assign: return assignment(node);
  case NodeKind::Call: return call(node);
  case NodeKind::Step: {
    Value stepped = assignment(node);
    if (node.has(ir::Flag::Postfix)) { // only integers step, so the old value is one step back
      stepped = binary(node.op == Op::Increment ? Op::Subtract : Op::Add, std::move(stepped),
                       {out_.number(1, Kind::Integer), Kind::Integer}, nullptr);
    }
    return stepped;
  }
  case NodeKind::Interpolation: {
    Code text = expression(node[0]).code;
    for (const Node* part : node.children.subspan(1)) {
      text = rewriter_.join(std::move(text), expression(*part).code, source_.semantics.printing);
    }
    return {rewriter_.toText(std::move(text), source_.semantics.printing), Kind::String};
  }
  default: refuseConstruct(node);
  }
}

Reader::Value Reader::chain(const Node& top) {
  const std::vector<const Node*> spine = ir::leftSpine(top);
  Value left = expression((*spine.front())[0]);
  for (const Node* link : spine) {
    left = at(link->mark, [&] {
      return ir::logicalOps.has(link->op) ? logic(*link, std::move(left))
                                          : binary(link->op, std::move(left), expression((*link)[1]), &(*link)[1]);
    });
  }
  return left;
}

ir::EnumSet<Domain> Reader::domains(Op op, KindSet left, KindSet right) const {
  ir::EnumSet<Domain> found;
  for (const Kind first : left) {
    for (const Kind second : right.empty() ? Kind::Null : right) {
      found |= rules_.find(op, first, second);
      if (found.has(Domain::None)) {
        refuse("{} on {}{}{} is an error in {}, which the target's operators do not share",
               quote(source_.syntax.operators.spelling(op)), ir::kindName(first), right.empty() ? "" : " and ",
               right.empty() ? "" : ir::kindName(second), source_.title);
      }
    }
  }
  return found;
}

Reader::Value Reader::logic(const Node& node, Value left) {
  Value right;
  flow_.perhaps([&] { right = expression(node[1]); });
  domains(node.op, left.kinds, right.kinds);
  Code first = truth(std::move(left));
  return {rewriter_.logic(node.op, std::move(first), truth(std::move(right))), Kind::Bool};
}

Reader::Value Reader::binary(Op op, Value left, Value right, const Node* rightNode) {
  ir::EnumSet<Domain> found = domains(op, left.kinds, right.kinds);
  if (op == Op::Coalesce) {
    const KindSet kinds = left.kinds.has(Kind::Null) ? (left.kinds - Kind::Null) | right.kinds : left.kinds;
    Code first = widen(std::move(left), kinds);
    return {rewriter_.coalesce(std::move(first), widen(std::move(right), kinds)), kinds};
  }
  if (ir::equalityOps.has(op) && found.has(Domain::Any) &&
      (left.kinds == Kind::Null || right.kinds == Kind::Null || rules_.truthiness != types::Truthiness::ByConversion)) {
    return {rewriter_.same(op, std::move(left.code), std::move(right.code)), Kind::Bool};
  }
  if (found.has(Domain::Own) || op == Op::Identical) {
    refuse("{} is not translated", op == Op::Identical ? "identity" : "a range");
  }
  const bool takesEither = found == ir::EnumSet<Domain>{Domain::Integer, Domain::Real} && sameOnBothNumbers.has(op) &&
                           (right.kinds == Kind::Integer || rules_.find(op, Kind::Integer, Kind::Real) == Domain::Real);
  const std::optional<Kind> domain = takesEither ? Kind::Real : types::kindOf(found.first());
  if (!domain || (found.size() > 1 && !takesEither)) {
    refuse("what {} means here depends on whether its operands are {} and {}",
           quote(source_.syntax.operators.spelling(op)), kindsText(left.kinds), kindsText(right.kinds));
  }
  const bool joins = *domain == Kind::String && (op == Op::Add || op == Op::Concatenate);
  const auto operand = [&](Value value, const Node* node) {
    const bool passes = joins ? value.kinds == value.code.kinds : *domain == Kind::Real && value.kinds == Kind::Integer;
    return passes ? std::move(value.code) : convert(std::move(value), *domain, node);
  };
  Code first = operand(std::move(left), nullptr);
  Code second = operand(std::move(right), rightNode);
  Code code = joins ? rewriter_.join(std::move(first), std::move(second), source_.semantics.printing)
                    : rewriter_.binary(op, *domain, std::move(first), std::move(second));
  const KindSet kinds = takesEither && code.is(Kind::Real) ? ir::numberKinds : code.kinds;
  return {std::move(code), kinds};
}

Reader::Value Reader::unary(Op op, Value operand, const Node& operandNode) {
  if (op == Op::Unwrap && operand.kinds != Kind::Null) {
    return {rewriter_.unwrap(std::move(operand.code)), operand.kinds - Kind::Null};
  }
  if (const std::optional<Kind> kind = types::resultOf(op, Domain::None); kind && op != Op::Size) {
    if (*kind == Kind::Byte) {
      refuseConstruct({.kind = NodeKind::Byte, .span = operandNode.span});
    }
    return {convert(std::move(operand), *kind, &operandNode), *kind};
  }
  const bool isMeasured = op == Op::Size && operand.kinds == Kind::String;
  const ir::EnumSet<Domain> found = isMeasured ? Domain::String : domains(op, operand.kinds, {});
  if (found == Domain::Bool) {
    return {rewriter_.unary(op, truth(std::move(operand))), Kind::Bool};
  }
  if (found.has(Domain::Own) || operand.code.kinds.size() > 1) {
    refuse("{} on {} is not translated", quote(source_.syntax.operators.spelling(op)), kindsText(operand.kinds));
  }
  return {rewriter_.unary(op, std::move(operand.code)), isMeasured ? Kind::Integer : operand.kinds};
}

Code Reader::truth(Value value) {
  Code& code = value.code;
  if (code.is(Kind::Bool)) {
    return std::move(code);
  }
  if (rules_.truthiness == types::Truthiness::NullIsFalse && !code.kinds.has(Kind::Bool)) {
    return code.kinds.has(Kind::Null) ? rewriter_.same(Op::NotEqual, std::move(code), out_.null())
                                      : rewriter_.after({code}, out_.boolean(true));
  }
  if (rules_.truthiness == types::Truthiness::BoolOnly) {
    refuse("a condition that is {} is an error in {}, which the target's conditions do not share",
           kindsText(value.kinds), source_.title);
  }
  if (code.kinds.size() == 2 && code.kinds.has(Kind::Null)) {
    return rewriter_.isPresentAnd(std::move(code), [&](const Code& content) {
      return truth({content, content.kinds});
    });
  }
  if (code.kinds.size() > 1) {
    refuse("{} cannot test a value that may be {}", out_.target.title, kindsText(value.kinds));
  }
  const Kind kind = code.kinds.first();
  if (kind == Kind::String) {
    return rewriter_.binary(Op::Equal, kind, std::move(code), out_.string(source_.semantics.printing.yes));
  }
  return kind == Kind::Null ? rewriter_.after({code}, out_.boolean(false))
                            : rewriter_.binary(Op::NotEqual, kind, std::move(code), out_.number(0, kind));
}

Code Reader::condition(const Node& node) {
  return at(node.span, [&] { return truth(expression(node)); });
}

Code Reader::convert(Value value, Kind kind, const Node* node) {
  const eval::PrintRules& style = source_.semantics.printing;
  if (kind == Kind::Bool) {
    return truth(std::move(value));
  }
  if (kind == Kind::String && (value.kinds == value.code.kinds || !style.wholeRealHasPoint)) {
    return rewriter_.toText(std::move(value.code), style);
  }
  if (kind == Kind::String || value.code.kinds.size() > 1) {
    refuse("{} cannot convert a value that may be {} in the same way", out_.target.title, kindsText(value.kinds));
  }
  if (value.code.is(Kind::Null)) {
    return rewriter_.after({value.code}, out_.number(0, kind));
  }
  if (!value.code.is(Kind::String)) {
    return rewriter_.toNumber(std::move(value.code), kind);
  }
  if (node == nullptr || !node->is(NodeKind::String)) {
    refuse("{} has no way to read a number from a string", out_.target.title);
  }
  eval::Machine machine(source_.semantics, settings_); // such a literal is just another way to write a number
  const eval::Value read = source_.semantics.convert(machine, machine.heap.string(std::string(node->text)), kind);
  return out_.number(eval::numberOf(read), kind);
}

Reader::Value Reader::conditional(const Node& node) {
  Code test = condition(node[0]);
  Value yes;
  Value no;
  flow_.merge(
      std::array{flow_.aside([&] { yes = expression(node[1]); }), flow_.aside([&] { no = expression(node[2]); })});
  const KindSet kinds = yes.kinds | no.kinds;
  Code first = widen(std::move(yes), kinds);
  Code code = out_.conditional(std::move(test), std::move(first), widen(std::move(no), kinds));
  const KindSet result = rules_.oneNumberType ? code.kinds : kinds;
  return {std::move(code), result};
}

Reader::Value Reader::assignment(const Node& node) {
  Store change = prepareStore(node);
  Code code = out_.assignment(change.slot, std::move(change.value.code), change.update);
  const bool wasWidened = change.value.kinds == Kind::Integer && code.is(Kind::Real);
  return {wasWidened ? rewriter_.wholeToInteger(std::move(code)) : std::move(code), change.value.kinds};
}

Reader::Store Reader::prepareStore(const Node& node) {
  if (!node[0].is(NodeKind::Name)) {
    refuseConstruct(node[0]);
  }
  Value value;
  std::optional<Printer::Update> update;
  if (node.op == Op::Assign) {
    value = expression(node[1]);
  } else {
    Value old = load(node[0]);
    const bool steps = node.is(NodeKind::Step);
    if (steps) {
      domains(node.op, old.kinds, {});
    }
    Value operand = steps ? Value{out_.number(1, Kind::Integer), Kind::Integer} : expression(node[1]);
    update = {!steps ? node.op : node.op == Op::Increment ? Op::Add : Op::Subtract, operand.code};
    value = binary(update->op, std::move(old), std::move(operand), node.child(1));
  }
  const int variable = node[0].index;
  const KindSet kinds = value.kinds;
  Code stored = store(variable, std::move(value));
  return {slot(variable), {std::move(stored), kinds}, std::move(update)};
}

bool Reader::isBuiltin(const Node& callee, std::string_view name) const {
  const Node& first = callee.is(NodeKind::Member) ? callee[0] : callee;
  return first.is(NodeKind::Name) && resolved(first.index).storage == lower::Storage::Global &&
         !resolved(first.index).assigned &&
         name == (&first == &callee ? std::string(first.text) : fmt::format("{}.{}", first.text, callee.text));
}

Reader::Value Reader::call(const Node& node) {
  for (const BuiltinCall& function : builtins_) {
    const bool isMethod = function.style == BuiltinCall::Style::Method;
    if (node.children.size() == (isMethod ? 1 : 2) &&
        (isMethod ? node[0].is(NodeKind::Member) && node[0].text == function.name
                  : isBuiltin(node[0], function.name))) {
      const Node& written = isMethod ? node[0][0] : node[1];
      Value operand = expression(written);
      if (!(operand.kinds - function.operand).empty()) {
        refuse("{} on {} is an error in {}", quote(function.name), kindsText(operand.kinds), source_.title);
      }
      return unary(function.op, std::move(operand), written);
    }
  }
  refuseConstruct(node);
}

} // namespace polyexpr::translate
