#pragma once

// The state machine behind LineJoiner. Lines are gathered into a piece until its brackets and strings have closed. The
// state then says how to judge the piece, and the verdict says what to do with it. A piece that the next one might go
// on with is held back until that is known.

#include "polyexpr/line_joiner.h"
#include "tools/pipeline/ending.h"

#include <set>

namespace polyexpr::pipeline {

class StatementCutter {
public:
  explicit StatementCutter(const FrontEnd& frontEnd) : frontEnd_(frontEnd), brackets_(frontEnd.dialect) {}

  void add(std::string_view line);
  void pause(LineJoiner::Pause reason);
  /// After an error: forgets the piece, and gives what is held.
  void dropPiece();

  bool hasPiece() const { return !piece_.empty(); }
  std::vector<std::string> takeReady() { return std::exchange(ready_, {}); }

private:
  enum class State : std::uint8_t {
    Idle,             // nothing is held
    AfterExpression,  // expressions without a terminator are held, and an operator may go on with them
    AfterIf,          // a statement is held that an `else` may join
    AfterDefinitions, // they are held because they may name those that follow
    InRest,           // the piece is the unfinished rest of what is held
  };

  enum class Verdict : std::uint8_t {
    Unfinished,     // wait for the next line
    UnfinishedRest, // the same, in the state InRest
    Fresh,          // give what is held, and hold the piece
    Ambiguous,      // hold it too: `- 2` could stand alone, or go on with the line before
    Rest,           // make one input of what is held and the piece
    BrokenRest,     // give everything, and the piece with the one before it, so that they fail together
    Invalid,        // give everything
  };

  struct Judgement {
    Verdict verdict;
    Ending ending = {}; // of what will be held last
  };

  Judgement judge() const;
  Judgement judgeAfterExpression() const;
  Judgement judgeAfterDefinitions() const;
  Judgement judgeAsRest() const;
  static Judgement judgeAlone(Ending ending);
  bool canOnlyBeRest() const;
  bool startsWithOperator() const;
  std::string heldText() const;
  std::string heldTextOrStandIn() const;

  void act(Judgement judgement);
  void hold(std::string text, Ending ending);
  std::string takePiece();
  void giveHeld();
  void giveAll();

  const FrontEnd& frontEnd_;
  State state_ = State::Idle;
  std::string piece_;
  Brackets brackets_; // of the piece
  std::vector<std::string> held_;
  Ending heldEnding_;
  std::set<std::string> defined_; // by what is held
  std::vector<std::string> ready_;
};

} // namespace polyexpr::pipeline
