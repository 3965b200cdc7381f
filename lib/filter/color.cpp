// Steps that give each pixel a new colour by its old one alone: matrices and transfer functions.
#include <array>
#include <utility>

#include "core/pixel_conversion.hpp"
#include "filter/pixel_kernels.hpp"
#include "filter/pixels.hpp"
#include "filter/primitive.hpp"
#include "limn/filter_parameters.hpp"

namespace limn {
namespace filter {
namespace {

class Recolor : public Primitive {
 public:
  [[nodiscard]] Box outputBounds(const Transform& /*transform*/,
                                 std::span<const Box> inputs) const final {
    return paintsTransparency() ? wholePlane : inputs[0];
  }

  [[nodiscard]] PlacedImage apply(const Job& job) const final {
    PlacedImage image = job.takeInput(0);
    if (paintsTransparency()) {
      image = resized(std::move(image), job.area, job.budget);
    }
    const IntBox area = image.bounds();
    for (int y = area.top; y < area.bottom; ++y) {
      recolor(image.surface().pixelAt(area.left, y), area.width());
    }
    return image;
  }

 private:
  virtual void recolor(std::uint32_t* pixels, int count) const = 0;

  [[nodiscard]] bool paintsTransparency() const {
    std::uint32_t pixel = 0;
    recolor(&pixel, 1);
    return pixel != 0;
  }
};

class ColorMatrix final : public Recolor {
 public:
  explicit ColorMatrix(const std::array<double, 20>& matrix) {
    for (std::size_t i = 0; i < matrix.size(); ++i) {
      matrix_[i] = toCoefficient(i % 5 == 4 ? 255 * matrix[i] : matrix[i]);
    }
  }

 private:
  void recolor(std::uint32_t* pixels, int count) const override {
    multiplyColorsRow(matrix_, pixels, count);
  }

  std::array<float, 20> matrix_{};
};

class TransferTables final : public Recolor {
 public:
  explicit TransferTables(const ComponentTransfer& transfer)
      : red_(tabulate(transfer.red)),
        green_(tabulate(transfer.green)),
        blue_(tabulate(transfer.blue)),
        alpha_(tabulate(transfer.alpha)) {}

 private:
  using Table = std::array<std::uint8_t, 256>;

  static Table tabulate(const std::function<double(double)>& function) {
    Table table{};
    for (unsigned i = 0; i < table.size(); ++i) {
      table[i] = toByte(function ? function(i / 255.0) : i / 255.0);
    }
    return table;
  }

  void recolor(std::uint32_t* pixels, int count) const override {
    unpremultiplyRow(pixels, pixels, count);
    for (Rgba8& pixel :
         std::span(reinterpret_cast<Rgba8*>(pixels), static_cast<std::size_t>(count))) {
      pixel = {red_[pixel.r], green_[pixel.g], blue_[pixel.b], alpha_[pixel.a]};
    }
    premultiplyRow(pixels, pixels, count);
  }

  Table red_;
  Table green_;
  Table blue_;
  Table alpha_;
};

}  // namespace
}  // namespace filter

Filter Filter::colorMatrix(const std::array<double, 20>& matrix, const Filter& input) {
  filter::requireFinite("a colour matrix", matrix);
  return filter::makeFilter(std::make_shared<filter::ColorMatrix>(matrix), {input});
}

Filter Filter::componentTransfer(const ComponentTransfer& transfer, const Filter& input) {
  return filter::makeFilter(std::make_shared<filter::TransferTables>(transfer), {input});
}

}  // namespace limn
