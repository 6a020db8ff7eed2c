// The groups that graphs name, and those that GAP has.
#pragma once

#include "slattice/base/values/colouring.hpp"
#include "slattice/engine/recognise.hpp"
#include "slattice/io/read/bare.hpp"

namespace slattice::engine {

using GroupFinder = std::function<std::shared_ptr<const NamedGroup>(const std::string& name)>;

/// For the reader of Cayley graphs, on any thread. It keeps the last few groups, and tells of each
/// that it builds.
GroupFinder group_finder(std::function<void(const Source&)> on_built = {});

/// These options, for a reader that also takes Cayley graphs, colourings and irregular graphs.
io::ReadRules rules_for_any_graph(const ReadOptions& options = {});

/// One graph in any notation, a Cayley graph too.
GivenGraph graph_in_text(std::string_view text);

/// It must be written with its group, or as a circulant.
GivenGraph cayley_graph_in_text(std::string_view text);
/// Any graph, or one colouring. An irregular graph is kept.
GivenGraph any_graph_in_text(std::string_view text, const ReadOptions& options);

/// What that reads back: the notation of sets, or else the matrix.
std::string text_of(const GivenColouring& given);

/// GAP's library of small groups, as far as GAP is installed.
GroupLibrary gap_library(bool with_numbers = true);

}  // namespace slattice::engine
