#include <algorithm>

#include <slipline/commands/pile/log_request.hpp>
#include <slipline/commands/pile/pile_request.hpp>
#include <slipline/domain/related.hpp>
#include <slipline/input/case_file.hpp>
#include <slipline/input/slips.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/model/fields.hpp>
#include <slipline/results/case_toml.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/workbench/desk.hpp>
#include <slipline/workbench/findings.hpp>

namespace slipline::workbench {
namespace {

using commands::Request;

// What a browser's memory and its user's patience allow.
constexpr const char* most_elements = "8000";

/// "field" is the JSON pointer of a value in the case, or the key of a flag. The page passes over
/// one that it does not have.
Json blamed(const InputError& error) {
  const std::string path(error.path());
  const Field* field = find_field(path);
  return {{"error", error.what()},
          {"field", field != nullptr ? path_of(field->part) + '/' + path : path}};
}

Request flags_of(const Json& asked) {
  Request request;
  for (const auto& [key, value] : asked.at("flags").items()) {
    if (!value.get<std::string>().empty())
      request.entries[key] = {.text = value, .field = "--" + key, .path = key};
  }
  return request;
}

Problem problem_of(const Json& typed) {
  Problem problem = results::case_from_json(typed, "");
  validate(problem);
  return problem;
}

Point point_of(const Json& pair) { return {pair.at(0).get<double>(), pair.at(1).get<double>()}; }

Box box_of(const Json& corners) {
  return {point_of(corners), {corners.at(2).get<double>(), corners.at(3).get<double>()}};
}

Screen screen_of(const Json& asked) {
  const Json& given = asked.at("screen");
  const Point size = point_of(given.at("size"));
  Screen screen{{std::max(size.x, 200.0), std::max(size.y, 120.0)},
                {},
                given.value("held", false),
                given.value("mesh", false),
                flags_of(asked).units()};
  if (const Json view = given.value("view", Json()); view.is_array()) screen.view = box_of(view);
  return screen;
}

Json open_case(const Message& message) {
  const std::string name = message.json.at("name");
  if (message.bytes.size() > input::largest_case_file)
    throw InputError(name + ": is too large for a case file");
  try {
    return {{"case", results::problem_json(
                         input::parse_case(input::decode_text(message.bytes, name), name))}};
  } catch (const InputError& error) {
    return {{"error", error.what()}, {"field", ""}};
  }
}

Json sketch(const Json& asked) {
  Json typed = asked.at("case");
  const Screen screen = screen_of(asked);
  if (asked.contains("drag")) {
    const Json& move = asked["drag"];
    drag(problem_of(typed), screen, move.at("label"), point_of(move.at("pixels")),
         point_of(move.at("steps")), typed);
  }
  const Problem problem = problem_of(typed);
  return {{"case", typed},
          {"picture", picture_of(problem, {}, screen)},
          {"toml", results::case_toml(problem)},
          {"warnings", input::likely_slips(problem)},
          {"is_solid", bounds::is_solid(problem)}};
}

Json pile(const Message& message) {
  Request request = flags_of(message.json);
  request.entries["log"] = {message.json.at("name"), "the log"};
  request.contents["log"] = message.bytes;
  using design::PileRules;
  Json reply{{"holes", Json::array()}, {"warnings", Json::array()}};
  reply["choices"] = {{"method", commands::rule_names(&PileRules::method)},
                      {"installation", commands::rule_names(&PileRules::installation)}};
  try {
    Request every = request;
    every.entries["hole"] = {"all", "--hole"};
    for (const input::Hole& hole : commands::chosen_holes(every)) reply["holes"].push_back(hole.id);
    if (reply["holes"].size() > 1)
      request.entries.try_emplace("hole", input::Entry{reply["holes"][0], "--hole"});
    reply.update(pile_findings(request, {.on_warning = [&](std::string_view line) {
                                 reply["warnings"].push_back(line);
                               }}));
  } catch (const InputError& error) {
    reply.update(blamed(error));
  }
  return reply;
}

}  // namespace

Json Desk::progress_of(const bounds::Result& result) {
  Job& job = job_.value();
  const Problem& problem = job.request.problem.value();
  job.shown = result.bracket;
  Json picture = picture_of(problem, result, job.screen);
  job.screen.view = box_of(picture["view"]);
  return {{"bracket", bracket_summary(job.request, result.bracket)},
          {"notes", notes_so_far(job.request, result)},
          {"picture", std::move(picture)}};
}

commands::Monitor Desk::monitor() {
  Job& job = job_.value();
  return {.solve_bounds = [&job](const Problem& problem, const bounds::Options& options) {
    const std::string key = results::problem_json(problem).dump();
    if (!job.solved.contains(key)) job.solved.emplace(key, job.relay.solve(problem, options));
    if (!job.first) job.first = job.solved.at(key);
    return job.solved.at(key);
  }};
}

// The commands are run from their start each time, and the relay skips the meshes that are done.
Message Desk::resume() {
  Job& job = job_.value();
  try {
    Json reply{{"state", "done"}, {"findings", findings_of(job.request, monitor())}};
    if (job.first && job.draws) reply.update(progress_of(*job.first));
    return {reply};
  } catch (const Relay::Pause&) {
    Json reply{{"state", job.relay.is_waiting() ? "waiting" : "going"}};
    const bounds::Result* best = job.first ? nullptr : job.relay.best();
    if (job.draws && best != nullptr &&
        (best->bracket.lower != job.shown.lower || best->bracket.upper != job.shown.upper))
      reply.update(progress_of(*best));
    return {reply, job.relay.take_parcel()};
  }
}

Message Desk::respond(const Message& message) {
  try {
    const Json& asked = message.json;
    const std::string task = asked.at("task");
    if (task == "open") return {open_case(message)};
    if (task == "sketch") return {sketch(asked)};
    if (task == "pile") return {pile(message)};
    if (task == "redraw") {
      job_.value().screen = screen_of(asked);
      return {{{"picture", picture_of(job_->request.problem.value(),
                                      job_->first.value_or(bounds::Result{}), job_->screen)}}};
    }
    if (task == "sheet") {
      job_.value().request.entries["method"] = {asked.at("method"), "--method"};
      return {{{"sheet", resume().json.at("findings").at("sheet")}}};
    }
    if (task == "scene") {
      return {{{"is_scene", true}},
              zipped(run(commands::bounds_command(), job_.value().request, monitor()), {})};
    }
    if (task == "solve") {
      const bool is_upper = asked.at("bound") == "upper";
      Request request = flags_of(asked);
      request.problem = problem_of(asked.at("case"));
      request.entries["max_elements"] = {most_elements, "--max-elements"};
      job_.emplace(Job{request, screen_of(asked), is_upper,
                       Relay(is_upper ? bounds::Bound::upper : bounds::Bound::lower)});
    }
    if (!message.bytes.empty()) job_.value().relay.receive(message.bytes);
    return resume();
  } catch (const InputError& error) {
    return {blamed(error)};
  } catch (const std::exception& error) {
    return {{{"error", error.what()}, {"field", ""}}};
  }
}

}  // namespace slipline::workbench

const char* slipline_workbench(const char* message, std::size_t* size) {
  using slipline::Json;
  static slipline::workbench::Desk desk;
  static std::string reply;
  const std::string_view text = message;
  const auto [json, bytes] = desk.respond(
      {Json::parse(text, nullptr, false), {message + text.size() + 1, message + *size}});
  reply = json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\0' + bytes;
  *size = reply.size();
  return reply.data();
}
