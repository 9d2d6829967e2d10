#include "prover/review/derivations/reasons.hpp"

#include "calculus/support/words.hpp"
#include "prover/review/reading/vocabulary.hpp"

namespace paratab {
namespace {

constexpr std::string_view kAxiomWords = "ax axiom axioma axioms axiomas schema esquema";
constexpr std::string_view kForeignRules =
    "tollens mt morgan morgan's demorgan contraposition contrapositive contraposicao "
    "contrapositiva "
    "contraposicion";

std::optional<DerivedLine::Rule> ruleCalled(const std::string& word) {
  using Rule = DerivedLine::Rule;
  constexpr auto kRuleWords = std::to_array<std::pair<Rule, std::string_view>>({
      {Rule::premise, "premise premises premiss premissa premissas premisa prem pr given dado"},
      {Rule::hypothesis,
       "hypothesis hyp hip hipotese hipotesis assumption assume assumed assuming suppose "
       "supposition sup "
       "suposicao suponha suponhamos supondo assuma supuesto suponga supongamos suposicion"},
      {Rule::modusPonens, "mp ponens"},
      {Rule::deduction, "dt td mtd deduction ded deducao deduccion discharge discharging descarga"},
      {Rule::cases, "cases casos"},
  });
  for (const auto& [rule, words] : kRuleWords) {
    if (isOneOf(word, words)) return rule;
  }
  return std::nullopt;
}

/// `Ax_3`, `A3` and `axiom 3` are one name, and `bc_n` or `bc2` is `bc`.
std::set<std::size_t> axiomsCalled(const Logic& logic, const std::string& word) {
  const std::size_t digits = word.find_last_not_of("0123456789") + 1;
  const std::string stem = word.substr(0, digits);
  const bool isNumbered = digits < word.size() && (stem == "a" || isOneOf(stem, kAxiomWords));
  const std::string level = std::to_string(logic.parameter.value_or(1));
  std::set<std::size_t> exact;
  std::set<std::size_t> loose;
  for (std::size_t axiom = 0; axiom < logic.axioms.size(); ++axiom) {
    std::vector<std::string> names = logic.axioms[axiom].otherNames;
    names.push_back(logic.axioms[axiom].name);
    for (std::string& name : names) {
      name = lowerCase(name);
      std::erase(name, '_');
      if (name == word) exact.insert(axiom);
      const std::string number = word.substr(digits);
      if ((isNumbered && (name == "ax" + number || name == "a" + number)) ||
          (logic.parameter && !isDigit(name.back()) &&
           (word == name + "n" || word == name + level))) {
        loose.insert(axiom);
      }
    }
  }
  return exact.empty() ? loose : exact;
}

/// With `M.P.` as one word, `MP1` as two, and `Ax 1` as one.
std::vector<std::string> reasonWords(const Logic& logic, std::string_view remark) {
  std::vector<std::string> words;
  for (const std::string& word : wordsIn(remark)) {
    const std::size_t digits = word.find_last_not_of("0123456789") + 1;
    const std::string before = words.empty() ? "" : words.back();
    if ((isNumber(word) && isOneOf(before, kAxiomWords)) ||
        isOneOf(before + "." + word, "m.p d.t t.d")) {
      words.back() += word;
    } else if (digits < word.size() && isOneOf(word.substr(0, digits), "mp dt td l") &&
               axiomsCalled(logic, word).empty()) {
      words.insert(words.end(), {word.substr(0, digits), word.substr(digits)});
    } else {
      words.push_back(word);
    }
  }
  return words;
}

bool isIdleWord(const std::string& word) {
  return word.size() == 1 || means(word, Sense::filler) || means(word, Sense::reason) ||
         means(word, Sense::valid) || means(word, Sense::follows) ||
         isOneOf(word,
                 "modus twice def definition definicao definicion by and on to for line lines "
                 "using use "
                 "applying applied instance thm proof get "
                 "obtain let por pelo pela linha linhas linea lineas usando aplicando instancia "
                 "prova text textbf textsc mbox quad item repetition rep reiteration reit "
                 "repeticao qed cqd");
}

}  // namespace

bool TypedReason::isHilbertian() const {
  using Rule = DerivedLine::Rule;
  return !axioms.empty() || names(Rule::modusPonens) || names(Rule::deduction);
}

TypedReason reasonIn(const Logic& logic, std::string_view remark) {
  using Rule = DerivedLine::Rule;
  constexpr std::size_t kMostDigits = 9;
  TypedReason reason;
  const std::vector<std::string> words = reasonWords(logic, remark);
  bool saysAxiom = false;
  bool saysCase = false;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    const std::string stem = word.substr(0, word.find_last_not_of("0123456789") + 1);
    // Further on, a letter is part of a substitution, as in `Ax1 with A = p`.
    const bool mayBeName = !reason.names(Rule::axiom) &&
                           (stem.size() > 1 || i == 0 || isOneOf(words[i - 1], "by por pelo mp") ||
                            isOneOf(words[i - 1], kAxiomWords) || isNumber(words[i - 1]));
    const std::set<std::size_t> axioms =
        mayBeName ? axiomsCalled(logic, word) : std::set<std::size_t>();
    if (isNumber(word)) {
      if (word.size() <= kMostDigits) reason.numbers.push_back(std::stoul(word));
    } else if (!axioms.empty() || (stem != word && isOneOf(stem, kAxiomWords))) {
      reason.rules.insert(Rule::axiom);
      reason.axioms.insert(axioms.begin(), axioms.end());
    } else if (const std::optional<Rule> rule = ruleCalled(word)) {
      // `Assumed for DT` makes a hypothesis.
      if (rule != Rule::deduction || !reason.names(Rule::hypothesis) || !reason.numbers.empty()) {
        reason.rules.insert(*rule);
      }
    } else if (isOneOf(word, kAxiomWords)) {
      saysAxiom = true;
    } else if (isOneOf(word, "case caso")) {
      saysCase = true;
    } else if (means(word, Sense::therefore) ||
               isOneOf(word, "get obtain have conclude obtemos temos obtenemos tenemos")) {
      reason.concludes = true;
    } else {
      reason.hasOtherWords = reason.hasOtherWords || !isIdleWord(word);
    }
  }
  if (saysAxiom && reason.rules.insert(Rule::axiom).second) {
    for (std::size_t axiom = 0; axiom < logic.axioms.size(); ++axiom) reason.axioms.insert(axiom);
  }
  // `Case 2: q` makes a hypothesis, and `MP 3, hyp` only cites one.
  if (saysCase && reason.rules.empty()) {
    reason.rules.insert(reason.numbers.size() > 1 ? Rule::cases : Rule::hypothesis);
  }
  if (reason.isHilbertian() || reason.names(Rule::cases)) {
    reason.rules.erase(Rule::premise);
    reason.rules.erase(Rule::hypothesis);
  }
  reason.mayMeanPremise = words.size() == 1 && words[0] == "p";
  const auto has = [&](std::string_view wanted) {
    return std::any_of(words.begin(), words.end(),
                       [&](const std::string& word) { return isOneOf(word, wanted); });
  };
  reason.namesForeignRule = has(kForeignRules);
  reason.namesTheorem =
      has("theorem thm teorema teo lemma lema proposition proposicao proposicion prop rule regra "
          "regla exercise exercicio ejercicio");
  reason.repeats = has("twice thrice times vezes veces 2x x2 3x x3");
  reason.denies = hasDenial(words);
  return reason;
}

}  // namespace paratab
