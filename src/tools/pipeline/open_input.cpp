#include "tools/pipeline/open_input.h"

#include "base/text/collation.h"
#include "base/text/suggest.h"
#include "base/text/unicode.h"

#include "tools/pipeline/kind_check.h"

namespace polyexpr::pipeline {
namespace {

using ir::Node;
using ir::NodeKind;

class OpenCompiler {
public:
  OpenCompiler(ir::Tree& tree, std::span<const Parameter> parameters, const FrontEnd& frontEnd)
      : tree_(tree), parameters_(parameters), frontEnd_(frontEnd) {
    ir::walk(*tree.root, [&](const Node& node, const Node* parent) {
      if (node.is(NodeKind::Name) && !node.has(ir::Flag::Receiver)) {
        written_[node.text] |=
            (parent->is(NodeKind::Call) || parent->is(NodeKind::Member)) && parent->child(0) == &node;
      }
    });
  }

  void takeAll() {
    std::set<std::string_view> seen;
    for (const Parameter& parameter : parameters_) {
      if (!seen.insert(parameter.name).second || isHostFunction(parameter.name)) {
        fail(ErrorKind::Usage, {}, "the parameter {} is named twice", quote(parameter.name));
      }
      addInput(parameter.name, seen.size() - 1);
    }
  }

  /// Each name that may mean a column becomes an input. One that turns out to be a local is then never read.
  void matchColumns() {
    result_.naming = Naming::Columns;
    std::multimap<std::string, std::size_t> byKey;
    std::multimap<std::string, std::size_t> byWords;
    for (const Parameter& column : parameters_) {
      byKey.emplace(columnKey(column.name), byKey.size());
      byWords.emplace(wordKey(column.name), byWords.size());
    }
    for (const auto& [name, isApplied] : written_) {
      const bool isTheLibrarys = isApplied && std::ranges::count(frontEnd_.dialect.syntax().scopes.builtins, name) != 0;
      const std::string key = columnKey(name);
      const auto [first, end] = (byKey.contains(key) ? byKey : byWords).equal_range(key);
      if (first != end && !isTheLibrarys && !isHostFunction(name)) {
        addColumn(name, first, end);
      }
    }
  }

  OpenInput compile() {
    try {
      return compileAll();
    } catch (Error& error) {
      const std::string_view name = error.suspectsText && error.span ? tree_.source->text(*error.span) : "";
      if (written_.contains(name) && std::ranges::count(names_, name) == 0) {
        if (result_.naming == Naming::Columns) {
          pointToColumns(error, name);
        }
        error.unknownName = name;
      }
      throw;
    }
  }

private:
  bool isHostFunction(std::string_view name) const {
    return frontEnd_.dialect.syntax().scopes.meansOneOf(name, frontEnd_.functionNames);
  }

  void addInput(std::string_view name, std::size_t position) {
    inputs_.push_back({names_.emplace_back(name), parameters_[position].type});
    result_.inputs.push_back(position);
  }

  /// Of several columns that a name matches, it means the one that is spelled just so.
  void addColumn(std::string_view name, auto first, auto end) {
    const auto isExact = [&](const auto& column) { return trimmed(parameters_[column.second].name) == name; };
    const bool hasExact = !frontEnd_.dialect.syntax().scopes.ignoresCase && std::count_if(first, end, isExact) == 1;
    if (!hasExact && std::next(first) != end) {
      rivals_[inputs_.size()] = std::next(first)->second;
    }
    addInput(name, (hasExact ? std::find_if(first, end, isExact) : first)->second);
  }

  OpenInput compileAll() {
    const lower::Surroundings surroundings{.inputs = names_, .functions = frontEnd_.functionNames};
    const lower::Resolution resolution =
        frontEnd_.analyze(tree_, frontEnd_.makeStaticCheck(inputs_).get(), surroundings);
    try {
      requireKnownNames(resolution, surroundings);
      noteUses(resolution);
      if (!frontEnd_.dialect.isTyped || frontEnd_.dialect.file) { // a file's types say nothing of a host's functions
        checkKinds(tree_, resolution, inputs_, frontEnd_);
      }
    } catch (Error& error) {
      error.source = tree_.source;
      frontEnd_.explainFailure(error);
      throw;
    }
    result_.chunk = frontEnd_.compile(tree_, resolution, surroundings);
    return std::move(result_);
  }

  /// Where such a name is valid, it is null or an error only when it runs, and for some of the data only.
  void requireKnownNames(const lower::Resolution& resolution, const lower::Surroundings& surroundings) const {
    const lower::ScopeRules& scopes = frontEnd_.dialect.syntax().scopes;
    for (const lower::Variable& variable : resolution.variables) {
      if (variable.declared || (variable.assigned && frontEnd_.semantics().assignmentMakesGlobal)) {
        continue;
      }
      if (std::ranges::count(scopes.unsupportedBuiltins, variable.name) != 0) {
        unsupported(ErrorKind::Syntax, variable.span, quote(variable.name));
      }
      puzzled(ErrorKind::Syntax, variable.span, "unknown name " + quote(variable.name),
              lower::suggestName(variable.name, resolution, scopes, surroundings));
    }
  }

  void noteUses(const lower::Resolution& resolution) {
    std::vector<bool> isUsed(parameters_.size());
    ir::walk(*tree_.root, [&](const Node& node, const Node* /*parent*/) {
      const auto input = std::ranges::lower_bound(resolution.inputs, node.index);
      if (!node.is(NodeKind::Name) || input == resolution.inputs.end() || *input != node.index) {
        return;
      }
      const auto number = static_cast<std::size_t>(input - resolution.inputs.begin());
      const std::size_t position = result_.inputs[number];
      if (rivals_.contains(number)) {
        fail(ErrorKind::Usage, node.span, "{} may mean {} or {}; give one of them another name", quote(node.text),
             quote(parameters_[position].name), quote(parameters_[rivals_[number]].name));
      }
      if (!isUsed[position]) {
        isUsed[position] = true;
        result_.used.push_back(position);
      }
    });
    for (std::size_t& position : result_.inputs) {
      position = isUsed[position] || result_.naming == Naming::Exact ? position : OpenInput::unread;
    }
  }

  void pointToColumns(Error& error, std::string_view name) const {
    constexpr std::size_t mostListed = 20;
    std::vector<std::string> keys;
    std::string listed;
    for (const Parameter& column : parameters_) {
      keys.push_back(wordKey(column.name));
      listed += keys.size() <= mostListed ? (listed.empty() ? "" : ", ") + quote(keys.back()) : "";
    }
    const std::vector<std::string_view> candidates(keys.begin(), keys.end());
    if (const std::string_view likely = closest(name, candidates); !likely.empty()) {
      error = suggesting(likely, {error.kind, "unknown name " + quote(name), error.span});
    }
    if (!listed.empty()) {
      error.notes.push_back(fmt::format("the columns are {}{}", listed, keys.size() > mostListed ? ", ..." : ""));
    }
  }

  ir::Tree& tree_;
  std::span<const Parameter> parameters_;
  const FrontEnd& frontEnd_;
  std::vector<Parameter> inputs_;
  std::vector<std::string> names_;            // of those
  std::map<std::size_t, std::size_t> rivals_; // for an input, a second column that it may mean
  std::map<std::string_view, bool> written_;  // each name, and whether it is ever called or asked for a member
  OpenInput result_;
};

void requireResult(const Node& root) {
  if (root.children.empty() || !root.children.back()->is(NodeKind::Result)) {
    fail(ErrorKind::Syntax, root.children.empty() ? std::nullopt : std::optional(root.children.back()->span),
         "a formula has to end in the expression that gives its value, with no terminator after that");
  }
  if (const Node& last = (*root.children.back())[0]; last.is(NodeKind::Assign) && !last.has(ir::Flag::Grouped)) {
    syntaxError(last.span,
                "an assignment gives no value; end the formula in an expression, and name its column with --as");
  }
}

} // namespace

OpenInput compileOpen(const SourcePointer& source, std::span<const Parameter> parameters, Naming naming,
                      const FrontEnd& frontEnd) {
  OpenInput input;
  frontEnd.withStack(*source, [&] {
    ir::Tree tree = frontEnd.read(source, frontEnd.goal());
    OpenCompiler compiler(tree, parameters, frontEnd);
    if (naming == Naming::Columns) {
      requireResult(*tree.root);
      compiler.matchColumns();
    } else {
      compiler.takeAll();
    }
    input = compiler.compile();
  });
  return input;
}

} // namespace polyexpr::pipeline
