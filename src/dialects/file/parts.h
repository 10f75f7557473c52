#pragma once

// The parts of a dialect, each made from the description. They refer to it, and to one another.

#include "dialects/dialect.h"
#include "dialects/file/description.h"
#include "dialects/test_templates.h"
#include "syntax/parse/table_grammar.h"

#include <deque>

namespace polyexpr::dialects::file {

/// Owns the texts that the parts have views of.
class Texts {
public:
  std::string_view keep(std::string text) { return texts_.emplace_back(std::move(text)); }

private:
  std::deque<std::string> texts_;
};

ir::OperatorTable makeOperators(const Description& description, Texts& texts);
/// The plain assignment, of either form; null if there is none.
const ir::Operator* assignmentOf(const ir::OperatorTable& table);

std::vector<library::Row> makeRows(const Description& description);

/// The label that the grammar gives to the alternative of `rule` that starts, or goes on, with the token `next`.
std::string_view labelAt(const Description& description, const ir::OperatorTable& table, const parse::Choice& choice);
std::unique_ptr<lower::SyntaxRules> makeSyntax(const Description& description, const ir::OperatorTable& table,
                                               std::function<parse::Grammar&()> grammar, Texts& texts);

void filterToken(parse::Token& token, parse::FilterContext& context, const Description& description,
                 const lower::SyntaxRules& syntax);

bool needsStaticCheck(const Description& description);
std::unique_ptr<types::StaticCheck> makeStaticCheck(const Description& description, const eval::Semantics& semantics);
/// Throws where a result would depend on the order of operands.
void requireSequenced(const ir::Tree& tree);

std::vector<types::Rule> operandRules(const Description& description, const ir::OperatorTable& table);
std::unique_ptr<eval::Semantics> makeSemantics(const Description& description, const ir::OperatorTable& table,
                                               const library::Catalog& library, bool native);

layout::Notation makeNotation(const Description& description, const ir::OperatorTable& table, Texts& texts);
std::vector<library::Template> makeTemplates(const Description& description, const ir::OperatorTable& table);
translate::Idioms makeIdioms(const Description& description, const ir::OperatorTable& table, Texts& texts);

TestTemplates makeTestTemplates(const Description& description, const ir::OperatorTable& table,
                                const layout::Notation& notation, Texts& texts);

/// A token with a space on that side if it could run into a neighbour there.
std::string spacedAfter(std::string_view token, const Description& description);
std::string spacedBefore(std::string_view token, const Description& description);

/// A pattern with $0 and so on for the arguments.
std::string callPattern(const Function& function, int count, const Description& description);
/// The same for the statement that prints, without a separator.
std::string printPattern(const Description& description);

} // namespace polyexpr::dialects::file
