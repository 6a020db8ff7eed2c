// Runs the built program as a user would: through bash, in a folder of the test's own.
#pragma once

#include <sys/wait.h>

#include <filesystem>
#include <nlohmann/json.hpp>

#include "support/support.hpp"

namespace slattice::test {

using Json = nlohmann::json;

struct Outcome {
  int code;
  std::string out;
  std::string err;
};

/// Commands find slattice on the PATH, and the source tree at $ROOT.
class Shell : public ::testing::Test {
 protected:
  void SetUp() override {
    std::string pattern = std::filesystem::temp_directory_path() / "slattice-test-XXXXXX";
    ASSERT_NE(mkdtemp(pattern.data()), nullptr);
    folder_ = pattern;
    std::filesystem::create_directory(folder_ / "work");
  }

  void TearDown() override { std::filesystem::remove_all(folder_); }

  [[nodiscard]] std::filesystem::path path(const std::string& name) const {
    return folder_ / "work" / name;
  }

  void write_file(const std::string& name, const std::string& text) const {
    std::ofstream(path(name)) << text;
  }

  /// nauty's tools go by their own names, with or without Debian's prefix.
  [[nodiscard]] Outcome run(const std::string& command) const {
    std::ofstream(folder_ / "script")
        << "export ROOT='" SLATTICE_SOURCE_DIR "' BUILD='" SLATTICE_BINARY_DIR "'\n"
        << "export PATH=$BUILD:$PATH\nset -o pipefail\n"
        << "command_not_found_handle() { [[ $1 != nauty-* ]] && \"nauty-$1\" \"${@:2}\"; }\n"
        << command << '\n';
    const std::string line =
        "cd '" + path("").string() + "' && bash ../script </dev/null >../out 2>../err";
    const int status = std::system(line.c_str());
    return {WEXITSTATUS(status), file_text(folder_ / "out"), file_text(folder_ / "err")};
  }

  /// The standard output of a command that must succeed.
  [[nodiscard]] std::string output(const std::string& command) const {
    const Outcome outcome = run(command);
    EXPECT_EQ(outcome.code, 0) << command << '\n' << outcome.err << outcome.out.substr(0, 2000);
    return outcome.out;
  }

  void succeed(const std::string& command) const { std::ignore = output(command); }

  [[nodiscard]] Json json(const std::string& command) const { return Json::parse(output(command)); }

  /// The command must end with this code, no results, and a message that holds `cause`.
  void expect_failure(const std::string& command, int code, const std::string& cause) const {
    const Outcome outcome = run(command);
    EXPECT_EQ(outcome.code, code) << command;
    EXPECT_EQ(outcome.out.substr(0, 200), "") << command;
    EXPECT_THAT(outcome.err, HasSubstr("slattice: ")) << command;
    EXPECT_THAT(outcome.err, HasSubstr(cause)) << command;
  }

 private:
  std::filesystem::path folder_;
};

}  // namespace slattice::test
