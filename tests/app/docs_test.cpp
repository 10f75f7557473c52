#include "support/support.h"

#include "polyexpr/inspect.h"
#include "polyexpr/translate.h"

#include <sstream>

namespace polyexpr::test {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> filesIn(const fs::path& folder, bool (*wanted)(const fs::path&)) {
  std::vector<fs::path> files;
  std::copy_if(fs::recursive_directory_iterator(folder), {}, std::back_inserter(files), wanted);
  std::ranges::sort(files);
  return files;
}

/// The commands of the `console` blocks, each with the lines below it.
std::vector<std::pair<std::string, std::string>> examplesIn(const fs::path& page) {
  std::vector<std::pair<std::string, std::string>> examples;
  std::istringstream text(contentOf(page));
  bool inBlock = false;
  for (std::string line; std::getline(text, line);) {
    if (line.starts_with("```")) {
      inBlock = line == "```console";
    } else if (inBlock && line.starts_with("$ ")) {
      examples.emplace_back(line.substr(2), "");
    } else if (inBlock) {
      examples.back().second += line + "\n";
    }
  }
  return examples;
}

} // namespace

TEST_CASE("every command example in the manual gives the output shown", "[docs]") {
  std::vector<fs::path> pages =
      filesIn(sourceFolder / "docs", [](const fs::path& path) { return path.extension() == ".md"; });
  pages.push_back(sourceFolder / "README.md");
  std::size_t count = 0;
  for (const fs::path& page : pages) {
    const Shell shell;
    // The program has been built already, which is all that scripts/run would add.
    REQUIRE(
        shell(fmt::format("ln -s '{0}/samples' '{0}/docs' . && mkdir scripts && ln -s $(which polyexpr) scripts/run",
                          sourceFolder.string()))
            .code == 0);
    for (const auto& [command, output] : examplesIn(page)) {
      const bool needsTool = page.filename() == "dialect-files.md" || command.find("--grammar") != std::string::npos ||
                             command.find(".toml") != std::string::npos;
      if (needsTool && !hasAntlrTool()) {
        continue;
      }
      CAPTURE(page, command);
      CHECK(shell("exec 2>&1; " + command).out == output);
      ++count;
    }
  }
  CHECK(count > 30);
}

TEST_CASE("the translation table in the manual is current", "[docs]") {
  CHECK_THAT(contentOf(sourceFolder / "docs/translation.md"), Contains(translationTable()));
}

TEST_CASE("the picture in the README is current", "[docs]") {
  CHECK(contentOf(sourceFolder / "docs/tree.svg") ==
        explainSource({"2 * 3 ** 2 > 30 || 1 / 0 > 1"}, {.dialect = "objecttalk"}, ExplainFormat::Svg).text);
}

TEST_CASE("each sample prints what upstream prints, in both modes", "[samples]") {
  const std::vector<fs::path> samples =
      filesIn(sourceFolder / "samples", [](const fs::path& path) { return !dialectOfPath(path.string()).empty(); });
  CHECK(samples.size() >= 8);
  for (const fs::path& sample : samples) {
    CAPTURE(sample);
    CHECK(
        Shell()(fmt::format("for mode in '' --native; do polyexpr $mode --program --file '{}'; done", sample.string()))
            .out == repeated(contentOf(fs::path(sample).replace_extension(".out")), 2));
  }
}

} // namespace polyexpr::test
