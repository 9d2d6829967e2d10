#include "prover/cli/course_files.hpp"

#include "calculus/syntax/source_text.hpp"
#include "calculus/words.hpp"

namespace paratab {

Assignment loadAssignment(const std::string& path, LogicShelf& shelf) {
  return fromFile(path, [&](const std::string& bytes) {
    return readAssignment(decodeText(bytes), [&](const std::string& name) -> const Logic& {
      return shelf.get(name, std::filesystem::path(path).parent_path());
    });
  });
}

std::string FileNames::next(const Student& student) {
  const std::string stem =
      safeFileName(student.name.empty() || student.id.empty() ? student.label()
                                                              : student.name + " " + student.id);
  std::string name = stem;
  for (int copy = 2; !taken_.insert(lowerCase(name)).second; ++copy) {
    name = stem + "_" + std::to_string(copy);
  }
  return name;
}

}  // namespace paratab
