#pragma once

#include "tools/pipeline/front_end.h"

namespace polyexpr::pipeline {

/// How a text ends, and so what a further line could do to it.
struct Ending {
  enum class Form : std::uint8_t {
    Invalid,
    BadStart,     // invalid at its first token, so it may be the rest of an earlier line
    Open,         // more could mend it
    Closed,       // nothing can go on with its last statement...
    Unterminated, // ...or an operator can
    Defining,     // it defines what needs no order in a file, so it may name something that follows
  };

  Form form = Form::Invalid;
  std::size_t openIfs = 0;          // that an `else` could still join
  std::vector<std::string> defined; // the names, for Defining

  bool isValid() const { return form == Form::Closed || form == Form::Unterminated || form == Form::Defining; }
};

/// Throws only if time or memory runs out.
Ending endingOf(std::string_view text, const FrontEnd& frontEnd);

/// Whether the first line of `text` can only be the rest of `earlier`, by its indentation or its first token.
bool goesOn(std::string_view earlier, std::string_view text, const FrontEnd& frontEnd);

/// Follows brackets, strings and comments through a growing text, at the cost of the new part.
class Brackets {
public:
  explicit Brackets(const dialects::Dialect& dialect) : dialect_(&dialect) {}

  /// `text` starts with what the last call had, and ends with a line end.
  void scan(std::string_view text);

  /// Whether the text cannot end here, whatever a parser would say of it.
  bool isOpen() const { return isInside_ || depth_ > 0 || endsInOperator_; }
  bool hasTokens() const { return isInside_ || !first.empty(); }

  std::string first; // token

private:
  const dialects::Dialect* dialect_;
  std::size_t scanned_ = 0;
  std::size_t seen_ = 0;
  std::ptrdiff_t depth_ = 0;
  bool isInside_ = false; // a string or comment, which starts at `scanned_`
  bool endsInOperator_ = false;
};

} // namespace polyexpr::pipeline
