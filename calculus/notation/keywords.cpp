#include "calculus/notation/keywords.hpp"

#include <array>

namespace paratab {
namespace {

constexpr std::array<std::string_view, 4> kRuleSetNames{"basic", "derived", "compact", "textbook"};

}  // namespace

std::string_view nameOf(RuleSet rules) {
  return kRuleSetNames[static_cast<std::size_t>(rules)];
}

std::optional<RuleSet> ruleSetNamed(std::string_view name) {
  for (std::size_t i = 0; i < kRuleSetNames.size(); ++i) {
    if (kRuleSetNames[i] == name) return static_cast<RuleSet>(i);
  }
  return std::nullopt;
}

std::string_view nameOf(DerivedLine::Rule rule) {
  constexpr std::array<std::string_view, 6> kNames{"premise", "hypothesis", "",
                                                   "MP",      "DT",         "cases"};
  return kNames[static_cast<std::size_t>(rule)];
}

std::string_view nameOf(Limit limit) {
  constexpr std::array<std::string_view, 7> kNames{"none",   "lines",     "rows", "time",
                                                   "axioms", "extension", "steps"};
  return kNames[static_cast<std::size_t>(limit)];
}

std::string_view nameOf(Fault::Kind kind) {
  constexpr auto kNames = std::to_array<std::string_view>({"start",
                                                           "shape",
                                                           "citation",
                                                           "rule-name",
                                                           "wrong-line",
                                                           "classical-rule",
                                                           "missing-branch",
                                                           "missing-line",
                                                           "closure",
                                                           "classical-closure",
                                                           "unfinished",
                                                           "incomplete",
                                                           "countermodel",
                                                           "verdict",
                                                           "unreadable",
                                                           "slip",
                                                           "other-calculus",
                                                           "wrong-label",
                                                           "wrong-verdict",
                                                           "wrong-row",
                                                           "missing-row",
                                                           "missing-column",
                                                           "impossible-values",
                                                           "too-few-values",
                                                           "restated",
                                                           "no-answer",
                                                           "no-tableau",
                                                           "no-derivation",
                                                           "no-table",
                                                           "no-countermodel",
                                                           "too-long",
                                                           "unchecked"});
  static_assert(kNames.size() == static_cast<std::size_t>(Fault::Kind::unchecked) + 1);
  return kNames[static_cast<std::size_t>(kind)];
}

std::string_view nameOf(RuleName::Kind kind) {
  if (const auto condition = RuleName{kind}.frameCondition()) return nameOf(*condition);
  constexpr std::array<std::string_view, 9> kNames{
      "", "clash", "restriction", "split", "cut", "lemma", "necessitation", "", "heredity"};
  return kNames[static_cast<std::size_t>(kind)];
}

std::string_view verdictName(const Problem& problem, Verdict verdict) {
  if (verdict == Verdict::unknown) return "unknown";
  if (problem.asksValidity()) return verdict == Verdict::valid ? "valid" : "invalid";
  return verdict == Verdict::valid ? "unsatisfiable" : "satisfiable";
}

std::string_view denialName(Verdict verdict) {
  if (verdict == Verdict::unknown) return "unknown";
  return verdict == Verdict::invalid ? "holds" : "fails";
}

std::string modelName(const Problem& problem) {
  return problem.asksValidity() ? "Countermodel" : "Model";
}

std::string spell(const Logic& logic, const RuleName& name, const Style& style) {
  using enum NamePiece::Kind;
  if (name.citesLemma() && name.pieces.empty()) {
    return (name.kind == RuleKind::lemma ? "Lemma " : "nec., Lemma ") + std::to_string(name.lemma);
  }
  std::string text = name.label.empty() ? "" : style.label(logic.labels, name.label);
  if (name.kind == RuleKind::textbook) text = style.sign(logic, name.label);
  text += nameOf(name.kind);
  for (const auto& [kind, value] : name.pieces) {
    if (kind == connective) {
      text += style.symbol(logic.signature[static_cast<Op>(value)]);
    } else if (kind == stray) {
      text += static_cast<char>(value);
    } else {
      text += exponentText(value, kind == tower);
    }
  }
  return text;
}

bool isNamed(const Logic& logic, const RuleName& given, const RuleName& rule) {
  return given.empty() || given == rule || spell(logic, given) == spell(logic, rule);
}

}  // namespace paratab
