#include <fmt/format.h>
#include <fmt/ranges.h>

#include "slattice/io/read/lexer.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/io/read/text_input.hpp"
#include "slattice/io/write/math_text.hpp"
#include "support/support.hpp"

namespace slattice::test {
namespace {

std::string widened(std::u32string_view text, std::size_t unit, bool big_endian) {
  std::string bytes;
  for (const char32_t character : text) {
    for (std::size_t i = 0; i < unit; ++i)
      bytes += static_cast<char>(character >> 8 * (big_endian ? unit - 1 - i : i));
  }
  return bytes;
}

/// As if each byte came through a pipe on its own.
std::string decoded_bytewise(std::string_view bytes) {
  io::TextInput input([&] {
    const std::string_view next = bytes.substr(0, 1);
    bytes.remove_prefix(next.size());
    return next;
  });
  return {std::istreambuf_iterator<char>(&input), {}};
}

TEST(Decoder, EveryEncodingGivesTheSameText) {
  const std::u32string_view text = U"\uFEFFC8(1,\u00A0\u22122)\r\nx\ry\n";
  Row spellings{
      "\xEF\xBB\xBF"
      "C8(1,\xC2\xA0\xE2\x88\x92"
      "2)\r\nx\ry\n",
      "C8(1,\xA0-2)\nx\ny\n\x1A"};
  for (const std::size_t unit : {2, 4}) {
    for (const bool big_endian : {false, true}) {
      spellings.push_back(widened(text, unit, big_endian));
      spellings.push_back(widened(text.substr(1), unit, big_endian));
    }
  }
  for (const std::string& bytes : spellings) {
    EXPECT_EQ(io::plain_text(bytes), "C8(1, -2)\nx\ny\n");
    EXPECT_EQ(decoded_bytewise(bytes), "C8(1, -2)\nx\ny\n");
  }
}

// iconv turns the wide text into UTF-8, so it is the witness.
TEST(Characters, AreThoseOfUtf8) {
  Random random(5);
  for (int trial = 0; trial < 500; ++trial) {
    const auto character = static_cast<char32_t>(random.between(0x80, 0x10FFFF >> trial % 13));
    if (character >= 0xD800 && character <= 0xDFFF) continue;
    std::string bytes;
    io::Decoder(io::Decoder::Mode::verbatim)
        .decode(widened(std::u32string{U'x', character}, 4, true), true, bytes);
    std::string_view rest = std::string_view(bytes).substr(1);
    EXPECT_EQ(io::in_utf8(character), rest);
    EXPECT_EQ(io::take_character(rest), character);
    EXPECT_EQ(rest, "");
  }
  std::string_view latin = "\xE9t\xE9";
  for (const char32_t character : {U'é', U't', U'é'})
    EXPECT_EQ(io::take_character(latin), character);
}

TEST(Decoder, NamesWhatIsNoText) {
  EXPECT_THAT(refusal([] { io::plain_text(std::string("text\0and a zero", 15)); }),
              HasSubstr("binary"));
  EXPECT_THAT(refusal([] { io::plain_text("\x1F\x8B\x08\x08"); }), HasSubstr("compressed"));
  EXPECT_THAT(refusal([] { io::plain_text("\xFF\xFE\x41"); }), HasSubstr("cut short"));
}

TEST(Numerals, AreReadAsPrintfWritesThem) {
  Random random(8);
  for (int trial = 0; trial < 300; ++trial) {
    const int number = random.between(0, 99'999'999 >> trial % 27);
    const double rounded = number;
    for (const std::string& text : {fmt::format("{:.1f}", rounded), fmt::format("{:.18e}", rounded),
                                    fmt::format("{:.7E}", rounded)}) {
      EXPECT_EQ(io::as_whole_number(text), std::to_string(number));
      EXPECT_EQ(io::Lexer(text).take_integer(), number);
    }
    const std::string fraction = fmt::format("{:.18e}", rounded + 0.5);
    EXPECT_EQ(io::as_whole_number(fraction), fraction);
    EXPECT_THAT(refusal([&] { io::Lexer(fraction).take_integer(); }), HasSubstr("whole number"));
  }
  EXPECT_EQ(io::as_whole_number("4.79e+08"), "4.79e+08");  // which may be 12!
  // A program that writes so large a number in this way has rounded it.
  EXPECT_EQ(io::as_whole_number("1.2164510040883200e+17"), "1.2164510040883200e+17");
}

TEST(Orders, Spellings) {
  const auto orders = [](std::string_view text) { return io::parse_orders(text, limits::totals); };
  EXPECT_THAT(orders("3^3, 2^3*5,4..6,1^999999999999"), ElementsAre(27, 40, 4, 5, 6, 1));
  for (const char* text : {"", "abc", "1..", "1,,2", "2^3^2", "1.5", "1e3", "0x10", "1-5"}) {
    EXPECT_THAT(refusal<InputError>([&] { orders(text); }), HasSubstr("is not an order")) << text;
  }
  EXPECT_THAT(refusal<InputError>([&] { orders("5..3"); }), HasSubstr("empty"));
  EXPECT_THAT(refusal<InputError>([&] { orders("1,024"); }), HasSubstr("commas"));
  EXPECT_THAT(refusal<LimitError>([&] { orders("2^64"); }), HasSubstr("1000000"));
}

TEST(NumberLists, AreWhatAFormatterWrites) {
  const std::vector<int> numbers = range(-12, 10'012, {std::numeric_limits<int>::min(), 1'000'000});
  const std::string listed = fmt::format("[{}]", fmt::join(numbers, ","));
  EXPECT_EQ(io::number_list(numbers), listed);
  EXPECT_EQ(io::nested_list({{0}, {}, numbers}), "[[0],[]," + listed + ']');
}

}  // namespace
}  // namespace slattice::test
