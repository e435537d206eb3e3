#pragma once

#include <boost/flyweight.hpp>
#include <string>
#include <variant>

namespace earthreturn {

/// One value of a result table: nothing, a whole number, a real number or a text.
///
/// A large study has millions of cells, and few different texts. So equal texts are stored once.
class Cell {
public:
    Cell() = default;
    Cell(long long whole) : m_value(whole) {}
    Cell(double real) : m_value(real) {}
    Cell(const std::string& text) : m_value(SharedText(text)) {}
    Cell(const char* text) : m_value(SharedText(text)) {}

    [[nodiscard]] bool isEmpty() const { return std::holds_alternative<std::monostate>(m_value); }
    /// Each of these is null where the cell holds something else.
    [[nodiscard]] const long long* whole() const { return std::get_if<long long>(&m_value); }
    [[nodiscard]] const double* real() const { return std::get_if<double>(&m_value); }
    [[nodiscard]] const std::string* text() const {
        const SharedText* shared = std::get_if<SharedText>(&m_value);
        return shared ? &shared->get() : nullptr;
    }

    friend bool operator==(const Cell&, const Cell&) = default;
    friend bool operator<(const Cell& a, const Cell& b) { return a.m_value < b.m_value; }

private:
    using SharedText = boost::flyweight<std::string>;

    std::variant<std::monostate, long long, double, SharedText> m_value;
};

} // namespace earthreturn
