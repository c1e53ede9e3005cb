#include "binding/batch_operations.h"

#include <cstring>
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

class Batch : public Operation {
 public:
  using Work = std::function<Outcome(const ShortConverter&, const Context&)>;

  Batch(const Tables& tables, size_t bytes, Work work)
      : tables_(tables), bytes_(bytes), work_(std::move(work)) {}

  bool worksInPlace() const override { return true; }
  // A byte of short values takes about as long as a bit of a long one.
  double bits() const override { return static_cast<double>(bytes_); }

  void run(const Context& context) override {
    // The threads share the values, so each value has one.
    outcome_ = work_(tables_.converter(Context(1, context.simd())), context);
  }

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
  Tables tables_;
  size_t bytes_;
  Work work_;
  Outcome outcome_;
};

}  // namespace

std::unique_ptr<Operation> columnConversion(Arguments& arguments) {
  const Tables tables(arguments);
  const TextColumn column = columnFrom(arguments);
  const ColumnRoom room = roomFrom(arguments, column.size());
  return std::make_unique<Batch>(tables, column.bytes(), [=](auto& converter, auto& context) {
    return convertColumn(converter, column, room, context);
  });
}

std::unique_ptr<Operation> columnFormatting(Arguments& arguments) {
  const Tables tables(arguments);
  const IntegerColumn integers = integersFrom(arguments);
  const Validity validity = validityFrom(arguments, integers.size());
  const ColumnRoom room = roomFrom(arguments, integers.size());
  const size_t bytes = 2 * std::max<size_t>(8, integers.width()) * integers.size();
  return std::make_unique<Batch>(tables, bytes, [=](auto& converter, auto& context) {
    return formatColumn(converter, integers, validity, room, context);
  });
}

std::unique_ptr<Operation> columnParsing(Arguments& arguments) {
  const Tables tables(arguments);
  const TextColumn column = columnFrom(arguments);
  const IntegerColumn integers = integersFrom(arguments);
  arguments.require(integers.size() == column.size(), "an element for each item");
  return std::make_unique<Batch>(tables, column.bytes(), [=](auto& converter, auto& context) {
    return parseColumn(converter, column, integers, context);
  });
}

std::unique_ptr<Operation> lineConversion(Arguments& arguments) {
  const Tables tables(arguments);
  const Bytes lines = arguments.bytes();
  const std::span<uint8_t> room = arguments.bytes();
  const Watchlists watched{Watchlist(arguments.bytes()), Watchlist(arguments.bytes())};
  return std::make_unique<Batch>(tables, lines.size(), [=](auto& converter, auto& context) {
    return convertLines(converter, lines, room, context, watched);
  });
}

std::unique_ptr<Operation> cellConversion(Arguments& arguments) {
  const Tables tables(arguments);
  const Bytes table = arguments.bytes();
  const std::span<int32_t> words = arguments.offsets();
  const std::span cells(reinterpret_cast<const Cell*>(words.data()),
                        words.size_bytes() / sizeof(Cell));
  const CellRules rules = TableCursor(arguments.table()).take<CellRules>(1)[0];
  const std::span<uint8_t> room = arguments.bytes();
  const Watchlists watched{Watchlist(arguments.bytes()), Watchlist(arguments.bytes())};
  return std::make_unique<Batch>(tables, table.size(), [=](auto& converter, auto& context) {
    return convertCells(converter, table, cells, rules, room, context, watched);
  });
}

}  // namespace radix::binding
