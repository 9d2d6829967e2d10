#pragma once

#include <functional>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "calculus/tableau.hpp"

namespace paratab {

struct Exercise {
  enum class Kind : std::uint8_t { tableau, countermodel, verdict, table };

  std::string id;
  Kind kind = Kind::tableau;
  double points = 1;
  std::string logicName;  ///< As the assignment writes it.
  const Logic* logic = nullptr;
  RuleSet rules = RuleSet::derived;
  std::string text;
  std::shared_ptr<const Problem> problem;
  Verdict verdict = Verdict::unknown;
};
std::string_view nameOf(Exercise::Kind kind);
std::optional<Exercise::Kind> exerciseKindNamed(std::string_view name);

/// Someone on a roster, or the author of a submission. Any of the three may be empty.
struct Student {
  std::string name;
  std::string id;
  std::string email;

  [[nodiscard]] const std::string& label() const;
};

/// Finds students by id, else by email, else by a name that may also be an id or an email.
class StudentIndex {
 public:
  explicit StudentIndex(const std::vector<Student>& students);
  /// Nothing if no student matches, or if several do. An id counts only if the names agree too.
  [[nodiscard]] std::optional<std::size_t> find(const Student& wanted) const;

 private:
  using Keys = std::map<std::string, std::set<std::size_t>>;
  std::vector<std::string> nameKeys_;
  Keys ids_;
  Keys emails_;
  Keys names_;
  Keys fileNames_;
};

constexpr double kDefaultPartialCredit = 0.5;

struct Assignment {
  std::string title;
  /// The largest share of its points that an answer with a mistake can earn.
  double partialCredit = kDefaultPartialCredit;
  std::vector<Exercise> exercises;
  std::vector<Student> roster;
  std::vector<std::vector<Exercise>> variants;  ///< For each student of the roster.

  [[nodiscard]] double maxScore() const;
};

/// Gives a logic by a built-in name or a path. Throws InputError.
using LogicSource = std::function<const Logic&(const std::string& name)>;

/// Reads an assignment, and solves each exercise so that a mistake in it shows before anyone is
/// graded. Throws InputError with the line of the first.
Assignment readAssignment(std::string_view toml, const LogicSource& logics);
std::string assignmentAsToml(const Assignment& assignment);

/// Parses and decides the exercise's `text`. Throws InputError if it does not suit its kind.
void prepareExercise(Exercise& exercise);

/// A number of points without needless zeros, such as `1.5`.
std::string pointsText(double points);

}  // namespace paratab
