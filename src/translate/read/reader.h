#pragma once

// Turns the resolved IR into a Program. It applies the source's rules for names, which need no types: which variables
// closures share, which they copy, and which come from outside. Operators stay Operations.
// A dialect with constructs of its own derives from it.

#include "syntax/lower/resolver.h"
#include "translate/read/comments.h"
#include "translate/read/free_variables.h"

namespace polyexpr::translate {

/// A source, checked and resolved.
struct Original {
  const ir::Tree& tree;
  std::span<ir::Node* const> written; // the top level as it was before a static check
  const lower::Resolution& resolution;
  const NameKinds& freeKinds; // of every name, in case it is free
  const NameKinds& declared;  // those that the user gave
};

class Reader {
public:
  Reader(Program& program, const Original& original);
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;
  virtual ~Reader() = default;

  virtual void readProgram();

protected:
  using Node = ir::Node;

  /// These two see each node first. They give null to leave it to the shared reading.
  virtual Term* ownExpression(const Node& /*node*/) { return nullptr; }
  virtual Term* ownStatement(const Node& /*node*/) { return nullptr; }
  /// The list that a loop goes over, or an intrinsic that gives a range.
  virtual Term* sequenceOf(const Node& node);
  /// What a closure takes of a variable that it copies; null if sharing it is as good.
  virtual Term* copyFor(int variable, Term* value);

  // expressions.cpp
  Term* expression(const Node& node);
  Terms expressions(std::span<Node* const> nodes);
  Term* condition(const Node& node);
  Term* operation(Op op, Terms operands, std::string_view name = {});
  Term* libraryCall(const library::Function& row, Terms arguments);
  /// The row that a name or a module's member stands for; null if it is the program's own.
  const library::Function* rowOf(const Node& node) const;
  /// A hook's key, if the name is that of a hook.
  virtual std::string memberKey(std::string_view name);
  Term* print(std::span<Node* const> values, std::string_view separator, std::string_view suffix);
  /// The value of an integer literal, which may be negated.
  std::optional<number::Number> integerIn(const Node& node) const;
  bool mentions(std::string_view word) const {
    return original_.tree.source->text().find(word) != std::string_view::npos;
  }
  /// Declares the class of that name, from the source's helpers, before the program.
  Class* helperClass(std::string_view name);
  /// A term that may be written twice; appends what that needs.
  Term* plain(Term* value, Terms& statements, std::string_view name);

  // statements.cpp
  void statements(std::span<Node* const> nodes, Terms& into);
  Term* statement(const Node& node);
  Term* body(const Node& node);
  /// Appends the declarations of the copies that it takes.
  Function* function(const Node& node, Terms& before);
  Function* method(const Node& node, Class& owner, std::string_view key);

  // variables.cpp
  Variable* variable(int number);
  Variable* variableOf(const Node& use);
  Class* classOf(const Node& node) const;
  const lower::Variable& resolved(int number) const {
    return original_.resolution.variables[static_cast<std::size_t>(number)];
  }

  Program& program_;
  const Original& original_;
  const Language& source_;
  Comments comments_;
  std::map<int, Class*> classes_;   // by the variable that names one
  const Node* discarded_ = nullptr; // the expression whose value is not used
  int uncertain_ = 0;               // the branches, loops and functions round the node being read

private:
  /// The function being read.
  struct Frame {
    std::vector<Variable*> captures;
    Terms hoisted; // declarations that go to its start
    int loops = 0;
    Function* function = nullptr;
  };

  // expressions.cpp
  Term* sharedExpression(const Node& node);
  Term* chain(const Node& top);
  Term* lazily(const Node& node);
  Term* logic(Op op, Term* left, const Node& right);
  Term* assignment(const Node& node, bool isUsed);
  Term* call(const Node& node);
  Term* closure(const Node& node);

  // statements.cpp
  Term* sharedStatement(const Node& node);
  Term* printUnlessNull(Term* value);
  Term* expressionStatement(const Node& node);
  Term* loop(const Node& node);
  Term* exit(const Node& node);
  Term* classDeclaration(const Node& node);
  void giveDefaults();

  // variables.cpp
  void findOutsiders(Terms& declarations);
  bool isFree(int number, std::span<const std::pair<const Node*, const Node*>> uses,
              const std::set<const Node*>& uncertain) const;
  void findEarlyUses(Terms& declarations);
  Term* name(const Node& node);
  /// Fails if the variable's declaration has not run yet.
  Term* onceDeclared(const Node& use, Term* value);
  Term* declaration(const Node& node);
  /// Says that the declaration of the variable has run, if anything asks.
  Term* announced(int number, Term* declaration);
  /// Moves the declaration of a variable to `declarations`, so that all runs of it share the variable.
  void hoist(int number, Terms& declarations);

  Terms helperClasses_;
  std::vector<Variable*> variables_;
  std::vector<Frame> frames_{1};
  std::set<int> declared_;                 // so that another declaration only assigns
  std::set<const Node*> declaringStores_;  // assignments that make a global
  std::set<const Node*> earlyUses_;        // that surely run before their variable's declaration
  std::map<int, Variable*> declaredFlags_; // of the variables that a function may use too early
  std::set<std::string, std::less<>> storedMembers_, storedStatics_;
};

} // namespace polyexpr::translate
