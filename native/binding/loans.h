// Memory that the addon lends to JavaScript as ArrayBuffers. A task can use it in place, whereas it
// must copy JavaScript's own memory, which is freed when a worker is terminated.
#pragma once

#include <napi.h>

#include <cstdint>
#include <map>
#include <memory>

#include "core/runtime/buffer.h"
#include "core/runtime/populate.h"

namespace radix::binding {

using SharedBytes = std::shared_ptr<Buffer<uint8_t>>;

class Loans {
 public:
  /// Makes an ArrayBuffer over the addon's own memory. Returns undefined in a runtime that forbids
  /// external buffers, such as Electron.
  Napi::Value lend(Napi::Env env, size_t bytes, const Context& context) {
    const auto memory = std::make_shared<Buffer<uint8_t>>(bytes);
    populate(memory->span(), context);
    napi_value buffer = nullptr;
    if (napi_create_external_arraybuffer(env, memory->data(), bytes, nullptr, nullptr, &buffer) !=
        napi_ok) {
      return env.Undefined();
    }
    byAddress_.emplace(memory->data(), memory);
    return {env, buffer};
  }

  /// Detaches the buffer, lent or not. Lent memory is freed once no task holds it.
  void recall(Napi::ArrayBuffer buffer) {
    const auto* start = static_cast<const uint8_t*>(buffer.Data());
    buffer.Detach();
    byAddress_.erase(start);
  }

  /// The lent block that contains this address, or null.
  SharedBytes holding(const uint8_t* address) const {
    const auto loan = byAddress_.lower_bound(address);
    if (loan == byAddress_.end()) return nullptr;
    const auto& [start, memory] = *loan;
    return std::less()(address, start + memory->size()) ? memory : nullptr;
  }

 private:
  /// Sorted from the highest address down.
  std::map<const uint8_t*, SharedBytes, std::greater<>> byAddress_;
};

}  // namespace radix::binding
