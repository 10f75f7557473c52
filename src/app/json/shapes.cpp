#include "app/json/shapes.h"

namespace polyexpr {
namespace {

Json& withPlace(Json& object, const SourceRange& place) {
  return object.count("line", place.line)
      .count("column", place.column)
      .count("endLine", place.endLine)
      .count("endColumn", place.endColumn);
}

Json verdictJson(const std::optional<Diagnostic>& error) {
  return error ? failureJson(*error) : Json().flag("ok", true);
}

std::string_view withoutLastBreak(std::string_view text) {
  return text.substr(0, text.size() - (text.empty() ? 0 : 1));
}

/// The nodes come parents first. A tree may be far too deep to build from objects inside objects.
std::string treeJson(std::span<const ExplainedNode> nodes) {
  std::string text;
  for (const ExplainedNode& node : nodes) {
    Json own;
    withPlace(own.text("kind", node.kind).text("meaning", node.meaning).text("spelling", node.spelling), node.place);
    own.textIfAny("label", node.label);
    if (node.value) {
      own.text("value", *node.value);
    }
    if (node.skipped) {
      own.flag("skipped", true);
    }
    text.append("{").append(own.members()).append(",\"operands\":[");
    const std::size_t nextDepth = &node != &nodes.back() ? (&node)[1].depth : 0;
    for (std::size_t depth = node.depth + 1; depth > nextDepth; --depth) {
      text += "]}";
    }
    text += nextDepth != 0 && nextDepth <= node.depth ? "," : "";
  }
  return text;
}

} // namespace

std::string_view groupingOf(const OperatorInfo& entry) {
  return entry.chains ? "chain" : !entry.groups ? "none" : entry.groupsRight ? "right" : "left";
}

Json jsonOf(const Diagnostic& diagnostic) {
  Json object;
  object.text("kind", kindName(diagnostic.kind)).text("message", diagnostic.message);
  if (diagnostic.line != 0) {
    object.count("line", diagnostic.line).count("column", diagnostic.column);
  }
  if (diagnostic.endLine > diagnostic.line || diagnostic.endColumn > diagnostic.column + 1) {
    object.count("endLine", diagnostic.endLine).count("endColumn", diagnostic.endColumn);
  }
  if (!diagnostic.file.starts_with('<')) {
    object.textIfAny("file", diagnostic.file);
  }
  if (diagnostic.unsupported) {
    object.flag("unsupported", true);
  }
  object.textIfAny("deviation", diagnostic.deviation).textIfAny("replacement", diagnostic.replacement);
  std::vector<Json> operands(diagnostic.operands.size());
  for (std::size_t index = 0; const auto& [place, type] : diagnostic.operands) {
    withPlace(operands[index++].text("type", type), place);
  }
  std::vector<Json> edits(diagnostic.cure.size());
  for (std::size_t index = 0; const auto& [place, text] : diagnostic.cure) {
    withPlace(edits[index++].text("text", text), place);
  }
  std::vector<Json> others(diagnostic.others.size());
  std::ranges::transform(diagnostic.others, others.begin(), [](const Diagnostic& other) { return jsonOf(other); });
  object.listIfAny("operands", operands).listIfAny("cure", edits).listIfAny("notes", diagnostic.notes);
  return object.listIfAny("others", others);
}

Json failureJson(const Diagnostic& diagnostic) { return Json().flag("ok", false).object("error", jsonOf(diagnostic)); }

Json jsonOf(const Outcome& outcome, std::size_t digits) {
  Json object = verdictJson(outcome.error);
  if (outcome.error) {
    object.textIfAny("stdout", outcome.output);
  } else {
    if (outcome.hasValue) {
      object.text("type", outcome.type).text("text", outcome.text);
    }
    if (const std::optional<std::string> value = outcome.value ? toJson(*outcome.value, digits) : std::nullopt) {
      object.raw("value", *value);
    }
    object.textIfAny("fraction", outcome.fraction).flag("exact", outcome.exact).text("stdout", outcome.output);
  }
  if (outcome.exitStatus != 0) {
    object.text("exitStatus", std::to_string(outcome.exitStatus));
  }
  object.textIfAny("stderr", outcome.errorOutput).listIfAny("notes", outcome.notes);
  return object;
}

Json jsonOf(const CheckReport& report) {
  std::vector<Json> warnings;
  for (const Diagnostic& warning : report.warnings) {
    warnings.push_back(jsonOf(warning));
  }
  std::vector<Json> curable;
  for (const Diagnostic& note : report.curableNotes) {
    curable.push_back(jsonOf(note));
  }
  return verdictJson(report.error)
      .list("warnings", warnings)
      .listIfAny("notes", report.notes)
      .listIfAny("curableNotes", curable);
}

Json jsonOf(const Explanation& explanation, ExplainFormat format) {
  Json object = verdictJson(explanation.error);
  object.text("format", formatNames.at(static_cast<std::size_t>(format)))
      .text("text", withoutLastBreak(explanation.text));
  return explanation.nodes.empty() ? object : object.raw("tree", treeJson(explanation.nodes));
}

Json jsonOf(const Translation& translation, const std::optional<Verification>& verification) {
  std::vector<Json> variables;
  for (const FreeVariable& variable : translation.freeVariables) {
    variables.push_back(Json()
                            .text("name", variable.name)
                            .text("targetName", variable.targetName)
                            .text("type", nameOf(variable.type))
                            .flag("assumed", variable.assumed));
  }
  const auto typesOf = [](const std::vector<ParameterType>& types) {
    std::vector<Json> all;
    all.reserve(types.size());
    for (const auto& [name, type] : types) {
      all.push_back(Json().text("name", name).text("type", type));
    }
    return all;
  };
  std::vector<Json> renamed;
  for (const auto& [name, targetName] : translation.renamed) {
    renamed.push_back(Json().text("name", name).text("targetName", targetName));
  }
  Json object;
  object.flag("ok", true)
      .text("text", withoutLastBreak(translation.text))
      .list("variables", variables)
      .listIfAny("assumed", typesOf(translation.assumed))
      .listIfAny("plainerWith", typesOf(translation.plainerWith))
      .listIfAny("renamed", renamed)
      .listIfAny("inner", translation.inner);
  if (const std::optional<Verification>& check = verification ? verification : translation.check) {
    object.object(verification ? "verification" : "check", Json()
                                                               .count("agreed", check->agreed)
                                                               .count("skipped", check->skipped)
                                                               .text("difference", check->difference)
                                                               .count("functions", check->functions)
                                                               .list("neverRan", check->neverRan));
  }
  return object;
}

Json jsonOf(const Readings& readings, std::string_view dialect, std::size_t digits) {
  return Json()
      .text("dialect", dialect)
      .text("grouping", readings.documented.grouping.text)
      .text("nativeGrouping", readings.upstream.grouping.text)
      .object("default", jsonOf(readings.documented.outcome, digits))
      .object("native", jsonOf(readings.upstream.outcome, digits));
}

Json jsonOf(const OperatorInfo& entry, std::string_view dialect) {
  return Json()
      .text("dialect", dialect)
      .text("spelling", entry.spelling)
      .text("meaning", entry.meaning)
      .text("form", entry.form)
      .count("level", static_cast<std::size_t>(entry.level))
      .text("grouping", groupingOf(entry))
      .textIfAny("closing", entry.closing);
}

} // namespace polyexpr
