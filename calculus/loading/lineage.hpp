#pragma once

#include <deque>

#include "calculus/loading/logic_file.hpp"
#include "calculus/loading/outline.hpp"
#include "calculus/support/source_text.hpp"

namespace paratab {

/// A logic file and those that it extends, joined into one text so that one offset names any place.
class Lineage {
 public:
  struct File {
    std::string name;  ///< A path, or the name of a built-in logic.
    std::string original;
    bool isBuiltIn;
    std::size_t start = 0;  ///< In the joined text.
    std::size_t length = 0;
  };

  /// Throws InputError with its place.
  Lineage(std::string_view text, const LoadOptions& options);

  [[nodiscard]] std::string_view text() const { return text_; }
  /// The logic's own file first, then the one that it extends, and so on.
  [[nodiscard]] const std::deque<File>& files() const { return files_; }
  /// The n that a line such as `extends C2` sets.
  [[nodiscard]] std::optional<int> parameter() const { return parameter_; }

  /// The sections of all the files, the oldest first, without those that a later file replaces by
  /// name. Which tables and rules are replaced shows only when they are read.
  [[nodiscard]] Outline outline(const Source& source) const;
  /// Turns an offset into the joined text into a file, a line and a column.
  void locate(InputError& error) const;

 private:
  /// Appends a file to the joined text. If the file has a line `extends`, this gives the name on
  /// that line, as a view into the joined text.
  std::optional<std::string_view> add(File file);
  [[nodiscard]] File parentNamed(std::string_view name, const LoadOptions& options);

  std::string text_;
  std::deque<File> files_;
  std::optional<int> parameter_;
};

}  // namespace paratab
