#include "dialects/bleach/bleach.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "syntax/lower/lowering.h"

#include <cmath>

namespace polyexpr::grammars {
parse::Grammar& loadBleach();
}

namespace polyexpr::dialects::bleach {
namespace {

using ir::Node;
using ir::NodeKind;
using ir::Op;
using parse::Deviation;

constexpr Deviation assignInBranch{"assign-in-branch", "upstream assigns inside the last branch of '? :'"};
constexpr Deviation logicGivesOperand{"logic-gives-operand",
                                      "upstream's 'and' and 'or' give one of their operands, not a bool"};
constexpr Deviation neverEqual{"never-equal",
                               "upstream finds a list, function, class or instance unequal even to itself"};
constexpr Deviation tinyDivisor{"tiny-divisor", "upstream takes any divisor below 0.0000000001 for zero"};
constexpr Deviation longLiteral{"long-literal", "upstream's nums are doubles, which cannot hold this whole number"};
constexpr Deviation negativeZero{"negative-zero", "upstream's zero has a sign here, and is printed as -0"};
constexpr Deviation repeatedStr{"repeated-str", "upstream calls 'str' two or three times for each conversion"};
constexpr Deviation continueResumes{
    "continue-resumes", "if this loop's test fails after a 'continue', upstream still runs the rest of the body"};

constexpr Deviation libraryAssignment{"library-assignment", "upstream does not let a 'std::' name be assigned"};
constexpr Deviation jumpFromFunction{
    "jump-from-function", "upstream lets this leave its function, and act on the loop that is running then", true};

/// The `break` or `continue` in the statement that belongs to no loop of its own function, or null.
const Node* strayJump(const Node& statement) {
  if (statement.is(NodeKind::Break) || statement.is(NodeKind::Continue)) {
    return &statement;
  }
  if (statement.is(NodeKind::Block) || statement.is(NodeKind::If)) {
    for (const Node* part : statement.children) {
      if (const Node* jump = strayJump(*part)) {
        return jump;
      }
    }
  }
  return nullptr;
}

/// Whether a `continue` in the statement belongs to the loop around it.
bool continues(const Node& statement) {
  const auto holdsOne = [](const Node* part) { return continues(*part); };
  return statement.is(NodeKind::Continue) || ((statement.is(NodeKind::Block) || statement.is(NodeKind::If)) &&
                                              std::ranges::any_of(statement.children, holdsOne));
}

void requireLibraryName(const parse::Token& token) {
  const std::span<const library::Function* const> found = catalog().named(token.text);
  if (found.empty()) {
    throw suggesting(closest(token.text, catalog().globalNames()),
                     {ErrorKind::Syntax, "the library has no " + quote(token.text), token.span});
  }
  if (found.front()->isOutsideScope()) {
    unsupported(ErrorKind::Syntax, token.span, quote(token.text));
  }
}

bool isLogical(const Node& node) { return node.is(NodeKind::Binary) && ir::logicalOps.has(node.op); }

bool isSurelyBool(const Node* node) {
  for (; isLogical(*node); node = node->child(0)) {
    if (!isSurelyBool(node->child(1))) {
      return false;
    }
  }
  return node->is(NodeKind::Bool) || node->op == Op::Not ||
         (node->is(NodeKind::Binary) && ir::comparisonOps.has(node->op));
}

bool onlyTruthMatters(const Node& node, const Node& parent) {
  const bool isTest = parent.is(NodeKind::While) || parent.is(NodeKind::DoWhile) || parent.is(NodeKind::For) ||
                      (parent.is(NodeKind::Conditional) && parent.child(0) == &node);
  return isTest || parent.is(NodeKind::If) || parent.is(NodeKind::Evaluate) || parent.op == Op::Not ||
         isLogical(parent);
}

/// What upstream makes of a few levels of arithmetic on literals. NaN for anything else.
double foldedAsUpstream(const Node& node, const ir::Tree& tree, int levels = 4) {
  if (node.is(NodeKind::Integer) || node.is(NodeKind::Real)) {
    return number::toDouble(tree.numberOf(node));
  }
  if (levels == 0 || !(ir::arithmeticOps | Op::Negate).has(node.op)) {
    return NAN;
  }
  const double left = foldedAsUpstream(node[0], tree, levels - 1);
  const double right = node.op == Op::Negate ? 0 : foldedAsUpstream(node[1], tree, levels - 1);
  switch (node.op) {
  case Op::Negate: return -left;
  case Op::Add: return left + right;
  case Op::Subtract: return left - right;
  case Op::Multiply: return left * right;
  case Op::Divide: return right != 0 ? left / right : NAN;
  default: return std::fmod(left, right);
  }
}

/// Whether a negative zero arises here, and does not just pass through.
bool makesNegativeZero(const Node& node, const ir::Tree& tree) {
  const auto givesOne = [&](const Node* part) {
    const double value = foldedAsUpstream(*part, tree);
    return value == 0 && std::signbit(value);
  };
  return node.op != Op::None && givesOne(&node) && std::ranges::none_of(node.children, givesOne);
}

class Syntax final : public lower::SyntaxRules {
public:
  Syntax() : SyntaxRules(grammars::loadBleach, bleach::operators()) {
    scopes.ownInitializer = lower::ScopeRules::OwnInitializer::IsError;
    scopes.undeclaredIsGlobal = true;
    scopes.topLevelIsGlobal = true;
    scopes.loopSharesScope = true;
    scopes.topLevelReturn = false;
    scopes.builtins = catalog().globalNames();
    nullWord = "nil";
    receiver = "self";
    methodMark = "method";
    initializerName = "init";
    assignsInLastBranch = &assignInBranch;
  }

  void filter(parse::Token& token, parse::FilterContext& context) const override {
    // The language keeps words with a colon for its library, as in std::io::print.
    if (token.is(parse::TokenClass::Name) && token.text.starts_with("std::")) {
      requireLibraryName(token);
    }
    const parse::Token* word = token.is(":") ? context.touching(token) : nullptr;
    if (word != nullptr &&
        (std::isalpha(static_cast<unsigned char>(word->text.front())) != 0 || word->text.front() == '_')) {
      Error error(ErrorKind::Syntax,
                  fmt::format("a ':' must not touch the word {}; put a space before it", quote(word->text)),
                  token.span);
      error.suspectsText = true;
      error.cure = {{token.span, " :"}};
      throw std::move(error);
    }
  }

  Node* lowerOwn(parse::Syntax syntax, lower::Lowering& lowering) const override {
    if (syntax.label() == parse::Label::Own) { // a class's parent
      return lowering.named(NodeKind::Name, syntax, syntax.firstToken());
    }
    if (syntax.label() != parse::Label::DoWhile) {
      return nullptr;
    }
    Node* loop = lowering.tree.make(NodeKind::DoWhile, syntax.span(), lowering.lowerChildren(syntax));
    if (continues((*loop)[0]) && lowering.deviations.applies(continueResumes, syntax.firstToken().span)) {
      loop->flags |= ir::Flag::Resumes;
    }
    return loop;
  }

  std::string string(const parse::Token& token, parse::Deviations& /*deviations*/) const override {
    return std::string(token.text.substr(1, token.text.size() - 2));
  }

  void review(const Node& node, lower::Lowering& lowering) const override {
    if (node.is(NodeKind::Assign) && node[0].is(NodeKind::Name) && node[0].text.starts_with("std::")) {
      lowering.deviations.rejects(libraryAssignment, node[0].span);
    }
    if (lowering.deviations.watching() &&
        ir::NodeKinds{NodeKind::While, NodeKind::DoWhile, NodeKind::For}.has(node.kind)) {
      reviewJumps(node, lowering.deviations);
    }
    constexpr std::size_t most = 255;
    if (node.is(NodeKind::Call) && node.children.size() > most + 1) {
      syntaxError(node[most + 1].span, "a call cannot have more than {} arguments", most);
    }
    if (node.is(NodeKind::Class) && node.child(0) != nullptr && node[0].text == node.text) {
      syntaxError(node[0].span, "a class cannot inherit from itself");
    }
    constexpr ir::EnumSet<NodeKind> naming{NodeKind::Declare, NodeKind::Parameter, NodeKind::Class, NodeKind::Member};
    if (naming.has(node.kind) && node.text.starts_with("std::")) {
      syntaxError(node.mark, "{} belongs to the library; choose another name", quote(node.text));
    }
    const Node* function = node.is(NodeKind::Declare) ? node.child(0) : &node;
    if (function != nullptr && function->is(NodeKind::Function) &&
        (*function)[0].children.size() > most + (function->has(ir::Flag::Method) ? 1 : 0)) {
      syntaxError(function->mark, "a function cannot have more than {} parameters", most);
    }
  }

  void warn(const Node& node, const Node* parent, lower::Lowering& lowering) const override {
    parse::Deviations& deviations = lowering.deviations;
    const auto magnitude = [&](const Node& literal) { return number::toDouble(lowering.tree.numberOf(literal)); };
    if (isLogical(node) && !onlyTruthMatters(node, *parent) && !isSurelyBool(&node)) {
      deviations.applies(logicGivesOperand, node.span, fmt::format("!!({})", lowering.tree.textOf(node)));
    } else if (node.is(NodeKind::Binary) && ir::equalityOps.has(node.op) && node[0].is(NodeKind::Name) &&
               node[1].is(NodeKind::Name) && node[0].text == node[1].text) {
      deviations.applies(neverEqual, node.span);
    } else if (node.is(NodeKind::Real) && parent->child(1) == &node &&
               (parent->op == Op::Divide || parent->op == Op::Remainder) && magnitude(node) > 0 &&
               magnitude(node) < semantics(true).numbers.smallestDivisor) {
      deviations.applies(tinyDivisor, node.span);
    } else if (node.is(NodeKind::Integer) && (magnitude(node) > 1e308 || compare(number::fromDouble(magnitude(node)),
                                                                                 lowering.tree.numberOf(node)) != 0)) {
      deviations.applies(longLiteral, node.span);
    } else if (makesNegativeZero(node, lowering.tree)) {
      deviations.applies(negativeZero, node.span, "0");
    } else if (node.has(ir::Flag::Method) && node.text == "str" && hasEffects(node)) {
      deviations.applies(repeatedStr, node.mark);
    }
  }

private:
  static void reviewJumps(const Node& loop, parse::Deviations& deviations) {
    ir::walk(loop, [&](const Node& node, const Node* /*parent*/) {
      const Node* jump = node.is(NodeKind::Function) ? strayJump(node[1]) : nullptr;
      if (jump != nullptr && deviations.applies(jumpFromFunction, jump->span)) {
        unsupported(ErrorKind::Syntax, jump->span,
                    fmt::format("a '{}' that leaves its function", ir::nodeKindName(jump->kind)));
      }
    });
  }

  static bool hasEffects(const Node& function) {
    return ir::contains(function, [](const Node& node) {
      return node.is(NodeKind::Print) || node.is(NodeKind::Assign) || node.is(NodeKind::Call);
    });
  }
};

} // namespace

const lower::SyntaxRules& syntax() {
  static const auto& rules = lasting<Syntax>();
  return rules;
}

} // namespace polyexpr::dialects::bleach
