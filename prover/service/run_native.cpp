// Asks and writes in one go, as a program does.

#include <set>

#include "calculus/support/deadline.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/service/writing/manuscript.hpp"
#include "prover/system/interrupt.hpp"

namespace paratab::service {
namespace {

TextOptions textOptionsFor(const Call& call, const Console& console, bool toTerminal) {
  TextOptions text;
  text.colour = toTerminal && console.allowsColour;
  if (toTerminal && console.terminalColumns > 0) text.width = console.terminalColumns;
  if (!call.has(kOutput) && console.chosenColumns > 0) text.width = console.chosenColumns;
  return text;
}

/// Writes each answer as it comes.
class Printer : public Receiver {
 public:
  Printer(Call& call, const Console& console) : call_(&call), console_(&console) {
    call.receiver = this;
    call.protectInputs();
    noteSurprises();
    output_ = call.outputs.open(call.command().savesItsOutput ? "" : call.text(kOutput));
    manuscript_.emplace(call, textOptionsFor(call, console, output_->isTerminal()));
  }

  void expect(const std::function<std::size_t()>& count) override { manuscript_->expect(count); }

  void prepare(Answer& answer) const override {
    manuscript_->write(answer);
    if (!manuscript_->gathers() && call_->command().save == nullptr) answer.value.reset();
  }

  void take(std::vector<Answer> answers) override {
    std::string text;
    for (Answer& answer : answers) {
      const auto save = call_->command().save;
      if (save != nullptr && !save(*call_, answer)) continue;
      status_ = worse(status_, answer.status);
      text += manuscript_->add(answer);
      for (const Diagnostic& diagnostic : answer.diagnostics) {
        Notice notice = noticeOf(diagnostic);
        if (diagnostic.kind == Diagnostic::Kind::note && !notes_.insert(notice.text).second) {
          continue;
        }
        write(std::exchange(text, {}));
        console_->tell(notice);
      }
    }
    write(text);
  }

  void tell(const Diagnostic& diagnostic) override {
    const Speaking speaking(call_->locale());
    status_ = worse(status_, statusOf(diagnostic));
    isIncomplete_ = isIncomplete_ || diagnostic.kind == Diagnostic::Kind::rejection;
    console_->tell(noticeOf(diagnostic));
  }

  void showProgress(std::size_t count) override {
    if (!output_->isTerminal()) {
      console_->showProgress(count == 0 ? "" : say("run.progress", count));
    }
  }

  Status finish() {
    if (isCancelled()) return Status::interrupted;
    write(manuscript_->finish());
    if (manuscript_->isWorthKeeping(isIncomplete_)) output_->commit();
    return status_;
  }

 private:
  void write(std::string_view text) {
    setWriting(true);
    output_->write(text);
    setWriting(false);
  }

  void noteSurprises() {
    const std::string output = call_->text(kOutput);
    const std::string format = call_->text(kFormat);
    const std::string ending = std::filesystem::path(output).extension().string();
    if (!call_->command().savesItsOutput && (format.empty() || format == kText.name) &&
        !ending.empty() && isOneOf(ending, ".tex .svg .json .csv")) {
      tell({message("run.plain-text", printable(output))});
    }
    for (const std::string& name : call_->texts(kLogic)) {
      if (isReadable(name) && findBuiltIn(name) != nullptr) {
        tell({message("load.file-not-read", printable(name), printable(name))});
      }
    }
  }

  Call* call_;
  const Console* console_;
  std::unique_ptr<OutputFile> output_;
  std::optional<Manuscript> manuscript_;
  std::set<std::string> notes_;  ///< Each is told only once in a run.
  Status status_ = Status::answered;
  bool isIncomplete_ = false;  ///< The command itself has found that an answer is missing.
};

}  // namespace

Status run(Request request, const Console& console) {
  reserveStandardStreams();
  catchInterrupts();
  Call call = callFor(std::move(request), true);
  Status status = Status::answered;
  try {
    runOrRefuse(call, interrupted, [&] {
      Printer printer(call, console);
      call.command().answer(call);
      status = printer.finish();
    });
  } catch (const ClosedPipe&) {
    return Status::answered;
  } catch (const Refusal&) {
    if (!interrupted()) throw;
    return Status::interrupted;
  }
  return status;
}

void print(const std::string& text) {
  catchInterrupts();
  try {
    Outputs().write("-", text);
  } catch (const ClosedPipe&) {
    return;
  } catch (const InputError& error) {
    throw Refusal(noticeOf(error));
  }
}

}  // namespace paratab::service
