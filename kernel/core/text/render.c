// SPDX-License-Identifier: GPL-2.0-only
/* From a screen to the dots of a graphic panel. */
#include "render.h"
#include "view.h"

/* Make a cell's dots dark. The last row and column take the dots that are left over. */
static void clear_cell(const struct lcd_screen *screen, struct lcd_frame *frame, int row,
		       int column)
{
	int left = column * screen->font.width, top = row * screen->font.height;
	int right = column == screen->columns - 1 ? LCD_MAX_WIDTH : left + screen->font.width;
	u64 area = lcd_column_dots(top, row == screen->rows - 1 ? LCD_MAX_HEIGHT - top :
								  screen->font.height);

	for (int x = left; x < right; x++)
		frame->columns[x] &= ~area;
}

static void draw_char(const struct lcd_screen *screen, u32 c, u64 *columns, int top)
{
	int user_glyph = lcd_char_user_glyph(c);

	if (user_glyph >= 0)
		lcd_stretch_glyph(&screen->font, &screen->content.glyphs[user_glyph],
				  LCD_STRETCH_PLAIN, columns, top);
	else
		lcd_font_draw(&screen->font, (c & ~0xff) == LCD_ROM_BASE ? lcd_char_from_rom(c) : c,
			      columns, top);
}

static void draw_cell(const struct lcd_screen *screen, struct lcd_frame *frame, int row, int column,
		      const u32 *cells)
{
	int left = column * screen->font.width, top = row * screen->font.height;
	bool is_last = column == screen->columns - 1;
	int right = is_last ? (int)screen->glass->width : left + screen->font.width;
	u32 c = cells[column] & LCD_CELL_CHAR;

	/* ℃ may have been written as two cells, when the font had no bitmap for it. */
	if (!is_last && (cells[column + 1] & (LCD_CELL_TAIL | LCD_CELL_HALF)) == LCD_CELL_TAIL)
		c = lcd_char_first_letter(c);
	/* Most cells are blank, and need no search of the font. */
	if (c != ' ')
		draw_char(screen, c, frame->columns + left, top);
	for (int x = left; cells[column] & LCD_CELL_REVERSE && x < right; x++)
		frame->columns[x] ^= lcd_column_dots(top, screen->font.height);
}

static void render_rows(const struct lcd_screen *screen, struct lcd_frame *frame, bool with_text)
{
	u32 cells[LCD_MAX_COLUMNS];

	lcd_view_picture(screen, frame);
	for (int row = 0; row < screen->rows; row++) {
		lcd_view_row(screen, row, cells);
		for (int column = 0; column < screen->columns; column++) {
			if (cells[column] & LCD_CELL_PICTURE)
				continue;
			clear_cell(screen, frame, row, column);
			if (with_text)
				draw_cell(screen, frame, row, column, cells);
		}
	}
}

/* The part of the picture that no text covers. @frame may be the screen's own picture. */
void lcd_render_picture(const struct lcd_screen *screen, struct lcd_frame *frame)
{
	render_rows(screen, frame, false);
}

/* The canvas, or the text over the picture: upright, not inverted, without the cursor. */
void lcd_render(const struct lcd_screen *screen, struct lcd_frame *frame)
{
	if (screen->canvas)
		*frame = *screen->canvas;
	else
		render_rows(screen, frame, true);
}

void lcd_render_cursor(const struct lcd_screen *screen, struct lcd_frame *frame)
{
	unsigned int style = screen->content.cursor_style;
	struct lcd_glyph cursor = {};
	struct lcd_position at;

	if (screen->canvas || !lcd_view_cursor(screen, &at))
		return;
	if (style & LCD_CURSOR_BLOCK && !screen->blinked_off)
		memset(cursor.rows, LCD_GLYPH_ROW_MASK, sizeof(cursor.rows));
	if (style & LCD_CURSOR_UNDERLINE)
		cursor.rows[LCD_GLYPH_HEIGHT - 1] = LCD_GLYPH_ROW_MASK;
	lcd_stretch_glyph(&screen->font, &cursor, LCD_STRETCH_PLAIN,
			  frame->columns + at.column * screen->font.width,
			  at.row * screen->font.height);
}

/* Whether the caller should flip screen->blinked_off every LCD_BLINK_MS */
bool lcd_render_blinks(const struct lcd_screen *screen)
{
	return lcd_glass_has_dots(screen->glass) && lcd_screen_is_on(screen) && !screen->canvas &&
	       screen->content.cursor_style & LCD_CURSOR_BLOCK;
}
