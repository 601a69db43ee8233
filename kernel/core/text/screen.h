/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_SCREEN_H
#define LCD_SCREEN_H

#include "font.h"
#include "glass.h"

/* A cell is a Unicode code point, as it was written, and these flags. */
#define LCD_CELL_CHAR		0x1fffffu
#define LCD_CELL_REVERSE	((u32)BIT(28))
#define LCD_CELL_TAIL		((u32)BIT(29))	/* a further cell of the character before */
#define LCD_CELL_PICTURE	((u32)BIT(30))	/* no text: the picture shows */
#define LCD_CELL_STALE		((u32)BIT(31))	/* old text that a writer is replacing */

/* A row is a window on a line, as on an HD44780. A marquee needs longer lines. */
#define LCD_LINE_LENGTH		LCD_MAX_COLUMNS
#define LCD_LONG_LINE_LENGTH	256
/* The display shift wraps here, which suits lines of 40 and of 80. */
#define LCD_SHIFT_PERIOD	80

/*
 * The column counts in the direction of writing. Wrapping and scrolling wait
 * until a character needs the room, so the cursor can stand past the edge of
 * its row, or one row below the last.
 */
struct lcd_position {
	int row, column;
};

enum lcd_cursor_style {
	LCD_CURSOR_OFF,
	LCD_CURSOR_UNDERLINE,
	LCD_CURSOR_BLOCK,
	LCD_CURSOR_BOTH,
};

enum lcd_overflow {
	LCD_OVERFLOW_WRAP,
	LCD_OVERFLOW_CLIP,
	LCD_OVERFLOW_MARQUEE,
};

enum lcd_dialect {
	LCD_DIALECT_TERMINAL,
	LCD_DIALECT_CHARLCD,
};

/* How far a row has scrolled by itself, and a hash of the text that it began with */
struct lcd_marquee {
	int offset;
	u32 letters;
};

/* How one writer's characters are put */
#define LCD_PUT_CLIP	BIT(0)	/* cut a long line off, whatever the screen's overflow is */
#define LCD_PUT_INSERT	BIT(1)	/* push the rest of the row along */
#define LCD_PUT_FILE	BIT(2)	/* a line of nothing but blanks scrolls nothing yet */

/* What to erase, in the order of ECMA-48's parameter; the cursor's own cell is in each. */
enum lcd_extent {
	LCD_TO_END,
	LCD_FROM_START,
	LCD_WHOLE,
};

/**
 * struct lcd_screen - what the panel should show
 * @glass: that panel's
 * @columns: its width in characters
 * @rows: its height
 * @cursor: where the next character goes
 * @saved_cursor: for lcd_screen_restore_cursor()
 * @before_return: the column that a carriage return has just left, or -1
 * @held_blanks: blanks that would begin a new row; they wait to see whether text follows
 * @last_put: the cell that an accent would join; its row is -1 if there is none
 * @top: the first row that scrolls
 * @bottom: the last
 * @right_to_left: the direction of writing
 * @shift: how far the display is shifted to the left
 * @marquees: for each row
 * @lines: the text
 * @picture: what shows on a graphic panel where a cell is LCD_CELL_PICTURE
 * @glyphs: the user's own
 * @glyphs_defined: BIT(n) once the user has defined glyph n
 * @overflow: what becomes of text that is too long for its row
 * @dialect: how writers' bytes are read
 * @shift_on_write: the text moves and the cursor stays
 * @two_lines: a character panel's controller drives both of its lines
 * @tall_font: if it drives one, it uses the 5x10 font
 * @display: the user wants the display on
 * @asleep: the system does not
 * @canvas: or NULL; a graphic panel shows this in place of the text, which it keeps
 * @canvas_asleep: its owner wants the display off
 * @cursor_style: an enum lcd_cursor_style
 * @hidden_style: the style that showing the cursor brings back
 * @blinked_off: a graphic panel's block cursor is in its hidden phase
 * @contrast: on the panel's own scale
 * @inverted: a graphic panel shows the negative
 * @rotated: a graphic panel shows everything turned by 180 degrees
 *
 * The members from @glyphs on may be set directly.
 */
struct lcd_screen {
	const struct lcd_glass *glass;
	int columns, rows;
	struct lcd_position cursor, saved_cursor;
	int before_return, held_blanks;
	struct lcd_position last_put;
	int top, bottom;
	bool right_to_left;
	int shift;
	struct lcd_marquee marquees[LCD_MAX_ROWS];
	u32 lines[LCD_MAX_ROWS][LCD_LONG_LINE_LENGTH];
	struct lcd_frame picture;

	struct lcd_glyph glyphs[LCD_USER_GLYPHS];
	unsigned int glyphs_defined;
	enum lcd_overflow overflow;
	enum lcd_dialect dialect;
	bool shift_on_write, two_lines, tall_font;
	bool display, asleep;
	const struct lcd_frame *canvas;
	bool canvas_asleep;
	unsigned int cursor_style, hidden_style;
	bool blinked_off;
	unsigned int contrast;
	bool inverted, rotated;
};

static inline bool lcd_screen_is_on(const struct lcd_screen *screen)
{
	return screen->display && !screen->asleep && !screen->canvas_asleep;
}

void lcd_screen_init(struct lcd_screen *screen, const struct lcd_glass *glass);
void lcd_screen_reset_modes(struct lcd_screen *screen);
void lcd_screen_reset(struct lcd_screen *screen);

int lcd_screen_mirror(const struct lcd_screen *screen, int column);
void lcd_screen_move(struct lcd_screen *screen, int row, int column);
void lcd_screen_move_in_row(struct lcd_screen *screen, int column);
void lcd_screen_restore_cursor(struct lcd_screen *screen);
void lcd_screen_set_direction(struct lcd_screen *screen, bool right_to_left);
void lcd_screen_shift(struct lcd_screen *screen, bool left);

void lcd_screen_put(struct lcd_screen *screen, u32 cell, unsigned int how);
bool lcd_screen_holds_blanks(const struct lcd_screen *screen, unsigned int how);
void lcd_screen_put_empty_lines(struct lcd_screen *screen, int count);
void lcd_screen_put_blank_rows(struct lcd_screen *screen);
u32 lcd_screen_add_mark(struct lcd_screen *screen, u32 mark);
void lcd_screen_return(struct lcd_screen *screen);
void lcd_screen_newline(struct lcd_screen *screen);
void lcd_screen_backspace(struct lcd_screen *screen);
void lcd_screen_tab(struct lcd_screen *screen);
void lcd_screen_back_tab(struct lcd_screen *screen, int count);

void lcd_screen_set_region(struct lcd_screen *screen, int top, int bottom);
void lcd_screen_scroll(struct lcd_screen *screen, int up);
void lcd_screen_index(struct lcd_screen *screen, bool down);
void lcd_screen_insert_rows(struct lcd_screen *screen, int count);
void lcd_screen_insert_cells(struct lcd_screen *screen, int count);

void lcd_screen_erase_cells(struct lcd_screen *screen, int count);
void lcd_screen_erase_row(struct lcd_screen *screen, enum lcd_extent extent);
void lcd_screen_erase(struct lcd_screen *screen, enum lcd_extent extent);
void lcd_screen_clear(struct lcd_screen *screen);
void lcd_screen_show_raster(struct lcd_screen *screen, const u8 *raster);
void lcd_screen_begin_replace(struct lcd_screen *screen);
void lcd_screen_end_replace(struct lcd_screen *screen);

#endif
