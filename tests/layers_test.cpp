// The table of folders in docs/architecture.md is the rule, and this holds the sources to it.

#include "support/support.h"

#include "base/text/unicode.h"

namespace polyexpr::test {
namespace {

namespace fs = std::filesystem;

struct Include {
  std::string file; // under src/
  std::string header;
  bool isOurs;
};

std::vector<Include> includesIn(const fs::path& folder) {
  std::vector<Include> found;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    const std::string text = entry.is_regular_file() ? contentOf(entry.path()) : "";
    for (const std::string_view line : partsOf(text, '\n')) {
      if (constexpr std::string_view start = "#include "; line.starts_with(start)) {
        const std::string_view header = line.substr(start.size() + 1);
        found.push_back({entry.path().lexically_relative(folder),
                         std::string(header.substr(0, header.find_first_of("\">"))), line[start.size()] == '"'});
      }
    }
  }
  return found;
}

/// The first column of the table, from the lowest folder to the highest, each with a slash after it.
std::vector<std::string> documentedFolders() {
  const std::string page = contentOf(sourceFolder / "docs/architecture.md");
  const std::size_t start = page.find("\n## Folders");
  std::vector<std::string> folders;
  for (const std::string_view line :
       partsOf(std::string_view(page).substr(start, page.find("\n## ", start + 1) - start), '\n')) {
    if (line.starts_with("| `")) {
      folders.push_back(std::string(partsOf(line, '`')[1]) + "/");
    }
  }
  return folders;
}

} // namespace

TEST_CASE("a folder includes only those above it in the manual's table", "[layers]") {
  const std::vector<std::string> folders = documentedFolders();
  const auto rankOf = [&](const std::string& path) {
    const auto found =
        std::ranges::find_if(folders, [&](const std::string& folder) { return path.starts_with(folder); });
    REQUIRE(found != folders.end());
    return found - folders.begin();
  };
  for (const auto& [file, header, isOurs] : includesIn(sourceFolder / "src")) {
    INFO(file << " includes " << header);
    if (isOurs && !header.starts_with("polyexpr/")) {
      CHECK(rankOf(header) <= rankOf(file));
      CHECK((!file.starts_with("app/") || header.starts_with("app/") || header.starts_with("base/")));
      CHECK_FALSE((file.starts_with("tools/advice/") && header.starts_with("translate/")));
    }
  }
  for (const auto& [file, header, isOurs] : includesIn(sourceFolder / "include")) {
    INFO(file << " includes " << header);
    CHECK((isOurs ? header.starts_with("polyexpr/") : header.find_first_of("./") == std::string::npos));
  }
}

TEST_CASE("the headers of ANTLR, of the number libraries and of Linux each stay in one folder", "[layers]") {
  const std::map<std::string, std::string> homes{{"antlr4", "syntax/parse/antlr/"},
                                                 {"boost/multiprecision/", "base/number/"},
                                                 {"csv.h", "app/rows/"},
                                                 {"gmp", "base/number/"},
                                                 {"mpfr", "base/number/"},
                                                 {"linux/", "base/os/"},
                                                 {"sys/mman", "base/os/"},
                                                 {"sys/xattr", "base/os/"}};
  for (const auto& [file, header, isOurs] : includesIn(sourceFolder / "src")) {
    for (const auto& [start, home] : homes) {
      if (header.starts_with(start)) {
        CHECK_THAT(file, StartsWith(home));
      }
    }
  }
}

} // namespace polyexpr::test
