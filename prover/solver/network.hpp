#pragma once

#include <array>
#include <span>
#include <string>
#include <vector>

#include "calculus/formula/pattern.hpp"
#include "calculus/notation/keywords.hpp"
#include "calculus/proof/result.hpp"
#include "calculus/semantics/logic.hpp"

namespace paratab {

constexpr std::size_t kMaxScope = kMaxArity + 1;
/// A set of values for each formula of a constraint.
using Domains = std::array<ValueSet, kMaxScope>;
using BlockDomains = std::array<BlockMask, kMaxScope>;

/// What one table, pattern or restriction says about a formula and some of its parts.
struct Constraint {
  enum class Kind : std::uint8_t { table, pattern, restriction };

  Kind kind = Kind::table;
  std::uint8_t size = 1;
  std::array<std::uint8_t, kMaxArity> places{};  ///< Each argument's index in `formulas`.
  std::array<FormulaId, kMaxScope> formulas{};   ///< The whole, then its distinct parts.
  Pattern pattern;
  const ValueRelation* relation = nullptr;

  [[nodiscard]] FormulaId whole() const { return formulas[0]; }
  [[nodiscard]] std::size_t placeOf(FormulaId formula) const;
};
using ConstraintId = std::uint32_t;
constexpr ConstraintId kNoConstraint = std::numeric_limits<ConstraintId>::max();

/// A problem as a constraint network. Its variables are the subformulas, whose domains are sets of
/// values, and its constraints are the logic's tables and restrictions. Its solutions are therefore
/// the valuations. Patterns add constraints that follow from the others, and save many steps.
class Network {
 public:
  enum class Detail : std::uint8_t {
    /// The insides of patterns such as A^(1000) are left out. A refutation stands, but a solution
    /// must still be extended to them.
    abstraction,
    everyFormula,
    everyPattern,  ///< Also ties each pattern to each of its bases.
  };

  Network(const Logic& logic, const Formulas& formulas, std::span<const SignedFormula> demands,
          Detail detail);

  [[nodiscard]] const Logic& logic() const { return *logic_; }
  [[nodiscard]] const Formulas& formulas() const { return *formulas_; }
  [[nodiscard]] bool includes(FormulaId formula) const { return included_[formula]; }
  [[nodiscard]] const std::vector<Constraint>& constraints() const { return constraints_; }
  [[nodiscard]] std::span<const ConstraintId> constraintsOn(FormulaId formula) const {
    return std::span(incident_).subspan(starts_[formula], starts_[formula + 1] - starts_[formula]);
  }
  [[nodiscard]] ConstraintId tableOf(FormulaId formula) const { return tables_[formula]; }
  /// The name of a step by this constraint from `label` on its whole formula, such as `F->` or
  /// `^2`.
  [[nodiscard]] RuleName nameOf(const Constraint& constraint, const ValueSet& label) const;

  /// The formulas whose tables and restrictions bear the constraint out.
  [[nodiscard]] Tables tablesOf(const Constraint& constraint) const;

  /// The values left to the formula at `place` by the domains of the others.
  [[nodiscard]] ValueSet project(const Constraint& constraint, std::size_t place,
                                 const Domains& domains) const;
  /// As `project`, for a table, with sets of blocks in the place of sets of values.
  [[nodiscard]] BlockMask projectTable(const Constraint& table, std::size_t place,
                                       const BlockDomains& domains) const;
  /// What `projectTable` gives at each place of the table.
  [[nodiscard, gnu::always_inline]] BlockDomains projections(const Constraint& table,
                                                             const BlockDomains& domains) const {
    if (known_.empty() || table.places[2] != 0) return workOutProjections(table, domains);
    std::size_t key = (2 * std::size_t{formulas_->op(table.whole())}) + (table.size == 3 ? 1 : 0);
    for (std::size_t i = 0; i < 3; ++i) key = (key << logic_->matrix.blocks.size()) | domains[i];
    std::array<std::uint8_t, kMaxScope>& known = known_[key];
    if (known[3] == 0) {
      const BlockDomains left = workOutProjections(table, domains);
      known = {static_cast<std::uint8_t>(left[0]), static_cast<std::uint8_t>(left[1]),
               static_cast<std::uint8_t>(left[2]), 1};
    }
    return {known[0], known[1], known[2], 0};
  }
  /// Whether the whole can stay in its domain whichever values its parts take in theirs.
  [[nodiscard]] bool isAssured(const Constraint& table, const BlockDomains& domains) const;
  /// The weakest claims on the other formulas, all true in `domains`, that put the formula at
  /// `place` within `goal`. Where no claim is needed, the result has all values.
  [[nodiscard]] Domains explain(const Constraint& constraint, std::size_t place,
                                const ValueSet& goal, Domains domains) const;

  /// Calls `visit(blocks, entry)` for each choice of blocks for a table's parts within `domains`.
  template <typename Visit>
  void forEachCell(const Constraint& table, BlockDomains domains, const Visit& visit) const;

 private:
  void addPatterns(FormulaId id, Detail detail);
  void addRestrictions(FormulaId id);
  void index();
  [[nodiscard]] BlockDomains workOutProjections(const Constraint& table,
                                                const BlockDomains& domains) const;

  const Logic* logic_;
  const Formulas* formulas_;
  std::vector<bool> included_;
  std::vector<Constraint> constraints_;
  std::vector<ConstraintId> tables_;
  std::vector<std::uint32_t> starts_;
  std::vector<ConstraintId> incident_;
  /// Projections for connectives of up to two places, by connective and domains, each with a mark
  /// that it is known. Empty for a small problem, or a logic with many blocks.
  mutable std::vector<std::array<std::uint8_t, kMaxScope>> known_;
};

Constraint tableConstraint(const Formulas& formulas, FormulaId id);

template <typename Visit>
void Network::forEachCell(const Constraint& table, BlockDomains domains, const Visit& visit) const {
  const Op op = formulas_->op(table.whole());
  const std::vector<BlockMask>& entries = logic_->matrix.tables[op];
  const std::size_t count = logic_->matrix.blocks.size();
  const std::size_t arity = formulas_->arguments(table.whole()).size();
  for (std::size_t place = table.size; place < kMaxScope; ++place) domains[place] = 1;
  const auto lowest = [](BlockMask mask) {
    return static_cast<std::size_t>(__builtin_ctzll(mask));
  };
  // How far a step in each part moves in the table. A part may be several arguments.
  std::array<std::size_t, kMaxScope> strides{};
  for (std::size_t i = arity, stride = 1; i-- > 0; stride *= count) {
    strides[table.places[i]] += stride;
  }
  for (BlockMask c = domains[3]; c != 0; c &= c - 1) {
    for (BlockMask a = domains[1]; a != 0; a &= a - 1) {
      const BlockMask* row = &entries[(lowest(c) * strides[3]) + (lowest(a) * strides[1])];
      for (BlockMask b = domains[2]; b != 0; b &= b - 1) {
        visit(std::array<std::size_t, kMaxScope>{0, lowest(a), lowest(b), lowest(c)},
              row[lowest(b) * strides[2]]);
      }
    }
  }
}

}  // namespace paratab
