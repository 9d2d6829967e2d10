#pragma once

#include <string>
#include <string_view>

namespace paratab {

/// A text without the markup that came along when it was copied from HTML or Markdown: entities,
/// tags, escapes, and quotes around the whole. Text that a reader sees stays as it is.
std::string withoutMarkup(std::string_view text);

/// The first part of a text that has the shape of an entity such as `&rarr;`, or nothing.
std::string_view firstEntity(std::string_view text);

}  // namespace paratab
