#include "prover/answers/model/values_review.hpp"

#include <algorithm>

#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "prover/answers/assessment.hpp"
#include "prover/solver/decide.hpp"
#include "prover/solver/query.hpp"
#include "prover/tableau/proving/prove.hpp"

namespace paratab {
namespace {

/// The kernel's word that a valuation agrees with the values and refutes the problem.
Finding countermodelWith(const Logic& logic, const Problem& problem, const Claims& values,
                         Valuation refuting) {
  auto withValues = std::make_shared<Problem>(problem);
  // A value for one of the further formulas must not call for yet more of them.
  if (logic.alsoValued.empty()) append(withValues->signedFormulas, values);
  return findingWithWorlds(logic, withValues, {Verdict::invalid, {}, {std::move(refuting)}});
}

/// Whether the kernel accepts a proof that the values leave a demand no way to fail. The solver has
/// found that they do not, so only a proof too long to write can make this false.
bool provablyForce(const Logic& logic, const Problem& problem, Claims values,
                   const SignedFormula& demand) {
  const auto states = [&](const SignedFormula& value) {
    return value.formula == demand.formula && value.labels.within(demand.labels);
  };
  if (demand.labels == logic.matrix.all || std::any_of(values.begin(), values.end(), states)) {
    return true;
  }
  ProveOptions options{RuleSet::compact};
  options.anyProof = true;
  options.maxLines = kMostLinesUnread;
  values.push_back({logic.matrix.all - demand.labels, demand.formula});
  const Finding closed = proveBelow(logic, problem.formulas, std::move(values), options);
  requireFinished(closed);
  if (closed.verdict() == Verdict::invalid) throw InternalError("two searches disagree on values");
  return closed.hasEvidence();
}

/// The values that are left to an atom by what is said of it and of formulas such as ~p and p^2,
/// which is how a bivaluation gives an atom its value. All of them, if nothing is said of the atom.
ValueSet openValuesOf(const Logic& logic, const Formulas& formulas, const Claims& values,
                      FormulaId atom) {
  Claims own;
  for (const SignedFormula& value : values) {
    const auto parts = formulas.arguments(value.formula);
    if (value.formula == atom && value.labels.single()) return value.labels;
    if (formulas.asPower(value.formula).base == atom || (parts.size() == 1 && parts[0] == atom)) {
      own.push_back(value);
    }
  }
  ValueSet open;
  const auto isLiteral = [&](const SignedFormula& value) {
    return formulas.op(value.formula) == kNot;
  };
  const bool isNamed = hasValueFor(own, atom);
  if (!isNamed && std::none_of(own.begin(), own.end(), isLiteral)) return logic.matrix.all;
  for (const Value value : logic.matrix.all.members()) {
    own.push_back({ValueSet::of(value), atom});
    if (findValuation(logic, formulas, own)) open |= ValueSet::of(value);
    own.pop_back();
  }
  return isNamed || open.single() ? open : logic.matrix.all;
}

/// Values for the atoms that were left open, which the given values rule out; or nothing. Only an
/// atom below a given compound can be at stake.
std::optional<Claims> ruledOut(const Logic& logic, const Formulas& formulas, const Claims& values) {
  std::vector<FormulaId> roots;
  for (const SignedFormula& value : values) roots.push_back(value.formula);
  const std::vector<bool> isBelow = formulas.subformulas(roots);
  Claims choice;
  std::vector<ValueSet> open;
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    const ValueSet left = isBelow[id] && formulas.op(id) == kAtom
                              ? openValuesOf(logic, formulas, values, id)
                              : ValueSet();
    if (left.size() < 2) continue;
    choice.push_back({ValueSet::of(left.first()), id});
    open.push_back(left);
  }
  // The choices are counted through like the digits of a number.
  for (std::size_t place = 0; place < choice.size();) {
    Claims all = values;
    append(all, choice);
    if (!findValuation(logic, formulas, all)) return choice;
    for (place = 0; place < choice.size(); ++place) {
      const ValueSet later = open[place] - ValueSet::run(0, choice[place].labels.first() + 1);
      choice[place].labels = ValueSet::of((later.empty() ? open[place] : later).first());
      if (!later.empty()) break;
    }
  }
  return std::nullopt;
}

}  // namespace

bool hasValueFor(const Claims& values, FormulaId formula) {
  return std::any_of(values.begin(), values.end(),
                     [&](const SignedFormula& value) { return value.formula == formula; });
}

std::string quoteValue(const Logic& logic, const Formulas& formulas, const SignedFormula& value,
                       const Style& style) {
  return Notation(logic, formulas, style).quote(value.formula) + " = " +
         style.label(logic.labels, value.labels);
}

Assessment reviewValues(const Logic& logic, const Problem& problem, const Claims& values,
                        const Style& style) {
  const auto isPossible = [&](Claims claims, const Claims& more = {}) {
    append(claims, more);
    return findValuation(logic, problem.formulas, claims);
  };
  const auto quote = [&](const SignedFormula& claim) {
    return quoteValue(logic, problem.formulas, claim, style);
  };
  const Claims demands = problem.demands(logic);
  const std::optional<Valuation> refuting = isPossible(values, demands);
  if (!refuting && !isPossible(values)) {
    std::size_t possible = 0;
    for (std::size_t impossible = values.size(); possible + 1 < impossible;) {
      const std::size_t middle = (possible + impossible) / 2;
      (isPossible({values.begin(), values.begin() + static_cast<std::ptrdiff_t>(middle)})
           ? possible
           : impossible) = middle;
    }
    if (values.empty()) {
      return Assessment::worthless(Mistake::Kind::impossibleValues, message("values.no-valuation"));
    }
    return Assessment::worthless(
        Mistake::Kind::impossibleValues,
        message(possible == 0 ? "values.impossible" : "values.impossible-together",
                quote(values[possible])));
  }
  Assessment review;
  std::size_t settled = 0;
  for (const SignedFormula& demand : demands) {
    const Claims denial{{logic.matrix.all - demand.labels, demand.formula}};
    const std::optional<Valuation> escape = isPossible(values, denial);
    if (!escape) {
      if (isPossible(denial)) ++settled;
      continue;
    }
    const bool canHold = refuting || isPossible(values, {demand});
    const std::string actual = quote({ValueSet::of((*escape)[demand.formula]), demand.formula});
    review.mistakes.push_back(
        {canHold && refuting ? Mistake::Kind::tooFewValues : Mistake::Kind::noCountermodel, 0, 0,
         message(canHold ? "values.still-allow" : "values.give", actual,
                 style.label(logic.labels, demand.labels))});
  }
  if (const std::optional<Claims> choice =
          refuting ? ruledOut(logic, problem.formulas, values) : std::nullopt) {
    // Such values only say what a countermodel must do. The atoms that have one still count.
    Claims atoms = values;
    std::erase_if(atoms, [&](const SignedFormula& value) {
      return problem.formulas.op(value.formula) != kAtom;
    });
    const Assessment ofAtoms = reviewValues(logic, problem, atoms, style);
    review.mistakes = {
        {Mistake::Kind::restated, 0, 0, message("values.left-out", joined(*choice, ", ", quote))}};
    review.progress = ofAtoms.mistakes.empty() ? 1 : ofAtoms.progress;
    return review;
  }
  if (refuting && review.mistakes.empty()) {
    review.evidence =
        std::make_shared<const Finding>(countermodelWith(logic, problem, values, *refuting));
    const auto isForced = [&](const SignedFormula& demand) {
      return provablyForce(logic, problem, values, demand);
    };
    if (!std::all_of(demands.begin(), demands.end(), isForced)) {
      review.doubts.push_back(message("doubt.unproved"));
    }
  }
  if (refuting && settled > 0) {
    review.progress =
        static_cast<double>(settled) / static_cast<double>(settled + review.mistakes.size());
  }
  return review;
}

}  // namespace paratab
