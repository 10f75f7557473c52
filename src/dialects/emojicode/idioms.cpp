#include "dialects/emojicode/emojicode.h"

#include "translate/target/templates.h"

namespace polyexpr::dialects::emojicode {
namespace {

using ir::Kind;
using ir::Op;
using library::Intrinsic;
using translate::Template;

std::string callOf(const library::Function& row) {
  const std::string_view name = row.name.substr(0, row.name.rfind("❗"));
  std::string call = row.hasReceiver ? std::string(name) : fmt::format("{}🕊{}", name, row.owner);
  for (std::size_t position = 0; position < row.parameters.size(); ++position) {
    call += fmt::format(" ${}", position);
  }
  return call + "❗️";
}

std::vector<Template> templates() {
  using enum Template::Trait;
  constexpr ir::KindSet any = ir::anyKind;
  return translate::withLibrary(
      {
          {Intrinsic::Count, "📏 $0❓", Kind::Array},
          {Intrinsic::Count, "📏 $0❓", Kind::Map},
          {Intrinsic::SetElement, "$2 ➡️ 🐽 $0 $1❗️", any, Reorders},
          {Intrinsic::Append, "🐻 $0 $1❗️"},
          {Intrinsic::DropLast, "🐼 $0❗️"},
          {Intrinsic::UpTo, "🆕⏩ $0 $1❗️"},
          {Intrinsic::EntryOrNull, "🐽 $0 $1❗️"},
          {Intrinsic::PresentEntry, "🐽 $0 $1❗️"},
          {Intrinsic::SetEntry, "$2 ➡️ 🐽 $0 $1❗️", any, Reorders},
          {Intrinsic::RemoveEntry, "🐨 $0 $1❗️"},
          {Intrinsic::Keys, "🐙 $0❗️", any, NotUpstream},
          {Intrinsic::ByteSlice, "🔪 $0 $1 $2❗️", any, OnlyAscii},
          {Intrinsic::ByteSlice, "🍺🔡 🔪 📇 $0❗️ $1 $2❗️❗️", any, NotUpstream},
          {Intrinsic::SignedByteAt, "🔢 🐽 📇 $0❗️ $1❗️❗️"},
          {Intrinsic::ReadLine, "🆕🔡▶️👂🏼❗️"},
          {Intrinsic::Exit, "🚪🐇💻 $0❗️"},
          {Intrinsic::NumberText, "🔤🧲$0🧲🔤", Kind::Integer},
          {Intrinsic::NumberText, "🔤🧲$0🧲🔤", Kind::Real},
          {Intrinsic::ToReal, "💯 $0❗️", Kind::Integer},
          {Intrinsic::ToInteger, "🔢 $0❗️", Kind::Real},
          {Intrinsic::FloorToInteger, "🔢 🚵 $0❗️❗️", Kind::Real},
          {Intrinsic::CeilingToInteger, "🔢 🚴 $0❗️❗️", Kind::Real},
          {Intrinsic::RoundToInteger, "🔢 🏇 $0❗️❗️", Kind::Real},
          {Intrinsic::Absolute, "🏧 $0❗️"},
          {Intrinsic::ArcTangent, "📒 $0❗️", any, NotUpstream},
      },
      catalog(), callOf);
}

} // namespace

const translate::Idioms& idioms() {
  using translate::Trust;
  static const auto& description = lasting<translate::Idioms>(translate::Idioms{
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
      .hasJumps = false,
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
      .capture = translate::Capture::Constant,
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
      .missingMemberIsNull = true,
      .hasStaticTypes = true,
      .passes = passes(),
      .makeReader = makeReader,
      .quote = [](std::string_view text) -> std::optional<std::string> {
        return translate::quoteWith(
            "🔤", text, {{"❌", "❌❌"}, {"🔤", "❌🔤"}, {"🧲", "❌🧲"}, {"\n", "❌n"}, {"\r", "❌r"}, {"\t", "❌t"}});
      },
      .interpolationMark = "🧲",
      .lineComments = {"💭"},
      .openComment = "💭🔜",
      .closeComment = "🔚💭",
      .documentationMark = "📗",
      .packageCommentMark = "📘",
      .templates = templates(),
      .helpers = {"dialects/emojicode/helpers.ot"},
      .upstream =
          {.operations = {{Op::ShiftRight, Kind::Integer, Trust::Never},
                          {{Op::ShiftLeft, Op::Divide, Op::Remainder}, ir::numberKinds, Trust::WithSafeLiteral}},
           .givesNotANumber = true,
           .rejectsTopLevelReturn = true},
  });
  return description;
}

} // namespace polyexpr::dialects::emojicode
