#include "tools/pipeline/ending.h"

#include "syntax/parse/line_breaks.h"

namespace polyexpr::pipeline {
namespace {

using ir::Node;
using ir::NodeKind;
using Form = Ending::Form;

std::size_t openIfsAtEnd(const Node* statement) {
  std::size_t count = 0;
  for (; statement->is(NodeKind::If) || statement->is(NodeKind::While) || statement->is(NodeKind::ForEach);
       statement = statement->children.back()) {
    count += statement->is(NodeKind::If) && statement->children.size() % 2 == 0 ? 1 : 0;
  }
  return count;
}

Ending endingOf(const ir::Tree& tree, const FrontEnd& frontEnd) {
  const std::span<Node* const> statements = tree.root->children;
  if (statements.empty()) {
    return {Form::Closed};
  }
  const auto defines = [](const Node* node) { return node->is(NodeKind::Class) || node->is(NodeKind::Function); };
  if (frontEnd.dialect.syntax().scopes.definitionsHaveNoOrder && std::ranges::all_of(statements, defines)) {
    Ending ending{Form::Defining};
    for (const Node* definition : statements) {
      ending.defined.emplace_back(definition->text);
    }
    return ending;
  }
  const bool endsInBlock =
      statements.back()->is(NodeKind::If) && statements.back()->children.back()->is(NodeKind::Block);
  return {tree.isSnippet && !endsInBlock ? Form::Unterminated : Form::Closed, openIfsAtEnd(statements.back())};
}

} // namespace

Ending endingOf(std::string_view text, const FrontEnd& frontEnd) {
  const SourcePointer source = sourceOf({text});
  Ending ending;
  try {
    frontEnd.withStack(*source, [&] { ending = endingOf(frontEnd.read(source, frontEnd.widestGoal()), frontEnd); });
  } catch (const Error& failure) {
    Budget::check();
    const bool isAtStart = failure.kind == ErrorKind::Syntax && failure.span &&
                           frontEnd.dialect.syntax().grammar().tokenize(source->text({0, failure.span->begin})).empty();
    ending.form = failure.incomplete ? Form::Open : isAtStart ? Form::BadStart : Form::Invalid;
  }
  return ending;
}

bool goesOn(std::string_view earlier, std::string_view text, const FrontEnd& frontEnd) {
  const lower::SyntaxRules& rules = frontEnd.dialect.syntax();
  const std::vector<parse::Token> tokens = rules.grammar().tokenize(text);
  if (tokens.empty()) {
    return false;
  }
  const bool touchesNext = tokens.size() > 1 && tokens[0].span.end == tokens[1].span.begin;
  return parse::indentationAt(text, tokens[0].span.begin) > parse::indentationAt(earlier, 0) ||
         rules.lineStart(tokens[0], touchesNext) == parse::LineStart::GoesOn;
}

void Brackets::scan(std::string_view text) {
  const layout::Notation& notation = dialect_->notation();
  const std::string_view fresh = text.substr(std::exchange(seen_, text.size()));
  const std::array closers{dialect_->syntax().quoteMark, notation.interpolationMark, notation.closeComment,
                           notation.documentationMark, notation.packageCommentMark};
  if (isInside_ && std::ranges::none_of(closers, [&](std::string_view mark) {
        return !mark.empty() && fresh.find(mark) != std::string_view::npos;
      })) {
    return;
  }
  isInside_ = false;
  const std::string_view rest = text.substr(scanned_);
  std::size_t end = 0;
  for (const parse::Token& token : dialect_->syntax().grammar().tokenize(rest)) {
    if (token.is(parse::TokenClass::UnclosedString) || token.is(parse::TokenClass::UnclosedComment)) {
      isInside_ = true;
      scanned_ += token.span.begin;
      return;
    }
    first = first.empty() ? token.text : first;
    depth_ += dialect_->syntax().bracketStep(token);
    endsInOperator_ =
        token.is(parse::TokenClass::Fixed) && dialect_->operators().find(token.text, ir::Form::Binary) != nullptr;
    end = token.span.end;
  }
  // A dialect may let a comment run to the end of the text. Then a token put after it is swallowed.
  if (!notation.openComment.empty() && rest.find(notation.openComment, end) != std::string_view::npos) {
    isInside_ = dialect_->syntax().grammar().tokenize(fmt::format("{}1", rest.substr(end))).empty();
  }
  scanned_ += isInside_ ? end : rest.size();
}

} // namespace polyexpr::pipeline
