// The checker of derivations. It knows a logic's axioms, and neither its tables nor any search.
#pragma once

#include "calculus/kernel/kernel.hpp"
#include "calculus/proof/derivation.hpp"

namespace paratab {

class DerivationChecker {
 public:
  /// Accepts a derivation in which each line follows from earlier ones by its rule, and the last is
  /// the problem's one conclusion and rests on no hypothesis. With `isPure`, it must also be pure.
  static std::variant<Checked<Derivation>, Fault> verify(const Logic& logic, SharedProblem problem,
                                                         Derivation derivation, bool isPure);
};

}  // namespace paratab
