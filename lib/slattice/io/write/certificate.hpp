// A certificate as GAP data, for apps/checker/check.g.
#pragma once

#include "slattice/base/values/certificate.hpp"
#include "slattice/io/write/sink.hpp"

namespace slattice::io {

/// `command` is what made it.
void write_certificate(Sink& out, const Certificate& certificate, std::string_view command);

}  // namespace slattice::io
