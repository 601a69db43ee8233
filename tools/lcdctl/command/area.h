/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef AREA_H
#define AREA_H

#include "command.h"

/* A part of the screen, in characters, counted from 0. A width of 0 reaches the right edge. */
struct area {
	int row, column, rows, columns;
};

/* Whether the dot at @x, @y from an area's top left corner is lit */
typedef bool (*area_painter)(const void *picture, int x, int y);

void area_take_option(struct area *area, const struct target *target, int option);
void area_fit(struct area *area, const struct target *target);
int area_width_in_dots(const struct area *area, const struct target *target);
void area_print(const struct area *area, struct target *target, int indent, char **lines);
void area_paint(const struct area *area, struct target *target, area_painter is_lit,
		const void *picture);
void area_end(const struct area *area, struct target *target, int rows, int columns);

#endif
