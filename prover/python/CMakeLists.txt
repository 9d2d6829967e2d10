find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

# The package is put together in the build's folder `python`, from where it can be imported.
set(package ${PROJECT_BINARY_DIR}/python/paratab)
pybind11_add_module(paratab_module NO_EXTRAS module.cpp)
set_target_properties(paratab_module PROPERTIES OUTPUT_NAME _service LIBRARY_OUTPUT_DIRECTORY ${package})
target_link_libraries(paratab_module PRIVATE paratab_service)
target_compile_options(paratab_module PRIVATE ${paratab_warnings})
target_compile_definitions(paratab_module PRIVATE PARATAB_VERSION="${PROJECT_VERSION}")
# Another module of the same process may have its own CaDiCaL.
target_link_options(paratab_module PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)

file(GLOB sources CONFIGURE_DEPENDS paratab/*.py paratab/*.pyi paratab/py.typed)
add_custom_command(OUTPUT ${package}/_commands.pyi
  COMMAND ${CMAKE_COMMAND} -E copy ${sources} ${package}
  COMMAND ${CMAKE_COMMAND} -E env PYTHONPATH=${package}/.. ${Python_EXECUTABLE} -B
          ${CMAKE_CURRENT_SOURCE_DIR}/stubs/write_stub.py ${package}/_commands.pyi
  DEPENDS paratab_module ${sources} stubs/write_stub.py VERBATIM)
add_custom_target(paratab_python ALL DEPENDS ${package}/_commands.pyi)

install(TARGETS paratab_module DESTINATION paratab COMPONENT python EXCLUDE_FROM_ALL)
install(FILES ${sources} ${package}/_commands.pyi ${PROJECT_SOURCE_DIR}/LICENSE
        DESTINATION paratab COMPONENT python EXCLUDE_FROM_ALL)
