#include <string>

#include <gtest/gtest.h>

#include <slipline/model/input_error.hpp>
#include <slipline/vtk/xml.hpp>

namespace slipline::vtk {
namespace {

std::string triangle() {
  Dataset data;
  data.add_cell(CellType::triangle, {{0, 0}, {1, 0}, {0, 1}});
  data.cell_arrays["load"].add(2.5);
  return to_vtu(data);
}

std::size_t first_data(const std::string& content) {
  return content.find_first_not_of(" \n", content.find('>', content.find("<DataArray")) + 1);
}

// Moves the first array to the end of the file, where ParaView saves its arrays.
std::string appended(std::string content) {
  const std::size_t start = first_data(content);
  const std::size_t length = content.find('\n', start) - start;
  const std::string data = content.substr(start, length);
  content.erase(start, length);
  const std::string inline_format = R"(format="binary")";
  content.replace(content.find(inline_format), inline_format.size(),
                  R"(format="appended" offset="0")");
  return content.insert(content.find("</VTKFile>"),
                        "<AppendedData encoding=\"base64\">\n_" + data + "\n</AppendedData>\n");
}

std::string with_attribute(std::string content, const std::string& name, const char* value) {
  const std::size_t start = content.find('"', content.find(name)) + 1;
  return content.replace(start, content.find('"', start) - start, value);
}

TEST(ReadVtu, ReadsInlineAndAppendedArrays) {
  for (const std::string& content : {triangle(), appended(triangle())}) {
    EXPECT_EQ(from_vtu(content, "a.vtu").cell_arrays.at("load").values, std::vector{2.5});
  }
}

TEST(ReadVtu, RefusesAnImpossibleCountOrOffset) {
  for (const char* name : {"NumberOfPoints", "NumberOfCells", "NumberOfComponents", " offset="}) {
    for (const char* value : {"-1", "2000000000", "99999999999"}) {
      EXPECT_THROW(from_vtu(with_attribute(appended(triangle()), name, value), "a.vtu"), InputError)
          << name << ' ' << value;
    }
  }
}

TEST(ReadVtu, RefusesAnArrayOfStrings) {
  EXPECT_THROW(from_vtu(with_attribute(triangle(), "<DataArray type=", "String"), "a.vtu"),
               InputError);
}

TEST(ReadVtu, RefusesADamagedCompressionHeader) {
  // Three little-endian words in base 64: blocks, size of a block, size of the last block.
  for (const std::string header : {"AQAAAAAAAAAAAAAA",     // 1, 0, 0
                                   "AAAAAACAAAAAEAAA",     // 0, 2^15, 2^12
                                   "/////wCAAAAAAAAA",     // 2^32 - 1, 2^15, 0
                                   "AQAAAP////8AAAAA"}) {  // 1, 2^32 - 1, 0
    std::string content = triangle();
    content.replace(first_data(content), header.size(), header);
    EXPECT_THROW(from_vtu(content, "a.vtu"), InputError) << header;
    EXPECT_THROW(from_vtu(appended(content), "a.vtu"), InputError) << header;
  }
}

}  // namespace
}  // namespace slipline::vtk
