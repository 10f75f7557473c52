#include "polyexpr/shortcuts.h"

#include <algorithm>
#include <utility>

namespace polyexpr {
namespace {

struct Piece {
  std::string_view token;
  std::size_t typedBytes;
  bool crossesString = false; // it starts or ends a stretch of a string's text
};

bool isMarkOfString(std::string_view keys) { return keys == "\"" || keys == "$"; }

/// The bytes that a shortcut or a mark of a string can start with.
std::string startsOfPieces(const DialectInfo& dialect) {
  std::string starts = "\\";
  for (const auto& [keys, spelling] : dialect.shortcuts) {
    if (isMarkOfString(keys)) {
      starts += spelling.front();
    }
  }
  return starts;
}

/// The longest shortcut or mark of a string that `text` starts with, or else its first byte.
Piece firstPiece(std::string_view text, const DialectInfo& dialect, std::string_view starts, bool inString) {
  Piece piece{text.substr(0, 1), 1};
  if (starts.find(text.front()) == std::string_view::npos) {
    return piece;
  }
  for (const auto& [keys, spelling] : dialect.shortcuts) {
    const bool isMark = isMarkOfString(keys);
    const bool isTyped = text.front() == '\\' && text.substr(1).starts_with(keys) && (isMark || !inString);
    const std::size_t size = isTyped ? keys.size() + 1 : isMark && text.starts_with(spelling) ? spelling.size() : 0;
    if (size > piece.typedBytes) {
      piece = {spelling, size, isMark};
    }
  }
  return piece;
}

} // namespace

std::string expandShortcuts(std::string_view text, const DialectInfo& dialect, Quoting& quoting) {
  if (dialect.shortcuts.empty()) {
    return std::string(text);
  }
  const std::string starts = startsOfPieces(dialect);
  std::string expanded;
  const auto keep = [&](std::size_t bytes) {
    expanded += text.substr(0, bytes);
    text.remove_prefix(std::min(bytes, text.size()));
  };
  const auto opens = [&](const auto& marks) { return text.starts_with(marks.first); };
  for (bool isEscaped = false; !text.empty();) {
    if (!quoting.commentEnd.empty()) {
      const std::size_t end = text.find(quoting.commentEnd);
      keep(end == std::string_view::npos ? end : end + std::exchange(quoting.commentEnd, "").size());
    } else if (const auto comment = std::ranges::find_if(dialect.comments, opens);
               !quoting.inString && comment != dialect.comments.end()) {
      quoting.commentEnd = comment->second;
      keep(comment->first.size());
    } else if (quoting.inString && !isEscaped && !dialect.escapeMark.empty() && text.starts_with(dialect.escapeMark)) {
      isEscaped = true;
      keep(dialect.escapeMark.size());
    } else {
      const Piece piece = firstPiece(text, dialect, starts, quoting.inString);
      quoting.inString = quoting.inString != (piece.crossesString && !isEscaped);
      isEscaped = false;
      expanded += piece.token;
      text.remove_prefix(piece.typedBytes);
    }
  }
  if (quoting.commentEnd == "\n") {
    quoting.commentEnd.clear();
  }
  return expanded;
}

} // namespace polyexpr
