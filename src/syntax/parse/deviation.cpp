#include "syntax/parse/deviation.h"

#include "base/text/error.h"
#include "base/text/unicode.h"

namespace polyexpr::parse {

bool Deviations::applies(const Deviation& deviation, Span span, std::string replacement) {
  if (findings_ != nullptr) {
    findings_->push_back({&deviation, span, std::move(replacement)});
  }
  return native_;
}

void Deviations::rejects(const Deviation& deviation, Span span, const std::string& replacement) {
  if (applies(deviation, span, replacement)) {
    if (replacement.empty()) {
      syntaxError(span, "{}", deviation.summary);
    }
    curableError(span, fmt::format("{}; write {}", deviation.summary, quote(replacement)), {{span, replacement}});
  }
}

} // namespace polyexpr::parse
