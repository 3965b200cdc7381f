/// @file
/// All of Limn but SVG.
#pragma once

#include "limn/antialias.hpp"
#include "limn/blend_mode.hpp"
#include "limn/canvas.hpp"
#include "limn/color.hpp"
#include "limn/error.hpp"
#include "limn/filter.hpp"
#include "limn/filter_parameters.hpp"
#include "limn/font.hpp"
#include "limn/geometry.hpp"
#include "limn/image.hpp"
#include "limn/image_file.hpp"
#include "limn/layer.hpp"
#include "limn/limits.hpp"
#include "limn/paint.hpp"
#include "limn/path.hpp"
#include "limn/picture.hpp"
#include "limn/png.hpp"
#include "limn/stroke.hpp"
#include "limn/text.hpp"
#include "limn/transform.hpp"
