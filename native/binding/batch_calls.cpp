#include "binding/batch_calls.h"

#include <cstring>

#include "binding/short_calls.h"
#include "core/short/batch.h"
#include "core/symbols/find_bytes.h"

namespace radix::binding {
namespace {

Context contextOf(const ShortConverter& converter, Arguments& arguments) {
  return {converter.table().threads(), arguments.instance().simd};
}

std::span<uint8_t> bytesFrom(Arguments& arguments) {
  const DigitSpan bytes = arguments.digitArray(kMaxByteBase);
  return {bytes.data(), bytes.size()};
}

std::span<int32_t> offsetsFrom(Arguments& arguments) {
  const TypedArray array = arguments.typedArray();
  arguments.require(array.type == napi_int32_array && array.size > 0, "an Int32Array of offsets");
  return {static_cast<int32_t*>(array.data), array.size};
}

Validity validityFrom(Arguments& arguments, size_t items) {
  const Bytes bits = bytesFrom(arguments);
  arguments.require(bits.empty() || 8 * bits.size() >= items, "a bit for each item");
  return {bits};
}

TextColumn columnFrom(Arguments& arguments) {
  TextColumn column{bytesFrom(arguments), offsetsFrom(arguments), {}};
  column.validity = validityFrom(arguments, column.size());
  return column;
}

IntegerColumn integersFrom(Arguments& arguments) {
  const auto [type, data, size] = arguments.typedArray();
  const bool isWide = type == napi_bigint64_array || type == napi_biguint64_array;
  arguments.require(isWide || type == napi_int32_array || type == napi_uint32_array,
                    "a typed array of 32- or 64-bit integers");
  return {data, size, isWide, type == napi_int32_array || type == napi_bigint64_array};
}

ColumnRoom roomFrom(Arguments& arguments, size_t items) {
  const ColumnRoom room{bytesFrom(arguments), offsetsFrom(arguments)};
  arguments.require(room.offsets.size() == items + 1, "an offset for each item, and one more");
  return room;
}

Napi::Value resultOf(Napi::Env env, const Outcome& outcome) {
  const Napi::Object result = Napi::Object::New(env);
  result.Set("items", static_cast<double>(outcome.items));
  result.Set("bytes", static_cast<double>(outcome.bytes));
  if (outcome.declined.empty()) return result;
  const size_t bytes = outcome.declined.size() * sizeof(Declined);
  auto declined = Napi::Uint32Array::New(env, bytes / sizeof(uint32_t));
  std::memcpy(declined.Data(), outcome.declined.data(), bytes);
  result.Set("declined", declined);
  return result;
}

}  // namespace

Napi::Value convertColumnCall(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments, true);
  const TextColumn column = columnFrom(arguments);
  const ColumnRoom room = roomFrom(arguments, column.size());
  return resultOf(arguments.env(),
                  convertColumn(converter, column, room, contextOf(converter, arguments)));
}

Napi::Value formatColumnCall(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments, true);
  const IntegerColumn integers = integersFrom(arguments);
  const Validity validity = validityFrom(arguments, integers.size);
  const ColumnRoom room = roomFrom(arguments, integers.size);
  return resultOf(arguments.env(), formatColumn(converter, integers, validity, room,
                                                contextOf(converter, arguments)));
}

Napi::Value parseColumnCall(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments, true);
  const TextColumn column = columnFrom(arguments);
  const IntegerColumn integers = integersFrom(arguments);
  arguments.require(integers.size == column.size(), "an element for each item");
  return resultOf(arguments.env(),
                  parseColumn(converter, column, integers, contextOf(converter, arguments)));
}

Napi::Value convertLinesCall(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments, true);
  const Bytes lines = bytesFrom(arguments);
  const std::span<uint8_t> room = bytesFrom(arguments);
  return resultOf(arguments.env(),
                  convertLines(converter, lines, room, contextOf(converter, arguments)));
}

Napi::Value convertCellsCall(Arguments& arguments) {
  const ShortConverter converter = converterFrom(arguments, true);
  const Bytes table = bytesFrom(arguments);
  const std::span<int32_t> words = offsetsFrom(arguments);
  const std::span cells(reinterpret_cast<const Cell*>(words.data()),
                        words.size_bytes() / sizeof(Cell));
  const CellRules rules = TableCursor(arguments.table()).take<CellRules>(1)[0];
  const std::span<uint8_t> room = bytesFrom(arguments);
  return resultOf(arguments.env(), convertCells(converter, table, cells, rules, room,
                                                contextOf(converter, arguments)));
}

Napi::Value findBytesCall(Arguments& arguments) {
  const Bytes bytes = bytesFrom(arguments);
  const auto wanted = static_cast<uint32_t>(arguments.integer(0, UINT32_MAX));
  const std::span<int32_t> positions = offsetsFrom(arguments);
  arguments.require(positions.size() > bytes.size(), "longer than the bytes");
  return Napi::Number::New(arguments.env(),
                           static_cast<double>(findBytes(bytes, wanted, positions.data())));
}

}  // namespace radix::binding
