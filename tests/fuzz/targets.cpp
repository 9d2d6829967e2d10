// A libFuzzer target for each parser; PARATAB_FUZZ_TARGET picks one. An InputError or a limit is a
// right answer. Any other exception, the kernel's rejection of a result included, is a finding.

#include <cstdlib>
#include <map>

#include "calculus/loading/built_in_logics.hpp"
#include "calculus/loading/logic_file.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/other_formats.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "calculus/syntax/problems/tptp_grammar.hpp"
#include "output/assistants/assistant.hpp"
#include "output/json/json.hpp"
#include "output/latex/latex.hpp"
#include "output/layout/rule_sheet.hpp"
#include "output/messages/catalogue.hpp"
#include "output/svg/svg.hpp"
#include "output/text/text_derivation.hpp"
#include "prover/answers/derivation/derivation_review.hpp"
#include "prover/answers/review_report.hpp"
#include "prover/answers/tableau/hints.hpp"
#include "prover/course/platforms/gradebook.hpp"
#include "prover/course/platforms/submissions.hpp"
#include "prover/course/records/gradebook_merge.hpp"
#include "prover/course/records/review_file.hpp"
#include "prover/course/records/written_record.hpp"
#include "prover/derivation/derive.hpp"
#include "prover/documents/bytes/zip.hpp"
#include "prover/documents/text/documents.hpp"
#include "prover/service/service.hpp"
#include "prover/solver/further_formulas.hpp"
#include "prover/tableau/proving/prove.hpp"

namespace paratab {
namespace {

constexpr double kSeconds = 0.2;
constexpr std::size_t kLines = 200;

const Logic& builtIn(const std::string& name) {
  static std::map<std::string, Logic> loaded;
  if (!loaded.contains(name)) {
    std::optional<Logic> logic = builtInLogic(name);
    if (!logic || loaded.size() > 20) throw InputError(Message::of("no such logic"));
    loaded.emplace(name, std::move(*logic));
  }
  return loaded.at(name);
}

void deriveAndReadBack(const Logic& logic, const Problem& problem) {
  const HilbertFinding found = derive(logic, problem, {problem.formulas.size() % 2 == 0, kLines});
  if (logic.isBuiltIn && found.finding.limit() == Limit::axioms) {
    throw InternalError("the built-in axioms are not enough");
  }
  derivationAsJson(found);
  derivationAsLatex(found, {});
  theoremsAsLean({found});
  theoremsAsCoq({found});
  const std::string text = derivationAsText(found, {});
  if (found.derivation &&
      !reviewDerivation(logic, nullptr, splitRecords(rowsOf(text))[0], false).accepted()) {
    throw InternalError("check rejects what derive prints:\n" + text);
  }
}

/// Proves the problem, writes the result in each format, and reads the text back.
void exercise(const Logic& logic, Problem problem, RuleSet rules) {
  if (problem.formulas.size() > kLines) return;
  if (logic.hasFurtherConditions() && rules != RuleSet::textbook) rules = RuleSet::compact;
  const Deadline deadline(kSeconds);
  const Finding finding = prove(logic, std::move(problem), {rules, false, false, kLines, {}});
  resultAsJson(finding);
  resultAsSvg(finding, {});
  resultAsLatex(finding, {LatexOptions::Tree::forest});
  resultAsLatex(finding, {LatexOptions::Tree::prooftrees});
  resultAsLatex(finding, {LatexOptions::Tree::bussproofs, kLines, kLines});
  if (!logic.axioms.empty() && finding.problem().conclusions.size() == 1) {
    deriveAndReadBack(logic, finding.problem());
  }
  const std::string text = resultAsText(finding, {});
  if (!finding.result().tableau.empty() &&
      !reviewText(logic, rules, nullptr, splitRecords(rowsOf(text))[0]).accepted()) {
    throw InternalError("check rejects what prove prints:\n" + text);
  }
}

void formulas(std::string_view bytes) {
  otherFormatOf("problems", bytes, bytes.size() % 2 == 0);
  constexpr std::array kLogics{"C2", "Cila", "S4", "IPL"};
  const Logic& logic = builtIn(kLogics[bytes.size() % kLogics.size()]);
  for (const Problem& problem : parseProblemLine(logic, bytes)) {
    exercise(logic, problem, static_cast<RuleSet>(bytes.size() % 3));
  }
}

/// The last line is a problem, and the others are a file of macros.
void macros(std::string_view bytes) {
  const std::size_t start = bytes.rfind('\n') + 1;
  Macros defined;
  addMacros(bytes.substr(0, start), defined);
  goesBothWays(bytes.substr(start), &defined);
  parseProblemLine(builtIn(start % 2 == 0 ? "C2" : "S4"), bytes.substr(start),
                   {.macros = &defined});
}

void tptp(std::string_view bytes) {
  exercise(builtIn("C1"), parseTptp(builtIn("C1"), bytes), RuleSet::compact);
}

/// Whatever the kernel accepts must have the verdict that the search finds.
void requireSound(const Review& review) {
  if (!review.accepted() || review.problem.formulas.size() > kLines) return;
  const Deadline deadline(kSeconds);
  const bool isInvalid =
      findValuation(*review.logic, review.problem.formulas, review.problem.demands(*review.logic))
          .has_value();
  if (isInvalid != (review.verdict == Verdict::invalid)) {
    throw InternalError("the kernel accepts a wrong verdict");
  }
}

void textTableau(std::string_view bytes) {
  const std::string text = decodeText(bytes);
  for (const TextRecord& record : splitRecords(rowsOf(text))) {
    const Deadline deadline(kSeconds);
    Review review = reviewText(builtIn(record.logic.empty() ? "C1" : record.logic),
                               record.rules.value_or(RuleSet::derived), nullptr, record);
    requireSound(review);
    review.hint = hintFor(review);
    reviewAsJson(review);
  }
}

void typedDerivation(std::string_view bytes) {
  const std::string text = decodeText(bytes);
  for (const TextRecord& record : splitRecords(rowsOf(text))) {
    const Deadline deadline(kSeconds);
    const Logic& logic = builtIn(record.logic.empty() ? "C1" : record.logic);
    likenessToDerivation(logic, nullptr, record);
    const Review review = reviewDerivation(logic, nullptr, record, bytes.size() % 4 == 0);
    requireSound(review);
    hintForDerivation(review);
    if (review.accepted()) {
      theoremsAsCoq({rearranged(*review.derivation->checked)});
    }
  }
}

void jsonTableau(std::string_view bytes) {
  for (const JsonRecord& record : splitJsonRecords(bytes)) {
    const StoredResult stored = readJsonResult(
        record, [](const std::string& name, bool) -> const Logic& { return builtIn(name); });
    const Review review = stored.derivation ? reviewStoredDerivation(stored, nullptr, false)
                                            : reviewJson(stored, nullptr);
    if (review.derivation && review.accepted()) {
      theoremsAsLean({rearranged(*review.derivation->checked)});
    }
    requireSound(review);
    reviewAsText(review, {});
  }
}

void logicFile(std::string_view bytes) {
  Logic logic = loadLogic(decodeText(bytes), {.refute = refutation});
  weighPromise(logic);
  rulesAsText({&logic, RuleSet::compact}, {});
  rulesAsLatex({&logic, logic.hasFurtherConditions() ? RuleSet::compact : RuleSet::derived}, {});
  exercise(logic, parseProblem(logic, bytes.size() % 2 == 0 ? "p & ~p |- ~~p" : "~~p |- q -> p"),
           static_cast<RuleSet>(bytes.size() % 3));
  if (logic.textbook.empty()) return;
  rulesAsText({&logic, RuleSet::textbook}, {});
  exercise(logic, parseProblem(logic, "p -> q |- ~q -> ~p"), RuleSet::textbook);
}

const Assignment& sampleAssignment() {
  static const Assignment assignment = readAssignment(
      "exercise = [{id = 1, kind = 'tableau', problem = '~~p -> p'}, {id = 2, kind = "
      "'countermodel', problem = 'p |- ~~p'},"
      "{id = 3, kind = 'verdict', problem = 'p'}, {id = 4, kind = 'table', problem = 'p | ~p'},"
      "{id = 5, kind = 'tableau', problem = 'p -> q, q -> r |- p -> r', rules = 'compact'},"
      "{id = 6, kind = 'derivation', problem = 'p | q, p -> r |- s -> q | r'},"
      "{id = 7, kind = 'countermodel', problem = '<>p, q |- []<>p', logic = 'S4'},"
      "{id = 8, kind = 'countermodel', problem = 'p -> q |- ~q -> ~p', logic = 'N4'}]",
      builtIn);
  return assignment;
}

void answers(std::string_view bytes) {
  const Grade grade = Grader(Prices()).grade(sampleAssignment().exercises, decodeText(bytes));
  for (const Mark& mark : grade.marks) {
    if (mark.score < 0 || mark.score > mark.maxScore) {
      throw InternalError("a score is out of range");
    }
  }
}

void document(std::string_view bytes) {
  textOfDocument(bytes, parseMarkup);
}

/// NUL bytes divide the input into the parts of a .docx or .odt file, which a fuzzer cannot zip.
void package(std::string_view bytes) {
  std::vector<ArchiveFile> parts;
  for (const char* path : {"word/document.xml", "word/styles.xml", "word/numbering.xml",
                           "content.xml", "styles.xml", "1/content.xml"}) {
    parts.push_back({path, std::string(bytes.substr(0, bytes.find('\0')))});
    bytes.remove_prefix(std::min(parts.back().bytes.size() + 1, bytes.size()));
    if (parts.back().bytes.empty()) parts.pop_back();
  }
  document(zipOf(parts));
}

void csv(std::string_view bytes) {
  Spreadsheet sheet(bytes);
  if (sheet.bytes() != bytes) {
    throw InternalError("an untouched sheet has changed");
  }
  static const Grade graded = Grader(Prices()).grade(sampleAssignment().exercises, "## 3\ninvalid");
  std::vector<Grade> grades{graded};
  grades[0].student = {"Sample A", "11", ""};
  if (bytes.starts_with("student")) {
    applyMarks(marksInFile(sheet, sampleAssignment()), sampleAssignment(), grades);
    reviewFile(sampleAssignment(), grades, bytes);
  }
  fillGradebook(sheet, sampleAssignment(), grades, {});
  GradebookVersions versions{Spreadsheet(bytes), sheet, sheet};
  WrittenRecord record;
  mergeGradebook(versions, grades, {}, record, "sample");
}

void writtenRecord(std::string_view bytes) {
  const WrittenRecord record(bytes);
  if (WrittenRecord(record.text()).keys().size() > record.keys().size()) {
    throw InternalError("a record has grown");
  }
}

void zip(std::string_view bytes) {
  std::vector<Grade> grades;
  for (const Submission& submission : sortByStudent(readZip(bytes, "sample.zip"))) {
    grades.push_back({submission.student, true, {}, {}});
  }
  Spreadsheet sheet("Identifier,Full name,Group,Grade\nParticipant 11,Ay Sample,Group A,\n");
  fillGradebook(sheet, sampleAssignment(), grades, {});
}

/// The first line is a command, and each other line an option with its value. Nothing is saved.
void request(std::string_view bytes) {
  const std::vector<std::string_view> lines = splitLines(bytes);
  if (lines.empty()) return;
  service::Request asked{std::string(lines[0]), {}, {}, false};
  const service::Command* command = service::commandNamed(asked.command);
  if (command != nullptr && command->help == nullptr) return;
  for (std::string_view line : std::span(lines).subspan(1)) {
    const std::string name(takeWord(line));
    if (name != "dimacs") asked.settings.push_back({name, std::string(trimmed(line))});
  }
  const Deadline deadline(kSeconds);
  try {
    std::ignore = service::ask(std::move(asked)).write();
  } catch (const service::Refusal& refusal) {
    if (refusal.notice.status == service::Status::internalError) throw;
  }
}

}  // namespace
}  // namespace paratab

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  using namespace paratab;
  static const std::map<std::string, void (*)(std::string_view)> kTargets{
      {"formulas", formulas}, {"tptp", tptp},       {"text", textTableau},
      {"json", jsonTableau},  {"logic", logicFile}, {"answers", answers},
      {"csv", csv},           {"zip", zip},         {"derivation", typedDerivation},
      {"document", document}, {"package", package}, {"record", writtenRecord},
      {"request", request},   {"macros", macros}};
  static const char* const kName = std::getenv("PARATAB_FUZZ_TARGET");
  const std::string_view bytes(data, size);
  try {
    kTargets.at(kName == nullptr ? "formulas" : kName)(bytes);
  } catch (InputError& error) {
    error.locate(bytes);
    return reportOf(error).empty() ? -1 : 0;
  } catch (const LimitReached&) {
    return -1;
  }
  return 0;
}
