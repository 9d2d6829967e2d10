#include "prover/cli/course_files.hpp"

#include <iostream>
#include <set>
#include "output/messages/catalogue.hpp"
#include "prover/documents/bytes/encoding.hpp"

namespace paratab {

void printNotes(const std::vector<std::string>& notes) {
  for (const std::string& note : notes) std::cerr << "paratab: note: " << note << "\n";
}

Assignment loadAssignment(const std::string& path, LogicShelf& shelf) {
  Assignment assignment = fromFile(path, [&](const std::string& bytes) {
    return readAssignment(decodeText(bytes), [&](const std::string& name) -> const Logic& {
      return shelf.get(name, std::filesystem::path(path).parent_path().string());
    });
  });
  std::set<std::string> told;
  const auto tellNotes = [&](const std::vector<Exercise>& exercises) {
    for (const Exercise& exercise : exercises) {
      if (!exercise.problem) continue;
      for (const Message& note : exercise.problem->notes) {
        const std::string line =
            "paratab: note: exercise " + exercise.id + ": " + wordsOf(note) + "\n";
        if (told.insert(line).second) std::cerr << line;
      }
    }
  };
  tellNotes(assignment.exercises);
  for (const std::vector<Exercise>& variant : assignment.variants) tellNotes(variant);
  return assignment;
}

void requireClearProblems(const Assignment& assignment) {
  const auto require = [](const std::vector<Exercise>& exercises) {
    for (const Exercise& exercise : exercises) {
      if (!exercise.problem || !exercise.problem->isInDoubt) continue;
      throw InputError("exercise " + exercise.id + ": " + wordsOf(exercise.problem->notes.back()));
    }
  };
  require(assignment.exercises);
  for (const std::vector<Exercise>& variant : assignment.variants) require(variant);
}

}  // namespace paratab
