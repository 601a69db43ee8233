/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_DIALECT_H
#define LCD_DIALECT_H

#include "../base.h"

struct lcd_writer;

/* A screen has one of the first two. A writer may then take the third for itself. */
enum lcd_dialect {
	LCD_DIALECT_TERMINAL,
	LCD_DIALECT_CHARLCD,
	LCD_DIALECT_VT100,
	LCD_DIALECTS
};

/**
 * struct lcd_rules - all that one dialect does in its own way
 * @handle: acts on a character that is no part of a sequence
 * @full_screen: the dialect of a writer that begins as a curses program does
 * @utf8: bytes are UTF-8, not ROM codes
 * @is_file: opening and seeking can replace the screen
 * @wraps: a long line wraps, or is kept for a display shift, as the overflow
 *	setting says. Without this, all but a marquee is cut off at the edge.
 * @white_space_waits: it takes no new row until text follows it
 * @stops_at_edge: the last cell counts as the cursor's place when a row is full,
 *	and inserting pushes text off there
 * @terminal_widths: a character takes two cells if it is wide, otherwise one
 * @terminal_escapes: editing, regions, character sets and a writer's modes work
 * @mainline_escapes: ESC [ L can begin one of mainline's, not only insert a row
 * @standout: ESC [ 3 m is reverse video, as TERM=screen has it
 * @erasing_homes: ESC [ 2 J is a form feed
 * @starts_with_cursor: ESC [ L I turns both cursors on
 * @shifts_as_chip: a display shift runs one row into another, as in an HD44780
 */
struct lcd_rules {
	void (*handle)(struct lcd_writer *writer, u32 c);
	enum lcd_dialect full_screen;
	bool utf8, is_file;
	bool wraps, white_space_waits, stops_at_edge, terminal_widths;
	bool terminal_escapes, mainline_escapes, standout;
	bool erasing_homes, starts_with_cursor, shifts_as_chip;
};

extern const struct lcd_rules lcd_dialects[LCD_DIALECTS];

#endif
