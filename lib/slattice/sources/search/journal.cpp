#include "slattice/sources/search/journal.hpp"

#include "slattice/base/hash.hpp"
#include "slattice/base/values/packing.hpp"

namespace slattice::fusion {

auto members_of(Instalment& instalment) {
  return std::tie(instalment.place.size, instalment.place.refined, instalment.rings);
}

std::optional<Instalment> Journal::read() {
  const std::optional<SearchShard> part = store_.find({fingerprint_, 0, 1, {}});
  if (!part) return std::nullopt;
  pass(*part);
  return Unpacker(part->sets).next<Instalment>();
}

void Journal::write(Instalment instalment) {
  Packer packer;
  packer.add(instalment);
  const SearchShard part{fingerprint_, 0, 1, std::move(packer.words)};
  store_.keep(part);
  pass(part);
}

void Journal::pass(const SearchShard& part) {
  for (const std::uint64_t word : part.sets) fingerprint_ = mix(fingerprint_ + word);
  latest_ = Clock::now();
}

}  // namespace slattice::fusion
