// This is the induction on formulas that proves a Kripke semantics right, done by search.
//
// Take rows that support each other, and let each see all that have what it keeps. That relation
// stays as it is while formulas are added one at a time. The new formula needs a value at each
// world, such that its own needs are met and what it keeps is kept.
//
// We look for a clause of the usual kind, such as "□A is true unless a world in sight has A false".
// It may use only a world's outlook: the values of the parts there, and for each need of the new
// formula, whether a world in sight would meet it. There are finitely many outlooks. We strike out
// those that no world can have, and then look for a value for each of the others that fits the
// value of every outlook that it may see. Where the keeps make the relation reflexive, serial,
// transitive, symmetric or Euclidean, fewer outlooks may see each other.

#include "calculus/extension/worlds.hpp"

#include "calculus/extension/dead_ends.hpp"
#include "calculus/extension/frames.hpp"
#include "calculus/extension/sketch.hpp"
#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/shapes.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/kernel/valuations.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

/// Looks for a truth clause for the last of some formulas, of which the others are the parts.
class TruthClauseSearch {
 public:
  TruthClauseSearch(const RNmatrix& semantics, const FormulaGraph& parts, const FormulaGraph& all)
      : frame_(semantics.frame),
        added_(parts.size()),
        rows_(semantics, parts),
        // A claim with no values lies within the labels of every rule, so these list all the rules
        // whose pattern the added formula has.
        needs_(carriedBy(semantics.needs, all, {{{}, added_}})),
        keeps_(carriedBy(semantics.keeps, all, {{{}, added_}})) {
    // Each row has an outlook for each set of needs, and all pairs of outlooks are compared.
    constexpr std::size_t kMostNeeds = 8;
    if (needs_.size() > kMostNeeds) throw LimitReached(Limit::steps);
    for (const Valuation& row : rows_.values) {
      ValueSet& allowed = allowed_.emplace_back();
      Valuation longer = row;
      for (longer.push_back(0); longer.back() < semantics.matrix.all.size(); ++longer.back()) {
        tick(1 + semantics.clauses.size());
        if (!checkValuation(semantics, all, longer)) allowed |= ValueSet::of(longer.back());
      }
      NeedSet& met = met_.emplace_back();
      for (std::size_t i = 0; i < needs_.size(); ++i) {
        if (valuesMeeting(needs_[i].targets, row, allowed) == allowed) met |= 1U << i;
      }
      needsOfParts_.push_back(carriedBy(semantics.needs, parts, asClaims(row)));
    }
  }

  bool succeeds() {
    listOutlooks();
    std::vector<ValueSet> choices;
    for (const Outlook& outlook : outlooks_) choices.push_back(valuesSupportedAt(outlook));
    return choose(std::move(choices));
  }

 private:
  using NeedSet = unsigned;  ///< A bit for each need of the added formula.
  struct Outlook {
    std::size_t row;
    NeedSet inSight;
  };

  /// Those of the added formula's values with which a row meets the claims.
  [[nodiscard]] ValueSet valuesMeeting(const Claims& claims, const Valuation& row,
                                       ValueSet values) const {
    for (const SignedFormula& claim : claims) {
      if (claim.formula != added_ && !claim.labels.contains(row[claim.formula])) return {};
      if (claim.formula == added_) values &= claim.labels;
    }
    return values;
  }

  [[nodiscard]] bool maySee(const Outlook& from, const Outlook& to) const {
    const auto within = [](NeedSet some, NeedSet all) { return (some & ~all) == 0; };
    const auto fits = [&](const Outlook& w, const Outlook& v) {
      return rows_.sees[w.row][v.row] && within(met_[v.row], w.inSight);
    };
    return fits(from, to) && (!frame_.has(FrameCondition::symmetric) || fits(to, from)) &&
           (!frame_.has(FrameCondition::transitive) || within(to.inSight, from.inSight)) &&
           (!frame_.has(FrameCondition::euclidean) || within(from.inSight, to.inSight));
  }

  [[nodiscard]] bool isPossible(const Outlook& outlook) const {
    tick(outlooks_.size());
    if (frame_.has(FrameCondition::reflexive) && !maySee(outlook, outlook)) return false;
    std::vector<Carried> unmet = needsOfParts_[outlook.row];
    NeedSet seen = 0;
    bool seesAny = false;
    for (const Outlook& other : outlooks_) {
      if (!maySee(outlook, other)) continue;
      seen |= met_[other.row];
      seesAny = true;
      std::erase_if(unmet, [&](const Carried& need) {
        return meetsAll(rows_.values[other.row], need.targets);
      });
    }
    return unmet.empty() && seen == outlook.inSight &&
           (seesAny || !frame_.has(FrameCondition::serial));
  }

  void listOutlooks() {
    for (std::size_t row = 0; row < rows_.values.size(); ++row) {
      for (NeedSet needs = 0; needs < (1U << needs_.size()); ++needs) {
        outlooks_.push_back({row, needs});
      }
    }
    for (std::size_t before = 0; before != outlooks_.size();) {
      before = outlooks_.size();
      std::vector<Outlook> possible;
      std::copy_if(outlooks_.begin(), outlooks_.end(), std::back_inserter(possible),
                   [&](const Outlook& outlook) { return isPossible(outlook); });
      outlooks_ = std::move(possible);
    }
  }

  /// The allowed values whose needs are met by a world in sight, which may be the world itself.
  [[nodiscard]] ValueSet valuesSupportedAt(const Outlook& outlook) const {
    ValueSet values = allowed_[outlook.row];
    for (std::size_t i = 0; i < needs_.size(); ++i) {
      if (((outlook.inSight >> i) & 1U) != 0) continue;
      const ValueSet byItself =
          frame_.has(FrameCondition::reflexive)
              ? valuesMeeting(needs_[i].targets, rows_.values[outlook.row], values)
              : ValueSet();
      values = values - (needs_[i].source.labels - byItself);
    }
    return values;
  }

  /// Drops the values that cannot be part of a choice in which one outlook sees the other.
  void narrowPair(std::size_t from, std::size_t to, std::vector<ValueSet>& choices) const {
    ValueSet keeping;
    ValueSet kept;
    for (const Value value : choices[from].members()) {
      ValueSet fitting = from == to ? ValueSet::of(value) : choices[to];
      for (const Carried& keep : keeps_) {
        if (!keep.source.labels.contains(value)) continue;
        fitting = valuesMeeting(keep.targets, rows_.values[outlooks_[to].row], fitting);
      }
      if (!fitting.empty()) keeping |= ValueSet::of(value);
      kept |= fitting;
    }
    choices[from] = keeping;
    choices[to] = kept;
  }

  [[nodiscard]] bool choose(std::vector<ValueSet> choices) const {
    for (std::vector<ValueSet> before; before != choices;) {
      before = choices;
      tick(choices.size() * choices.size() / 4);
      for (std::size_t from = 0; from < choices.size(); ++from) {
        for (std::size_t to = 0; to < choices.size(); ++to) {
          if (maySee(outlooks_[from], outlooks_[to])) narrowPair(from, to, choices);
        }
      }
    }
    if (std::any_of(choices.begin(), choices.end(), std::mem_fn(&ValueSet::empty))) return false;
    const auto open =
        std::find_if_not(choices.begin(), choices.end(), std::mem_fn(&ValueSet::single));
    if (open == choices.end()) return true;
    const std::vector<Value> values = open->members();
    return std::any_of(values.begin(), values.end(), [&](Value value) {
      *open = ValueSet::of(value);
      return choose(choices);
    });
  }

  FrameConditions frame_;
  FormulaId added_;
  SmallRows rows_;
  std::vector<Carried> needs_;
  std::vector<Carried> keeps_;
  // For each row of the parts.
  std::vector<ValueSet> allowed_;
  std::vector<NeedSet> met_;  ///< The needs that it meets, whichever allowed value it gets.
  std::vector<std::vector<Carried>> needsOfParts_;
  std::vector<Outlook> outlooks_;
};

/// Goes through the shapes that a new formula can have, as far as the logic's patterns tell them
/// apart.
class ShapeCases {
 public:
  ShapeCases(const RNmatrix& semantics) : semantics_(&semantics) {
    for (const Restriction& rule : semantics.restrictions) {
      patterns_.emplace_back(&rule.shape, rule.target);
    }
    for (const Clause& clause : semantics.clauses) {
      for (const FormulaId pattern : outermostOf(clause)) {
        patterns_.emplace_back(&clause.shape, pattern);
      }
    }
    for (const auto* rules : {&semantics.needs, &semantics.keeps}) {
      for (const SupportRule& rule : *rules) {
        patterns_.emplace_back(&rule.shape, rule.source.formula);
      }
    }
  }

  /// For the formula as it is sketched, and with any of the patterns from `next` on as well.
  [[nodiscard]] bool haveTruthClauses(const Sketch& sketch, Sketch::Node added,
                                      std::size_t next) const {
    Formulas parts;
    std::vector<FormulaId> built;
    for (const Sketch::Node part : sketch.parts(added)) sketch.build(part, parts, built);
    Formulas all = parts;
    const FormulaId whole = sketch.build(added, all, built);
    if (!TruthClauseSearch(*semantics_, parts, all).succeeds()) return false;
    for (; next < patterns_.size(); ++next) {
      const auto [shape, pattern] = patterns_[next];
      ShapeBinding binding(shape->size(), kNoFormula);
      if (bindShape(*shape, pattern, all, whole, binding)) continue;
      tick(shape->size());
      Sketch narrower = sketch;
      if (narrower.unify(narrower.add(*shape)[pattern], added) &&
          !haveTruthClauses(narrower, added, next + 1)) {
        return false;
      }
    }
    return true;
  }

 private:
  const RNmatrix* semantics_;
  std::vector<std::pair<const FormulaGraph*, FormulaId>> patterns_;
};

}  // namespace

bool worldsExtend(const Signature& signature, const RNmatrix& semantics) {
  const ShapeCases cases(semantics);
  for (Op op = kAtom + 1; op < signature.size(); ++op) {
    const auto mayMatch = [op](const FormulaGraph& shape, FormulaId pattern) {
      return shape.op(pattern) == op || shape.op(pattern) == kAtom;
    };
    const auto carries = [&](const SupportRule& rule) {
      return mayMatch(rule.shape, rule.source.formula);
    };
    // A formula that needs and keeps nothing can get its value at each world independently.
    if (!signature.isPrimitive(op) ||
        (std::none_of(semantics.needs.begin(), semantics.needs.end(), carries) &&
         std::none_of(semantics.keeps.begin(), semantics.keeps.end(), carries))) {
      continue;
    }
    // An outlook has only the new formula's own parts, so nothing else may bear on its value.
    const auto looksBeside = [&](const Clause& clause) {
      const std::vector<FormulaId> outermost = outermostOf(clause);
      return outermost.size() > 1 &&
             std::any_of(outermost.begin(), outermost.end(),
                         [&](FormulaId pattern) { return mayMatch(clause.shape, pattern); });
    };
    Sketch sketch;
    const Sketch::Node added = sketch.overLetters(op, signature[op].arity);
    if (semantics.isStatic ||
        std::any_of(semantics.clauses.begin(), semantics.clauses.end(), looksBeside) ||
        !cases.haveTruthClauses(sketch, added, 0)) {
      return false;
    }
  }
  return true;
}

}  // namespace paratab
