# Users get one archive with the objects of all the layers, and one header.
set(layers support formula semantics proof kernel extension hilbert notation rules findings syntax loading
           output solver tableau derivation answers service sat)
add_library(paratab STATIC library/api.cpp)
add_library(paratab::paratab ALIAS paratab)
foreach(layer ${layers})
  target_sources(paratab PRIVATE $<TARGET_OBJECTS:paratab_${layer}>)
  target_include_directories(paratab PRIVATE ${PROJECT_BINARY_DIR}/layers/${layer})
endforeach()
target_include_directories(paratab PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                                          $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(paratab INTERFACE cxx_std_17)
target_compile_options(paratab PRIVATE ${paratab_warnings})
target_link_libraries(paratab PRIVATE $<BUILD_INTERFACE:${PARATAB_CADICAL}>
                                      $<INSTALL_INTERFACE:paratab::cadical>
                                      $<BUILD_INTERFACE:${PARATAB_UTF8PROC}>
                                      $<INSTALL_INTERFACE:paratab::utf8proc>)
