// A function that gets a thousand lists would give a thousand sites to each of its callers. So sites that meet in such
// numbers become one.

#include "translate/inference.h"

#include "translate/walk.h"

namespace polyexpr::translate {
namespace {

constexpr std::size_t mostOrigins = 32;

bool isPlainRecord(const AllocationSite& site) {
  return site.literal != nullptr && site.prototypes.empty() &&
         std::ranges::count(site.literal->parts, Tag::Function, &Node::tag) == 0;
}

} // namespace

void Inference::thin(Type& type) {
  if (type.origins.size() <= mostOrigins || trial_ || !type.meets({Kind::Array, Kind::Map})) {
    return;
  }
  std::vector<Type::Origin> kept;
  std::vector<std::pair<int, int>> merges;
  for (const Type::Origin origin : type.origins) {
    const AllocationSite& site = program_.site(origin);
    const auto isAlike = [&](Type::Origin other) {
      return other.kind == origin.kind &&
             (origin.kind == Kind::Array || haveSameKeys(*site.literal, *program_.site(other).literal));
    };
    if (origin.kind == Kind::Array ? !site.shortestLiteral || site.isRange
                                   : origin.kind != Kind::Map || !isPlainRecord(site)) {
      continue;
    }
    if (const auto twin = std::ranges::find_if(kept, isAlike); twin != kept.end()) {
      merges.emplace_back(twin->site, origin.site);
    } else if (kept.size() < mostOrigins) {
      kept.push_back(origin);
    }
  }
  std::ranges::for_each(merges, [&](std::pair<int, int> sites) { merge(sites.first, sites.second); });
  renumber(type);
}

// Another round follows, which teaches the site that is kept all that the other has learnt.
void Inference::merge(int kept, int dropped) {
  AllocationSite& site = program_.site(kept);
  AllocationSite& other = program_.site(dropped);
  if (&site != &other) {
    other.mergedInto = program_.numberNow(kept);
    hasMerged_ = site.isShuffled = true;
    ++learnt_;
  }
}

void Inference::renumber(Type& type) const {
  for (Type::Origin& origin : type.origins) {
    origin.site =
        origin.kind == Kind::Array || origin.kind == Kind::Map ? program_.numberNow(origin.site) : origin.site;
  }
  std::ranges::sort(type.origins);
  type.origins.erase(std::unique(type.origins.begin(), type.origins.end()), type.origins.end());
}

void Inference::renumberAll() {
  visit(program_, [&](Node& node, const Where& where) {
    renumber(node.type);
    if (node.site >= 0 && (node.is(Tag::List) || node.is(Tag::Dictionary) || node.is(Tag::Intrinsic))) {
      node.site = program_.numberNow(node.site);
    }
    if (node.variable != nullptr) {
      renumber(node.variable->type);
    }
    if (where.function != nullptr && where.parent == nullptr) {
      renumber(where.function->result);
      std::ranges::for_each(where.function->parameters, [&](Variable* one) { renumber(one->type); });
    }
  });
  for (AllocationSite& site : program_.sites) {
    std::ranges::for_each(std::array{&site.elements, &site.underAnyKey, &site.keys, &site.prototypes},
                          [&](Type* one) { renumber(*one); });
    std::ranges::for_each(site.fields, [&](auto& field) { renumber(field.second); });
  }
}

} // namespace polyexpr::translate
