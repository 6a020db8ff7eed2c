#include "slattice/io/search_shards.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>
#include <sstream>

#include "slattice/base/errors.hpp"
#include "slattice/base/hash.hpp"
#include "slattice/io/write/output.hpp"

namespace slattice::io {
namespace {

std::uint64_t checksum_of(const SearchShard& shard) {
  std::uint64_t sum = mix(mix(shard.fingerprint + shard.shard) + shard.shards);
  for (const std::uint64_t set : shard.sets) sum = mix(sum + set);
  return sum;
}

SearchShard parse_shard(const std::string& line) {
  std::istringstream words(line);
  std::string format;
  std::string version;
  SearchShard shard;
  char slash = 0;
  words >> format >> version >> shard.fingerprint >> shard.shard >> slash >> shard.shards;
  if (!words || format != "slattice-shard") throw InputError("this is no shard of a search");
  if (version != SLATTICE_VERSION)
    throw InputError("the shard comes from another version of slattice, " + quote(version));
  for (std::uint64_t set = 0; words >> set;) shard.sets.push_back(set);
  const std::uint64_t checksum = shard.sets.empty() ? 0 : shard.sets.back();
  if (!shard.sets.empty()) shard.sets.pop_back();
  if (checksum != checksum_of(shard)) throw InputError("the shard is damaged or cut short");
  return shard;
}

std::string path_of(const std::string& folder, const SearchShard& part) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error)
    throw SystemError(
        fmt::format("cannot make the folder {}: {}", quote_path(folder), error.message()));
  return fmt::format("{}/{:016x}-{}-of-{}.shard", folder, part.fingerprint, part.shard,
                     part.shards);
}

SearchShard kept_shard(const std::string& path, const SearchShard& wanted) {
  std::vector<SearchShard> kept = read_shards(file_source(path));
  if (kept.size() != 1 || kept[0].fingerprint != wanted.fingerprint ||
      kept[0].shard != wanted.shard || kept[0].shards != wanted.shards)
    throw InputError("the file holds another shard than its name says");
  return std::move(kept.front());
}

}  // namespace

void write_shard(Sink& out, const SearchShard& shard) {
  out.print("slattice-shard {} {} {}/{} {} {}\n", SLATTICE_VERSION, shard.fingerprint, shard.shard,
            shard.shards, fmt::join(shard.sets, " "), checksum_of(shard));
}

std::vector<SearchShard> read_shards(ByteSource source) {
  TextInput input(std::move(source));
  std::vector<SearchShard> shards;
  while (const std::optional<Lines> line = input.read_lines(1)) {
    if (!trimmed(line->text).empty())
      shards.push_back(on_line(line->first, [&] { return parse_shard(line->text); }));
  }
  if (shards.empty()) throw InputError("the file holds no shards");
  return shards;
}

PartStore store_in(const std::string& folder, const Remark& remark) {
  const auto find = [folder, remark](const SearchShard& wanted) -> std::optional<SearchShard> {
    const std::string path = path_of(folder, wanted);
    if (std::error_code error; !std::filesystem::exists(path, error)) return std::nullopt;
    try {
      return kept_shard(path, wanted);
    } catch (const InputError& fault) {
      remark(fmt::format("{}: {}; this part is done again", source_name(path), fault.what()));
      return std::nullopt;
    }
  };
  const auto keep = [folder](const SearchShard& part) {
    Output out(path_of(folder, part));
    write_shard(out, part);
    out.commit();
  };
  return {find, keep};
}

}  // namespace slattice::io
