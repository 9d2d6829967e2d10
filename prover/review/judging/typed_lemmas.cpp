#include "prover/review/judging/typed_lemmas.hpp"

#include "calculus/notation/styles.hpp"
#include "prover/review/steps/standard.hpp"

namespace paratab {
namespace {

Claims statementOf(const TextTableau& written) {
  const Children children(written.lines);
  Claims statement{written.lines[0].claim};
  for (LineId id = 1; children[id - 1].size() == 1 && written.notes[id].from.empty(); ++id) {
    statement.push_back(written.lines[id].claim);
  }
  return statement;
}

}  // namespace

JudgedLemmas judgeLemmas(const Logic& logic, RuleSet rules, const Formulas& formulas,
                         RowReader& reader, const std::vector<TextLemma>& typed,
                         const Claims& start) {
  JudgedLemmas all;
  if (typed.empty()) return all;
  const auto proof = std::make_shared<ProofSoFar>(ProofSoFar::startingFrom(logic, formulas, start));
  all.proof = proof;
  for (const TextLemma& each : typed) {
    const TextTableau written = readTextTableau(reader, each.rows);
    all.errors = written.errors;
    if (written.lines.empty() && all.errors.empty()) {
      all.errors.emplace_back(message("row.no-tableau")).place.line = each.headingRow;
    }
    if (!all.errors.empty()) break;
    Standard standard = standardFor(logic, RuleSet::compact, statementOf(written));
    standard.proof = proof.get();
    Judged judged = Referee(logic, formulas, RuleSet::compact).judge(written, standard);
    const Lemma& lemma = all.lemmas.emplace_back(Lemma{each.number, std::move(judged.tableau)});
    admitLemma(lemma, rules, judged.faults, *proof);
    if (judged.faults.empty()) continue;
    const Remarks remarks(logic, formulas, lemma.tableau, plainStyle());
    for (const Fault& fault : judged.faults) {
      all.mistakes.push_back(mistakeOf(fault, remarks, lemma.tableau, written));
    }
    if (all.mistakes.size() >= kMostErrors) break;
  }
  return all;
}

}  // namespace paratab
