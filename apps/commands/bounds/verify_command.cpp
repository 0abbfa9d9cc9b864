#include <filesystem>

#include <fmt/core.h>

#include <slipline/commands/bounds/audit.hpp>
#include <slipline/commands/bounds/saved_envelope.hpp>
#include <slipline/commands/bounds/saved_flow.hpp>
#include <slipline/commands/check/saved_marks.hpp>
#include <slipline/commands/command.hpp>
#include <slipline/commands/design/code_json.hpp>
#include <slipline/commands/design/saved_design.hpp>
#include <slipline/input/text_file.hpp>
#include <slipline/model/dilation.hpp>
#include <slipline/model/input_error.hpp>
#include <slipline/notes/notes.hpp>
#include <slipline/proof/verify.hpp>
#include <slipline/results/file_record.hpp>
#include <slipline/results/problem_json.hpp>
#include <slipline/results/result_folder.hpp>
#include <slipline/viz/reports/bracket_text.hpp>
#include <slipline/viz/reports/code_report.hpp>
#include <slipline/viz/reports/code_verdict.hpp>
#include <slipline/viz/reports/envelope_text.hpp>
#include <slipline/viz/reports/report.hpp>

namespace slipline::commands {
namespace {

/// A folder may hold a bracket, an envelope and the marks of a drawing.
struct Recheck {
  results::SavedFiles& files;
  Units units;
  Findings findings;
  Json result{{"lower", nullptr}, {"upper", nullptr}, {"deep", nullptr}};
  std::optional<Problem> given;
  std::vector<Text> notes;
  std::string text;

  void add_checksum(const Problem& problem, const std::optional<DesignCode>& code) {
    result["checksum"] = input_checksum(problem, code);
    text += fmt::format("Checksum of the case: {}\n", input_checksum(problem, code));
  }

  void add_design(const Json& saved, const std::string& path) {
    if (!saved.contains("brackets")) return;
    const studies::CodeStudy study = audit_design(files, saved, path, units, findings);
    result.update(code_findings_json(study));
    given = study.problem;
    notes = viz::code_assumptions(study);
    text = viz::report_text(viz::code_report(study, false));
    add_checksum(study.problem, study.request.code);
  }

  void add_bracket(const Json& saved, const std::string& path) {
    if (saved.contains("brackets")) return add_design(saved, path);
    Audit audit(files, results::read_claim(saved, path, {audit_flow(files, saved, findings)}));
    audit.check_the_rest();
    findings.add("", audit);
    result = {
        {"lower", or_null(audit.result.bracket.lower)},
        {"upper", or_null(audit.result.bracket.upper)},
        {"deep", results::findings_json(audit.problem(), audit.result).value("deep", Json())}};
    given = audit.given();
    notes = audit.result.remarks;
    text = viz::bracket_text(audit.given(), audit.result, units);
    add_checksum(audit.given(), std::nullopt);
  }

  void add_envelope(const Json& saved, const std::string& path) {
    if (!has_fields(saved)) {
      if (!given)
        throw InputError(path + ": this envelope was saved without its fields; solve it again");
      notes.emplace_back("The folder's envelope was saved without its fields, and is not checked.");
      text += "  " + notes.back().in(units) + '\n';
      return;
    }
    const studies::EnvelopeStudy study = audit_envelope(files, saved, findings);
    result["envelope"] = polygons_json(study.envelope);
    given = given.value_or(study.problem);
    notes.insert(notes.end(), study.envelope.notes.begin(), study.envelope.notes.end());
    if (study.envelope.inner.size() > 2)
      text += viz::report_text(viz::envelope_sheet(study, units));
  }

  void add_marks(const Json& saved, const std::string& /*path*/) {
    const auto [problem, proved] = audit_marks(files, saved, findings);
    const Json ends{{"lower", or_null(proved.lower)}, {"upper", or_null(proved.upper)}};
    result["drawing"] = ends;
    if (!given) result.update(ends);
    given = given.value_or(problem);
    if (proved.lower || proved.upper)
      text +=
          ("The drawing proves " + bounds::describe(proved, problem.footing.has_value()) + ".\n")
              .in(units);
  }

  /// Passes over a result of any other command.
  void read(const std::string& command, void (Recheck::*add)(const Json&, const std::string&)) {
    const std::string name = files.result_of(command);
    const std::string path = files.path_of(name);
    try {
      const Json saved =
          parse_json(input::decode_text(files.read(name, input::largest_text_file), path));
      if (saved.at("command") != command) return;
      if (const Json& format = saved.at("format");
          !format.is_number_integer() || format < 1 || format > results::result_format)
        throw InputError(path + ": format", format.dump(), "needs a newer slipline");
      (this->*add)(saved, path);
    } catch (const Json::exception& error) {
      throw InputError(fmt::format("{}: not a saved bracket ({})", path, error.what()));
    }
  }
};

Answer run_verify(const Request& request, const Monitor& /*monitor*/) {
  results::SavedFiles files(request.at("dir").text);
  std::error_code ignored;
  if (request.has("out") &&
      std::filesystem::equivalent(files.place(), request.at("out").text, ignored))
    request.at("out").refuse("would replace the bracket's own result.json; name another folder");
  Recheck check{files, request.units()};
  check.read("bounds", &Recheck::add_bracket);
  if (!check.given) check.read("footing", &Recheck::add_design);
  check.read("envelope", &Recheck::add_envelope);
  check.read("check", &Recheck::add_marks);
  if (!check.given) {
    throw InputError(files.path_of(results::result_file) +
                     ": not written by slipline bounds, or by slipline envelope or check");
  }
  const std::vector<std::string>& faults = check.findings.faults;
  for (const std::string& fault : faults) check.text += fmt::format("NOT VALID: {}\n", fault);
  if (faults.empty()) {
    check.text +=
        fmt::format("Valid: every condition holds to {:g} of its scale.\n", proof::field_tolerance);
  }
  check.result.update(
      {{"valid", faults.empty()},
       {"is_estimate", dilates_less(*check.given)},
       {"faults", faults},
       {"largest_error", faults.empty() ? Json(check.findings.largest_error) : Json()},
       {"notes", check.notes}});
  return {.command = "verify",
          .result = check.result,
          .input = [problem = *check.given] { return results::problem_json(problem); },
          .text = [text = check.text] { return text; },
          .status = faults.empty() ? Status::done : Status::check_failed};
}

}  // namespace

Command verify_command() {
  return {
      "verify",
      "Recheck a saved bracket or envelope from its files alone",
      "slipline bounds --c 1 --out bracket && slipline verify bracket",
      {{"dir",
        "A folder written by bounds, envelope or check with --out, or the workbench's zip archive",
        true}},
      {out_flag()},
      run_verify};
}

}  // namespace slipline::commands
