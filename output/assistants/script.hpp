#pragma once

#include <map>
#include <vector>

#include "output/assistants/assistant.hpp"

namespace paratab {

/// The steps of one proof, each of which brings in a name.
///
/// An assistant's work on a step grows with all the names before it, which made Coq take minutes on
/// a thousand lines. So a long script clears the names that it no longer needs.
class Script {
 public:
  static constexpr std::size_t kLong = 100;

  /// `statement` says what the name stands for, and `text` is the whole step.
  void add(const std::string& name, std::string_view statement, std::string text);
  /// The last name stays.
  [[nodiscard]] std::string text(const Assistant& assistant) const;

 private:
  struct Step {
    std::string name;
    std::string text;
    std::vector<std::size_t> stated;  ///< The steps that must stay for as long as this one does.
    std::size_t lastUse;
  };

  [[nodiscard]] std::vector<std::size_t> stepsNamedIn(std::string_view text) const;

  std::vector<Step> steps_;
  std::map<std::string, std::size_t, std::less<>> positions_;
};

}  // namespace paratab
