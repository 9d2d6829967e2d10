#include "output/layout/typeset_style.hpp"

#include "calculus/notation/keywords.hpp"
#include "calculus/notation/schema_notation.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

/// A value, a run such as `t2..t7`, or the name of a set.
std::string typesetWord(const Labels& labels, const std::string& word) {
  const std::optional<ValueSet> first = labels.find(word.substr(0, word.find("..")));
  const bool isIndexed = first && first->single() && labels.familyOf(first->first()) != nullptr;
  return isIndexed ? withSubscripts(word) : word;
}

}  // namespace

std::string TypesetStyle::label(const Labels& labels, const ValueSet& values) const {
  const std::string words = joined(labels.shortList(values), ",", [&](const std::string& word) {
    return typesetWord(labels, word);
  });
  return labels.text(values).starts_with('{') ? braced(words) : words;
}

std::string TypesetStyle::ruleName(const Logic& logic, const RuleName& name) const {
  if (name.kind == RuleKind::lemma) return say("tree.by-lemma", name.lemma);
  if (name.kind == RuleKind::necessitation) return say("tree.by-necessitation", name.lemma);
  if (name.kind != RuleKind::shape && name.is(name.kind)) {
    constexpr std::array kWords{"",
                                "name.clash",
                                "name.restriction",
                                "name.split",
                                "name.cut",
                                "",
                                "",
                                "",
                                "name.heredity",
                                "name.reflexive",
                                "name.serial",
                                "name.symmetric",
                                "name.transitive",
                                "name.euclidean"};
    return say(kWords[static_cast<std::size_t>(name.kind)]);
  }
  const std::optional<Schema> shape = shapeOf(logic, name);
  if (!shape || shape->isOneConnective()) return spell(logic, name, *this);
  std::string formula = SchemaNotation(logic, *this).text(*shape);
  std::erase(formula, ' ');
  return name.label.empty() ? formula : label(logic.labels, name.label) + "(" + formula + ")";
}

const Style& typesetStyle() {
  static const TypesetStyle style;
  return style;
}

std::string typesetMembers(const Labels& labels, const ValueSet& values) {
  const auto typeset = [&](const std::string& word) { return typesetWord(labels, word); };
  return "{" + joined(labels.list(values), ", ", typeset) + "}";
}

}  // namespace paratab
