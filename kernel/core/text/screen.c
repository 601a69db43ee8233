// SPDX-License-Identifier: GPL-2.0-only
/* What is done to a screen as a whole. */
#include "screen.h"

const char *const lcd_overflow_names[] = {
	[LCD_OVERFLOW_WRAP] = "wrap",
	[LCD_OVERFLOW_CLIP] = "clip",
	[LCD_OVERFLOW_MARQUEE] = "marquee",
	NULL
};

const char *const lcd_dialect_names[] = {
	[LCD_DIALECT_TERMINAL] = "terminal",
	[LCD_DIALECT_CHARLCD] = "charlcd",
	NULL
};

void lcd_screen_init(struct lcd_screen *screen, const struct lcd_glass *glass)
{
	memset(screen, 0, sizeof(*screen));
	screen->glass = glass;
	screen->font = lcd_builtin_font(0);
	screen->columns = glass->columns ?: glass->width / screen->font.width;
	screen->rows = glass->rows ?: glass->height / screen->font.height;
	screen->content.flow.grid.columns = screen->columns;
	screen->content.flow.grid.rows = screen->rows;
	screen->content.flow.grid.row_height = screen->font.height;
	lcd_screen_reset(screen);
}

static bool up_to(int value, int most)
{
	return value >= 0 && value <= most;
}

static bool is_grid_of(const struct lcd_grid *grid, const struct lcd_screen *screen)
{
	for (int row = 0; row < screen->rows; row++)
		if (!up_to(grid->lines[row].marquee.offset, 2 * LCD_LINE_LENGTH))
			return false;
	return grid->columns == screen->columns && grid->rows == screen->rows &&
	       grid->row_height == screen->font.height &&
	       up_to(grid->cursor.row, grid->rows - 1) &&
	       up_to(grid->cursor.column, LCD_LINE_LENGTH) &&
	       up_to(grid->bottom, grid->rows - 1) && up_to(grid->top, grid->bottom) &&
	       up_to(grid->shift, LCD_SHIFT_PERIOD - 1);
}

/* Load untrusted @content. Returns false, and loads nothing, if a number in it is out of range. */
bool lcd_screen_load(struct lcd_screen *screen, const struct lcd_content *content)
{
	const struct lcd_flow *flow = &content->flow;
	bool sound = is_grid_of(&flow->grid, screen) &&
		     up_to(flow->pending.rows, LCD_MAX_PENDING) &&
		     up_to(flow->pending.blanks, LCD_MAX_PENDING) &&
		     up_to(flow->pending.shown, 2 * LCD_MAX_PENDING) &&
		     up_to(flow->line_end, LCD_LINE_LENGTH) &&
		     up_to(flow->saved.row, 3 * LCD_MAX_PENDING) &&
		     up_to(flow->saved.column, LCD_LINE_LENGTH) &&
		     up_to(flow->saved_blanks, LCD_MAX_PENDING);

	if (sound)
		screen->content = *content;
	return sound;
}

/* Undo whatever text and escapes can do, except defining glyphs. */
void lcd_screen_reset_modes(struct lcd_screen *screen)
{
	struct lcd_content *content = &screen->content;

	content->shift_on_write = false;
	content->two_lines = screen->rows > 1 || lcd_glass_has_split_row(screen->glass);
	content->tall_font = screen->glass->tall_font;
	content->display = true;
	content->cursor_style = LCD_CURSOR_OFF;
	content->hidden_style = LCD_CURSOR_UNDERLINE;
	lcd_flow_set_direction(&content->flow, false);
	lcd_screen_clear(screen);
	lcd_flow_save(&content->flow, lcd_flow_position(&content->flow));
}

void lcd_screen_reset(struct lcd_screen *screen)
{
	memset(screen->content.glyphs, 0, sizeof(screen->content.glyphs));
	screen->content.glyphs_defined = 0;
	lcd_screen_reset_modes(screen);
}

void lcd_screen_clear(struct lcd_screen *screen)
{
	lcd_grid_erase_rows(&screen->content.flow.grid, 0, screen->rows);
	lcd_flow_home(&screen->content.flow);
}

/* A picture of the panel's size takes the place of the text. */
void lcd_screen_show_raster(struct lcd_screen *screen, const u8 *raster)
{
	struct lcd_grid *grid = &screen->content.flow.grid;

	lcd_screen_clear(screen);
	lcd_frame_from_raster(&grid->picture, raster, screen->glass->width, screen->glass->height);
	lcd_grid_uncover_picture(grid);
}
