#include "dialects/emojicode/builtin_types.h"

#include "dialects/emojicode/emojicode.h"
#include "dialects/emojicode/words.h"

namespace polyexpr::dialects::emojicode {
namespace {

using Form = Type::Form;
using ir::Flag;
using enum Definition::Kind;

struct Description {
  std::string_view name;
  Definition::Kind kind;
  std::string_view protocols = {};
  bool isGeneric = false;
  Form form = Form::Defined;
};

constexpr auto descriptions = std::to_array<Description>({
    {"👌", ValueType, "😛🐚👌🍆", false, Form::Bool},
    {"🔢", ValueType, "😛🐚🔢🍆 ↘🔸🔡", false, Form::Integer},
    {"💯", ValueType, "😛🐚💯🍆 ↘🔸🔡", false, Form::Real},
    {"💧", ValueType, "😛🐚💧🍆 ↘🔸🔡", false, Form::Byte},
    {"🔡", Class, "🔂🐚🔡🍆 😛🐚🔡🍆 ↘🔸🔡", false, Form::String},
    {"⏩", ValueType, "🔂🐚🔢🍆 🐽🐚🔢🍆", false, Form::Range},
    {"🍨", ValueType, "🔂🐚T🍆 🐽🐚T🍆", true, Form::List},
    {"🍯", ValueType, "", true, Form::Dictionary},
    {"🔠", Class, "↘🔸🔡"},
    {"📇", Class, "🐽🐚💧🍆 🔂🐚💧🍆 😛🐚📇🍆"},
    {"🍦", Class, "🔂🐚T🍆", true},
    {"🌳", Class, "🍡🐚T🍆 🔂🐚T🍆", true},
    {"🌱", Class, "🍡🐚🍬T🍆 🔂🐚🍬T🍆", true},
    {"💻", Class},
    {"🚧🔸↕", Class}, // before the name that it starts with
    {"🚧", Class},
    {"↘🔸🔡", Protocol},
    {"😛", Protocol, "", true},
    {"🔂", Protocol, "", true},
    {"🍡", Protocol, "", true},
    {"🐽", Protocol, "", true},
});

class BuiltinTypes {
public:
  BuiltinTypes() {
    for (const Description& type : descriptions) {
      definitions_.push_back({std::string(type.name), type.kind, true, type.isGeneric});
    }
    for (std::size_t position = 0; Definition & definition : definitions_) {
      for (std::string_view rest = descriptions.at(position++).protocols; !rest.empty();) {
        definition.protocols.push_back(takeType(rest));
      }
      for (const library::Function& row : catalog().of(definition.name)) {
        definition.functions.push_back(signatureOf(row));
      }
      if (definition.name == words::error) {
        definition.fields = {{std::string(words::message), Form::String},
                             {"location", {Form::Optional, {Form::String}}}};
      } else if (definition.name.starts_with(words::error)) {
        definition.parent = find(words::error);
      }
    }
  }

  const Definition* find(std::string_view name) const {
    const auto found = std::ranges::find(definitions_, name, &Definition::name);
    return found != definitions_.end() ? &*found : nullptr;
  }

private:
  static bool take(std::string_view& text, std::string_view word) {
    text.remove_prefix(text.starts_with(' ') ? 1 : 0);
    const bool found = text.starts_with(word);
    text.remove_prefix(found ? word.size() : 0);
    return found;
  }

  Type takeType(std::string_view& text) const {
    std::vector<Type> parts;
    if (take(text, words::optional)) {
      return {Form::Optional, {takeType(text)}};
    }
    if (take(text, words::callable)) {
      while (!take(text, words::storing)) {
        parts.push_back(takeType(text));
      }
      parts.push_back(takeType(text));
      take(text, "🍉");
      return {Form::Closure, std::move(parts)};
    }
    for (const Definition& definition : definitions_) {
      if (take(text, definition.name)) {
        if (take(text, "🐚")) {
          parts.push_back(takeType(text));
          take(text, "🍆");
        }
        return typeOf(definition, std::move(parts));
      }
    }
    Type parameter(Form::Parameter);
    parameter.letter = text.front();
    text.remove_prefix(1);
    return parameter;
  }

  Type readType(std::string_view text) const { return text.empty() ? Form::Nothing : takeType(text); }

  Signature signatureOf(const library::Function& row) const {
    Signature signature{std::string(row.name), {}, readType(row.resultType()), nullptr, Flag::Final, &row};
    for (const std::string_view parameter : row.parameterTypes()) {
      signature.parameters.push_back(readType(parameter));
    }
    if (row.name.starts_with(words::initializer)) {
      signature.flags |= Flag::Initializer;
    } else if (!row.hasReceiver) {
      signature.flags |= Flag::Static;
    } else if (row.changesReceiver() && !row.parameters.front().has(ir::Kind::Object)) {
      signature.flags |= Flag::Mutable;
    }
    return signature;
  }

  std::vector<Definition> definitions_;
};

} // namespace

const Definition* builtinDefinition(std::string_view name) {
  static const auto& types = lasting<BuiltinTypes>();
  return types.find(name);
}

Type typeOf(const Definition& definition, std::vector<Type> arguments) {
  const Form form =
      definition.isBuiltIn ? std::ranges::find(descriptions, definition.name, &Description::name)->form : Form::Defined;
  return Type::of(form, form == Form::Defined ? &definition : nullptr, std::move(arguments));
}

} // namespace polyexpr::dialects::emojicode
