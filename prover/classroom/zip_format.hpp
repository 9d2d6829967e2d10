#pragma once

// What the zip reader and writer share.

#include <cstdint>
#include <string_view>

namespace paratab {

constexpr std::string_view kLocalHeader = "PK\x03\x04";
constexpr std::string_view kDirectoryEntry = "PK\x01\x02";
constexpr std::string_view kDirectoryEnd = "PK\x05\x06";

constexpr std::uint64_t kStored = 0;
constexpr std::uint64_t kDeflated = 8;

}  // namespace paratab
