#include <gtest/gtest.h>

#include <slipline/classical/formula.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::classical {
namespace {

TEST(Formula, IsWrittenWithTheBracketsThatItNeeds) {
  const Formula a = symbol("a", 2);
  const Formula b = symbol("K_p", 3);
  const Formula phi = symbol("φ", radians(30), "°");
  for (const auto& [formula, text] : std::vector<std::pair<Formula, const char*>>{
           {a + (2 + pi_constant()) * a, "a + (2 + π)a"},
           {b * exp(pi_constant() * tan(phi)), "K_p e^(π tan φ)"},
           {a - (a - b), "a − (a − K_p)"},
           {a / (2 * b), "a/(2K_p)"},
           {a / (a / b), "a/(a/K_p)"},
           {(a + b) / a * a, "((a + K_p)/a)a"},
           {pow(a + b, 2) + pow(sin(phi), 2), "(a + K_p)² + sin² φ"},
           {sqrt(a * b) * sin(phi / 2), "√(aK_p) sin(φ/2)"},
           {with_numbers(a * b + a * tan(phi), Units::si), "2 × 3 + 2 tan 30°"},
           {with_numbers(a - symbol("P", -1) * a, Units::si), "2 − (-1) × 2"}})
    EXPECT_EQ(written(formula), text);
  EXPECT_EQ(written(a / (1 + sin(phi)) * b, Notation::latex),
            "\\frac{a}{1 + \\sin \\varphi } K_{p}");
  EXPECT_EQ(written(sqrt(b), Notation::mathml), "<msqrt><msub><mi>K</mi><mi>p</mi></msub></msqrt>");
}

}  // namespace
}  // namespace slipline::classical
