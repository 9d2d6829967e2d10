// Grades a class in two requests, as `paratab grade` does in one. Between them the page parses the
// XML and HTML of the documents, which a browser's worker cannot.

#include "prover/web/core/classwork.hpp"

#include <set>

#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/classroom/class_grading.hpp"
#include "prover/classroom/documents.hpp"
#include "prover/classroom/zip.hpp"
#include "prover/web/core/jobs.hpp"
#include "prover/web/core/late_work.hpp"

namespace paratab::web {
namespace {

Classwork& classwork() {
  static Classwork one;
  return one;
}

std::vector<ArchiveFile> filesOf(const Json& given, const std::vector<Student>& expected) {
  std::vector<ArchiveFile> files;
  for (const Json& file : given) {
    const std::string name = file.at("name");
    const std::string& bytes = bytesOf(file.at("bytes"));
    if (lowerCase(name).ends_with(".zip")) {
      for (ArchiveFile& part : readZip(bytes, name, expected)) files.push_back(std::move(part));
    } else if (bytes.size() > kMaxAnswerBytes) {
      files.push_back({shownPath(name), "", say("file.too-large"), false, bytes.size()});
    } else {
      files.push_back({shownPath(name), bytes, "", false});
    }
  }
  return files;
}

/// The markup that grading will want parsed, in the order in which it asks.
Json markupIn(const std::vector<Submission>& submissions) {
  Json wanted = Json::array();
  const MarkupParser note = [&](const Markup& markup, const MarkupEvents&) {
    wanted.push_back(Json{{"isHtml", markup.isHtml}, {"source", markup.source}});
  };
  for (const Submission& submission : submissions) {
    for (const ArchiveFile& file : submission.files) {
      try {
        if (file.fault.empty()) textOfDocument(file.bytes, note);
      } catch (const InputError&) {
        continue;  // Grading meets the fault again, and flags it.
      }
    }
  }
  return wanted;
}

/// The browser's reading of one document: a text, a list that opens an element, or null to close
/// it.
void replay(const Json& parsed, const MarkupEvents& events) {
  if (parsed.is_null()) throw InputError(message("file.unread-document"));
  const auto text = [](const Json& string) -> std::string_view {
    return string.get_ref<const std::string&>();
  };
  std::vector<std::string_view> open;
  for (const Json& event : parsed) {
    if (event.is_string()) {
      events.text(text(event));
    } else if (event.is_null()) {
      events.end(open.back());
      open.pop_back();
    } else {
      MarkupAttributes attributes;
      for (std::size_t i = 1; i + 1 < event.size(); i += 2) {
        attributes.emplace_back(text(event[i]), text(event[i + 1]));
      }
      events.start(open.emplace_back(text(event[0])), attributes);
    }
  }
}

/// A gradebook that cannot be filled does not hold up the grading.
Json takeGradebook(const Json& request, Classwork& work) {
  Json reply{{"headings", Json::array()}};
  const Json& columns = request.at("columns");
  work.columns = {columns.at("id"), columns.at("grade"), columns.at("feedback"),
                  columns.at("maximum")};
  try {
    const Spreadsheet sheet(bytesOf(request.at("gradebook")));
    for (std::size_t i = 0; sheet.rowCount() > 0 && i < sheet.columnCount(sheet.headerRow()); ++i) {
      reply["headings"].push_back(sheet.cell(sheet.headerRow(), i));
    }
    work.listed = studentsToGrade(sheet, work.assignment, work.columns);
    work.gradebook = sheet;
  } catch (const InputError& error) {
    reply["fault"] = wordsOf(error);
  }
  return reply;
}

}  // namespace

const Classwork& gradedClass() {
  if (classwork().grades.empty()) throw InputError(message("page.no-class"));
  return classwork();
}

Json takeClass(const Json& request) {
  Classwork& work = classwork() = {};
  work.assignment = assignmentOf(request);
  Json reply = Json::object();
  if (request.contains("gradebook")) reply["gradebook"] = takeGradebook(request, work);
  const Speaking speaking(*Catalogue::named(work.assignment.language));
  std::vector<Student> expected = work.assignment.roster;
  expected.insert(expected.end(), work.listed.begin(), work.listed.end());
  std::set<std::string> resubmitted;
  for (const Json& batch : request.at("batches")) {
    std::vector<Submission> later = sortByStudent(filesOf(batch, expected));
    if (later.empty()) throw InputError(message("page.no-submissions"));
    for (std::string& name : addLateWork(work.submissions, std::move(later))) {
      resubmitted.insert(std::move(name));
    }
  }
  reply["resubmitted"] = resubmitted;
  reply["markup"] = markupIn(work.submissions);
  return reply;
}

Json markClass(const Json& request) {
  Classwork& work = classwork();
  const Speaking speaking(*Catalogue::named(work.assignment.language));
  std::size_t next = 0;
  const ClassTools tools{[&](const Markup&, const MarkupEvents& events) {
                           replay(request.at("parsed").at(next++), events);
                         },
                         [](std::size_t, const std::function<void()>& grade) { grade(); }};
  work.grades = gradeClass(work.assignment, work.submissions, tools, work.listed);
  return Json::object();
}

}  // namespace paratab::web
