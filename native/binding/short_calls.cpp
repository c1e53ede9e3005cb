#include "binding/short_calls.h"

#include <cmath>
#include <vector>

#include "binding/results.h"

namespace radix::binding {
namespace {

// Values that one thread takes at a time: some 5 µs of work.
constexpr size_t kGrainValues = 64;

/// Where a value lies in a ValueStore.
struct Stored {
  enum class Type : uint8_t { declined, text, integer };
  Type type = Type::declined;
  bool negative = false;
  size_t start = 0;
  size_t size = 0;
};

/// Copies of JavaScript values, which any thread may read. Each is first copied into the room that
/// most values need, since asking for its size would take as long again.
class ValueStore {
 public:
  explicit ValueStore(napi_env env) : env_(env) {}

  void reserveUnits(size_t units) { units_.reserve(units); }

  Stored add(napi_value value) {
    Stored stored;
    if (!addText(value, stored) && !addBigInt(value, stored)) addNumber(value, stored);
    return stored;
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
    return stored.type == Stored::Type::integer && converter.convert(integer(stored), out);
  }

 private:
  static constexpr size_t kUsualUnits = 256;
  static constexpr size_t kUsualLimbs = 16;

  bool addText(napi_value value, Stored& stored) {
    const size_t start = units_.size();
    size_t size = 0;
    const auto copy = [&](size_t room) {
      const napi_status status =
          napi_get_value_string_utf16(env_, value, units_.extend(room), room, &size);
      units_.truncate(start);
      return status == napi_ok;
    };
    if (!copy(kUsualUnits)) return false;
    // Node-API keeps one unit for a terminator.
    if (size + 1 == kUsualUnits) {
      napi_get_value_string_utf16(env_, value, nullptr, 0, &size);
      if (size > kMaxShortUnits) return true;
      copy(size + 1);
    }
    units_.extend(size);
    stored = {Stored::Type::text, false, start, size};
    return true;
  }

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
    stored = {Stored::Type::integer, negative != 0, start, size};
    return true;
  }

  void addNumber(napi_value value, Stored& stored) {
    double number = 0;
    if (napi_get_value_double(env_, value, &number) != napi_ok) return;
    const double size = std::abs(number);
    if (!(size < kMaxCount) || size != static_cast<double>(static_cast<int64_t>(size))) return;
    stored = {Stored::Type::integer, number < 0, limbs_.size(), size == 0 ? 0U : 1U};
    *limbs_.extend(1) = static_cast<mp_limb_t>(size);
  }

  napi_env env_;
  GrowingBuffer<char16_t> units_;
  GrowingBuffer<mp_limb_t> limbs_;
};

template <class Unit>
Napi::Value stringOf(Napi::Env env, std::span<Unit> text) {
  return toText(env, std::basic_string_view<Unit>(text.data(), text.size()));
}

/// The text that `write` builds. An empty value reaches JavaScript as undefined.
template <class Write>
Napi::Value written(Napi::Env env, const ShortConverter& converter, const Write& write) {
  const auto inUnits = [&]<class Unit>(Unit /*type*/) {
    GrowingBuffer<Unit> text;
    return write(text) ? stringOf(env, text.span()) : Napi::Value();
  };
  return converter.table().target().isLatin1() ? inUnits(char{}) : inUnits(char16_t{});
}

/// Replaces each value by its result, or by undefined.
template <class Unit>
void convertInPlace(Napi::Env env, const ShortConverter& converter, std::span<napi_value> values,
                    const Context& context) {
  ValueStore store(env);
  store.reserveUnits(64 * values.size());
  std::vector<Stored> stored;
  stored.reserve(values.size());
  for (napi_value value : values) stored.push_back(store.add(value));

  std::vector<GrowingBuffer<Unit>> pieces(values.size() / kGrainValues + 1);
  context.forRanges(values.size(), kGrainValues, [&](size_t begin, size_t end) {
    GrowingBuffer<Unit>& piece = pieces[begin / kGrainValues];
    piece.reserve(64 * (end - begin));
    for (Stored& item : std::span(stored).subspan(begin, end - begin)) {
      const size_t start = piece.size();
      const bool isDone = store.convert(converter, item, piece);
      item = {isDone ? Stored::Type::text : Stored::Type::declined, false, start,
              piece.size() - start};
    }
  });

  for (size_t index = 0; index < values.size(); ++index) {
    const Stored& result = stored[index];
    const auto text = pieces[index / kGrainValues].span().subspan(result.start, result.size);
    values[index] = result.type == Stored::Type::text ? stringOf(env, text) : env.Undefined();
  }
}

Stored take(Arguments& arguments, ValueStore& store, Stored::Type type) {
  const Stored stored = store.add(arguments.next());
  arguments.require(stored.type == type,
                    type == Stored::Type::text ? "short text" : "a short integer");
  return stored;
}

}  // namespace

ShortConverter converterFrom(Arguments& arguments, bool isBatch) {
  const ShortTable table(arguments.table());
  // Looking at an argument costs a tenth of a short call.
  const auto unless = [&]<class Symbols>(uint32_t isSimple, std::optional<Symbols> symbols) {
    if (isSimple != 0) {
      arguments.next();
    } else {
      symbols.emplace(arguments.table());
    }
    return symbols;
  };
  const auto reader = unless(table.source().simple, std::optional<Reader>());
  const auto writer = unless(table.target().simple, std::optional<Writer>());
  return {table, reader, writer, Context(isBatch ? 1 : table.threads(), arguments.instance().simd)};
}

Napi::Value convertShort(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments);
  ValueStore store(arguments.env());
  const Stored value = store.add(arguments.next());
  return written(arguments.env(), converter,
                 [&](auto& text) { return store.convert(converter, value, text); });
}

Napi::Value convertEachShort(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments, true);
  const Napi::Function collect = arguments.function();
  std::vector<napi_value> values = arguments.rest();
  const Context context(converter.table().threads(), arguments.instance().simd);
  const auto convertAll =
      converter.table().target().isLatin1() ? convertInPlace<char> : convertInPlace<char16_t>;
  convertAll(arguments.env(), converter, values, context);
  return collect.Call(values);
}

Napi::Value parseShort(Arguments& arguments) {
  const Napi::Env env = arguments.env();
  const ShortConverter converter = converterFrom(arguments);
  ValueStore store(env);
  const Stored text = take(arguments, store, Stored::Type::text);
  Napi::Value result;
  converter.parse(store.text(text), [&](const ShortNumber& number) {
    result = toBigInt(env, number.limbs, number.negative);
    if (number.places == 0) return true;
    const Napi::Array pair = Napi::Array::New(env, 2);
    pair.Set(0U, result);
    pair.Set(1U, static_cast<double>(number.places));
    result = pair;
    return true;
  });
  return result;
}

Napi::Value formatShort(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments);
  ValueStore store(arguments.env());
  const Stored stored = store.add(arguments.next());
  ShortNumber number = store.integer(stored.type == Stored::Type::integer ? stored : Stored{});
  number.places = static_cast<size_t>(arguments.count());
  return written(arguments.env(), converter, [&](auto& text) {
    return stored.type == Stored::Type::integer && converter.format(number, text);
  });
}

Napi::Value encodeShort(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments);
  const DigitView all = arguments.digitArray(kMaxByteBase);
  const auto size = static_cast<size_t>(arguments.integer(1, static_cast<int64_t>(all.size())));
  return written(arguments.env(), converter,
                 [&](auto& text) { return converter.encode(all.first(size), text); });
}

Napi::Value decodeShort(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments);
  ValueStore store(arguments.env());
  const Stored text = take(arguments, store, Stored::Type::text);
  const DigitSpan target = arguments.digitArray(kMaxByteBase);
  double both = -1;
  converter.decode(store.text(text), [&](size_t zeros, DigitView bytes) {
    if (bytes.size() > target.size()) return false;
    copyAligned(bytes, target.first(bytes.size()));
    both = static_cast<double>(zeros * kCountRadix + bytes.size());
    return true;
  });
  return Napi::Number::New(arguments.env(), both);
}

}  // namespace radix::binding
