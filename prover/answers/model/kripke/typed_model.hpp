// A sketch with numbered worlds, and with all its statements about arrows put together.
#pragma once

#include "calculus/kernel/relation.hpp"
#include "prover/answers/lines/account.hpp"
#include "prover/answers/mistake.hpp"
#include "prover/answers/model/kripke/sketch.hpp"

namespace paratab {

/// A model may have this many worlds, far more than anyone types.
constexpr std::size_t kMostTypedWorlds = 64;

struct WorldFact {
  ValueStatement::Kind kind;
  std::optional<std::size_t> world;  ///< Without one, it is about the world that is refuted.
  FormulaId formula;
  Truth truth;
  Standing standing;
};

struct TypedModel {
  std::vector<std::string> names;
  Relation typed;
  Relation closed;  ///< With the arrows that the logic's frames force.
  std::vector<WorldFact> facts;
  std::vector<std::size_t> refuting;  ///< The worlds that the answer offers as refuting ones.
  std::optional<Mistake> breach;      ///< Where it breaks a frame condition.
  std::vector<Mistake> slips;
  bool hasUnreadValues = false;
};

/// Nothing if the sketch has no worlds, or says nothing of their arrows or atoms.
std::optional<TypedModel> typedModelOf(const Lexicon& lexicon, const ModelSketch& sketch,
                                       Account& account);

}  // namespace paratab
