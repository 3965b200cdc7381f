// Reads the layers and paint graphs of OpenType's COLR table, versions 0 and 1.
//
// The table is read here because the libraries that Limn supports cannot be relied on for version
// 1: HarfBuzz learnt it in 7.0, and FreeType changed the units of its interface up to 2.13.
//
// The walk hands down the transform so far and the shape of the nearest PaintGlyph, so that the
// common chain of glyph, transforms and paint becomes one fill and needs no clip.
#include "text/colr.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "text/colr_paint.hpp"
#include "text/font_file.hpp"
#include "text/typeface.hpp"

namespace limn::text {
namespace {

/// A damaged graph may have cycles, or share nodes so that it unfolds without end.
constexpr int maxDepth = 64;
constexpr int maxPaints = 20'000;

/// The formats of paint tables. The variable form of each has the next number.
enum Format : std::uint8_t {
  Layers = 1,
  Solid = 2,
  SweepGradient = 8,
  Outline = 10,
  OtherGlyph = 11,
  Affine = 12,
  Translate = 14,
  Scale = 16,
  ScaleAboutCenter = 18,
  UniformScale = 20,
  UniformScaleAboutCenter = 22,
  Rotate = 24,
  RotateAboutCenter = 26,
  Skew = 28,
  SkewAboutCenter = 30,
  Composite = 32,
};

/// The mode that the table calls `number`.
BlendMode blendModeOf(std::uint32_t number) {
  using enum BlendMode;
  constexpr std::array modes{
      Clear,         Source,     Destination,    SourceOver, DestinationOver, SourceIn,
      DestinationIn, SourceOut,  DestinationOut, SourceAtop, DestinationAtop, Xor,
      Plus,          Screen,     Overlay,        Darken,     Lighten,         ColorDodge,
      ColorBurn,     HardLight,  SoftLight,      Difference, Exclusion,       Multiply,
      Hue,           Saturation, Color,          Luminosity};
  return number < modes.size() ? modes[number] : Clear;
}

/// The transform of a table whose format is from Affine up to Composite.
Transform readTransform(TableReader table) {
  const auto about = [&](std::size_t center, const Transform& transform) {
    const Point at{table.int16(center), table.int16(center + 2)};
    return Transform::translation(at.x, at.y) * transform * Transform::translation(-at.x, -at.y);
  };
  const double first = table.f2dot14(4);
  const double second = table.f2dot14(6);
  constexpr double halfTurn = std::numbers::pi;
  switch (table.uint8(0) & ~1U) {
    case Affine: {
      const TableReader matrix = table.follow(table.uint24(4));
      return {matrix.fixed(0),  matrix.fixed(4),  matrix.fixed(8),
              matrix.fixed(12), matrix.fixed(16), matrix.fixed(20)};
    }
    case Translate:
      return Transform::translation(table.int16(4), table.int16(6));
    case Scale:
      return Transform::scaling(first, second);
    case ScaleAboutCenter:
      return about(8, Transform::scaling(first, second));
    case UniformScale:
      return Transform::scaling(first, first);
    case UniformScaleAboutCenter:
      return about(6, Transform::scaling(first, first));
    case Rotate:
      return Transform::rotation(first * halfTurn);
    case RotateAboutCenter:
      return about(6, Transform::rotation(first * halfTurn));
    case Skew:
      return Transform::skewing(-first * halfTurn, second * halfTurn);
    default:
      return about(8, Transform::skewing(-first * halfTurn, second * halfTurn));
  }
}

/// Among records that are sorted by the glyph that each starts with, the last one at or before
/// `glyph`; empty if there is none.
TableReader findRecord(TableReader records, std::size_t count, std::size_t recordSize,
                       std::uint32_t glyph) {
  std::size_t low = 0;
  std::size_t high = std::min(count, records.size() / recordSize);
  while (low < high) {
    const std::size_t middle = (low + high) / 2;
    if (records.uint16(middle * recordSize) <= glyph) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low == 0 ? TableReader() : records.at((low - 1) * recordSize);
}

class ColrReader {
 public:
  ColrReader(const Typeface& typeface, TableReader table, const Color& foreground)
      : typeface_(typeface),
        table_(table),
        palette_(typeface.file().face(), foreground),
        unitsToEms_(typeface.slant() *
                    Transform::scaling(1 / typeface.unitsPerEm(), -1 / typeface.unitsPerEm())),
        emsToUnits_(*unitsToEms_.inverse()) {}

  std::optional<ColorGlyph> read(std::uint32_t glyph) {
    if (const TableReader root = findPaint(glyph); root.size() > 0) {
      addPaint(root, {unitsToEms_, std::nullopt, 0});
      applyBounds(findClipBox(glyph));
      return std::move(result_);
    }
    const TableReader record =
        findRecord(table_.follow(table_.uint32(4)), table_.uint16(2), 6, glyph);
    if (record.size() == 0 || record.uint16(0) != glyph) {
      return std::nullopt;
    }
    const TableReader layers =
        table_.follow(table_.uint32(8)).at(4 * std::size_t{record.uint16(2)});
    for (std::size_t i = 0; i < std::min<std::size_t>(record.uint16(4), layers.size() / 4); ++i) {
      const Path shape = addShape(layers.uint16(4 * i), unitsToEms_);
      addFill(shape, palette_.color(layers.uint16(4 * i + 2)));
    }
    return std::move(result_);
  }

 private:
  struct Context {
    Transform transform;        ///< From the paint's font units to ems.
    std::optional<Path> shape;  ///< What it fills; with none, all of the glyph's bounds.
    int depth;
  };

  /// The list that version 1 adds at `offset` in the header.
  [[nodiscard]] TableReader list(std::size_t offset) const {
    return table_.uint16(0) >= 1 ? table_.follow(table_.uint32(offset)) : TableReader();
  }

  [[nodiscard]] TableReader findPaint(std::uint32_t glyph) const {
    const TableReader glyphs = list(14);
    const TableReader record = findRecord(glyphs.at(4), glyphs.uint32(0), 6, glyph);
    return record.uint16(0) == glyph ? glyphs.follow(record.uint32(2)) : TableReader();
  }

  [[nodiscard]] std::optional<Box> findClipBox(std::uint32_t glyph) const {
    const TableReader clips = list(22);
    const TableReader record = findRecord(clips.at(5), clips.uint32(1), 7, glyph);
    if (record.size() == 0 || glyph > record.uint16(2)) {
      return std::nullopt;
    }
    const TableReader box = clips.follow(record.uint24(4));
    return transformBox({box.int16(1), box.int16(3), box.int16(5), box.int16(7)}, unitsToEms_);
  }

  void add(auto step) { result_.steps.emplace_back(std::move(step)); }

  void addFill(const Path& shape, const Paint& paint) {
    auto& fill = std::get<ColorGlyph::Fill>(result_.steps.emplace_back());
    fill.shape = shape;
    fill.paint = paint;
  }

  Path addShape(std::uint32_t glyph, const Transform& transform) {
    Path shape = typeface_.shape(glyph).outline.transformed(transform * emsToUnits_);
    result_.bounds = result_.bounds.united(toBox(shape.bounds()));
    return shape;
  }

  void addPaint(TableReader table, Context context) {
    if (++context.depth > maxDepth || ++paintCount_ > maxPaints || !context.transform.inverse()) {
      return;
    }
    const std::uint32_t format = table.uint8(0);
    const TableReader child = table.follow(table.uint24(1));
    if (format == Layers) {
      const TableReader layers = list(18);
      for (std::size_t i = 0; i < table.uint8(1); ++i) {
        addPaint(layers.follow(layers.uint32(4 + 4 * (table.uint32(2) + i))), context);
      }
    } else if (format >= Solid && format <= SweepGradient + 1) {
      if (!context.shape) {
        unboundedFills_.push_back(result_.steps.size());
      }
      addFill(context.shape.value_or(Path()), readColrPaint(table, palette_, context.transform));
    } else if (format == Outline) {
      const Path shape = addShape(table.uint16(4), context.transform);
      addClipped(context.shape,
                 [&] { addPaint(child, {context.transform, shape, context.depth}); });
    } else if (format == OtherGlyph) {
      addPaint(findPaint(table.uint16(1)), context);
    } else if (format >= Affine && format < Composite) {
      addPaint(child, {context.transform * readTransform(table), context.shape, context.depth});
    } else if (format == Composite) {
      addClipped(context.shape,
                 [&] { addComposite(table, {context.transform, std::nullopt, context.depth}); });
    }
  }

  void addClipped(const std::optional<Path>& shape, const auto& addContent) {
    if (shape) {
      add(ColorGlyph::BeginClip{*shape});
    }
    addContent();
    if (shape) {
      add(ColorGlyph::EndClip{});
    }
  }

  void addComposite(TableReader table, const Context& context) {
    add(ColorGlyph::BeginLayer{BlendMode::SourceOver});
    addPaint(table.follow(table.uint24(5)), context);
    add(ColorGlyph::BeginLayer{blendModeOf(table.uint8(4))});
    addPaint(table.follow(table.uint24(1)), context);
    add(ColorGlyph::EndLayer{});
    add(ColorGlyph::EndLayer{});
  }

  /// Settles the bounds, which are those of the shapes within any clip box.
  void applyBounds(const std::optional<Box>& clipBox) {
    Box& bounds = result_.bounds;
    const bool needsClip = clipBox && !clipBox->contains(bounds);
    if (clipBox) {
      bounds = unboundedFills_.empty() ? bounds.intersected(*clipBox) : *clipBox;
    }
    if (bounds.isEmpty()) {
      result_ = {};
      return;
    }
    const Path all = Path().rect(bounds.left, bounds.top, bounds.width(), bounds.height());
    for (const std::size_t step : unboundedFills_) {
      std::get<ColorGlyph::Fill>(result_.steps[step]).shape = all;
    }
    if (needsClip) {
      add(ColorGlyph::BeginClip{all});
      std::rotate(result_.steps.begin(), result_.steps.end() - 1, result_.steps.end());
      add(ColorGlyph::EndClip{});
    }
  }

  const Typeface& typeface_;
  TableReader table_;
  Palette palette_;
  Transform unitsToEms_;
  Transform emsToUnits_;
  ColorGlyph result_;
  std::vector<std::size_t> unboundedFills_;
  int paintCount_ = 0;
};

}  // namespace

std::optional<ColorGlyph> readColrGlyph(const Typeface& typeface, std::uint32_t glyph,
                                        const Color& foreground) {
  const Blob table(hb_face_reference_table(typeface.file().face(), HB_TAG('C', 'O', 'L', 'R')));
  return ColrReader(typeface, TableReader(bytesOf(table.get())), foreground).read(glyph);
}

}  // namespace limn::text
