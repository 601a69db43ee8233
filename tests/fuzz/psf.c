// SPDX-License-Identifier: GPL-2.0-only
/* For libFuzzer: a console font. If it is taken, all its characters are drawn. */
#include "core/text/psf.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static const struct lcd_glass glass = { .width = LCD_MAX_WIDTH, .height = LCD_MAX_HEIGHT };
	g_autofree struct lcd_font_entry *index = NULL;
	g_autofree u64 *columns = NULL;
	struct lcd_font font;

	if (lcd_psf_parse(&font, &glass, data, size, NULL))
		return 0;
	/* The driver relies on this, since it gets a file in pieces. */
	for (size_t part = 0; part < size; part++)
		g_assert(lcd_psf_parse(&font, &glass, data, part, NULL) == LCD_PSF_CUT_SHORT);

	lcd_psf_parse(&font, &glass, data, size, NULL);
	index = g_new(struct lcd_font_entry, font.chars);
	g_assert(!lcd_psf_parse(&font, &glass, data, size, index));
	columns = g_new0(u64, font.width);
	for (u32 i = 0; i < font.chars; i++) {
		g_assert(lcd_font_has_bitmap(&font, index[i].c));
		lcd_font_draw(&font, index[i].c, columns, LCD_MAX_HEIGHT - font.height);
		lcd_font_draw(&font, index[i].c + 1, columns, 0);
	}
	return 0;
}
