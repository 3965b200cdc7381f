// What one step of a filter must answer: where its result lies, what it reads, and its pixels.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <memory>
#include <span>
#include <string_view>
#include <vector>

#include "core/box.hpp"
#include "core/memory_budget.hpp"
#include "core/surface.hpp"
#include "limn/filter.hpp"

namespace limn::filter {

/// One request for pixels.
struct Job {
  Transform transform;  ///< From user space to pixels.
  IntBox area;          ///< Not empty, and within the step's outputBounds().
  bool linearLight;
  MemoryBudget& budget;
  std::size_t inputCount;
  /// Hands over the pixels of an input, once, to be changed at will. They lie within its
  /// inputBounds(), and may cover less.
  std::function<PlacedImage(std::size_t)> takeInput;
};

/// What a step does with colours, which decides whether they are converted for it.
enum class ColorUse : std::uint8_t {
  Mixes,      ///< Its inputs and its result are in the step's own colour space.
  Moves,      ///< Its first input passes through in whichever space it is in.
  Converts,   ///< Its input and its result are sRGB, and it does the job's conversion itself.
  MakesSrgb,  ///< It reads no colours, and gives sRGB.
};

/// Boxes are in pixels and have whole or infinite sides. Images are Rgba8Premultiplied, or Alpha8
/// between steps that need no more.
class Primitive {
 public:
  virtual ~Primitive() = default;

  [[nodiscard]] virtual ColorUse colorUse() const { return ColorUse::Mixes; }

  /// A box outside which the result is transparent, given such a box for each input.
  [[nodiscard]] virtual Box outputBounds(const Transform& transform,
                                         std::span<const Box> inputs) const = 0;

  /// The pixels of one input that can reach `area`.
  [[nodiscard]] virtual Box inputBounds(const Transform& /*transform*/, const Box& area,
                                        std::size_t /*input*/) const {
    return area;
  }

  /// The result within the job's area. It may cover less, but no more.
  [[nodiscard]] virtual PlacedImage apply(const Job& job) const = 0;
};

/// A filter whose last step is `primitive`.
Filter makeFilter(std::shared_ptr<const Primitive> primitive, std::vector<Filter> inputs);

/// Throws Error, naming `what`, unless all `values` are finite.
void requireFinite(std::string_view what, std::span<const double> values);
void requireFinite(std::string_view what, std::initializer_list<double> values);
void requireFinite(std::string_view what, const Rect& rect);

/// Throws Error, naming `what`, unless all `values` are finite and not negative.
void requireLengths(std::string_view what, std::initializer_list<double> values);

}  // namespace limn::filter
