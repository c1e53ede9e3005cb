#include "binding/batch_operations.h"

#include <cstring>
#include <deque>
#include <functional>

#include "binding/tables.h"
#include "core/short/batch.h"

namespace radix::binding {
namespace {

Validity validityFrom(Arguments& arguments, size_t items) {
  const Bytes bits = arguments.bytes();
  arguments.require(bits.empty() || 8 * bits.size() >= items, "a bit for each item");
  return {bits};
}

Offsets offsetsFrom(Arguments& arguments) {
  const auto [type, data, size] = arguments.typedArray();
  arguments.require((type == napi_int32_array || type == napi_bigint64_array) && size > 0,
                    "an Int32Array or a BigInt64Array of offsets");
  if (type == napi_int32_array) return Offsets(std::span(static_cast<int32_t*>(data), size));
  return Offsets(std::span(static_cast<int64_t*>(data), size));
}

TextColumn columnFrom(Arguments& arguments) {
  TextColumn column{arguments.bytes(), offsetsFrom(arguments), {}};
  column.validity = validityFrom(arguments, column.size());
  return column;
}

IntegerColumn integersFrom(Arguments& arguments) {
  const std::span<uint8_t> data = arguments.bytes();
  const auto width = static_cast<size_t>(arguments.integer(1, INT32_MAX));
  return {data, width, arguments.flag(), arguments.flag()};
}

ColumnRoom roomFrom(Arguments& arguments, size_t items) {
  const ColumnRoom room{arguments.bytes(), offsetsFrom(arguments)};
  arguments.require(room.offsets.size() == items + 1, "an offset for each item, and one more");
  return room;
}

Watchlists watchlistsFrom(Arguments& arguments) {
  return {Watchlist(arguments.bytes()), Watchlist(arguments.bytes())};
}

/// A single-threaded converter, because a batch divides its values among the threads.
ShortConverter converterOf(const Tables& tables, const Context& context) {
  return tables.converter(Context(1, context.simd()));
}

class Batch : public Operation {
 public:
  using Work = std::function<Outcome(const Context&)>;

  explicit Batch(Work work) : work_(std::move(work)) {}

  bool worksInPlace() const override { return true; }

  void run(const Context& context) override { outcome_ = work_(context); }

  Napi::Value result(Napi::Env env) override {
    const Napi::Object result = Napi::Object::New(env);
    result.Set("items", static_cast<double>(outcome_.items));
    result.Set("bytes", static_cast<double>(outcome_.bytes));
    if (outcome_.declined.empty()) return result;
    const size_t bytes = outcome_.declined.size() * sizeof(Declined);
    auto declined = Napi::Uint32Array::New(env, bytes / sizeof(uint32_t));
    std::memcpy(declined.Data(), outcome_.declined.data(), bytes);
    result.Set("declined", declined);
    return result;
  }

 private:
  Work work_;
  Outcome outcome_;
};

}  // namespace

std::unique_ptr<Operation> columnConversion(Arguments& arguments) {
  const Tables tables(arguments);
  const TextColumn column = columnFrom(arguments);
  const ColumnRoom room = roomFrom(arguments, column.size());
  return std::make_unique<Batch>([=](const Context& context) {
    return convertColumn(converterOf(tables, context), column, room, context);
  });
}

std::unique_ptr<Operation> columnFormatting(Arguments& arguments) {
  const Tables tables(arguments);
  const IntegerColumn integers = integersFrom(arguments);
  const Validity validity = validityFrom(arguments, integers.size());
  const ColumnRoom room = roomFrom(arguments, integers.size());
  return std::make_unique<Batch>([=](const Context& context) {
    return formatColumn(converterOf(tables, context), integers, validity, room, context);
  });
}

std::unique_ptr<Operation> columnParsing(Arguments& arguments) {
  const Tables tables(arguments);
  const TextColumn column = columnFrom(arguments);
  const IntegerColumn integers = integersFrom(arguments);
  arguments.require(integers.size() == column.size(), "an element for each item");
  return std::make_unique<Batch>([=](const Context& context) {
    return parseColumn(converterOf(tables, context), column, integers, context);
  });
}

std::unique_ptr<Operation> lineConversion(Arguments& arguments) {
  const Tables tables(arguments);
  const Bytes lines = arguments.bytes();
  const std::span<uint8_t> room = arguments.bytes();
  const Watchlists watched = watchlistsFrom(arguments);
  return std::make_unique<Batch>([=](const Context& context) {
    return convertLines(converterOf(tables, context), lines, room, context, watched);
  });
}

std::unique_ptr<Operation> cellConversion(Arguments& arguments) {
  struct Given {
    Tables tables;
    CellRules rules;
    Watchlists watched;
  };
  std::vector<Given> given;
  const auto takeConversion = [&] {
    given.push_back({Tables(arguments), TableCursor(arguments.table()).take<CellRules>(1)[0],
                     watchlistsFrom(arguments)});
  };
  takeConversion();
  const Bytes text = arguments.bytes();
  const std::span<int32_t> words = arguments.offsets();
  const std::span cells(reinterpret_cast<const Cell*>(words.data()),
                        words.size_bytes() / sizeof(Cell));
  const CellTable table{text, cells, arguments.offsets(), arguments.flag()};
  const std::span<uint8_t> room = arguments.bytes();
  while (arguments.hasMore()) takeConversion();
  return std::make_unique<Batch>([=](const Context& context) {
    struct Pinned {
      Pinned(const Tables& tables, const Context& context)
          : converter(converterOf(tables, context)) {}
      ShortConverter converter;
    };
    std::deque<Pinned> converters;
    std::vector<CellConversion> conversions;
    conversions.reserve(given.size());
    for (const auto& [tables, rules, watched] : given)
      conversions.push_back({converters.emplace_back(tables, context).converter, rules, watched});
    return convertCells(conversions, table, room, context);
  });
}

}  // namespace radix::binding
