// Between the digits of a kind of system, and a sign with ordinary digits. lib/general/kinds/
// explains the passes. Each function returns false for a value that it declines.
#pragma once

#include "core/short/row.h"
#include "core/short/table.h"

namespace radix {

/// The most digits that a kind adds in front of a row, apart from padding.
inline constexpr size_t kKindDigits = 2;

/// Turns the digits as they were written into a sign and ordinary digits.
template <class Digit>
bool decodeKind(Row<Digit>& row, const SourceRules& source);

/// Turns a sign and ordinary digits into the target's. For a complement they fill its whole width.
template <class Digit>
bool encodeKind(Row<Digit>& row, const TargetRules& target);

inline bool isComplement(SystemKind kind) { return kind >= SystemKind::complement; }

}  // namespace radix
