// Lowers the constructs that only Emojicode has. The static check later rewrites them into shared ones.

#include "base/text/unicode.h"
#include "dialects/emojicode/syntax.h"
#include "dialects/emojicode/words.h"

namespace polyexpr::dialects::emojicode {
namespace {

using ir::Flag;
using ir::Node;
using ir::NodeKind;
using ir::Op;
using parse::Token;
using parse::TokenClass;
using Tree = parse::Syntax;

class Constructs {
public:
  explicit Constructs(lower::Lowering& lowering) : lowering_(lowering), tree_(lowering.tree) {}

  Node* lower(Tree syntax) {
    using Handler = Node* (Constructs::*)(Tree);
    static constexpr std::array<std::pair<std::string_view, Handler>, 30> handlers{{
        {"Store", &Constructs::store},
        {"Message", &Constructs::message},
        {"Update", &Constructs::update},
        {"DeclareTyped", &Constructs::typedDeclaration},
        {"Condition", &Constructs::condition},
        {"Raise", &Constructs::raise},
        {"Try", &Constructs::handler},
        {"Cast", &Constructs::cast},
        {"New", &Constructs::instantiation},
        {"SuperMessage", &Constructs::superMessage},
        {"Collection", &Constructs::collection},
        {"Interpolation", &Constructs::interpolation},
        {"Closure", &Constructs::function},
        {"Start", &Constructs::function},
        {"Method", &Constructs::function},
        {"Initializer", &Constructs::function},
        {"Parameter", &Constructs::parameter},
        {"Class", &Constructs::definition},
        {"Protocol", &Constructs::definition},
        {"Requirement", &Constructs::function},
        {"Enumerator", &Constructs::enumerator},
        {"TypeArguments", &Constructs::typeArguments},
        {"Field", &Constructs::field},
        {"Conformance", &Constructs::conformance},
        {"TypeOperand", &Constructs::typeOperand},
        {"TypeValue", &Constructs::type},
        {"OptionalType", &Constructs::type},
        {"MetaType", &Constructs::type},
        {"NamedType", &Constructs::type},
        {"CallableType", &Constructs::callableType},
    }};
    const auto* found = std::ranges::find_if(handlers, [&](const auto& entry) { return entry.first == syntax.name(); });
    return (this->*found->second)(syntax);
  }

private:
  static std::string nameOf(Tree emoji) { return withoutSelectors(emoji.firstToken().text); }

  Node* make(NodeKind kind, Tree syntax, std::span<Node* const> children, std::string_view text, Span mark) {
    Node* node = tree_.make(kind, syntax.span(), children, tree_.keep(text));
    node->mark = mark;
    return node;
  }

  /// The type after ➡ or 🚧.
  Node* typeIn(Tree syntax, std::string_view rule) {
    const std::optional<Tree> clause = syntax.child(rule);
    return clause ? lowering_.lower((*clause)[0]) : nullptr;
  }

  static ir::EnumSet<Flag> attributesOf(Tree syntax) {
    static constexpr auto attributes = std::to_array<std::pair<std::string_view, Flag>>({
        {"✒", Flag::Overrides},
        {"🐇", Flag::Static},
        {"🖍", Flag::Mutable},
        {"🔑", Flag::Required},
        {"🆕", Flag::Initializer},
        {"🔏", Flag::Final},
        {"🔓", Flag::Public},
        {"🔐", Flag::Protected},
        {"🔒", Flag::Private},
        {"🕊", Flag::ValueType},
        {"🔘", Flag::Enumeration},
        {"🐊", Flag::Protocol},
    });
    ir::EnumSet<Flag> flags;
    for (const auto& [word, flag] : attributes) {
      flags |= syntax.has(word) ? flag : flags;
    }
    return flags;
  }

  Node* store(Tree syntax) {
    Node* value = lowering_.lower(syntax[0]);
    if (!syntax.has("➡")) {
      return tree_.make(NodeKind::Evaluate, syntax.span(), {value});
    }
    if (syntax.size() > 1) { // value ➡️ 🐽 list index❗️
      std::vector<Node*> arguments = lowering_.lowerChildren(syntax, 2);
      if (arguments.empty()) {
        arguments.push_back(lowering_.receiver(NodeKind::Name, syntax[1].span()));
      }
      arguments.insert(arguments.begin() + 1, value);
      return tree_.make(
          NodeKind::Evaluate, syntax.span(),
          {make(NodeKind::Send, syntax, arguments, nameOf(syntax[1]).append(words::storing), syntax[1].span())});
    }
    const Token& name = syntax.lastToken();
    if (syntax.has("🖍") && !syntax.has("🆕")) {
      return assignment(syntax, name, Op::Assign, syntax[0].tokenAfter().span, value);
    }
    Node* declaration = lowering_.named(NodeKind::Declare, syntax, name, std::array{value});
    declaration->flags = syntax.has("🖍") ? Flag::Mutable : declaration->flags;
    return declaration;
  }

  Node* assignment(Tree syntax, const Token& name, Op op, Span mark, Node* value) {
    Node* place = tree_.make(NodeKind::Name, name.span, {}, name.text);
    return tree_.make(NodeKind::Evaluate, syntax.span(),
                      {lowering_.operation(NodeKind::Assign, syntax.span(), op, mark, {place, value})});
  }

  Node* update(Tree syntax) {
    const Token& sign = syntax.last().tokenBefore();
    return assignment(syntax, syntax.firstToken(), operators().find(sign.text, ir::Form::Binary)->op, sign.span,
                      lowering_.lower(syntax.last()));
  }

  Node* typedDeclaration(Tree syntax) {
    Node* value = syntax.size() > 1 ? lowering_.lower(syntax[1]) : nullptr;
    Node* node = lowering_.named(NodeKind::Declare, syntax, *syntax.token(TokenClass::Name),
                                 std::array{value, lowering_.lower(syntax[0])});
    node->flags |= Flag::Mutable;
    return node;
  }

  Node* field(Tree syntax) { return typedDeclaration(syntax); }

  Node* condition(Tree syntax) {
    Node* value = lowering_.lower(syntax[0]);
    return syntax.has("➡") ? lowering_.named(NodeKind::Bind, syntax, syntax.lastToken(), std::array{value}) : value;
  }

  Node* raise(Tree syntax) { return tree_.make(NodeKind::Raise, syntax.span(), {lowering_.lower(syntax[0])}); }

  Node* handler(Tree syntax) {
    const auto variable = [&](const Token& token) {
      return token.is(TokenClass::Name) ? tree_.make(NodeKind::Parameter, token.span, {}, token.text) : nullptr;
    };
    Node* result = variable(syntax[0].tokenBefore());
    if (result == nullptr && syntax[0].firstToken().is(TokenClass::Name)) {
      syntaxError(syntax[0].firstToken().span, "a variable straight after '🆗' names the result; a call must follow it");
    }
    return tree_.make(NodeKind::Try, syntax.span(),
                      {lowering_.lower(syntax[0]), result, lowering_.lower(syntax[1]),
                       variable(syntax[2].tokenBefore()), lowering_.lower(syntax[2])});
  }

  Node* message(Tree syntax) {
    const std::string name = nameOf(syntax[0]);
    const bool hasTypes = syntax.size() > 1 && syntax[1].name() == "TypeArguments";
    Node* types = hasTypes ? lowering_.lower(syntax[1]) : nullptr;
    std::vector<Node*> arguments = lowering_.lowerChildren(syntax, hasTypes ? 2 : 1);
    if (const ir::Operator* entry = operators().find(name, ir::Form::Enclosing);
        entry != nullptr && !hasTypes && arguments.size() == 1 && syntax.lastToken().is("❗")) {
      return lowering_.operation(NodeKind::Unary, syntax.span(), entry->op, syntax[0].span(), {arguments[0]});
    }
    if (arguments.empty()) {
      arguments.push_back(lowering_.receiver(NodeKind::Name, syntax[0].span()));
    }
    if (hasTypes) {
      arguments.push_back(types);
    }
    return make(NodeKind::Send, syntax, arguments, name + std::string(syntax.lastToken().text), syntax[0].span());
  }

  Node* typeArguments(Tree syntax) {
    return tree_.make(NodeKind::List, syntax.span(), lowering_.lowerChildren(syntax));
  }

  Node* superMessage(Tree syntax) {
    const bool initializes = syntax.has(words::initializer);
    std::vector<Node*> arguments = lowering_.lowerChildren(syntax, initializes ? 0 : 1);
    arguments.insert(arguments.begin(), tree_.make(NodeKind::Super, syntax.firstToken().span));
    const std::string name = initializes
                                 ? std::string(words::initializer)
                                 : nameOf(syntax[0]).append(syntax[0].name() == "Emoji" ? syntax.lastToken().text : "");
    return make(NodeKind::Send, syntax, arguments, name, syntax.firstToken().span);
  }

  Node* instantiation(Tree syntax) {
    const bool named = syntax.has("▶");
    std::vector<Node*> children = lowering_.lowerChildren(syntax, named ? 2 : 1);
    children.insert(children.begin(), lowering_.lower(syntax[0]));
    return make(NodeKind::New, syntax, children, std::string(words::initializer) + (named ? nameOf(syntax[1]) : ""),
                syntax.firstToken().span);
  }

  Node* cast(Tree syntax) {
    return make(NodeKind::Cast, syntax, lowering_.lowerChildren(syntax), "", syntax.firstToken().span);
  }

  Node* collection(Tree syntax) {
    const std::vector<Node*> parts = lowering_.lowerChildren(syntax);
    if (!syntax.has("➡")) {
      return tree_.make(NodeKind::Array, syntax.span(), parts);
    }
    std::vector<Node*> entries;
    for (std::size_t key = 0; key < parts.size(); key += 2) {
      if (!syntax[key].tokenAfter().is("➡")) {
        syntaxError(parts[key]->outer, "in a dictionary, '➡️' and a value must follow every key");
      }
      entries.push_back(tree_.make(NodeKind::Entry, {parts[key]->outer.begin, parts[key + 1]->outer.end},
                                   {parts[key], parts[key + 1]}));
    }
    return tree_.make(NodeKind::Map, syntax.span(), entries);
  }

  Node* interpolation(Tree syntax) {
    std::vector<Node*> parts;
    const auto addPiece = [&](const Token& piece) {
      if (const std::string text = lowering_.rules.string(piece, lowering_.deviations); !text.empty()) {
        parts.push_back(lowering_.string(piece.span, text));
        parts.back()->flags |= Flag::Piece;
      }
    };
    addPiece(syntax.firstToken());
    for (std::size_t position = 0; position < syntax.size(); ++position) {
      parts.push_back(lowering_.lower(syntax[position]));
      addPiece(syntax[position].tokenAfter());
    }
    return tree_.make(NodeKind::Interpolation, syntax.span(), parts);
  }

  Node* parameter(Tree syntax) {
    Node* node =
        lowering_.named(NodeKind::Parameter, syntax, *syntax.token(TokenClass::Name), lowering_.lowerChildren(syntax));
    const bool escapes = syntax.tokenBefore().text.starts_with("🎍"); // only for upstream's escape analysis
    node->flags = syntax.tokenBefore(escapes ? 2 : 1).is("🍼") ? Flag::Stored : node->flags;
    return node;
  }

  Node* closureBody(Tree syntax) {
    const std::size_t first = 1 + (syntax.child("Result") ? 1 : 0) + (syntax.child("Failure") ? 1 : 0);
    if (first == 1 && syntax.size() > 1 && syntax[1].firstToken().is(TokenClass::Name)) {
      syntaxError(syntax[1].firstToken().span,
                  "a variable at the start of a closure is a parameter, so a type must follow it");
    }
    return tree_.make(NodeKind::Block, syntax.span(), lowering_.lowerChildren(syntax, first));
  }

  std::string functionName(Tree syntax) {
    const std::optional<Tree> emoji = syntax.child("Emoji");
    if (syntax.name() == "Initializer") {
      return std::string(words::initializer) + (emoji ? nameOf(*emoji) : "");
    }
    if (syntax.name() == "Method" || syntax.name() == "Requirement") {
      return emoji ? nameOf(*emoji).append(emoji->tokenBefore().text) : nameOf(syntax[0]);
    }
    return std::string(syntax.name() == "Start" ? words::start : "");
  }

  Node* function(Tree syntax) {
    const std::optional<Tree> written = syntax.child(syntax.name() == "Closure" ? "Parameters" : "Signature");
    std::vector<Node*> parameters = written ? lowering_.lowerChildren(*written) : std::vector<Node*>{};
    if (const std::optional<Tree> assigned = syntax.child("Parameter")) {
      parameters.insert(parameters.begin(), lowering_.lower(*assigned));
    }
    const bool isClosure = syntax.name() == "Closure";
    Node* body = isClosure                        ? closureBody(syntax)
                 : syntax.name() == "Requirement" ? nullptr
                                                  : lowering_.lower(syntax.last());
    Node* node = make(NodeKind::Function, syntax,
                      std::array{tree_.make(NodeKind::List, syntax.span(), parameters), body, typeIn(syntax, "Result"),
                                 typeIn(syntax, "Failure")},
                      functionName(syntax), syntax.firstToken().span);
    node->flags = attributesOf(syntax);
    node->flags |= isClosure && syntax[0].tokenBefore().text.starts_with("🎍") ? Flag::Copies : node->flags;
    for (const Node* one : parameters) {
      if (one->has(Flag::Stored) && !node->has(Flag::Initializer)) {
        syntaxError(one->span, "'🍼' belongs in an initializer only");
      }
    }
    return node;
  }

  Node* definition(Tree syntax) {
    const bool inherits = syntax.size() > 1 && syntax[1].name() == "Emoji";
    std::vector<Node*> members = lowering_.lowerChildren(syntax, inherits ? 2 : 1);
    members.insert(members.begin(),
                   inherits ? make(NodeKind::Type, syntax[1], {}, nameOf(syntax[1]), syntax[1].span()) : nullptr);
    Node* node = make(NodeKind::Class, syntax, members, nameOf(syntax[0]), syntax[0].span());
    node->flags = attributesOf(syntax) - Flag::Static;
    const bool isEnumeration = node->has(Flag::Enumeration);
    for (const Node* member : node->children.subspan(1)) {
      if (member->is(NodeKind::Symbol) && !isEnumeration) {
        syntaxError(member->span, "only an enumeration has values; an initializer needs a body");
      } else if (isEnumeration && (member->is(NodeKind::Declare) || member->has(Flag::Initializer))) {
        syntaxError(member->span, "an enumeration has neither fields nor initializers");
      } else if (node->has(Flag::ValueType) && member->has(Flag::Initializer) && member->child(3) != nullptr) {
        syntaxError((*member)[3].span, "only the initializer of a class can raise an error");
      }
    }
    return node;
  }

  Node* enumerator(Tree syntax) {
    return make(NodeKind::Symbol, syntax, {}, std::string(words::initializer) + nameOf(syntax[0]), syntax[0].span());
  }

  Node* conformance(Tree syntax) { return tree_.make(NodeKind::Type, syntax.span(), {lowering_.lower(syntax[0])}); }

  Node* typeOperand(Tree syntax) {
    if (syntax.size() == 0) {
      return lowering_.receiver(NodeKind::Name, syntax.span());
    }
    Node* operand = lowering_.lower(syntax[0]);
    return syntax.has("⬛")
               ? lowering_.operation(NodeKind::Unary, syntax.span(), Op::TypeOf, syntax.firstToken().span, {operand})
               : operand;
  }

  Node* type(Tree syntax) {
    return make(NodeKind::Type, syntax, lowering_.lowerChildren(syntax), nameOf(syntax), syntax.firstToken().span);
  }

  Node* callableType(Tree syntax) {
    Node* result = typeIn(syntax, "Result");
    Node* failure = typeIn(syntax, "Failure");
    const std::size_t count = syntax.size() - (result != nullptr ? 1 : 0) - (failure != nullptr ? 1 : 0);
    Node* parameters = tree_.make(NodeKind::List, syntax.span(), lowering_.lowerChildren(syntax, 0, count));
    return make(NodeKind::Type, syntax, std::array{parameters, result, failure}, words::callable, syntax.span());
  }

  lower::Lowering& lowering_;
  ir::Tree& tree_;
};

} // namespace

Node* Syntax::lowerOwn(Tree syntax, lower::Lowering& lowering) const {
  switch (syntax.label()) {
  case parse::Label::Program: return lowerFile(syntax, lowering);
  case parse::Label::Class:
  case parse::Label::Method:
  case parse::Label::Parameter:
  case parse::Label::Own: return Constructs(lowering).lower(syntax);
  default: return nullptr;
  }
}

} // namespace polyexpr::dialects::emojicode
