// SPDX-License-Identifier: GPL-2.0-only
/*
 * How text runs over the grid. Wrapping and scrolling are put off until something
 * needs the room, and resolve() is the one function that then does them.
 */
#include "flow.h"

/* Each need includes those before it. */
enum need {
	NEED_PADDING,	/* for a move */
	NEED_ROW,	/* for an edit: the cursor's row must exist */
	NEED_CELL,	/* for a character */
};

/* Move the cursor. Rows past the last row become pending, if the last row scrolls. */
static void place(struct lcd_flow *flow, int row, int column)
{
	struct lcd_grid *grid = &flow->grid;

	lcd_grid_move(grid, row, column);
	flow->pending = (struct lcd_pending) {};
	if (grid->bottom == grid->rows - 1)
		flow->pending.rows = clamp(row - grid->bottom, 0, LCD_MAX_PENDING);
	flow->line_end = 0;
}

/*
 * Padding is white space that has filled a row to its end with no newline: an
 * empty row of a frame. Return how many rows below the cursor it reaches.
 */
int lcd_flow_padding(const struct lcd_flow *flow)
{
	const struct lcd_grid *grid = &flow->grid;

	if (grid->cursor.column < grid->columns)
		return 0;
	return flow->pending.rows + flow->pending.blanks / grid->columns;
}

/* Only the view changes, so a newline can still take the padding back. */
void lcd_flow_show_padding(struct lcd_flow *flow)
{
	flow->pending.shown = lcd_flow_padding(flow);
}

/* The cursor goes down as far as it can, and the region scrolls for the rest. */
static void go_down(struct lcd_flow *flow, int count)
{
	struct lcd_grid *grid = &flow->grid;
	int floor = lcd_grid_floor(grid), scroll = grid->cursor.row + count - floor;

	lcd_grid_move(grid, min(grid->cursor.row + count, floor), grid->cursor.column);
	if (scroll <= 0 || floor != grid->bottom)
		return;
	lcd_grid_scroll(grid, grid->top, scroll);
	/* A saved position in a pending row moves up, since that row has now scrolled in. */
	if (flow->saved.row > floor && floor == grid->rows - 1)
		flow->saved.row = max(flow->saved.row - scroll, floor);
}

/* Go to the next row, and begin it with some blanks. */
static void wrap(struct lcd_flow *flow, int blanks, bool insert)
{
	struct lcd_grid *grid = &flow->grid;

	/* A saved position that waits for this same wrap must not cause a second scroll. */
	if (grid->cursor.row == grid->bottom && flow->saved.row == grid->bottom &&
	    flow->saved.column >= grid->columns) {
		flow->saved.column = min(flow->saved_blanks, grid->columns);
		flow->saved_blanks -= flow->saved.column;
	}
	go_down(flow, 1);
	lcd_grid_move(grid, grid->cursor.row, 0);
	if (insert)
		lcd_grid_insert_cells(grid, grid->cursor, blanks, grid->columns);
	lcd_grid_erase(grid, grid->cursor.row, 0, blanks);
	lcd_grid_move(grid, grid->cursor.row, blanks);
}

/*
 * Do as much of the pending wrapping and scrolling as @need calls for. Blanks that do not fill a
 * row wrap only for NEED_CELL. @layout and @room are for NEED_CELL too: the character needs @room
 * cells in one row.
 */
static void resolve(struct lcd_flow *flow, enum need need, const struct lcd_layout *layout,
		    int room)
{
	struct lcd_pending due = flow->pending;
	struct lcd_grid *grid = &flow->grid;

	if (need >= NEED_ROW || lcd_flow_padding(flow)) {
		go_down(flow, due.rows);
		due.rows = 0;
	}
	for (; due.blanks >= grid->columns; due.blanks -= grid->columns)
		wrap(flow, grid->columns, false);
	if (need == NEED_CELL && (due.blanks || (layout->edge == LCD_EDGE_WRAP &&
						 grid->cursor.column + room > layout->capacity))) {
		wrap(flow, due.blanks, layout->insert);
		due.blanks = 0;
	}
	place(flow, grid->cursor.row + due.rows, grid->cursor.column);
	flow->pending.blanks = due.blanks;
}

/* Call this before working out a move from lcd_flow_position(). */
void lcd_flow_begin_move(struct lcd_flow *flow)
{
	resolve(flow, NEED_PADDING, NULL, 0);
}

/* Call this before moving cells or rows. Afterwards, the position is the grid's cursor. */
void lcd_flow_begin_edit(struct lcd_flow *flow)
{
	resolve(flow, NEED_ROW, NULL, 0);
}

/* The text is over, so its padding is final, and its last empty lines count for nothing. */
void lcd_flow_end_text(struct lcd_flow *flow)
{
	if (lcd_flow_padding(flow))
		resolve(flow, NEED_PADDING, NULL, 0);
	flow->pending.rows = min(flow->pending.rows, 1);
}

/* Move to the nearest place in the window. Its right edge and the pending rows count as inside. */
void lcd_flow_move(struct lcd_flow *flow, int row, int column)
{
	place(flow, min(row, flow->grid.rows - 1 + flow->pending.rows),
	      min(column, flow->grid.columns));
}

/* An edit: go one row down or up. At the region's edge, the text scrolls instead. */
void lcd_flow_index(struct lcd_flow *flow, bool down)
{
	struct lcd_grid *grid = &flow->grid;
	int up = !down && grid->cursor.row != grid->top;

	if (down)
		go_down(flow, 1);
	else if (!up)
		lcd_grid_scroll(grid, grid->top, -1);
	place(flow, grid->cursor.row - up, min(grid->cursor.column, grid->columns - 1));
}

/* Only these rows will scroll. The cursor goes to the top left of the screen. */
void lcd_flow_set_region(struct lcd_flow *flow, int top, int bottom)
{
	flow->grid.top = top;
	flow->grid.bottom = bottom;
	place(flow, 0, 0);
}

/* The cursor stays where it is on the glass. */
void lcd_flow_set_direction(struct lcd_flow *flow, bool right_to_left)
{
	struct lcd_grid *grid = &flow->grid;

	if (grid->right_to_left == right_to_left)
		return;
	lcd_flow_begin_move(flow);
	place(flow, lcd_flow_position(flow).row, grid->columns - 1 - grid->cursor.column);
	grid->right_to_left = right_to_left;
}

/* Undo any shift or region that a program has left, so the next text gets the whole screen. */
void lcd_flow_home(struct lcd_flow *flow)
{
	flow->grid.shift = 0;
	lcd_flow_set_region(flow, 0, flow->grid.rows - 1);
}

/* As lcd_grid_resize(). The cursor stays with its text, and all rows scroll again. */
void lcd_flow_resize(struct lcd_flow *flow, int columns, int rows, int dropped)
{
	struct lcd_position at = lcd_flow_position(flow);
	int line_end = flow->line_end;

	lcd_grid_resize(&flow->grid, columns, rows, dropped);
	lcd_flow_set_region(flow, 0, rows - 1);
	place(flow, min(at.row - dropped, rows), at.column);
	flow->line_end = line_end;
	flow->saved.row = clamp(flow->saved.row - dropped, 0, rows);
	flow->saved_blanks = 0;
}

/* Save @at, which is at or near the position, as it will be after the padding has wrapped. */
void lcd_flow_save(struct lcd_flow *flow, struct lcd_position at)
{
	const struct lcd_grid *grid = &flow->grid;
	int rows = flow->pending.blanks / grid->columns;

	/* Rows can be pending only below the screen's last row. */
	if (grid->bottom < grid->rows - 1)
		rows = min(rows, lcd_grid_floor(grid) - at.row);
	flow->saved = (struct lcd_position) { at.row + rows, at.column };
	flow->saved_blanks = flow->pending.blanks - rows * grid->columns;
}

/* This counts as a move: call lcd_flow_begin_move() first. */
void lcd_flow_restore(struct lcd_flow *flow)
{
	place(flow, flow->saved.row, flow->saved.column);
	flow->pending.blanks = flow->saved_blanks;
}

static void add_pending_blanks(struct lcd_flow *flow, int count)
{
	const struct lcd_grid *grid = &flow->grid;

	flow->pending.blanks += count;
	/* Once the blanks fill the screen, another row of them changes nothing. */
	if (flow->pending.blanks >= (grid->rows + 1) * grid->columns)
		flow->pending.blanks -= grid->columns;
	flow->line_end = 0;
}

/* Return false if the blank is to be put like any character. */
static bool put_off_blank(struct lcd_flow *flow, const struct lcd_layout *layout)
{
	struct lcd_position at = lcd_flow_position(flow);

	if (layout->blanks_wait && layout->edge == LCD_EDGE_WRAP && at.column >= layout->capacity)
		add_pending_blanks(flow, 1);
	else if (layout->empty_lines_wait && layout->edge != LCD_EDGE_SHIFT && flow->pending.rows)
		place(flow, at.row, min(at.column + 1, layout->capacity));
	else
		return false;
	return true;
}

/* The line is a ring, so what comes into view would be text from 40 characters ago. */
static void shift_for_write(struct lcd_grid *grid)
{
	int edge = grid->right_to_left ? 0 : grid->columns - 1;

	lcd_grid_shift(grid, !grid->right_to_left);
	edge = lcd_grid_mirror(grid, (grid->shift + edge) % LCD_RING_LENGTH);
	lcd_grid_erase(grid, grid->cursor.row, edge, edge + 1);
}

/* Put one cell, where there is @room for that many side by side. */
void lcd_flow_put(struct lcd_flow *flow, const struct lcd_layout *layout, u32 cell, int room)
{
	struct lcd_grid *grid = &flow->grid;
	struct lcd_position at;
	int end;

	if (cell == ' ' && put_off_blank(flow, layout))
		return;
	resolve(flow, NEED_CELL, layout, room);

	at = grid->cursor;
	if (layout->edge == LCD_EDGE_SHIFT) {
		at.column %= LCD_RING_LENGTH;
		shift_for_write(grid);
	} else if (layout->edge == LCD_EDGE_OVERWRITE) {
		at.column = min(at.column, layout->capacity - 1);
	} else if (at.column >= layout->capacity) {
		return;
	}

	if (layout->insert)
		lcd_grid_insert_cells(grid, at, 1, layout->insert_limit);
	lcd_grid_write(grid, at, &cell, 1);
	end = at.column + 1;
	flow->line_end = end;
	if (layout->edge == LCD_EDGE_OVERWRITE)
		end = min(end, layout->capacity - 1);
	lcd_grid_move(grid, at.row, end);
}

/* Find the character that has just been put; return how many cells it takes, or 0 for none. */
int lcd_flow_last_char(const struct lcd_flow *flow, u32 *cell)
{
	const struct lcd_grid *grid = &flow->grid;
	struct lcd_position at = { grid->cursor.row, flow->line_end };

	/* After a carriage return, the line's end is no longer where text goes on. */
	if (!at.column || !grid->cursor.column)
		return 0;
	do {
		at.column--;
		*cell = lcd_grid_read(grid, at);
	} while (at.column && *cell & LCD_CELL_TAIL);
	return flow->line_end - at.column;
}

/* Join the last @count cells into one character, if they are in one row and run left to right. */
void lcd_flow_rewrite(struct lcd_flow *flow, const u32 *cells, int count)
{
	struct lcd_grid *grid = &flow->grid;
	struct lcd_position at = { grid->cursor.row, flow->line_end - count };

	if (at.column >= 0 && (count == 1 || !grid->right_to_left))
		lcd_grid_write(grid, at, cells, count);
}

/* Blanks at the end of a line take no row. Whole rows of them still wipe what they cover. */
void lcd_flow_return(struct lcd_flow *flow)
{
	struct lcd_grid *grid = &flow->grid;
	int end = max(flow->line_end, grid->cursor.column);
	int last = min(grid->cursor.row + lcd_flow_padding(flow), lcd_grid_floor(grid));

	for (int row = grid->cursor.row + 1; row <= last; row++)
		lcd_grid_erase(grid, row, 0, grid->columns);
	place(flow, lcd_flow_position(flow).row, 0);
	flow->line_end = end;
}

/* A newline erases the row from line_end on, not from the cursor, so that CR LF acts as LF does. */
void lcd_flow_newline(struct lcd_flow *flow, const struct lcd_layout *layout)
{
	struct lcd_grid *grid = &flow->grid;
	int row;

	lcd_flow_return(flow);
	lcd_grid_erase(grid, lcd_flow_position(flow).row, flow->line_end, LCD_LINE_LENGTH);
	if (!layout->empty_lines_wait)
		lcd_flow_begin_edit(flow);

	/* A scroll can be put off only at the foot of the screen, where no row lies below. */
	row = lcd_flow_position(flow).row + 1;
	if (grid->bottom < grid->rows - 1) {
		go_down(flow, 1);
		row = grid->cursor.row;
	}
	place(flow, row, 0);
}

void lcd_flow_backspace(struct lcd_flow *flow)
{
	struct lcd_position at = lcd_flow_position(flow);

	if (flow->pending.blanks)
		add_pending_blanks(flow, -1);
	else
		place(flow, at.row, at.column - 1);
}

/* At the end of a row, a tab does nothing. Among pending blanks, a tab adds more blanks. */
void lcd_flow_tab(struct lcd_flow *flow, const struct lcd_layout *layout)
{
	int columns = flow->grid.columns, indent = flow->pending.blanks % columns;
	struct lcd_position at = lcd_flow_position(flow);

	if (indent)
		add_pending_blanks(flow, min(lcd_next_tab_stop(indent), columns) - indent);
	else if (!flow->pending.blanks)
		place(flow, at.row, min(lcd_next_tab_stop(at.column), layout->capacity));
}
