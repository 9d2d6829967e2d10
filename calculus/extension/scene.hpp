#pragma once

#include <functional>

#include "calculus/formula/formulas.hpp"
#include "calculus/kernel/valuations.hpp"

namespace paratab {

/// A few formulas that have values, and one more that is about to get its own.
struct Scene {
  Formulas present;
  FormulaId partsEnd = 0;  ///< The parts of the added formula are all that come before this.
  Formulas all;            ///< The present formulas under the same ids, and then the added one.
  Claims claims;           ///< What is given about the present ones.
  ValueSet forbidden;      ///< The values that general restrictions then deny to the added one.

  [[nodiscard]] FormulaId added() const { return present.size(); }
};

/// Looks through the rows on a scene's present formulas for one that leaves the added formula no
/// value.
class SceneSearch {
 public:
  SceneSearch(const RNmatrix& semantics, const Scene& scene);

  /// The claims that such a row has, made as weak as they can be; nothing if there is no such row.
  std::optional<Claims> findDeadEnd();
  /// After a search that found none: the values that the added formula can take in some row.
  [[nodiscard]] const ValueSet& openValues() const { return open_; }
  [[nodiscard]] bool isUnderRestriction(std::size_t restriction) const;

 private:
  /// Tries the values of the formulas from `id` up to `end`, until `isWanted` accepts a row.
  bool tryRows(FormulaId id, FormulaId end, const std::function<bool()>& isWanted);
  [[nodiscard]] std::vector<Value> valuesToTry(FormulaId id) const;
  [[nodiscard]] bool obeysConditionsBefore(FormulaId end) const;
  [[nodiscard]] bool leavesNoValue(const std::vector<ValueSet>& domains) const;
  [[nodiscard]] Claims weakestClaims() const;

  const RNmatrix* semantics_;
  const Scene* scene_;
  Constraints constraints_;
  std::vector<std::vector<Constraints::Instance>> restrictions_;  ///< By their target.
  std::vector<bool> isSource_;  ///< Whether a formula is the source of a restriction.
  std::vector<ValueSet> given_;
  std::vector<ValueSet> alike_;  ///< Values that no table or general restriction tells apart.
  Valuation row_;
  ValueSet open_;
};

}  // namespace paratab
