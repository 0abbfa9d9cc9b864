#pragma once

#include <algorithm>
#include <vector>

#include <slipline/model/phrase.hpp>
#include <slipline/notes/notes.hpp>

namespace slipline::bounds {

struct NoteList {
  void add_if(bool holds, const Text& line) {
    if (holds && std::find(lines.begin(), lines.end(), line) == lines.end()) lines.push_back(line);
  }
  void add(const Text& line) { add_if(true, line); }

  std::vector<Text> lines;
};

/// To about a hundredth of `size`.
Text rough_place(Point point, double size);

/// Groundwater, earthquakes, regions and bodies.
void add_section_notes(const Problem& problem, const Result& result, NoteList& notes);
/// Supports, line loads, the crack and seepage.
void add_support_notes(const Problem& problem, const Result& result, NoteList& notes);
void add_seepage_notes(const Problem& problem, NoteList& notes);

/// A failure that hides others, tension in the soil, and an earthquake that is worse another way.
void add_failure_notes(const Problem& problem, const Result& result, NoteList& notes);

}  // namespace slipline::bounds
