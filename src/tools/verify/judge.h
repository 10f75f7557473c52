#pragma once

#include "tools/verify/side.h"

#include <deque>

namespace polyexpr::verification {

/// Does one thing on every side, and compares. A translation for `--native` has two: it runs exactly, and as upstream
/// would run it.
class Judge {
public:
  struct Verdict {
    std::string difference = {};
    std::optional<Error> untested = {};
    std::int64_t steps = 0; // of the source
    bool hasFailed = false; // on all sides
    std::optional<number::Number> hugeInteger = {};
  };

  Judge(const Input& input, const Translation& translation, const TranslateOptions& options, const Limits& limits,
        const translate::Interface& interface);

  Verdict judge(Allowance allowance, const std::function<Behaviour(Side&, Allowance)>& work);

  /// For a source without free variables, in a dialect whose own implementation may give another value than exact
  /// numbers do. Says how the translation's value there differs from that; empty if it does not.
  static std::string nativeDifference(const Input& input, const Translation& translation,
                                      const TranslateOptions& options);

  Side& source() { return sides_.front(); }
  std::deque<Side>& sides() { return sides_; }

  bool isRounded = false; // some number has not fitted upstream's, and may have been stored

private:
  std::deque<Side> sides_;
  bool targetHasOnlyDoubles_ = false;
  bool targetHasLongReals_ = false; // whose functions may round a value that a double holds exactly
  bool promisesErrors_ = true;
};

} // namespace polyexpr::verification
