#include <boost/beast/zlib/deflate_stream.hpp>
#include <boost/beast/zlib/inflate_stream.hpp>
#include <boost/crc.hpp>

#include "calculus/support/errors.hpp"
#include "prover/classroom/packing.hpp"

namespace paratab {
namespace {

namespace zlib = boost::beast::zlib;

/// Runs a stream over all of `input`. Nothing unless it ends within `room`.
template <typename Stream>
std::optional<std::string> passedThrough(std::string_view input, std::size_t room,
                                         zlib::Flush flush) {
  std::string output(room, '\0');
  zlib::z_params buffers{};
  buffers.next_in = input.data();
  buffers.avail_in = input.size();
  buffers.next_out = output.data();
  buffers.avail_out = output.size();
  boost::beast::error_code outcome;
  Stream().write(buffers, flush, outcome);
  if (outcome != zlib::error::end_of_stream) return std::nullopt;
  output.resize(buffers.total_out);
  return output;
}

}  // namespace

std::uint64_t checksumOf(std::string_view bytes) {
  boost::crc_32_type checksum;
  checksum.process_bytes(bytes.data(), bytes.size());
  return checksum.checksum();
}

std::optional<std::string> inflated(std::string_view packed, std::size_t size) {
  // Beast looks a few bits ahead, even at the end of the data.
  constexpr std::size_t kLookAhead = 4;
  return passedThrough<zlib::inflate_stream>(std::string(packed).append(kLookAhead, '\0'), size + 1,
                                             zlib::Flush::finish);
}

std::string deflated(std::string_view bytes) {
  std::optional<std::string> packed = passedThrough<zlib::deflate_stream>(
      bytes, zlib::deflate_upper_bound(bytes.size()), zlib::Flush::finish);
  if (!packed) throw InternalError("Boost could not pack a file");
  return std::move(*packed);
}

}  // namespace paratab
