#include "runtime/library/catalog.h"

#include "base/text/error.h"
#include "base/text/unicode.h"

#include <algorithm>
#include <stdexcept>

namespace polyexpr::library {
namespace {

/// Takes what stands before the next `separator` off the front of `text`.
std::string_view takeUpTo(std::string_view& text, std::string_view separator) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(text.size(), part.size() + separator.size()));
  return part;
}

} // namespace

std::vector<std::string_view> Function::parameterTypes() const {
  std::vector<std::string_view> types;
  for (std::string_view rest = signature.starts_with('(') ? signature.substr(1, signature.find(')') - 1) : "";
       !rest.empty() && !rest.starts_with("...");) {
    takeUpTo(rest, ": ");
    types.push_back(takeUpTo(rest, ", "));
  }
  return types;
}

std::string_view Function::resultType() const {
  std::string_view rest = signature;
  takeUpTo(rest, ") -> ");
  return isConstant() ? signature : rest;
}

std::string Function::id() const {
  return owner == internalOwner ? std::string(name) : fmt::format("{}/{}/{}", name, owner, parameters.size());
}

eval::Value Function::value(eval::Machine& machine) const {
  return isConstant() ? run(machine, {}) : eval::Value::ofBuiltin(*this);
}

ir::KindSet kindsNamed(std::string_view type) {
  ir::KindSet kinds;
  if (type.ends_with('?')) {
    kinds = ir::Kind::Null;
    type.remove_suffix(1);
  }
  while (!type.empty()) {
    const std::string_view word = takeUpTo(type, "|");
    ir::KindSet named = word == "any" ? ir::anyKind : word == "number" ? ir::numberKinds : ir::KindSet{};
    if (named.empty()) {
      for (const ir::Kind kind : ir::anyKind) {
        named |= ir::kindName(kind) == word ? kind : named;
      }
    }
    if (named.empty()) {
      throw std::logic_error(fmt::format("a library row names the unknown type {}", word));
    }
    kinds |= named;
  }
  return kinds;
}

Catalog::Catalog(std::initializer_list<Group> groups, ir::KindSet (*kindsOf)(std::string_view)) {
  std::size_t count = 0;
  for (const Group& group : groups) {
    count += group.rows.size();
  }
  functions_.reserve(count); // so none moves
  byName_.reserve(count);
  for (const Group& group : groups) {
    for (const Row& row : group.rows) {
      const bool isVariadic = row.signature.find("...") != std::string_view::npos;
      Function& function = functions_.emplace_back(Function{{row.name,
                                                             row.body.run,
                                                             row.body.op,
                                                             {},
                                                             !group.receiver.empty(),
                                                             isVariadic,
                                                             row.body.fastPath,
                                                             row.effect == Effect::Pure},
                                                            group.owner,
                                                            row.signature,
                                                            row.body.intrinsic,
                                                            row.effect,
                                                            row.helper});
      if (function.hasReceiver) {
        function.parameters.push_back(group.receiver);
      }
      for (const std::string_view type : function.parameterTypes()) {
        function.parameters.push_back(kindsOf(type));
      }
      byName_[row.name].push_back(&function);
    }
  }
}

std::span<const Function> Catalog::of(std::string_view owner) const {
  const auto first = std::ranges::find(functions_, owner, &Function::owner);
  return {first, std::find_if(first, functions_.end(), [&](const Function& one) { return one.owner != owner; })};
}

std::span<const Function* const> Catalog::named(std::string_view name) const {
  const auto found = byName_.find(name);
  return found != byName_.end() ? std::span(found->second) : std::span<const Function* const>{};
}

const Function* Catalog::find(std::string_view owner, std::string_view name) const {
  for (const Function* function : named(name)) {
    if (function->owner == owner) {
      if (function->isOutsideScope()) {
        unsupported(ErrorKind::Runtime, {}, quote(fmt::format("{}{}{}", owner, owner.empty() ? "" : ".", name)));
      }
      return function;
    }
  }
  return nullptr;
}

const Function& Catalog::withId(std::string_view id) const {
  for (const Function* function : named(id.substr(0, id.find('/')))) {
    if (function->id() == id) {
      return *function;
    }
  }
  throw std::logic_error(fmt::format("the library has no function {}", id));
}

std::vector<std::string_view> Catalog::globals(bool outsideScope) const {
  std::vector<std::string_view> names;
  for (const Function& function : of("")) {
    if (function.isOutsideScope() == outsideScope) {
      names.push_back(function.name);
    }
  }
  return names;
}

} // namespace polyexpr::library
