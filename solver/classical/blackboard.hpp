#pragma once

// The one description of a step of a derivation: its pictures, and its algebra line by line. The
// text, the LaTeX, the slides and the lesson are all written from it.
//
// A symbol holds the number that a solver found, and each side of an equation works out its own. So
// an equation whose sides differ is wrong, and a test looks for that.

#include <optional>
#include <string>
#include <vector>

#include <slipline/classical/formula.hpp>
#include <slipline/classical/working.hpp>
#include <slipline/model/problem.hpp>

namespace slipline::classical {

struct Picture {
  /// Marked between the directions from a vertex to two points.
  struct Angle {
    Point vertex;
    Point from;
    Point to;
    std::string label;
  };
  struct Length {
    enum class Style { on_line, dashed, dimension };

    Segment line;
    std::string label;
    Style style = Style::on_line;
  };
  /// An arrow whose head is at its point.
  struct Force {
    Point at;
    Point way;
    std::string label;
  };
  /// A plane in a zone, which is drawn through the pole of its Mohr circle.
  struct Plane {
    std::size_t zone = 0;
    Point way;
  };

  Problem problem;
  Working working;  ///< What has no name is drawn, but not listed.
  std::string caption;
  std::vector<Angle> angles;
  std::vector<Length> lengths;
  std::vector<Force> forces;
  std::vector<Plane> planes;
  std::vector<Polygon> areas;   ///< Free bodies, which are neither blocks nor zones.
  bool lists_one_side = false;  ///< The slips are those of one half of a symmetric mechanism.
  bool shifts_origin = false;   ///< Of Mohr's plane, to where the strength lines meet.
};

struct Chalk {
  Text words;
  std::vector<Formula> sides;    ///< Of an equation, if the words lead to one.
  std::string relation = "=";    ///< After the first side.
  std::optional<Formula> shown;  ///< The symbol whose number ends the line.
  bool is_result = false;        ///< The last side is then also written with numbers.

  /// Its sides, and any numbers.
  [[nodiscard]] std::vector<std::string> parts(Notation notation, Units units) const;
  /// The words and the equation, as a sentence.
  [[nodiscard]] Text sentence() const;
};

struct Blackboard {
  void say(Text words);
  /// An equation in symbols alone.
  void relate(Text words, std::vector<Formula> sides);
  /// The same, where the first side is a symbol whose number is shown.
  void find(Text words, std::vector<Formula> sides);
  /// Gives a new symbol the value of a formula.
  Formula define(Text words, std::string name, const Formula& formula, std::string unit = "");
  /// As find(). Its last side is the step's result, unless there is one already.
  void conclude(Text words, const char* relation, std::vector<Formula> sides);

  /// What its results say, such as "q_u ≥ q + 4c".
  [[nodiscard]] std::string statement() const;

  std::vector<Picture> pictures;
  std::vector<Chalk> lines;
  std::string symbolic;  ///< The result, such as "q + (2 + π)c".
};

/// The soil's symbols, for a blackboard.
struct SoilSymbols {
  explicit SoilSymbols(const Setting& setting);

  /// Defines K_p.
  Formula passive_ratio(Blackboard& board) const;

  Formula c;
  Formula phi;
  Formula gamma;
  Formula q;
};

}  // namespace slipline::classical
