#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace paratab {

enum class TextEncoding : unsigned char { bytes, utf16Little, utf16Big };
/// Tells UTF-16, with or without a byte order mark, by a file's first two bytes.
TextEncoding encodingOf(std::string_view start);
// Between UTF-16 and UTF-8, with line ends and marks as they are. Other bytes pass unchanged.
std::string fromEncoding(std::string_view bytes, TextEncoding encoding);
std::string toEncoding(std::string_view text, TextEncoding encoding);

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

/// Turns a file's bytes into UTF-8 with plain line feeds, piece by piece. It knows UTF-16 with or
/// without a byte order mark, and the line ends of every platform.
class TextDecoder {
 public:
  /// Appends to `text` what `bytes` complete.
  void feed(std::string_view bytes, std::string& text);
  /// Appends what is left at the end of the file.
  void finish(std::string& text);

 private:
  void drain(std::string& text);

  std::optional<TextEncoding> encoding_;
  std::string pending_;
  bool atStart_ = true;
  bool afterReturn_ = false;
};

/// A whole file as UTF-8. Bytes that are no Unicode encoding are read as Windows-1252.
std::string decodeText(std::string_view bytes);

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

/// Whether decoded text is more likely the bytes of some other kind of file.
bool looksBinary(std::string_view text);

}  // namespace paratab
