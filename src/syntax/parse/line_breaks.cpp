#include "syntax/parse/line_breaks.h"

#include "base/limits/budget.h"
#include "base/text/suggest.h"

namespace polyexpr::parse {
namespace {

/// The top level, or what is inside one pair of brackets.
struct Level {
  bool holdsStatements = true;
  const Token* first = nullptr;      // of the statement that is open
  std::size_t indentation = 0;       // of the line on which that began
  std::vector<Token*> doubtful = {}; // the fresh lines that a terminator would join to the one before
};

class Marker {
public:
  explicit Marker(const ParseRequest& request) : text_(request.text), rules_(request.rules) {}

  void see(const Token* before, Token& token, const Token& next) {
    const bool startsLine = before == nullptr || breaksLine(text_, before->span, token.span);
    if (startsLine) {
      indentation_ = indentationAt(text_, token.span.begin);
    }
    Level& level = levels_.back();
    const bool opensBlock = token.is("{") && (before == nullptr || !rules_.awaitsOperand(*before));
    const bool endsHeader =
        opensBlock && level.first != nullptr && (!startsLine || isAmong(level.first->text, "if while for class else"));
    if (token.is(rules_.terminator) || endsHeader) { // whoever writes these does not leave it to a line break
      for (Token* joined : std::exchange(level.doubtful, {})) {
        joined->line = Token::Line::AsTheGrammarSays;
      }
    } else if (startsLine && level.holdsStatements && level.first != nullptr && !rules_.awaitsOperand(*before)) {
      seeLine(token, token.span.end == next.span.begin, level);
    }
    if (level.first == nullptr) {
      level.first = &token;
      level.indentation = indentation_;
    }
    if (token.is(rules_.terminator)) {
      level.first = nullptr;
    }
    if (const int step = rules_.bracketStep(token); step > 0) {
      levels_.push_back({opensBlock});
    } else if (step < 0 && levels_.size() > 1) {
      levels_.pop_back();
    }
  }

private:
  void seeLine(Token& token, bool touchesNext, Level& level) const {
    if (indentation_ > level.indentation) {
      token.line = Token::Line::Indented;
      return;
    }
    switch (rules_.lineStart(token, touchesNext)) {
    case LineStart::GoesOn: return;
    case LineStart::Doubtful:
      level.doubtful.push_back(&token);
      level.indentation = indentation_;
      break;
    case LineStart::Anew: level = {}; break;
    }
    token.line = Token::Line::Fresh;
  }

  std::string_view text_;
  const TokenRules& rules_;
  std::vector<Level> levels_{Level{}};
  std::size_t indentation_ = 0; // of the line in hand
};

} // namespace

std::size_t indentationAt(std::string_view text, std::size_t offset) {
  constexpr std::size_t tabWidth = 8;
  std::size_t width = 0;
  for (std::size_t at = text.substr(0, offset).rfind('\n') + 1; text[at] == ' ' || text[at] == '\t'; ++at) {
    width += text[at] == ' ' ? 1 : tabWidth - width % tabWidth;
  }
  return width;
}

bool breaksLine(std::string_view text, Span before, Span after) {
  return text.substr(before.end, after.begin - before.end).find('\n') != std::string_view::npos;
}

void markLines(const ParseRequest& request, std::span<Token> tokens) {
  Marker marker(request);
  for (std::size_t index = 0; index + 1 < tokens.size(); ++index) {
    Budget::tick();
    marker.see(index > 0 ? &tokens[index - 1] : nullptr, tokens[index], tokens[index + 1]);
  }
}

} // namespace polyexpr::parse
