#include "output/text/text_worlds.hpp"

#include <set>

#include "calculus/support/words.hpp"
#include "output/layout/world_captions.hpp"
#include "output/text/text_layout.hpp"

namespace paratab {

std::string worldsAsText(const Finding& finding, std::size_t model, const Notation& notation,
                         const ModelSummary& summary, const TextOptions& options) {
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
    diagram.push_back({"  " + nameOf(i), "{" + joined(captions.items[i], ", ") + "}",
                       options.ascii ? "->" : "→", joined(worlds[i].sees, ", ", nameOf)});
  }
  // `check` knows these headings.
  return std::string(captions.givesValues ? "The values that settle all others"
                                          : "The atoms that hold") +
         " at each world, and the worlds that it sees\n" + inColumns(diagram) + "\nWorlds\n" +
         inColumns(table);
}

std::string meaningsAsText(const Logic& logic, const Worlds& worlds, const ModelSummary& summary,
                           const TextOptions& options) {
  if (options.values == ValueForm::bivaluation) return "";
  std::set<Value> explained;
  for (const FormulaId id : summary.inOrder()) {
    for (const World& world : worlds) {
      if (logic.meanings.contains(world.values[id])) explained.insert(world.values[id]);
    }
  }
  const std::string meanings = joined(explained, "; ", [&](Value value) {
    return valuesText(logic, ValueSet::of(value), options.values, options.style()) + " = " +
           logic.meanings.at(value);
  });
  return meanings.empty() ? "" : "Note: " + meanings + "\n";
}

}  // namespace paratab
