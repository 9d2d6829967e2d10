#include "prover/cli/batch.hpp"

#include <unistd.h>

#include <chrono>
#include <cmath>
#include <condition_variable>
#include <iostream>
#include <map>
#include <mutex>
#include <set>
#include <utility>

#include "calculus/support/words.hpp"
#include "prover/system/interrupt.hpp"
#include "prover/system/workers.hpp"

namespace paratab {
namespace {

using Clock = std::chrono::steady_clock;
using namespace std::chrono_literals;

class Batch {
 public:
  Batch(ProblemSource& source, std::size_t jobs, const Framing& framing, OutputFile& output)
      : source_(&source),
        output_(&output),
        framing_(&framing),
        mostWaiting_(8 * jobs),
        showsProgress_(source.isFile() && ::isatty(2) == 1 && !output.isTerminal()) {}

  /// One thread's work. It takes more problems at a time while they prove quick.
  void work(const Answering& answer) {
    constexpr std::size_t kLargestHandful = 256;
    try {
      for (std::size_t handful = 1;;) {
        const auto [ticket, problems] = take(handful);
        if (problems.empty()) return;
        const Clock::time_point start = Clock::now();
        std::vector<Answer> answers;
        for (const ProblemText& problem : problems) {
          answer(problem, answers);
          if (interrupted() || failed_) return;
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

  BatchOutcome finish() {
    clearProgress();
    if (hasWritten_) output_->write(framing_->after);
    if (source_->isFile() && count_ != 1 && !interrupted()) {
      std::vector<std::string> counts;
      for (const auto& [outcome, count] : outcomes_) {
        counts.push_back(std::to_string(count) + " " + std::string(outcome));
      }
      const double seconds = std::chrono::duration<double>(Clock::now() - started_).count();
      std::cerr << counted(count_, "problem") << " in "
                << pointsText(std::round(seconds * 100) / 100) << " s"
                << (counts.empty() ? "" : ": ") << joined(counts, ", ") << "\n";
    }
    return outcome_;
  }

 private:
  std::pair<std::size_t, std::vector<ProblemText>> take(std::size_t most) {
    const std::lock_guard reading(readMutex_);
    {
      // A slow problem holds back those after it, which must not pile up.
      std::unique_lock lock(writeMutex_);
      while (nextTicket_ - nextToWrite_ > mostWaiting_ && !failed_ && !interrupted()) {
        written_.wait_for(lock, 50ms);
      }
    }
    if (failed_ || interrupted()) return {};
    return {nextTicket_++, source_->take(most)};
  }

  void deliver(std::size_t ticket, std::vector<Answer> answers) {
    const std::lock_guard lock(writeMutex_);
    waiting_[ticket] = std::move(answers);
    for (; !waiting_.empty() && waiting_.begin()->first == nextToWrite_; ++nextToWrite_) {
      write(waiting_.begin()->second);
      waiting_.erase(waiting_.begin());
    }
    written_.notify_all();
    if (!showsProgress_ || Clock::now() - shown_ < 200ms) return;
    shown_ = Clock::now();
    hasProgress_ = true;
    std::cerr << "\r" + counted(count_, "problem") + " answered";
  }

  void write(const std::vector<Answer>& answers) {
    std::string text;
    const auto flush = [&] {
      setWriting(true);
      output_->write(std::exchange(text, {}));
      setWriting(false);
    };
    for (const Answer& answer : answers) {
      ++count_;
      ++outcomes_[answer.outcome];
      outcome_.status = worse(outcome_.status, answer.status);
      if (!answer.output.empty()) {
        text += std::exchange(hasWritten_, true) ? framing_->between : framing_->before;
      }
      text += answer.output;
      outcome_.hasResults = outcome_.hasResults || (!answer.isFailure && !answer.output.empty());
      outcome_.hasFailures = outcome_.hasFailures || answer.isFailure;
      std::string messages = answer.error.empty() ? "" : "paratab: " + answer.error + "\n";
      for (const std::string& note : answer.notes) {
        if (notes_.insert(note).second) messages += "paratab: note: " + note + "\n";
      }
      if (messages.empty()) continue;
      flush();
      clearProgress();
      std::cerr << messages;
    }
    flush();
  }

  void clearProgress() {
    if (std::exchange(hasProgress_, false)) std::cerr << "\r\x1b[K";
  }

  ProblemSource* source_;
  OutputFile* output_;
  const Framing* framing_;
  std::size_t mostWaiting_;
  bool showsProgress_;
  std::atomic<bool> failed_ = false;

  std::mutex readMutex_;
  std::size_t nextTicket_ = 0;

  std::mutex writeMutex_;  ///< Guards all below.
  std::condition_variable written_;
  std::map<std::size_t, std::vector<Answer>> waiting_;
  std::size_t nextToWrite_ = 0;
  std::size_t count_ = 0;
  std::map<std::string_view, std::size_t, std::greater<>> outcomes_;
  std::set<std::string> notes_;
  BatchOutcome outcome_;
  bool hasWritten_ = false;
  bool hasProgress_ = false;
  Clock::time_point started_ = Clock::now();
  Clock::time_point shown_ = started_;
};

}  // namespace

BatchOutcome runBatch(ProblemSource& source, const Answering& answer, std::size_t jobs,
                      const Framing& framing, OutputFile& output) {
  const GentleStop gentle;
  Batch batch(source, jobs, framing, output);
  runOnThreads(source.isFile() ? jobs : 1, [&] { batch.work(answer); });
  return batch.finish();
}

}  // namespace paratab
