#include <fmt/core.h>

#include <slipline/commands/answer.hpp>
#include <slipline/commands/zip_archive.hpp>
#include <slipline/results/file_record.hpp>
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

std::string report_page(design::Sheet sheet, const std::string& sketch,
                        const std::vector<std::string>& figures) {
  sheet.subtitle += fmt::format(" Calculated by slipline {}.", version());
  return viz::report_html(sheet, sketch, figures);
}

}  // namespace slipline::commands
