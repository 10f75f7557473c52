#include "translate/target/closures.h"

#include "base/text/unicode.h"
#include "translate/passes.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

bool isHeldByItself(const Variable& variable) {
  return variable.declaration != nullptr && variable.declaration->is(Tag::Declare) &&
         holdsItself(*variable.declaration);
}

/// Whether a copy that a closure takes may differ from the variable.
bool mayOutdateCopy(const Variable& variable) {
  return variable.isCaptured && (variable.isAssigned || isHeldByItself(variable));
}

/// Gives the parameter or loop variable a stand-in, and declares the variable itself at the start of the body.
void declareInside(Program& program, Variable*& bound, Node& body) {
  Variable* given = program.variable(bound->name);
  given->isReceiver = std::exchange(bound->isReceiver, false);
  given->outside = std::exchange(bound->outside, nullptr);
  body.parts.insert(body.parts.begin(), program.declare(bound, program.read(given)));
  bound = given;
}

void declareInside(Program& program, const std::function<bool(Variable&)>& needsIt) {
  visit(program, [&](Node& node, const Where& where) {
    if (where.function != nullptr && where.parent == nullptr) {
      for (Variable*& parameter : where.function->parameters) {
        if (needsIt(*parameter)) {
          declareInside(program, parameter, node);
        }
      }
    } else if ((node.is(Tag::ForEach) || node.is(Tag::Try)) && needsIt(*node.variable)) {
      declareInside(program, node.variable, node.body());
    }
  });
}

/// The captured variables of which the target would keep one for several runs of their declaration.
std::set<Variable*> sharedByTurns(Program& program) {
  const bool losesBlocks = program.target.native && program.target.idioms.upstream.losesBlockVariables;
  std::set<Variable*> found;
  const std::function<void(const Node&)> gather = [&](const Node& node) {
    if (node.isStatement() && node.variable != nullptr && node.variable->isCaptured) {
      found.insert(node.variable);
    }
    std::ranges::for_each(node.parts, [&](const Node* part) { gather(*part); });
  };
  visit(program, [&](const Node& node, const Where& where) {
    if (node.is(Tag::Loop) || node.is(Tag::ForEach) ||
        (losesBlocks && node.is(Tag::Block) && where.parent != nullptr)) {
      gather(node);
    }
  });
  return found;
}

/// A closure that holds such a variable is made by a function, whose parameter is a new variable for each call.
void makeByFunctions(Program& program) {
  std::set<Variable*> shared = sharedByTurns(program);
  std::erase_if(shared, [](const Variable* one) { return !mayOutdateCopy(*one); });
  box(program, shared);
  shared = sharedByTurns(program);
  rewrite(program, [&](Node& node, const Where& where) -> Node* {
    std::vector<Variable*> held = node.is(Tag::Function) ? capturesOf(*node.function) : std::vector<Variable*>{};
    std::erase_if(held, [&](Variable* one) { return !shared.contains(one) || one->owner != where.function; });
    if (held.empty()) {
      return nullptr;
    }
    Function* maker = program.function("");
    Nodes before;
    Nodes call{program.read(program.hold(program.closure(maker), before, "makeClosure"))};
    for (Variable* variable : held) {
      replaceVariable(node, variable, maker->parameters.emplace_back(program.variable(variable->name)));
      call.push_back(program.read(variable));
    }
    maker->body = program.block({program.give(program.closure(node.function))});
    return program.sequence(before, program.make(Tag::Call, std::move(call)));
  });
}

/// Each function in between takes its own copy of what a closure inside it needs.
void relayCaptures(Program& program) {
  survey(program);
  std::map<const Function*, Nodes> relays;
  visit(program, [&](Node& node, const Where& where) {
    if (where.parent == nullptr) { // a body, which is seen before its own function
      node.parts.insert(node.parts.begin(), relays[where.function].begin(), relays[where.function].end());
    }
    if (!node.is(Tag::Function) || where.function == nullptr) {
      return;
    }
    for (Variable* far : capturesOf(*node.function)) {
      if (far->owner != where.function && !far->isTopLevel && !far->isFree) {
        Variable* near = program.variable(far->name);
        near->owner = where.function;
        replaceVariable(node, far, near);
        relays[where.function].push_back(program.declare(near, program.read(far)));
      }
    }
  });
}

} // namespace

bool holdsItself(Node& declaration) {
  bool holds = false;
  visitBelow(declaration,
             [&](const Node& node) { holds = holds || (node.is(Tag::Read) && node.variable == declaration.variable); });
  return holds;
}

void replaceVariable(Node& top, const Variable* old, Variable* replacement) {
  visitBelow(top, [&](Node& node) { node.variable = node.variable == old ? replacement : node.variable; });
}

void box(Program& program, const std::set<Variable*>& variables) {
  declareInside(program, [&](Variable& one) { return variables.contains(&one); });
  survey(program);
  std::set<const Variable*> filledLater;
  for (const Variable* variable : variables) {
    if (variable->isFree) {
      refuse(program.root->span, "a closure in {} cannot assign the free variable {}", program.target.title,
             quote(variable->name));
    }
    filledLater.insert(isHeldByItself(*variable) ? variable : nullptr);
  }
  rewrite(program, [&](Node& node, const Where& where) -> Node* {
    if (!variables.contains(node.variable)) {
      return nullptr;
    }
    const auto content = [&] {
      return program.intrinsic(Intrinsic::ElementAt, {program.read(node.variable), program.number(0)});
    };
    const auto store = [&] {
      return program.intrinsic(Intrinsic::SetElement, {program.read(node.variable), program.number(0), node.parts[0]});
    };
    if (node.is(Tag::Read)) {
      return program.ofKinds(Tag::Assume, content(), node.type.empty() ? ir::anyKind : node.type.kinds);
    }
    if (node.is(Tag::Assign)) {
      return where.parent->is(Tag::Evaluate)
                 ? store()
                 : program.sequence({program.evaluate(store())},
                                    program.ofKinds(Tag::Assume, content(), node.type.kinds));
    }
    const bool startsEmpty = node.parts.empty() || filledLater.contains(node.variable);
    Nodes all{program.declare(node.variable, program.list({startsEmpty ? program.null() : node.parts[0]}))};
    if (startsEmpty && !node.parts.empty()) {
      all.push_back(program.evaluate(store()));
    }
    return program.block(std::move(all));
  });
  survey(program);
}

void adaptClosures(Program& program) {
  const Capture capture = program.target.idioms.capture;
  const lower::SyntaxRules& syntax = program.target.syntax;
  survey(program);
  declareInside(program, [&](const Variable& one) {
    return one.isReceiver
               ? !syntax.receiver.empty() && (one.isAssigned || (one.isCaptured && !syntax.scopes.receiverIsCaptured))
               : one.isAssigned && capture == Capture::Constant;
  });
  survey(program);
  if (capture == Capture::PerCall) {
    makeByFunctions(program);
  } else if (capture == Capture::Constant) {
    liftFunctions(program);
  } else if (capture == Capture::Copy) {
    std::set<Variable*> outdated;
    visit(program, [&](const Node& node, const Where&) {
      if (node.variable != nullptr && !node.variable->isTopLevel && !outdated.contains(node.variable) &&
          (node.is(Tag::Assign) || node.is(Tag::Declare)) && mayOutdateCopy(*node.variable)) {
        outdated.insert(node.variable);
      }
    });
    box(program, outdated);
    if (program.target.native && program.target.idioms.upstream.losesFarCaptures) {
      relayCaptures(program);
    }
  }
}

} // namespace polyexpr::translate
