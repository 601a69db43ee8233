/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_PICTURE_H
#define LCD_PICTURE_H

#include <gdk-pixbuf/gdk-pixbuf.h>

#include "base/picture.h"

/**
 * struct image_file - a file on its way to the loader
 * @path: for messages
 * @bytes: what the loader is to read
 * @loader: gdk-pixbuf's name for the format
 * @orientation: Exif's, from 1 to 8, if the loader may overlook it; or 0
 */
struct image_file {
	const char *path;
	GString *bytes;
	const char *loader;
	int orientation;
};

/* fit.c */
void fit_picture(struct picture *picture, int width, int height, const GdkPixbuf *image, int scale);

/* formats.c */
void prepare_for_loader(struct image_file *file);

/* limits.c */
GString *read_within_limits(const char *path);
void check_size(const struct image_file *file, int width, int height);

/* load.c */
GdkPixbuf *load_image(const char *path, bool may_shrink);

/* xbm.c */
bool xbm_to_pbm(struct image_file *file);

#define die_cut_short(file)	die("%s: the file is cut short", (file)->path)

#endif
