#include "dialects/file/translate/passes.h"

#include "dialects/file/parts.h"

#include "base/text/collation.h"
#include "base/text/unicode.h"
#include "runtime/eval/primitives.h"

namespace polyexpr::dialects::file {
namespace {

using namespace translate;

/// Empty for what a formula may have.
std::string_view missingConstruct(const Node& node) {
  switch (node.tag) {
  case Tag::List: return "lists";
  case Tag::Dictionary: return "dictionaries";
  case Tag::Function:
  case Tag::Call: return "functions of a program's own";
  case Tag::Class:
  case Tag::ClassValue:
  case Tag::New:
  case Tag::Send:
  case Tag::Field:
  case Tag::SetField: return "objects";
  case Tag::Loop:
  case Tag::ForEach: return "loops";
  case Tag::If: return "statements that run only sometimes";
  case Tag::Try: return "handlers for errors";
  default: return "";
  }
}

void requireFormulas(Program& program) {
  visitBelow(*program.root, [&](const Node& node) {
    if (const std::string_view missing = missingConstruct(node); !missing.empty()) {
      refuse(node.span, "{} has no {}", program.target.title, missing);
    }
  });
}

class Finisher {
public:
  Finisher(Program& program, const Description& description)
      : program_(program), description_(description), title_(program.target.title) {}

  void run() {
    if (!program_.obstacles.empty() && contains(*program_.root, Tag::If)) {
      return; // what stands in for a refused expression has needed that
    }
    requireFormulas(program_);
    visitBelow(*program_.root, [](Node& node) {
      node.flags = node.is(Tag::Block) ? ir::EnumSet<Flag>{} : node.flags;
    }); // names keep the scopes apart
    flatten(program_.root->parts);
    for (Node* statement : std::exchange(program_.root->parts, {})) {
      program_.place = statement->span;
      add(*statement);
    }
    rewrite(program_, [&](Node& node, const Where&) { return written(node); });
    requireSeparator();
    requireDistinctNames();
  }

private:
  void add(Node& statement) {
    Nodes& out = program_.root->parts;
    const bool printsEveryValue = description_.print.isBare();
    if (statement.is(Tag::Declare)) {
      addDeclaration(statement);
      declared_.push_back(program_.declare(statement.variable, nullptr));
    } else if (statement.is(Tag::Evaluate) && !bare(statement[0]).is(Tag::Assign) &&
               ((printsEveryValue && !statement[0].type.empty()) ||
                (description_.isPartial && !description_.separator.empty()))) {
      // It must not be printed, and the language may have no statement that is only an expression.
      add(*program_.declare(program_.variable("unused"), &statement.value()));
    } else if (statement.is(Tag::Print) && printsEveryValue && bare(statement[0]).is(Tag::Assign)) {
      out.push_back(program_.evaluate(statement.parts[0]));
      out.push_back(program_.make(Tag::Print, {program_.read(bare(statement[0]).variable)}));
    } else if (!statement.is(Tag::Comment) || statement.name.empty() || !description_.lineComments.empty()) {
      out.push_back(&statement);
    }
  }

  /// Null if the dialect declares nothing.
  const Declaration* declarationFor(const Node& statement) const {
    const KindSet kinds =
        statement.variable->type.kinds | (statement.parts.empty() ? KindSet{} : statement.value().type.kinds);
    const auto suits = [&](const Declaration& one) {
      return !description_.isTyped() ? !one.isConstant
             : kinds.has(Kind::Real) ? one.kind == Kind::Real
                                     : one.width == description_.rules.width && one.kind == Kind::Integer;
    };
    const auto found = std::ranges::find_if(description_.declarations, suits);
    if (found == description_.declarations.end() && description_.isTyped()) {
      refuse(statement.span, "{} has no type for a variable of the kind {}", title_, types::kindsText(kinds));
    }
    return found != description_.declarations.end() ? &*found : nullptr;
  }

  void addDeclaration(Node& statement) {
    const Declaration* declaration = declarationFor(statement);
    const ir::Operator* assignment = assignmentOf(program_.target.syntax.operators);
    if (declaration != nullptr && assignment != nullptr) {
      Node* value = statement.parts.empty() ? program_.number(0) : &statement.value();
      program_.root->parts.push_back(
          program_.evaluate(program_.make(Tag::Written, {program_.read(statement.variable), value},
                                          fmt::format("{} $0 {} $1", declaration->words, assignment->spelling))));
    } else if (!statement.parts.empty()) {
      program_.root->parts.push_back(program_.assign(statement.variable, &statement.value()));
    }
  }

  void requireDistinctNames() const {
    std::map<std::string, const Variable*> names;
    visitBelow(*program_.root, [&](const Node& node) {
      const Variable* variable = description_.ignoresCaseOfNames ? node.variable : nullptr;
      const std::string_view other = variable != nullptr
                                         ? names.try_emplace(caseFolded(variable->name), variable).first->second->name
                                         : std::string_view();
      if (variable != nullptr && other != variable->name) {
        refuse(node.span, "{} takes {} and {} for one name; change one of them", title_, quote(other),
               quote(variable->name));
      }
    });
  }

  Node* written(Node& node) {
    const lower::SyntaxRules& syntax = program_.target.syntax;
    if (node.is(Tag::Assign) && assignmentOf(syntax.operators) == nullptr) {
      refuse(node.span, "{} has no assignment, and this needs a variable", title_);
    }
    const bool mayStandIn = !program_.obstacles.empty(); // for an expression that was refused
    if ((node.is(Tag::Null) || node.is(Tag::Test)) && syntax.nullWord.empty() && !mayStandIn) {
      refuse(node.span, "{} has no null", title_);
    }
    if (node.is(Tag::Test)) {
      return nullTest(node);
    }
    if (node.isPrimitive(Op::Not) && node[0].isPrimitive(Op::Identical) && hasOperator(program_, Op::NotIdentical)) {
      return program_.primitive(Op::NotIdentical, node[0].parts);
    }
    if (node.is(Tag::Bool) && (node.number.sign() != 0 ? syntax.trueWord : syntax.falseWord).empty()) {
      return truthWithoutLiteral(node);
    }
    if (node.is(Tag::Number) && node.number.sign() < 0) {
      Node* magnitude = program_.copy(node);
      magnitude->number = negate(node.number);
      if (!hasOperator(program_, Op::Negate) && !hasOperator(program_, Op::Subtract)) {
        refuse(node.span, "{} has no way to write a negative number", title_);
      }
      return hasOperator(program_, Op::Negate) ? program_.primitive(Op::Negate, {magnitude})
                                               : program_.primitive(Op::Subtract, {program_.number(0), magnitude});
    }
    return nullptr;
  }

  Node* nullTest(Node& test) {
    if (hasOperator(program_, Op::Identical)) {
      return program_.primitive(Op::Identical, {test.parts[0], program_.null()});
    }
    if (hasOperator(program_, Op::Equal)) {
      return nullptr;
    }
    if (!hasOperator(program_, Op::NotEqual) || !hasOperator(program_, Op::Not)) {
      refuse(test.span, "{} has no way to test for null", title_);
    }
    return program_.primitive(Op::Not, {program_.primitive(Op::NotEqual, {test.parts[0], program_.null()})});
  }

  /// 0 or 1, or a comparison of those.
  Node* truthWithoutLiteral(const Node& literal) {
    if (program_.target.semantics.operands.boolsAreIntegers) {
      return program_.number(literal.number);
    }
    for (const Op op : {Op::Equal, Op::Less, Op::Greater, Op::NotEqual, Op::LessEqual, Op::GreaterEqual}) {
      for (const auto& [left, right] : {std::pair(1, 1), {1, 0}, {0, 1}}) {
        if (hasOperator(program_, op) && eval::holds(op, left - right) == (literal.number.sign() != 0)) {
          return program_.primitive(op, {program_.number(left), program_.number(right)});
        }
      }
    }
    refuse(literal.span, "{} has no way to write {}", title_, literal.number.sign() != 0);
  }

  void requireSeparator() {
    Nodes& statements = program_.root->parts;
    if (description_.separator.empty()) {
      for (bool isFirst = true; const Node* statement : statements) {
        const bool needsEnd = statement->is(Tag::Print)
                                  ? description_.print.isBare()
                                  : statement->is(Tag::Evaluate) && !bare((*statement)[0]).is(Tag::Assign) &&
                                        !(*statement)[0].type.empty();
        if (!statement->is(Tag::Comment) && (!std::exchange(isFirst, false) || needsEnd)) {
          refuse(statement->span, "{} has no separator, so it takes one formula and no statements", title_);
        }
      }
    }
    statements.insert(statements.begin(), declared_.begin(), declared_.end());
  }

  Program& program_;
  const Description& description_;
  std::string_view title_;
  Nodes declared_; // these give the variables their names, and print as nothing
};

} // namespace

bool lowerToFormula(Program& program, const Repertoire& repertoire) {
  requireFormulas(program);
  return inlineHelpers(program) || resolveChoices(program, repertoire) || adaptArithmetic(program, repertoire) ||
         deriveOperators(program, repertoire);
}

void finishFormula(Program& program, const Description& description) { Finisher(program, description).run(); }

} // namespace polyexpr::dialects::file
