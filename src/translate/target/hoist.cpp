// An expression that the target has only as a statement goes before the statement that holds it, and leaves its value
// in a variable. What was to be evaluated earlier is then held in variables too, unless that makes no difference.

#include "translate/passes.h"

#include "base/limits/stack.h"
#include "translate/intrinsics.h"
#include "translate/target/closures.h"
#include "translate/visible_effects.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

using Trait = Spelling::Trait;

class Hoister {
public:
  explicit Hoister(Program& program)
      : program_(program), target_(program.target), idioms_(target_.idioms),
        hasTernary_(target_.syntax.operators.find(Op::Conditional, ir::Form::Ternary) != nullptr),
        assignsInline_(target_.syntax.operators.find(Op::Assign, ir::Form::Assignment) != nullptr) {}

  void block(Term& term) { statements(std::exchange(term.parts, {}), term.parts); }

  Terms definitions; // that stood in code which cannot be reached, and have no order

private:
  /// Makes the statement that uses a value.
  using Use = std::function<Term*(Term*)>;

  Term* blockOf(Terms statements) {
    Term* made = program_.block(std::move(statements));
    block(*made);
    return made;
  }

  void statements(std::span<Term* const> all, Terms& out) {
    for (Term* one : all) {
      if (!isCut(out) || one->is(Tag::Class) ||
          (one->is(Tag::Declare) && !one->parts.empty() && one->value().function != nullptr &&
           one->value().function->isStatic)) {
        statement(*one, isCut(out) ? definitions : out);
      }
    }
  }

  void statement(Term& term, Terms& out) {
    requireStack(term.span);
    program_.place = term.span;
    switch (term.tag) {
    case Tag::Block:
      if (!term.has(Flag::Authored)) {
        return statements(term.parts, out);
      }
      block(term);
      break;
    case Tag::Evaluate: return drop(term.operand(), out);
    case Tag::Declare: return declaration(term, out);
    case Tag::Return:
      if (term.parts.empty()) {
        return out.push_back(&term);
      }
      if (idioms_.hasStaticTypes && term[0].type.is(Kind::Null) && !term[0].isPlain()) {
        drop(term[0], out);
        return out.push_back(program_.give(program_.null()));
      }
      return deliver(
          term[0], [&](Term* given) { return program_.give(given); }, out);
    case Tag::If: return branches(term, out);
    case Tag::Loop: return loop(term, out);
    case Tag::Result: return result(term, out);
    case Tag::ForEach:
      term.parts[0] = value(term[0], out);
      block(term.body());
      break;
    default: operands(term, out);
    }
    if (!isCut(out)) {
      out.push_back(&term);
    }
  }

  /// Whether a failure has made the rest of the statement needless, and left it without types.
  bool isCut(const Terms& out) const { return idioms_.hasStaticTypes && !out.empty() && leaves(*out.back()); }

  void declaration(Term& term, Terms& out) {
    if (term.parts.empty()) {
      return out.push_back(&term);
    }
    Term& first = term.value();
    if (first.is(Tag::Sequence) && first.value().is(Tag::Read) && first[0].is(Tag::Declare) &&
        first[0].variable == first.value().variable && !first[0].variable->isCaptured &&
        !term.variable->isCaptured) { // it is built in its own variable
      replaceVariable(first, first[0].variable, term.variable);
      return statements(std::span(first.parts).first(first.parts.size() - 1), out);
    }
    if (first.is(Tag::Fail) && !idioms_.hasStaticTypes) { // what follows still names the variable
      drop(first, out);
      return out.push_back(program_.declare(term.variable, nullptr));
    }
    if (needsStatements(first) &&
        (first.is(Tag::Conditional) || (!idioms_.hasStaticTypes && term.variable->isCaptured && holdsItself(term)))) {
      term.variable->isAssigned = true;
      out.push_back(program_.declare(term.variable, nullptr));
      return deliver(
          first, [&](Term* given) { return program_.assign(term.variable, given); }, out);
    }
    deliver(
        first, [&](Term* given) { return program_.declare(term.variable, given); }, out);
  }

  void result(Term& term, Terms& out) {
    const bool hidesNull = term.has(Flag::HidesNull);
    if (hidesNull && term[0].type.without(Kind::Null).empty()) {
      return drop(term[0], out);
    }
    Term* shown = value(term[0], out);
    if (isCut(out)) {
      return;
    }
    const Term& top = bare(*shown);
    const bool isCall = ir::EnumSet<Tag>{Tag::Call, Tag::Send, Tag::Helper, Tag::Intrinsic}.has(top.tag);
    if (hidesNull && shown->type.has(Kind::Null) && !ir::EnumSet<Tag>{Tag::Call, Tag::Helper}.has(top.tag)) {
      shown = program_.helper("itself", {shown}); // a snippet does not show a null that a call gives...
    } else if (top.is(Tag::Assign) || (!hidesNull && isCall && shown->type.has(Kind::Null))) { // ...nor an assignment
      shown = program_.read(program_.hold(shown, out, "result"));
    }
    term.parts[0] = shown;
    out.push_back(&term);
  }

  /// Writes the use in each branch of a conditional that has to become statements.
  void deliver(Term& term, const Use& use, Terms& out) {
    if (!term.is(Tag::Conditional) || !needsStatements(term)) {
      Term* given = value(term, out);
      if (!isCut(out) && !term.is(Tag::Fail)) {
        out.push_back(use(given));
      }
      return;
    }
    Term* test = value(term.condition(), out);
    if (isCut(out)) {
      return;
    }
    Terms yes;
    Terms no;
    deliver(term[1], use, yes);
    deliver(term[2], use, no);
    const bool isGuard = !yes.empty() && leaves(*yes.back());
    out.push_back(program_.when(test, std::move(yes)));
    if (isGuard) {
      out.insert(out.end(), no.begin(), no.end());
    } else {
      out.back()->parts.push_back(program_.block(std::move(no)));
    }
  }

  void drop(Term& term, Terms& out) {
    if (term.is(Tag::Assign)) {
      const Use store = [&](Term* given) { return program_.assign(term.variable, given); };
      return deliver(term.value(), store, out);
    }
    if (term.is(Tag::Sequence)) {
      statements(std::span(term.parts).first(term.parts.size() - 1), out);
      return isCut(out) ? void() : drop(term.value(), out);
    }
    if (term.is(Tag::Conditional)) {
      return statement(*program_.make(Tag::If, {term.parts[0], program_.block({program_.evaluate(term.parts[1])}),
                                                program_.block({program_.evaluate(term.parts[2])})}),
                       out);
    }
    if (effectOf(term) <= Effect::Reads) {
      return;
    }
    const bool isCall =
        ir::EnumSet<Tag>{Tag::Call, Tag::Helper, Tag::Fail, Tag::SetField}.has(term.tag) || term.is(Tag::New) ||
        (term.is(Tag::Send) && (idioms_.hasStaticTypes || !program_.operatorKeys.contains(term.name))) ||
        isStatementOnly(term) || (idioms_.hasStaticTypes && term.type.empty() && ownEffect(term) == Effect::Acts) ||
        (term.is(Tag::Intrinsic) && term.spelling != nullptr && term.spelling->pattern.ends_with(')'));
    if (!isCall && (!idioms_.dropsAnyValue || term.isPrimitive(ir::logicalOps))) {
      return declaration(*program_.declare(program_.variable("unused"), &term), out);
    }
    operands(term, out);
    if (!isCut(out)) {
      out.push_back(program_.evaluate(&term));
      if (idioms_.hasStaticTypes && term.type.empty() && !term.is(Tag::Fail)) {
        out.push_back(program_.evaluate(program_.failure("unreachable")));
      }
    }
  }

  static bool isStatementOnly(const Term& term) {
    return term.is(Tag::SetField) || term.is(Tag::Fail) ||
           (term.is(Tag::Intrinsic) &&
            (traitsOf(term.intrinsic).result == Kind::Null || term.type.is(Kind::Null) || term.is(Intrinsic::Exit)) &&
            ownEffect(term) == Effect::Acts && !term.is(Intrinsic::Pop));
  }

  /// Whether the term itself, or one of its operands, cannot stay in an expression.
  bool needsStatements(const Term& term) const {
    return contains(term, [&](const Term& one) { return isHoisted(one); });
  }

  bool isHoisted(const Term& term) const {
    int operators = 0;
    const auto isTooMany = [&](const Term& one) {
      return one.isPrimitive(ir::logicalOps) && ++operators > idioms_.upstream.mostLogicalOperators;
    };
    if (term.isPrimitive(ir::logicalOps) && target_.native && idioms_.upstream.mostLogicalOperators < INT32_MAX &&
        contains(term, isTooMany)) {
      return true;
    }
    if (term.isPrimitive(ir::logicalOps) && target_.native && idioms_.upstream.logicBreaksOnCalls) {
      return contains(term[1], {Tag::Call, Tag::Send, Tag::Helper, Tag::Intrinsic, Tag::New, Tag::List, Tag::Dictionary,
                                Tag::Function}) ||
             contains(term[1], [](const Term& one) { return one.is(Tag::Test) && one.spelling != nullptr; });
    }
    const bool givesNothing = idioms_.hasStaticTypes && !term.isStatement() &&
                              (term.type.empty() || (term.type.is(Kind::Null) && ownEffect(term) == Effect::Acts));
    return term.is(Tag::Sequence) || isStatementOnly(term) || (term.is(Tag::Conditional) && !hasTernary_) ||
           (term.is(Tag::Assign) && !assignsInline_) || givesNothing || mustHoldOperands(term);
  }

  bool mustHoldOperands(const Term& term) const {
    if (term.is(Tag::Intrinsic) && term.spelling != nullptr && term.spelling->traits.has(Trait::Reorders)) {
      return std::ranges::count_if(term.parts, [](const Term* one) { return !isFixed(*one); }) > 1 &&
             std::ranges::any_of(term.parts, [](const Term* one) { return effectOf(*one) == Effect::Acts; });
    }
    if (term.is(Intrinsic::SetElement) && target_.semantics.locatedPlaces.has(Op::Index)) { // it checks the index first
      return hasVisibleEffect(program_, term.value());
    }
    return target_.native && idioms_.upstream.hangsOnConditionalReceiver && !term.parts.empty() &&
           !term.isStatement() && bare(term[0]).is(Tag::Conditional) &&
           (term.spelling != nullptr || term.is(Tag::Field) || term.is(Tag::SetField) || term.is(Tag::Send));
  }

  static bool isFixed(const Term& term) {
    return effectOf(term) == Effect::None &&
           !contains(term, [](const Term& one) { return one.is(Tag::Read) && one.variable->isAssigned; });
  }

  /// Whether it has the same value, and no effect, if it is evaluated after those statements.
  static bool canWait(const Term& term, const Terms& statements) {
    const auto isChanged = [&](const Term& read) {
      const auto changes = [&](const Term& one) {
        return one.is(Tag::Assign) ? one.variable == read.variable
                                   : read.variable->isCaptured && ownEffect(one) == Effect::Acts;
      };
      return read.is(Tag::Read) && read.variable->isAssigned &&
             std::ranges::any_of(statements, [&](const Term* one) { return contains(*one, changes); });
    };
    return effectOf(term) == Effect::None && !contains(term, isChanged);
  }

  void operands(Term& term, Terms& out) {
    const bool holdsAll = mustHoldOperands(term);
    std::vector<Term**> waiting;
    for (Term*& part : term.parts) {
      Terms statements;
      part = value(*part, statements);
      if (holdsAll && !isFixed(*part) && !(part->is(Tag::Read) && &part == &term.parts.back())) {
        part = program_.read(program_.hold(part, statements));
      }
      if (!statements.empty()) {
        std::erase_if(waiting, [&](Term** earlier) {
          const bool isHeld = !canWait(**earlier, statements);
          *earlier = isHeld ? program_.read(program_.hold(*earlier, out)) : *earlier;
          return isHeld;
        });
        out.insert(out.end(), statements.begin(), statements.end());
      }
      if (isCut(out)) {
        return;
      }
      if (!part->isLiteral()) {
        waiting.push_back(&part);
      }
    }
  }

  Term* value(Term& term, Terms& out) {
    requireStack(term.span);
    if (term.is(Tag::Sequence)) {
      statements(std::span(term.parts).first(term.parts.size() - 1), out);
      return isCut(out) ? program_.null() : value(term.value(), out);
    }
    if (term.is(Tag::Conditional) || term.isPrimitive(ir::logicalOps)) {
      return lazy(term, out);
    }
    if (term.is(Tag::Assign) && isHoisted(term)) {
      drop(term, out);
      return program_.ofKinds(Tag::Assume, program_.read(term.variable), term.type.kinds);
    }
    if (isStatementOnly(term) ||
        (idioms_.hasStaticTypes && term.type.without(Kind::Null).empty() && ownEffect(term) == Effect::Acts)) {
      drop(term, out);
      return program_.null();
    }
    operands(term, out);
    if (idioms_.hasStaticTypes && term.type.empty() && !isCut(out)) {
      out.push_back(program_.evaluate(program_.failure("no value")));
    }
    return &term;
  }

  Term* lazy(Term& term, Terms& out) {
    const bool staysLazy = !isHoisted(term) && std::none_of(term.parts.begin() + 1, term.parts.end(),
                                                            [&](const Term* one) { return needsStatements(*one); });
    if (staysLazy) {
      term.parts[0] = value(term[0], out);
      return &term;
    }
    Variable* held = program_.variable(term.is(Tag::Conditional) ? "chosen" : "holds");
    held->type = term.type;
    const Use store = [&](Term* given) { return program_.assign(held, given); };
    if (term.is(Tag::Conditional)) {
      out.push_back(program_.declare(held, nullptr));
      deliver(term, store, out);
    } else {
      Term* left = value(term[0], out);
      if (isCut(out)) {
        return left;
      }
      if (left->is(Tag::Read) && outcomes_.contains(left->variable)) { // a chain needs only one
        held = left->variable;
      } else {
        out.push_back(program_.declare(*outcomes_.insert(held).first, left));
      }
      Terms right;
      deliver(term[1], store, right);
      out.push_back(program_.when(term.op == Op::And ? program_.read(held) : program_.negation(program_.read(held)),
                                  std::move(right)));
    }
    return program_.read(held);
  }

  void branches(Term& term, Terms& out) {
    constexpr std::size_t deepest = 8; // a longer ladder stays flat
    const auto late = std::ranges::count_if(std::span(term.parts).subspan(1), [&](const Term* one) {
      return !one->isStatement() && needsStatements(*one);
    });
    if (static_cast<std::size_t>(late) > deepest) {
      return statement(*flatLadder(term), out);
    }
    term.parts[0] = value(term[0], out);
    for (std::size_t position = 1; position < term.parts.size() && !isCut(out); ++position) {
      if (term[position].is(Tag::Block)) {
        block(term[position]);
      } else if (needsStatements(term[position])) {
        Term* rest =
            program_.make(Tag::If, {term.parts.begin() + static_cast<std::ptrdiff_t>(position), term.parts.end()});
        term.parts.resize(position);
        term.parts.push_back(blockOf({rest}));
      }
    }
    if (!isCut(out)) {
      out.push_back(&term);
    }
  }

  Term* flatLadder(Term& term) {
    Terms all;
    Variable* isOpen = program_.hold(program_.boolean(true), all, "isOpen");
    for (std::size_t position = 0; position < term.parts.size(); position += 2) {
      Term* rung = position + 1 == term.parts.size()
                       ? term.parts[position]
                       : program_.when(term.parts[position],
                                       {program_.assign(isOpen, program_.boolean(false)), term.parts[position + 1]});
      all.push_back(program_.when(program_.read(isOpen), {rung}));
    }
    return program_.block(std::move(all));
  }

  void loop(Term& term, Terms& out) {
    if (needsStatements(term.condition()) && term.has(Flag::TestsLast)) {
      Variable* again = program_.hold(program_.boolean(true), out, "again");
      term.step().parts.push_back(program_.assign(again, std::exchange(term.parts[0], program_.read(again))));
      term.flags = {};
    } else if (needsStatements(term.condition())) {
      Term* ends = program_.negation(std::exchange(term.parts[0], program_.boolean(true)));
      term.body().parts.insert(term.body().parts.begin(), program_.when(ends, {program_.make(Tag::Break)}));
    }
    block(term.body());
    block(term.step());
    out.push_back(&term);
  }

  Program& program_;
  const Language& target_;
  const Idioms& idioms_;
  const bool hasTernary_;
  const bool assignsInline_;
  std::set<Variable*> outcomes_; // of `and` and `or`
};

} // namespace

void hoist(Program& program) {
  Hoister hoister(program);
  for (Function* function : functionsOf(program)) {
    hoister.block(*function->body);
  }
  hoister.block(*program.root);
  program.root->parts.insert(program.root->parts.begin(), hoister.definitions.begin(), hoister.definitions.end());
}

} // namespace polyexpr::translate
