/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AREA_H
#define AREA_H

#include "command.h"

/* A part of the screen, in characters, counted from 0. A width of 0 reaches the right edge. */
struct area {
	int row, column, rows, columns;
};

/* A part of a graphic panel, in dots */
struct box {
	int left, top, width, height;
};

void area_take_option(struct area *area, const struct target *target, int option);
void area_fit(struct area *area, const struct target *target);
void area_print(const struct area *area, struct target *target, int indent, char **lines);
void area_end(const struct area *area, struct target *target, int rows, int columns);

/* In these functions, dot 0,0 of @frame is the box's top left corner. */
struct box area_box(const struct area *area, const struct target *target);
void box_read(struct box box, struct target *target, struct lcd_frame *frame);
void box_paint(struct box box, struct target *target, const struct lcd_frame *frame);

#endif
