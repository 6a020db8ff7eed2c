#include "slattice/io/gap.hpp"

#include <fmt/format.h>

#include <map>

#include "slattice/io/helper_program.hpp"

namespace slattice::io {
namespace {

/// A user's own start-up file may print anything, so each part of the answer follows a mark of
/// ours.
constexpr std::string_view answer_mark = "\n@slattice ";

constexpr std::string_view preamble = R"(SetPrintFormattingStatus("*stdout*", false);;
mark := function(word) Print("\n@slattice ", word, " "); end;;
stop := function(word, text) mark(word); Print(text); mark("end"); QuitGap(0); end;;
refuse := function(text) stop("refused", text); end;;
too_large := function(text) stop("large", text); end;;
unspaced := x -> Filtered(String(x), c -> not c in " \n");;
OnBreak := function() mark("failed"); mark("end"); QuitGap(0); end;;
MakeReadWriteGlobal("ERROR_OUTPUT");;
ERROR_OUTPUT := "*stdout*";;
)";

/// Those of GAP's packages that define a name in the program.
std::vector<std::string> packages_for(const std::string& program) {
  std::vector<std::string> packages;
  for (const auto& [name, package] :
       std::map<std::string_view, std::string>{{"SmallGroup", "smallgrp"},
                                               {"TransitiveGroup", "transgrp"},
                                               {"PrimitiveGroup", "primgrp"}}) {
    if (program.find(name) != std::string::npos) packages.push_back(package);
  }
  return packages;
}

}  // namespace

std::istringstream run_gap(const std::string& program, const std::vector<std::string>& packages) {
  std::vector<std::string> needed = packages_for(program);
  needed.insert(needed.end(), packages.begin(), packages.end());
  std::string remedy = "install the Debian packages gap-core";
  std::string loading;
  for (const std::string& package : needed) {
    remedy += package == "ctbllib" ? " gap-character-tables" : " gap-" + package;
    loading += fmt::format(
        "if LoadPackage(\"{}\", false) = fail then stop(\"missing\", \"\"); fi;\n", package);
  }
  std::string output;
  try {
    output = run_helper({"gap", "-q", "-b", "-r", "-A", "-o", "8g"},
                        fmt::format("{}{}mark(\"answer\");\n{}\nmark(\"end\");\nQUIT;\n", preamble,
                                    loading, program),
                        "GAP, which this group needs", remedy);
  } catch (const HelperMissing& error) {
    throw GapMissing(error.what());
  }
  const auto part_after = [&](std::string_view word) -> std::optional<std::string> {
    const std::size_t at = output.find(fmt::format("{}{} ", answer_mark, word));
    if (at == std::string::npos) return std::nullopt;
    const std::size_t start = at + answer_mark.size() + word.size() + 1;
    return output.substr(start, output.find(answer_mark, start) - start);
  };
  if (part_after("missing")) throw GapMissing("GAP lacks a package that this needs; " + remedy);
  if (const auto text = part_after("refused")) throw InputError(*text);
  if (const auto text = part_after("large")) throw LimitError(*text);
  const std::optional<std::string> answer = part_after("answer");
  if (!answer || !part_after("end")) throw SystemError("GAP gave no answer; " + remedy);
  // Each program is fixed but for its numbers, so an error means that those name no group.
  if (const std::size_t at = answer->find("Error, "); at != std::string::npos)
    throw InputError("GAP refuses this: " +
                     quote(answer->substr(at + 7, answer->find('\n', at) - at - 7), 200));
  if (part_after("failed")) throw SystemError("GAP failed");
  return std::istringstream(*answer);
}

}  // namespace slattice::io
