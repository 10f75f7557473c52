#include "translate/program.h"

#include "base/limits/budget.h"
#include "translate/intrinsics.h"
#include "translate/print/names.h"

namespace polyexpr::translate {

Function* Class::method(std::string_view key) const {
  for (const Class* type = this; type != nullptr; type = type->parent) {
    if (const auto found = std::ranges::find(type->methods, key, &Function::name); found != type->methods.end()) {
      return *found;
    }
  }
  return nullptr;
}

Variable* Class::shared(std::string_view key) const {
  for (const Class* type = this; type != nullptr; type = type->parent) {
    if (const auto found = type->statics.find(key); found != type->statics.end()) {
      return found->second;
    }
  }
  return nullptr;
}

bool Class::descendsFrom(const Class& ancestor) const {
  const Class* type = this;
  while (type != nullptr && type != &ancestor) {
    type = type->parent;
  }
  return type != nullptr;
}

std::string hookKey(Op op) { return "#" + std::string(ir::opName(op)); }

Op hookOf(std::string_view key) {
  for (std::size_t op = 0; key.starts_with('#') && op < ir::opCount; ++op) {
    if (key.substr(1) == ir::opName(static_cast<Op>(op))) {
      return static_cast<Op>(op);
    }
  }
  return Op::None;
}

Term* Program::make(Tag tag, Terms parts, std::string_view name) {
  Budget::tick();
  tags |= tag;
  return &terms_.emplace_back(Term{.tag = tag, .span = place, .parts = std::move(parts), .name = std::string(name)});
}

Variable* Program::variable(std::string_view name) { return &variables_.emplace_back(Variable{std::string(name)}); }

Function* Program::function(std::string_view name) {
  Function& made = functions_.emplace_back(Function{.name = std::string(name), .span = place, .site = newSite()});
  site(made.site).function = &made;
  return &made;
}

Class* Program::newClass(std::string_view name) {
  Class& made = classes.emplace_back(Class{.name = std::string(name),
                                           .sourceName = std::string(name),
                                           .variable = variable(name),
                                           .site = newSite(),
                                           .valueSite = newSite()});
  site(made.site).owner = site(made.valueSite).owner = &made;
  return &made;
}

Function& Program::addMethod(Class& owner, std::string_view key, Term* result) {
  Function& added = *owner.methods.emplace_back(function(key));
  added.owner = &owner;
  added.takesReceiver = true;
  added.parameters.emplace_back(variable("self"))->isReceiver = true;
  added.body = block(result != nullptr ? Terms{give(result)} : Terms{});
  return added;
}

KindSet Program::dataKinds() const {
  const KindSet dictionaries = source.idioms.dictionary.empty() ? KindSet{} : Kind::Map;
  const KindSet integers = source.semantics.operands.oneNumberType ? Kind::Integer : KindSet{};
  return (ir::scalarKinds - integers) | Kind::Array | dictionaries;
}

Outside* Program::outside() {
  Outside& made =
      outsides_.emplace_back(Outside{.kinds = dataKinds(), .listSite = newSite(), .dictionarySite = newSite()});
  return made.inner = &made;
}

KindSet Program::admit(KindSet kinds) {
  if (kinds.has(Kind::String) || kinds.has(Kind::Map)) {
    isAscii = hasPlainText = false;
    hasOutsideText = true;
  }
  const bool tellsNumbersApart =
      std::ranges::count(target.idioms.spellings, Intrinsic::IsInteger, &Spelling::intrinsic) != 0;
  const bool takesBoth =
      !target.semantics.operands.oneNumberType && !target.idioms.hasStaticTypes && (tellsNumbersApart || !isSecondTry);
  if (!source.semantics.operands.oneNumberType || !takesBoth || (kinds & ir::numberKinds).empty()) {
    return kinds;
  }
  keepsNumbersAlike = false; // the caller does not
  return kinds | Kind::Integer;
}

Term* Program::null() {
  Term* term = make(Tag::Null);
  term->type = Kind::Null;
  return term;
}

Term* Program::boolean(bool truth) {
  Term* term = make(Tag::Bool);
  term->number = truth ? 1 : 0;
  term->type = Kind::Bool;
  return term;
}

Term* Program::number(number::Number value, Kind kind) {
  Term* term = make(Tag::Number);
  term->number = std::move(value);
  term->type = term->kinds = kind;
  return term;
}

Term* Program::string(std::string_view text) {
  Term* term = make(Tag::String, {}, text);
  term->type = Kind::String;
  return term;
}

Term* Program::read(Variable* from) {
  Term* term = make(Tag::Read);
  term->variable = from;
  term->type = from->type;
  return term;
}

void Program::shareSites(Term& one, const Term& other) const {
  const auto sameKey = [&](std::size_t key) {
    return one[key].is(Tag::String) && other[key].is(Tag::String) && one[key].name == other[key].name;
  };
  bool isAlike = one.tag == other.tag &&
                 (one.is(Tag::List) ||
                  (one.is(Tag::Dictionary) && !source.idioms.hasPrototypes && one.parts.size() == other.parts.size()));
  for (std::size_t key = 0; isAlike && one.is(Tag::Dictionary) && key < one.parts.size(); key += 2) {
    isAlike = sameKey(key);
  }
  if (!isAlike) {
    return;
  }
  one.site = other.site;
  for (std::size_t part = 0; part < one.parts.size() && !other.parts.empty(); ++part) {
    shareSites(one[part], other[one.is(Tag::List) ? 0 : part]);
  }
}

Term* Program::list(Terms elements) {
  for (std::size_t position = 1; position < elements.size(); ++position) {
    shareSites(*elements[position], *elements[position - 1]);
  }
  Term* term = make(Tag::List, std::move(elements));
  term->site = newSite();
  return term;
}

Term* Program::closure(Function* made) {
  Term* term = make(Tag::Function);
  term->function = made;
  return term;
}

Term* Program::primitive(Op op, Terms operands) {
  Term* term = make(Tag::Primitive, std::move(operands));
  term->op = op;
  return term;
}

Term* Program::operation(Op op, Terms operands, std::string_view name) {
  Term* term = make(Tag::Operation, std::move(operands), name);
  term->op = op;
  return term;
}

Term* Program::intrinsic(Intrinsic which, Terms arguments) {
  if (traitsOf(which).intrinsic == Intrinsic::None) {
    return helper(helperName(which), std::move(arguments));
  }
  Term* term = make(Tag::Intrinsic, std::move(arguments));
  term->intrinsic = which;
  return term;
}

Term* Program::instance(Class* of, Terms arguments) {
  Term* term = make(Tag::New, std::move(arguments));
  term->owner = of;
  return term;
}

Term* Program::negation(Term* condition) {
  Term* term = condition->isPrimitive(Op::Not) ? &condition->operand() : primitive(Op::Not, {condition});
  term->type = Kind::Bool;
  return term;
}

Term* Program::ofKinds(Tag tag, Term* value, KindSet kinds) {
  Term* term = make(tag, {value});
  term->kinds = kinds;
  term->type = tag == Tag::Test ? Kind::Bool : value->type.only(kinds);
  return term;
}

Term* Program::assignment(Variable* to, Term* value) {
  Term* term = make(Tag::Assign, {value});
  term->variable = to;
  term->type = value->type;
  to->isAssigned = true;
  return term;
}

Term* Program::sequence(Terms statements, Term* value) {
  if (statements.empty()) {
    return value;
  }
  statements.push_back(value);
  Term* term = make(Tag::Sequence, std::move(statements));
  term->type = value->type;
  return term;
}

Term* Program::declare(Variable* declared, Term* value) {
  Term* term = make(Tag::Declare, value != nullptr ? Terms{value} : Terms{});
  term->variable = declared;
  return term;
}

Term* Program::loop(Term* condition, Terms body, Terms step) {
  return make(Tag::Loop, {condition, block(std::move(body)), block(std::move(step))});
}

Variable* Program::hold(Term* value, Terms& statements, std::string_view name) {
  Variable* held = variable(name);
  held->type = value->type;
  statements.push_back(declare(held, value));
  return held;
}

class Program::Copier {
public:
  explicit Copier(Program& program) : program_(program) {}

  Function* function(const Function& original) {
    Function* made = program_.function(original.name);
    made->isHelper = original.isHelper;
    made->isEntry = original.isEntry;
    made->memberKey = original.memberKey;
    made->takesReceiver = original.takesReceiver;
    made->restSite = original.restSite >= 0 ? program_.newSite() : -1;
    for (const Variable* parameter : original.parameters) {
      made->parameters.emplace_back(renew(parameter))->outside = parameter->outside;
    }
    made->body = term(*original.body);
    return made;
  }

  Term* term(const Term& original) {
    Term* made = program_.make(original.tag);
    *made = original;
    made->span = original.is(Tag::Operation) ? original.span : program_.place;
    if (original.is(Tag::Declare) || original.is(Tag::ForEach) || original.is(Tag::Try)) {
      renew(original.variable);
    }
    if (const auto renewed = variables_.find(original.variable); renewed != variables_.end()) {
      made->variable = renewed->second;
    }
    if (original.is(Tag::List) || original.is(Tag::Dictionary)) {
      made->site = program_.newSite();
    } else if (original.is(Tag::Function)) {
      made->function = function(*original.function);
    }
    for (Term*& part : made->parts) {
      part = term(*part);
    }
    return made;
  }

private:
  Variable* renew(const Variable* original) { return variables_[original] = program_.variable(original->name); }

  Program& program_;
  std::map<const Variable*, Variable*> variables_;
};

Term* Program::copy(const Term& term) { return Copier(*this).term(term); }

Function* Program::copy(const Function& original) { return Copier(*this).function(original); }

std::string Program::wordFor(std::string_view key) const {
  const auto found = memberWords.find(key);
  return found != memberWords.end() ? found->second : key.starts_with('#') ? camelCase(key) : std::string(key);
}

} // namespace polyexpr::translate
