#include "prover/answers/model/kripke/typed_model.hpp"

#include <numeric>
#include <set>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "prover/answers/model/kripke/phrases.hpp"

namespace paratab {
namespace {

/// `w1`, `W1` and `1` name one world.
std::string worldKey(const std::string& name) {
  std::string key = lowerCase(name);
  return key.starts_with('w') && isNumber(key.substr(1)) ? key.substr(1) : key;
}

class ModelAssembler {
 public:
  ModelAssembler(const Lexicon& lexicon, const ModelSketch& sketch, Account& account)
      : lexicon_(&lexicon), frame_(lexicon.logic().frame), sketch_(&sketch), account_(&account) {}

  std::optional<TypedModel> assemble() {
    enterWorlds(false);
    if (model_.names.empty()) enterWorlds(true);
    if (model_.names.empty() && sketch_->saysOneWorld) model_.names.emplace_back("w");
    if (model_.names.empty()) return std::nullopt;
    gatherFacts();
    const auto isOfAtom = [&](const WorldFact& fact) {
      return atomOfLiteral(lexicon_->formulas(), fact.formula) != kNoFormula;
    };
    if (sketch_->arrows.empty() &&
        std::none_of(model_.facts.begin(), model_.facts.end(), isOfAtom)) {
      return std::nullopt;
    }
    drawArrows();
    doubtLoneWorlds();
    for (const ArrowStatement& arrow : sketch_->arrows) checkDenial(arrow);
    checkConditions();
    for (const std::string& name : sketch_->refuting.empty() ? sketch_->roots : sketch_->refuting) {
      if (const auto world = numberOf(name)) model_.refuting.push_back(*world);
    }
    for (const UnreadClause& clause : sketch_->unread) weighUnread(clause);
    return std::move(model_);
  }

 private:
  using Kind = ArrowStatement::Kind;
  using Numbers = std::vector<std::size_t>;

  [[nodiscard]] std::optional<std::size_t> numberOf(const std::string& name) const {
    const bool isRoot = name == kRootName;
    if (isRoot && model_.names.size() == 1) return 0;
    const auto found =
        numbers_.find(worldKey(isRoot && !sketch_->roots.empty() ? sketch_->roots[0] : name));
    return found == numbers_.end() ? std::nullopt : std::optional(found->second);
  }

  void enter(const std::vector<std::string>& names) {
    for (const std::string& name : names) {
      if (name == kRootName || name[0] == kVariableMark || numberOf(name)) continue;
      if (model_.names.size() == kMostTypedWorlds) {
        throw InputError::tooLarge(message("kripke.too-many-worlds", kMostTypedWorlds));
      }
      numbers_[worldKey(name)] = model_.names.size();
      model_.names.push_back(name);
      if (isListComplete_ && model_.slips.empty()) {
        model_.slips.push_back(
            {Mistake::Kind::slip, 0, 0, message("kripke.not-listed", name), true});
      }
    }
  }

  /// A name that only the justification has is a slip of the pen or a variable, and no world.
  void enterWorlds(bool withRemarks) {
    enter(sketch_->listed);
    isListComplete_ = !model_.names.empty();
    enter(sketch_->mentioned);
    const auto isDrawn = [](const ArrowStatement& arrow) { return !arrow.standing.isRemark; };
    const bool hasArrows = std::any_of(sketch_->arrows.begin(), sketch_->arrows.end(), isDrawn);
    for (const ArrowStatement& arrow : sketch_->arrows) {
      if (!isDrawn(arrow) && hasArrows) continue;
      enter(arrow.from.names);
      enter(arrow.to.names);
    }
    for (const ValueStatement& value : sketch_->values) {
      if (value.where && (withRemarks || !value.standing.isRemark)) enter(value.where->names);
    }
  }

  Numbers membersOf(const WorldGroup& group, const Standing& standing) {
    tick(model_.names.size());
    Numbers named;
    for (const std::string& name : group.names) {
      const std::optional<std::size_t> world = numberOf(name);
      if (world) named.push_back(*world);
      if (!world && !standing.isRemark) doubtRow(standing, Worst::none);
    }
    if (!group.isAllBut && !group.isRest) return named;
    Numbers others(model_.names.size());
    std::iota(others.begin(), others.end(), 0);
    std::erase_if(others, [&](std::size_t world) { return isAmong(world, named); });
    return others;
  }

  /// The worlds that the object of a statement stands for, as seen from one of its subjects.
  Numbers objectsOf(const ArrowStatement& arrow, std::size_t from) {
    Numbers seen = membersOf(arrow.to, arrow.standing);
    if (arrow.to.hasFellows) append(seen, membersOf(arrow.from, arrow.standing));
    if (arrow.to.isRest || arrow.to.hasFellows) std::erase(seen, from);
    if (arrow.to.hasSelf) seen.push_back(from);
    return seen;
  }

  void doubtRow(const Standing& standing, Worst worst) {
    account_->doubt(message("kripke.doubt-unread", standing.row), standing.row, worst);
  }

  void gatherFacts() {
    const Formulas& formulas = lexicon_->formulas();
    std::set<std::pair<FormulaId, std::size_t>> valued;
    for (const ValueStatement& value : sketch_->values) {
      std::vector<FormulaId> subjects{value.formula};
      if (value.formula == kNoFormula) subjects.clear();
      for (FormulaId id = 0; value.formula == kNoFormula && lexicon_->isOfProblem(id); ++id) {
        if (formulas.op(id) == kAtom) subjects.push_back(id);
      }
      const bool isPlaced = value.where || model_.names.size() == 1;
      if (!isPlaced && !value.standing.isRemark && value.formula != kNoFormula) {
        model_.facts.push_back(
            {value.kind, std::nullopt, value.formula, value.truth, value.standing});
      }
      const FormulaId atom = atomOfLiteral(formulas, value.formula);
      if (!isPlaced && !value.standing.isRemark &&
          (atom != kNoFormula || value.formula == kNoFormula)) {
        model_.hasUnreadValues = true;
      }
      if (!isPlaced) continue;
      const WorldGroup where = value.where.value_or(WorldGroup::all());
      for (const std::size_t world : membersOf(where, value.standing)) {
        for (const FormulaId formula : subjects) {
          tick();
          const bool isNew =
              value.kind != ValueStatement::Kind::states || valued.emplace(formula, world).second;
          if (isNew || !where.isRest) {
            model_.facts.push_back({value.kind, world, formula, value.truth, value.standing});
          }
        }
      }
    }
  }

  void addArrowsOf(const ArrowStatement& arrow, bool mayWiden) {
    for (const std::size_t from : membersOf(arrow.from, arrow.standing)) {
      for (const std::size_t to : objectsOf(arrow, from)) {
        if (mayWiden) model_.typed.add(from, to);
        if (!mayWiden && !model_.closed.has(from, to)) doubtRow(arrow.standing, Worst::none);
      }
    }
  }

  /// Without arrows, the names 1 and 1.1 say who sees whom, and so does a logic in which all may.
  void drawImpliedArrows() {
    using enum FrameCondition;
    const bool isUniversal = frame_.has(reflexive) && frame_.has(euclidean);

    for (std::size_t world = 0; world < model_.names.size(); ++world) {
      const std::string& name = model_.names[world];
      const std::optional<std::size_t> parent =
          isUniversal ? 0 : numberOf(name.substr(0, name.rfind('.')));
      if (parent && parent != world) model_.typed.add(*parent, world);
    }
  }

  void drawArrows() {
    model_.typed.include(model_.names.size() - 1);
    const auto isSigned = [](const ArrowStatement& arrow) {
      return arrow.isInSigns && !arrow.standing.isRemark;
    };
    hasSignedArrows_ = std::any_of(sketch_->arrows.begin(), sketch_->arrows.end(), isSigned);
    // A justification only repeats a relation that has been given in signs.
    const auto repeats = [&](const ArrowStatement& arrow) {
      return hasSignedArrows_ && arrow.standing.isRemark;
    };
    for (const ArrowStatement& arrow : sketch_->arrows) {
      if (arrow.kind == Kind::sees && !repeats(arrow)) addArrowsOf(arrow, true);
    }
    if (sketch_->arrows.empty()) drawImpliedArrows();
    model_.typed.close(sketch_->closedUnder);
    model_.closed = model_.typed;
    for (const FrameCondition condition : kFrameConditions) {
      if (sketch_->closedUnder.has(condition) && condition != FrameCondition::serial) {
        wider_.add(condition);
      }
      if (frame_.has(condition)) wider_.add(condition);
    }
    model_.closed.close(wider_);
    for (const ArrowStatement& arrow : sketch_->arrows) {
      if (arrow.kind == Kind::sees && repeats(arrow)) addArrowsOf(arrow, false);
    }
  }

  /// If nothing is said of the arrows of some world, a statement may have been missed.
  void doubtLoneWorlds() {
    std::set<std::size_t> joinedWorlds;
    for (std::size_t from = 0; from < model_.names.size(); ++from) {
      for (const std::size_t to : model_.closed.seenFrom(from)) {
        if (from != to) joinedWorlds.insert({from, to});
      }
    }
    for (const ArrowStatement& arrow : sketch_->arrows) {
      const Numbers named = membersOf({arrow.from.names}, arrow.standing);
      joinedWorlds.insert(named.begin(), named.end());
    }
    if (model_.names.size() > 1 && joinedWorlds.size() < model_.names.size() && !hasSignedArrows_) {
      account_->doubtIfFaulty(message("kripke.doubt-no-arrows"));
    }
  }

  void keepBreach(Message why, std::size_t row) {
    if (model_.breach) return;
    // The kernel's sentences number the worlds.
    for (Message& term : why.terms) term.text = model_.names[std::stoul(term.text)];
    model_.breach = {Mistake::Kind::countermodel, 0, row, std::move(why)};
  }

  void checkDenial(const ArrowStatement& arrow) {
    const bool isOutright = arrow.kind == Kind::doesNotSee;
    if (!isOutright && (arrow.kind != Kind::sees || !arrow.to.isOnly)) return;
    for (const std::size_t from : membersOf(arrow.from, arrow.standing)) {
      const Numbers objects = objectsOf(arrow, from);
      for (const std::size_t to : model_.closed.seenFrom(from)) {
        if (isAmong(to, objects) != isOutright || (from == to && !isOutright)) continue;
        // Where truth persists, the order is a tree, and a world at its end is said to see nothing.
        const bool isLoose = from == to && (arrow.to.isAllBut || arrow.from.isAllBut) &&
                             (model_.typed.has(from, to) || hasPersistence());
        if (isLoose) continue;
        if (model_.typed.has(from, to) || !isOutright || arrow.standing.isRemark) {
          doubtRow(arrow.standing, arrow.standing.isRemark && model_.typed.has(from, to)
                                       ? Worst::mistake
                                       : Worst::none);
        } else if (!model_.breach) {
          model_.breach = {Mistake::Kind::countermodel, 0, arrow.standing.row,
                           message("kripke.forced-arrow", model_.names[from], model_.names[to])};
        }
      }
    }
  }

  [[nodiscard]] bool hasPersistence() const {
    const Logic& logic = lexicon_->logic();
    const auto keepsTruth = [&](const SupportRule& rule) {
      return rule.shape.size() == 1 && rule.source.labels == logic.matrix.designated;
    };
    return std::any_of(logic.statedKeeps().begin(), logic.statedKeeps().end(), keepsTruth);
  }

  void checkConditions() {
    if (std::optional<Message> why = model_.closed.breachOf(frame_)) keepBreach(std::move(*why), 0);
    for (const FrameCondition condition : kFrameConditions) {
      if (!sketch_->denied.has(condition) || !frame_.has(condition) ||
          condition == FrameCondition::serial) {
        continue;
      }
      FrameConditions denied;
      denied.add(condition);
      if (std::optional<Message> why = model_.typed.breachOf(denied)) {
        keepBreach(std::move(*why), 0);
      }
    }
  }

  /// Words beside a whole model can only explain it. Where the model has gaps they may fill them.
  void weighUnread(const UnreadClause& clause) {
    const auto isValued = [&](FormulaId atom) {
      return std::any_of(model_.facts.begin(), model_.facts.end(), [&](const WorldFact& fact) {
        return fact.world && atomOfLiteral(lexicon_->formulas(), fact.formula) == atom;
      });
    };
    tick(model_.facts.size());
    const bool isRemark = clause.standing.isRemark;
    const bool isUnnamed = numbers_.empty();
    if (!isRemark && (clause.worldsNamed > 0 || isUnnamed ||
                      !std::all_of(clause.atoms.begin(), clause.atoms.end(), isValued))) {
      doubtRow(clause.standing, Worst::none);
    } else if (clause.speaksOfArrows && !hasSignedArrows_ &&
               (!isRemark || sketch_->arrows.empty() || clause.worldsNamed > 1)) {
      doubtRow(clause.standing, isRemark ? Worst::mistake : Worst::none);
    } else if (clause.speaksOfArrows && !isRemark) {
      doubtRow(clause.standing, Worst::mistake);
    }
    model_.hasUnreadValues = model_.hasUnreadValues || (!clause.atoms.empty() && !isRemark);
  }

  const Lexicon* lexicon_;
  FrameConditions frame_;
  FrameConditions wider_;  ///< With those that the answer adds.
  const ModelSketch* sketch_;
  Account* account_;
  TypedModel model_;
  std::map<std::string, std::size_t> numbers_;
  bool isListComplete_ = false;
  bool hasSignedArrows_ = false;
};

}  // namespace

std::optional<TypedModel> typedModelOf(const Lexicon& lexicon, const ModelSketch& sketch,
                                       Account& account) {
  return ModelAssembler(lexicon, sketch, account).assemble();
}

}  // namespace paratab
