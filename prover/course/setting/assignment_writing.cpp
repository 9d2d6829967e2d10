// Writes an assignment as TOML.

#include <toml++/toml.h>

#include <sstream>

#include "calculus/notation/keywords.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/setting/assignment.hpp"

namespace paratab {
namespace {

std::string inQuotes(const std::string& text) {
  std::ostringstream out;
  out << toml::toml_formatter(toml::value<std::string>(text),
                              toml::format_flags::allow_unicode_strings);
  return out.str();
}

std::string keysOf(const Student& student) {
  std::string out;
  for (const auto& [key, value] : {std::pair("name", student.name), std::pair("id", student.id),
                                   std::pair("email", student.email)}) {
    if (!value.empty()) out += key + (" = " + inQuotes(value)) + "\n";
  }
  return out;
}

}  // namespace

std::string assignmentAsToml(const Assignment& assignment) {
  const Exercise& first = assignment.exercises[0];
  std::string out =
      "format = " + std::to_string(kAssignmentFormat) + "\ntitle = " + inQuotes(assignment.title) +
      "\nlogic = " + inQuotes(first.logicName) + "\nrules = \"" + std::string(nameOf(first.rules)) +
      "\"\npartial_credit = " + pointsText(assignment.prices.partialCredit) + "\n";
  // What has its default is left out, so that an earlier paratab can read a plain assignment.
  const auto add = [&](bool isGiven, const char* key, const std::string& value) {
    if (isGiven) out += key + (" = " + value) + "\n";
  };
  const SheetOptions& sheet = assignment.sheet;
  add(assignment.prices.slipCost != Prices().slipCost, "slip_cost",
      pointsText(assignment.prices.slipCost));
  add(assignment.language != "en", "language", inQuotes(assignment.language));
  add(!sheet.date.empty(), "date", inQuotes(sheet.date));
  add(!sheet.instructions.empty(), "instructions", inQuotes(sheet.instructions));
  add(sheet.showsRules, "show_rules", "true");
  add(sheet.leavesRoom, "room_to_write", "true");
  add(assignment.statesReveal || assignment.reveal != Reveal::everything, "reveal",
      inQuotes(std::string(nameOf(assignment.reveal))));
  add(!assignment.theorems.empty(), "theorems",
      "[" + joined(assignment.theorems, ", ", inQuotes) + "]");
  if (!assignment.owner.label().empty()) out += "\n[owner]\n" + keysOf(assignment.owner);
  for (const Exercise& exercise : assignment.exercises) {
    out += "\n[[exercise]]\n";
    add(true, "id", inQuotes(exercise.id));
    add(true, "kind", inQuotes(std::string(nameOf(exercise.kind))));
    add(exercise.isPure, "pure", "true");
    add(!exercise.instructions.empty(), "text", inQuotes(exercise.instructions));
    add(!exercise.text.empty(), "problem", inQuotes(exercise.text));
    add(true, "points", pointsText(exercise.points));
    add(exercise.logicName != first.logicName, "logic", inQuotes(exercise.logicName));
    add(exercise.rules != first.rules, "rules", inQuotes(std::string(nameOf(exercise.rules))));
  }
  for (std::size_t i = 0; i < assignment.roster.size(); ++i) {
    out += "\n[[student]]\n" + keysOf(assignment.roster[i]);
    for (const Exercise& exercise : assignment.variants[i]) {
      if (exercise.text.empty()) continue;
      out += "problems." + inQuotes(exercise.id) + " = " + inQuotes(exercise.text) + "\n";
    }
  }
  return out;
}

}  // namespace paratab
