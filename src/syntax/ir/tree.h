#pragma once

// The operator IR: one tree for every dialect.
//
// Nodes live in the Tree's arena and own nothing, so a tree of any depth is freed at once. A flat chain such as
// `1 + 2 + 3` is deep on its left side: walkers go down that side with `leftSpine`, and recurse everywhere else,
// where the nesting limit bounds them.

#include "base/number/number.h"
#include "base/text/error.h"
#include "base/text/source.h"
#include "syntax/ir/op.h"

#include <functional>
#include <memory>
#include <memory_resource>
#include <span>
#include <vector>

namespace polyexpr::ir {

// X(enumerator, name). The comment lists the children; `?` marks one that may be null.
#define POLYEXPR_NODE_KINDS(X)                                                                                         \
  X(Null, "null")                                                                                                      \
  X(Bool, "bool")       /* `index` is 0 or 1 */                                                                        \
  X(Integer, "integer") /* Tree::numberOf has the value, as for the next two */                                        \
  X(Real, "real")                                                                                                      \
  X(Byte, "byte")                                                                                                      \
  X(String, "string")               /* `text` is the value */                                                          \
  X(Symbol, "symbol")               /* label? */                                                                       \
  X(Interpolation, "interpolation") /* parts... */                                                                     \
  X(Array, "array")                 /* elements... */                                                                  \
  X(Map, "map")                     /* entries... */                                                                   \
  X(Entry, "entry")                 /* key, value */                                                                   \
  X(Function, "function")           /* parameters, body, result type?, error type? */                                  \
  X(Name, "name")                                                                                                      \
  X(Super, "super")             /* only as the object of a Member */                                                   \
  X(Unary, "unary")             /* operand */                                                                          \
  X(Binary, "binary")           /* left, right */                                                                      \
  X(Conditional, "conditional") /* condition, then, else */                                                            \
  X(Assign, "assign")           /* place, value; compound unless `op` is Assign */                                     \
  X(Step, "step")               /* place; ++ or -- */                                                                  \
  X(Call, "call")               /* callee, arguments... */                                                             \
  X(Send, "send")               /* receiver, arguments...; calls the member `text` with all of them */                 \
  X(Builtin, "builtin")         /* arguments...; calls the library function whose id is `text` */                      \
  X(Member, "member")           /* object, receiver?; a member of Super is bound to the receiver */                    \
  X(Index, "index")             /* container, key?; without a key, the place after the last element */                 \
  X(Slice, "slice")             /* container, first?, last? */                                                         \
  X(New, "new")                 /* type, arguments... */                                                               \
  X(Cast, "cast")               /* value, type */                                                                      \
  X(Type, "type")               /* arguments...; a static check puts the kind inside an optional in `index` */         \
  X(List, "list")               /* groups nodes */                                                                     \
  X(Parameter, "parameter")     /* type? */                                                                            \
  X(Block, "block")             /* statements...; a scope */                                                           \
  X(Declare, "declare")         /* value?, type? */                                                                    \
  X(Evaluate, "evaluate")       /* expression, whose value is dropped */                                               \
  X(Result, "result")           /* expression: the last one of a snippet */                                            \
  X(Show, "show")               /* expression: a line break has ended it, so its value is printed */                   \
  X(Print, "print")             /* value */                                                                            \
  X(If, "if")                   /* condition, branch, condition, branch, ..., else? */                                 \
  X(While, "while")             /* condition, body */                                                                  \
  X(DoWhile, "do-while")        /* body, condition */                                                                  \
  X(For, "for")                 /* start?, condition?, step?, body */                                                  \
  X(ForEach, "for-each")        /* sequence, body; declares `text` */                                                  \
  X(Bind, "bind")               /* value; a condition that declares `text` if the value is not null */                 \
  X(Break, "break")                                                                                                    \
  X(Continue, "continue")                                                                                              \
  X(Return, "return") /* value? */                                                                                     \
  X(Raise, "raise")   /* error */                                                                                      \
  X(Try, "try")       /* call?, result name?, block, error name, block; the call is tried, or else the first block */  \
  X(Class, "class")   /* parent?, entries and statements...; declares `text` */

enum class NodeKind : std::uint8_t {
#define POLYEXPR_ENUMERATOR(enumerator, name) enumerator,
  POLYEXPR_NODE_KINDS(POLYEXPR_ENUMERATOR)
#undef POLYEXPR_ENUMERATOR
};

static_assert(static_cast<unsigned>(NodeKind::Class) < EnumSet<NodeKind>::capacity);

std::string_view nodeKindName(NodeKind kind);

using NodeKinds = EnumSet<NodeKind>;

constexpr NodeKinds scalarNodes{NodeKind::Null, NodeKind::Bool, NodeKind::Integer,
                                NodeKind::Real, NodeKind::Byte, NodeKind::String};
/// These are written after their first child.
constexpr NodeKinds suffixNodes{NodeKind::Call,   NodeKind::Send,  NodeKind::Builtin,
                                NodeKind::Member, NodeKind::Index, NodeKind::Slice};
/// These apply to their first child, with no operator that has a level.
constexpr NodeKinds applyingNodes = suffixNodes | NodeKinds{NodeKind::New, NodeKind::Cast};
constexpr NodeKinds operationNodes = applyingNodes | NodeKinds{NodeKind::Unary, NodeKind::Binary, NodeKind::Conditional,
                                                               NodeKind::Assign, NodeKind::Step};
constexpr NodeKinds expressionNodes =
    scalarNodes | operationNodes | NodeKinds{NodeKind::Symbol, NodeKind::Interpolation, NodeKind::Array,
                                             NodeKind::Map,    NodeKind::Entry,         NodeKind::Function,
                                             NodeKind::Name,   NodeKind::Super};

enum class Flag : std::uint8_t {
  Grouped,     // written in brackets
  Postfix,     // Step: gives the old value
  Chained,     // Binary: carries on the chain that is its left child, as the second `<` of `a < b < c` does
  Narrow,      // an operation on integers that have fewer bits than the dialect's widest
  Negative,    // a number written with a minus sign, which a native zero keeps
  Receiver,    // Name, Parameter: this, self, 👇
  Method,      // Function: the first parameter is the receiver
  Initializer, // Function: gives its receiver
  Variadic,    // Function: the last parameter gathers the rest
  Copies,      // Function: takes copies of the outer variables that it uses
  NamesItself, // Function: `text` is a variable inside it
  Mutable,     // Declare; Function: may change its receiver
  Overrides,   // Function
  Static,      // Function: belongs to the type
  Required,    // Function: an initializer that every subclass has
  Public,      // Function
  Protected,   // Function
  Private,     // Function
  Final,       // Function, Class
  ValueType,   // Class
  Enumeration, // Class: its Symbol children are the values
  Protocol,    // Class: its functions have no bodies
  Resumes,     // DoWhile: if the test fails after a `continue`, the body goes on with its next statement
  Stored,      // Parameter: copied to the field of that name
  NoNewline,   // Print
  Piece,       // String: the text between two interpolations
  ReadLast,    // the first argument of a Builtin: a variable that it takes by reference, so after the others
  Assigns,     // set by the resolver: evaluating this may assign a variable of the running function
};

template <>
struct BitsFor<Flag> {
  using Type = std::uint32_t;
};

static_assert(static_cast<unsigned>(Flag::Assigns) < EnumSet<Flag>::capacity);

/// Nodes are most of the memory that a long input takes, so a new field needs a good reason.
struct Node {
  NodeKind kind;
  Op op = Op::None;
  std::uint16_t row = 0; // of the operator table, from 1: the spelling that `op` was written with
  EnumSet<Flag> flags;
  std::int32_t index = -1;   // see the kinds; the resolver puts the number of a variable or function here
  union {                    // set by the resolver
    std::int32_t scope = -1; // of a node that opens one; for a Class, the variable that holds it
    std::int32_t capture;    // of a Name: which capture of the running function it is, or -1
  };
  Span span;  // without brackets around it
  Span outer; // with them
  Span mark;  // the operator or name that a message points at
  std::string_view text;
  std::span<Node*> children;

  Node& operator[](std::size_t position) const { return *children[position]; }
  /// Null if there is no such child.
  Node* child(std::size_t position) const { return position < children.size() ? children[position] : nullptr; }
  bool is(NodeKind wanted) const { return kind == wanted; }
  bool has(Flag flag) const { return flags.has(flag); }
};

class Tree {
public:
  explicit Tree(std::shared_ptr<const Source> text);

  Node* make(NodeKind kind, Span span, std::span<Node* const> children, std::string_view text = {});
  Node* make(NodeKind kind, Span span, std::initializer_list<Node*> children = {}, std::string_view text = {});
  Node* makeNumber(NodeKind kind, Span span, number::Number value);
  std::span<Node*> keep(std::span<Node* const> children);
  /// A copy of `text` that lives as long as the tree.
  std::string_view keep(std::string_view text);

  number::Number numberOf(const Node& literal) const {
    return literal.index >= 0 ? number::Number(number::Decimal{literal.index / scales, literal.index % scales})
                              : numbers_[~static_cast<std::uint32_t>(literal.index)];
  }
  /// The node itself holds most numbers.
  void setNumber(Node& literal, number::Number value);
  std::string_view textOf(const Node& node) const { return source->text(node.span); }

  std::shared_ptr<const Source> source;
  Node* root = nullptr;                          // a Block
  bool isSnippet = false;                        // not a complete program
  bool endsAtLineBreaks = false;                 // some statements do, for lack of a terminator
  std::vector<std::uint32_t> missingTerminators; // where the language would want them
  std::vector<Span> comments;
  std::vector<std::string> remarks;  // for whoever runs it: how a doubtful place has been read
  std::vector<Error> curableRemarks; // some of those again, with their places and cures
  std::size_t nodeCount = 0;         // of all that were made

private:
  static constexpr std::int32_t scales = 8; // a short decimal is an `index` of digits * scales + scale

  std::vector<number::Number> numbers_;
  std::unique_ptr<std::pmr::monotonic_buffer_resource> arena_;
};

/// The Binary nodes down the left side of `top`, innermost first. The chain's first operand is `(*spine[0])[0]`.
template <class NodeType>
std::vector<NodeType*> leftSpine(NodeType& top) {
  std::size_t length = 0;
  for (const Node* node = &top; node->is(NodeKind::Binary); node = node->children[0]) {
    ++length;
  }
  std::vector<NodeType*> spine(length);
  for (NodeType* node = &top; length > 0; node = node->children[0]) {
    spine[--length] = node;
  }
  return spine;
}

/// Calls `visit(node, parent)` on every node, parents first and in source order, without recursion.
void walk(const Node& root, const std::function<void(const Node&, const Node*)>& visit);

/// Whether `matches` holds for `root` or anything below it. It is asked in no particular order.
bool contains(const Node& root, const std::function<bool(const Node&)>& matches);

/// A call that gives null has no value to show.
inline bool hidesNull(const Node& shown) {
  return shown.is(NodeKind::Call) || shown.is(NodeKind::Send) || (shown.is(NodeKind::Builtin) && shown.op == Op::None);
}

} // namespace polyexpr::ir
