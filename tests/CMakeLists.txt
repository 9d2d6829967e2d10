find_package(GTest REQUIRED)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS support/*.cpp calculus/*.cpp output/*.cpp prover/*.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
add_executable(paratab_tests ${sources})
set_target_properties(paratab_tests PROPERTIES UNITY_BUILD ${PARATAB_UNITY} UNITY_BUILD_BATCH_SIZE 10)
target_include_directories(paratab_tests PRIVATE .)
# The tests' own code is not what takes their time, and compiles far sooner unoptimised.
target_compile_options(paratab_tests PRIVATE -O0)
target_compile_definitions(paratab_tests PRIVATE PARATAB_ROOT="${PROJECT_SOURCE_DIR}")
target_link_libraries(paratab_tests PRIVATE paratab_service paratab_course paratab_system paratab_sat GTest::gtest_main)
include(GoogleTest)
gtest_discover_tests(paratab_tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS unit)

# All that a verdict rests on. docs/architecture.md gives its size.
set(trusted kernel/kernel kernel/soundness kernel/running_proof kernel/conditions kernel/supports
            kernel/models kernel/crossings kernel/relation
            kernel/shapes kernel/entailment kernel/valuations kernel/derivations proof/tableau
            formula/formula_graph formula/formulas formula/schema
            semantics/matrix semantics/value_relation semantics/value_set
            support/deadline support/limits)
list(TRANSFORM trusted REPLACE ".+" "${PROJECT_SOURCE_DIR}/calculus/\\0.cpp")
add_executable(paratab_kernel_alone calculus/kernel/main.cpp ${trusted})
set_target_properties(paratab_kernel_alone PROPERTIES UNITY_BUILD ${PARATAB_UNITY} UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(paratab_kernel_alone PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_options(paratab_kernel_alone PRIVATE -O0)
add_test(NAME Kernel.StandsAlone COMMAND paratab_kernel_alone)

# The C++ library and the page's core, each as a program that takes one request.
add_executable(paratab_by_library front_ends/library.cpp)
target_link_libraries(paratab_by_library PRIVATE paratab::paratab)
add_executable(paratab_by_page front_ends/page.cpp)
target_link_libraries(paratab_by_page PRIVATE paratab_web)

file(GLOB scripts CONFIGURE_DEPENDS end_to_end/test_*.py)
foreach(script ${scripts})
  cmake_path(GET script STEM name)
  add_test(NAME end_to_end.${name} COMMAND ${Python_EXECUTABLE} -B ${script})
  set_tests_properties(end_to_end.${name} PROPERTIES SKIP_RETURN_CODE 77 COST 100
                       ENVIRONMENT "PARATAB=$<TARGET_FILE:paratab_program>;PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endforeach()

if(PARATAB_FUZZ)
  add_executable(paratab_fuzz fuzz/targets.cpp)
  target_link_libraries(paratab_fuzz PRIVATE paratab_course paratab_system paratab_service)
  target_link_options(paratab_fuzz PRIVATE -fsanitize=fuzzer)
endif()
