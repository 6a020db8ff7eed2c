// The man page and the bash completion, from the options that the commands declare.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "command.hpp"
#include "program.hpp"

namespace slattice::app {
namespace {

std::string roff(std::string_view text) {
  std::string result;
  for (const char c : text) {
    switch (c) {
      case '\\': result += "\\e"; break;
      case '-': result += "\\-"; break;
      case '\'': result += "\\(aq"; break;
      case '`': result += '"'; break;
      case '^': result += "\\(ha"; break;
      default: result += c;
    }
  }
  return result;
}

std::vector<std::string> spellings(const CLI::Option& option) {
  std::vector<std::string> names;
  for (const std::string& name : option.get_snames()) names.push_back("-" + name);
  for (const std::string& name : option.get_lnames()) names.push_back("--" + name);
  return names;
}

std::string value_name(const CLI::Option& option) {
  return option.get_items_expected_min() > 0 ? option.get_type_name() : "";
}

/// The words of a value named {a,b,c}.
std::string choices_of(const CLI::Option& option) {
  std::string words = value_name(option);
  if (!words.starts_with('{')) return "";
  std::ranges::replace(words, ',', ' ');
  return words.substr(1, words.size() - 2);
}

std::string man_section(const Command& command) {
  std::string text =
      fmt::format(".SS {}\n{}.\n", command.description().name, roff(command.description().summary));
  std::vector<const CLI::Option*> options = command.parser().get_options();
  std::ranges::stable_sort(options, {}, &CLI::Option::get_group);  // the command's own come first
  for (const CLI::Option* option : options) {
    if (option == command.parser().get_help_ptr() || option == command.parser().get_version_ptr())
      continue;
    const std::string choices = choices_of(*option);
    const std::string name = option->get_positional()
                                 ? option->get_name()
                                 : fmt::format("{}", fmt::join(spellings(*option), ", "));
    text +=
        fmt::format(".TP\n\\fB{}\\fR \\fI{}\\fR\n{}.{}\n", roff(name),
                    choices.empty() ? value_name(*option) : "WORD", roff(option->get_description()),
                    choices.empty() ? "" : " The words: " + roff(choices) + ".");
  }
  text += ".PP\n.RS 2\n.EX\n";
  for (const std::string& example : command.description().examples) text += roff(example) + '\n';
  return text + ".EE\n.RE\n";
}

}  // namespace

std::string man_page() {
  const Program program;
  std::string text = R"(.TH SLATTICE 1 "" "slattice )" SLATTICE_VERSION R"(" "User Commands"
.nh
.ad l
.SH NAME
slattice \- S-rings over cyclic groups, and the circulant graphs that they classify
.SH SYNOPSIS
.B slattice
.RI [ COMMAND "] [" OPTIONS ]
.SH DESCRIPTION
.B slattice
lists the Schur rings over a cyclic group with their lattice and groups, and counts, compares and
generates circulant graphs up to isomorphism. All results are exact.
Without a command,
.B lattice
runs. Every command takes
.B \-\-help
and
.BR \-\-version .
.PP
A circulant is written C16(1,2,7) for jumps with both signs, Cay(8,{1,2,5}) for exactly this
connection set, as a bare list 1,2,5 with
.BR \-\-n ,
as a first row 01001, or as a line of graph6, digraph6 or sparse6 in any labelling.
A file may also be a table with such a column, matrices, a list of edges, or DIMACS.
.SH COMMANDS
)";
  for (const auto& command : program.commands) text += man_section(*command);
  return text + R"(.SH EXIT STATUS
.TP
.B 0
Done; or yes.
.TP
.B 1
No: the methods disagree, a stored figure is wrong, or the circulants are not isomorphic.
.TP
.B 2
Bad usage or input, or past a limit.
.TP
.B 3
The run failed: a write error, no memory left, no Graphviz, or an internal check.
.SH FILES
Under the installation prefix,
.I share/slattice
holds datasets and tables, and
.I share/doc/slattice
holds the manual with the formats and the limits.
.SH SEE ALSO
.BR dot (1)
)";
}

std::string bash_completion() {
  const Program program;
  std::vector<std::string> names;
  std::string cases;
  for (const auto& command : program.commands) {
    const std::string& name = names.emplace_back(command->description().name);
    std::vector<std::string> options;
    for (const CLI::Option* option : command->parser().get_options()) {
      for (const std::string& spelling : spellings(*option)) {
        options.push_back(spelling);
        if (value_name(*option).empty()) continue;
        cases += value_name(*option) == "FILE"
                     ? fmt::format("    {}:{}) return ;;\n", name, spelling)
                     : fmt::format("    {}:{}) words='{}' files= ;;\n", name, spelling,
                                   choices_of(*option));
      }
    }
    cases += fmt::format("    {}:*) words='{}' ;;\n", name, fmt::join(options, " "));
  }
  return fmt::format(
      R"(# bash completion for slattice. Where it offers nothing, bash completes file names.
# shellcheck shell=bash
_slattice() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} command=lattice files=yes word words
  COMPREPLY=()
  for word in "${{COMP_WORDS[@]:1:COMP_CWORD-1}}"; do
    case $word in {0}) command=$word && break ;; esac
  done
  case $command:${{COMP_WORDS[COMP_CWORD - 1]}} in
{1}  esac
  if ((COMP_CWORD == 1)) && [[ $current != -* ]]; then
    words='{2}'
  elif [[ $files && $command =~ canon|pick && $current != -* ]]; then
    return
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}}
complete -o default -F _slattice slattice
)",
      fmt::join(names, " | "), cases, fmt::join(names, " "));
}

}  // namespace slattice::app
