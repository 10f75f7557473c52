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

using Trait = Template::Trait;

class Hoister {
public:
  explicit Hoister(Program& program)
      : program_(program), target_(program.target), notation_(target_.notation), hasTernary_(target_.canChoose()),
        assignsInline_(target_.syntax.operators.find(Op::Assign, ir::Form::Assignment) != nullptr &&
                       !target_.idioms.leavesOrderOpen) {}

  void block(Node& node) { statements(std::exchange(node.parts, {}), node.parts); }

  Nodes definitions; // that stood in code which cannot be reached, and have no order

private:
  /// Makes the statement that uses a value.
  using Use = std::function<Node*(Node*)>;

  Node* blockOf(Nodes statements) {
    Node* made = program_.block(std::move(statements));
    block(*made);
    return made;
  }

  void statements(std::span<Node* const> all, Nodes& out) {
    for (Node* one : all) {
      if (!isCut(out) || one->is(Tag::Class) ||
          (one->is(Tag::Declare) && !one->parts.empty() && one->value().function != nullptr &&
           one->value().function->isStatic)) {
        statement(*one, isCut(out) ? definitions : out);
      }
    }
  }

  void statement(Node& node, Nodes& out) {
    requireStack(node.span);
    program_.place = node.span;
    switch (node.tag) {
    case Tag::Block:
      if (!node.has(Flag::Authored)) {
        return statements(node.parts, out);
      }
      block(node);
      break;
    case Tag::Evaluate:
      return node[0].is(Tag::Assign) && !needsStatements(node[0][0]) ? out.push_back(&node) : drop(node.operand(), out);
    case Tag::Declare: return declaration(node, out);
    case Tag::Return:
      if (node.parts.empty()) {
        return out.push_back(&node);
      }
      if (notation_.hasStaticTypes && node[0].type.is(Kind::Null) && !node[0].isPlain()) {
        drop(node[0], out);
        return out.push_back(program_.give(program_.null()));
      }
      return deliver(
          node[0], [&](Node* given) { return program_.give(given); }, out);
    case Tag::If: return branches(node, out);
    case Tag::Loop: return loop(node, out);
    case Tag::Result: return result(node, out);
    case Tag::Try: std::ranges::for_each(node.parts, [&](Node* part) { block(*part); }); break;
    case Tag::ForEach:
      node.parts[0] = value(node[0], out);
      block(node.body());
      break;
    default: operands(node, out);
    }
    if (!isCut(out)) {
      out.push_back(&node);
    }
  }

  /// Whether a failure has made the rest of the statement needless, and left it without types.
  bool isCut(const Nodes& out) const { return notation_.hasStaticTypes && !out.empty() && leaves(*out.back()); }

  void declaration(Node& node, Nodes& out) {
    if (node.parts.empty()) {
      return out.push_back(&node);
    }
    Node& first = node.value();
    const Node& last = first.is(Tag::Sequence) && !notation_.hasStaticTypes ? bare(first.value())
                       : first.is(Tag::Sequence)                            ? first.value()
                                                                            : first;
    if (first.isLiteral()) {
      return out.push_back(&node); // with its flags
    }
    if (first.is(Tag::Sequence) && last.is(Tag::Read) && first[0].is(Tag::Declare) &&
        first[0].variable == last.variable && !first[0].variable->isCaptured &&
        !node.variable->isCaptured) { // it is built in its own variable
      replaceVariable(first, first[0].variable, node.variable);
      return statements(std::span(first.parts).first(first.parts.size() - 1), out);
    }
    if (first.is(Tag::Fail) && !notation_.hasStaticTypes) { // what follows still names the variable
      drop(first, out);
      return out.push_back(program_.declare(node.variable, nullptr));
    }

    if (needsStatements(first) &&
        (first.is(Tag::Conditional) || (!notation_.hasStaticTypes && node.variable->isCaptured && holdsItself(node)))) {
      return declareThenChoose(node.variable, first, out);
    }
    deliver(
        first, [&](Node* given) { return program_.declare(node.variable, given); }, out);
  }

  /// A branch that is a literal serves as the first value.
  void declareThenChoose(Variable* variable, Node& value, Nodes& out) {
    const auto isStart = [&](std::size_t branch) {
      return value.is(Tag::Conditional) && value[branch].isLiteral() && !variable->isCaptured;
    };
    variable->isAssigned = true;
    if (isStart(1) || isStart(2)) {
      out.push_back(program_.declare(variable, value.parts[isStart(2) ? 2 : 1]));
      return statement(*program_.when(isStart(2) ? value.parts[0] : program_.negation(value.parts[0]),
                                      {program_.assign(variable, value.parts[isStart(2) ? 1 : 2])}),
                       out);
    }
    out.push_back(program_.declare(variable, nullptr));
    deliver(
        value, [&](Node* given) { return program_.assign(variable, given); }, out);
  }

  void result(Node& node, Nodes& out) {
    const bool hidesNull = node.has(Flag::HidesNull);
    if (hidesNull && node[0].type.without(Kind::Null).empty()) {
      return drop(node[0], out);
    }
    Node* shown = value(node[0], out);
    if (isCut(out)) {
      return;
    }
    const Node& top = bare(*shown);
    const bool isCall = ir::EnumSet<Tag>{Tag::Call, Tag::Send, Tag::Helper, Tag::Intrinsic}.has(top.tag);
    if (hidesNull && shown->type.has(Kind::Null) && !ir::EnumSet<Tag>{Tag::Call, Tag::Helper}.has(top.tag)) {
      shown = program_.helper("itself", {shown}); // a snippet does not show a null that a call gives...
    } else if (top.is(Tag::Assign) || (!hidesNull && isCall && shown->type.has(Kind::Null))) { // ...nor an assignment
      shown = program_.read(program_.hold(shown, out, "result"));
    }
    node.parts[0] = shown;
    out.push_back(&node);
  }

  /// Writes the use in each branch of a conditional that has to become statements.
  void deliver(Node& node, const Use& use, Nodes& out) {
    if (!node.is(Tag::Conditional) || !needsStatements(node)) {
      Node* given = value(node, out);
      if (!isCut(out) && !node.is(Tag::Fail)) {
        Node* used = use(given);
        const bool isDead = !used->is(Tag::Declare) && !out.empty() && leaves(*out.back()) && node.type.empty();
        out.insert(out.end(), isDead ? 0 : 1, used);
      }
      return;
    }
    Node* test = value(node.condition(), out);
    if (isCut(out)) {
      return;
    }
    Nodes yes;
    Nodes no;
    deliver(node[1], use, yes);
    deliver(node[2], use, no);
    const bool isGuard = !yes.empty() && leaves(*yes.back());
    out.push_back(program_.when(test, std::move(yes)));
    if (isGuard) {
      out.insert(out.end(), no.begin(), no.end());
    } else {
      out.back()->parts.push_back(program_.block(std::move(no)));
    }
  }

  void drop(Node& node, Nodes& out) {
    if (node.is(Tag::Assign)) {
      const Use store = [&](Node* given) { return program_.assign(node.variable, given); };
      return deliver(node.value(), store, out);
    }
    if (node.is(Tag::Sequence)) {
      statements(std::span(node.parts).first(node.parts.size() - 1), out);
      return isCut(out) ? void() : drop(node.value(), out);
    }
    if (node.is(Tag::Conditional)) {
      return statement(*program_.make(Tag::If, {node.parts[0], program_.block({program_.evaluate(node.parts[1])}),
                                                program_.block({program_.evaluate(node.parts[2])})}),
                       out);
    }
    if (effectOf(node) <= Effect::Reads) {
      return;
    }
    const bool isCall =
        ir::EnumSet<Tag>{Tag::Call, Tag::Helper, Tag::Fail, Tag::SetField}.has(node.tag) || node.is(Tag::New) ||
        (node.is(Tag::Send) && (notation_.hasStaticTypes || !program_.operatorKeys.contains(node.name))) ||
        isStatementOnly(node) || (notation_.hasStaticTypes && node.type.empty() && ownEffect(node) == Effect::Acts) ||
        (node.is(Tag::Intrinsic) && node.targetTemplate != nullptr && node.targetTemplate->pattern.ends_with(')'));
    if (!isCall && (!notation_.dropsAnyValue || node.isPrimitive(ir::logicalOps))) {
      return declaration(*program_.declare(program_.variable("unused"), &node), out);
    }
    operands(node, out);
    if (!isCut(out)) {
      out.push_back(program_.evaluate(&node));
      if (notation_.hasStaticTypes && node.type.empty() && !node.is(Tag::Fail)) {
        out.push_back(program_.evaluate(program_.failure(unreachable)));
      }
    }
  }

  static bool isStatementOnly(const Node& node) {
    return node.is(Tag::SetField) || node.is(Tag::Fail) ||
           (node.is(Tag::Intrinsic) &&
            (traitsOf(node.intrinsic).result == Kind::Null || node.type.is(Kind::Null) || node.is(Intrinsic::Exit)) &&
            ownEffect(node) == Effect::Acts && !node.is(Intrinsic::Pop));
  }

  /// Whether the node itself, or one of its operands, cannot stay in an expression.
  bool needsStatements(const Node& node) const {
    return contains(node, [&](const Node& one) { return isHoisted(one); });
  }

  bool isHoisted(const Node& node) const {
    int operators = 0;
    const auto isTooMany = [&](const Node& one) {
      return one.isPrimitive(ir::logicalOps) && ++operators > target_.idioms.upstream.mostLogicalOperators;
    };
    if (node.isPrimitive(ir::logicalOps) && target_.native &&
        target_.idioms.upstream.mostLogicalOperators < INT32_MAX && contains(node, isTooMany)) {
      return true;
    }
    if (node.isPrimitive(ir::logicalOps) && target_.native && target_.idioms.upstream.logicBreaksOnCalls) {
      return contains(node[1], {Tag::Call, Tag::Send, Tag::Helper, Tag::Intrinsic, Tag::New, Tag::List, Tag::Dictionary,
                                Tag::Function}) ||
             contains(node[1], [](const Node& one) { return one.is(Tag::Test) && one.targetTemplate != nullptr; });
    }
    const bool neverGives = notation_.hasStaticTypes && !node.isStatement() && node.type.empty();
    return node.is(Tag::Sequence) || isStatementOnly(node) || (node.is(Tag::Conditional) && !hasTernary_) ||
           (node.is(Tag::Assign) && !assignsInline_) || neverGives || givesNothing(node) || mustHoldOperands(node);
  }

  /// Where types are static, a routine that gives only null has no result at all.
  bool givesNothing(const Node& node) const {
    return notation_.hasStaticTypes && !node.isStatement() && node.type.without(Kind::Null).empty() &&
           (node.isCall() || ownEffect(node) == Effect::Acts);
  }

  bool mustHoldOperands(const Node& node) const {
    if (node.is(Tag::Intrinsic) && node.targetTemplate != nullptr && node.targetTemplate->traits.has(Trait::Reorders)) {
      return std::ranges::count_if(node.parts, [](const Node* one) { return !isFixed(*one); }) > 1 &&
             std::ranges::any_of(node.parts, [](const Node* one) { return effectOf(*one) == Effect::Acts; });
    }
    if (node.is(Intrinsic::SetElement) && target_.semantics.locatedPlaces.has(Op::Index)) { // it checks the index first
      return hasVisibleEffect(program_, node.value());
    }
    return target_.native && target_.idioms.upstream.hangsOnConditionalReceiver && !node.parts.empty() &&
           !node.isStatement() && bare(node[0]).is(Tag::Conditional) &&
           (node.targetTemplate != nullptr || node.is(Tag::Field) || node.is(Tag::SetField) || node.is(Tag::Send));
  }

  static bool isFixed(const Node& node) {
    return effectOf(node) == Effect::None &&
           !contains(node, [](const Node& one) { return one.is(Tag::Read) && one.variable->isAssigned; });
  }

  /// Whether it has the same value, and no effect, if it is evaluated after those statements.
  static bool canWait(const Node& node, const Nodes& statements) {
    const auto isChanged = [&](const Node& read) {
      const auto changes = [&](const Node& one) {
        return one.is(Tag::Assign) ? one.variable == read.variable
                                   : read.variable->isCaptured && ownEffect(one) == Effect::Acts;
      };
      return read.is(Tag::Read) && read.variable->isAssigned &&
             std::ranges::any_of(statements, [&](const Node* one) { return contains(*one, changes); });
    };
    return effectOf(node) == Effect::None && !contains(node, isChanged);
  }

  void operands(Node& node, Nodes& out) {
    const bool holdsAll = mustHoldOperands(node);
    std::vector<Node**> waiting;
    for (Node*& part : node.parts) {
      Nodes statements;
      part = value(*part, statements);
      if (holdsAll && !isFixed(*part) && !(part->is(Tag::Read) && &part == &node.parts.back())) {
        part = program_.read(program_.hold(part, statements));
      }
      if (!statements.empty()) {
        std::erase_if(waiting, [&](Node** earlier) {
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

  Node* value(Node& node, Nodes& out) {
    requireStack(node.span);
    if (node.is(Tag::Sequence)) {
      statements(std::span(node.parts).first(node.parts.size() - 1), out);
      return isCut(out) ? program_.null() : value(node.value(), out);
    }
    if (node.is(Tag::Conditional) || node.isPrimitive(ir::logicalOps)) {
      return lazy(node, out);
    }
    if (node.is(Tag::Assign) && isHoisted(node)) {
      drop(node, out);
      return program_.ofKinds(Tag::Assume, program_.read(node.variable), node.type.kinds);
    }
    if (isStatementOnly(node) || givesNothing(node)) {
      drop(node, out);
      return program_.null();
    }
    operands(node, out);
    if (notation_.hasStaticTypes && node.type.empty() && !isCut(out)) {
      out.push_back(program_.evaluate(program_.failure("no value")));
    }
    return &node;
  }

  Node* lazy(Node& node, Nodes& out) {
    const bool staysLazy = !isHoisted(node) && std::none_of(node.parts.begin() + 1, node.parts.end(),
                                                            [&](const Node* one) { return needsStatements(*one); });
    if (staysLazy) {
      node.parts[0] = value(node[0], out);
      return &node;
    }
    Variable* held = program_.variable(node.is(Tag::Conditional) ? "chosen" : "holds");
    held->type = node.type;
    const Use store = [&](Node* given) { return program_.assign(held, given); };
    if (node.is(Tag::Conditional)) {
      declareThenChoose(held, node, out);
    } else {
      Node* left = value(node[0], out);
      if (isCut(out)) {
        return left;
      }
      if (left->is(Tag::Read) && outcomes_.contains(left->variable)) { // a chain needs only one
        held = left->variable;
      } else {
        out.push_back(program_.declare(*outcomes_.insert(held).first, left));
      }
      Nodes right;
      deliver(node[1], store, right);
      out.push_back(program_.when(node.op == Op::And ? program_.read(held) : program_.negation(program_.read(held)),
                                  std::move(right)));
    }
    return program_.read(held);
  }

  void branches(Node& node, Nodes& out) {
    constexpr std::size_t deepest = 8; // a longer ladder stays flat
    const auto late = std::ranges::count_if(std::span(node.parts).subspan(1), [&](const Node* one) {
      return !one->isStatement() && needsStatements(*one);
    });
    if (static_cast<std::size_t>(late) > deepest) {
      return statement(*flatLadder(node), out);
    }
    node.parts[0] = value(node[0], out);
    for (std::size_t position = 1; position < node.parts.size() && !isCut(out); ++position) {
      if (node[position].is(Tag::Block)) {
        block(node[position]);
      } else if (needsStatements(node[position])) {
        Node* rest =
            program_.make(Tag::If, {node.parts.begin() + static_cast<std::ptrdiff_t>(position), node.parts.end()});
        node.parts.resize(position);
        node.parts.push_back(blockOf({rest}));
      }
    }
    if (!isCut(out)) {
      out.push_back(&node);
    }
  }

  Node* flatLadder(Node& node) {
    Nodes all;
    Variable* isOpen = program_.hold(program_.boolean(true), all, "isOpen");
    for (std::size_t position = 0; position < node.parts.size(); position += 2) {
      Node* rung = position + 1 == node.parts.size()
                       ? node.parts[position]
                       : program_.when(node.parts[position],
                                       {program_.assign(isOpen, program_.boolean(false)), node.parts[position + 1]});
      all.push_back(program_.when(program_.read(isOpen), {rung}));
    }
    return program_.block(std::move(all));
  }

  void loop(Node& node, Nodes& out) {
    if (needsStatements(node.condition()) && node.has(Flag::TestsLast)) {
      Variable* again = program_.hold(program_.boolean(true), out, "again");
      node.step().parts.push_back(program_.assign(again, std::exchange(node.parts[0], program_.read(again))));
      node.flags = {};
    } else if (needsStatements(node.condition())) {
      Node* ends = program_.negation(std::exchange(node.parts[0], program_.boolean(true)));
      node.body().parts.insert(node.body().parts.begin(), program_.when(ends, {program_.make(Tag::Break)}));
    }
    block(node.body());
    block(node.step());
    out.push_back(&node);
  }

  Program& program_;
  const Language& target_;
  const Notation& notation_;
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
  program.root->parts.insert(afterHeading(program.root->parts), hoister.definitions.begin(), hoister.definitions.end());
}

} // namespace polyexpr::translate
