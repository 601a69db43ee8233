/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_PSF_H
#define LCD_PSF_H

#include "font.h"

/* Debian's largest console font has 475 KiB, and its widest lists 893 characters. */
#define LCD_PSF_MAX_SIZE	(1024 * 1024)
#define LCD_PSF_MAX_CHARS	65536

enum lcd_psf_fault {
	LCD_PSF_SOUND,
	LCD_PSF_CUT_SHORT,	/* more bytes could still complete the file */
	LCD_PSF_COMPRESSED,
	LCD_PSF_OTHER_FORMAT,
	LCD_PSF_BAD_HEADER,
	LCD_PSF_BAD_TABLE,
	LCD_PSF_EXTRA_BYTES,
	LCD_PSF_TOO_LONG,
	LCD_PSF_TOO_LARGE,	/* for the glass; the font's width and height are set */
};

/* For each fault, the words for a message */
extern const char *const lcd_psf_faults[];

enum lcd_psf_fault lcd_psf_parse(struct lcd_font *font, const struct lcd_glass *glass,
				 const u8 *bytes, size_t size, struct lcd_font_entry *index);

#endif
