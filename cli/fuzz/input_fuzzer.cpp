// A libFuzzer target for everything that reads a user's file. The first byte chooses the reader.
// Refusing input is right; a crash, any other exception, or a false bound called valid is a fault.

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>

#include <unistd.h>

#include <slipline/cli/json.hpp>
#include <slipline/cli/problem_arguments.hpp>
#include <slipline/cli/program.hpp>
#include <slipline/input/case_file.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/model/angle.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/vtk/xml.hpp>

namespace slipline::cli {
namespace {

const std::filesystem::path folder =
    std::filesystem::temp_directory_path() / ("slipline-fuzz-" + std::to_string(getpid()));

// The answer on standard output. Exit status 3 from a command that only reads is an escaped
// exception.
std::string run(const std::vector<std::string>& words) {
  std::ostringstream out;
  std::ostringstream err;
  if (run_program(words, {out, err}) == ExitStatus::not_reached) {
    std::cerr << err.str();
    std::abort();
  }
  return out.str();
}

void write(const std::string& name, std::string_view content) {
  std::ofstream(folder / name, std::ios::binary) << content;
}

// A small true bracket of 2 + π, made once.
const std::string& saved(const std::string& name) {
  static const std::map<std::string, std::string> files = [] {
    run({"bounds", "--c", "1", "--gap", "50%", "--out", folder});
    std::map<std::string, std::string> contents;
    for (const char* file : {"result.json", "lower.vtu", "upper.vtu"})
      contents[file] = input::read_bytes(folder / file);
    return contents;
  }();
  return files.at(name);
}

void verify_with(const std::string& name, std::string_view content) {
  const std::string& original = saved(name);
  write(name, content);
  const std::string answer = run({"verify", folder, "--json"});
  write(name, original);
  if (answer.empty() || name == "result.json") return;  // which may describe another problem
  const Json result = Json::parse(answer);
  if (result["valid"] && (result["lower"] > 2 + pi || result["upper"] < 2 + pi)) std::abort();
}

// Random bytes rarely get through VTK's compression, so these are taken as edits to a field:
// a kind, a place and a value each.
void verify_edited(const std::string& name, std::string_view edits) {
  vtk::Dataset data = vtk::from_vtu(saved(name), name);
  for (; edits.size() >= 11; edits.remove_prefix(11)) {
    std::uint16_t place = 0;
    double value = 0;
    std::memcpy(&place, edits.data() + 1, sizeof place);
    std::memcpy(&value, edits.data() + 3, sizeof value);
    std::vector<double>& values = data.point_arrays.begin()->second.values;
    vtk::Cell& cell = data.cells[place % data.cells.size()];
    const unsigned kind = static_cast<unsigned char>(edits[0]) % 5U;
    if (kind == 0 && std::isfinite(value)) values[place % values.size()] = value;
    if (kind == 1) data.points[place % data.points.size()].x = value;
    if (kind == 2) data.points[place % data.points.size()].y = value;
    if (kind == 3) cell.points[place % cell.points.size()] = static_cast<unsigned char>(edits[3]);
    if (kind == 4) cell.points.resize(1 + place % 7);
  }
  verify_with(name, vtk::to_vtu(data));
}

void read_table(std::string_view bytes) {
  const std::vector<input::Column> columns = problem_columns();
  const input::Table table(input::decode_text(bytes, ""), "", columns);
  for (std::size_t row = 0; row < table.size(); ++row) {
    input::csv_line(table.cells(row));
    for (const input::Column& column : columns) static_cast<void>(table.quantity(row, column.key));
  }
}

void feed(unsigned reader, std::string_view bytes) {
  std::filesystem::create_directories(folder);
  // Most first bytes go to the three readers that are a thousand times faster than the rest.
  switch (reader < 8 ? reader : reader % 3) {
    case 0:
      static_cast<void>(input::Entry{std::string(bytes)}.quantity(Dimension::stress));
      break;
    case 1:
      read_table(bytes);
      break;
    case 2:
      validate(input::parse_case(input::decode_text(bytes, ""), ""));
      break;
    case 3:
      write("log.csv", bytes);
      run({"pile", folder / "log.csv", "--method", "all", "--diameter", "0.4", "--length", "12"});
      break;
    case 4:
      verify_with("result.json", bytes);
      break;
    case 5:
      verify_with("lower.vtu", bytes);
      break;
    case 6:
      verify_edited("lower.vtu", bytes);
      break;
    default:
      verify_edited("upper.vtu", bytes);
  }
}

}  // namespace
}  // namespace slipline::cli

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer fixes the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    if (size > 0) slipline::cli::feed(data[0], {reinterpret_cast<const char*>(data) + 1, size - 1});
  } catch (const slipline::InputError&) {
    return 0;
  }
  return 0;
}
