#include "translate/passes.h"

#include "translate/inference.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

/// Whether the target can write a call of such a method as the operator.
bool isOperator(const Language& target, const Function& method) {
  const Op op = hookOf(method.name);
  const ir::OperatorTable& table = target.syntax.operators;
  const eval::HookRules& rules = target.semantics.hooks;
  const bool isBinary = method.parameters.size() == 2 && table.find(op, ir::Form::Binary) != nullptr &&
                        !(ir::logicalOps | Op::In).has(op);
  const bool isPrefix = method.parameters.size() == 1 && table.find(op, ir::Form::Prefix) != nullptr &&
                        !(ir::stepOps | ir::OpSet{Op::Iterate, Op::Next}).has(op) && !(op == Op::Plus && target.native);
  if (rules.hooks.empty()) { // an overload is named by its operator
    return isBinary;
  }
  const bool isMisread = rules.falseFallsBack &&
                         (method.result.has(Kind::Bool) || (target.native && target.idioms.upstream.breaksDeepHooks));
  return (isBinary || isPrefix) && std::ranges::count(rules.hooks, op, &eval::Hook::op) != 0 && !isMisread;
}

} // namespace

void chooseOperators(Program& program) {
  std::set<std::string> named;
  visit(program, [&](const Node& node, const Where&) {
    if (node.is(Tag::Class)) {
      for (const Function* method : node.owner->methods) {
        if (isOperator(program.target, *method)) {
          program.operatorKeys.insert(method->name);
        } else {
          named.insert(method->name);
        }
      }
    }
    if (node.is(Tag::Field) || node.is(Tag::SetField) ||
        (node.is(Tag::Send) && node.owner != nullptr && program.target.idioms.hasPrototypes)) {
      named.insert(node.name);
    } else if (node.isPrimitive(ir::equalityOps) && node[0].type.has(Kind::Object)) { // that must stay identity
      named.insert(hookKey(node.op));
    }
  });
  std::erase_if(program.operatorKeys, [&](const std::string& key) { return named.contains(key); });
}

} // namespace polyexpr::translate
