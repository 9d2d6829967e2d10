// The deduction theorem, carried out.
//
// To discharge H, each line X that rests on H becomes H -> X, and the others stay as they are. A
// line under d hypotheses then costs about d² lines. If the hypotheses are carried as one
// conjunction, it costs a few, and each box at most a few for each box around it. The first way is
// shorter for small d, so both are tried.

#include "prover/derivation/purifying.hpp"

#include "prover/derivation/arranging.hpp"

namespace paratab {
namespace {

using Rule = DerivedLine::Rule;

class Purifier {
 public:
  Purifier(HilbertSetting& setting, bool conjoins, std::size_t mostLines)
      : terms_(setting, termsFor(mostLines) / 2),
        formulas_(&setting.formulas),
        conjoins_(conjoins),
        mostLines_(mostLines) {}

  Derivation purify(const Derivation& derivation) {
    contexts_.push_back({kNoFormula, kNoFormula, 0});
    std::vector<std::size_t> open{0};
    for (const DerivedLine& line : derivation) {
      const bool opens = line.rule == Rule::hypothesis;
      open.resize(line.depth + (opens ? 0 : 1));
      if (opens) open.push_back(openBox(open.back(), line.formula));
      lines_.push_back({termFor(line, open.back()), open.back()});
    }
    return linesOf(terms_, lines_.back().term, AxiomUse::spelledOut, mostLines_);
  }

 private:
  struct Context {
    FormulaId hypothesis;
    FormulaId all;  ///< Its conjunction with those around it, if they are carried as one.
    std::size_t parent;
  };
  struct Placed {
    TermId term;
    std::size_t context;
  };

  FormulaId to(FormulaId antecedent, FormulaId consequent) {
    return formulas_->make(kImp, antecedent, consequent);
  }

  /// Derives H -> X from H -> A and H -> (A -> X).
  TermId distribute(TermId minor, TermId major) {
    const FormulaId whole = terms_.formulaOf(major);
    const FormulaId result =
        to(formulas_->argument(whole, 0), formulas_->argument(formulas_->argument(whole, 1), 1));
    return terms_.by(AxiomRole::distribution, {major, minor}, result);
  }

  TermId identity(FormulaId formula) {
    const FormulaId self = to(formula, formula);
    const TermId minor = terms_.by(AxiomRole::weakening, {}, to(formula, self));
    return distribute(minor, terms_.by(AxiomRole::weakening, {}, to(formula, to(self, formula))));
  }

  /// Does what ProofTerms::discharge does, but by axioms and modus ponens alone.
  TermId discharge(FormulaId hypothesis, TermId body) {
    std::unordered_map<TermId, TermId>& done = discharged_[hypothesis];
    for (std::vector<TermId> waiting{body}; !waiting.empty();) {
      const TermId term = waiting.back();
      const ProofTerms::Node node = terms_[term];
      const TermId minor = node.parts[0];
      const TermId major = node.parts[1];
      if (done.contains(term)) {
        waiting.pop_back();
      } else if (!terms_.restsOn(term, hypothesis)) {
        done[term] = terms_.discharge(hypothesis, term);
      } else if (node.rule == Rule::hypothesis) {
        done[term] = identity(hypothesis);
      } else if (terms_.formulaOf(minor) == hypothesis && !terms_.restsOn(major, hypothesis)) {
        done[term] = major;
      } else if (done.contains(minor) && done.contains(major)) {
        done[term] = distribute(done[minor], done[major]);
      } else {
        waiting.insert(waiting.end(), {minor, major});
      }
    }
    return done[body];
  }

  std::size_t openBox(std::size_t parent, FormulaId hypothesis) {
    const bool isAlone = !conjoins_ || parent == 0;
    contexts_.push_back(
        {hypothesis,
         isAlone ? hypothesis : formulas_->make(kAnd, contexts_[parent].all, hypothesis), parent});
    return contexts_.size() - 1;
  }

  /// A line of an enclosing box, as it follows from this one's conjunction.
  TermId cite(LineId line, std::size_t context) {
    const Placed placed = lines_[line];
    if (!conjoins_ || placed.context == context || terms_.open(placed.term).empty()) {
      return placed.term;
    }
    TermId outer = terms_.hypothesis(contexts_[context].all);
    while (context != placed.context) {
      context = contexts_[context].parent;
      outer = terms_.by(AxiomRole::leftConjunct, {outer}, contexts_[context].all);
    }
    return terms_.modusPonens(outer, discharge(contexts_[context].all, placed.term));
  }

  /// The implication from a box's hypothesis to a line, outside that box.
  TermId closeBox(LineId hypothesis, LineId result) {
    const std::size_t context = lines_[hypothesis].context;
    const Context box = contexts_[context];
    const TermId implication = discharge(box.all, cite(result, context));
    if (box.all == box.hypothesis) return implication;
    const TermId outer = terms_.hypothesis(contexts_[box.parent].all);
    const TermId all =
        terms_.by(AxiomRole::conjoining, {outer, terms_.hypothesis(box.hypothesis)}, box.all);
    return discharge(box.hypothesis, terms_.modusPonens(all, implication));
  }

  TermId termFor(const DerivedLine& line, std::size_t context) {
    const std::vector<LineId>& from = line.from;
    if (line.rule == Rule::premise) return terms_.premise(line.formula);
    if (line.rule == Rule::hypothesis) {
      const FormulaId all = contexts_[context].all;
      const TermId assumed = terms_.hypothesis(all);
      return all == line.formula ? assumed
                                 : terms_.by(AxiomRole::rightConjunct, {assumed}, line.formula);
    }
    if (line.rule == Rule::deduction) return closeBox(from[0], from[1]);
    if (line.rule == Rule::cases) {
      return terms_.by(
          AxiomRole::cases,
          {closeBox(from[1], from[2]), closeBox(from[3], from[4]), cite(from[0], context)},
          line.formula);
    }
    std::vector<TermId> cited;
    for (const LineId id : from) cited.push_back(cite(id, context));
    return line.rule == Rule::axiom ? terms_.by(line.axiom, cited, line.formula)
                                    : terms_.modusPonens(cited[0], cited[1]);
  }

  ProofTerms terms_;
  Formulas* formulas_;
  bool conjoins_;
  std::size_t mostLines_;
  std::vector<Context> contexts_;
  std::vector<Placed> lines_;
  std::unordered_map<FormulaId, std::unordered_map<TermId, TermId>> discharged_;
};

}  // namespace

Derivation purified(HilbertSetting& setting, const Derivation& derivation, std::size_t mostLines) {
  const AxiomRoles& axioms = setting.axioms;
  const bool mayConjoin = axioms.has(AxiomRole::conjoining) &&
                          axioms.has(AxiomRole::leftConjunct) &&
                          axioms.has(AxiomRole::rightConjunct) &&
                          std::any_of(derivation.begin(), derivation.end(),
                                      [](const DerivedLine& line) { return line.depth > 1; });
  Derivation best;
  for (const bool conjoins : {true, false}) {
    try {
      if (conjoins && !mayConjoin) continue;
      best = Purifier(setting, conjoins, best.empty() ? mostLines : best.size()).purify(derivation);
    } catch (const LimitReached& reached) {
      if (reached.limit != Limit::lines || (!conjoins && best.empty())) throw;
    }
  }
  return best;
}

}  // namespace paratab
