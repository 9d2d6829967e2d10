#include "prover/review/judging/values_review.hpp"

#include <algorithm>

#include "calculus/notation/notation.hpp"
#include "calculus/rules/steps/conformance.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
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
  if (logic.alsoValued.empty()) {
    withValues->signedFormulas.insert(withValues->signedFormulas.end(), values.begin(),
                                      values.end());
  }
  return findingWithWorlds(logic, withValues,
                           {Verdict::invalid, std::nullopt, {}, {std::move(refuting)}});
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
  requireTime();
  if (closed.verdict() == Verdict::invalid) throw InternalError("two searches disagree on values");
  return closed.hasEvidence();
}

/// Values for the atoms that were left out, which the given values rule out; or nothing. Only an
/// atom below a given compound can be at stake.
std::optional<Claims> ruledOut(const Logic& logic, const Formulas& formulas, const Claims& values) {
  std::vector<FormulaId> roots;
  for (const SignedFormula& value : values) roots.push_back(value.formula);
  const std::vector<bool> isBelow = formulas.subformulas(roots);
  Claims choice;
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    if (isBelow[id] && formulas.op(id) == kAtom &&
        std::find(roots.begin(), roots.end(), id) == roots.end()) {
      choice.push_back({ValueSet::of(0), id});
    }
  }
  // The choices are counted through like the digits of a number.
  for (std::size_t place = 0; place < choice.size();) {
    Claims all = values;
    all.insert(all.end(), choice.begin(), choice.end());
    if (!findValuation(logic, formulas, all)) return choice;
    for (place = 0; place < choice.size(); ++place) {
      const Value next = (choice[place].labels.first() + 1) % logic.matrix.all.size();
      choice[place].labels = ValueSet::of(next);
      if (next != 0) break;
    }
  }
  return std::nullopt;
}

}  // namespace

Claims readValues(RowReader& reader, const std::vector<TextRow>& rows,
                  std::vector<InputError>& errors) {
  Claims values;
  for (const TextRow& row : withoutBullets(rows)) {
    if (errors.size() == kMostErrors) break;
    try {
      if (reader.definition(row.text)) continue;
      for (const SignedFormula& value : reader.equations(row.text)) values.push_back(value);
    } catch (InputError& error) {
      error.locate(row.text, row.number);
      errors.push_back(error);
    }
  }
  return values;
}

Assessment reviewValues(const Logic& logic, const Problem& problem, const Claims& values,
                        const Style& style) {
  const auto isPossible = [&](Claims claims, const Claims& more = {}) {
    claims.insert(claims.end(), more.begin(), more.end());
    return findValuation(logic, problem.formulas, claims);
  };
  const auto quote = [&](const SignedFormula& claim) {
    return Notation(logic, problem.formulas, style).quote(claim.formula) + " = " +
           style.label(logic.labels, claim.labels);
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
      return Assessment::worthless("impossible-values", say("values.no-valuation"));
    }
    return Assessment::worthless(
        "impossible-values", say(possible == 0 ? "values.impossible" : "values.impossible-together",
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
    review.mistakes.push_back({canHold && refuting ? "too-few-values" : "no-countermodel", 0, 0,
                               say(canHold ? "values.still-allow" : "values.give", actual,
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
    review.mistakes = {{"restated", 0, 0, say("values.left-out", joined(*choice, ", ", quote))}};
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
      review.doubts.push_back(say("doubt.unproved"));
    }
  }
  if (refuting && settled > 0) {
    review.progress =
        static_cast<double>(settled) / static_cast<double>(settled + review.mistakes.size());
  }
  return review;
}

}  // namespace paratab
