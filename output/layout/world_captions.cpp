#include "output/layout/world_captions.hpp"

#include <algorithm>

#include "calculus/findings/frame_values.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

/// Whether the arrows leave the formula only the values that it has. For an atom, it is also known
/// where it holds.
bool isSettledByArrows(const Finding& finding, const Worlds& worlds, FormulaId formula) {
  const Logic& logic = finding.logic();
  const Formulas& formulas = finding.problem().formulas;
  std::vector<ValueSet> domains = allowedAtWorlds(logic, formulas, worlds, formula);
  for (std::size_t i = 0; formulas.op(formula) == kAtom && i < worlds.size(); ++i) {
    const bool holds = logic.matrix.designated.contains(worlds[i].values[formula]);
    domains[i] = holds ? logic.matrix.designated : logic.undesignated();
  }
  const auto areSingle = [&] {
    return std::all_of(domains.begin(), domains.end(), std::mem_fn(&ValueSet::single));
  };
  if (!areSingle()) narrowByFrame(logic, formulas, worlds, formula, domains);
  return areSingle();
}

}  // namespace

bool isTooLargeToRead(const Worlds& worlds) {
  constexpr std::size_t kMostValues = 20'000;
  return worlds.size() * worlds[0].values.size() > kMostValues;
}

WorldCaptions captionsOf(const Finding& finding, const Worlds& worlds, const Notation& notation,
                         const Style& style, std::size_t widest) {
  const Logic& logic = finding.logic();
  const Formulas& formulas = finding.problem().formulas;
  WorldCaptions captions;
  std::vector<FormulaId> shown;
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    const bool isSettled = isTooLargeToRead(worlds) || isSettledByArrows(finding, worlds, id);
    captions.givesValues = captions.givesValues || !isSettled;
    if (isSettled && formulas.op(id) != kAtom) continue;
    if (notation.width(id) > widest) return {};
    shown.push_back(id);
  }
  std::stable_partition(shown.begin(), shown.end(),
                        [&](FormulaId id) { return formulas.op(id) == kAtom; });
  std::vector<std::string> texts;
  for (const FormulaId id : shown) texts.push_back(notation.text(id));
  for (const World& world : worlds) {
    tick(shown.size());
    std::vector<std::string>& items = captions.items.emplace_back();
    for (std::size_t i = 0; i < shown.size(); ++i) {
      const Value value = world.values[shown[i]];
      if (captions.givesValues) {
        items.push_back(texts[i] + " = " + style.label(logic.labels, ValueSet::of(value)));
      } else if (logic.matrix.designated.contains(value)) {
        items.push_back(texts[i]);
      }
    }
  }
  return captions;
}

std::string diagramNote(const WorldCaptions& captions) {
  return say("worlds.about") + " " + say(captions.givesValues ? "worlds.values" : "worlds.atoms");
}

std::vector<std::string> relationInWords(const Worlds& worlds,
                                         std::string (*nameOf)(std::size_t world)) {
  // The relation between more worlds is too long to read, so the reader is sent to the JSON.
  constexpr std::size_t kMostWorlds = 30;
  if (worlds.size() > kMostWorlds) return {say("worlds.in-json")};
  std::vector<std::string> sentences;
  for (std::size_t i = 0; i < worlds.size(); ++i) {
    sentences.push_back(worlds[i].sees.empty()
                            ? say("worlds.sees-none", nameOf(i))
                            : say("worlds.sees", nameOf(i), joined(worlds[i].sees, ", ", nameOf)));
  }
  return sentences;
}

}  // namespace paratab
