#pragma once

#include "translate/program.h"

namespace polyexpr::translate {

/// Which words a program's strings can come to be, judging by its literals and by what it does with strings.
class Spelling {
public:
  explicit Spelling(Program& program);

  /// For a word of small letters.
  bool mayArise(std::string_view word) const;

private:
  std::set<std::string, std::less<>> literals_;
  bool hasOtherText_; // than whole literals and the text of values, one after another
};

} // namespace polyexpr::translate
