// Short strings, bigints and numbers on their way into the core.
#pragma once

#include <cmath>

#include "binding/arguments.h"
#include "core/short/block_converter.h"

namespace radix::binding {

/// Where a value lies in a ValueStore.
struct Stored {
  enum class Type : uint8_t { declined, text, integer };
  Type type = Type::declined;
  bool negative = false;
  uint32_t start = 0;
  uint32_t size = 0;
};

inline Stored storedAt(Stored::Type type, size_t start, size_t size, bool negative = false) {
  return {type, negative, static_cast<uint32_t>(start), static_cast<uint32_t>(size)};
}

/// Copies of JavaScript values, which any thread may read. Each is first copied into a buffer that
/// fits most values, since asking for its size first would double the time.
class ValueStore {
 public:
  explicit ValueStore(napi_env env) : env_(env) {}

  /// An estimate of how much work these values take.
  size_t units() const { return units_.size() + 20 * limbs_.size(); }

  bool hasMostlyIntegers() const { return limbs_.size() > units_.size(); }

  void prepareFor(size_t values) { units_.claim(40 * values + kUsualUnits); }

  /// Copies a value in, and records its place in `stored`, which must start as declined. Returning
  /// the record instead would stall the processor on reading it back: a sixth of a batch's time.
  void add(napi_value value, Stored& stored) {
    // A batch's values are mostly of one type, so BigInt is tried first if it has been the usual.
    if (hasMostlyIntegers() && addBigInt(value, stored)) return;
    if (!addText(value, stored) && !addBigInt(value, stored)) addNumber(value, stored);
  }

  /// Returns false if the value is of another type.
  bool addBigInt(napi_value value, Stored& stored) {
    const size_t start = limbs_.size();
    int negative = 0;
    size_t size = kUsualLimbs;
    const auto copy = [&] {
      auto* words = reinterpret_cast<uint64_t*>(limbs_.extend(size));
      limbs_.truncate(start);
      return napi_get_value_bigint_words(env_, value, &negative, &size, words) == napi_ok;
    };
    if (!copy()) return false;
    if (size > kMaxShortLimbs) return true;
    if (size > kUsualLimbs) copy();
    limbs_.extend(size);
    stored = storedAt(Stored::Type::integer, start, size, negative != 0);
    return true;
  }

  std::span<const char16_t> text(const Stored& stored) {
    return units_.span().subspan(stored.start, stored.size);
  }

  ShortNumber integer(const Stored& stored) {
    return {stored.negative, limbs_.span().subspan(stored.start, stored.size)};
  }

  template <class Out>
  bool convert(const ShortConverter& converter, const Stored& stored, GrowingBuffer<Out>& out) {
    if (stored.type == Stored::Type::text) return converter.convert(text(stored), out);
    return stored.type == Stored::Type::integer && converter.takesAsItIs(integer(stored)) &&
           converter.format(integer(stored), out);
  }

  /// Converts those of some values that are text, as far as the lanes take them.
  void convertTexts(const BlockConverter& lanes, std::span<const Stored> values,
                    ValueBlock& block) {
    const std::span<const char16_t> units = units_.span();
    // The margin lets the lanes read the first values where they are.
    InlineBuffer<uint8_t, 8192> bytes(ValueBlock::kStride + units.size() + kSliceBytes);
    const std::span<uint8_t> narrowed = bytes.span().subspan(ValueBlock::kStride);
    std::ranges::transform(units, narrowed.begin(),
                           [](char16_t unit) { return std::min<char16_t>(unit, 0xFF); });
    block.count = values.size();
    block.memory = bytes.span();
    for (size_t index = 0; const Stored& value : values)
      block.set(index++, value.type == Stored::Type::text
                             ? narrowed.subspan(value.start, value.size)
                             : narrowed.first(0));
    lanes.convert(block);
  }

  /// The same for those that are integers, with lanes that take little-endian bytes.
  void convertIntegers(const ShortConverter& converter, const BlockConverter& lanes,
                       std::span<const Stored> values, ValueBlock& block) {
    const auto* const bytes = reinterpret_cast<const uint8_t*>(limbs_.span().data());
    block.count = values.size();
    block.memory = {bytes, limbs_.span().size_bytes()};
    for (size_t index = 0; index < values.size(); ++index) {
      const Stored& value = values[index];
      const bool isTaken =
          value.type == Stored::Type::integer && converter.takesAsItIs(integer(value));
      block.anchors[index] = bytes + (isTaken ? sizeof(mp_limb_t) * value.start : 0);
      block.sizes[index] = isTaken ? sizeof(mp_limb_t) * value.size : 0;
      block.signs[index] = value.negative ? 1 : 0;
    }
    lanes.format(block);
  }

 private:
  static constexpr size_t kUsualUnits = 256;
  static constexpr size_t kUsualLimbs = 16;

  bool addText(napi_value value, Stored& stored) {
    const size_t start = units_.size();
    size_t size = 0;
    const auto copy = [&](size_t most) {
      const napi_status status =
          napi_get_value_string_utf16(env_, value, units_.extend(most), most, &size);
      units_.truncate(start);
      return status == napi_ok;
    };
    const size_t room = std::max(kUsualUnits, units_.vacancies());
    if (!copy(room)) return false;
    // Node-API keeps one unit for a terminator.
    if (size + 1 == room) {
      napi_get_value_string_utf16(env_, value, nullptr, 0, &size);
      if (size > kMaxShortUnits) return true;
      copy(size + 1);
    }
    units_.extend(size);
    stored = storedAt(Stored::Type::text, start, size);
    return true;
  }

  void addNumber(napi_value value, Stored& stored) {
    double number = 0;
    if (napi_get_value_double(env_, value, &number) != napi_ok) return;
    const double size = std::abs(number);
    if (!(size < kMaxCount) || size != static_cast<double>(static_cast<int64_t>(size))) return;
    stored = storedAt(Stored::Type::integer, limbs_.size(), size == 0 ? 0 : 1, number < 0);
    *limbs_.extend(1) = static_cast<mp_limb_t>(size);
  }

  napi_env env_;
  GrowingBuffer<char16_t> units_;
  GrowingBuffer<mp_limb_t> limbs_;
};

}  // namespace radix::binding
