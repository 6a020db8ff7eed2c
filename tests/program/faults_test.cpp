#include <csignal>

#include "support/shell.hpp"

namespace slattice::test {
namespace {

class Faults : public Shell {
 protected:
  void expect_old_file_alone() const { EXPECT_EQ(output("ls -A && cat old"), "old\nprecious\n"); }
};

TEST_F(Faults, AFullDisk) {
  for (const std::string command :
       {"--n 27", "count --n 1..50", "generate --n 20", "verify --n 5", "canon <<< Dhc"}) {
    expect_failure("slattice " + command + " > /dev/full", 3, "No space left");
    expect_failure("slattice " + command + " -o /dev/full", 3, "No space left");
  }
  expect_failure("slattice --help > /dev/full", 3, "No space left");
  expect_failure("echo precious > old; ulimit -f 8; slattice generate --n 20 -o old", 3,
                 "File too large");
  expect_old_file_alone();
}

TEST_F(Faults, AnUnwritablePath) {
  expect_failure("slattice --n 6 -o nowhere/x", 3, "cannot write 'nowhere/x'");
  expect_failure("slattice --n 6 -o .", 3, "Is a directory");
  expect_failure("echo precious > old; slattice --n 5040 -o old", 2, "limit");
  expect_old_file_alone();
}

TEST_F(Faults, ReplacingAFileKeepsItsLinksAndPermissions) {
  EXPECT_EQ(output("touch real && chmod 640 real && ln -s real link && slattice count --n 6 "
                   "--directed -o link && "
                   "test -L link && stat -c %a real && cat real"),
            "640\n20\n");
  EXPECT_EQ(output("slattice count --n 6 --directed -o '$(x); \"a\"' && cat '$(x); \"a\"'"),
            "20\n");
}

TEST_F(Faults, AClosedPipeEndsTheRunQuietly) {
  for (const std::string start : {"", "trap '' PIPE; "}) {
    const Outcome outcome = run(start + "slattice generate --n 50 -q | head -n 1");
    EXPECT_EQ(outcome.code, 128 + SIGPIPE);
    EXPECT_EQ(outcome.err, "");
  }
}

TEST_F(Faults, AnInterruptLeavesTheOldFile) {
  for (const int signal : {SIGINT, SIGTERM}) {
    const Outcome outcome =
        run("echo precious > old; set -m; slattice generate --n 60 -q -o old &\n"
            "for _ in $(seq 600); do find . -name '*.tmp' -size +0 | grep -q . && break; sleep "
            "0.05; done\n"
            "kill -" +
            std::to_string(signal) + " $!; wait $!");
    EXPECT_EQ(outcome.code, 128 + signal);
    expect_old_file_alone();
  }
}

// A sanitizer reserves more address space than any of these caps allow.
#ifndef SLATTICE_SANITIZE

TEST_F(Faults, MemoryRunsOut) {
  for (const std::string command : {"count --n 10000 --by-valency",  // in GMP
                                    "--n 4093 --groups nauty -q",    // in nauty, at some caps
                                    "rings --count --n 8192 --max-rings 100000000"}) {
    for (const int megabytes : {30, 45}) {
      const std::string capped = "echo precious > old; ulimit -v " +
                                 std::to_string(megabytes * 1024) + "; slattice -o old ";
      expect_failure(capped + command + " --threads 1", 3, "memory");
      expect_failure(capped + command, 3, "memory");
      expect_old_file_alone();
    }
  }
}

TEST_F(Faults, EachLimitIsRefusedInLittleTimeAndMemory) {
  succeed(
      "truncate -s 3G huge.json && yes '[' | tr -d '\\n' | head -c 10000000 > deep.json; "
      "head -c 100000 \"$BUILD/slattice\" > binary; head -c 1000 \"$ROOT/data/z27.json\" > "
      "cut.json; "
      "genspecialg -q -c4097 | ranlabg -q -S1 > cycle.s6");
  const std::vector<std::pair<std::string, std::string>> cases{
      {"count --n 1000001", "n <= 1000000"},
      {"count --n 1..10001 --by-valency", "n <= 10000"},
      {"rings --n 10001", "n <= 10000"},
      {"count --n 10007 --method structural", "n <= 10000"},
      {"rings --n 5040", "--max-rings"},
      {"--n 8192", "500000"},
      {"verify --n 1..10000", "500000"},
      {"rings --count --n 936", "500000"},
      {"rings --n 96 --max-rings 6718", "6718"},
      {"--n 6561 --polynomials", "4 GiB"},
      {"--n 4099 --groups nauty", "n <= 4096"},
      {"count --n 20..26 --method exhaustive", "2^24"},
      {"count --n 999999 --family self-complementary-digraphs --method exhaustive", "2^24"},
      {"explain --n 128", "limit of 200"},
      {"explain --n 10000 --by-valency", "256 MiB"},
      {"generate --n 10001", "n <= 10000"},
      {"iso 'C1000001(1)' 'C5(1)'", "n <= 1000000"},
      {"canon <<< 'C1000001(1)'", "n <= 1000000"},
      {"canon --format graph6 <<< 'C10001(1)'", "n <= 10000"},
      {"canon < <(tr '\\0' 1 < /dev/zero)", "64 MiB"},
      {"canon cycle.s6", "n <= 4096"},
      {"inspect 'C1000001(1)'", "n <= 1000000"},
      {"count --load huge.json", "2 GiB"},
      {"count --load deep.json", "32 deep"},
      {"count --load binary", "binary"},
      {"count --load /dev/zero", "binary"},
      {"count --load cut.json", "cut short"},
      {"count --load /dev/null", "empty"},
      {"count --load - <<< '{\"n\": 1000000000, \"rings\": []}'", "n <= 10000"}};
  // The cap is on processor time, so a busy machine does not trip it.
  for (const auto& [command, cause] : cases)
    expect_failure("ulimit -v 1048576 -t 2; slattice --threads 2 " + command, 2, cause);
}

TEST_F(Faults, StreamsRunInConstantMemory) {
  EXPECT_EQ(output("ulimit -v 65536; slattice generate --n 27 --threads 1 | slattice canon "
                   "--threads 1 | wc -l"),
            "3728891\n");
}

#endif

}  // namespace
}  // namespace slattice::test
