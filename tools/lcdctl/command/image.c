// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl image: reduce a picture to lit and dark dots. */
#include "base/picture.h"
#include "command.h"

#define MAX_SCALE	64

struct style {
	int scale;
	int threshold;		/* or -1 to dither */
	bool invert;		/* light pixels are the lit ones */
};

/* How much of a dot should be lit. Ink is dark, as on paper; a transparent dot has none. */
static int ink_of(struct grey_dot dot, bool invert)
{
	return (invert ? dot.light : FULL - dot.light) * dot.opacity / FULL;
}

/*
 * Onto a blank @raster, with Floyd and Steinberg's error diffusion unless there is a threshold.
 * Returns whether any dot is lit.
 */
static bool render(const struct picture *picture, const struct lcd_glass *glass,
		   const struct style *style, u8 *raster)
{
	/* With a border, for what falls off the edges */
	int owed[LCD_MAX_HEIGHT + 1][LCD_MAX_WIDTH + 2] = {};
	bool dither = style->threshold < 0, any = false;
	int threshold = dither ? FULL / 2 + 1 : style->threshold;

	for (u32 y = 0; y < glass->height; y++) {
		for (u32 x = 0; x < glass->width; x++) {
			int wanted = ink_of(picture->dots[y * glass->width + x], style->invert);
			int *here = &owed[y][1 + x], *below = &owed[y + 1][1 + x];
			int ink = wanted + *here, error;
			/* No stray dots in the background */
			bool lit = wanted && FULL - ink < threshold;

			raster[y * lcd_raster_stride(glass->width) + x / 8] |= lit << (7 - x % 8);
			any |= lit;
			error = dither ? ink - lit * FULL : 0;
			here[1] += error * 7 / 16;
			below[-1] += error * 3 / 16;
			below[0] += error * 5 / 16;
			below[1] += error / 16;
		}
	}
	return any;
}

/* An icon on a transparent ground lights no dot if it was made for the other kind of screen. */
static void rescue_blank(const char *path, const struct picture *picture,
			 const struct lcd_glass *glass, const struct style *style, u8 *raster)
{
	u8 other[LCD_MAX_RASTER_SIZE] = {};
	const char *shade = style->invert ? "dark" : "light";
	struct style opposite = *style;

	opposite.invert = !style->invert;
	if (!picture->has_transparency || !render(picture, glass, &opposite, other))
		return;
	if (style->invert != glass->glows) {
		warn("%s: it is %s on transparent, so --invert lights nothing", path, shade);
		return;
	}
	warn("%s: it is %s on transparent, so it is shown as with --invert", path, shade);
	memcpy(raster, other, sizeof(other));
}

static int parse_scale(const char *text)
{
	unsigned int factor;

	if (!g_ascii_strcasecmp(text, "fit"))
		return SCALE_FIT;
	if (!parse_number(text, MAX_SCALE, &factor) || !factor)
		die_usage("the scale is '%s'; use 1 to %d, or fit", text, MAX_SCALE);
	return factor;
}

void image_command(struct target *target, int argc, char **argv)
{
	static const struct option options[] = {
		{ "threshold", required_argument, NULL, 't' },
		{ "invert", no_argument, NULL, 'i' },
		{ "scale", required_argument, NULL, 's' },
		{}
	};
	const struct lcd_glass *glass = &target->panel.glass;
	struct style style = { .scale = SCALE_AUTO, .threshold = -1, .invert = glass->glows };
	u8 raster[LCD_MAX_RASTER_SIZE] = {};
	g_autofree struct picture *picture = NULL;
	unsigned int number;
	int option;

	while ((option = parse_options(argc, argv, "t:is:", options)) != -1) {
		if (option == 'i')
			style.invert = !glass->glows;
		else if (option == 's')
			style.scale = parse_scale(optarg);
		else if (parse_number(optarg, FULL, &number))
			style.threshold = number;
		else
			die_usage("the threshold is '%s'; use 0 to 255", optarg);
	}
	if (optind != argc - 1)
		die_usage("image takes one file, after its options");
	if (!lcd_glass_has_dots(glass))
		die("%s is a character panel; image needs a graphic one", target->name);

	picture = picture_decode(argv[optind], glass->width, glass->height, style.scale);
	if (!render(picture, glass, &style, raster))
		rescue_blank(argv[optind], picture, glass, &style, raster);
	target->ops->draw(target, raster);
}
