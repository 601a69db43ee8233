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

static bool is_same(struct pixel one, struct pixel other)
{
	return (!one.alpha && !other.alpha) || !memcmp(&one, &other, sizeof(one));
}

static int common_divisor(int a, int b)
{
	return b ? common_divisor(b, a % b) : a;
}

/* If the image is made of squares of one colour, as a QR code is: their largest side, in pixels */
static int block_size(const GdkPixbuf *image)
{
	int size = common_divisor(gdk_pixbuf_get_width(image), gdk_pixbuf_get_height(image));

	for (int y = 0; y < gdk_pixbuf_get_height(image) && size > 1; y++) {
		for (int x = 0; x < gdk_pixbuf_get_width(image); x++) {
			struct pixel pixel = pixel_at(image, x, y);

			if (x && !is_same(pixel, pixel_at(image, x - 1, y)))
				size = common_divisor(size, x);
			if (y && !is_same(pixel, pixel_at(image, x, y - 1)))
				size = common_divisor(size, y);
		}
	}
	return size;
}

/* Whether all that lies outside the middle @width by @height pixels is of one colour */
static bool is_margin_beyond(const GdkPixbuf *image, int width, int height)
{
	int across = gdk_pixbuf_get_width(image), down = gdk_pixbuf_get_height(image);

	for (int y = 0; y < down; y++)
		for (int x = 0; x < across; x++)
			if ((abs(2 * x + 1 - across) > width || abs(2 * y + 1 - down) > height) &&
			    !is_same(pixel_at(image, x, y), pixel_at(image, 0, 0)))
				return false;
	return true;
}

/* Each @block of pixels becomes @factor dots, each way. An image that is too large is cropped. */
static void place(struct picture *picture, int width, int height, const GdkPixbuf *image,
		  int block, int factor)
{
	int columns = gdk_pixbuf_get_width(image) / block * factor;
	int rows = gdk_pixbuf_get_height(image) / block * factor;
	int left = MAX(columns - width, 0) / 2, top = MAX(rows - height, 0) / 2;
	struct grey_dot *dot = picture->dots;

	picture->width = MIN(columns, width);
	picture->height = MIN(rows, height);
	for (int y = top; y < top + picture->height; y++) {
		for (int x = left; x < left + picture->width; x++, dot++) {
			struct pixel at = pixel_at(image, x / factor * block, y / factor * block);

			dot->light = (299 * at.red + 587 * at.green + 114 * at.blue) / 1000;
			dot->opacity = at.alpha;
		}
	}
}

/* @picture must be blank to begin with. */
void fit_picture(struct picture *picture, int width, int height, const GdkPixbuf *image, int scale)
{
	int across = gdk_pixbuf_get_width(image), down = gdk_pixbuf_get_height(image), block = 1;
	double most = MIN((double)width / across, (double)height / down);
	g_autoptr(GdkPixbuf) scaled = NULL;

	picture->has_transparency = has_transparency(image);
	if (scale == SCALE_NATURAL && most >= 1) {
		scale = 1;
	} else if ((scale == SCALE_AUTO || scale == SCALE_NATURAL) && is_pixel_art(image)) {
		/* A fraction would make the strokes of pixel art uneven. */
		block = most < 1 ? block_size(image) : 1;
		scale = MIN(width / (across / block), height / (down / block));
		/* A QR code still scans with a margin of one block, but not if it is shrunk. */
		if (!scale && block > 1 &&
		    is_margin_beyond(image, (width - 2) * block, (height - 2) * block))
			scale = 1;
	}
	if (scale > 0) {
		place(picture, width, height, image, block, scale);
		return;
	}
	/* What is enlarged stays crisp. */
	scaled = gdk_pixbuf_scale_simple(image, MAX(across * most + 0.5, 1),
					 MAX(down * most + 0.5, 1),
					 most >= 1 ? GDK_INTERP_NEAREST : GDK_INTERP_BILINEAR);
	if (!scaled)
		die("%s", strerror(ENOMEM));
	place(picture, width, height, scaled, 1, 1);
}
