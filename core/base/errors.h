#pragma once

#include <stdexcept>

namespace earthreturn {

/// Input that the user must correct. The message names the place, the value and the cure.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A word that is none of ours and no slip for one, so that its field may well mean something else.
class ForeignWord : public InputError {
public:
    using InputError::InputError;
};

/// The user asked to stop.
class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("Cancelled. Nothing was written.") {}
};

} // namespace earthreturn
