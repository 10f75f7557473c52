#include "translate/jobs.h"

#include "text/lasting.h"

#include <unordered_map>

namespace polyexpr::translate {
namespace {

using enum Job::Gives;
using enum Effect;

constexpr std::string_view transcendental = "compute this function";
constexpr std::string_view cutBytes = "look at the bytes of a string that may not be ASCII";

constexpr auto jobs = std::to_array<Job>({
    // Lists and dictionaries. A position outside a list is an error, and so is a missing key for `entryAt`.
    {"count", Scalar, Kind::Integer, Reads},
    {"isEmpty", Scalar, Kind::Bool, Reads},
    {"clear", Scalar, Kind::Null, Acts},
    {"copyOf", Alike, {}, Reads}, // of a value that the source copies when it is stored
    {"elementAt", Element, {}, MayFail},
    {"setElement", Scalar, Kind::Null, Acts},
    {"append", Scalar, Kind::Null, Acts},
    {"insert", Scalar, Kind::Null, Acts},
    {"removeAt", Scalar, Kind::Null, Acts},
    {"pop", Element, {}, Acts},
    {"dropLast", Scalar, Kind::Null, Acts}, // of a list that is not empty
    {"fill", Scalar, Kind::Null, Acts},
    {"reverse", Scalar, Kind::Null, Acts},
    {"copyList", Alike, {}, Reads},
    {"joinLists", Alike, {}, Reads},
    {"eachKey", Keys, {}, Reads, "list the keys in the order of their insertion"}, // only as what a loop goes over
    {"entryAt", Entry, {}, MayFail},
    {"presentEntry", Entry, {}, Reads}, // under a key that is there
    {"entryOrNull", EntryOrNull, {}, Reads},
    {"setEntry", Scalar, Kind::Null, Acts},
    {"hasKey", Scalar, Kind::Bool, Reads},
    {"removeEntry", Scalar, Kind::Null, Acts}, // of a key that is there
    {"keys", Keys, {}, Reads},
    {"withPrototype", Alike, {}, Acts, "give an object another prototype"},
    {"prototypeOf", Prototype, {}, Reads, "ask an object for its prototype"},

    // Ranges of integers, from a start to before a stop. A loop over one counts; any other use gets a list.
    {"upTo", Range},                    // only as what a loop goes over, and the stop is not below the start
    {"upThrough", Range},               // the same, with the last value for a stop
    {"rangeOf", Range, {}, Reads},      // with a step that is not zero
    {"rangeToward", Range, {}, Reads},  // up or down by one
    {"rangeBetween", Range, {}, Reads}, // the same, but it is always the greater bound that is left out

    // Strings. A letter is a code point. A slice takes a start and a count that lie inside the string.
    {"byteCount", Scalar, Kind::Integer},
    {"byteSlice", Scalar, Kind::String, None, cutBytes, "lastInclusive"},
    {"lastInclusive", Scalar, Kind::String}, // a slice from a first byte to a last one, which is not before it
    {"byteAt", Scalar, Kind::Integer},
    {"signedByteAt", Scalar, Kind::Integer, None, cutBytes, "signedByte"},
    {"signedByte", Scalar, Kind::Integer}, // of a string of one byte
    {"fromByte", Scalar, Kind::String, None, "make a string of a byte"},
    {"letterCount", Scalar, Kind::Integer},
    {"letterSlice", Scalar, Kind::String},
    {"find", Scalar, Kind::Integer},
    {"contains", Scalar, Kind::Bool},
    {"startsWith", Scalar, Kind::Bool},
    {"endsWith", Scalar, Kind::Bool},
    {"split", Strings, {}, MayFail},
    {"trim", Scalar, Kind::String},
    {"trimStart", Scalar, Kind::String},
    {"trimEnd", Scalar, Kind::String},
    {"lower", Scalar, Kind::String},
    {"upper", Scalar, Kind::String},
    {"numberText", Scalar, Kind::String}, // as the target writes it
    {"readLine", Scalar, Kind::String, Acts, "read a line"},
    {"exit", Scalar, {}, Acts, "choose its exit status"},

    // Numbers.
    {"toReal", Scalar, Kind::Real},
    {"toInteger", Scalar, Kind::Integer},      // cuts toward zero
    {"wholeToInteger", Scalar, Kind::Integer}, // of a number that is known to be whole
    {"floorToInteger", Scalar, Kind::Integer},
    {"ceilingToInteger", Scalar, Kind::Integer},
    {"roundToInteger", Scalar, Kind::Integer},
    {"sign", Scalar, Kind::Integer},
    {"lesserOf", Operand},
    {"greaterOf", Operand},
    {"pi", Scalar, Kind::Real, None, "compute pi"},
    {"euler", Scalar, Kind::Real, None, "compute e", "exponential"},
    {"squareRoot", Scalar, Kind::Real, MayFail},
    {"realPower", Scalar, Kind::Real, MayFail},
    {"exponential", Scalar, Kind::Real, None, transcendental, "euler"},
    {"logarithm", Scalar, Kind::Real, MayFail, transcendental},
    {"logarithm2", Scalar, Kind::Real, MayFail, "take this logarithm exactly"},
    {"logarithm10", Scalar, Kind::Real, MayFail, "take this logarithm exactly"},
    {"logarithmToBase", Scalar, Kind::Real, MayFail, "take this logarithm exactly"}, // base, value
    {"sine", Scalar, Kind::Real, None, transcendental},
    {"cosine", Scalar, Kind::Real, None, transcendental},
    {"tangent", Scalar, Kind::Real, None, transcendental},
    {"arcSine", Scalar, Kind::Real, MayFail, transcendental},
    {"arcCosine", Scalar, Kind::Real, MayFail, transcendental},
    {"arcTangent", Scalar, Kind::Real, None, transcendental},
    {"angle", Scalar, Kind::Real, None, transcendental},

    // What a helper asks of the translation itself. None is left in the result.
    {"isAscii", Scalar, Kind::Bool},
    {"hasPlainText", Scalar, Kind::Bool},
    {"isSecondTry", Scalar, Kind::Bool},
    {"catchesErrors", Scalar, Kind::Bool}, // so their texts count, on the second try
    {"writesRealsAlike", Scalar, Kind::Bool},
    {"countsLetters", Scalar, Kind::Bool}, // the target does
    {"isForUpstream", Scalar, Kind::Bool},
    {"unsupported", Scalar, {}, MayFail}, // its argument is the reason for the refusal
});

} // namespace

const Job* findJob(std::string_view name) {
  using Index = std::unordered_map<std::string_view, const Job*>;
  static const auto& byName = lasting<Index>([] {
    Index index;
    for (const Job& job : jobs) {
      index[job.name] = &job;
    }
    return index;
  }());
  const auto found = byName.find(name);
  return found == byName.end() ? nullptr : found->second;
}

std::optional<bool> answerTo(std::string_view job, const Program& program) {
  const Language& target = program.target;
  if (job == "isSecondTry" || job == "catchesErrors") {
    return program.isSecondTry && (job == "isSecondTry" || program.hasHandlers);
  }
  if (job == "isAscii" || job == "hasPlainText" || job == "isForUpstream") {
    return job == "isAscii" ? program.isAscii : job == "hasPlainText" ? program.hasPlainText : target.native;
  }
  if (job == "writesRealsAlike") {
    return program.source.semantics.printing.wholeRealHasPoint == target.semantics.printing.wholeRealHasPoint &&
           !target.native;
  }
  if (job == "countsLetters") {
    return std::ranges::count(target.idioms.spellings, "letterSlice", &Spelling::job) != 0;
  }
  return std::nullopt;
}

std::string jobName(library::Meaning meaning) {
  std::string name(meaning == library::Meaning::Power ? "realPower" : library::meaningName(meaning));
  if (!name.empty()) {
    name.front() = static_cast<char>(std::tolower(name.front()));
  }
  return name;
}

} // namespace polyexpr::translate
