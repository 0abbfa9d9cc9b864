#include <slipline/document/relevance.hpp>
#include <slipline/workbench/own_cases.hpp>
#include <slipline/workbench/study.hpp>
#include <slipline/workbench/tabs.hpp>

namespace slipline::workbench {
namespace {

constexpr const char* most_elements = "8000";

/// As the program would read the saved case.
commands::Request study_request(const Document& document, const std::string& tab) {
  if (!document::own_table_of(document).empty()) return own_request(document);
  const Review review(document, tab);
  if (!review.request) throw InputError(review.faults.at(0));
  commands::Request request = *review.request;
  std::swap(request.options, request.entries);
  if (tab == "solve" && !document::has_forces(document)) request.options.erase("load");
  // The page has its Stop button instead.
  if (tab == "envelope") request.entries["time_limit"] = {"1e6", "time_limit"};
  return request;
}

Json report_json(const commands::Answer& answer) {
  const viz::Files files = answer.files();
  return {{"sheet", files.at("report.html")},
          {"figure", files.at("figure.svg")},
          {"shortfall", answer.shortfall}};
}

}  // namespace

void limit_elements(commands::Request& request) {
  request.entries["max_elements"] = {most_elements, "max_elements"};
}

Json Study::answer(const Document& document, const std::string& tab, const Tell& tell) {
  Json reply{{"state", "done"}, {"warnings", Json::array()}};
  commands::Monitor monitor{
      .on_warning = [&](std::string_view line) { reply["warnings"].push_back(line); }};
  if (tell) {
    monitor.on_progress = [&](std::string_view line, bool) { tell({{"status", line}}); };
    monitor.on_draft = [&](const commands::Answer& draft) {
      tell({{"report", report_json(draft)}});
    };
  }
  try {
    commands::Request request = study_request(document, tab);
    if (tab == "envelope") limit_elements(request);
    answer_ = run(*command_of(tab), std::move(request), monitor);
    reply["report"] = report_json(*answer_);
  } catch (const InputError& error) {
    reply["faults"] = Json::array({fault_json(located(error, document))});
  }
  return reply;
}

}  // namespace slipline::workbench
