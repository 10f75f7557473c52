#include "support/support.h"

#include "polyexpr/translate.h"

#include <nlohmann/json.hpp>

#include <set>
#include <sstream>

namespace polyexpr::test {
namespace {

/// Without the zeros that end a real, since each dialect writes another number of them.
std::string withoutEmptyFraction(std::string printed) {
  const std::size_t point = printed.find('.');
  if (point != std::string::npos) {
    const std::size_t last = printed.find_last_not_of("0\n");
    printed = printed.substr(0, last == point ? last : last + 1) + "\n";
  }
  return printed;
}

} // namespace

TEST_CASE("translations that once broke the promise keep it", "[translate]") {
  // Upstream cannot run these two in any form.
  const std::set<std::string> refused{"native-emojicode-any-string-freed", "native-melon-nul"};
  std::istringstream lines(contentOf(sourceFolder / "tests/translate/data/translation-faults.jsonl"));
  for (std::string line; std::getline(lines, line);) {
    const nlohmann::json fault = nlohmann::json::parse(line);
    const std::string name = fault["name"];
    const std::string source = fault["source"];
    const TranslateOptions options{fault["from"], fault["to"],
                                   fault["flags"].dump().find("native") != std::string::npos};
    const Result<Translation> translation = translateSource({source}, options);
    CAPTURE(name);
    if (refused.contains(name)) {
      CHECK_THAT(translation.error.value_or(Diagnostic{}).message, Contains("upstream"));
      continue;
    }
    REQUIRE(translation);
    CAPTURE(translation->text);
    if (name == "verify-zero-sets") {
      TranslateOptions brief = options;
      brief.limits.timeoutSeconds = 0.1;
      CHECK_FALSE(verify({source}, *translation, brief));
      continue;
    }
    const std::string program = name == "free-variable-write-lost"
                                    ? "var count = 5;\n" + translation->text + "print(count);"
                                    : translation->text;
    const std::string printed = show(program, {.dialect = options.to, .native = options.native});
    if (fault.contains("expect_error")) {
      CHECK_THAT(printed, StartsWith("runtime error"));
    } else {
      CHECK(withoutEmptyFraction(printed) == withoutEmptyFraction(fault["expect_stdout"].get<std::string>()));
    }
  }
}

} // namespace polyexpr::test
