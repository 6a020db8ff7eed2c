// Requests for counts, and for their verification.
#pragma once

#include "slattice/base/values/certificate.hpp"
#include "slattice/engine/counts.hpp"
#include "slattice/engine/requests/request.hpp"

namespace slattice::engine {

/// A request that has been checked, and is ready to be answered one source at a time.
struct CountPlan {
  std::vector<Source> sources;
  Question question;
  CountOptions options;
};

CountPlan plan_count(const Request& request);

/// Whether it asks for no more than the figures of survey.hpp.
bool is_survey(const Request& request);

/// For one source and one family.
Count count(const Request& request);

CountPlan plan_verification(const Request& request);

/// Of one of the plan's sources, or of a part of one.
Verification verify(const Request& request, const CountPlan& plan, const Source& source);

/// For one source.
Verification verify(const Request& request);

/// Of the one group of a plan whose request asks for a certificate.
Certificate certificate(const Request& request, const CountPlan& plan);

/// As GAP data. `command` is what asked for it.
std::string certificate_text(Request request, std::string_view command);

}  // namespace slattice::engine
