// What people write beside a line of a derivation, in English, Portuguese and Spanish.
#pragma once

#include <set>

#include "calculus/proof/derivation.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

/// A typed justification. Any part may be missing.
struct TypedReason {
  std::set<DerivedLine::Rule> rules;
  /// Those that its name could mean. With the rule `axiom`, none means that the name is unknown.
  std::set<std::size_t> axioms;
  std::vector<std::size_t> numbers;
  bool hasOtherWords = false;  ///< It may name a theorem or a derived rule.
  bool concludes = false;      ///< It has a word such as "therefore".
  bool denies = false;         ///< It has one such as "cannot".
  bool namesForeignRule =
      false;                    ///< Such as modus tollens, which is no other name for a step here.
  bool namesTheorem = false;    ///< Its numbers may be those of a book.
  bool repeats = false;         ///< It has a word such as "twice".
  bool mayMeanPremise = false;  ///< It is `P`, which is also an axiom of C_n.

  [[nodiscard]] bool names(DerivedLine::Rule rule) const { return rules.contains(rule); }
  /// Whether it has a word that no tableau would.
  [[nodiscard]] bool isHilbertian() const;
};

TypedReason reasonIn(const Logic& logic, std::string_view remark);

}  // namespace paratab
