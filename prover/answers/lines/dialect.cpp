#include "prover/answers/lines/dialect.hpp"

#include <algorithm>

#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/names.hpp"

#include <utility>

#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/layout/typeset_style.hpp"

namespace paratab {
namespace {

bool& isTypesetting() {
  static constinit thread_local bool typesets = false;
  return typesets;
}

const Style& usualStyle() {
  return isTypesetting() ? typesetStyle() : plainStyle();
}

/// `w_1`, `w₁` and `1` are one name.
std::string plainWorld(const std::string& typed) {
  const std::optional<Name> name = readName(typed);
  const std::string plain = name ? name->text : typed;
  return plain.size() > 1 && plain[0] == 'w' && isDigit(plain[1]) ? plain.substr(1) : plain;
}

}  // namespace

Typesetting::Typesetting() : before_(std::exchange(isTypesetting(), true)) {}

Typesetting::~Typesetting() {
  isTypesetting() = before_;
}

void Dialect::learn(const Connective& connective, std::string_view typed) {
  // These would be hard to tell from the words and dashes of a sentence.
  if ((isAsciiLetter(typed[0]) && typed != "v") || typed == "-" || typed == "!") return;
  if (symbols_.try_emplace(connective.name, typed).second && !isAscii(typed)) isUnicode_ = true;
}

std::string Dialect::symbol(const Connective& connective) const {
  if (isTypesetting()) return connective.unicode;
  const auto typed = symbols_.find(connective.name);
  if (typed != symbols_.end()) return typed->second;
  return isUnicode_ ? connective.unicode : connective.ascii;
}

std::string Dialect::exponent(int value, bool tower) const {
  return usualStyle().exponent(value, tower);
}

std::string Dialect::ruleName(const Logic& logic, const RuleName& name) const {
  return isTypesetting() ? typesetStyle().ruleName(logic, name) : Style::ruleName(logic, name);
}

std::string Dialect::label(const Labels& labels, const ValueSet& values) const {
  const auto typed = labelWords.find(values);
  return typed == labelWords.end() || typed->second == labels.text(values)
             ? usualStyle().label(labels, values)
             : typed->second;
}

std::string Dialect::line(const Logic& logic, const ValueSet& values, const std::string& formula,
                          bool isInfix) const {
  if (signs == Signs::before) return Style::line(logic, values, formula, isInfix);
  if (signs == Signs::priestBefore) return label(logic.labels, values) + " " + formula;
  if (signs == Signs::after) return formula + ", " + label(logic.labels, values);
  if (values == logic.matrix.designated) return formula;
  const std::string negation = symbol(logic.signature[kNot]);
  return negation + (isInfix ? "(" + formula + ")" : (negation[0] == '\\' ? " " : "") + formula);
}

std::string Dialect::world(WorldId id) const {
  if (id < worldNames.size()) return worldNames[id];
  // A hint may open a world, which then gets a number that the answer has not used.
  std::size_t number = id;
  while (std::any_of(worldNames.begin(), worldNames.end(), [&](const std::string& name) {
    return plainWorld(name) == std::to_string(number);
  })) {
    ++number;
  }
  return std::to_string(number);
}

std::string Dialect::textbookLine(const Logic& logic, const SignedFormula& claim,
                                  const std::string& formula, bool isInfix, LineForm form) const {
  const bool holds = claim.labels.within(logic.matrix.designated);
  if (claim.isArrow()) return Style::textbookLine(logic, claim, formula, isInfix, form);
  const auto typed = labelWords.find(claim.labels);
  std::string label =
      signs == Signs::before ? (holds ? "T" : "F") : usualStyle().sign(logic, claim.labels);
  if (typed != labelWords.end()) label = typed->second;
  std::string text = signs == Signs::after ? formula + ", " + label : label + " " + formula;
  if (signs == Signs::none) text = line(logic, claim.labels, formula, isInfix);
  if (form != LineForm::worlds || worldPlace == WorldPlace::none) return text;
  if (worldPlace == WorldPlace::before) return world(claim.world) + " " + text;
  return text + (signs == Signs::after ? "" : ", ") + world(claim.world);
}

WorldId Dialect::worldNamed(const std::string& name) {
  tick(worldNames.size());
  const std::string plain = plainWorld(name);
  const auto known =
      std::find_if(worldNames.begin(), worldNames.end(),
                   [&](const std::string& other) { return plainWorld(other) == plain; });
  const auto id = static_cast<WorldId>(known - worldNames.begin());
  if (id == kMaxWorlds) throw InputError(message("world.too-many", kMaxWorlds));
  if (known == worldNames.end()) worldNames.push_back(name);
  return id;
}

std::optional<WorldId> Dialect::worldAbove(WorldId id) const {
  const std::size_t dot = id < worldNames.size() ? worldNames[id].rfind('.') : std::string::npos;
  if (dot == std::string::npos) return std::nullopt;
  const auto above = std::find(worldNames.begin(), worldNames.end(), worldNames[id].substr(0, dot));
  return above == worldNames.end()
             ? std::nullopt
             : std::optional(static_cast<WorldId>(above - worldNames.begin()));
}

}  // namespace paratab
