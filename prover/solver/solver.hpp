#pragma once

#include <optional>
#include <vector>

#include "calculus/proof/tableau.hpp"
#include "prover/solver/trail.hpp"

namespace paratab {

/// Why a claim holds.
struct Reason {
  enum class Kind : std::uint8_t { given, decision, constraint, lemma };
  Kind kind;
  std::uint32_t index;  ///< The position of the constraint or the lemma.
};

/// A learned clause, kept as the claims that cannot hold together, with the inferences that lead
/// from them to a conflict.
struct LearnedLemma {
  struct Inference {
    SignedFormula claim;
    Reason reason;
  };
  Claims claims;  ///< No two are about one formula. The first two are watched.
  Claims facts;   ///< Further claims that the conflict needs, which hold before any decision.
  std::vector<Inference> inferences;
  enum class Ground : std::uint8_t {
    inferences,
    refutation,     ///< The inferences reach a conflict, and derive every fact that they need.
    condition,      ///< One of the logic's further conditions forbids the claims.
    necessitation,  ///< The claims need a supporting row that the lemma `source` rules out.
  } ground = Ground::inferences;
  std::uint32_t source = 0;
};

/// Counts how often each lemma is used in the proof of the last one, directly or not.
std::vector<std::size_t> usesOf(const std::vector<LearnedLemma>& lemmas);

/// When a search gives up, counted from its start.
struct Budget {
  std::size_t conflicts = SIZE_MAX;
  std::size_t claims = SIZE_MAX;
};

/// Solves a network by conflict-driven clause learning (CDCL), with claims in the place of
/// literals.
///
/// It propagates until no constraint narrows a domain, and then makes a decision, which opens a new
/// level. A conflict is an empty domain. From each it learns a lemma, and backjumps to the level
/// where that lemma propagates. Every claim on the trail is given, decided, or implied by earlier
/// ones through its `Reason`, so the lemmas form a proof, from which a compact tableau is written.
class Solver {
 public:
  enum class Outcome : std::uint8_t { satisfied, refuted, outOfBudget };
  struct Strategy {
    /// Reusing lemmas finds verdicts sooner, but a tree must repeat a lemma's proof at each use.
    bool reuseLemmas = true;
    /// Decided first, in order. They are soft: one that is already refuted is passed over.
    Claims assumptions;
    bool keepsProof = true;  ///< If false, a refutation does not work out its last lemma.
  };

  Solver(const Network& network, std::span<const SignedFormula> demands, Strategy strategy);

  /// Searches until the budget is spent; a later call with a larger one goes on from there.
  Outcome solve(Budget budget = {});
  /// Starts over with other assumptions. What it has learned stays, since no lemma rests on one.
  void assume(Claims assumptions);
  /// Starts over with other demands. The solver must have been made with none, so that its lemmas
  /// hold of every valuation. After a refutation, the claims of the last lemma are the demands that
  /// were needed.
  void demand(Claims demands);
  /// Starts over with a lemma from outside.
  void add(LearnedLemma lemma);
  /// Draws only the consequences that need no decision. False at a conflict.
  bool propagate();

  /// After `satisfied`, each formula of the network has one value here.
  [[nodiscard]] const Trail& trail() const { return trail_; }
  /// How many of the first assumptions are settled before any decision, and so in every valuation.
  [[nodiscard]] std::size_t settledAssumptions() const {
    return (levels_.empty() ? cursors_ : levels_[0].cursors).assumption;
  }
  /// What `propagate` has drawn from the demands, before any search.
  [[nodiscard]] std::vector<LearnedLemma::Inference> inferences() const;
  [[nodiscard]] bool isRefuted() const { return refuted_; }
  /// After `refuted`, the last lemma has no claims: it refutes the demands.
  [[nodiscard]] const std::vector<LearnedLemma>& lemmas() const { return lemmas_; }

 private:
  /// How far the search has looked for something to decide.
  struct Cursors {
    EventId agenda = kNoEvent;  ///< The latest event whose formula may still need a rule.
    std::size_t assumption = 0;
    FormulaId unvalued = 0;
  };
  struct Level {
    EventId start;
    Cursors cursors;
  };
  struct Note {
    Reason reason;
    std::uint32_t level;
    EventId nextOnAgenda;
  };

  // Propagation.
  void enqueue(const SignedFormula& claim, Reason reason);
  void revise(ConstraintId id, FormulaId changed);
  void reviseLemmas(FormulaId changed);
  [[nodiscard]] bool holds(const SignedFormula& claim) const {
    return trail_.domain(claim.formula).within(claim.labels);
  }

  // Learning.
  [[nodiscard]] LearnedLemma analyseConflict();
  [[nodiscard]] bool isAtRoot() const { return levels_.size() <= (demands_ ? 1U : 0U); }
  void watch(std::uint32_t id, const Claims& claims);
  void learn(LearnedLemma lemma);
  /// Undoes all the levels above `level`. A lemma with only one claim is not watched, so this gives
  /// each such lemma whose consequence it has undone, for the caller to apply again.
  std::vector<std::uint32_t> backjump(std::size_t level);
  [[nodiscard]] SignedFormula denialBy(std::uint32_t lemma) const;
  [[nodiscard]] std::uint32_t levelOf(const SignedFormula& claim) const;

  // Decisions.
  std::optional<SignedFormula> choose();
  [[nodiscard]] std::optional<SignedFormula> chooseFromLemmas() const;
  [[nodiscard]] std::optional<SignedFormula> chooseFor(FormulaId formula) const;
  [[nodiscard]] bool splits(const SignedFormula& claim) const;

  const Network* network_;
  const Logic* logic_;
  Strategy strategy_;
  Trail trail_;
  std::vector<Note> notes_;  ///< One for each event of the trail.
  std::vector<Level> levels_;
  Cursors cursors_;
  EventId propagated_ = 0;
  std::size_t claimsMade_ = 0;
  /// How many conflicts in succession would have undone much of the trail.
  std::size_t costlyJumps_ = 0;
  /// The demands, if `demand` has set them. They then make up level 1.
  std::optional<Claims> demands_;
  bool inConflict_ = false;
  bool refuted_ = false;
  std::vector<LearnedLemma> lemmas_;
  std::vector<std::vector<std::uint32_t>> watchers_;
  std::vector<std::uint32_t> longLemmas_;
  std::vector<double> activity_;
  double bump_ = 1;
};

}  // namespace paratab
