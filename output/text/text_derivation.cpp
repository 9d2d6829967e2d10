#include "output/text/text_derivation.hpp"

#include "calculus/support/unicode.hpp"
#include "output/layout/derivation_rows.hpp"
#include "output/messages/catalogue.hpp"
#include "output/text/text_layout.hpp"

namespace paratab {
namespace {

std::string sizeOf(const Derivation& derivation) {
  return " (" + say("size.derivation", say("count.lines", derivation.size())) + ")";
}

}  // namespace

std::string linesAsText(const Checked<Derivation>& derivation, const TextOptions& options) {
  constexpr std::size_t kLeastRoom = 30;
  constexpr std::size_t kWidestColumn = 60;
  const std::size_t digits = std::to_string(derivation->size()).size();
  std::vector<std::string> starts;
  std::vector<std::string> ends;
  std::size_t beside = 0;
  for (const DerivedLine& line : *derivation) {
    const std::string number = std::to_string(starts.size() + 1);
    std::string& start =
        starts.emplace_back(std::string(digits - number.size(), ' ') + number + ". ");
    for (std::size_t bars = std::min(line.depth, kDeepestBoxShown); bars > 0; --bars) {
      const bool opens = bars == 1 && line.rule == DerivedLine::Rule::hypothesis;
      start += options.ascii ? "| " : (opens ? "┌ " : "│ ");
    }
    ends.push_back("  [" + justificationOf(derivation.logic(), line, "-") + "]\n");
    beside = std::max(beside, displayWidth(start) + ends.back().size() - 1);
  }
  Notation notation(derivation.logic(), derivation.problem().formulas, options.style());
  const std::size_t room = std::max(options.width, beside + kLeastRoom) - beside;
  notation.nameLongFormulas(formulasShown(derivation), room);
  std::size_t column = 0;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    notation.write(starts[i], (*derivation)[i].formula);
    const std::size_t width = displayWidth(starts[i]);
    if (width <= std::min(room, kWidestColumn)) column = std::max(column, width);
  }
  std::string out = legendAsText(notation) + (notation.legend().empty() ? "" : "\n");
  for (std::size_t i = 0; i < starts.size(); ++i) out += padded(starts[i], column) + ends[i];
  return out;
}

std::string derivationAsText(const HilbertFinding& found, const TextOptions& options) {
  if (!found.derivation) return resultAsText(found.finding, options);
  const Problem& problem = found.derivation->problem();
  return headingAsText(found.derivation->logic(), problem, options) +
         "Verdict: " + verdictAsText(problem, Verdict::valid, options) +
         sizeOf(**found.derivation) + "\n" +
         claimAsText(found.derivation->logic(), problem, Verdict::valid, options) + "\n" +
         linesAsText(*found.derivation, options);
}

std::string outcomeAsText(const HilbertFinding& found) {
  return outcomeAsText(found.finding) + (found.derivation ? sizeOf(**found.derivation) : "");
}

}  // namespace paratab
