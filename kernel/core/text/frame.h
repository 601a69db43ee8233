/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_FRAME_H
#define LCD_FRAME_H

#include "../base.h"

/* The smallest panel holds one character of the default font. */
#define LCD_MIN_WIDTH	6
#define LCD_MIN_HEIGHT	8
#define LCD_MAX_WIDTH	132
#define LCD_MAX_HEIGHT	64

/* A graphic panel's dots: a word for each column, with the top dot in bit 0. */
struct lcd_frame {
	u64 columns[LCD_MAX_WIDTH];
};

/* A column in which @count dots are lit, from line @top down; @count is at least 1. */
static inline u64 lcd_column_dots(int top, int count)
{
	return ~0ULL >> (LCD_MAX_HEIGHT - count) << top;
}

/* A raster is rows of dots as in a PBM file: the left dot is a byte's highest bit. */
static inline size_t lcd_raster_stride(int width)
{
	return (width + 7) / 8;
}

#define LCD_MAX_RASTER_SIZE	((LCD_MAX_WIDTH + 7) / 8 * LCD_MAX_HEIGHT)

void lcd_frame_from_raster(struct lcd_frame *frame, const u8 *raster, int width, int height);
void lcd_frame_to_raster(const struct lcd_frame *frame, u8 *raster, int width, int height);
void lcd_frame_rotate(struct lcd_frame *frame, int width, int height);

#endif
