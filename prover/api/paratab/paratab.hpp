#pragma once

// The library's stable interface. Objects do not change once made, are cheap to copy, and may be
// shared between threads.

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace paratab::api {

/// Bad input. Lines and columns count from 1, and are 0 where they do not apply.
class Error : public std::runtime_error {
 public:
  Error(const std::string& message, std::size_t atLine, std::size_t atColumn)
      : std::runtime_error(message), line(atLine), column(atColumn) {}
  std::size_t line;
  std::size_t column;
};

/// `usual` stands for the logic's own default.
enum class Rules : unsigned char { basic, derived, compact, textbook, usual };
/// For a list of formulas, `valid` means unsatisfiable and `invalid` means satisfiable.
enum class Verdict : unsigned char { valid, invalid, unknown };
/// What a verdict rests on.
enum class Basis : unsigned char {
  kernel,   ///< paratab's small checker has verified a proof, a derivation or a countermodel.
  promise,  ///< The same for a countermodel, if the logic's line `valuations extend` is true.
  solver,   ///< The search found no countermodel, and nothing has verified that.
  nothing,  ///< The verdict is `unknown`.
};
/// The last three are for derivations, and the three before them for tableaux.
enum class Format : unsigned char { text, ascii, json, forest, bussproofs, svg, latex, lean, coq };

/// Options by their names on the command line, each with its value as it is typed there. A flag's
/// value is empty. For example: {{"logic", "C2"}, {"models", "3"}, {"certify", ""}}.
using Settings = std::vector<std::pair<std::string, std::string>>;

/// A command heeds those of the named fields that it has as options.
struct Options {
  Rules rules = Rules::usual;
  bool shortest = false;
  bool complete = false;
  std::size_t maxLines = 100'000;
  double timeoutSeconds = 60;  ///< 0 for no limit.
  bool lemmas = false;         ///< It takes the compact rules, whatever `rules` says.
  bool certify = false;
  Settings others{};  ///< Any other options of the command.
};

struct Access;

class Logic {
 public:
  /// A built-in logic, such as "C2" or "mbC".
  static Logic named(std::string_view name);
  /// The logic that the text of a logic file describes.
  static Logic fromText(std::string_view text);
  [[nodiscard]] std::string name() const;

 private:
  friend Access;
  struct Data;
  explicit Logic(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  std::shared_ptr<const Data> data_;
};

class Problem {
 public:
  /// The problem as it was read, in ASCII.
  [[nodiscard]] std::string text() const;
  /// Where that reading may surprise its author.
  [[nodiscard]] std::vector<std::string> notes() const;

 private:
  friend Access;
  struct Data;
  explicit Problem(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  std::shared_ptr<const Data> data_;
};

/// An answer. `basis` says how far it has been verified.
class Result {
 public:
  [[nodiscard]] Verdict verdict() const;
  [[nodiscard]] Basis basis() const;
  [[nodiscard]] bool reachedLimit() const;
  /// The size of the tableau or derivation; 0 if there is none.
  [[nodiscard]] std::size_t lines() const;
  /// Each subformula with its value; empty unless the verdict is `invalid`.
  [[nodiscard]] std::vector<std::pair<std::string, std::string>> countermodel() const;
  /// With the verdict `unknown`, the same for a row that refutes the problem on its subformulas but
  /// is not known to extend to all formulas; otherwise empty.
  [[nodiscard]] std::vector<std::pair<std::string, std::string>> candidateRow() const;
  /// What the program would say beside its output.
  [[nodiscard]] std::vector<std::string> notes() const;
  /// The status with which the program would end.
  [[nodiscard]] int status() const;
  /// A result for each problem. If there are several, only these have verdicts.
  [[nodiscard]] std::vector<Result> parts() const;

 private:
  friend Access;
  struct Data;
  explicit Result(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  std::shared_ptr<const Data> data_;
};

Problem parse(const Logic& logic, std::string_view text);
/// As `parse`, but it also takes `A -||- B`, and gives a problem for each direction.
std::vector<Problem> parseAll(const Logic& logic, std::string_view text);
Result prove(const Problem& problem, const Options& options = {});
/// As `prove`, without a tableau.
Result decide(const Problem& problem, const Options& options = {});
/// A derivation from the logic's axioms, or a countermodel. A `pure` one has only premises, axioms
/// and modus ponens.
Result derive(const Problem& problem, bool pure = false, const Options& options = {});
/// The row-branching truth table.
Result table(const Problem& problem, const Options& options = {});
/// The formulas that must be assumed consistent for the problem to hold.
Result recover(const Problem& problem, const Options& options = {});
/// The C_n in which a problem holds. Each reads the text in its own way.
Result levels(std::string_view problem, const Options& options = {});
/// The verdict in each of these logics, or in the usual ten.
Result compare(std::string_view problem, const std::vector<Logic>& logics = {},
               const Options& options = {});
/// Any command of the program, such as "rules" or "grade". Operands go by their names in its help,
/// such as "problem". It reads and writes the files that the settings name.
Result ask(std::string_view command, const Settings& settings);

std::string write(const Result& result, Format format);
/// In any format of the result's command, such as "csv", with options such as "width".
std::string write(const Result& result, std::string_view format, const Settings& layout = {});
/// The mistakes in a tableau or derivation for this problem, typed or in JSON; none if it is
/// accepted.
std::vector<std::string> check(const Problem& problem, std::string_view tableau,
                               Rules rules = Rules::usual);

}  // namespace paratab::api
