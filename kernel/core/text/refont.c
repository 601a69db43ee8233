// SPDX-License-Identifier: GPL-2.0-only
/* A change of font. The text keeps its rows and columns, and a picture keeps its dots. */
#include "marquee.h"
#include "render.h"

static bool has_text(const struct lcd_text_line *line)
{
	for (int column = 0; column < LCD_LINE_LENGTH; column++)
		if ((line->cells[column] & ~LCD_CELL_PICTURE) != ' ' &&
		    !(line->cells[column] & LCD_CELL_STALE))
			return true;
	return false;
}

/* How many rows must go at the top, so that the last line of text still shows */
static int rows_to_drop(const struct lcd_grid *grid, int rows)
{
	int used = grid->rows;

	while (used > rows && !has_text(&grid->lines[used - 1]))
		used--;
	return max(used - rows, 0);
}

/**
 * lcd_screen_set_font() - draw the text of a graphic panel in another font
 * @screen: writers may have it open
 * @font: must fit the glass. Its bitmaps and index must last until the next change of font.
 *
 * The part of a line that no longer fits is kept out of sight, as with overflow=clip.
 */
void lcd_screen_set_font(struct lcd_screen *screen, const struct lcd_font *font)
{
	struct lcd_flow *flow = &screen->content.flow;
	struct lcd_grid *grid = &flow->grid;

	if (font->width == screen->font.width && font->height == screen->font.height) {
		screen->font = *font;
		return;
	}
	/* Only the part of the picture that shows now may show afterwards. */
	lcd_render_picture(screen, &grid->picture);

	screen->font = *font;
	screen->columns = min((int)screen->glass->width / font->width, LCD_MAX_COLUMNS);
	screen->rows = min((int)screen->glass->height / font->height, LCD_MAX_ROWS);
	grid->row_height = font->height;
	lcd_flow_resize(flow, screen->columns, screen->rows, rows_to_drop(grid, screen->rows));
	lcd_grid_uncover_picture(grid);
	lcd_marquee_notice_text(screen);
}
