#include <algorithm>

#include <fmt/core.h>

#include <slipline/commands/batch.hpp>
#include <slipline/document/editor.hpp>
#include <slipline/document/opening.hpp>
#include <slipline/document/relevance.hpp>
#include <slipline/domain/related.hpp>
#include <slipline/input/case_file.hpp>
#include <slipline/input/migration.hpp>
#include <slipline/input/slips.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/model/phrase.hpp>
#include <slipline/model/wording.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/workbench/desk.hpp>
#include <slipline/workbench/findings.hpp>
#include <slipline/workbench/forms.hpp>
#include <slipline/workbench/own_cases.hpp>
#include <slipline/workbench/piles.hpp>
#include <slipline/workbench/tabs.hpp>

namespace slipline::workbench {
namespace {

Point point_of(const Json& pair) { return {pair.at(0).get<double>(), pair.at(1).get<double>()}; }

Box box_of(const Json& corners) {
  return {point_of(corners), {corners.at(2).get<double>(), corners.at(3).get<double>()}};
}

Screen screen_of(const Json& asked, Units units) {
  const Json& given = asked.at("screen");
  const Point size = point_of(given.at("size"));
  Screen screen{{std::max(size.x, 200.0), std::max(size.y, 120.0)},
                {},
                given.value("held", false),
                given.value("mesh", false),
                units};
  if (const Json view = given.value("view", Json()); view.is_array()) screen.view = box_of(view);
  return screen;
}

Json saved(const Document& document) {
  return {{"document", document.tree()}, {"text", case_text(document)}};
}

/// A link may give options beside its case.
Json open_case(const Message& message) {
  const std::string name = message.json.at("name");
  input::CaseNode root = input::parse_case_tree(input::decode_text(message.bytes, name), name);
  input::read_cu_as_c(root, message.json.value("options", Json::object()).contains("code"));
  Document document = document::opened(root, schema());
  const Path own = document::own_table_of(document);
  if (!own.empty() && std::ranges::count_if(document.tree(), &Json::is_structured) > 1) {
    throw InputError(fmt::format("{}: holds both {} and another case; give each a file of its own",
                                 name,
                                 own == "/pile"    ? "a pile"
                                 : own == "/audit" ? "an audit"
                                                   : "an earth pressure"));
  }
  const Json options = message.json.value("options", Json::object());
  for (const auto& [key, value] : options.items()) {
    if (schema().find("/options/" + key) != nullptr && own.empty() &&
        !value.get<std::string>().empty())
      document.set("/options/" + key, value);
  }
  // The page brackets whatever it can, and case_text() says so again.
  const std::optional<commands::Request> request =
      own.empty() ? Review(document).request : std::nullopt;
  if (!request || !asks_before_brackets(*request) || !document.is_on("/options/bracket"))
    document.erase("/options/bracket");
  for (const Path& path : {Path("/options/units"), own + "/units"}) {
    if (document.text(path) == "si") document.erase(path);
  }
  return saved(document::completed(document, schema()));
}

Json edited(const Message& message) {
  const Json& edit = message.json.at("edit");
  document::Editor editor(Document(message.json.at("document")), schema());
  const auto screen = [&] { return screen_of(message.json, editor.before.units()); };
  if (edit.value("set", "") == judged_choice) {
    editor.now = judging(editor.now, edit.at("value"));
  } else if (edit.contains("set")) {
    editor.set(edit["set"], edit.at("value"));
  }
  if (edit.contains("table")) editor.now = with_table(editor.now, edit["table"], message.bytes);
  if (edit.contains("add")) editor.add(edit["add"]);
  if (edit.contains("remove")) editor.remove(edit["remove"]);
  if (edit.contains("after")) editor.add_point_after(edit["after"]);
  if (edit.contains("on"))
    editor.add_point_near(edit["on"], place_at(screen(), point_of(edit.at("pixel"))));
  if (edit.contains("log")) editor.now = with_log(editor.now, edit["log"], message.bytes);
  if (edit.contains("drag")) {
    drag(Review(editor.before).as_drawn(), screen(),
         {edit["drag"], point_of(edit.at("pixels")), point_of(edit.at("steps")),
          edit.value("snaps", true)},
         editor.now);
  }
  const auto [document, notices] = std::move(editor).finish();
  Json reply = saved(document);
  reply["notices"] = Json::array();
  for (const auto& [path, text] : notices)
    reply["notices"].push_back({{"path", path}, {"text", text}});
  return reply;
}

/// Level ground with nothing on it or in it, which has no failure to find.
bool is_empty(const Problem& problem) {
  const Section section(problem);
  return first_bracket_key(problem) == nullptr && section.bodies.empty() &&
         section.pressures.empty() && section.kh == 0 && section.extent.width() == 0 &&
         section.relief == 0;
}

Json section_view(const Json& asked) {
  const Document document(asked.at("document"));
  const Review review(document);
  const Problem& problem = review.reading.problem;
  const Screen screen = screen_of(asked, document.units());
  Json view{
      {"forms", section_forms(document, review, "")},
      {"faults", Json::array()},
      {"warnings", review.request ? input::likely_slips(problem) : std::vector<std::string>()},
      {"picture", picture_of(review.as_drawn(), {}, screen)},
      {"takes_schedule", problem.footing && document::has_code(document)},
      {"is_solvable", review.request && !is_empty(problem)}};
  std::vector<std::string> reasons;
  for (const InputError& fault : review.faults) {
    const Json& json = view["faults"].emplace_back(fault_json(fault));
    reasons.push_back(
        joined({json["label"].get<std::string>(), json["text"].get<std::string>()}, ": ")
            .in(screen.units));
  }
  if (review.request && is_empty(problem)) {
    const viz::Verdict verdict{viz::Verdict::Tone::none, "Empty ground",
                               "Add a footing, a wall or a pressure, or give the surface a shape."};
    view["verdict"] = verdict;
    reasons.push_back(verdict.text);
  } else if (review.request) {
    reasons.emplace_back("It was printed before the solve had ended.");
  }
  if (!asked.value("is_brief", false))
    view["sheet"] = unanswered_sheet(review.reading, reasons, screen.units);
  return view;
}

Json view_of(const Json& asked) {
  const Document document(asked.at("document"));
  if (document.has("/pile")) return pile_view(document);
  if (!document::own_table_of(document).empty()) return own_view(document);
  const std::string tab = asked.value("tab", "");
  if (command_of(tab) == nullptr) return section_view(asked);
  const Review review(document, tab);
  Json view{{"forms", section_forms(document, review, tab)}, {"faults", Json::array()}};
  for (const InputError& fault : review.faults) view["faults"].push_back(fault_json(fault));
  return view;
}

/// Each row is checked or sized by formula, on the case's ground and with its code.
Json checked_schedule(const Message& message) {
  const Document document(message.json.at("document"));
  const Review review(document);
  if (!review.reading.faults.empty())
    throw InputError("mend the case first, since each row starts from it");
  commands::Request request = request_of(document, review.reading.problem);
  request.entries["batch"] = {message.json.at("name"), "the schedule"};
  request.contents["batch"] = message.bytes;
  const commands::Monitor monitor{
      .solve_bounds = [](const Problem&, const bounds::Options&) -> bounds::Result {
        throw InputError(
            "no formula answers this row, and only the slipline program brackets a schedule");
      }};
  std::string table;
  commands::run_batch(commands::footing_command(), request, monitor, [&](std::string_view lines) {
    table += lines;
    return true;
  });
  return {{"text", table}};
}

}  // namespace

Json Desk::progress_of(const bounds::Result& result) {
  Job& job = job_.value();
  job.shown = result.bracket;
  Json picture = picture_of(job.reading, result, job.screen);
  job.screen.view = box_of(picture["view"]);
  return {{"bracket", bracket_summary(job.request, result.bracket)},
          {"notes", notes_so_far(job.request, result)},
          {"picture", std::move(picture)}};
}

bounds::Result Desk::bracket(const Problem& problem, const bounds::Options& options) {
  Job& job = job_.value();
  // A check's searches end early or late by what came before them.
  const bool is_check = is_design_check(job.request);
  const std::string key =
      is_check ? std::to_string(++job.asked) : results::problem_json(problem).dump();
  if (!job.solved.contains(key)) job.solved.emplace(key, job.relay.solve(problem, options));
  bounds::Result& result = job.solved.at(key);
  if (job.first || is_check) return result;
  if (job.draws && bounds::is_solid(problem) &&
      (job.only_follows ? job.wants_estimate : result.status == bounds::Status::out_of_memory)) {
    if (tell_) tell_({{"status", "Estimating the collapse pressure…"}});
    result.estimate = bounds::solid_estimate(problem, options, result.bracket);
  }
  return job.first.emplace(result);
}

commands::Monitor Desk::monitor() {
  Job& job = job_.value();
  job.asked = 0;
  // Any other answer is given as far as it has come.
  return {
      .cancelled = [&job] { return job.relay.is_interrupted() && is_design_check(job.request); },
      .solve_bounds = [this](const Problem& problem,
                             const bounds::Options& options) { return bracket(problem, options); }};
}

// The commands are run from their start each time, and the relay skips the meshes that are done.
Message Desk::resume() {
  Job& job = job_.value();
  try {
    Json reply{{"state", "done"},
               {"findings", findings_of(job.request, job.reading, monitor(), job.first)}};
    if (job.first && job.draws && reply["findings"].contains("bracket"))
      reply.update(progress_of(*job.first));
    if (reply.contains("bracket") && is_design_check(job.request))
      reply["bracket"] = reply["findings"]["bracket"];
    job.is_done = true;
    return {reply};
  } catch (const Relay::Pause&) {
    Json reply{{"state", job.relay.is_waiting() ? "waiting" : "going"}};
    // One load case's bracket is not the answer of a check.
    const bool is_check = is_design_check(job.request);
    reply["status"] = is_check    ? fmt::format("Solving bracket {} of the check…", job.asked)
                      : job.first ? "Solving a further bracket…"
                                  : fmt::format("Solving mesh {}…", job.relay.meshes() + 1);
    const bool is_shown = !job.first && !is_check && !job.only_follows;
    const bounds::Result* best = is_shown ? job.relay.best() : nullptr;
    if (job.draws && best != nullptr &&
        (best->bracket.lower != job.shown.lower || best->bracket.upper != job.shown.upper))
      reply.update(progress_of(*best));
    return {reply, job.relay.take_parcel()};
  }
}

void Desk::start(const Json& asked) {
  const std::string bound = asked.at("bound");
  const Document document(asked.at("document"));
  const Review review(document);
  commands::Request request = review.request.value();
  const bool is_slow = !is_design_check(request) && is_in_three_dimensions(request);
  if (bound == "upper" && is_slow && tell_) tell_({{"formulas_first", formula_findings(request)}});
  limit_elements(request);
  std::optional<bounds::Bound> own;
  if (bound != "neither") own = bound == "upper" ? bounds::Bound::upper : bounds::Bound::lower;
  job_.emplace(Job{.request = request,
                   .reading = review.as_drawn(),
                   .screen = screen_of(asked, document.units()),
                   .draws = bound != "lower",
                   .only_follows = !own,
                   .relay = Relay(own),
                   .wants_estimate = asked.value("wants_estimate", false)});
}

Message Desk::about_job(const std::string& task, const Message& message) {
  Job& job = job_.value();
  if (task == "redraw") {
    job.screen = screen_of(message.json, job.screen.units);
    const bounds::Result* best = job.first                      ? &*job.first
                                 : is_design_check(job.request) ? nullptr
                                                                : job.relay.best();
    return {{{"is_redrawn", true},
             {"picture",
              picture_of(job.reading, best != nullptr ? *best : bounds::Result{}, job.screen)}}};
  }
  if (task == "sheet") {
    job.request.entries["method"] = {message.json.at("method"), "method"};
    return {{{"sheet", resume().json.at("findings").at("sheet")}}};
  }
  if (task == "scene")
    return {{{"is_scene", true}},
            zipped(run(commands::bounds_command(), job.request, monitor()), {})};
  if (job.is_done) return {Json::object()};
  if (task == "close") job.relay.close();
  if (!message.bytes.empty()) job.relay.receive(message.bytes);
  return resume();
}

Message Desk::respond(const Message& message) {
  const FormWording wording;
  try {
    const Json& asked = message.json;
    const std::string task = asked.at("task");
    if (task == "open") return {open_case(message)};
    if (task == "edit") return {edited(message)};
    if (task == "schedule") return {checked_schedule(message)};
    if (task == "view") return {view_of(asked)};
    if (task == "study")
      return {study_.answer(Document(asked.at("document")), asked.at("tab"), tell_)};
    if (task == "scene" && !job_) return {{{"is_scene", true}}, study_.archive()};
    if (task == "solve") start(asked);
    return about_job(task, message);
  } catch (const std::exception& error) {
    return {{{"error", error.what()}}};
  }
}

}  // namespace slipline::workbench
