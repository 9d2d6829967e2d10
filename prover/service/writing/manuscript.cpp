#include "prover/service/writing/manuscript.hpp"

#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/latex/tikz_diagram.hpp"
#include "output/messages/terms.hpp"
#include "prover/service/calls/problem_source.hpp"

namespace paratab::service {
namespace {

using Medium = Format::Medium;

const Writer& writerFor(const Call& call) {
  const std::vector<Writer>& writers = *call.command().writers;
  std::string name = call.text(kFormat);
  // Where there is a tree, LaTeX means the usual package for trees.
  if (name == kLatex.name && call.takes(kNoSharing)) name = kForest.name;
  const auto found = std::find_if(writers.begin(), writers.end(),
                                  [&](const Writer& writer) { return writer.format.name == name; });
  return found == writers.end() ? writers.at(0) : *found;
}

}  // namespace

Manuscript::Manuscript(const Call& call, TextOptions usual)
    : call_(&call),
      writer_(&writerFor(call)),
      layout_(layoutOf(call, writer_->format, usual)),
      isGrid_(call.has(kGrid)),
      gathers_(isGrid_ || writer_->one == nullptr) {
  if (isGrid_ && writer_->all == nullptr) throw InputError(message("usage.grid-formats"));
  if (gathers_ && !isGrid_ && call.takes(kGrid)) {
    throw InputError(message("usage.needs", "--format " + call.text(kFormat), asTyped(kGrid)));
  }
  if (writer_->format.medium == Medium::picture &&
      !(call.text(kWidth) + call.text(kHeight)).empty()) {
    call.note({message("run.svg-scales")});
  }
}

void Manuscript::expect(const std::function<std::size_t()>& count) {
  const Medium medium = writer_->format.medium;
  // These are written as the problems come, so they must not wait to count them.
  if (!isGrid_ && (medium == Medium::terminal || medium == Medium::records)) return;
  const std::size_t answers = count();
  if (answers == 0 && (medium != Medium::sheet || isGrid_)) {
    throw InputError(message("run.no-problem", Call::fileAsShown(call_->text(kFile))));
  }
  isOneOfSeveral_ = answers > 1;
  layout_.latex.isOneOfSeveral = isOneOfSeveral_;
  if (!isOneOfSeveral_ || (medium != Medium::picture && !layout_.latex.asBox)) return;
  throw InputError(call_->takes(kFile)
                       ? message("usage.one-problem",
                                 message(layout_.latex.asBox ? "usage.a-box" : "usage.an-svg"))
                       : message("usage.one-tableau", Call::fileAsShown(call_->text(kFile))));
}

const Catalogue& Manuscript::language() const {
  const Medium medium = writer_->format.medium;
  if (medium == Medium::view) return call_->locale();
  return medium == Medium::latex || medium == Medium::picture || writer_->is(Writer::translated)
             ? call_->language()
             : Catalogue::english();
}

Fragment Manuscript::fragmentOf(const Answer& answer) const {
  const Speaking speaking(language());
  const Deadline overtime = Deadline::overtime();
  // Each theorem must show now that it can be written in its time, even if it is written again.
  if (gathers_) return writer_->all({&answer, 1}, layout_);
  if (writer_->format.medium != Medium::latex) return writer_->one(answer, layout_);
  Layout layout = layout_;
  layout.latex.operand = operandFor(*call_, &answer.source);
  return writer_->one(answer, layout);
}

/// If writing takes too long, it cuts the value short and writes that.
Fragment Manuscript::writeInTime(Answer& answer) const {
  try {
    return fragmentOf(answer);
  } catch (const LimitReached&) {
    if (answer.cutShort == nullptr) throw;
  }
  {
    const Deadline overtime = Deadline::overtime();
    answer.value = answer.cutShort(answer);
  }
  answer.finding = *answer.type == typeid(Finding) ? &answer.as<Finding>() : nullptr;
  answer.limit = Limit::time;
  answer.status = Status::limit;
  answer.note(call_->timeNote());
  return fragmentOf(answer);
}

std::string Manuscript::omissionOf(const Answer& answer, const Diagnostic& why) const {
  const auto omit = writer_->format.omit;
  if (omit == nullptr || isGrid_ || writer_->is(Writer::wholeOrNothing)) return "";
  const Speaking speaking(language());
  const ProblemText& text = answer.source;
  std::string sentence = isOneOfSeveral_ ? say("problem.omitted", text.line, why.why) : "";
  const std::string name = text.isTptp || !isOneOfSeveral_ ? "" : nameOnLine(text.text);
  Diagnostic placed = why;
  if (placed.place.line == 0) placed.place.line = text.line;
  return omit({&placed, nameOf(*call_, text), name.empty() ? sentence : name + ": " + sentence});
}

void Manuscript::addNotes(Answer& answer, const Fragment& fragment) const {
  const Medium medium = writer_->format.medium;
  if (medium == Medium::source && answer.verdict == Verdict::invalid) {
    answer.note(message("run.no-theorem"));
  }
  if (!call_->takes(kFile)) return;
  if (!fragment.fitsTheWidth) answer.note(message("run.too-wide"));
  if (!fragment.fitsAPage && !layout_.latex.statesProblem()) answer.note(message("run.too-long"));
  // A sheet has only cells, and no place for a sentence on its verdict.
  if (medium == Medium::sheet && answer.verdict) {
    const std::string caveat = sayCaveat(answer.basis);
    if (!caveat.empty() && answer.limit != Limit::rows && answer.limit != Limit::time) {
      answer.note(Message::of(caveat));
    }
    if (answer.problem->isDenied) {
      const std::string denial = denialAsText(call_->loadedLogic(), *answer.problem, asciiStyle());
      answer.note(Message::of(sayClaim(denial, *answer.verdict)));
    }
  }
  // The author sees nothing of such a file until it is typeset.
  if (*answer.type == typeid(Finding) && (medium == Medium::latex || medium == Medium::picture) &&
      call_->has(kOutput) && !call_->has(kFile)) {
    const Deadline overtime = Deadline::overtime();
    const auto& finding = answer.as<Finding>();
    answer.note(message("outcome.is",
                        briefProblem(finding.logic(), finding.problem(), layout_.text.style()),
                        outcomeAsText(finding)));
  }
}

void Manuscript::write(Answer& answer) const {
  if (!answer.value) {
    answer.written = omissionOf(answer, answer.diagnostics.back());
    answer.isOmitted = true;
    return;
  }
  if (isGrid_) return;
  Fragment fragment = writeInTime(answer);
  addNotes(answer, fragment);
  if (gathers()) return;
  answer.written = std::move(fragment.content);
  answer.isOmitted = answer.written.empty() || answer.status == Status::badInput;
  if (answer.written.empty() && answer.limit != Limit::none) {
    answer.written = omissionOf(answer, {Message::of(sayLimit(answer.limit))});
  }
}

std::string Manuscript::framed(std::string text, std::string_view separator) {
  if (text.empty()) return text;
  if (std::exchange(hasText_, true)) return text.insert(0, separator);
  if (!layout_.latex.inDocument) return text;
  const Speaking speaking(language());
  // The preamble is written before the later results are known, any of which may have a diagram.
  const bool needsTikz = usesTikz(text) || (isOneOfSeveral_ && call_->takes(kLogic) &&
                                            !call_->loadedLogic().needs.empty());
  return documentStart(layout_.latex, writer_->format.package, needsTikz) + text;
}

std::string Manuscript::add(Answer& answer) {
  (answer.isOmitted ? hasFailures_ : hasResults_) = true;
  if (gathers() && answer.value) gathered_.push_back(answer);
  const bool isForPrograms = writer_->format.medium == Medium::records;
  return framed(std::move(answer.written), isForPrograms ? "" : call_->command().separator);
}

std::string Manuscript::finish() {
  std::string text;
  // A grid that lacks a law would pass for a whole one.
  if (!gathered_.empty() && !(isGrid_ && hasFailures_)) {
    const Speaking speaking(language());
    layout_.latex.operand = operandFor(*call_, nullptr);
    text = framed(writer_->all(gathered_, layout_).content, "");
  }
  return hasText_ && layout_.latex.inDocument ? text + documentEnd() : text;
}

bool Manuscript::isWorthKeeping(bool lacksAnAnswer) const {
  return !(hasFailures_ || lacksAnAnswer) ||
         (hasResults_ && !isGrid_ && !writer_->is(Writer::wholeOrNothing));
}

}  // namespace paratab::service
