#pragma once

#include <unordered_map>

#include "prover/solver/worlds/claim_literals.hpp"

namespace paratab {

/// What is alike in all claims that give one set of values to a formula with one connective.
struct ClaimShape {
  /// A set for each part of the formula, of which one must hold. An empty set says nothing.
  using Clause = std::array<SetId, kMaxScope>;
  std::vector<Clause> clauses;  ///< Together they say that the table allows one of the values.
  /// Each entry of the table lies within the set or outside it, so the parts settle the claim.
  bool isSettledByParts = false;
  bool mayNeed = false;  ///< By a need that the file states.
  bool mayKeep = false;
  bool keepsItself = false;  ///< It keeps itself and nothing else, as T(A) does in IPL.
  /// The claim is about the worlds in sight, whatever the connective is, as Kearns's T(A) is. The
  /// table then has nothing to add, and `here` is what the claim says of its own world.
  bool isAboutSight = false;
  SetId here = kAllValues;

  /// Whether the table makes it the same as a claim about one part, as T(~A) is F(A) in K.
  [[nodiscard]] bool standsForPart() const {
    return isSettledByParts && clauses.size() == 1 &&
           std::count(clauses[0].begin(), clauses[0].end(), kNoValues) == kMaxScope - 1;
  }
  /// How much work the claim is likely to make, from 0 for a plain claim about an atom.
  [[nodiscard]] int burden() const {
    constexpr int kOfANeed = 4;
    return mayNeed ? kOfANeed : (clauses.empty() ? 0 : 1) + (mayKeep ? 2 : 0);
  }
};

/// Those of the values that a rule allows its own formula at the other world.
ValueSet ownTarget(const SupportRule& rule, ValueSet values);

class ClaimShapes {
 public:
  ClaimShapes(const Network& network, ClaimLiterals& literals)
      : network_(&network), literals_(&literals) {}

  const ClaimShape& of(SetId set, FormulaId formula);

 private:
  void addClauses(const Constraint& table, const ValueSet& values, ClaimShape& shape);
  void addSupports(Op op, const ValueSet& values, ClaimShape& shape);

  const Network* network_;
  ClaimLiterals* literals_;
  std::unordered_map<std::uint64_t, ClaimShape> known_;
};

}  // namespace paratab
