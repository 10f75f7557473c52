#include "dialects/file/parts.h"

#include "base/text/letters.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "dialects/file/values/machine_numbers.h"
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
    scopes.ignoresCase = description.ignoresCaseOfNames;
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

  void filter(Token& token, parse::FilterContext& context) const override {
    filterToken(token, context, description_, *this);
  }

  Node* number(const Token& token, lower::Lowering& lowering) const override {
    const auto [digits, base, hasSuffix] = partsOfNumeral(token.text, description_.numbers);
    const number::Context& context = lowering.options.numbers;
    if (token.is(TokenClass::Real)) {
      return lowering.tree.makeNumber(NodeKind::Real, token.span, number::parseReal(digits, 10, context));
    }
    if (base == 8 && digits.find_first_of("89") != std::string::npos) {
      if (isPartial) {
        unsupported(ErrorKind::Syntax, token.span, "a leading zero before the digit 8 or 9");
      }
      syntaxError(token.span, "a leading zero makes a number octal, so it cannot have the digit 8 or 9");
    }
    const number::Number value = number::parseInteger(digits, base, context);
    const Rules& rules = description_.rules;
    const int narrow = description_.narrowWidth();
    const bool isNarrow = narrow != rules.width && !hasSuffix && fitsWidth(value, narrow);
    const bool isMachines = lowering.options.native && !rules.hasOneNumberType();
    if (isMachines && isPartial && base != 10 && !hasSuffix && narrow != rules.width && !isNarrow &&
        fitsWidth(value, narrow + 1)) {
      unsupported(ErrorKind::Syntax, token.span, "a number that may be unsigned");
    }
    if (isMachines && !fitsWidth(value, rules.width) && !rules.native.longLiteralIsReal) {
      syntaxError(token.span, "this number does not fit {} bits", rules.width);
    }
    const bool isReal = isMachines && base == 10 && !fitsWidth(value, rules.width);
    Node* literal = lowering.tree.makeNumber(isReal ? NodeKind::Real : NodeKind::Integer, token.span,
                                             isMachines && !isReal ? wrapped(value, rules.width) : value);
    if (isNarrow) {
      literal->flags |= ir::Flag::Narrow;
    }
    return literal;
  }

  std::string string(const Token& token, parse::Deviations& /*deviations*/) const override {
    const std::string_view own = token.text.starts_with(quoteMark) ? quoteMark : description_.secondQuote;
    const std::string_view escape = description_.escape == quoteMark ? own : description_.escape;
    std::string_view rest = token.text.substr(own.size(), token.text.size() - 2 * own.size());
    std::string value;
    for (std::size_t at = rest.find(escape); !escape.empty() && at != std::string_view::npos; at = rest.find(escape)) {
      value += rest.substr(0, at);
      rest.remove_prefix(at + escape.size());
      const std::size_t control = std::string_view("nrt").find(rest.front());
      std::string_view mark;
      for (const std::string_view one : {std::string_view(description_.secondQuote), quoteMark, escape}) {
        mark = !one.empty() && rest.starts_with(one) ? one : mark;
      }
      if (mark.empty() && control == std::string_view::npos && isPartial) {
        unsupported(ErrorKind::Syntax, token.span,
                    "the escape " + quote(std::string(escape).append(firstGrapheme(rest))));
      }
      if (mark.empty() && control == std::string_view::npos) {
        syntaxError(token.span, "in a string, {0} is followed by n, r, t, {0} or {1}", quote(escape), quote(own));
      }
      value += mark.empty() ? std::string_view("\n\r\t").substr(control, 1) : mark;
      rest.remove_prefix(mark.empty() ? 1 : mark.size());
    }
    return value += rest;
  }

  Node* lowerOwn(parse::Syntax syntax, lower::Lowering& lowering) const override {
    switch (syntax.label()) {
    case Label::Program: // its last statement needs no separator, so it is a snippet unless a program is asked for
      lowering.tree.isSnippet = lowering.lacksLastTerminator =
          lowering.options.goal != parse::Goal::Program && syntax.size() > 0 &&
          syntax.last().tokenAfter().is(TokenClass::End) &&
          !(description_.lineBreaks != LineBreaks::Ignored && syntax.last().label() == Label::Print);
      return nullptr;
    case Label::Evaluate:
      return syntax.span().begin != syntax[0].span().begin ? declaration(syntax, lowering)
             : syntax.size() == 1                          ? expressionStatement(syntax, lowering)
                                                           : nullptr;
    case Label::Call:
      return description_.hasCommaOperator() && syntax.size() == 2 ? callWithCommas(syntax, lowering) : nullptr;
    case Label::Own:
      return lowering.operation(NodeKind::Unary, syntax.span(),
                                *operators.find(syntax.firstToken().text, Form::Enclosing), syntax.firstToken().span,
                                {lowering.lower(syntax[0])});
    default: return nullptr;
    }
  }

  void review(const Node& node, lower::Lowering& lowering) const override {
    if (node.is(NodeKind::Call) && !isPartial && !callsHost(node, lowering.options.functions)) {
      requireFunction(node, lowering.options.functions);
    }
    // An assignment of the form "statement" is not reviewed by itself.
    requireVariable(node.is(NodeKind::Evaluate) || node.is(NodeKind::Result) ? node[0] : node);
    const ir::Operator* outer = layout::operatorOf(node, operators);
    for (const Node* operand : outer != nullptr ? node.children : std::span<Node*>()) {
      requireAllowed(*operand, node, *outer, lowering);
    }
  }

  void requireMeanings(const ir::Tree& tree, const lower::Surroundings& surroundings) const override {
    if (!isPartial && std::ranges::count(operators.all(), ir::Op::None, &ir::Operator::op) == 0) {
      return; // most tables need no walk
    }
    const auto refuse = [&](Span span, std::string_view what) {
      Error error(ErrorKind::Syntax, fmt::format("unsupported: the table of {} {}", description_.title, what), span);
      error.unsupported = true;
      throw std::move(error);
    };
    const Node* first = nullptr;
    ir::walk(*tree.root, [&](const Node& node, const Node* parent) {
      const std::string_view text = node.is(NodeKind::Integer) ? tree.textOf(node) : "";
      const bool mayBeOctal = isPartial && text.size() > 1 && text[0] == '0' && !description_.numbers.hasLeadingZeros &&
                              partsOfNumeral(text, description_.numbers).base == 10 && tree.numberOf(node).sign() != 0;
      const Function* function = description_.function(node.is(NodeKind::Call) ? node[0].text : node.text);
      const bool isGiven = node.is(NodeKind::Name) &&
                           (function != nullptr || node.text.find('.') != std::string_view::npos) &&
                           surroundings.has(node.text);
      if (isGiven || (node.is(NodeKind::Call) && callsHost(node, surroundings.functions))) {
        // the host has said what it means
      } else if (node.row != 0 && node.op == ir::Op::None) {
        refuse(node.mark, fmt::format("gives {} a level, but no meaning", quote(operators.inRow(node.row).written())));
      } else if (node.is(NodeKind::Call) &&
                 (!node[0].is(NodeKind::Name) || function == nullptr || !function->isCalled)) {
        refuse(node[0].outer, fmt::format("has no function {}{}", quote(tree.textOf(node[0])),
                                          didYouMean(node[0].text, functionNames(surroundings.functions))));
      } else if (node.is(NodeKind::Call) && !function->takes(node.children.size() - 1)) {
        refuse(node.span, fmt::format("has {} with {}", quote(function->name), argumentsOf(*function)));
      } else if (node.is(NodeKind::Name) && function == nullptr && node.text.find('.') != std::string_view::npos) {
        refuse(node.span, fmt::format("has no {}{}", quote(node.text), didYouMean(node.text, scopes.builtins)));
      } else if (node.is(NodeKind::Name) && function != nullptr && function->isCalled && isPartial &&
                 !(parent->is(NodeKind::Call) && parent->child(0) == &node)) {
        refuse(node.span, fmt::format("has {} only to be called", quote(node.text)));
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
  bool callsHost(const Node& call, std::span<const std::string> functions) const {
    return call[0].is(NodeKind::Name) && scopes.meansOneOf(call[0].text, functions);
  }

  std::vector<std::string_view> functionNames(std::span<const std::string> functions) const {
    std::vector<std::string_view> names = scopes.builtins;
    names.insert(names.end(), functions.begin(), functions.end());
    return names;
  }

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

  static std::string argumentsOf(const Function& function) {
    const std::string least = counted(static_cast<std::size_t>(function.least), "argument");
    return function.most == function.least         ? least
           : function.most == FunctionMeaning::any ? "at least " + least
                                                   : fmt::format("{} to {} arguments", function.least, function.most);
  }

  Node* callWithCommas(parse::Syntax syntax, lower::Lowering& lowering) const {
    Node* callee = lowering.lower(syntax[0]);
    std::vector<Node*> parts{lowering.lower(syntax[1])};
    const auto isComma = [&](const Node& node) {
      return node.is(NodeKind::Binary) && !node.has(ir::Flag::Grouped) &&
             operators.inRow(node.row).spelling == description_.comma;
    };
    while (isComma(*parts.back())) {
      const Node& both = *parts.back();
      parts.back() = &both[1];
      parts.push_back(&both[0]);
    }
    parts.push_back(callee);
    std::ranges::reverse(parts);
    return lowering.tree.make(NodeKind::Call, syntax.span(), parts);
  }

  /// The assignment's `text` has the words that declare.
  Node* declaration(parse::Syntax syntax, lower::Lowering& lowering) const {
    Node* value = lowering.lower(syntax[0]);
    value = syntax.size() == 2 ? lowering.assign(value, syntax[0].tokenAfter(), lowering.lower(syntax[1])) : value;
    if (!value->is(NodeKind::Assign) || value->op != ir::Op::Assign || value->has(ir::Flag::Grouped)) {
      unsupported(ErrorKind::Syntax, syntax.span(), "a declaration that is not of one variable with its value");
    }
    std::string words(syntax[0].tokenBefore().text);
    for (std::uint32_t distance = 1; syntax[0].tokenBefore(distance).span.begin != syntax.span().begin; ++distance) {
      words = fmt::format("{} {}", syntax[0].tokenBefore(distance + 1).text, words);
    }
    value->text = description_.declaration(words)->words;
    return lowering.tree.make(NodeKind::Evaluate, syntax.span(), {value});
  }

  void requireVariable(const Node& change) const {
    if ((change.is(NodeKind::Assign) || change.is(NodeKind::Step)) &&
        description_.function(change[0].text) != nullptr) {
      if (isPartial) {
        unsupported(ErrorKind::Syntax, change[0].span, "changing " + quote(change[0].text));
      }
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

  void requireFunction(const Node& call, std::span<const std::string> functions) const {
    const Node& callee = call[0];
    const Function* function = callee.is(NodeKind::Name) ? description_.function(callee.text) : nullptr;
    if (function == nullptr || !function->isCalled) {
      const std::string_view likely =
          callee.is(NodeKind::Name) && function == nullptr ? closest(callee.text, functionNames(functions)) : "";
      throw suggesting(likely,
                       {ErrorKind::Syntax,
                        fmt::format("{} is no function{}", callee.is(NodeKind::Name) ? quote(callee.text) : "this",
                                    likely.empty() ? "; put an operator before the bracket" : ""),
                        callee.outer});
    }
    if (!function->takes(call.children.size() - 1)) {
      syntaxError(call.span, "{} takes {}, not {}", quote(callee.text), argumentsOf(*function),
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
