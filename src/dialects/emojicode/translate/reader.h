#pragma once

// Reads for the translator what the static check has made of a program: it has chosen each overload, and said where a
// value is copied.

#include "translate/read/reader.h"

namespace polyexpr::dialects::emojicode {

class EmojicodeReader final : public translate::Reader {
public:
  EmojicodeReader(translate::Program& program, const translate::Original& original);

  void readProgram() override;

private:
  using Class = translate::Class;
  using Node = translate::Node;
  using Variable = translate::Variable;

  struct Definition {
    const ir::Node* written = nullptr;
    const ir::Node* stores = nullptr;  // put its functions into its class
    bool initializesByMethods = false; // of the root of a family: the target's one initializer is not enough
  };

  static bool isBuiltin(const ir::Node& node, std::string_view name) {
    return node.is(ir::NodeKind::Builtin) && node.text.substr(0, node.text.find('/')) == name;
  }

  // read_classes.cpp
  static Class* rootOf(Class* type);
  /// Null unless the node names a class.
  Class* classNamedBy(const ir::Node& node);
  bool isChangingValueType(const ir::Node& written) const;
  void chooseInitializers();
  /// An operator that a class has for several types can stay an operator for only one of them.
  void chooseOperators();
  std::string memberKey(std::string_view key) override;
  std::string initializerKey(Class* type, std::string_view key);
  Node* definition(Class& type);
  Node* store(Variable* receiver, std::string_view field, Node* value);
  void ownMethod(Class& type, const ir::Node& node, std::string_view key);
  /// In case nothing calls the function.
  void declareParameters(const ir::Node& function);
  translate::Outside* valuesOf(const ir::Node& type);
  /// A protocol's method, served by one with other parameters.
  void forward(Class& type, const std::string& key, const std::string& serving);
  void addCopy(Class& type, const ir::Node& written);

  // read_statements.cpp
  Node* ownStatement(const ir::Node& node) override;
  Node* block(const ir::Node& node);
  Node* sequenceOf(const ir::Node& node) override;
  Node* copyFor(int variable, Node* value) override;
  /// The block starts by giving `value` another name, which never changes.
  void dropAlias(Node& block, Variable* value);

  // read_errors.cpp
  void chooseErrors();
  static bool handlesError(const ir::Node& block);
  Node* handling(const ir::Node& block, const ir::Node& call);
  Node* attempt(translate::Nodes statements, Variable* error, Node* handler);
  Node* insist(const ir::Node& call);
  Variable* pending();
  Node* hasRaised();
  /// Nobody looks at what a function gives when it raises, so that has no type.
  Node* leave();
  /// The value of the call, unless it has raised.
  Node* checked(const ir::Node& call, Node* otherwise);
  Node* reraise(const ir::Node& operand);

  // read_expressions.cpp
  Node* ownExpression(const ir::Node& node) override;
  Node* closureApart(const ir::Node& node);
  Node* interpolation(const ir::Node& node);
  Node* instance(const ir::Node& node);
  /// A field's first value, or a parent's method.
  Node* callInClass(const ir::Node& node);
  /// Whether the label is a list's, and no value gets another. Then a test for a list is as good as one for the label.
  bool isOnlyListType(const ir::Node& label) const;
  Node* cast(const ir::Node& node);
  Node* builtin(const ir::Node& node);
  Node* row(const ir::Node& node, const library::Function& function);

  std::map<Class*, Definition> types_;
  std::map<std::string_view, std::vector<int>> sitesByName_; // of the instances of each type, with its heirs'
  std::map<std::string_view, ir::Op> hooks_;                 // by key
  std::map<std::pair<const Class*, std::string_view>, const ir::Node*> firstValues_;
  std::set<const Variable*> constants_;
  bool hasReachedStart_ = false; // the block of 🏁, whose comments stand before that word
  bool asksRanges_ = false;      // for a length or an element, so that a range has to be an instance
  bool allInitializeByMethods_ = false;
  bool isInInitializer_ = false;
  Class* error_ = nullptr;
  bool throws_ = false;        // the target does; otherwise an error waits in a variable, which the caller looks at
  bool areErrorsText_ = false; // each is just its message
  bool handlesErrors_ = false;
  Variable* caught_ = nullptr;
  Variable* pending_ = nullptr;
  Variable* initialized_ = nullptr; // the receiver, in an initializer that has become a method
  const ir::Node* entered_ = nullptr;
  const ir::Node* skipped_ = nullptr; // an assignment that has become a declaration
};

} // namespace polyexpr::dialects::emojicode
