// What lists and dictionaries hold, and what the intrinsics on them give.

#include "translate/inference.h"

#include "translate/intrinsics.h"

namespace polyexpr::translate {
namespace {

/// The site and its prototypes, each once.
std::vector<Site*> lineOf(Program& program, Site& first) {
  std::vector<Site*> line{&first};
  for (std::size_t next = 0; next < line.size(); ++next) {
    for (const Type::Origin origin : line[next]->prototypes.origins) {
      if (std::ranges::count(line, &program.site(origin)) == 0) {
        line.push_back(&program.site(origin));
      }
    }
  }
  return line;
}

} // namespace

Type memberOf(Program& program, const Site& site, std::string_view key) {
  Type found;
  for (const Site* one : lineOf(program, const_cast<Site&>(site))) {
    if (const auto field = one->fields.find(key); field != one->fields.end()) {
      found.join(field->second);
    }
    if (one == &site && site.firstKeys.contains(key) && !site.losesKeys) {
      break;
    }
  }
  return found;
}

void Inference::storeEntry(Site& site, const Term& key, const Type& type) {
  grow(site.keys, key.type);
  if (!key.is(Tag::String)) {
    mark(site.isKeyed);
    grow(site.underAnyKey, type);
  }
  if (!key.is(Tag::String) || program_.target.idioms.hasStaticTypes) {
    grow(site.elements, type);
  }
  if (key.is(Tag::String)) {
    grow(site.fields[key.name], type);
  }
}

Type Inference::entry(const Term& term, bool orNull) {
  const Term& key = term[1];
  Type found;
  for (const Type::Origin origin : term[0].type.only(Kind::Map).origins) {
    Site& first = program_.site(origin);
    bool isThere = false;
    for (Site* site : lineOf(program_, first)) {
      if (key.is(Tag::String)) {
        site->readKeys.insert(key.name);
        isThere = isThere || (site->firstKeys.contains(key.name) && !site->losesKeys);
      } else {
        mark(site->isKeyed);
        std::ranges::for_each(site->fields, [&](const auto& field) { found.join(field.second); });
      }
      found.join(key.is(Tag::String) ? site->underAnyKey : site->elements);
    }
    found.join(key.is(Tag::String) ? memberOf(program_, first, key.name) : Type());
    found.join(orNull && !isThere ? Kind::Null : Type());
  }
  return found;
}

Type Inference::intrinsic(Term& term) {
  const Traits& traits = traitsOf(term.intrinsic);
  Type result;
  for (const Type::Origin origin : term.parts.empty() ? std::vector<Type::Origin>{} : term[0].type.origins) {
    Site& site = program_.site(origin);
    site.isChanged = site.isChanged || (traits.effect == Effect::Acts && !term.is(Intrinsic::WithPrototype));
    if (term.is(Intrinsic::SetEntry)) {
      storeEntry(site, term[1], term[2].type);
      site.storedKeys.insert(term[1].name);
    } else if (term.is(Intrinsic::WithPrototype)) {
      grow(site.prototypes, term[1].type.only(Kind::Map));
    } else if (traits.effect == Effect::Acts &&
               term.isAny({Intrinsic::SetElement, Intrinsic::Append, Intrinsic::Insert, Intrinsic::Fill})) {
      grow(site.elements, term.value().type);
    } else if (origin.kind == Kind::Map && traits.gives != Gives::Entry && traits.gives != Gives::EntryOrNull) {
      mark(site.isKeyed);
      if (traits.effect == Effect::Acts) {
        mark(site.losesKeys);
      }
    }
    result.join(traits.gives == Gives::Keys        ? site.keys
                : traits.gives == Gives::Prototype ? site.prototypes
                                                   : site.elements);
  }
  const auto fresh = [&](const Type& elements) {
    term.site = term.site < 0 ? program_.newSite() : term.site;
    grow(program_.site(term.site).elements, elements);
    return Type(Kind::Array, term.site);
  };
  switch (traits.gives) {
  case Gives::Element: return result;
  case Gives::Operand: return term[0].type.kinds | term[1].type.kinds;
  case Gives::Entry: return entry(term, false);
  case Gives::EntryOrNull: return entry(term, true);
  case Gives::Keys: return fresh(result);
  case Gives::Strings: return fresh(Kind::String);
  case Gives::Range:
    result = fresh(Kind::Integer);
    program_.site(term.site).isRange = true;
    return result;
  case Gives::Prototype: result.join(Kind::Null); return result;
  case Gives::Alike:
    if (!term.isAny({Intrinsic::CopyList, Intrinsic::JoinLists})) {
      return term[0].type;
    }
    for (const Type::Origin origin : term.value().type.origins) {
      result.join(program_.site(origin).elements);
    }
    result = fresh(result);
    for (const Term* part : unifies_ ? term.parts : Terms{}) {
      result.join(part->type);
    }
    return result;
  default: break;
  }
  if (const std::optional<bool> answer = term.parts.empty() ? answerTo(term.intrinsic, program_) : std::nullopt) {
    term.canBeTrue = *answer;
    term.canBeFalse = !*answer;
  }
  if (trial_ && flow_.isLive && term.is(Intrinsic::Unsupported)) {
    ++trial_->refusals;
  }
  flow_.isLive = flow_.isLive && !traits.result.empty();
  return traits.result;
}

} // namespace polyexpr::translate
