// Judges a truth table against the kernel's.

#include <algorithm>
#include <set>

#include "calculus/kernel/valuations.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "prover/answers/assessment.hpp"
#include "prover/answers/mending/mending.hpp"
#include "prover/answers/table/table_reader.hpp"

namespace paratab {
namespace {

/// Its faults are the rows that the right table lacks. A mend turns one into a row that is missing.
class TableJudge : public Mendable {
 public:
  TableJudge(const Question& question, const TruthTable& right, const TypedTable& typed,
             const Dialect& dialect)
      : logic_(question.logic),
        formulas_(&question.problem->formulas),
        right_(&right),
        typed_(&typed),
        dialect_(&dialect),
        notation_(*logic_, *formulas_, dialect),
        constraints_(*logic_, *formulas_) {
    for (const Valuation& row : right.rows) {
      std::vector<Value> shown;
      for (const FormulaId column : typed.columns) shown.push_back(row[column]);
      missing_.insert(std::move(shown));
    }
    wanted_ = missing_.size();
    for (const TypedTable::Row& row : typed.rows) {
      if (!missing_.contains(row.values)) wrong_.push_back(&row);
    }
    for (const TypedTable::Row& row : typed.rows) missing_.erase(row.values);
  }

  [[nodiscard]] std::size_t faults() const override { return wrong_.size(); }

  /// One wrong cell is a slip, and so are the cells that were rightly worked out from it.
  void propose(std::size_t fault, bool maySlip, const Hearing& hear) override {
    if (!maySlip) return;
    const TypedTable::Row& row = *wrong_[fault];
    const bool isCarried = wrongCellsIn(row).size() == 1;
    std::pair<std::size_t, const std::vector<Value>*> nearest{SIZE_MAX, nullptr};
    for (const std::vector<Value>& other : missing_) {
      tick();
      std::size_t distance = 0;
      bool hasSameAtoms = true;
      for (std::size_t i = 0; i < other.size(); ++i) {
        distance += row.values[i] != other[i] ? 1U : 0U;
        hasSameAtoms = hasSameAtoms && (row.values[i] == other[i] || !isAtom(typed_->columns[i]));
      }
      if (distance < nearest.first && (distance == 1 || (isCarried && hasSameAtoms))) {
        nearest = {distance, &other};
      }
    }
    if (nearest.second == nullptr) return;
    hear({faults() - 1, [this, fault, meant = *nearest.second, told = mistakeIn(row, true)] {
            missing_.erase(meant);
            wrong_.erase(wrong_.begin() + static_cast<std::ptrdiff_t>(fault));
            return told;
          }});
  }

  void tellTheRest(SlipAllowance& slips, Assessment& assessment) {
    for (std::size_t i = 0; i < std::min(wrong_.size(), Account::kMostTold); ++i) {
      assessment.mistakes.push_back(mistakeIn(*wrong_[i], false));
    }
    const std::size_t found = wanted_ - missing_.size();
    if (!missing_.empty()) {
      const bool isSlip = missing_.size() == 1 && wrong_.empty() && found > 1 && slips.take();
      assessment.mistakes.push_back(
          {isSlip ? Mistake::Kind::slip : Mistake::Kind::missingRow, 0, 0,
           message("table.missing-rows", missing_.size(), message("count.rows", wanted_)), isSlip});
    }
    assessment.progress = static_cast<double>(found - std::min(found, wrong_.size())) /
                          static_cast<double>(right_->rows.size());
    judgeColumns(assessment);
  }

 private:
  [[nodiscard]] bool isAtom(FormulaId id) const { return formulas_->op(id) == kAtom; }
  [[nodiscard]] bool hasColumn(FormulaId id) const { return isAmong(id, typed_->columns); }

  /// Each cell that the cells of its parts do not allow.
  std::vector<Message> wrongCellsIn(const TypedTable::Row& typed) {
    Valuation row(formulas_->size());
    for (std::size_t i = typed.values.size(); i-- > 0;) row[typed_->columns[i]] = typed.values[i];
    std::vector<Message> wrong;
    for (FormulaId id = 0; id < formulas_->size(); ++id) {
      tick();
      const ValueSet allowed = constraints_.allowed(id, constraints_.restrictionsOn(id), row);
      if (!hasColumn(id) && !allowed.empty()) row[id] = allowed.first();
      if (allowed.contains(row[id])) continue;
      wrong.push_back(message("table.wrong-value", notation_.quote(id),
                              dialect_->label(logic_->labels, ValueSet::of(row[id])),
                              dialect_->label(logic_->labels, allowed)));
    }
    return wrong;
  }

  Mistake mistakeIn(const TypedTable::Row& row, bool isSlip) {
    const std::vector<Message> wrong = wrongCellsIn(row);
    return {isSlip ? Mistake::Kind::slip : Mistake::Kind::wrongRow, 0, row.number,
            wrong.empty() ? message("table.no-such-row") : wrong[0], isSlip};
  }

  /// Up to half of the columns can be left out as slips, if the others still tell all rows apart.
  void judgeColumns(Assessment& assessment) const {
    const auto isAtomic = [&](FormulaId id) { return isAtom(id); };
    std::vector<FormulaId> leftOut;
    std::copy_if(right_->columns.begin(), right_->columns.end(), std::back_inserter(leftOut),
                 [&](FormulaId id) { return !hasColumn(id); });
    const bool areSlips = wanted_ == right_->rows.size() &&
                          leftOut.size() <= std::max<std::size_t>(right_->columns.size() / 2, 1) &&
                          std::none_of(leftOut.begin(), leftOut.end(), isAtomic) &&
                          hasColumn(right_->columns.back());
    for (const FormulaId id : leftOut) {
      assessment.mistakes.push_back({areSlips ? Mistake::Kind::slip : Mistake::Kind::missingColumn,
                                     0, 0, message("table.no-column", notation_.quote(id)),
                                     areSlips});
    }
    // The atoms' columns are no work.
    const auto compounds = static_cast<double>(
        std::count_if(right_->columns.begin(), right_->columns.end(), std::not_fn(isAtomic)));
    if (!areSlips && !leftOut.empty()) {
      assessment.progress *=
          std::max(0.0, 1 - (static_cast<double>(leftOut.size()) / std::max(compounds, 1.0)));
    }
  }

  const Logic* logic_;
  const Formulas* formulas_;
  const TruthTable* right_;
  const TypedTable* typed_;
  const Dialect* dialect_;
  Notation notation_;
  Constraints constraints_;
  std::set<std::vector<Value>> missing_;  ///< In the columns that the answer has.
  std::size_t wanted_ = 0;
  std::vector<const TypedTable::Row*> wrong_;
};

/// Whether a sentence may be a row: values among words, or letters that are no values.
bool mayBeRow(const Lexicon& lexicon, Tokens tokens, std::size_t columns) {
  std::size_t values = 0;
  std::size_t letters = 0;
  std::size_t words = 0;
  for (const Token& token : tokens) {
    if (token.kind == Token::Kind::sign || depthChange(token) != 0) continue;
    ++(token.text.size() <= 2 ? letters : words);
    values += token.text.size() <= 2 && lexicon.labelAt({&token, 1}) ? 1U : 0U;
  }
  return values >= columns || (words == 0 && (letters >= columns || values > 1));
}

}  // namespace

Assessment assessTable(const Question& question, const TextRows& answer) {
  const Checked<TruthTable> right = truthTable(*question.logic, question.problem, kDefaultMaxRows);
  if (right->limit != Limit::none) throw LimitReached(right->limit);
  Problem problem = *question.problem;
  problem.formulas.allowOnly(kMostFormulasInAnswer);
  Lexicon lexicon(*question.logic, problem);
  Account account;
  const TypedTable typed =
      readTable(lexicon, lexicon.tokenRowsOf(recordOf(question, answer, account).rows),
                right->columns, account);
  for (const auto& [tokens, row] : typed.sentences) {
    const Aside aside = readAside(lexicon, tokens, {}, std::nullopt);
    account.sentence(aside, row);
    account.keepProse(tokens, row);
    if (!mayBeRow(lexicon, tokens, typed.columns.size())) continue;
    const bool isAmid =
        !typed.rows.empty() && row > typed.rows[0].number && row < typed.rows.back().number;
    if (isAmid) account.unread(row, message("row.unread"));
    if (!isAmid) account.doubt(message("doubt.unreadable"), row);
  }
  const Wording stated = readWording(*question.logic, problem, account.takeProse(), false);
  if (typed.rows.empty() && account.errors().empty()) {
    return withoutWork(question, stated, account, Mistake::Kind::noTable,
                       message("table.no-heading"));
  }
  // In a bivaluation, 1 says only that a formula holds.
  const ValueSet classical =
      lexicon.usualValue({Sense::truth}) | lexicon.usualValue({Sense::falsity});
  const auto isClassical = [&](const TypedTable::Row& row) {
    return std::all_of(row.values.begin(), row.values.end(),
                       [&](Value value) { return ValueSet::of(value).within(classical); });
  };
  if (classical != question.logic->matrix.all && !lexicon.dialect.labelWords.empty() &&
      std::all_of(typed.rows.begin(), typed.rows.end(), isClassical)) {
    account.doubtIfFaulty(message("doubt.holding"));
  }
  Assessment assessment{unreadable(account.errors()), 0, {}, question.solution};
  TableJudge judge(question, *right, typed, lexicon.dialect);
  SlipAllowance slips(typed.rows.size() + 1);
  mend(judge, slips, assessment);
  judge.tellTheRest(slips, assessment);
  return concluded(std::move(assessment), question, account, stated);
}

}  // namespace paratab
