#include "translate/site_groups.h"

#include <numeric>

namespace polyexpr::translate {

SiteGroups::SiteGroups(const Program& program) : parents_(program.sites.size()) {
  std::iota(parents_.begin(), parents_.end(), 0);
}

void SiteGroups::meet(const Type& type) {
  for (const Type::Origin origin : type.origins) {
    parents_[leaderOf(origin.site)] = leaderOf(type.origins.front().site);
  }
}

int SiteGroups::leaderOf(int site) const {
  for (; site < std::ssize(parents_) && parents_[site] != site; site = parents_[site]) {
    parents_[site] = parents_[parents_[site]];
  }
  return site;
}

} // namespace polyexpr::translate
