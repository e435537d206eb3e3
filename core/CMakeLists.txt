find_package(Eigen3 REQUIRED NO_MODULE) # 3.4 or later; asking for that would refuse 5
find_package(Boost 1.74 REQUIRED NO_MODULE)
find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
pkg_check_modules(GEOS REQUIRED IMPORTED_TARGET geos)

file(GLOB tables CONFIGURE_DEPENDS catalogue/data/*.csv)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${tables})
foreach(table ${tables})
    get_filename_component(name ${table} NAME_WE)
    file(READ ${table} text)
    string(APPEND BUILT_IN_FILES "        {\"${name}\", R\"csv(${text})csv\"},\n")
endforeach()
configure_file(${PROJECT_SOURCE_DIR}/cmake/built_in.cpp.in built_in.cpp @ONLY)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(earthreturn_core STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/built_in.cpp)
compile_by_folder(earthreturn_core ${sources})
target_link_libraries(earthreturn_core PUBLIC Boost::headers Eigen3::Eigen Threads::Threads PRIVATE PkgConfig::GEOS)
# Complex products without the library call that rescues infinities; results are checked for being finite instead.
target_compile_options(earthreturn_core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fcx-limited-range> -fno-math-errno)
# GCC 12 takes the moves of a SmallVector for overruns.
target_compile_options(earthreturn_core PUBLIC $<$<CXX_COMPILER_ID:GNU>:-Wno-array-bounds -Wno-stringop-overread>)
target_precompile_headers(earthreturn_core PRIVATE <Eigen/Core> <algorithm> <boost/container/small_vector.hpp>
                          <functional> <map> <memory> <optional> <set> <shared_mutex> <span> <string> <vector>)
