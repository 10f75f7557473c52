// What a lexer or a parser may take too much or too little of.

#include "tools/conform/generate/families.h"

#include "base/text/letters.h"

namespace polyexpr::conform {
namespace {

using ir::Form;
using ir::Operator;
using Wanted = CaseMaker::Wanted;

/// With their values in place of `a` and `b`, where a case can have no variables.
Probe overVariables(std::string expression, const CaseMaker& maker) {
  if (Probe probe{expression, {{"a", "7"}, {"b", "2"}}, "", Topic::Unstated}; maker.writer.canWrite(probe)) {
    return probe;
  }
  for (const parse::Token& token : maker.language.syntax.grammar().tokenize(expression)) {
    if (token.is(parse::TokenClass::Name) && (token.text == "a" || token.text == "b")) {
      expression[token.span.begin] = token.text == "a" ? '7' : '2';
    }
  }
  return {std::move(expression), {}, "", Topic::Unstated};
}

/// Each operator where an operand is missing, and those of the other dialects. An emoji would only test the decoder.
void addMisplacedOperators(CaseMaker& maker) {
  std::set<std::string> seen;
  for (const Operator* entry : maker.operators) {
    const std::string spelling(entry->spelling);
    for (const auto& [place, text] :
         {std::pair("before", spelling + " a"), {"after", "a " + spelling}, {"between", "a " + spelling + " b"}}) {
      if (seen.insert(text).second) {
        maker.add(fmt::format("syntax/misplaced/{}-{}", nameOf(*entry), place), overVariables(text, maker),
                  Wanted::SyntaxError);
      }
    }
  }
  for (const dialects::Dialect& other : dialects::all()) {
    for (const Operator* entry : plainOperators(other.operators())) {
      const std::string text = spell(*entry, "a", "b");
      if (static_cast<unsigned char>(entry->spelling.front()) < 0x80 && seen.insert(text).second) {
        maker.add(fmt::format("syntax/foreign/{}-{}", other.name, nameOf(*entry)), overVariables(text, maker),
                  Wanted::SyntaxError);
      }
    }
  }
}

/// Operators need no space round them, and a name may start with one that is a word.
void addTokenEdges(CaseMaker& maker) {
  for (const Operator* entry : maker.operators) {
    if (startsWithWord(entry->spelling) && entry->spelling.find(' ') == std::string_view::npos) {
      const std::string name = fmt::format("{}_2", entry->spelling);
      maker.add("syntax/in-a-name/" + nameOf(*entry), {name, {{name, "7"}}, "", Topic::Unstated});
    } else if (entry->form == Form::Binary && !startsWithWord(entry->spelling)) {
      maker.add("syntax/unspaced/" + nameOf(*entry), overVariables(fmt::format("a{}b", entry->spelling), maker));
    }
  }
  constexpr auto forms = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"leading-zero", "010"},
      {"hexadecimal", "0x1F"},
      {"binary", "0b11"},
      {"exponent", "1e3"},
      {"real-exponent", "1.5e2"},
      {"no-whole-part", ".5"},
      {"no-decimals", "5."},
      {"two-points", "1.2.3"},
      {"underscore", "1_000"},
      {"single-quotes", "'a'"},
      {"two-minus-signs", "a--b"},
      {"digit-minus-digit", "7-2"},
      {"minus-touches-digit", "a -2"},
      {"two-operands", "7 2"},
      {"index", "a[0]"},
      {"unknown-character", "a ` b"},
  });
  for (const auto& [name, text] : forms) {
    maker.add(fmt::format("syntax/form/{}", name), overVariables(std::string(text), maker));
  }
  maker.add("syntax/form/empty-brackets", {maker.grouped("")}, Wanted::SyntaxError);
  maker.add("syntax/form/two-in-brackets", {maker.grouped("1, 2")}, Wanted::SyntaxError);
  if (const std::string_view mark = maker.language.syntax.quoteMark; !mark.empty()) {
    maker.add("syntax/form/unclosed-string", {fmt::format("{}a", mark)}, Wanted::SyntaxError);
  }
}

/// The texts that differ from `text` at one token, each with a word for the difference.
std::vector<std::pair<std::string_view, std::string>> nearMisses(std::string_view text, const parse::Token& token,
                                                                 const CaseMaker& maker) {
  const auto replaced = [&](std::string_view with) {
    return std::string(text).replace(token.span.begin, token.span.size(), with);
  };
  std::vector<std::pair<std::string_view, std::string>> misses{{"without", replaced(" ")}};
  if (token.is(parse::TokenClass::Fixed)) {
    misses.emplace_back("doubled", replaced(fmt::format("{0} {0}", token.text)));
  } else if (token.is(parse::TokenClass::Name)) {
    misses.emplace_back("number-for", replaced("1"));
  }
  if (maker.language.syntax.bracketStep(token) < 0) {
    misses.emplace_back("comma-before", replaced(fmt::format("{}{}", maker.language.notation.separator, token.text)));
    misses.emplace_back("statement-end-after", replaced(layout::fill(maker.language.notation.evaluate, {token.text})));
  }
  return misses;
}

void addConstructs(CaseMaker& maker) {
  std::set<std::tuple<std::string_view, int, int, int>> seen; // the same change between the same neighbours
  for (const auto& [name, statements, definitions] : maker.dialect.testTemplates().constructs) {
    maker.addProgram(fmt::format("syntax/{}", name), maker.writer.program(statements, definitions), Topic::Unstated);
    const std::vector<parse::Token> tokens = maker.language.syntax.grammar().tokenize(statements);
    const auto typeAt = [&](std::size_t index) { return index < tokens.size() ? tokens[index].type : 0; };
    for (std::size_t index = 0; index < tokens.size(); ++index) {
      for (const auto& [change, text] : nearMisses(statements, tokens[index], maker)) {
        const std::tuple key(change, typeAt(index - 1), typeAt(index), typeAt(index + 1));
        if (!seen.contains(key) &&
            maker.addProgram(fmt::format("syntax/{}/{}-token-{}", name, change, index + 1),
                             maker.writer.program(text, definitions), Topic::Unstated, Wanted::SyntaxError)) {
          seen.insert(key);
        }
      }
    }
  }
}

} // namespace

void addSyntax(CaseMaker& maker) {
  addMisplacedOperators(maker);
  addTokenEdges(maker);
  addConstructs(maker);
}

} // namespace polyexpr::conform
