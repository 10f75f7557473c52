cmake_minimum_required(VERSION 3.22)
project(embed LANGUAGES CXX)

# Uses an installed polyexpr, or builds the one in the git repository that POLYEXPR_URL names.
if(POLYEXPR_URL)
  include(FetchContent)
  FetchContent_Declare(polyexpr GIT_REPOSITORY ${POLYEXPR_URL} GIT_TAG ${POLYEXPR_TAG})
  FetchContent_MakeAvailable(polyexpr)
else()
  find_package(polyexpr 1.0 REQUIRED)
endif()

add_executable(embed main.cpp)
target_link_libraries(embed PRIVATE polyexpr::polyexpr)
