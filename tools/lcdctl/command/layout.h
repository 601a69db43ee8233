/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LAYOUT_H
#define LAYOUT_H

#include "area.h"

/* How many halves of a row's spare cells go before its text */
enum alignment { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/**
 * struct layout - how print sets its lines
 * @alignment: of each row
 * @overflow: --clip or --scroll; LCD_OVERFLOW_WRAP for neither
 * @words: a long line breaks, or is cut, between its words
 * @append: the screen is not replaced, and the cursor may be anywhere in its row
 * @placed: --at; the text stays within @area, and scrolls there
 * @area: from the place given by --at, or from the top left, to the bottom right
 * @line: the start of a line whose end has yet to come
 * @rows: each a GString with its escapes. If @placed, every row that shows; otherwise only the rows
 *	of the last line.
 * @finished: how many of @rows have had their newline. The next line replaces the others.
 * @blank_lines: the blank lines that have come since @rows filled @area, and are held back
 * @used: the most rows that @rows has held; any of them that is now unused must be erased
 */
struct layout {
	enum alignment alignment;
	enum lcd_overflow overflow;
	bool words, append, placed;
	struct area area;
	GString *line;
	GPtrArray *rows;
	unsigned int finished, blank_lines, used;
};

void layout_start(struct layout *layout, const struct target *target);
void layout_write(struct layout *layout, struct target *target, const GString *bytes, bool last);

#endif
