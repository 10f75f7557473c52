#include "translate/walk.h"

#include "base/limits/stack.h"
#include "translate/intrinsics.h"

#include <unordered_set>

namespace polyexpr::translate {
namespace {

class Rewriter {
public:
  Rewriter(Program& program, const std::function<Term*(Term&, const Where&)>& change)
      : program_(program), change_(change) {}

  void walk(Term*& term, const Where& where) {
    requireStack(term->span);
    for (Term*& part : term->parts) {
      walk(part, {where.function, term, where.inHelper});
    }
    if (term->is(Tag::Class)) {
      for (Function* method : std::vector(term->owner->methods)) {
        walk(method->body, {method, nullptr, where.inHelper || method->isHelper});
      }
    } else if (Function* inner = term->function;
               inner != nullptr && inner->body != nullptr && entered_.insert(inner).second) {
      walk(inner->body, {inner, nullptr, where.inHelper || inner->isHelper});
    }
    program_.place = term->span;
    if (Term* replacement = change_(*term, where)) {
      replacement->type = replacement->type.empty() ? term->type : replacement->type;
      replacement->flags |= term->flags & Flag::Grouped;
      term = replacement;
      hasChanged = true;
    }
  }

  bool hasChanged = false;

private:
  Program& program_;
  const std::function<Term*(Term&, const Where&)>& change_;
  std::unordered_set<const Function*> entered_;
};

Effect effectOfHelper(const Function* helper, int depth);

Effect deepEffect(const Term& term, int depth) {
  Effect effect = term.is(Tag::Helper) ? effectOfHelper(term.function, depth + 1) : ownEffect(term);
  if (depth > 0 && term.is(Tag::Assign) && !term.variable->isTopLevel) { // of a helper's own variable
    effect = Effect::None;
  }
  for (auto part = term.parts.begin(); part != term.parts.end() && effect != Effect::Acts; ++part) {
    effect = std::max(effect, deepEffect(**part, depth));
  }
  return effect;
}

Effect effectOfHelper(const Function* helper, int depth) {
  constexpr int deepest = 5; // a helper may call itself
  return helper == nullptr || depth > deepest ? Effect::Acts : deepEffect(*helper->body, depth);
}

} // namespace

bool rewrite(Program& program, const std::function<Term*(Term&, const Where&)>& change) {
  Rewriter rewriter(program, change);
  rewriter.walk(program.root, {});
  return rewriter.hasChanged;
}

void visit(Program& program, const std::function<void(Term&, const Where&)>& look) {
  rewrite(program, [&](Term& term, const Where& where) -> Term* {
    look(term, where);
    return nullptr;
  });
}

void visitBelow(Term& top, const std::function<void(Term&)>& look) {
  requireStack(top.span);
  look(top);
  for (Term* part : top.parts) {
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

bool contains(const Term& top, const std::function<bool(const Term&)>& matches) {
  return matches(top) || std::ranges::any_of(top.parts, [&](const Term* part) { return contains(*part, matches); });
}

bool contains(const Term& top, ir::EnumSet<Tag> tags) {
  return contains(top, [&](const Term& term) { return tags.has(term.tag); });
}

std::vector<Function*> functionsOf(Program& program) {
  std::vector<Function*> functions;
  visit(program, [&](Term&, const Where& where) {
    if (where.function != nullptr && where.parent == nullptr) {
      functions.push_back(where.function);
    }
  });
  return functions;
}

std::vector<Variable*> capturesOf(const Function& function) {
  std::unordered_set<const Variable*> known(function.parameters.begin(), function.parameters.end());
  std::vector<Variable*> captures;
  visitBelow(*function.body, [&](const Term& term) {
    if (term.is(Tag::Function)) {
      known.insert(term.function->parameters.begin(), term.function->parameters.end());
    } else if (term.is(Tag::Class)) {
      for (const Function* method : term.owner->methods) {
        known.insert(method->parameters.begin(), method->parameters.end());
      }
    } else if (term.variable != nullptr && known.insert(term.variable).second && !term.isStatement()) {
      captures.push_back(term.variable);
    }
  });
  return captures;
}

void survey(Program& program, const std::function<void(Term&, const Where&)>& look) {
  const auto reset = [](Variable& variable, Function* owner, Term* declaration, bool isTopLevel) {
    variable.owner = owner;
    variable.declaration = declaration;
    variable.isTopLevel = isTopLevel;
    variable.isAssigned = variable.isCaptured = false;
    variable.reads = 0;
  };
  for (Variable* free : program.freeVariables) {
    reset(*free, nullptr, nullptr, true);
  }
  std::vector<std::pair<const Term*, const Function*>> uses;
  visit(program, [&](Term& term, const Where& where) {
    if (term.is(Tag::Block)) {
      flatten(term.parts);
    }
    if (where.function != nullptr && where.parent == nullptr) {
      for (Variable* parameter : where.function->parameters) {
        reset(*parameter, where.function, nullptr, false);
      }
    }
    if (term.variable != nullptr && term.isStatement()) {
      reset(*term.variable, where.function, &term, false);
    } else if (term.variable != nullptr) {
      uses.emplace_back(&term, where.function);
    }
    if (look) {
      look(term, where);
    }
  });
  for (const Term* statement : program.root->parts) {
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

void flatten(Terms& statements) {
  const auto groups = [](const Term* one) { return one->is(Tag::Block) && !one->has(Flag::Authored); };
  if (std::ranges::none_of(statements, groups)) {
    return;
  }
  for (Term* statement : std::exchange(statements, {})) {
    if (groups(statement)) {
      flatten(statement->parts);
      statements.insert(statements.end(), statement->parts.begin(), statement->parts.end());
    } else {
      statements.push_back(statement);
    }
  }
}

bool leaves(const Term& statement) {
  switch (statement.tag) {
  case Tag::Break:
  case Tag::Continue:
  case Tag::Return: return true;
  case Tag::Evaluate: return statement.operand().is(Tag::Fail);
  case Tag::Block: return std::ranges::any_of(statement.parts, [](const Term* part) { return leaves(*part); });
  case Tag::If:
    return statement.parts.size() % 2 == 1 && std::ranges::all_of(statement.parts, [](const Term* part) {
             return !part->is(Tag::Block) || leaves(*part);
           });
  default: return false;
  }
}

bool hasJump(const Term& term, ir::EnumSet<Tag> wanted) {
  return wanted.has(term.tag) ||
         (!term.isLoop() && std::ranges::any_of(term.parts, [&](const Term* part) { return hasJump(*part, wanted); }));
}

Effect ownEffect(const Term& term) {
  switch (term.tag) {
  case Tag::Primitive: {
    const Term& last = bare(term.value());
    const bool isSafe = !(ir::shiftOps | ir::OpSet{Op::Divide, Op::Remainder, Op::Power}).has(term.op) ||
                        (last.is(Tag::Number) && last.number.sign() > 0 && last.number.isInteger());
    return isSafe ? Effect::None : Effect::MayFail;
  }
  case Tag::Intrinsic: return traitsOf(term.intrinsic).effect;
  case Tag::Helper: return effectOfHelper(term.function, 1);
  case Tag::List:
  case Tag::Dictionary: return Effect::Reads; // each run makes another
  case Tag::Field: return term.has(Flag::Missing) ? Effect::MayFail : Effect::Reads;
  case Tag::Require:
  case Tag::Fail: return Effect::MayFail;
  case Tag::Operation:
  case Tag::Call:
  case Tag::New:
  case Tag::Send:
  case Tag::SetField:
  case Tag::Assign:
  case Tag::Written:
  case Tag::Print: return Effect::Acts;
  default: return Effect::None;
  }
}

Effect effectOf(const Term& term) { return deepEffect(term, 0); }

const Term& bare(const Term& term) { return term.is(Tag::Assume) ? bare(term.operand()) : term; }

} // namespace polyexpr::translate
