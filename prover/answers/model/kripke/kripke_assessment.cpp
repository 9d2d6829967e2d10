#include "prover/answers/model/kripke/kripke_assessment.hpp"

#include <set>

#include "calculus/kernel/supports.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "prover/answers/model/kripke/evaluation.hpp"
#include "prover/answers/model/kripke/phrases.hpp"
#include "prover/answers/model/kripke/sketch_reader.hpp"
#include "prover/answers/model/kripke/typed_model.hpp"

namespace paratab {
namespace {

/// One wrong value undoes a model, so how near a wrong one came cannot be measured. It gets this
/// progress for being a model at all.
constexpr double kProgressOfWrongModel = 0.25;
/// The most ways to fill in the values that an answer leaves open.
constexpr std::size_t kMostCompletions = 4096;

/// Judges a model under one reading of its words for values.
class KripkeJudge {
 public:
  KripkeJudge(const Lexicon& lexicon, const TypedModel& model, ValueSet Truth::* reading)
      : lexicon_(&lexicon),
        logic_(&lexicon.logic()),
        formulas_(&lexicon.formulas()),
        model_(&model),
        reading_(reading),
        demands_(lexicon.problem().demands(*logic_)) {
    fillCells();
    if (model.breach) verdict.mistakes = {*model.breach};
    if (verdict.mistakes.empty()) checkPersistence();
    if (verdict.mistakes.empty()) judgeCompletions();
    if (!verdict.hasOnlySlips()) verdict.progress = kProgressOfWrongModel;
  }

  Assessment verdict;
  bool isImpossible = false;  ///< No model has the values as they were read.

 private:
  using Kind = ValueStatement::Kind;

  [[nodiscard]] std::string quote(FormulaId formula) const {
    return Notation(*logic_, *formulas_, lexicon_->dialect).quote(formula);
  }
  [[nodiscard]] const std::string& nameOf(std::size_t world) const { return model_->names[world]; }
  void reject(Message why, std::size_t row = 0) {
    verdict.mistakes.push_back({Mistake::Kind::noCountermodel, 0, row, std::move(why)});
  }

  OpenCell& cellOf(FormulaId formula, std::size_t world) {
    return cells_.try_emplace(formula, model_->names.size(), OpenCell{logic_->matrix.all})
        .first->second[world];
  }

  /// Narrows the cells by one fact. One that they cannot take is checked later, as a claim.
  void takeFact(const WorldFact& fact) {
    const ValueSet& values = fact.truth.*reading_;
    const FormulaId atom = atomOfLiteral(*formulas_, fact.formula);
    if (fact.formula != atom) {
      OpenCell& cell = cellOf(fact.formula, *fact.world);
      if (cell.values.meets(fact.truth.loosely)) cell.values &= fact.truth.loosely;
    }
    if (atom == kNoFormula) return;
    const ValueSet left =
        atom == fact.formula ? values : valuesBelowNegation(*logic_, fact.truth.loosely);
    OpenCell& cell = cellOf(atom, *fact.world);
    if (cell.values.meets(left) && !cell.isSettled) {
      cell.values &= left;
    } else if (!fact.standing.isRemark && atom == fact.formula && verdict.mistakes.empty()) {
      reject(message("worlds.two-values", quote(atom), nameOf(*fact.world)), fact.standing.row);
      verdict.doubts.push_back(message("doubt.two-values"));
      isImpossible = true;
    }
  }

  void fillCells() {
    bool listsWhatHolds = false;
    bool saysWhatFails = false;
    bool saysWhatHolds = false;
    for (const WorldFact& fact : model_->facts) {
      if (!fact.world || fact.standing.isRemark) continue;
      listsWhatHolds = listsWhatHolds || fact.kind != Kind::states;
      if (fact.kind != Kind::states) continue;
      takeFact(fact);
      if (atomOfLiteral(*formulas_, fact.formula) == kNoFormula) continue;
      (fact.truth.loosely.meets(logic_->matrix.designated) ? saysWhatHolds : saysWhatFails) = true;
    }
    for (const WorldFact& fact : model_->facts) {
      if (fact.world && fact.kind != Kind::states) {
        cellOf(fact.formula, *fact.world).isSettled = true;
      }
    }
    hasValues_ = listsWhatHolds || saysWhatHolds || saysWhatFails;
    // A justification may give a value that the model left open, unless that breaks persistence.
    for (const WorldFact& fact : model_->facts) {
      if (!fact.world || !fact.standing.isRemark || fact.kind != Kind::states) continue;
      const bool isWhole = !persistenceBreach();
      const OpenCells before = cells_;
      takeFact(fact);
      if (hasValues_ && isWhole && persistenceBreach()) cells_ = before;
    }
    const bool isComplete =
        !model_->hasUnreadValues && (listsWhatHolds || (saysWhatHolds && !saysWhatFails));
    for (FormulaId id = 0; id < formulas_->size(); ++id) {
      for (std::size_t world = 0; formulas_->op(id) == kAtom && world < model_->names.size();
           ++world) {
        OpenCell& cell = cellOf(id, world);
        cell.isSettled = cell.isSettled || isComplete || cell.values != logic_->matrix.all;
      }
    }
  }

  [[nodiscard]] Message lostValue(FormulaId atom, const ValueSet& kept, std::size_t from,
                                  std::size_t to) const {
    return message(
        kept == logic_->matrix.designated ? "kripke.truth-persists" : "kripke.value-persists",
        quote(atom), nameOf(from), nameOf(to));
  }

  [[nodiscard]] std::optional<Message> persistenceBreach() const {
    for (const auto& [atom, cells] : cells_) {
      for (std::size_t from = 0; formulas_->op(atom) == kAtom && from < cells.size(); ++from) {
        for (const Carried& keep :
             carriedBy(logic_->statedKeeps(), *formulas_, {{cells[from].values, atom}})) {
          if (keep.targets != Claims{keep.source}) continue;
          for (const std::size_t to : model_->closed.seenFrom(from)) {
            if (!cells[to].values.meets(keep.source.labels)) {
              return lostValue(atom, keep.source.labels, from, to);
            }
          }
        }
      }
    }
    return std::nullopt;
  }

  void checkPersistence() {
    if (std::optional<Message> why = persistenceBreach()) reject(std::move(*why));
  }

  [[nodiscard]] std::size_t demandsMetAt(const World& world) const {
    return static_cast<std::size_t>(
        std::count_if(demands_.begin(), demands_.end(), [&](const SignedFormula& demand) {
          return demand.labels.contains(world.values[demand.formula]);
        }));
  }

  /// The first world that refutes the problem, and if it can be, one that the answer names.
  [[nodiscard]] std::optional<std::size_t> refutingWorld(const Worlds& worlds) const {
    std::vector<std::size_t> order = model_->refuting;
    for (std::size_t world = 0; world < worlds.size(); ++world) order.push_back(world);
    const auto found = std::find_if(order.begin(), order.end(), [&](std::size_t world) {
      return demandsMetAt(worlds[world]) == demands_.size();
    });
    return found == order.end() ? std::nullopt : std::optional(*found);
  }

  void judgeCompletions() {
    Completions completions(*logic_, *formulas_, model_->closed, model_->names.size(), cells_);
    const std::optional<Worlds> usual = completions.evaluate();
    const std::optional<std::size_t> root = usual ? refutingWorld(*usual) : std::nullopt;
    // The usual reading is enough, unless the answer gives no atom a value at all.
    bool dependsOnGaps = false;
    for (std::size_t tried = 1; (!root || !hasValues_) && !dependsOnGaps && completions.advance();
         ++tried) {
      const std::optional<Worlds> other = completions.evaluate();
      dependsOnGaps = tried == kMostCompletions ||
                      (other && refutingWorld(*other).has_value() != root.has_value());
    }
    if (dependsOnGaps) verdict.doubts.push_back(message("kripke.doubt-open"));
    if (!usual) {
      isImpossible = true;
      reject(message("kripke.impossible"));
      verdict.doubts.push_back(message("doubt.layout"));
      return;
    }
    const bool hasWrongSet = checkSets(*usual, root.has_value());
    if (!root && !hasWrongSet) explain(*usual);
    if (!root || hasWrongSet) return;
    if (!model_->refuting.empty() && !isAmong(*root, model_->refuting)) {
      verdict.doubts.push_back(message("kripke.doubt-other-world", nameOf(*root)));
      return explain(*usual);
    }
    verdict.mistakes = model_->slips;
    checkClaims(*usual, *root);
    submit(*usual, *root);
  }

  /// A set such as `V(p)` may lack a world that persistence, or another statement, puts in it.
  bool checkSets(const Worlds& worlds, bool refutes) {
    for (const WorldFact& fact : model_->facts) {
      if (fact.kind != Kind::outsideSet || formulas_->op(fact.formula) != kAtom ||
          fact.truth.values.contains(worlds[*fact.world].values[fact.formula])) {
        continue;
      }
      Message why = message("worlds.two-values", quote(fact.formula), nameOf(*fact.world));
      const bool isStated = !cells_.at(fact.formula)[*fact.world].values.meets(fact.truth.values);
      for (std::size_t from = worlds.size(); !isStated && from-- > 0;) {
        if (model_->closed.has(from, *fact.world) &&
            !cells_.at(fact.formula)[from].values.meets(fact.truth.values)) {
          why = lostValue(fact.formula, logic_->matrix.all - fact.truth.values, from, *fact.world);
        }
      }
      reject(std::move(why), fact.standing.row);
      if (isStated || refutes) {
        verdict.doubts.push_back(message(isStated ? "doubt.two-values" : "kripke.doubt-persists"));
      }
      return true;
    }
    return false;
  }

  [[nodiscard]] Message valueAt(const Worlds& worlds, FormulaId formula, std::size_t world) const {
    const bool holds = logic_->matrix.designated.contains(worlds[world].values[formula]);
    return message(holds ? "kripke.holds" : "kripke.fails", quote(formula), nameOf(world));
  }

  /// Says what is wrong at the world that the answer names, or else at its first.
  void explain(const Worlds& worlds) {
    const std::size_t root = model_->refuting.empty() ? 0 : model_->refuting[0];
    for (const SignedFormula& demand : demands_) {
      if (demand.labels.contains(worlds[root].values[demand.formula])) continue;
      const Problem& problem = lexicon_->problem();
      const bool isPremise = demand.labels == logic_->matrix.designated;
      const char* const key = !problem.asksValidity() ? "kripke.demand-unmet"
                              : isPremise             ? "kripke.premise-fails"
                                                      : "kripke.conclusion-holds";
      reject(message(key, valueAt(worlds, demand.formula, root)));
    }
    constexpr std::size_t kMostArrowsTold = 8;
    std::vector<std::string> forced;
    for (std::size_t from = 0; from < worlds.size(); ++from) {
      for (const std::size_t to : worlds[from].sees) {
        if (!model_->typed.has(from, to)) {
          forced.push_back("(" + nameOf(from) + ", " + nameOf(to) + ")");
        }
      }
    }
    if (forced.size() > kMostArrowsTold) {
      forced.resize(kMostArrowsTold);
      forced.emplace_back("…");
    }
    Message& last = verdict.mistakes.back().why;
    if (!forced.empty()) last = message("kripke.with-forced", last, joined(forced, ", "));
  }

  /// Small letters name the logic's own values, unless they are the answer's only way to give one.
  [[nodiscard]] bool namesFineValues() const {
    const auto isPlain = [](const WorldFact& fact) {
      return !fact.standing.isRemark && fact.truth.values == fact.truth.loosely;
    };
    return !TruthWords(*lexicon_).hasStrongFalsity() &&
           std::any_of(model_->facts.begin(), model_->facts.end(), isPlain);
  }

  /// Wrong values beside a right model are one slip. Many of them suggest that it was misread.
  void checkClaims(const Worlds& worlds, std::size_t root) {
    constexpr std::size_t kMostWrongClaims = 2;
    const bool isExact = namesFineValues();
    std::vector<std::pair<FormulaId, std::size_t>> wrong;
    for (const WorldFact& fact : model_->facts) {
      if (fact.kind == Kind::endsList || !fact.standing.isSure) continue;
      const std::size_t world = fact.world.value_or(root);
      const Value value = worlds[world].values[fact.formula];
      const std::pair place(fact.formula, world);
      const ValueSet claimed = isExact ? fact.truth.values : fact.truth.values | fact.truth.loosely;
      if (claimed.contains(value) || isAmong(place, wrong)) continue;
      if (!fact.world && formulas_->op(fact.formula) == kAtom) {
        verdict.doubts = {message("kripke.doubt-unread", fact.standing.row)};
      }
      if (wrong.empty()) {
        verdict.mistakes.push_back(
            {Mistake::Kind::slip, 0, fact.standing.row,
             message("kripke.wrong-claim", valueAt(worlds, fact.formula, world)), true});
      }
      wrong.push_back(place);
    }
    if (wrong.size() > kMostWrongClaims) verdict.doubts.push_back(message("kripke.doubt-claims"));
  }

  /// The kernel wants the refuted world first.
  void submit(Worlds worlds, std::size_t root) {
    std::swap(worlds[0], worlds[root]);
    for (World& world : worlds) {
      for (std::size_t& seen : world.sees) seen = seen == root ? 0 : (seen == 0 ? root : seen);
      sortUnique(world.sees);
    }
    Result result{Verdict::invalid, {}, {worlds[0].values}};
    result.worlds = {std::move(worlds)};
    auto outcome = Kernel::verify(*logic_, std::make_shared<const Problem>(lexicon_->problem()),
                                  std::move(result));
    if (auto* const checked = std::get_if<Checked<Result>>(&outcome)) {
      verdict.evidence = std::make_shared<const Finding>(std::move(*checked));
      return;
    }
    isImpossible = true;
    verdict.mistakes.clear();
    reject(message("kripke.impossible"));
    verdict.doubts.push_back(message("doubt.layout"));
  }

  const Lexicon* lexicon_;
  const Logic* logic_;
  const Formulas* formulas_;
  const TypedModel* model_;
  ValueSet Truth::* reading_;
  Claims demands_;
  OpenCells cells_;
  bool hasValues_ = false;
};

/// Beside a strong negation, `F` and "false" are read as the logic has them. Only where no model
/// can have those values do they say no more than that a formula fails.
Assessment judgeReadings(const Lexicon& lexicon, const TypedModel& model) {
  if (!TruthWords(lexicon).hasStrongFalsity()) {
    return KripkeJudge(lexicon, model, &Truth::loosely).verdict;
  }
  KripkeJudge strict(lexicon, model, &Truth::values);
  const auto isAmbiguous = [](const WorldFact& fact) {
    return fact.truth.values != fact.truth.loosely;
  };
  const auto namesValue = [](const WorldFact& fact) { return fact.truth.loosely.single(); };
  if (strict.verdict.hasOnlySlips() ||
      std::none_of(model.facts.begin(), model.facts.end(), isAmbiguous) ||
      std::any_of(model.facts.begin(), model.facts.end(), namesValue)) {
    return std::move(strict.verdict);
  }
  KripkeJudge loose(lexicon, model, &Truth::loosely);
  if (strict.isImpossible) return std::move(loose.verdict);
  if (loose.verdict.hasOnlySlips()) strict.verdict.doubts.push_back(message("doubt.bivaluation"));
  return std::move(strict.verdict);
}

/// A row of prose without whose values the model would be right. Prose is what paratab is likeliest
/// to misread, so a wrong mark may not rest on one such row.
std::optional<std::size_t> sentenceToBlame(const Lexicon& lexicon, const TypedModel& model) {
  std::set<std::size_t> rows;
  for (const WorldFact& fact : model.facts) {
    if (!fact.standing.isFormal && !fact.standing.isRemark) rows.insert(fact.standing.row);
  }
  for (const std::size_t row : rows) {
    TypedModel shorter = model;
    std::erase_if(shorter.facts, [&](const WorldFact& fact) { return fact.standing.row == row; });
    if (!shorter.facts.empty() && judgeReadings(lexicon, shorter).hasOnlySlips()) return row;
  }
  return std::nullopt;
}

}  // namespace

KripkeReading assessKripkeModel(Lexicon& lexicon, std::span<const TokenRow> rows,
                                Account& account) {
  Account tried = account;
  const SketchedAnswer answer = readSketch(lexicon, rows, tried);
  const std::optional<TypedModel> model = typedModelOf(lexicon, answer.sketch, tried);
  if (!model) return {std::nullopt, answer.startsAsTableau, answer.mayHoldModel};
  account = std::move(tried);
  Assessment assessment = judgeReadings(lexicon, *model);
  if (const auto row =
          assessment.hasOnlySlips() ? std::nullopt : sentenceToBlame(lexicon, *model)) {
    assessment.doubts.push_back(message("kripke.doubt-unread", *row));
  }
  return {std::move(assessment), answer.startsAsTableau, true};
}

}  // namespace paratab
