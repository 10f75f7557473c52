#include "translate/reader.h"

#include "text/unicode.h"

namespace polyexpr::translate {

using ir::Kind;
using ir::KindSet;
using ir::NodeKind;

namespace {

/// In the flow: a global may still have the value that it had before the source started. No real value has this kind.
constexpr Kind fromOutside = Kind::Symbol;

bool hasBothNumbers(KindSet kinds) { return (kinds & ir::numberKinds) == ir::numberKinds; }

KindSet asReals(KindSet kinds) { return kinds.has(Kind::Integer) ? (kinds - Kind::Integer) | Kind::Real : kinds; }

} // namespace

Reader::Reader(const Input& input, Knowledge& knowledge, Printer& printer)
    : tree_(input.tree), resolution_(input.resolution), source_(input.source), freeKinds_(input.freeKinds),
      settings_(input.settings), rules_(input.source.semantics.operands), knowledge_(knowledge), out_(printer),
      rewriter_(printer), comments_(input.tree, input.source.idioms, printer), flow_(input.resolution.variables.size()),
      targetNames_(input.resolution.variables.size()) {
  knowledge_.variables.resize(resolution_.variables.size());
}

void Reader::declareOutsiders() {
  std::set<Span> assignedAtTopLevel; // where the first mention is one of these, it can be the declaration
  for (const Node* statement : tree_.root->children) {
    if (statement->is(NodeKind::Evaluate) && (*statement)[0].op == ir::Op::Assign) {
      assignedAtTopLevel.insert((*statement)[0][0].span);
    }
  }
  for (int variable = 0; variable < std::ssize(resolution_.variables); ++variable) {
    const lower::Variable& written = resolved(variable);
    std::string& name = targetNames_[static_cast<std::size_t>(variable)];
    if (written.storage != lower::Storage::Global) {
      continue;
    }
    flow_.set(variable, fromOutside);
    if (facts(variable).isFree) {
      const Kind kind = freeKinds_.find(written.name)->second;
      const Slot given{name = out_.names.keep(written.name), kind};
      const Code first = store(variable, {out_.read(given), kind});
      if (facts(variable).isWidened || (out_.idioms.isTyped() && slot(variable).kinds != kind)) {
        name = out_.names.fresh(written.name); // the caller's variable cannot hold all that this one will
        out_.declare(slot(variable), first);
      }
    } else if (!written.declared && written.assigned && !assignedAtTopLevel.contains(written.span)) {
      name = out_.names.keep(written.name);
      out_.declareUnset(slot(variable));
    }
  }
}

Slot Reader::slot(int variable) {
  const Knowledge::Variable& known = facts(variable);
  const KindSet kinds = known.showsNull || known.stored.empty() ? known.stored | Kind::Null : known.stored;
  const std::string& name = targetNames_[static_cast<std::size_t>(variable)];
  return {name, known.isWidened ? asReals(kinds) : kinds, resolved(variable).assigned || known.isRedeclared};
}

Reader::Value Reader::load(const Node& name) {
  const int variable = name.index;
  Knowledge::Variable& known = facts(variable);
  if (!freeKinds_.contains(name.text) && resolved(variable).storage == lower::Storage::Global) {
    refuse("the built-in {} is not translated", quote(name.text));
  }
  KindSet kinds = flow_[variable];
  if (kinds.empty()) {
    refuse("{} is read in its own initializer", quote(name.text));
  }
  if (kinds.has(fromOutside)) {
    known.isFree = true;
    kinds = (kinds - fromOutside) | freeKinds_.find(name.text)->second;
    known.stored |= kinds;
  }
  known.showsNull = known.showsNull || kinds.has(Kind::Null);
  known.isWidened = known.isWidened || hasBothNumbers(rules_.oneNumberType ? known.stored : kinds);
  if (!known.isWidened || !kinds.has(Kind::Integer)) {
    return {out_.read(slot(variable), kinds), kinds};
  }
  const Code real = out_.read(slot(variable), asReals(kinds));
  if (rules_.oneNumberType) {
    return {real, real.kinds};
  }
  return kinds == Kind::Integer ? Value{rewriter_.wholeToInteger(real), kinds} : Value{real, kinds | Kind::Real};
}

Code Reader::widen(Value value, KindSet among) {
  if (!hasBothNumbers(among) || !value.code.kinds.has(Kind::Integer)) {
    return std::move(value.code);
  }
  if (value.code.is(Kind::Integer)) {
    return rewriter_.toNumber(std::move(value.code), Kind::Real);
  }
  if (!out_.target.semantics.operands.oneNumberType) {
    refuse("this may be {}, and {} needs to know which kind of number", kindsText(among | value.kinds),
           out_.target.title);
  }
  value.code.kinds = asReals(value.code.kinds);
  return std::move(value.code);
}

Code Reader::store(int variable, Value value) {
  Knowledge::Variable& known = facts(variable);
  const KindSet kinds = value.kinds.has(Kind::Null) ? value.kinds | known.content : value.kinds;
  if (flow_[variable].has(fromOutside) && !resolved(variable).declared && !source_.semantics.unsetGlobalIsNull) {
    known.isFree = true; // assigning does not make a variable in this dialect, so it must exist
  }
  flow_.set(variable, kinds);
  known.stored |= kinds;
  known.isWidened = known.isWidened || hasBothNumbers(rules_.oneNumberType ? known.stored : kinds);
  return widen(std::move(value), known.isWidened ? ir::numberKinds : KindSet{});
}

void Reader::declaration(const Node& node) {
  const int variable = node.index;
  const Node* written = node.child(0);
  if (const Node* type = node.child(1); type != nullptr && type->index >= 0) {
    facts(variable).content = static_cast<Kind>(type->index);
  }
  if (resolved(variable).readsItself && resolved(variable).storage != lower::Storage::Global) {
    refuse("{} is used in its own initializer", quote(node.text));
  }
  const std::optional<Code> value =
      written != nullptr ? std::optional(store(variable, expression(*written))) : std::nullopt;

  std::string& name = targetNames_[static_cast<std::size_t>(variable)];
  if (!name.empty()) { // a global that is declared again
    facts(variable).isRedeclared = true;
    return out_.assign(slot(variable), value ? *value : store(variable, {out_.null(), Kind::Null}));
  }
  // Dialects disagree on what a name means inside its own declaration.
  const bool hidesWhatItUses = written != nullptr && ir::contains(*written, [&](const Node& part) {
                                 return part.is(NodeKind::Name) && part.text == node.text;
                               });
  name = hidesWhatItUses ? out_.names.fresh(node.text) : out_.names.keep(node.text);
  if (value) {
    return out_.declare(slot(variable), *value);
  }
  flow_.set(variable, facts(variable).content | Kind::Null);
  facts(variable).stored |= facts(variable).content;
  out_.declareUnset(slot(variable));
}

} // namespace polyexpr::translate
