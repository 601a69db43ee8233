// SPDX-License-Identifier: GPL-2.0-only
/* From a screen to the dots of a graphic panel. */
#include "glyph.h"
#include "render.h"
#include "view.h"

#define SCAN_LINES_FIRST	0x23ba
#define SCAN_LINES_LAST		0x23bd
#define BOX_DRAWING_FIRST	0x2500
#define BLOCK_ELEMENTS_LAST	0x259f

static u8 glyph_column(const struct lcd_glyph *glyph, int x)
{
	u8 dots = 0;

	for (int y = 0; y < LCD_GLYPH_HEIGHT; y++)
		dots |= (glyph->rows[y] >> (LCD_GLYPH_WIDTH - 1 - x) & 1) << y;
	return dots;
}

/* Return the shape that it has found for a character. */
static u32 find_glyph(const struct lcd_screen *screen, u32 c, struct lcd_glyph *glyph)
{
	u32 shape;

	if (lcd_char_user_glyph(c) >= 0) {
		*glyph = screen->content.glyphs[lcd_char_user_glyph(c)];
		return c;
	}
	shape = (c & ~0xff) == LCD_ROM_BASE ? lcd_char_from_rom(c) : lcd_char_shape(c);
	while (!lcd_font_glyph(shape, glyph))
		shape = lcd_char_simpler(shape);
	return shape;
}

static void draw_cell(const struct lcd_screen *screen, struct lcd_frame *frame, int row, int column,
		      u32 cell)
{
	int left = column * LCD_CELL_WIDTH, top = row * LCD_CELL_HEIGHT;
	/* The last row and column take the dots that are left over. */
	int width = column == screen->columns - 1 ? (int)screen->glass->width - left :
						    LCD_CELL_WIDTH;
	u64 area = row == screen->rows - 1 ? ~0ULL << top : 0xffULL << top;
	/* Most cells are blank, and need no search of the font. */
	bool is_blank = (cell & LCD_CELL_CHAR) == ' ';
	struct lcd_glyph glyph;
	u32 shape = is_blank ? ' ' : find_glyph(screen, cell & LCD_CELL_CHAR, &glyph);
	/* Lines and bars join up with their neighbours. */
	bool joins = (shape >= BOX_DRAWING_FIRST && shape <= BLOCK_ELEMENTS_LAST) ||
		     (shape >= SCAN_LINES_FIRST && shape <= SCAN_LINES_LAST);

	for (int x = 0; x < width; x++) {
		u64 *target = &frame->columns[left + x], dots = 0;

		if (!is_blank && x < (joins ? LCD_CELL_WIDTH : LCD_GLYPH_WIDTH))
			dots = glyph_column(&glyph, min(x, LCD_GLYPH_WIDTH - 1));
		if (cell & LCD_CELL_REVERSE)
			dots ^= 0xff;
		*target = (*target & ~area) | dots << top;
	}
}

/* The canvas, or the text over the picture: upright, not inverted, without the cursor. */
void lcd_render(const struct lcd_screen *screen, struct lcd_frame *frame)
{
	u32 cells[LCD_MAX_COLUMNS];

	if (screen->canvas) {
		*frame = *screen->canvas;
		return;
	}
	lcd_view_picture(screen, frame);
	for (int row = 0; row < screen->rows; row++) {
		lcd_view_row(screen, row, cells);
		for (int column = 0; column < screen->columns; column++)
			if (!(cells[column] & LCD_CELL_PICTURE))
				draw_cell(screen, frame, row, column, cells[column]);
	}
}

void lcd_render_cursor(const struct lcd_screen *screen, struct lcd_frame *frame)
{
	unsigned int style = screen->content.cursor_style;
	u64 dots = style & LCD_CURSOR_UNDERLINE ? BIT(LCD_CELL_HEIGHT - 1) : 0;
	struct lcd_position at;

	if (style & LCD_CURSOR_BLOCK && !screen->blinked_off)
		dots = 0xff;
	if (screen->canvas || !lcd_view_cursor(screen, &at))
		return;
	for (int x = 0; x < LCD_GLYPH_WIDTH; x++)
		frame->columns[at.column * LCD_CELL_WIDTH + x] |= dots << at.row * LCD_CELL_HEIGHT;
}

/* Whether the caller should flip screen->blinked_off every LCD_BLINK_MS */
bool lcd_render_blinks(const struct lcd_screen *screen)
{
	return lcd_glass_has_dots(screen->glass) && lcd_screen_is_on(screen) && !screen->canvas &&
	       screen->content.cursor_style & LCD_CURSOR_BLOCK;
}
