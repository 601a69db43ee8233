// SPDX-License-Identifier: GPL-2.0-only
/* Frames of dots. */
#include "frame.h"

void lcd_frame_set_row(struct lcd_frame *frame, int y, int width, const u8 *raster)
{
	for (int x = 0; x < width; x++) {
		u64 lit = raster[x / 8] >> (7 - x % 8) & 1;

		frame->columns[x] = (frame->columns[x] & ~BIT_ULL(y)) | lit << y;
	}
}

void lcd_frame_get_row(const struct lcd_frame *frame, int y, int width, u8 *raster)
{
	memset(raster, 0, lcd_raster_stride(width));
	for (int x = 0; x < width; x++)
		raster[x / 8] |= (frame->columns[x] >> y & 1) << (7 - x % 8);
}

static u64 upside_down(u64 column, int height)
{
	u64 result = 0;

	for (; height--; column >>= 1)
		result = result << 1 | (column & 1);
	return result;
}

/* By 180 degrees */
void lcd_frame_rotate(struct lcd_frame *frame, int width, int height)
{
	for (int left = 0, right = width - 1; left <= right; left++, right--) {
		u64 column = frame->columns[left];

		frame->columns[left] = upside_down(frame->columns[right], height);
		frame->columns[right] = upside_down(column, height);
	}
}
