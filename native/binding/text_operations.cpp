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

 protected:
  explicit TextConversion(Arguments& arguments)
      : tables_(arguments), spares_(arguments.instance().spares) {}

  Tables tables_;
  /// Only the JavaScript thread may use this.
  Spares& spares_;
  Buffer<uint8_t> copy_;
  size_t length_ = 0;
  bool isConverted_ = false;
};

class StringConversion : public TextConversion {
 public:
  explicit StringConversion(Arguments& arguments)
      : TextConversion(arguments), isLatin1_(arguments.flag()) {
    const Napi::Env env = arguments.env();
    napi_value text = arguments.next();
    length_ = arguments.lengthOf(text);
    arguments.require(length_ <= kMaxTextUnits, "a shorter string");
    // Node-API writes a terminator.
    copy_ = spares_.take((length_ + 1) * (isLatin1_ ? 1 : 2));
    if (isLatin1_) {
      napi_get_value_string_latin1(env, text, copyAs<char>(), length_ + 1, nullptr);
    } else {
      napi_get_value_string_utf16(env, text, copyAs<char16_t>(), length_ + 1, nullptr);
    }
  }

  void run(const Context& context) override {
    const ShortConverter converter = tables_.converter(context, kMaxTextUnits);
    const auto convertInto = [&](auto& out) {
      const auto convert = [&](auto text) { return converter.convert(text, out); };
      return isLatin1_ ? readBytes(converter, {copy_.data(), length_}, decodeLatin1, convert)
                       : convert(std::span<const char16_t>(copyAs<char16_t>(), length_));
    };
    if (tables_.rules().target().isLatin1()) {
      isConverted_ = convertInto(*(narrow_ = std::make_unique<GrowingBuffer<char>>()));
    } else {
      isConverted_ = convertInto(*(wide_ = std::make_unique<GrowingBuffer<char16_t>>()));
    }
  }

  Napi::Value result(Napi::Env env) override {
    spares_.keep(std::move(copy_));
    if (!isConverted_) return env.Undefined();
    return narrow_ ? takeText(env, *narrow_) : takeText(env, *wide_);
  }

 private:
  template <class Unit>
  Unit* copyAs() {
    return reinterpret_cast<Unit*>(copy_.data());
  }

  bool isLatin1_;
  std::unique_ptr<GrowingBuffer<char>> narrow_;
  std::unique_ptr<GrowingBuffer<char16_t>> wide_;
};

class Utf8Conversion : public TextConversion {
 public:
  explicit Utf8Conversion(Arguments& arguments)
      : TextConversion(arguments), mayLend_(arguments.flag()), isTheCallers_(arguments.flag()) {
    while (arguments.hasMore()) length_ += blocks_.emplace_back(arguments.bytes()).size();
    arguments.require(length_ <= kMaxTextUnits, "fewer bytes");
    if (isTheCallers_) join(spares_.take(length_));
  }

  void run(const Context& context) override {
    if (blocks_.size() != 1) join(Buffer<uint8_t>(length_));
    result_ = std::make_unique<GrowingBuffer<char>>();
    isConverted_ = convertUtf8(tables_.converter(context, kMaxTextUnits), blocks_[0], *result_);
  }

  Napi::Value result(Napi::Env env) override {
    Napi::Value outcome = env.Undefined();
    if (isConverted_) {
      outcome = takeBytes(env, *result_, mayLend_);
    } else if (isTheCallers_) {
      outcome = copiedBytes(env, blocks_[0]).ArrayBuffer();
    }
    if (isTheCallers_) spares_.keep(std::move(copy_));
    return outcome;
  }

 private:
  void join(Buffer<uint8_t> room) {
    copy_ = std::move(room);
    uint8_t* next = copy_.data();
    for (const Bytes block : blocks_) next = std::copy(block.begin(), block.end(), next);
    blocks_.assign(1, {copy_.data(), length_});
  }

  bool mayLend_;
  bool isTheCallers_;
  std::vector<Bytes> blocks_;
  std::unique_ptr<GrowingBuffer<char>> result_;
};

}  // namespace

std::unique_ptr<Operation> stringConversion(Arguments& arguments) {
  return std::make_unique<StringConversion>(arguments);
}

std::unique_ptr<Operation> utf8Conversion(Arguments& arguments) {
  return std::make_unique<Utf8Conversion>(arguments);
}

}  // namespace radix::binding
