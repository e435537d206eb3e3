find_package(Qt5 REQUIRED COMPONENTS Network Test)
find_package(GDAL REQUIRED)

add_library(test_support STATIC support/scene.cpp support/spice.cpp support/workspace.cpp)
target_link_libraries(test_support PUBLIC earthreturn_core plain_quadrature GDAL::GDAL Qt5::Network Qt5::Test)
target_compile_definitions(test_support PUBLIC SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" BUILD_FOLDER="${PROJECT_BINARY_DIR}")
target_compile_options(test_support PUBLIC -O0) # tests compile faster; the code under test stays optimised
target_precompile_headers(test_support PRIVATE <QtTest> <Eigen/Core> <random> <shared_mutex> <span>)

add_library(mishaps MODULE support/mishaps.cpp)
set_target_properties(mishaps PROPERTIES CXX_VISIBILITY_PRESET default)
add_dependencies(test_support mishaps)

# One executable and one CTest entry for each FOLDER/NAME_test.cpp.
file(GLOB sources CONFIGURE_DEPENDS */*_test.cpp)
foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(${name} PRIVATE test_support)
    target_precompile_headers(${name} REUSE_FROM test_support)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QTEST_FUNCTION_TIMEOUT=1200000"
                         SKIP_REGULAR_EXPRESSION "SKIP +: [A-Za-z]+::initTestCase")
    if(source MATCHES "/core/|translation|networks" AND NOT name MATCHES "^(paths|zones|plans|protection)_")
        set_tests_properties(${name} PROPERTIES LABELS quick)
    endif()
endforeach()
# The longest start first, so that no core waits for them at the end.
set_tests_properties(real_routes_test hosts_test zones_test paths_test PROPERTIES COST 1000)

if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
    add_executable(tables_fuzz EXCLUDE_FROM_ALL fuzz/tables_fuzz.cpp ${PROJECT_SOURCE_DIR}/processing/reading/encoding.cpp)
    target_link_options(tables_fuzz PRIVATE -fsanitize=fuzzer)
else()
    add_library(tables_fuzz OBJECT fuzz/tables_fuzz.cpp) # so that it is compiled and linted everywhere
endif()
find_package(PkgConfig REQUIRED)
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
target_link_libraries(tables_fuzz PRIVATE earthreturn_core Qt5::Test PkgConfig::UCHARDET)
