paratab_layer(${CMAKE_CURRENT_SOURCE_DIR} service)

if(NOT EMSCRIPTEN)
  # Natively the layer is only there for tests and linters. The page needs a build of its own.
  set_target_properties(paratab_web PROPERTIES EXCLUDE_FROM_ALL ON)
  if(PROJECT_IS_TOP_LEVEL)
    add_custom_target(web
      COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DOUTPUT=${PROJECT_BINARY_DIR}/web
              -DGENERATOR=${CMAKE_GENERATOR} -DLAUNCHER=${CMAKE_CXX_COMPILER_LAUNCHER}
              -DBOOST=${PARATAB_BOOST_DIR} -DJSON=${PARATAB_JSON_DIR}
              -DTOML=${PARATAB_TOML_DIR} -P ${CMAKE_CURRENT_SOURCE_DIR}/build_page.cmake
      USES_TERMINAL VERBATIM)
  endif()
  return()
endif()

add_executable(paratab_core core/main.cpp)
target_link_libraries(paratab_core PRIVATE paratab_web paratab_headers)
target_compile_options(paratab_core PRIVATE ${paratab_warnings})
# The searches for smallest proofs recurse, hence the stack.
target_link_options(paratab_core PRIVATE
  --no-entry -sMODULARIZE=1 -sEXPORT_NAME=createCore -sENVIRONMENT=worker -sFILESYSTEM=0
  -sDYNAMIC_EXECUTION=0 -sALLOW_MEMORY_GROWTH=1 -sTOTAL_STACK=8388608 -sINITIAL_MEMORY=33554432
  -sEXPORTED_FUNCTIONS=_paratab_answer,_paratab_attach,_paratab_reply,_malloc,_free
  -sEXPORTED_RUNTIME_METHODS=allocateUTF8,UTF8ToString)

find_program(PARATAB_NODE NAMES node nodejs REQUIRED)
file(GLOB_RECURSE page_sources CONFIGURE_DEPENDS page/* ${PROJECT_SOURCE_DIR}/output/messages/*.messages)
find_program(PARATAB_NPM npm REQUIRED)
set(manifests package.json package-lock.json)
list(TRANSFORM manifests PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
set(zip_library ${CMAKE_CURRENT_BINARY_DIR}/node_modules/pizzip/dist/pizzip.min.js)
add_custom_command(OUTPUT ${zip_library}
  COMMAND ${CMAKE_COMMAND} -E copy ${manifests} .
  COMMAND ${PARATAB_NPM} ci --prefer-offline --ignore-scripts --no-audit --no-fund
  DEPENDS ${manifests} VERBATIM)
set(page ${PROJECT_BINARY_DIR}/paratab.html)
add_custom_command(OUTPUT ${page}
  COMMAND ${PARATAB_NODE} ${CMAKE_CURRENT_SOURCE_DIR}/bundler/bundle.mjs $<TARGET_FILE:paratab_core>
          ${zip_library} ${page}
  DEPENDS paratab_core ${zip_library} bundler/bundle.mjs ${page_sources} VERBATIM)
add_custom_target(web ALL DEPENDS ${page})
