#pragma once

#include "calculus/findings/finding.hpp"
#include "calculus/proof/derivation.hpp"

namespace paratab {

/// What `derive` has to say: a derivation that has passed the kernel, a countermodel, or why there
/// is neither.
struct HilbertFinding {
  Finding finding;  ///< The verdict, with any countermodel or limit.
  std::optional<Checked<Derivation>> derivation{};

  static HilbertFinding of(Checked<Derivation> checked) {
    return {{checked.logic(), checked.sharedProblem(), {true, std::nullopt}}, std::move(checked)};
  }
  [[nodiscard]] HilbertFinding cutShort() const { return {finding.cutShort()}; }
};

}  // namespace paratab
