// A browser's worker cannot parse XML or HTML. So the page first asks for the markup in a class's
// documents, and parses it on its own thread.

#include "prover/documents/text/documents.hpp"
#include "prover/service/course/classwork.hpp"
#include "prover/service/page/views.hpp"

namespace paratab::service {
namespace {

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

/// A class's documents often share their styles, which are then listed once.
void listMarkup(Classwork& work) {
  const MarkupParser list = [&](const Markup& markup) -> Element {
    work.markup.emplace(markup, work.markup.size());
    return {};
  };
  for (const Submission& submission : work.submissions) {
    for (const ArchiveFile& file : submission.files) {
      try {
        if (!file.fault) textOfDocument(file.bytes, list);
      } catch (const InputError&) {
        continue;  // Grading meets the fault again, and flags it.
      }
    }
  }
}

void answerSubmissions(Call& call) {
  Classwork work{assignmentIn(call, call.read(call.text(kAssignment)))};
  try {
    takeGradebook(call, work);
  } catch (const InputError& error) {
    // A gradebook that cannot be filled does not hold up the grading.
    call.note({error.why});
  }
  const Speaking speaking(catalogueOf(work.assignment.language));
  takeSubmissions(call, work);
  listMarkup(work);
  call.give(answerWith(std::move(work)));
}

Json headingsOfGradebook(const Call& call) {
  Json headings = Json::array();
  try {
    const Spreadsheet sheet(call.read(call.text(kGradebook)));
    for (std::size_t i = 0; sheet.rowCount() > 0 && i < sheet.columnCount(sheet.headerRow()); ++i) {
      headings.push_back(sheet.cell(sheet.headerRow(), i));
    }
    return headings;
  } catch (const InputError&) {
    return headings;  // There is none, or a note has told of its fault.
  }
}

Json describeSubmissions(const Classwork& work, const Layout& layout) {
  Json markup = Json::array();
  for (const auto& [piece, position] : work.markup) {
    markup[position] = {{"isHtml", piece.isHtml}, {"source", piece.source}};
  }
  return {{"markup", markup},
          {"resubmitted", work.resubmitted},
          {"headings", headingsOfGradebook(*layout.call)}};
}

}  // namespace

MarkupParser parserOfPage(const Call& call, const Classwork& work) {
  return
      [parsed = call.has(kParsed) ? dataOf(call, kParsed) : Json(), &work](const Markup& markup) {
        const auto listed = work.markup.find(markup);
        return elementOf(listed == work.markup.end() ? Json() : parsed.at(listed->second));
      };
}

/// Takes a class's files. Its reply stands for the submissions in `grade`.
Command submissionsCommand() {
  static const std::vector<Writer> writers{viewBy<describeSubmissions>()};
  return {.options = {&kAssignment, &kSubmissions, &kGradebook, &kIdColumn, &kGradeColumn,
                      &kFeedbackColumn, &kMaximumColumn},
          .answer = answerSubmissions,
          .writers = &writers};
}

}  // namespace paratab::service
