/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_HD44780_H
#define LCD_HD44780_H

#include "base.h"

#define HD44780_MAX_ROWS	4
#define HD44780_MAX_CHIPS	2
#define HD44780_LINE_LENGTH	40
#define HD44780_CELLS		(2 * HD44780_LINE_LENGTH)

/* The most that one update sends a chip: its set-up, and each cell with an address */
#define HD44780_MAX_STEPS	(16 + 2 * HD44780_CELLS)

/* What a chip will hold once the planned steps are done; -1 where that is unknown. */
struct hd44780_chip {
	short cells[HD44780_CELLS];
	short set_address;	/* the instruction that would leave the address as it is */
	short control;
};

struct hd44780 {
	struct hd44780_chip chips[HD44780_MAX_CHIPS];
	u16 steps[HD44780_MAX_CHIPS * HD44780_MAX_STEPS];
	unsigned int planned, done;
};

#endif
