#include "tools/conform/grammar/places.h"

#include "syntax/layout/formatter.h"
#include "tools/conform/generate/table_cases.h"

namespace polyexpr::conform {
namespace {

/// The line of the rule that has one of the names. The same token may be a prefix there, an infix operator, and the
/// start of a longer one.
std::size_t lineOf(const GrammarSource::Rule& rule, std::span<const std::string> names, bool isPrefix,
                   bool isOneToken) {
  std::size_t line = rule.line;
  int bestFit = -1;
  for (auto element = rule.elements.begin(); element != rule.elements.end(); ++element) {
    const bool standsAlone = !element->followsToken && (element + 1 == rule.elements.end() || !element[1].followsToken);
    const int fit = (element->isFirst == isPrefix ? 2 : 0) + (standsAlone == isOneToken ? 1 : 0);
    if (std::ranges::count(names, element->text) != 0 && fit > bestFit) {
      bestFit = fit;
      line = element->line;
    }
  }
  return line;
}

std::optional<GrammarPlace> ownPlaceOf(const ir::Operator& entry, Harness& harness) {
  const LoadedGrammar& loaded = harness.loaded;
  const std::optional<ir::Tree> tree = harness.caseWith(rowOf({&entry}));
  const std::optional<parse::InterpretedParse> parsed =
      tree ? harness.tryToRead(tree->source->text(), harness.predicates.answers()) : std::nullopt;
  if (!tree || !parsed) {
    return std::nullopt;
  }
  Span mark;
  ir::walk(*tree->root, [&](const ir::Node& node, const ir::Node*) {
    mark = layout::operatorOf(node, harness.dialect().operators()) == &entry ? node.mark : mark;
  });
  std::array<std::string, 2> names;
  bool isOneToken = true;
  for (const auto& [span, type] : parsed->tokens) {
    if (span.begin == mark.begin) {
      names = loaded.grammar->namesOfToken(type);
      isOneToken = span.end >= mark.end;
    }
  }
  // From the inside out. A rule that holds just the operator gives it another name.
  for (auto node = parsed->nodes.rbegin(); node != parsed->nodes.rend(); ++node) {
    const std::string& name = loaded.grammar->rules[node->kind];
    if (node->span == mark) {
      names = {name, ""};
      isOneToken = true;
    } else if (const GrammarSource::Rule* rule = node->span.contains(mark) ? loaded.find(name) : nullptr) {
      return GrammarPlace{rule->file, lineOf(*rule, names, entry.form == ir::Form::Prefix, isOneToken), name};
    }
  }
  return std::nullopt;
}

} // namespace

GrammarPlace placeOf(const ir::Operator& entry, Harness& harness) {
  std::optional<GrammarPlace> place = ownPlaceOf(entry, harness);
  const std::span<const ir::Operator> table = harness.dialect().operators().all();
  for (auto other = table.rbegin(); !place && other != table.rend(); ++other) {
    place = other->level == entry.level && other->form == entry.form ? ownPlaceOf(*other, harness) : std::nullopt;
  }
  return place.value_or(GrammarPlace{harness.loaded.file});
}

} // namespace polyexpr::conform
