/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef IMAGE_FORMATS_H
#define IMAGE_FORMATS_H

#include "command.h"

#define RGB_SIZE	3
#define RGBA_SIZE	4

/**
 * struct image_file - a file, and what is known of it before it is decoded
 * @path: for messages
 * @bytes: what the loader is to read, with room for one byte more
 * @size: how many
 * @loader: gdk-pixbuf's name for the format
 * @pixel_size: bytes to a decoded pixel, at most
 * @workspace: bytes that the loader needs beside the file and the pixels
 * @orientation: Exif's, from 1 to 8; or 0
 */
struct image_file {
	const char *path;
	u8 *bytes;
	size_t size;
	const char *loader;
	int pixel_size;
	u64 workspace;
	int orientation;
};

/* image-formats.c */
void image_inspect(struct image_file *file);
__attribute__((__noreturn__)) void image_cut_short(const struct image_file *file);
void image_check_size(const struct image_file *file, int width, int height);

/* image-xbm.c */
bool image_xbm_to_pbm(struct image_file *file);

#endif
