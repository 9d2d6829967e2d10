#include <set>

#include "calculus/support/unicode.hpp"
#include "prover/documents/bytes/encoding.hpp"
#include "prover/service/course/course_files.hpp"

namespace paratab::service {
namespace {

/// The exercises of the assignment and of all its variants that have a problem.
std::vector<const Exercise*> exercisesWithProblems(const Assignment& assignment) {
  std::vector<const Exercise*> all;
  for (std::size_t i = 0; i <= assignment.variants.size(); ++i) {
    for (const Exercise& exercise : i == 0 ? assignment.exercises : assignment.variants[i - 1]) {
      if (exercise.problem) all.push_back(&exercise);
    }
  }
  return all;
}

}  // namespace

const Assignment& assignmentIn(Call& call, const std::string& toml, const std::string& folder) {
  // Reading an assignment solves every exercise, and the page sends the same one with each click.
  struct Kept {
    std::string toml;
    FileLogics owners{};
    std::map<std::string, const Logic*> logics{};
    Assignment assignment{};
  };
  static thread_local std::optional<Kept> last;
  const auto logicNamed = [&](const std::string& name) -> const Logic& {
    // A stored assignment may mean the file, and a mark must not rest on a guess.
    if (call.isFile((std::filesystem::path(folder) / name).string()) &&
        findBuiltIn(name) != nullptr) {
      throw InputError(message("logic.file-or-built-in", printable(name)));
    }
    return call.logicNamed(name, folder);
  };
  const auto isUnchanged = [&](const auto& logic) {
    return &logicNamed(logic.first) == logic.second;
  };
  if (last && last->toml == toml &&
      std::all_of(last->logics.begin(), last->logics.end(), isUnchanged)) {
    return last->assignment;
  }
  Kept read{toml};
  read.assignment = readAssignment(toml, [&](const std::string& name) -> const Logic& {
    const Logic*& logic = read.logics[name];
    if (logic == nullptr) logic = &logicNamed(name);
    return *logic;
  });
  read.owners = call.fileLogics();
  return last.emplace(std::move(read)).assignment;
}

Assignment loadAssignment(Call& call, const std::string& path) {
  Assignment assignment = call.fromFile(path, [&](const std::string& bytes) {
    return assignmentIn(call, decodeText(bytes),
                        std::filesystem::path(path).parent_path().string());
  });
  std::set<std::string> told;
  for (const Exercise* exercise : exercisesWithProblems(assignment)) {
    for (const Message& note : exercise->problem->notes) {
      const Message said = message("run.in-exercise", exercise->id, note);
      if (told.insert(wordsOf(said)).second) call.note({said});
    }
  }
  return assignment;
}

void requireClearProblems(const Assignment& assignment) {
  for (const Exercise* exercise : exercisesWithProblems(assignment)) {
    if (exercise->problem->isInDoubt) {
      throw InputError(message("run.in-exercise", exercise->id, exercise->problem->notes.back()));
    }
  }
}

}  // namespace paratab::service
