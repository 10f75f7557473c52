#pragma once

// Emojicode's static check. It also elaborates: an operator on a defined type becomes a call of the chosen overload,
// a field becomes a member of 👇, and value semantics become calls of what values.h describes.

#include "dialects/emojicode/builtin_types.h"
#include "dialects/emojicode/generics.h"
#include "syntax/types/static_check.h"

#include <set>

namespace polyexpr::dialects::emojicode {

class Checker final : public types::StaticCheck {
public:
  std::unique_ptr<StaticCheck> clone() const override { return std::make_unique<Checker>(*this); }
  void declare(std::string_view name, const Schema& schema) override;
  void declare(const HostFunction& function) override;
  void elaborate(ir::Tree& tree, std::size_t nestingLimit) override;
  void storeResults() override { storesResults_ = true; }
  void declareResult(std::string_view name) override { scopes_.front()[std::string(name)] = {resultType_}; }
  void keep() override;
  void forget() override;

private:
  using Node = ir::Node;
  using Form = Type::Form;

  struct Typed {
    Node* node;
    Type type;
    const Definition* raises = nullptr; // the class of its errors
    bool isLiteral = false;             // a list or dictionary, whose elements may yet be given a wider type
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
    const Definition* raises = nullptr;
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

  // check_types.cpp: types as they are written, and casts
  /// With `mayInfer`, a generic type may lack its argument.
  Type readType(const Node* written, bool mayInfer = false) const;
  Type readResult(const Node* written) const;
  Type readTypeValue(const Node& written) const;
  /// Null if none is written.
  const Definition* readErrorType(const Node* written) const;
  const Definition& definitionNamed(const Node& name) const;
  /// Gives the class at run time.
  Node* classOf(const Definition& definition, Span span);
  /// The node gives the class at run time, for a defined type.
  Typed typeOperand(Node& node, bool mayInfer);
  Typed cast(Node& node);
  /// Where `wanted` hides the argument of a generic type, the value has to carry that for a later cast.
  Node* labelled(Node* value, const Type& given, const Type& wanted);
  Node* labelOf(const Type& type, Span span);

  // checker.cpp: names, scopes and the nodes that elaboration makes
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
  void requireCapturable(Span span) const;
  Node* self(Span span);
  Node* builtin(std::string_view function, Span span, std::initializer_list<Node*> arguments);
  Node* assign(Node* place, Node* value);
  /// Returns from the function if the value is a raised error.
  Node* reraise(Node* value);
  Node* temporary(Node* value); // a Declare

  // check_definitions.cpp
  std::vector<Node*> defineTypes(std::span<Node* const> classes);
  void readMembers(const Node& written, Definition& definition);
  void checkOverrides(const Node& written, Definition& definition) const;
  static void checkPromises(const Node& written, Signature& own, const Signature& inherited);
  Node* declareClass(const Node& written, const Definition& definition);
  Node* checkMembers(const Node& written, const Definition& definition);
  Signature signatureOf(const Node& function) const;

  // check_functions.cpp
  std::vector<Node*> beginInitializer(const Node& function, const Node& written);
  void requireInitialized(Span span) const;
  void requireReleasable(Span span) const;
  void checkBody(Node& function, const Signature& signature, std::vector<Node*> prologue);
  Node* checkStart(Node& function);
  Typed closure(Node& function);

  // check_protocols.cpp
  void readConformances(const Node& written, Definition& definition) const;
  /// For each method of the type's protocols: the key that it is called by, and that of the method that serves it.
  static std::map<std::string, std::string> matchProtocols(const Node& written, const Definition& definition);
  Node* loopByProtocol(Node& node, const Typed& sequence);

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

  // check_calls.cpp
  Typed send(Node& node);
  Typed superSend(Node& node);
  Typed invoke(Node& node, const Typed& receiver, std::string_view function, std::span<Node* const> arguments);
  [[noreturn]] void rejectMethod(const Node& call, const Type& receiver, std::string_view function) const;
  /// Those of that name that the function being checked may call.
  std::vector<const Signature*> methodsOf(const Node& call, const Type& receiver, std::string_view function) const;
  /// Chooses among `candidates`, and appends the converted arguments to `converted`.
  Signature choose(const Node& call, const std::string& description, const std::vector<const Signature*>& candidates,
                   std::span<Node* const> arguments, std::vector<Node*>& converted, const TypeArguments& known = {});
  Node* libraryCall(const Node& call, const library::Function& row, std::span<Node* const> arguments);
  /// Upstream takes a receiver that is no object by reference, so it sees what the arguments do to its variable.
  static void byReference(Node& receiver);
  Node* forChange(const Typed& receiver);
  /// The list that holds an element which is about to change.
  Node* holderForChange(Node& list);
  Node* placeOf(Node& variable);
  Typed call(Node& node);
  Typed instantiate(Node& node);
  void requireHandling(const Node& node, const Definition& error, std::string_view word) const;

  ir::Tree* tree_ = nullptr;
  std::vector<std::shared_ptr<Definition>> owned_;
  std::map<std::string, const Definition*, std::less<>> definitions_;
  std::vector<std::map<std::string, Variable, std::less<>>> scopes_{1}; // the first outlives an input
  std::map<std::string, Variable, std::less<>> hostFunctions_;          // which methods see too
  Context context_;
  Flow flow_;
  int slots_ = 0;
  int changes_ = 0; // counts the places checked so far that change a variable
  std::size_t nestingLimit_ = 0;
  std::map<std::string, std::int64_t> labels_; // by the text of a type

  bool storesResults_ = false;
  Type resultType_;

  // What the inputs that were kept have left.
  std::set<int> setEarlier_;
  std::size_t keptDefinitions_ = 0;
  std::vector<const Definition*> hidden_; // by the last input's definitions of the same names
};

} // namespace polyexpr::dialects::emojicode
