#include "prover/answers/model/worlds_review.hpp"

#include <algorithm>
#include <charconv>

#include "calculus/findings/frame_values.hpp"
#include "calculus/kernel/relation.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/answers/model/values_reader.hpp"

namespace paratab {
namespace {

/// What a section says: a table with a column for each world, and a diagram with a row for each
/// world, which has its caption and the worlds that it sees.
class WorldsReader {
 public:
  explicit WorldsReader(Lexicon& lexicon)
      : logic_(&lexicon.logic()), formulas_(&lexicon.formulas()), lexicon_(&lexicon) {}

  /// Throws InputError.
  void read(std::string_view row) {
    row = trimmed(row);
    if (headsTableOfWorlds(row)) return;
    if (worlds.empty()) {
      readNames(row);
    } else if (headsDiagramOfWorlds(row)) {
      isPastTable_ = true;
    } else if (isPastTable_) {
      readCaption(row);
    } else {
      readTableRow(row);
    }
  }

  Worlds worlds;               ///< Their values are filled in later.
  std::vector<Claims> claims;  ///< What the text says about each world.

 private:
  void readNames(std::string_view row) {
    while (!row.empty()) {
      if (takeWord(row) != "w" + std::to_string(worlds.size())) {
        throw InputError(message("worlds.no-names"));
      }
      worlds.emplace_back();
    }
    claims.resize(worlds.size());
  }

  [[nodiscard]] std::size_t worldNamed(std::string_view name) const {
    std::size_t world = worlds.size();
    if (name.starts_with('w') && isNumber(name.substr(1))) {
      std::from_chars(name.data() + 1, name.data() + name.size(), world);
    }
    if (world >= worlds.size()) throw InputError(message("worlds.no-such", printable(name)));
    return world;
  }

  void readTableRow(std::string_view row) {
    std::vector<ValueSet> values(worlds.size());
    for (std::size_t world = worlds.size(); world-- > 0;) {
      const std::size_t space = row.find_last_of(" \t");
      const std::optional<ValueSet> labels = space == std::string_view::npos
                                                 ? std::nullopt
                                                 : logic_->labels.find(row.substr(space + 1));
      if (!labels) throw InputError(message("worlds.no-values", worlds.size()));
      values[world] = *labels;
      row = trimmed(row.substr(0, space));
    }
    const FormulaId formula = lexicon_->formulaOf(row);
    for (std::size_t world = 0; world < worlds.size(); ++world) {
      claims[world].push_back({values[world], formula});
    }
  }

  void readCaption(std::string_view row) {
    const std::size_t world = worldNamed(takeWord(row));
    const std::size_t end = row.rfind('}');
    if (!row.starts_with('{') || end == std::string_view::npos) {
      throw InputError(message("worlds.no-caption"));
    }
    const std::string_view caption = trimmed(row.substr(1, end - 1));
    append(claims[world], caption.find(" = ") == std::string_view::npos ? claimsOnAtoms(caption)
                                                                        : valuesIn(caption));
    row = trimmed(row.substr(end + 1));
    if (const std::string_view arrow = takeWord(row); arrow != "→" && arrow != "->") {
      throw InputError(message("worlds.no-caption"));
    }
    while (!row.empty()) {
      std::string_view name = takeWord(row);
      if (name.ends_with(',')) name.remove_suffix(1);
      worlds[world].sees.push_back(worldNamed(name));
    }
  }

  Claims valuesIn(std::string_view caption) {
    Account account;
    Claims values = readValues(*lexicon_, {{lexicon_->tokensOf(caption), 0}}, account).values;
    if (!account.doubts(Worst::mistake).empty()) throw InputError(message("worlds.no-caption"));
    return values;
  }

  /// The listed atoms hold, and the others fail.
  Claims claimsOnAtoms(std::string_view list) {
    std::vector<FormulaId> listed;
    while (!list.empty()) {
      const std::size_t comma = std::min(list.find(','), list.size());
      listed.push_back(lexicon_->formulaOf(trimmed(list.substr(0, comma))));
      list.remove_prefix(std::min(comma + 1, list.size()));
    }
    sortUnique(listed);
    Claims all;
    for (FormulaId id = 0; id < formulas_->size(); ++id) {
      if (std::binary_search(listed.begin(), listed.end(), id)) {
        all.push_back({logic_->matrix.designated, id});
      } else if (formulas_->op(id) == kAtom) {
        all.push_back({logic_->undesignated(), id});
      }
    }
    return all;
  }

  const Logic* logic_;
  const Formulas* formulas_;
  Lexicon* lexicon_;
  bool isPastTable_ = false;
};

/// Gives each formula its typed value, or else one that the tables and the arrows allow. Where the
/// typed values cannot be right they stay all the same, for the kernel to say what is wrong.
void fillValues(const Logic& logic, const Formulas& formulas,
                const std::vector<std::vector<ValueSet>>& typed, Worlds& worlds) {
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    std::vector<ValueSet> domains = allowedAtWorlds(logic, formulas, worlds, id);
    for (std::size_t i = 0; i < worlds.size(); ++i) {
      domains[i] = domains[i].meets(typed[i][id]) ? domains[i] & typed[i][id] : typed[i][id];
    }
    for (std::size_t i = 0; i < worlds.size(); ++i) {
      if (!domains[i].single()) {
        std::vector<ValueSet> narrower = domains;
        narrowByFrame(logic, formulas, worlds, id, narrower);
        if (std::none_of(narrower.begin(), narrower.end(), std::mem_fn(&ValueSet::empty))) {
          domains = std::move(narrower);
        }
      }
      worlds[i].values.push_back(domains[i].first());
      domains[i] = ValueSet::of(domains[i].first());
    }
  }
}

}  // namespace

Assessment reviewWorlds(Lexicon& lexicon, const Claims& first, const TextRows& rows,
                        Account& account) {
  const Logic& logic = lexicon.logic();
  const Problem& problem = lexicon.problem();
  WorldsReader section(lexicon);
  // The table is read first, wherever it stands, since it names the worlds.
  TextRows ordered = rows;
  const auto isTable = [](const TextRow& row) { return headsTableOfWorlds(row.text); };
  std::rotate(ordered.begin(), std::find_if(ordered.begin(), ordered.end(), isTable),
              ordered.end());
  for (const TextRow& row : ordered) {
    try {
      section.read(row.text);
    } catch (InputError& error) {
      // An offset would count from the start of a cell, and not from that of the row.
      error.offset = row.text.find_first_not_of(" \t");
      error.locate(row.text, row.number);
      account.unread(error);
      return Assessment::worthless(Mistake::Kind::unreadable, error.why);
    }
  }
  if (section.worlds.empty()) {
    account.unread(rows[0].number, message("worlds.no-names"));
    return Assessment::worthless(Mistake::Kind::unreadable, message("worlds.no-names"));
  }
  const Tableau noLines;
  const Speller speller(logic, problem.formulas, noLines);
  const auto wrong = [&](const Message& why) {
    return Assessment{{{Mistake::Kind::countermodel, 0, rows[0].number, speller.spelled(why)}}};
  };
  append(section.claims[0], first);
  std::vector<std::vector<ValueSet>> typed;
  for (const Claims& claims : section.claims) {
    std::vector<ValueSet>& values = typed.emplace_back(problem.formulas.size(), logic.matrix.all);
    for (const SignedFormula& claim : claims) {
      const FormulaId formula = claim.formula;
      values[formula] &= claim.labels;
      if (values[formula].empty()) {
        return wrong(message("worlds.two-values", FormulaTerm{formula}, typed.size() - 1));
      }
    }
  }
  if (const std::optional<Message> why = Relation(section.worlds).breachOf(logic.frame)) {
    return wrong(*why);
  }
  fillValues(logic, problem.formulas, typed, section.worlds);
  Result result{Verdict::invalid, {}, {section.worlds[0].values}};
  result.worlds = {std::move(section.worlds)};
  auto outcome = Kernel::verify(logic, std::make_shared<const Problem>(problem), std::move(result));
  if (const Fault* fault = std::get_if<Fault>(&outcome)) return wrong(fault->why);
  return {
      {}, 0, {}, std::make_shared<const Finding>(std::get<Checked<Result>>(std::move(outcome)))};
}

}  // namespace paratab
