# These layers also run in the browser.
paratab_layer(solver findings)
paratab_layer(tableau solver)
paratab_layer(derivation solver)
paratab_layer(answers tableau derivation extension syntax output)
paratab_embed(answers/lines/words/*.words words)
configure_file(answers/lines/embedded_words.cpp.in embedded_words.cpp @ONLY)
target_sources(paratab_answers PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded_words.cpp)
paratab_layer(service answers loading)
paratab_layer(course answers loading)
find_path(PARATAB_TOML_DIR toml++/toml.h REQUIRED)
target_include_directories(paratab_course SYSTEM PRIVATE ${PARATAB_TOML_DIR})
paratab_layer(documents support)
paratab_layer(classroom course documents)
add_subdirectory(web)
# The program and the page have different libraries for encodings, zips and markup.
file(GLOB_RECURSE native_sources documents/*_native.cpp)
file(GLOB_RECURSE browser_sources documents/*_browser.cpp)
if(EMSCRIPTEN)
  set_source_files_properties(${native_sources} PROPERTIES HEADER_FILE_ONLY ON)
  return()
endif()
set_source_files_properties(${browser_sources} PROPERTIES HEADER_FILE_ONLY ON)
find_path(PARATAB_XML_DIR libxml/HTMLparser.h PATH_SUFFIXES libxml2 REQUIRED)
find_path(PARATAB_ARCHIVE_DIR archive_entry.h REQUIRED)
find_path(PARATAB_ICU_DIR unicode/ucnv.h REQUIRED)
target_include_directories(paratab_documents SYSTEM PRIVATE
  ${PARATAB_XML_DIR} ${PARATAB_ARCHIVE_DIR} ${PARATAB_ICU_DIR})
# A static libarchive needs the libraries that it was built with. These are Debian's, which unlike
# conda-forge has a static libxml2 too.
find_library(PARATAB_LIB_xml2 NAMES libxml2.a xml2 NAMES_PER_DIR REQUIRED)
set(names archive xml2 icuuc icudata)
set(ending ${CMAKE_SHARED_LIBRARY_SUFFIX})
if(PARATAB_LIB_xml2 MATCHES "\\.a$")
  list(APPEND names z bz2 lzma zstd nettle)
  set(ending .a)
endif()
foreach(name ${names})
  find_library(PARATAB_LIB_${name} NAMES lib${name}${ending} ${name} NAMES_PER_DIR REQUIRED)
  list(APPEND document_libraries ${PARATAB_LIB_${name}})
endforeach()
target_link_libraries(paratab_documents PRIVATE ${document_libraries} ${CMAKE_DL_LIBS})

# These need files, threads or CaDiCaL.
find_path(PARATAB_CADICAL_DIR cadical.hpp REQUIRED)
find_library(PARATAB_CADICAL NAMES libcadical.a cadical NAMES_PER_DIR REQUIRED)
paratab_layer(sat solver)
target_include_directories(paratab_sat SYSTEM PRIVATE ${PARATAB_CADICAL_DIR})
target_link_libraries(paratab_sat PRIVATE ${PARATAB_CADICAL})

find_package(Threads REQUIRED)
paratab_layer(system support)
target_link_libraries(paratab_system PUBLIC Threads::Threads)

paratab_layer(native classroom system)

find_path(PARATAB_CLI11_DIR CLI/CLI.hpp REQUIRED)
paratab_layer(cli service native sat)
target_include_directories(paratab_cli SYSTEM PRIVATE ${PARATAB_CLI11_DIR})
target_compile_definitions(paratab_cli PRIVATE PARATAB_VERSION="${PROJECT_VERSION}")

add_executable(paratab_program cli/main.cpp)
target_link_libraries(paratab_program PRIVATE paratab_cli)
set_target_properties(paratab_program PROPERTIES
                      OUTPUT_NAME paratab RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# A static program starts sooner, and runs on Gradescope's older C library.
set(shared_libraries ${PARATAB_CADICAL} ${PARATAB_UTF8PROC} ${document_libraries})
list(FILTER shared_libraries EXCLUDE REGEX "\\.a$")
if(PARATAB_STATIC AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT shared_libraries)
  include(CheckLinkerFlag)
  check_linker_flag(CXX -static PARATAB_LINKS_STATICALLY)
  if(PARATAB_LINKS_STATICALLY)
    target_link_options(paratab_program PRIVATE -static)
  endif()
endif()

add_subdirectory(api)
