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
void declareInside(Program& program, Variable*& bound, Term& body) {
  Variable* given = program.variable(bound->name);
  given->isReceiver = std::exchange(bound->isReceiver, false);
  given->outside = std::exchange(bound->outside, nullptr);
  body.parts.insert(body.parts.begin(), program.declare(bound, program.read(given)));
  bound = given;
}

void declareInside(Program& program, const std::function<bool(Variable&)>& needsIt) {
  visit(program, [&](Term& term, const Where& where) {
    if (where.function != nullptr && where.parent == nullptr) {
      for (Variable*& parameter : where.function->parameters) {
        if (needsIt(*parameter)) {
          declareInside(program, parameter, term);
        }
      }
    } else if ((term.is(Tag::ForEach) || term.is(Tag::Try)) && needsIt(*term.variable)) {
      declareInside(program, term.variable, term.body());
    }
  });
}

/// The captured variables of which the target would keep one for several runs of their declaration.
std::set<Variable*> sharedByTurns(Program& program) {
  const bool losesBlocks = program.target.native && program.target.idioms.upstream.losesBlockVariables;
  std::set<Variable*> found;
  const std::function<void(const Term&)> gather = [&](const Term& term) {
    if (term.isStatement() && term.variable != nullptr && term.variable->isCaptured) {
      found.insert(term.variable);
    }
    std::ranges::for_each(term.parts, [&](const Term* part) { gather(*part); });
  };
  visit(program, [&](const Term& term, const Where& where) {
    if (term.is(Tag::Loop) || term.is(Tag::ForEach) ||
        (losesBlocks && term.is(Tag::Block) && where.parent != nullptr)) {
      gather(term);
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
  rewrite(program, [&](Term& term, const Where& where) -> Term* {
    std::vector<Variable*> held = term.is(Tag::Function) ? capturesOf(*term.function) : std::vector<Variable*>{};
    std::erase_if(held, [&](Variable* one) { return !shared.contains(one) || one->owner != where.function; });
    if (held.empty()) {
      return nullptr;
    }
    Function* maker = program.function("");
    Terms before;
    Terms call{program.read(program.hold(program.closure(maker), before, "makeClosure"))};
    for (Variable* variable : held) {
      replaceVariable(term, variable, maker->parameters.emplace_back(program.variable(variable->name)));
      call.push_back(program.read(variable));
    }
    maker->body = program.block({program.give(program.closure(term.function))});
    return program.sequence(before, program.make(Tag::Call, std::move(call)));
  });
}

/// Each function in between takes its own copy of what a closure inside it needs.
void relayCaptures(Program& program) {
  survey(program);
  std::map<const Function*, Terms> relays;
  visit(program, [&](Term& term, const Where& where) {
    if (where.parent == nullptr) { // a body, which is seen before its own function
      term.parts.insert(term.parts.begin(), relays[where.function].begin(), relays[where.function].end());
    }
    if (!term.is(Tag::Function) || where.function == nullptr) {
      return;
    }
    for (Variable* far : capturesOf(*term.function)) {
      if (far->owner != where.function && !far->isTopLevel && !far->isFree) {
        Variable* near = program.variable(far->name);
        near->owner = where.function;
        replaceVariable(term, far, near);
        relays[where.function].push_back(program.declare(near, program.read(far)));
      }
    }
  });
}

} // namespace

bool holdsItself(Term& declaration) {
  bool holds = false;
  visitBelow(declaration,
             [&](const Term& term) { holds = holds || (term.is(Tag::Read) && term.variable == declaration.variable); });
  return holds;
}

void replaceVariable(Term& top, const Variable* old, Variable* replacement) {
  visitBelow(top, [&](Term& term) { term.variable = term.variable == old ? replacement : term.variable; });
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
  rewrite(program, [&](Term& term, const Where& where) -> Term* {
    if (!variables.contains(term.variable)) {
      return nullptr;
    }
    const auto content = [&] {
      return program.intrinsic(Intrinsic::ElementAt, {program.read(term.variable), program.number(0)});
    };
    const auto store = [&] {
      return program.intrinsic(Intrinsic::SetElement, {program.read(term.variable), program.number(0), term.parts[0]});
    };
    if (term.is(Tag::Read)) {
      return program.ofKinds(Tag::Assume, content(), term.type.empty() ? ir::anyKind : term.type.kinds);
    }
    if (term.is(Tag::Assign)) {
      return where.parent->is(Tag::Evaluate)
                 ? store()
                 : program.sequence({program.evaluate(store())},
                                    program.ofKinds(Tag::Assume, content(), term.type.kinds));
    }
    const bool startsEmpty = term.parts.empty() || filledLater.contains(term.variable);
    Terms all{program.declare(term.variable, program.list({startsEmpty ? program.null() : term.parts[0]}))};
    if (startsEmpty && !term.parts.empty()) {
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
    visit(program, [&](const Term& term, const Where&) {
      if (term.variable != nullptr && !term.variable->isTopLevel && !outdated.contains(term.variable) &&
          (term.is(Tag::Assign) || term.is(Tag::Declare)) && mayOutdateCopy(*term.variable)) {
        outdated.insert(term.variable);
      }
    });
    box(program, outdated);
    if (program.target.native && program.target.idioms.upstream.losesFarCaptures) {
      relayCaptures(program);
    }
  }
}

} // namespace polyexpr::translate
