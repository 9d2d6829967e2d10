#pragma once

#include "calculus/proof/tableau.hpp"
#include "calculus/support/limits.hpp"

namespace paratab {

/// A value for each formula of a problem.
using Valuation = std::vector<Value>;

/// `valid` also stands for "unsatisfiable", and `invalid` for "satisfiable".
enum class Verdict : std::uint8_t { valid, invalid, unknown };

/// What a verdict rests on.
enum class Basis : std::uint8_t {
  kernel,   ///< The kernel has checked a proof, or a countermodel that is known to extend.
  promise,  ///< It has checked a countermodel, which extends if the logic's file is right to say
            ///< so.
  solver,   ///< A solver has found no countermodel, and nothing has checked that.
  nothing,  ///< The verdict is `unknown`.
};

/// A row of a countermodel whose rows need support.
struct World {
  Valuation values;
  std::vector<std::size_t> sees{};  ///< Worlds that have all that this one keeps.
};
using Worlds = std::vector<World>;

/// A verdict and its evidence, from a search or a file. Nothing vouches for it until it is in a
/// `Checked`, so it holds only what the kernel can verify.
struct Result {
  Verdict verdict = Verdict::unknown;
  Tableau tableau;  ///< Empty if none was asked for, or the search reached a limit.
  /// With the verdict `unknown`, these are rows that are not known to extend to all formulas.
  std::vector<Valuation> models;
  LineId openLeaf = kNoLine;    ///< The end of the branch that the first model satisfies.
  std::vector<Lemma> lemmas{};  ///< Each may use those before it, and `tableau` may use them all.
  /// If the logic's rows need support: for each model, worlds of which it is the first.
  std::vector<Worlds> worlds{};

  /// The tableau of the lemma at this position. The position after the last gives the main one.
  [[nodiscard]] const Tableau& tableauAt(std::size_t position) const {
    return position < lemmas.size() ? lemmas[position].tableau : tableau;
  }
  [[nodiscard]] std::size_t lineCount() const { return linesIn(lemmas, tableau); }
};

}  // namespace paratab
