// A Japanese name ends in its principal term, and its modifiers end in 質 or 混じり.

#include <algorithm>
#include <vector>

#include <slipline/input/logs/soil_name.hpp>
#include <slipline/input/logs/vocabulary.hpp>

namespace slipline::input {
namespace {

using design::SoilClass;

/// A term, a modifier's mark or a separator.
struct NamePiece {
  std::string_view kind;
  std::string_view text;
  std::size_t start = 0;

  [[nodiscard]] std::size_t end() const { return start + text.size(); }
  [[nodiscard]] bool is_term() const {
    return kind != "modifies" && kind != "becomes" && kind != "separates";
  }
};

// The longest that starts at each place. English terms are left out.
std::vector<NamePiece> pieces_of(std::string_view text) {
  constexpr std::size_t longest = 24;
  std::vector<NamePiece> pieces;
  for (std::size_t at = 0; at < text.size();) {
    NamePiece found{.start = at};
    const bool is_ascii = static_cast<unsigned char>(text[at]) < 0x80;
    for (const char* kind : {"separates", "modifies", "becomes", "fill", "deposit", "cohesive",
                             "sand", "gravel", "rock"}) {
      const Terms& known = terms(kind);
      for (std::size_t size = is_ascii ? 1 : longest; size > found.text.size(); --size) {
        if (known.contains(text.substr(at, size))) found = {kind, text.substr(at, size), at};
      }
      if (is_ascii) break;
    }
    if (!found.text.empty()) pieces.push_back(found);
    at += std::max<std::size_t>(found.text.size(), 1);
  }
  return pieces;
}

class Name {
 public:
  explicit Name(std::string_view text)
      : pieces_(pieces_of(text)), is_interbedded_(text.find("互層") != std::string_view::npos) {}

  [[nodiscard]] SoilName read() const {
    SoilName name;
    bool is_deposit = false;
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
      const NamePiece& piece = pieces_[i];
      is_deposit = is_deposit || piece.kind == "deposit";
      if (!piece.is_term() || is_modifier(i)) continue;
      if (piece.kind == "fill") return {SoilClass::none};
      if (const auto soil = class_of_term(piece.text);
          soil && (ends_its_word(i) || (touches_next(i) && pieces_[i + 1].kind == "becomes")))
        add_term(name, *soil);
    }
    // Talus of sandstone is no rock, though a shear zone in it is.
    const bool is_loose = std::ranges::any_of(pieces_, [](const NamePiece& piece) {
      return piece.kind == "deposit" && piece.text != "破砕帯";
    });
    return (is_deposit && !name.soil) || (is_loose && name.soil == SoilClass::rock)
               ? SoilName{SoilClass::none}
               : name;
  }

 private:
  [[nodiscard]] bool touches_next(std::size_t i) const {
    return i + 1 < pieces_.size() && pieces_[i].end() == pieces_[i + 1].start;
  }

  // In 砂利・礫混り粘土 the dot joins two modifiers. 砂質シルト・礫混り砂 is two whole names.
  [[nodiscard]] bool is_modifier(std::size_t i) const {
    if (touches_next(i) && pieces_[i + 1].kind == "modifies") return true;
    if (is_interbedded_ || pieces_[i].kind == "fill" ||
        (i > 0 && pieces_[i - 1].kind == "modifies"))
      return false;
    const auto is_dot = [&](std::size_t at) {
      return pieces_[at].text == "・" || pieces_[at].text == "･";
    };
    for (; touches_next(i) && is_dot(i + 1) && touches_next(i + 1); i += 2) {
      if (touches_next(i + 2) && pieces_[i + 3].kind == "modifies")
        return pieces_[i + 3].text != "質";
    }
    return false;
  }

  // 砂岩 is rock, but 砂シルト互層 names two soils.
  [[nodiscard]] bool ends_its_word(std::size_t i) const {
    while (++i < pieces_.size() && pieces_[i].kind != "separates") {
      if (pieces_[i].kind == "rock" || (!is_interbedded_ && class_of_term(pieces_[i].text)))
        return false;
    }
    return true;
  }

  std::vector<NamePiece> pieces_;
  bool is_interbedded_;
};

}  // namespace

SoilName read_japanese_name(const std::string& plain_text) { return Name(plain_text).read(); }

}  // namespace slipline::input
