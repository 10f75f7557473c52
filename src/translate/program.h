#pragma once

// A program in translation. It owns its nodes, and has short words for making them.

#include "runtime/eval/machine.h"
#include "translate/entries/interface.h"
#include "translate/idioms.h"
#include "translate/renames.h"
#include "translate/tree.h"

#include <deque>
#include <memory_resource>

namespace polyexpr::translate {

class Program {
public:
  Program(const Language& from, const Language& to) : source(from), target(to) {}
  Program(const Program&) = delete;
  Program& operator=(const Program&) = delete;

  Node* make(Tag tag, Nodes parts = {}, std::string_view name = {});
  Variable* variable(std::string_view name);
  Function* function(std::string_view name);
  Class* newClass(std::string_view name);
  /// Has only an initializer, which takes a value for each field.
  Class* recordClass(std::string_view name, std::span<const std::string> fields);
  /// Has only its receiver for a parameter, and gives `result` if there is one.
  Function& addMethod(Class& owner, std::string_view key, Node* result = nullptr);
  /// The scalars and collections that the source has. Its one number type counts as real.
  KindSet dataKinds() const;
  /// Any such value, to any depth.
  Outside* outside();
  /// Notes that values of these kinds come from outside, and gives the kinds that they may have in the target.
  KindSet admit(KindSet kinds);
  /// Notes that a string may have this text in it.
  void noteText(std::string_view text);
  int newSite();
  AllocationSite& site(int number) { return sites[static_cast<std::size_t>(numberNow(number))]; }
  /// Of the site that stands for this one, while inference merges them.
  int numberNow(int number) const {
    const int merged = sites[static_cast<std::size_t>(number)].mergedInto;
    return merged < 0 ? number : numberNow(merged);
  }
  AllocationSite& site(Type::Origin origin) { return site(origin.site); }

  std::string wordFor(std::string_view key) const;

  Node* null();
  Node* boolean(bool truth);
  Node* number(number::Number value, Kind kind = Kind::Integer);
  Node* string(std::string_view text);
  Node* read(Variable* from);
  Node* list(Nodes elements);
  Node* closure(Function* made);
  Node* primitive(Op op, Nodes operands);
  Node* operation(Op op, Nodes operands, std::string_view name = {});
  /// A Helper, for one that has no traits.
  Node* intrinsic(Intrinsic which, Nodes arguments = {});
  Node* helper(std::string_view name, Nodes arguments) { return make(Tag::Helper, std::move(arguments), name); }
  Node* instance(Class* of, Nodes arguments);
  Node* negation(Node* condition);
  /// An integer plus a number, with that added to any number at its end.
  Node* plus(Node* integer, std::int64_t amount);
  /// A Test, Require or Assume.
  Node* ofKinds(Tag tag, Node* value, KindSet kinds);
  Node* failure(std::string_view message) { return make(Tag::Fail, {}, message); }
  Node* assignment(Variable* to, Node* value);
  /// `value` if there are no statements.
  Node* sequence(Nodes statements, Node* value);

  Node* block(Nodes statements) { return make(Tag::Block, std::move(statements)); }
  Node* declare(Variable* declared, Node* value);
  Node* assign(Variable* to, Node* value) { return evaluate(assignment(to, value)); }
  Node* evaluate(Node* expression) { return make(Tag::Evaluate, {expression}); }
  Node* give(Node* value) { return make(Tag::Return, {value}); }
  Node* when(Node* condition, Nodes then) { return make(Tag::If, {condition, block(std::move(then))}); }
  Node* loop(Node* condition, Nodes body, Nodes step = {});

  /// Appends a declaration of `value` to `statements`, and gives the variable.
  Variable* hold(Node* value, Nodes& statements, std::string_view name = "value");
  /// Counts toward the memory limit, and throws when that is reached. `transient` are those of the types.
  void account(std::size_t bytes, std::size_t transient = 0);

  /// Its own variables and sites are new in the copy.
  Node* copy(const Node& node);
  Function* copy(const Function& original);
  /// For an expression. The copy still points to the original's parts.
  Node* copyWithoutParts(const Node& node);

  /// Refuses the program. On the second try that waits, so that all obstacles are found in one run.
  void noteObstacle(Error obstacle);
  void noteObstacle(Span span, std::string reason) {
    noteObstacle({ErrorKind::Untranslatable, std::move(reason), span});
  }

  const Language& source;
  const Language& target;
  Node* root = nullptr;         // a Block
  ir::EnumSet<Tag> tags;        // of all the nodes that were ever made
  ir::EnumSet<Tag> presentTags; // of those that inference has last seen, or that were made since
  bool isSnippet = false;
  bool isAscii = true;            // every string that can arise, and none has a carriage return
  bool hasPlainText = true;       // and none has a character that quoting escapes
  bool hasOutsideText = false;    // some string is not made from the program's own literals
  bool keepsNumbersAlike = false; // an integer that may meet a real in one place is taken for a real
  bool hasSettledObjects = false; // it is decided which objects are instances, and which dictionaries
  bool hasSettledClasses = false; // no test asks for a class any more
  bool lacksStatements = false;   // that were refused, so no pass can work on it
  bool hasMixedKeys = false;      // some dictionary's are not all strings, nor all numbers
  bool isOnTrial = false;         // so it matters only whether an operation fails, and what kind it gives
  bool isSecondTry = false;       // so exactness comes before looks: see `translate`
  eval::Settings settings;        // for that
  std::size_t foldedBytes = 0;    // of the literals that calls have become
  std::vector<Error> obstacles;
  std::vector<Variable*> freeVariables;
  Request request;
  Renames renames;
  std::vector<Entry> entries;
  std::vector<std::pair<Variable*, Entry>> objects; // of the top level, which a caller may use as it does results
  std::vector<std::string> innerNames;              // of the top level's functions that only entry points call
  std::vector<std::string> boxes;                   // as in Interface
  std::vector<ParameterType> suggestions;           // for the parameters of entry points that have more than one type
  std::map<std::string, Variable*, std::less<>> rootMembers; // what the program has added to the class of all values
  std::vector<Function*> helpers;                  // once they are settled: in the order in which they are written
  std::set<std::string, std::less<>> operatorKeys; // of the methods that the target writes as operators
  std::map<std::string, std::string, std::less<>> memberNames; // in the target, by key
  std::map<std::string, Function*> scalarHelpers;              // by name and kinds
  std::map<std::string, std::string, std::less<>> memberWords; // for the keys that are no words
  std::deque<AllocationSite> sites;
  std::deque<Class> classes;
  Span place;    // that new nodes get
  int walks = 0; // counts them

  /// Makes a copy of the helper with that name; null if there is none.
  std::function<Function*(std::string_view name)> findHelper;
  /// A class that is written among the helpers. There is one of each.
  std::function<Class*(std::string_view name)> findClass;

private:
  class Copier;

  /// Elements of one list meet in any case. Those of one shape get one site, so that a long table has few.
  void shareSites(Node& one, const Node& other) const;

  std::pmr::monotonic_buffer_resource arena_; // every pass walks the nodes, which is much faster if they lie in order
  std::pmr::deque<Node> nodes_{&arena_};
  std::deque<Variable> variables_;
  std::deque<Function> functions_;
  std::deque<Outside> outsides_;
  std::size_t bytes_ = 0;
};

} // namespace polyexpr::translate
