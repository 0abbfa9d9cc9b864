#include <fmt/core.h>

#include <slipline/commands/answer.hpp>
#include <slipline/commands/zip_archive.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/results/file_record.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/results/result_folder.hpp>
#include <slipline/svg/canvas.hpp>
#include <slipline/viz/reports/report.hpp>
#include <slipline/viz/scenes/scene_files.hpp>
#include <slipline/viz/text/plain_text.hpp>

namespace slipline::commands {

namespace {

Json saved_json(const Answer& answer) {
  Json saved{{"format", 1},
             {"version", version()},
             {"command", answer.command},
             {"input", answer.input()}};
  saved.update(answer.result);
  saved.update(answer.proof);
  return saved;
}

viz::Files saved_files(const Answer& answer, const Monitor& monitor) {
  viz::Files files = answer.files ? answer.files() : viz::Files{};
  if (!answer.scenes) return files;
  if (std::vector<viz::Scene> scenes = answer.scenes(); !scenes.empty()) {
    files.merge(viz::scene_files(std::move(scenes)));
  } else {
    monitor.warn("there is no net to draw, so no VTK files are written");
  }
  return files;
}

}  // namespace

void add_notes(Answer& answer, const std::vector<std::string>& notes) {
  if (notes.empty()) return;
  std::string lines = "\n";
  std::string markup;
  for (const std::string& note : notes) {
    answer.result["notes"].push_back(note);
    answer.notes.push_back(note);
    lines += viz::paragraph(note, 0);
    markup += fmt::format("<p class=\"note\">{}</p>\n", svg::escaped(note));
  }
  answer.text = [text = answer.text, lines] { return text() + lines; };
  if (!answer.files) return;
  answer.files = [make = answer.files, markup] {
    viz::Files files = make();
    if (const auto page = files.find("report.html"); page != files.end())
      page->second.insert(page->second.rfind("</body>"), markup);
    return files;
  };
}

std::string_view version() { return SLIPLINE_VERSION; }

void save(const Answer& answer, const std::string& folder, const Monitor& monitor) {
  viz::Files files = saved_files(answer, monitor);
  if (monitor.on_writing) monitor.on_writing();
  monitor.warn(results::save_result(folder, saved_json(answer), std::move(files)));
}

std::string zipped(const Answer& answer, const Monitor& monitor) {
  return zip_archive(results::with_result(saved_json(answer), saved_files(answer, monitor)));
}

std::string input_checksum(const Problem& problem, const std::optional<DesignCode>& code) {
  return results::checksum(json_text(results::problem_json(problem)) +
                           (code ? json_text(results::code_json(*code)) : ""));
}

Stamp stamp_of(const Request& request, const Problem& problem, bool has_proof) {
  return {request.text("project").value_or(""), request.text("reference").value_or(""),
          input_checksum(problem, request.code), has_proof};
}

std::string report_page(design::Sheet sheet, const std::string& sketch,
                        const std::vector<std::string>& figures, const Stamp& stamp) {
  sheet.project = stamp.project;
  sheet.reference = stamp.reference;
  if (!stamp.checksum.empty()) {
    sheet.section("Checking this sheet");
    sheet.note(
        fmt::format("The program is slipline {}, and the checksum of the case is {} (CRC-32).",
                    version(), stamp.checksum));
  }
  if (stamp.has_proof) {
    sheet.note(fmt::format(
        "The fields that prove each bound are {}. The command \"slipline verify\", followed by the "
        "name of that {}, checks them again without the solver. It must end with \"Valid\", and "
        "print the same bounds and the same checksum.",
        worded("saved in this sheet's folder", "in the archive that the page saves for ParaView"),
        worded("folder", "archive")));
  }
  sheet.subtitle += fmt::format(" Calculated by slipline {}.", version());
  return viz::report_html(sheet, sketch, figures);
}

viz::Files with_report(const design::Sheet& sheet, viz::Files figures) {
  std::vector<std::string> shown;
  for (const auto& [name, figure] : figures) shown.push_back(figure);
  figures["report.html"] = report_page(sheet, "", shown);
  return figures;
}

}  // namespace slipline::commands
