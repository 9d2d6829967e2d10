#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace paratab {

/// Appends JSON piece by piece. A document tree would cost more than the search in large batches.
class JsonWriter {
 public:
  JsonWriter& openObject() { return open('{'); }
  JsonWriter& closeObject() { return close('}'); }
  JsonWriter& openList() { return open('['); }
  JsonWriter& closeList() { return close(']'); }
  JsonWriter& key(std::string_view name);
  JsonWriter& text(std::string_view value);
  JsonWriter& texts(const std::vector<std::string>& values);
  JsonWriter& number(std::size_t value) { return raw(std::to_string(value)); }
  /// A list of numbers, with `offset` added to each. Lines count from 0 here, and from 1 in JSON.
  template <typename Numbers>
  JsonWriter& numbers(const Numbers& values, std::size_t offset = 0) {
    openList();
    for (const auto value : values) number(static_cast<std::size_t>(value) + offset);
    return closeList();
  }
  JsonWriter& truth(bool value) { return raw(value ? "true" : "false"); }
  /// A value that is JSON already.
  JsonWriter& raw(std::string_view json);
  /// The finished text, with its line feed.
  std::string line() { return std::move(out_ += '\n'); }

 private:
  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);
  void separate();

  std::string out_;
  bool needsComma_ = false;
};

}  // namespace paratab
