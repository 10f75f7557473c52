#include "targets.h"

#include "base/text/decoder.h"
#include "base/text/error.h"
#include "base/text/unicode.h"
#include "polyexpr/inspect.h"
#include "polyexpr/translate.h"
#include "random_program.h"
#include "tools/conform/suite.h"
#include "tools/pipeline/workspace.h"

#include <array>
#include <stdexcept>

namespace polyexpr::fuzz {
namespace {

constexpr Limits small{
    .nesting = 60, .numberDigits = 400, .callDepth = 100, .memoryBytes = std::size_t{4} << 20U, .timeoutSeconds = 0.02};

void promise(bool isKept, const std::string& what) {
  if (!isKept) {
    throw std::logic_error(what);
  }
}

void checkDiagnostic(const std::optional<Diagnostic>& diagnostic) {
  const std::string shown = diagnostic ? render(*diagnostic) : "";
  promise(findInvalidUtf8(shown) == std::string::npos && shown.find('\x1b') == std::string::npos,
          "a message is printable");
}

std::optional<std::string> decoded(std::string_view bytes, std::size_t piece, const std::string& encoding) {
  try {
    Decoder decoder(encoding);
    std::string text;
    for (; !bytes.empty(); bytes.remove_prefix(std::min(piece, bytes.size()))) {
      decoder.feed(bytes.substr(0, piece), text);
    }
    decoder.feed({}, text);
    return text;
  } catch (const Error&) {
    return std::nullopt;
  }
}

void decoding(std::string_view input) {
  for (const char* encoding : {"", "windows-1252", "shift_jis"}) {
    const std::optional<std::string> text = decoded(input, SIZE_MAX, encoding);
    promise(!text || text->find('\r') == std::string::npos, "line ends are LF");
    promise(text == decoded(input, 3, encoding), "the size of the blocks does not matter");
  }
}

template <std::size_t Dialect>
void evaluation(std::string_view input) {
  Options options{.dialect = std::string(dialectNames()[Dialect]),
                  .native = input.size() % 2 == 1,
                  .fractionDigits = 100,
                  .limits = small,
                  .input = [input](std::string& bytes) {
                    bytes += input;
                    return false;
                  }};
  const CheckReport report = check({input}, options);
  checkDiagnostic(report.error);
  options.endsAtLineBreaks = true;
  if (!report.error || report.error->kind == ErrorKind::Syntax) {
    pipeline::Workspace workspace(options);
    workspace.machine().heap.collectAlways();
    checkDiagnostic(workspace.evaluate(pipeline::sourceOf({input}), false).error);
    checkDiagnostic(explainSource({input}, options, static_cast<ExplainFormat>(input.size() / 2 % 6)).error);
  }
}

/// The first byte chooses the direction and the options.
void translation(std::string_view input) {
  const auto choice = static_cast<unsigned char>(input.empty() ? 0 : input.front());
  const std::vector<std::string_view> names = dialectNames();
  TranslateOptions options{
      std::string(names[choice % 4]), std::string(names[choice / 4 % 4]), choice / 16 % 2 == 1, {}, small};
  options.assume = choice / 32 % 2 == 1;
  options.library = choice / 64 % 2 == 1;
  options.limits.timeoutSeconds = 1; // inference takes longer than a run
  const Input source{input.substr(input.empty() ? 0 : 1)};
  const Result<Translation> result = translateSource(source, options);
  checkDiagnostic(result.error);
  if (result.error) {
    promise(result.error->message.find("would not be valid") == std::string::npos &&
                !result.error->message.starts_with("the translation differs") &&
                !result.error->message.starts_with("cannot verify"),
            result.error->message + "\n" + std::string(source.text));
    return;
  }
  if (options.from == options.to && !options.native) {
    const Result<Translation> again = translateSource({result->text}, options);
    promise(again && again->text == result->text, "formatting twice changes nothing:\n" + result->text);
  }
  options.limits = small;
  const Result<Verification> verification = verify(source, *result, options, {.runs = 6});
  promise(!verification || verification->difference.empty(),
          verification ? verification->difference + "\n" + result->text : "");
}

/// The bytes after the first are the seed of a whole program, or of a file of functions.
void programs(std::string_view input) {
  const char choice = input.empty() ? '\0' : input.front();
  const std::string dialect(dialectNames()[static_cast<unsigned char>(choice) % 4]);
  translation(choice + (static_cast<unsigned char>(choice) / 128 == 1 ? randomFunctions : randomProgram)(
                           dialect, std::hash<std::string_view>{}(input)));
}

void suiteReading(std::string_view input) {
  Case tested;
  try {
    tested = conform::parseCase(input);
  } catch (const Error&) {
    return;
  }
  const std::string line = conform::formatCase(tested);
  promise(conform::formatCase(conform::parseCase(line)) == line, "a case survives being written");
  tested.standard = Expectation{Expectation::Kind::Output, "new\n"};
  promise(conform::formatCase(conform::parseCase(conform::withExpectation(input, "default", *tested.standard))) ==
              conform::formatCase(tested),
          "an update changes one expectation and nothing else");
}

} // namespace

std::span<const Target> targets() {
  static constexpr std::array<Target, 8> all{{{"decode", decoding},
                                              {"emojicode", evaluation<0>},
                                              {"objecttalk", evaluation<1>},
                                              {"melon", evaluation<2>},
                                              {"bleach", evaluation<3>},
                                              {"translate", translation},
                                              {"programs", programs},
                                              {"suite", suiteReading}}};
  return all;
}

} // namespace polyexpr::fuzz
