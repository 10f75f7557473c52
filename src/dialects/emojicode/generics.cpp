#include "dialects/emojicode/generics.h"

#include "dialects/emojicode/builtin_types.h"
#include "dialects/emojicode/words.h"

namespace polyexpr::dialects::emojicode {

using Form = Type::Form;

TypeArguments::TypeArguments(const Type& receiver) {
  const bool isGeneric = receiver.is(Form::List) || receiver.is(Form::Dictionary) || receiver.is(Form::Defined);
  if (isGeneric && !receiver.parts().empty()) {
    bound_['T'] = receiver.inner();
  }
}

void TypeArguments::infer(const Type& pattern, const Type& given) {
  if (pattern.is(Form::Parameter)) {
    if (!given.is(Form::Nothing) && !given.is(Form::NoValue)) {
      bound_.try_emplace(pattern.letter, pattern.letter != 'T' && written_ ? *written_ : given).first->second.isExact =
          false;
    }
    return;
  }
  for (const Type& view : pattern.isProtocol() ? protocolsOf(given) : std::vector{given}) {
    if (view.form == pattern.form && view.definition == pattern.definition &&
        view.parts().size() == pattern.parts().size()) {
      // A closure's result comes first, since its parameters may be wider than they need be.
      for (std::size_t position = view.parts().size(); position-- > 0;) {
        infer(pattern.parts()[position], view.parts()[position]);
      }
    }
  }
}

bool TypeArguments::keepsConstraints() const {
  const auto found = bound_.find('E');
  return found == bound_.end() ||
         found->second.fits(Type::of(Form::Defined, builtinDefinition(words::equatable), {bound_.at('T')}));
}

Type TypeArguments::fillIn(const Type& pattern) const {
  if (pattern.is(Form::Parameter)) {
    const auto found = bound_.find(pattern.letter);
    return found != bound_.end() ? found->second : Form::Anything;
  }
  if (pattern.parts().empty()) {
    return pattern;
  }
  std::vector<Type> parts;
  for (const Type& part : pattern.parts()) {
    parts.push_back(fillIn(part));
  }
  if (pattern.is(Form::Optional) && (parts.front().is(Form::Optional) || parts.front().is(Form::Anything))) {
    return parts.front(); // which can be empty already
  }
  Type filled = Type::of(pattern.form, pattern.definition, std::move(parts));
  filled.raises = pattern.raises;
  return filled;
}

Signature TypeArguments::fillIn(Signature signature) const {
  if (signature.row != nullptr) {
    for (Type& parameter : signature.parameters) {
      parameter = fillIn(parameter);
    }
    signature.result = fillIn(signature.result);
  }
  return signature;
}

} // namespace polyexpr::dialects::emojicode
