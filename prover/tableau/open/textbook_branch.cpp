#include "prover/tableau/open/textbook_branch.hpp"

#include <algorithm>
#include <map>

#include "calculus/findings/finding.hpp"
#include "calculus/proof/tree_walks.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/solver/model_search.hpp"
#include "prover/solver/query.hpp"
#include "prover/tableau/tables/fact_branch.hpp"
#include "prover/tableau/tables/table_proof.hpp"

namespace paratab {
namespace {

/// The tableau so far, with the branches that are neither closed nor complete.
struct Growth {
  Tableau lines;
  std::size_t steps = 0;
  std::vector<LineId> unfinished;
  std::size_t maxLines = 0;

  LineId add(const SignedFormula& claim, LineId parent, std::size_t step,
             const Justification& from) {
    if (lines.size() >= maxLines) throw LimitReached(Limit::lines);
    lines.push_back({claim, parent, 0, step, from, std::nullopt, false});
    return static_cast<LineId>(lines.size() - 1);
  }
};

/// Which line gets its new world first. On transitive frames, a world far down also serves the
/// lines above it, so the latest first makes a shorter branch. The earliest first is easier to
/// read.
enum class Opening : std::uint8_t { earliestFirst, latestFirst };

/// Completes one branch. The rules are sound, so the model satisfies a branch of each.
class BranchGrower {
 public:
  BranchGrower(const Logic& logic, const Formulas& formulas, Growth& growth, LineId leaf,
               const Worlds& model)
      : branch_(logic, formulas, RuleSet::textbook, growth.maxLines),
        growth_(&growth),
        model_(&model),
        leaf_(leaf),
        weights_(complexities(formulas)) {
    branch_.offerEveryArrow();
    std::vector<FactId> facts;
    for (const LineId line : branchTo(growth.lines, leaf)) {
      facts.push_back(branch_.factOf(growth.lines[line].claim));
      lineOf_.try_emplace(facts.back(), line);
    }
    const std::size_t named = countWorlds(claimsDownTo(growth.lines, leaf));
    for (std::size_t world = 0; world < named; ++world) {
      numbers_[static_cast<WorldId>(world)] = static_cast<WorldId>(world);
      images_.push_back(world);
    }
    branch_.push(facts);
  }

  LineId run(Opening opening) {
    for (std::size_t turn = 0; turn < cursors_.size();) {
      const bool goesUp = turn == kTurnOfWorlds && opening == Opening::latestFirst;
      if (const std::optional<MoveId> move = nextMove(turn, goesUp)) {
        apply(branch_.move(*move));
        turn = 0;
      } else {
        ++turn;
      }
    }
    if (branch_.leftOutMoves()) throw LimitReached(Limit::lines);
    growth_->lines[leaf_].open = true;
    return leaf_;
  }

  /// For each world of the branch, the world of the model that it stands for.
  [[nodiscard]] const std::vector<std::size_t>& images() const { return images_; }

 private:
  static constexpr std::size_t kTurnOfWorlds = 3;

  /// Arrows go first, then rules that do not branch, then those that do, and last new worlds.
  static std::size_t turnOf(const Move& move) {
    if (move.opened != kNoWorld) return kTurnOfWorlds;
    if (move.rule.frameCondition()) return 0;
    return move.branches.size() == 1 ? 1 : 2;
  }

  std::optional<MoveId> nextMove(std::size_t turn, bool goesUp) {
    for (std::size_t& next = cursors_[turn]; next < branch_.facts().size(); ++next) {
      tick();
      const std::size_t place = goesUp ? branch_.facts().size() - 1 - next : next;
      for (const MoveId id : branch_.movesOf(branch_.facts()[place])) {
        const Move& move = branch_.move(id);
        if (turnOf(move) == turn && !branch_.branchMet(id) &&
            (move.opened == kNoWorld || !branch_.opensNothingNew(id))) {
          return id;
        }
      }
    }
    return std::nullopt;
  }

  [[nodiscard]] SignedFormula numbered(FactId fact) const {
    SignedFormula claim = branch_.claim(fact);
    claim.world = numbers_.at(claim.world);
    if (claim.isArrow()) claim.seen = numbers_.at(claim.seen);
    return claim;
  }

  [[nodiscard]] std::uint64_t workIn(const std::vector<FactId>& facts) const {
    std::uint64_t work = 0;
    for (const FactId fact : facts) {
      work += branch_.has(fact) ? 0 : 1 + weights_[branch_.claim(fact).formula];
    }
    return work;
  }

  /// Of the move's branches that the model satisfies, the one that leaves the least work.
  [[nodiscard]] std::optional<std::size_t> satisfiedBranch(const Move& move) const {
    const auto holds = [&](FactId fact) {
      const SignedFormula claim = numbered(fact);
      return claim.labels.contains((*model_)[images_[claim.world]].values[claim.formula]);
    };
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < move.branches.size(); ++i) {
      if (std::all_of(move.branches[i].begin(), move.branches[i].end(), holds) &&
          (!best || workIn(move.branches[i]) < workIn(move.branches[*best]))) {
        best = i;
      }
    }
    return best;
  }

  /// Gives the new world a number, and a world of the model at which the move's lines hold.
  void openWorld(const Move& move) {
    const std::size_t from = images_[numbers_.at(branch_.claim(move.premise).world)];
    numbers_[move.opened] = static_cast<WorldId>(images_.size());
    images_.push_back(from);
    for (const std::size_t seen : (*model_)[from].sees) {
      images_.back() = seen;
      if (satisfiedBranch(move)) return;
    }
  }

  void apply(const Move& move) {
    if (move.opened != kNoWorld) openWorld(move);
    const std::optional<std::size_t> chosen = satisfiedBranch(move);
    if (!chosen) throw InternalError("the countermodel is on no branch of a rule");
    Justification from{move.rule, {}};
    for (const FactId fact : move.cited()) from.lines.push_back(lineOf_.at(fact));
    const LineId parent = leaf_;
    ++growth_->steps;
    std::map<FactId, LineId> followed;
    for (std::size_t i = 0; i < move.branches.size(); ++i) {
      LineId last = parent;
      std::map<FactId, LineId> written;
      for (const FactId fact : move.branches[i]) {
        written.try_emplace(fact, last = growth_->add(numbered(fact), last, growth_->steps, from));
      }
      if (i == *chosen) {
        leaf_ = last;
        followed = std::move(written);
      } else {
        endSideBranch(move.branches[i], last, written);
      }
    }
    lineOf_.merge(followed);
    branch_.push(move.branches[*chosen]);
    // A new arrow gives earlier lines more to do, and any new line may make a world differ from the
    // one that it repeated.
    if (branch_.claim(move.branches[*chosen][0]).isArrow()) cursors_.fill(0);
    cursors_.back() = 0;
  }

  /// Marks a side branch that closes at once, so that it does not look unfinished.
  void endSideBranch(const std::vector<FactId>& facts, LineId last,
                     const std::map<FactId, LineId>& written) {
    const auto lineOf = [&](FactId fact) {
      return lineOf_.contains(fact) ? lineOf_.at(fact) : written.at(fact);
    };
    if (const std::optional<Clash> clash = branch_.push(facts)) {
      std::vector lines{lineOf(clash->first), lineOf(clash->second)};
      sortUnique(lines);
      growth_->lines[last].closed = {*clash->rule, std::move(lines)};
    } else {
      growth_->unfinished.push_back(last);
    }
    branch_.pop();
  }

  FactBranch branch_;
  Growth* growth_;
  const Worlds* model_;
  LineId leaf_;
  std::vector<std::uint64_t> weights_;
  std::map<FactId, LineId> lineOf_;
  std::map<WorldId, WorldId> numbers_;  ///< By the search's name for each world.
  std::vector<std::size_t> images_;
  std::array<std::size_t, 4> cursors_{};  ///< For each turn, the first fact that may have a move.
};

/// The model with a world of its own for each world of the branch, and then its other worlds.
Worlds withCopies(const Worlds& model, std::vector<std::size_t> images) {
  for (std::size_t world = 0; world < model.size(); ++world) {
    if (!isAmong(world, images)) images.push_back(world);
  }
  Worlds worlds;
  for (const std::size_t image : images) {
    worlds.push_back({model[image].values});
    tick(images.size());
    for (std::size_t other = 0; other < images.size(); ++other) {
      if (isAmong(images[other], model[image].sees)) worlds.back().sees.push_back(other);
    }
  }
  return worlds;
}

/// Completes the branch below `leaf`, which becomes its last line. Gives the grower's images.
std::vector<std::size_t> growBranch(const Logic& logic, const Formulas& formulas, Growth& growth,
                                    LineId& leaf, const Worlds& model) {
  std::vector<std::size_t> images;
  const auto grow = [&](Growth& grown, Opening opening) {
    BranchGrower grower(logic, formulas, grown, leaf, model);
    leaf = grower.run(opening);
    images = grower.images();
  };
  if (!logic.frame.has(FrameCondition::transitive)) {
    grow(growth, Opening::earliestFirst);
    return images;
  }
  // A branch of more lines than fill a page is better short than easy to read.
  constexpr std::size_t kPage = 50;
  try {
    Growth trial = growth;
    trial.maxLines = std::min(growth.maxLines, growth.lines.size() + kPage);
    grow(trial, Opening::earliestFirst);
    trial.maxLines = growth.maxLines;
    growth = std::move(trial);
  } catch (const LimitReached& reached) {
    if (reached.limit != Limit::lines) throw;
    grow(growth, Opening::latestFirst);
  }
  return images;
}

void finishBranch(const Logic& logic, const Formulas& formulas, Growth& growth, LineId leaf) {
  const Claims lines = claimsDownTo(growth.lines, leaf);
  if (const std::optional<Worlds> model = modelOfLines(logic, formulas, lines)) {
    growBranch(logic, formulas, growth, leaf, *model);
    return;
  }
  const Proof proof = tableProof(logic, formulas, RuleSet::textbook, lines, nullptr, Effort::first,
                                 growth.maxLines);
  graft(growth.lines, leaf, proof.tableau, growth.steps);
  if (growth.lines.size() > growth.maxLines) throw LimitReached(Limit::lines);
}

}  // namespace

std::optional<Worlds> modelOfLines(const Logic& logic, const Formulas& formulas,
                                   const Claims& lines) {
  const std::size_t named = countWorlds(lines);
  if (logic.needs.empty()) {
    const std::optional<Valuation> row = findValuation(logic, formulas, lines);
    return row ? std::optional(Worlds{{*row}}) : std::nullopt;
  }
  // A branch that a person leaves unfinished seldom lacks more worlds than this.
  constexpr std::size_t kMostUnnamed = 4;
  for (std::size_t count = named; count <= named + kMostUnnamed; ++count) {
    if (std::optional<Worlds> model = findModelWith(logic, formulas, count, lines)) return model;
  }
  return std::nullopt;
}

Result openTextbookTableau(const Logic& logic, const Formulas& formulas, const Claims& start,
                           const Worlds& model, bool everyBranch, std::size_t maxLines) {
  Growth growth{{}, 0, {}, maxLines};
  LineId leaf = kNoLine;
  for (const SignedFormula& claim : start) leaf = growth.add(claim, leaf, 0, {});
  std::vector<std::size_t> images;
  const auto grow = [&] { images = growBranch(logic, formulas, growth, leaf, model); };
  if (logic.needs.empty()) {
    grow();
  } else if (!withinSteps(stepsWithWorlds(maxLines), grow)) {
    throw LimitReached(Limit::lines);
  }

  Result result{Verdict::invalid, {}, {model[0].values}};
  if (!logic.needs.empty()) {
    // The model that is read off the branch has no further world, and few further arrows.
    const std::optional<Worlds> own =
        findModelWith(*guardedFor(logic, formulas, model[0].values), formulas, images.size(),
                      claimsDownTo(growth.lines, leaf));
    result.worlds = {own ? *own : withCopies(model, images)};
    result.models = {result.worlds[0][0].values};
  }
  while (everyBranch && !growth.unfinished.empty()) {
    const LineId next = growth.unfinished.back();
    growth.unfinished.pop_back();
    finishBranch(logic, formulas, growth, next);
  }
  const std::vector<LineId> order = readingOrder(growth.lines);
  result.openLeaf =
      static_cast<LineId>(std::find(order.begin(), order.end(), leaf) - order.begin());
  result.tableau = arranged(std::move(growth.lines));
  return result;
}

}  // namespace paratab
