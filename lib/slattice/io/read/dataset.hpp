// A list of S-rings from a file, once it has earned trust: the axioms hold, no ring stands twice,
// and it is known which rings are missing.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "slattice/io/read/ring_file.hpp"
#include "slattice/sring/enumerate.hpp"

namespace slattice::io {

struct Dataset {
  std::string name;       ///< of the file, for messages
  sring::RingList rings;  ///< in listing order
  bool symmetric_only = false;

  /// For each ring its id in the file, or else its position there, and what is stored with it.
  std::vector<std::int64_t> ids;
  std::vector<StoredFigures> stored;

  /// What is missing, if anything.
  std::optional<std::string> incomplete;
};

/// With scope.symmetric_only, the other rings are checked and then left out. Throws an InputError
/// that names the file, the ring and the cause.
Dataset read_dataset(ByteSource source, const std::string& name, const sring::Scope& scope);

/// "-" is standard input.
Dataset load_dataset(const std::string& path, const sring::Scope& scope);

}  // namespace slattice::io
