/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef ENLARGE_H
#define ENLARGE_H

#include "core/text/font.h"

/* A line of text as dots, from the top left corner of @frame */
struct enlarged {
	struct lcd_frame frame;
	int width, height;
};

int least_scale(const struct lcd_font *font);
struct enlarged enlarge(const char *text, const struct lcd_font *font, int width, int height,
			int size);
int enlarged_rows(const struct lcd_frame *frame, const struct lcd_font *font, int most);

#endif
