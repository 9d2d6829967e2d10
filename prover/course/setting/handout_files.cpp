#include "prover/course/setting/handout_files.hpp"

#include "prover/course/platforms/file_names.hpp"
#include "prover/course/setting/handouts.hpp"

namespace paratab {

std::vector<ArchiveFile> handoutFiles(const Assignment& assignment) {
  std::vector<ArchiveFile> files;
  const auto add = [&](std::string path, std::string text) {
    files.push_back({std::move(path), std::move(text)});
  };
  add("key.tex", keyAsLatex(assignment));
  if (assignment.roster.empty()) {
    add("sheet.tex", sheetAsLatex(assignment));
    add("key.txt", answerKey(assignment));
    add("answers.txt", blankAnswers(assignment));
  } else {
    add("sheet.tex", specimenSheetAsLatex(assignment));
    add("instructor/all-sheets.tex", sheetAsLatex(assignment));
  }
  FileNames names;
  for (std::size_t i = 0; i < assignment.roster.size(); ++i) {
    const std::string name = names.next(assignment.roster[i]);
    const Assignment own = assignment.variantOf(i);
    add("students/" + name + ".toml", assignmentAsToml(own));
    add("students/" + name + ".txt", blankAnswers(own));
    add("students/" + name + ".tex", sheetAsLatex(own));
    add("keys/" + name + ".txt", answerKey(own));
  }
  return files;
}

bool isHandoutPath(const std::string& path) {
  return path == "key.txt" || path == "answers.txt" || path.starts_with("students/") ||
         path.starts_with("keys/") || path.starts_with("instructor/");
}

}  // namespace paratab
