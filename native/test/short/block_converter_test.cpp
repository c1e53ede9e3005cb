// Which values stay on the lanes, and that they give what each value gives alone.
#include "core/short/block_converter.h"

#include <doctest/doctest.h>

#include "test/short/batches.h"

namespace radix::test {
namespace {

using Texts = std::vector<std::string>;

/// The results of the lanes for a block that repeats the texts. One that they leave is empty.
Texts byLanes(const BlockConverter& lanes, const Texts& texts) {
  std::string all;
  for (size_t value = 0; value < kBlockValues; ++value) all += texts[value % texts.size()];
  // A layout is left if it ends within a slice of the memory's end.
  const std::vector<uint8_t> memory = bytesOf(all + std::string(kSliceBytes, '0'));
  ValueBlock block;
  block.count = kBlockValues;
  block.memory = memory;
  for (size_t value = 0, start = 0; value < kBlockValues;
       start += texts[value++ % texts.size()].size())
    block.set(value, block.memory.subspan(start, texts[value % texts.size()].size()));
  lanes.convert(block);
  Texts results;
  for (size_t value = 0; value < texts.size(); ++value)
    results.emplace_back(block.resultAt(value).begin(), block.resultAt(value).end());
  return results;
}

void checkLanes(std::string_view name, const Texts& taken, const Texts& left) {
  if (widestSimd() == Simd::none) return;
  const Conversion conversion(name);
  Texts texts = taken;
  texts.insert(texts.end(), left.begin(), left.end());
  const Texts results = byLanes(BlockConverter(conversion.converter(), kBlockValues), texts);
  for (size_t value = 0; value < texts.size(); ++value)
    conversion.check(texts[value], results[value],
                     value < taken.size() ? conversion.convert(texts[value]) : "");
}

constexpr const char* kUuid = "123e4567-E89B-12d3-a456-426614174000";
constexpr const char* kMostOf128Bits = "340282366920938463463374607431768211455";
constexpr const char* kOver128Bits = "340282366920938463463374607431768211456";

TEST_CASE("the lanes take mixed lengths, signs and prefixes, and leave other syntax") {
  checkLanes("10 to 36", {"0", "-0", "+7", "-35", "000036", kOver128Bits, std::string(150, '9')},
             {"", "-", "--1", "1-", "1.5", " 1", "1 ", "1_0", "1e3", "0x1", "1\xC3\xA9",
              std::string(200, '9')});
  checkLanes("16 to 10", {"fF", "0xff", "0XFF", "-0x10", "+0x0", "0"},
             {"0x", "0x-1", "0x0x1", "00x1", "x1"});
  checkLanes("16 to 10 strict", {"FF", "-10"}, {"G"});
  checkLanes("typed to 10", {"t3_zz", "-t3_10", "zz"}, {"t3_", "t3_-1", "\xC3\xA9z"});
  checkLanes("ada to 10", {"16#FF#", "-16#0#"}, {"16#FF", "FF#", "16##"});
  checkLanes("thousands to 10", {"1", "1234567"}, {"1,234"});
  checkLanes("noMarks to 10", {"12"}, {"-12", "+12"});
}

TEST_CASE("the lanes write signs, affixes and widths, and leave what does not fit") {
  checkLanes("10 to 16 prefix plusSign width=4", {"0", "-0", "255", "-255", "65535"}, {"65536"});
  checkLanes("10 to ada", {"0", "255", "-255"}, {});
  checkLanes("10 to noMarks", {"1", "-0"}, {"-1"});
  checkLanes("10 to 2 maxDigits=8", {"255", "00000001"}, {"256", "000000001"});
  for (const char* name :
       {"10 to 16 width=1024", "10 to thousands", "10 to -2", "10 to moons", "10 to twos8",
        "10 to 16 decimalShift=127", "10 to 2 precision=3 padFraction rounding=halfEven",
        "10 to 2 significantDigits=1 rounding=halfEven"})
    checkLanes(name, {}, {"5"});
}

TEST_CASE("the lanes read and write layouts") {
  checkLanes("uuid to 10",
             {kUuid, "00000000-0000-0000-0000-000000000000", "ffffffffffffffffffffffffffffffff"},
             {"123e4567-e89b-12d3-a456-42661417400", "123e4567-e89b-12d3-a456+426614174000",
              "123e4567-e89b-12d3-a456-42661417400g"});
  checkLanes("10 to uuid", {"0", "1", kMostOf128Bits}, {"-1", kOver128Bits});
  checkLanes("ulid to 10", {"7ZZZZZZZZZZZZZZZZZZZZZZZZZ", "01arz3ndektsv4rrffq69g5fav"},
             {"80000000000000000000000000", "0"});
  checkLanes("10 to ulid", {"0", kMostOf128Bits}, {kOver128Bits});
  checkLanes("10 to mac", {"0", "281474976710655"}, {"281474976710656"});
}

TEST_CASE("the lanes keep zero bytes in front") {
  checkLanes("16 to base58 bytes",
             {"00", "0000ff", "ff00", std::string(64, '0'), std::string(64, 'f')}, {"0", "fff"});
}

TEST_CASE("the lanes take packed digits that end as those of the block's first value do") {
  checkLanes("16 to rfc4648Base64", {"000000", "00ff10"}, {"00", "00ff"});
  checkLanes("16 to rfc4648Base64", {"00", "ff", "00ff10ff"}, {"000000", "00ff"});
  checkLanes("16 to rfc4648Base32", {"ffff", "0000", "00000000000001"}, {"ff"});
  checkLanes("rfc4648Base64 to 16", {"AAAA", "AP8Q"}, {"AA==", "AP8", "AAAA="});
  checkLanes("rfc4648Base64 to 16", {"AP8=", "AAA", "//////8="}, {"AP9=", "AP8==", "AA==", "AAAA"});
  checkLanes("rfc4648Base32 to 16", {"74======", "74", "AA"}, {"75", "74=", "A", "AAA"});
  checkLanes("uuid to rfc4648Base64url", {kUuid, "00000000-0000-0000-0000-000000000000"}, {"00"});
  checkLanes("rfc4648Base64url to uuid", {"Ej5FZ-ibEtOkVkJmFBdAAA", "AAAAAAAAAAAAAAAAAAAAAA"},
             {"Ej5FZ-ibEtOkVkJmFBdAAB", "AA"});
}

TEST_CASE("the lanes are prepared only for enough values") {
  if (widestSimd() == Simd::none) return;
  const Conversion conversion("10 to 36");
  const size_t least = 2 * BlockConverter::kLeastValues;
  CHECK(byLanes(BlockConverter(conversion.converter(), least - 1), {"35"}) == Texts{""});
  CHECK(byLanes(BlockConverter(conversion.converter(), least), {"35"}) == Texts{"Z"});
}

TEST_CASE("the lanes rest after a block that gave nothing, and then try again") {
  if (widestSimd() == Simd::none) return;
  const Conversion conversion("10 to 36");
  const BlockConverter lanes(conversion.converter(), kBlockValues);
  REQUIRE(byLanes(lanes, {"1.5"}) == Texts{""});
  size_t rests = 0;
  while (rests < 100 && byLanes(lanes, {"35"}) != Texts{"Z"}) ++rests;
  CHECK(rests == 31);
}

}  // namespace
}  // namespace radix::test
