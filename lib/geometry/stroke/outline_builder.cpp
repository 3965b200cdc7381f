// The sides of curves, the caps, and the closing of a stroke's outline.
#include "geometry/stroke/outline_builder.hpp"

#include <algorithm>
#include <cmath>

namespace limn {
namespace {

/// The share of the tolerance by which the stroke of straight lines with straight joins may be off.
/// Such a stroke is a polygon, and is expected to be exact.
constexpr double polygonShare = 1.0 / 50;

/// Where the normals of two ribs cross.
Point crossingOf(const Rib& from, const Rib& to) {
  const double distance = dot(to.point - from.point, to.tangent) / cross(from.tangent, to.tangent);
  return from.point + perpendicular(from.tangent) * distance;
}

double turnOf(const Rib& from, const Rib& to) {
  return std::copysign(1.0, cross(from.tangent, to.tangent));
}

}  // namespace

void OutlineBuilder::configure(const StrokeSpace& space, const LineStyle& style, double roundError,
                               Polylines& out) {
  space_ = &space;
  style_ = style;
  out_ = &out;
  left_ = &out.points;
  right_.clear();
  extraPieces_.clear();
  roundCorners_ = RoundCorners(space, style.radius, roundError);
  smoothGap_ = space.tolerance * polygonShare;
  if (style.join == LineJoin::Round) {
    pointedCosine_ = roundCorners_.pointedCosine();
    return;
  }
  // A miter's point is about radius * (1 - cosine) / 2 beyond the bevel.
  pointedCosine_ = std::max(0.99, 1 - 2 * smoothGap_ / style.radius);
  if (style.join != LineJoin::Bevel) {
    pointedCosine_ = std::min(pointedCosine_, 2 / (style.miterLimit * style.miterLimit) - 1);
  }
}

void OutlineBuilder::addClippedMiter(const Corner& corner, double cosine) {
  const double halfCosine = std::sqrt(std::max(0.0, 1 + cosine) / 2);
  const double halfSine = std::sqrt((1 - cosine) / 2);
  const double lead = corner.turn * (style_.miterLimit - halfCosine) / halfSine;
  ScratchVector<Point>& side = outerSide(corner.turn);
  side.append(corner.at + corner.from + perpendicular(corner.from) * lead);
  side.append(corner.at + corner.to - perpendicular(corner.to) * lead);
}

/// The vertices strictly between the ends of an arc.
void OutlineBuilder::addArc(ScratchVector<Point>& side, const Corner& corner) const {
  const double cosine = dot(corner.from, corner.to) / (style_.radius * style_.radius);
  if (cosine < roundCorners_.pointedCosine()) {
    roundCorners_.add(side, corner.at, corner.from, corner.to, corner.turn);
  } else {
    side.append(corner.at + (corner.from + corner.to) / (1 + cosine));
  }
}

void OutlineBuilder::addRibs(std::span<const Rib> ribs) {
  for (std::size_t i = 1;; ++i) {
    const Rib& rib = ribs[i];
    bool skipsInnerVertex = false;
    if (rib.step != RibStep::Plain) [[unlikely]] {
      if (rib.step == RibStep::Folded) {
        addFold(ribs, i);
        skipsInnerVertex = foldStart_ != 0;
      } else if (rib.step == RibStep::Pivoted) {
        addPivot(ribs[i - 1], rib);
      } else {
        // Both sides take the centre line, and so enclose nothing.
        for (ScratchVector<Point>* side : {left_, &right_}) {
          side->append(ribs[i - 1].point);
          side->append(rib.point);
        }
      }
    }
    if (i + 1 == ribs.size()) {
      return;
    }
    // Two thirds of the mean error of the steps on either side keeps the area of both.
    const double share = rib.pinned ? 0 : 1.0 / 3;
    const double shift = (rib.sag + ribs[i + 1].sag) * share;
    const double reach = (rib.spread + ribs[i + 1].spread) * share + style_.radius;
    const Point leftwards{rib.tangent.y, -rib.tangent.x};
    if (!skipsInnerVertex || turnOf(ribs[i - 1], rib) > 0) {
      left_->append(rib.point + leftwards * (shift + reach));
    }
    if (!skipsInnerVertex || turnOf(ribs[i - 1], rib) < 0) {
      right_.append(rib.point + leftwards * (shift - reach));
    }
  }
}

/// Beyond their crossing, the normals of a folded step sweep backwards. So the inner side stops at
/// the crossings, and what lies beyond a run of them becomes a piece of its own.
void OutlineBuilder::addFold(std::span<const Rib> ribs, std::size_t index) {
  const double turn = turnOf(ribs[index - 1], ribs[index]);
  ScratchVector<Point>& inner = outerSide(-turn);
  inner.append(crossingOf(ribs[index - 1], ribs[index]));
  foldStart_ = foldStart_ != 0 ? foldStart_ : index;
  if (index + 1 < ribs.size() && ribs[index + 1].step == RibStep::Folded && !ribs[index].pinned &&
      turnOf(ribs[index], ribs[index + 1]) == turn) {
    return;
  }
  for (std::size_t i = foldStart_ - 1; i <= index; ++i) {
    const auto bow = [&](const Rib& rib) { return rib.spread - rib.sag * turn; };
    const double lift = i >= foldStart_ && i < index ? (bow(ribs[i]) + bow(ribs[i + 1])) / 3 : 0;
    extraPieces_.points.append(ribs[i].point +
                               perpendicular(ribs[i].tangent) * (turn * (style_.radius + lift)));
  }
  for (std::size_t i = 1; i <= index + 1 - foldStart_; ++i) {
    extraPieces_.points.append(inner[inner.size() - i]);
  }
  endExtraPiece(turn);
  foldStart_ = 0;
}

/// A normal that turns on the spot sweeps a sector on each side.
void OutlineBuilder::addPivot(const Rib& from, const Rib& to) {
  const Corner corner = outerCorner(midpoint(from.point, to.point), from.tangent, to.tangent);
  addArc(outerSide(corner.turn), corner);
  if (traits_.sweepsDisc && !traits_.hasFlatEnds) {
    return;
  }
  outerSide(-corner.turn).append(corner.at);
  extraPieces_.points.append(corner.at);
  extraPieces_.points.append(from.point - corner.from);
  addArc(extraPieces_.points, {corner.at, -corner.from, -corner.to, corner.turn});
  extraPieces_.points.append(to.point - corner.to);
  endExtraPiece(corner.turn);
}

void OutlineBuilder::endExtraPiece(double turn) {
  extraPieces_.endContour(true);
  if (turn < 0) {
    std::reverse(extraPieces_.points.begin() + extraPieces_.contours.back().begin,
                 extraPieces_.points.end());
  }
}

void OutlineBuilder::addCap(LineCap cap, Point at, Point outwards, bool curved) {
  const Point offset = leftOffset(outwards);
  const bool keepsEnds = curved || cap == LineCap::Butt;
  if (keepsEnds) {
    left_->append(at + offset);
  }
  if (cap == LineCap::Round) {
    roundCorners_.add(*left_, at, offset, -offset, 1);
  } else if (cap == LineCap::Square) {
    left_->append(at + offset + perpendicular(offset));
    left_->append(at - offset + perpendicular(offset));
  }
  if (keepsEnds) {
    left_->append(at - offset);
  }
}

void OutlineBuilder::endClosed() {
  out_->endContour(true);
  appendRightSide();
  finish();
}

void OutlineBuilder::endOpen(LineCap cap, const Heading& first, const Heading& last) {
  addCap(cap, traits_.end, last.tangent, last.curved);
  appendRightSide();
  addCap(cap, traits_.start, -first.tangent, first.curved);
  finish();
}

void OutlineBuilder::appendRightSide() {
  left_->setEnd(std::reverse_copy(right_.begin(), right_.end(), left_->room(right_.size())));
  right_.clear();
}

void OutlineBuilder::finish() {
  out_->endContour(true);
  for (const Polylines::Contour& piece : extraPieces_.contours) {
    left_->append(extraPieces_.pointsOf(piece));
    out_->endContour(true);
  }
  extraPieces_.clear();
  const Transform transform = space_->device.transform;
  if (transform != Transform{}) {
    for (Point& point : std::span(*left_).subspan(first_)) {
      point = transform.apply(point);
    }
  }
}

}  // namespace limn
