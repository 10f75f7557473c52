#include "dialects/file/file.h"

#include "base/os/files.h"
#include "dialects/file/parts.h"
#include "dialects/file/shipped_files.h"
#include "translate/idioms.h"
#include "translate/print/names.h"

#include <filesystem>
#include <list>
#include <mutex>

namespace polyexpr::dialects::file {
namespace {

/// All that a file gives. Only the grammar may need Java, so it waits for its first use.
struct Parts {
  Parts(const std::shared_ptr<const Source>& source, std::optional<parse::Tables> madeTables, bool needsCalls)
      : tables(std::move(madeTables)), description(readDescription(source, needsCalls)),
        operators(makeOperators(description, texts)), rows(makeRows(description)), library({{"", rows}}),
        syntax(makeSyntax(
            description, operators, [this]() -> parse::Grammar& { return grammar(); }, texts)),
        exact(makeSemantics(description, operators, library, false)),
        native(makeSemantics(description, operators, library, true)),
        notation(makeNotation(description, operators, texts)), idioms(makeIdioms(description, operators, texts)),
        templates(makeTemplates(description, operators)),
        testTemplates(makeTestTemplates(description, operators, notation, texts)) {}

  parse::Grammar& grammar() {
    const std::scoped_lock held(lock);
    if (!loadedGrammar) {
      const auto labeller = [this](const parse::Choice& choice) { return labelAt(description, operators, choice); };
      // Under one name, so that the cache serves every file with this table.
      loadedGrammar = tables ? parse::grammarFromTables(*tables, labeller)
                             : parse::grammarFromText("Table", grammarText(description, "Table"), labeller);
    }
    return *loadedGrammar;
  }

  std::optional<parse::Tables> tables; // of a shipped file
  Description description;
  Texts texts;
  ir::OperatorTable operators;
  std::vector<library::Row> rows;
  library::Catalog library;
  std::unique_ptr<lower::SyntaxRules> syntax;
  std::unique_ptr<eval::Semantics> exact, native;
  layout::Notation notation;
  translate::Idioms idioms;
  std::vector<library::Template> templates;
  TestTemplates testTemplates;
  std::mutex lock;
  std::unique_ptr<parse::Grammar> loadedGrammar;
};

std::string grammarNameOf(std::string_view dialect) {
  std::string name = translate::transliterated(translate::camelCase(dialect));
  std::erase(name, '_');
  if (name.empty() || std::isalpha(static_cast<unsigned char>(name.front())) == 0) {
    return "Dialect" + name;
  }
  name.front() = static_cast<char>(std::toupper(name.front()));
  return name;
}

Dialect dialectOf(const std::shared_ptr<const Source>& source, std::optional<parse::Tables> tables = {},
                  bool needsCalls = false) {
  const auto parts = std::make_shared<Parts>(source, std::move(tables), needsCalls);
  const Description& description = parts->description;
  const decltype(Dialect::makeStaticCheck) check = [parts] {
    return makeStaticCheck(parts->description, *parts->exact);
  };
  const decltype(Dialect::withCalls) withCalls = [source] { return dialectOf(source, std::nullopt, true); };
  return {
      .name = description.name,
      .title = description.title,
      .extensions = {description.extension},
      .syntax = [parts]() -> const lower::SyntaxRules& { return *parts->syntax; },
      .semantics = [parts](bool native) -> const eval::Semantics& { return native ? *parts->native : *parts->exact; },
      .notation = [parts]() -> const layout::Notation& { return parts->notation; },
      .idioms = [parts]() -> const translate::Idioms& { return parts->idioms; },
      .templates = [parts] { return std::span<const library::Template>(parts->templates); },
      .library = [parts]() -> const library::Catalog& { return parts->library; },
      .testTemplates = [parts]() -> const TestTemplates& { return parts->testTemplates; },
      .grammarText =
          [parts] { return exportedGrammarText(parts->description, grammarNameOf(parts->description.name)); },
      .makeStaticCheck = needsStaticCheck(description) ? check : nullptr,
      .file = source,
      .isTyped = description.isTyped(),
      .withCalls = description.hasCalls() ? nullptr : withCalls};
}

std::shared_ptr<const Source> sourceAt(const std::string& path) {
  constexpr std::size_t mostBytes = std::size_t{1} << 18U;
  try {
    return std::make_shared<const Source>(path, textOf({path, "", mostBytes}));
  } catch (const FileFailure& failure) {
    Error error(ErrorKind::Input, failure.diagnostic.kind == ErrorKind::Limit
                                      ? "a dialect file may have 256 KiB, and this is longer"
                                      : failure.diagnostic.message);
    error.source = std::make_shared<const Source>(path, "");
    throw std::move(error);
  }
}

/// The dialects that were used last. So each use of a path need not build its parser again, and two of them are equal.
class Recent {
public:
  Dialect load(const std::string& path) {
    constexpr std::size_t mostKept = 16;
    const std::scoped_lock held(lock_);
    const auto hasPath = [&](const Dialect& one) { return one.file->name() == path; };
    std::error_code missing;
    const bool isPipe = std::filesystem::is_fifo(path, missing); // which can be read only once
    if (const auto earlier = std::ranges::find_if(dialects_, hasPath); isPipe && earlier != dialects_.end()) {
      return *earlier;
    }
    const std::shared_ptr<const Source> source = sourceAt(path);
    const auto same = std::ranges::find(dialects_, source->text(), [](const Dialect& one) { return one.file->text(); });
    Dialect dialect = same != dialects_.end() ? *same : dialectOf(source);
    dialect.file = source;
    dialects_.remove_if(hasPath);
    dialects_.push_front(dialect);
    if (dialects_.size() > mostKept) {
      dialects_.pop_back();
    }
    return dialect;
  }

private:
  std::mutex lock_;
  std::list<Dialect> dialects_;
};

} // namespace

Dialect load(const std::string& path) {
  static auto& recent = *new Recent; // never destroyed, as text/lasting.h explains
  return recent.load(path);
}

std::vector<std::string_view> shippedNames() {
  std::vector<std::string_view> names;
  for (const auto& [name, text] : shippedFiles()) {
    if (name.ends_with(".toml")) {
      names.push_back(name.substr(0, name.find('.')));
    }
  }
  return names;
}

const Dialect* shipped(std::string_view name) {
  const auto textOfFile = [&](std::string_view ending) {
    const auto found = std::ranges::find(shippedFiles(), fmt::format("{}{}", name, ending), &ShippedFile::name);
    return std::string(found != shippedFiles().end() ? found->text : "");
  };
  if (std::ranges::count(shippedNames(), name) == 0) {
    return nullptr;
  }
  static auto& lock = *new std::mutex;
  static auto& made = *new std::map<std::string, Dialect, std::less<>>;
  const std::scoped_lock held(lock);
  if (!made.contains(name)) {
    made.emplace(name, dialectOf(std::make_shared<const Source>(fmt::format("{}.toml", name), textOfFile(".toml")),
                                 parse::Tables{textOfFile("-lexer.interp"), textOfFile("-parser.interp")}));
  }
  return &made.find(name)->second;
}

} // namespace polyexpr::dialects::file
