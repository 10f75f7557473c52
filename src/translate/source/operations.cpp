#include "translate/source/operations.h"

#include "base/text/unicode.h"
#include "translate/inference.h"
#include "translate/print/names.h"

namespace polyexpr::translate {

Function* startLowering(Program& program, const Node& operation) {
  const bool isOfMember = ir::OpSet{Op::Call, Op::Member, Op::SetMember}.has(operation.op) && !operation.name.empty();
  const library::Function* row = operation.row;
  const std::string subject = row == nullptr         ? (isOfMember ? program.wordFor(operation.name) : "")
                              : !row->helper.empty() ? std::string(row->helper.substr(0, row->helper.find('_')))
                              : row->op != Op::None  ? std::string(ir::opName(row->op))
                                                     : helperName(row->intrinsic);
  const std::string_view verb = operation.op == Op::Member      ? "get"
                                : operation.op == Op::SetMember ? "set"
                                : subject.empty()               ? ir::opName(row != nullptr ? Op::Call : operation.op)
                                                                : "";
  program.place = operation.span;
  Function* helper = program.function(camelCase(fmt::format("{} {}", verb, subject)));
  helper->isHelper = true;
  for (std::size_t position = 0; position < operation.parts.size(); ++position) {
    helper->parameters.push_back(program.variable(
        operation.parts.size() == 1 ? "value" : std::string(1, static_cast<char>('a' + position % 26))));
  }
  return helper;
}

Node* lowerOperation(Program& program, const Node& operation) {
  program.place = operation.span;
  return program.block({program.give(OperationLowering(program, operation).value())});
}

OperationLowering::OperationLowering(Program& program, const Node& operation)
    : program_(program), node_(operation), source_(program.source), rules_(source_.semantics.operands) {
  for (Variable* parameter : operation.function->parameters) {
    operands_.push_back({parameter, parameter->type, operation.parts[operands_.size()]});
  }
  arguments_.assign(operands_.begin() + (operands_.empty() ? 0 : 1), operands_.end());
}

Node* OperationLowering::value() {
  const auto isRange = [&](Type::Origin origin) { return program_.site(origin).isRange; };
  if (node_.op != Op::Iterate && !operands_.empty() && std::ranges::any_of(operands_[0].type.origins, isRange)) {
    return unsupported(fmt::format("a range is translated as a list, so only a loop may use it"));
  }
  if (node_.row != nullptr) {
    return libraryCall(*node_.row, operands_);
  }
  const auto by = [&](Case (OperationLowering::*choose)(Kind, const AllocationSite*)) {
    return split(operands_[0], [&](Kind kind, const AllocationSite* site) { return (this->*choose)(kind, site); });
  };
  switch (node_.op) {
  case Op::Member: return by(&OperationLowering::member);
  case Op::SetMember: return by(&OperationLowering::setMember);
  case Op::Call: return by(node_.name.empty() ? &OperationLowering::call : &OperationLowering::callMember);
  case Op::Index: return element(node_.op, "index");
  case Op::SetIndex: return element(node_.op, operands_.size() == 2 ? "addLast" : "setIndex");
  default:
    return operands_.size() == 1 ? unary(node_.op, operands_[0], true)
                                 : binary(node_.op, operands_[0], operands_[1], true);
  }
}

Node* OperationLowering::use(const Operand& operand) {
  Node* read = program_.read(operand.variable);
  if (!operand.isChecked) {
    return read;
  }
  Node* check =
      program_.ofKinds(source_.notation.hasStaticTypes ? Tag::Assume : Tag::Require, read, operand.type.kinds);
  check->name = soughtIn(operand);
  check->flags = node_.op == Op::SetMember ? Flag::Derived : Flags{};
  return check;
}

std::string OperationLowering::soughtIn(const Operand& operand) const {
  const bool isReceiver = operand.variable == operands_[node_.op == Op::In || node_.op == Op::NotIn ? 1 : 0].variable;
  if (!program_.tags.has(Tag::Try) || source_.notation.hasStaticTypes || node_.row != nullptr || !isReceiver) {
    return "";
  }
  const bool isNamed = (node_.op == Op::Call || node_.op == Op::Member) && !node_.name.empty();
  const Op op = isNamed                    ? hookOf(node_.name)
                : node_.op == Op::SetIndex ? Op::Index
                : node_.op == Op::NotIn    ? Op::In
                                           : node_.op;
  const std::vector<eval::Hook>& hooks = source_.semantics.hooks.hooks;
  const auto hook = std::ranges::find(hooks, op, &eval::Hook::op);
  return hook != hooks.end() ? std::string(hook->name) : isNamed ? node_.name : "";
}

Nodes OperationLowering::use(std::span<const Operand> operands) {
  Nodes nodes;
  for (const Operand& operand : operands) {
    nodes.push_back(use(operand));
  }
  return nodes;
}

Node* OperationLowering::intrinsic(Intrinsic which, Nodes arguments) {
  Node* node = program_.intrinsic(which, std::move(arguments));
  node->site = node->is(Tag::Helper) ? helpersUsed_[node->name]++ : node_.function->site;
  return node;
}

Node* OperationLowering::helper(std::string_view name, Nodes arguments) {
  Node* node = program_.helper(name, std::move(arguments));
  node->site = helpersUsed_[node->name]++;
  return node;
}

Node* OperationLowering::unsupported(const std::string& reason) {
  return program_.intrinsic(Intrinsic::Unsupported, {program_.string(reason)});
}

Node* OperationLowering::error() {
  if (source_.notation.hasStaticTypes &&
      !operands_[0].type.is(Kind::Null)) { // so it is no error, but something that we lack
    return unsupported(
        fmt::format("this use of a value of the kind {} is not translated", types::kindsText(operands_[0].type.kinds)));
  }
  const bool isOperator = (ir::binaryOps | ir::unaryOps | Op::None).has(node_.op);
  std::string kinds;
  for (const Operand& operand :
       std::span(operands_).first(std::min<std::size_t>(operands_.size(), isOperator ? 2 : 1))) {
    kinds.append(kinds.empty() ? "" : " and ").append(types::kindsText(operand.type.kinds));
  }
  const std::string_view what = node_.row != nullptr                 ? node_.row->name
                                : !isOperator && !node_.name.empty() ? std::string_view(node_.name)
                                                                     : source_.syntax.operators.spelling(node_.op);
  const std::string subject = node_.op == Op::ToBool ? "a condition that is" : quote(what) + " on";
  return node_.has(Flag::Certain) && operands_.size() < 3 && isOperator && node_.row == nullptr
             ? program_.make(Tag::Fail, {}, fmt::format("!{} {} is an error in {}", subject, kinds, source_.title))
             : program_.failure("wrong type");
}

Node* OperationLowering::split(const Operand& operand, const std::function<Case(Kind, const AllocationSite*)>& choose) {
  std::vector<std::pair<Case, Type>> groups;
  Type failing;
  const auto add = [&](const Type& piece, const AllocationSite* site) {
    Case chosen = choose(piece.kinds.first(), site);
    const auto known = std::ranges::find(groups, chosen.key, [](const auto& group) { return group.first.key; });
    if (chosen.key.empty()) {
      failing.join(piece);
    } else if (known != groups.end()) {
      known->second.join(piece);
    } else {
      groups.emplace_back(std::move(chosen), piece);
    }
  };
  for (const Kind kind : operand.type.kinds&(ir::scalarKinds | Kind::Byte)) {
    add(kind, nullptr);
  }
  for (const Type::Origin origin : operand.type.origins) {
    add({origin.kind, origin.site}, &program_.site(origin));
  }
  std::stable_partition(groups.begin(), groups.end(), [](const auto& group) { return !group.first.method.empty(); });

  Node* result = nullptr;
  Type later = failing;
  std::set<std::string> tested; // a method can tell only one group from the others
  for (auto group = groups.rbegin(); group != groups.rend(); ++group) {
    const auto& [chosen, type] = *group;
    const bool overlaps = later.meets(type.kinds);
    const bool isLast = result == nullptr && (!overlaps || !chosen.method.empty() || chosen.key == "field");
    Node* built = chosen.build({operand.variable, type, operand.written,
                                operand.isChecked || (isLast && !(failing.kinds - type.kinds).empty())});
    if (!isLast) {
      Node* test = program_.ofKinds(Tag::Test, program_.read(operand.variable), type.kinds);
      test->name = overlaps ? chosen.method : "";
      if (overlaps && type.origins.size() == 1 && type.kinds == Kind::Class) {
        test->owner = program_.site(type.origins.front()).owner;
      } else if (overlaps && (chosen.method.empty() || tested.contains(chosen.method))) {
        return unsupported(fmt::format("what this does differs from one {} to another, and no test can tell which",
                                       types::kindsText(type.kinds)));
      }
      built =
          program_.make(Tag::Conditional, {test, built, result != nullptr ? result : program_.failure("wrong type")});
    }
    tested.insert(chosen.method);
    result = built;
    later.join(type);
  }
  if (result == nullptr && !node_.has(Flag::Certain) && !soughtIn(operand).empty()) {
    return use({operand.variable, {}, operand.written, true});
  }
  return result != nullptr ? result : error();
}

} // namespace polyexpr::translate
