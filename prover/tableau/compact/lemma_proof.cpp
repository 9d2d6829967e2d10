// Which lemmas are worth stating shows only once they are written, since a tableau drops the lines
// that it does not need. So all that are used twice are written first. Those that then turn out
// not to be worth it are inlined, and their users written again, until none is left.

#include "prover/tableau/compact/lemma_proof.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

template <typename Visit>
void forEachLemmaUse(Tableau& tableau, const Visit& visit) {
  for (Line& line : tableau) {
    if (line.from.rule.citesLemma()) visit(line.from.rule.lemma);
    if (line.closed && line.closed->rule.citesLemma()) visit(line.closed->rule.lemma);
  }
}

class LemmaWriter {
 public:
  LemmaWriter(const Network& network, const Claims& demands,
              const std::vector<LearnedLemma>& lemmas, std::size_t maxLines, Sharing sharing)
      : network_(&network),
        demands_(&demands),
        lemmas_(&lemmas),
        mostLines_(linesOfADraft(maxLines)),
        mentions_(usesOf(lemmas)),
        statements_(lemmas.size()),
        written_(lemmas.size()),
        visitedFor_(lemmas.size(), SIZE_MAX) {
    for (std::size_t id = 0; id < lemmas.size(); ++id) {
      written_[id].isStated =
          isRefutation(id) || (sharing == Sharing::all && mentions_[id] > 1 &&
                               lemmas[id].ground == LearnedLemma::Ground::inferences);
    }
  }

  Proof write() {
    for (std::vector<bool> hasChanged(lemmas_->size(), true);;) {
      if (!rewrite(hasChanged)) return {};
      const std::vector<std::size_t> uses = countUses();
      bool isSettled = true;
      for (std::size_t id = 0; id < uses.size(); ++id) {
        hasChanged[id] = uses[id] == 1 && !isRefutation(id);
        if (hasChanged[id]) inlineLemma(id);
        isSettled = isSettled && !hasChanged[id];
      }
      if (isSettled) return numbered(uses);
    }
  }

 private:
  struct Written {
    bool isStated = false;
    Tableau tableau;
    Claims facts;  ///< The facts among its starting lines.
  };

  [[nodiscard]] bool isRefutation(std::size_t id) const {
    return (*lemmas_)[id].ground == LearnedLemma::Ground::refutation;
  }

  [[nodiscard]] bool usesAny(std::size_t id, const std::vector<bool>& marked) const {
    const auto& inferences = (*lemmas_)[id].inferences;
    return std::any_of(inferences.begin(), inferences.end(), [&](const auto& inference) {
      return inference.reason.kind == Reason::Kind::lemma && marked[inference.reason.index];
    });
  }

  void inlineLemma(std::size_t id) {
    lines_ -= written_[id].tableau.size();
    written_[id] = {};
    statements_[id] = {};
  }

  /// Writes what is marked or uses something that is, and leaves marked what others must heed.
  /// False if that takes too many lines.
  bool rewrite(std::vector<bool>& hasChanged) {
    const std::size_t main = lemmas_->size() - 1;
    for (std::size_t id = 0; id < main; ++id) {
      if (mentions_[id] == 0) continue;
      hasChanged[id] = hasChanged[id] || usesAny(id, hasChanged);
      if (!hasChanged[id] || !written_[id].isStated) continue;
      const Claims before = statements_[id];
      if (!state(id)) return false;
      hasChanged[id] = !written_[id].isStated || statements_[id] != before;
    }
    written_[main].tableau =
        unfoldLemma(*network_, *demands_, *lemmas_, main, statements_, mostLines_);
    return !written_[main].tableau.empty();
  }

  bool state(std::size_t id) {
    Claims start = (*lemmas_)[id].claims;
    std::sort(start.begin(), start.end());
    const Claims claims = start;
    const auto isClaim = [&](const SignedFormula& claim) {
      return std::binary_search(claims.begin(), claims.end(), claim);
    };
    std::erase_if(start, [&](const SignedFormula& claim) {
      return claim.labels == network_->logic().matrix.all;
    });
    const Claims facts = isRefutation(id) ? Claims() : factsFor(id);
    std::remove_copy_if(facts.begin(), facts.end(), std::back_inserter(start), isClaim);
    inlineLemma(id);
    if (start.empty() && !isRefutation(id)) return true;
    if (start.empty()) start.push_back({network_->logic().matrix.all, 0});
    Tableau tableau = unfoldLemma(*network_, start, *lemmas_, id, statements_, mostLines_);
    if (tableau.empty()) return false;
    const Claims statement = startOf(tableau);
    if (tableau.size() < 2 * statement.size() && !isRefutation(id)) return true;
    lines_ += tableau.size();
    written_[id] = {true, std::move(tableau), {}};
    std::copy_if(statement.begin(), statement.end(), std::back_inserter(written_[id].facts),
                 [&](const SignedFormula& claim) {
                   return std::binary_search(facts.begin(), facts.end(), claim);
                 });
    statements_[id] = statement;
    return lines_ <= mostLines_;
  }

  /// The facts that a lemma needs: its own, and those of the lemmas that it uses.
  Claims factsFor(std::size_t top) {
    Claims facts;
    ++searches_;
    for (std::vector<std::size_t> stack{top}; !stack.empty();) {
      const std::size_t id = stack.back();
      stack.pop_back();
      if (std::exchange(visitedFor_[id], searches_) == searches_) continue;
      const bool isStated = id != top && written_[id].isStated;
      const Claims& more = isStated ? written_[id].facts : (*lemmas_)[id].facts;
      append(facts, more);
      tick(more.size() + 1);
      if (isStated) continue;
      for (const LearnedLemma::Inference& inference : (*lemmas_)[id].inferences) {
        if (inference.reason.kind == Reason::Kind::lemma) stack.push_back(inference.reason.index);
      }
    }
    sortUnique(facts);
    return facts;
  }

  /// Counts how often each lemma is used by the tableaux that the main one rests on.
  std::vector<std::size_t> countUses() {
    std::vector<std::size_t> uses(written_.size());
    for (std::size_t id = uses.size(); id-- > 0;) {
      if (uses[id] == 0 && id + 1 < uses.size()) continue;
      forEachLemmaUse(written_[id].tableau, [&](LemmaNumber number) { ++uses[number - 1]; });
    }
    return uses;
  }

  Proof numbered(const std::vector<std::size_t>& uses) {
    Proof proof;
    std::vector<LemmaNumber> numbers(uses.size());
    const auto take = [&](std::size_t id) {
      forEachLemmaUse(written_[id].tableau,
                      [&](LemmaNumber& number) { number = numbers[number - 1]; });
      return std::move(written_[id].tableau);
    };
    for (std::size_t id = 0; id < uses.size(); ++id) {
      if (uses[id] == 0) continue;
      numbers[id] = static_cast<LemmaNumber>(proof.lemmas.size() + 1);
      proof.lemmas.push_back({numbers[id], take(id)});
    }
    proof.tableau = take(uses.size() - 1);
    return proof;
  }

  const Network* network_;
  const Claims* demands_;
  const std::vector<LearnedLemma>* lemmas_;
  std::size_t mostLines_;
  std::vector<std::size_t> mentions_;  ///< How often the solver used each lemma.
  std::vector<Claims> statements_;
  std::vector<Written> written_;
  std::size_t lines_ = 0;  ///< The number of lines in the stated lemmas.
  std::vector<std::size_t> visitedFor_;
  std::size_t searches_ = 0;
};

}  // namespace

Proof lemmaProof(const Network& network, const Claims& demands,
                 const std::vector<LearnedLemma>& lemmas, std::size_t maxLines, Sharing sharing) {
  Proof proof = LemmaWriter(network, demands, lemmas, maxLines, sharing).write();
  return linesIn(proof.lemmas, proof.tableau) <= maxLines ? std::move(proof) : Proof();
}

}  // namespace paratab
