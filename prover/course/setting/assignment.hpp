#pragma once

#include <functional>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "calculus/findings/finding.hpp"
#include "calculus/proof/derivation.hpp"
#include "calculus/proof/tableau.hpp"
#include "prover/answers/derivation/theorem.hpp"
#include "prover/course/students/student.hpp"

namespace paratab {

constexpr int kAssignmentFormat = 1;

struct Exercise {
  /// The instructor marks a `manual` exercise, which need not have a problem.
  enum class Kind : std::uint8_t { tableau, countermodel, verdict, table, manual, derivation };

  std::string id;
  Kind kind = Kind::tableau;
  double points = 1;
  std::string logicName;  ///< As the assignment writes it.
  const Logic* logic = nullptr;
  RuleSet rules = RuleSet::derived;
  std::string text;
  std::shared_ptr<const Problem> problem;
  /// The verdict with its evidence. A proof of more than 10,000 lines is left `Unproved`.
  std::shared_ptr<const Finding> solution;
  std::string instructions{};  ///< The instructor's own words, in plain text.
  bool isPure = false;         ///< A derivation may use only premises, axioms and modus ponens.
  /// paratab's own derivation, if the exercise asks for one.
  std::shared_ptr<const Checked<Derivation>> derivation{};
  /// The assignment's theorems that hold in this exercise's logic.
  std::vector<Theorem> theorems{};

  [[nodiscard]] Verdict verdict() const { return solution->verdict(); }
  /// The theorems that an answer may cite: those of the assignment, and those that the student has
  /// `proved` in this logic. The theorem that the exercise asks for is left out.
  [[nodiscard]] std::vector<Theorem> citable(const std::vector<Theorem>& proved = {}) const;
};
std::string_view nameOf(Exercise::Kind kind);
std::optional<Exercise::Kind> exerciseKindNamed(std::string_view name);

constexpr std::size_t kMostRowsInExercise = 1000;

/// What faults cost, as shares of an exercise's points.
struct Prices {
  /// The most that an answer with a mistake can earn. If it is 0, an answer with a slip earns
  /// nothing either.
  double partialCredit = 0.5;
  double slipCost = 0.1;
};

/// What a sheet has beside its exercises.
struct SheetOptions {
  std::string date{};
  std::string instructions{};
  bool showsRules = false;
  bool leavesRoom = false;
};

/// How much a student is told about their answers while they can still change them.
enum class Reveal : std::uint8_t {
  nothing,
  correctness,  ///< Whether a step or an answer is right, but not why.
  everything,   ///< Also the score, the reasons and hints.
};
std::string_view nameOf(Reveal reveal);
std::optional<Reveal> revealNamed(std::string_view name);

struct Assignment {
  std::string title;
  Prices prices;
  std::string language = "en";
  SheetOptions sheet{};
  std::vector<Exercise> exercises{};
  std::vector<Student> roster{};
  /// The exercises of each student, in the order of the roster.
  std::vector<std::vector<Exercise>> variants{};
  /// The student whose variant this is, if it was taken from an assignment with a roster.
  Student owner{};
  Reveal reveal = Reveal::everything;
  /// Whether the instructor chose `reveal`. Its default is for the web page, where nothing counts.
  bool statesReveal = false;
  std::vector<std::string>
      /// The theorems as the file writes them. Their derivations are kept in each exercise.
      theorems{};

  [[nodiscard]] double maxScore() const;
  /// The assignment as one student of the roster gets it.
  [[nodiscard]] Assignment variantOf(std::size_t student) const;
};

/// Gives a logic by a built-in name or a path. Throws InputError.
using LogicSource = std::function<const Logic&(const std::string& name)>;

/// Reads an assignment, and solves each exercise so that a mistake in it shows before anyone is
/// graded. Throws InputError with the line of the first mistake.
Assignment readAssignment(std::string_view toml, const LogicSource& logics);
std::string assignmentAsToml(const Assignment& assignment);

/// Parses and decides the exercise's `text`. Throws InputError if it does not suit its kind.
void prepareExercise(Exercise& exercise);

/// Derives a line such as `HS: p -> q, q -> r |- p -> r` in the logic of this exercise. It gives
/// two theorems for `-||-`, and otherwise one. Throws InputError if it cannot be derived there.
std::vector<Theorem> theoremsIn(const std::string& line, const Exercise& exercise);
/// Prepares the exercises that this one stands for. `A -||- B` makes one for each direction, which
/// share the points; a countermodel is asked only for the first direction that has one.
std::vector<Exercise> preparedParts(Exercise exercise);

/// A number of points without needless zeros, such as `1.5`.
std::string pointsText(double points);

}  // namespace paratab
