#include "dialects/emojicode/type.h"

#include "base/text/lasting.h"
#include "dialects/emojicode/builtin_types.h"
#include "dialects/emojicode/generics.h"
#include "dialects/emojicode/words.h"

#include <fmt/format.h>

#include <algorithm>

namespace polyexpr::dialects::emojicode {

using Form = Type::Form;

namespace {

constexpr std::array<std::pair<Form, ir::Kind>, 5> primitiveKinds{{{Form::Integer, ir::Kind::Integer},
                                                                   {Form::Bool, ir::Kind::Bool},
                                                                   {Form::Real, ir::Kind::Real},
                                                                   {Form::Byte, ir::Kind::Byte},
                                                                   {Form::String, ir::Kind::String}}};

bool closureFits(const Type& given, const Type& wanted) {
  const std::vector<Type>& own = given.parts();
  const std::vector<Type>& other = wanted.parts();
  const bool raisesAlike = given.raises == nullptr || wanted.raises == nullptr
                               ? given.raises == wanted.raises
                               : given.raises->descendsFrom(*wanted.raises);
  return raisesAlike && own.size() == other.size() && own.back().fits(other.back()) &&
         std::equal(own.begin(), own.end() - 1, other.begin(),
                    [](const Type& takes, const Type& gets) { return gets.fits(takes); });
}

std::string withArguments(std::string_view name, const std::vector<Type>& arguments) {
  return arguments.empty() ? std::string(name) : fmt::format("{}🐚{}🍆", name, arguments.front().text());
}

} // namespace

Type::Type(Form shape, std::vector<Type> innerTypes) : form(shape) {
  if (!innerTypes.empty()) {
    depth = std::ranges::max(innerTypes, {}, &Type::depth).depth + 1;
    storedParts = std::make_shared<const std::vector<Type>>(std::move(innerTypes));
  }
}

Type Type::of(Form shape, const Definition* defined, std::vector<Type> innerTypes) {
  Type type(shape, std::move(innerTypes));
  type.definition = defined;
  return type;
}

Type Type::ofKind(ir::Kind kind) {
  const auto* found = std::ranges::find_if(primitiveKinds, [&](const auto& entry) { return entry.second == kind; });
  return found == primitiveKinds.end() ? Form::Nothing : found->first;
}

const std::vector<Type>& Type::parts() const {
  static const auto& none = lasting<std::vector<Type>>();
  return storedParts ? *storedParts : none;
}

bool Type::operator==(const Type& other) const {
  return form == other.form && raises == other.raises && definition == other.definition && letter == other.letter &&
         (storedParts == other.storedParts || parts() == other.parts());
}

std::optional<ir::Kind> Type::kind() const {
  const auto* found = std::ranges::find_if(primitiveKinds, [&](const auto& entry) { return entry.first == form; });
  return found == primitiveKinds.end() ? std::nullopt : std::optional(found->second);
}

bool Type::isObject() const {
  return is(Form::String) || is(Form::SomeObject) || (is(Form::Defined) && definition->is(Definition::Kind::Class));
}

bool Type::isValueType() const { return is(Form::Defined) && definition->is(Definition::Kind::ValueType); }

bool Type::isProtocol() const {
  return is(Form::Protocols) || (is(Form::Defined) && definition->is(Definition::Kind::Protocol));
}

bool Type::isPrintable() const {
  return kind() ? !is(Form::Bool) : fits(of(Form::Defined, builtinDefinition(words::printable)));
}

bool Type::hasValueSemantics() const {
  return content().is(Form::List) || content().is(Form::Dictionary) || content().isValueType() ||
         content().isProtocol();
}

bool Type::fits(const Type& wanted) const {
  switch (wanted.form) {
  case Form::Anything: return !is(Form::Nothing);
  case Form::SomeObject: return isObject();
  case Form::Optional: return is(Form::NoValue) || content().fits(wanted.inner());
  case Form::Closure: return is(Form::Closure) && closureFits(*this, wanted);
  case Form::Protocols: return std::ranges::all_of(wanted.parts(), [&](const Type& one) { return fits(one); });
  case Form::Defined:
  case Form::Meta:
    if (wanted.isProtocol()) {
      return std::ranges::count(protocolsOf(*this), wanted) != 0;
    }
    return definition != nullptr && wanted.definition != nullptr
               ? form == wanted.form && definition->descendsFrom(*wanted.definition) && parts() == wanted.parts()
               : *this == wanted;
  default: return *this == wanted;
  }
}

std::string Type::text() const {
  static constexpr std::array<std::string_view, 10> plain{
      "no value", "🤷‍♀️", "👌", "🔢", "💯", "💧", "🔡", "⏩", "⚪", "🔵"};
  std::string written;
  switch (form) {
  case Form::Optional: return "🍬" + inner().text();
  case Form::List: return withArguments("🍨", parts());
  case Form::Dictionary: return withArguments("🍯", parts());
  case Form::Defined: return withArguments(definition->name, parts());
  case Form::Parameter: return {letter};
  case Form::Meta: {
    const Type named = definition != nullptr ? of(Form::Defined, definition, parts()) : inner();
    const bool isEnumeration = definition != nullptr && definition->is(Definition::Kind::Enumeration);
    return std::string(isEnumeration      ? words::enumeration
                       : named.isObject() ? words::classType
                                          : words::valueType) +
           named.text();
  }
  case Form::Protocols:
    for (const Type& part : parts()) {
      written += part.text();
    }
    return "🍱" + written + "🍱";
  case Form::Closure:
    for (const Type& part : parts()) {
      written += &part != &parts().back() ? part.text() : part.is(Form::Nothing) ? "" : "➡️" + part.text();
    }
    return "🍇" + written + (raises != nullptr ? "🚧" + raises->name : "") + "🍉";
  default: return std::string(plain.at(static_cast<std::size_t>(form)));
  }
}

const Definition* definitionOf(const Type& type) {
  switch (type.form) {
  case Form::Defined: return type.definition;
  case Form::Meta: return type.definition != nullptr ? type.definition : definitionOf(type.inner());
  case Form::List: return builtinDefinition("🍨");
  case Form::Dictionary: return builtinDefinition("🍯");
  default: return type.kind() || type.is(Form::Range) ? builtinDefinition(type.text()) : nullptr;
  }
}

std::vector<Type> protocolsOf(const Type& type) {
  if (type.isProtocol()) {
    return type.is(Form::Protocols) ? type.parts() : std::vector{type};
  }
  std::vector<Type> protocols;
  for (const Definition* owner = type.is(Form::Meta) ? nullptr : definitionOf(type); owner != nullptr;
       owner = owner->parent) {
    for (const Type& adopted : owner->protocols) {
      if (Type filled = TypeArguments(type).fillIn(adopted); std::ranges::count(protocols, filled) == 0) {
        protocols.push_back(std::move(filled));
      }
    }
  }
  return protocols;
}

Type commonType(std::span<const Type> elements) {
  Type common = elements.empty() ? Form::Anything : elements.front();
  for (const Type& element : elements) {
    if (!element.fits(common)) {
      const bool areClasses = element.isObject() && common.isObject();
      common = common.fits(element) ? element : areClasses ? Form::SomeObject : Form::Anything;
    }
  }
  common.isExact = false;
  if (elements.empty() || (!common.is(Form::Anything) && !common.is(Form::SomeObject))) {
    return common;
  }
  std::vector<Type> shared = protocolsOf(elements.front());
  for (const Type& element : elements) {
    std::erase_if(shared, [&](const Type& protocol) { return !element.fits(protocol); });
  }
  return shared.empty() ? common : shared.size() == 1 ? shared.front() : Type(Form::Protocols, shared);
}

std::string Signature::key() const {
  std::string written = (flags.has(ir::Flag::Static) ? "🐇 " : "") + name;
  for (const Type& parameter : parameters) {
    written += " " + parameter.text();
  }
  return written;
}

bool Definition::descendsFrom(const Definition& ancestor) const {
  const Definition* type = this;
  while (type != nullptr && type != &ancestor) {
    type = type->parent;
  }
  return type != nullptr;
}

const Field* Definition::field(std::string_view fieldName) const {
  for (const Definition* type = this; type != nullptr; type = type->parent) {
    if (const auto found = std::ranges::find(type->fields, fieldName, &Field::name); found != type->fields.end()) {
      return &*found;
    }
  }
  return nullptr;
}

std::vector<const Signature*> Definition::overloads(std::string_view functionName, bool isStatic) const {
  std::vector<const Signature*> found;
  for (const Definition* type = this; type != nullptr; type = type->parent) {
    bool hasInitializers = false;
    for (const Signature& function : type->functions) {
      hasInitializers = hasInitializers || function.flags.has(ir::Flag::Initializer);
      const auto overrides = [&](const Signature* nearer) { return nearer->parameters == function.parameters; };
      if (function.name == functionName && function.flags.has(ir::Flag::Static) == isStatic &&
          std::ranges::none_of(found, overrides)) {
        found.push_back(&function);
      }
    }
    // Initializers are inherited only by a class that has neither fields nor initializers of its own.
    if (functionName.starts_with(words::initializer) && (hasInitializers || !type->fields.empty())) {
      break;
    }
  }
  return found;
}

} // namespace polyexpr::dialects::emojicode
