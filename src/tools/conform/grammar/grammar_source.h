#pragma once

// What the text of a .g4 file says and ANTLR's tables do not: where things stand, and the code of a predicate. It reads
// any text, since only the tool can tell whether that is a grammar.

#include <string>
#include <string_view>
#include <vector>

namespace polyexpr::conform {

struct GrammarSource {
  /// A rule's name, a token's name, a literal with its quotes, or the code of a predicate.
  struct Element {
    std::string text;
    std::size_t line;
    bool isFirst = false;      // in its alternative
    bool followsToken = false; // it is a token, and so is the element before it, with no bracket or bar between
  };

  struct Rule {
    std::string name;
    std::string file;
    std::size_t line;
    std::vector<Element> elements = {};
    std::vector<Element> predicates = {}; // in ANTLR's order
  };

  std::vector<std::string> imports;
  std::string vocabulary; // the grammar that its tokens come from
  std::vector<Rule> rules;
};

GrammarSource readGrammarSource(const std::string& file, std::string_view text);

} // namespace polyexpr::conform
