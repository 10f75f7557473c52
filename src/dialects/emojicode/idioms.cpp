#include "dialects/emojicode/emojicode.h"

#include "translate/target/spellings.h"

namespace polyexpr::dialects::emojicode {
namespace {

using ir::Kind;
using ir::Op;
using translate::Spelling;

std::string callOf(const library::Function& row) {
  const std::string_view name = row.name.substr(0, row.name.rfind("❗"));
  std::string call = row.hasReceiver ? std::string(name) : fmt::format("{}🕊{}", name, row.owner);
  for (std::size_t position = 0; position < row.parameters.size(); ++position) {
    call += fmt::format(" ${}", position);
  }
  return call + "❗️";
}

std::vector<Spelling> spellings() {
  using enum Spelling::Trait;
  constexpr ir::KindSet any = ir::anyKind;
  return translate::withLibrary(
      {
          {"count", "📏 $0❓", Kind::Array},
          {"count", "📏 $0❓", Kind::Map},
          {"setElement", "$2 ➡️ 🐽 $0 $1❗️", any, Reorders},
          {"append", "🐻 $0 $1❗️"},
          {"dropLast", "🐼 $0❗️"},
          {"upTo", "🆕⏩ $0 $1❗️"},
          {"entryOrNull", "🐽 $0 $1❗️"},
          {"presentEntry", "🐽 $0 $1❗️"},
          {"setEntry", "$2 ➡️ 🐽 $0 $1❗️", any, Reorders},
          {"removeEntry", "🐨 $0 $1❗️"},
          {"keys", "🐙 $0❗️", any, NotUpstream},
          {"byteSlice", "🔪 $0 $1 $2❗️", any, OnlyAscii},
          {"byteSlice", "🍺🔡 🔪 📇 $0❗️ $1 $2❗️❗️", any, NotUpstream},
          {"signedByteAt", "🔢 🐽 📇 $0❗️ $1❗️❗️"},
          {"readLine", "🆕🔡▶️👂🏼❗️"},
          {"exit", "🚪🐇💻 $0❗️"},
          {"numberText", "🔤🧲$0🧲🔤", Kind::Integer},
          {"numberText", "🔤🧲$0🧲🔤", Kind::Real},
          {"toReal", "💯 $0❗️", Kind::Integer},
          {"toInteger", "🔢 $0❗️", Kind::Real},
          {"floorToInteger", "🔢 🚵 $0❗️❗️", Kind::Real},
          {"ceilingToInteger", "🔢 🚴 $0❗️❗️", Kind::Real},
          {"roundToInteger", "🔢 🏇 $0❗️❗️", Kind::Real},
          {"absolute", "🏧 $0❗️"},
          {"arcTangent", "📒 $0❗️", any, NotUpstream},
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
      .finish = finishTranslation,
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
      .spellings = spellings(),
      .definitions = definitions(),
      .helpers = helpers(),
      .upstream =
          {.operations = {{Op::ShiftRight, Kind::Integer, Trust::Never},
                          {{Op::ShiftLeft, Op::Divide, Op::Remainder}, ir::numberKinds, Trust::WithSafeLiteral}},
           .givesNotANumber = true,
           .rejectsTopLevelReturn = true},
  });
  return description;
}

} // namespace polyexpr::dialects::emojicode
