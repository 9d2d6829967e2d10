# These layers also run in the browser.
paratab_layer(solver findings)
paratab_layer(tableau solver)
paratab_layer(derivation solver)
paratab_layer(review tableau derivation extension syntax output)
paratab_layer(service review loading)
paratab_layer(course review loading)
find_path(PARATAB_TOML_DIR toml++/toml.h REQUIRED)
target_include_directories(paratab_course SYSTEM PRIVATE ${PARATAB_TOML_DIR})
paratab_layer(classroom course)
add_subdirectory(web)
# Deflate comes from one of two places, and the other's file is not compiled.
if(EMSCRIPTEN)
  set_source_files_properties(classroom/packing_zlib.cpp PROPERTIES HEADER_FILE_ONLY ON)
  return()
endif()
set_source_files_properties(classroom/packing_boost.cpp PROPERTIES HEADER_FILE_ONLY ON)
find_path(PARATAB_ZLIB_DIR zlib.h REQUIRED)
find_library(PARATAB_ZLIB NAMES libz.a z NAMES_PER_DIR REQUIRED)
target_include_directories(paratab_classroom SYSTEM PRIVATE ${PARATAB_ZLIB_DIR})
target_link_libraries(paratab_classroom PRIVATE ${PARATAB_ZLIB})

# These need files, threads or CaDiCaL.
find_path(PARATAB_CADICAL_DIR cadical.hpp REQUIRED)
find_library(PARATAB_CADICAL NAMES libcadical.a cadical NAMES_PER_DIR REQUIRED)
paratab_layer(sat solver)
target_include_directories(paratab_sat SYSTEM PRIVATE ${PARATAB_CADICAL_DIR})
target_link_libraries(paratab_sat PRIVATE ${PARATAB_CADICAL})

find_package(Threads REQUIRED)
paratab_layer(system support)
target_link_libraries(paratab_system PUBLIC Threads::Threads)

find_path(PARATAB_EXPAT_DIR expat.h REQUIRED)
find_library(PARATAB_EXPAT NAMES libexpat.a expat NAMES_PER_DIR REQUIRED)
find_path(PARATAB_TIDY_DIR tidybuffio.h PATH_SUFFIXES tidy REQUIRED)
find_library(PARATAB_TIDY NAMES libtidys.a libtidy.a tidy NAMES_PER_DIR REQUIRED)
paratab_layer(native classroom system)
target_include_directories(paratab_native SYSTEM PRIVATE ${PARATAB_EXPAT_DIR} ${PARATAB_TIDY_DIR})
target_link_libraries(paratab_native PRIVATE ${PARATAB_EXPAT} ${PARATAB_TIDY})

find_path(PARATAB_CLI11_DIR CLI/CLI.hpp REQUIRED)
paratab_layer(cli service native sat)
target_include_directories(paratab_cli SYSTEM PRIVATE ${PARATAB_CLI11_DIR})
target_compile_definitions(paratab_cli PRIVATE PARATAB_VERSION="${PROJECT_VERSION}")

add_executable(paratab_program cli/main.cpp)
target_link_libraries(paratab_program PRIVATE paratab_cli)
set_target_properties(paratab_program PROPERTIES
                      OUTPUT_NAME paratab RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# A static program starts sooner, and runs on Gradescope's older C library.
set(shared_libraries ${PARATAB_CADICAL} ${PARATAB_UTF8PROC} ${PARATAB_ZLIB} ${PARATAB_EXPAT} ${PARATAB_TIDY})
list(FILTER shared_libraries EXCLUDE REGEX "\\.a$")
if(PARATAB_STATIC AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND NOT shared_libraries)
  include(CheckLinkerFlag)
  check_linker_flag(CXX -static PARATAB_LINKS_STATICALLY)
  if(PARATAB_LINKS_STATICALLY)
    target_link_options(paratab_program PRIVATE -static)
  endif()
endif()

add_subdirectory(api)
