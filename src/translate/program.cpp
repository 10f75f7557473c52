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

bool haveSameKeys(const Node& one, const Node& other) {
  bool isSo = one.parts.size() == other.parts.size();
  for (std::size_t key = 0; isSo && key < one.parts.size(); key += 2) {
    isSo = one[key].is(Tag::String) && other[key].is(Tag::String) && one[key].name == other[key].name;
  }
  return isSo;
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

Node* Program::make(Tag tag, Nodes parts, std::string_view name) {
  Budget::tick();
  tags |= tag;
  presentTags |= tag;
  account(sizeof(Node) + parts.capacity() * sizeof(void*) + name.size());
  return &nodes_.emplace_back(Node{.tag = tag, .span = place, .parts = std::move(parts), .name = std::string(name)});
}

void Program::account(std::size_t bytes, std::size_t transient) {
  if (const std::size_t most = settings.numbers.maxBytes; (bytes_ += bytes) + transient > most) {
    limitReached(Limit::Memory, static_cast<double>(most));
  }
}

int Program::newSite() {
  account(sizeof(AllocationSite));
  sites.emplace_back();
  return static_cast<int>(sites.size()) - 1;
}

Variable* Program::variable(std::string_view name) {
  account(sizeof(Variable));
  return &variables_.emplace_back(Variable{std::string(name)});
}

Function* Program::function(std::string_view name) {
  account(sizeof(Function));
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

Class* Program::recordClass(std::string_view name, std::span<const std::string> fields) {
  Class* made = newClass(name);
  made->isRecord = true;
  Function& initializer = addMethod(*made, hookKey(Op::Initialize));
  for (const std::string& field : fields) {
    Node* value = read(initializer.parameters.emplace_back(variable(field)));
    initializer.body->parts.push_back(evaluate(make(Tag::SetField, {read(initializer.parameters[0]), value}, field)));
  }
  return made;
}

Function& Program::addMethod(Class& owner, std::string_view key, Node* result) {
  Function& added = *owner.methods.emplace_back(function(key));
  added.owner = &owner;
  added.takesReceiver = true;
  added.parameters.emplace_back(variable("self"))->isReceiver = true;
  added.body = block(result != nullptr ? Nodes{give(result)} : Nodes{});
  return added;
}

KindSet Program::dataKinds() const {
  const KindSet dictionaries = source.notation.dictionary.empty() ? KindSet{} : Kind::Map;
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
  const bool tellsNumbersApart = std::ranges::count(target.templates, Intrinsic::IsInteger, &Template::intrinsic) != 0;
  const bool takesBoth = !target.semantics.operands.oneNumberType && !target.notation.hasStaticTypes &&
                         (tellsNumbersApart || !isSecondTry);
  if (!source.semantics.operands.oneNumberType || !takesBoth || (kinds & ir::numberKinds).empty()) {
    return kinds;
  }
  keepsNumbersAlike = false; // the caller does not
  return kinds | Kind::Integer;
}

void Program::noteText(std::string_view text) {
  for (const char byte : text) {
    isAscii = isAscii && static_cast<unsigned char>(byte) < 0x80 && byte != '\r';
    hasPlainText = hasPlainText && byte >= ' ' && byte <= '~' && byte != '"' && byte != '\\';
  }
}

Node* Program::null() {
  Node* node = make(Tag::Null);
  node->type = Kind::Null;
  return node;
}

Node* Program::boolean(bool truth) {
  Node* node = make(Tag::Bool);
  node->number = truth ? 1 : 0;
  node->type = Kind::Bool;
  return node;
}

Node* Program::number(number::Number value, Kind kind) {
  Node* node = make(Tag::Number);
  node->number = std::move(value);
  node->type = node->kinds = kind;
  return node;
}

Node* Program::string(std::string_view text) {
  Node* node = make(Tag::String, {}, text);
  node->type = Kind::String;
  return node;
}

Node* Program::read(Variable* from) {
  Node* node = make(Tag::Read);
  node->variable = from;
  node->type = from->type;
  return node;
}

void Program::shareSites(Node& one, const Node& other) const {
  const bool isAlike =
      one.tag == other.tag &&
      (one.is(Tag::List) || (one.is(Tag::Dictionary) && !source.idioms.hasPrototypes && haveSameKeys(one, other)));
  if (!isAlike) {
    return;
  }
  one.site = other.site;
  for (std::size_t part = 0; part < one.parts.size() && !other.parts.empty(); ++part) {
    shareSites(one[part], other[one.is(Tag::List) ? 0 : part]);
  }
}

Node* Program::list(Nodes elements) {
  for (std::size_t position = 1; position < elements.size(); ++position) {
    shareSites(*elements[position], *elements[position - 1]);
  }
  Node* node = make(Tag::List, std::move(elements));
  node->site = newSite();
  return node;
}

Node* Program::closure(Function* made) {
  Node* node = make(Tag::Function);
  node->function = made;
  return node;
}

Node* Program::primitive(Op op, Nodes operands) {
  Node* node = make(Tag::Primitive, std::move(operands));
  node->op = op;
  return node;
}

Node* Program::operation(Op op, Nodes operands, std::string_view name) {
  Node* node = make(Tag::Operation, std::move(operands), name);
  node->op = op;
  return node;
}

Node* Program::intrinsic(Intrinsic which, Nodes arguments) {
  if (traitsOf(which).intrinsic == Intrinsic::None) {
    return helper(helperName(which), std::move(arguments));
  }
  Node* node = make(Tag::Intrinsic, std::move(arguments));
  node->intrinsic = which;
  return node;
}

Node* Program::instance(Class* of, Nodes arguments) {
  Node* node = make(Tag::New, std::move(arguments));
  node->owner = of;
  return node;
}

Node* Program::negation(Node* condition) {
  Node* node = condition->isPrimitive(Op::Not) ? &condition->operand() : primitive(Op::Not, {condition});
  node->type = Kind::Bool;
  return node;
}

Node* Program::plus(Node* integer, std::int64_t amount) {
  if (amount == 0) {
    return integer;
  }
  if (integer->is(Tag::Number)) {
    return number(add(integer->number, amount, settings.numbers));
  }
  if (integer->isPrimitive({Op::Add, Op::Subtract}) && integer->value().is(Tag::Number) &&
      integer->value().number.isSmall() && std::abs(toDouble(integer->value().number)) < INT32_MAX) {
    const std::int64_t last = integer->value().number.small();
    return plus(integer->parts[0], amount + (integer->op == Op::Add ? last : -last));
  }
  Node* sum = primitive(amount > 0 ? Op::Add : Op::Subtract, {integer, number(std::abs(amount))});
  sum->type = Kind::Integer;
  sum->flags = Flag::Derived;
  return sum;
}

Node* Program::ofKinds(Tag tag, Node* value, KindSet kinds) {
  Node* node = make(tag, {value});
  node->kinds = kinds;
  node->type = tag == Tag::Test ? Kind::Bool : value->type.only(kinds);
  return node;
}

Node* Program::assignment(Variable* to, Node* value) {
  Node* node = make(Tag::Assign, {value});
  node->variable = to;
  node->type = value->type;
  to->isAssigned = true;
  return node;
}

Node* Program::sequence(Nodes statements, Node* value) {
  if (statements.empty()) {
    return value;
  }
  statements.push_back(value);
  Node* node = make(Tag::Sequence, std::move(statements));
  node->type = value->type;
  return node;
}

Node* Program::declare(Variable* declared, Node* value) {
  Node* node = make(Tag::Declare, value != nullptr ? Nodes{value} : Nodes{});
  node->variable = declared;
  return node;
}

Node* Program::loop(Node* condition, Nodes body, Nodes step) {
  return make(Tag::Loop, {condition, block(std::move(body)), block(std::move(step))});
}

Variable* Program::hold(Node* value, Nodes& statements, std::string_view name) {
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
    made->body = node(*original.body);
    return made;
  }

  Node* node(const Node& original) {
    Node* made = program_.copyWithoutParts(original);
    if (original.is(Tag::Declare) || original.is(Tag::ForEach) || original.is(Tag::Try)) {
      renew(original.variable);
    }
    if (const auto renewed = variables_.find(original.variable); renewed != variables_.end()) {
      made->variable = renewed->second;
    }
    if (original.is(Tag::Function)) {
      made->function = function(*original.function);
    }
    for (Node*& part : made->parts) {
      part = node(*part);
    }
    return made;
  }

private:
  Variable* renew(const Variable* original) { return variables_[original] = program_.variable(original->name); }

  Program& program_;
  std::map<const Variable*, Variable*> variables_;
};

Node* Program::copy(const Node& node) { return Copier(*this).node(node); }

Function* Program::copy(const Function& original) { return Copier(*this).function(original); }

Node* Program::copyWithoutParts(const Node& node) {
  Node* made = make(node.tag);
  *made = node;
  made->span = node.is(Tag::Operation) ? node.span : place;
  made->site = node.is(Tag::List) || node.is(Tag::Dictionary) ? newSite() : node.site;
  return made;
}

void Program::noteObstacle(Error obstacle) {
  constexpr std::size_t most = 20;
  if (!isSecondTry || obstacle.kind != ErrorKind::Untranslatable || obstacles.size() == most) {
    throw std::move(obstacle);
  }
  if (std::ranges::count(obstacles, obstacle.span, &Error::span) == 0) {
    obstacles.push_back(std::move(obstacle));
  }
}

std::string Program::wordFor(std::string_view key) const {
  const auto found = memberWords.find(key);
  return found != memberWords.end() ? found->second : key.starts_with('#') ? camelCase(key) : std::string(key);
}

} // namespace polyexpr::translate
