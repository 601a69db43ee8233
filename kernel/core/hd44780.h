/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_HD44780_H
#define LCD_HD44780_H

#include "cgram.h"

#define HD44780_POWER_UP_NS	(40 * NSEC_PER_MSEC)

#define HD44780_MAX_ROWS	4
#define HD44780_MAX_CHIPS	2
#define HD44780_LINE_LENGTH	40
#define HD44780_CELLS		(2 * HD44780_LINE_LENGTH)

#define HD44780_CGRAM_SIZE	(CGRAM_SLOTS * LCD_GLYPH_HEIGHT)

/*
 * The most that one update sends a chip. Runs of bytes take one address each,
 * so a pass over a memory is at most a step for each byte, and one for each line.
 */
#define HD44780_MAX_STEPS	(16 + 2 * (HD44780_CELLS + 2) + HD44780_CGRAM_SIZE + 1)

/* What a chip will hold once the planned steps are done; -1 where that is unknown. */
struct hd44780_chip {
	short cells[HD44780_CELLS];
	short glyph_rows[HD44780_CGRAM_SIZE];
	short set_address;	/* the instruction that would leave the address as it is */
	short function, control;
};

struct hd44780 {
	struct hd44780_chip chips[HD44780_MAX_CHIPS];
	struct cgram cgrams[HD44780_MAX_CHIPS];
	u16 steps[HD44780_MAX_CHIPS * HD44780_MAX_STEPS];
	unsigned int planned, done;
};

#endif
