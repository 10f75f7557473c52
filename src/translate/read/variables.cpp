#include "translate/read/reader.h"

#include "base/text/unicode.h"

namespace polyexpr::translate {
namespace {

using ir::NodeKind;

/// Whether a null does as well as an operand of this as any value from outside could.
bool takesNull(const ir::Node& parent) {
  if (parent.is(NodeKind::Binary)) {
    return parent.op == Op::Coalesce ||
           (ir::equalityOps.has(parent.op) && (parent[0].is(NodeKind::Null) || parent[1].is(NodeKind::Null)));
  }
  return parent.is(NodeKind::Call) || parent.op == Op::Assign;
}

bool onlyDefines(const ir::Node& statement) {
  return statement.is(NodeKind::Class) ||
         (statement.is(NodeKind::Declare) && statement.child(0) != nullptr && statement[0].is(NodeKind::Function));
}

/// The assignments that a condition may skip.
std::set<const ir::Node*> uncertainStores(const ir::Node& root) {
  std::set<const ir::Node*> uncertain;
  ir::walk(root, [&](const ir::Node& node, const ir::Node* parent) {
    const bool isLazy = parent != nullptr && parent->child(0) != &node &&
                        (parent->op == Op::Conditional || ir::logicalOps.has(parent->op));
    if (!node.children.empty() && (isLazy || uncertain.contains(parent))) {
      uncertain.insert(&node);
    }
  });
  return uncertain;
}

/// The names that run when the node does, without those in its functions.
void addDirectUses(const ir::Node& top, std::vector<const ir::Node*>& uses) {
  for (std::vector<const ir::Node*> pending{&top}; !pending.empty();) {
    const ir::Node* node = pending.back();
    pending.pop_back();
    if (node != nullptr && node->is(NodeKind::Name)) {
      uses.push_back(node);
    } else if (node != nullptr && !node->is(NodeKind::Function)) {
      pending.insert(pending.end(), node->children.begin(), node->children.end());
    }
  }
}

} // namespace

Reader::Reader(Program& program, const Original& original)
    : program_(program), original_(original), source_(program.source), comments_(original.tree, program),
      variables_(original.resolution.variables.size()) {
  ir::walk(*original.tree.root, [&](const ir::Node& node, const ir::Node* parent) {
    if (node.is(NodeKind::Class)) {
      if (parent->is(NodeKind::Entry)) {
        refuse(node.mark, "a class inside a class is not translated");
      }
      classes_[node.scope] = program.newClass(node.text);
      if (!classes_.emplace(node.index, classes_[node.scope]).second) {
        refuse(node.mark, "a class that is declared twice is not translated");
      }
    }
  });
}

Variable* Reader::variable(int number) {
  Variable*& known = variables_[static_cast<std::size_t>(number)];
  if (known == nullptr) {
    known =
        program_.variable(resolved(number).name.substr(0, resolved(number).name.find(' '))); // a check numbers its own
  }
  return known;
}

Variable* Reader::variableOf(const ir::Node& use) {
  return use.capture >= 0 ? frames_.back().captures[static_cast<std::size_t>(use.capture)] : variable(use.index);
}

Class* Reader::classOf(const ir::Node& node) const {
  const auto found = node.is(NodeKind::Name) ? classes_.find(node.index) : classes_.end();
  return found != classes_.end() ? found->second : nullptr;
}

Node* Reader::copyFor(int variable, Node* value) {
  const bool mayDiffer = resolved(variable).assigned || resolved(variable).readsItself;
  return mayDiffer && !classes_.contains(variable) ? value : nullptr;
}

// A global that is surely assigned before it is read is the program's own. Where an unset one is null, so is one that
// does well with that null.
bool Reader::isFree(int number, std::span<const std::pair<const ir::Node*, const ir::Node*>> uses,
                    const std::set<const ir::Node*>& uncertain) const {
  const lower::Variable& global = resolved(number);
  if (!source_.semantics.assignmentMakesGlobal || original_.declared.contains(global.name)) {
    return true;
  }
  const auto [first, parent] = uses.front();
  const bool storesFirst = parent->is(NodeKind::Assign) && &(*parent)[0] == first;
  const bool readsItself = storesFirst && uses.size() > 1 && uses[1].first->span.end <= parent->span.end;
  if (!source_.semantics.unsetGlobalIsNull) {
    return !storesFirst || parent->op != Op::Assign || readsItself || uncertain.contains(parent);
  }
  if (!global.assigned) {
    return original_.tree.isSnippet ||
           std::ranges::any_of(uses, [](const auto& use) { return !takesNull(*use.second); });
  }
  if (storesFirst) {
    return readsItself && !takesNull(*uses[1].second);
  }
  const bool isInFunction = ir::contains(*original_.tree.root, [&, span = first->span](const ir::Node& one) {
    return one.is(NodeKind::Function) && one.span.begin <= span.begin && span.end <= one.span.end;
  });
  return !isInFunction && !takesNull(*parent);
}

void Reader::findOutsiders(Nodes& declarations) {
  std::map<int, std::vector<std::pair<const ir::Node*, const ir::Node*>>> outsiders; // each use, and its parent
  std::set<int> ownGlobals;
  ir::walk(*original_.tree.root, [&](const ir::Node& node, const ir::Node* parent) {
    if (node.is(NodeKind::Name) && resolved(node.index).storage == lower::Storage::Global) {
      outsiders[node.index].emplace_back(&node, parent);
    } else if ((node.is(NodeKind::Declare) || node.is(NodeKind::Class)) && node.index >= 0) {
      ownGlobals.insert(node.index);
    }
  });
  const bool startsNull = source_.semantics.unsetGlobalIsNull;
  const std::set<const ir::Node*> uncertain = source_.semantics.assignmentMakesGlobal && !startsNull
                                                  ? uncertainStores(*original_.tree.root)
                                                  : std::set<const ir::Node*>{};
  std::set<const ir::Node*> topStores;
  for (const ir::Node* statement : original_.tree.root->children) {
    if (statement->is(NodeKind::Evaluate) && (*statement)[0].op == Op::Assign) {
      topStores.insert(&(*statement)[0]);
    }
  }
  for (const auto& [number, uses] : outsiders) {
    const auto kind = original_.freeKinds.find(resolved(number).name);
    if (kind == original_.freeKinds.end() ||
        (ownGlobals.contains(number) && !original_.declared.contains(kind->first))) {
      continue;
    }
    if (isFree(number, uses, uncertain)) {
      variable(number)->isFree = true;
      variable(number)->isAssumed = !original_.declared.contains(kind->first);
      const bool isAsDeclared = !variable(number)->isAssumed && ir::numberKinds.has(kind->second);
      variable(number)->given = isAsDeclared ? kind->second : program_.admit(kind->second);
      program_.freeVariables.push_back(variable(number));
    } else if (const auto [first, parent] = uses.front();
               topStores.contains(parent) && &(*parent)[0] == first &&
               (uses.size() == 1 || uses[1].first->span.begin >= parent->span.end)) {
      declaringStores_.insert(parent);
    } else {
      declarations.push_back(program_.declare(variable(number), startsNull ? program_.null() : nullptr));
    }
    declared_.insert(number);
  }
}

// A use of a global before its declaration has run is an error. A statement is taken to run all that it names.
void Reader::findEarlyUses(Nodes& declarations) {
  const lower::ScopeRules& rules = source_.syntax.scopes;
  if (!rules.topLevelIsGlobal && !rules.topLevelStartsUnset) {
    return;
  }
  std::map<int, const ir::Node*> pending; // the first declarations that have not run
  for (const ir::Node* statement : original_.tree.root->children) {
    if ((statement->is(NodeKind::Declare) || statement->is(NodeKind::Class)) && !declared_.contains(statement->index)) {
      pending.emplace(statement->index, statement);
    }
  }
  std::multimap<int, const ir::Node*> unused; // definitions that nothing has named yet
  for (const ir::Node* statement : original_.tree.root->children) {
    std::vector<const ir::Node*> direct;
    addDirectUses(*statement, direct);
    std::ranges::copy_if(direct, std::inserter(earlyUses_, earlyUses_.end()), [&](const ir::Node* use) {
      return pending.contains(use->index) && original_.freeKinds.contains(use->text);
    });
    std::vector<const ir::Node*> running{statement};
    if (onlyDefines(*statement)) {
      unused.emplace(statement->index, statement);
      running.clear();
    }
    while (!running.empty()) {
      const ir::Node* code = running.back();
      running.pop_back();
      ir::walk(*code, [&](const ir::Node& node, const ir::Node*) {
        if (!node.is(NodeKind::Name)) {
          return;
        }
        for (auto named = unused.find(node.index); named != unused.end(); named = unused.find(node.index)) {
          running.push_back(unused.extract(named).mapped());
        }
        if (pending.contains(node.index) && !earlyUses_.contains(&node) && !declaredFlags_.contains(node.index)) {
          declaredFlags_[node.index] =
              program_.hold(program_.boolean(false), declarations, std::string(node.text) + "Exists");
        }
      });
    }
    if (statement->is(NodeKind::Declare) || statement->is(NodeKind::Class)) {
      pending.erase(statement->index);
    }
  }
}

Node* Reader::onceDeclared(const ir::Node& use, Node* value) {
  const auto flag = declaredFlags_.find(use.index);
  if (!earlyUses_.contains(&use) && (flag == declaredFlags_.end() || frames_.size() == 1)) {
    return value;
  }
  Node* failure = program_.failure(fmt::format("{} is not declared yet", use.text));
  if (earlyUses_.contains(&use)) {
    return failure;
  }
  return program_.sequence(
      {program_.when(program_.negation(program_.read(flag->second)), {program_.evaluate(failure)})}, value);
}

Node* Reader::announced(int number, Node* declaration) {
  const auto flag = declaredFlags_.find(number);
  return flag == declaredFlags_.end()
             ? declaration
             : program_.block({declaration, program_.assign(flag->second, program_.boolean(true))});
}

Node* Reader::name(const ir::Node& node) {
  if (const library::Function* row = classOf(node) != nullptr ? nullptr : rowOf(node)) {
    if (row->isConstant() && row->intrinsic == library::Intrinsic::None && row->helper.empty()) {
      refuse(node.span, "polyexpr has no translation of {} as a value", quote(row->name));
    }
    if (row->isConstant()) {
      return libraryCall(*row, {});
    }
    if (row->isVariadic) {
      refuse(node.span, "{} takes any number of arguments, so it is translated only where it is called",
             quote(row->name));
    }
    Function* wrapper = program_.function(row->name);
    Nodes arguments;
    for (char letter = 'a'; arguments.size() < row->parameters.size(); ++letter) {
      arguments.push_back(program_.read(wrapper->parameters.emplace_back(program_.variable(std::string(1, letter)))));
    }
    Node* called = libraryCall(*row, std::move(arguments));
    called->flags = {};
    wrapper->body = program_.block({program_.give(called)});
    return program_.closure(wrapper);
  }
  if (Class* named = classOf(node)) {
    Node* value = program_.make(Tag::ClassValue);
    value->owner = named;
    return onceDeclared(node, value);
  }
  return onceDeclared(node, program_.read(variableOf(node)));
}

void Reader::hoist(int number, Nodes& declarations) {
  if (declared_.insert(number).second) {
    declarations.push_back(program_.declare(variable(number), nullptr));
  }
}

Node* Reader::declaration(const ir::Node& node) {
  const lower::Variable& written = resolved(node.index);
  const lower::ScopeRules& rules = source_.syntax.scopes;
  if (classes_.contains(node.index)) {
    refuse(node.mark, "a class's name that is declared again is not translated");
  }
  if (rules.oneVariablePerCall && written.storage == lower::Storage::Cell && frames_.back().loops > 0) {
    hoist(node.index, frames_.back().hoisted);
  }
  const bool isAgain = !declared_.insert(node.index).second;
  Variable* declared = variable(node.index);
  const auto store = [&](Node* value, bool exists) {
    return exists ? program_.assign(declared, value) : program_.declare(declared, value);
  };
  if (node.child(0) == nullptr) {
    return announced(node.index, store(program_.null(), isAgain));
  }
  const ir::Node& value = node[0];
  if (value.is(NodeKind::String) && !written.assigned && !isAgain && !source_.syntax.scopes.topLevelIsGlobal &&
      !declaredFlags_.contains(node.index)) {
    constantTexts_[node.index] = value.text;
  }
  if (value.is(NodeKind::Function) && !written.assigned) { // its own name inside it is the same variable
    if (const int own = original_.resolution.functions[static_cast<std::size_t>(value.index)].ownName;
        own >= 0 && !resolved(own).assigned) {
      variables_[static_cast<std::size_t>(own)] = declared;
    }
  }
  std::vector<const ir::Node*> direct;
  addDirectUses(value, direct);
  const bool seesNull = written.readsItself &&
                        !(written.topLevel && (rules.topLevelIsGlobal || rules.topLevelStartsUnset)) &&
                        (source_.syntax.functionFlags.has(ir::Flag::Copies) ||
                         std::ranges::count(direct, node.index, &ir::Node::index) != 0);
  if (seesNull) {
    return program_.block({store(program_.null(), isAgain), store(expression(value), true)});
  }
  return announced(node.index, store(expression(value), isAgain));
}

} // namespace polyexpr::translate
