// From the subject of a request to its sources.
#pragma once

#include "slattice/engine/requests/request.hpp"

namespace slattice::engine {

/// One source for each order. The limit is that on bare orders. Of a list of rings, `file` says
/// what is kept and checked.
std::vector<Source> sources_of(const Request& request, const OrderLimit& limit = limits::totals,
                               FileOptions file = {});

/// For a question that takes one order.
Source single_source(const Request& request, const OrderLimit& limit = limits::totals,
                     FileOptions file = {});

/// The one group of `over` or `table`, as it stands.
Source single_group(const Request& request);

/// Runs the request's shard of the search for each part. If the survey of an order answers the
/// request, the shard takes whole groups instead.
void search_shards(const Request& request, bool is_survey,
                   const std::function<void(const SearchShard&)>& visit);

/// One part of a source that has several, from 0.
Source part_of(const Source& source, std::size_t position);

}  // namespace slattice::engine
