#include <set>

#include "calculus/support/unicode.hpp"
#include "prover/course/platforms/gradescope.hpp"
#include "prover/service/course/course_files.hpp"
#include "prover/service/writing/writer.hpp"

namespace paratab::service {
namespace {

namespace fs = std::filesystem;

void answerAutograder(Call& call) {
  const std::string file = call.text(kAssignment);
  const Assignment assignment = loadAssignment(call, file);
  call.speakByDefault(assignment.language);
  requireClearProblems(assignment);
  std::vector<ArchiveFile> files{{"assignment.toml", call.read(file)}};
  std::set<fs::path> logicFiles;
  for (const Exercise& exercise : assignment.exercises) {
    if (!exercise.logic->isBuiltIn) {
      logicFiles.insert(fs::path(logicPath(exercise.logicName)).lexically_normal());
    }
    for (const std::string& parent : exercise.logic->extended) {
      logicFiles.insert(fs::absolute(parent).lexically_normal().lexically_relative(
          fs::absolute(file).lexically_normal().parent_path()));
    }
  }
  for (const fs::path& path : logicFiles) {
    if (path.is_absolute() || *path.begin() == "..") {
      throw InputError(message("usage.logic-beside", printable(path.string())));
    }
    files.push_back(
        {path.generic_string(), call.read((fs::path(file).parent_path() / path).string())});
  }
  const std::optional<std::string> program = ownStaticProgram();
  if (!program) throw InputError(message("run.not-static"));
  call.give(answerWith(autograderZip(std::move(files), *program)));
}

bool saveAutograder(Call& call, const Answer& answer) {
  const std::string target = call.has(kOutput) ? call.text(kOutput) : "autograder.zip";
  call.outputs.write(target, answer.as<std::string>());
  call.report(message("folder.wrote-file", printable(target)));
  return false;
}

/// The zip goes only into its file.
std::string nothingOf(const std::string& /*zip*/) {
  return "";
}

}  // namespace

Command autograderCommand() {
  static const std::vector<Writer> writers{{kText, by<nothingOf>}};
  return {.help = "help.autograder",
          .example = "assignment.toml -o autograder.zip",
          .options = {&kAssignment, &kWholeTimeout},
          .answer = answerAutograder,
          .writers = &writers,
          .save = kHasFiles ? saveAutograder : nullptr,
          .savesItsOutput = true};
}

}  // namespace paratab::service
