#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>
#include <sstream>
#include <string_view>
#include <vector>

#include <vtkBase64Utilities.h>
#include <vtkNew.h>
#include <vtkXMLDataElement.h>
#include <vtkXMLDataParser.h>

#include <slipline/vtk/sizes.hpp>

namespace slipline::vtk {
namespace {

constexpr std::string_view blanks = " \t\r\n";
constexpr std::size_t most_components = 9;
constexpr std::uint64_t largest_block = 1U << 26U;  // VTK writes 2^15 unless told otherwise

std::string_view trimmed(const char* text) {
  std::string_view view = text == nullptr ? "" : text;
  view.remove_prefix(std::min(view.size(), view.find_first_not_of(blanks)));
  return view;
}

std::optional<std::size_t> count_in(const char* attribute) {
  const std::string_view text = trimmed(attribute);
  std::size_t count = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), count).ec != std::errc()) return {};
  return count;
}

// An array's data, from its header to the end of the file.
struct Encoded {
  std::string_view data;
  bool is_base64 = true;
};

class SizeCheck {
 public:
  // No compression gets a real point or cell into less than a byte.
  SizeCheck(vtkXMLDataElement& root, std::string_view content)
      : content_(content),
        budget_(content.size()),
        is_compressed_(root.GetAttribute("compressor") != nullptr),
        is_big_endian_(trimmed(root.GetAttribute("byte_order")) == "BigEndian"),
        word_size_(trimmed(root.GetAttribute("header_type")) == "UInt64" ? 8 : 4) {
    if (vtkXMLDataElement* appended = root.FindNestedElementWithName("AppendedData")) {
      appended_ = {text_in(*appended), trimmed(appended->GetAttribute("encoding")) != "raw"};
      if (appended_.data.starts_with('_')) appended_.data.remove_prefix(1);
    }
  }

  bool passes(vtkXMLDataElement& element) {
    if (trimmed(element.GetAttribute("type")) == "String") return false;  // no size to check
    if (!counts_fit(element) || (is_compressed_ && !blocks_fit(element))) return false;
    for (int i = 0; i < element.GetNumberOfNestedElements(); ++i) {
      if (!passes(*element.GetNestedElement(i))) return false;
    }
    return true;
  }

 private:
  // Takes each NumberOf... attribute from the budget.
  bool counts_fit(vtkXMLDataElement& element) {
    for (int i = 0; i < element.GetNumberOfAttributes(); ++i) {
      const std::string_view name = element.GetAttributeName(i);
      if (!name.starts_with("NumberOf")) continue;
      const std::optional<std::size_t> count = count_in(element.GetAttributeValue(i));
      if (!count || *count > budget_) return false;
      if (name == "NumberOfComponents" && *count > most_components) return false;
      budget_ -= *count;
    }
    return true;
  }

  // VTK takes an array with an offset for appended, whatever its format says.
  [[nodiscard]] bool blocks_fit(vtkXMLDataElement& element) const {
    if (const char* attribute = element.GetAttribute("offset")) {
      const std::optional<std::size_t> offset = count_in(attribute);
      return offset && *offset <= appended_.data.size() &&
             header_fits({appended_.data.substr(*offset), appended_.is_base64});
    }
    return trimmed(element.GetAttribute("format")) != "binary" || header_fits({text_in(element)});
  }

  // The header is: blocks, size of a block, size of the last, then each block's compressed size.
  [[nodiscard]] bool header_fits(const Encoded& array) const {
    const auto fits = [&](std::uint64_t size) { return size <= array.data.size(); };
    const std::vector<std::uint64_t> start = words(array, 3);
    if (start.empty() || !fits(start[0])) return false;
    if (start[0] == 0) return start[2] == 0;
    if (start[1] == 0 || start[1] > largest_block || start[2] > start[1]) return false;
    const std::vector<std::uint64_t> header = words(array, 3 + start[0]);
    return !header.empty() && std::all_of(header.begin() + 3, header.end(), fits);
  }

  // The parser keeps no text of a data array, only where its tag starts.
  [[nodiscard]] std::string_view text_in(vtkXMLDataElement& element) const {
    const std::size_t tag_end = content_.find('>', element.GetXMLByteIndex());
    return content_.substr(
        std::min(content_.size(), content_.find_first_not_of(blanks, tag_end + 1)));
  }

  // The first `count` words, or none if the data hold fewer.
  [[nodiscard]] std::vector<std::uint64_t> words(const Encoded& array, std::size_t count) const {
    const std::size_t size = count * word_size_;
    const std::string_view enough = array.data.substr(0, 2 * size);
    std::vector<unsigned char> bytes(enough.begin(), enough.end());
    if (array.is_base64) {
      const std::vector<unsigned char> letters = bytes;
      bytes.resize(vtkBase64Utilities::DecodeSafely(letters.data(), letters.size(), bytes.data(),
                                                    bytes.size()));
    }
    if (bytes.size() < size) return {};
    std::vector<std::uint64_t> found(count);
    for (std::size_t i = 0; i < size; ++i) {
      const std::size_t place = is_big_endian_ ? word_size_ - 1 - i % word_size_ : i % word_size_;
      found[i / word_size_] |= std::uint64_t{bytes[i]} << (8 * place);
    }
    return found;
  }

  std::string_view content_;
  Encoded appended_;
  std::size_t budget_;
  bool is_compressed_;
  bool is_big_endian_;
  std::size_t word_size_;
};

}  // namespace

bool has_plausible_sizes(const std::string& content) {
  std::istringstream stream(content);
  vtkNew<vtkXMLDataParser> parser;
  parser->SetStream(&stream);
  parser->SetIgnoreCharacterData(1);
  vtkXMLDataElement* root = parser->Parse() == 0 ? nullptr : parser->GetRootElement();
  return root != nullptr && SizeCheck(*root, content).passes(*root);
}

}  // namespace slipline::vtk
