// Each folder of released/ was written by a release: format-1 by fac2bd7, and formats-2-to-4 by
// 7b7c3ef. It has the JSON of each line of calls.txt, and the part of some result folders that
// `verify` reads. Those files never change.

#include <slipline/cli/test_support.hpp>
#include <slipline/input/text_file.hpp>

namespace slipline::cli {
namespace {

const std::string first_release = SLIPLINE_SOURCE_DIR "/apps/cli/tests/released/format-1/";
const std::string second_release = SLIPLINE_SOURCE_DIR "/apps/cli/tests/released/formats-2-to-4/";

/// Every released key is there with its value. Objects may gain keys, and notes may be added.
void expect_kept(const Json& released, const Json& now, const std::string& path) {
  if (released.is_object()) {
    for (const auto& [key, value] : released.items()) {
      ASSERT_TRUE(now.contains(key)) << path << '/' << key;
      expect_kept(value, now.at(key), std::string(path).append("/").append(key));
    }
  } else if (path.ends_with("/notes") || path.ends_with("/checks")) {
    ASSERT_GE(now.size(), released.size()) << path;
    for (std::size_t i = 0; i < released.size(); ++i) expect_kept(released[i], now[i], path + "/");
  } else if (path.ends_with("/reasoning")) {
    // It is the working as it is taught today.
    EXPECT_TRUE(!now.empty() && now.at(0).is_string()) << path;
  } else if (released.is_array()) {
    ASSERT_EQ(now.size(), released.size()) << path;
    for (std::size_t i = 0; i < released.size(); ++i) expect_kept(released[i], now[i], path + "/");
  } else if (released.is_number() && now.is_number()) {
    // The absolute part is for measured errors, which are rounding.
    EXPECT_NEAR(now, released, 1e-8 * (1 + std::abs(released.get<double>()))) << path;
  } else if (path.ends_with("/variant")) {
    EXPECT_TRUE(now.is_string()) << path;  // It describes the formula as it is today.
  } else {
    EXPECT_EQ(now, released) << path;
  }
}

/// For values that follow the mesh: every released key is there, with the same kind of value.
void expect_same_keys(const Json& released, const Json& now, const std::string& path) {
  EXPECT_STREQ(now.type_name(), released.type_name()) << path;
  if (released.is_array() && !released.empty())
    expect_same_keys(released.at(0), now.at(0), path + "/");
  if (!released.is_object()) return;
  for (const auto& [key, value] : released.items())
    expect_same_keys(value, now.at(key), std::string(path).append("/").append(key));
}

Outcome run_call(const std::string& folder, const std::string& line) {
  std::vector<std::string> words;
  std::istringstream stream(line);
  for (std::string word; stream >> word;)
    words.push_back(std::filesystem::exists(folder + word) ? folder + word : word);
  words.emplace_back("--json");
  return run("", words);
}

/// Gives the number of calls.
int expect_calls_kept(const std::string& folder) {
  std::istringstream calls(input::read_text(folder + "calls.txt"));
  int count = 0;
  for (std::string line; std::getline(calls, line); ++count) {
    const std::string command = line.substr(0, line.find(' '));
    Json released = Json::parse(input::read_text(folder + command + ".json"));
    const Json now = run_call(folder, line).json();
    if (command == "envelope" || command == "settle") {
      expect_same_keys(released, now, command);
      if (command == "settle") {
        EXPECT_NEAR(now.at("settlement").get<double>() / released.at("settlement").get<double>(), 1,
                    released.at("settlement_sensitivity"));
      }
      continue;
    }
    if (command == "bounds") {
      // A bracket depends on the mesh and the BLAS. Both hold the one true load.
      EXPECT_LE(now.at("lower"), released.at("upper"));
      EXPECT_GE(now.at("upper"), released.at("lower"));
      EXPECT_LE(now.at("gap"), 0.5);
      EXPECT_GT(now.at("elements"), 0);
      for (const char* key : {"lower", "upper", "gap", "elements"}) released.erase(key);
    }
    if (command == "factors" && folder == first_release) {
      // The release took N_γ at 1° from a net of four digits. The right value is held instead.
      const Json exact = run("factors --phi 1 --digits 8 --method vesic --json").json();
      const double right = exact.at("rows").back().at("N_gamma_error");
      EXPECT_NEAR(released.at("unsafe").at(0).at("worst_error"), right, 5e-5 * right);
      released["unsafe"][0]["worst_error"] = right;
    }
    expect_kept(released, now, command);
  }
  return count;
}

TEST(Released, EveryCommandKeepsEveryKeyWithItsValue) {
  EXPECT_EQ(expect_calls_kept(first_release), 9);
  EXPECT_EQ(expect_calls_kept(second_release), 12);
}

TEST(Released, ASavedBracketOfEachFormatStillVerifies) {
  int format = 0;
  for (const std::string& folder : {first_release + "bracket", second_release + "format-2",
                                    second_release + "format-3", second_release + "format-4"}) {
    const Json saved = Json::parse(input::read_text(folder + "/result.json"));
    EXPECT_EQ(saved.at("format"), ++format);
    const Outcome outcome = run("verify --json", {folder});
    EXPECT_EQ(outcome.status, 0) << outcome.out << outcome.err;
    for (const char* end : {"lower", "upper"}) EXPECT_EQ(outcome.json().at(end), saved.at(end));
  }
}

}  // namespace
}  // namespace slipline::cli
