// Reads a list of S-rings from JSON, GAP or Magma.
#pragma once

#include <cstdint>
#include <string>

#include "slattice/base/values/ring_file.hpp"
#include "slattice/io/read/named_rings.hpp"

namespace slattice::io {

inline constexpr std::string_view dataset_format = "slattice-srings";
inline constexpr int cyclic_dataset_version = 1;
inline constexpr int group_dataset_version = 2;  // over any group, with its table
inline constexpr int dataset_version = 3;        // the fusions of a scheme, with its matrix
inline constexpr int deepest_nesting = 32;
inline constexpr int largest_dataset_gibibytes = 2;

/// Finds out which form the file has. One whose schemes are to be fused takes configurations: its
/// matrices may have several numbers on their diagonals, and it may have a scheme in place of
/// rings.
RingFile read_ring_file(ByteSource source, const std::string& name, std::int64_t max_rings,
                        const RingNames& over = {}, bool takes_configurations = false);

void read_json_rings(TextInput& input, const RingNames& over, RingFile& file);
void read_bracketed_rings(TextInput& input, RingFile& file);

[[noreturn]] void refuse_nesting();

}  // namespace slattice::io
