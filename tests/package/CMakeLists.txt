# A user's project. It finds an installed paratab, or fetches one if PARATAB_GIT is set.
cmake_minimum_required(VERSION 3.22)
project(user LANGUAGES CXX)

if(PARATAB_GIT)
  include(FetchContent)
  FetchContent_Declare(paratab GIT_REPOSITORY ${PARATAB_GIT} GIT_TAG ${PARATAB_COMMIT})
  FetchContent_MakeAvailable(paratab)
else()
  find_package(paratab 1.0 REQUIRED)
endif()

add_executable(user user.cpp)
target_link_libraries(user PRIVATE paratab::paratab)
