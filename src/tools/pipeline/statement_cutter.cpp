#include "tools/pipeline/statement_cutter.h"

namespace polyexpr::pipeline {

using Form = Ending::Form;

void StatementCutter::add(std::string_view line) {
  piece_.append(line).append("\n");
  if (piece_.size() > frontEnd_.options.limits.sourceBytes) { // evaluating it will say so
    return giveAll();
  }
  brackets_.scan(piece_);
  if (!brackets_.hasTokens()) {
    takePiece();
  } else if (!brackets_.isOpen()) {
    act(judge());
  }
}

void StatementCutter::pause(LineJoiner::Pause reason) {
  using enum LineJoiner::Pause;
  if (reason == End) {
    return giveAll();
  }
  if (reason == Typing && hasPiece() && brackets_.isOpen()) {
    act(judge()); // a mistake inside an open bracket is shown at once
  }
  const bool awaitsMore = heldEnding_.openIfs > 0 || state_ == State::AfterDefinitions;
  if (!hasPiece() && (reason == Typing || !awaitsMore)) {
    giveHeld();
  }
}

void StatementCutter::dropPiece() {
  takePiece();
  giveHeld();
}

StatementCutter::Judgement StatementCutter::judge() const {
  switch (state_) {
  case State::Idle: return judgeAlone(endingOf(piece_, frontEnd_));
  case State::AfterExpression: return judgeAfterExpression();
  case State::AfterIf: {
    Ending ending = endingOf(piece_, frontEnd_);
    return ending.form == Form::BadStart ? judgeAsRest() : judgeAlone(std::move(ending));
  }
  case State::AfterDefinitions: return judgeAfterDefinitions();
  case State::InRest: break;
  }
  return judgeAsRest();
}

StatementCutter::Judgement StatementCutter::judgeAfterExpression() const {
  if (canOnlyBeRest()) {
    return judgeAsRest();
  }
  Judgement alone = judgeAlone(endingOf(piece_, frontEnd_));
  if (alone.verdict == Verdict::Invalid) {
    return judgeAsRest();
  }
  if (alone.verdict == Verdict::Unfinished || alone.ending.form == Form::Defining || !startsWithOperator()) {
    return alone;
  }
  if (alone.ending.form == Form::Closed) { // a terminator at last shows that the pieces before it were one statement
    if (Ending together = endingOf(heldText() + piece_, frontEnd_); together.isValid()) {
      return {Verdict::Rest, std::move(together)};
    }
  }
  return {Verdict::Ambiguous, std::move(alone.ending)};
}

StatementCutter::Judgement StatementCutter::judgeAfterDefinitions() const {
  Judgement alone = judgeAlone(endingOf(piece_, frontEnd_));
  const auto isRepeated = [&](const std::string& name) { return defined_.contains(name); };
  if (alone.ending.form == Form::Defining && std::ranges::none_of(alone.ending.defined, isRepeated)) {
    alone.verdict = Verdict::Rest;
  }
  return alone;
}

StatementCutter::Judgement StatementCutter::judgeAsRest() const {
  Ending ending = endingOf(heldTextOrStandIn() + piece_, frontEnd_);
  if (ending.form == Form::Invalid || ending.form == Form::BadStart) { // the stand-in may be to blame
    ending = endingOf(heldText() + piece_, frontEnd_);
  }
  if (ending.isValid()) {
    return {Verdict::Rest, std::move(ending)};
  }
  return {ending.form == Form::Open ? Verdict::UnfinishedRest
          : canOnlyBeRest()         ? Verdict::BrokenRest
                                    : Verdict::Invalid};
}

StatementCutter::Judgement StatementCutter::judgeAlone(Ending ending) {
  return {ending.isValid()            ? Verdict::Fresh
          : ending.form == Form::Open ? Verdict::Unfinished
                                      : Verdict::Invalid,
          std::move(ending)};
}

bool StatementCutter::canOnlyBeRest() const {
  return heldEnding_.form == Form::Unterminated && goesOn(held_.back(), piece_, frontEnd_);
}

bool StatementCutter::startsWithOperator() const {
  return std::ranges::any_of(frontEnd_.dialect.operators().all(), [&](const ir::Operator& entry) {
    return entry.form == ir::Form::Suffix ? entry.spelling.starts_with(brackets_.first)
                                          : entry.form != ir::Form::Prefix && entry.form != ir::Form::Enclosing &&
                                                entry.form != ir::Form::Special && entry.spelling == brackets_.first;
  });
}

std::string StatementCutter::heldText() const {
  std::string text;
  for (const std::string& one : held_) {
    text += one;
  }
  return text;
}

/// A stand-in is a short text that ends in the same way, so that a long ladder is not parsed again at each rung.
std::string StatementCutter::heldTextOrStandIn() const {
  constexpr std::size_t cheap = 1024;
  const bool isPlain = heldEnding_.openIfs == (heldEnding_.form == Form::Closed ? 1 : 0);
  if (held_.size() > 1 || held_.front().size() < cheap || !isPlain) {
    return heldText();
  }
  const layout::Notation& notation = frontEnd_.dialect.notation();
  return heldEnding_.openIfs == 0 ? "a\n"
                                  : layout::fill(notation.openIf, {"a"}).append(notation.closeBlock).append("\n");
}

void StatementCutter::act(Judgement judgement) {
  switch (judgement.verdict) {
  case Verdict::Unfinished: return;
  case Verdict::UnfinishedRest: state_ = State::InRest; return;
  case Verdict::Fresh: giveHeld(); return hold(takePiece(), std::move(judgement.ending));
  case Verdict::Ambiguous: return hold(takePiece(), std::move(judgement.ending));
  case Verdict::Rest: {
    std::string text = held_.size() > 1 ? heldText() : std::move(held_.front());
    held_.clear();
    return hold(std::move(text) + takePiece(), std::move(judgement.ending));
  }
  case Verdict::BrokenRest: held_.back() += takePiece(); return giveAll();
  case Verdict::Invalid: return giveAll();
  }
}

void StatementCutter::hold(std::string text, Ending ending) {
  held_.push_back(std::move(text));
  defined_.insert(ending.defined.begin(), ending.defined.end());
  heldEnding_ = std::move(ending);
  if (heldEnding_.form == Form::Unterminated) {
    state_ = State::AfterExpression;
  } else if (heldEnding_.form == Form::Defining) {
    state_ = State::AfterDefinitions;
  } else if (heldEnding_.openIfs > 0) {
    state_ = State::AfterIf;
  } else {
    giveHeld();
  }
}

std::string StatementCutter::takePiece() {
  brackets_ = Brackets(frontEnd_.dialect);
  return std::exchange(piece_, {});
}

void StatementCutter::giveHeld() {
  std::ranges::move(held_, std::back_inserter(ready_));
  held_.clear();
  defined_.clear();
  state_ = State::Idle;
}

void StatementCutter::giveAll() {
  giveHeld();
  if (hasPiece()) {
    ready_.push_back(takePiece());
  }
}

} // namespace polyexpr::pipeline
