#include "tools/conform/suite.h"

#include "base/os/files.h"
#include "base/text/json_string.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"
#include "tools/pipeline/front_end.h"

#include <nlohmann/json.hpp>

namespace polyexpr::conform {
namespace {

using Json = nlohmann::json;

constexpr std::array<std::string_view, 3> expectationKeys{"stdout", "error", "parens"};

template <class... Args>
[[noreturn]] void malformed(fmt::format_string<const Args&...> format, const Args&... arguments) {
  fail(ErrorKind::Input, {}, format, arguments...);
}

std::string textAt(const Json& object, std::string_view key) {
  const auto found = object.find(key);
  if (found == object.end() || !found->is_string()) {
    malformed("a case needs a string under \"{}\"", key);
  }
  return found->get<std::string>();
}

std::optional<Expectation> expectationAt(const Json& object, std::string_view mode) {
  const auto found = object.find(mode);
  if (found == object.end() || found->is_null()) {
    return std::nullopt;
  }
  const auto isPresent = [&](std::string_view key) { return found->is_object() && found->contains(key); };
  if (std::ranges::count_if(expectationKeys, isPresent) != 1) {
    malformed(R"("{}" needs exactly one of "stdout", "error" and "parens")", mode);
  }
  const auto* key = std::ranges::find_if(expectationKeys, isPresent);
  Expectation expectation{static_cast<Expectation::Kind>(key - expectationKeys.begin()), textAt(*found, *key)};
  if (expectation.kind == Expectation::Kind::Error && !isAmong(expectation.text, "syntax type runtime")) {
    malformed(R"(an error is "syntax", "type" or "runtime", not {})", quote(expectation.text));
  }
  return expectation;
}

std::string jsonText(const Expectation& expectation) {
  return fmt::format(R"({{"{}":{}}})", expectationKeys.at(static_cast<std::size_t>(expectation.kind)),
                     jsonString(expectation.text));
}

constexpr std::string_view arrayMessage =
    "this is a JSON array, but a suite has one object a line, with no brackets or commas between; jq -c '.[]' converts it";

/// Names the likely mistakes of other formats. The parser stopped at `byte`, which counts from 1.
[[noreturn]] void rejectJson(std::string_view line, std::size_t byte) {
  const std::size_t at = std::min(byte - 1, line.size());
  const std::string_view before = trimmed(line.substr(0, at));
  const std::string_view rest = trimmed(line.substr(at));
  if (rest.starts_with('#') || rest.starts_with("//") || rest.starts_with("/*")) {
    malformed(R"(a suite cannot have a comment; put it under a key of its own, such as "note")");
  }
  if ((rest == "," && before.ends_with('}')) ||
      (before.ends_with(',') && (rest.starts_with('}') || rest.starts_with(']')))) {
    malformed("this line has a trailing comma, which JSON does not allow; remove it");
  }
  if (rest.empty()) {
    malformed("this line is not JSON: it ends too early, and a case must stand on one line");
  }
  malformed("this line is not JSON, from byte {} on", byte);
}

/// If a file's first line does, each of the others would give a message of its own, and none would help.
bool opensLongValue(std::string_view line) { return line == "{" || (line.starts_with('[') && !line.ends_with(']')); }

} // namespace

Case parseCase(std::string_view line, bool takesAnyDialect, const KnownDialects& known) {
  if (const std::size_t bad = findInvalidUtf8(line); bad != std::string_view::npos) {
    malformed("byte {} of this line is not UTF-8; --encoding reads a legacy code page", bad + 1);
  }
  if (const std::size_t zero = line.find('\0'); zero != std::string_view::npos) { // which the parser takes for the end
    malformed(
        "byte {} of this line is a null character, which JSON does not allow; for UTF-16, give --encoding UTF-16LE or UTF-16BE",
        zero + 1);
  }
  if (trimmed(line).starts_with('[')) {
    malformed("{}", arrayMessage);
  }
  Json object;
  try {
    object = Json::parse(line);
  } catch (const Json::parse_error& error) {
    rejectJson(line, error.byte);
  } catch (const Json::exception&) {
    malformed("this line has a number that JSON cannot hold");
  }
  if (!object.is_object()) {
    malformed("a case is a JSON object");
  }
  if (object.contains("source") == object.contains("expression")) {
    malformed(R"(a case needs either "source" or "expression")");
  }
  Case tested{textAt(object, "name"), textAt(object, "dialect")};
  if (const dialects::Dialect* dialect = known.find(tested.dialect)) {
    tested.dialect = dialect->name;
  } else if (!takesAnyDialect || tested.dialect.empty()) {
    dialects::named(tested.dialect); // which suggests another
  }
  tested.isSnippet = object.contains("expression");
  tested.source = textAt(object, tested.isSnippet ? "expression" : "source");
  tested.native = expectationAt(object, "native");
  tested.standard = expectationAt(object, "default");
  if (!tested.native && !tested.standard) {
    malformed(R"(a case needs an expectation under "default" or "native")");
  }
  return tested;
}

std::string formatCase(const Case& tested) {
  return fmt::format(R"({{"name":{},"dialect":{},"{}":{}{}{}}})", jsonString(tested.name), jsonString(tested.dialect),
                     tested.isSnippet ? "expression" : "source", jsonString(tested.source),
                     tested.native ? R"(,"native":)" + jsonText(*tested.native) : "",
                     tested.standard ? R"(,"default":)" + jsonText(*tested.standard) : "");
}

// The line is known to be a JSON object, so following its strings and brackets is enough to find a value.
std::string withExpectation(std::string_view line, std::string_view key, const Expectation& expectation) {
  int depth = 0;
  std::size_t memberStart = 0;
  std::size_t valueStart = std::string_view::npos;
  bool isWanted = false;
  std::optional<std::pair<std::size_t, std::size_t>> wanted;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char character = line[at];
    if (character == '"') {
      for (++at; line[at] != '"'; ++at) {
        at += line[at] == '\\' ? 1 : 0;
      }
    } else if (depth == 1 && character == ':') {
      isWanted = Json::parse(line.substr(memberStart, at - memberStart)) == key;
      valueStart = line.find_first_not_of(" \t", at + 1);
    } else if (depth == 1 && (character == ',' || character == '}')) {
      const std::size_t valueEnd = line.find_last_not_of(" \t", at - 1) + 1;
      wanted = isWanted ? std::pair(valueStart, valueEnd) : wanted; // of a repeated key, the last counts
      if (character == '}') {
        const auto [start, end] = wanted.value_or(std::pair(valueEnd, valueEnd));
        return fmt::format("{}{}{}{}", line.substr(0, start), wanted ? "" : fmt::format(R"(,"{}":)", key),
                           jsonText(expectation), line.substr(end));
      }
      memberStart = at + 1;
    } else if (character == '{' || character == '[') {
      memberStart = ++depth == 1 ? at + 1 : memberStart;
    } else if (character == '}' || character == ']') {
      --depth;
    }
  }
  return std::string(line);
}

const Expectation* expectationOf(const Case& tested, bool native) {
  const std::optional<Expectation>& chosen = native || !tested.standard ? tested.native : tested.standard;
  return chosen ? &*chosen : nullptr;
}

void readSuite(const std::string& path, const ConformOptions& options, std::vector<Case>& cases,
               std::vector<Diagnostic>& malformed) {
  const KnownDialects known(options.evaluation.dialect);
  std::size_t number = 0;
  bool isFirst = true;
  const auto take = [&](std::string_view line) {
    Budget::tick();
    ++number;
    if (trimmed(line).empty()) {
      return true;
    }
    Result<Case> parsed = pipeline::attempt(nullptr, [&] { return parseCase(line, !options.command.empty(), known); });
    if (parsed) {
      parsed->file = path;
      parsed->line = number;
      cases.push_back(std::move(*parsed));
    } else {
      malformed.push_back(
          {.kind = ErrorKind::Input, .message = parsed.error->message, .file = path, .line = number, .column = 1});
    }
    return !(std::exchange(isFirst, false) && opensLongValue(trimmed(line)));
  };
  const Budget budget(0, options.evaluation.cancel);
  requireRead(readLines({path, options.encoding, options.evaluation.limits.sourceBytes}, take, Budget::check));
}

} // namespace polyexpr::conform
