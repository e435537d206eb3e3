option(EARTHRETURN_UNIT_PER_FOLDER "Compile folder by folder: slower from scratch, and faster after an edit" OFF)

# compile_as_unit(TARGET NAME FOLDER...)
# Adds the sources of some folders to a target as one group of CMake's unity build. The compiler and the linter then
# read the headers of Qt, QGIS, Eigen and the standard library once for all of them, so their private names must differ.
function(compile_as_unit target name)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(folder ${ARGN})
        if(EARTHRETURN_UNIT_PER_FOLDER AND NOT folder STREQUAL .)
            set(name ${folder})
        endif()
        file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
        target_sources(${target} PRIVATE ${sources})
        set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${name})
    endforeach()
    # GCC takes an included source for a header, which must not use private types.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endfunction()
