// In every test and fuzz target, the translator's tree is validated after each pass.

#include "translate/dump.h"
#include "translate/schedule.h"

namespace polyexpr::test {
namespace {

void validateAfter(const translate::Program& program, std::string_view pass) {
  try {
    translate::validate(program);
  } catch (const std::logic_error& fault) {
    throw std::logic_error(fmt::format("after the pass '{}': {}", pass, fault.what()));
  }
}

const bool isInstalled = (translate::afterEachPass = validateAfter, true);

} // namespace
} // namespace polyexpr::test
