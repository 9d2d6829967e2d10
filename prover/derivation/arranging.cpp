#include "prover/derivation/arranging.hpp"

#include <list>

#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

using Rule = DerivedLine::Rule;

/// Walks a term with a stack of its own. Each open box collects its lines, and a line goes to the
/// innermost box whose hypothesis it rests on. A finished box waits until the line that closes it
/// is written, so that whatever it sent outwards stands above it.
class Arranger {
 public:
  Arranger(const ProofTerms& terms, AxiomUse use, std::size_t mostLines)
      : terms_(&terms), formulas_(&terms.setting().formulas), use_(use), mostLines_(mostLines) {}

  Derivation arrange(TermId root) {
    const std::vector<bool> isUsed = terms_->partsOf(root);
    boxes_.emplace_back();
    std::vector<FormulaId> premises;
    for (TermId id = 0; id <= root; ++id) {
      const ProofTerms::Node& node = (*terms_)[id];
      if (isUsed[id] && node.rule == Rule::premise) premises.push_back(node.formula);
      if (isUsed[id] && node.rule == Rule::deduction) {
        lemmas_[{formulas_->argument(node.formula, 0), node.parts[0]}] = id;
      }
    }
    for (const FormulaId premise : premises) write({premise, Rule::premise}, 0);
    for (visit(root); !tasks_.empty(); tick()) advance();
    return inOrder(results_.back());
  }

 private:
  struct Box {
    FormulaId hypothesis = kNoFormula;
    std::size_t parent = 0;
    std::size_t depth = 0;
    std::list<LineId> lines{};
    std::unordered_map<FormulaId, LineId> written{};
  };
  /// A term whose line is not yet written.
  struct Task {
    /// A term to cite, in a box of its own if there is a hypothesis.
    struct Part {
      TermId term;
      FormulaId hypothesis = kNoFormula;
      bool isLemma = false;  ///< The term is an implication from the hypothesis.
    };
    DerivedLine line;
    std::size_t box;
    std::vector<Part> parts{};
    std::size_t started = 0;
    std::list<LineId> above{};  ///< What must stand just above the line.
  };

  [[nodiscard]] std::size_t boxFor(TermId term) const {
    std::size_t box = terms_->open(term).empty() ? 0 : boxes_.size() - 1;
    while (box > 0 && !terms_->restsOn(term, boxes_[box].hypothesis)) --box;
    return box;
  }

  /// In this box or one around it. Not every open box is: a line may have left some.
  [[nodiscard]] std::optional<LineId> lineWith(FormulaId formula, std::size_t box) const {
    for (;; box = boxes_[box].parent) {
      const auto found = boxes_[box].written.find(formula);
      if (found != boxes_[box].written.end()) return found->second;
      if (box == 0) return std::nullopt;
    }
  }

  LineId write(DerivedLine line, std::size_t box) {
    if (lines_.size() >= mostLines_) throw LimitReached(Limit::lines);
    const auto id = static_cast<LineId>(lines_.size());
    line.depth = boxes_[box].depth;
    boxes_[box].written.emplace(line.formula, id);
    boxes_[box].lines.push_back(id);
    lines_.push_back(std::move(line));
    return id;
  }

  /// A body that is also a lemma's is written only there.
  [[nodiscard]] Task::Part sideOf(FormulaId disjunct, TermId body) const {
    const auto lemma = lemmas_.find({disjunct, body});
    return lemma == lemmas_.end() || (*terms_)[body].rule == Rule::hypothesis
               ? Task::Part{body, disjunct}
               : Task::Part{lemma->second, disjunct, true};
  }

  void planModusPonens(TermId term, Task& task) const {
    TermId head = term;
    for (; (*terms_)[head].rule == Rule::modusPonens; head = (*terms_)[head].parts[1]) {
      task.parts.insert(task.parts.begin(), {(*terms_)[head].parts[0]});
      constexpr std::size_t kMostAntecedents = 8;
      if (task.parts.size() > kMostAntecedents) break;
    }
    const ProofTerms::Node& first = (*terms_)[head];
    if (use_ == AxiomUse::inOneLine && first.rule == Rule::axiom &&
        terms_->setting().logic->axioms[first.axiom].after(task.parts.size()) != nullptr) {
      task.line = {task.line.formula, Rule::axiom, first.axiom};
    } else {
      task.parts = {{(*terms_)[term].parts[0]}, {(*terms_)[term].parts[1]}};
    }
  }

  /// Sees to it that the term's line comes to be the last of `results_`.
  void visit(TermId term) {
    const ProofTerms::Node& node = (*terms_)[term];
    Task task{{node.formula, node.rule, node.axiom}, boxFor(term)};
    if (const std::optional<LineId> known = lineWith(node.formula, task.box)) {
      results_.push_back(*known);
      return;
    }
    if (node.rule == Rule::modusPonens) planModusPonens(term, task);
    if (node.rule == Rule::deduction) {
      task.parts = {{node.parts[0], formulas_->argument(node.formula, 0)}};
    }
    if (node.rule == Rule::cases) {
      const FormulaId disjunction = terms_->formulaOf(node.parts[0]);
      task.parts = {{node.parts[0]},
                    sideOf(formulas_->argument(disjunction, 0), node.parts[1]),
                    sideOf(formulas_->argument(disjunction, 1), node.parts[2])};
    }
    tasks_.push_back(std::move(task));
  }

  void takeResult(Task& task) {
    const Task::Part& part = task.parts[task.started - 1];
    LineId result = results_.back();
    results_.pop_back();
    if (part.isLemma) {
      result = write({task.line.formula, Rule::modusPonens, 0, {task.line.from.back(), result}},
                     boxes_.size() - 1);
    }
    task.line.from.push_back(result);
    if (part.hypothesis == kNoFormula) return;
    task.above.splice(task.above.end(), boxes_.back().lines);
    boxes_.pop_back();
  }

  void advance() {
    Task& task = tasks_.back();
    if (task.started > 0) takeResult(task);
    if (task.started == task.parts.size()) {
      std::list<LineId>& lines = boxes_[task.box].lines;
      lines.splice(lines.end(), task.above);
      results_.push_back(write(std::move(task.line), task.box));
      tasks_.pop_back();
      return;
    }
    const Task::Part part = task.parts[task.started++];
    if (part.hypothesis != kNoFormula) {
      boxes_.push_back({part.hypothesis, task.box, boxes_[task.box].depth + 1});
      task.line.from.push_back(write({part.hypothesis, Rule::hypothesis}, boxes_.size() - 1));
    }
    visit(part.term);
  }

  Derivation inOrder(LineId last) {
    Derivation ordered;
    std::vector<LineId> position(lines_.size());
    for (const LineId id : boxes_[0].lines) {
      position[id] = static_cast<LineId>(ordered.size());
      for (LineId& from : ordered.emplace_back(std::move(lines_[id])).from) from = position[from];
      if (id == last) break;
    }
    return ordered;
  }

  const ProofTerms* terms_;
  const Formulas* formulas_;
  AxiomUse use_;
  std::size_t mostLines_;
  std::map<std::pair<FormulaId, TermId>, TermId> lemmas_;  ///< By hypothesis and body.
  Derivation lines_;
  std::vector<Box> boxes_;
  std::vector<Task> tasks_;
  std::vector<LineId> results_;
};

TermId termFor(ProofTerms& terms, const Derivation& derivation, const DerivedLine& line,
               const std::vector<TermId>& above) {
  std::vector<TermId> cited;
  for (const LineId from : line.from) cited.push_back(above[from]);
  switch (line.rule) {
    case Rule::premise:
      return terms.premise(line.formula);
    case Rule::hypothesis:
      return terms.hypothesis(line.formula);
    case Rule::axiom:
      return terms.by(line.axiom, cited, line.formula);
    case Rule::modusPonens:
      return terms.modusPonens(cited[0], cited[1]);
    case Rule::deduction:
      return terms.discharge(derivation[line.from[0]].formula, cited[1]);
    case Rule::cases:
      break;
  }
  return terms.cases(cited[0], cited[2], cited[4]);
}

}  // namespace

Derivation linesOf(const ProofTerms& terms, TermId root, AxiomUse use, std::size_t mostLines) {
  return Arranger(terms, use, mostLines).arrange(root);
}

TermId termOf(ProofTerms& terms, const Derivation& derivation) {
  std::vector<TermId> above;
  // For each depth from 1, what the open box has shown. A line that repeats one of those is idle.
  std::vector<std::unordered_map<FormulaId, TermId>> boxes;
  for (const DerivedLine& line : derivation) {
    if (line.rule == Rule::hypothesis && line.depth > 0) boxes.resize(line.depth - 1);
    boxes.resize(line.depth);
    TermId term = kNoTerm;
    for (auto box = boxes.begin(); box != boxes.end() && term == kNoTerm; ++box) {
      if (const auto found = box->find(line.formula); found != box->end()) term = found->second;
    }
    above.push_back(term != kNoTerm ? term : termFor(terms, derivation, line, above));
    if (!boxes.empty()) boxes.back().emplace(line.formula, above.back());
  }
  return above.back();
}

Derivation tidied(HilbertSetting& setting, Derivation derivation, std::size_t mostLines) {
  // One idle line that goes can leave a hypothesis unused, and so make others idle.
  for (bool isFirst = true;; isFirst = false) {
    ProofTerms terms(setting, termsFor(derivation.size()));
    Derivation next = linesOf(terms, termOf(terms, derivation), AxiomUse::inOneLine, mostLines);
    if (!isFirst && next.size() >= derivation.size()) return derivation;
    derivation = std::move(next);
  }
}

}  // namespace paratab
