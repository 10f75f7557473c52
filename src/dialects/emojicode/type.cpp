#include "dialects/emojicode/type.h"

#include "dialects/emojicode/words.h"
#include "text/lasting.h"

#include <algorithm>

namespace polyexpr::dialects::emojicode {

using Form = Type::Form;

namespace {

constexpr std::array<std::pair<Form, ir::Kind>, 5> primitiveKinds{{{Form::Integer, ir::Kind::Integer},
                                                                   {Form::Bool, ir::Kind::Bool},
                                                                   {Form::Real, ir::Kind::Real},
                                                                   {Form::Byte, ir::Kind::Byte},
                                                                   {Form::String, ir::Kind::String}}};

/// The argument of the protocol 🔂, if the type has that.
std::optional<Type> loopedOver(const Type& type) {
  switch (type.form) {
  case Form::List: return type.inner();
  case Form::Range: return Form::Integer;
  case Form::String: return type;
  default: return std::nullopt;
  }
}

bool closureFits(const Type& given, const Type& wanted) {
  const std::vector<Type>& own = given.parts();
  const std::vector<Type>& other = wanted.parts();
  return given.raises == wanted.raises && own.size() == other.size() && own.back().fits(other.back()) &&
         std::equal(own.begin(), own.end() - 1, other.begin(),
                    [](const Type& takes, const Type& gets) { return gets.fits(takes); });
}

} // namespace

Type::Type(Form shape, std::vector<Type> innerTypes) : form(shape) {
  if (!innerTypes.empty()) {
    depth = std::ranges::max(innerTypes, {}, &Type::depth).depth + 1;
    content = std::make_shared<const std::vector<Type>>(std::move(innerTypes));
  }
}

Type Type::of(Form shape, const Definition* defined) {
  Type type(shape);
  type.definition = defined;
  return type;
}

Type Type::ofKind(ir::Kind kind) {
  const auto* found = std::ranges::find_if(primitiveKinds, [&](const auto& entry) { return entry.second == kind; });
  return found == primitiveKinds.end() ? Form::Nothing : found->first;
}

const std::vector<Type>& Type::parts() const {
  static const auto& none = lasting<std::vector<Type>>();
  return content ? *content : none;
}

bool Type::operator==(const Type& other) const {
  return form == other.form && raises == other.raises && definition == other.definition &&
         (content == other.content || parts() == other.parts());
}

std::optional<ir::Kind> Type::kind() const {
  const auto* found = std::ranges::find_if(primitiveKinds, [&](const auto& entry) { return entry.first == form; });
  return found == primitiveKinds.end() ? std::nullopt : std::optional(found->second);
}

bool Type::isObject() const {
  return is(Form::String) || is(Form::Error) || is(Form::SomeObject) || (is(Form::Defined) && !definition->isValueType);
}

bool Type::isValueType() const { return is(Form::Defined) && definition->isValueType; }

bool Type::isPrintable() const {
  return is(Form::Defined) ? definition->isPrintable : is(Form::Printable) || (kind() && !is(Form::Bool));
}

bool Type::hasValueSemantics() const {
  return is(Form::List) || is(Form::Dictionary) || isValueType() || (is(Form::Optional) && inner().hasValueSemantics());
}

bool Type::fits(const Type& wanted) const {
  switch (wanted.form) {
  case Form::Anything: return !is(Form::Nothing);
  case Form::SomeObject: return isObject();
  case Form::Printable: return isPrintable();
  case Form::Optional: return is(Form::NoValue) || (is(Form::Optional) ? inner() : *this).fits(wanted.inner());
  case Form::Closure: return is(Form::Closure) && closureFits(*this, wanted);
  case Form::Defined:
  case Form::Meta:
    return definition != nullptr && wanted.definition != nullptr
               ? form == wanted.form && definition->descendsFrom(*wanted.definition)
               : *this == wanted;
  default: return *this == wanted;
  }
}

std::string Type::text() const {
  static constexpr std::array<std::string_view, 12> plain{
      "no value", "🤷‍♀️", "👌", "🔢", "💯", "💧", "🔡", "⏩", "🚧", "⚪", "🔵", words::printable};
  switch (form) {
  case Form::Optional: return "🍬" + inner().text();
  case Form::List: return "🍨🐚" + inner().text() + "🍆";
  case Form::Dictionary: return "🍯🐚" + inner().text() + "🍆";
  case Form::Defined: return definition->name;
  case Form::Meta:
    return definition == nullptr ? (inner().isObject() ? "🐇" : "🕊") + inner().text()
                                 : (definition->isValueType ? "🕊" : "🐇") + definition->name;
  case Form::Closure: {
    std::string written = "🍇";
    for (const Type& part : parts()) {
      written += &part != &parts().back() ? part.text() : part.is(Form::Nothing) ? "" : "➡️" + part.text();
    }
    return written + (raises ? "🚧🚧🍉" : "🍉");
  }
  default: return std::string(plain.at(static_cast<std::size_t>(form)));
  }
}

std::optional<Type> commonType(std::span<const Type> elements) {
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
  if (std::ranges::all_of(elements, &Type::isPrintable)) {
    return Form::Printable;
  }
  const auto loopsAlike = [&](const Type& element) {
    return loopedOver(element) && loopedOver(element) == loopedOver(elements.front());
  };
  return std::ranges::all_of(elements, loopsAlike) ? std::nullopt : std::optional(common);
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
