#include "polyexpr/inspect.h"

#include "tools/pipeline/workspace.h"

namespace polyexpr {
namespace {

std::vector<std::pair<std::string, std::string>> commentMarks(const layout::Notation& notation) {
  std::vector<std::pair<std::string, std::string>> marks;
  marks.emplace_back(notation.openComment, notation.closeComment);
  marks.emplace_back(notation.documentationMark, notation.documentationMark);
  marks.emplace_back(notation.packageCommentMark, notation.packageCommentMark);
  for (const std::string_view mark : notation.lineComments) {
    marks.emplace_back(mark, "\n");
  }
  std::erase_if(marks, [](const auto& pair) { return pair.first.empty(); });
  return marks;
}

DialectInfo infoOf(const dialects::Dialect& dialect) {
  constexpr std::array forms{"suffix", "postfix", "prefix",     "enclosing", "prefix",
                             "binary", "ternary", "assignment", "statement"};
  DialectInfo info{dialect.name, dialect.title, dialect.extensions};
  for (const ir::Operator& entry : dialect.operators().all()) {
    info.operators.push_back({entry.written(), std::string(ir::opName(entry.op)),
                              forms.at(static_cast<std::size_t>(entry.form)), entry.level,
                              entry.grouping == ir::Grouping::Right, entry.grouping != ir::Grouping::None,
                              std::string(entry.closing), entry.grouping == ir::Grouping::Chain});
  }
  info.quoteMark = dialect.syntax().quoteMark;
  info.shortcuts.assign(dialect.shortcuts.begin(), dialect.shortcuts.end());
  info.fileText = dialect.file ? dialect.file->text() : "";
  info.comments = commentMarks(dialect.notation());
  info.escapeMark = dialect.syntax().escapeMark;
  info.isPartial = dialect.syntax().isPartial;
  info.isTyped = dialect.isTyped;
  return info;
}

std::vector<Diagnostic> warningsOf(std::vector<parse::Finding> findings, const Source& source) {
  const auto key = [](const parse::Finding& finding) { return std::pair(finding.span, finding.deviation->name); };
  std::ranges::sort(findings, {}, key);
  findings.erase(std::unique(findings.begin(), findings.end(),
                             [&](const auto& one, const auto& other) { return key(one) == key(other); }),
                 findings.end());
  std::vector<Span> spans;
  std::ranges::transform(findings, std::back_inserter(spans), &parse::Finding::span);
  const std::vector<SourceRange> places = source.ranges(spans);
  std::vector<Diagnostic> warnings;
  std::optional<Source::Position> position;
  for (const parse::Finding& finding : findings) {
    const SourceRange& place = places[warnings.size()];
    Diagnostic& warning = warnings.emplace_back();
    warning.endLine = place.endLine;
    warning.endColumn = place.endColumn;
    warning.kind = ErrorKind::Deviation;
    warning.message = finding.deviation->summary;
    warning.deviation = finding.deviation->name;
    warning.replacement = finding.replacement;
    position = source.locate(warning, finding.span, position);
  }
  return warnings;
}

} // namespace

std::string_view version() { return POLYEXPR_VERSION; }

std::vector<std::string_view> dialectNames() {
  std::vector<std::string_view> names;
  std::ranges::transform(dialects::all(), std::back_inserter(names), &dialects::Dialect::name);
  return names;
}

std::vector<std::string_view> tableNames() { return dialects::tableNames(); }

std::vector<DialectInfo> describeDialects() {
  std::vector<DialectInfo> infos;
  std::ranges::transform(dialects::all(), std::back_inserter(infos), infoOf);
  return infos;
}

Result<DialectInfo> describeDialect(std::string_view name) {
  return pipeline::attempt(nullptr, [&] { return infoOf(dialects::open(name)); });
}

Result<std::string> grammarOf(std::string_view dialect) {
  return pipeline::attempt(nullptr, [&] { return dialects::open(dialect).grammarText(); });
}

Result<std::vector<FunctionInfo>> describeLibrary(std::string_view dialect) {
  return pipeline::attempt(nullptr, [&] {
    std::vector<FunctionInfo> infos;
    for (const dialects::Dialect opened = dialects::open(dialect);
         const library::Function& row : opened.library().all()) {
      if (row.owner != library::internalOwner) {
        infos.push_back({std::string(row.owner), std::string(row.name), std::string(row.signature),
                         std::string(intrinsicName(row.intrinsic)), row.hasReceiver,
                         row.effect == library::Effect::Pure});
      }
    }
    return infos;
  });
}

std::string dialectOfPath(std::string_view path) {
  const dialects::Dialect* dialect = dialects::ofPath(path);
  return dialect != nullptr ? dialect->name : "";
}

CheckReport check(const Input& input, const Options& options, std::span<const Binding> bindings) {
  const pipeline::SourcePointer source = pipeline::sourceOf(input);
  std::vector<parse::Finding> findings;
  CheckReport report;
  std::optional<Diagnostic> error = pipeline::guarded(source.get(), [&] {
    pipeline::Workspace workspace(options);
    workspace.bind(bindings);
    report = workspace.check(source, &findings);
  });
  report.error = std::move(error);
  if (!report.error || report.error->kind != ErrorKind::Limit) { // else there is no time or memory left for them
    report.warnings = warningsOf(std::move(findings), *source);
  }
  return report;
}

Explanation explainSource(const Input& input, const Options& options, ExplainFormat format,
                          std::span<const Binding> bindings) {
  Result<Session> session = Session::open(options, bindings);
  return session ? session->explainAlone(input, format) : Explanation{"", session.error};
}

Readings readingsOf(const Input& input, Options options, std::span<const Binding> bindings) {
  const auto read = [&](bool native) {
    options.native = native;
    Readings::Reading reading{explainSource(input, options, ExplainFormat::Parens, bindings),
                              evaluate(input, options, bindings)};
    reading.grouping.text.erase(reading.grouping.text.find_last_not_of('\n') + 1);
    return reading;
  };
  return {read(false), read(true)};
}

} // namespace polyexpr
