/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_CELL_H
#define LCD_CELL_H

#include "../base.h"

/* A cell is a Unicode code point, as it was written, and these flags. */
#define LCD_CELL_CHAR		0x1fffffu
#define LCD_CELL_FIELD		((u32)BIT(25))	/* a marquee scrolls from this cell on */
#define LCD_CELL_REVERSE	((u32)BIT(26))
#define LCD_CELL_MARQUEE	((u32)BIT(27))	/* past the edge, it makes its row scroll */
#define LCD_CELL_PICTURE	((u32)BIT(28))	/* no text: the picture shows */
#define LCD_CELL_STALE		((u32)BIT(29))	/* old text: it shows, but counts as blank */

/*
 * A character that takes several cells is stored in the first. The others are
 * its tail, and hold what they show, such as the C of ℃.
 */
#define LCD_CELL_TAIL		((u32)BIT(30))
#define LCD_CELL_HALF		((u32)BIT(31))	/* one of two that mean nothing alone */

#endif
