#include <zlib.h>

#include <new>

#include "calculus/support/errors.hpp"
#include "prover/classroom/packing.hpp"

namespace paratab {
namespace {

/// A stream from `input` to `output`, each under 4 GB.
z_stream zlibStream(std::string_view input, char* output, std::size_t room) {
  z_stream stream{};
  stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(input.data()));
  stream.avail_in = static_cast<uInt>(input.size());
  stream.next_out = reinterpret_cast<Bytef*>(output);
  stream.avail_out = static_cast<uInt>(room);
  return stream;
}

}  // namespace

std::uint64_t checksumOf(std::string_view bytes) {
  return crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size());
}

std::optional<std::string> inflated(std::string_view packed, std::size_t size) {
  std::string bytes(size + 1, '\0');
  z_stream stream = zlibStream(packed, bytes.data(), bytes.size());
  if (inflateInit2(&stream, -MAX_WBITS) != Z_OK) throw std::bad_alloc();
  const bool ended = inflate(&stream, Z_FINISH) == Z_STREAM_END;
  bytes.resize(stream.total_out);
  inflateEnd(&stream);
  return ended ? std::optional(std::move(bytes)) : std::nullopt;
}

std::string deflated(std::string_view bytes) {
  constexpr int kMemoryLevel = 8;
  std::string packed(compressBound(bytes.size()), '\0');
  z_stream stream = zlibStream(bytes, packed.data(), packed.size());
  if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, -MAX_WBITS, kMemoryLevel,
                   Z_DEFAULT_STRATEGY) != Z_OK) {
    throw std::bad_alloc();
  }
  const bool ended = deflate(&stream, Z_FINISH) == Z_STREAM_END;
  packed.resize(stream.total_out);
  deflateEnd(&stream);
  if (!ended) throw InternalError("zlib could not pack a file");
  return packed;
}

}  // namespace paratab
