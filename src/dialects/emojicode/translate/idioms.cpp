#include "dialects/emojicode/emojicode.h"

#include "dialects/emojicode/translate/passes.h"
#include "translate/target/templates.h"

namespace polyexpr::dialects::emojicode {
namespace {

using ir::Kind;
using ir::Op;
using library::Intrinsic;
using library::Template;

std::string callOf(const library::Function& row) {
  const std::string_view name = row.name.substr(0, row.name.rfind("❗"));
  std::string call = row.hasReceiver ? std::string(name) : fmt::format("{}🕊{}", name, row.owner);
  for (std::size_t position = 0; position < row.parameters.size(); ++position) {
    call += fmt::format(" ${}", position);
  }
  return call + "❗️";
}

std::vector<Template> makeTemplates() {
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
          {Intrinsic::RangeToward, "🆕⏩ $0 $1❗️"},
          {Intrinsic::ReadInteger, "🔢 $0 $1❗️"},
          {Intrinsic::EntryOrNull, "🐽 $0 $1❗️"},
          {Intrinsic::PresentEntry, "🐽 $0 $1❗️"},
          {Intrinsic::SetEntry, "$2 ➡️ 🐽 $0 $1❗️", any, Reorders},
          {Intrinsic::RemoveEntry, "🐨 $0 $1❗️"},
          {Intrinsic::Keys, "🐙 $0❗️", any, NotUpstream},
          {Intrinsic::ByteSlice, "🔪 $0 $1 $2❗️", any, OnlyAscii},
          {Intrinsic::ByteSlice, "🍺🔡 🔪 📇 $0❗️ $1 $2❗️❗️", any, NotUpstream},
          {Intrinsic::FindOrNull, "🕵️‍♀️ $0 $1 $2❗️"},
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

std::span<const Template> templates() {
  static const auto& all = lasting<std::vector<Template>>(makeTemplates());
  return all;
}

const translate::Idioms& idioms() {
  using translate::Trust;
  static const auto& description = lasting<translate::Idioms>(translate::Idioms{
      .hasJumps = false,
      .capture = translate::Capture::Constant,
      .missingMemberIsNull = true,
      .passes = passes(),
      .makeReader = makeReader,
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
