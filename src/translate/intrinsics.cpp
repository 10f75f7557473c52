#include "translate/intrinsics.h"

#include "base/text/lasting.h"

namespace polyexpr::translate {
namespace {

using enum Gives;
using enum Effect;

constexpr std::string_view transcendental = "compute this function";
constexpr std::string_view cutBytes = "look at the bytes of a string that may not be ASCII";

constexpr auto rows = std::to_array<Traits>({
    // Lists and dictionaries. A position outside a list is an error, and so is a missing key for `entryAt`.
    {Intrinsic::Count, Scalar, Kind::Integer, Reads},
    {Intrinsic::IsEmpty, Scalar, Kind::Bool, Reads},
    {Intrinsic::Clear, Scalar, Kind::Null, Acts},
    {Intrinsic::CopyOf, Alike, {}, Reads}, // of a value that the source copies when it is stored
    {Intrinsic::ElementAt, Element, {}, MayFail},
    {Intrinsic::SetElement, Scalar, Kind::Null, Acts},
    {Intrinsic::Append, Scalar, Kind::Null, Acts},
    {Intrinsic::Insert, Scalar, Kind::Null, Acts},
    {Intrinsic::RemoveAt, Scalar, Kind::Null, Acts},
    {Intrinsic::Pop, Element, {}, Acts},
    {Intrinsic::DropLast, Scalar, Kind::Null, Acts}, // of a list that is not empty
    {Intrinsic::Fill, Scalar, Kind::Null, Acts},
    {Intrinsic::Reverse, Scalar, Kind::Null, Acts},
    {Intrinsic::CopyList, Alike, {}, Reads},
    {Intrinsic::JoinLists, Alike, {}, Reads},
    {Intrinsic::EachKey, Keys, {}, Reads, "list the keys in the order of their insertion"}, // only as what a loop goes
                                                                                            // over
    {Intrinsic::EntryAt, EntryValue, {}, MayFail},
    {Intrinsic::PresentEntry, EntryValue, {}, Reads}, // under a key that is there
    {Intrinsic::EntryOrNull, EntryOrNull, {}, Reads},
    {Intrinsic::SetEntry, Scalar, Kind::Null, Acts},
    {Intrinsic::HasKey, Scalar, Kind::Bool, Reads},
    {Intrinsic::RemoveEntry, Scalar, Kind::Null, Acts}, // of a key that is there
    {Intrinsic::Keys, Keys, {}, Reads},
    {Intrinsic::WithPrototype, Alike, {}, Acts, "give an object another prototype"},
    {Intrinsic::PrototypeOf, Prototype, {}, Reads, "ask an object for its prototype"},

    // Ranges of integers, from a start to before a stop. A loop over one counts; any other use gets a list.
    {Intrinsic::UpTo, Range},                    // only as what a loop goes over, and the stop is not below the start
    {Intrinsic::UpThrough, Range},               // the same, with the last value for a stop, and not empty
    {Intrinsic::FirstNumbers, Range},            // the same from zero, with a positive count
    {Intrinsic::StepThrough, Range},             // the same as UpThrough, with a step toward the last value
    {Intrinsic::RangeOf, Range, {}, Reads},      // with a step that is not zero
    {Intrinsic::RangeToward, Range, {}, Reads},  // up or down by one
    {Intrinsic::RangeBetween, Range, {}, Reads}, // the same, but it is always the greater bound that is left out

    // Strings. A letter is a code point. A slice takes a start and a count that lie inside the string.
    {Intrinsic::ByteCount, Scalar, Kind::Integer},
    {Intrinsic::ByteSlice, Scalar, Kind::String, None, cutBytes, {Intrinsic::LastInclusive, Intrinsic::FromByte}},
    {Intrinsic::LastInclusive, Scalar, Kind::String}, // a slice from a first byte to a last one, which is not before it
    {Intrinsic::ByteAt, Scalar, Kind::Integer},
    {Intrinsic::SignedByteAt, Scalar, Kind::Integer, None, cutBytes, {Intrinsic::SignedByte}},
    {Intrinsic::SignedByte, Scalar, Kind::Integer}, // of a string of one byte
    {Intrinsic::FromByte, Scalar, Kind::String, None, cutBytes},
    {Intrinsic::LetterCount, Scalar, Kind::Integer},
    {Intrinsic::LetterSlice, Scalar, Kind::String},
    {Intrinsic::Find, Scalar, Kind::Integer},
    {Intrinsic::Contains, Scalar, Kind::Bool},
    {Intrinsic::StartsWith, Scalar, Kind::Bool},
    {Intrinsic::EndsWith, Scalar, Kind::Bool},
    {Intrinsic::Split, Strings, {}, MayFail},
    {Intrinsic::Trim, Scalar, Kind::String},
    {Intrinsic::TrimStart, Scalar, Kind::String},
    {Intrinsic::TrimEnd, Scalar, Kind::String},
    {Intrinsic::Lower, Scalar, Kind::String},
    {Intrinsic::Upper, Scalar, Kind::String},
    {Intrinsic::NumberText, Scalar, Kind::String},                // as the target writes it
    {Intrinsic::FixedText, Scalar, Kind::String},                 // a real and its decimal places, rounded half-even
    {Intrinsic::FindOrNull, Scalar, {Kind::Integer, Kind::Null}}, // as the next, with null for -1
    {Intrinsic::FindFrom, Scalar,
     Kind::Integer}, // a part that is not empty, from an offset that is not negative; or -1
    {Intrinsic::LeadingReal, Scalar, Kind::Real}, // as C's strtod reads it, of a text that starts with a number
    {Intrinsic::ReadInteger, Scalar, {Kind::Integer, Kind::Null}}, // all of a text, in a base from 2 to 36
    {Intrinsic::ReadLine, Scalar, Kind::String, Acts, "read standard input", {Intrinsic::ReadByte}},
    {Intrinsic::ReadByte, Scalar, {Kind::String, Kind::Null}, Acts}, // null at the end of the input
    {Intrinsic::Exit, Scalar, {}, Acts, "choose its exit status"},

    // Numbers.
    {Intrinsic::ToReal, Scalar, Kind::Real},
    {Intrinsic::ToInteger, Scalar, Kind::Integer},      // cuts toward zero
    {Intrinsic::WholeToInteger, Scalar, Kind::Integer}, // of a number that is known to be whole
    {Intrinsic::FloorToInteger, Scalar, Kind::Integer},
    {Intrinsic::CeilingToInteger, Scalar, Kind::Integer},
    {Intrinsic::RoundToInteger, Scalar, Kind::Integer},
    {Intrinsic::Sign, Scalar, Kind::Integer},
    {Intrinsic::LesserOf, Operand},
    {Intrinsic::GreaterOf, Operand},
    {Intrinsic::Pi, Scalar, Kind::Real, None, "compute pi"},
    {Intrinsic::Euler, Scalar, Kind::Real, None, "compute e", {Intrinsic::Exponential}},
    {Intrinsic::SquareRoot, Scalar, Kind::Real, MayFail},
    {Intrinsic::Power, Scalar, Kind::Real, MayFail},
    {Intrinsic::Exponential, Scalar, Kind::Real, None, transcendental, {Intrinsic::Euler}},
    {Intrinsic::Logarithm, Scalar, Kind::Real, MayFail, transcendental},
    {Intrinsic::Logarithm2, Scalar, Kind::Real, MayFail, "take this logarithm exactly"},
    {Intrinsic::Logarithm10, Scalar, Kind::Real, MayFail, "take this logarithm exactly"},
    {Intrinsic::LogarithmToBase, Scalar, Kind::Real, MayFail, "take this logarithm exactly"}, // base, value
    {Intrinsic::Sine, Scalar, Kind::Real, None, transcendental},
    {Intrinsic::Cosine, Scalar, Kind::Real, None, transcendental},
    {Intrinsic::Tangent, Scalar, Kind::Real, None, transcendental},
    {Intrinsic::ArcSine, Scalar, Kind::Real, MayFail, transcendental},
    {Intrinsic::ArcCosine, Scalar, Kind::Real, MayFail, transcendental},
    {Intrinsic::ArcTangent, Scalar, Kind::Real, None, transcendental},
    {Intrinsic::Angle, Scalar, Kind::Real, None, transcendental},

    // What a helper asks of the translation itself. None is left in the result.
    {Intrinsic::IsAscii, Scalar, Kind::Bool},
    {Intrinsic::HasPlainText, Scalar, Kind::Bool},
    {Intrinsic::IsSecondTry, Scalar, Kind::Bool},
    {Intrinsic::CatchesErrors, Scalar, Kind::Bool},
    {Intrinsic::IsClosed, Scalar, Kind::Bool}, // all runs of the top level are alike
    {Intrinsic::WritesRealsAlike, Scalar, Kind::Bool},
    {Intrinsic::CountsLetters, Scalar, Kind::Bool}, // the target does
    {Intrinsic::HasOwnFind, Scalar, Kind::Bool},    // the target has, and can cut a string at any byte
    {Intrinsic::HasFindOrNull, Scalar, Kind::Bool},
    {Intrinsic::IsForUpstream, Scalar, Kind::Bool},
    {Intrinsic::Unsupported, Scalar, {}, MayFail}, // its argument is the reason for the refusal
});

constexpr auto byIntrinsic = [] {
  std::array<Traits, library::intrinsicNames.size()> table{};
  for (const Traits& row : rows) {
    table[static_cast<std::size_t>(row.intrinsic)] = row;
  }
  return table;
}();

} // namespace

const Traits& traitsOf(Intrinsic intrinsic) { return byIntrinsic[static_cast<std::size_t>(intrinsic)]; }

std::string helperName(Intrinsic intrinsic) {
  std::string name(intrinsic == Intrinsic::Power ? "realPower" : library::intrinsicName(intrinsic));
  if (!name.empty()) {
    name.front() = static_cast<char>(std::tolower(name.front()));
  }
  return name;
}

Intrinsic intrinsicNamed(std::string_view name) {
  using Index = std::map<std::string, Intrinsic, std::less<>>;
  static const auto& byName = lasting<Index>([] {
    Index index;
    for (std::size_t number = 0; number < byIntrinsic.size(); ++number) {
      index[helperName(static_cast<Intrinsic>(number))] = static_cast<Intrinsic>(number);
    }
    return index;
  }());
  const auto found = byName.find(name);
  return found == byName.end() ? Intrinsic::None : found->second;
}

std::optional<bool> answerTo(Intrinsic question, const Program& program) {
  const Language& target = program.target;
  const auto has = [&](Intrinsic one) { return std::ranges::count(target.templates, one, &Template::intrinsic) != 0; };
  switch (question) {
  case Intrinsic::IsAscii: return program.isAscii;
  case Intrinsic::HasPlainText: return program.hasPlainText;
  case Intrinsic::IsSecondTry: return program.isSecondTry;
  case Intrinsic::CatchesErrors: return program.tags.has(Tag::Try);
  case Intrinsic::IsClosed: return program.freeVariables.empty() && !program.hasOutsideText;
  case Intrinsic::IsForUpstream: return target.native;
  case Intrinsic::WritesRealsAlike:
    return program.source.semantics.printing.wholeRealHasPoint == target.semantics.printing.wholeRealHasPoint &&
           !target.native;
  case Intrinsic::CountsLetters: return has(Intrinsic::LetterSlice);
  case Intrinsic::HasFindOrNull: return has(Intrinsic::FindOrNull);
  case Intrinsic::HasOwnFind: return has(Intrinsic::Find) && (program.isAscii || !has(Intrinsic::LetterSlice));
  default: return std::nullopt;
  }
}

} // namespace polyexpr::translate
