// The fixed words of JSON and of tableaux in text. Programs read them, so they are never
// translated.
#pragma once

#include <string>
#include <string_view>

#include "calculus/notation/notation.hpp"
#include "calculus/proof/derivation.hpp"
#include "calculus/proof/fault.hpp"
#include "calculus/proof/result.hpp"

namespace paratab {

/// The version of the JSON format that is written, and the latest that is read.
constexpr int kJsonFormat = 1;

std::string_view nameOf(RuleSet rules);
std::optional<RuleSet> ruleSetNamed(std::string_view name);
std::string_view nameOf(Limit limit);
std::string_view nameOf(Fault::Kind kind);
/// Empty for an axiom, which has a name of its own.
std::string_view nameOf(DerivedLine::Rule rule);
/// Empty for a rule that is named after its shape.
std::string_view nameOf(RuleName::Kind kind);
std::string_view verdictName(const Problem& problem, Verdict verdict);
/// For a problem that was typed with `⊬`: "holds", "fails" or "unknown", said of that claim.
std::string_view denialName(Verdict verdict);
/// "Countermodel", or "Model" where the problem asks for one.
std::string modelName(const Problem& problem);

/// A rule's name, such as `F->` or `cut`, with the connectives of a style.
std::string spell(const Logic& logic, const RuleName& name, const Style& style = asciiStyle());
/// Whether a name that someone gave agrees with a rule's. One spelling can be read in two ways
/// where a value and a connective run together, so the spellings decide.
bool isNamed(const Logic& logic, const RuleName& given, const RuleName& rule);

}  // namespace paratab
