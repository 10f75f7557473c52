#include "translate/walk.h"

#include "base/limits/stack.h"
#include "translate/intrinsics.h"

#include <unordered_set>

namespace polyexpr::translate {
namespace {

/// `step` gets the place of each node, parts first.
template <class Step>
class Walker {
public:
  Walker(Program& program, Step step) : program_(program), step_(step), number_(++program.walks) {}

  void walk(Node*& node, const Where& where) {
    if (!node->parts.empty()) {
      requireStack(node->span);
      const Where inside{where.function, node, where.inHelper};
      std::ranges::for_each(node->parts, [&](Node*& part) { walk(part, inside); });
    }
    if (node->is(Tag::Class)) {
      for (Function* method : std::vector(node->owner->methods)) {
        walk(method->body, {method, nullptr, where.inHelper || method->isHelper});
      }
    } else if (Function* inner = node->function;
               inner != nullptr && inner->body != nullptr && std::exchange(inner->lastWalk, number_) != number_) {
      walk(inner->body, {inner, nullptr, where.inHelper || inner->isHelper});
    }
    program_.place = node->span;
    step_(node, where);
  }

private:
  Program& program_;
  Step step_;
  int number_;
};

/// An expression that is refused becomes one that gives no value, so that the walk can go on to the other obstacles.
Node* changeOrRefuse(Program& program, Node& node, const Where& where,
                     const std::function<Node*(Node&, const Where&)>& change) {
  try {
    return change(node, where);
  } catch (Error& error) {
    if (node.isStatement()) {
      throw;
    }
    program.noteObstacle(std::move(error));
    if (node.is(Tag::Fail) && node.parts.empty()) { // some targets cannot even fail
      return nullptr;
    }
    return after(program, node.is(Tag::Sequence) ? Nodes{} : node.parts, program.failure(unreachable));
  }
}

Effect effectOfHelper(const Function* helper, int depth);

Effect deepEffect(const Node& node, int depth) {
  Effect effect = node.is(Tag::Helper) ? effectOfHelper(node.function, depth + 1) : ownEffect(node);
  if (depth > 0 && node.is(Tag::Assign) && !node.variable->isTopLevel) { // of a helper's own variable
    effect = Effect::None;
  }
  for (auto part = node.parts.begin(); part != node.parts.end() && effect != Effect::Acts; ++part) {
    effect = std::max(effect, deepEffect(**part, depth));
  }
  return effect;
}

Effect effectOfHelper(const Function* helper, int depth) {
  constexpr int deepest = 5; // a helper may call itself
  return helper == nullptr || depth > deepest ? Effect::Acts : deepEffect(*helper->body, depth);
}

} // namespace

bool rewrite(Program& program, const std::function<Node*(Node&, const Where&)>& change) {
  bool hasChanged = false;
  Walker(program, [&](Node*& node, const Where& where) {
    if (Node* replacement = changeOrRefuse(program, *node, where, change)) {
      replacement->type = replacement->type.empty() ? node->type : replacement->type;
      replacement->flags |= node->flags & Flag::Grouped;
      node = replacement;
      hasChanged = true;
    }
  }).walk(program.root, {});
  return hasChanged;
}

void visit(Program& program, const std::function<void(Node&, const Where&)>& look) {
  Walker(program, [&](Node* node, const Where& where) { look(*node, where); }).walk(program.root, {});
}

void visitBelow(Node& top, const std::function<void(Node&)>& look) {
  requireStack(top.span);
  look(top);
  for (Node* part : top.parts) {
    visitBelow(*part, look);
  }
  if (top.is(Tag::Function)) {
    visitBelow(*top.function->body, look);
  } else if (top.is(Tag::Class)) {
    for (const Function* method : top.owner->methods) {
      visitBelow(*method->body, look);
    }
  }
}

bool contains(const Node& top, const std::function<bool(const Node&)>& matches) {
  return matches(top) || std::ranges::any_of(top.parts, [&](const Node* part) { return contains(*part, matches); });
}

bool contains(const Node& top, ir::EnumSet<Tag> tags) {
  return contains(top, [&](const Node& node) { return tags.has(node.tag); });
}

std::vector<Function*> functionsOf(Program& program) {
  std::vector<Function*> functions;
  visit(program, [&](Node&, const Where& where) {
    if (where.function != nullptr && where.parent == nullptr) {
      functions.push_back(where.function);
    }
  });
  return functions;
}

std::vector<Variable*> capturesOf(const Function& function) {
  std::unordered_set<const Variable*> known(function.parameters.begin(), function.parameters.end());
  std::vector<Variable*> captures;
  visitBelow(*function.body, [&](const Node& node) {
    if (node.is(Tag::Function)) {
      known.insert(node.function->parameters.begin(), node.function->parameters.end());
    } else if (node.is(Tag::Class)) {
      for (const Function* method : node.owner->methods) {
        known.insert(method->parameters.begin(), method->parameters.end());
      }
    } else if (node.variable != nullptr && known.insert(node.variable).second && !node.isStatement()) {
      captures.push_back(node.variable);
    }
  });
  return captures;
}

void survey(Program& program, const std::function<void(Node&, const Where&)>& look) {
  const auto reset = [](Variable& variable, Function* owner, Node* declaration, bool isTopLevel) {
    variable.owner = owner;
    variable.declaration = declaration;
    variable.isTopLevel = isTopLevel;
    variable.isAssigned = variable.isCaptured = false;
    variable.reads = 0;
  };
  for (Variable* free : program.freeVariables) {
    reset(*free, nullptr, nullptr, true);
  }
  std::vector<std::pair<const Node*, const Function*>> uses;
  visit(program, [&](Node& node, const Where& where) {
    if (node.is(Tag::Block)) {
      flatten(node.parts);
    }
    if (where.function != nullptr && where.parent == nullptr) {
      for (Variable* parameter : where.function->parameters) {
        reset(*parameter, where.function, nullptr, false);
      }
    }
    if (node.variable != nullptr && node.isStatement()) {
      reset(*node.variable, where.function, &node, false);
    } else if (node.variable != nullptr) {
      uses.emplace_back(&node, where.function);
    }
    if (look) {
      look(node, where);
    }
  });
  for (const Node* statement : program.root->parts) {
    if (statement->is(Tag::Declare)) {
      statement->variable->isTopLevel = true;
    }
  }
  for (const auto& [use, function] : uses) {
    Variable& variable = *use->variable;
    variable.isAssigned = variable.isAssigned || use->is(Tag::Assign);
    variable.isCaptured = variable.isCaptured || function != variable.owner;
    variable.reads += use->is(Tag::Read) ? 1 : 0;
  }
}

void flatten(Nodes& statements) {
  const auto groups = [](const Node* one) { return one->is(Tag::Block) && !one->has(Flag::Authored); };
  if (std::ranges::none_of(statements, groups)) {
    return;
  }
  for (Node* statement : std::exchange(statements, {})) {
    if (groups(statement)) {
      flatten(statement->parts);
      statements.insert(statements.end(), statement->parts.begin(), statement->parts.end());
    } else {
      statements.push_back(statement);
    }
  }
}

Nodes::iterator afterHeading(Nodes& statements) {
  return std::ranges::find_if(statements, [](const Node* one) { return !one->has(Flag::Heading); });
}

bool leaves(const Node& statement) {
  switch (statement.tag) {
  case Tag::Break:
  case Tag::Continue:
  case Tag::Return: return true;
  case Tag::Evaluate: return statement.operand().is(Tag::Fail);
  case Tag::Block: return std::ranges::any_of(statement.parts, [](const Node* part) { return leaves(*part); });
  case Tag::Try: return leaves(statement[0]) && leaves(statement[1]);
  case Tag::If:
    return statement.parts.size() % 2 == 1 && std::ranges::all_of(statement.parts, [](const Node* part) {
             return !part->is(Tag::Block) || leaves(*part);
           });
  default: return false;
  }
}

bool hasJump(const Node& node, ir::EnumSet<Tag> wanted) {
  return wanted.has(node.tag) ||
         (!node.isLoop() && std::ranges::any_of(node.parts, [&](const Node* part) { return hasJump(*part, wanted); }));
}

Effect ownEffect(const Node& node) {
  switch (node.tag) {
  case Tag::Primitive: {
    const Node& last = bare(node.value());
    const bool isSafe =
        !(ir::shiftOps | ir::flooringOps | ir::OpSet{Op::Divide, Op::Remainder, Op::Power}).has(node.op) ||
        (last.is(Tag::Number) && last.number.sign() > 0 && last.number.isInteger());
    return isSafe ? Effect::None : Effect::MayFail;
  }
  case Tag::Intrinsic: return traitsOf(node.intrinsic).effect;
  case Tag::Helper: return effectOfHelper(node.function, 1);
  case Tag::List:
  case Tag::Dictionary: return Effect::Reads; // each run makes another
  case Tag::Field: return node.has(Flag::Missing) ? Effect::MayFail : Effect::Reads;
  case Tag::Require:
  case Tag::Fail: return Effect::MayFail;
  case Tag::New: return node.owner->isRecord ? Effect::Reads : Effect::Acts;
  case Tag::Operation:
  case Tag::Call:
  case Tag::Send:
  case Tag::SetField:
  case Tag::Assign:
  case Tag::Written:
  case Tag::Print: return Effect::Acts;
  default: return Effect::None;
  }
}

Effect effectOf(const Node& node) { return deepEffect(node, 0); }

Node* after(Program& program, const Nodes& operands, Node* value) {
  Nodes effects;
  for (Node* operand : operands) {
    if (effectOf(*operand) > Effect::Reads) {
      effects.push_back(program.evaluate(operand));
    }
  }
  return program.sequence(std::move(effects), value);
}

const Node& bare(const Node& node) { return node.is(Tag::Assume) ? bare(node.operand()) : node; }

} // namespace polyexpr::translate
