// The axioms of a Hilbert calculus, and whether they hold in the logic's semantics.

#include <algorithm>

#include "calculus/loading/schema_grammar.hpp"
#include "calculus/loading/sections.hpp"
#include "calculus/notation/notation.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

class AxiomReader {
 public:
  AxiomReader(const Source& source, Refuter refute, Logic& logic)
      : source_(&source), refute_(refute), logic_(&logic) {}

  void read(const Section& section) {
    if (!applies(*source_, section.rest, *logic_)) return;
    for (const std::string_view line : section.body) {
      std::string_view rest = line;
      if (takeWord(rest) == "without" && line.find(':') == std::string_view::npos) {
        remove(rest, section.generation);
      } else {
        add(line, section.generation);
      }
    }
  }

  /// Gives the logic the axioms that hold. A fault in an axiom of its own file is an error. An
  /// inherited axiom was written for another logic, so a fault in it only drops that axiom.
  void finish() {
    for (const Entry& entry : entries_) {
      const bool isOwn = entry.generation == 0;
      try {
        Axiom axiom{entry.names[0], {entry.names.begin() + 1, entry.names.end()}, {}};
        axiom.schema = schemaIn(entry.text, letters_);
        if (refute_ == nullptr || holds(entry, axiom.schema)) {
          logic_->axioms.push_back(std::move(axiom));
        }
      } catch (const InputError&) {
        if (isOwn) throw;
      }
    }
    if (refute_ != nullptr && !logic_->axioms.empty()) verifyModusPonens();
  }

 private:
  struct Entry {
    std::vector<std::string> names;
    std::string_view text;
    std::size_t generation;
  };

  auto named(std::string_view name) {
    return std::find_if(entries_.begin(), entries_.end(), [&](const Entry& entry) {
      return entry.names[0].size() == name.size() && lowerCase(entry.names[0]) == lowerCase(name);
    });
  }

  void remove(std::string_view names, std::size_t generation) {
    if (names.empty()) throw source_->unexpected(names, message("load.want-axioms"));
    while (!names.empty()) {
      const std::string_view name = takeWord(names);
      if (name == "all") {
        std::erase_if(entries_, [&](const Entry& entry) { return entry.generation > generation; });
      } else if (named(name) != entries_.end()) {
        entries_.erase(named(name));
      } else {
        throw source_->error(name, message("load.no-axiom", printable(name)));
      }
    }
  }

  void requireName(std::string_view name) const {
    // The name must fit in the margin of a derivation.
    constexpr std::size_t kLongestName = 20;
    const auto fits = [](char c) { return isAlphanumeric(c) || c == '_'; };
    if (!isAsciiLetter(name[0]) || name.size() > kLongestName ||
        !std::all_of(name.begin(), name.end(), fits)) {
      throw source_->error(name, message("load.axiom-name", kLongestName - 1));
    }
    if (isOneOf(lowerCase(name), "premise hypothesis mp dt cases all")) {
      throw source_->error(name, message("load.axiom-reserved", name));
    }
  }

  void add(std::string_view line, std::size_t generation) {
    // Each axiom is tried on each line of a derivation. Published calculi have a few dozen.
    constexpr std::size_t kMostAxioms = 200;
    const std::size_t colon = line.find(':');
    if (colon == 0 || colon == std::string_view::npos) {
      throw source_->error(line, message("load.axiom-form"));
    }
    Entry entry{{}, trimmed(line.substr(colon + 1)), generation};
    for (std::string_view names = line.substr(0, colon); !names.empty();) {
      const std::string_view name = takeWord(names);
      requireName(name);
      entry.names.emplace_back(name);
    }
    const auto older = named(entry.names[0]);
    if (older == entries_.end()) {
      if (entries_.size() == kMostAxioms) {
        throw source_->error(line, message("load.many-axioms", kMostAxioms));
      }
      entries_.push_back(std::move(entry));
    } else if (older->generation > generation) {
      *older = std::move(entry);
    } else {
      throw source_->error(line, message("load.two-axioms", entry.names[0]));
    }
  }

  /// Letters are numbered by the alphabet, so that `B -> A | B` is shown as it was written.
  Schema schemaIn(std::string_view text, std::vector<std::string>& letters) const {
    try {
      SchemaReader first(*source_, *logic_);
      std::string_view rest = text;
      Schema schema = first.schema(rest);
      if (!rest.empty()) throw source_->unexpected(rest, message("load.want-connective"));
      if (schema.hasIndexLetter()) {
        throw source_->error(text, message("load.exponent-letter"));
      }
      letters = first.formulaLetters();
      if (std::is_sorted(letters.begin(), letters.end())) return schema;
      std::sort(letters.begin(), letters.end());
      SchemaReader second(*source_, *logic_);
      for (const std::string& letter : letters) second.atom(letter);
      return second.schema(text);
    } catch (const UndefinedAbbreviation& lacking) {
      throw source_->error(text, message("load.no-meaning", logic_->signature[lacking.op].ascii));
    }
  }

  [[nodiscard]] std::string equationsOf(const Problem& problem, const Result& result) const {
    // More equations than this would be hard to read. That of the conclusion is always shown.
    constexpr std::size_t kMostShown = 24;
    const Valuation& values = result.models[0];
    const Notation notation(*logic_, problem.formulas);
    std::vector<std::string> equations;
    for (FormulaId id = 0; id < values.size(); ++id) {
      if (equations.size() < kMostShown || id == problem.conclusions[0]) {
        equations.push_back(notation.quote(id) + " = " + logic_->labels.name(values[id]));
      }
    }
    return joined(equations, ", ");
  }

  /// Decides the instance with an atom for each letter. If that is valid then every instance is,
  /// because tables and restrictions apply to all formulas alike. An own axiom that fails throws.
  [[nodiscard]] bool holds(const Entry& entry, const Schema& schema) const {
    Problem problem;
    Binding atoms;
    for (std::size_t i = 0; i < letters_.size(); ++i) {
      atoms.formulas[i] = problem.formulas.atom(letters_[i]);
    }
    problem.conclusions = {schema.build(problem.formulas, atoms)};
    addFurtherFormulas(*logic_, problem);
    const Result result = refute_(*logic_, problem, entry.generation == 0);
    if (result.models.empty() || entry.generation > 0) return result.verdict == Verdict::valid;
    const bool fails = result.verdict == Verdict::invalid;
    throw source_->error(entry.text, message(fails ? "load.axiom-fails" : "load.axiom-unknown",
                                             entry.names[0], equationsOf(problem, result)));
  }

  void verifyModusPonens() {
    Message fault = message("load.mp-no-table");
    if (logic_->signature.isPrimitive(kImp)) {
      Problem problem;
      const FormulaId minor = problem.formulas.atom("A");
      problem.conclusions = {problem.formulas.atom("B")};
      problem.premises = {minor, problem.formulas.make(kImp, minor, problem.conclusions[0])};
      addFurtherFormulas(*logic_, problem);
      const Result result = refute_(*logic_, problem, true);
      if (result.verdict == Verdict::valid) return;
      fault = message(result.verdict == Verdict::invalid ? "load.mp-fails" : "load.mp-unknown",
                      equationsOf(problem, result));
    }
    for (const Entry& entry : entries_) {
      if (entry.generation == 0) throw source_->error(entry.text, fault);
    }
    logic_->axioms.clear();
  }

  const Source* source_;
  Refuter refute_;
  Logic* logic_;
  std::vector<Entry> entries_;
  std::vector<std::string> letters_;  ///< The letters of the axiom that is being verified.
};

}  // namespace

void readAxioms(const Source& source, const std::vector<Section>& sections, Refuter refute,
                Logic& logic) {
  AxiomReader reader(source, refute, logic);
  for (const Section& section : sections) reader.read(section);
  reader.finish();
  // The axioms for $true and $false come last, even after those that a later file adds.
  std::stable_partition(logic.axioms.begin(), logic.axioms.end(),
                        [](const Axiom& axiom) { return !axiom.needsConstantBeyond({}); });
}

}  // namespace paratab
