// Which hook an operator calls, on which operand, and what becomes of its result.

#include "tools/conform/generate/families.h"

namespace polyexpr::conform {
namespace {

using ir::Form;
using ir::Op;
using ir::Operator;
using layout::fill;
using Result = dialects::TestTemplates::Overloads::Result;

bool serves(const eval::Hook& hook, const Operator& entry) {
  return hook.op == entry.op || (hook.op == Op::Compare && ir::comparisonOps.has(entry.op)) ||
         (hook.op == Op::In && entry.op == Op::NotIn);
}

/// Those that serve a plain operator.
std::vector<eval::Hook> hooksOf(const CaseMaker& maker) {
  std::vector<eval::Hook> hooks = maker.language.semantics.hooks.hooks;
  for (const Op op : maker.dialect.testTemplates().overloads.namedBySpelling) {
    hooks.push_back({op, maker.dialect.operators().spelling(op)});
  }
  std::erase_if(hooks, [&](const eval::Hook& hook) {
    return hook.op == Op::Assign ||
           std::ranges::none_of(maker.operators, [&](const Operator* entry) { return serves(hook, *entry); });
  });
  return hooks;
}

std::string memberFor(const eval::Hook& hook, const Result& result, const CaseMaker& maker) {
  const dialects::TestTemplates::Overloads& overloads = maker.dialect.testTemplates().overloads;
  const bool isUnary = maker.dialect.operators().find(hook.op, Form::Prefix) != nullptr;
  return fill(isUnary ? overloads.unaryHook : overloads.binaryHook,
              {hook.name, result.value, result.type, ir::opName(hook.op)}) +
         "\n";
}

std::string defining(std::span<const eval::Hook> hooks, const Result& result, const CaseMaker& maker) {
  std::string members;
  for (const eval::Hook& hook : hooks) {
    members += memberFor(hook, result, maker);
  }
  return fill(maker.dialect.testTemplates().overloads.definitions, {members}) + "\n";
}

void addOverloadsOf(const Operator& entry, CaseMaker& maker) {
  const dialects::TestTemplates::Overloads& overloads = maker.dialect.testTemplates().overloads;
  std::vector<eval::Hook> own;
  std::vector<eval::Hook> others;
  for (const eval::Hook& hook : hooksOf(maker)) {
    (serves(hook, entry) ? own : others).push_back(hook);
  }
  const std::string first = fill(overloads.object, {"a"});
  const std::string second = fill(overloads.object, {"b"});
  const auto add = [&](std::string_view what, Probe probe, std::span<const eval::Hook> hooks, const Result& result,
                       Topic topic) {
    probe.definitions = defining(hooks, result, maker);
    probe.topic = topic;
    maker.add(fmt::format("overload/{}/{}", nameOf(entry), what), probe);
  };
  const Result& usual = overloads.results.front();
  add("other-hooks", applied(entry, first, second), others, usual, Topic::Unstated);
  if (own.empty()) {
    return;
  }
  for (std::size_t index = 0; index < overloads.results.size(); ++index) {
    const Result& result = overloads.results[index];
    const bool fallsBack =
        maker.language.semantics.hooks.falseFallsBack && result.value == maker.language.syntax.falseWord;
    const bool isStated = !fallsBack && !maker.dialect.testTemplates().page.unstatedOverloads.has(entry.op);
    add(fmt::format("result-{}", index + 1), applied(entry, first, second), own, result,
        isStated ? Topic::Overloads : Topic::Unstated);
  }
  add("inherited", applied(entry, fill(overloads.heir, {"a"}), fill(overloads.heir, {"b"})), own, usual,
      Topic::Unstated);
  if (entry.form == Form::Binary) {
    add("on-the-right", applied(entry, "7", second), own, usual, Topic::Unstated);
  }
}

} // namespace

std::vector<std::string> chainingHooks(const Operator& first, const Operator& second, const CaseMaker& maker) {
  const dialects::TestTemplates::Overloads& overloads = maker.dialect.testTemplates().overloads;
  std::vector<std::string> variants;
  for (const Result& result : overloads.nextOperands) {
    std::string members;
    for (const eval::Hook& hook : hooksOf(maker)) {
      if (serves(hook, first) || serves(hook, second)) {
        members += memberFor(hook, hook.op == Op::Compare ? overloads.results.front() : result, maker);
      }
    }
    variants.push_back(fill(overloads.definitions, {members}) + "\n");
  }
  return variants;
}

void addOverloads(CaseMaker& maker) {
  for (const Operator* entry : maker.operators) {
    if (!maker.dialect.testTemplates().overloads.definitions.empty() && entry->form != Form::Ternary) {
      addOverloadsOf(*entry, maker);
    }
  }
}

} // namespace polyexpr::conform
