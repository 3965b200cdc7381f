// The leaves of a COLR paint graph: palette colours and gradients.
#include "text/colr_paint.hpp"

#include <hb-ot.h>

#include <algorithm>
#include <cmath>

namespace limn::text {
namespace {

/// Stops from 0 to 1. In the font they run from `first` to `last`, which may be any numbers.
struct ColorLine {
  std::vector<ColorStop> stops;
  Extend extend = Extend::Pad;
  double first = 0;
  double last = 1;
};

ColorLine readColorLine(TableReader table, bool isVariable, const Palette& palette) {
  constexpr std::uint32_t maxStops = 256;
  ColorLine line;
  const std::uint32_t extend = table.uint8(0);
  line.extend = extend == 1 ? Extend::Repeat : extend == 2 ? Extend::Reflect : Extend::Pad;
  for (std::size_t i = 0; i < std::min(table.uint16(1), maxStops); ++i) {
    const TableReader stop = table.at(3 + i * (isVariable ? 10 : 6));
    const double offset = stop.f2dot14(0);
    line.stops.insert(std::ranges::upper_bound(line.stops, offset, {}, &ColorStop::offset),
                      {offset, palette.color(stop.uint16(2), stop.f2dot14(4))});
  }
  if (line.stops.empty()) {
    line.stops.push_back({0, Color::transparent()});
  }
  line.first = line.stops.front().offset;
  line.last = line.stops.back().offset;
  if (line.first == line.last) {  // One hard edge.
    line.last += 1;
    line.extend = Extend::Pad;
  }
  for (ColorStop& stop : line.stops) {
    stop.offset = (stop.offset - line.first) / (line.last - line.first);
  }
  return line;
}

Gradient withStops(Gradient gradient, const ColorLine& line) {
  for (const ColorStop& stop : line.stops) {
    gradient.addColorStop(stop.offset, stop.color);
  }
  gradient.setExtend(line.extend);
  return gradient;
}

Point pointAt(TableReader table, std::size_t offset) {
  return {table.int16(offset), table.int16(offset + 2)};
}

Gradient readLinear(TableReader table, const ColorLine& line) {
  // Colours are constant along the line to the third point, so only the part of the way to the
  // second that is normal to this line counts.
  const Point start = pointAt(table, 4);
  const Point toEnd = pointAt(table, 8) - start;
  const Point constant = pointAt(table, 12) - start;
  const Point normal{constant.y, -constant.x};
  const double squared = normal.x * normal.x + normal.y * normal.y;
  const Point step =
      squared == 0 ? Point{} : normal * ((toEnd.x * normal.x + toEnd.y * normal.y) / squared);
  return withStops(Gradient::linear(start + step * line.first, start + step * line.last), line);
}

Gradient readRadial(TableReader table, const ColorLine& line) {
  const Point start = pointAt(table, 4);
  const Point step = pointAt(table, 10) - start;
  const auto radius = [&](double offset) {
    return std::max(0.0, std::lerp(table.uint16(8), table.uint16(14), offset));
  };
  return withStops(Gradient::radial(start + step * line.first, radius(line.first),
                                    start + step * line.last, radius(line.last)),
                   line);
}

/// The colour of `line` at `offset`, which may lie beyond its ends.
Color colorAt(const ColorLine& line, double offset) {
  if (line.extend == Extend::Repeat) {
    offset -= std::floor(offset);
  } else if (line.extend == Extend::Reflect) {
    offset = std::abs(offset - 2 * std::round(offset / 2));
  }
  const auto after = std::ranges::upper_bound(line.stops, offset, {}, &ColorStop::offset);
  if (after == line.stops.begin() || after == line.stops.end()) {
    return after == line.stops.begin() ? after->color : line.stops.back().color;
  }
  const auto& [from, a] = after[-1];
  const auto& [to, b] = *after;
  const auto part = static_cast<float>((offset - from) / (to - from));
  return {std::lerp(a.r, b.r, part), std::lerp(a.g, b.g, part), std::lerp(a.b, b.b, part),
          std::lerp(a.a, b.a, part)};
}

/// A sweep may cover any part of a turn, and a conic gradient always covers all, so it is sampled.
Gradient readSweep(TableReader table, const ColorLine& line) {
  constexpr int samples = 720;
  const auto turnAt = [&](double offset) {  // Angles are stored in half turns, less one.
    return (std::lerp(table.f2dot14(8), table.f2dot14(10), offset) + 1) / 2;
  };
  const double start = turnAt(line.first);
  const double extent = turnAt(line.last) == start ? 1e-9 : turnAt(line.last) - start;
  Gradient gradient = Gradient::conic(pointAt(table, 4), 0);
  for (int i = 0; i <= samples; ++i) {
    const double turn = static_cast<double>(i) / samples;
    gradient.addColorStop(turn, colorAt(line, (turn - start) / extent));
  }
  return gradient;
}

}  // namespace

Color Palette::color(std::uint32_t index, double alpha) const {
  constexpr std::uint32_t foregroundIndex = 0xFFFF;
  Color color = foreground_;
  if (index != foregroundIndex) {
    hb_color_t entry = 0;
    unsigned count = 1;
    hb_ot_color_palette_get_colors(face_, 0, index, &count, &entry);
    color = Color::rgba8(hb_color_get_red(entry), hb_color_get_green(entry),
                         hb_color_get_blue(entry), hb_color_get_alpha(entry));
  }
  return color.withAlpha(color.a * static_cast<float>(std::clamp(alpha, 0.0, 1.0)));
}

Paint readColrPaint(TableReader table, const Palette& palette, const Transform& transform) {
  const std::uint32_t format = table.uint8(0);  // Each odd one is the variable form of the last.
  if (format <= 3) {
    return palette.color(table.uint16(1), table.f2dot14(3));
  }
  const ColorLine line = readColorLine(table.follow(table.uint24(1)), format % 2 == 1, palette);
  Gradient gradient = format <= 5   ? readLinear(table, line)
                      : format <= 7 ? readRadial(table, line)
                                    : readSweep(table, line);
  return gradient.setTransform(transform);
}

}  // namespace limn::text
