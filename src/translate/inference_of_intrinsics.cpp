// What lists and dictionaries hold, and what the intrinsics on them give.

#include "translate/inference.h"

#include "translate/intrinsics.h"

namespace polyexpr::translate {
namespace {

/// The site and its prototypes, each once.
std::vector<AllocationSite*> lineOf(Program& program, AllocationSite& first) {
  std::vector<AllocationSite*> line{&first};
  for (std::size_t next = 0; next < line.size(); ++next) {
    for (const Type::Origin origin : line[next]->prototypes.origins) {
      if (std::ranges::count(line, &program.site(origin)) == 0) {
        line.push_back(&program.site(origin));
      }
    }
  }
  return line;
}

std::optional<std::size_t> columnOf(const AllocationSite& site, const Node& index) {
  const bool isColumn = index.is(Tag::Number) && index.number.isSmall() && index.number.small() >= 0 &&
                        index.number.small() < std::ssize(site.columns);
  return isColumn ? std::optional(index.number.small()) : std::nullopt;
}

} // namespace

Type memberOf(Program& program, const AllocationSite& site, std::string_view key) {
  Type found;
  for (const AllocationSite* one : lineOf(program, const_cast<AllocationSite&>(site))) {
    if (const auto field = one->fields.find(key); field != one->fields.end()) {
      found.join(field->second);
    }
    if (one == &site && site.firstKeys.contains(key) && !site.losesKeys) {
      break;
    }
  }
  return found;
}

void Inference::storeEntry(AllocationSite& site, const Node& key, const Type& type) {
  grow(site.keys, key.type);
  if (!key.is(Tag::String)) {
    mark(site.isKeyed);
    grow(site.underAnyKey, type);
  }
  if (!key.is(Tag::String) || program_.target.notation.hasStaticTypes) {
    grow(site.elements, type);
  }
  if (key.is(Tag::String)) {
    grow(site.fields[key.name], type);
  }
}

Type Inference::entry(const Node& node, bool orNull) {
  const Node& key = node[1];
  Type found;
  for (const Type::Origin origin : node[0].type.only(Kind::Map).origins) {
    AllocationSite& first = program_.site(origin);
    bool isThere = false;
    for (AllocationSite* site : lineOf(program_, first)) {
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

Type Inference::list(const Node& literal) {
  constexpr std::size_t mostColumns = 8;
  AllocationSite& site = program_.site(literal.site);
  if (!site.shortestLiteral || literal.parts.size() < *site.shortestLiteral) {
    learnt_ += site.shortestLiteral ? 1 : 0;
    site.shortestLiteral = literal.parts.size();
  }
  if (site.columns.empty()) {
    site.columns.resize(std::min(literal.parts.size(), mostColumns));
  }
  for (std::size_t position = 0; position < literal.parts.size(); ++position) {
    grow(site.elements, literal[position].type);
    if (position < site.columns.size()) {
      grow(site.columns[position], literal[position].type.kinds);
    }
  }
  return {Kind::Array, program_.numberNow(literal.site)};
}

void Inference::changeList(AllocationSite& site, const Node& change) {
  if (change.is(Intrinsic::SetElement) && change[1].is(Tag::Number)) {
    if (const std::optional<std::size_t> column = columnOf(site, change[1])) {
      grow(site.columns[*column], change[2].type.kinds);
    }
  } else if (!change.is(Intrinsic::Append)) {
    mark(site.isShuffled);
    site.shrinks = site.shrinks || !change.isAny({Intrinsic::SetElement, Intrinsic::Insert, Intrinsic::Reverse});
  }
}

// In a row such as ["ann", 5], each position has its own kind.
Type Inference::element(const AllocationSite& site, const Node& index) const {
  const std::optional<std::size_t> column = columnOf(site, index);
  if (!column || site.isShuffled || *column >= site.leastCount() || !program_.entries.empty()) {
    return site.elements;
  }
  const KindSet kinds = site.columns[*column].kinds;
  return site.elements.only(program_.keepsNumbersAlike && kinds.has(Kind::Integer) ? kinds | Kind::Real : kinds);
}

Type Inference::intrinsic(Node& node) {
  const Traits& traits = traitsOf(node.intrinsic);
  Type result;
  if (!node.parts.empty()) {
    for (const Type::Origin origin : node[0].type.origins) {
      AllocationSite& site = program_.site(origin);
      site.isChanged = site.isChanged || (traits.effect == Effect::Acts && !node.is(Intrinsic::WithPrototype));
      if (origin.kind == Kind::Array && traits.effect == Effect::Acts) {
        changeList(site, node);
      }
      if (node.is(Intrinsic::SetEntry)) {
        storeEntry(site, node[1], node[2].type);
        site.storedKeys.insert(node[1].name);
      } else if (node.is(Intrinsic::WithPrototype)) {
        grow(site.prototypes, node[1].type.only(Kind::Map));
      } else if (traits.effect == Effect::Acts &&
                 node.isAny({Intrinsic::SetElement, Intrinsic::Append, Intrinsic::Insert, Intrinsic::Fill})) {
        grow(site.elements, node.value().type);
      } else if (origin.kind == Kind::Map && traits.gives != Gives::EntryValue && traits.gives != Gives::EntryOrNull) {
        mark(site.isKeyed);
        if (traits.effect == Effect::Acts) {
          mark(site.losesKeys);
        }
      }
      if (node.is(Intrinsic::ElementAt)) {
        result.join(element(site, node[1]));
      } else if (traits.gives != Gives::Scalar) {
        result.join(traits.gives == Gives::Keys        ? site.keys
                    : traits.gives == Gives::Prototype ? site.prototypes
                                                       : site.elements);
      }
    }
  }
  const auto fresh = [&](const Type& elements) {
    node.site = node.site < 0 ? program_.newSite() : node.site;
    grow(program_.site(node.site).elements, elements);
    program_.site(node.site).shortestLiteral = 0;
    return Type(Kind::Array, program_.numberNow(node.site));
  };
  switch (traits.gives) {
  case Gives::Element: return result;
  case Gives::Operand: return node[0].type.kinds | node[1].type.kinds;
  case Gives::EntryValue: return entry(node, false);
  case Gives::EntryOrNull: return entry(node, true);
  case Gives::Keys: return fresh(result);
  case Gives::Strings: return fresh(Kind::String);
  case Gives::Range:
    result = fresh(Kind::Integer);
    program_.site(node.site).isRange = true;
    return result;
  case Gives::Prototype: result.join(Kind::Null); return result;
  case Gives::Alike:
    if (!node.isAny({Intrinsic::CopyList, Intrinsic::JoinLists})) {
      return node[0].type;
    }
    for (const Type::Origin origin : node.value().type.origins) {
      result.join(program_.site(origin).elements);
    }
    result = fresh(result);
    if (unifies_) {
      for (const Node* part : node.parts) {
        result.join(part->type);
      }
    }
    return result;
  default: break;
  }
  if (const std::optional<bool> answer = node.parts.empty() ? answerTo(node.intrinsic, program_) : std::nullopt) {
    node.canBeTrue = *answer;
    node.canBeFalse = !*answer;
  }
  if (trial_ && flow_.isLive && node.is(Intrinsic::Unsupported)) {
    ++trial_->refusals;
  }
  flow_.isLive = flow_.isLive && !traits.result.empty();
  return traits.result;
}

} // namespace polyexpr::translate
