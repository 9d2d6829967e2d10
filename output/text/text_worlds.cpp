#include "output/text/text_worlds.hpp"

#include "calculus/support/words.hpp"
#include "output/layout/kripke_diagram.hpp"
#include "output/text/text_layout.hpp"

namespace paratab {

std::string worldsAsText(const Finding& finding, std::size_t model, const Notation& notation,
                         const ModelSummary& summary, const TextOptions& options) {
  if (finding.result().worlds.empty()) return "";
  const Worlds& worlds = finding.result().worlds[model];
  const auto nameOf = [](std::size_t world) { return "w" + std::to_string(world); };
  std::vector<std::vector<std::string>> table{{""}};
  for (std::size_t i = 0; i < worlds.size(); ++i) table[0].push_back(nameOf(i));
  for (const FormulaId id : summary.inOrder()) {
    table.push_back({"  " + notation.text(id)});
    for (const World& world : worlds) {
      table.back().push_back(valuesText(finding.logic(), ValueSet::of(world.values[id]),
                                        options.values, options.style()));
    }
  }
  const WorldCaptions captions = captionsOf(finding, worlds, notation, options.style());
  std::vector<std::vector<std::string>> diagram;
  for (std::size_t i = 0; i < worlds.size(); ++i) {
    diagram.push_back({"  " + nameOf(i), "{" + captions.texts[i] + "}", options.ascii ? "->" : "→",
                       joined(worlds[i].sees, ", ", nameOf)});
  }
  // `check` knows these headings.
  return "\nWorlds\n" + inColumns(table) +
         (captions.givesValues ? "\nThe values that settle all others" : "\nThe atoms that hold") +
         " at each world, and the worlds that it sees\n" + inColumns(diagram);
}

}  // namespace paratab
