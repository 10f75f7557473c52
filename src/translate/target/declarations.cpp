#include "translate/passes.h"

#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

/// Calls `look` on all that the statement has, and on the helpers that it calls.
void visitWithHelpers(Node& top, std::set<const Function*>& seen, const std::function<void(Node&, bool)>& look,
                      bool inHelper = false) {
  visitBelow(top, [&](Node& node) {
    look(node, inHelper);
    if (node.is(Tag::Helper) && node.function != nullptr && seen.insert(node.function).second) {
      visitWithHelpers(*node.function->body, seen, look, true);
    }
  });
}

bool usesOnlyTopLevel(const Class& type) {
  return std::ranges::all_of(
      type.methods, [](const Function* one) { return std::ranges::all_of(capturesOf(*one), &Variable::isTopLevel); });
}

/// Moves each class of the top level that stands before its parent to just after it.
void putParentsFirst(Nodes& statements) {
  std::set<const Class*> placed{nullptr};
  std::multimap<const Class*, Node*> waiting; // by parent
  const std::function<void(Node*)> place = [&](Node* statement) {
    if (statement->is(Tag::Class) && !placed.contains(statement->owner->parent)) {
      waiting.emplace(statement->owner->parent, statement);
      return;
    }
    statements.push_back(statement);
    if (statement->is(Tag::Class)) {
      placed.insert(statement->owner);
      while (auto child = waiting.extract(statement->owner)) {
        place(child.mapped());
      }
    }
  };
  std::ranges::for_each(std::exchange(statements, {}), place);
}

/// A class that needs nothing of its surroundings goes before the statement of the top level that has it.
void raiseClasses(Program& program) {
  const Capture capture = program.target.idioms.capture;
  std::set<const Class*> raised{nullptr};
  for (const Node* statement : program.root->parts) {
    raised.insert(statement->is(Tag::Class) ? statement->owner : nullptr);
  }
  for (Node* statement : std::exchange(program.root->parts, {})) {
    Nodes before;
    visitBelow(*statement, [&](Node& node) {
      if (!node.is(Tag::Class) || &node == statement) {
        return;
      }
      if (usesOnlyTopLevel(*node.owner) && raised.contains(node.owner->parent)) {
        raised.insert(node.owner);
        before.push_back(&node);
      } else if (capture == Capture::Copy || capture == Capture::Constant) {
        refuse(node.span, "a method in {} cannot use the variables of a function or block round its class",
               program.target.title);
      }
    });
    for (Node* nested : before) {
      program.root->parts.push_back(program.make(Tag::Class));
      std::swap(program.root->parts.back()->owner, nested->owner);
      nested->tag = Tag::Block;
    }
    program.root->parts.push_back(statement);
  }
  putParentsFirst(program.root->parts);
}

} // namespace

void orderDeclarations(Program& program) {
  survey(program);
  raiseClasses(program);
  if (program.target.syntax.scopes.seesLaterDefinitions()) {
    return; // where only definitions have no order, lifting.cpp sees to the variables
  }
  std::set<const Variable*> declared(program.freeVariables.begin(), program.freeVariables.end());
  std::set<const Function*> seen;
  std::map<const Variable*, Node*> early; // with their announcements
  Nodes announcements;
  for (Node* statement : program.root->parts) {
    declared.insert(statement->is(Tag::Class) ? statement->owner->variable : statement->variable);
    visitWithHelpers(*statement, seen, [&](const Node& node, bool inHelper) { // helpers stand at the very start
      const bool namesClass = node.owner != nullptr && !node.is(Tag::Class);
      Variable* named = namesClass ? node.owner->variable : node.variable;
      if (node.is(Tag::Class)) {
        declared.insert(node.owner->variable);
      }
      const bool isEarly = named != nullptr && (namesClass || named->isTopLevel) && !named->isFree &&
                           (inHelper || !declared.contains(named));
      if (isEarly && !early.contains(named)) {
        announcements.push_back(early[named] = program.declare(named, nullptr));
        announcements.back()->flags = Flag::Early;
      }
    });
  }
  for (Node*& statement : program.root->parts) {
    if (statement->is(Tag::Declare) && early.contains(statement->variable) && !statement->parts.empty() &&
        statement->value().isLiteral()) {
      early.at(statement->variable)->parts = statement->parts;
      statement = program.block({});
    } else if (statement->is(Tag::Class)) {
      statement->owner->isAnnounced = early.contains(statement->owner->variable);
    } else if (statement->is(Tag::Declare) && early.contains(statement->variable)) {
      statement =
          statement->parts.empty() ? program.block({}) : program.assign(statement->variable, statement->parts[0]);
    }
  }
  program.root->parts.insert(afterHeading(program.root->parts), announcements.begin(), announcements.end());
}

} // namespace polyexpr::translate
