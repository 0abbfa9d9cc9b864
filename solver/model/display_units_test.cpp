#include <gtest/gtest.h>

#include <slipline/model/display_units.hpp>

namespace slipline {
namespace {

TEST(DisplayUnits, RestatesEachKindOfQuantityOnce) {
  for (const auto& [si, us] :
       {std::pair{"B = 1.8288 m; c = 95.7605 kPa + 2 kPa/m",
                  "B = 6 ft; c = 2 ksf + 0.01273 ksf/ft"},
        {"γ = 18.8505 kN/m³, A = 1 m², S = 25.4 mm.", "γ = 0.12 kcf, A = 10.76 ft², S = 1 in."},
        {"From 0 to 3.048 m (at most 1e+06 kN)", "From 0 to 10 ft (at most 224809 kip)"},
        {"100 kN/m, 100 kNm/m, 100 kNm", "6.852 kip/ft, 22.48 kip·ft/ft, 73.76 kip·ft"},
        {"from (0, 3.048) to (-6.096, 0)", "from (0, 10) ft to (-20, 0) ft"},
        {"force (-14.5939, 0) kN/m at y = 3.048", "force (-1, 0) kip/ft at y = 10 ft"},
        {"1 m, or at least 1 m", "3.281 ft, or at least 3.28 ft"}}) {
    EXPECT_EQ(restated(si, Units::us), us);
    EXPECT_EQ(restated(us, Units::us), us);
    EXPECT_EQ(restated(si, Units::si), si);
  }
}

TEST(DisplayUnits, LeavesWhatIsNoQuantity) {
  for (const char* text : {"2 of 9 methods", "m = 0.5, 3 more", "(0.429 B, 0.5 B)", "min(1, 0.3)",
                           "1 − m h", "φ from 10 to 20°", "layer 2 (1)", "-", "(", "5"})
    EXPECT_EQ(restated(text, Units::us), text);
}

}  // namespace
}  // namespace slipline
