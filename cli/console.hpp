// Standard error, which all threads share: messages, and a progress bar on a terminal.
#pragma once

#include <chrono>
#include <mutex>
#include <string_view>

namespace limn::cli {

class Console {
 public:
  Console() = default;
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console() { hideProgress(); }

  /// Writes one line, with its control characters escaped.
  void print(std::string_view message);

  /// Draws the bar in place, at most ten times a second, if standard error is a terminal.
  void showProgress(double fraction, std::string_view label);
  void hideProgress();

 private:
  void eraseBar();

  std::mutex mutex_;
  std::chrono::steady_clock::time_point nextDrawing_;
  bool isBarShown_ = false;
};

}  // namespace limn::cli
