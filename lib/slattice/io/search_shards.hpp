// The shards of a search for rings, one a line:
//
//     slattice-shard VERSION FINGERPRINT I/M SET... CHECKSUM
//
// Each version of slattice may divide the search in its own way, so it reads only its own shards.
#pragma once

#include <vector>

#include "slattice/base/values/search.hpp"
#include "slattice/io/read/text_input.hpp"
#include "slattice/io/write/sink.hpp"

namespace slattice::io {

void write_shard(Sink& out, const SearchShard& shard);
std::vector<SearchShard> read_shards(ByteSource source);

using Remark = std::function<void(const std::string&)>;

/// A file for each part, which is written whole or not at all. A file that holds anything else gets
/// a remark, and counts as missing.
PartStore store_in(const std::string& folder, const Remark& remark);

}  // namespace slattice::io
