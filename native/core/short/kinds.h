// Between the digits of a kind of system, and a sign with ordinary digits. lib/kinds/ explains the
// passes. Each function returns false for a value that it declines.
#pragma once

#include "core/short/row.h"
#include "core/short/table.h"

namespace radix {

/// The most digits that a kind adds in front of a row, apart from padding.
inline constexpr size_t kKindDigits = 2;

/// Reading: the row holds the digits as written.
template <class Digit>
bool decodeKind(Row<Digit>& row, const SourceRules& source);

/// Writing: the row holds every ordinary digit, those of a complement at its full width.
template <class Digit>
bool encodeKind(Row<Digit>& row, const TargetRules& target);

inline bool isComplement(SystemKind kind) { return kind >= SystemKind::complement; }

}  // namespace radix
