// The coherent closure of any graph or colouring.
#pragma once

#include "slattice/base/values/circulant.hpp"
#include "slattice/base/values/colouring.hpp"
#include "slattice/base/values/given_scheme.hpp"
#include "slattice/base/values/reports.hpp"

namespace slattice::engine {

/// Up to rank 128 it is checked as a scheme's matrix is.
Closure closure_of(const GivenColouring& given);

/// To be fused. Throws a LimitError past rank 128.
GivenScheme scheme_of_closure(const GivenColouring& given, const std::string& name);

/// The algebra of the ring that it generates; or, with a remark, of its closure, if it is neither
/// circulant nor given over a group. Throws NotCoherent if that has several fibres.
SchemeReport scheme_of_any(const GivenGraph& given,
                           const std::function<void(const std::string&)>& remark);
SchemeReport scheme_of_any(const GivenColouring& given);

}  // namespace slattice::engine
