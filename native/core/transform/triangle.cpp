#include "core/transform/triangle.h"

#include <cassert>

#include "core/transform/descent.h"

namespace radix {

Triangle::Triangle(const Kernel& kernel, double radix, const std::vector<Buffer<double>>& factors,
                   const Context& context)
    : kernel_(&kernel),
      radix_(radix),
      pieceLimbs_(factors[0].size()),
      pieces_(factors.size() + 1),
      entries_(factors.size() * (factors.size() + 1) / 2),
      spectra_(kPrimeCount * entries_ * 2 * pieceLimbs_) {
  context.forEach(kPrimeCount, [&](size_t prime) {
    Buffer<double> points(2 * pieceLimbs_);
    const double scale = kModuli[prime].inverseOfLength(points.size());
    double* row = spectra_.data() + prime * entries_ * points.size();
    for (const Buffer<double>& factor : factors) {
      const size_t columns = factor.size() / pieceLimbs_;
      for (size_t column = 0; column < columns; ++column) {
        transform(factor.span().subspan(column * pieceLimbs_, pieceLimbs_), prime, scale,
                  points.data(), context.parallelIf(false));
        for (size_t at = 0; at < points.size(); at += kLimbAlignment)
          std::copy_n(points.data() + at, kLimbAlignment,
                      row + at * columns + column * kLimbAlignment);
      }
      row += columns * points.size();
    }
  });
}

void Triangle::transform(LimbView piece, size_t prime, double scale, double* points,
                         const Context& context) const {
  for (const size_t part : {0U, 1U}) {
    const TransformBlock block{prime, points + part * pieceLimbs_, pieceLimbs_, 1 - part};
    descend<Passes::forward>(*kernel_, piece, block, context, [&](const TransformBlock& chunk) {
      kernel_->transformChunk(chunk, scale);
    });
  }
}

void Triangle::join(Limbs pieces, Limbs scratch, const Context& context) const {
  assert(pieces.size() > pieceLimbs_ && scratch.size() >= scratchFor(pieces.size()));
  const size_t count = (pieces.size() - 1) / pieceLimbs_;
  assert(count < pieces_);
  const size_t points = 2 * pieceLimbs_;
  // Where the primes take turns, the second reuses the memory that the first no longer needs.
  const size_t second = (context.threads() > 1 ? 2 : 1) * pieces.size();
  const std::array<double*, kPrimeCount> residues{scratch.data(), scratch.data() + second};

  const Context alone = context.parallelIf(false);
  context.forEach(kPrimeCount, [&](size_t prime) {
    const Operands operands{prime, residues[prime], points, count};
    for (size_t index = 0; index < count; ++index) {
      const LimbView rest = pieces.subspan((index + 1) * pieceLimbs_);
      transform(rest.first(std::min(rest.size(), pieceLimbs_)), prime, 1,
                operands.data + index * points, alone);
    }
    kernel_->multiplyTriangle(operands, spectra_.data() + prime * entries_ * points);
    for (size_t part = 0; part < 2 * count; ++part) {
      descend<Passes::inverse>(
          *kernel_, {}, {prime, operands.data + part * pieceLimbs_, pieceLimbs_, 1 - part % 2},
          alone, [&](const TransformBlock& chunk) { kernel_->restoreChunk(chunk); });
    }
    kernel_->overlap(operands);
  });
  kernel_->recover({{residues[0], residues[1]}, 0}, {pieces.first(pieceLimbs_), nullptr}, radix_,
                   pieces.data(), {0, pieces.size()});
}

}  // namespace radix
