// The SIMD kernels of the separable filters.
#include "filter/strip_kernels.hpp"

#include "core/simd.hpp"
#define HWY_TARGET_INCLUDE "filter/strip_kernels.cpp"
#include <hwy/foreach_target.h>

#include "paint/pixel_math_inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace limn::HWY_NAMESPACE {
namespace {

using filter::Rows;
using filter::sliceBytes;
using filter::Strip;

constexpr int vectorBytes = 4 * lanes;

/// Transposes a square whose rows are 16 bytes long, by repeated perfect shuffles.
template <typename Pixel>
HWY_INLINE void transposeSquare(Rows source, Rows target) {
  constexpr hn::Full128<Pixel> pixels;
  constexpr hn::Full128<std::uint8_t> bytes;
  constexpr int side = 16 / sizeof(Pixel);
  hn::Vec<decltype(pixels)> rows[side];
  hn::Vec<decltype(pixels)> shuffled[side];
  for (int i = 0; i < side; ++i) {
    rows[i] = hn::BitCast(pixels, hn::LoadU(bytes, source.first + i * source.strideBytes));
  }
  for (int round = 1; round < side; round *= 2) {
    for (int i = 0; i < side / 2; ++i) {
      shuffled[2 * i] = hn::InterleaveLower(pixels, rows[i], rows[i + side / 2]);
      shuffled[2 * i + 1] = hn::InterleaveUpper(pixels, rows[i], rows[i + side / 2]);
    }
    for (int i = 0; i < side; ++i) {
      rows[i] = shuffled[i];
    }
  }
  for (int i = 0; i < side; ++i) {
    hn::StoreU(hn::BitCast(bytes, rows[i]), bytes, target.first + i * target.strideBytes);
  }
}

template <typename Pixel>
HWY_INLINE void transposeAll(Rows source, Rows target, int columns, int rows) {
  constexpr int size = sizeof(Pixel);
  constexpr int side = 16 / size;
  const auto from = [&](int x, int y) { return source.first + y * source.strideBytes + x * size; };
  const auto to = [&](int x, int y) { return target.first + x * target.strideBytes + y * size; };
  if (columns < side || rows < side) {
    for (int y = 0; y < rows; ++y) {
      for (int x = 0; x < columns; ++x) {
        std::memcpy(to(x, y), from(x, y), size);
      }
    }
    return;
  }
  // The last square of each row and column overlaps the one before.
  for (int top = 0; top < rows; top += side) {
    const int y = std::min(top, rows - side);
    for (int left = 0; left < columns; left += side) {
      const int x = std::min(left, columns - side);
      transposeSquare<Pixel>({from(x, y), source.strideBytes}, {to(x, y), target.strideBytes});
    }
  }
}

void transpose(Rows source, Rows target, int columns, int rows, int pixelBytes) {
  if (pixelBytes == 1) {
    transposeAll<std::uint8_t>(source, target, columns, rows);
  } else {
    transposeAll<std::uint32_t>(source, target, columns, rows);
  }
}

/// The bytes of a vector, widened to 16 bits without moving between lanes.
struct Widened {
  VecU16 even;
  VecU16 odd;
};

HWY_INLINE Widened loadWidened(const std::uint8_t* bytes) {
  const VecU16 pairs = hn::BitCast(u16, hn::Load(u8, bytes));
  return {pairs & hn::Set(u16, 255), hn::ShiftRight<8>(pairs)};
}

void symmetric(const Strip& input, Strip& output, std::span<const std::uint16_t> weights) {
  const int taps = static_cast<int>(weights.size());
  // Sums have 8 bits of fraction. Each product is truncated, by half a unit on average.
  const VecU16 rounding = hn::Set(u16, static_cast<std::uint16_t>(128 + taps / 2));
  const int bytes = (output.end() - output.begin()) * sliceBytes;
  const std::uint8_t* source = input[output.begin()];
  std::uint8_t* target = output[output.begin()];
  for (int at = 0; at < bytes; at += vectorBytes) {
    const Widened center = loadWidened(source + at);
    const VecU16 centerWeight = hn::Set(u16, weights[0]);
    VecU16 even = rounding + hn::MulHigh(hn::ShiftLeft<8>(center.even), centerWeight);
    VecU16 odd = rounding + hn::MulHigh(hn::ShiftLeft<8>(center.odd), centerWeight);
    for (int distance = 1; distance < taps; ++distance) {
      const Widened before = loadWidened(source + at - distance * sliceBytes);
      const Widened after = loadWidened(source + at + distance * sliceBytes);
      const VecU16 twice = hn::ShiftLeft<1>(hn::Set(u16, weights.data()[distance]));
      even += hn::MulHigh(hn::ShiftLeft<7>(before.even + after.even), twice);
      odd += hn::MulHigh(hn::ShiftLeft<7>(before.odd + after.odd), twice);
    }
    const VecU16 pairs = hn::ShiftRight<8>(even) | (odd & hn::Set(u16, 0xFF00));
    hn::Store(hn::BitCast(u8, pairs), u8, target + at);
  }
}

/// Sums a sequence three times over, which undoes the differences that the three boxes take.
struct TripleSum {
  VecI32 first;
  VecI32 second;
  VecI32 third;

  HWY_INLINE void add(VecI32 value) {
    first += value;
    second += first;
    third += second;
  }

  /// The rounded product in the lowest byte, with zeros in the two above it.
  [[nodiscard]] HWY_INLINE VecU32 scaled(VecF32 scale) const {
    return roundToLowBits(hn::ConvertTo(f32, third) * scale);
  }
};

/// Adds the signed 16-bit halves of each lane to a sum each.
HWY_INLINE void addHalves(VecU16 halves, TripleSum& low, TripleSum& high) {
  const VecI32 both = hn::BitCast(i32, halves);
  low.add(hn::ShiftRight<16>(hn::ShiftLeft<16>(both)));
  high.add(hn::ShiftRight<16>(both));
}

// A box of width w is (1 - z^w) / (1 - z). The three numerators multiply out to six taps, and the
// denominators are three running sums.
void boxes(const Strip& input, Strip& output, filter::BoxWidths widths) {
  const auto [paired, single] = widths;
  const int reach = widths.reach();
  const VecF32 scale = hn::Set(f32, 1 / static_cast<float>(paired * paired * single));
  const int before = input.begin() - 1;
  const int after = input.end();
  const int begin = output.begin();
  const int end = output.end();
  for (int offset = 0; offset < sliceBytes; offset += vectorBytes) {
    const std::uint8_t* source = input[before] + offset;
    std::uint8_t* target = output[begin] + offset;
    const auto tap = [&](int position) {
      return source + (std::min(std::max(position, before), after) - before) * sliceBytes;
    };
    const TripleSum zero{hn::Zero(i32), hn::Zero(i32), hn::Zero(i32)};
    std::array sums{zero, zero, zero, zero};
    for (int at = std::min(before, begin + reach); at < end + reach; ++at) {
      const Widened a = loadWidened(tap(at));
      const Widened b = loadWidened(tap(at - paired));
      const Widened c = loadWidened(tap(at - 2 * paired));
      const Widened d = loadWidened(tap(at - single));
      const Widened e = loadWidened(tap(at - single - paired));
      const Widened f = loadWidened(tap(at - single - 2 * paired));
      addHalves(a.even + c.even - d.even - f.even + hn::ShiftLeft<1>(e.even - b.even), sums[0],
                sums[2]);
      addHalves(a.odd + c.odd - d.odd - f.odd + hn::ShiftLeft<1>(e.odd - b.odd), sums[1], sums[3]);
      if (at - reach >= begin) {
        const VecU32 result =
            (sums[0].scaled(scale) & hn::Set(u32, 255)) | hn::ShiftLeft<8>(sums[1].scaled(scale)) |
            hn::ShiftLeft<16>(sums[2].scaled(scale)) | hn::ShiftLeft<24>(sums[3].scaled(scale));
        hn::Store(hn::BitCast(u8, result), u8, target);
        target += sliceBytes;
      }
    }
  }
}

template <bool Greatest>
HWY_INLINE void storeExtreme(const std::uint8_t* a, const std::uint8_t* b, std::uint8_t* result) {
  for (int at = 0; at < sliceBytes; at += vectorBytes) {
    const VecU8 first = hn::Load(u8, a + at);
    const VecU8 second = hn::Load(u8, b + at);
    hn::Store(Greatest ? hn::Max(first, second) : hn::Min(first, second), u8, result + at);
  }
}

// The method of van Herk, Gil and Werman. The input is cut into blocks as long as the window, so
// that a window is the end of one block and the start of the next.
template <bool Greatest>
HWY_INLINE void slideExtreme(Strip& input, Strip& output, int radius) {
  const int block = 2 * radius + 1;
  filter::Slice prefix{};  // The extreme from the start of the block of `last` up to there.
  int last = input.begin() - 1;
  int blockStart = input.begin();
  for (int at = output.begin(); at < output.end(); ++at) {
    while (last < std::min(at + radius, input.end() - 1)) {
      ++last;
      if (last - blockStart == block) {
        blockStart = last;
      }
      storeExtreme<Greatest>(last == blockStart ? input[last] : prefix.bytes.data(), input[last],
                             prefix.bytes.data());
      if (last - blockStart == block - 1 || last == input.end() - 1) {
        // The finished block is replaced by the extremes from each place to its end.
        for (int i = last - 1; i >= blockStart; --i) {
          storeExtreme<Greatest>(input[i], input[i + 1], input[i]);
        }
      }
    }
    const int first = std::max(at - radius, input.begin());
    storeExtreme<Greatest>(first == blockStart ? prefix.bytes.data() : input[first],
                           first > blockStart ? input[first] : prefix.bytes.data(), output[at]);
  }
}

void maximum(Strip& input, Strip& output, int radius) { slideExtreme<true>(input, output, radius); }

void minimum(Strip& input, Strip& output, int radius) {
  slideExtreme<false>(input, output, radius);
}

}  // namespace
}  // namespace limn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace limn::filter {

void transposePixels(Rows source, Rows target, int columns, int rows, int pixelBytes) {
  LIMN_KERNEL(transpose)(source, target, columns, rows, pixelBytes);
}

void convolveSymmetric(const Strip& input, Strip& output, std::span<const std::uint16_t> weights) {
  LIMN_KERNEL(symmetric)(input, output, weights);
}

void convolveBoxes(const Strip& input, Strip& output, BoxWidths widths) {
  LIMN_KERNEL(boxes)(input, output, widths);
}

void slideMaximum(Strip& input, Strip& output, int radius) {
  LIMN_KERNEL(maximum)(input, output, radius);
}

void slideMinimum(Strip& input, Strip& output, int radius) {
  LIMN_KERNEL(minimum)(input, output, radius);
}

}  // namespace limn::filter
#endif
