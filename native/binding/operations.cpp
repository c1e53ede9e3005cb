#include "binding/operations.h"

#include <array>
#include <stdexcept>
#include <utility>

#include "binding/batch_operations.h"
#include "binding/results.h"
#include "binding/text_operations.h"
#include "core/fraction/scale.h"
#include "core/radix/rebase.h"
#include "core/runtime/pages.h"

namespace radix::binding {
namespace {

/// Digits in a caller's array, or in a buffer that stands in for it.
class HeldDigits {
 public:
  explicit HeldDigits(DigitSpan borrowed) : digits_(borrowed) {}

  DigitSpan span() const { return digits_; }

  bool isStandIn() const { return isStandIn_; }

  /// Makes the digits safe to write from another thread. Their present values are not copied.
  void secureRoom(const Loans& loans) {
    memory_ = loans.holding(digits_.data());
    isStandIn_ = !memory_;
    if (!isStandIn_) return;
    memory_ = std::make_shared<Buffer<uint8_t>>(digits_.bytes());
    digits_ = {memory_->data(), digits_.size(), digits_.base()};
  }

  void secure(const Loans& loans) {
    const DigitView given = digits_;
    secureRoom(loans);
    if (isStandIn_) copyAligned(given, digits_);
  }

  /// The digits, checked against their base. That takes a pass over them, so the working thread
  /// does it.
  DigitView checked(const Context& context) const {
    context.forRanges(digits_.size(), kHugePage, [&](size_t begin, size_t end) {
      if (!allInRange(digits_.slice(begin, end)))
        throw std::invalid_argument("a digit is not below the base");
    });
    return digits_;
  }

 private:
  DigitSpan digits_;
  SharedBytes memory_;
  bool isStandIn_ = false;
};

/// The arguments that both forms of scaling take: a base, a target and a count of places.
class Scaling : public Operation {
 public:
  explicit Scaling(Arguments& arguments)
      : target_(arguments.digitArray(arguments.base())),
        places_(arguments.exponent(target_.span().base())) {}

  void secure(const Loans& loans) override { target_.secureRoom(loans); }
  Napi::Value result(Napi::Env env) override {
    return Napi::Number::New(env, static_cast<double>(remainder_));
  }
  std::optional<DigitView> digits() override {
    if (target_.isStandIn()) return target_.span();
    return std::nullopt;
  }

 protected:
  HeldDigits target_;
  int64_t places_;
  Remainder remainder_ = Remainder::zero;
};

class ScaleDigits : public Scaling {
 public:
  explicit ScaleDigits(Arguments& arguments)
      : Scaling(arguments),
        source_(arguments.digitArray(arguments.base())),
        exponent_(arguments.exponent(source_.span().base())) {}

  void secure(const Loans& loans) override {
    Scaling::secure(loans);
    source_.secure(loans);
  }
  void run(const Context& context) override {
    remainder_ = scale({source_.checked(context), exponent_}, places_, target_.span(), context);
  }

 private:
  HeldDigits source_;
  int64_t exponent_;
};

class ScaleRatio : public Scaling {
 public:
  explicit ScaleRatio(Arguments& arguments)
      : Scaling(arguments),
        numerator_(arguments.naturalLimbs()),
        denominator_(arguments.natural()) {
    if (denominator_.sign() == 0) throw std::invalid_argument("the denominator must not be zero");
  }

  void run(const Context& context) override {
    if (places_ == 0 && denominator_.bits() == 1)
      return fromInteger(numerator_.span(), target_.span(), context);
    Integer numerator(std::exchange(numerator_, {}).span());
    remainder_ =
        scaleRatio(std::move(numerator), std::move(denominator_), places_, target_.span(), context);
  }

 private:
  Buffer<mp_limb_t> numerator_;
  Integer denominator_;
};

class DigitsToBigInt : public Operation {
 public:
  explicit DigitsToBigInt(Arguments& arguments) : source_(arguments.digitArray(arguments.base())) {}

  void secure(const Loans& loans) override { source_.secure(loans); }
  void run(const Context& context) override {
    limbs_ = Buffer<mp_limb_t>(limbsToHold(source_.span()));
    limbs_.shrink(toLimbs(source_.checked(context), limbs_.data(), context));
  }
  Napi::Value result(Napi::Env env) override { return toBigInt(env, limbs_.span(), false); }

 private:
  HeldDigits source_;
  Buffer<mp_limb_t> limbs_;
};

template <class Kind>
std::unique_ptr<Operation> make(Arguments& arguments) {
  return std::make_unique<Kind>(arguments);
}

}  // namespace

std::unique_ptr<Operation> operationFrom(Arguments& arguments) {
  // The order is shared with lib/engine/native/addon.ts.
  static constexpr std::array kMakers{
      make<ScaleDigits>, make<ScaleRatio>, make<DigitsToBigInt>, stringConversion, utf8Conversion,
      columnConversion,  columnFormatting, columnParsing,        lineConversion,   cellConversion};
  return kMakers[static_cast<size_t>(arguments.integer(0, kMakers.size() - 1))](arguments);
}

}  // namespace radix::binding
