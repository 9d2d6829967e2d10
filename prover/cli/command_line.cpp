#include "prover/cli/command_line.hpp"

#include <getopt.h>

#include <algorithm>
#include <cctype>
#include <deque>

namespace paratab::cli {
namespace {

using service::Option;

/// Keeps getopt from taking a problem such as `-p | p` for an option.
constexpr char kShield = '\x01';

bool isProblemWithDash(const std::string& word) {
  const std::string name = word.substr(0, word.find_first_of("=/."));
  const auto isOfName = [](unsigned char c) { return c == '-' || std::isalnum(c) != 0; };
  return word.size() > 1 && word[0] == '-' &&
         (word.starts_with("---") || (word[1] >= '0' && word[1] <= '9') ||
          !std::all_of(name.begin(), name.end(), isOfName));
}

std::string unshielded(const std::string& word) {
  return word.substr(word.starts_with(kShield) ? 1 : 0);
}

class Reader {
 public:
  explicit Reader(const std::string& name)
      : command_(service::commandNamed(name)), options_(optionsOf(*command_)), line_{{name}} {
    for (std::size_t i = 0; i < options_.size(); ++i) {
      const Option& each = *options_[i];
      if (each.is(Option::operand) && each.alias.empty()) continue;
      const int argument = each.type == Option::Type::flag ? optional_argument : required_argument;
      table_.push_back({names_.emplace_back(each.name).c_str(), argument, nullptr,
                        kFirstCode + static_cast<int>(i)});
      if (each.alias.size() > 1) {
        table_.push_back(
            {names_.emplace_back(each.alias).c_str(), argument, nullptr, table_.back().val});
      }
      if (each.alias.size() == 1) (letters_ += each.alias) += ':';
    }
    table_.insert(table_.end(), {{"help", no_argument, nullptr, 'h'}, {}});
  }

  CommandLine read(std::vector<std::string>& words) {
    std::vector<char*> arguments;
    for (std::string& word : words) {
      if (isProblemWithDash(word)) word.insert(0, 1, kShield);
      arguments.push_back(word.data());
    }
    const int count = static_cast<int>(arguments.size());
    for (int code = 0; code != -1;) {
      const auto at = static_cast<std::size_t>(optind);
      code = getopt_long(count, arguments.data(), letters_.c_str(), table_.data(), nullptr);
      if (code != -1) take(code, words[at], optarg == nullptr ? "" : unshielded(optarg));
    }
    for (auto word = words.begin() + optind; word != words.end(); ++word) {
      take(kOperand, "", unshielded(*word));
    }
    if (key_ != nullptr) line_.complaint = service::sentence(line_.language, key_, terms_);
    return std::move(line_);
  }

 private:
  static constexpr int kOperand = 1;
  static constexpr int kFirstCode = 256;

  void take(int code, const std::string& word, const std::string& value) {
    if (code == 'h') {
      line_.asksForHelp = true;
      return;
    }
    const std::string typed =
        unshielded(word.substr(0, word.starts_with("--") ? word.find('=') : 2));
    if (code == ':') return complain("usage.no-value", {typed});
    const Option* option = code == kOperand ? nextOperand() : optionTyped(typed);
    if (option == nullptr) {
      return code == kOperand ? complain("usage.stray", {value})
                              : complain("usage.no-option",
                                         {word.substr(0, word.find('=')), line_.request.command});
    }
    std::vector<service::Setting>& settings = line_.request.settings;
    if (!option->is(Option::list)) {
      std::erase_if(settings,
                    [&](const service::Setting& other) { return other.name == option->name; });
    }
    settings.push_back({std::string(option->name), value});
    if (option->name == "language") line_.language = value;
  }

  /// getopt also takes the start of a name, which a later option could make ambiguous.
  [[nodiscard]] const Option* optionTyped(const std::string& typed) const {
    const std::string name = typed.substr(typed.starts_with("--") ? 2 : 1);
    const auto found = std::find_if(options_.begin(), options_.end(), [&](const Option* option) {
      return option->alias.empty() ? option->name == name && !option->is(Option::operand)
                                   : option->name == name || option->alias == name;
    });
    return found == options_.end() ? nullptr : *found;
  }

  [[nodiscard]] const Option* nextOperand() const {
    const std::vector<service::Setting>& given = line_.request.settings;
    for (const Option* option : options_) {
      const auto isIt = [&](const service::Setting& setting) {
        return setting.name == option->name;
      };
      if (option->is(Option::operand) && std::none_of(given.begin(), given.end(), isIt)) {
        return option;
      }
    }
    return nullptr;
  }

  /// The first complaint stays, since the words after an unknown one are misread as well.
  void complain(const char* key, std::vector<std::string> terms) {
    if (key_ != nullptr) return;
    key_ = key;
    terms_ = std::move(terms);
  }

  const service::Command* command_;
  std::vector<const Option*> options_;
  std::deque<std::string> names_;  ///< The table points into these.
  std::vector<option> table_;
  /// The first two signs ask getopt to give the operands in their place, and to say nothing itself.
  std::string letters_ = "-:h";
  CommandLine line_;
  const char* key_ = nullptr;
  std::vector<std::string> terms_;
};

}  // namespace

CommandLine readCommandLine(std::vector<std::string> words) {
  return Reader(words.at(0)).read(words);
}

}  // namespace paratab::cli
