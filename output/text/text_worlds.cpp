#include "output/text/text_worlds.hpp"

#include <set>

#include "calculus/support/words.hpp"
#include "output/layout/world_captions.hpp"
#include "output/messages/catalogue.hpp"
#include "output/text/text_layout.hpp"

namespace paratab {

namespace {

std::string nameOfWorld(std::size_t world) {
  return "w" + std::to_string(world);
}

std::string captionsAsText(const Finding& finding, const Worlds& worlds, const Notation& notation,
                           const TextOptions& options) {
  const WorldCaptions captions = captionsOf(finding, worlds, notation, options.style());
  std::vector<std::vector<std::string>> diagram;
  for (std::size_t i = 0; i < worlds.size(); ++i) {
    diagram.push_back({"  " + nameOfWorld(i), "{" + joined(captions.items[i], ", ") + "}",
                       options.ascii ? "->" : "→", joined(worlds[i].sees, ", ", nameOfWorld)});
  }
  // `check` knows these headings.
  return std::string(captions.givesValues ? "The values that settle all others"
                                          : "The atoms that hold") +
         " at each world, and the worlds that it sees\n" + inColumns(diagram);
}

std::string tableOfValues(const Logic& logic, const Worlds& worlds, const Notation& notation,
                          const std::vector<FormulaId>& shown, const TextOptions& options) {
  std::vector<std::vector<std::string>> table{{""}};
  for (std::size_t i = 0; i < worlds.size(); ++i) table[0].push_back(nameOfWorld(i));
  for (const FormulaId id : shown) {
    table.push_back({"  " + notation.text(id)});
    for (const World& world : worlds) {
      table.back().push_back(
          valuesText(logic, ValueSet::of(world.values[id]), options.values, options.style()));
    }
  }
  return "\nWorlds\n" + inColumns(table);
}

std::string meaningsAsText(const Logic& logic, const Worlds& worlds,
                           const std::vector<FormulaId>& shown, const TextOptions& options) {
  if (options.values == ValueForm::bivaluation) return "";
  std::set<Value> explained;
  for (const FormulaId id : shown) {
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

}  // namespace

std::string worldsAsText(const Finding& finding, std::size_t model, const Notation& notation,
                         const ModelSummary& summary, const TextOptions& options) {
  // Each row of the table is as wide as the longest formula.
  constexpr std::size_t kMostCharacters = 200'000;
  const Worlds& worlds = finding.result().worlds[model];
  const std::vector<FormulaId> shown = summary.inOrder();
  const auto isTooWide = [&](FormulaId id) {
    return notation.width(id) > kMostCharacters / shown.size();
  };
  const bool hasTable =
      !isTooLargeToRead(worlds) && std::none_of(shown.begin(), shown.end(), isTooWide);
  std::string out = captionsAsText(finding, worlds, notation, options);
  if (hasTable) {
    out += tableOfValues(finding.logic(), worlds, notation, shown, options);
    out += meaningsAsText(finding.logic(), worlds, shown, options);
  }
  if (!hasTable || summary.leavesSomeOut) out += "Note: " + say("model.others-in-json") + "\n";
  return out;
}

}  // namespace paratab
