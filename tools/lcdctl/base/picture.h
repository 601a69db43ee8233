/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What lcdctl and its helper say to each other.
 *
 *   lcd-picture decode FILE WIDTH HEIGHT SCALE	gives a struct picture of that size, or smaller
 *   lcd-picture encode WIDTH HEIGHT		takes rows of red, green, blue; gives a PNG
 *
 * If the helper fails, it prints one line that says why, and exits with 1. It leaves standard
 * error to its libraries.
 */
#ifndef PICTURE_H
#define PICTURE_H

#include "base.h"

#define PICTURE_HELPER	"lcd-picture"

#define FULL		255
#define RGB_SIZE	3

/* What SCALE may be, beside a whole factor */
#define SCALE_AUTO	0
#define SCALE_FIT	-1
#define SCALE_NATURAL	-2	/* like SCALE_AUTO, but never enlarges */

/* Each from 0 to FULL */
struct grey_dot {
	u8 light, opacity;
};

/**
 * struct picture - a file's picture, as it is to show
 * @width: in dots; at least 1
 * @height: in dots; at least 1
 * @has_transparency: the original file has transparent pixels
 * @dots: row by row
 */
struct picture {
	int width, height;
	bool has_transparency;
	struct grey_dot dots[];
};

/* The size of a struct picture with room for @width by @height dots */
static inline size_t picture_size(int width, int height)
{
	return sizeof(struct picture) + width * height * sizeof(struct grey_dot);
}

/* helper.c */
void require_picture_helper(void);
struct picture *picture_decode(const char *path, int width, int height, int scale);
char *picture_encode(const u8 *rgb, int width, int height, size_t *size);

#endif
