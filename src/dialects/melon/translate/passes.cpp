// Melon's rows of the table of passes, and what it needs as a target.

#include "dialects/melon/translate/passes.h"

#include "dialects/melon/melon.h"
#include "translate/walk.h"

namespace polyexpr::dialects::melon {
namespace {

using namespace translate;

/// Moves the statements of an initializer that only `create` calls into that.
void absorbInitializer(Program& program, Function& create, Function& initializer, Node* blank) {
  Variable* self = initializer.parameters.front();
  self->isReceiver = false;
  self->name = "self";
  create.parameters.assign(initializer.parameters.begin() + 1, initializer.parameters.end());
  create.comments = initializer.comments;
  create.body = initializer.body;

  create.body->parts.insert(create.body->parts.begin(), program.declare(self, blank));
  create.body->parts.push_back(program.give(program.read(self)));
  std::erase(initializer.owner->methods, &initializer);
}

/// A class is an object with methods, and its `create` makes an object that has it for a prototype.
void buildFromPrototypes(Program& program) {
  const std::string initializerKey = hookKey(Op::Initialize);
  std::set<const Class*> made;
  std::set<const Class*> parents;
  bool callsInitializers = !program.entries.empty();
  visit(program, [&](const Node& node, const Where&) {
    made.insert(node.is(Tag::New) ? node.owner : nullptr);
    parents.insert(node.is(Tag::Class) ? node.owner->parent : nullptr);
    callsInitializers =
        callsInitializers || (node.is(Tag::Send) && node.owner == nullptr && node.name == initializerKey);
  });
  visit(program, [&](const Node& node, const Where&) {
    if (!node.is(Tag::Class) || !(made.contains(node.owner) || node.owner->isEntry)) {
      return;
    }
    Function* create = program.function("#create");
    create->isStatic = true;
    create->owner = node.owner;
    Node* blank = program.make(Tag::Written, {program.read(node.owner->variable)}, program.target.notation.allocate);
    Function* initializer = node.owner->method(initializerKey);
    node.owner->methods.insert(node.owner->methods.begin(), create);
    if (initializer != nullptr && initializer->owner == node.owner && !parents.contains(node.owner) &&
        !callsInitializers && !contains(*initializer->body, Tag::Return)) {
      return absorbInitializer(program, *create, *initializer, blank);
    }
    Nodes statements;
    if (initializer != nullptr) {
      Variable* self = program.hold(blank, statements, "self");
      Nodes operands{program.read(self)};
      for (const Variable* parameter : std::span(initializer->parameters).subspan(1)) {
        operands.push_back(program.read(create->parameters.emplace_back(program.variable(parameter->name))));
      }
      statements.push_back(program.evaluate(program.make(Tag::Send, std::move(operands), initializerKey)));
      blank = program.read(self);
    }
    statements.push_back(program.give(blank));
    create->body = program.block(std::move(statements));
  });
}

/// Upstream has room for only so many variables in a function. At the top level, the others can be globals.
bool limitVariables(Program& program) {
  constexpr std::size_t most = 200;
  if (!program.target.native) {
    return false;
  }
  std::map<const Function*, std::size_t> counts;
  rewrite(program, [&](Node& node, const Where& where) -> Node* {
    if (!node.isStatement() || node.variable == nullptr || ++counts[where.function] <= most) {
      return nullptr;
    }
    if (where.function != nullptr) {
      refuse(node.span, "upstream {} has no room for so many variables", program.target.title);
    }
    node.flags |= node.is(Tag::Declare) ? Flag::Global : node.flags;
    return nullptr;
  });
  return true;
}

} // namespace

std::vector<Pass> passes() {
  using enum Pass::Types;
  return {
      {"late-hooks", Stage::Objects, requireHooksBeforeUse, Needed, Tag::Dictionary},
      {"changing-keys", Stage::Objects, followChangingKeys, Needed, {Tag::Dictionary, Tag::Function}},
      {"objects", Stage::Objects, changing(settleObjects), Needed, {Tag::Dictionary, Tag::Intrinsic, Tag::Function}},

      {"prototypes", Stage::Finish, changing(buildFromPrototypes), Unneeded, Tag::Class},
      {"room-for-variables", Stage::Finish, limitVariables, Unneeded},
  };
}

} // namespace polyexpr::dialects::melon
