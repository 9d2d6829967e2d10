// The C library's iconv loads its tables when it runs, which a static program cannot rely on.

#include <unicode/ucnv.h>

#include "prover/documents/bytes/encoding.hpp"

namespace paratab {

std::optional<std::string> converted(std::string_view bytes, const char* from, const char* to) {
  if (bytes.empty()) return "";
  UErrorCode status = U_ZERO_ERROR;
  const icu::LocalUConverterPointer reader(ucnv_open(from, &status));
  const icu::LocalUConverterPointer writer(ucnv_open(to, &status));
  // Left to itself, ICU puts a stand-in for what it cannot convert.
  ucnv_setToUCallBack(reader.getAlias(), UCNV_TO_U_CALLBACK_STOP, {}, {}, {}, &status);
  ucnv_setFromUCallBack(writer.getAlias(), UCNV_FROM_U_CALLBACK_STOP, {}, {}, {}, &status);
  // One byte of a code page takes at most three in UTF-8.
  std::string text(3 * bytes.size() + 1, '\0');
  char* end = text.data();
  const char* next = bytes.data();
  ucnv_convertEx(writer.getAlias(), reader.getAlias(), &end, end + text.size(), &next,
                 next + bytes.size(), {}, {}, {}, {}, 1, 1, &status);
  if (U_FAILURE(status) != 0) return std::nullopt;
  return std::string(text.data(), end);
}

}  // namespace paratab
