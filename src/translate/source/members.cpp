#include "translate/source/operations.h"

#include "base/text/unicode.h"
#include "translate/inference.h"
#include "translate/intrinsics.h"

namespace polyexpr::translate {
namespace {

Variable* staticOf(const Class* type, std::string_view key) { return type != nullptr ? type->shared(key) : nullptr; }

std::string keyOf(const void* thing) { return fmt::format("{}", thing); }

} // namespace

bool OperationLowering::hasHook(Op op, Kind kind, const AllocationSite* site) {
  const std::string key = hookKey(op);
  return site != nullptr && ((site->owner != nullptr && site->owner->method(key) != nullptr &&
                              (kind == Kind::Object || !ir::equalityOps.has(op) || source_.idioms.hasPrototypes) &&
                              !(kind == Kind::Class && op == Op::Call && !source_.idioms.hasPrototypes)) ||
                             !memberOf(program_, *site, key).empty() || staticOf(site->owner, key) != nullptr);
}

Node* OperationLowering::send(std::string_view key, const Operand& receiver, const Operands& arguments, Class* owner) {
  Nodes operands = use(arguments);
  operands.insert(operands.begin(), use(receiver));
  Node* sent = program_.make(Tag::Send, std::move(operands), key);
  sent->owner = receiver.type.is(Kind::Class) ? program_.site(receiver.type.origins.front()).owner : owner;
  return sent;
}

OperationLowering::Case OperationLowering::hook(Op op, const AllocationSite& site, const Operands& arguments,
                                                const std::function<Node*(const Operand&)>& fallback) {
  const std::string key = hookKey(op);
  const bool isField = site.owner != nullptr && site.fields.contains(key);
  Variable* shared = isField ? nullptr : staticOf(site.owner, key);
  const bool isOfClass = site.owner != nullptr && &program_.site(site.owner->valueSite) == &site;
  const auto build = [=, this](const Operand& receiver) -> Node* {
    Node* result = send(key, receiver, arguments);
    if (op == Op::Member || op == Op::SetMember) {
      result->parts.insert(result->parts.begin() + 1, program_.string(node_.name));
    }
    Type callees;
    for (const Type::Origin origin : receiver.type.origins) {
      const AllocationSite& one = program_.site(origin);
      const Function* method = one.owner != nullptr && !isField && shared == nullptr ? one.owner->method(key) : nullptr;
      callees.join(method != nullptr   ? Type(Kind::Function, method->site)
                   : shared != nullptr ? shared->type
                                       : memberOf(program_, one, key));
    }
    if (!callees.is(Kind::Function) && !callees.empty()) {
      return unsupported("a hook that is no function is not translated");
    }
    bool mayBeFalse = false;
    for (const Type::Origin origin : callees.origins) {
      const Function* callee = program_.site(origin).function;
      if (callee == nullptr || !callee->takesReceiver) {
        return unsupported("a hook is translated only if it is written in place, or is a method");
      }
      mayBeFalse = mayBeFalse || callee->result.has(Kind::Bool);
    }
    if (isField || shared != nullptr) {
      result->parts.insert(result->parts.begin(),
                           isField ? program_.make(Tag::Field, {use(receiver)}, key) : program_.read(shared));
      result = program_.make(Tag::Call, result->parts);
    }
    if (!mayBeFalse || !source_.semantics.hooks.falseFallsBack) {
      return result;
    }
    Nodes before;
    Variable* held = program_.hold(result, before, "result");
    Node* declines = program_.primitive(Op::Equal, {program_.read(held), program_.boolean(false)});
    return program_.sequence(before,
                             program_.make(Tag::Conditional, {declines, fallback(receiver), program_.read(held)}));
  };
  return {isOfClass ? keyOf(&site) : isField ? "held" + key : key + keyOf(shared), build, isOfClass ? "" : key};
}

OperationLowering::Case OperationLowering::rootMember(const std::string& key, const Operands& arguments) {
  const auto added = program_.rootMembers.find(key);
  if (added == program_.rootMembers.end()) {
    return {};
  }
  return {"root", [this, arguments, member = added->second](const Operand& receiver) {
            const bool isRead = node_.op == Op::Member;
            if (isRead == member->type.has(Kind::Function) && !member->type.empty()) {
              return unsupported(
                  "a method that every value has is translated only where it is called, and a field where it is read");
            }
            Nodes parts = use(arguments);
            parts.insert(parts.begin(), {program_.read(member), use(receiver)});
            return isRead ? parts.front() : program_.make(Tag::Call, std::move(parts));
          }};
}

OperationLowering::Case OperationLowering::member(Kind kind, const AllocationSite* site) {
  if (program_.rootMembers.contains(node_.name) && methodRow(source_, kind, node_.name, 0) == nullptr) {
    return rootMember(node_.name, {});
  }
  const bool comesFirst = source_.semantics.hooks.falseFallsBack; // otherwise it serves what is missing
  if (hasHook(Op::Member, kind, site) &&
      (comesFirst || (kind == Kind::Object && !site->fields.contains(node_.name) &&
                      site->owner->method(node_.name) == nullptr && staticOf(site->owner, node_.name) == nullptr))) {
    return hook(Op::Member, *site, {}, [=, this](const Operand& one) { return plainMember(kind, site).build(one); });
  }
  return plainMember(kind, site);
}

OperationLowering::Case OperationLowering::plainMember(Kind kind, const AllocationSite* site) {
  const std::string& key = node_.name;
  const auto refusal = [&](const std::string& reason) -> Case {
    return {reason, [this, reason](const Operand&) { return unsupported(reason); }};
  };
  Class* type = site != nullptr ? site->owner : nullptr;
  if (type != nullptr && type->isTable) {
    return {"table",
            [=, this](const Operand& one) {
              return helper("lookUp", {use(one), program_.string(key)});
            },
            hookKey(Op::Prototype)};
  }
  const bool isOwn = site != nullptr && site->fields.contains(key);
  if (!isOwn && ((type != nullptr && type->method(key) != nullptr) || methodRow(source_, kind, key, 0) != nullptr)) {
    return refusal(fmt::format("the method {} is not translated as a value here", quote(key)));
  }
  Variable* shared = isOwn ? nullptr : staticOf(type, key);
  const Type held = shared != nullptr ? shared->type : site != nullptr ? memberOf(program_, *site, key) : Type();
  const bool binds = node_.op == Op::Member && !node_.has(Flag::Unbound) &&
                     source_.syntax.functionFlags.has(ir::Flag::Copies) &&
                     std::ranges::any_of(held.only(Kind::Function).origins,
                                         [&](Type::Origin one) { return program_.site(one).function->takesReceiver; });
  if (binds) {
    return refusal(fmt::format("reading {} binds a function to its holder, which is not translated", quote(key)));
  }
  if (shared != nullptr) {
    return {keyOf(shared), [this, shared](const Operand&) { return program_.read(shared); }};
  }
  const bool isNull = source_.idioms.missingMemberIsNull;
  if (kind == Kind::Map && (isNull || !source_.notation.dictionary.empty())) {
    return {"entry", [=, this](const Operand& one) {
              Node* entry =
                  intrinsic(isNull ? Intrinsic::EntryOrNull : Intrinsic::EntryAt, {use(one), program_.string(key)});
              entry->name = soughtIn(one);
              return entry;
            }};
  }
  if (kind == Kind::Class && isNull) {
    return {"null", [this](const Operand&) { return program_.null(); }};
  }
  return {kind == Kind::Object ? "field" : "",
          [=, this](const Operand& one) { return program_.make(Tag::Field, {use(one)}, key); }};
}

OperationLowering::Case OperationLowering::setMember(Kind kind, const AllocationSite* site) {
  const std::string& key = node_.name;
  const bool isTable = kind == Kind::Object && site->owner->isTable;
  const auto store = [=, this](const Operand& one) -> Node* {
    Node* stored = use(arguments_[0]);
    if (hookOf(key) != Op::None) {
      return unsupported("a hook that is added to an object after it is made is not translated");
    }
    if (kind == Kind::Map || isTable) {
      return intrinsic(Intrinsic::SetEntry, {isTable ? program_.make(Tag::Field, {use(one)}, "own") : use(one),
                                             program_.string(key), stored});
    }
    if (kind == Kind::Class && site->owner->statics.contains(key)) {
      return program_.assignment(site->owner->statics.at(key), stored);
    }
    if (kind != Kind::Object) {
      return unsupported(fmt::format("{} cannot add a member to a {}", program_.target.title, ir::kindName(kind)));
    }
    const auto hides = [&](Type::Origin origin) { return program_.site(origin).owner->method(key) != nullptr; };
    return std::ranges::any_of(one.type.origins, hides)
               ? unsupported(fmt::format("a field that hides the method {} is not translated", quote(key)))
               : program_.make(Tag::SetField, {use(one), stored}, key);
  };
  if (hasHook(Op::SetMember, kind, site)) {
    return hook(Op::SetMember, *site, arguments_, store);
  }
  const bool takesAny = !source_.notation.rootClass.empty() && kind != Kind::Null;
  const bool isTaken =
      kind == Kind::Object || kind == Kind::Map || takesAny || (kind == Kind::Class && source_.idioms.hasPrototypes);
  return {!isTaken              ? ""
          : kind == Kind::Class ? keyOf(site)
          : isTable             ? "table"
                                : std::string(ir::kindName(kind)),
          store, isTable ? hookKey(Op::Prototype) : ""};
}

OperationLowering::Case OperationLowering::call(Kind kind, const AllocationSite* site) {
  if (hasHook(Op::Call, kind, site)) {
    return hook(Op::Call, *site, arguments_, [this](const Operand&) { return program_.failure("wrong type"); });
  }
  if (kind == Kind::Class && !source_.idioms.hasPrototypes) {
    return {keyOf(site), [=, this](const Operand&) { return program_.instance(site->owner, use(arguments_)); }};
  }
  if (kind != Kind::Function) {
    return rootMember(hookKey(Op::Call), arguments_);
  }
  return {"call", [this](const Operand& callee) {
            Nodes parts = use(arguments_);
            parts.insert(parts.begin(), use(callee));
            return program_.make(Tag::Call, std::move(parts));
          }};
}

/// A call of what a field, an entry or a class's variable holds.
OperationLowering::Case OperationLowering::callHeld(const Type& held, Kind kind, const AllocationSite& site) {
  bool binds = false;
  bool doesNotBind = false;
  for (const Type::Origin origin : held.only(Kind::Function).origins) {
    const bool takes =
        source_.syntax.functionFlags.has(ir::Flag::Copies) && program_.site(origin).function->takesReceiver;
    (takes || node_.has(Flag::Arrow) ? binds : doesNotBind) = true;
  }
  Case reading = member(kind, &site);
  if (reading.key.empty()) {
    return {};
  }
  return {(binds ? "bound " : "") + reading.key,
          [=, this](const Operand& holder) -> Node* {
            if (binds && doesNotBind) {
              return unsupported("some of the functions that this may call get their holder, and some do not");
            }
            Nodes parts = use(arguments_);
            if (binds || node_.has(Flag::Arrow)) {
              parts.insert(parts.begin(), use(holder));
            }
            const bool isPlain = held.without(Kind::Null).is(Kind::Function) && reading.method.empty();
            parts.insert(parts.begin(), reading.build(holder));
            if (isPlain) {
              parts[0] = program_.ofKinds(Tag::Require, parts[0], Kind::Function);
              parts[0]->name = program_.tags.has(Tag::Try) ? "__call__" : "";
              return program_.make(Tag::Call, std::move(parts));
            }
            Node* general = program_.operation(Op::Call, std::move(parts));
            general->site = helpersUsed_[""]++;
            return general;
          },
          reading.method};
}

/// A dictionary's method, which an entry of its name would hide.
OperationLowering::Case OperationLowering::unlessHidden(const library::Function& row, bool mayBeFunction) {
  return {"hidden " + row.id(), [this, &row, mayBeFunction](const Operand& one) {
            if (mayBeFunction) {
              return unsupported(fmt::format("a function under the key {} may hide the method, which is not translated",
                                             quote(row.name)));
            }
            Operands all = operands_;
            all.front() = one;
            Node* key = program_.string(row.name);
            key->flags = Flag::Derived;
            Node* failure = program_.failure("a key hides the method");
            if (program_.tags.has(Tag::Try)) { // whose handler is told that the entry cannot be called
              Node* entry = intrinsic(Intrinsic::PresentEntry, {use(one), program_.copy(*key)});
              (failure = program_.ofKinds(Tag::Require, entry, {}))->name = "__call__";
            }
            return program_.make(Tag::Conditional, {intrinsic(Intrinsic::HasKey, {use(one), key}), failure,
                                                    libraryCall(row, std::move(all))});
          }};
}

OperationLowering::Case OperationLowering::callMember(Kind kind, const AllocationSite* site) {
  const std::string& key = node_.name;
  Class* type = site != nullptr ? site->owner : nullptr;
  const bool isOwn = site != nullptr && site->fields.contains(key);
  const bool isIntercepted = source_.idioms.hasPrototypes && hasHook(Op::Member, kind, site);
  if (type != nullptr && type->isTable) {
    return callHeld({}, kind, *site);
  }
  if (type != nullptr && type->method(key) != nullptr && !isOwn && !isIntercepted) {
    if (source_.idioms.hasPrototypes && !node_.has(Flag::Arrow)) { // the first argument is its receiver
      return {keyOf(type), [=, this](const Operand&) {
                return arguments_.empty() ? program_.failure("wrong type")
                                          : send(key, arguments_[0], {arguments_.begin() + 1, arguments_.end()}, type);
              }};
    }
    const bool takesClass =
        source_.notation.hasStaticTypes || !source_.notation.rootClass.empty() || source_.idioms.hasPrototypes;
    return {kind == Kind::Object ? "send"
            : takesClass         ? keyOf(site)
                                 : "",
            [=, this](const Operand& one) { return send(key, one, arguments_); }, kind == Kind::Object ? key : ""};
  }
  if (program_.rootMembers.contains(key) && methodRow(source_, kind, key, 0) == nullptr) {
    return rootMember(key, arguments_);
  }
  if (site != nullptr) {
    const Variable* shared = isOwn ? nullptr : staticOf(type, key);
    const Type held = shared != nullptr ? shared->type : memberOf(program_, *site, key);
    if (kind == Kind::Map && node_.has(Flag::Arrow) && !site->isKeyed && !program_.hasSettledObjects &&
        !isIntercepted) {
      return {"send", [=, this](const Operand& one) { return send(key, one, arguments_); }};
    }
    const library::Function* hidden = kind == Kind::Map ? methodRow(source_, kind, key, operands_.size()) : nullptr;
    if (hidden != nullptr && !site->firstKeys.contains(key) && (!held.empty() || !site->underAnyKey.empty())) {
      return unlessHidden(*hidden, held.has(Kind::Function) || site->underAnyKey.has(Kind::Function));
    }
    if (!held.empty() || (kind == Kind::Map && source_.idioms.hasPrototypes) || hasHook(Op::Member, kind, site)) {
      return callHeld(kind == Kind::Map && held.empty() ? site->elements : held, kind, *site);
    }
  }
  const library::Function* row = methodRow(source_, kind, key, operands_.size());
  if (row == nullptr && source_.notation.hasStaticTypes && kind != Kind::Null && kind != Kind::Object) {
    return {"?", [this](const Operand&) { return error(); }};
  }
  return {row != nullptr ? row->id() : "", [=, this](const Operand& one) {
            Operands all = operands_;
            all.front() = one;
            return libraryCall(*row, std::move(all));
          }};
}

Type OperationLowering::withoutMember() {
  const auto choose = node_.op == Op::Call ? &OperationLowering::callMember : &OperationLowering::setMember;
  Type lacking;
  for (const Kind kind : operands_[0].type.kinds& ir::scalarKinds) {
    lacking.join((this->*choose)(kind, nullptr).key.empty() ? kind : Type());
  }
  for (const Type::Origin origin : operands_[0].type.origins) {
    const bool lacks = (this->*choose)(origin.kind, &program_.site(origin)).key.empty();
    lacking.join(lacks ? Type(origin.kind, origin.site) : Type());
  }
  return lacking;
}

Node* OperationLowering::element(Op op, std::string_view access) {
  const auto builtin = [=, this](const Operand& container) -> Node* {
    const bool isNamed = arguments_.size() == (op == Op::Index ? 1 : 2) && arguments_[0].written->is(Tag::String);
    Nodes parts = use(arguments_);
    parts.insert(parts.begin(), use(container));
    if (isNamed && container.type.is(Kind::Map)) { // a literal key's entry keeps a type of its own
      parts[1] = program_.string(arguments_[0].written->name);
      return intrinsic(op == Op::SetIndex                   ? Intrinsic::SetEntry
                       : source_.idioms.missingMemberIsNull ? Intrinsic::EntryOrNull
                                                            : Intrinsic::EntryAt,
                       parts);
    }
    const auto hasField = [&](Type::Origin one) {
      const AllocationSite& site = program_.site(one);
      return one.kind == Kind::Object && !site.owner->isTable && site.fields.contains(arguments_[0].written->name);
    };
    if (isNamed && source_.idioms.hasPrototypes && container.type.is(Kind::Object) &&
        std::ranges::all_of(container.type.origins, hasField)) {
      parts.erase(parts.begin() + 1);
      return program_.make(op == Op::Index ? Tag::Field : Tag::SetField, std::move(parts), arguments_[0].written->name);
    }
    return helper(access, std::move(parts));
  };
  return split(operands_[0], [&](Kind kind, const AllocationSite* site) -> Case {
    if (!source_.semantics.locatedPlaces.has(Op::Index) && access != "addLast" && hasHook(op, kind, site)) {
      return hook(op, *site, arguments_, builtin);
    }
    const bool isTaken = (site != nullptr && kind != Kind::Function) || kind == Kind::String;
    return {isTaken ? "built-in" : "", builtin};
  });
}

} // namespace polyexpr::translate
