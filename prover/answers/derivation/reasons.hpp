#pragma once

#include <set>

#include "calculus/proof/derivation.hpp"
#include "prover/answers/lines/aside.hpp"

namespace paratab {

/// What is written beside a line of a derivation. Any part may be missing.
struct TypedReason {
  std::set<DerivedLine::Rule> rules;
  /// The axioms that the typed name could mean. If the rule is `axiom` and this is empty, the name
  /// is unknown.
  std::set<std::size_t> axioms;
  std::vector<std::size_t> numbers;
  Senses senses;  ///< An unknown word may be the name of a rule, so it counts as `otherRule`.

  [[nodiscard]] bool names(DerivedLine::Rule rule) const { return rules.contains(rule); }
  /// Whether it may name a theorem or a derived rule.
  [[nodiscard]] bool namesOther() const {
    return senses.meets({Sense::otherRule, Sense::foreignRule}) ||
           (senses.has(Sense::theorem) && !senses.has(Sense::deduction));
  }
  /// Whether it has a word that no tableau would.
  [[nodiscard]] bool isHilbertian() const {
    return !axioms.empty() || names(DerivedLine::Rule::modusPonens) ||
           names(DerivedLine::Rule::deduction);
  }
};

TypedReason reasonIn(const Logic& logic, const Aside& remark);

}  // namespace paratab
