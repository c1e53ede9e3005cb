// Converts a ValueBlock, with one value in each lane and no branch that depends on a value.
//
//   1. Each value is loaded in slices, counted from its lowest digit. A transposition then gives
//      vectors that each hold one group of digits of every value.
//   2. The bytes beyond a value's length are masked. The others are mapped to digits, and checked.
//   3. Each limb of the result is the sum of group × that limb of the group's power, plus a carry.
//   4. Each limb is split into digits, which are mapped to symbols, transposed back and stored.
//
// Beside what vector.h lists, an instruction set `Isa` gives this. Each works on every slice of a
// register alone:
//   static Register load(const uint8_t* const* anchors, ptrdiff_t offset);
//                                   // slice i is at anchors[4 × i] + offset
//   static Register pick(Register table, Register indexes);
//                                   // each byte is table[index], or 0 if the index is 0x80
//   static Register highProducts(Register a, Register b);
//                                   // a × b >> 16, in unsigned lanes of 16 bits
#pragma once

#include "core/kernel/vector.h"

namespace radix {

template <class Isa>
class BlockKernel {
  using V = Vector<Isa>;
  using Register = typename V::Register;
  using Octets = typename V::template As<uint8_t>;
  using Pairs = typename V::template As<uint16_t>;
  using Words = typename V::template As<uint32_t>;
  using Longs = typename V::template As<uint64_t>;

  /// The values in a vector of words, which are one part of a step. A step has several parts, so
  /// that enough sums are in flight to hide the latency of each.
  static constexpr size_t kValues = V::kWidth;
  static constexpr size_t kParts = 4;
  static constexpr size_t kStep = kParts * kValues;
  static constexpr size_t kSlices = sizeof(Register) / kSliceBytes;
  using Lanes = std::make_index_sequence<kValues>;
  static_assert(kBlockValues % kStep == 0);

 public:
  static void convert(const BlockPlan& plan, ValueBlock& block) {
    const size_t longest =
        skipLongValues(block, std::min(block.mostDigits, plan.powers[block.shift]->mostDigits));
    block.lengths.fill(ValueBlock::kNoResult);
    block.longestResult = 0;
    block.resultEnd = 0;
    if (longest == 0) return;
    BlockKernel kernel(plan, block, longest);
    block.longestResult = kernel.storedDigits();
    kernel.secure();
    for (size_t first = 0; first < block.count; first += kStep) {
      kernel.load(first);
      if (!kernel.read(first)) continue;
      kernel.write(first);
      kernel.store(first);
    }
  }

 private:
  /// A BlockDigits in registers. In a group the lowest digit comes first.
  struct Side {
    RADIX_INLINE Side(const BlockDigits& digits, bool isRead)
        : perGroup(groupDigitsOf(digits.base)), rowCount(digits.rowCount) {
      const Slice& order = kOrders[isRead][perGroup == 4][digits.isLittle];
      reorder = repeated(order);
#pragma GCC unroll 1
      for (size_t row = 0; row < rowCount; ++row) {
        firsts[row] = Octets{} + digits.rows[row].first;
        entries[row] = repeated(digits.rows[row].entries);
      }
    }

    /// With `IsTotal`, every byte is in some row, so the first row needs no test.
    template <bool IsTotal>
    RADIX_INLINE void map(Words (&parts)[kParts]) const {
      Octets columns[kParts];
      Octets rows[kParts];
      Octets found[kParts] = {};
      for (size_t part = 0; part < kParts; ++part) {
        columns[part] = Octets(parts[part]) & 0x0F;
        rows[part] = Octets(parts[part]) & 0xF0;
        if (IsTotal) found[part] = pick(entries[0], columns[part]);
      }
#pragma GCC unroll 1
      for (size_t row = IsTotal ? 1 : 0; row < rowCount; ++row) {
        for (size_t part = 0; part < kParts; ++part)
          found[part] = rows[part] == firsts[row] ? pick(entries[row], columns[part]) : found[part];
      }
      for (size_t part = 0; part < kParts; ++part) parts[part] = Words(found[part]);
    }

    size_t perGroup;
    size_t rowCount;
    /// Takes a slice from its order in memory to four groups, or back.
    Octets reorder;
    Octets firsts[256 / kSliceBytes];
    Octets entries[256 / kSliceBytes];
  };

  /// By whether digits are read, whether a group has four, and whether they are little-endian.
  static constexpr auto kOrders = [] {
    std::array<std::array<std::array<Slice, 2>, 2>, 2> orders{};
    for (const size_t perGroup : {3, 4}) {
      for (const bool isLittle : {false, true}) {
        Slice& writing = orders[0][perGroup - 3][isLittle];
        Slice& reading = orders[1][perGroup - 3][isLittle];
        reading.fill(0x80);
        for (size_t place = 0; place < 4 * perGroup; ++place) {
          const size_t inMemory = isLittle ? place : kSliceBytes - 1 - place;
          const size_t inGroups = place / perGroup * 4 + place % perGroup;
          reading[inGroups] = static_cast<uint8_t>(inMemory);
          writing[inMemory] = static_cast<uint8_t>(inGroups);
        }
      }
    }
    return orders;
  }();

  /// Also fills the last step up with values to skip. Returns the most digits that a value has
  /// left.
  RADIX_INLINE static size_t skipLongValues(ValueBlock& block, size_t mostDigits) {
    size_t count = block.count;
    for (; count % kStep != 0; ++count) {
      block.anchors[count] = block.anchors[count - 1];
      block.sizes[count] = block.signs[count] = 0;
    }
    Words longest{};
    for (size_t first = 0; first < count; first += kValues) {
      Words& sizes = wordsOf(block.sizes, first, 0);
      sizes = sizes > static_cast<uint32_t>(mostDigits) ? Words{} : sizes;
      longest = sizes > longest ? sizes : longest;
    }
    return highestOf(longest);
  }

  RADIX_INLINE BlockKernel(const BlockPlan& plan, ValueBlock& block, size_t longest)
      : plan_(plan),
        powers_(*plan.powers[block.shift]),
        block_(block),
        source_(plan.source, true),
        target_(plan.target, false),
        groupCount_(plan.source.groupsFor(longest)),
        limbCount_(powers_.limbsFor[longest]),
        storedSlices_((std::max(limbCount_, plan.target.groupsFor(block.width)) + 3) / 4),
        pairDivisor_(powers_.digit),
        ahead_(reinterpret_cast<uintptr_t>(block.anchors[block.count - 1])) {
    assert(4 * storedSlices_ <= kBlockLimbs);
  }

  RADIX_INLINE size_t storedDigits() const {
    return std::max(block_.width, limbCount_ * target_.perGroup);
  }

  /// Moves the values whose slices would reach outside the block's memory to their own places.
  RADIX_INLINE void secure() {
    const bool isLittle = plan_.source.isLittle;
    const size_t reach = (groupCount_ - 1) / 4 * 4 * source_.perGroup + kSliceBytes;
    const size_t size = block_.memory.size();
    const uint64_t lowest =
        reinterpret_cast<uintptr_t>(block_.memory.data()) + (isLittle ? 0 : reach);
    const uint64_t safe = size < reach ? 0 : size - reach + 1;
    const size_t count = (block_.count + kStep - 1) / kStep * kStep;
    Longs unsafe{};
    for (size_t first = 0; first < count; first += V::kLanes) {
      Longs anchors;
      static_assert(sizeof block_.anchors[0] == sizeof(uint64_t));
      std::memcpy(&anchors, &block_.anchors[first], sizeof anchors);
      unsafe |= Longs(anchors - lowest >= safe);
    }
    if (highestOf(Words(unsafe)) == 0) return;
    for (size_t value = 0; value < count; ++value) {
      const uint8_t* const anchor = block_.anchors[value];
      uint8_t* const place = block_.placeOf(value, isLittle);
      if (reinterpret_cast<uintptr_t>(anchor) - lowest < safe) continue;
      const size_t digits = block_.sizes[value];
      const size_t before = isLittle ? 0 : digits;
      if (digits > 0) std::memcpy(place - before, anchor - before, digits);
      block_.anchors[value] = place;
    }
  }

  /// Fills `words_` with the bytes of each group.
  RADIX_INLINE void load(size_t first) {
    const Octets reorder = source_.reorder;
    for (size_t group = 0; group < groupCount_; group += 4) {
      const ptrdiff_t offset = plan_.source.offsetOf(group / 4);
#pragma GCC unroll 1
      for (size_t part = 0; part < kParts; ++part) {
        const uint8_t* const* anchors = &block_.anchors[first + part * kValues];
        Words four[4];
#pragma GCC unroll 4
        for (size_t index = 0; index < 4; ++index)
          four[index] = Words(pick(Octets(Isa::load(anchors + index, offset)), reorder));
        transpose(four);
#pragma GCC unroll 4
        for (size_t index = 0; index < 4; ++index) words_[group + index][part] = four[index];
      }
    }
  }

  /// Fills `groups_` with the value of each group. Returns false if no value has only digits.
  RADIX_INLINE bool read(size_t first) {
    const auto base = static_cast<uint32_t>(plan_.source.base);
    const auto perGroup = static_cast<uint8_t>(source_.perGroup);
    const Octets largest = Octets{} + static_cast<uint8_t>(base - 1);
    const Octets inGroup = Octets(Words{} + (perGroup == 4 ? UINT32_MAX : 0xFFFFFF));
    Octets places = Octets(Words{} + 0x03020100);
    Octets lastPlaces[kParts];
    Octets highest[kParts] = {};
    Words inverted[kParts];
    Words used[kParts] = {};
    for (size_t part = 0; part < kParts; ++part) {
      lastPlaces[part] = Octets((wordsOf(block_.sizes, first, part) - 1) * 0x01010101);
      inverted[part] = plan_.source.isSigned ? -wordsOf(block_.signs, first, part) : Words{};
    }
    for (size_t group = 0; group < groupCount_; ++group, places += perGroup) {
      Words parts[kParts];
      for (size_t part = 0; part < kParts; ++part) parts[part] = words_[group][part];
      if (source_.rowCount > 0) source_.template map<false>(parts);
#pragma GCC unroll 4
      for (size_t part = 0; part < kParts; ++part) {
        const Octets kept = places <= lastPlaces[part] ? inGroup : Octets{};
        Words value;
        if (source_.rowCount > 0) {
          const Octets found = ~Octets(parts[part]) & kept;
          highest[part] = found > highest[part] ? found : highest[part];
          // A unit that is no digit counts as the largest, so the bounds hold in every lane.
          const Octets digits = found < largest ? found : largest;
          // The upper byte of a pair is worth the base and not 256, and likewise the upper pair.
          value = Words(Pairs(digits) - (Pairs(digits) >> 8) * static_cast<uint16_t>(256 - base));
          value -= (value >> 16) * (65536 - base * base);
          used[part] |= value;
        } else {
          used[part] |= parts[part] & Words(kept);
          value = (parts[part] ^ inverted[part]) & Words(kept);
        }
        groups_[group][part] = widened(value);
      }
    }
    Words anySound{};
#pragma GCC unroll 4
    for (size_t part = 0; part < kParts; ++part) {
      const Words foreign = Words(highest[part] > largest);
      isSound_[part] = Words(foreign == 0) & Words(wordsOf(block_.sizes, first, part) != 0);
      wordsOf(block_.signs, first, part) &= Words(used[part] != 0);
      anySound |= isSound_[part];
    }
    return highestOf(anySound) != 0;
  }

  /// Fills `words_` with the symbols of each limb, and sets the lengths.
  RADIX_INLINE void write(size_t first) {
    const Divisor radix = powers_.radix;
    const Divisor square = powers_.square;
    V carries[kParts];
    Words inverted[kParts];
    Words topLimbs[kParts] = {};
    Words lengths[kParts] = {};
#pragma GCC unroll 4
    for (size_t part = 0; part < kParts; ++part) {
      // In two's complement, −x is x − 1 with its bits inverted.
      const Words signs = wordsOf(block_.signs, first, part);
      carries[part] =
          widened(signs) * V::splat(int{plan_.source.isSigned} - int{plan_.target.isSigned});
      inverted[part] = plan_.target.isSigned ? -signs : Words{};
    }
    Words below{};
    // Values mostly lie one after another, and are read in bursts that the processor does not
    // foresee. So the next block's memory is fetched here, bit by bit, while nothing else is read.
    const size_t lines = kStep * groupCount_ * source_.perGroup / kCacheLine / limbCount_ + 1;
    for (size_t limb = 0; limb < limbCount_;
         ++limb, below += static_cast<uint32_t>(target_.perGroup)) {
      for (size_t line = 0; line < lines; ++line, ahead_ += kCacheLine)
        __builtin_prefetch(reinterpret_cast<const void*>(ahead_));
      V sums[kParts] = {};
      for (size_t group = powers_.zeroPowers[limb]; group < groupCount_; ++group) {
        const V power = V::splat(powers_.limbs[limb][group]);
        for (size_t part = 0; part < kParts; ++part)
          sums[part] = V::fma(groups_[group][part], power, sums[part]);
      }
      Words parts[kParts];
#pragma GCC unroll 4
      for (size_t part = 0; part < kParts; ++part) {
        sums[part] = sums[part] + carries[part];
        carries[part] = sums[part].takeQuotient(radix);
      }
      if (target_.rowCount > 0) {
#pragma GCC unroll 4
        for (size_t part = 0; part < kParts; ++part) parts[part] = pairsOf(sums[part], square);
#pragma GCC unroll 4
        for (size_t part = 0; part < kParts; ++part) parts[part] = digitsOf(Pairs(parts[part]));
      } else {
#pragma GCC unroll 4
        for (size_t part = 0; part < kParts; ++part)
          parts[part] = narrowed(sums[part] + V::splat(V::kBias), Lanes());
      }
#pragma GCC unroll 4
      for (size_t part = 0; part < kParts; ++part) {
        const Words digits = parts[part];
        lengths[part] = digits != 0 ? below : lengths[part];
        topLimbs[part] = digits != 0 ? digits : topLimbs[part];
        parts[part] = digits ^ inverted[part];
      }
      if (target_.rowCount > 0) target_.template map<true>(parts);
      for (size_t part = 0; part < kParts; ++part) words_[limb][part] = parts[part];
    }
    const Words zeros = target_.rowCount > 0 ? Words(pick(target_.entries[0], Octets{})) : Words{};
    for (size_t limb = limbCount_; limb < 4 * storedSlices_; ++limb) {
      for (size_t part = 0; part < kParts; ++part) words_[limb][part] = zeros | inverted[part];
    }
#pragma GCC unroll 4
    for (size_t part = 0; part < kParts; ++part) {
      for (int shift = 0; shift < 32; shift += 8)
        lengths[part] -= Words(topLimbs[part] >> shift != 0);
      wordsOf(block_.lengths, first, part) =
          lengths[part] | (~isSound_[part] & ValueBlock::kNoResult);
    }
  }

  /// Splits each limb into two pairs of digits, of 16 bits each.
  RADIX_INLINE static Words pairsOf(V limbs, const Divisor& square) {
    return narrowed(
        V::fma(limbs.floorOver(square), V::splat(65536 - square.value), limbs + V::splat(V::kBias)),
        Lanes());
  }

  RADIX_INLINE Words digitsOf(Pairs pairs) const {
    const Register products = Isa::highProducts(Register(pairs + pairDivisor_.addend),
                                                Register(Pairs{} + pairDivisor_.factor));
    const auto weight = static_cast<uint16_t>(256 - plan_.target.base);
    return Words(pairs + (Pairs(products) >> pairDivisor_.shift) * weight);
  }

  /// Stores the lowest slice first, since a slice of twelve digits spills into the next.
  RADIX_INLINE void store(size_t first) {
    const Octets reorder = target_.reorder;
    for (size_t limb = 0, limbs = 4 * storedSlices_; limb < limbs; limb += 4) {
#pragma GCC unroll 1
      for (size_t part = 0; part < kParts; ++part) {
        uint8_t* const start = block_.placeOf(first + part * kValues, plan_.target.isLittle) +
                               plan_.target.offsetOf(limb / 4);
        Words four[4];
#pragma GCC unroll 4
        for (size_t index = 0; index < 4; ++index) four[index] = words_[limb + index][part];
        transpose(four);
#pragma GCC unroll 4
        for (size_t index = 0; index < 4; ++index) {
          const Octets slices = pick(Octets(four[index]), reorder);
#pragma GCC unroll 4
          for (size_t slice = 0; slice < kSlices; ++slice)
            std::memcpy(start + (4 * slice + index) * ValueBlock::kStride,
                        reinterpret_cast<const Slice*>(&slices) + slice, kSliceBytes);
        }
      }
    }
  }

  RADIX_INLINE static Words& wordsOf(std::array<uint32_t, kBlockValues>& all, size_t first,
                                     size_t part) {
    return *reinterpret_cast<Words*>(&all[first + part * kValues]);
  }

  template <size_t Distance = kValues / 2>
  RADIX_INLINE static uint32_t highestOf(Words words) {
    if constexpr (Distance == 0) {
      return words[0];
    } else {
      const Words others = swapped<Distance>(words, Lanes());
      return highestOf<Distance / 2>(words > others ? words : others);
    }
  }

  template <size_t Distance, size_t... Lane>
  RADIX_INLINE static Words swapped(Words words, std::index_sequence<Lane...> /*lanes*/) {
    return V::template shuffle<(Lane ^ Distance)...>(words, words);
  }

  RADIX_INLINE static Octets pick(Octets table, Octets indexes) {
    return Octets(Isa::pick(Register(table), Register(indexes)));
  }

  RADIX_INLINE static Octets repeated(const Slice& slice) {
    const uint8_t* anchors[4 * kSlices];
    for (const uint8_t*& anchor : anchors) anchor = slice.data();
    return Octets(Isa::load(anchors, 0));
  }

  /// Each word becomes the low half of V::kBias, which is then subtracted.
  RADIX_INLINE static V widened(Words words) {
    const V bias = V::splat(V::kBias);
    const Words high = Words{} + static_cast<uint32_t>(std::bit_cast<uint64_t>(V::kBias) >> 32);
    return V(Register(zip<0>(words, high, Lanes())), Register(zip<2>(words, high, Lanes()))) - bias;
  }

  /// The inverse of widened(), for doubles to which V::kBias was added.
  template <size_t... Lane>
  RADIX_INLINE static Words narrowed(V biased, std::index_sequence<Lane...> /*lanes*/) {
    return V::template shuffle<(Lane / 4 * 4 + Lane % 2 * 2 + Lane % 4 / 2 * kValues)...>(
        Words(biased.first), Words(biased.second));
  }

  /// Transposes the squares of 4 × 4 words that the slices of four vectors form.
  RADIX_INLINE static void transpose(Words (&rows)[4]) {
    const Words mixed[4] = {zip<0>(rows[0], rows[2], Lanes()), zip<2>(rows[0], rows[2], Lanes()),
                            zip<0>(rows[1], rows[3], Lanes()), zip<2>(rows[1], rows[3], Lanes())};
    rows[0] = zip<0>(mixed[0], mixed[2], Lanes());
    rows[1] = zip<2>(mixed[0], mixed[2], Lanes());
    rows[2] = zip<0>(mixed[1], mixed[3], Lanes());
    rows[3] = zip<2>(mixed[1], mixed[3], Lanes());
  }

  /// In each slice, takes the words from `First` on from `even` and `odd` in turn.
  template <size_t First, size_t... Lane>
  RADIX_INLINE static Words zip(Words even, Words odd, std::index_sequence<Lane...> /*lanes*/) {
    return V::template shuffle<(Lane / 4 * 4 + First + Lane % 4 / 2 + Lane % 2 * kValues)...>(even,
                                                                                              odd);
  }

  const BlockPlan& plan_;
  const BlockPowers& powers_;
  ValueBlock& block_;
  const Side source_;
  const Side target_;
  const size_t groupCount_;
  const size_t limbCount_;
  const size_t storedSlices_;
  const PairDivisor pairDivisor_;
  /// The address to fetch next.
  uintptr_t ahead_;
  Words isSound_[kParts];
  Words words_[kBlockLimbs][kParts];
  V groups_[kBlockGroups][kParts];
};

}  // namespace radix
