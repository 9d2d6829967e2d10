#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "calculus/proof/problem.hpp"
#include "prover/cli/options.hpp"
#include "prover/system/files.hpp"

namespace paratab {

/// The text of one problem, and where it came from.
struct ProblemText {
  std::string text;
  std::size_t line = 1;
  bool isTptp = false;
  bool isTooLong = false;  ///< The text was dropped.
};

/// The problem on the command line, or those of a file, read only as they are needed.
class ProblemSource {
 public:
  explicit ProblemSource(const ProblemOptions& options);

  /// Up to `most` problems, but only those that need no waiting once there is one. None at the end.
  std::vector<ProblemText> take(std::size_t most);
  /// May wait for input.
  bool hasSeveral();
  [[nodiscard]] bool isEmpty() const { return ready_.empty() && !file_; }
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] bool isFile() const { return !name_.empty(); }

  /// What to call a problem, even one that cannot be read.
  [[nodiscard]] std::string nameOf(const ProblemText& text) const;
  /// One problem, or two for `-||-`. Throws InputError with the place of the fault.
  [[nodiscard]] std::vector<Problem> parse(const Logic& logic, const ProblemText& text) const;

 private:
  void decodeMore(std::string_view bytes);
  void readMore();
  void splitOffLines();

  std::string name_;
  std::unique_ptr<InputFile> file_;
  std::string undecoded_;
  bool afterReturn_ = false;
  std::string pending_;  ///< Decoded, but not yet a whole line.
  std::size_t searched_ = 0;
  std::size_t nextLine_ = 1;
  bool isDropping_ = false;
  std::optional<bool> isTptp_;
  std::deque<ProblemText> ready_;
};

}  // namespace paratab
