// Meshes, against brute-force definitions of coverage, interpolation and visibility.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <functional>
#include <random>

#include "core/instruction_set.hpp"
#include "geometry/vectors.hpp"
#include "limn/canvas.hpp"
#include "support/canvas_fixture.hpp"
#include "support/thrown.hpp"

namespace limn::test {
namespace {

constexpr int side = CanvasFixture::side;
constexpr Color veil = Color::rgba8(255, 255, 255, 100);

double uniform(std::mt19937& random, double least, double most) {
  return std::uniform_real_distribution(least, most)(random);
}

/// How many pixels fail `holds(centre, pixel)`.
int countWrong(const Image& image, const std::function<bool(Point, Rgba8)>& holds) {
  int wrong = 0;
  for (int y = 0; y < image.height(); ++y) {
    for (int x = 0; x < image.width(); ++x) {
      wrong += int{!holds({x + 0.5, y + 0.5}, image.pixel(x, y))};
    }
  }
  return wrong;
}

Mesh colored(Mesh mesh, const Color& color) {
  mesh.colors.assign(mesh.positions.size(), color);
  return mesh;
}

/// Splits a triangle at random, again and again: about a point inside, so all edges stay shared.
/// Points lie on a grid of half pixels, so that many edges pass through pixel centres.
Mesh randomTriangulation(const Polygon& outline, std::mt19937& random) {
  Mesh mesh{outline, {0, 1, 2, 0, 3, 2}};
  for (int attempt = 0; attempt < 150; ++attempt) {
    const Point point{std::round(uniform(random, -9, 2 * side + 9)) / 2,
                      std::round(uniform(random, -9, 2 * side + 9)) / 2};
    for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
      const std::array<std::uint32_t, 3> old{mesh.indices[i], mesh.indices[i + 1],
                                             mesh.indices[i + 2]};
      const auto turn = [&](std::size_t k) {
        return cross(mesh.positions[old[k]] - point, mesh.positions[old[(k + 1) % 3]] - point);
      };
      if (turn(0) * turn(1) > 0 && turn(1) * turn(2) > 0) {
        const auto added = static_cast<std::uint32_t>(mesh.positions.size());
        mesh.positions.push_back(point);
        mesh.indices[i + 2] = added;
        mesh.indices.insert(mesh.indices.end(), {old[1], old[2], added, old[0], old[2], added});
        break;
      }
    }
  }
  return mesh;
}

Mesh withoutIndices(const Mesh& mesh) {
  Mesh soup;
  for (const std::uint32_t index : mesh.indices) {
    soup.positions.push_back(mesh.positions[index]);
  }
  return soup;
}

/// Of a point in a triangle of a mesh, before projection. All are positive if it is inside.
std::array<double, 3> weightsAt(Point point, const Mesh& mesh, std::size_t first = 0) {
  const auto ray = [&](std::size_t k) {
    const std::size_t i = first + k % 3;
    return mesh.positions[i] - point * (mesh.w.empty() ? 1 : mesh.w[i]);
  };
  const std::array weights{cross(ray(1), ray(2)), cross(ray(2), ray(0)), cross(ray(0), ray(1))};
  const double sum = weights[0] + weights[1] + weights[2];
  return {weights[0] / sum, weights[1] / sum, weights[2] / sum};
}

double mix(const std::array<double, 3>& weights, const double* values) {
  return weights[0] * values[0] + weights[1] * values[1] + weights[2] * values[2];
}

/// Opaque, with red and green telling each pixel's column and row.
Image coordinateImage(int width, int height) {
  std::vector<Rgba8> pixels;
  pixels.reserve(static_cast<std::size_t>(width) * static_cast<std::size_t>(height));
  for (int i = 0; i < width * height; ++i) {
    const int x = i % width;
    const int y = i / width;
    pixels.push_back({static_cast<std::uint8_t>(x), static_cast<std::uint8_t>(y),
                      static_cast<std::uint8_t>((x + y) % 2 * 255), 255});
  }
  Image image(width, height);
  image.view().writePixels({0, 0, width, height}, pixels);
  return image;
}

/// Overlapping triangles with every attribute, some of which pass behind the eye.
Mesh randomSoup(std::mt19937& random) {
  Mesh mesh;
  const auto unit = [&] { return static_cast<float>(uniform(random, 0, 1.5)); };
  for (int i = 0; i < 3 * 12; ++i) {
    mesh.w.push_back(uniform(random, -0.2, 3));
    mesh.positions.push_back(Point{uniform(random, -30, 330), uniform(random, -30, 300)} *
                             std::abs(mesh.w.back()));
    mesh.colors.push_back({unit(), unit(), unit(), unit()});
    mesh.textureCoordinates.push_back({uniform(random, 0, 250), uniform(random, 0, 250)});
    mesh.z.push_back(unit());
  }
  return mesh;
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(meshes, CanvasFixture)

BOOST_AUTO_TEST_CASE(a_triangle_owns_the_centres_inside_it_and_on_its_top_and_left_edges) {
  std::mt19937 random(1);
  canvas.setAntialias(Antialias::None);
  for (int round = 0; round < 600; ++round) {
    const double grid = round % 2 == 0 ? 2 : 256;
    const double reach = round % 5 == 0 ? 900 : 4;
    const auto coordinate = [&] {
      return std::round(uniform(random, -reach, side + reach) * grid) / grid;
    };
    const Mesh mesh = colored({{{coordinate(), coordinate()},
                                {coordinate(), coordinate()},
                                {coordinate(), coordinate()}}},
                              red);
    image.view().clear();
    canvas.drawMesh(mesh);
    BOOST_TEST(countWrong(image, [&](Point center, Rgba8 pixel) {
                 // The rule is the same as asking a little to the right, and much less below.
                 const bool isInside =
                     std::ranges::all_of(weightsAt(center + Point{0x1p-20, 0x1p-38}, mesh),
                                         [](double w) { return w > 0 && std::isfinite(w); });
                 return pixel.a == (isInside ? 255 : 0);
               }) == 0);
  }
}

BOOST_AUTO_TEST_CASE(a_random_triangulation_covers_each_pixel_once) {
  std::mt19937 random(2);
  for (int round = 0; round < 200; ++round) {
    const double reach = round % 4 < 2 ? 0 : 1e5;
    const Mesh mesh =
        randomTriangulation(rectangle(-reach, -reach, side + 2 * reach, side + 3 * reach), random);
    canvas.setAntialias(round % 2 == 0 ? Antialias::None : Antialias::Exact);
    image.view().clear();
    canvas.drawMesh(colored(mesh, veil));
    BOOST_TEST(countWrong(image, [](Point, Rgba8 pixel) { return pixel == veil.toRgba8(); }) == 0);
  }
}

BOOST_AUTO_TEST_CASE(the_outline_has_its_true_coverage_with_or_without_indices) {
  std::mt19937 random(3);
  const Polygon outline{{3.25, 1.5}, {30.125, 6.75}, {25.5, 29.375}, {1.75, 22}};
  for (int round = 0; round < 40; ++round) {
    const Mesh mesh = round % 2 == 0 ? randomTriangulation(outline, random)
                                     : withoutIndices(randomTriangulation(outline, random));
    image.view().clear();
    canvas.setFillStyle(blue);
    canvas.drawMesh(round % 4 < 2 ? colored(mesh, blue) : mesh);
    BOOST_TEST(errorAgainst({outline}) <= 1);
    BOOST_TEST(countWrong(image, [](Point, Rgba8 pixel) {
                 return pixel.a == 0 || (pixel.b == 255 && pixel.r == 0);
               }) == 0);
  }
}

BOOST_AUTO_TEST_CASE(a_corner_on_another_triangles_side_leaves_no_crack) {
  const Point junction = lerp({0, 0}, {side, 29}, 0.377);
  canvas.drawMesh(colored({{{0, 0}, {side, 0}, {side, 29}, junction, {0, 90}, {side, 90}},
                           {0, 1, 2, 0, 3, 4, 3, 2, 4, 2, 5, 4}},
                          red));
  BOOST_TEST(
      countWrong(image, [](Point, Rgba8 pixel) { return pixel.a >= 254 && pixel.r == 255; }) == 0);
}

BOOST_AUTO_TEST_CASE(a_sliver_between_pixel_centres_keeps_its_colours_along_its_length) {
  canvas.drawMesh({.positions = {{0, 4.5625}, {side, 4.5625}, {side, 4.9375}, {0, 4.9375}},
                   .indices = {0, 1, 2, 0, 2, 3},
                   .colors = {red, blue, blue, red}});
  for (int x = 0; x < side; ++x) {
    BOOST_TEST(image.pixel(x, 4).a == 96);
    BOOST_TEST(std::abs(image.pixel(x, 4).b - 255 * (x + 0.5) / side) <= 3);
  }
}

BOOST_AUTO_TEST_CASE(colours_are_barycentric_before_projection_even_from_behind_the_eye) {
  for (const std::vector<double>& w :
       {std::vector<double>{1, 1, 1}, {1, 3, 0.5}, {1, 1, -0.25}, {0, 1, 1}}) {
    const Mesh mesh{
        .positions = {{2, 3}, {29, 9}, {5, 14}}, .colors = {red, {0, 1, 0}, blue}, .w = w};
    image.view().clear();
    canvas.setAntialias(Antialias::None);
    canvas.drawMesh(mesh);
    BOOST_TEST((image != Image(side, side)));
    BOOST_TEST(countWrong(image, [&](Point center, Rgba8 pixel) {
                 const std::array weights = weightsAt(center, mesh);
                 const double inset = mix(weights, w.data()) > 0 ? std::ranges::min(weights) : -1;
                 const double error = std::max({std::abs(pixel.r - 255 * weights[0]),
                                                std::abs(pixel.g - 255 * weights[1]),
                                                std::abs(pixel.b - 255 * weights[2])});
                 return std::abs(inset) < 1e-3 || (inset > 0 ? error <= 0.7 : pixel.a == 0);
               }) == 0);
  }
}

BOOST_AUTO_TEST_CASE(what_is_wholly_behind_the_eye_is_not_drawn) {
  canvas.drawMesh({.positions = {{-2, -3}, {-29, -9}, {-5, -24}}, .w = {-1, -1, -1}});
  BOOST_TEST((image == Image(side, side)));
}

BOOST_AUTO_TEST_CASE(the_depth_test_shows_the_nearest_in_any_order) {
  std::mt19937 random(4);
  canvas.setAntialias(Antialias::None);
  Mesh mesh;
  for (int i = 0; i < 3 * 15; ++i) {
    mesh.w.push_back(1 << (i % 3));
    mesh.positions.push_back(Point{std::round(uniform(random, -9, 40)) + 0.125,
                                   std::round(uniform(random, -9, 40)) + 0x1p-8} *
                             mesh.w.back());
    mesh.z.push_back(uniform(random, -5, 5));
    mesh.colors.push_back(Color::rgba8(1 + i / 3, 0, 0));
  }
  canvas.drawMesh(mesh, {.depthTest = true});
  BOOST_TEST(countWrong(image, [&](Point center, Rgba8 pixel) {
               std::pair<double, std::size_t> nearest{INFINITY, 0};
               for (std::size_t i = 0; i < mesh.positions.size(); i += 3) {
                 const std::array weights = weightsAt(center, mesh, i);
                 if (std::ranges::min(weights) > 0) {
                   nearest = std::min(
                       nearest, {mix(weights, &mesh.z[i]) / mix(weights, &mesh.w[i]), 1 + i / 3});
                 }
               }
               return pixel.r == nearest.second;
             }) == 0);
}

BOOST_AUTO_TEST_CASE(without_the_depth_test_each_triangle_lies_over_those_before) {
  const Color glass = blue.withAlpha(0.4F);
  const Mesh mesh{.positions = {{0, 0}, {30.3, 0}, {0, 30.3}, {0, 0}, {20, 0}, {0, 20}},
                  .colors = {red, red, red, glass, glass, glass},
                  .z = {0, 0, 0, 1, 1, 1}};
  canvas.drawMesh(mesh);
  BOOST_TEST((image.pixel(3, 3) == Rgba8{153, 0, 102, 255}));
  canvas.drawMesh(mesh, {.depthTest = true});
  BOOST_TEST((image.pixel(3, 3) == red.toRgba8()));
}

BOOST_AUTO_TEST_CASE(depths_out_of_range_are_cut_off) {
  const Mesh mesh{
      .positions = rectangle(0, 2, 32, 20), .indices = {0, 1, 2, 0, 2, 3}, .z = {0, 32, 32, 0}};
  canvas.drawMesh(colored(mesh, red), {.minDepth = 4.25, .maxDepth = 20.5});
  BOOST_TEST(errorAgainst({rectangle(4.25, 2, 16.25, 20)}) <= 1);
}

BOOST_AUTO_TEST_CASE(a_mesh_obeys_the_transform_clip_alpha_and_blend_mode_as_a_fill_does) {
  std::mt19937 random(5);
  const Polygon outline = rectangle(1.25, 2.5, 20, 17.75);
  for (const BlendMode mode : {BlendMode::Multiply, BlendMode::SourceIn, BlendMode::Xor}) {
    const auto drawn = [&](const std::function<void(Canvas&)>& draw) {
      Image result = coordinateImage(side, side);
      Canvas target(result);
      target.clip(Path().arc(16, 16, 14, 0, 7));
      target.transform(1, 0.25, -0.25, 1, 5, 0);
      target.setGlobalAlpha(0.8);
      target.setBlendMode(mode);
      target.setFillStyle(blue);
      draw(target);
      return result;
    };
    const Mesh mesh = colored(randomTriangulation(outline, random), blue);
    BOOST_TEST((drawn([&](Canvas& c) { c.drawMesh(mesh); }) ==
                drawn([&](Canvas& c) { c.fill(pathOf({outline})); })));
  }
}

BOOST_AUTO_TEST_CASE(a_texture_is_mapped_through_its_transform_and_multiplied_by_the_colours) {
  Pattern texture(coordinateImage(8, 8));
  texture.setTransform(Transform::scaling(0.125, 0.125));
  const Mesh mesh{.positions = rectangle(0, 0, side, side),
                  .indices = {0, 1, 2, 0, 2, 3},
                  .textureCoordinates = rectangle(0, 0, 4, 4)};
  for (const Sampling sampling : {Sampling::Nearest, Sampling::Bilinear, Sampling::Bicubic}) {
    canvas.drawMesh(colored(mesh, {1, 1, 0}), {.texture = texture.setSampling(sampling)});
    BOOST_TEST(countWrong(image, [](Point center, Rgba8 pixel) {
                 return pixel.r == static_cast<int>(center.x) % 8 &&
                        pixel.g == static_cast<int>(center.y) % 8 && pixel.b == 0;
               }) == 0);
  }
}

BOOST_AUTO_TEST_CASE(an_image_on_a_quadrilateral_follows_its_homography_and_does_not_alias) {
  const auto project = [](Point p) {
    return Point{0.2 * p.x + 0.03 * p.y + 1, 0.01 * p.x + 0.17 * p.y + 2} /
           (1 + 0.003 * p.x + 0.001 * p.y);
  };
  const Quad quad{project({0, 0}), project({256, 0}), project({256, 200}), project({0, 200})};
  canvas.drawImage(coordinateImage(256, 200), quad);
  BOOST_TEST(errorAgainst({{quad.begin(), quad.end()}}) <= 1.5);
  BOOST_TEST(countWrong(image, [&](Point center, Rgba8 pixel) {
               return pixel.a < 255 ||
                      (length(project({pixel.r + 0.5, pixel.g + 0.5}) - center) < 0.25 &&
                       std::abs(pixel.b - 127.5) < 2);
             }) == 0);
}

BOOST_AUTO_TEST_CASE(an_image_fills_a_quadrilateral_that_is_not_convex) {
  for (Quad quad :
       {Quad{{{2, 2}, {30, 3}, {12, 11}, {4, 29}}}, Quad{{{2, 4}, {30, 28}, {30, 4}, {2, 28}}},
        Quad{{{2, 2}, {16, 2}, {30, 2}, {4, 29}}}}) {
    for (int turn = 0; turn < 4; ++turn) {
      std::ranges::rotate(quad, quad.begin() + 1);
      image.view().clear();
      canvas.drawImage(coordinateImage(9, 9), quad);
      BOOST_TEST(errorAgainst({{quad.begin(), quad.end()}}) <= 1);
    }
  }
}

BOOST_AUTO_TEST_CASE(pixels_are_the_same_in_any_bands_and_instruction_set) {
  std::mt19937 random(6);
  for (int round = 0; round < 6; ++round) {
    const Mesh mesh = randomSoup(random);
    MeshOptions options{.depthTest = round % 2 == 0};
    if (round < 3) {
      options.texture = Pattern(coordinateImage(50, 37), static_cast<Extend>(round + 1))
                            .setSampling(static_cast<Sampling>(round));
    }
    Image expected(300, 270);
    Canvas(expected).drawMesh(mesh, options);
    Picture picture(300, 270);
    Canvas(picture).drawMesh(mesh, options);
    for (const InstructionSet set : supportedInstructionSets()) {
      const ScopedInstructionSet scope(set);
      Image whole(300, 270);
      render(picture, whole, {.threads = 2, .bandHeight = 7 + 30 * static_cast<int>(set)});
      BOOST_TEST((whole == expected));
    }
    Image window(53, 40);
    render(picture, window, {.origin = {101, 77}});
    BOOST_TEST((window == Image(expected.view().subview({101, 77, 53, 40}))));
  }
}

BOOST_AUTO_TEST_CASE(seamless_rendering_smooths_the_edges_inside_a_mesh) {
  Picture picture(side, side);
  Canvas(picture).drawMesh(
      {.positions = {{0, 0}, {90, 0}, {0, 90}, {10.25, -90}, {10.25, 90}, {190, 0}},
       .colors = {red, red, red, blue, blue, blue}});
  render(picture, image, {.seamless = true});
  BOOST_TEST(std::abs(image.pixel(10, 9).r - 64) <= 8);
  BOOST_TEST(image.pixel(10, 9).a == 255);
}

BOOST_AUTO_TEST_CASE(wild_values_draw_alike_in_bands) {
  constexpr std::array<double, 12> values{0,     1,   -1,    7.3,   29,       1e-300,
                                          -1e-9, 3e9, -1e30, 1e308, INFINITY, NAN};
  std::mt19937 random(7);
  const auto wild = [&] {
    return random() % 4 == 0 ? values[random() % values.size()] : uniform(random, 0, 3);
  };
  for (int round = 0; round < 400; ++round) {
    Mesh mesh;
    for (int i = 0; i < 12; ++i) {
      mesh.positions.push_back(Point{wild(), wild()} * 16);
      mesh.textureCoordinates.push_back(Point{wild(), wild()} * 9);
      mesh.z.push_back(wild());
      mesh.w.push_back(wild());
    }
    const Pattern texture = Pattern(coordinateImage(21, 5), static_cast<Extend>(round % 4))
                                .setSampling(static_cast<Sampling>(round % 3));
    const MeshOptions options{
        .texture = texture, .depthTest = round % 5 < 2, .minDepth = wild() - 3};
    image.view().clear();
    canvas.drawMesh(mesh, options);
    Picture picture(side, side);
    Canvas(picture).drawMesh(mesh, options);
    Image banded(side, side);
    const ScopedInstructionSet scope(InstructionSet::Scalar);
    render(picture, banded, {.threads = 1, .bandHeight = 9});
    BOOST_TEST((banded == image), "round " << round);
  }
}

BOOST_AUTO_TEST_CASE(degenerate_and_non_finite_triangles_draw_nothing) {
  canvas.drawMesh({});
  canvas.drawMesh(colored({{{1, 1},
                            {9, 9},
                            {20, 20},
                            {5, 5},
                            {5, 5},
                            {5, 5},
                            {0, 0},
                            {NAN, 9},
                            {9, 20},
                            {0, 0},
                            {INFINITY, 0},
                            {0, 9}}},
                          red));
  canvas.drawMesh({.positions = {{0, 0}, {30, 0}, {0, 30}}, .w = {0, 1, 1}});
  canvas.drawMesh({.positions = {{0, 0}, {30, 0}, {0, 30}}, .textureCoordinates = {{}, {}, {}}},
                  {.texture = Pattern(Image())});
  canvas.drawImage(coordinateImage(2, 2), Quad{{{1, 1}, {5, 5}, {9, 9}, {3, 3}}});
  canvas.drawImage(coordinateImage(2, 2), Quad{{{1, 1}, {25, 5}, {29, 29}, {NAN, 3}}});
  BOOST_TEST((image == Image(side, side)));
}

BOOST_AUTO_TEST_CASE(huge_coordinates_do_not_overflow) {
  for (const double far : {2147483647.0, 1e18, 1e200}) {
    image.view().clear();
    canvas.drawMesh(colored({{{-far, 8.5}, {far, 8.5}, {0, far}}}, red));
    BOOST_TEST(errorAgainst({rectangle(0, 8.5, side, side - 8.5)}) <= 1);
  }
}

BOOST_AUTO_TEST_CASE(bad_indices_and_lengths_throw) {
  const Polygon three{{0, 0}, {9, 0}, {0, 9}};
  const auto refuses = [&](const Mesh& mesh, std::string_view cause,
                           const MeshOptions& options = {}) {
    return throws(ErrorCode::InvalidArgument, cause, [&] { canvas.drawMesh(mesh, options); });
  };
  BOOST_TEST(refuses({three, {0, 1, 3}}, "indices[2] is 3"));
  BOOST_TEST(refuses({three, {0, 1}}, "three for each triangle"));
  BOOST_TEST(refuses({rectangle(0, 0, 9, 9)}, "three for each triangle"));
  BOOST_TEST(refuses({.positions = three, .colors = {red}}, "Mesh::colors has 1"));
  BOOST_TEST(refuses({.positions = three, .textureCoordinates = {{}, {}}},
                     "Mesh::textureCoordinates has 2"));
  BOOST_TEST(refuses({.positions = three, .z = {1}}, "Mesh::z"));
  BOOST_TEST(refuses({.positions = three, .w = {1}}, "Mesh::w"));
  BOOST_TEST(refuses({three}, "needs Mesh::textureCoordinates", {.texture = Pattern(Image(1, 1))}));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace limn::test
