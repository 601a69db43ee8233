/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef FONT_H
#define FONT_H

#include "base/base.h"
#include "core/text/psf.h"

/**
 * struct font - a graphic panel's font
 * @core: as the core draws it
 * @file: the PSF file that @core points into; NULL for the built-in font
 */
struct font {
	struct lcd_font core;
	GBytes *file;
};

bool font_is_size(const char *name);
char *font_size(const struct font *font);
char *font_describe(const struct font *font);

/* These return NULL, or else a message that says what is wrong. */
char *font_open(struct font *font, const struct lcd_glass *glass, const char *name);
char *font_restore(struct font *font, const struct lcd_glass *glass, const char *size,
		   const char *file, size_t length);

#endif
