// Evidence beyond the usual verification, for one group: a certificate, and a second search.
#pragma once

#include "slattice/base/values/certificate.hpp"
#include "slattice/engine/source.hpp"
#include "slattice/results.hpp"

namespace slattice::engine {

Certificate certificate_of(const Source& group, std::int64_t max_rings);

/// Adds the plain search and count to a report of verify() on all graphs up to isomorphism.
void verify_thoroughly(const Source& group, std::int64_t max_rings, Verification& report);

/// About how long its scan takes on one core.
Integer seconds_of_plain_scan(const Source& group);

}  // namespace slattice::engine
