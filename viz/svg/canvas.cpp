#include <algorithm>

#include <fmt/core.h>

#include <slipline/svg/canvas.hpp>

namespace slipline::svg {
namespace {

std::string attributes(const Style& style) {
  std::string text = fmt::format(R"(fill="{}" stroke="{}" stroke-width="{:g}")",
                                 escaped(style.fill), escaped(style.stroke), style.width);
  if (!style.dash.empty()) text += fmt::format(R"( stroke-dasharray="{}")", escaped(style.dash));
  if (style.opacity < 1) text += fmt::format(R"( opacity="{:g}")", style.opacity);
  return text;
}

/// In bytes. A power is a group in brackets, or runs to the next space or bracket.
std::size_t script_length(char mark, std::string_view rest) {
  if (mark == '_') return static_cast<unsigned char>(rest[0]) < 0x80 ? 1 : 2;  // Latin or Greek
  if (rest[0] != '(') return std::min(rest.find_first_of(" )"), rest.size());
  std::size_t length = 1;
  for (int depth = 1; depth > 0 && length < rest.size(); ++length)
    depth += rest[length] == '(' ? 1 : rest[length] == ')' ? -1 : 0;
  return length;
}

std::string with_subscripts(std::string_view text) {
  std::string result;
  for (auto mark = text.find_first_of("_^"); mark < text.size() - 1 && !text.empty();
       mark = text.find_first_of("_^")) {
    const std::string_view script =
        text.substr(mark + 1, script_length(text[mark], text.substr(mark + 1)));
    const bool is_group = text[mark] == '^' && script.size() > 2 && script[0] == '(';
    result += fmt::format(R"({}<tspan font-size="75%" baseline-shift="{}%">{}</tspan>)",
                          escaped(text.substr(0, mark)), text[mark] == '_' ? -20 : 40,
                          escaped(is_group ? script.substr(1, script.size() - 2) : script));
    text.remove_prefix(mark + 1 + script.size());
  }
  return result + escaped(text);
}

}  // namespace

std::string escaped(std::string_view text) {
  std::string result;
  for (const char letter : text) {
    switch (letter) {
      case '&':
        result += "&amp;";
        break;
      case '<':
        result += "&lt;";
        break;
      case '>':
        result += "&gt;";
        break;
      case '"':
        result += "&quot;";
        break;
      case '\'':
        result += "&#39;";
        break;
      default:  // XML has no way to write most control characters
        result += static_cast<unsigned char>(letter) < ' ' && letter != '\n' ? ' ' : letter;
    }
  }
  return result;
}

double text_width(std::string_view text, double size) {
  double ems = 0;
  for (const unsigned char byte : text) {
    if (byte < 0x80 || byte >= 0xC0) ems += byte >= 0xE3 ? 1.0 : 0.58;  // from 0xE3: CJK
  }
  return ems * size;
}

void Canvas::paths(const std::vector<Polyline>& lines, const Style& style, bool closed) {
  std::string data;
  for (const Polyline& points : lines) {
    std::string previous;
    for (const Point point : points) {
      const std::string position = fmt::format("{:.1f} {:.1f}", point.x, point.y);
      if (position != previous) data += (previous.empty() ? "M" : "L") + position;
      previous = position;
    }
    if (closed && !points.empty()) data += 'Z';
  }
  if (!data.empty()) body_ += fmt::format("<path d=\"{}\" {}/>\n", data, attributes(style));
}

void Canvas::gliding(const std::vector<Polyline>& from, const std::vector<Polyline>& to,
                     const Style& style) {
  const auto data = [](const std::vector<Polyline>& lines) {
    std::string text;
    for (const Polyline& points : lines) {
      for (const Point& point : points)
        text +=
            fmt::format("{}{:.1f} {:.1f}", &point == points.data() ? 'M' : 'L', point.x, point.y);
    }
    return text;
  };
  if (from.empty()) return;
  body_ += fmt::format(
      R"(<path d="{1}" {2}><animate attributeName="d" values="{0};{1};{1}" keyTimes="0;0.75;1" )"
      R"(dur="2.8s" repeatCount="indefinite"/></path>)"
      "\n",
      data(from), data(to), attributes(style));
}

void Canvas::rectangle(Point corner, Point size, const Style& style) {
  polygon({corner, corner + Point{size.x, 0}, corner + size, corner + Point{0, size.y}}, style);
}

void Canvas::circle(Point centre, double radius, const Style& style) {
  body_ += fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"{:.1f}\" {}/>\n", centre.x,
                       centre.y, radius, attributes(style));
}

void Canvas::arrow(Point tail, Point head, const Style& style) {
  const double length = norm(head - tail);
  if (!(length > 0.5)) return;
  const Point back = std::min(4 + 3 * style.width, 0.6 * length) * unit(tail - head);
  line({tail, head + back}, style);
  polygon({head, head + back + 0.4 * perpendicular(back), head + back - 0.4 * perpendicular(back)},
          {.stroke = "none", .fill = style.stroke, .opacity = style.opacity});
}

void Canvas::text(Point at, std::string_view words, const Font& font) {
  constexpr std::array anchors{"start", "middle", "end"};
  std::string common =
      fmt::format(R"(x="{:.1f}" y="{:.1f}" font-size="{:g}" text-anchor="{}")", at.x, at.y,
                  font.size, anchors.at(static_cast<std::size_t>(font.anchor)));
  if (font.bold) common += R"( font-weight="bold")";
  if (font.turn != 0)
    common += fmt::format(" transform=\"rotate({:g} {:.1f} {:.1f})\"", font.turn, at.x, at.y);
  if (font.halo) common += R"( stroke="white" stroke-width="3.5" paint-order="stroke")";
  body_ += fmt::format("<text {} fill=\"{}\">{}</text>\n", common, escaped(font.fill),
                       font.subscripts ? with_subscripts(words) : escaped(words));
}

void Canvas::place(Point corner, const Canvas& panel) {
  body_ +=
      fmt::format("<svg x=\"{:.1f}\" y=\"{:.1f}\" width=\"{:.1f}\" height=\"{:.1f}\">\n{}</svg>\n",
                  corner.x, corner.y, panel.width_, panel.height_, panel.body_);
}

std::string Canvas::document(std::string_view title) const {
  return fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" viewBox="0 0 {0:.0f} {1:.0f}" )"
      R"(role="img" font-family="Helvetica, Arial, sans-serif" stroke-linejoin="round">)"
      "\n<title>{2}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{3}</svg>\n",
      width_, height_, escaped(title), body_);
}

}  // namespace slipline::svg
