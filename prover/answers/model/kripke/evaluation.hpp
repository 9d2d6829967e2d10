// The values of all formulas at all worlds, from a relation and what is known of the atoms.
#pragma once

#include <map>

#include "calculus/kernel/relation.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// What an answer leaves of a formula's values at one world.
struct OpenCell {
  ValueSet values;
  bool isSettled = false;  ///< It takes the least of them that the frame allows.
};
using OpenCells = std::map<FormulaId, std::vector<OpenCell>>;

/// Goes through the ways to fill in a model. In the first, as little holds as may.
class Completions {
 public:
  /// The cells of an atom bind it. Those of a compound count only where its parts leave a choice.
  Completions(const Logic& logic, const Formulas& formulas, const Relation& relation,
              std::size_t count, OpenCells cells);

  /// The model that the present choices give, or nothing if they leave some formula no value.
  std::optional<Worlds> evaluate();
  /// Moves to the next choices. False if there are none.
  bool advance();

 private:
  struct Choice {
    std::size_t taken;
    std::size_t options;
  };

  bool settle(FormulaId formula, Worlds& worlds);
  [[nodiscard]] std::vector<ValueSet> optionsIn(const ValueSet& values, bool isCoarse) const;

  const Logic* logic_;
  const Formulas* formulas_;
  Worlds frame_;
  OpenCells cells_;
  ValueSet falsified_;
  std::vector<Choice> choices_;
  std::size_t used_ = 0;
};

}  // namespace paratab
