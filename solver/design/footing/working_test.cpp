#include <cmath>
#include <cstdlib>
#include <random>

#include <gtest/gtest.h>

#include <slipline/footing/capacity.hpp>
#include <slipline/footing/embedded_strip.hpp>
#include <slipline/footing/stability.hpp>
#include <slipline/model/angle.hpp>

namespace slipline::footing {
namespace {

// Reads the numbers of a sheet's line as a person with a calculator would.
class Calculator {
 public:
  explicit Calculator(std::string_view text) : rest_(text) {}

  double sum() {
    double value = product();
    while (true) {
      if (take("+")) {
        value += product();
      } else if (take("−")) {
        value -= product();
      } else {
        return value;
      }
    }
  }
  [[nodiscard]] bool done() const { return rest_.empty(); }

 private:
  bool take(std::string_view token) {
    while (rest_.starts_with(' ')) rest_.remove_prefix(1);
    const bool found = rest_.starts_with(token);
    if (found) rest_.remove_prefix(token.size());
    return found;
  }

  double product() {
    double value = power();
    while (true) {
      if (take("×")) {
        value *= power();
      } else if (take("/")) {
        value /= power();
      } else {
        return value;
      }
    }
  }

  double power() {
    const double base = atom();
    if (take("²")) return base * base;
    return take("^") ? std::pow(base, atom()) : base;
  }

  double closed(double value) {
    EXPECT_TRUE(take(")"));
    return value;
  }

  double atom() {
    if (take("(")) return closed(sum());
    if (take("π")) return pi;
    if (take("√")) return std::sqrt(atom());
    if (take("sin")) return std::sin(atom());
    if (take("cos")) return std::cos(atom());
    if (take("tan")) return std::tan(atom());
    if (take("exp")) return std::exp(atom());
    if (take("atan")) return std::atan(atom());
    if (take("acos")) return std::acos(std::min(1.0, atom()));
    if (take("max(0,")) return std::max(0.0, closed(sum()));
    if (take("min(")) {
      const double first = sum();
      EXPECT_TRUE(take(","));
      return std::min(first, closed(sum()));
    }
    char* end = nullptr;
    const double number = std::strtod(rest_.data(), &end);
    rest_.remove_prefix(end - rest_.data());
    return take("°") ? radians(number) : number;
  }

  std::string_view rest_;
};

int redo(const design::Sheet& sheet) {
  int count = 0;
  for (const design::Sheet::Section& section : sheet.sections) {
    for (const design::Sheet::Item& item : section.items) {
      if (std::holds_alternative<design::Sheet::Table>(item)) continue;
      const auto& line = std::get<design::Sheet::Line>(item);
      if (line.numbers.empty()) continue;
      const std::string numbers = line.numbers.in(sheet.units);
      Calculator calculator(numbers);
      const double result = Calculator(line.result.in(sheet.units)).sum();
      EXPECT_NEAR(calculator.sum(), result, 2e-4 * std::abs(result) + 1e-5)
          << line.formula.in(sheet.units) << " = " << numbers;
      EXPECT_TRUE(calculator.done()) << numbers;
      ++count;
    }
  }
  return count;
}

TEST(Working, ShowsTheFormulaAndTheNumbers) {
  design::Sheet sheet;
  Working working(sheet);
  working.know("φ", 30, "°");
  EXPECT_EQ(working.let("Twice", "x", "2 · sin {φ}", 1), 1);
  const auto& line = std::get<design::Sheet::Line>(sheet.sections.at(0).items.at(0));
  EXPECT_EQ(line.formula, "x = 2 sin φ");
  EXPECT_EQ(line.numbers, "2 × sin 30°");
}

TEST(Working, EveryLineOfEverySheetCanBeRedoneFromItsNumbers) {
  std::mt19937 random(5);
  const auto pick = [&](std::initializer_list<double> values) {
    return values.begin()[random() % values.size()];
  };
  std::map<std::string, int> lines;
  for (int trial = 0; trial < 600; ++trial) {
    const auto shape = static_cast<Shape>(random() % 4);
    Problem problem = on_uniform_ground(
        {shape, 2, shape == Shape::rectangle ? std::optional(pick({1.5, 4})) : std::nullopt,
         pick({0, 1, 3}), pick({1, 1, 0.6})},
        {.c = pick({0, 12}), .phi = pick({0, 7, 31, 47}), .gamma = 18, .gamma_sat = 20},
        pick({0, 5}));
    problem.ground.water_depth = pick({0.5, 1.7, 9});
    problem.load = {pick({0, 0, 5, 35}), pick({0, 0, -0.3}),
                    shape == Shape::strip ? 0 : pick({0, 0.4})};
    std::vector<Layer>& layers = problem.ground.layers;
    if (trial % 3 == 1)
      layers.insert(layers.begin(), {{.c = pick({0, 9}), .phi = 38, .gamma = 19}, 1.4});
    if (trial % 3 == 2) layers[0].soil.c_gradient = pick({0, 3});
    if (trial % 6 == 2) problem.ground.slope = Slope{.angle = 20, .height = 6};
    design::Sheet checks{.units = trial % 5 == 0 ? Units::us : Units::si};
    Working checking(checks, 6);
    stability(problem, pick({90, 700}), {.counts_adhesion = trial % 2 == 0}, checking);
    lines["stability"] += redo(checks);
    for (const Method& method : all_methods()) {
      design::Sheet sheet{.units = checks.units};
      Working working(sheet, 6);
      try {
        const Capacity result = capacity(method, problem, {pick({0, 0.5, 1})}, working);
        if (method.is_embedded_strip) explain_interpolation(result.givens, working);
      } catch (const NotApplicable&) {
        continue;
      }
      lines[method.name] += redo(sheet);
    }
  }
  for (const Method& method : all_methods()) EXPECT_GT(lines[method.name], 30) << method.name;
  EXPECT_GT(lines["stability"], 1000);
}

}  // namespace
}  // namespace slipline::footing
