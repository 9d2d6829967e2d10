#include "prover/tableau/compact/compact_proof.hpp"

#include <algorithm>

#include "calculus/support/deadline.hpp"
#include "prover/tableau/compact/compact_draft.hpp"
#include "prover/tableau/compact/lemma_proof.hpp"

namespace paratab {
namespace {

Tableau writeRefutation(const Query& refuted, std::size_t mostLines) {
  return unfoldLemmas(refuted.network(), refuted.demands(), refuted.lemmas(), mostLines);
}

/// A second search that uses each lemma once. Gives nothing if it runs out of clashes or time.
Tableau treeLikeRefutation(const Query& refuted, std::size_t conflicts, std::size_t mostLines) {
  try {
    Query again(refuted.network().logic(), refuted.network().formulas(), refuted.demands(),
                {false, {}});
    if (again.run({conflicts}) != Solver::Outcome::refuted) return {};
    return writeRefutation(again, mostLines);
  } catch (const LimitReached&) {
    return {};
  }
}

/// Only what necessitation needs is a lemma, unless sharing the rest as well halves the proof.
Proof proofFromRows(const Query& refuted, std::size_t maxLines) {
  const auto write = [&](Sharing sharing, std::size_t lines) {
    return lemmaProof(refuted.network(), refuted.demands(), refuted.lemmas(), lines, sharing);
  };
  Proof shared = refuted.network().logic().needs.empty() ? Proof() : write(Sharing::all, maxLines);
  const std::size_t lines = linesIn(shared.lemmas, shared.tableau);
  Proof plain = write(Sharing::none, lines == 0 ? maxLines : std::min(maxLines, 2 * lines));
  if (plain.tableau.empty() && lines == 0) throw LimitReached(Limit::lines);
  return plain.tableau.empty() ? std::move(shared) : std::move(plain);
}

bool reusesLemmas(const Query& refuted) {
  return std::any_of(refuted.lemmas().begin(), refuted.lemmas().end(),
                     [](const LearnedLemma& lemma) { return lemma.claims.size() > 1; });
}

}  // namespace

Tableau unfoldLemma(const Network& network, const Claims& start,
                    const std::vector<LearnedLemma>& lemmas, std::size_t top,
                    std::span<const Claims> statements, std::size_t mostLines) {
  struct Frame {
    const LearnedLemma* lemma;
    std::size_t next;
    std::optional<CompactDraft::Split> cut;  ///< To go on with once this lemma's branch is closed.
    SignedFormula denial;
  };
  CompactDraft draft(network, start);
  for (std::vector<Frame> stack{{&lemmas[top], 0, {}, {}}}; !stack.empty();) {
    tick();
    if (draft.size() > mostLines) return {};
    Frame& frame = stack.back();
    if (draft.isClosed()) {
      if (frame.cut) draft.enter(*frame.cut, std::array{frame.denial});
      stack.pop_back();
      continue;
    }
    if (frame.next == frame.lemma->inferences.size()) {
      draft.closeOn(frame.lemma->claims);
      continue;
    }
    const auto& [claim, reason] = frame.lemma->inferences[frame.next++];
    const ValueSet& domain = draft.trail().domain(claim.formula);
    if (domain.within(claim.labels)) continue;
    if (reason.kind == Reason::Kind::constraint) {
      draft.infer(reason.index, network.constraints()[reason.index].placeOf(claim.formula),
                  claim.labels);
      continue;
    }
    if (reason.index < statements.size() && !statements[reason.index].empty()) {
      draft.use(RuleName::byLemma(reason.index + 1), statements[reason.index]);
      continue;
    }
    const LearnedLemma& lemma = lemmas[reason.index];
    if (lemma.ground != LearnedLemma::Ground::inferences) {
      const bool isCondition = lemma.ground == LearnedLemma::Ground::condition;
      draft.use(isCondition ? RuleName{RuleKind::restriction}
                            : RuleName::byLemma(lemma.source + 1, RuleKind::necessitation),
                lemma.claims);
      continue;
    }
    const SignedFormula& supposed = *std::find_if(
        lemma.claims.begin(), lemma.claims.end(),
        [formula = claim.formula](const auto& other) { return other.formula == formula; });
    if (domain.within(supposed.labels)) {
      stack.push_back({&lemma, 0, {}, {}});
      continue;
    }
    const CompactDraft::Split cut = draft.cut();
    draft.enter(cut, std::array{supposed});
    stack.push_back(
        {&lemma, 0, cut, {network.logic().matrix.all - supposed.labels, supposed.formula}});
  }
  return draft.finish(top + 1 == lemmas.size() ? CompactDraft::Start::whole
                                               : CompactDraft::Start::asNeeded);
}

Proof compactProof(const Query& refuted, Effort effort, std::size_t maxLines) {
  const Logic& logic = refuted.network().logic();
  const Formulas& formulas = refuted.network().formulas();
  if (logic.hasFurtherConditions()) return proofFromRows(refuted, maxLines);
  const std::size_t mostLines = linesOfADraft(maxLines);
  Proof proof{writeRefutation(refuted, mostLines)};
  if (effort != Effort::first && reusesLemmas(refuted)) {
    const std::size_t conflicts = (proof.tableau.empty() ? maxLines : proof.tableau.size()) / 2;
    Tableau other = treeLikeRefutation(refuted, conflicts, mostLines);
    if (proof.tableau.empty() || (!other.empty() && other.size() < proof.tableau.size())) {
      proof.tableau = std::move(other);
    }
  }
  constexpr std::size_t kSmallProblem = 400;
  constexpr std::size_t kFewSteps = 16;
  constexpr std::size_t kModerateEffort = 30'000;
  if (!proof.tableau.empty() && formulas.size() <= kSmallProblem && !timeIsUp()) {
    if (effort == Effort::shortest || effort == Effort::quickShortest) {
      const Network complete(logic, formulas, refuted.demands(), Network::Detail::everyPattern);
      shortenCompactProof(complete, refuted.demands(), proof,
                          effort == Effort::shortest ? SIZE_MAX : kModerateEffort);
    } else if (effort == Effort::moderate &&
               proof.tableau.size() <= refuted.demands().size() + kFewSteps) {
      shortenCompactProof(refuted.network(), refuted.demands(), proof, kModerateEffort);
      proof.isSmallest = false;
    }
  }
  if (proof.tableau.empty() || proof.tableau.size() > maxLines) throw LimitReached(Limit::lines);
  return proof;
}

}  // namespace paratab
