#pragma once

// Emojicode's static check. It also elaborates: an operator on a defined type becomes a call of the chosen overload,
// a field becomes a member of 👇, and value semantics become calls of what values.h describes.

#include "dialects/emojicode/type.h"
#include "types/static_check.h"

#include <set>

namespace polyexpr::dialects::emojicode {

class Checker final : public types::StaticCheck {
public:
  std::unique_ptr<StaticCheck> clone() const override { return std::make_unique<Checker>(*this); }
  void declare(std::string_view name, ir::Kind kind) override;
  void elaborate(ir::Tree& tree, std::size_t nestingLimit) override;
  void keep() override;
  void forget() override;

private:
  using Node = ir::Node;
  using Form = Type::Form;

  struct Typed {
    Node* node;
    Type type;
    bool raises = false;
    bool isLiteral = false; // a list or dictionary, whose elements may yet be given a wider type
  };

  struct Variable {
    Type type;
    bool isMutable = false;
    int slot = -1; // in Flow, for one that starts without a value
    Span span = {};
    bool isCaptured = false;
    int lastChange = 0;            // by `changes_`
    std::vector<Node*> loans = {}; // copies of it that are needless, unless a closure can change it meanwhile
  };

  /// What is known at one point about the variables and fields that start without a value.
  struct Flow {
    std::set<int> surelySet, maybeSet;
    bool hasReturned = false;

    void join(const Flow& other);
  };

  /// The function being checked.
  struct Context {
    const Definition* owner = nullptr;
    const Signature* method = nullptr; // also inside its closures
    Type result;
    bool raises = false;
    bool isTopLevel = true;
    bool isClosure = false;
    std::size_t firstVisibleScope = 0;
    std::size_t firstOwnScope = 0;
    std::size_t firstUncopiedScope = 0;                  // a 🎍🥡 closure sees the scopes below as constants
    std::map<std::string, int, std::less<>> unsetFields; // of an initializer; its parent's part is under ""
  };

  template <class... Args>
  [[noreturn]] static void reject(Span span, fmt::format_string<const Args&...> format, const Args&... arguments) {
    fail(ErrorKind::Type, span, format, arguments...);
  }

  // checker.cpp: names, scopes and the nodes that elaboration makes
  Type readType(const Node* written) const;
  const Definition& definitionNamed(const Node& name) const;
  Variable& bind(const Node& declaration, Type type, bool isMutable);
  void finishScope();
  void closeScope();
  bool isSurelySet(int slot) const { return flow_.surelySet.contains(slot) || setEarlier_.contains(slot); }
  /// For converted values that are only read while one call or loop lasts. `since` is `changes_` at its start.
  void lend(std::span<Node* const> values, int since);
  /// Also tells whether it lies outside a closure that copies it.
  std::pair<Variable*, bool> find(std::string_view name);
  const Field* visibleField(std::string_view name) const;
  [[noreturn]] void rejectUnknown(const Node& name) const;
  Node* name(std::string_view text, Span span);
  Node* self(Span span);
  Node* builtin(std::string_view function, Span span, std::initializer_list<Node*> arguments);
  Node* assign(Node* place, Node* value);
  Node* temporary(Node* value); // a Declare

  // check_definitions.cpp
  std::vector<Node*> defineTypes(std::span<Node* const> classes);
  void readMembers(const Node& written, Definition& definition);
  void checkOverrides(const Node& written, const Definition& definition) const;
  Node* checkMembers(const Node& written, const Definition& definition);
  Signature signatureOf(const Node& function) const;
  std::vector<Node*> beginInitializer(const Node& function, const Node& written);
  void requireInitialized(Span span) const;
  void checkBody(Node& function, const Signature& signature, std::vector<Node*> prologue);
  Node* checkStart(Node& function);
  Typed closure(Node& function);

  // check_statements.cpp
  Node* statement(Node& node);
  Node* block(Node& node) { return block(node, nullptr, {}); }
  Node* block(Node& node, const Node* bound, const Typed& value);
  Node* declaration(Node& node);
  Node* assignment(Node& node);
  Node* branches(Node& node);
  Node* guarded(Node*& condition, Node& body, std::vector<Node*>& temporaries);
  Node* loop(Node& node);
  Node* exit(Node& node);
  Node* handler(Node& node);
  Node* result(Node& node);

  // check_expressions.cpp
  /// May give no value, or raise.
  Typed infer(Node& node, const Type* expected = nullptr);
  /// Gives a value, and does not raise.
  Typed value(Node& node, const Type* expected = nullptr);
  static const Typed& settled(const Typed& typed);
  static bool accepts(const Type& wanted, const Typed& given);
  Node* convert(const Typed& given, const Type& wanted);
  Node* valueAs(Node& node, const Type& wanted);
  Typed variable(Node& node);
  /// A variable or field that may be assigned.
  Typed place(Node& node);
  Typed chain(Node& top);
  Typed binary(Node& node, const Typed& left, Node& rightOperand);
  Typed unary(Node& node);
  Typed text(Node& node);
  Typed collection(Node& node, const Type* expected);
  Typed cast(Node& node);
  /// The node gives the class at run time, for a defined type.
  Typed typeOperand(Node& node);

  // check_calls.cpp
  Typed send(Node& node);
  Typed superSend(Node& node);
  Typed builtinMethod(Node& node, const Typed& receiver);
  Typed invoke(Node& node, const Typed& receiver, std::string_view function, std::span<Node* const> arguments);
  /// Chooses among `candidates`, and appends the converted arguments to `converted`.
  const Signature& choose(const Node& call, const std::string& description,
                          const std::vector<const Signature*>& candidates, std::span<Node* const> arguments,
                          std::vector<Node*>& converted);
  /// Upstream takes a receiver that is no object by reference, so it sees what the arguments do to its variable.
  static void byReference(Node& receiver);
  Node* forChange(const Typed& receiver);
  [[noreturn]] static void rejectMethod(const Node& send, const Type& receiver);
  Typed call(Node& node);
  Typed instantiate(Node& node);
  Typed instantiateBuiltin(Node& node, const Type& type);

  ir::Tree* tree_ = nullptr;
  std::vector<std::shared_ptr<Definition>> owned_;
  std::map<std::string, const Definition*, std::less<>> definitions_;
  std::vector<std::map<std::string, Variable, std::less<>>> scopes_{1}; // the first outlives an input
  Context context_;
  Flow flow_;
  int slots_ = 0;
  int changes_ = 0; // counts the places checked so far that change a variable
  std::size_t nestingLimit_ = 0;

  // What the inputs that were kept have left.
  std::set<int> setEarlier_;
  std::size_t keptDefinitions_ = 0;
  std::vector<const Definition*> hidden_; // by the last input's definitions of the same names
};

} // namespace polyexpr::dialects::emojicode
