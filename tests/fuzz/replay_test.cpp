#include "fuzz/targets.h"
#include "support/support.h"

namespace polyexpr::test {

TEST_CASE("the kept fuzzing inputs break no promise", "[fuzz]") {
  for (const fuzz::Target& target : fuzz::targets()) {
    for (const auto& entry : std::filesystem::directory_iterator(sourceFolder / "tests/fuzz/inputs" / target.name)) {
      CAPTURE(entry.path());
      CHECK_NOTHROW(target.run(contentOf(entry.path())));
    }
  }
}

} // namespace polyexpr::test
