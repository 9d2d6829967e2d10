#pragma once

#include <span>

#include "output/messages/catalogue.hpp"
#include "prover/service/calls/options.hpp"
#include "prover/service/service.hpp"

namespace paratab::service {

/// A request's settings, once they have been checked against the command's options.
class Settings {
 public:
  /// Throws InputError for a command or an option that does not exist, or a value that it cannot
  /// take.
  Settings(std::string_view command, std::vector<Setting> settings);
  /// Takes changes to the layout, and throws as above.
  void change(const std::vector<Setting>& changes);

  [[nodiscard]] const Command& command() const { return *command_; }
  [[nodiscard]] bool takes(const Option& option) const;
  [[nodiscard]] bool has(const Option& option) const { return find(option.name) != nullptr; }
  /// The last value that was given, or else the usual one.
  [[nodiscard]] std::string text(const Option& option) const;
  [[nodiscard]] std::vector<std::string> texts(const Option& option) const;
  [[nodiscard]] double number(const Option& option) const;
  [[nodiscard]] std::uint64_t whole(const Option& option) const;
  [[nodiscard]] std::size_t count(const Option& option) const {
    return static_cast<std::size_t>(whole(option));
  }
  /// Each time that the option was given.
  [[nodiscard]] std::span<const Setting> given(const Option& option) const;

 protected:
  [[nodiscard]] const Setting* find(std::string_view name) const;

 private:
  [[nodiscard]] const Option& declared(const std::string& name) const;
  void remove(const Option& option);
  void add(const Option& option, Setting setting);
  void requireAgreement() const;

  std::string name_;
  const Command* command_;
  struct Given {
    const Option* option;
    Setting last;
    /// If it was given several times. Copies share the list, since it may hold many problems.
    std::shared_ptr<std::vector<Setting>> all{};
  };
  std::vector<Given> given_;
};

/// Such as `--logic`, or `problem` for an operand.
std::string asTyped(const Option& option);
/// Throws InputError unless the help lists this word for the option.
void requireChoice(const Command& command, const Option& option, const std::string& word);
/// English for a code that names no catalogue.
const Catalogue& catalogueOf(std::string_view language);

}  // namespace paratab::service
