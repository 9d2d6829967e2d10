# Configures and builds the project with Emscripten, and leaves the page in OUTPUT. It runs at build
# time, so Emscripten may be installed after the native build was configured.
find_program(emcmake emcmake)
if(NOT emcmake)
  message(FATAL_ERROR "The web page needs Emscripten, and emcmake is not on the PATH. On Debian "
                      "or Ubuntu, install it with: sudo apt-get install emscripten")
endif()

# Debian's Emscripten looks for its JavaScript optimiser here.
if(NOT DEFINED ENV{NODE_PATH})
  set(ENV{NODE_PATH} /usr/share/nodejs)
endif()

# These headers usually sit beside the native C library's, which Emscripten must not see.
set(headers ${OUTPUT}/include)
file(MAKE_DIRECTORY ${headers})
foreach(library ${BOOST}/boost ${JSON}/nlohmann ${TOML}/toml++)
  get_filename_component(name ${library} NAME)
  file(CREATE_LINK ${library} ${headers}/${name} SYMBOLIC)
endforeach()

set(build ${OUTPUT}/wasm)
execute_process(
  COMMAND ${emcmake} ${CMAKE_COMMAND} -S ${SOURCE} -B ${build} -G ${GENERATOR}
          -DCMAKE_BUILD_TYPE=MinSizeRel -DCMAKE_CXX_FLAGS=-fexceptions
          -DCMAKE_CXX_COMPILER_LAUNCHER=${LAUNCHER}
          -DPARATAB_BOOST_DIR=${headers} -DPARATAB_JSON_DIR=${headers} -DPARATAB_TOML_DIR=${headers}
  COMMAND_ERROR_IS_FATAL ANY)
cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
execute_process(COMMAND ${CMAKE_COMMAND} --build ${build} --parallel ${cores}
                COMMAND_ERROR_IS_FATAL ANY)
file(COPY_FILE ${build}/paratab.html ${OUTPUT}/paratab.html ONLY_IF_DIFFERENT)
message(STATUS "The page is ${OUTPUT}/paratab.html")
