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

/// A class is an object with methods, and its `create` makes an object that has it for a prototype.
void buildFromPrototypes(Program& program) {
  const std::string initializerKey = hookKey(Op::Initialize);
  std::set<const Class*> made;
  visit(program, [&](const Term& term, const Where&) { made.insert(term.is(Tag::New) ? term.owner : nullptr); });
  visit(program, [&](const Term& term, const Where&) {
    if (!term.is(Tag::Class) || !made.contains(term.owner)) {
      return;
    }
    Function* create = program.function("#create");
    create->isStatic = true;
    create->owner = term.owner;
    Term* blank = program.make(Tag::Written, {program.read(term.owner->variable)}, program.target.idioms.allocate);
    Terms statements;
    if (const Function* initializer = term.owner->method(initializerKey)) {
      Variable* self = program.hold(blank, statements, "self");
      Terms operands{program.read(self)};
      for (const Variable* parameter : std::span(initializer->parameters).subspan(1)) {
        operands.push_back(program.read(create->parameters.emplace_back(program.variable(parameter->name))));
      }
      statements.push_back(program.evaluate(program.make(Tag::Send, std::move(operands), initializerKey)));
      blank = program.read(self);
    }
    statements.push_back(program.give(blank));
    create->body = program.block(std::move(statements));
    term.owner->methods.insert(term.owner->methods.begin(), create);
  });
}

/// Upstream has room for only so many variables in a function. At the top level, the others can be globals.
void limitVariables(Program& program) {
  const std::size_t most = program.target.idioms.upstream.mostVariables;
  std::map<const Function*, std::size_t> counts;
  rewrite(program, [&](Term& term, const Where& where) -> Term* {
    if (!term.isStatement() || term.variable == nullptr || ++counts[where.function] <= most) {
      return nullptr;
    }
    if (where.function != nullptr || !program.target.semantics.unsetGlobalIsNull) {
      refuse(term.span, "upstream {} has no room for so many variables", program.target.title);
    }
    term.flags |= term.is(Tag::Declare) ? Flag::Global : term.flags;
    return nullptr;
  });
}

} // namespace

void chooseOperators(Program& program) {
  std::set<std::string> named;
  visit(program, [&](const Term& term, const Where&) {
    for (const Function* method : term.is(Tag::Class) ? term.owner->methods : std::vector<Function*>{}) {
      if (isOperator(program.target, *method)) {
        program.operatorKeys.insert(method->name);
      } else {
        named.insert(method->name);
      }
    }
    if (term.is(Tag::Field) || term.is(Tag::SetField) ||
        (term.is(Tag::Send) && term.owner != nullptr && program.target.idioms.hasPrototypes)) {
      named.insert(term.name);
    } else if (term.isPrimitive(ir::equalityOps) && term[0].type.has(Kind::Object)) { // that must stay identity
      named.insert(hookKey(term.op));
    }
  });
  std::erase_if(program.operatorKeys, [&](const std::string& key) { return named.contains(key); });
}

void adaptClasses(Program& program) {
  if (program.target.idioms.hasPrototypes) {
    buildFromPrototypes(program);
  }
  if (program.target.native) {
    limitVariables(program);
  }
}

} // namespace polyexpr::translate
