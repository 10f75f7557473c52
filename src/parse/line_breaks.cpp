#include "parse/line_breaks.h"

#include "limits/budget.h"

namespace polyexpr::parse {

bool breaksLine(std::string_view text, Span before, Span after) {
  return text.substr(before.end, after.begin - before.end).find('\n') != std::string_view::npos;
}

void markFreshLines(const ParseRequest& request, std::span<Token> tokens) {
  std::vector<bool> holdsStatements{true}; // for each open bracket
  Token* doubtful = nullptr;               // the first token of this line, if a `;` could still join it to the last
  for (std::size_t index = 0; index + 1 < tokens.size(); ++index) {
    Budget::tick();
    Token& token = tokens[index];
    if (index > 0 && holdsStatements.back() && breaksLine(request.text, tokens[index - 1].span, token.span)) {
      const LineStart start = request.rules.lineStart(token, token.span.end == tokens[index + 1].span.begin);
      token.startsAnew = start != LineStart::AsTheGrammarSays;
      doubtful = start == LineStart::Doubtful ? &token : nullptr;
    }
    if (token.is(";") && doubtful != nullptr) { // whoever writes terminators does not leave it to a line break
      doubtful->startsAnew = false;
    }
    if (const int step = request.rules.bracketStep(token); step > 0) {
      holdsStatements.push_back(token.is("{"));
    } else if (step < 0 && holdsStatements.size() > 1) {
      holdsStatements.pop_back();
    }
  }
}

} // namespace polyexpr::parse
