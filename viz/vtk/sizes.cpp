#include <algorithm>
#include <charconv>
#include <cstdint>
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

class SizeCheck {
 public:
  // No compression gets a real point or cell into less than a byte.
  SizeCheck(vtkXMLDataElement& root, std::string_view content)
      : content_(content),
        budget_(content.size()),
        is_compressed_(root.GetAttribute("compressor") != nullptr),
        is_big_endian_(trimmed(root.GetAttribute("byte_order")) == "BigEndian"),
        word_size_(trimmed(root.GetAttribute("header_type")) == "UInt64" ? 8 : 4) {}

  bool passes(vtkXMLDataElement& element) {
    if (!counts_fit(element)) return false;
    if (is_compressed_ && trimmed(element.GetAttribute("format")) == "binary" &&
        !blocks_fit(inline_data(element))) {
      return false;
    }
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
      std::size_t count = 0;
      const std::string_view text = trimmed(element.GetAttributeValue(i));
      if (std::from_chars(text.data(), text.data() + text.size(), count).ec != std::errc() ||
          count > budget_ || (name == "NumberOfComponents" && count > most_components)) {
        return false;
      }
      budget_ -= count;
    }
    return true;
  }

  // The parser keeps no text of a data array, only where its tag starts.
  [[nodiscard]] std::string_view inline_data(vtkXMLDataElement& element) const {
    const std::size_t tag_end = content_.find('>', element.GetXMLByteIndex());
    const std::size_t start = content_.find_first_not_of(blanks, tag_end + 1);
    if (start == std::string_view::npos) return {};
    return content_.substr(start, content_.find('<', start) - start);
  }

  // The first `count` words, or none if the text holds fewer.
  [[nodiscard]] std::vector<std::uint64_t> words(std::string_view base64, std::size_t count) const {
    const std::vector<unsigned char> letters(
        base64.begin(), base64.begin() + std::min(base64.size(), 2 * count * word_size_));
    std::vector<unsigned char> bytes(count * word_size_);
    if (vtkBase64Utilities::DecodeSafely(letters.data(), letters.size(), bytes.data(),
                                         bytes.size()) != bytes.size()) {
      return {};
    }
    std::vector<std::uint64_t> found(count);
    for (std::size_t i = 0; i < bytes.size(); ++i) {
      const std::size_t place = is_big_endian_ ? word_size_ - 1 - i % word_size_ : i % word_size_;
      found[i / word_size_] |= std::uint64_t{bytes[i]} << (8 * place);
    }
    return found;
  }

  // The header is: blocks, size of a block, size of the last, then each block's compressed size.
  [[nodiscard]] bool blocks_fit(std::string_view base64) const {
    const auto fits = [&](std::uint64_t size) { return size <= base64.size(); };
    const std::vector<std::uint64_t> start = words(base64, 3);
    if (start.empty() || !fits(start[0])) return false;
    if (start[0] == 0) return true;
    if (start[1] == 0 || start[1] > largest_block || start[2] > start[1]) return false;
    const std::vector<std::uint64_t> header = words(base64, 3 + start[0]);
    return !header.empty() && std::all_of(header.begin() + 3, header.end(), fits);
  }

  std::string_view content_;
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
