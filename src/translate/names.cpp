#include "translate/names.h"

#include "text/suggest.h"
#include "text/unicode.h"

namespace polyexpr::translate {

bool Names::isValid(std::string_view name) const {
  const std::vector<parse::Token> tokens = target_.syntax.grammar().tokenize(name);
  return tokens.size() == 1 && tokens.front().is(parse::TokenClass::Name) && tokens.front().text == name &&
         !isAmong(name, target_.idioms.reservedNames);
}

const std::string& Names::keep(std::string_view name) {
  auto known = kept_.find(name);
  if (known == kept_.end()) {
    known = kept_.emplace(name, isValid(name) ? std::string(name) : fresh(name)).first;
  }
  return known->second;
}

std::string Names::fresh(std::string_view wanted) {
  std::string stem;
  for (const char byte : wanted) {
    if (!isContinuationByte(byte)) {
      stem +=
          std::isalnum(static_cast<unsigned char>(byte)) != 0 && static_cast<unsigned char>(byte) < 0x80 ? byte : '_';
    }
  }
  std::string name = isValid(stem) ? stem : stem + "_";
  for (int& suffix = lastSuffix_.try_emplace(stem, 1).first->second; taken_.contains(name);) {
    name = fmt::format("{}_{}", stem, ++suffix);
  }
  taken_.insert(name);
  return name;
}

} // namespace polyexpr::translate
