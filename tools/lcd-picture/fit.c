// SPDX-License-Identifier: GPL-2.0-only
/* Bringing a picture to the panel's size. */
#include "lcd-picture.h"

struct pixel {
	u8 red, green, blue, alpha;
};

static struct pixel pixel_at(const GdkPixbuf *image, int x, int y)
{
	const u8 *at = gdk_pixbuf_read_pixels(image) + y * gdk_pixbuf_get_rowstride(image) +
		       x * gdk_pixbuf_get_n_channels(image);
	u8 alpha = gdk_pixbuf_get_has_alpha(image) ? at[3] : FULL;

	return (struct pixel){ at[0], at[1], at[2], alpha };
}

static bool has_transparency(const GdkPixbuf *image)
{
	if (!gdk_pixbuf_get_has_alpha(image))
		return false;
	for (int y = 0; y < gdk_pixbuf_get_height(image); y++)
		for (int x = 0; x < gdk_pixbuf_get_width(image); x++)
			if (pixel_at(image, x, y).alpha <= FULL / 2)
				return true;
	return false;
}

/* Two colours, or one or two on a transparent ground */
static bool is_pixel_art(const GdkPixbuf *image)
{
	bool transparent = false;
	struct pixel colors[2];
	size_t count = 0;

	for (int y = 0; y < gdk_pixbuf_get_height(image); y++) {
		for (int x = 0; x < gdk_pixbuf_get_width(image); x++) {
			struct pixel pixel = pixel_at(image, x, y);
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

/* The image's middle goes to the picture's, with @factor dots to a pixel. */
static void place(struct picture *picture, int width, int height, const GdkPixbuf *image,
		  int factor)
{
	int columns = gdk_pixbuf_get_width(image) * factor;
	int rows = gdk_pixbuf_get_height(image) * factor;
	int left = (width - columns) / 2, top = (height - rows) / 2;

	for (int y = MAX(top, 0); y < MIN(top + rows, height); y++) {
		for (int x = MAX(left, 0); x < MIN(left + columns, width); x++) {
			struct pixel at = pixel_at(image, (x - left) / factor, (y - top) / factor);
			struct grey_dot *dot = &picture->dots[y * width + x];

			dot->light = (299 * at.red + 587 * at.green + 114 * at.blue) / 1000;
			dot->opacity = at.alpha;
		}
	}
}

/* Into a blank @picture */
void fit_picture(struct picture *picture, int width, int height, const GdkPixbuf *image, int scale)
{
	double across = gdk_pixbuf_get_width(image), down = gdk_pixbuf_get_height(image);
	double most = MIN(width / across, height / down);
	g_autoptr(GdkPixbuf) scaled = NULL;

	picture->has_transparency = has_transparency(image);
	/* A fraction would make the strokes of pixel art uneven. */
	if (scale == SCALE_AUTO && most >= 1 && is_pixel_art(image))
		scale = most;
	if (scale > 0) {
		place(picture, width, height, image, scale);
		return;
	}
	/* What is enlarged stays crisp. */
	scaled = gdk_pixbuf_scale_simple(image, MAX(across * most + 0.5, 1),
					 MAX(down * most + 0.5, 1),
					 most >= 1 ? GDK_INTERP_NEAREST : GDK_INTERP_BILINEAR);
	if (!scaled)
		die("%s", strerror(ENOMEM));
	place(picture, width, height, scaled, 1);
}
