#include "prover/service/service.hpp"

#include "calculus/notation/keywords.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/unicode.hpp"
#include "prover/service/writing/manuscript.hpp"

namespace paratab::service {
namespace {

/// Keeps all that a call gives, for as long as it lives.
class Collector : public Receiver {
 public:
  explicit Collector(ReplyData& reply) : reply_(&reply) { reply.call.receiver = this; }
  Collector(const Collector&) = delete;
  Collector& operator=(const Collector&) = delete;
  ~Collector() override { reply_->call.receiver = nullptr; }

  void take(std::vector<Answer> answers) override {
    for (Answer& answer : answers) {
      if (!answer.value) throw InputError(answer.diagnostics.back());
      reply_->answers.push_back(std::move(answer));
    }
  }
  void tell(const Diagnostic& diagnostic) override { reply_->diagnostics.push_back(diagnostic); }

 private:
  ReplyData* reply_;
};

const Answer& onlyAnswer(const ReplyData& reply) {
  if (reply.answers.size() == 1) return reply.answers[0];
  const Speaking speaking(reply.call.locale());
  throw Refusal(noticeOf(InputError(message("run.several", reply.answers.size()))));
}

/// The notes on the writing go to the call's receiver.
std::string writtenBy(Manuscript& manuscript, const Call& call,
                      const std::vector<Answer>& answers) {
  manuscript.expect([&] { return answers.size(); });
  std::string text;
  const double seconds = call.takes(kTimeout) ? call.number(kTimeout) : 0;
  for (Answer answer : answers) {
    const Deadline deadline(seconds);
    answer.diagnostics.clear();
    manuscript.write(answer);
    for (const Diagnostic& diagnostic : answer.diagnostics) call.tell(diagnostic);
    text += manuscript.add(answer);
  }
  return text + manuscript.finish();
}

}  // namespace

Reply ask(Request request, const Cancellation& cancellation) {
  const auto reply = std::make_shared<ReplyData>(ReplyData{callFor(std::move(request))});
  const Collector collector(*reply);
  Call& call = reply->call;
  runOrRefuse(call, cancellation, [&] {
    call.protectInputs();
    call.command().answer(call);
  });
  return Reply(reply);
}

std::size_t Reply::size() const {
  return data_->answers.size();
}

Reply Reply::at(std::size_t index) const {
  return Reply(
      std::make_shared<const ReplyData>(ReplyData{data_->call, {data_->answers.at(index)}}));
}

Status Reply::status() const {
  Status status = Status::answered;
  for (const Answer& answer : data_->answers) status = worse(status, answer.status);
  for (const Diagnostic& told : data_->diagnostics) status = worse(status, statusOf(told));
  return status;
}

std::vector<Notice> Reply::notices() const {
  const Speaking speaking(data_->call.locale());
  std::vector<Notice> notices;
  for (const Answer& answer : data_->answers) {
    for (const Diagnostic& diagnostic : answer.diagnostics) notices.push_back(noticeOf(diagnostic));
  }
  for (const Diagnostic& diagnostic : data_->diagnostics) notices.push_back(noticeOf(diagnostic));
  return notices;
}

Summary Reply::summary() const {
  constexpr std::array<std::string_view, 4> kBases{"kernel", "promise", "solver", "nothing"};
  const Answer& answer = onlyAnswer(*data_);
  return {answer.verdict ? verdictName(*answer.problem, *answer.verdict) : "",
          kBases.at(static_cast<std::size_t>(answer.basis)),
          answer.limit == Limit::none ? "" : nameOf(answer.limit), answer.lines};
}

std::vector<std::pair<std::string, std::string>> Reply::row() const {
  // A formula of a stored problem can be exponentially long as text.
  constexpr std::size_t kLongestFormula = 1000;
  const Finding* finding = onlyAnswer(*data_).finding;
  if (finding == nullptr || finding->result().models.empty()) return {};
  const Valuation& values = finding->result().models[0];
  const Notation notation(finding->logic(), finding->problem().formulas, asciiStyle(),
                          Folding::byShape);
  std::vector<std::pair<std::string, std::string>> equations;
  for (FormulaId id = 0; id < values.size(); ++id) {
    equations.emplace_back(notation.text(id, kLongestFormula),
                           finding->logic().labels.name(values[id]));
  }
  return equations;
}

std::string Reply::write(const std::vector<Setting>& changes,
                         const Cancellation& cancellation) const {
  ReplyData writing{data_->call};
  const Collector collector(writing);
  std::string text;
  runOrRefuse(writing.call, cancellation, [&] {
    writing.call.change(changes);
    Manuscript manuscript(writing.call, {});
    text = writtenBy(manuscript, writing.call, data_->answers);
  });
  return text;
}

Reply Reply::save(const Cancellation& cancellation) const {
  const Command& command = data_->call.command();
  if (command.save == nullptr && !data_->call.has(kOutput)) return *this;
  const auto saved = std::make_shared<ReplyData>(*data_);
  const Collector collector(*saved);
  Call& call = saved->call;
  runOrRefuse(call, cancellation, [&] {
    if (!call.has(kOutput) || command.savesItsOutput) {
      command.save(call, saved->answers.at(0));
      return;
    }
    // A fault in the output must show before any other file is written.
    const std::unique_ptr<OutputFile> output = call.outputs.open(call.text(kOutput));
    Manuscript manuscript(call, {});
    const std::string text = writtenBy(manuscript, call, saved->answers);
    if (command.save != nullptr) command.save(call, saved->answers.at(0));
    const auto isRejection = [](const Diagnostic& told) {
      return told.kind == Diagnostic::Kind::rejection;
    };
    const bool lacksAnAnswer =
        std::any_of(saved->diagnostics.begin(), saved->diagnostics.end(), isRejection);
    if (isCancelled() || !manuscript.isWorthKeeping(lacksAnAnswer)) return;
    output->write(text);
    output->commit();
  });
  return Reply(saved);
}

Setting Reply::as(std::string option) const {
  // A logic's file is still an input, which an assignment can name and no output may replace.
  const Call& call = data_->call;
  const bool isFile =
      option == kLogic.name && call.request().files.empty() && !call.loadedLogic().isBuiltIn;
  return {std::move(option), isFile ? call.text(kLogic) : "", data_};
}

std::string sentence(std::string_view language, const char* key,
                     const std::vector<std::string>& terms) {
  Message said = message(key);
  for (const std::string& term : terms) said.terms.push_back(Message::of(printable(term)));
  return catalogueOf(language).word(said);
}

}  // namespace paratab::service
