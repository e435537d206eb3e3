find_package(Qt${qt_major} REQUIRED COMPONENTS Test)

add_library(test_support STATIC support/first_pair.cpp support/oracle.cpp support/scene.cpp support/spice.cpp)
target_link_libraries(test_support PUBLIC earthreturn_core plain_quadrature Qt::Test)
target_compile_definitions(test_support PUBLIC SOURCE_FOLDER="${PROJECT_SOURCE_DIR}" BUILD_FOLDER="${PROJECT_BINARY_DIR}")
gcc_style_options(test_support PUBLIC -O0) # tests compile faster; the code under test stays optimised
# The oracle does much arithmetic of its own.
set_source_files_properties(support/oracle.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
                            COMPILE_OPTIONS $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O1>)
target_precompile_headers(test_support PRIVATE support/scene.h <random>)

file(GLOB sources CONFIGURE_DEPENDS core/*_test.cpp)
if(NOT EARTHRETURN_CORE_ONLY)
    file(GLOB sources CONFIGURE_DEPENDS */*_test.cpp)
    target_sources(test_support PRIVATE support/workspace.cpp)
    target_link_libraries(test_support PUBLIC GDAL::GDAL Qt::Network $<TARGET_NAME_IF_EXISTS:Qt::Core5Compat>)

    add_library(mishaps MODULE support/mishaps.cpp)
    set_target_properties(mishaps PROPERTIES CXX_VISIBILITY_PRESET default)
    add_dependencies(test_support mishaps)

    if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
        add_executable(tables_fuzz EXCLUDE_FROM_ALL fuzz/tables_fuzz.cpp
                       ${PROJECT_SOURCE_DIR}/processing/reading/encoding.cpp)
        target_link_options(tables_fuzz PRIVATE -fsanitize=fuzzer)
    else()
        add_library(tables_fuzz OBJECT fuzz/tables_fuzz.cpp) # so that it is compiled and linted everywhere
    endif()
    target_link_libraries(tables_fuzz PRIVATE earthreturn_core Qt::Test $<TARGET_NAME_IF_EXISTS:Qt::Core5Compat>
                          Found::uchardet)
endif()

# One executable and one CTest entry for each FOLDER/NAME_test.cpp.
foreach(source ${sources})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(${name} PRIVATE test_support)
    target_precompile_headers(${name} REUSE_FROM test_support)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "QT_QPA_PLATFORM=offscreen;QTEST_FUNCTION_TIMEOUT=1200000"
                         SKIP_REGULAR_EXPRESSION "SKIP +: [A-Za-z]+::initTestCase")
    if(source MATCHES "/core/|translation|networks" AND NOT name MATCHES "^(paths|ranges|zones|plans|protection|corridor|joined|spaced)_")
        set_tests_properties(${name} PROPERTIES LABELS quick)
    elseif(name MATCHES "^(real_routes|hosts|zones|paths)_") # the longest start first, so that no core waits for them
        set_tests_properties(${name} PROPERTIES COST 1000)
    endif()
endforeach()
# Under the sanitizers these two take as long as all other quick tests together, so they start first.
set_tests_properties(network_test search_test PROPERTIES COST 500)
