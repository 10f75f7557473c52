// Commands that once gave a false success. Each line of the file has the arguments, the input and what must come out.

#include "support/support.h"

#include <nlohmann/json.hpp>

#include <sstream>

namespace polyexpr::test {
namespace {

std::string shellWord(std::string_view word) {
  std::string text = "'";
  for (const char character : word) {
    text += character == '\'' ? std::string("'\\''") : std::string(1, character);
  }
  return text + "'";
}

} // namespace

TEST_CASE("each recorded command gives what it must", "[cli]") {
  std::istringstream lines(contentOf(sourceFolder / "tests/app/data/command-faults.jsonl"));
  int count = 0;
  for (std::string line; std::getline(lines, line); ++count) {
    const nlohmann::json fault = nlohmann::json::parse(line);
    const auto files = fault.value("files", std::map<std::string, std::string>{});
    const Shell shell;
    shell.write("input", fault.at("stdin").get<std::string>());
    for (const auto& [name, content] : files) {
      std::filesystem::create_directories((std::filesystem::path(shell.folder.path()) / name).parent_path());
      shell.write(name, content);
    }
    std::string command = "ulimit -c 0; polyexpr <input";
    for (const std::string& word : fault.at("args").get<std::vector<std::string>>()) {
      command += " " + shellWord(word);
    }
    const Shell::Ran ran = shell(command);
    CAPTURE(command);
    CHECK(ran.code == fault.at("code").get<int>());
    CHECK(ran.out == fault.value("out", ran.out));
    CHECK_THAT(ran.out, Contains(fault.value("out_has", "")));
    CHECK_THAT(ran.err, Contains(fault.value("err_has", "")));
    for (const auto& [name, content] : files) {
      CHECK(shell.read(name) == content);
    }
  }
  CHECK(count == 13);
}

} // namespace polyexpr::test
