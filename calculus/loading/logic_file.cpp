#include "calculus/loading/logic_file.hpp"

#include <algorithm>
#include <map>

#include "calculus/extension/extension.hpp"
#include "calculus/loading/lineage.hpp"
#include "calculus/loading/schema_grammar.hpp"
#include "calculus/loading/sections.hpp"
#include "calculus/rules/books/derived_facts.hpp"
#include "calculus/rules/books/rule_generation.hpp"
#include "calculus/rules/books/rule_verification.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

/// Each logic starts as a copy of this one. The copies share its standard spellings, so the table
/// that the grammar makes of those is made only once.
const Logic& blankLogic() {
  static const Logic blank;
  return blank;
}

class Loader {
 public:
  explicit Loader(const Lineage& lineage)
      : lineage_(&lineage),
        source_{lineage.text(), &logic_.signature},
        sections_(lineage.outline(source_)) {}

  Logic load(const LoadOptions& options) {
    readName(required("logic", "logic NAME"));
    readParameter(options.parameter);
    readValues(source_, required("values", "values T F"), logic_);
    for (const Section& section : sections_["set"]) readNamedSet(source_, section, logic_);
    readDesignated(required("designated", "designated T"));
    readLanguage();
    for (const Section& section : sections_["restrictions"]) {
      readRestrictions(source_, section, logic_);
    }
    readFurtherConditions();
    const bool saysRowsExtend = readValuations();
    if (!logic_.hasFurtherConditions()) readRulesThatStillHold();
    logic_.closesOnRestrictions = !logic_.restrictions.empty() && logic_.closures.empty();
    // Whether a tableau may start from one implication depends only on what the file says, and not
    // on what paratab can prove about it. Otherwise a better prover would spoil stored tableaux.
    deriveFacts(logic_, saysRowsExtend || (logic_.restrictions.empty() && logic_.clauses.empty()));
    for (const Section& section : sections_["meaning"]) readMeaning(source_, section, logic_);
    for (const Section& section : sections_["snapshot"]) {
      readSnapshot(source_, section, lineage_->files()[0].isBuiltIn, logic_);
    }
    if (logic_.snapshot.empty() && logic_.labels.values.size() == 2) logic_.snapshot.resize(1);
    logic_.isBuiltIn = lineage_->files()[0].isBuiltIn;
    for (const Lineage::File& file : lineage_->files()) {
      if (!file.isBuiltIn && file.start > 0) logic_.extended.push_back(file.name);
    }
    // The tests prove that the rows of the built-in logics extend, and verify their axioms.
    logic_.extension.isTotal = logic_.isBuiltIn;
    if (!logic_.isBuiltIn) proveExtension(logic_);
    if (logic_.isBuiltIn || options.refute != nullptr) {
      readAxioms(source_, sections_["axioms"], options.refute, logic_);
    }
    readTextbookIfCurrent();
    if (logic_.hasFurtherConditions()) return withoutRules();
    verifyRules(logic_);
    logic_.hasOwnRules = !logic_.rules.empty();
    generateMissingRules(logic_);
    return std::move(logic_);
  }

 private:
  const Section& required(std::string_view keyword, const std::string& example) {
    if (sections_[keyword].empty()) {
      throw source_.error(source_.text, message("load.no-line", keyword, example));
    }
    return sections_[keyword][0];
  }

  void readName(const Section& section) {
    // The name must fit on the line `Logic:` of a result.
    constexpr std::size_t kLongestName = 60;
    if (section.rest.empty() || section.rest.size() > kLongestName ||
        printable(section.rest) != section.rest) {
      throw source_.error(section.rest, message("load.logic-name", kLongestName));
    }
    logic_.name = section.rest;
    for (const Section& about : sections_["about"]) logic_.about = printable(about.rest);
    for (const Section& aliases : sections_["aliases"]) {
      for (std::string_view rest = aliases.rest; !rest.empty();) {
        logic_.aliases.push_back(printable(takeWord(rest)));
      }
    }
  }

  /// Reads `parameter n = 3` or `parameter n = 1..1000`.
  void readParameter(std::optional<int> given) {
    if (sections_["parameter"].empty()) {
      if (given) throw InputError(message("load.no-parameter", logic_.name));
      return;
    }
    const std::string_view line = sections_["parameter"][0].rest;
    const std::size_t equals = line.find('=');
    if (equals == std::string_view::npos || trimmed(line.substr(0, equals)) != "n") {
      throw source_.error(line, message("load.parameter-form"));
    }
    SchemaReader reader(source_, logic_);
    std::string_view rest = line.substr(equals + 1);
    const int least = reader.sum(rest).constant;
    int most = least;
    if (rest.starts_with("..")) most = reader.sum(rest = rest.substr(2)).constant;
    if (!rest.empty()) throw source_.unexpected(rest, message("load.want-range"));
    const int n = given.value_or(lineage_->parameter().value_or(least));
    if (n < least || n > most) {
      throw InputError(message("load.parameter-range", logic_.name, least, most));
    }
    logic_.parameter = n;
    logic_.largestParameter = most;
    if (given || !lineage_->parameter()) logic_.name += std::to_string(n);
  }

  void readDesignated(const Section& section) {
    logic_.matrix.designated = readValueList(source_, section.rest, logic_);
    if (logic_.undesignated().empty()) {
      throw source_.error(section.rest, message("load.all-designated"));
    }
  }

  void readLanguage() {
    const auto displaced = readConnectives(source_, sections_["connective"], logic_);
    const auto refuseClash = [&](bool meaningsKnown) {
      for (const auto& [op, spelling] : displaced) {
        // A standard connective that the logic lacks gives up any spelling but its ASCII one.
        const bool standard = op <= kStrongNot && spelling != logic_.signature[op].ascii;
        if (standard && (!meaningsKnown || !logic_.signature.has(op))) {
          continue;
        }
        throw source_.error(
            spelling, op == Signature::kTurnstile
                          ? message("load.spells-turnstile", spelling)
                          : message("load.spells-other", spelling, logic_.signature[op].name));
      }
    };
    refuseClash(false);
    required("table", "table ~A");
    meanings_ = keepLatestMeanings(source_, sections_["table"], sections_["abbreviation"], logic_);
    readTables(source_, sections_["table"], logic_);
    readAbbreviations(source_, sections_["abbreviation"], logic_);
    refuseClash(true);
    for (std::size_t i = 0; i < sections_["connective"].size(); ++i) {
      requireOwnMeaning(source_, sections_["connective"][i], static_cast<Op>(kFirstOwn + i),
                        logic_);
    }
  }

  /// Whether a file younger than this section has a section with the keyword.
  bool isFollowedBy(const Section& section, std::string_view keyword) {
    const std::vector<Section>& alike = sections_[keyword];
    return !alike.empty() && alike.back().generation < section.generation;
  }

  /// Whether a younger file changes a table or an abbreviation that this section's file knew.
  [[nodiscard]] bool isChangedAfter(const Section& section) const {
    return std::any_of(meanings_.begin(), meanings_.end(), [&](const auto& meaning) {
      return meaning.second.latest < section.generation &&
             meaning.second.oldest >= section.generation;
    });
  }

  void readFurtherConditions() {
    for (const Section& section : sections_["valued"]) readAlsoValued(source_, section, logic_);
    for (const char* keyword : {"needs", "keeps"}) {
      for (const Section& section : sections_[keyword]) readSupports(source_, section, logic_);
    }
    if (logic_.needs.empty() && !logic_.keeps.empty()) {
      throw source_.error(sections_["keeps"][0].keyword, message("load.keeps-alone"));
    }
    readFrame(source_, sections_["frame"], logic_);
    if (logic_.restrictions.empty() && logic_.clauses.empty() && logic_.needs.empty() &&
        !logic_.alsoValued.empty()) {
      throw source_.error(sections_["valued"][0].keyword, message("load.valued-alone"));
    }
  }

  /// Reads the lines `valuations`. Gives whether one says `extend`, and no later file has changed
  /// the tables or restrictions that it was written for.
  bool readValuations() {
    bool saysRowsExtend = false;
    for (const Section& declared : sections_["valuations"]) {
      const auto isFollowedByAny = [&](std::initializer_list<std::string_view> keywords) {
        return std::any_of(keywords.begin(), keywords.end(), [&](std::string_view keyword) {
          return isFollowedBy(declared, keyword);
        });
      };
      if (declared.rest == "static") {
        logic_.isStatic = true;
      } else if (declared.rest != "extend") {
        throw source_.unexpected(declared.rest, message("load.want-valuations"));
      } else if (!isChangedAfter(declared) && !isFollowedByAny({"restrictions", "valuations"})) {
        saysRowsExtend = true;
        logic_.promisesExtension =
            !isFollowedByAny({"parameter", "table", "valued", "needs", "keeps", "frame"});
      }
    }
    return saysRowsExtend;
  }

  /// A file that changes what a valuation is has no textbook rules, unless it has such a section
  /// itself. Frame conditions bring their own rules.
  void readTextbookIfCurrent() {
    const std::vector<Section>& sections = sections_["textbook"];
    if (sections.empty()) return;
    for (const char* keyword : {"values", "designated", "set", "parameter", "table", "abbreviation",
                                "restrictions", "valued", "valuations", "needs", "keeps"}) {
      const auto isYounger = [&](const Section& other) {
        return other.generation < sections.back().generation;
      };
      if (std::any_of(sections_[keyword].begin(), sections_[keyword].end(), isYounger)) return;
    }
    readTextbook(source_, sections, lineage_->files()[sections.back().generation].isBuiltIn,
                 logic_);
  }

  Logic withoutRules() {
    for (const char* keyword : {"rules", "derived", "closure"}) {
      if (sections_[keyword].empty() || sections_[keyword].back().generation > 0) continue;
      throw source_.error(sections_[keyword].back().keyword, message("load.only-compact"));
    }
    return std::move(logic_);
  }

  /// Reads the rules, without the inherited ones that a later file may have made wrong. A basic
  /// rule is dropped if its connective's table changes, and a derived rule or a closure condition
  /// if any table does.
  void readRulesThatStillHold() {
    std::map<Op, std::size_t> latestRules;
    std::vector<std::size_t> generations;
    for (const std::string_view keyword : {"rules", "derived", "closure"}) {
      for (const Section& section : sections_[keyword]) {
        // Closure conditions must cover all the restrictions, or else be left to paratab.
        const bool isOutdated = isFollowedBy(section, "restrictions") &&
                                (keyword == "derived" || !isFollowedBy(section, "closure"));
        if (keyword != "rules" && (isOutdated || isChangedAfter(section))) continue;
        readRules(source_, section, lineage_->files()[section.generation].isBuiltIn, logic_);
        for (; generations.size() < logic_.rules.size();
             generations.push_back(section.generation)) {
          const RuleSchema& rule = logic_.rules[generations.size()];
          if (!rule.derived) latestRules[rule.premises[0].formula.op] = section.generation;
        }
      }
    }
    std::vector<RuleSchema> kept;
    for (std::size_t i = 0; i < generations.size(); ++i) {
      const Op op = logic_.rules[i].premises[0].formula.op;
      if (logic_.rules[i].derived ||
          generations[i] <= std::min(latestRules[op], meanings_[op].latest)) {
        kept.push_back(std::move(logic_.rules[i]));
      }
    }
    logic_.rules = std::move(kept);
  }

  const Lineage* lineage_;
  Logic logic_ = blankLogic();
  Source source_;
  Outline sections_;
  std::map<Op, Generations> meanings_;
};

}  // namespace

bool isFile(const FileReader& readFile, const std::string& path) {
  try {
    return readFile && readFile(path);
  } catch (const InputError&) {
    return false;  // What cannot be read as text is no logic file.
  }
}

Logic loadLogic(std::string_view text, const LoadOptions& options) {
  const Lineage lineage(text, options);
  try {
    return Loader(lineage).load(options);
  } catch (InputError& error) {
    lineage.locate(error);
    throw;
  }
}

}  // namespace paratab
