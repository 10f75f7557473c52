#include "tools/conform/grammar/grammar_files.h"

#include "base/os/files.h"
#include "base/text/error.h"
#include "base/text/unicode.h"
#include "syntax/parse/antlr_tool.h"

#include <algorithm>
#include <filesystem>

namespace polyexpr::conform {
namespace {

namespace fs = std::filesystem;

using parse::GrammarFile;

void addFile(std::vector<GrammarFile>& files, GrammarFile file, bool isNamed) {
  const auto other =
      std::ranges::find(files, file.path.filename(), [](const GrammarFile& one) { return one.path.filename(); });
  std::error_code missing;
  if (other == files.end()) {
    files.push_back(std::move(file));
  } else if (isNamed && !fs::equivalent(other->path, file.path, missing)) {
    fail(ErrorKind::Usage, {}, "two of the grammars are called {}", quote(file.path.filename().string()));
  } else {
    other->isImported = other->isImported || file.isImported;
  }
}

std::vector<GrammarFile> readGrammars(const ConformOptions& options) {
  std::vector<GrammarFile> files;
  for (const std::string& path : options.grammars) {
    addFile(files, {path}, true);
  }
  for (std::size_t index = 0; index < files.size(); ++index) {
    const fs::path path = files[index].path;
    const std::string text = files[index].text = textOf({path, "", options.evaluation.limits.sourceBytes});
    if (path.extension() != ".g4" || findInvalidUtf8(text) != std::string::npos) {
      fail(ErrorKind::Input, {}, "a grammar is a .g4 file in UTF-8 or UTF-16, and {} is none", quote(path.string()));
    }
    const auto addBeside = [&](std::string_view name, bool isImported) {
      const fs::path beside = path.parent_path() / fmt::format("{}.g4", name);
      if (std::error_code missing; fs::is_regular_file(beside, missing)) {
        addFile(files, {beside, isImported}, false);
      }
    };
    const GrammarSource source = readGrammarSource(path, text);
    for (const std::string& name : source.imports) {
      addBeside(name, true);
    }
    addBeside(source.vocabulary, false);
  }
  return files;
}

} // namespace

std::vector<std::string> grammarFilesOf(const ConformOptions& options) {
  std::vector<std::string> paths;
  for (const GrammarFile& file : readGrammars(options)) {
    paths.push_back(file.path);
  }
  return paths;
}

const GrammarSource::Rule* LoadedGrammar::find(std::string_view rule) const {
  const auto found = std::ranges::find(sources, rule, &GrammarSource::Rule::name);
  return found != sources.end() ? &*found : nullptr;
}

LoadedGrammar loadGrammar(const ConformOptions& options) {
  std::vector<GrammarFile> files = readGrammars(options);
  std::ranges::stable_sort(files, {}, &GrammarFile::isImported);
  const std::string command = options.antlr.empty() ? parse::usualAntlrCommand() : options.antlr;
  LoadedGrammar loaded;
  loaded.grammar = parse::interpretGrammar(
      parse::runAntlr(files, {command, "--grammar", "--antlr PROGRAM", options.evaluation.cancel}, loaded.warnings));
  for (const GrammarFile& file : files) {
    std::ranges::move(readGrammarSource(file.path, file.text).rules, std::back_inserter(loaded.sources));
  }
  const GrammarSource::Rule* first = loaded.find(loaded.grammar->rules.at(0));
  loaded.file = first != nullptr ? first->file : files.front().path.string();
  loaded.name = fs::path(loaded.file).stem();
  return loaded;
}

} // namespace polyexpr::conform
