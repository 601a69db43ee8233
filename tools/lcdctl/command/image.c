// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl image: reduce a picture to lit and dark dots. */
#include "area.h"
#include "base/picture.h"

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

/* The picture is in the middle of @box, and all around it is transparent. */
static struct grey_dot dot_at(const struct picture *picture, struct box box, int x, int y)
{
	x -= (box.width - picture->width) / 2;
	y -= (box.height - picture->height) / 2;
	if (x < 0 || x >= picture->width || y < 0 || y >= picture->height)
		return (struct grey_dot) {};
	return picture->dots[y * picture->width + x];
}

/*
 * Draw onto a blank @frame, with Floyd-Steinberg dithering unless there is a threshold. Returns
 * whether any dot is lit.
 */
static bool render(const struct picture *picture, struct box box, const struct style *style,
		   struct lcd_frame *frame)
{
	/* The errors still to be spread. A border takes those that fall off the edges. */
	int owed[LCD_MAX_HEIGHT + 1][LCD_MAX_WIDTH + 2] = {};
	bool dither = style->threshold < 0, any = false;
	int threshold = dither ? FULL / 2 + 1 : style->threshold;

	for (int y = 0; y < box.height; y++) {
		for (int x = 0; x < box.width; x++) {
			int wanted = ink_of(dot_at(picture, box, x, y), style->invert);
			int *here = &owed[y][1 + x], *below = &owed[y + 1][1 + x];
			int ink = wanted + *here, error;
			/* No stray dots in the background */
			bool lit = wanted && FULL - ink < threshold;

			frame->columns[x] |= (u64)lit << y;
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
static void rescue_blank(const char *path, const struct picture *picture, struct box box,
			 const struct lcd_glass *glass, const struct style *style,
			 struct lcd_frame *frame)
{
	struct lcd_frame other = {};
	const char *shade = style->invert ? "dark" : "light";
	struct style opposite = *style;

	opposite.invert = !style->invert;
	if (!picture->has_transparency || !render(picture, box, &opposite, &other))
		return;
	if (style->invert != glass->glows) {
		warn("%s: it is %s on transparent, so --invert lights nothing", path, shade);
		return;
	}
	warn("%s: it is %s on transparent, so it is shown as with --invert", path, shade);
	*frame = other;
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
		{ "at", required_argument, NULL, 'a' },
		{}
	};
	const struct lcd_glass *glass = &target->panel.glass;
	struct style style = { .scale = SCALE_AUTO, .threshold = -1, .invert = glass->glows };
	struct area area = {};
	struct lcd_frame frame = {};
	bool placed = false;
	struct box box;
	g_autofree struct picture *picture = NULL;
	unsigned int number;
	int option;

	while ((option = parse_options(argc, argv, "t:is:a:", options)) != -1) {
		placed |= option == 'a';
		if (option == 'a')
			area_take_option(&area, target, option);
		else if (option == 'i')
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

	area_fit(&area, target);
	box = area_box(&area, target);
	box.height = glass->height - box.top;
	picture = picture_decode(argv[optind], box.width, box.height,
				 placed && style.scale == SCALE_AUTO ? SCALE_NATURAL : style.scale);
	if (placed) {
		box.width = picture->width;
		box.height = picture->height;
	}
	if (!render(picture, box, &style, &frame))
		rescue_blank(argv[optind], picture, box, glass, &style, &frame);
	box_paint(box, target, &frame);
}
