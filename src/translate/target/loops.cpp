// Loops over a list or a range, for a target that has to count.

#include "translate/passes.h"

#include "translate/intrinsics.h"
#include "translate/proofs/changes.h"
#include "translate/target/templates.h"
#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

bool isConstant(const Node& node) { return node.isLiteral() || (node.is(Tag::Read) && !node.variable->isAssigned); }

/// Writes one ForEach as a Loop.
class Counting {
public:
  Counting(Program& program, Node& each) : program_(program), each_(each) {}

  Node* overList() {
    Node* list = fixed(each_.parts[0], "list");
    counter_ = program_.hold(program_.number(0), before_, "index");
    return loop(compared(Op::Less, program_.intrinsic(Intrinsic::Count, {list})), program_.number(1),
                program_.intrinsic(Intrinsic::ElementAt, {program_.copy(*list), program_.read(counter_)}));
  }

  Node* overRange() {
    const Node& range = each_[0];
    const bool countsItself = !each_.variable->isAssigned && !each_.variable->isCaptured;
    counter_ = countsItself ? each_.variable : program_.variable("index");
    Node* start = range.parts[0];
    // The counter comes last if it can, so that the target's `for` may declare it.
    const bool isLate = isConstant(*start) || (start->isPlain() && effectOf(range) != Effect::Acts);
    if (!isLate) {
      before_.push_back(program_.declare(counter_, start));
    }
    Node* stop = fixed(range.parts[1], "stop");
    Node* step = range.is(Intrinsic::UpTo) ? program_.number(1)
                 : range.is(Intrinsic::RangeOf)
                     ? fixed(range.parts[2], "step")
                     : direction(isLate ? program_.copy(*start) : program_.read(counter_), program_.copy(*stop));
    if (isLate) {
      before_.push_back(program_.declare(counter_, start));
    }
    Node* element = countsItself ? nullptr : program_.read(counter_);
    if (step->is(Tag::Number)) {
      return loop(compared(step->number.sign() > 0 ? Op::Less : Op::Greater, stop), step, element);
    }
    if (!range.is(Intrinsic::RangeOf)) {
      return loop(compared(Op::NotEqual, stop), step, element);
    }
    Node* distance = program_.primitive(Op::Subtract, {stop, program_.read(counter_)});
    Node* ahead = program_.primitive(Op::Multiply, {distance, program_.copy(*step)});
    return loop(program_.primitive(Op::Greater, {ahead, program_.number(0)}), step, element);
  }

private:
  /// A node that has the same value in every turn.
  Node* fixed(Node* value, std::string_view name) {
    return isConstant(*value) ? value : program_.read(program_.hold(value, before_, name));
  }

  Node* direction(Node* start, Node* stop) {
    if (start->is(Tag::Number) && stop->is(Tag::Number)) {
      return program_.number(compare(stop->number, start->number) < 0 ? -1 : 1);
    }
    const bool isFromZero = start->is(Tag::Number) && start->number.sign() == 0;
    return fixed(
        program_.intrinsic(Intrinsic::Sign, {isFromZero ? stop : program_.primitive(Op::Subtract, {stop, start})}),
        "step");
  }

  Node* compared(Op op, Node* stop) { return program_.primitive(op, {program_.read(counter_), stop}); }

  /// `element` is the value of the loop's own variable; null if that is the counter.
  Node* loop(Node* goesOn, Node* step, Node* element) {
    Nodes turn{&each_.body()};
    if (element != nullptr) {
      turn.insert(turn.begin(), program_.declare(each_.variable, element));
    }
    const bool descends = step->is(Tag::Number) && step->number.sign() < 0;
    Node* next = program_.primitive(descends ? Op::Subtract : Op::Add,
                                    {program_.read(counter_), descends ? program_.number(negate(step->number)) : step});
    before_.push_back(program_.loop(goesOn, std::move(turn), {program_.assign(counter_, next)}));
    return program_.block(std::move(before_));
  }

  Program& program_;
  Node& each_;
  Nodes before_;
  Variable* counter_ = nullptr;
};

/// The same loop over a range that starts at its first number.
Node* fromFirstNumber(Program& program, Node& each) {
  Node& range = each[0];
  Nodes all;
  if (each.variable->reads > 0) {
    for (Node*& bound : range.parts) {
      bound = isConstant(*bound) ? bound
                                 : program.read(program.hold(bound, all, bound == range.parts[0] ? "start" : "stop"));
    }
    Variable* shift =
        program.hold(program.helper("descent", {program.copy(range[0]), program.copy(range[1])}), all, "descent");
    for (Node*& bound : range.parts) {
      bound = program.primitive(Op::Subtract, {bound, program.read(shift)});
    }
  }
  range.intrinsic = Intrinsic::RangeToward;
  all.push_back(&each);
  return program.block(std::move(all));
}

/// For a target whose ranges include their last number, and cannot be empty.
Node* inclusiveRange(Program& program, const Node& range) {
  if (!range.is(Intrinsic::UpTo) || !range.has(program.target.native ? Flag::TurnsTwice : Flag::Proven)) {
    return callHelper(program, helperName(range.intrinsic) + "_through", range.parts);
  }
  const bool isFromZero = range[0].is(Tag::Number) && range[0].number.sign() == 0;
  return isFromZero ? program.intrinsic(Intrinsic::FirstNumbers, {range.parts[1]})
                    : program.intrinsic(Intrinsic::UpThrough, {range.parts[0], program.plus(range.parts[1], -1)});
}

Node* lowerLoop(Program& program, Node& each) {
  const Notation& notation = program.target.notation;
  const auto hasTemplate = [&](Intrinsic intrinsic) {
    return templateOf(program.target, intrinsic, {}, true) != nullptr;
  };
  const bool canStay =
      !notation.openForEach.empty() && (program.target.idioms.hasJumps || !hasJump(each.body(), Tag::Break));
  Node& sequence = each[0];
  if (sequence.is(Intrinsic::EachKey)) {
    return nullptr;
  }
  if (!sequence.is(Tag::Intrinsic) || traitsOf(sequence.intrinsic).gives != Gives::Range) {
    const bool missesChanges = notation.hasStaticTypes && mayChangeInside(program, each.body(), sequence.type);
    return canStay && !missesChanges ? nullptr : Counting(program, each).overList();
  }
  if (canStay && hasTemplate(sequence.intrinsic)) {
    return nullptr;
  }
  if (canStay && hasTemplate(Intrinsic::UpThrough)) {
    each.parts[0] = inclusiveRange(program, sequence);
    return &each;
  }
  if (canStay && sequence.is(Intrinsic::RangeToward) && hasTemplate(Intrinsic::RangeBetween)) {
    each.parts[0] = callHelper(program, "rangeToward_between", sequence.parts);
    return &each;
  }
  return sequence.is(Intrinsic::RangeBetween) ? fromFirstNumber(program, each) : Counting(program, each).overRange();
}

} // namespace

bool lowerLoops(Program& program) {
  return rewrite(program,
                 [&](Node& node, const Where&) { return node.is(Tag::ForEach) ? lowerLoop(program, node) : nullptr; });
}

} // namespace polyexpr::translate
