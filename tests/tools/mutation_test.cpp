// Holds the generator to its purpose: one thing in a description is changed at a time, and the suite must notice.

#include "support/support.h"

#include "syntax/layout/formatter.h"
#include "tools/conform/generate/probe.h"
#include "tools/conform/grammar/chain.h"
#include "tools/conform/reference.h"

namespace polyexpr::test {
namespace {

using ir::Form;
using ir::Kind;
using ir::Operator;
using types::Domain;

std::string joined(const std::set<std::string>& lines) {
  std::string text;
  for (const std::string& line : lines) {
    text += line + "\n";
  }
  return text;
}

/// A case as it reads with another table of levels.
class Regrouper {
public:
  Regrouper(const Case& tested, ir::Tree tree, const ir::OperatorTable& table)
      : tested(tested), tree_(std::move(tree)), table_(table), chains_(conform::chainsOf(tree_, table)) {}

  /// With brackets that enforce the grouping of `levels`, which lists the table's operators in its order.
  std::string source(const std::vector<Operator>& levels) const {
    std::vector<Span> groups;
    for (const conform::Chain& chain : chains_) {
      const auto entryAt = [&](std::size_t link) {
        const Operator* entry = layout::operatorOf(*chain.links[link].node, table_);
        return entry != nullptr ? levels[static_cast<std::size_t>(entry - table_.all().data())] : Operator{.level = -1};
      };
      const std::vector<Span> found = conform::regroup(chain, [&](std::size_t left, std::size_t right) {
        const Operator first = entryAt(left);
        const Operator second = entryAt(right);
        return first.level < second.level ||
               (first.level == second.level && (first.form == Form::Prefix || second.grouping == ir::Grouping::Left));
      });
      if (found != chain.groups) {
        groups.insert(groups.end(), found.begin(), found.end());
      }
    }
    const auto size = static_cast<std::uint32_t>(tested.source.size());
    return groups.empty() ? "" : conform::bracketed(tested.source, {0, size}, groups, table_);
  }

  const Case& tested;

private:
  ir::Tree tree_;
  const ir::OperatorTable& table_;
  std::vector<conform::Chain> chains_;
};

/// An interpreter's exit status does not tell one error from another.
bool differs(const Expectation& actual, const Case& tested) {
  return actual.kind != tested.standard->kind ||
         (actual.kind == Expectation::Kind::Output && actual != tested.standard);
}

/// Changes a dialect's semantics while it lives.
class Mutant {
public:
  explicit Mutant(const std::string& dialect)
      : semantics(const_cast<eval::Semantics&>(dialects::named(dialect).semantics(false))), dialect_(dialect),
        operands_(semantics.operands), hooks_(semantics.hooks), calls_(semantics.calls) {}
  Mutant(const Mutant&) = delete;
  Mutant& operator=(const Mutant&) = delete;
  ~Mutant() {
    semantics.operands = operands_;
    std::swap(semantics.hooks, hooks_);
    semantics.calls = calls_;
  }

  bool isNoticedBy(const std::vector<const Case*>& cases) const {
    conform::Reference reference({.dialect = dialect_}, conform::Reference::Messages::Plain);
    return std::ranges::any_of(cases,
                               [&](const Case* one) { return differs(reference.audit(one->source).result, *one); });
  }

  eval::Semantics& semantics;

private:
  std::string dialect_;
  types::OperandRules operands_;
  eval::HookRules hooks_;
  eval::CallRules calls_;
};

std::vector<const Case*> namedWith(const std::vector<Case>& cases, const std::string& text) {
  std::vector<const Case*> found;
  for (const Case& one : cases) {
    if (one.name.find(text) != std::string::npos) {
      found.push_back(&one);
    }
  }
  return found;
}

/// Plausible mistakes in the rule for these operands: to refuse them, to compare them, to cut them, not to cut them.
std::vector<Domain> otherDomains(const dialects::Dialect& dialect, const Operator& entry, const conform::Operands& left,
                                 const conform::Operands& right) {
  const types::OperandRules& rules = dialect.semantics(false).operands;
  const bool isInfix = entry.isInfix();
  const bool isLeftToStaticCheck =
      dialect.notation().hasStaticTypes && isInfix && (&left != &right || left.kind == Kind::Array);
  const bool readsOnlyTruth = ir::logicalOps.has(entry.op) && rules.logicGivesBool;
  if (entry.form > Form::Binary || entry.op == ir::Op::NotIn || isLeftToStaticCheck || readsOnlyTruth) {
    return {}; // no such rule is ever looked up
  }
  const Domain old = rules.find(entry.op, left.kind, isInfix ? right.kind : Kind::Null);
  const auto givesValue = [&](const std::string& second) {
    const conform::Probe probe = conform::applied(entry, left.literals.front(), second);
    return evaluate({probe.snippet(dialect.notation())}, {.dialect = std::string(dialect.name)}).hasValue;
  };
  std::vector<Domain> domains;
  if (old == Domain::None ? ir::equalityOps.has(entry.op) : std::ranges::any_of(right.literals, givesValue)) {
    domains.push_back(old == Domain::None ? Domain::Any : Domain::None);
  }
  if (ir::numberKinds.has(left.kind) && ir::numberKinds.has(right.kind) &&
      (ir::arithmeticOps | ir::comparisonOps).has(entry.op)) {
    const bool hasReal = left.kind == Kind::Real || right.kind == Kind::Real;
    for (const Domain other : {Domain::Integer, Domain::Real}) {
      if (other != old && (hasReal || entry.op == ir::Op::Divide)) {
        domains.push_back(other);
      }
    }
  }
  return domains;
}

} // namespace

TEST_CASE("a suite notices a change of one level or grouping", "[generate][mutation]") {
  // Only mutants that give every program its old result may survive: an associative operator that has no hook, and an
  // order of Bleach's that takes another for its operand, which is an error either way.
  const auto [dialect, equivalents] = GENERATE(table<std::string, std::string>({
      {"bleach", "greater alone\ngreater-equal alone\nless alone\nless-equal alone\nlevel 4\nlevel 6\nlevel 7\n"},
      {"melon", "level 10\nlevel 11\nlevel 12\nlevel 7\nlevel 9\n"},
      {"objecttalk", ""},
      {"emojicode", "level 10\nlevel 11\n"},
  }));
  const std::vector<Case> cases = casesOf(generatedSuite(dialect));
  conform::Reference reference({.dialect = dialect}, conform::Reference::Messages::Plain);
  const ir::OperatorTable& table = dialects::named(dialect).operators();
  std::vector<Operator> levels(table.all().begin(), table.all().end());
  for (Operator& entry : levels) {
    entry.level *= 2; // so that there is room between two
  }
  std::vector<Regrouper> readings;
  for (const Case* tested : namedWith(cases, "/pair/")) {
    if (std::optional<ir::Tree> tree = reference.parse(tested->source, false)) {
      REQUIRE(readings.emplace_back(*tested, std::move(*tree), table).source(levels).empty());
    }
  }

  std::set<std::string> survivors;
  std::size_t mutants = 0;
  const auto attempt = [&](const Operator& changed, const std::string& name, const std::vector<Operator>& mutant) {
    bool changesGrouping = false;
    const bool isNoticed = std::ranges::any_of(readings, [&](const Regrouper& reading) {
      const bool isRelevant = reading.tested.name.find(ir::opName(changed.op)) != std::string::npos;
      const std::string source = isRelevant ? reading.source(mutant) : "";
      changesGrouping = changesGrouping || !source.empty();
      return !source.empty() && differs(reference.run(source, false).result, reading.tested);
    });
    mutants += changesGrouping ? 1 : 0;
    if (changesGrouping && !isNoticed) {
      survivors.insert(name);
    }
  };
  for (const Operator* entry : conform::plainOperators(table)) {
    const auto index = static_cast<std::size_t>(entry - table.all().data());
    for (const int step : {-2, -1, 1, 2}) {
      std::vector<Operator> mutant = levels;
      mutant[index].level += step;
      attempt(*entry, conform::nameOf(*entry) + (step % 2 == 0 ? " on the next level" : " alone"), mutant);
    }
    std::vector<Operator> mutant = levels;
    for (Operator& other : mutant) {
      if (other.level == levels[index].level) {
        other.grouping = entry->grouping == ir::Grouping::Left ? ir::Grouping::Right : ir::Grouping::Left;
      }
    }
    attempt(*entry, fmt::format("level {}", entry->level), mutant);
  }
  CAPTURE(dialect, mutants);
  CHECK(mutants > 50);
  CHECK_THAT(joined(survivors), Equals(equivalents));
}

TEST_CASE("a suite notices a change of one operand rule", "[generate][mutation]") {
  const std::string name = GENERATE(from_range(allDialects));
  const dialects::Dialect& dialect = dialects::named(name);
  const std::vector<Case> cases = casesOf(generatedSuite(name));
  const std::vector<conform::Operands> types = conform::operandsOf(dialect);
  std::set<std::string> survivors;
  std::size_t mutants = 0;
  for (const Operator* entry : conform::plainOperators(dialect.operators())) {
    std::vector<const Case*> relevant = namedWith(cases, "/" + conform::nameOf(*entry));
    for (const conform::Operands& left : types) {
      std::stable_partition(relevant.begin(), relevant.end(),
                            [&](const Case* one) { return one->name.find(left.type) != std::string::npos; });
      for (const conform::Operands& right : std::span(types).first(entry->isInfix() ? types.size() : 1)) {
        for (const Domain domain : otherDomains(dialect, *entry, left, right)) {
          const Mutant mutant(name);
          mutant.semantics.operands.impose({entry->op, left.kind, entry->isInfix() ? right.kind : Kind::Null, domain});
          ++mutants;
          if (!mutant.isNoticedBy(relevant)) {
            survivors.insert(
                fmt::format("{} {} {} {}", conform::nameOf(*entry), left.type, right.type, static_cast<int>(domain)));
          }
        }
      }
    }
  }
  CAPTURE(name, mutants);
  CHECK(mutants > 50);
  CHECK_THAT(joined(survivors), Equals(""));
}

TEST_CASE("a suite notices a change of truth, of calls or of one hook", "[generate][mutation]") {
  const std::string dialect = GENERATE("bleach", "melon", "objecttalk"); // the other's static check has all of these
  const std::vector<Case> cases = casesOf(generatedSuite(dialect));
  const std::vector<const Case*> all = namedWith(cases, "");
  const eval::Semantics& original = dialects::named(dialect).semantics(false);
  std::set<std::string> survivors;
  const auto attempt = [&](const std::string& name, const std::vector<const Case*>& relevant, const auto& change) {
    const Mutant mutant(dialect);
    change(mutant.semantics);
    if (!mutant.isNoticedBy(relevant)) {
      survivors.insert(name);
    }
  };
  REQUIRE_FALSE(Mutant(dialect).isNoticedBy(all));
  using types::Truthiness;
  for (const Truthiness other : {Truthiness::BoolOnly, Truthiness::NullIsFalse, Truthiness::ByConversion}) {
    if (other != original.operands.truthiness) {
      attempt("truth", all, [&](eval::Semantics& changed) { changed.operands.truthiness = other; });
    }
  }
  if (original.operands.truthiness != Truthiness::BoolOnly) {
    attempt("logic", all, [](eval::Semantics& changed) { changed.operands.logicGivesBool ^= true; });
  }
  attempt("arity", all, [](eval::Semantics& changed) { changed.calls.exactArity ^= true; });
  for (std::size_t index = 0; index < original.hooks.hooks.size(); ++index) {
    attempt(std::string(original.hooks.hooks[index].name), namedWith(cases, "/overload/"),
            [&](eval::Semantics& changed) {
              std::vector<eval::Hook>& hooks = changed.hooks.hooks;
              hooks[index].name = "another";
              if (!dialects::named(dialect).notation().hookKeys.empty()) { // where a key is no name
                hooks.erase(hooks.begin() + static_cast<std::ptrdiff_t>(index));
              }
            });
  }
  CAPTURE(dialect);
  CHECK_THAT(joined(survivors), Equals(""));
}

} // namespace polyexpr::test
