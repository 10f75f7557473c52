#include "syntax/layout/formatter.h"

#include "syntax/layout/tokens.h"

namespace polyexpr::layout {
namespace {

using ir::Node;
using ir::NodeKind;

bool keepsOnePair(const Node& node, const Node& parent) {
  if (!ir::scalarNodes.has(node.kind) && !node.is(NodeKind::Name)) {
    return true;
  }
  const bool takesSuffix = ir::applyingNodes.has(parent.kind) && parent.child(0) == &node;
  const bool isNumber = node.is(NodeKind::Integer) || node.is(NodeKind::Real);
  return (takesSuffix && !node.is(NodeKind::Name)) || (isNumber && parent.is(NodeKind::Unary)); // a sign may join it
}

bool isAmongBytes(char byte, std::string_view bytes) { return bytes.find(byte) != std::string_view::npos; }

} // namespace

std::string withoutIdleBrackets(const ir::Tree& tree, const Surface& surface) {
  const std::string_view source = tree.source->text();
  const std::vector<parse::Token> tokens = tokensOf(source, surface, false);
  std::vector<bool> isDropped(tokens.size());
  ir::walk(*tree.root, [&](const Node& node, const Node* parent) {
    if (node.has(ir::Flag::Grouped)) {
      const std::size_t first = tokenFrom(tokens, node.outer.begin);
      const std::size_t last = tokenFrom(tokens, node.outer.end) - 1;
      const std::size_t pairs = tokenFrom(tokens, node.span.begin) - first;
      for (std::size_t pair = keepsOnePair(node, *parent) ? 1 : 0; pair < pairs; ++pair) {
        isDropped[first + pair] = isDropped[last - pair] = true;
      }
    }
  });

  std::string text;
  std::string_view last;
  std::uint32_t end = 0;
  bool followsBracket = false;
  for (std::size_t index = 0; index < tokens.size(); ++index) {
    const parse::Token& token = tokens[index];
    const std::string_view written = source.substr(token.span.begin, token.span.size());
    const std::string_view gap = source.substr(end, token.span.begin - end);
    const bool isInner = (isDropped[index] && surface.syntax.operators.closes(written)) ||
                         (followsBracket && surface.syntax.operators.opens(tokens[index - 1].text));
    text += isInner && gap.find_first_not_of(" \t\n") == std::string_view::npos ? "" : gap;
    end = token.span.end;
    if (isDropped[index]) {
      followsBracket = true;
      continue;
    }
    if (std::exchange(followsBracket, false) && !text.empty() && !isAmongBytes(text.back(), " \t\n([") &&
        !isAmongBytes(written.front(), "([.,;)]")) {
      const bool areAscii = static_cast<unsigned char>(text.back() | written.front()) < 0x80;
      text += areAscii || wouldFuse(last, written, surface) ? " " : "";
    }
    text += last = written;
  }
  return text += source.substr(end);
}

} // namespace polyexpr::layout
