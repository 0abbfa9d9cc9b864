#include <slipline/cli/test_support.hpp>
#include <slipline/commands/command.hpp>
#include <slipline/commands/zip_archive.hpp>
#include <slipline/input/archive.hpp>
#include <slipline/input/xml_file.hpp>
#include <slipline/vtk/xml.hpp>

namespace slipline::cli {
namespace {

using testing::HasSubstr;

/// The blocks that a .vtm file lists.
std::map<std::string, vtk::Dataset> blocks_of(const Scratch& folder, const std::string& index) {
  const input::XmlNode root = input::parse_xml(folder.read(index), index);
  std::map<std::string, vtk::Dataset> blocks;
  for (const input::XmlNode& block : children(child(root, "vtkMultiBlockDataSet"), "DataSet")) {
    const std::string file = attribute(block, "file");
    blocks[attribute(block, "name")] =
        (file.ends_with(".vtp") ? vtk::from_vtp : vtk::from_vtu)(folder.read(file), file);
  }
  return blocks;
}

double width_of(const vtk::Dataset& data) {
  Box box;
  box.add(data.points);
  return box.width();
}

TEST(SceneFiles, TheFarFieldStaysOutOfThePlainResult) {
  const Scratch folder;
  run("bounds --width 2 --c 10 --gap 20% --out", {folder.path()});
  const auto near_field = blocks_of(folder, "result.vtm");
  const auto far_field = blocks_of(folder, "far_field.vtm");
  for (const auto& [name, data] : near_field) {
    EXPECT_LT(width_of(data), 12) << name;  // Prandtl's mechanism is 6 m wide
    EXPECT_TRUE(data.point_arrays.contains("movement")) << name;
  }
  for (const auto& [name, file] :
       {std::pair("lower bound", "lower.vtu"), {"upper bound", "upper.vtu"}}) {
    EXPECT_GT(width_of(near_field.at(name)), 6);
    EXPECT_EQ(width_of(far_field.at(name)), width_of(vtk::from_vtu(folder.read(file), file)));
  }
  EXPECT_THAT(folder.read("upper.vtu"), HasSubstr(R"(Scalars="velocity" Vectors="velocity")"));
}

TEST(SceneFiles, TheFootingTurnsWithTheSlipCircle) {
  commands::Request request;
  request.entries["width"] = {"2", "--width"};
  const std::vector<viz::Scene> scenes =
      commands::run(commands::derive_command(), request, {}).scenes();
  const viz::Scene& scene = *std::ranges::find(scenes, "slip-circle", &viz::Scene::name);
  EXPECT_THAT(scene.title,
              HasSubstr("Slip circle about the edge: 6.28319 kPa = q + 6.2832 c (upper bound)"));
  for (const char* name : {"footing", "slip-circle"}) {
    const viz::Block& block = *std::ranges::find(scene.blocks, name, &viz::Block::name);
    EXPECT_TRUE(block.look.moves) << name;
    // Both turn about the right edge, at (1, 0).
    for (std::size_t i = 0; i < block.data.points.size(); ++i) {
      const Point arm = block.data.points[i] - Point{1, 0};
      EXPECT_LT(norm(block.data.point_arrays.at("velocity").vector(i) - perpendicular(arm)), 1e-12);
    }
  }
}

TEST(SceneFiles, AnArchiveHoldsWhatAFolderDoesAndVerifies) {
  commands::Request request;
  request.entries = {{"c", {"1", "--c"}}, {"gap", {"20%", "--gap"}}};
  const commands::Answer answer = commands::run(commands::bounds_command(), request, {});
  Scratch folder;
  commands::save(answer, folder.path(), {});
  const std::string bytes = commands::zipped(answer, {});
  input::Archive archive(bytes, "scene.zip", 1U << 30U, 1000);
  int count = 0;
  for (const auto& file : std::filesystem::recursive_directory_iterator(folder.path())) {
    const std::string name = file.path().lexically_relative(folder.path());
    if (!file.is_regular_file()) continue;
    EXPECT_TRUE(archive.unpack(name) == folder.read(name)) << name;
    ++count;
  }
  EXPECT_GT(count, 30);

  const Json verdict = run("verify --json", {folder.write("scene.zip", bytes)}).json();
  EXPECT_EQ(verdict.at("valid"), true);
  EXPECT_EQ(verdict.at("upper"), answer.result.at("upper"));
  expect_refusal(run("verify", {folder.write("cut.zip", bytes.substr(0, 5000))}), "is a damaged");
  expect_refusal(run("verify", {folder.path("figure.svg")}), "neither a result's folder nor a zip");
  const std::string other = commands::zip_archive({{"scene/result.json", "{}"}});
  expect_refusal(run("verify", {folder.write("other.zip", other)}), "unzip it");
}

}  // namespace
}  // namespace slipline::cli
