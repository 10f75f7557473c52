#pragma once

// Where `translate -o` writes.

#include "app/cli/source_files.h"

namespace polyexpr::cli {

struct OutputFile {
  SourceFile source;
  std::string path;
};

/// The sources in `folder`, each with the same path below `output` and another extension.
std::vector<OutputFile> outputsFor(const std::string& folder, const std::string& dialect, const std::string& output,
                                   const std::string& extension);
/// `output` itself, or a file in it if it is a folder. `source` is empty unless that is a file.
std::string outputFor(const std::string& source, const std::string& output, const std::string& extension);

/// Throws a Failure if two of them are one file, or one of them is a source or among the `others` that are read.
void requireNothingReplaced(std::span<const OutputFile> files, std::span<const std::string> others);

/// Makes the folders that are missing.
void writeOutput(const std::string& path, std::string_view text);

} // namespace polyexpr::cli
