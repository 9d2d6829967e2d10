#include "prover/service/calls/batch.hpp"

#include <atomic>
#include <chrono>
#include <cmath>
#include <condition_variable>

#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/terms.hpp"
#include "prover/course/setting/assignment.hpp"
#include "prover/service/calls/problem_source.hpp"
#include "prover/service/writing/layout.hpp"
#include "prover/system/interrupt.hpp"
#include "prover/system/workers.hpp"

namespace paratab::service {
namespace {

using Clock = std::chrono::steady_clock;
using namespace std::chrono_literals;
using Answering = std::function<Answer(const ProblemReader&)>;

/// Adds what is said of any answer to a problem, and its status.
void conclude(const Call& call, Answer& answer) {
  std::vector<Diagnostic> notes;
  for (const Message& note : answer.problem->notes) notes.push_back({note});
  std::sort(notes.begin(), notes.end(),
            [](const Diagnostic& a, const Diagnostic& b) { return wordsOf(a) < wordsOf(b); });
  answer.diagnostics.insert(answer.diagnostics.begin(), notes.begin(), notes.end());
  const Verdict verdict = answer.verdict.value_or(Verdict::unknown);
  if (call.has(kExpect) && verdict != Verdict::unknown &&
      isOneOf(call.text(kExpect), "valid unsatisfiable") != (verdict == Verdict::valid)) {
    answer.status = Status::rejected;
    answer.diagnostics.insert(
        answer.diagnostics.begin(),
        {message("run.unexpected", call.text(kExpect), sayVerdict(*answer.problem, verdict)),
         Diagnostic::Kind::rejection});
  }
  if (answer.limit != Limit::none) answer.status = Status::limit;
  if (answer.limit == Limit::time) answer.note(call.timeNote());
  if (answer.limit == Limit::lines) answer.note(message("run.lines", call.count(kMaxLines)));
}

/// The word that the summary counts an answer under.
std::string outcomeOf(const Answer& answer) {
  if (!answer.problem) {
    return say(answer.status == Status::badInput ? "run.not-read" : "run.failed");
  }
  return answer.verdict || answer.limit != Limit::none
             ? sayVerdict(*answer.problem, answer.verdict.value_or(Verdict::unknown))
             : say("run.answered");
}

class Batch {
 public:
  Batch(const Call& call, ProblemSource& source, const Answering& answering)
      : call_(&call), source_(&source), answering_(&answering) {}

  /// Appends the answer to each problem of a text, which has two for `-||-`.
  void answer(const ProblemText& text, std::vector<Answer>& answers) const {
    const bool isOneWay = call_->has(kDirection);
    std::size_t index = isOneWay ? call_->count(kDirection) : 0;
    for (std::size_t count = index + 1; index < count; ++index) {
      const auto read = [&](const Logic& logic) {
        std::vector<Problem> problems = source_->parse(logic, text);
        if (!isOneWay) count = std::max(count, problems.size());
        return std::move(problems[std::min(index, problems.size() - 1)]);
      };
      answers.push_back(call_->attempt(text, [&] {
        Answer found = (*answering_)(read);
        conclude(*call_, found);
        if (call_->has(kFile) && found.status == Status::rejected) {
          found.diagnostics[0].place.line = text.line;
        }
        return found;
      }));
    }
  }

  void run() {
    const std::size_t jobs = call_->jobs();
    // A slow problem holds back those after it, which must not pile up.
    constexpr std::size_t kHandfulsPerThread = 8;
    mostWaiting_ = kHandfulsPerThread * jobs;
    const GentleStop gentle;
    runOnThreads(jobs, [&] { work(); });
    call_->receiver->showProgress(0);
    if (count_ == 1 || isCancelled()) return;
    const double seconds = std::chrono::duration<double>(Clock::now() - started_).count();
    const Message total = message("run.total", count_, pointsText(std::round(seconds * 100) / 100));
    const std::string counts = joined(outcomes_, ", ", [](const auto& outcome) {
      return std::to_string(outcome.second) + " " + outcome.first;
    });
    call_->report(counts.empty() ? total : message("mend.because", total, counts));
  }

 private:
  /// One thread's work. It takes more problems at a time while they prove quick.
  void work() {
    constexpr std::size_t kLargestHandful = 256;
    const Speaking speaking(call_->locale());
    try {
      for (std::size_t handful = 1;;) {
        const auto [ticket, problems] = take(handful);
        if (problems.empty()) return;
        const Clock::time_point start = Clock::now();
        std::vector<Answer> answers;
        answers.reserve(problems.size());
        for (const ProblemText& problem : problems) {
          answer(problem, answers);
          if (isCancelled() || failed_) return;
        }
        handful = Clock::now() - start < 4ms ? std::min(2 * handful, kLargestHandful)
                                             : std::max<std::size_t>(handful / 4, 1);
        deliver(ticket, std::move(answers));
      }
    } catch (...) {
      failed_ = true;
      throw;
    }
  }

  std::pair<std::size_t, std::vector<ProblemText>> take(std::size_t most) {
    while (!isCancelled() && !failed_) {
      std::unique_lock lock(writeMutex_);
      if (taken_ - nextToWrite_ <= mostWaiting_) break;
      written_.wait_for(lock, 50ms);
    }
    const std::lock_guard reading(readMutex_);
    if (failed_ || isCancelled()) return {};
    return {taken_++, source_->take(most)};
  }

  void deliver(std::size_t ticket, std::vector<Answer> answers) {
    std::map<std::string, std::size_t> outcomes;
    for (Answer& answer : answers) {
      ++outcomes[outcomeOf(answer)];
      // What has been written is freed here, by the thread that made it.
      if (!answer.value) answer.problem.reset();
    }
    const std::lock_guard lock(writeMutex_);
    for (const auto& [outcome, count] : outcomes) outcomes_[outcome] += count;
    waiting_[ticket] = std::move(answers);
    for (; !waiting_.empty() && waiting_.begin()->first == nextToWrite_; ++nextToWrite_) {
      count_ += waiting_.begin()->second.size();
      call_->receiver->take(std::move(waiting_.extract(waiting_.begin()).mapped()));
    }
    written_.notify_all();
    if (count_ == 0 || Clock::now() - shown_ < 200ms) return;
    shown_ = Clock::now();
    call_->receiver->showProgress(count_);
  }

  const Call* call_;
  ProblemSource* source_;
  const Answering* answering_;
  std::size_t mostWaiting_ = 0;
  std::atomic<bool> failed_ = false;

  std::mutex readMutex_;
  std::atomic<std::size_t> taken_ = 0;

  std::mutex writeMutex_;  ///< Guards all below.
  std::condition_variable written_;
  std::map<std::size_t, std::vector<Answer>> waiting_;
  std::size_t nextToWrite_ = 0;
  std::size_t count_ = 0;
  std::map<std::string, std::size_t, std::greater<>> outcomes_;
  Clock::time_point started_ = Clock::now();
  Clock::time_point shown_ = started_;
};

}  // namespace

void answerEachText(const Call& call, const Answering& answer, const char* holdsOne) {
  ProblemSource source(call);
  if (source.isEmpty() && call.has(kExpect)) {
    throw InputError(message("run.no-problem", Call::fileAsShown(call.text(kFile))));
  }
  call.receiver->expect([&] { return source.count(); });
  if (holdsOne != nullptr && source.count() > 1) {
    throw InputError(message("usage.one-problem", message(holdsOne)));
  }
  Batch batch(call, source, answer);
  if (!source.isLone()) return batch.run();
  std::vector<Answer> answers;
  batch.answer(source.take(1).at(0), answers);
  if (!isCancelled()) call.receiver->take(std::move(answers));
}

void answerEachProblem(Call& call, const std::function<Answer(const Logic&, Problem)>& answer) {
  const Logic& logic = call.logic();
  requireValueForm(logic, valueFormOf(call));
  answerEachText(call, [&](const ProblemReader& read) { return answer(logic, read(logic)); });
}

}  // namespace paratab::service
