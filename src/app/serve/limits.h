#pragma once

// What one request may take. Nothing in a request changes these.

#include "polyexpr/limits.h"

#include <chrono>

namespace polyexpr::serve {

/// A browser also sends the cookies of every other server on this computer.
constexpr std::size_t headerBytes = std::size_t{64} << 10U;
constexpr std::size_t bodyBytes = std::size_t{64} << 10U;
/// Of a run's output, and of its value.
constexpr std::size_t shownBytes = std::size_t{64} << 10U;
constexpr std::size_t answerBytes = std::size_t{16} << 20U;

constexpr Limits evaluationLimits{
    .sourceBytes = bodyBytes, .numberDigits = 50'000, .memoryBytes = std::size_t{64} << 20U, .timeoutSeconds = 2};

// The library keeps to the limits above by itself. These two hold if it does not.
constexpr std::chrono::seconds workerTime{5}; // a comparison runs the source twice
constexpr std::size_t workerBytes = std::size_t{512} << 20U;

/// For sending a request, and again for taking its answer.
constexpr std::chrono::seconds clientTime{10};

// Past these the oldest gives way, so that a new request never waits.
constexpr std::size_t mostWorkers = 12; // a browser opens six connections
constexpr std::size_t mostConnections = 128;

} // namespace polyexpr::serve
