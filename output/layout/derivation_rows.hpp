// What every layout of a derivation shows beside its formulas.
#pragma once

#include "calculus/findings/hilbert_finding.hpp"

namespace paratab {

/// Deeper boxes than this are not indented further.
constexpr std::size_t kDeepestBoxShown = 12;

/// The rule's fixed word in JSON, or the axiom's name.
std::string ruleOf(const Logic& logic, const DerivedLine& line);

/// Such as `MP 1, 2`, `Ax4, MP 3` or `DT 3-5`, with this dash.
std::string justificationOf(const Logic& logic, const DerivedLine& line, std::string_view dash);

/// A sentence on each kind of step that the derivation has beyond the calculus's own.
std::vector<std::string> conventionsOf(const Derivation& derivation);

/// The formulas of the problem and of the lines.
std::vector<FormulaId> formulasShown(const Checked<Derivation>& derivation);

}  // namespace paratab
