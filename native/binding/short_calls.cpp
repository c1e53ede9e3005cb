#include "binding/short_calls.h"

#include <memory>
#include <vector>

#include "binding/results.h"
#include "binding/tables.h"
#include "binding/value_store.h"
#include "core/runtime/inlined.h"
#include "core/runtime/relay.h"

namespace radix::binding {
namespace {

// A grain is the work that one thread takes at a time, about 5 µs of it. It has kGrainValues
// values, or fewer if they reach kGrainUnits code units.
constexpr size_t kGrainValues = kBlockValues;
constexpr size_t kGrainUnits = 8192;
// A value that the lanes leave takes as long as this many more units take in them.
constexpr size_t kUnitsOffLanes = 160;
// A grain of less work is converted sooner than its memory goes to another core and back.
constexpr size_t kLeastSharedUnits = 48 * kGrainValues;
// Fewer grains than this are finished before a sleeping helper thread could wake.
constexpr size_t kLeastParallelGrains = 4;

template <class Unit>
Napi::Value stringOf(Napi::Env env, std::span<Unit> text) {
  return toText(env, std::basic_string_view<Unit>(text.data(), text.size()));
}

/// The text that `write` builds, or undefined (an empty Napi::Value) if it returns false.
template <class Write>
Napi::Value written(Napi::Env env, const ShortConverter& converter, const Write& write) {
  const auto inUnits = [&]<class Unit>(Unit /*type*/) {
    GrowingBuffer<Unit> text;
    return write(text) ? stringOf(env, text.span()) : Napi::Value();
  };
  return converter.table().target().isLatin1() ? inUnits(char{}) : inUnits(char16_t{});
}

/// Some values of a batch, and then their results.
template <class Unit>
class Grain {
 public:
  /// Takes values off the front of `values`, and their units off `budget`.
  Grain(napi_env env, std::span<const napi_value>& values, size_t& budget) : store_(env) {
    const size_t mostValues = std::min(values.size(), kGrainValues);
    store_.prepareFor(mostValues);
    const size_t mostUnits = std::min(budget, kGrainUnits);
    inlined([&] {
      for (; size_ < mostValues && store_.units() < mostUnits; ++size_)
        store_.add(values[size_], items_[size_]);
    });
    values = values.subspan(size_);
    budget -= std::min(budget, store_.units());
  }

  size_t size() const { return size_; }
  size_t units() const { return store_.units(); }
  bool hasMostlyIntegers() const { return store_.hasMostlyIntegers(); }

  /// Returns about how much work it was, in units on the lanes. A second call does nothing.
  size_t convert(const ShortConverter& converter, const BlockConverter& lanes, bool takesIntegers) {
    if (std::exchange(isConverted_, true)) return 0;
    size_t work = units();
    results_.claim(48 * size_);
    const std::span<const Stored> values(items_.data(), size_);
    ValueBlock block;
    takesIntegers ? store_.convertIntegers(converter, lanes, values, block)
                  : store_.convertTexts(lanes, values, block);
    inlined([&] {
      takeResults(block, results_, &bounds_[1], [&](size_t index) {
        work += kUnitsOffLanes;
        if (!store_.convert(converter, items_[index], results_))
          items_[index].type = Stored::Type::declined;
      });
    });
    return work;
  }

  /// Returns how many there are.
  size_t giveResults(Napi::Env env, napi_value* values) const {
    Unit* const text = results_.span().data();
    for (size_t index = 0, count = size_; index < count; ++index) {
      values[index] =
          items_[index].type == Stored::Type::declined
              ? env.Undefined()
              : stringOf(env, std::span(text + bounds_[index], text + bounds_[index + 1]));
    }
    return size_;
  }

 private:
  ValueStore store_;
  GrowingBuffer<Unit> results_;
  std::array<Stored, kGrainValues> items_;
  std::array<uint32_t, kGrainValues + 1> bounds_{};
  size_t size_ = 0;
  bool isConverted_ = false;
};

/// Replaces leading values by their results, or by undefined if declined. It takes at least one,
/// and up to about `budget` units in all. The other values are removed from the vector.
template <class Unit>
void convertInPlace(Napi::Env env, const ShortConverter& converter, std::vector<napi_value>& values,
                    size_t budget) {
  if (values.empty()) return;
  std::span<const napi_value> rest = values;
  auto first = std::make_unique<Grain<Unit>>(env, rest, budget);
  const bool takesIntegers = first->hasMostlyIntegers() && !converter.spellsBytes();
  const BlockConverter lanes(
      converter, values.size(),
      {.from = takesIntegers ? std::optional(BlockDigits::ofBytes(true, false)) : std::nullopt,
       .isLatin1 = true});
  // The first grain's size gives an estimate of how many grains there will be.
  std::vector<std::unique_ptr<Grain<Unit>>> grains((values.size() - 1) / first->size() + 1);
  // Unless it is plain to see, converting the first grain shows whether the values are slow.
  const bool isShared = grains.size() >= kLeastParallelGrains &&
                        (!lanes.isReady() || first->units() >= kLeastSharedUnits ||
                         first->convert(converter, lanes, takesIntegers) >= kLeastSharedUnits);
  grains[0] = std::move(first);
  size_t results = 0;
  relay(
      grains.size(), isShared ? converter.table().threads() : 1,
      [&](size_t index) {
        if (index > 0 && budget > 0 && !rest.empty())
          grains[index] = std::make_unique<Grain<Unit>>(env, rest, budget);
      },
      [&](size_t index) {
        if (grains[index]) grains[index]->convert(converter, lanes, takesIntegers);
      },
      [&](size_t index) {
        const auto grain = std::move(grains[index]);
        if (grain) results += grain->giveResults(env, &values[results]);
      });
  values.resize(results);
}

[[gnu::noinline]] void storePlaces(Arguments& arguments, size_t places) {
  const TypedArray cell = arguments.typedArray();
  arguments.require(cell.type == napi_int32_array && cell.size > 0, "an Int32Array");
  *static_cast<int32_t*>(cell.data) = static_cast<int32_t>(places);
}

std::span<const char16_t> textFrom(Arguments& arguments, ValueStore& store) {
  Stored stored;
  store.add(arguments.next(), stored);
  arguments.require(stored.type == Stored::Type::text, "a short string");
  return store.text(stored);
}

/// With `isBatch` the converter is single-threaded, since the threads divide the values.
ShortConverter converterFrom(Arguments& arguments, bool isBatch = false) {
  const Tables tables(arguments);
  return tables.converter({isBatch ? 1 : tables.rules().threads(), arguments.instance().simd});
}

}  // namespace

Napi::Value convertShort(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments);
  ValueStore store(arguments.env());
  Stored value;
  store.add(arguments.next(), value);
  return written(arguments.env(), converter, [&](auto& text) {
    return inlined([&] { return store.convert(converter, value, text); });
  });
}

Napi::Value convertEachShort(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments, true);
  const auto mostUnits = static_cast<size_t>(arguments.integer(1, INT32_MAX / 1024));
  const Napi::Function collect = arguments.function();
  std::vector<napi_value> values = arguments.rest();
  const auto convertAll =
      converter.table().target().isLatin1() ? convertInPlace<char> : convertInPlace<char16_t>;
  convertAll(arguments.env(), converter, values, mostUnits);
  return collect.Call(values);
}

Napi::Value parseShort(Arguments& arguments) {
  const Napi::Env env = arguments.env();
  const ShortConverter converter = converterFrom(arguments);
  ValueStore store(env);
  const auto text = textFrom(arguments, store);
  Napi::Value result;
  const auto keep = [&](const ShortNumber& number) {
    result = toBigInt(env, number.limbs, number.negative);
    if (number.places > 0) storePlaces(arguments, number.places);
    return true;
  };
  inlined([&] { return converter.parse(text, keep); });
  return result;
}

Napi::Value formatShort(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments);
  ValueStore store(arguments.env());
  Stored stored;
  arguments.require(store.addBigInt(arguments.next(), stored), "a BigInt");
  ShortNumber number = store.integer(stored);
  number.places = static_cast<size_t>(arguments.count());
  if (stored.type == Stored::Type::declined) return {};
  return written(arguments.env(), converter, [&](auto& text) {
    return inlined([&] { return converter.format(number, text); });
  });
}

Napi::Value encodeShort(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments);
  const std::span<uint8_t> all = arguments.bytes();
  const size_t most = std::min(all.size(), IntegerColumn::kMostBytes);
  const auto size = static_cast<size_t>(arguments.integer(1, static_cast<int64_t>(most)));
  return written(arguments.env(), converter,
                 [&](auto& text) { return converter.encode(all.first(size), text); });
}

Napi::Value decodeShort(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments);
  ValueStore store(arguments.env());
  const auto text = textFrom(arguments, store);
  std::span<uint8_t> room = arguments.bytes();
  const bool isDone = converter.decode(
      text, [&](size_t count) { return room = room.first(std::min(count, room.size())); });
  return Napi::Number::New(arguments.env(), isDone ? static_cast<double>(room.size()) : -1);
}

}  // namespace radix::binding
