#include <algorithm>
#include <array>
#include <set>
#include <string>
#include <vector>

#include <slipline/design/pile/soil_name.hpp>

namespace slipline::design {
namespace {

using Classes = std::set<SoilClass>;
using Words = std::vector<std::string>;

// Word lists, in the order of SoilClass. Each word stands between spaces.
constexpr std::array<std::string_view, 4> english_terms{
    " clay clays silt silts peat loam mud cohesive ", " sand sands ",
    " gravel gravels cobble cobbles boulder boulders pebbles ",
    " rock bedrock sandstone mudstone siltstone claystone limestone dolomite shale slate granite "
    "basalt andesite rhyolite diorite gabbro gneiss schist quartzite tuff conglomerate "};
constexpr std::array<std::string_view, 4> group_symbols{" CL CI CH ML MI MH OL OH PT ",
                                                        " SW SP SM SC ", " GW GP GM GC ", ""};
// Before "soil" an adjective is the principal term.
constexpr std::array<std::string_view, 4> soil_adjectives{" clayey silty organic ", " sandy ",
                                                          " gravelly ", ""};
// What follows one of these in its clause is a minor part, as is the word before one of the next.
constexpr std::string_view minor_after =
    " with w trace traces some little few occasional rare frequent containing ";
constexpr std::string_view minor_before =
    " lens lenses seam seams pocket pockets parting partings bands fragments traces ";
constexpr std::string_view mixed_strata = " interbedded interlayered alternating ";
// Rock in name only.
constexpr std::string_view broken_rock =
    " decomposed completely residual crushed fill flour debris rubble ";

constexpr std::array<std::string_view, 4> japanese_endings{
    "粘土 シルト ｼﾙﾄ 粘性土 粘土質土 シルト質土 ローム ﾛｰﾑ 腐植土 有機質土 泥炭 ピート 黒ボク",
    "砂 砂質土 まさ土 マサ土 真砂土 しらす シラス", "礫 れき レキ ﾚｷ 礫質土 れき質土 砂利 玉石",
    "岩 岩盤"};

bool is_among(const std::string& word, std::string_view list) {
  return list.find(' ' + word + ' ') != std::string_view::npos;
}

Words split(std::string_view text, std::string_view separators) {
  Words parts;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    if (end > start) parts.emplace_back(text.substr(start, end - start));
    start = end + 1;
  }
  return parts;
}

std::string lower(std::string word) {
  for (char& letter : word) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return word;
}

Words words_of(std::string_view text) { return split(text, R"( -/&+.,;:()[]<>*_"'?!)"); }

void add_class(const std::string& word, const std::array<std::string_view, 4>& lists,
               Classes& classes) {
  for (std::size_t i = 0; i < lists.size(); ++i) {
    if (is_among(word, lists[i])) classes.insert(static_cast<SoilClass>(i));
  }
}

// A Japanese name ends in its principal term; modifiers end in 質 or 混じり.
void add_japanese_class(std::string word, Classes& classes) {
  constexpr std::string_view stratum = "層";
  if (word.ends_with(stratum)) word.resize(word.size() - stratum.size());
  for (std::size_t i = 0; i < japanese_endings.size(); ++i) {
    for (const std::string& ending : split(japanese_endings[i], " ")) {
      if (word.ends_with(ending)) classes.insert(static_cast<SoilClass>(i));
    }
  }
}

Classes principal_terms(const std::string& clause, bool capitals_only) {
  const Words words = words_of(clause);
  Classes classes;
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string word = lower(words[i]);
    const std::string next = i + 1 < words.size() ? lower(words[i + 1]) : "";
    if (is_among(word, minor_after)) break;
    if (is_among(next, minor_before) || (word == "boulder" && next == "clay")) continue;
    if (capitals_only && std::any_of(words[i].begin(), words[i].end(),
                                     [](char letter) { return letter >= 'a' && letter <= 'z'; }))
      continue;
    add_class(word, english_terms, classes);
    if (next == "soil") add_class(word, soil_adjectives, classes);
    if (!capitals_only) add_japanese_class(word, classes);
  }
  return classes;
}

// Terms in capitals come first, then the first clause that has a term, then a group symbol.
Classes named_classes(const std::string& text) {
  for (const bool capitals_only : {true, false}) {
    for (const std::string& clause : split(text, ",;()[]")) {
      Classes classes = principal_terms(clause, capitals_only);
      if (!classes.empty()) return classes;
    }
  }
  Classes classes;
  for (const std::string& word : words_of(text)) add_class(word, group_symbols, classes);
  return classes;
}

}  // namespace

std::optional<SoilClass> classify_soil(std::string_view description) {
  std::string text(description);
  for (const std::string_view joint : {"・", "･", "、", "と", "及び", "および", "〜", "~"}) {
    for (auto at = text.find(joint); at != std::string::npos; at = text.find(joint, at))
      text.replace(at, joint.size(), joint.size(), '/');
  }
  const Words words = words_of(lower(text));
  const auto mentions = [&](std::string_view list) {
    return std::any_of(words.begin(), words.end(),
                       [&](const std::string& word) { return is_among(word, list); });
  };
  if (mentions(mixed_strata) || text.find("互層") != std::string::npos) return std::nullopt;
  const Classes classes = named_classes(text);
  if (classes == Classes{SoilClass::sand, SoilClass::gravel}) return SoilClass::sand;
  if (classes.size() != 1) return std::nullopt;
  if (classes.contains(SoilClass::rock) && mentions(broken_rock)) return std::nullopt;
  return *classes.begin();
}

}  // namespace slipline::design
