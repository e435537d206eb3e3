# What differs between compilers.
option(EARTHRETURN_WARNINGS_AS_ERRORS "Stop at compiler warnings" OFF)
option(EARTHRETURN_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
if(MSVC)
    # 4068 and 5030 are about GCC's hints on loops and inlining, which MSVC passes over.
    add_compile_options(/W3 /utf-8 /permissive- /Zc:__cplusplus /bigobj /wd4068 /wd5030
                        $<$<BOOL:${EARTHRETURN_WARNINGS_AS_ERRORS}>:/WX>)
else()
    set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
    if(EARTHRETURN_SANITIZE)
        add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
        add_link_options(-fsanitize=address,undefined)
    endif()
    if(NOT WIN32) # programs are compiled as libraries are, since they share precompiled headers with them
        set(CMAKE_CXX_COMPILE_OPTIONS_PIE -fPIC)
    endif()
    add_compile_options(-Wall -Wextra -Wshadow $<$<BOOL:${EARTHRETURN_WARNINGS_AS_ERRORS}>:-Werror>
                        $<$<BOOL:${MINGW}>:-Wa,-mbig-obj>)
endif()
if(WIN32)
    add_compile_definitions(_USE_MATH_DEFINES NOMINMAX NOGDI WIN32_LEAN_AND_MEAN)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT MSVC)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

# As target_compile_options, for options that GCC and Clang know and that the code is right without.
function(gcc_style_options target)
    if(NOT MSVC)
        target_compile_options(${target} ${ARGN})
    endif()
endfunction()
