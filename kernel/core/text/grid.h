/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_GRID_H
#define LCD_GRID_H

#include "cell.h"
#include "glass.h"

/* A row is a window on a line. The line's first cells form a ring, as on an HD44780. */
#define LCD_LINE_LENGTH		256
#define LCD_RING_LENGTH		LCD_MAX_COLUMNS
/* The display shift wraps here, which suits rings of 40 and of 80. */
#define LCD_SHIFT_PERIOD	80

/* A column counts in the direction of writing, and is the place before that cell. */
struct lcd_position {
	int row, column;
};

/**
 * struct lcd_marquee - how a line scrolls by itself
 * @offset: how far it has scrolled
 * @rested_ms: how long it has stood at its start this time round
 * @letters: a hash of the text that it began with
 */
struct lcd_marquee {
	int offset;
	unsigned int rested_ms;
	u32 letters;
};

struct lcd_text_line {
	u32 cells[LCD_LINE_LENGTH];
	struct lcd_marquee marquee;
};

/**
 * struct lcd_grid - cells, and a cursor that is always on one of their lines
 * @columns: the width of the window
 * @rows: how many lines there are
 * @row_height: in dots, so that @picture can scroll with the text
 * @cursor: where the next character goes, if there is room
 * @top: the first row that scrolls
 * @bottom: the last row that scrolls
 * @shift: how far the window is moved along each ring
 * @right_to_left: the direction of writing
 * @lines: the text; cells count from the left
 * @picture: what shows on a graphic panel where a cell is LCD_CELL_PICTURE
 */
struct lcd_grid {
	int columns, rows, row_height;
	struct lcd_position cursor;
	int top, bottom;
	int shift;
	bool right_to_left:1;
	struct lcd_text_line lines[LCD_MAX_ROWS];
	struct lcd_frame picture;
};

/* The row at which a cursor that goes down from here stops */
static inline int lcd_grid_floor(const struct lcd_grid *grid)
{
	return grid->cursor.row <= grid->bottom ? grid->bottom : grid->rows - 1;
}

int lcd_grid_mirror(const struct lcd_grid *grid, int column);
void lcd_grid_move(struct lcd_grid *grid, int row, int column);
void lcd_grid_shift(struct lcd_grid *grid, bool left);

u32 lcd_grid_read(const struct lcd_grid *grid, struct lcd_position at);
void lcd_grid_write(struct lcd_grid *grid, struct lcd_position at, const u32 *cells, int count);
void lcd_grid_erase(struct lcd_grid *grid, int row, int from, int to);
void lcd_grid_erase_rows(struct lcd_grid *grid, int from, int to);
void lcd_grid_insert_cells(struct lcd_grid *grid, struct lcd_position at, int count, int limit);
void lcd_grid_delete_cells(struct lcd_grid *grid, struct lcd_position at, int count);

void lcd_grid_resize(struct lcd_grid *grid, int columns, int rows, int dropped);
void lcd_grid_uncover_picture(struct lcd_grid *grid);
void lcd_grid_scroll_frame(const struct lcd_grid *grid, struct lcd_frame *frame, int top, int up);
void lcd_grid_scroll(struct lcd_grid *grid, int top, int up);

#endif
