file(GLOB tables CONFIGURE_DEPENDS catalogue/data/*.csv)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${tables})
foreach(table ${tables})
    get_filename_component(name ${table} NAME_WE)
    file(READ ${table} text)
    string(APPEND BUILT_IN_FILES "        {\"${name}\", R\"csv(${text})csv\"},\n")
endforeach()
configure_file(${PROJECT_SOURCE_DIR}/cmake/built_in.cpp.in built_in.cpp @ONLY)

add_library(earthreturn_core STATIC ${CMAKE_CURRENT_BINARY_DIR}/built_in.cpp)
compile_as_unit(earthreturn_core calculation base geometry topology approach coupling ladder sources victims effects
                assessment)
compile_as_unit(earthreturn_core design transmission protection corridor)
compile_as_unit(earthreturn_core lines tables catalogue study fitting earth short_circuit)
target_include_directories(earthreturn_core SYSTEM PUBLIC ${BOOST_INCLUDE_DIR})
target_link_libraries(earthreturn_core PUBLIC Eigen3::Eigen Threads::Threads PRIVATE Found::geos)
# Complex products without the library call that rescues infinities; results are checked for being finite instead.
gcc_style_options(earthreturn_core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fcx-limited-range> -fno-math-errno)
# GCC 12 takes the moves of a SmallVector for overruns.
gcc_style_options(earthreturn_core PUBLIC $<$<CXX_COMPILER_ID:GNU>:-Wno-array-bounds -Wno-stringop-overread>)
