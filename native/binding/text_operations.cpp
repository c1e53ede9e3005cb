#include "binding/text_operations.h"

#include <utility>
#include <vector>

#include "binding/results.h"
#include "binding/tables.h"
#include "core/short/utf8.h"

namespace radix::binding {
namespace {

class TextConversion : public Operation {
 public:
  bool worksInPlace() const override { return true; }
  double bits() const override {
    return bitsOf(static_cast<double>(length_), tables_.rules().source().base());
  }

 protected:
  explicit TextConversion(Arguments& arguments) : tables_(arguments) {}

  Tables tables_;
  size_t length_ = 0;
  bool isConverted_ = false;
};

class StringConversion : public TextConversion {
 public:
  explicit StringConversion(Arguments& arguments)
      : TextConversion(arguments), isLatin1_(arguments.flag()) {
    const Napi::Env env = arguments.env();
    napi_value text = arguments.next();
    const napi_status status = napi_get_value_string_utf16(env, text, nullptr, 0, &length_);
    arguments.require(status == napi_ok && length_ <= kMaxTextUnits, "a string, not too long");
    // Node-API writes a terminator.
    if (isLatin1_) {
      bytes_ = Buffer<uint8_t>(length_ + 1);
      napi_get_value_string_latin1(env, text, reinterpret_cast<char*>(bytes_.data()), length_ + 1,
                                   nullptr);
    } else {
      units_ = Buffer<char16_t>(length_ + 1);
      napi_get_value_string_utf16(env, text, units_.data(), length_ + 1, nullptr);
    }
  }

  void run(const Context& context) override {
    const ShortConverter converter = tables_.converter(context, kMaxTextUnits);
    const auto convertInto = [&](auto& out) {
      const auto convert = [&](auto text) { return converter.convert(text, out); };
      return isLatin1_ ? readBytes(converter, {bytes_.data(), length_}, decodeLatin1, convert)
                       : convert(std::span<const char16_t>(units_.data(), length_));
    };
    isConverted_ = isNarrow() ? convertInto(narrow_) : convertInto(wide_);
    bytes_ = {};
    units_ = {};
  }

  Napi::Value result(Napi::Env env) override {
    if (!isConverted_) return env.Undefined();
    return isNarrow() ? takeText(env, narrow_) : takeText(env, wide_);
  }

 private:
  bool isNarrow() const { return tables_.rules().target().isLatin1(); }

  bool isLatin1_;
  Buffer<uint8_t> bytes_;
  Buffer<char16_t> units_;
  GrowingBuffer<char> narrow_;
  GrowingBuffer<char16_t> wide_;
};

class Utf8Conversion : public TextConversion {
 public:
  explicit Utf8Conversion(Arguments& arguments)
      : TextConversion(arguments), mayLend_(arguments.flag()) {
    while (arguments.hasMore()) length_ += blocks_.emplace_back(arguments.bytes()).size();
    arguments.require(length_ <= kMaxTextUnits, "fewer bytes");
  }

  void run(const Context& context) override {
    const bool isInOnePiece = blocks_.size() == 1;
    Buffer<uint8_t> joined(isInOnePiece ? 0 : length_);
    if (uint8_t* next = joined.data()) {
      for (const Bytes block : blocks_) next = std::copy(block.begin(), block.end(), next);
    }
    isConverted_ = convertUtf8(tables_.converter(context, kMaxTextUnits),
                               isInOnePiece ? blocks_[0] : joined.span(), result_);
  }

  Napi::Value result(Napi::Env env) override {
    return isConverted_ ? takeBytes(env, result_, mayLend_) : env.Undefined();
  }

 private:
  bool mayLend_;
  std::vector<Bytes> blocks_;
  GrowingBuffer<char> result_;
};

}  // namespace

std::unique_ptr<Operation> stringConversion(Arguments& arguments) {
  return std::make_unique<StringConversion>(arguments);
}

std::unique_ptr<Operation> utf8Conversion(Arguments& arguments) {
  return std::make_unique<Utf8Conversion>(arguments);
}

}  // namespace radix::binding
