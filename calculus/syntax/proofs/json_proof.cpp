#include "calculus/syntax/proofs/json_proof.hpp"

#include <algorithm>
#include <istream>
#include <nlohmann/json.hpp>
#include <unordered_map>

#include "calculus/notation/keywords.hpp"
#include "calculus/proof/tree_walks.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/proofs/rule_names.hpp"

namespace paratab {
namespace {

using Json = nlohmann::json;

const Json* optionalField(const Json& object, const char* key) {
  tick();
  const auto found = object.find(key);
  return found == object.end() || found->is_null() ? nullptr : &*found;
}

const Json& field(const Json& object, const char* key) {
  const Json* found = optionalField(object, key);
  if (found == nullptr) throw InputError(message("stored.missing", key));
  return *found;
}

/// `complaint` names a message that says what the field must hold.
[[noreturn]] void wrongType(const char* key, const char* complaint) {
  throw InputError(message(complaint, key));
}

const Json::array_t& listAt(const Json& object, const char* key) {
  static const Json::array_t kEmpty;
  const Json* found = optionalField(object, key);
  if (found != nullptr && !found->is_array()) wrongType(key, "stored.not-list");
  return found == nullptr ? kEmpty : found->get_ref<const Json::array_t&>();
}

std::string textOf(const Json& value, const char* key) {
  if (!value.is_string()) wrongType(key, "stored.not-text");
  return printable(value.get_ref<const std::string&>());
}

std::size_t numberOf(const Json& value, const char* key) {
  if (!value.is_number_unsigned() || value.get<std::uint64_t>() >= kNoLine) {
    wrongType(key, "stored.not-numbers");
  }
  return value.get<std::size_t>();
}

class ResultReader {
 public:
  ResultReader(const Json& object, StoredResult& stored) : object_(&object), stored_(&stored) {}

  void read() {
    readFormulas();
    readProblem();
    Result& result = stored_->result;
    if (const Json* rules = optionalField(*object_, "rules")) {
      stored_->rules = ruleSetNamed(textOf(*rules, "rules"));
      if (!stored_->rules) wrongType("rules", "stored.not-rules");
    }
    const std::string verdict = textOf(field(*object_, "verdict"), "verdict");
    if (verdict == verdictName(stored_->problem, Verdict::valid)) {
      result.verdict = Verdict::valid;
    } else if (verdict == verdictName(stored_->problem, Verdict::invalid)) {
      result.verdict = Verdict::invalid;
    } else if (verdict != "unknown") {
      throw InputError(message("stored.bad-verdict", verdict));
    }
    if (optionalField(*object_, "derivation") != nullptr) {
      readDerivation();
      return;
    }
    readLemmas();
    result.tableau = readTableau(*object_);
    readModels();
  }

 private:
  void report(Fault::Kind kind, const Message& why) {
    stored_->faults.push_back({kind, kNoLine, why, {}, lemma_});
  }

  [[nodiscard]] FormulaId formulaAt(const Json& index, const char* key) const {
    if (numberOf(index, key) >= ids_.size()) {
      wrongType(key, "stored.not-positions");
    }
    return ids_[numberOf(index, key)];
  }

  void readFormulas() {
    const Logic& logic = *stored_->logic;
    Formulas& formulas = stored_->problem.formulas;
    for (const Json& entry : listAt(*object_, "formulas")) {
      const std::string name = textOf(field(entry, "op"), "op");
      const std::optional<Op> op = logic.signature.named(name);
      if (op == kAtom) {
        const std::string atom = textOf(field(entry, "name"), "name");
        const std::optional<Name> canonical = readName(atom);
        if (!canonical || canonical->length != atom.size()) {
          wrongType("name", "stored.not-atom");
        }
        ids_.push_back(formulas.atom(canonical->text));
        continue;
      }
      if (!op || !logic.signature.isPrimitive(*op)) {
        throw InputError(message("stored.no-table", logic.name, name));
      }
      std::vector<FormulaId> arguments;
      for (const Json& index : listAt(entry, "args")) arguments.push_back(formulaAt(index, "args"));
      if (arguments.size() != logic.signature[*op].arity) {
        throw InputError(message("stored.wrong-arity", name));
      }
      ids_.push_back(formulas.make(*op, arguments));
    }
  }

  [[nodiscard]] Value valueNamed(std::string_view word) const {
    const std::optional<ValueSet> found = stored_->logic->labels.find(word);
    if (!found || !found->single()) {
      throw InputError(message("stored.no-value", stored_->logic->name, word));
    }
    return found->first();
  }

  [[nodiscard]] SignedFormula claimOf(const Json& entry) const {
    SignedFormula claim{{}, formulaAt(field(entry, "formula"), "formula")};
    for (const Json& label : listAt(entry, "labels")) {
      const std::string word = textOf(label, "labels");
      const std::size_t dots = word.find("..");
      const Value first = valueNamed(word.substr(0, dots));
      claim.labels |= ValueSet::run(
          first, (dots == std::string::npos ? first : valueNamed(word.substr(dots + 2))) + 1);
    }
    if (claim.labels.empty()) wrongType("labels", "stored.not-values");
    return claim;
  }

  static WorldId worldOf(const Json& number, const char* key) {
    if (numberOf(number, key) >= kMaxWorlds) {
      throw InputError(message("world.too-many", kMaxWorlds));
    }
    return static_cast<WorldId>(numberOf(number, key));
  }

  [[nodiscard]] SignedFormula lineOf(const Json& entry) const {
    if (optionalField(entry, "sees") == nullptr) {
      const Json* world = optionalField(entry, "world");
      return claimOf(entry).at(world == nullptr ? 0 : worldOf(*world, "world"));
    }
    const Json::array_t& ends = listAt(entry, "sees");
    if (ends.size() != 2 || optionalField(entry, "formula") != nullptr) {
      throw InputError(message("world.not-an-arrow"));
    }
    return SignedFormula::arrow(*stored_->logic, worldOf(ends[0], "sees"),
                                worldOf(ends[1], "sees"));
  }

  void readProblem() {
    Problem& problem = stored_->problem;
    if (const Json* name = optionalField(*object_, "name")) problem.name = textOf(*name, "name");
    for (const Json& index : listAt(*object_, "premises")) {
      problem.premises.push_back(formulaAt(index, "premises"));
    }
    if (const Json* index = optionalField(*object_, "conclusion")) {
      problem.conclusions = {formulaAt(*index, "conclusion")};
      if (optionalField(*object_, "conclusions") != nullptr) {
        throw InputError(message("stored.two-conclusions"));
      }
    }
    for (const Json& index : listAt(*object_, "conclusions")) {
      problem.conclusions.push_back(formulaAt(index, "conclusions"));
    }
    for (const Json& entry : listAt(*object_, "signed")) {
      problem.signedFormulas.push_back(claimOf(entry));
    }
    if ((problem.premises.empty() && !problem.asksValidity()) == problem.signedFormulas.empty()) {
      throw InputError(message("stored.no-problem"));
    }
  }

  LineId lineNumbered(const Json& number, const char* key, std::size_t citing) {
    const auto found = lineIds_.find(numberOf(number, key));
    if (found != lineIds_.end()) return found->second;
    report(Fault::Kind::citation, message("citation.no-such-id", citing, numberOf(number, key)));
    return 0;
  }

  static LemmaNumber lemmaNumber(const Json& number, const char* key) {
    if (numberOf(number, key) == 0) wrongType(key, "stored.not-positive");
    return static_cast<LemmaNumber>(numberOf(number, key));
  }

  Justification justificationOf(const Json& entry, const char* key, std::size_t citing) {
    const auto [name, isNew] = names_.try_emplace(textOf(field(entry, "rule"), "rule"));
    if (isNew) name->second = readRuleName(*stored_->logic, name->first);
    Justification from{name->second, {}};
    if (from.rule.citesLemma()) from.rule.lemma = lemmaNumber(field(entry, "lemma"), "lemma");
    for (const Json& number : listAt(entry, key)) {
      from.lines.push_back(lineNumbered(number, key, citing));
    }
    return from;
  }

  /// The positions of the entries in reading order. Entries on a cycle are never reached.
  std::vector<LineId> orderOf(const Json::array_t& entries) {
    Tableau skeleton(entries.size());
    for (LineId i = 0; i < entries.size(); ++i) {
      skeleton[i].number = numberOf(field(entries[i], "id"), "id");
      if (!lineIds_.emplace(skeleton[i].number, i).second) {
        report(Fault::Kind::shape, message("shape.same-id", skeleton[i].number));
      }
    }
    LineId top = kNoLine;
    for (LineId i = 0; i < entries.size(); ++i) {
      if (const Json* parent = optionalField(entries[i], "parent")) {
        skeleton[i].parent = lineNumbered(*parent, "parent", skeleton[i].number);
      } else if (top == kNoLine) {
        top = i;
      }
    }
    std::vector<LineId> order =
        top == kNoLine ? std::vector<LineId>() : readingOrder(skeleton, top);
    for (LineId id = 0; id < order.size(); ++id) lineIds_[skeleton[order[id]].number] = id;
    if (order.size() != entries.size()) {
      report(Fault::Kind::shape, message("shape.cycle"));
    }
    return order;
  }

  void readLemmas() {
    for (const Json& entry : listAt(*object_, "lemmas")) {
      lemma_ = lemmaNumber(field(entry, "id"), "id");
      stored_->result.lemmas.push_back({lemma_, readTableau(entry)});
    }
    lemma_ = 0;
  }

  Tableau readTableau(const Json& owner) {
    if (!stored_->faults.empty()) return {};
    lineIds_ = {};
    const Json::array_t& entries = listAt(owner, "tableau");
    const std::vector<LineId> order = orderOf(entries);
    if (!stored_->faults.empty()) return {};
    Tableau tableau;
    for (const LineId position : order) {
      const Json& entry = entries[position];
      Line& line = tableau.emplace_back();
      line.number = numberOf(field(entry, "id"), "id");
      line.claim = lineOf(entry);
      if (const Json* parent = optionalField(entry, "parent")) {
        line.parent = lineNumbered(*parent, "parent", line.number);
      }
      if (const Json* step = optionalField(entry, "step")) {
        line.step = numberOf(*step, "step") + 1;
        line.from = justificationOf(entry, "from", line.number);
      }
      if (const Json* closed = optionalField(entry, "closed")) {
        line.closed = justificationOf(*closed, "by", line.number);
      }
      if (const Json* open = optionalField(entry, "open")) {
        if (!open->is_boolean()) wrongType("open", "stored.not-switch");
        line.open = open->get<bool>();
      }
    }
    return tableau;
  }

  void readRule(const std::string& name, DerivedLine& line) const {
    using Rule = DerivedLine::Rule;
    const std::vector<Axiom>& axioms = stored_->logic->axioms;
    for (const Rule rule :
         {Rule::premise, Rule::hypothesis, Rule::modusPonens, Rule::deduction, Rule::cases}) {
      line.rule = rule;
      if (name == nameOf(rule)) return;
    }
    line.rule = Rule::axiom;
    while (line.axiom < axioms.size() && axioms[line.axiom].name != name) ++line.axiom;
    if (line.axiom == axioms.size()) {
      throw InputError(message("stored.no-rule", stored_->logic->name, name));
    }
  }

  void readDerivation() {
    const Formulas& formulas = stored_->problem.formulas;
    Derivation& lines = stored_->derivation.emplace();
    for (const Json& entry : listAt(*object_, "derivation")) {
      DerivedLine line{formulaAt(field(entry, "formula"), "formula")};
      readRule(textOf(field(entry, "rule"), "rule"), line);
      for (const Json& number : listAt(entry, "from")) {
        const auto cited = lineIds_.find(numberOf(number, "from"));
        line.from.push_back(cited == lineIds_.end() ? kNoLine : cited->second);
      }
      // Modus ponens may cite its implication first.
      if (line.rule == DerivedLine::Rule::modusPonens && line.from.size() == 2 &&
          line.from[0] != kNoLine && line.from[1] != kNoLine &&
          lines[line.from[0]].formula ==
              formulas.find(kImp, std::array{lines[line.from[1]].formula, line.formula})) {
        std::swap(line.from[0], line.from[1]);
      }
      const std::size_t id =
          stored_->derivationIds.emplace_back(numberOf(field(entry, "id"), "id"));
      if (!lineIds_.emplace(id, lines.size()).second) {
        wrongType("id", "stored.not-distinct");
      }
      lines.push_back(std::move(line));
    }
  }

  void readModel(const Json& model) {
    stored_->result.models.push_back(valuesOf(model));
    if (optionalField(model, "worlds") == nullptr) return;
    Worlds& worlds = stored_->result.worlds.emplace_back();
    for (const Json& entry : listAt(model, "worlds")) {
      worlds.push_back({valuesOf(entry)});
      for (const Json& seen : listAt(entry, "sees")) {
        worlds.back().sees.push_back(numberOf(seen, "sees"));
      }
    }
  }

  Valuation valuesOf(const Json& model) {
    const Json::array_t& names = listAt(model, "values");
    Valuation values(stored_->problem.formulas.size(), -1);
    for (std::size_t i = 0; i < names.size() && names.size() == ids_.size(); ++i) {
      const Value value = valueNamed(textOf(names[i], "values"));
      if (values[ids_[i]] >= 0 && values[ids_[i]] != value) {
        report(Fault::Kind::countermodel, message("model.two-values"));
      }
      values[ids_[i]] = value;
    }
    return values;
  }

  void readModels() {
    const Json* model = optionalField(*object_, "countermodel");
    if (model == nullptr || !stored_->faults.empty()) return;
    readModel(*model);
    for (const Json& other : listAt(*object_, "countermodels")) readModel(other);
    if (const Json* leaf = optionalField(*model, "branch")) {
      const auto found = lineIds_.find(numberOf(*leaf, "branch"));
      if (found != lineIds_.end()) stored_->result.openLeaf = found->second;
    }
  }

  const Json* object_;
  StoredResult* stored_;
  std::vector<FormulaId> ids_;
  std::unordered_map<std::string, RuleName> names_;
  // These two belong to the tableau that is being read.
  LemmaNumber lemma_ = 0;
  std::unordered_map<std::size_t, LineId> lineIds_;
};

constexpr std::size_t kDeepestJson = 32;

/// Whether a line starts as each record that paratab writes does.
bool startsRecord(std::string_view line) {
  return line.starts_with(R"({"format":)") || line.starts_with(R"({"error":)");
}

/// The length of the JSON value at the start of `text`, and how deep it nests. If the value is not
/// whole, it ends where a line starts the next one, so that it costs no other record.
std::pair<std::size_t, std::size_t> measureValue(std::string_view text) {
  std::size_t depth = 0;
  std::size_t deepest = 0;
  bool inString = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char c = text[i];
    if (c == '\n' && (inString || depth == 0 || startsRecord(text.substr(i + 1)))) {
      return {i, deepest};
    }
    if (inString) {
      if (c == '\\') ++i;
      inString = c != '"';
    } else if (c == '"') {
      inString = true;
    } else if (c == '{' || c == '[') {
      deepest = std::max(deepest, ++depth);
    } else if ((c == '}' || c == ']') && depth-- <= 1) {
      return {i + 1, deepest};
    }
  }
  return {text.size(), deepest};
}

/// Hands the parser its text in pieces, so that the deadline can stop it between them.
class PacedText : public std::streambuf {
 public:
  explicit PacedText(std::string_view text) : rest_(text) {}

 private:
  int_type underflow() override {
    constexpr std::size_t kPiece = 1U << 16U;
    if (rest_.empty()) return traits_type::eof();
    piece_ = rest_.substr(0, kPiece);
    rest_.remove_prefix(piece_.size());
    tick(piece_.size());
    setg(piece_.data(), piece_.data(), piece_.data() + piece_.size());
    return traits_type::to_int_type(piece_[0]);
  }

  std::string_view rest_;
  std::string piece_;
};

Json parseValue(std::string_view value) {
  PacedText text(value);
  std::istream stream(&text);
  try {
    return Json::parse(stream);
  } catch (const Json::parse_error& error) {
    throw InputError(message("stored.not-json"), std::max<std::size_t>(error.byte, 1) - 1);
  } catch (const Json::out_of_range&) {
    throw InputError(message("stored.large-number"));
  }
}

StoredResult readResult(const Json& object, const LogicLookup& lookup) {
  if (!object.is_object()) throw InputError(message("stored.not-object"));
  StoredResult stored;
  if (optionalField(object, "error") != nullptr) {
    throw InputError(message("stored.error"));
  }
  if (numberOf(field(object, "format"), "format") != kJsonFormat) {
    throw InputError(message("stored.later-format"));
  }
  stored.logic = &lookup(textOf(field(object, "logic"), "logic"),
                         optionalField(object, "user_logic") != nullptr);
  ResultReader(object, stored).read();
  return stored;
}

}  // namespace

bool looksLikeJson(std::string_view text) {
  text = trimmed(text);
  // A bracket alone says nothing, since a tableau may start with [] or with [1].
  if (text.starts_with('[')) text = trimmed(text.substr(1));
  if (!text.starts_with('{')) return false;
  text = trimmed(text.substr(1));
  return text.empty() || text.starts_with('"') || text.starts_with('}');
}

std::vector<JsonRecord> splitJsonRecords(std::string_view text) {
  constexpr std::string_view kSpace = " \t\r\n";
  std::vector<JsonRecord> records;
  std::size_t line = 1;
  const auto pass = [&](std::size_t length) {
    const std::string_view passed = text.substr(0, length);
    line += static_cast<std::size_t>(std::count(passed.begin(), passed.end(), '\n'));
    text.remove_prefix(passed.size());
  };
  for (pass(text.find_first_not_of(kSpace)); !text.empty(); pass(text.find_first_not_of(kSpace))) {
    // What follows a broken record may be its remains, which are not worth an error each.
    if (records.empty() || text[0] == '{' || text[0] == '[') {
      records.push_back({text.substr(0, measureValue(text).first), line});
    } else {
      const std::size_t next = text.find("\n{");
      records.push_back({text.substr(0, next), line});
    }
    pass(records.back().text.size());
  }
  return records;
}

StoredResult readJsonResult(const JsonRecord& record, const LogicLookup& lookup) {
  try {
    // The parser would spend memory on each level.
    if (measureValue(record.text).second > kDeepestJson) {
      throw InputError(message("stored.too-deep"));
    }
    return readResult(parseValue(record.text), lookup);
  } catch (InputError& error) {
    // A fault in a logic's file has its own place.
    if (error.place.line > 0) throw;
    if (error.offset == InputError::kNoOffset) error.offset = 0;
    error.locate(record.text, record.line);
    throw;
  }
}

}  // namespace paratab
