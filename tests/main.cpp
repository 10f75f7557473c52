#define CATCH_CONFIG_RUNNER
#include <catch2/catch.hpp>

#include "base/os/process.h"

#include <cstdlib>

int main(int count, char** arguments) {
  const polyexpr::TemporaryFolder cache; // so that the tests neither fill the user's cache nor lean on it
  setenv("XDG_CACHE_HOME", cache.path().c_str(), 1);
  return Catch::Session().run(count, arguments);
}
