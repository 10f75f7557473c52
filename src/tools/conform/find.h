#pragma once

#include "polyexpr/conform.h"

namespace polyexpr::conform {

/// A suite, or the source of one case.
struct CaseFile {
  std::string path;
  std::string outputPath = {}; // empty for a suite
  std::string name = {};       // of the case
};

/// The files among the paths, and those below the folders in the order of their names. Links are followed, and a file
/// that several paths lead to is listed once.
std::vector<CaseFile> findCaseFiles(const ConformOptions& options);

} // namespace polyexpr::conform
