// The table of what can be asked. Each front end makes its own interface from this table: the
// command line with its help and man page, Python's functions, and the requests of the page.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace paratab::service {

struct Answer;
class Call;
struct Writer;

struct Option {
  enum class Type : std::uint8_t {
    flag,
    text,
    word,    ///< One of `choices`.
    whole,   ///< A whole number from `least` to `most`, or any if `most` is 0.
    number,  ///< Any number from `least` to `most`.
    logic,   ///< A built-in logic's name, or a file.
    input,   ///< A file to read, which no output may replace.
    output,
  };
  enum Trait : std::uint8_t {
    operand = 1U << 0U,  ///< It goes by its position, and needs no name.
    required = 1U << 1U,
    list = 1U << 2U,      ///< It takes several values, which may have commas between them.
    layout = 1U << 3U,    ///< It only says how a value is written, so it may also be given then.
    unquoted = 1U << 4U,  ///< LaTeX leaves it out where it quotes the command that made it.
  };

  std::string_view name;
  Type type;
  /// The key of its sentence. An option without one serves the front ends, and users never see it.
  const char* help = nullptr;
  /// What stands for its value in the help. For a word, its choices with spaces between them.
  std::string_view choices{};
  unsigned traits = 0;
  std::string_view usual{};  ///< Its value if it is not given.
  double least = 0;
  double most = 0;
  std::string_view alias{};     ///< A letter, or another name.
  std::string_view excludes{};  ///< The name of an option that cannot be given with it.
  std::string_view needs{};
  std::string_view unit{};    ///< It may follow a word, as `pt` does in `11pt`.
  std::string_view renews{};  ///< The one input that this output may replace.

  [[nodiscard]] bool is(Trait trait) const { return (traits & trait) != 0; }
};

struct Command {
  const char* help = nullptr;  ///< As for an option.
  std::string_view example{};
  /// Every command also has those that `optionsOf` adds.
  std::vector<const Option*> options;
  /// Gives its answers to the call. Throws InputError or LimitReached if it cannot begin.
  void (*answer)(Call&);
  const std::vector<Writer>* writers;  ///< The first is the default.
  /// Writes the files that its options name. False if standard output should then get nothing.
  bool (*save)(Call&, const Answer&) = nullptr;
  bool savesItsOutput = false;        ///< `save` also writes the file of `--output`.
  std::string_view separator = "\n";  ///< It stands between two answers that a person reads.
};

struct CommandRow {
  std::string_view name;
  const Command& (*get)();  ///< A run makes only the command that it uses.
};
/// The rows are listed in CMakeLists.txt.
const std::vector<CommandRow>& commands();
/// Null if there is none.
const Command* commandNamed(std::string_view name);

/// The options that users see, with `output`, `format` and `language`.
std::vector<const Option*> optionsOf(const Command& command);
/// The words that an option takes. For `format` they are the command's formats.
std::vector<std::string_view> choicesOf(const Command& command, const Option& option);

}  // namespace paratab::service
