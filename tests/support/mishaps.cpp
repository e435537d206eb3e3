// Preloaded into the command, to make its writing go wrong at a chosen step.
//   MISHAP_KILL_AT=n   kills it at its nth rename, removal or sync
//   MISHAP_LOCKED=name refuses to replace the file of that name, as Windows does while it is open
//   MISHAP_COUNT=path  appends a byte to that file at each step
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <dlfcn.h>
#include <fstream>
#include <string_view>

namespace {

std::atomic<long> steps = 0;

template <typename... Arguments>
int step(const char* function, Arguments... arguments) {

    if (const char* last = std::getenv("MISHAP_KILL_AT"); last && ++steps >= std::strtol(last, nullptr, 10))
        std::raise(SIGKILL);
    if (const char* counter = std::getenv("MISHAP_COUNT"))
        std::ofstream(counter, std::ios::app) << '.';
    return reinterpret_cast<int (*)(Arguments...)>(dlsym(RTLD_NEXT, function))(arguments...);
}

} // namespace

extern "C" {
int renameWithMishap(const char* from, const char* to) __asm__("rename");
int unlinkWithMishap(const char* path) __asm__("unlink");
int fsyncWithMishap(int file) __asm__("fsync");
int fdatasyncWithMishap(int file) __asm__("fdatasync");

int renameWithMishap(const char* from, const char* to) {
    if (const char* locked = std::getenv("MISHAP_LOCKED"); locked && std::string_view(to).ends_with(locked)) {
        errno = EACCES;
        return -1;
    }
    return step("rename", from, to);
}
int unlinkWithMishap(const char* path) {
    return step("unlink", path);
}
int fsyncWithMishap(int file) {
    return step("fsync", file);
}
int fdatasyncWithMishap(int file) {
    return step("fdatasync", file);
}
}
