#include "dialects/emojicode/emojicode.h"

namespace polyexpr::dialects::emojicode {

const layout::Notation& notation() {
  static const auto& description = lasting<layout::Notation>(layout::Notation{
      .spacing = {.noneBefore = "", .noneAfter = "", .after = "", .around = "➡"},
      .indent = "  ",
      .declare = "$1 ➡️ 🖍🆕 $0",
      .declareConstant = "$1 ➡️ $0",
      .declareUnset = "🖍🆕 $0 $1",
      .assign = "$1 ➡️ 🖍$0",
      .update = "$0 ⬅️$2 $1",
      .evaluate = "$0",
      .dropsAnyValue = false,
      .give = "↩️ $0",
      .giveNothing = "↩️↩️",
      .failure = "🤯🐇💻 $0❗️",
      .print = "😀 $0❗️",
      .printPart = "👄 $0❗️",
      .openIf = "↪️ $0 🍇",
      .openElseIf = "🍉 🙅↪️ $0 🍇",
      .openElse = "🍉 🙅 🍇",
      .openWhile = "🔁 $0 🍇",
      .openForEach = "🔂 $0 $1 🍇",
      .openBlock = "↪️ 👍 🍇",
      .closeBlock = "🍉",
      .openProgram = "🏁 🍇",
      .openFunction = "",
      .openClosure = "🍇🎍🥡$1$2", // upstream lets only such a closure be kept or passed on
      .parameters = " $0",
      .resultType = " ➡️ $0",
      .separator = " ",
      .call = "⁉️%0 $1❗️",
      .list = "🍿 $0 🍆",
      .dictionary = "🍿 $0 🍆",
      .entry = "$0 ➡️ $1",
      .callsAnyOperand = true,
      .openClass = "🐇 $0 $1 🍇",
      .openRootClass = "🐇 $0 🍇",
      .closeClass = "🍉",
      .closeRootClass = "🍉",
      .openMethod = "❗️ $0$1$2 🍇",
      .openOperator = "$0$1$2 🍇",
      .openInitializer = "🆕$1 🍇",
      .openStatic = "🐇❗️ $0$1$2 🍇",
      .overrideMark = "✒️ ",
      .storedMark = "🍼 ",
      .fieldValue = " ⬅️ $0",
      .send = "$1 $0 $2❗️",
      .sendInherited = "⤴️$1 $2❗️",
      .instantiate = "🆕$0 $1❗️",
      .hasStaticTypes = true,
      .quote = [](std::string_view text) -> std::optional<std::string> {
        return layout::quoteWith(
            "🔤", text, {{"❌", "❌❌"}, {"🔤", "❌🔤"}, {"🧲", "❌🧲"}, {"\n", "❌n"}, {"\r", "❌r"}, {"\t", "❌t"}});
      },
      .interpolationMark = "🧲",
      .lineComments = {"💭"},
      .openComment = "💭🔜",
      .closeComment = "🔚💭",
      .documentationMark = "📗",
      .packageCommentMark = "📘",
  });
  return description;
}

} // namespace polyexpr::dialects::emojicode
