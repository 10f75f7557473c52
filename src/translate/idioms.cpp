#include "translate/idioms.h"

#include "text/unicode.h"

namespace polyexpr::translate {

std::vector<BuiltinCall> Language::builtinCalls() const {
  using ir::Op;
  using Style = BuiltinCall::Style;
  constexpr ir::OpSet jobs{Op::Size, Op::Absolute, Op::ToBool, Op::ToInteger, Op::ToReal, Op::ToString};
  std::vector<BuiltinCall> calls;
  for (const library::Function& function : library.all()) {
    const ir::KindSet operand = jobs.has(function.op) ? function.parameters.front() & ir::scalarKinds : ir::KindSet{};
    if (operand.empty()) {
      continue;
    }
    const Style style = !function.hasReceiver           ? Style::Function
                        : idioms.closeEnclosing.empty() ? Style::Method
                                                        : Style::Enclosing;
    const std::string name =
        style == Style::Function
            ? fmt::format("{}.{}", function.owner, function.name)
            : std::string(style == Style::Method ? function.name : eval::firstCharacter(function.name));
    if (const auto known = std::ranges::find(calls, name, &BuiltinCall::name); known != calls.end()) {
      known->operand |= operand;
    } else {
      calls.push_back({function.op, operand, style, name});
    }
  }
  return calls;
}

std::string fill(std::string_view pattern, std::initializer_list<std::string_view> parts) {
  std::string text;
  for (std::size_t at = 0; at < pattern.size(); ++at) {
    if (pattern[at] == '$' && at + 1 < pattern.size() && isDigit(pattern[at + 1])) {
      text += parts.begin()[pattern[++at] - '0'];
    } else {
      text += pattern[at];
    }
  }
  return text;
}

std::string quoteWith(std::string_view mark, std::string_view text, Replacements escapes) {
  return fmt::format("{0}{1}{0}", mark, replaceAll(text, escapes));
}

} // namespace polyexpr::translate
