/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_HD44780_H
#define LCD_HD44780_H

#include "cgram.h"
#include "controller.h"

#define HD44780_MAX_ROWS	4
#define HD44780_MAX_CHIPS	2
#define HD44780_LINE_LENGTH	40
#define HD44780_CELLS		(2 * HD44780_LINE_LENGTH)

#define HD44780_CGRAM_SIZE	(CGRAM_SLOTS * LCD_GLYPH_HEIGHT)

/*
 * The most that one update sends a chip: its set-up, three passes over the cells
 * and two over the glyphs. A run of bytes takes one address, so a pass is at most
 * a step for each byte and one for each line.
 */
#define HD44780_MAX_STEPS	(32 + 3 * (HD44780_CELLS + 2) + 2 * (HD44780_CGRAM_SIZE + 1))

/* A step is a byte and these flags. */
#define STEP_DATA		BIT(8)
#define STEP_SECOND_CHIP	BIT(9)
#define STEP_WAKE_UP		BIT(10)	/* one strobe only: the bus width is not agreed yet */
#define STEP_SLOW		BIT(11)	/* Clear, or what may be a slow Home */
#define STEP_PAUSE		BIT(12)	/* only a wait, of the byte times PAUSE_UNIT_MS */
#define STEP_EXPECT		BIT(13)	/* read data, or the address, and compare */
#define STEP_GLYPH_ROW		BIT(14)	/* compare five bits only */
#define STEP_THEN_STATUS	BIT(15)	/* the next step reads the status */

#define PAUSE_UNIT_MS		2

/* In a chip's traits */
#define LCD_CHIP_FONT_TABLES	BIT(1)	/* function set chooses the ROM */
#define LCD_CHIP_SET_UP_DARK	BIT(2)	/* function set works only while the display is off */
#define LCD_CHIP_NO_TALL_FONT	BIT(3)
#define LCD_CHIP_FOUR_LINES	BIT(4)	/* has a mode with rows at 00, 20, 40 and 60 */

struct hd44780_plan;

/**
 * struct hd44780_steps - where one chip needs other instructions than the rest
 * @resync: reach the right bus width and entry mode from any state
 * @extend: send the settings of the chip's extended instruction set, and return to the basic set;
 *	may be NULL
 * @home: undo a display shift
 */
struct hd44780_steps {
	void (*resync)(struct hd44780_plan *plan);
	void (*extend)(struct hd44780_plan *plan);
	void (*home)(struct hd44780_plan *plan);
};

enum hd44780_flag {
	FLAG_UNTRIED,	/* the busy flag has not been seen to rise and fall */
	FLAG_PAYS,	/* it works, and reading it is faster than waiting */
	FLAG_TOO_SLOW,	/* it works, but pays only for Clear and Home */
	FLAG_STUCK,
};

/**
 * struct hd44780_busy - pacing by the busy flag
 * @flag: what is known of the busy flag
 * @awaited: the step that the chip is executing while its flag is polled, or 0
 * @since: when that step was sent
 * @seen_busy: the flag has been up since then
 * @timed_out: the flag has been found stuck in this update
 * @losses: for how many bytes in a row polling has been the slower way
 */
struct hd44780_busy {
	enum hd44780_flag flag;
	unsigned int awaited;
	s64 since;
	bool seen_busy, timed_out;
	int losses;
};

/* What a chip will hold once the planned steps are done; -1 where that is unknown. */
struct hd44780_chip {
	short cells[HD44780_CELLS];
	short glyph_rows[HD44780_CGRAM_SIZE];
	short set_address;	/* the instruction that would leave the address as it is */
	short function, control, contrast;
};

struct hd44780 {
	struct hd44780_chip chips[HD44780_MAX_CHIPS];
	struct cgram cgrams[HD44780_MAX_CHIPS];
	u16 steps[HD44780_MAX_CHIPS * HD44780_MAX_STEPS];
	unsigned int planned, done;
	struct hd44780_busy busy;
};

static inline struct hd44780 *to_hd44780(const struct lcd_controller *controller)
{
	return controller->state;
}

/* hd44780.c. A chip's variant is one of these sets of steps. */
extern const struct hd44780_steps lcd_hitachi_steps, lcd_ws0010_steps;
extern const struct hd44780_steps lcd_ks0073_steps, lcd_st7032_steps;

void lcd_hd44780_plan(struct lcd_controller *controller, const struct lcd_screen *screen);

/* hd44780-send.c */
long lcd_hd44780_step(struct lcd_controller *controller);

#endif
