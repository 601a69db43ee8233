/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_FLOW_H
#define LCD_FLOW_H

#include "grid.h"

#define LCD_TAB_WIDTH		8
/* No count of pending rows or blanks passes this. */
#define LCD_MAX_PENDING		1000

/**
 * struct lcd_pending - white space that has been written, and has not been given room
 * @rows: newlines on the last row. Each will scroll in a row, and the cursor's
 *	column is a column of the last of those.
 * @blanks: blanks that follow those newlines and lie past the end of the row; they will wrap
 * @shown: how many rows of lcd_flow_padding() the view already shows
 *
 * A wrap that is put off needs no member: the cursor stands after the row's last cell.
 */
struct lcd_pending {
	int rows, blanks;
	int shown;
};

/**
 * struct lcd_flow - a grid, and how far text has run on it
 * @grid: only flow.c moves its cursor
 * @pending: what lies between that cursor and the next character
 * @line_end: the column up to which text has just been put, or 0. Moving the
 *	cursor forgets it; a carriage return does not.
 * @saved: a position, as lcd_flow_position() gives one
 * @saved_blanks: the blanks that were pending at @saved
 */
struct lcd_flow {
	struct lcd_grid grid;
	struct lcd_pending pending;
	int line_end;
	struct lcd_position saved;
	int saved_blanks;
};

/* What a character does that finds its row full */
enum lcd_edge {
	LCD_EDGE_WRAP,		/* it begins the next row */
	LCD_EDGE_DROP,		/* it is lost */
	LCD_EDGE_OVERWRITE,	/* it takes the last cell, on which the cursor stays */
	LCD_EDGE_SHIFT,		/* no row is ever full: the display shifts along the ring */
};

/**
 * struct lcd_layout - how one writer's text runs
 * @capacity: how many cells a row takes
 * @edge: what happens to a character when the row is full
 * @insert: a character pushes the rest of the row along
 * @insert_limit: the column past which nothing can be pushed
 * @blanks_wait: blanks do not wrap until text follows them
 * @empty_lines_wait: blanks and newlines do not scroll until text follows them
 */
struct lcd_layout {
	int capacity;
	enum lcd_edge edge;
	bool insert;
	int insert_limit;
	bool blanks_wait, empty_lines_wait;
};

/* Where the text has got to. The row may be one that is yet to scroll in. */
static inline struct lcd_position lcd_flow_position(const struct lcd_flow *flow)
{
	const struct lcd_position *cursor = &flow->grid.cursor;

	return (struct lcd_position) { cursor->row + flow->pending.rows, cursor->column };
}

static inline int lcd_next_tab_stop(int column)
{
	return (column / LCD_TAB_WIDTH + 1) * LCD_TAB_WIDTH;
}

int lcd_flow_padding(const struct lcd_flow *flow);
void lcd_flow_show_padding(struct lcd_flow *flow);

void lcd_flow_begin_move(struct lcd_flow *flow);
void lcd_flow_begin_edit(struct lcd_flow *flow);
void lcd_flow_end_text(struct lcd_flow *flow);
void lcd_flow_move(struct lcd_flow *flow, int row, int column);
void lcd_flow_index(struct lcd_flow *flow, bool down);
void lcd_flow_set_region(struct lcd_flow *flow, int top, int bottom);
void lcd_flow_set_direction(struct lcd_flow *flow, bool right_to_left);
void lcd_flow_home(struct lcd_flow *flow);
void lcd_flow_resize(struct lcd_flow *flow, int columns, int rows, int dropped);
void lcd_flow_save(struct lcd_flow *flow, struct lcd_position at);
void lcd_flow_restore(struct lcd_flow *flow);

void lcd_flow_put(struct lcd_flow *flow, const struct lcd_layout *layout, u32 cell, int room);
int lcd_flow_last_char(const struct lcd_flow *flow, u32 *cell);
void lcd_flow_rewrite(struct lcd_flow *flow, const u32 *cells, int count);
void lcd_flow_return(struct lcd_flow *flow);
void lcd_flow_newline(struct lcd_flow *flow, const struct lcd_layout *layout);
void lcd_flow_backspace(struct lcd_flow *flow);
void lcd_flow_tab(struct lcd_flow *flow, const struct lcd_layout *layout);

#endif
