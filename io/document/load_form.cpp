#include <array>
#include <cmath>

#include <fmt/core.h>

#include <slipline/document/load_form.hpp>
#include <slipline/document/relevance.hpp>
#include <slipline/model/actions.hpp>

namespace slipline::document {
namespace {

/// One part of a load, in both forms.
struct Twin {
  const ForcePart& force;
  const char* direction_path;
  double Load::*direction;

  [[nodiscard]] Path force_path() const { return Path("/options/") + force.key; }
};

constexpr std::array<Twin, 4> twins{
    {{force_parts[1], "/load/inclination", &Load::inclination},
     {force_parts[2], "/load/inclination_length", &Load::inclination_length},
     {force_parts[3], "/load/eccentricity", &Load::eccentricity},
     {force_parts[4], "/load/eccentricity_length", &Load::eccentricity_length}}};

std::string six_digits(double value) { return fmt::format("{:.6g}", value + 0.0); }

/// 0 if it is absent.
double force_in(const Document& document, const ForcePart& part) {
  const Path path = Path("/options/") + part.key;
  if (!document.has(path)) return 0;
  return input::Entry{document.text(path), part.label}.quantity(part.dimension(is_plane(document)));
}

double vertical_in(const Document& document) {
  const double vertical = force_in(document, force_parts[0]);
  if (!(vertical > 0)) throw InputError("give the working load first, since H and M depend on it");
  return vertical;
}

void write_as_forces(Document& document) {
  const Load direction = Reading(document).problem.load;
  for (const Twin& twin : twins) {
    if (!document.has(twin.direction_path)) continue;
    const double force = direction.*twin.direction == 0
                             ? 0
                             : forces_of(vertical_in(document), direction).*twin.force.member;
    document.set(twin.force_path(), six_digits(force));
    document.erase(twin.direction_path);
  }
}

void write_as_direction(Document& document) {
  Forces forces;
  for (const Twin& twin : twins) forces.*twin.force.member = force_in(document, twin.force);
  forces.load = forces == Forces{} ? 1 : vertical_in(document);
  for (const Twin& twin : twins) {
    document.erase(twin.force_path());
    if (const double value = direction_of(forces).*twin.direction; value != 0)
      document.set(twin.direction_path, six_digits(value));
  }
}

}  // namespace

void set_load_form(Editor& editor, const std::string& form) {
  editor.require_read({"/load"});
  if (form != "forces") return write_as_direction(editor.now);
  for (const char* path : {"/options/horizontal", "/options/moment"}) {
    if (!editor.now.has(path)) editor.now.set(path, "0");
  }
  write_as_forces(editor.now);
}

void keep_load_form(Editor& editor) {
  if (has_forces(editor.now) && !editor.before.has("/load") && editor.now.has("/load"))
    write_as_forces(editor.now);
}

}  // namespace slipline::document
