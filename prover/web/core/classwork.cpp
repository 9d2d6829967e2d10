// Grades a class in two requests, as `paratab grade` does in one. Between them the page parses the
// XML and HTML of the documents, which a browser's worker cannot.

#include "prover/web/core/classwork.hpp"

#include <map>
#include <set>

#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/classwork/class_grading.hpp"
#include "prover/course/classwork/late_work.hpp"
#include "prover/documents/bytes/zip.hpp"
#include "prover/documents/text/documents.hpp"
#include "prover/web/core/jobs.hpp"

namespace paratab::web {
namespace {

Classwork& classwork() {
  static Classwork one;
  return one;
}

std::vector<ArchiveFile> filesOf(const Json& given) {
  std::vector<ArchiveFile> files;
  for (const Json& file : given) {
    const std::string name = file.at("name");
    const std::string& bytes = bytesOf(file.at("bytes"));
    if (lowerCase(name).ends_with(".zip")) {
      for (ArchiveFile& part : readZip(bytes, name)) files.push_back(std::move(part));
    } else if (bytes.size() > kMaxAnswerBytes) {
      files.push_back({shownPath(name), "", message("file.too-large"), false, bytes.size()});
    } else {
      files.push_back({shownPath(name), bytes});
    }
  }
  return files;
}

/// The place of each piece of markup in the list that the page parses. A class's documents often
/// share their styles, which are then parsed once.
std::map<Markup, std::size_t>& wantedMarkup() {
  static std::map<Markup, std::size_t> places;
  return places;
}

Json markupIn(const std::vector<Submission>& submissions) {
  Json wanted = Json::array();
  wantedMarkup().clear();
  const MarkupParser note = [&](const Markup& markup) -> Element {
    if (wantedMarkup().emplace(markup, wanted.size()).second) {
      wanted.push_back(Json{{"isHtml", markup.isHtml}, {"source", markup.source}});
    }
    return {};
  };
  for (const Submission& submission : submissions) {
    for (const ArchiveFile& file : submission.files) {
      try {
        if (!file.fault) textOfDocument(file.bytes, note);
      } catch (const InputError&) {
        continue;  // Grading meets the fault again, and flags it.
      }
    }
  }
  return wanted;
}

/// The browser's reading of one document: a text, a list that opens an element, or null to close
/// it.
Element elementOf(const Json& parsed) {
  if (parsed.is_null()) throw InputError(message("file.unread-document"));
  ElementBuilder builder;
  for (const Json& event : parsed) {
    if (event.is_string()) builder.addText(event.get_ref<const std::string&>());
    if (event.is_null()) builder.close();
    if (event.is_array()) builder.open(event.get<std::vector<std::string>>());
  }
  return builder.take();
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
  std::set<std::string> resubmitted;
  for (const Json& batch : request.at("batches")) {
    std::vector<Submission> later = sortByStudent(filesOf(batch));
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
  const ClassTools tools{[&](const Markup& markup) {
                           return elementOf(request.at("parsed").at(wantedMarkup().at(markup)));
                         },
                         [](std::size_t, const std::function<void()>& grade) { grade(); }};
  work.grades = gradeClass(work.assignment, work.submissions, tools, work.listed);
  return Json::object();
}

}  // namespace paratab::web
