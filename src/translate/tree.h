#pragma once

// The tree that every pass takes and gives. It belongs to no dialect:
//
// - Operands run from left to right. Each run of a Declare makes a new variable, which closures share.
// - Lists, dictionaries and instances are references. A method's first parameter is its receiver.
// - A Primitive converts nothing, except that an integer beside a real counts as a real.
//
// Only an Operation still has the source's rules. Long chains are cut when they are read, so walkers may recurse.

#include "base/number/number.h"
#include "base/text/error.h"
#include "runtime/library/intrinsic.h"
#include "syntax/ir/op.h"
#include "syntax/types/type.h"

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace polyexpr::library {
struct Function;
struct Template;
} // namespace polyexpr::library

namespace polyexpr::translate {

using ir::Kind;
using ir::KindSet;
using ir::Op;
using library::Intrinsic;
using library::Template;
using types::Type;

struct Class;
struct Function;
struct Outside;
struct Variable;

// The comment lists the parts, and then the fields that count.
enum class Tag : std::uint8_t {
  Null,
  Bool,       // `number` is 0 or 1
  Number,     // `number`, `kinds`; `name` is how the author wrote it
  String,     // `name` is the text
  Read,       // `variable`
  ClassValue, // `owner`
  List,       // elements...; `site`
  Dictionary, // key, value, key, value...; `site`
  Function,   // `function`
  Operation,  // operands...; `op` or `row`, and for a member `name`. `function` is the lowering of what the source does
  Primitive,  // operands...; `op`
  Intrinsic,  // arguments...; `intrinsic`, and `targetTemplate` once that is chosen
  Helper,     // arguments...; calls the helper `name`, of which `function` is this call's own copy
  Call,       // callee, arguments...
  New,        // arguments...; `owner`
  Send,       // receiver, arguments...; calls the method `name`: that of `owner` if there is one
  Field,      // object; `name`
  SetField,   // object, value; `name`
  Assign,     // value; `variable`
  Test,       // value; whether it is of `kinds`, and has the method `name` or descends from `owner`, if those are set
  Require,    // value; fails unless it is of `kinds`. `name` is the member that another would lack
  Assume,     // value, which is known to be of `kinds`
  Conditional, // condition, then, else
  Sequence,    // statements..., value
  Fail,        // thrown value?; `name` says what is wrong
  Written,     // operands...; `name` is a pattern in the target's own words

  Block,    // statements...
  Declare,  // value?; `variable`. Without a value it is assigned before it is read
  Class,    // `owner`
  Evaluate, // expression
  Result,   // expression: the last one of a snippet
  Print,    // pieces of one line...
  If,       // condition, block, condition, block, ..., else?
  Loop,     // condition, body, step: a block that `continue` goes on with
  ForEach,  // list, body; `variable`
  Break,
  Continue,
  Return,  // value?
  Try,     // block, handler; `variable`
  Comment, // `name` is one line; none for an empty line
};

constexpr ir::EnumSet<Tag> literalTags{Tag::Null, Tag::Bool, Tag::Number, Tag::String};
constexpr ir::EnumSet<Tag> statementTags{Tag::Block,    Tag::Declare, Tag::Class, Tag::Evaluate, Tag::Result,
                                         Tag::Print,    Tag::If,      Tag::Loop,  Tag::ForEach,  Tag::Break,
                                         Tag::Continue, Tag::Return,  Tag::Try,   Tag::Comment};

enum class Flag : std::uint8_t {
  Grouped,    // the author put it in brackets
  Authored,   // Block, Bool, Test: it is the author's, so it stays though it could be folded away
  Certain,    // Operation: runs whenever the program does
  Arrow,      // Operation: a call of a member that gets the object as its first argument
  Converts,   // Assume: the target has one number type, and the value is whole or counts as a real
  Lasting,    // Assume: stays while its variable can hold more, whatever inference knows at that place
  Unbound,    // Operation: reads a member without binding a function in it to its holder
  Unchecked,  // it needs no check of its own, since an earlier one or the target itself sees to it
  Implicit,   // Intrinsic: the operator round it does this by itself
  Swapped,    // Test: null stands on the left
  Missing,    // Field: the instance may not have it yet
  Early,      // Declare: stands before the helpers. Require: fails before the next operand runs.
              // Function: the author stores it later
  Global,     // Declare: is written as an assignment
  TestsLast,  // Loop
  Counting,   // Block: a declaration and a Loop, which the target writes as one
  NoNewline,  // Print
  HidesNull,  // Result
  Trailing,   // Comment: stays on the line before
  Heading,    // Comment: the source starts with it, and so does the translation
  Separator,  // String: between two printed values
  Defines,    // a statement that stands with the classes, outside the program
  Appended,   // the same, after the program, as are all that follow it
  Derived,    // the translator has written it, so it may be folded, and no handler is meant to see it fail
  Proven,     // a division has a positive divisor; a range is not empty
  TurnsTwice, // a range has at least two numbers
  Once,       // Loop: ends in its first turn, and is there only to be left early
  Raises,     // Try: catches only what is thrown, and gets that value
};
using Flags = ir::EnumSet<Flag>;

/// The `name` of a Fail that no run comes to.
constexpr std::string_view unreachable = "unreachable";

struct Node {
  Node& operator[](std::size_t position) const { return *parts[position]; }
  bool is(Tag wanted) const { return tag == wanted; }
  bool has(Flag flag) const { return flags.has(flag); }
  bool is(Intrinsic wanted) const { return intrinsic == wanted; }
  bool isAny(std::initializer_list<Intrinsic> wanted) const { return std::ranges::count(wanted, intrinsic) != 0; }
  bool isPrimitive(ir::OpSet ops) const { return tag == Tag::Primitive && ops.has(op); }
  bool isLiteral() const { return literalTags.has(tag); }
  bool isStatement() const { return statementTags.has(tag); }
  bool isCall() const { return tag == Tag::Call || tag == Tag::Send || tag == Tag::New || tag == Tag::Helper; }
  bool isLoop() const { return tag == Tag::Loop || tag == Tag::ForEach; }
  /// May be written twice.
  bool isPlain() const {
    return isLiteral() || tag == Tag::Read || tag == Tag::ClassValue || (tag == Tag::Assume && parts[0]->isPlain());
  }
  /// Whether that part may be skipped, or is a statement.
  bool isLazy(std::size_t position) const {
    return tag == Tag::Sequence || (position > 0 && (tag == Tag::Conditional || isPrimitive(ir::logicalOps)));
  }

  // Views of the parts.
  Node& operand() const { return *parts.front(); }
  Node& value() const { return *parts.back(); }
  Node& condition() const { return *parts[0]; }
  Node& body() const { return *parts[1]; }
  Node& step() const { return *parts[2]; }
  std::span<Node* const> arguments() const { return std::span(parts).subspan(tag == Tag::Call ? 1 : 0); }

  Tag tag;
  Op op = Op::None;
  bool canBeTrue = false, canBeFalse = false; // inferred
  Intrinsic intrinsic = Intrinsic::None;
  KindSet kinds;
  Span span;
  std::vector<Node*> parts; // with the next, near the start: every walk reads them
  Function* function = nullptr;
  Variable* variable = nullptr;
  Flags flags;
  Type type; // inferred
  int site = -1;
  std::string name;
  number::Number number;
  Class* owner = nullptr;
  const library::Function* row = nullptr;
  const Template* targetTemplate = nullptr;
};

using Nodes = std::vector<Node*>;

struct Variable {
  std::string name;
  KindSet given;                       // of a free variable
  Outside* outside = nullptr;          // of a parameter: what it gets if its function is an entry point
  const Variable* standsFor = nullptr; // a parameter that always gets that variable
  bool isFree = false;
  bool isAssumed = false; // free, and nobody has given its type
  bool isReceiver = false;
  bool isNamed = false;   // by the target's own pass
  bool isField = false;   // where fields are plain names
  bool isBuilder = false; // holds a collection only until that is complete
  std::string annotation; // its type, in a target that wants one

  // What `survey` finds.
  Function* owner = nullptr;   // null outside any function
  Node* declaration = nullptr; // null for a parameter or free variable
  bool isTopLevel = false;
  bool isAssigned = false;
  bool isCaptured = false;
  int reads = 0;

  Type type;    // all that it ever holds
  Type current; // at the place that inference has reached in `frame`
  int frame = -1;
};

struct Function {
  std::string name;
  std::vector<Variable*> parameters;
  Node* body = nullptr;
  Class* owner = nullptr; // of a method
  Span span;
  Span origin; // of its node in the source; empty for one that the translator has made
  Nodes comments;

  int lastWalk = 0; // that has entered it
  int site = -1;
  int restSite = -1; // of the list in the last parameter, if that gathers the other arguments
  bool isHelper = false;
  bool isVersion = false;     // one of the copies that `specialize` has made of a function, or their original
  bool isCalledOnce = false;  // a helper that is best inlined, whatever its size
  bool isOptional = false;    // a method that is left out unless something calls it
  bool takesReceiver = false; // in the source, calling it as a member gives it the object
  bool isStatic = false;      // in the target, it is a method of no instance
  bool overrides = false;
  bool makesInstance = false; // an initializer that the reader has turned into a method
  bool isEntry = false;       // it is called from outside the program
  std::string memberKey;      // of an entry point that is no method, but gets the object that holds it
  Outside* gives = nullptr;   // set for a function that comes from outside
  std::string annotation;     // its result's type, in a target that wants one

  // Of a helper.
  std::string key;                          // that it is called by
  Function* caller = nullptr;               // the helper that this copy was made for
  std::map<std::string, Function*> callees; // of an Operation's, which is written anew as more is learnt

  bool isReached = false; // inferred, as is the next
  Type result;
};

struct Class {
  /// Its own or an inherited one; null if there is none.
  Function* method(std::string_view key) const;
  /// The same for a member of the class itself.
  Variable* shared(std::string_view key) const;
  bool descendsFrom(const Class& ancestor) const;

  std::string name;
  std::string sourceName;
  Class* parent = nullptr;
  std::vector<Function*> methods;
  std::map<std::string, Variable*, std::less<>> statics; // members of the class itself
  Variable* variable = nullptr;                          // stands for its name
  int site = -1;                                         // of its instances
  int valueSite = -1;                                    // of the class as a value
  bool isAnonymous = false;                              // the source has only an object
  bool isHelper = false;
  bool isRecord = false;    // making an instance only stores the arguments
  bool isEntry = false;     // instances are made outside the program
  bool isTable = false;     // its instances keep a dictionary `own`, and a `prototype`
  bool isAnnounced = false; // its variable is declared earlier
  Nodes fields;             // in a target that declares them
};

/// A place where lists, dictionaries, instances or functions are made, with all that they ever hold.
struct AllocationSite {
  /// Of the elements that a list from here has at any time.
  std::size_t leastCount() const { return shrinks ? 0 : shortestLiteral.value_or(0); }
  Function* function = nullptr;
  Class* owner = nullptr;
  int successor = -1;   // of a literal that has become an instance: the site of those
  bool isRange = false; // inferred; only a loop may see such a list

  // Inferred.
  Type elements;    // of a list; of a dictionary, those in `underAnyKey`, and in a typed target all
  Type underAnyKey; // of a dictionary: under keys that are no literals
  Type keys;
  Type prototypes;
  std::map<std::string, Type, std::less<>> fields; // of a dictionary: under literal keys
  std::set<std::string, std::less<>> firstKeys;    // those that its literal has
  std::set<std::string, std::less<>> readKeys;
  std::set<std::string, std::less<>> storedKeys; // after it is made
  int mergedInto = -1;
  const Node* literal = nullptr; // of a dictionary
  std::optional<std::size_t> shortestLiteral;
  std::vector<Type> columns; // the kinds at the first positions of a list's literals, unless it `isShuffled`
  bool isShuffled = false;
  bool shrinks = false;
  bool isMade = false;
  bool isChanged = false; // after it is made
  bool isKeyed = false;   // a dictionary that is counted, listed, or used with keys that are no literals
  bool losesKeys = false;
};

/// The values that may arrive at one place from outside the program. A dictionary from there has strings for keys.
struct Outside {
  static constexpr KindSet containers{Kind::Array, Kind::Map, Kind::Function}; // those that have an `inner`

  KindSet kinds;            // of the values that the caller makes itself
  std::vector<int> sites;   // of the program's own objects, which the caller has been given
  Outside* inner = nullptr; // of elements, of a dictionary's values, and of a function's results; may be this one
  int listSite = -1, dictionarySite = -1;
  Function* function = nullptr;
  bool isDeclared = false; // by the user or the source, and so not worked out from its uses
  bool isByte = false;     // in the source, though the tree has only integers by now
  std::string box;         // the target's class that holds such a list or dictionary, if it needs one
};

/// Something that can be called from outside: a function, or a class with its initializer.
struct Entry {
  std::string name;   // as `--type` calls it
  std::string holder; // the variable of the source's top level that it is, or is a member of
  Function* function = nullptr;
  Class* made = nullptr;
  std::string key = {}; // if it is a member
  Span origin = {};
  std::vector<int> makes = {}; // the sites of the objects that it may give
};

/// Of two Dictionary nodes: the same literal ones, in the same order.
bool haveSameKeys(const Node& one, const Node& other);

/// The key of the method that serves an operator. No program can write it.
std::string hookKey(Op op);
/// Op::None for an ordinary method.
Op hookOf(std::string_view key);

/// Says why something cannot be translated.
template <class... Args>
[[noreturn]] void refuse(Span span, fmt::format_string<const Args&...> format, const Args&... arguments) {
  fail(ErrorKind::Untranslatable, span, format, arguments...);
}

} // namespace polyexpr::translate
