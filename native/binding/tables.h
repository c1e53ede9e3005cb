// The three compiled tables that the arguments of every short conversion start with.
#pragma once

#include "binding/arguments.h"
#include "core/short/converter.h"

namespace radix::binding {

/// Views of the tables, which stay in JavaScript's memory.
class Tables {
 public:
  explicit Tables(Arguments& arguments)
      : rules_(arguments.table()),
        reading_(tableUnless(rules_.source().simple, arguments)),
        writing_(tableUnless(rules_.target().simple, arguments)) {}

  const ShortTable& rules() const { return rules_; }

  ShortConverter converter(const Context& context, size_t mostUnits = kMaxShortUnits) const {
    return {rules_, reading_, writing_, context, mostUnits};
  }

 private:
  // Skips the argument of a simple system, since checking it costs a tenth of a short call.
  static Bytes tableUnless(uint32_t isSimple, Arguments& arguments) {
    if (isSimple == 0) return arguments.table();
    arguments.next();
    return {};
  }

  ShortTable rules_;
  Bytes reading_;
  Bytes writing_;
};

}  // namespace radix::binding
