#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace paratab {

constexpr std::string_view kByteOrderMark = "\uFEFF";
/// Stands in a document's text for a picture, or for anything else there that was not understood.
constexpr std::string_view kUnreadObject = "\uFFFC";

/// The text without a byte order mark, and with a line feed for each platform's line end.
std::string withLineFeeds(std::string_view text);

/// Pasted text with look-alike characters made plain and invisible ones removed.
class PlainText {
 public:
  /// Throws InputError if `original` is not UTF-8. It must outlive this object.
  explicit PlainText(std::string_view original);

  [[nodiscard]] std::string_view view() const { return moves_.empty() ? original_ : plain_; }
  /// Where a position in `view()` is in the original.
  [[nodiscard]] std::size_t originalOffset(std::size_t offset) const;

 private:
  std::string_view original_;
  std::string plain_;
  std::vector<std::pair<std::size_t, std::size_t>> moves_;  ///< Plain and original offsets.
};

}  // namespace paratab
