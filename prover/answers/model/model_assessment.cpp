#include <algorithm>
#include <map>

#include "calculus/support/lists.hpp"
#include "prover/answers/assessment.hpp"
#include "prover/answers/mending/mending.hpp"
#include "prover/answers/model/kripke/kripke_assessment.hpp"
#include "prover/answers/model/values_reader.hpp"
#include "prover/answers/model/values_review.hpp"
#include "prover/answers/model/worlds_review.hpp"

namespace paratab {
namespace {

/// Values are a countermodel or they are not, so they have one fault at most.
class ValuesJudge : public Mendable {
 public:
  ValuesJudge(Lexicon& lexicon, const TypedValues& typed) : lexicon_(&lexicon), typed_(&typed) {
    for (const Claims* reading : {&typed.values, &typed.asBivaluation}) {
      Assessment other = judge(*reading);
      if (values_.empty() || other.mistakes.empty() || other.progress > assessment.progress) {
        assessment = std::move(other);
        values_ = *reading;
      }
      if (assessment.mistakes.empty() || typed.values == typed.asBivaluation) break;
    }
  }

  [[nodiscard]] std::size_t faults() const override { return assessment.mistakes.empty() ? 0 : 1; }

  /// A slip is a wrong value that was not asked for, or an atom under another name.
  void propose(std::size_t /*fault*/, bool /*maySlip*/, const Hearing& hear) override {
    for (std::size_t i = 0; i < values_.size(); ++i) {
      Claims changed = values_;
      Message words = message("mend.value", quote(values_[i]));
      if (lexicon_->formulas().op(values_[i].formula) != kAtom) {
        changed.erase(changed.begin() + static_cast<std::ptrdiff_t>(i));
      } else if (lexicon_->atomsOf(values_[i].formula) != Atoms::known &&
                 onlyAtomLeftOut() != kNoFormula) {
        changed[i].formula = onlyAtomLeftOut();
        words = message("mend.formula", quote(values_[i]), quote(changed[i]));
      }
      Assessment after = changed == values_ ? assessment : judge(changed);
      if (!after.mistakes.empty()) continue;
      hear({0, [this, changed, after,
                told = Mistake{Mistake::Kind::slip, 0, typed_->rows[i], words, true}] {
              values_ = changed;
              assessment = after;
              return told;
            }});
      return;
    }
  }

  /// Where paratab may have misread the values, or cannot tell what they are worth.
  void addDoubts(Account& account) {
    const Logic& logic = lexicon_->logic();
    std::map<FormulaId, ValueSet> given;
    for (const SignedFormula& value : values_) {
      const auto& [labels, formula] = std::tie(value.labels, value.formula);
      if (lexicon_->atomsOf(formula) != Atoms::known) {
        account.doubtIfFaulty(message("doubt.other-atom"));
      }
      ValueSet& left = given.try_emplace(formula, labels).first->second;
      left &= labels;
      if (left.empty()) account.doubt(message("doubt.two-values"));
    }
    if (faults() > 0 && holdsAsBivaluation()) account.doubt(message("doubt.bivaluation"));
    if (logic.needs.empty() || faults() > 0) return;
    // With worlds, a value for a premise or the conclusion only says that some model has it.
    const std::vector<FormulaId> stated = lexicon_->problem().stated();
    Claims others = values_;
    std::erase_if(others, [&](const SignedFormula& value) {
      return lexicon_->formulas().op(value.formula) != kAtom && isAmong(value.formula, stated);
    });
    if (others.size() < values_.size() && !judge(others).mistakes.empty()) {
      account.doubt(message("doubt.restated"));
    }
  }

  Assessment assessment;

 private:
  [[nodiscard]] Assessment judge(const Claims& values) const {
    return reviewValues(lexicon_->logic(), lexicon_->problem(), values, lexicon_->dialect);
  }

  [[nodiscard]] std::string quote(const SignedFormula& value) const {
    return quoteValue(lexicon_->logic(), lexicon_->formulas(), value, lexicon_->dialect);
  }

  [[nodiscard]] FormulaId onlyAtomLeftOut() const {
    std::vector<FormulaId> left;
    for (FormulaId id = 0; lexicon_->isOfProblem(id); ++id) {
      if (lexicon_->formulas().op(id) == kAtom && !hasValueFor(values_, id)) left.push_back(id);
    }
    return left.size() == 1 ? left[0] : kNoFormula;
  }

  /// Whether the answer uses only T and F, and would be right if T said only that a formula holds.
  [[nodiscard]] bool holdsAsBivaluation() const {
    const Logic& logic = lexicon_->logic();
    Claims values = values_;
    for (SignedFormula& value : values) {
      if (value.labels == lexicon_->usualValue({Sense::truth})) {
        value.labels = logic.matrix.designated;
      } else if (value.labels.meets(logic.matrix.designated)) {
        return false;
      }
    }
    return values != values_ && judge(values).mistakes.empty();
  }

  Lexicon* lexicon_;
  const TypedValues* typed_;
  Claims values_;
};

/// The assessment of worlds as `prove` prints them, if they are right. Any others are read as
/// typed.
std::optional<Assessment> rightPrintedWorlds(Lexicon& lexicon, const TextRecord& record,
                                             Account& account) {
  if (!record.hasDiagramOfWorlds || record.worlds.size() > 1 || record.worlds[0].empty()) {
    return std::nullopt;
  }
  Account tried = account;
  TextRows above = record.body;
  append(above, record.models[0]);
  const Claims row = readValues(lexicon, lexicon.tokenRowsOf(above), tried).values;
  Assessment assessment = reviewWorlds(lexicon, row, record.worlds[0], tried);
  if (!assessment.evidence) return std::nullopt;
  account = std::move(tried);
  return assessment;
}

}  // namespace

Assessment assessCountermodel(const Question& question, const TextRows& answer) {
  const Logic& logic = *question.logic;
  Problem problem = *question.problem;
  problem.formulas.allowOnly(kMostFormulasInAnswer);
  Lexicon lexicon(logic, problem);
  Account account;
  const TextRecord record = recordOf(question, answer, account);
  std::vector<TokenRow> rows = lexicon.tokenRowsOf(record.rows);
  KripkeReading kripke{std::nullopt, false, true};
  if (!logic.needs.empty()) {
    kripke.assessment = rightPrintedWorlds(lexicon, record, account);
    if (!kripke.assessment) kripke = assessKripkeModel(lexicon, rows, account);
  }
  const TypedValues typed =
      kripke.assessment ? TypedValues() : readValues(lexicon, std::move(rows), account);
  const Wording stated = readWording(logic, problem, account.takeProse(), false);
  if (kripke.assessment) return concluded(std::move(*kripke.assessment), question, account, stated);
  if (typed.values.empty() && !kripke.mayHoldModel) {
    return Assessment::worthless(Mistake::Kind::noCountermodel, message("kripke.needs-model"));
  }
  if (typed.speaksOfWorlds && !logic.needs.empty()) account.doubt(message("kripke.doubt-no-model"));
  if (typed.values.empty()) {
    return withoutWork(question, stated, account, Mistake::Kind::noCountermodel,
                       message("answer.needs-values", logic.labels.name(0)));
  }
  ValuesJudge judge(lexicon, typed);
  Assessment mends;
  SlipAllowance slips(0);
  mend(judge, slips, mends);
  judge.addDoubts(account);
  Assessment assessment = std::move(judge.assessment);
  append(assessment.mistakes, mends.mistakes);
  append(assessment.doubts, mends.doubts);
  return concluded(std::move(assessment), question, account, stated);
}

}  // namespace paratab
