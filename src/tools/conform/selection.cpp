#include "tools/conform/selection.h"

#include "base/os/files.h"
#include "base/text/unicode.h"
#include "tools/conform/find.h"
#include "tools/conform/generate/table_cases.h"
#include "tools/conform/suite.h"

#include <fmt/ranges.h>

#include <filesystem>

namespace polyexpr::conform {
namespace {

Case readSourceCase(const CaseFile& file, const ConformOptions& options, const KnownDialects& known) {
  const auto read = [&](const std::string& path) {
    return textOf({path, options.encoding, options.evaluation.limits.sourceBytes});
  };
  const dialects::Dialect* dialect = known.ofPath(file.path);
  const std::string extension = std::filesystem::path(file.path).extension();
  return {.name = file.name,
          .dialect = dialect != nullptr ? dialect->name : extension.substr(extension.empty() ? 0 : 1),
          .source = read(file.path),
          .native = Expectation{Expectation::Kind::Output, read(file.outputPath)},
          .file = file.path,
          .line = 1,
          .outputFile = file.outputPath};
}

bool isNamedWith(const Case& one, const std::string& text) { return one.name.find(text) != std::string::npos; }

bool anyIsNamedWith(const std::vector<Case>& cases, const std::string& text) {
  return std::ranges::any_of(cases, [&](const Case& one) { return isNamedWith(one, text); });
}

void keepDialect(std::vector<Case>& cases, const std::string& name) {
  const KnownDialects known(name);
  const auto isWanted = [wanted = asciiLower(known.own ? known.own->name : name)](const Case& one) {
    return asciiLower(one.dialect) == wanted;
  };
  if (std::erase_if(cases, std::not_fn(isWanted)); cases.empty() && !known.own) {
    dialects::named(name); // which suggests another
  }
}

void keepFiltered(std::vector<Case>& cases, const ConformOptions& options) {
  std::vector<std::string> filters = options.filters;
  if (filters.empty() || !options.filter.empty()) {
    filters.push_back(options.filter);
  }
  for (const std::string& filter : filters) {
    if (filters.size() > 1 && !anyIsNamedWith(cases, filter)) {
      fail(ErrorKind::Usage, {}, "there are no cases to run whose name contains {}", quote(filter));
    }
  }
  std::erase_if(cases, [&](const Case& one) {
    return std::ranges::none_of(filters, [&](const std::string& filter) { return isNamedWith(one, filter); });
  });
}

std::vector<Case> shardOf(std::vector<Case> cases, const ConformOptions& options) {
  if (options.shard < 1 || options.shard > options.shards) {
    fail(ErrorKind::Usage, {}, "a shard is I/N, with I from 1 to N");
  }
  std::vector<Case> shard;
  for (std::size_t index = options.shard - 1; index < cases.size(); index += std::min(options.shards, cases.size())) {
    shard.push_back(std::move(cases[index]));
  }
  return shard;
}

void warnOfRepeatedNames(const std::vector<Case>& cases, Report& report) {
  std::map<std::pair<std::string_view, std::string_view>, const Case*> first;
  for (const Case& one : cases) {
    if (const auto [earlier, isNew] = first.try_emplace({one.dialect, one.name}, &one); !isNew) {
      report.warnings.push_back(fmt::format("the case at {}:{} is named '{}', like the one at {}:{}",
                                            printable(one.file), one.line, abbreviated(one.name, 200),
                                            printable(earlier->second->file), earlier->second->line));
    }
  }
}

void addGenerated(const ConformOptions& options, const KnownDialects& known, std::vector<Case>& cases) {
  if (options.evaluation.dialect.empty()) {
    fail(ErrorKind::Usage, {}, "with no suite, --grammar needs --dialect: a .toml file, or a name such as {}",
         fmt::to_string(fmt::join(dialects::tableNames(), ", ")));
  }
  const Budget budget(0, options.evaluation.cancel);
  Reference reference({.dialect = options.evaluation.dialect}, Reference::Messages::Plain);
  std::vector<Case> made;
  if (reference.frontEnd().dialect.syntax().isPartial) { // a grammar shows no values
    made = tableCases(reference);
  } else if (const std::optional<Diagnostic> failure =
                 generateSuite({options.evaluation.dialect, options.evaluation.native},
                               [&](std::string_view line) { made.push_back(parseCase(line, false, known)); })) {
    throw FileFailure{*failure};
  }
  for (std::size_t line = 0; Case & one : made) {
    one.line = ++line;
    cases.push_back(std::move(one));
  }
}

} // namespace

std::vector<Case> readCases(const ConformOptions& options, Report& report) {
  const KnownDialects known(options.evaluation.dialect);
  std::vector<Case> cases;
  for (const CaseFile& file : findCaseFiles(options)) {
    if (file.outputPath.empty()) {
      readSuite(file.path, options, cases, report.malformed);
    } else {
      cases.push_back(readSourceCase(file, options, known));
    }
  }
  if (generatesCases(options)) {
    addGenerated(options, known, cases);
  }
  return cases;
}

std::vector<Case> selectCases(std::vector<Case> cases, const ConformOptions& options, Report& report) {
  for (const std::string& text : options.excludes) {
    if (!anyIsNamedWith(cases, text)) {
      report.warnings.push_back(fmt::format("there are no cases to exclude whose name contains {}", quote(text)));
    }
  }
  if (!options.evaluation.dialect.empty()) {
    keepDialect(cases, options.evaluation.dialect);
  }
  keepFiltered(cases, options);
  std::erase_if(cases, [&](const Case& one) {
    return std::ranges::any_of(options.excludes, [&](const std::string& text) { return isNamedWith(one, text); });
  });
  cases = shardOf(std::move(cases), options);
  if (cases.empty() && report.malformed.empty()) {
    fail(ErrorKind::Usage, {}, "there are no cases to run");
  }
  warnOfRepeatedNames(cases, report);
  return cases;
}

} // namespace polyexpr::conform
