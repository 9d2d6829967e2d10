#include "calculus/kernel/models.hpp"

#include <bit>

#include "calculus/kernel/relation.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

Fault cannotSee(std::size_t world, std::size_t seen) {
  return {Fault::Kind::countermodel, kNoLine, message("model.cannot-see", world, seen)};
}

/// Checks needs and keeps, each on one formula, 64 at a time. Each has a bit in a word, so that an
/// arrow costs one operation for them all.
class SupportCheck {
 public:
  SupportCheck(const Matrix& matrix, const FormulaGraph& formulas, const Worlds& worlds)
      : valueCount_(matrix.all.size()),
        formulas_(&formulas),
        worlds_(&worlds),
        words_(worlds.size()) {
    for (std::size_t world = 0; world < worlds.size(); ++world) {
      repeatsSight_.push_back(world > 0 && worlds[world].sees == worlds[world - 1].sees);
    }
  }

  [[nodiscard]] bool isFull() const { return rules_.size() == std::numeric_limits<Word>::digits; }

  void add(const SupportRule& rule, bool isNeed, FormulaId formula) {
    if (!bindRule(rule, *formulas_, formula, binding_)) return;
    const Word bit = Word{1} << rules_.size();
    rules_.emplace_back(&rule, formula);
    needs_ |= isNeed ? bit : 0;
    const std::span<Words> own = entriesFor(formula);
    for (Value value = 0; value < valueCount_; ++value) {
      own[static_cast<std::size_t>(value)].asked |= rule.source.labels.contains(value) ? bit : 0;
    }
    for (const auto& [labels, part] : rule.targets) {
      const std::span<Words> entries = entriesFor(binding_[part]);
      for (Value value = 0; value < valueCount_; ++value) {
        entries[static_cast<std::size_t>(value)].missed |= labels.contains(value) ? 0 : bit;
      }
    }
  }

  /// Checks the rules that have been added since the last call.
  std::optional<Fault> check() {
    evaluate();
    Word missedByAll = 0;
    Word missedBySome = 0;
    for (std::size_t world = 0; world < worlds_->size(); ++world) {
      if (!repeatsSight_[world]) {
        missedByAll = ~Word{0};
        missedBySome = 0;
        tick(1 + ((*worlds_)[world].sees.size() / 16));
        for (const std::size_t seen : (*worlds_)[world].sees) {
          missedByAll &= words_[seen].missed;
          missedBySome |= words_[seen].missed;
        }
      }
      const Word broken = words_[world].asked & ((needs_ & missedByAll) | (~needs_ & missedBySome));
      if (broken != 0) return faultAt(world, broken);
    }
    rules_.clear();
    needs_ = 0;
    mentioned_.clear();
    entries_.clear();
    return std::nullopt;
  }

 private:
  using Word = std::uint64_t;
  struct Words {
    Word asked = 0;   ///< The rules whose source holds.
    Word missed = 0;  ///< Those with a target that fails.
  };

  /// What each value of the formula adds to the words of a world.
  std::span<Words> entriesFor(FormulaId formula) {
    const auto count = static_cast<std::size_t>(valueCount_);
    if (mentioned_.empty() || mentioned_.back() != formula) {
      mentioned_.push_back(formula);
      entries_.resize(entries_.size() + count);
    }
    return std::span(entries_).last(count);
  }

  void evaluate() {
    for (std::size_t world = 0; world < worlds_->size(); ++world) {
      const Valuation& values = (*worlds_)[world].values;
      Words words;
      std::size_t first = 0;
      for (const FormulaId formula : mentioned_) {
        const Words& entry = entries_[first + static_cast<std::size_t>(values[formula])];
        words = {words.asked | entry.asked, words.missed | entry.missed};
        first += static_cast<std::size_t>(valueCount_);
      }
      words_[world] = words;
    }
    tick(worlds_->size() + entries_.size());
  }

  [[nodiscard]] Fault faultAt(std::size_t world, Word broken) const {
    for (const std::size_t seen : (*worlds_)[world].sees) {
      if ((broken & ~needs_ & words_[seen].missed) != 0) return cannotSee(world, seen);
    }
    const auto [rule, formula] = rules_[static_cast<std::size_t>(std::countr_zero(broken))];
    const Carried need = carriedBy({rule, 1}, *formulas_, {{{}, formula}})[0];
    return {Fault::Kind::countermodel, kNoLine,
            message("model.unsupported", world, Claims{need.source}, need.targets)};
  }

  Value valueCount_;
  const FormulaGraph* formulas_;
  const Worlds* worlds_;
  std::vector<bool> repeatsSight_;  ///< A world sees just what the one before it sees.
  std::vector<Words> words_;        ///< For each world.
  ShapeBinding binding_;
  std::vector<std::pair<const SupportRule*, FormulaId>> rules_;
  Word needs_ = 0;
  std::vector<FormulaId> mentioned_;
  std::vector<Words> entries_;  ///< For each mentioned formula and each value.
};

}  // namespace

std::optional<Fault> checkSupports(const RNmatrix& semantics, const FormulaGraph& formulas,
                                   const Worlds& worlds) {
  for (std::size_t world = 0; world < worlds.size(); ++world) {
    for (const std::size_t seen : worlds[world].sees) {
      if (seen >= worlds.size()) return cannotSee(world, seen);
    }
  }
  SupportCheck supports(semantics.matrix, formulas, worlds);
  for (FormulaId formula = 0; formula < formulas.size(); ++formula) {
    for (const bool isNeed : {false, true}) {
      for (const SupportRule& rule : isNeed ? semantics.statedNeeds() : semantics.statedKeeps()) {
        supports.add(rule, isNeed, formula);
        if (!supports.isFull()) continue;
        if (std::optional<Fault> fault = supports.check()) return fault;
      }
    }
  }
  if (std::optional<Fault> fault = supports.check()) return fault;
  std::optional<Message> breach = Relation(worlds).breachOf(semantics.frame);
  if (!breach) return std::nullopt;
  return Fault{Fault::Kind::countermodel, kNoLine, std::move(*breach)};
}

}  // namespace paratab
