find_package(GTest REQUIRED)
file(GLOB sources CONFIGURE_DEPENDS support/*.cpp calculus/*.cpp output/*.cpp prover/*.cpp)
add_executable(paratab_tests ${sources})
set_target_properties(paratab_tests PROPERTIES UNITY_BUILD ${PARATAB_UNITY} UNITY_BUILD_BATCH_SIZE 10)
target_include_directories(paratab_tests PRIVATE .)
# The tests' own code is not what takes their time, and compiles far sooner unoptimised.
target_compile_options(paratab_tests PRIVATE -O0)
target_compile_definitions(paratab_tests PRIVATE PARATAB_ROOT="${PROJECT_SOURCE_DIR}")
target_link_libraries(paratab_tests PRIVATE paratab_classroom paratab_sat GTest::gtest_main)
include(GoogleTest)
gtest_discover_tests(paratab_tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS unit)

# Debian's packages for Python are seen only by Debian's own interpreter.
find_program(PARATAB_PYTHON python3 HINTS /usr/bin REQUIRED)
file(GLOB scripts CONFIGURE_DEPENDS end_to_end/test_*.py)
foreach(script ${scripts})
  cmake_path(GET script STEM name)
  add_test(NAME end_to_end.${name} COMMAND ${PARATAB_PYTHON} -B ${script})
  set_tests_properties(end_to_end.${name} PROPERTIES SKIP_RETURN_CODE 77 COST 100
                       ENVIRONMENT PARATAB=$<TARGET_FILE:paratab_program>)
endforeach()

if(PARATAB_FUZZ)
  add_executable(paratab_fuzz fuzz/targets.cpp)
  target_link_libraries(paratab_fuzz PRIVATE paratab_classroom)
  target_link_options(paratab_fuzz PRIVATE -fsanitize=fuzzer)
endif()
