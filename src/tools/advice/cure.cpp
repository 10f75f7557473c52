#include "tools/advice/cure.h"

#include "base/text/letters.h"
#include "base/text/unicode.h"

namespace polyexpr::advice {
namespace {

std::string edited(std::string_view text, std::span<const Edit> edits) {
  std::string result;
  std::uint32_t copied = 0;
  for (const Edit& edit : edits) {
    result.append(text.substr(copied, edit.span.begin - copied)).append(edit.text);
    copied = edit.span.end;
  }
  return result.append(text.substr(copied));
}

/// Where a place lies after the edits. One inside an edit goes to the end of the new text.
std::uint32_t moved(std::uint32_t offset, std::span<const Edit> edits) {
  std::size_t result = offset;
  for (const Edit& edit : edits) {
    if (edit.span.begin < offset) {
      result = result + edit.text.size() - (std::min(offset, edit.span.end) - edit.span.begin);
    }
  }
  return static_cast<std::uint32_t>(result);
}

bool isMistake(const Error& error) { return error.kind == ErrorKind::Syntax || error.kind == ErrorKind::Type; }

/// A line that starts with a bracket and ends with a terminator is the rest of the line before.
bool callsLineBefore(const ir::Tree& tree, std::uint32_t bracket) {
  return ir::contains(*tree.root, [&](const ir::Node& node) {
    return node.is(ir::NodeKind::Call) && node[0].outer.end <= bracket &&
           bracket < (node.children.size() > 1 ? node[1].outer.begin : node.span.end);
  });
}

} // namespace

std::string shown(std::string_view text) {
  constexpr std::size_t longest = 120;
  return fmt::format("'{}'", abbreviated(text, longest));
}

std::string applied(const ir::Operator& unary, std::string_view operand) {
  return fmt::format("{}{}{}{}{}", unary.spelling, unary.isApart ? " " : "", operand,
                     startsWithWord(unary.closing) ? " " : "", unary.closing);
}

void keepComments(Cure& cure, const NearbyTokens& words) {
  for (Edit& edit : cure.edits) {
    const NearbyTokens::Position first = words.firstAfter(edit.span.begin);
    std::string lost;
    for (NearbyTokens::Position at = first + 1; at < words.size() && words[at].span.begin < edit.span.end; ++at) {
      const std::string_view gap = words.gapBefore(at);
      const std::string_view comment = trimmed(gap, " \t\n");
      if (!comment.empty() && edit.text.find(gap) == std::string::npos) {
        lost.append(gap.substr(gap.find(comment))).append(gap.ends_with(comment) ? " " : "");
      }
    }
    edit.text.insert(0, !lost.empty() && words.touchesNext(first - 1) ? " " + lost : lost);
  }
}

bool works(const Cure& cure, const Error& failure, const Scene& scene) {
  const auto source = std::make_shared<const Source>(scene.source->name(), edited(scene.source->text(), cure.edits));
  const Span place = failure.span.value_or(Span{});
  const Span old{moved(place.begin, cure.edits), moved(place.end, cure.edits)};
  const Edit& first = cure.edits.front();
  const Span mended{first.span.begin, first.span.begin + static_cast<std::uint32_t>(first.text.size())};
  bool isRead = false;
  try {
    ir::Tree tree = scene.read(source);
    if (first.text.starts_with('(') && callsLineBefore(tree, first.span.begin)) {
      return false;
    }
    isRead = true;
    scene.analyze(tree);
    return true;
  } catch (const Error& next) {
    if (!isMistake(next) || !next.span) {
      return false;
    }
    if (isRead) { // the trial does not know the names from outside the source
      return next.span->end <= mended.begin || next.span->begin >= mended.end || next.suspectsText;
    }
    // An earlier error can only be that of a later stage, so the parser has got through.
    const bool isEarlier = !next.incomplete && next.span->begin < std::min(old.begin, mended.begin);
    const bool isLater = *next.span > old && next.span->end > mended.end;
    return isEarlier || isLater || (next.incomplete && !failure.incomplete);
  }
}

} // namespace polyexpr::advice
