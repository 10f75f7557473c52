#include "polyexpr/translate.h"

#include "base/text/unicode.h"
#include "dialects/test_templates.h"
#include "syntax/layout/formatter.h"
#include "tools/pipeline/front_end.h"
#include "tools/verify/check.h"
#include "tools/verify/judge.h"
#include "translate/translator.h"

namespace polyexpr {
namespace {

translate::Language languageOf(const pipeline::FrontEnd& frontEnd) {
  return frontEnd.dialect.language(frontEnd.options.native);
}

using pipeline::FrontEnd;

Type typeOf(ir::Kind kind) {
  return kind == ir::Kind::Real     ? Type::Real
         : kind == ir::Kind::Bool   ? Type::Bool
         : kind == ir::Kind::String ? Type::String
                                    : Type::Integer;
}

/// Equal for trees that differ in layout only.
std::string shapeOf(const ir::Tree& tree) {
  std::string shape;
  ir::walk(*tree.root, [&](const ir::Node& node, const ir::Node*) {
    const bool isNumber = node.is(ir::NodeKind::Integer) || node.is(ir::NodeKind::Real);
    shape +=
        fmt::format("{} {} {} {} {};", static_cast<int>(node.kind), static_cast<int>(node.op), node.children.size(),
                    isNumber ? hash(tree.numberOf(node)) : 0, node.is(ir::NodeKind::Null) ? "" : node.text);
  });
  return shape;
}

std::optional<ir::Tree> treeOf(std::string_view text, const FrontEnd& frontEnd) {
  try {
    return frontEnd.read(pipeline::sourceOf({text}), parse::Goal::Snippet);
  } catch (const Error& error) {
    if (error.kind != ErrorKind::Syntax && error.kind != ErrorKind::Type) {
      throw;
    }
    return std::nullopt;
  }
}

/// That the meaning stays, in both modes, is checked and not assumed.
std::string reformat(const ir::Tree& tree, FrontEnd documented) {
  documented.options.limits.sourceBytes = UINT32_MAX;
  FrontEnd upstream = documented;
  upstream.options.native = true;
  const auto shapeIn = [](std::string_view text, const FrontEnd& mode) {
    const std::optional<ir::Tree> read = treeOf(text, mode);
    return read ? shapeOf(*read) : "";
  };
  const std::string shape = shapeOf(tree);
  const std::string nativeShape = shapeIn(tree.source->text(), upstream);
  const auto laidOut = [&](const ir::Tree& from) -> std::optional<std::string> {
    std::string text = layout::format(from, documented.surface(), layout::Brackets::AsWritten);
    const bool isSame =
        shapeIn(text, documented) == shape && (nativeShape.empty() || shapeIn(text, upstream) == nativeShape);
    return isSame ? std::optional(std::move(text)) : std::nullopt;
  };

  // A grammar may need a bracket for a reason that its table does not show. Then they all stay.
  const std::string plain = layout::withoutIdleBrackets(tree, documented.surface());
  const std::optional<ir::Tree> plainTree = plain != tree.source->text() ? treeOf(plain, documented) : std::nullopt;
  std::optional<std::string> text = plainTree ? laidOut(*plainTree) : std::nullopt;
  text = text ? text : laidOut(tree);
  if (!text) {
    fail(ErrorKind::Untranslatable, {}, "laying this out anew would change how it is read; 'check' may show the place");
  }
  return std::move(*text);
}

/// The promise of a valid output is checked, not assumed.
void requireValid(const Translation& translation, FrontEnd target) {
  std::vector<Parameter> parameters;
  std::vector<std::string> names;
  for (const FreeVariable& variable : translation.freeVariables) {
    parameters.push_back({names.emplace_back(variable.targetName), variable.type});
  }
  target.options.limits.sourceBytes = UINT32_MAX;
  const pipeline::SourcePointer source = pipeline::sourceOf({translation.text, "<translation>"});
  try {
    target.withStack(*source, [&] {
      ir::Tree tree = target.read(source, parse::Goal::Snippet);
      target.analyze(tree, target.makeStaticCheck(parameters).get(), {.inputs = names});
    });
  } catch (Error& error) {
    error.source = source;
    if (error.kind == ErrorKind::Limit) {
      throw;
    }
    fail(ErrorKind::Untranslatable, Span{}, "the translation would not be valid {}: {}", target.dialect.title,
         error.message);
  }
}

translate::NameKinds declaredKinds(std::span<const Parameter> parameters) {
  translate::NameKinds declared;
  for (const Parameter& parameter : parameters) {
    const ir::Kind kind = types::kindOf(parameter.type);
    if (!ir::scalarKinds.has(kind) || parameter.type.mayBeNull()) {
      fail(ErrorKind::Usage, {}, "a free variable of a translation is an integer, real, bool or string, and {} is {}",
           quote(parameter.name), parameter.type.text());
    }
    if (declared.try_emplace(parameter.name, kind).first->second != kind) {
      fail(ErrorKind::Usage, {}, "{} is given two types", quote(parameter.name));
    }
  }
  return declared;
}

lower::Resolution analyzeWith(const translate::NameKinds& kinds, ir::Tree& tree, const FrontEnd& frontEnd) {
  std::vector<Parameter> candidates;
  for (const auto& [name, kind] : kinds) {
    candidates.push_back({name, typeOf(kind)});
  }
  return frontEnd.analyze(tree, frontEnd.makeStaticCheck(candidates).get(), {.allowFree = true});
}

Translation formatTree(ir::Tree& tree, const FrontEnd& frontEnd, const translate::NameKinds& declared) {
  Translation translation{reformat(tree, frontEnd)};
  translation.hasStringOfLines =
      std::ranges::any_of(frontEnd.dialect.syntax().grammar().tokenize(translation.text),
                          [](const parse::Token& token) { return token.text.find('\n') != std::string_view::npos; });
  const translate::NameKinds kinds = translate::guessKinds(tree, languageOf(frontEnd), declared);
  std::set<std::string_view> bound;
  std::set<std::string_view> used;
  ir::walk(*tree.root, [&](const ir::Node& node, const ir::Node*) {
    (node.is(ir::NodeKind::Name) && !node.has(ir::Flag::Receiver) ? used : bound)
        .insert(node.is(ir::NodeKind::String) ? "" : node.text);
  });
  for (const std::string_view name : used) {
    if (!bound.contains(name) && kinds.contains(name)) { // the text does not depend on its type, so nothing is assumed
      translation.freeVariables.push_back({std::string(name), std::string(name), typeOf(kinds.find(name)->second)});
    }
  }
  try {
    analyzeWith(kinds, tree, frontEnd);
  } catch (const Error& error) {
    const bool lacksMeaning = error.unsupported && frontEnd.dialect.file; // which a layout does not need
    const bool mayBlameGuess = error.kind == ErrorKind::Type && !translation.freeVariables.empty();
    if (!lacksMeaning && !mayBlameGuess) {
      throw;
    }
  }
  return translation;
}

/// The translator writes each statement on one line. A text that cannot be read is left to the check.
std::string withNarrowLines(std::string text, FrontEnd target) {
  target.options.limits.sourceBytes = UINT32_MAX;
  target.options.native = false;
  if (layout::hasWideLine(text)) {
    const pipeline::SourcePointer source = pipeline::sourceOf({text, "<translation>"});
    try {
      target.withStack(*source, [&] {
        if (const std::optional<ir::Tree> tree = treeOf(text, target)) {
          text = layout::format(*tree, target.surface(), layout::Brackets::AsWritten, layout::Wrapping::Anew);
        }
      });
    } catch (Error& error) {
      error.source = source;
      throw;
    }
  }
  return text;
}

Translation translateTree(ir::Tree& tree, const FrontEnd& from, const FrontEnd& to, const TranslateOptions& options) {
  using Assume = translate::Request::Assume;
  if (!to.dialect.operators().hasMeanings()) {
    fail(ErrorKind::Untranslatable, {}, "the table of {} has only levels, so nothing can be translated into it",
         to.dialect.title);
  }
  const translate::NameKinds declared = declaredKinds(options.types);
  const translate::NameKinds kinds = translate::guessKinds(tree, languageOf(from), declared);
  const std::vector<ir::Node*> written(tree.root->children.begin(), tree.root->children.end());
  const lower::Resolution resolution = analyzeWith(kinds, tree, from);
  translate::Request request{.types = options.parameterTypes,
                             .renames = options.renames,
                             .isLibrary = options.library,
                             .assume = options.assume ? Assume::WithComments : Assume::No};
  translate::Output output =
      translate::translate({tree, written, resolution, kinds, declared},
                           {languageOf(from), languageOf(to), from.machineSettings(), pipeline::parseHelper, request});

  Translation translation{.text =
                              output.isSnippet ? std::move(output.text) : withNarrowLines(std::move(output.text), to),
                          .assumed = output.assumed,
                          .plainerWith = output.plainerWith,
                          .inner = std::move(output.innerNames)};
  if (const std::optional<dialects::Frame> frame =
          to.dialect.file ? to.dialect.testTemplates().programFrame : std::nullopt;
      frame && !output.isSnippet) {
    translation.text = frame->around(translation.text);
  }
  for (const translate::FreeVariable& variable : output.freeVariables) {
    const bool isAssumed = !declared.contains(variable.name);
    translation.freeVariables.push_back(
        {variable.name, variable.targetName, typeOf(variable.kind), isAssumed, variable.isAnyNumber});
  }
  for (const translate::EntryPoint& entry : output.interface.entryPoints) {
    if (!entry.targetName.empty()) {
      translation.renamed.push_back({entry.name, entry.targetName});
    }
  }
  translation.entryPoints =
      std::make_shared<const EntryPoints>(EntryPoints{std::move(output.interface), output.guessesDigits});
  return translation;
}

/// That the meaning stays is checked, as far as a few steps can show it.
Verification checked(const Input& input, const Translation& translation, const TranslateOptions& options,
                     const FrontEnd& to) {
  verification::Findings findings;
  try {
    findings = verification::checkBriefly(input, translation, options);
  } catch (const Error&) { // a side does not compile
    requireValid(translation, to);
    throw;
  }
  const Verification& outcome = findings.verification;
  if (const std::optional<Span> real = translation.entryPoints->guessesDigits; real && outcome.agreed == 0) {
    fail(ErrorKind::Untranslatable, real, "upstream {} computes in doubles, and {}", to.dialect.title,
         outcome.difference.empty() && findings.untested && findings.untested->kind != ErrorKind::Runtime
             ? "the program runs too long to see whether they give a real the source's digits"
             : "in a run they do not give the source's digits to each real that becomes a text");
  }
  if (!outcome.difference.empty()) {
    Error error(ErrorKind::Runtime, "the translation differs: " + findings.verification.difference);
    error.notes.emplace_back("this is a bug in polyexpr, so no code is written");
    throw std::move(error);
  }
  verification::requireSmallIntegers(findings, options);
  const bool hasOwnNumbers = !FrontEnd({.dialect = options.from}).semantics().numbers.keepsErrors;
  if (options.native && hasOwnNumbers && translation.freeVariables.empty()) {
    if (const std::string difference = verification::Judge::nativeDifference(input, translation, options);
        !difference.empty()) {
      fail(ErrorKind::Untranslatable, {}, "the numbers leave the range or precision of an implementation, so that {}",
           difference);
    }
  }
  return findings.verification;
}

} // namespace

Result<Translation> translateSource(const Input& input, const TranslateOptions& options) {
  const pipeline::SourcePointer source = pipeline::sourceOf(input);
  return pipeline::attempt(source.get(), [&] {
    const FrontEnd from(
        {.dialect = options.from, .limits = options.limits, .endsAtLineBreaks = options.endsAtLineBreaks});
    const FrontEnd to({.dialect = options.to, .native = options.native, .limits = options.limits});
    const Budget budget = from.budget();
    bool onlyFormats = from.dialect == to.dialect && !options.native && options.renames.empty();
    Translation translation;
    from.withStack(*source, [&] {
      ir::Tree tree = from.read(source, from.goal());
      onlyFormats = onlyFormats && !tree.endsAtLineBreaks;
      translation =
          onlyFormats ? formatTree(tree, from, declaredKinds(options.types)) : translateTree(tree, from, to, options);
    });
    if (!onlyFormats) {
      translation.check = checked(input, translation, options, to);
    } else if (!options.parameterTypes.empty()) { // they change nothing, but a wrong one is still a mistake
      TranslateOptions trial = options;
      trial.native = true;
      if (const std::optional<Diagnostic> error = translateSource(input, trial).error;
          error && error->kind == ErrorKind::Usage) {
        throw Error(error->kind, error->message);
      }
    }
    return translation;
  });
}

std::string translationTable() {
  std::vector<translate::Language> targets;
  for (const dialects::Dialect& dialect : dialects::all()) {
    targets.push_back(dialect.language(false));
  }
  std::string table;
  withStack(0, [&] { table = translate::supportTable(targets, pipeline::parseHelper); });
  return table;
}

} // namespace polyexpr
