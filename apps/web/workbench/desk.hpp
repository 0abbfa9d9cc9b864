#pragma once

// The workbench page's one way in to the commands. page/protocol.ts lists the messages.

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include <slipline/commands/request.hpp>
#include <slipline/workbench/picture.hpp>
#include <slipline/workbench/relay.hpp>
#include <slipline/workbench/study.hpp>

namespace slipline::workbench {

// NOLINTNEXTLINE(bugprone-exception-escape): moving a Json throws nothing
struct Message {
  Json json;
  std::string bytes;  ///< A file, an archive or a relay's parcel.
};

class Desk {
 public:
  explicit Desk(Tell tell = {}) : tell_(std::move(tell)) {}

  /// Any failure is a reply with "error".
  Message respond(const Message& message);

 private:
  // One worker's part in a solve.
  struct Job {
    commands::Request request;
    document::Reading reading;
    Screen screen;
    bool draws = false;
    bool only_follows = false;  // the parcels of a solve that was stopped
    Relay relay;
    std::map<std::string, bounds::Result> solved;  // by problem, so that the commands share them
    std::optional<bounds::Result> first;
    bounds::Bracket shown;
    int asked = 0;  // brackets, since the command last began
    bool wants_estimate = false;
    bool is_done = false;
  };

  /// Has the job solve each bracket, once.
  commands::Monitor monitor();
  bounds::Result bracket(const Problem& problem, const bounds::Options& options);
  void start(const Json& asked);
  Message resume();
  Message about_job(const std::string& task, const Message& message);
  Json progress_of(const bounds::Result& result);

  Tell tell_;
  std::optional<Job> job_;
  Study study_;
};

}  // namespace slipline::workbench
