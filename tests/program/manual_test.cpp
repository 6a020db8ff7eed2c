// The examples of the README and the manual.
//
// In a `console` block, each "$ " line runs and must print the lines after it, where "..." stands
// for any lines. A `gap` block runs and must print the next `text` block. A `bash`
// block is a Slurm job, and runs as one task. tools/check-install builds the `cpp` and `cmake`
// blocks, and the Python tests run the `pycon` blocks.
#include <span>

#include "support/shell.hpp"

namespace slattice::test {
namespace {

struct CodeBlock {
  std::string language;
  std::string text;
};

std::vector<CodeBlock> code_blocks(const std::string& markdown) {
  std::vector<CodeBlock> blocks;
  bool is_inside = false;
  for (const std::string& line : split(markdown, '\n')) {
    if (line.starts_with("```")) {
      is_inside = !is_inside;
      if (is_inside) blocks.push_back({line.substr(3), ""});
    } else if (is_inside) {
      blocks.back().text += line + '\n';
    }
  }
  return blocks;
}

bool matches(std::span<const std::string> expected, std::span<const std::string> found) {
  if (expected.empty()) return found.empty();
  if (expected.front() != "...") {
    return !found.empty() && expected.front() == found.front() &&
           matches(expected.subspan(1), found.subspan(1));
  }
  return matches(expected.subspan(1), found) ||
         (!found.empty() && matches(expected, found.subspan(1)));
}

/// GNU parallel has these to say where /sys is missing or few files may be open.
bool is_remark_on_the_machine(const std::string& line) {
  return line.starts_with("lscpu:") || line.starts_with("parallel: Warning:");
}

class Manual : public Shell {
 protected:
  void expect_printed(const std::string& command, const Row& expected) {
    const Outcome outcome = run("{ " + command + "\n} 2>&1");
    Row printed = split(outcome.out, '\n');
    std::erase_if(printed, is_remark_on_the_machine);
    EXPECT_TRUE(matches(expected, printed)) << command << "\nprinted\n" << outcome.out;
    EXPECT_TRUE(outcome.code == 0 || !expected.empty()) << command;
    ++examples_;
  }

  void run_console(const std::string& text) {
    const Row lines = split(text, '\n');
    for (auto line = lines.begin(); line != lines.end();) {
      const auto next = std::find_if(
          line + 1, lines.end(), [](const std::string& other) { return other.starts_with("$ "); });
      expect_printed(line->substr(2), Row(line + 1, next));
      line = next;
    }
  }

  void run_page(const std::filesystem::path& page) {
    SCOPED_TRACE(page);
    const std::vector<CodeBlock> blocks = code_blocks(file_text(page));
    for (std::size_t i = 0; i < blocks.size(); ++i) {
      const std::string& language = blocks[i].language;
      write_file("example", blocks[i].text);
      if (language == "console") run_console(blocks[i].text);

      if (language == "gap")
        expect_printed("SLATTICE=$(command -v slattice) gap -q -b --quitonbreak example </dev/null",
                       split(blocks.at(i + 1).text, '\n'));
      if (language == "bash") expect_printed("SLURM_ARRAY_TASK_ID=3 bash -e example", {});
    }
  }

  int examples_ = 0;
};

TEST_F(Manual, EveryExampleRunsAsPrinted) {
  succeed("ln -s \"$ROOT/data\" \"$ROOT/tools\" \"$ROOT/apps\" .");
  run_page(source_path("README.md"));
  for (const auto& entry : std::filesystem::directory_iterator(source_path("docs"))) {
    if (entry.path().extension() == ".md") run_page(entry.path());
  }
  EXPECT_GE(examples_, 25);
}

TEST_F(Manual, GapsHelpIsCurrentAndHasEachFunction) {
  const std::string help = output(R"script(set -e
    cp -r "$ROOT/apps/gap" package
    (cd package && rm doc/manual.six doc/*.txt && gap -q -b --quitonbreak makedoc.g </dev/null)
    names=$(sed -n 's/^Declare[A-Za-z]*("\([A-Za-z]*\)".*/\1/p' package/init.g)
    for package in package "$ROOT/apps/gap"; do
      { echo 'SetUserPreference("Pager", "tail");; SetUserPreference("PagerOptions", ["-n"]);;'
        echo 'LoadPackage("slattice", false);;'
        printf '?slattice:%s\n' $names; } |
        gap -q -b -r -c "SetPackagePath(\"slattice\", \"$package\");" >"${package##*/}.help"
    done
    cmp package.help gap.help && cat gap.help)script");
  EXPECT_THAT(help, HasSubstr("A ring is a list"));
  EXPECT_THAT(help, HasSubstr("info class"));
  EXPECT_THAT(help, Not(HasSubstr("no matching entry")));
}

}  // namespace
}  // namespace slattice::test
