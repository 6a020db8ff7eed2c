#include <filesystem>
#include <set>

#include "fuzz/parsers.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

void mutate(std::string& bytes, Random& random) {
  static const Row pieces{"[",        "]",        "{",    "}",   "(", ")", ",",
                          ";",        "\"",       "..",   "-",   "0", "9", "~",
                          "&",        ":",        "\\\n", "\r",  "#", "<", "99999999999999999999",
                          "\xFF\xFE", "\xE2\x9F", "null", "1e9", "/*"};
  const int at = random.between(0, static_cast<int>(bytes.size()));
  switch (random.between(0, 4)) {
    case 0: bytes.erase(at, random.between(1, 4)); break;
    case 1: bytes.insert(at, random.pick(pieces)); break;
    case 2: bytes.replace(at, 1, 1, static_cast<char>(random.between(0, 255))); break;
    case 3: bytes.insert(at, bytes.substr(random.between(0, at), random.between(1, 30))); break;
    default: bytes.resize(at);
  }
}

TEST(Mutation, ParsersRefuseOrKeepTheirPromises) {
  Random random(19);
  const std::filesystem::directory_iterator folder(source_path("tests/fixtures"));
  for (const std::filesystem::path& path :
       std::set<std::filesystem::path>(begin(folder), end(folder))) {
    const std::string original = file_text(path);
    ASSERT_GT(exercise_parsers(original), 0) << path;
    for (int trial = 0; trial < depth(60, 4000); ++trial) {
      std::string bytes = original;
      for (int changes = random.between(1, 3); changes > 0; --changes) mutate(bytes, random);
      ASSERT_NO_THROW(exercise_parsers(bytes)) << bytes;
    }
  }
}

}  // namespace
}  // namespace slattice::test
