// Every operator on every pair of types, on several values of each, and the truth of those values.

#include "tools/conform/generate/families.h"

namespace polyexpr::conform {
namespace {

using ir::Form;
using ir::Kind;
using ir::Op;
using ir::Operator;
using layout::fill;

bool takes(const Operator& entry, Kind left, Kind right, const CaseMaker& maker) {
  const types::OperandRules& rules = maker.language.semantics.operands;
  // An equality of two alike may be a method of the library.
  return rules.find(entry.op, left, right) != types::Domain::None || (entry.op == Op::Equal && left == right);
}

bool areAlike(const Operands& one, const Operands& other) {
  return &one == &other || (ir::numberKinds.has(one.kind) && ir::numberKinds.has(other.kind));
}

/// Against each value that is alike. The first few also meet all other values, and in an equality all do.
std::vector<Probe> rowOf(const Operator& entry, const Operands& type, std::size_t index, const CaseMaker& maker) {
  constexpr std::size_t mixing = 3;
  std::vector<Probe> probes;
  for (const Operands& other : maker.types) {
    const bool meets = areAlike(type, other) || index < mixing || ir::equalityOps.has(entry.op);
    for (const std::string& right : other.literals) {
      if (meets && takes(entry, type.kind, other.kind, maker)) {
        probes.push_back(applied(entry, type.literals[index], right));
      }
    }
  }
  return probes;
}

/// Bytes, UTF-16 and a locale each order these differently.
void addWideStrings(const Operator& entry, CaseMaker& maker) {
  std::vector<Probe> probes;
  for (const auto& [left, right] : {std::pair("z", "é"), {"é", "e"}, {"é", "e\u0301"}, {"\uFF5E", "\U0001D11E"}}) {
    const auto quoted = [&](std::string_view text) { return maker.language.notation.quote(text).value_or(""); };
    probes.push_back(applied(entry, quoted(left), quoted(right)));
  }
  maker.addTable(fmt::format("values/{}/wide-strings", nameOf(entry)), probes);
}

/// Operands in variables stay as they were, and may be one and the same.
void addVariables(const Operator& entry, const Operands& type, CaseMaker& maker) {
  const std::string name = fmt::format("values/{}/{}", nameOf(entry), type.type);
  if (ir::equalityOps.has(entry.op) || entry.op == Op::Identical) {
    maker.add(name + "-itself", {spell(entry, "a", "a"), {{"a", type.literals.front()}}});
  } else if (!ir::scalarKinds.has(type.kind) || (type.kind == Kind::String && !ir::comparisonOps.has(entry.op))) {
    maker.add(name + "-variables",
              {spell(entry, "a", "b"), {{"a", type.literals.front()}, {"b", type.literals.back()}}});
  }
}

/// An equality must look at the contents, also of a value that has been computed.
void addComputed(const Operator& entry, const Operands& type, CaseMaker& maker) {
  std::vector<Probe> probes;
  for (const Operator* inner : maker.operators) {
    if ((inner->op == Op::Add || inner->op == Op::Concatenate) && inner->form == Form::Binary &&
        takes(*inner, type.kind, type.kind, maker)) {
      const std::string sum = maker.grouped(spell(*inner, type.literals.front(), type.literals.back()));
      probes.push_back(applied(entry, sum, sum));
    }
  }
  maker.addTable(fmt::format("values/{}/{}-computed", nameOf(entry), type.type), probes);
}

void addBinaryValues(const Operator& entry, CaseMaker& maker) {
  for (const Operands& type : maker.types) {
    for (std::size_t index = 0; index < type.literals.size(); ++index) {
      maker.addTable(fmt::format("values/{}/{}-{}", nameOf(entry), type.type, index + 1),
                     rowOf(entry, type, index, maker));
    }
    if (takes(entry, type.kind, type.kind, maker)) {
      addVariables(entry, type, maker);
      if (ir::equalityOps.has(entry.op)) {
        addComputed(entry, type, maker);
      } else if (type.kind == Kind::String && ir::orderingOps.has(entry.op)) {
        addWideStrings(entry, maker);
      }
    }
  }
}

void addConditions(const std::string& name, const std::string& value, Topic topic, CaseMaker& maker) {
  const layout::Notation& notation = maker.language.notation;
  const std::string declared = fill(notation.declare, {"a", value});
  const auto add = [&](std::string_view construct, const std::string& statement) {
    maker.addProgram(fmt::format("{}/{}", name, construct), maker.writer.program(declared + " " + statement, ""),
                     topic);
  };
  add("if", fmt::format("{} {} {} {} {}", fill(notation.openIf, {"a"}), maker.writer.saying("yes"), notation.openElse,
                        maker.writer.saying("no"), notation.closeBlock));
  add("while", fmt::format("{} {} {} {}", fill(notation.openWhile, {"a"}), maker.writer.saying("turn"),
                           fill(notation.assign, {"a", maker.language.syntax.falseWord}), notation.closeBlock));
}

std::vector<Probe> truthProbes(const Operator& entry, const Operands& type, const CaseMaker& maker) {
  std::vector<Probe> probes;
  for (const std::string& value : type.literals) {
    if (entry.form != Form::Binary) {
      probes.push_back(applied(entry, value, "9"));
      continue;
    }
    for (const std::string& other : maker.truths) {
      probes.push_back(applied(entry, value, other));
      probes.push_back(applied(entry, other, value));
    }
  }
  return probes;
}

} // namespace

void addOperandTypes(CaseMaker& maker) {
  const std::string numeral = maker.language.notation.quote("2").value_or("");
  for (const Operator* entry : maker.operators) {
    const auto add = [&](const std::string& types, const std::string& left, const std::string& right) {
      maker.add(fmt::format("types/{}/{}", nameOf(*entry), types), applied(*entry, left, right));
    };
    for (const Operands& left : maker.types) {
      for (const Operands& right : std::span(maker.types).first(entry->isInfix() ? maker.types.size() : 1)) {
        add(entry->isInfix() ? fmt::format("{}-{}", left.type, right.type) : std::string(left.type),
            left.literals.front(), right.kind == Kind::Integer ? "3" : right.literals.front());
      }
    }
    if (numeral.empty()) {
      continue;
    }
    // An implementation may convert only the text that looks like a number.
    add(entry->isInfix() ? "numeral-integer" : "numeral", numeral, "3");
    if (entry->form == Form::Binary) {
      add("integer-numeral", "7", numeral);
      add("numeral-numeral", numeral, numeral);
    }
  }
  if (const std::string_view call = maker.language.notation.call; !call.empty()) {
    for (const Operands& type : maker.types) {
      maker.add(fmt::format("types/call/{}", type.type),
                {replaceAll(call, {{"%0", "a"}, {"$1", ""}}), {{"a", type.literals.front()}}, "", Topic::Unstated});
    }
  }
}

void addValues(CaseMaker& maker) {
  for (const Operator* entry : maker.operators) {
    if (entry->form == Form::Binary && !ir::logicalOps.has(entry->op)) {
      addBinaryValues(*entry, maker);
    }
    for (const Operands& type : maker.types) {
      std::vector<Probe> probes;
      for (const std::string& value : type.literals) {
        if (!entry->isInfix() && !changesPlace(*entry) && entry->op != Op::Not &&
            takes(*entry, type.kind, Kind::Null, maker)) {
          probes.push_back(applied(*entry, value));
        }
      }
      maker.addTable(fmt::format("values/{}/{}", nameOf(*entry), type.type), probes);
    }
  }
}

void addTruths(CaseMaker& maker) {
  const bool takesAnyValue = maker.language.semantics.operands.truthiness != types::Truthiness::BoolOnly;
  for (const Operands& type : maker.types) {
    for (const Operator* entry : maker.operators) {
      if (testsTruth(*entry)) {
        maker.addTable(fmt::format("truth/{}/{}", type.type, nameOf(*entry)), truthProbes(*entry, type, maker));
      }
    }
    const std::size_t conditions = maker.language.notation.openIf.empty() ? 0 : takesAnyValue ? SIZE_MAX : 2;
    for (std::size_t index = 0; index < std::min(type.literals.size(), conditions); ++index) {
      addConditions(fmt::format("truth/{}-{}", type.type, index + 1), type.literals[index],
                    type.kind == Kind::Bool ? Topic::Values : Topic::Unstated, maker);
    }
  }
}

} // namespace polyexpr::conform
