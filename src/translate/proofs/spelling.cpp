#include "translate/proofs/spelling.h"

#include "translate/walk.h"

namespace polyexpr::translate {

Spelling::Spelling(Program& program) : hasOtherText_(program.hasOutsideText) {
  using enum Intrinsic;
  visit(program, [&](const Node& node, const Where&) {
    if (node.is(Tag::String) && !node.has(Flag::Derived)) {
      literals_.insert(node.name);
    }
    hasOtherText_ = hasOtherText_ || node.isAny({ByteSlice, LastInclusive, LetterSlice, FromByte, Split, Trim,
                                                 TrimStart, TrimEnd, Lower, ReadLine, ReadByte});
  });
}

bool Spelling::mayArise(std::string_view word) const {
  std::vector<bool> isSpelled{true}; // for each start of the word
  for (std::size_t end = 1; end <= word.size(); ++end) {
    isSpelled.push_back(false);
    for (std::size_t start = 0; start < end; ++start) {
      isSpelled[end] = isSpelled[end] || (isSpelled[start] && literals_.contains(word.substr(start, end - start)));
    }
  }
  return hasOtherText_ || isSpelled.back();
}

} // namespace polyexpr::translate
