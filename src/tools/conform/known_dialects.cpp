#include "tools/conform/known_dialects.h"

#include "base/text/unicode.h"

namespace polyexpr::conform {

KnownDialects::KnownDialects(const std::string& nameOrPath)
    : own(dialects::namesFile(nameOrPath) ? std::optional(dialects::open(nameOrPath)) : std::nullopt) {}

const dialects::Dialect* KnownDialects::find(std::string_view name) const {
  return own && asciiLower(name) == asciiLower(own->name) ? &*own : dialects::find(name);
}

const dialects::Dialect* KnownDialects::ofPath(std::string_view path) const {
  return own && own->owns(path) ? &*own : dialects::ofPath(path);
}

std::string KnownDialects::optionFor(const std::string& name) const {
  return own && find(name) == &*own ? own->file->name() : name;
}

} // namespace polyexpr::conform
