// Reads an assignment from TOML.

#include <toml++/toml.h>

#include <algorithm>
#include <map>
#include <set>

#include "calculus/notation/keywords.hpp"
#include "calculus/rules/books/start.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/setting/assignment.hpp"

namespace paratab {
namespace {

/// The terms may quote the file, which can hold characters that a terminal would act on.
Message withPrintableTerms(Message why) {
  why.text = printable(why.text);
  for (Message& term : why.terms) term = withPrintableTerms(std::move(term));
  return why;
}

InputError errorAt(const toml::source_region& region, const Message& why) {
  InputError error(withPrintableTerms(why));
  error.place.line = region.begin.line;
  error.place.column = region.begin.column;
  return error;
}

void allowKeys(const toml::table& table, std::initializer_list<std::string_view> keys) {
  for (const auto& [key, value] : table) {
    if (isAmong(key.str(), keys)) continue;
    throw errorAt(key.source(),
                  message("assignment.unknown-key", key.str(), listOf(std::vector(keys), ", ")));
  }
}

std::string textOf(const toml::node& node) {
  if (const auto* number = node.as_integer()) return std::to_string(number->get());
  if (const auto* text = node.as_string()) return std::string(trimmed(text->get()));
  throw errorAt(node.source(), message("assignment.not-text"));
}

std::string textAt(const toml::table& table, std::string_view key,
                   const std::string& otherwise = "") {
  const toml::node* node = table.get(key);
  return node == nullptr ? otherwise : textOf(*node);
}

/// Text that may have several lines.
std::string proseAt(const toml::table& table, std::string_view key) {
  const std::string text = textAt(table, key);
  return joined(splitLines(text), "\n",
                [](std::string_view line) { return printable(trimmed(line)); });
}

bool switchAt(const toml::table& table, std::string_view key) {
  const toml::node* node = table.get(key);
  if (node != nullptr && !node->is_boolean()) {
    throw errorAt(node->source(), message("assignment.not-switch", key));
  }
  return node != nullptr && node->value_or(false);
}

const toml::node& required(const toml::table& table, std::string_view key) {
  const toml::node* node = table.get(key);
  if (node == nullptr) {
    throw errorAt(table.source(), message("assignment.missing-key", key));
  }
  return *node;
}

std::vector<const toml::table*> tablesAt(const toml::table& root, std::string_view key) {
  std::vector<const toml::table*> tables;
  const toml::node* node = root.get(key);
  if (node == nullptr) return tables;
  if (!node->is_array_of_tables()) {
    throw errorAt(node->source(), message("assignment.single-brackets", key));
  }
  for (const toml::node& entry : *node->as_array()) tables.push_back(entry.as_table());
  return tables;
}

Student studentIn(const toml::table& table) {
  Student student{printable(textAt(table, "name")), printable(textAt(table, "id")),
                  printable(textAt(table, "email"))};
  if (student.label().empty()) {
    throw errorAt(table.source(), message("assignment.nameless-student"));
  }
  return student;
}

/// Refuses rules that the table itself names, if the logic lacks them.
void requireRules(const toml::table& table, const Exercise& exercise) {
  const toml::node* node = table.get("rules");
  try {
    if (node != nullptr) rulesFor(*exercise.logic, exercise.rules);
  } catch (const InputError& error) {
    throw errorAt(node->source(), error.why);
  }
}

/// An assignment may mix logics, so a logic that lacks its rules gets the nearest that it has.
RuleSet rulesServing(const Logic& logic, RuleSet asked) {
  if (asked == RuleSet::textbook) return rulesFor(logic, std::nullopt);
  return logic.hasFurtherConditions() ? RuleSet::compact : asked;
}

class AssignmentReader {
 public:
  explicit AssignmentReader(const LogicSource& logics) : logics_(&logics) {}

  Assignment read(const toml::table& root) {
    allowKeys(root, {"format", "title", "logic", "rules", "partial_credit", "slip_cost", "language",
                     "date", "instructions", "show_rules", "room_to_write", "reveal", "theorems",
                     "exercise", "student", "owner"});
    if (const toml::node* format = root.get("format");
        format != nullptr && format->value_or(0) != kAssignmentFormat) {
      throw errorAt(format->source(), message("assignment.later-format"));
    }
    assignment_.title = printable(textAt(root, "title"));
    readPartialCredit(root.get("partial_credit"));
    readSettings(root);
    if (const toml::node* owner = root.get("owner")) {
      if (!owner->is_table()) {
        throw errorAt(owner->source(), message("assignment.bad-owner"));
      }
      allowKeys(*owner->as_table(), {"name", "id", "email"});
      assignment_.owner = studentIn(*owner->as_table());
    }
    readTheorems(root.get("theorems"));
    Exercise defaults;
    defaults.logicName = "C1";
    defaults.logic = &(*logics_)(defaults.logicName);
    readCalculus(root, defaults);
    // Any logic can be served under the other rules, so they need not suit the assignment's own.
    if (defaults.rules == RuleSet::basic) requireRules(root, defaults);
    for (const toml::table* table : tablesAt(root, "exercise")) readExercise(*table, defaults);
    if (assignment_.exercises.empty()) throw InputError(message("assignment.empty"));
    requireEachTheorem();
    for (const toml::table* table : tablesAt(root, "student")) readStudent(*table);
    return std::move(assignment_);
  }

 private:
  void readPartialCredit(const toml::node* node) {
    if (node == nullptr) return;
    const double switched = node->value_or(true) ? Prices().partialCredit : 0;
    assignment_.prices.partialCredit = node->is_boolean() ? switched : node->value_or(-1.0);
    if (!(assignment_.prices.partialCredit >= 0 && assignment_.prices.partialCredit < 1)) {
      throw errorAt(node->source(), message("assignment.bad-partial-credit"));
    }
  }

  void readSettings(const toml::table& root) {
    if (const toml::node* node = root.get("slip_cost")) {
      assignment_.prices.slipCost = node->is_number() ? node->value_or(-1.0) : -1;
      if (!(assignment_.prices.slipCost >= 0 && assignment_.prices.slipCost <= 1)) {
        throw errorAt(node->source(), message("assignment.bad-slip-cost"));
      }
    }
    if (const toml::node* node = root.get("language")) {
      assignment_.language = lowerCase(textOf(*node));
      if (Catalogue::named(assignment_.language) == nullptr) {
        throw errorAt(node->source(), message("assignment.bad-language"));
      }
    }
    if (const toml::node* node = root.get("reveal")) {
      const std::optional<Reveal> reveal = revealNamed(lowerCase(textOf(*node)));
      if (!reveal) throw errorAt(node->source(), message("assignment.bad-reveal"));
      assignment_.reveal = *reveal;
      assignment_.statesReveal = true;
    }
    SheetOptions& sheet = assignment_.sheet;
    if (const toml::node* node = root.get("date")) {
      std::ostringstream day;
      if (node->is_date()) day << *node->as_date();
      sheet.date = node->is_date() ? day.str() : printable(textOf(*node));
    }
    sheet.instructions = proseAt(root, "instructions");
    sheet.showsRules = switchAt(root, "show_rules");
    sheet.leavesRoom = switchAt(root, "room_to_write");
  }

  void readTheorems(const toml::node* node) {
    if (node == nullptr) return;
    if (!node->is_array()) {
      throw errorAt(node->source(), message("assignment.bad-theorems"));
    }
    for (const toml::node& entry : *node->as_array()) {
      assignment_.theorems.push_back(textOf(entry));
      theoremPlaces_.push_back(entry.source());
    }
  }

  /// Each theorem is derived once in each logic that has a derivation exercise. Students may cite
  /// it only in the logics in which it holds.
  void giveTheorems(Exercise& exercise) {
    if (exercise.kind != Exercise::Kind::derivation) return;
    const auto [known, isNew] = theorems_.try_emplace({exercise.logic, exercise.isPure});
    for (std::size_t i = 0; isNew && i < assignment_.theorems.size(); ++i) {
      try {
        append(known->second, theoremsIn(assignment_.theorems[i], exercise));
        holdsSomewhere_.insert(i);
      } catch (const InputError& error) {
        whyNoTheorem_.try_emplace(i, error.why);
      }
    }
    exercise.theorems = known->second;
  }

  void requireEachTheorem() const {
    for (const auto& [position, why] : whyNoTheorem_) {
      if (!holdsSomewhere_.contains(position)) {
        throw errorAt(theoremPlaces_[position], message("assignment.bad-theorem", why));
      }
    }
  }

  void readCalculus(const toml::table& table, Exercise& exercise) const {
    if (const toml::node* node = table.get("logic")) {
      exercise.logicName = textOf(*node);
      try {
        exercise.logic = &(*logics_)(exercise.logicName);
      } catch (const InputError& error) {
        if (error.place.line > 0) throw;
        throw errorAt(node->source(), error.why);
      }
    }
    if (const toml::node* node = table.get("rules")) {
      const std::optional<RuleSet> rules = ruleSetNamed(lowerCase(textOf(*node)));
      if (!rules) throw errorAt(node->source(), message("assignment.bad-rules"));
      exercise.rules = *rules;
    }
  }

  std::vector<Exercise> withProblem(Exercise exercise, const toml::node& node) {
    exercise.text = textOf(node);
    if (node.value_or(std::string()).find_first_of("\t\n\r\b\f") != std::string::npos) {
      throw errorAt(node.source(), message("assignment.escape"));
    }
    const auto [known, isNew] = prepared_.try_emplace({exercise.id, exercise.text});
    try {
      if (isNew) known->second = preparedParts(exercise);
    } catch (InputError& error) {
      error.locate(exercise.text);
      InputError placed =
          errorAt(node.source(), message("assignment.in-exercise", exercise.id, error.why));
      placed.place.excerpt = error.place.excerpt;
      placed.place.caret = error.place.caret;
      throw InputError(placed);
    }
    return known->second;
  }

  void requireNew(const std::string& id, const toml::node& node) {
    if (!ids_.insert(lowerCase(id)).second) {
      throw errorAt(node.source(), message("assignment.repeated-id", id));
    }
  }

  void readExercise(const toml::table& table, Exercise exercise) {
    allowKeys(table, {"id", "kind", "problem", "text", "points", "logic", "rules", "pure"});
    const toml::node& id = required(table, "id");
    exercise.id = textOf(id);
    const auto isPlain = [](char c) {
      return isAlphanumeric(c) || c == '.' || c == '-' || c == '_' || c == '(' || c == ')';
    };
    if (exercise.id.empty() || !std::all_of(exercise.id.begin(), exercise.id.end(), isPlain)) {
      throw errorAt(id.source(), message("assignment.bad-id"));
    }
    requireNew(exercise.id, id);
    const toml::node& kind = required(table, "kind");
    const std::optional<Exercise::Kind> named = exerciseKindNamed(lowerCase(textOf(kind)));
    if (!named) {
      throw errorAt(kind.source(), message("assignment.bad-kind"));
    }
    exercise.kind = *named;
    exercise.isPure = switchAt(table, "pure");
    if (exercise.isPure && exercise.kind != Exercise::Kind::derivation) {
      throw errorAt(table.get("pure")->source(), message("assignment.bad-pure"));
    }
    if (const toml::node* points = table.get("points")) {
      constexpr double kLeast = 0.01;
      constexpr double kMost = 1e6;
      exercise.points = points->is_number() ? points->value_or(-1.0) : -1;
      if (!(exercise.points >= kLeast && exercise.points <= kMost) && exercise.points != 0) {
        throw errorAt(points->source(), message("assignment.bad-points"));
      }
    }
    readCalculus(table, exercise);
    requireRules(table, exercise);
    exercise.rules = rulesServing(*exercise.logic, exercise.rules);
    exercise.instructions = proseAt(table, "text");
    giveTheorems(exercise);
    const bool isOnlyText = exercise.kind == Exercise::Kind::manual && !table.contains("problem");
    const std::vector<Exercise> parts =
        isOnlyText ? std::vector{exercise} : withProblem(exercise, required(table, "problem"));
    written_[exercise.id] = {exercise, assignment_.exercises.size(), parts.size()};
    for (const Exercise& part : parts) {
      if (parts.size() > 1) {
        requireNew(part.id, id);
        written_[part.id] = {part, assignment_.exercises.size(), 1};
      }
      assignment_.exercises.push_back(part);
    }
  }

  void readStudent(const toml::table& table) {
    allowKeys(table, {"name", "id", "email", "problems"});
    const Student student = studentIn(table);
    if (!students_.insert(student.key()).second) {
      throw errorAt(table.source(), message("assignment.repeated-student", student.label()));
    }
    assignment_.roster.push_back(student);
    std::vector<Exercise>& variant = assignment_.variants.emplace_back(assignment_.exercises);
    const toml::node* problems = table.get("problems");
    if (problems == nullptr) return;
    if (!problems->is_table()) {
      throw errorAt(problems->source(), message("assignment.bad-problems"));
    }
    for (const auto& [id, node] : *problems->as_table()) {
      const auto found = written_.find(std::string(id.str()));
      if (found == written_.end()) {
        throw errorAt(id.source(), message("assignment.no-exercise", id.str()));
      }
      const Written& written = found->second;
      const std::vector<Exercise> parts = withProblem(written.exercise, node);
      if (parts.size() != written.count) {
        throw errorAt(node.source(), message("assignment.other-parts"));
      }
      for (std::size_t i = 0; i < parts.size(); ++i) variant[written.first + i] = parts[i];
    }
  }

  /// An exercise as the file has it, and its parts in the assignment.
  struct Written {
    Exercise exercise;
    std::size_t first = 0;
    std::size_t count = 0;
  };

  const LogicSource* logics_;
  std::map<std::string, Written> written_;
  Assignment assignment_;
  std::set<std::string> ids_;
  std::set<std::string> students_;
  std::vector<toml::source_region> theoremPlaces_;
  std::map<std::pair<const Logic*, bool>, std::vector<Theorem>> theorems_;
  std::set<std::size_t> holdsSomewhere_;
  std::map<std::size_t, Message> whyNoTheorem_;
  std::map<std::pair<std::string, std::string>, std::vector<Exercise>> prepared_;
};

}  // namespace

Assignment readAssignment(std::string_view toml, const LogicSource& logics) {
  // toml++ recurses on dotted keys without a limit of its own.
  constexpr std::ptrdiff_t kMostDots = 1000;
  for (const std::string_view line : splitLines(toml)) {
    if (std::count(line.begin(), line.end(), '.') > kMostDots) {
      throw InputError(message("assignment.too-many-dots"));
    }
  }
  try {
    return AssignmentReader(logics).read(toml::parse(toml));
  } catch (const toml::parse_error& error) {
    const bool curly = toml.find("“") != std::string_view::npos;
    throw errorAt(error.source(), message(curly ? "assignment.curly-quotes" : "assignment.not-toml",
                                          error.description()));
  }
}

}  // namespace paratab
