#pragma once

// Helpers are written once, as source text, and go through the same passes as a program. The text has the syntax of
// the dialect that it is parsed in, but the meaning of the tree: an operator is a Primitive, and a free name is an
// intrinsic or another helper. A test such as `isString(x)` is folded away where the types decide it, so one helper
// serves several kinds of argument. `expectString(x)` fails on any other kind, and `asString(x)` says that there is
// none. A capital letter starts the name of a class, and a method `on_next` is the hook of the operator "next". What
// follows an underscore in a function's name tells variants apart, and is not shown. An operation in a helper is taken
// not to fail, unless it stands in `authored(...)`, and so does what the author asked for. `rule("...")` is one of the
// source's `Idioms::rules`.

#include "translate/program.h"

namespace polyexpr::translate {

struct HelperFile {
  std::string_view path; // under src/
  std::string_view text;
};

/// Embedded by the build. Every pair of dialects shares those in translate/helpers.
std::span<const HelperFile> helperFiles();

class HelperLibrary {
public:
  using Parse = std::function<ir::Tree(const std::string&)>;

  HelperLibrary(Program& program, Parse parse) : program_(program), parse_(std::move(parse)) {}

  /// A new copy; null if there is no such helper. The source's come first.
  Function* instantiate(std::string_view name);

  Class* classNamed(std::string_view name);

private:
  Program& program_;
  Parse parse_;
  std::map<std::string, const Function*, std::less<>> originals_;
  std::map<std::string, Class*, std::less<>> classes_;
};

/// The kinds that a word such as "Number" stands for in a helper, and in a Template after "is".
KindSet kindsOfWord(std::string_view word);
/// Empty if no one word stands for them.
std::string_view wordForKinds(KindSet kinds);

} // namespace polyexpr::translate
