#include "prover/course/classwork/versions.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/marking/answer_file.hpp"

namespace paratab {
namespace {

/// Takes one mark of a copy off the name.
std::optional<CopyName> lastCopyOf(const std::string& stem) {
  const std::string lower = lowerCase(stem);
  for (const std::string_view word : {"copy", "cópia", "copia", "kopie"}) {
    for (const std::string gap : {" - ", " (", " "}) {
      const std::string ending = gap + std::string(word) + (gap == " (" ? ")" : "");
      if (lower.size() <= ending.size() || !lower.ends_with(ending)) continue;
      return CopyName{stem.substr(0, stem.size() - ending.size()), 1, gap != " "};
    }
  }
  for (const std::string_view start : {"copy of ", "cópia de ", "copia de ", "kopie von "}) {
    if (lower.size() > start.size() && lower.starts_with(start)) {
      return CopyName{stem.substr(start.size()), 1, true};
    }
  }
  const bool hasBrackets = stem.ends_with(')');
  const std::size_t gap = stem.find_last_of(hasBrackets ? "(" : "-_ ");
  if (gap == std::string::npos) return std::nullopt;
  const std::string digits = stem.substr(gap + 1, stem.size() - gap - (hasBrackets ? 2 : 1));
  const std::string original(trimmed(std::string_view(stem).substr(0, gap)));
  if (!isNumber(digits) || digits.size() > 2 || original.empty()) return std::nullopt;
  // Only a browser's or Canvas's way to number a copy is known apart from a student's id.
  if (!hasBrackets && stem[gap] != '-' && !lastCopyOf(original)) return std::nullopt;
  return CopyName{original, std::stoul(digits), hasBrackets && digits.size() == 1};
}

std::string stemOf(const std::string& fileName) {
  return std::filesystem::path(fileName).stem().string();
}

/// `part-2` does not replace `part-1`, though it may replace `part`.
bool replaces(const AnswerText& later, const AnswerText& earlier) {
  const CopyName copy = versionOf(later.fileName);
  const CopyName first = versionOf(earlier.fileName);
  if (copy.number > 0 && copy.original == stemOf(earlier.fileName)) return true;
  return copy.original == first.original && copy.number > first.number && first.isSure;
}

struct Version {
  const AnswerText* file;
  std::string answer;
};

/// The answers that the files have for one exercise. A blank answer counts only if its file
/// replaces a file that has an answer.
std::vector<Version> versionsOf(const std::vector<AnswerText>& files,
                                const std::vector<AnswerFile>& split, std::size_t exercise) {
  std::vector<Version> versions;
  for (std::size_t i = 0; i < files.size(); ++i) {
    const std::string answer = joined(split[i].answers[exercise], "\n", &TextRow::text);
    if (!answer.empty() || (!versions.empty() && replaces(files[i], *versions.back().file))) {
      versions.push_back({&files[i], answer});
    }
  }
  return versions;
}

}  // namespace

std::optional<CopyName> copyNameOf(const std::string& stem) {
  // No file system has longer names, and each mark of a copy costs a pass over the name.
  constexpr std::size_t kLongestName = 255;
  std::optional<CopyName> copy = stem.size() > kLongestName ? std::nullopt : lastCopyOf(stem);
  // In `student-1 (2)`, the first number is part of the name.
  while (const std::optional<CopyName> inner = copy ? lastCopyOf(copy->original) : std::nullopt) {
    if (isDigit(copy->original.back())) break;
    copy = CopyName{inner->original, copy->number + inner->number, copy->isSure && inner->isSure};
  }
  return copy;
}

CopyName versionOf(const std::string& fileName) {
  const std::string stem = stemOf(fileName);
  return copyNameOf(stem).value_or(CopyName{stem, 0, true});
}

void sortByVersion(std::vector<AnswerText>& files) {
  std::stable_sort(files.begin(), files.end(), [](const AnswerText& a, const AnswerText& b) {
    const CopyName first = versionOf(a.fileName);
    const CopyName second = versionOf(b.fileName);
    return std::tie(first.original, first.number) < std::tie(second.original, second.number);
  });
}

void doubtVersions(const std::vector<Exercise>& exercises, const std::vector<AnswerText>& files,
                   Grade& grade) {
  if (files.size() < 2) return;
  std::vector<AnswerFile> split;
  split.reserve(files.size());
  for (const AnswerText& file : files) {
    split.push_back(splitAnswers(exercises, file.text ? *file.text : std::string_view()));
  }
  for (std::size_t i = 0; i < grade.marks.size(); ++i) {
    const std::vector<Version> versions = versionsOf(files, split, i);
    std::set<std::string> answers;
    for (const Version& version : versions) answers.insert(version.answer);
    Mark& mark = grade.marks[i];
    if (answers.size() < 2 || mark.maxScore == 0) continue;
    const std::string names =
        joined(versions, ", ", [](const Version& version) { return version.file->fileName; });
    mark.addDoubt(say("doubt.versions", names));
    // The instructor sees every version, and the mark is then for all of them.
    mark.answer = joined(versions, "\n", [](const Version& version) {
      return "# " + version.file->fileName + "\n" + version.answer;
    });
  }
}

}  // namespace paratab
