// SPDX-License-Identifier: GPL-2.0-only
/* The cells in memory. Each function does at once what it is asked to, and nothing else. */
#include "grid.h"

/* Convert a column counted in the direction of writing to one counted from the left, or back. */
int lcd_grid_mirror(const struct lcd_grid *grid, int column)
{
	if (!grid->right_to_left || column >= LCD_RING_LENGTH)
		return column;
	return (LCD_RING_LENGTH + grid->columns - 1 - column) % LCD_RING_LENGTH;
}

/* Move the cursor to the nearest place on the grid. */
void lcd_grid_move(struct lcd_grid *grid, int row, int column)
{
	grid->cursor.row = clamp(row, 0, grid->rows - 1);
	grid->cursor.column = clamp(column, 0, LCD_LINE_LENGTH);
}

void lcd_grid_shift(struct lcd_grid *grid, bool left)
{
	grid->shift = (grid->shift + (left ? 1 : LCD_SHIFT_PERIOD - 1)) % LCD_SHIFT_PERIOD;
}

static u32 *cell_at(struct lcd_grid *grid, int row, int column)
{
	return &grid->lines[row].cells[lcd_grid_mirror(grid, column)];
}

u32 lcd_grid_read(const struct lcd_grid *grid, struct lcd_position at)
{
	return grid->lines[at.row].cells[lcd_grid_mirror(grid, at.column)];
}

/* What one cell of a character becomes when it is cut off from the character's other cells */
static u32 left_alone(u32 cell)
{
	u32 flags = cell & ~(LCD_CELL_CHAR | LCD_CELL_TAIL | LCD_CELL_HALF);
	u32 c = cell & LCD_CELL_CHAR;

	if (cell & LCD_CELL_HALF)
		return flags | ' ';
	return flags | (cell & LCD_CELL_TAIL ? c : lcd_char_first_letter(c));
}

/* The row is about to be split at @column, so break up any character that spans the split. */
static void cut(struct lcd_grid *grid, int row, int column)
{
	u32 *cells = grid->lines[row].cells;
	int x = lcd_grid_mirror(grid, column) + (grid->right_to_left && column < LCD_RING_LENGTH);

	if (x >= LCD_LINE_LENGTH || !(cells[x] & LCD_CELL_TAIL))
		return;
	while (x && cells[x] & LCD_CELL_TAIL)
		x--;
	do
		cells[x] = left_alone(cells[x]);
	while (++x < LCD_LINE_LENGTH && cells[x] & LCD_CELL_TAIL);
}

void lcd_grid_write(struct lcd_grid *grid, struct lcd_position at, const u32 *cells, int count)
{
	cut(grid, at.row, at.column);
	cut(grid, at.row, at.column + count);
	for (int i = 0; i < count; i++)
		*cell_at(grid, at.row, at.column + i) = cells[i];
}

/* Erase from column @from up to, but not including, @to. Cells off the grid are skipped. */
void lcd_grid_erase(struct lcd_grid *grid, int row, int from, int to)
{
	to = min(to, LCD_LINE_LENGTH);
	if (row >= grid->rows || from >= to)
		return;
	cut(grid, row, from);
	cut(grid, row, to);
	for (; grid->right_to_left && from < min(to, LCD_RING_LENGTH); from++)
		*cell_at(grid, row, from) = ' ';
	/* The other cells are not mirrored. A scrolling log spends most of its time here. */
	for (u32 *cells = grid->lines[row].cells; from < to; from++)
		cells[from] = ' ';
}

void lcd_grid_erase_rows(struct lcd_grid *grid, int from, int to)
{
	for (int row = from; row < min(to, grid->rows); row++)
		lcd_grid_erase(grid, row, 0, LCD_LINE_LENGTH);
}

/* Move cells towards the line's end. In insert mode, each character moves up to 255 cells. */
static void move_cells(struct lcd_grid *grid, int row, int to, int from, int count)
{
	u32 *cells = grid->lines[row].cells;

	if (!grid->right_to_left) {
		memmove(cells + to, cells + from, count * sizeof(*cells));
		return;
	}
	while (count--)
		*cell_at(grid, row, to + count) = *cell_at(grid, row, from + count);
}

/* What the new blanks push past column @limit is lost. */
void lcd_grid_insert_cells(struct lcd_grid *grid, struct lcd_position at, int count, int limit)
{
	count = min(count, limit - at.column);
	if (count <= 0)
		return;
	cut(grid, at.row, at.column);
	lcd_grid_erase(grid, at.row, limit - count, LCD_LINE_LENGTH);
	move_cells(grid, at.row, at.column + count, at.column, limit - count - at.column);
	for (int column = at.column; column < at.column + count; column++)
		*cell_at(grid, at.row, column) = ' ';
}

void lcd_grid_delete_cells(struct lcd_grid *grid, struct lcd_position at, int count)
{
	lcd_grid_erase(grid, at.row, at.column, at.column + count);
	for (int to = at.column; to < LCD_LINE_LENGTH; to++)
		*cell_at(grid, at.row, to) = to + count >= LCD_LINE_LENGTH ?
					     ' ' : *cell_at(grid, at.row, to + count);
}

/* The first @dropped rows go. Text keeps its distance from the edge at which writing starts. */
void lcd_grid_resize(struct lcd_grid *grid, int columns, int rows, int dropped)
{
	int kept = min(grid->rows - dropped, rows);
	int turn = (LCD_RING_LENGTH + columns - grid->columns) % LCD_RING_LENGTH;

	memmove(grid->lines, grid->lines + dropped, kept * sizeof(*grid->lines));
	grid->columns = columns;
	grid->rows = rows;
	lcd_grid_erase_rows(grid, kept, rows);
	for (int row = 0; grid->right_to_left && row < kept; row++) {
		u32 *cells = grid->lines[row].cells, ring[LCD_RING_LENGTH];

		for (int x = 0; x < LCD_RING_LENGTH; x++)
			ring[(x + turn) % LCD_RING_LENGTH] = cells[x];
		memcpy(cells, ring, sizeof(ring));
	}
}

/* Let the picture show in every cell of the window that is blank. */
void lcd_grid_uncover_picture(struct lcd_grid *grid)
{
	for (int row = 0; row < grid->rows; row++)
		for (int column = 0; column < grid->columns; column++)
			if (grid->lines[row].cells[column] == ' ')
				grid->lines[row].cells[column] |= LCD_CELL_PICTURE;
}

/* Move dots as lcd_grid_scroll() moves text. The dots below the last row move with that row. */
void lcd_grid_scroll_frame(const struct lcd_grid *grid, struct lcd_frame *frame, int top, int up)
{
	int height = grid->row_height, distance = min(abs(up) * height, LCD_MAX_HEIGHT - 1);
	int end = grid->bottom == grid->rows - 1 ? LCD_MAX_HEIGHT : (grid->bottom + 1) * height;
	u64 area = lcd_column_dots(top * height, end - top * height);

	for (int x = 0; x < LCD_MAX_WIDTH; x++) {
		u64 *column = &frame->columns[x], inside = *column & area;

		inside = up > 0 ? inside >> distance : inside << distance;
		*column = (*column & ~area) | (inside & area);
	}
}

/* Move the rows from @top to the region's bottom; down if @up is negative. */
void lcd_grid_scroll(struct lcd_grid *grid, int top, int up)
{
	for (int i = 0; i <= grid->bottom - top; i++) {
		int to = up > 0 ? top + i : grid->bottom - i, from = to + up;

		if (from < top || from > grid->bottom)
			lcd_grid_erase_rows(grid, to, to + 1);
		else
			grid->lines[to] = grid->lines[from];
	}
	lcd_grid_scroll_frame(grid, &grid->picture, top, up);
}
