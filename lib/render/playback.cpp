// Plays a Picture in bands, on threads. A band fits the cache and belongs to one thread, so threads
// share nothing but the outlines of shapes that span several bands.
#include "render/playback.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <mutex>
#include <vector>

#include "core/image_size.hpp"
#include "core/threads.hpp"
#include "limn/error.hpp"
#include "render/band_cache.hpp"
#include "render/draw.hpp"
#include "render/seamless/seamless.hpp"

namespace limn {
namespace {

int chooseBandHeight(int width, int height, const RenderOptions& options) {
  constexpr int pixelsPerBand = 1 << 17;  // Half a megabyte, which stays in a level 2 cache.
  const int rows = options.bandHeight > 0 ? options.bandHeight
                                          : std::clamp(pixelsPerBand / std::max(width, 1), 16, 128);
  return std::clamp(height, 1, rows);
}

IntBox checkedRegion(int width, int height, const RenderOptions& options) {
  checkImageSize(width, height, options.limits);
  if (options.threads < 0 || options.bandHeight < 0) {
    throw Error(ErrorCode::InvalidArgument,
                fmt::format("threads ({}) and bandHeight ({}) cannot be negative", options.threads,
                            options.bandHeight));
  }
  const auto [x, y] = options.origin;
  if (!allPixels.expanded(-maxImageSide, -maxImageSide).contains({x, y, x, y})) {
    throw Error(ErrorCode::InvalidArgument,
                fmt::format("the origin ({}, {}) is too far away", x, y));
  }
  return {x, y, x + width, y + height};
}

class Playback {
 public:
  Playback(const Picture& picture, int width, int height, const RenderOptions& options)
      : list_(options.seamless ? withoutSeams(*PictureAccess::list(picture), options.supersampling)
                               : PictureAccess::list(picture)),
        options_(options),
        region_(checkedRegion(width, height, options)),
        frame_(PictureAccess::page(picture) == allPixels ? region_ : PictureAccess::page(picture)),
        bandHeight_(chooseBandHeight(width, height, options)),
        bands_(region_.isEmpty() ? 0 : (height + bandHeight_ - 1) / bandHeight_),
        threads_(bands_ <= 1
                     ? 1
                     : std::min(options.threads > 0 ? options.threads : availableCores(), bands_)),
        budget_(options.limits.maxMemory),
        cache_(threads_),
        workspaces_(static_cast<std::size_t>(threads_)),
        finished_(static_cast<std::size_t>(bands_)) {}

  [[nodiscard]] int threads() const { return threads_; }
  [[nodiscard]] int bandHeight() const { return bandHeight_; }

  /// Calls `play(worker, rows)` for each band, with its rows in the output. That calls drawBand().
  void forEachBand(const std::function<void(int worker, const IntRect& rows)>& play) {
    runJobs(bands_, threads_, [&](int worker, int band) {
      const int top = band * bandHeight_;
      play(worker, {0, top, region_.width(), std::min(bandHeight_, region_.height() - top)});
      finish(band);
    });
  }

  void drawBand(int worker, int firstRow, ImageView pixels) {
    std::unique_ptr<Workspace>& workspace = workspaces_[static_cast<std::size_t>(worker)];
    if (!workspace) {
      workspace = std::make_unique<Workspace>(budget_);
    }
    const Surface band = Surface{pixels, {region_.left, region_.top + firstRow}}.cropped(frame_);
    DrawContext context({band, frame_, bands_ > 1 ? &cache_ : nullptr, region_}, *workspace);
    draw(context, *list_);
  }

 private:
  void finish(int band) {
    const std::lock_guard lock(progressMutex_);
    finished_[static_cast<std::size_t>(band)] = true;
    while (firstUnfinished_ < bands_ && finished_[static_cast<std::size_t>(firstUnfinished_)]) {
      ++firstUnfinished_;
    }
    cache_.finishRowsAbove(region_.top + firstUnfinished_ * bandHeight_);
    ++finishedCount_;
    if (options_.progress) {
      options_.progress(static_cast<double>(finishedCount_) / bands_);
    }
  }

  std::shared_ptr<const DisplayList> list_;
  const RenderOptions& options_;
  IntBox region_;
  IntBox frame_;
  int bandHeight_;
  int bands_;
  int threads_;
  MemoryBudget budget_;
  BandCache cache_;
  std::vector<std::unique_ptr<Workspace>> workspaces_;

  std::mutex progressMutex_;
  std::vector<bool> finished_;
  int finishedCount_ = 0;
  int firstUnfinished_ = 0;
};

}  // namespace

void render(const Picture& picture, ImageView target, const RenderOptions& options) {
  Playback playback(picture, target.width(), target.height(), options);
  playback.forEachBand([&](int worker, const IntRect& rows) {
    playback.drawBand(worker, rows.y, target.subview(rows));
  });
}

void playInBands(const Picture& picture, int width, int height, const RenderOptions& options,
                 const std::function<void(int firstRow, ImageView band)>& consume) {
  Playback playback(picture, width, height, options);
  std::vector<Image> buffers(static_cast<std::size_t>(playback.threads()));
  playback.forEachBand([&](int worker, const IntRect& rows) {
    Image& buffer = buffers[static_cast<std::size_t>(worker)];
    if (buffer.isEmpty()) {
      buffer = Image(width, playback.bandHeight(), PixelFormat::Rgba8Premultiplied, options.limits);
    } else {
      buffer.view().clear();
    }
    const ImageView band = buffer.view().subview({0, 0, rows.width, rows.height});
    playback.drawBand(worker, rows.y, band);
    consume(rows.y, band);
  });
}

}  // namespace limn
