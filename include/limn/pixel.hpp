/// @file
/// Drawing in whole pixels, for masks, label images, pixel art and small displays.
///
/// These calls know no transform, clip or blend mode. They replace pixels, alpha too, so a
/// transparent colour erases; PixelFormat::Alpha8 takes the colour's alpha. Whatever falls outside
/// the view is left out, without changing what falls inside, and takes no time. Any int is a valid
/// coordinate. A negative size or a coordinate that is not finite throws Error with
/// ErrorCode::InvalidArgument.
#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <span>

#include "limn/color.hpp"
#include "limn/export.hpp"
#include "limn/geometry.hpp"
#include "limn/image.hpp"

namespace limn::pixel {

/// The pixels of a line by Bresenham's algorithm, as a range for a `for` loop.
///
/// There is one for each step along the longer axis, both ends included. It is the one nearest the
/// true line, and of two that are equally near, the one with the smaller coordinate. A line thus
/// has the same pixels in either direction.
class LIMN_API LinePixels {
 public:
  /// A forward iterator that gives IntPoint values.
  class Iterator {
   public:
    using iterator_concept = std::forward_iterator_tag;  ///< It may be copied and run again.
    using iterator_category = std::input_iterator_tag;   ///< It gives values, not references.
    using value_type = IntPoint;                         ///< A pixel.
    using reference = IntPoint;                          ///< A pixel, by value.
    using pointer = void;                                ///< There is no operator->.
    using difference_type = std::int64_t;                ///< A number of pixels.

    /// The current pixel.
    IntPoint operator*() const { return at_; }
    /// Moves to the next pixel.
    Iterator& operator++() {
      if (--remaining_ > 0) {
        error_ += rise_;
        const bool isDiagonal = error_ >= 0;
        const IntPoint step = isDiagonal ? diagonal_ : straight_;
        error_ -= isDiagonal ? run_ : 0;
        at_ = {at_.x + step.x, at_.y + step.y};
      }
      return *this;
    }
    /// Moves to the next pixel, and returns the place before.
    Iterator operator++(int) {
      const Iterator before = *this;
      ++*this;
      return before;
    }
    /// Whether both are at the same place of one line.
    bool operator==(const Iterator& other) const { return remaining_ == other.remaining_; }

   private:
    friend class DigitalLine;
    friend class LinePixels;

    IntPoint at_;
    IntPoint straight_;
    IntPoint diagonal_;
    std::int64_t error_ = 0;
    std::int64_t rise_ = 0;
    std::int64_t run_ = 0;
    std::int64_t remaining_ = 0;
  };

  /// All pixels from @p from to @p to, in that order.
  LinePixels(IntPoint from, IntPoint to);
  /// Those of them that lie in @p area, found in constant time.
  LinePixels(IntPoint from, IntPoint to, const IntRect& area);

  /// The first pixel.
  [[nodiscard]] Iterator begin() const { return first_; }
  /// The place after the last pixel.
  [[nodiscard]] Iterator end() const { return {}; }
  /// The number of pixels.
  [[nodiscard]] std::int64_t size() const { return first_.remaining_; }

 private:
  friend class DigitalLine;

  explicit LinePixels(const Iterator& first) : first_(first) {}

  Iterator first_;
};

/// Sets the pixels of LinePixels.
LIMN_API void drawLine(ImageView view, IntPoint from, IntPoint to, const Color& color);

/// Replicates each pixel of drawLine() to a run of @p width across the line's longer axis; in
/// columns if the axes are equal. An even width has its extra pixel below or to the right.
LIMN_API void drawThickLine(ImageView view, IntPoint from, IntPoint to, int width,
                            const Color& color);

/// Stamps the pixels of @p brush that are not transparent at each pixel of drawLine(). The brush is
/// held by its pixel ((width - 1) / 2, (height - 1) / 2).
LIMN_API void drawBrushLine(ImageView view, IntPoint from, IntPoint to, ConstImageView brush,
                            const Color& color);

/// A line by a digital differential analyser, whose colour runs from @p fromColor to @p toColor,
/// unpremultiplied. In each column that it reaches (each row, if it is steep) it sets the pixel
/// that holds its point nearest the middle. The centre of pixel (x, y) is Point{x + 0.5, y + 0.5}.
LIMN_API void drawShadedLine(ImageView view, Point from, Point to, const Color& fromColor,
                             const Color& toColor);

/// An anti-aliased line by Wu's algorithm: in each column (or row) the two nearest pixels share a
/// weight of 1, or less in a column that the line spans only in part. Each pixel moves towards
/// @p color by its weight.
LIMN_API void drawWuLine(ImageView view, Point from, Point to, const Color& color);

/// As drawWuLine(), with Gupta and Sproull's weights: a strip one pixel wide, seen through a
/// conical filter with a radius of one pixel. It is softer, and equally heavy at every slope.
LIMN_API void drawGuptaSproullLine(ImageView view, Point from, Point to, const Color& color);

/// The outline of a circle by the midpoint rule: in each row and column, the pixels nearest to it.
/// A radius of 0 sets one pixel.
LIMN_API void drawCircle(ImageView view, IntPoint center, int radius, const Color& color);
/// The pixels of drawCircle() and all inside them.
LIMN_API void fillCircle(ImageView view, IntPoint center, int radius, const Color& color);
/// As drawCircle(), for an ellipse whose axes run along x and y.
LIMN_API void drawEllipse(ImageView view, IntPoint center, int radiusX, int radiusY,
                          const Color& color);
/// The pixels of drawEllipse() and all inside them.
LIMN_API void fillEllipse(ImageView view, IntPoint center, int radiusX, int radiusY,
                          const Color& color);

/// The pixels of drawLine() around @p corners, and all between them in each row. The outline must
/// run down once and up once, as a convex one does even after rounding; otherwise this throws
/// Error.
LIMN_API void fillConvexPolygon(ImageView view, std::span<const IntPoint> corners,
                                const Color& color);

/// Which pixels are neighbours.
enum class Connectivity : std::uint8_t {
  Four,   ///< Those that share a side.
  Eight,  ///< Those that share a side or a corner.
};

/// Where a flood stops.
struct FloodOptions {
  Connectivity connectivity = Connectivity::Four;  ///< The steps that it can take.
  /// Two pixels are alike if none of their stored (premultiplied) bytes differ by more than this.
  int tolerance = 0;
  /// If set, the flood covers pixels that are not like this; otherwise, those like the seed.
  std::optional<Color> boundary = {};
};

/// Sets the connected pixels around @p seed, and returns how many there are: none if the seed is
/// outside the view or on the boundary. The time is linear in that number.
LIMN_API std::uint64_t floodFill(ImageView view, IntPoint seed, const Color& color,
                                 const FloodOptions& options = {});

}  // namespace limn::pixel
