// All that a front end may use, together with command.hpp. It turns its own input into a request,
// asks, and then has the reply written. Any number of threads may do so at once.
#pragma once

#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "prover/service/command.hpp"

namespace paratab::service {

/// The program's exit statuses.
enum class Status : std::uint8_t {
  answered = 0,
  rejected = 1,
  badInput = 2,
  limit = 3,
  internalError = 4,
  interrupted = 130,
};

/// A diagnostic in the request's language. Lines and columns count from 1, and are 0 if unknown.
struct Notice {
  bool isReport;  ///< It tells what was done, and is neither a fault nor a note on one.
  Status status;
  std::string message;
  std::string text;  ///< With the word "note" or "warning", or with the place and the faulty line.
  std::string file;
  std::size_t line;
  std::size_t column;
};

/// Why there is no reply. Nothing else is thrown from here.
struct Refusal : std::runtime_error {
  explicit Refusal(Notice why, bool isAboutOptions = false)
      : std::runtime_error(why.message), notice(std::move(why)), isMisuse(isAboutOptions) {}
  Notice notice;
  bool isMisuse;  ///< The request breaks the declaration of an option.
};

struct ReplyData;

/// An option with its value as it would be typed. A flag's is empty, `true` or `false`.
struct Setting {
  std::string name;
  std::string value{};
  /// A reply whose value is taken as it is, such as a logic that has been loaded.
  std::shared_ptr<const ReplyData> earlier{};
};

struct Request {
  std::string command;
  std::vector<Setting> settings{};
  /// Names with their bytes. They are found before any file on the disk.
  std::vector<std::pair<std::string, std::string>> files{};
  bool mayOpenFiles = true;
};

/// The work stops with a Refusal soon after this says so. Several threads may call it, and often.
using Cancellation = std::function<bool()>;

/// What can be said of a result in any format. Its words are those of the JSON.
struct Summary {
  std::string_view verdict;  ///< Empty if the command gives no single one.
  std::string_view basis;
  std::string_view limit;  ///< Empty unless one was reached.
  std::size_t lines;       ///< Of the tableau or derivation.
};

/// The value of a request: a result for each problem or proof, or else just one. It never changes.
class Reply {
 public:
  explicit Reply(std::shared_ptr<const ReplyData> data) : data_(std::move(data)) {}

  [[nodiscard]] std::size_t size() const;
  /// One of the results alone.
  [[nodiscard]] Reply at(std::size_t index) const;
  [[nodiscard]] Status status() const;
  [[nodiscard]] std::vector<Notice> notices() const;

  // These two refuse unless there is just one result.
  [[nodiscard]] Summary summary() const;
  /// Each subformula with its value in the first row that refutes the problem, if there is one.
  [[nodiscard]] std::vector<std::pair<std::string, std::string>> row() const;

  /// Writes it in the request's format and layout, or in those that `changes` give.
  [[nodiscard]] std::string write(const std::vector<Setting>& changes = {},
                                  const Cancellation& cancellation = {}) const;
  /// Writes the files that the request names, and gives the reply with the notices on that.
  [[nodiscard]] Reply save(const Cancellation& cancellation = {}) const;
  /// The setting by which a later request builds on this reply.
  [[nodiscard]] Setting as(std::string option) const;

 private:
  std::shared_ptr<const ReplyData> data_;
};

/// Refuses if any of its problems gets no result.
Reply ask(Request request, const Cancellation& cancellation = {});

/// Where a program shows what it has to say beside its output.
struct Console {
  std::function<void(const Notice&)> tell;
  std::function<void(const std::string& line)> showProgress;  ///< An empty line wipes the last.
  std::size_t terminalColumns = 0;  ///< Of standard output, if that is a terminal.
  std::size_t chosenColumns = 0;    ///< The user's choice for standard output, if there is one.
  bool allowsColour = false;
};

/// Asks, writes and saves as a program does: to standard output or `--output`, each result as soon
/// as it is found, and going on past a problem that gets none. It takes over the process's signals.
Status run(Request request, const Console& console);
/// Writes to standard output as `run` does.
void print(const std::string& text);

/// A sentence of the catalogue, for a front end's own words.
std::string sentence(std::string_view language, const char* key,
                     const std::vector<std::string>& terms = {});

}  // namespace paratab::service
