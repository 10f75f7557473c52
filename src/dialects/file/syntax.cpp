#include "dialects/file/parts.h"

#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "syntax/layout/formatter.h"
#include "syntax/lower/lowering.h"

namespace polyexpr::dialects::file {
namespace {

using ir::Form;
using ir::Node;
using ir::NodeKind;
using parse::Label;
using parse::Token;
using parse::TokenClass;

class Syntax final : public lower::SyntaxRules {
public:
  Syntax(const Description& description, const ir::OperatorTable& table, std::function<parse::Grammar&()> load,
         Texts& texts)
      : SyntaxRules(std::move(load), table), description_(description) {
    scopes.undeclaredIsGlobal = true;
    scopes.topLevelIsGlobal = true;
    scopes.topLevelReturn = false;
    for (const Function& function : description.functions) {
      scopes.builtins.push_back(function.name);
    }
    std::string opening;
    std::string closing;
    for (const Pair& pair : description.brackets) { // a token with a second use says nothing about depth
      const auto hasSecondUse = [&](const ir::Operator& entry) {
        return entry.spelling == pair.open || entry.spelling == pair.close || entry.closing == pair.close;
      };
      if (std::ranges::none_of(table.all(), hasSecondUse)) {
        opening += pair.open + " ";
        closing += pair.close + " ";
      }
    }
    openers = texts.keep(opening);
    closers = texts.keep(closing);
    terminator = description.separator;
    quoteMark = description.quote;
    trueWord = description.trueWord;
    falseWord = description.falseWord;
    nullWord = description.nullWord;
    cureForMissingOperator = " in its file";
    groupedPlaces = true;
    isPartial = description.isPartial;
  }

  /// An emoji is the same with and without U+FE0F, and a keyword may be so in any letter case.
  void filter(Token& token, parse::FilterContext& context) const override {
    const bool isWordOrSign = token.is(TokenClass::Fixed) || token.is(TokenClass::Name);
    const bool foldsCase = description_.ignoresCase && token.is(TokenClass::Fixed);
    if (!isWordOrSign || (!foldsCase && token.text.find('\xEF') == std::string_view::npos)) {
      return;
    }
    const auto folded = [&](const std::string& text) { return foldsCase ? asciiLower(text) : text; };
    const auto known = std::ranges::find(description_.tokens, folded(withoutSelectors(token.text)), folded);
    if (known != description_.tokens.end()) {
      context.retag(token, *known);
      token.text = *known;
    }
  }

  std::string string(const Token& token, parse::Deviations& /*deviations*/) const override {
    const std::string& escape = description_.escape;
    std::string_view rest = token.text.substr(quoteMark.size(), token.text.size() - 2 * quoteMark.size());
    std::string value;
    for (std::size_t at = rest.find(escape); !escape.empty() && at != std::string_view::npos; at = rest.find(escape)) {
      value += rest.substr(0, at);
      rest.remove_prefix(at + escape.size());
      const std::size_t control = std::string_view("nrt").find(rest.front());
      const std::string_view mark = rest.starts_with(escape) ? escape : rest.starts_with(quoteMark) ? quoteMark : "";
      if (mark.empty() && control == std::string_view::npos) {
        syntaxError(token.span, "in a string, {0} is followed by n, r, t, {0} or {1}", quote(escape), quote(quoteMark));
      }
      value += mark.empty() ? std::string_view("\n\r\t").substr(control, 1) : mark;
      rest.remove_prefix(mark.empty() ? 1 : mark.size());
    }
    return value += rest;
  }

  Node* lowerOwn(parse::Syntax syntax, lower::Lowering& lowering) const override {
    switch (syntax.label()) {
    case Label::Program: // its last statement needs no separator, so it is a snippet unless a program is asked for
      lowering.tree.isSnippet = lowering.lacksLastTerminator = lowering.options.goal != parse::Goal::Program &&
                                                               syntax.size() > 0 &&
                                                               syntax.last().tokenAfter().is(TokenClass::End);
      return nullptr;
    case Label::Evaluate: return syntax.size() == 1 ? expressionStatement(syntax, lowering) : nullptr;
    case Label::Own:
      return lowering.operation(NodeKind::Unary, syntax.span(),
                                *operators.find(syntax.firstToken().text, Form::Enclosing), syntax.firstToken().span,
                                {lowering.lower(syntax[0])});
    default: return nullptr;
    }
  }

  void review(const Node& node, lower::Lowering& lowering) const override {
    if (node.is(NodeKind::Call)) {
      requireFunction(node);
    }
    // An assignment of the form "statement" is not reviewed by itself.
    requireVariable(node.is(NodeKind::Evaluate) || node.is(NodeKind::Result) ? node[0] : node);
    const ir::Operator* outer = layout::operatorOf(node, operators);
    for (const Node* operand : outer != nullptr ? node.children : std::span<Node*>()) {
      requireAllowed(*operand, node, *outer, lowering);
    }
  }

  void requireMeanings(const ir::Tree& tree) const override {
    const auto leavesOpen = [](const ir::Operator& entry) {
      return entry.op == ir::Op::None || entry.grouping == ir::Grouping::Chain;
    };
    if (!isPartial && std::ranges::none_of(operators.all(), leavesOpen)) {
      return; // most tables need no walk
    }
    const auto refuse = [&](Span span, std::string_view what) {
      Error error(ErrorKind::Syntax, fmt::format("unsupported: the table of {} {}", description_.title, what), span);
      error.unsupported = true;
      throw std::move(error);
    };
    const Node* first = nullptr;
    ir::walk(*tree.root, [&](const Node& node, const Node*) {
      const bool mayBeOctal =
          isPartial && node.is(NodeKind::Integer) && node.span.size() > 1 && tree.textOf(node)[0] == '0';
      if (node.row != 0 && node.op == ir::Op::None) {
        refuse(node.mark, fmt::format("gives {} a level, but no meaning", quote(operators.inRow(node.row).written())));
      } else if (node.has(ir::Flag::Chained)) {
        refuse(node.mark, "says how a chain of comparisons is read, but not what it gives");
      } else if (mayBeOctal) {
        refuse(node.span, "does not say what a leading zero means");
      }
      first = first == nullptr && ir::expressionNodes.has(node.kind) ? &node : first;
    });
    if (first != nullptr && !operators.hasMeanings()) {
      refuse(first->span, "has only levels, and so no values");
    }
  }

private:
  void requireAllowed(const Node& operand, const Node& node, const ir::Operator& outer,
                      const lower::Lowering& lowering) const {
    const ir::Operator* inner = operand.has(ir::Flag::Grouped) ? nullptr : layout::operatorOf(operand, operators);
    const ir::Side side = operand.outer.begin == node.span.begin ? ir::Side::Left
                          : operand.outer.end == node.span.end   ? ir::Side::Right
                                                                 : ir::Side::Middle;
    if (inner == nullptr || !ir::forbids(outer, *inner, side)) {
      return;
    }
    const bool follows = side == ir::Side::Right && inner->form == Form::Prefix && inner->level > outer.level;
    curableError(std::max(node.mark, operand.mark),
                 fmt::format("{} {} {}{}; write {}{}{}", quote(inner->spelling), follows ? "cannot follow" : "and",
                             quote(outer.spelling), follows ? "" : " do not group by themselves", operators.openGroup(),
                             abbreviated(lowering.tree.textOf(operand)), operators.closeGroup()),
                 enclosing(operand.outer, operators.openGroup(), operators.closeGroup()));
  }

  const Function* functionNamed(std::string_view name) const {
    const auto found = std::ranges::find(description_.functions, name, &Function::name);
    return found != description_.functions.end() ? &*found : nullptr;
  }

  void requireVariable(const Node& change) const {
    if ((change.is(NodeKind::Assign) || change.is(NodeKind::Step)) && functionNamed(change[0].text) != nullptr) {
      syntaxError(change[0].span, "{} belongs to the dialect, and cannot be changed; choose another name",
                  quote(change[0].text));
    }
  }

  Node* expressionStatement(parse::Syntax syntax, lower::Lowering& lowering) const {
    Node* value = lowering.lower(syntax[0]);
    const bool hasPrintMark = syntax.span() != syntax[0].span();
    const bool isResult = lowering.lacksLastTerminator && syntax.tokenAfter().is(TokenClass::End);
    const bool onlyAssigns =
        (value->is(NodeKind::Assign) || value->is(NodeKind::Step)) && !value->has(ir::Flag::Grouped);
    const NodeKind kind = hasPrintMark                                  ? NodeKind::Print
                          : isResult                                    ? NodeKind::Result
                          : description_.print.isBare() && !onlyAssigns ? NodeKind::Print
                                                                        : NodeKind::Evaluate;
    return lowering.tree.make(kind, syntax.span(), {value});
  }

  void requireFunction(const Node& call) const {
    const Node& callee = call[0];
    const Function* function = callee.is(NodeKind::Name) ? functionNamed(callee.text) : nullptr;
    if (function == nullptr || !function->isCalled()) {
      const std::string_view likely =
          callee.is(NodeKind::Name) && function == nullptr ? closest(callee.text, scopes.builtins) : "";
      throw suggesting(likely,
                       {ErrorKind::Syntax,
                        fmt::format("{} is no function{}", callee.is(NodeKind::Name) ? quote(callee.text) : "this",
                                    likely.empty() ? "; put an operator before the bracket" : ""),
                        callee.outer});
    }
    if (const std::ptrdiff_t wanted = function->arity(); std::ssize(call.children) != wanted + 1) {
      syntaxError(call.span, "{} takes {}, not {}", quote(callee.text), counted(wanted, "argument"),
                  call.children.size() - 1);
    }
  }

  const Description& description_;
};

} // namespace

std::string_view labelAt(const Description& description, const ir::OperatorTable& table, const parse::Choice& choice) {
  const Token& next = choice.next;
  if (choice.rule == "statement") {
    return !description.print.before.empty() && next.is(description.print.before.front()) ? "Print" : "Evaluate";
  }
  if (choice.rule != "expression") {
    return choice.rule == "program" ? "Program" : "Operand";
  }
  if (!next.is(TokenClass::Fixed)) {
    return next.isNumber() ? "Number" : next.is(TokenClass::String) ? "String" : "Name";
  }
  const auto is = [&](Form form) { return table.find(next.text, form) != nullptr; };
  if (choice.goesOn) {
    const bool calls = description.hasCalls() && next.is(description.brackets.front().open);
    return calls                  ? "Call"
           : is(Form::Postfix)    ? "Postfix"
           : is(Form::Ternary)    ? "Conditional"
           : is(Form::Assignment) ? "Assign"
                                  : "Binary";
  }
  const bool groups = std::ranges::count(description.brackets, next.text, &Pair::open) != 0;
  return groups ? "Group" : is(Form::Prefix) ? "Prefix" : is(Form::Enclosing) ? "Enclosed" : "Constant";
}

std::unique_ptr<lower::SyntaxRules> makeSyntax(const Description& description, const ir::OperatorTable& table,
                                               std::function<parse::Grammar&()> grammar, Texts& texts) {
  return std::make_unique<Syntax>(description, table, std::move(grammar), texts);
}

} // namespace polyexpr::dialects::file
