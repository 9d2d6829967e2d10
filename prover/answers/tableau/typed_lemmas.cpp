#include "prover/answers/tableau/typed_lemmas.hpp"

#include "calculus/notation/styles.hpp"
#include "prover/answers/tableau/layouts.hpp"
#include "prover/answers/tableau/steps/standard.hpp"

namespace paratab {
namespace {

Claims statementOf(const TypedTableau& written) {
  const Children children(written.lines);
  Claims statement{written.lines[0].claim};
  for (LineId id = 1; children[id - 1].size() == 1 && written.notes[id].from.empty(); ++id) {
    statement.push_back(written.lines[id].claim);
  }
  return statement;
}

}  // namespace

JudgedLemmas judgeLemmas(Lexicon& lexicon, RuleSet rules, const std::vector<TextLemma>& typed,
                         const Claims& start, Account& account) {
  const Logic& logic = lexicon.logic();
  const Formulas& formulas = lexicon.formulas();
  JudgedLemmas all;
  if (typed.empty()) return all;
  const auto proof = std::make_shared<ProofSoFar>(ProofSoFar::startingFrom(logic, formulas, start));
  all.proof = proof;
  for (const TextLemma& each : typed) {
    const Cells found = readCells(lexicon, each.rows, account);
    for (const InputError& error : found.brokenLines) account.unread(error);
    const TypedTableau written = indentedLayout(found.cells).value_or(TypedTableau());
    if (written.lines.empty() && account.errors().empty()) {
      account.unread(each.headingRow, message("row.no-tableau"));
    }
    if (!account.errors().empty()) break;
    Standard standard = standardFor(logic, RuleSet::compact, statementOf(written));
    standard.proof = proof.get();
    Judged judged = Referee(logic, formulas, RuleSet::compact).judge(written, standard);
    const Lemma& lemma = all.lemmas.emplace_back(Lemma{each.number, std::move(judged.tableau)});
    admitLemma(lemma, rules, judged.faults, *proof);
    if (judged.faults.empty()) continue;
    const Speller speller(logic, formulas, lemma.tableau, plainStyle());
    for (const Fault& fault : judged.faults) {
      all.mistakes.push_back(mistakeOf(fault, speller, lemma.tableau, written));
    }
    if (all.mistakes.size() >= Account::kMostTold) break;
  }
  return all;
}

}  // namespace paratab
