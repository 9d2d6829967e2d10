#pragma once

#include "calculus/syntax/macros/macros.hpp"
#include "prover/service/calls/answer.hpp"
#include "prover/service/calls/logic_shelf.hpp"
#include "prover/service/calls/settings.hpp"
#include "prover/solver/decide.hpp"
#include "prover/system/files.hpp"

namespace paratab::service {

/// Where a call's answers go: into a reply, or straight to a program's output.
class Receiver {
 public:
  Receiver() = default;
  Receiver(const Receiver&) = delete;
  Receiver& operator=(const Receiver&) = delete;
  virtual ~Receiver() = default;

  /// Comes first if there may be several answers. `count` gives their number, but at most 2. It may
  /// have to wait for input.
  virtual void expect(const std::function<std::size_t()>& /*count*/) {}
  /// Runs on the thread that found the answer, and within its time.
  virtual void prepare(Answer& /*answer*/) const {}
  /// Gets the answers in their order.
  virtual void take(std::vector<Answer> answers) = 0;
  virtual void tell(const Diagnostic& diagnostic) = 0;
  /// Is told how many problems are done, and 0 once all are.
  virtual void showProgress(std::size_t /*count*/) {}
};

constexpr std::size_t kMostFileBytes = std::size_t{16} << 20U;

/// A request while it is being answered, with all that its command can reach.
class Call : public Settings {
 public:
  /// Throws InputError as Settings does.
  explicit Call(Request request);

  /// The language of feedback and handouts: that of `--language`, or else the assignment's.
  [[nodiscard]] const Catalogue& language() const;
  /// The language of diagnostics, which differs from that only on the page.
  [[nodiscard]] const Catalogue& locale() const;
  void speakByDefault(const std::string& language) { usualLanguage_ = language; }
  [[nodiscard]] const Request& request() const { return shared_->request; }

  /// The one result of an earlier reply that stands for this option; null if there is none.
  [[nodiscard]] const Answer* earlier(const Option& option) const;
  /// The problem of such a reply, or null. Throws InputError if it was read in another logic.
  [[nodiscard]] SharedProblem earlierProblem(const Logic& logic) const;
  /// A built-in logic, or that of a file, whose path leads from `folder`. It lasts as long as the
  /// reply. Throws InputError.
  const Logic& logicNamed(const std::string& name, const std::string& folder = {});
  const Logic& logicOf(const Setting& setting);
  const Logic& logic();
  /// The same, once `logic` has been called.
  [[nodiscard]] const Logic& loadedLogic() const { return *logic_; }
  /// What keeps the logics of the files that have been loaded alive.
  [[nodiscard]] const FileLogics& fileLogics() const { return shared_->logics; }
  /// A setting's value, as LaTeX quotes it in the command that made it.
  [[nodiscard]] std::string quoted(const Setting& setting) const;
  /// Those of `--macros`, or null. The first call reads the files, and must come before any threads
  /// start. Throws InputError.
  [[nodiscard]] const Macros* macros() const;
  [[nodiscard]] RuleSet rules(const Logic& logic) const;
  [[nodiscard]] Deciding deciding() const;
  [[nodiscard]] std::size_t jobs() const;

  [[nodiscard]] bool isFile(const std::string& path) const;
  /// Gives a file piece by piece, and then an empty text. Throws InputError.
  [[nodiscard]] std::function<std::string()> open(const std::string& path) const;
  [[nodiscard]] std::string read(const std::string& path, std::size_t most = kMostFileBytes) const;
  /// What `take` makes of a file's bytes. The file's name is added to its complaint.
  template <typename Take>
  [[nodiscard]] auto fromFile(const std::string& path, const Take& take,
                              std::size_t most = kMostFileBytes) const {
    const std::string bytes = read(path, most);
    try {
      return take(bytes);
    } catch (InputError& error) {
      if (error.place.file.empty()) error.place.file = fileAsShown(path);
      throw;
    }
  }
  /// Throws InputError if an output would replace an input.
  void protectInputs() const;

  void tell(const Diagnostic& diagnostic) const { receiver->tell(diagnostic); }
  void note(const std::vector<Message>& notes) const;
  void report(const Message& done) const { tell({done, Diagnostic::Kind::report}); }
  /// Hands over a command's only answer.
  void give(Answer answer) const;
  /// One of several answers, found and prepared within the time for one. If `find` throws, the
  /// answer says why.
  [[nodiscard]] Answer attempt(const ProblemText& source,
                               const std::function<Answer()>& find) const;

  /// The exception that is being handled.
  [[nodiscard]] Diagnostic currentFault() const;
  [[nodiscard]] Message timeNote() const;
  [[nodiscard]] static std::string fileAsShown(const std::string& path);

  Receiver* receiver = nullptr;
  Outputs outputs;

 private:
  [[nodiscard]] const std::string* attached(const std::string& path) const;

  /// What the copies of a call share.
  struct Shared {
    Request request;
    FileLogics logics{};
    std::optional<Macros> macros{};
  };
  std::shared_ptr<Shared> shared_;
  std::string usualLanguage_;
  const Logic* logic_ = nullptr;  ///< Once `logic` has loaded it.
  double seconds_;                ///< For each problem, or for the whole command.
};

struct ReplyData {
  Call call;
  std::vector<Answer> answers{};
  std::vector<Diagnostic> diagnostics{};  ///< Those that belong to no one answer.
};

/// The diagnostic in the current language.
Notice noticeOf(const Diagnostic& diagnostic);
/// Runs work for a front end, and turns whatever it throws into a Refusal.
void runOrRefuse(const Call& call, const Cancellation& cancellation,
                 const std::function<void()>& work);
/// Throws Refusal. A request that `isTyped` may only name the formats that the help lists.
Call callFor(Request request, bool isTyped = false);

}  // namespace paratab::service
