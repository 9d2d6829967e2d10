cmake_minimum_required(VERSION 3.22)
project(paratab VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "A tableau prover for paraconsistent logics")

option(PARATAB_TESTS "Build the tests and the benchmark" OFF)
option(PARATAB_PYTHON "Build the Python package" OFF)
option(PARATAB_STRICT "Treat warnings in the source as errors" OFF)
option(PARATAB_FUZZ "Also build the fuzz targets; needs Clang" OFF)
option(PARATAB_UNITY "Compile several files at a time" ON)
option(PARATAB_STATIC "Link the program statically where that is possible" ON)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(paratab_other_platform native)
if(NOT EMSCRIPTEN)
  set(paratab_other_platform browser)
  # The layers also go into Python's module. With hidden names, that does not slow the program.
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
  set(CMAKE_CXX_VISIBILITY_PRESET hidden)
  set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
endif()
include(GNUInstallDirs)

find_path(PARATAB_BOOST_DIR boost/spirit/home/x3.hpp REQUIRED)
find_path(PARATAB_JSON_DIR nlohmann/json.hpp REQUIRED)
add_library(paratab_headers INTERFACE)
target_include_directories(paratab_headers SYSTEM INTERFACE ${PARATAB_BOOST_DIR} ${PARATAB_JSON_DIR})

set(paratab_warnings -Wall -Wextra -Wpedantic -Wconversion -Wshadow
                     $<$<BOOL:${PARATAB_STRICT}>:-Werror>)

# Makes a subfolder the library paratab_<subfolder>, which uses the layers named after it. No target
# has the project's root on its include path. Each layer exports a folder that links to itself
# alone, so an include that runs against the layering does not compile. After PRIVATE, the layer's
# own users do not see the layers named. Files named *_native.cpp are not for the browser, and those
# named *_browser.cpp only for it.
function(paratab_layer subfolder)
  cmake_path(ABSOLUTE_PATH subfolder NORMALIZE OUTPUT_VARIABLE folder)
  cmake_path(GET folder FILENAME name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "(/main|_${paratab_other_platform})\\.cpp$")
  add_library(paratab_${name} STATIC ${sources})
  set_property(GLOBAL APPEND PROPERTY paratab_layers ${name})
  # Several files to a compilation halve the build's time. Each grammar has its own, since they
  # use the same names for their rules.
  set_target_properties(paratab_${name} PROPERTIES UNITY_BUILD ${PARATAB_UNITY} UNITY_BUILD_BATCH_SIZE 20)
  list(FILTER sources INCLUDE REGEX "_grammar\\.cpp$")
  set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${folder})
  set(root ${PROJECT_BINARY_DIR}/layers/${name})
  cmake_path(GET path PARENT_PATH parent)
  file(MAKE_DIRECTORY ${root}/${parent})
  file(CREATE_LINK ${folder} ${root}/${path} SYMBOLIC)
  target_include_directories(paratab_${name} PUBLIC $<BUILD_INTERFACE:${root}>)
  list(TRANSFORM ARGN PREPEND paratab_ REGEX "^[a-z]")
  target_link_libraries(paratab_${name} PUBLIC ${ARGN} PRIVATE paratab_headers)
  target_compile_options(paratab_${name} PRIVATE ${paratab_warnings})
endfunction()

# Sets a variable to the text of all the files that match a pattern, one after another.
function(paratab_embed pattern variable)
  file(GLOB files CONFIGURE_DEPENDS ${pattern})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  set(all "")
  foreach(file ${files})
    file(READ ${file} text)
    string(APPEND all "${text}\n")
  endforeach()
  set(${variable} "${all}" PARENT_SCOPE)
endfunction()

if(PARATAB_TESTS)
  # Debian's packages for Python are seen only by Debian's own interpreter.
  find_program(Python_EXECUTABLE python3 HINTS /usr/bin REQUIRED)
endif()
add_subdirectory(calculus)
add_subdirectory(output)
add_subdirectory(prover)
if(PROJECT_IS_TOP_LEVEL AND NOT EMSCRIPTEN)
  include(prover/packaging.cmake)
endif()
if(PARATAB_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
