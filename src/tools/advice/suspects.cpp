#include "tools/advice/suspects.h"

#include "base/text/letters.h"
#include "base/text/mistakes.h"
#include "base/text/unicode.h"
#include "tools/advice/cure.h"

#include <algorithm>

namespace polyexpr::advice {
namespace {

using ir::Form;
using parse::Token;
using parse::TokenClass;

class Suspects {
public:
  Suspects(Error& error, const Source& source, const dialects::Dialect& dialect)
      : error_(error), text_(source.text()), own_(dialect.operators()), quoteMark_(dialect.syntax().quoteMark),
        cure_(dialect.syntax().cureForMissingOperator), place_(error.span.value_or(Span{})) {
    const lower::SyntaxRules& rules = dialect.syntax();
    constexpr std::uint32_t reach = 200;
    const Span line = source.lineAround(place_.begin, reach);
    const std::vector<Token> tokens = rules.grammar().tokenize(text_.substr(0, line.end));
    const Token unknown{.category = line.end < text_.size() ? TokenClass::Fixed : TokenClass::End}; // past the line
    for (const Token& token : tokens) {
      const bool takesName = &token != &tokens.back() && (&token)[1].span == place_ && (&token)[1].is(TokenClass::Name);
      for (const auto& [word, construct, failsLater] : rules.unsupportedWords) {
        if (token.is(word) && (token.span == place_ || takesName || (failsLater && token.span.begin < place_.begin)) &&
            rules.couldStand(token, {tokens.data(), &token}, &token == &tokens.back() ? unknown : (&token)[1])) {
          unsupported(error.kind, token.span, fmt::format("{} ({})", construct, word));
        }
      }
      const bool isText = token.is(TokenClass::String) || (token.is(TokenClass::Fixed) && token.text.size() > 4);
      if (token.span.begin >= line.begin && !isText) {
        tokens_.push_back(token);
      }
    }
  }

  bool blameDamage() { return blameGarbling() || blameLookalike(); }

  void blameForeignOperator() {
    const auto at = std::ranges::find_if(tokens_, [&](const Token& token) { return token.span.end > place_.begin; });
    const auto after =
        std::ranges::find_if(tokens_, [&](const Token& token) { return token.span.begin >= place_.end; });
    // The parser may stop in the middle of the operator, at it, or (with no terminators) at the operand before it.
    if (at != tokens_.begin() && (at == tokens_.end() || (at - 1)->span.end == at->span.begin) &&
        blameAt(*(at - 1), true)) {
      return;
    }
    if (at != tokens_.end() && !blameAt(*at, false) && after != tokens_.end()) {
      blameAt(*after, false);
    }
  }

private:
  /// `replacement` is what the message says to write there, if it is known.
  void blame(Span span, std::string message, const std::optional<std::string>& replacement) {
    error_.cure = replacement ? std::vector<Edit>{{span, *replacement}} : std::vector<Edit>{};
    error_.span = span;
    error_.message = std::move(message);
    error_.notes.clear();
    error_.incomplete = false;
  }

  bool blameGarbling() {
    // Tokens side by side are read together, since a lexer may split garbled text anywhere.
    for (std::size_t first = 0, last = 0; first < tokens_.size(); first = ++last) {
      while (last + 1 < tokens_.size() && tokens_[last + 1].span.begin == tokens_[last].span.end) {
        ++last;
      }
      const std::uint32_t begin = tokens_[first].span.begin;
      const std::string_view run = text_.substr(begin, tokens_[last].span.end - begin + 2); // + a no-break space
      if (const auto garbling = findGarbling(run)) {
        const auto start = static_cast<std::uint32_t>(begin + run.find(garbling->garbled));
        blame({start, start + static_cast<std::uint32_t>(garbling->garbled.size())},
              fmt::format(
                  "{} is {} garbled by a wrong encoding: UTF-8 was read as {}; copy it again as UTF-8, or write {}",
                  quote(garbling->garbled), quote(garbling->original), garbling->encoding, quote(garbling->original)),
              garbling->original);
        return true;
      }
    }
    return false;
  }

  bool blameLookalike() {
    for (const Token& token : tokens_) {
      const bool suspect = token.is(TokenClass::Unknown) || token.is(TokenClass::Name);
      for (std::size_t offset = 0; suspect && offset < token.text.size();) {
        const std::size_t start = offset;
        if (const auto lookalike = identifyLookalike(nextCodePoint(token.text, offset));
            lookalike && !continuesEmoji(text_, token.span.begin + start)) {
          blame({token.span.begin + static_cast<std::uint32_t>(start),
                 token.span.begin + static_cast<std::uint32_t>(offset)},
                fmt::format("found {}; {}{}", lookalike->name, cureFor(lookalike->ascii),
                            token.text[start] == '\0' ? ", or for a file in UTF-16 give --encoding UTF-16LE or UTF-16BE"
                                                      : ""),
                replacementFor(lookalike->ascii));
          if (lookalike->ascii == "\"") {
            mendClosingQuote();
          }
          return true;
        }
      }
    }
    return false;
  }

  /// Another language's operator then gets its own cure, which knows how to group it.
  std::optional<std::string> replacementFor(std::string_view ascii) const {
    return ascii == "\"" && quoteMark_.empty() ? std::nullopt
                                               : std::optional<std::string>(ascii == "\"" ? quoteMark_ : ascii);
  }

  /// One straight quote alone would open a string that never ends. An apostrophe has a letter after it.
  void mendClosingQuote() {
    const std::size_t start = error_.span.value_or(Span{}).end;
    for (std::size_t next = start; !error_.cure.empty() && next < text_.size() && text_[next] != '\n';) {
      const auto begin = static_cast<std::uint32_t>(next);
      const std::optional<Lookalike> mark = identifyLookalike(nextCodePoint(text_, next));
      if (mark && mark->ascii == "\"" && !startsWithWord(text_.substr(next))) {
        error_.cure.push_back({{begin, static_cast<std::uint32_t>(next)}, std::string(quoteMark_)});
        return;
      }
    }
  }

  std::string cureFor(std::string_view ascii) const {
    if (ascii.empty()) {
      return "delete it, or put a plain space there";
    }
    if (ascii == "\"") {
      return quoteMark_.empty() ? "this dialect has no strings"
                                : fmt::format("a string is written between {}", quote(quoteMark_));
    }
    const ir::Operator* foreign = own_.find(ascii, Form::Binary) == nullptr ? foreignAt(ascii) : nullptr;
    return foreign != nullptr ? ownWayOf(*foreign) : "write " + quote(ascii);
  }

  /// The longest operator of another dialect at the start of `text`, unless this dialect reads as much of it.
  const ir::Operator* foreignAt(std::string_view text) const {
    const std::string plain = withoutSelectors(text.substr(0, 16));
    const auto longestIn = [&](const ir::OperatorTable& table, std::size_t& length) {
      const ir::Operator* best = nullptr;
      for (const ir::Operator& entry : table.all()) {
        const std::string token = withoutSelectors(entry.spelling);
        const bool cutsWord = std::isalpha(static_cast<unsigned char>(token.back())) != 0 &&
                              plain.size() > token.size() &&
                              std::isalnum(static_cast<unsigned char>(plain[token.size()])) != 0;
        const bool better =
            token.size() > length || (token.size() == length && best != nullptr && entry.form == Form::Binary);
        if (entry.form != Form::Suffix && plain.starts_with(token) && !cutsWord && better) {
          best = &entry;
          length = token.size();
        }
      }
      return best;
    };
    std::size_t length = 0;
    longestIn(own_, length);
    const ir::Operator* found = nullptr;
    for (const dialects::Dialect& other : dialects::all()) {
      const ir::Operator* candidate = longestIn(other.operators(), length);
      found = candidate != nullptr ? candidate : found;
    }
    return found;
  }

  std::string ownWayOf(const ir::Operator& foreign) const {
    const bool prefixed = foreign.form == Form::Prefix || foreign.form == Form::Enclosing;
    const ir::Operator* own = prefixed ? own_.findUnary(foreign.op) : own_.find(foreign.op, foreign.form);
    own = own != nullptr || foreign.form == Form::Binary ? own : own_.find(foreign.op, Form::Statement);
    if (own == nullptr) {
      return fmt::format("it has no {} operator{}{}", ir::opName(foreign.op),
                         foreign.form == Form::Assignment ? " that assigns" : "", cure_);
    }
    return "write " + quote(own->form == Form::Enclosing ? applied(*own, "x") : own->written());
  }

  /// Nothing where the operands would have to change too.
  std::optional<std::string> swapFor(const ir::Operator& foreign, std::uint32_t begin) const {
    const std::string_view before = lastCharacter(trimmed(text_.substr(0, begin), " \t\n"));
    const bool followsOperand = endsWithWord(before) || before == ")" || before == own_.closeGroup();
    const bool isPlain =
        followsOperand && foreign.form == Form::Binary && foreign.op != ir::Op::Power && foreign.op != ir::Op::BitXor;
    const ir::Operator* own = isPlain ? own_.find(foreign.op, Form::Binary) : nullptr;
    return own != nullptr && !startsWithWord(own->spelling) ? std::optional<std::string>(own->spelling) : std::nullopt;
  }

  bool blameAt(const Token& token, bool mustReachPast) {
    // Where almost any character may be part of a name, `a+b` is one unknown name.
    const std::size_t inside = token.is(TokenClass::Name) ? token.text.find_first_of("+-*/%<>=&|^") : 0;
    const std::uint32_t begin =
        token.span.begin + static_cast<std::uint32_t>(inside == std::string_view::npos ? 0 : inside);
    const ir::Operator* foreign = foreignAt(text_.substr(begin));
    if (foreign == nullptr || (mustReachPast && foreign->spelling.size() <= token.text.size())) {
      return false;
    }
    if (token.isNumber()) { // the sign is valid, so the error stands
      error_.notes.push_back(
          fmt::format("a sign belongs to its number; to {}, {}", ir::opName(foreign->op), ownWayOf(*foreign)));
      return true;
    }
    blame({begin, begin + static_cast<std::uint32_t>(withoutSelectors(foreign->spelling).size())},
          fmt::format("{} is not an operator of this dialect; {}", quote(foreign->spelling), ownWayOf(*foreign)),
          swapFor(*foreign, begin));
    return true;
  }

  Error& error_;
  std::string_view text_;
  const ir::OperatorTable& own_;
  std::string_view quoteMark_;
  std::string_view cure_;
  Span place_;
  std::vector<Token> tokens_; // of the error's line, without strings
};

} // namespace

bool blameDamage(Error& error, const Source& source, const dialects::Dialect& dialect) {
  return Suspects(error, source, dialect).blameDamage();
}

void blameForeignOperator(Error& error, const Source& source, const dialects::Dialect& dialect) {
  Suspects(error, source, dialect).blameForeignOperator();
}

} // namespace polyexpr::advice
