cmake_minimum_required(VERSION 3.22)
project(EarthReturn VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Induction from power lines and railways into telecom lines, for QGIS")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

option(EARTHRETURN_WARNINGS_AS_ERRORS "Stop at compiler warnings" OFF)
add_compile_options(-Wall -Wextra -Wshadow $<$<BOOL:${EARTHRETURN_WARNINGS_AS_ERRORS}>:-Werror>)
find_program(CCACHE ccache)
if(CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()
include_directories(${PROJECT_SOURCE_DIR})
include(cmake/compile_by_folder.cmake)

add_subdirectory(core)
add_subdirectory(processing)
add_subdirectory(plugin)
add_custom_target(product DEPENDS earthreturn earthreturn_plugin)

include(CTest)
if(BUILD_TESTING)
    add_subdirectory(benchmark)
    add_subdirectory(tests)
endif()

include(cmake/packaging.cmake)
