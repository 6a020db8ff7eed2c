// The algebra of one ring: in full as JSON or for GAP, and for a reader as text or LaTeX.
#pragma once

#include "slattice/io/write/format.hpp"
#include "slattice/io/write/math_text.hpp"
#include "slattice/io/write/names.hpp"
#include "slattice/io/write/sink.hpp"
#include "slattice/results.hpp"

namespace slattice::io {

/// "E(9)^2+E(9)^7", as GAP reads and prints it. In LaTeX it is for math mode.
std::string cyclotomic_text(const Cyclotomic& number, Markup markup = Markup::ascii);

/// With `by_name`, the basic sets are written in the names of the elements.
void write_scheme_data(Sink& out, Format format, const Scheme& scheme, const Setting& setting,
                       bool by_name);
void write_scheme_text(Sink& out, const Scheme& scheme, const Setting& setting, bool by_name);
void write_scheme_latex(Sink& out, const Scheme& scheme, const Setting& setting, bool by_name,
                        bool fragment);

/// "(1,2)(3,4,5)", on the points from `first`.
std::string cycles_text(const std::vector<int>& images, int first);

}  // namespace slattice::io
