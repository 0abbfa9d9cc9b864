#include <gtest/gtest.h>

#include <slipline/design/pile/soil_name.hpp>

namespace slipline::design {
namespace {

void expect_class(std::optional<SoilClass> soil, std::initializer_list<const char*> names) {
  for (const char* text : names) EXPECT_EQ(classify_soil(text), soil) << text;
}

TEST(SoilName, FindsThePrincipalTermInEnglish) {
  expect_class(SoilClass::cohesive,
               {"Soft CLAY", "sandy silt", "Clay, sand seams", "lean clay with sand (CL)", "PEAT",
                "Stiff boulder CLAY", "boulder clay", "silt and clay", "cohesive soil", "CH",
                "CLAY WITH GRAVEL", "clay w/ sand", "Very stiff, grey, sandy CLAY"});
  expect_class(SoilClass::sand,
               {"Silty SAND", "clayey sand", "SAND, trace clay", "Fill (sand)",
                "sand with some gravel and silt", "sandy soil", "SP-SM", "sand and gravel",
                "fine to coarse sand", "Gravelly sand", "Alluvium: \"sand\"", "SAND*"});
  expect_class(SoilClass::gravel, {"Sandy GRAVEL", "gravel with sand", "limestone GRAVEL"});
  expect_class(SoilClass::rock, {"Sandstone", "weathered granite", "silty MUDSTONE"});
}

TEST(SoilName, FindsThePrincipalTermInJapanese) {
  expect_class(SoilClass::cohesive, {"砂質シルト", "礫混じり粘土", "粘性土", "関東ローム", "粘土層",
                                     "砂質ｼﾙﾄ", "腐植土", "シルト(砂混じり)"});
  expect_class(SoilClass::sand,
               {"砂", "シルト質細砂", "砂質土", "礫混り砂", "盛土(砂)", "砂、礫混じり"});
  expect_class(SoilClass::gravel, {"砂礫", "砂れき", "粘土混じり砂礫", "礫質土", "砂利"});
  expect_class(SoilClass::rock, {"砂岩", "シルト岩", "礫岩", "風化花崗岩", "岩盤"});
}

TEST(SoilName, NeverGuesses) {
  expect_class(std::nullopt,
               {"", "fill", "topsoil", "sandy", "snad", "sand and clay", "sand/silt", "rock fill",
                "fill with gravel", "decomposed granite", "SAND interbedded with clay", "盛土",
                "砂質", "砂・粘土互層", "砂と粘土", "岩ずり"});
}

}  // namespace
}  // namespace slipline::design
