#include "polyexpr/translate.h"

#include "tools/pipeline/front_end.h"
#include "tools/verify/check.h"

namespace polyexpr {

Result<Verification> verify(const Input& input, const Translation& translation, const TranslateOptions& options,
                            const VerifyOptions& effort) {
  return pipeline::attempt(nullptr, [&] {
    const Budget budget(options.limits.timeoutSeconds, nullptr);
    verification::Findings findings = verification::checkAtLength(input, translation, options, effort);
    if (findings.verification.agreed == 0 && findings.verification.difference.empty()) {
      Error cause = findings.untested.value_or(Error(ErrorKind::Usage, "no runs were asked for"));
      cause.message.insert(0, "cannot verify, since no set of values could be tested: ");
      throw std::move(cause);
    }
    verification::requireSmallIntegers(findings, options);
    return findings.verification;
  });
}

} // namespace polyexpr
