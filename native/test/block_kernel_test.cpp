// The kernel that converts a value in each lane, against GMP.
#include <doctest/doctest.h>

#include <memory>
#include <optional>

#include "test/kernels.h"
#include "test/reference.h"

namespace radix::test {
namespace {

using Units = std::vector<uint8_t>;

/// The symbols of a base are scattered over all bytes. In base 256 each byte is its own digit.
uint8_t symbolOf(size_t digit, size_t base) {
  return static_cast<uint8_t>(base == 256 ? digit : 37 * digit + base);
}

BlockPlan textPlan(size_t from, size_t to) {
  ByteMap digits;
  ByteMap symbols{};
  digits.fill(kNotSimple);
  for (size_t digit = 0; digit < from; ++digit) digits[symbolOf(digit, from)] = digit;
  for (size_t digit = 0; digit < to; ++digit) symbols[digit] = symbolOf(digit, to);
  const BlockDigits bytes = BlockDigits::ofBytes(false, false);
  return {from == 256 ? bytes : BlockDigits::toRead(from, digits, 256),
          to == 256 ? bytes : BlockDigits::toWrite(to, symbols),
          {BlockPowers::of(from, to)}};
}

/// The symbols of a natural number, without zeros in front.
Units spelled(const Integer& value, size_t base) {
  Units units(value.bits() + 65);
  std::vector<mp_limb_t> limbs(value.limbs().begin(), value.limbs().end());
  limbs.push_back(0);
  units.resize(value.sign() == 0 ? 0
                                 : mpn_get_str(units.data(), static_cast<int>(base), limbs.data(),
                                               std::ssize(limbs) - 1));
  units.erase(units.begin(), std::ranges::find_if(units, std::identity()));
  for (uint8_t& unit : units) unit = symbolOf(unit, base);
  return units;
}

/// A block whose values fill an allocation exactly, so that AddressSanitizer sees any overrun.
struct Loaded {
  Loaded(const std::vector<Units>& values, bool isLittle = false) {
    for (const Units& value : values) memory.insert(memory.end(), value.begin(), value.end());
    memory.shrink_to_fit();
    block->count = values.size();
    block->memory = memory;
    block->mostDigits = SIZE_MAX;
    block->shift = 0;
    block->width = 0;
    block->signs.fill(0);
    for (size_t index = 0, start = 0; index < values.size(); start += values[index++].size()) {
      block->set(index, block->memory.subspan(start, values[index].size()));
      if (isLittle) block->anchors[index] -= values[index].size();
    }
  }

  std::optional<Units> resultAt(size_t index) const {
    if (block->lengths[index] == ValueBlock::kNoResult) return std::nullopt;
    return Units(block->resultAt(index).begin(), block->resultAt(index).end());
  }

  Units memory;
  std::unique_ptr<ValueBlock> block{new ValueBlock};
};

/// Values as text, with their results or nothing.
struct Cases {
  void add(const Number& number) {
    Units& text =
        texts.emplace_back(number.view().data(), number.view().data() + number.view().size());
    for (uint8_t& unit : text) unit = symbolOf(unit, plan.source.base);
    results.emplace_back(spelled(valueOf(number.view()), plan.target.base));
    if (text.empty() || text.size() > plan.powers[0]->mostDigits) results.back().reset();
  }

  void check(const std::vector<const Kernel*>& kernels) const {
    for (const Kernel* kernel : kernels) {
      const Loaded loaded(texts);
      kernel->convertBlock(plan, *loaded.block);
      for (size_t index = 0; index < texts.size(); ++index) {
        if (loaded.resultAt(index) != results[index])
          FAIL(plan.source.base, " to ", plan.target.base, ": value ", index, " of ",
               texts[index].size(), " digits");
      }
    }
  }

  const BlockPlan& plan;
  std::vector<Units> texts = {};
  std::vector<std::optional<Units>> results = {};
};

/// Adds the values that make the sum of a limb largest and smallest: those with the largest digits
/// in just the groups whose powers are positive there, or negative.
void addExtremes(Cases& cases, size_t length, size_t limb) {
  const size_t base = cases.plan.source.base;
  for (const double sign : {1, -1}) {
    cases.add({length, base, [&](size_t index) {
                 const size_t group = (length - 1 - index) / groupDigitsOf(base);
                 return sign * cases.plan.powers[0]->limbs[limb][group] > 0 ? base - 1 : 0;
               }});
  }
}

TEST_CASE("blocks are converted from every base and to every base, at every length") {
  const std::vector<const Kernel*> kernels = allKernels();
  for (size_t from = 2; from <= 256; ++from) {
    const BlockPlan plan = textPlan(from, 2 + from * 101 % 255);
    const size_t most = plan.powers[0]->mostDigits;
    REQUIRE(power(from, most).bits() > 256);
    // A block's longest value sets its shape. The other lengths are in the block with it.
    for (size_t longest = most; longest > 0; longest -= std::min<size_t>(longest, kLong ? 1 : 5)) {
      Cases cases{plan};
      for (size_t length = longest; length > 0 && length + 5 > longest; --length) {
        cases.add({length, from, [&](size_t) { return from - 1; }});
        cases.add(randomNumber(length, from));
        cases.add({length, from, [](size_t index) { return index == 0; }});
      }
      cases.check(kernels);
    }
  }
}

TEST_CASE("the longest values of a block are exact in every limb, and longer ones are skipped") {
  std::vector<size_t> bases{2, 10, 58, 63, 64, 65, 255, 256};
  for (size_t base = 3; kLong && base < 255; ++base) bases.push_back(base);
  for (const size_t from : bases) {
    for (const size_t to : bases) {
      const BlockPlan plan = textPlan(from, to);
      const size_t most = plan.powers[0]->mostDigits;
      REQUIRE(power(from, most).bits() > 256);
      Cases cases{plan};
      cases.add({most + 1, from, [](size_t) { return 1; }});
      cases.add({most, from, [&](size_t) { return from - 1; }});
      cases.add({most, from, [](size_t) { return 0; }});
      cases.add({0, from});
      for (size_t limb = 0; limb < 30; ++limb) addExtremes(cases, most, limb);
      cases.check(allKernels());
    }
  }
}

TEST_CASE("a bad value in any lane of a block is skipped, and spoils no other") {
  const BlockPlan plan = textPlan(10, 36);
  Cases sound{plan};
  for (size_t index = 0; index < kBlockValues; ++index)
    sound.add(randomNumber(1 + index * 7 % 41, 10, index));
  for (size_t foreign = 10; foreign < 256; ++foreign) {
    Cases cases = sound;
    Units& text = cases.texts[foreign % kBlockValues];
    text[foreign * 5 % text.size()] = symbolOf(foreign, 10);
    cases.results[foreign % kBlockValues].reset();
    cases.check(allKernels());
  }
}

TEST_CASE("a block may have any count of values") {
  const BlockPlan plan = textPlan(256, 58);
  for (Cases cases{plan}; cases.texts.size() < kBlockValues; cases.check(allKernels()))
    cases.add(randomNumber(1 + cases.texts.size() % 33, 256));
}

TEST_CASE("the values of a block are shifted up exactly, at every length") {
  for (const auto& [from, to] :
       {std::pair<size_t, size_t>(256, 128), {256, 64}, {32, 256}, {128, 256}}) {
    for (size_t shift = 1; (size_t{1} << shift) < to; ++shift) {
      BlockPlan plan = textPlan(from, to);
      plan.powers[shift] = BlockPowers::of(from, to, shift);
      for (size_t length = 1; length <= plan.powers[shift]->mostDigits; ++length) {
        Integer value = power(from, length);
        mpz_sub_ui(value, value, length % 2 + 1);
        const Loaded loaded({spelled(value, from)});
        loaded.block->shift = shift;
        mpz_mul_2exp(value, value, shift);
        for (const Kernel* kernel : allKernels()) {
          kernel->convertBlock(plan, *loaded.block);
          if (loaded.resultAt(0) != spelled(value, to))
            FAIL(from, " to ", to, ": ", length, " digits");
          loaded.block->set(0, loaded.memory);
        }
      }
    }
  }
}

/// The bytes of a value in two's complement.
Units bytesOf(const Integer& value, size_t width, bool isLittle) {
  Integer natural;
  mpz_fdiv_r_2exp(natural, value, 8 * width);
  Units bytes(width);
  mpz_export(bytes.data(), nullptr, -1, 1, 0, 0, natural);
  if (!isLittle) std::ranges::reverse(bytes);
  return bytes;
}

void checkSigned(const Kernel& kernel, const std::vector<Integer>& values, size_t width,
                 bool isLittle) {
  BlockPlan toText = textPlan(256, 10);
  BlockPlan toBytes = textPlan(10, 256);
  toText.source = toBytes.target = BlockDigits::ofBytes(isLittle, true);
  std::vector<Units> bytes;
  std::vector<Units> figures;
  std::vector<Units> texts;
  for (const Integer& value : values) {
    Integer size;
    mpz_abs(size, value);
    bytes.push_back(bytesOf(value, width, isLittle));
    Units& text = texts.emplace_back(figures.emplace_back(spelled(size, 10)));
    text.insert(text.begin(), symbolOf(0, 10));
  }
  const Loaded formatted(bytes, isLittle);
  const Loaded parsed(texts);
  parsed.block->width = width;
  for (size_t index = 0; index < values.size(); ++index) {
    formatted.block->signs[index] = values[index].sign() < 0;
    parsed.block->signs[index] = values[index].sign() <= 0;
  }
  kernel.convertBlock(toText, *formatted.block);
  kernel.convertBlock(toBytes, *parsed.block);
  for (size_t index = 0; index < values.size(); ++index) {
    const uint8_t* const start = parsed.block->placeOf(index, isLittle) - (isLittle ? 0 : width);
    REQUIRE((formatted.resultAt(index) == figures[index]));
    REQUIRE((Units(start, start + width) == bytes[index]));
    REQUIRE(parsed.block->lengths[index] <= width);
    REQUIRE(parsed.block->signs[index] == (values[index].sign() < 0));
  }
}

TEST_CASE("a block reads and writes two's complement in either order of bytes") {
  for (size_t width = 1; width <= 40; ++width) {
    INFO(width, " bytes");
    std::vector<Integer> values;
    const auto addWithInverse = [&](const Integer& size) {
      mpz_neg(values.emplace_back(), size);
      mpz_sub_ui(values.emplace_back(), size, 1);
    };
    for (const size_t bits : {size_t{0}, 4 * width, 8 * width - 8, 8 * width - 1})
      addWithInverse(power(2, bits));
    addWithInverse(valueOf(randomNumber(8 * width - 1, 2).view()));
    for (const Kernel* kernel : allKernels()) {
      for (const bool isLittle : {false, true}) checkSigned(*kernel, values, width, isLittle);
    }
  }
}

TEST_CASE("every pair of digits is split exactly") {
  for (uint32_t base = 2; base <= 256; ++base) {
    const PairDivisor divisor(base);
    // The quotient never falls as the pair grows, so the ends of each step suffice.
    for (uint32_t high = 0; high < base; ++high) {
      for (const uint32_t pair : {high * base, high * base + base - 1}) {
        const uint32_t sum = static_cast<uint16_t>(pair + divisor.addend);
        if (sum * divisor.factor >> 16 >> divisor.shift != high) FAIL(pair, " in base ", base);
      }
    }
  }
}

}  // namespace
}  // namespace radix::test
