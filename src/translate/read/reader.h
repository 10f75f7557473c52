#pragma once

// Turns the resolved IR into a Program. It applies the source's rules for names, which need no types: which variables
// closures share, which they copy, and which come from outside. Operators stay Operations.
// A dialect with constructs of its own derives from it.

#include "runtime/library/format.h"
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
  /// These two see each node first. They give null to leave it to the shared reading.
  virtual Node* ownExpression(const ir::Node& /*node*/) { return nullptr; }
  virtual Node* ownStatement(const ir::Node& /*node*/) { return nullptr; }
  /// Whether a Binary node has to go to `ownExpression` also where it is the left side of another.
  virtual bool isOwnLink(const ir::Node& /*link*/) const { return false; }
  /// The list that a loop goes over, or an intrinsic that gives a range.
  virtual Node* sequenceOf(const ir::Node& node);
  /// What a closure takes of a variable that it copies; null if sharing it is as good.
  virtual Node* copyFor(int variable, Node* value);

  // expressions.cpp
  Node* expression(const ir::Node& node);
  Nodes expressions(std::span<ir::Node* const> nodes);
  /// For one that may be skipped.
  Node* lazily(const ir::Node& node);
  Node* condition(const ir::Node& node);
  Node* operation(Op op, Nodes operands, std::string_view name = {});
  Node* libraryCall(const library::Function& row, Nodes arguments);
  /// The row that a name or a module's member stands for; null if it is the program's own.
  const library::Function* rowOf(const ir::Node& node) const;
  /// A hook's key, if the name is that of a hook.
  virtual std::string memberKey(std::string_view name);
  Node* print(std::span<ir::Node* const> values, std::string_view separator, std::string_view suffix);
  /// The value of an integer literal, which may be negated.
  std::optional<number::Number> integerIn(const ir::Node& node) const;
  /// The same for a string, which may be in a variable that never changes.
  std::optional<std::string_view> textIn(const ir::Node& node) const;
  /// Evaluates the arguments, and then the statements that `body` makes from them, which end by giving a value.
  Node* withArguments(std::string_view name, Nodes arguments, const std::function<Nodes(Nodes)>& body);
  /// The text of a printf's pattern that has no `*`. `convert` gives that of each directive.
  Node* formatted(std::string_view pattern, const std::function<Node*(const library::Directive&)>& convert);
  bool mentions(std::string_view word) const {
    return original_.tree.source->text().find(word) != std::string_view::npos;
  }
  /// Declares the class of that name, from the source's helpers, before the program.
  Class* helperClass(std::string_view name);
  /// A node that may be written twice; appends what that needs.
  Node* plain(Node* value, Nodes& statements, std::string_view name);

  // statements.cpp
  void statements(std::span<ir::Node* const> nodes, Nodes& into);
  Node* statement(const ir::Node& node);
  Node* body(const ir::Node& node);
  /// Appends the declarations of the copies that it takes.
  Function* function(const ir::Node& node, Nodes& before);
  Function* method(const ir::Node& node, Class& owner, std::string_view key);

  // variables.cpp
  Variable* variable(int number);
  Variable* variableOf(const ir::Node& use);
  Class* classOf(const ir::Node& node) const;
  const lower::Variable& resolved(int number) const {
    return original_.resolution.variables[static_cast<std::size_t>(number)];
  }

  Program& program_;
  const Original& original_;
  const Language& source_;
  Comments comments_;
  std::map<int, Class*> classes_;       // by the variable that names one
  const ir::Node* discarded_ = nullptr; // the expression whose value is not used
  int uncertain_ = 0;                   // the branches, loops and functions round the node being read

private:
  /// The function being read.
  struct Frame {
    std::vector<Variable*> captures;
    Nodes hoisted; // declarations that go to its start
    int loops = 0;
    Function* function = nullptr;
  };

  // expressions.cpp
  Node* sharedExpression(const ir::Node& node);
  Node* chain(const ir::Node& top);
  Node* logic(Op op, Node* left, const ir::Node& right);
  Node* assignment(const ir::Node& node, bool isUsed);
  Node* call(const ir::Node& node);
  Node* closure(const ir::Node& node);

  // statements.cpp
  Node* sharedStatement(const ir::Node& node);
  Node* printUnlessNull(Node* value);
  Node* expressionStatement(const ir::Node& node);
  Node* loop(const ir::Node& node);
  Node* exit(const ir::Node& node);
  Node* classDeclaration(const ir::Node& node);
  void giveDefaults();

  // variables.cpp
  void findOutsiders(Nodes& declarations);
  bool isFree(int number, std::span<const std::pair<const ir::Node*, const ir::Node*>> uses,
              const std::set<const ir::Node*>& uncertain) const;
  void findEarlyUses(Nodes& declarations);
  Node* name(const ir::Node& node);
  /// Fails if the variable's declaration has not run yet.
  Node* onceDeclared(const ir::Node& use, Node* value);
  Node* declaration(const ir::Node& node);
  /// Says that the declaration of the variable has run, if anything asks.
  Node* announced(int number, Node* declaration);
  /// Moves the declaration of a variable to `declarations`, so that all runs of it share the variable.
  void hoist(int number, Nodes& declarations);

  Nodes helperClasses_;
  std::map<int, std::string_view> constantTexts_; // by variable
  std::vector<Variable*> variables_;
  std::vector<Frame> frames_{1};
  std::set<int> declared_;                    // so that another declaration only assigns
  std::set<const ir::Node*> declaringStores_; // assignments that make a global
  std::set<const ir::Node*> earlyUses_;       // that surely run before their variable's declaration
  std::map<int, Variable*> declaredFlags_;    // of the variables that a function may use too early
  std::set<std::string, std::less<>> storedMembers_, storedStatics_;
};

} // namespace polyexpr::translate
