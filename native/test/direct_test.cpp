// The direct conversion against GMP, at each length where its tree changes.
#include "core/direct/direct.h"

#include <doctest/doctest.h>

#include "core/direct/leaf_table.h"
#include "core/direct/levels.h"
#include "core/kernel/limb_radix.h"
#include "test/kernels.h"
#include "test/reference.h"

namespace radix::test {
namespace {

void checkDirect(const Kernel& kernel, const Number& source, Base to, unsigned threads = 2) {
  const DigitView digits = source.view();
  INFO(kernel.lanes(), " lanes, ", digits.size(), " digits from ", digits.base(), " to ", to);
  Number target(digitsToHold(digits.size(), digits.base(), to), to);
  rebaseDirectly(kernel, digits, target.span(), Context(threads, Simd::none));
  CHECK(spells(target.view(), valueOf(digits)));
}

TEST_CASE("conversions on both sides of each step in the tree") {
  // These pairs include the widest and narrowest limbs, and the widest and narrowest source words.
  const std::initializer_list<std::pair<Base, Base>> pairs{{10, 36},
                                                           {256, 10},
                                                           {7, 62},
                                                           {3, 2},
                                                           {kMaxBase, (1 << 22) + 1},
                                                           {(1 << 22) + 1, 2},
                                                           {(1 << 14) + 1, (1 << 22) + 1},
                                                           {10, kMaxBase - 1}};
  for (const Kernel* kernel : allKernels()) {
    for (const auto& pair : pairs) {
      const Base from = pair.first;
      const size_t leaf = LeafTable(*kernel, from, limbRadixFor(pair.second, kLeafLimbs)).digits();
      for (const size_t leaves : {1U, 2U, 3U, 4U, 5U, 8U, 9U, 16U, 17U, 33U}) {
        for (const size_t size : {leaves * leaf - 1, leaves * leaf, leaves * leaf + 1}) {
          checkDirect(*kernel, {size, from, [&](size_t) { return from - 1; }}, pair.second);
        }
        checkDirect(*kernel, randomNumber(leaves * leaf - leaf / 3, from), pair.second);
      }
    }
  }
}

/// A number whose digits are all from − 1, long enough to fill `limbs` limbs of the widest radix.
Number highestIn(const Kernel& kernel, size_t limbs, Base from, Base to) {
  const size_t leaf = LeafTable(kernel, from, limbRadixFor(to, limbs / 2)).digits();
  return {limbs * leaf / kLeafLimbs, from, [&](size_t) { return from - 1; }};
}

TEST_CASE("conversions on both sides of a change to narrower limbs, and of the higher levels") {
  const Kernel* kernel = kernelFor(widestSimd());
  if (kernel == nullptr) return;
  // The largest limb radix, 2^44, is exact up to about 4,200 terms, and 2^43 to about 16,800. At
  // the other sizes, wide nodes change in length or count, or the top gains a piece or a level.
  for (const size_t limbs : {kDirectParallelLimbs, size_t{4200}, size_t{8192}, size_t{12'288},
                             size_t{16'384}, size_t{24'576}, size_t{36'864}, size_t{46'080}}) {
    for (const size_t size : {limbs - limbs / 32, limbs, limbs + limbs / 32}) {
      for (const unsigned threads : {1U, 2U, 5U})
        checkDirect(*kernel, highestIn(*kernel, size, 10, 2), 2, threads);
    }
  }
}

TEST_CASE("conversions whose powers end in no zeros, in some, and in nearly nothing else") {
  const Kernel* kernel = kernelFor(widestSimd());
  if (kernel == nullptr) return;
  const std::initializer_list<std::pair<Base, Base>> pairs{{7, 10}, {58, 2},  {12, 2},
                                                           {10, 5}, {60, 10}, {3U << 30, 2}};
  for (const auto& [from, to] : pairs) {
    for (const size_t limbs : {13'000U, 19'000U, 25'000U, 38'000U, 52'000U})
      checkDirect(*kernel, randomNumber(highestIn(*kernel, limbs, from, to).view().size(), from),
                  to);
  }
}

TEST_CASE("conversions with each count of pieces at the top" * doctest::skip(!kLong)) {
  const Kernel* kernel = kernelFor(widestSimd());
  if (kernel == nullptr) return;
  for (const double pieces : {1.1, 2.4, 3.02, 4.6, 5.2, 10.5}) {
    const auto limbs = static_cast<size_t>(pieces * kLargestCachedShape / 2);
    for (const Base to : {2U, 7U}) checkDirect(*kernel, highestIn(*kernel, limbs, 10, to), to, 3);
  }
}

TEST_CASE("the levels of every length hold their number within the bounds") {
  for (const size_t zeros : {0U, 2U, 38U, 126U}) {
    for (size_t limbs = kLimbAlignment; limbs <= 2 * kMaxTerms;
         limbs = alignedLimbs(limbs + 1 + limbs / 200)) {
      INFO(limbs, " limbs, ", zeros, " zeros");
      const Levels levels(limbs, zeros);
      REQUIRE(levels.mostTerms() <= kMaxTerms);
      const size_t top = levels.topPiece();
      REQUIRE((top == 0) == (limbs <= levels.wideNode()));
      if (top == 0) continue;
      REQUIRE((limbs > top && static_cast<double>(limbs) <= kTopPieces * static_cast<double>(top)));
      for (size_t piece = levels.wideNode(); piece < top; piece *= 2) {
        REQUIRE(levels.zerosOf(piece) % kLimbAlignment == 0);
        REQUIRE(levels.shapeOf(2 * piece).size() == 2 * levels.shapeOf(piece).size());
      }
    }
  }
}

}  // namespace
}  // namespace radix::test
