// Joins the workbench's desk to the worker that holds it.

#include <cmath>
#include <string>
#include <string_view>

#include <slipline/commands/operating_system.hpp>
#include <slipline/workbench/desk.hpp>

namespace {

using slipline::Json;

double allowed_memory = HUGE_VAL;

std::string text_of(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace

double slipline::commands::free_memory() { return allowed_memory; }

/// In tell_page.js.
extern "C" void tell_page(const char* json);

/// A message and its reply are each JSON, a zero byte and any bytes. `size` brings the one's length
/// and takes the other's. The reply lasts until the next call.
extern "C" const char* slipline_workbench(const char* message, std::size_t* size) {
  static slipline::workbench::Desk desk([](const Json& json) { tell_page(text_of(json).c_str()); });
  static std::string reply;
  const std::string_view text = message;
  const Json asked = Json::parse(text, nullptr, false);
  if (asked.is_object()) allowed_memory = asked.value("memory", allowed_memory);
  const auto [json, bytes] = desk.respond({asked, {message + text.size() + 1, message + *size}});
  reply = text_of(json) + '\0' + bytes;
  *size = reply.size();
  return reply.data();
}
