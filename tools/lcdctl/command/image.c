// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl image: fit a picture to the panel, and reduce it to lit and dark dots. */
#include "command.h"
#include "image-file.h"

#define FULL		255
#define MAX_SCALE	64
/* What --scale may be, beside a whole factor */
#define SCALE_AUTO	0
#define SCALE_FIT	-1

/* How much of each dot should be lit, from 0 to FULL; with a border for the dither. */
struct ink {
	int at[LCD_MAX_HEIGHT + 1][LCD_MAX_WIDTH + 2];
};

struct style {
	int scale;
	int threshold;		/* or -1 to dither */
	bool invert;
};

struct pixel {
	u8 red, green, blue, alpha;
};

static struct pixel pixel_at(const GdkPixbuf *picture, int x, int y)
{
	const u8 *at = gdk_pixbuf_read_pixels(picture) + y * gdk_pixbuf_get_rowstride(picture) +
		       x * gdk_pixbuf_get_n_channels(picture);
	u8 alpha = gdk_pixbuf_get_has_alpha(picture) ? at[3] : FULL;

	return (struct pixel){ at[0], at[1], at[2], alpha };
}

/* Ink is dark, as on paper. Where the picture is transparent there is none. */
static int ink_of(struct pixel pixel, bool invert)
{
	int light = (299 * pixel.red + 587 * pixel.green + 114 * pixel.blue) / 1000;

	return (invert ? light : FULL - light) * pixel.alpha / FULL;
}

static bool has_transparency(const GdkPixbuf *picture)
{
	if (!gdk_pixbuf_get_has_alpha(picture))
		return false;
	for (int y = 0; y < gdk_pixbuf_get_height(picture); y++)
		for (int x = 0; x < gdk_pixbuf_get_width(picture); x++)
			if (pixel_at(picture, x, y).alpha <= FULL / 2)
				return true;
	return false;
}

/* Two colours, or one or two on a transparent ground */
static bool is_pixel_art(const GdkPixbuf *picture)
{
	bool transparent = false;
	struct pixel colors[2];
	size_t count = 0;

	for (int y = 0; y < gdk_pixbuf_get_height(picture); y++) {
		for (int x = 0; x < gdk_pixbuf_get_width(picture); x++) {
			struct pixel pixel = pixel_at(picture, x, y);
			bool known = !pixel.alpha;

			transparent |= !pixel.alpha;
			for (size_t i = 0; i < count; i++)
				known |= !memcmp(&colors[i], &pixel, sizeof(pixel));
			if (known)
				continue;
			if (count == ARRAY_SIZE(colors))
				return false;
			colors[count++] = pixel;
		}
	}
	return count + transparent > 1;
}

/* In the middle, with @factor dots to a pixel; what does not fit is cut off. */
static void place(struct ink *ink, const GdkPixbuf *picture, const struct lcd_glass *glass,
		  int factor, bool invert)
{
	int columns = gdk_pixbuf_get_width(picture) * factor, width = glass->width;
	int rows = gdk_pixbuf_get_height(picture) * factor, height = glass->height;
	int left = (width - columns) / 2, top = (height - rows) / 2;

	for (int y = MAX(top, 0); y < MIN(top + rows, height); y++)
		for (int x = MAX(left, 0); x < MIN(left + columns, width); x++)
			ink->at[y][1 + x] = ink_of(pixel_at(picture, (x - left) / factor,
							    (y - top) / factor), invert);
}

/* As large as it fits. A fraction would make the strokes of pixel art uneven. */
static void fit(struct ink *ink, const GdkPixbuf *picture, const struct lcd_glass *glass,
		const struct style *style)
{
	double width = gdk_pixbuf_get_width(picture), height = gdk_pixbuf_get_height(picture);
	double scale = MIN(glass->width / width, glass->height / height);
	int columns = MAX(width * scale + 0.5, 1), rows = MAX(height * scale + 0.5, 1);
	g_autoptr(GdkPixbuf) scaled = NULL;

	if (style->scale == SCALE_AUTO && scale >= 1 && is_pixel_art(picture)) {
		place(ink, picture, glass, scale, style->invert);
		return;
	}
	/* What is enlarged stays crisp. */
	scaled = gdk_pixbuf_scale_simple(picture, columns, rows,
					 scale >= 1 ? GDK_INTERP_NEAREST : GDK_INTERP_BILINEAR);
	if (!scaled)
		die("%s", strerror(ENOMEM));
	place(ink, scaled, glass, 1, style->invert);
}

/* With Floyd and Steinberg's error diffusion, unless there is a @threshold */
static void reduce(const struct ink *wanted, const struct lcd_glass *glass, int threshold,
		   u8 *raster)
{
	static struct ink ink;

	ink = *wanted;
	for (u32 y = 0; y < glass->height; y++) {
		for (u32 x = 0; x < glass->width; x++) {
			int *here = &ink.at[y][1 + x], *below = &ink.at[y + 1][1 + x];
			bool lit = FULL - *here < (threshold < 0 ? FULL / 2 + 1 : threshold);
			int error;

			/* No stray dots in the background */
			lit &= wanted->at[y][1 + x] != 0;
			raster[y * lcd_raster_stride(glass->width) + x / 8] |= lit << (7 - x % 8);
			error = threshold < 0 ? *here - lit * FULL : 0;
			here[1] += error * 7 / 16;
			below[-1] += error * 3 / 16;
			below[0] += error * 5 / 16;
			below[1] += error / 16;
		}
	}
}

/* Onto a blank @raster. Returns whether any dot is lit. */
static bool render(const GdkPixbuf *picture, const struct lcd_glass *glass,
		   const struct style *style, u8 *raster)
{
	static const u8 blank[LCD_MAX_RASTER_SIZE];
	g_autofree struct ink *ink = g_new0(struct ink, 1);

	if (style->scale > 0)
		place(ink, picture, glass, style->scale, style->invert);
	else
		fit(ink, picture, glass, style);
	reduce(ink, glass, style->threshold, raster);
	return memcmp(raster, blank, sizeof(blank));
}

/* An icon made for a dark screen is white on a transparent ground, and so has no ink. */
static void rescue_blank(const char *path, const GdkPixbuf *picture, const struct lcd_glass *glass,
			 const struct style *style, u8 *raster)
{
	u8 other[LCD_MAX_RASTER_SIZE] = {};
	struct style opposite = *style;

	opposite.invert = !style->invert;
	if (!has_transparency(picture) || !render(picture, glass, &opposite, other))
		return;
	if (style->invert) {
		warn("%s: it is dark on transparent, so --invert lights nothing", path);
		return;
	}
	warn("%s: it is light on transparent, so it is shown as with --invert", path);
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
	struct style style = { .scale = SCALE_AUTO, .threshold = -1 };
	const struct lcd_glass *glass = &target->panel.glass;
	u8 raster[LCD_MAX_RASTER_SIZE] = {};
	g_autoptr(GdkPixbuf) picture = NULL;
	unsigned int number;
	int option;

	while ((option = parse_options(argc, argv, "t:is:", options)) != -1) {
		if (option == 'i')
			style.invert = true;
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

	picture = image_file_load(argv[optind], style.scale <= 0);
	if (!render(picture, glass, &style, raster))
		rescue_blank(argv[optind], picture, glass, &style, raster);
	target->ops->draw(target, raster);
}
