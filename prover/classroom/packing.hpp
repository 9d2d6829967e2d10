// Deflate and CRC-32, as zips use them. They come from zlib, or on the web page from Boost, which
// needs only headers.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace paratab {

std::uint64_t checksumOf(std::string_view bytes);
/// Nothing if the data is damaged, or unpacks to much more than `size`.
std::optional<std::string> inflated(std::string_view packed, std::size_t size);
std::string deflated(std::string_view bytes);

}  // namespace paratab
