// Converts negative-base, balanced, bijective and complement digits to and from a sign and ordinary
// digits. lib/general/kinds/ explains how. Each function returns false for a value it declines.
#pragma once

#include "core/short/row.h"
#include "core/short/table.h"

namespace radix {

/// The most digits that a kind adds in front of a row, apart from padding.
inline constexpr size_t kKindDigits = 2;

/// Turns the digits as they were written into a sign and ordinary digits.
template <class Digit>
bool decodeKind(Row<Digit>& row, const SourceRules& source);

/// Turns a sign and ordinary digits into the target's digits. A complement needs a full-width row.
template <class Digit>
bool encodeKind(Row<Digit>& row, const TargetRules& target);

inline bool isComplement(SystemKind kind) { return kind >= SystemKind::complement; }

}  // namespace radix
