#pragma once

#include "polyexpr/diagnostic.h"

#include <functional>
#include <optional>

namespace polyexpr::serve {

/// Serves the playground on loopback, until SIGINT or SIGTERM. Port 0 is any free one. Returns why it cannot listen,
/// if it cannot.
std::optional<Diagnostic> run(std::uint16_t port, const std::function<void(const std::string& address)>& onListening);

} // namespace polyexpr::serve
